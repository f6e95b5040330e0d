"""What must be true after every night: on the panel, on the maps and in the share."""

import re

from pytest import approx
from support import PERIMETER, pdf_text, read

from .truth import SEEN_BY, length, united

OPEN_EDGE = ("Uncontrolled Fire Edge", "Uncontained")


def check_the_night(specialist, day, products):
    """`day` is the day of use, and `products` has the codes of the nightly maps."""
    truth, maps = specialist.truth, specialist.folder / f"products/{day:%Y%m%d}"
    _check_the_panel(specialist.user.text(), truth)
    for code in products:
        assert _sheets(maps, code), f"there is no {code} map for {day}"
    _check_the_crews_map(_words_on(maps, "iap"), truth, day)
    _check_the_public_map(_words_on(maps, "pio"), truth)
    phones = " ".join(map(pdf_text, specialist.folder.glob("products/latest/*_iap*.pdf")))
    assert set(re.findall(r"(\S+) Day Shift", phones)) == {f"{day:%Y-%m-%d}"}
    exports = specialist.folder.glob("incident_data/exports/cooperators/*.zip")
    _check_the_share(max(exports, key=lambda path: path.stat().st_mtime_ns), truth)


def _number(pattern, text):
    found = re.search(pattern, text)
    assert found, f"{pattern} is not in: {text}"
    return float(found[1].replace(",", ""))


def _has(label, text):
    return re.search(rf"(?<![\w-]){re.escape(label)}(?![\w-])", text) is not None


def _sheets(folder, code):
    """The editions put the product's code in different places of the name."""
    return [path for path in folder.glob("*.pdf") if code in path.stem.split("_")]


def _words_on(folder, code):
    return " ".join(map(pdf_text, _sheets(folder, code)))


def _check_the_panel(text, truth):
    assert _number(r"([\d,.]+) acres", text) == approx(truth.acres, abs=0.11)
    assert _number(r"(\d+)% contained", text) == approx(truth.percent_contained(), abs=truth.doubt_in_percent)


def _check_the_crews_map(text, truth, day):
    assert f"{day:%Y-%m-%d} Day Shift" in text
    assert _number(rf"([\d,.]+) acres? at {truth.mapped:%Y-%m-%d %H%M} PDT", text) == approx(truth.acres, abs=0.51)
    assert _number(r"(\d+)% contained", text) == approx(truth.percent_contained(), abs=truth.doubt_in_percent)
    assert [label for label in truth.points if not _has(label, text)] == []
    assert [label for label in truth.gone if _has(label, text)] == []


def _check_the_public_map(text, truth):
    assert _number(r"([\d,.]+) acres? at", text) == approx(truth.acres, abs=0.51)
    assert _number(r"(\d+)% contained", text) == approx(truth.percent_contained("public"), abs=truth.doubt_in_percent)
    private = [label for label, access in truth.points.items() if access != "Public"]
    assert [label for label in (*private, "Night GISS") if _has(label, text)] == []


def _check_the_share(path, truth):
    rows = read(f"/vsizip/{path}")
    perimeter = united(truth.flat(row["shape"]) for row in rows if row["FeatureCat"] == PERIMETER)
    assert perimeter.SymDifference(truth.perimeter).GetArea() < 0.5 * length(truth.edge)  # half a metre all round

    drawn = united(truth.flat(row["shape"]) for row in rows if row["FeatureCat"] in OPEN_EDGE)
    expected = truth.open_edge("cooperators")
    assert length(expected.Difference(drawn.Buffer(1))) < 5, "some open edge is not drawn"
    assert length(drawn.Difference(expected.Buffer(1))) < truth.doubt_in_metres, "held edge is drawn as open"

    labels = {row["Label"] for row in rows}
    allowed = {label for label, access in truth.points.items() if access in SEEN_BY["cooperators"]}
    assert labels & (set(truth.points) | truth.gone) == allowed
    assert {row["FeatureAcc"] for row in rows} <= SEEN_BY["cooperators"]

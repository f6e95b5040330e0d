"""Seeded property tests of the parsers and the name rules."""

import random
from contextlib import suppress
from datetime import date, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import pytest

from fireline.standards import coordinates, dates, identifiers, pages
from fireline.standards.editions import EDITIONS
from fireline.standards.naming.check import check_name
from fireline.standards.naming.judges import Context
from fireline.toolkit import clock


def moments(count=200):
    chance = random.Random(2)
    return [
        datetime(2005, 1, 1, tzinfo=timezone.utc) + timedelta(minutes=chance.randrange(10_000_000))
        for _ in range(count)
    ]


@pytest.mark.parametrize(
    "form",
    [
        "%Y-%m-%dT%H:%M:%SZ",
        "%Y/%m/%d %H:%M:%S+00",
        "%Y-%m-%d-%H.%MZ",
        "%Y-%m-%d%H.%M.%SZ",
        "%m/%d/%Y %I:%M %p UTC",
        "%Y%m%d_%H%MZ",
        "%d %b %Y %H%M (GMT)",
        "%a, %B %d, %Y %H:%M Z",
        "%d.%m.%Y %H:%M +0000",
    ],
)
def test_date_spellings_read_back(form):
    assert [dates.parse(moment.strftime(form)) for moment in moments()] == moments()


def test_epochs_and_offsets_read_back():
    for moment in moments():
        assert dates.parse(int(moment.timestamp()) * 1000) == dates.parse(moment.timestamp()) == moment
        assert dates.parse(moment.astimezone(timezone(timedelta(hours=-7))).isoformat()) == moment


@pytest.mark.parametrize("name", ["America/Los_Angeles", "America/Adak", "America/Phoenix"])
def test_zones_agree_with_the_standard_library(name):
    autumn = [datetime(2022, 11, 6, 7, tzinfo=timezone.utc) + timedelta(minutes=30 * i) for i in range(12)]
    for moment in moments() + autumn:
        ours = moment.astimezone(clock.zone(name))
        assert ours.isoformat() == moment.astimezone(ZoneInfo(name)).isoformat()


def test_coordinate_spellings_read_back():
    chance = random.Random(3)
    for _ in range(300):
        lat, lon = chance.uniform(18, 71), chance.uniform(-175, -66)
        (a, b), (c, d) = (coordinates.format_ddm(abs(value)).split() for value in (lat, lon))
        seconds = "{}°{}'{:.2f}\"N {}°{}'{:.2f}\"W".format(
            a, *divmod(round(float(b) * 60, 2), 60), c, *divmod(round(float(d) * 60, 2), 60)
        ).replace(".0'", "'")
        for text in (
            f"{lat:.6f}, {lon:.6f}",
            f"{lat:.6f}; {lon:.6f}".replace(".", ","),
            f"{a} {b} -{c} {d}",
            f"N{a}°{b}' W{c}°{d}'",
            f"{c} {d} west, {a} {b} north",
            f"{a} degrees {b} by {c} degrees {d}",
            seconds,
        ):
            assert coordinates.resolve_position(*coordinates.parse_pair(text), (lon, lat))[:2] == pytest.approx(
                (lon, lat), abs=4e-6
            ), text


def test_minutes_never_round_to_sixty():
    assert coordinates.format_ddm(-105.9999999) == "-106 00.0000"
    assert coordinates.format_ddm(-105.426093) == "-105 25.5656"


def test_noise_raises_nothing_unexpected():
    chance = random.Random(4)
    for _ in range(1500):
        text = "".join(chance.choices("0123456789" * 3 + " -/:.,_°'NSEWTZapm+é", k=chance.randrange(24)))
        with suppress(ValueError):
            assert dates.parse(text) is None or 1800 <= dates.parse(text).year <= 9000
        angle = coordinates.parse_angle(text)
        assert angle is None or abs(angle.degrees) <= 180
        coordinates.parse_pair(text)
        dates.in_file_name(text)
        assert check_name(f"{text}.pdf", Context(EDITIONS["geoops"].naming)).problems


@pytest.mark.parametrize("edition", EDITIONS.values(), ids=EDITIONS)
def test_every_name_that_is_built_passes_its_check(edition):
    chance, naming = random.Random(5), edition.naming
    for moment in moments(40):
        name = naming.name(
            " ".join(
                chance.choices(
                    ["Peña", "O'Neil", "#2", "LAND", "Mile", "1016", "per", "Día", "123456", "火"],
                    k=chance.randint(1, 3),
                )
            )
        )
        number = naming.number(
            chance.choice(["CABEU", "MNMNCC", "GAR4R", "OR712S", "07434VA001"]),
            identifiers.local_id(chance.choice(["7", "DK1E", "1.5-A", "1234567890"])),
        )
        parts = {
            "date": f"{moment:%Y%m%d}", "time": f"{moment:%H%M}", "year": "2005", "name": name, "number": number,
            "product": chance.choice(list(edition.products)), "page": naming.page(chance.choice(list(pages.PAGES))),
            "orient": "land", "shift": naming.shift(date(2024, 2, 29), "night"),
            "data": chance.choice(naming.data_codes),
            "source": "gps", "geometry": naming.geometry_codes["line"],
            "crs": naming.crs("NAD27", chance.randint(1, 19)),
            "contents": "shift_report",
        }  # fmt: skip
        for kind in naming.rules:
            built = naming.build(kind, parts, "x1")
            assert check_name(built, Context(naming, name, number, "2005"), (kind,)).problems == [], built


def test_fire_identifiers_read_back():
    for local in ("87", "DK1E", "1.5-A", "1234567890"):
        report = identifiers.ReportId(identifiers.FireId(2007, "NMMEA", local.zfill(6)), "MNMNCC", "000001")
        assert identifiers.parse_report_id(str(report)) == report
        assert identifiers.parse_fire_id(str(report.fire).lower()) == report.fire


def test_every_real_unit_id_is_accepted():
    import csv

    from support import real

    with open(real("unit-ids-2017.csv"), encoding="latin-1") as stream:
        units = [row for row in csv.DictReader(stream) if row["Country"] == "US"]
    assert [row["UnitId"] for row in units if identifiers.find_unit_id(row["UnitId"]) != row["UnitId"][2:]] == []

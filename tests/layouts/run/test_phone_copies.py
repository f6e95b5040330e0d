"""The copies for phones follow the newest maps, and a run says so when they do not."""

import os
import re
from datetime import date, timedelta
from pathlib import Path

import pytest
from support import Feedback, digest, pdf_text, report

from fireline.fire.situation import of_the_fire
from fireline.gui.panel.maps_tab import MapsTab
from fireline.layouts.run import phone_copies
from fireline.layouts.run.map_dates import PlausibleDays
from fireline.standards.shifts import Shift
from fireline.toolkit import retry
from fireline.toolkit.progress import SILENT
from fireline.workflows import opening
from fireline.workflows.status import status


def make(fire, day, products="pio", **more):
    """Returns the maps' digests, and the run's warnings."""
    feedback = Feedback()
    made = fire.run("makemaps", feedback, PRODUCTS=products, PAGE="letter", DATE=day, **more)
    return [digest(path) for path in made["FILES"]], " ".join(feedback.warnings)


def copy_of(fire, code="pio"):
    return fire.folder / f"products/latest/test_{code}.pdf"


def panel(fire):
    incident = opening.make_ready(opening.find(fire.folder))
    return status(incident, of_the_fire(incident), SILENT)


def test_the_right_maps_take_the_place_of_those_with_a_mistyped_date(square):
    _, warned = make(square, "2032-01-23")
    assert "2032-01-23" in warned and "Check the date" in warned
    (right,), warned = make(square, "2022-01-23")
    assert digest(copy_of(square)) == right
    assert "Check the date" not in warned and "for phones" not in warned
    assert [(one.shift[:10], one.is_copied) for one in panel(square).maps] == [("2022-01-23", True)]
    _, warned = make(square, "2012-01-24")
    assert digest(copy_of(square)) == right
    assert "Check the date" in warned and "copy for phones was not replaced" in warned


def test_a_copy_that_stays_is_said_to_with_a_remedy_that_works(square):
    (later,), _ = make(square, "2022-01-25")
    _, warned = make(square, "2022-01-23")
    assert digest(copy_of(square)) == later
    assert "later shift, 2022-01-25 day" in warned and "delete test_pio.pdf" in warned
    assert panel(square).other_copies == {"pio"}
    copy_of(square).unlink()
    (right,), _ = make(square, "2022-01-23")
    assert digest(copy_of(square)) == right and not panel(square).other_copies
    _, warned = make(square, "2022-01-24", DRAFT=True)
    assert digest(copy_of(square)) == right and "It is a draft" in warned


def test_a_mistyped_shift_is_not_kept_as_one_of_the_last_or_charted(square):
    square.run("closeshift", PRODUCTS="pio", DATE="2032-03-09")
    closed = square.run("closeshift", PRODUCTS="pio", DATE="2022-01-23")
    assert {row["Shift"] for row in square.rows("Shift_State")} == {"2022-01-23 0 day"}
    assert "Jan 23" in report(closed) and "Mar 9" not in report(closed)


@pytest.mark.parametrize(("days", "is_far"), [(-8, True), (-7, False), (0, False), (3, False), (4, True)])
def test_a_date_is_far_unless_it_is_near_today_or_the_fire_s_last_mapping(days, is_far):
    present = PlausibleDays(today=date(2026, 8, 17), mapped=date(2023, 7, 11))
    assert [present.is_far(day + timedelta(days)) for day in present] == [is_far, is_far]


@pytest.fixture
def held(monkeypatch):
    """Names of files that a viewer has open. Windows then refuses to replace or delete them."""
    names, replace, unlink = set(), os.replace, Path.unlink

    def refuse(path):
        if Path(path).name in names and Path(path).parent.name == "latest":
            raise PermissionError(13, "Access is denied", str(path))

    monkeypatch.setattr(retry, "FOR_A_SCANNER", 0)
    monkeypatch.setattr(os, "replace", lambda source, target: refuse(target) or replace(source, target))
    monkeypatch.setattr(Path, "unlink", lambda path, **how: refuse(path) or unlink(path, **how))
    return names


def listed_in_the_panel(fire):
    tab = MapsTab(print)
    tab.show_maps(opening.find(fire.folder), panel(fire))
    return [tab.list.item(row).text() for row in range(tab.list.count())]


def test_a_copy_that_a_viewer_holds_costs_only_itself(square, held):
    codes = square.folder / "products/latest/qr_codes.pdf"
    (old, _), _ = make(square, "2022-01-23", "pio,trans", QR_ADDRESS="https://example.org/fire")
    held.add("test_pio.pdf")
    (_, trans), warned = make(square, "2022-01-24", "pio,trans")
    assert (digest(copy_of(square)), digest(copy_of(square, "trans"))) == (old, trans)
    assert re.search(r"pio: .*test_pio\.pdf.* out of date.* Close it", warned) and "test_trans" not in warned
    make(square, "2022-01-24", "trans")  # a run of another product must not forget it
    assert "Out of date, and so without a code: test_pio.pdf" in pdf_text(codes)
    assert "Transportation" in pdf_text(codes) and "Public Information" not in pdf_text(codes)
    (marked,) = (text for text in listed_in_the_panel(square) if "copy for phones is not this map" in text)
    assert marked.startswith("Public Information")
    (step,) = (step for step in panel(square).steps if step.key == "maps")
    assert not step.is_done and "test_pio.pdf" in step.remark
    held.clear()
    held.add("qr_codes.pdf")
    (new,), warned = make(square, "2022-01-24")
    assert digest(copy_of(square)) == new and not panel(square).other_copies
    assert "qr_codes.pdf" in warned and "test_pio" not in warned
    held.clear()
    make(square, "2022-01-24")
    assert "Out of date" not in pdf_text(codes) and "Public Information" in pdf_text(codes)


def test_a_held_sheet_does_not_stop_the_others_being_replaced_or_removed(square, held, tmp_path):
    incident, sheet = opening.find(square.folder), tmp_path / "sheet.pdf"
    sheet.write_text("old")
    phone_copies.put(
        incident, "iap", Shift.from_key("2022-01-23 0 day"), dict.fromkeys(("MP1", "MP2", "MP3", "MP4"), sheet)
    )
    held.update(("test_iap_MP1.pdf", "test_iap_MP3.pdf"))
    sheet.write_text("new")
    problems = phone_copies.put(
        incident, "iap", Shift.from_key("2022-01-24 0 day"), dict.fromkeys(("MP1", "MP2"), sheet)
    )
    left = {path.stem[-3:]: path.read_text() for path in incident.path("latest").iterdir()}
    assert left == {"MP1": "old", "MP2": "new", "MP3": "old"}
    assert phone_copies.out_of_date(incident) == sorted(held)
    assert [name in problem for name, problem in zip(sorted(held), problems)] == [True, True]

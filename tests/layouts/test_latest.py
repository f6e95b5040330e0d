"""The copies for phones follow the newest maps, and a run says so when they do not."""

from datetime import date, timedelta

import pytest
from support import Feedback, digest, report

from fireline.fire.situation import of_the_fire
from fireline.layouts.present import Present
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
    present = Present(today=date(2026, 8, 17), mapped=date(2023, 7, 11))
    assert [present.is_far(day + timedelta(days)) for day in present] == [is_far, is_far]

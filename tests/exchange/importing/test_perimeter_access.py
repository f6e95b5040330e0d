"""Who may see a new perimeter, and why a row is kept from the public."""

import json

import pytest
from support import PERIMETER, Feedback, point, refused, report, square_at

NARROWER = "The current perimeter is Restricted, but the last was Public"


def accesses(fire, category=PERIMETER):
    return [row["FeatureAccess"] for row in fire.rows("Event_Polygon", category)]


@pytest.mark.parametrize("algorithm", ["importdata", "updateperimeter"])
def test_a_script_keeps_its_default_and_is_warned(square, algorithm):
    assert NARROWER in square.warnings(algorithm, INPUT=square.file(square_at(2100, "24T06")))
    assert accesses(square) == ["Public", "Restricted"]
    assert "but the last was" not in square.warnings(algorithm, INPUT=square.file(square_at(2200, "25T06")))


@pytest.mark.parametrize("algorithm, more", [("updateperimeter", {}), ("setperimeter", {"TIME": "2022-01-23 2200"})])
def test_adopting_heat_warns_too_unless_it_is_given_the_access(square, algorithm, more):
    square.add(square_at(2100, "24T06", "IR Heat Perimeter"))
    assert NARROWER in square.warnings(algorithm, **more)
    square.run("undo")
    assert "but the last was" not in square.warnings(algorithm, PERIMETER_ACCESS="public", **more)
    assert (accesses(square), accesses(square, "IR Heat Perimeter")) == (["Public", "Public"], ["Restricted"])


def test_a_restricted_spot_warns_since_part_of_the_fire_leaves_the_share(square):
    assert NARROWER in square.warnings("importdata", INPUT=square.file(square_at(200, "24T06", west=2500)))


def test_the_access_is_for_a_new_perimeter_that_states_none_and_nothing_else(square):
    first = square.file(square_at(2100, "24T06"))
    square.run("importdata", INPUT=first)
    square.run("importdata", INPUT=first, PERIMETER_ACCESS="Public")
    square.add(square_at(2200, "25T06", FeatureAccess="Incident"), PERIMETER_ACCESS="Public")
    square.add(square_at(2300, "26T06", FeatureStatus="Proposed"), PERIMETER_ACCESS="Public")
    square.add(square_at(2400, "27T06"), point(0, 0, "Camp"), PERIMETER_ACCESS="Public", ACCESS="Incident")
    assert accesses(square) == ["Public", "Restricted", "Incident", "Restricted", "Public"]
    assert square.rows("Event_Point")[0]["FeatureAccess"] == "Incident"


def group_of(fire, path):
    return report(fire.run("importdata", INPUT=path, PREVIEW=True)).partition("Doubts ")[2].split()[0]


def test_it_outranks_what_an_earlier_review_remembered(square):
    path = square.file(square_at(2100, "24T06"))
    square.run("importdata", INPUT=path, CORRECTIONS=json.dumps({group_of(square, path): {"access": "Public"}}))
    feedback = Feedback()
    square.run("importdata", feedback, INPUT=square.file(square_at(2200, "25T06")), PERIMETER_ACCESS="Incident")
    assert accesses(square) == ["Public", "Public", "Incident"] and "earlier review" not in " ".join(feedback.warnings)


def test_in_geoops_to_choose_public_is_to_approve_what_has_no_status(new_fire):
    fire = new_fire(EDITION="geoops")
    fire.add(square_at(2000, "23T06"), PERIMETER_ACCESS="Public")
    path = fire.file(point(0, 0, "Camp", Label="Open"), point(9, 900, "Camp", Label="Idea", FeatureStatus="Proposed"))
    fire.run("importdata", INPUT=path, CORRECTIONS=json.dumps({group_of(fire, path): {"access": "Public"}}))
    shared = {(row["FeatureCategory"], row["Label"]) for row in fire.shared("public")}
    assert shared == {(PERIMETER, None), ("Uncontained", None), ("Camp", "Open")}


def test_in_geoops_the_reason_for_withholding_is_the_true_one(new_fire):
    fire = new_fire(EDITION="geoops")
    fire.add_perimeter()  # marked Public, with a blank status
    said = fire.warnings("makemaps", PRODUCTS="pio")
    assert "the perimeter, which is Public but not approved" in said and "not marked Public" not in said
    with refused("FeatureStatus is Approved"):
        fire.run("share", AUDIENCE="public")
    fire.add(point(0, 0, "Camp", FeatureAccess="Public", FeatureStatus="Approved"))
    page = report(fire.run("share", AUDIENCE="public"))
    assert "Public, but its FeatureStatus is not Approved" in page and "set its FeatureStatus to Approved" in page

"""Files that are dropped on the panel, or chosen with Import."""

import re
import shutil

import pytest
from support import CASES, PERIMETER, at, box, counts, geojson, grid, line, point, polygon, read, square_at

REFUSED = {"links_only.kml": "it holds only links"}


def review(user, *paths):
    user.drop(*paths)
    return user.dialog("Review the import")


def accept(user):
    user.click("Import")
    return user.message(" added, ")


@pytest.mark.parametrize("path", sorted(CASES.iterdir()), ids=lambda path: path.name)
def test_every_case_goes_through_the_review_as_it_does_from_a_shell(user, juniper, path):
    fire, twin = user.open(juniper()), juniper()
    user.drop(path)
    if path.name in REFUSED:
        user.answer("OK", REFUSED[path.name])
        return
    promised = re.search(r"Added: (\d+). Updated: (\d+). Skipped: (\d+).", user.dialog("Review the import"))
    if groups := user.rows("groups"):
        user.click_row("groups", groups[-1][3], column=2)
    added, updated, skipped = counts(twin.run("importdata", INPUT=path))
    assert tuple(map(int, promised.groups())) == (added, updated, skipped)
    assert f"{added} added, {updated} updated, {skipped} skipped." in accept(user)
    assert f"{twin.acres:,.1f} acres" in user.text()
    assert sorted(fire.imported(), key=str) == sorted(twin.imported(), key=str)


def test_corrections_are_tried_kept_and_remembered(user, square, tmp_path):
    def report(name, east):
        rows = [f"{label},{'{},{}'.format(*at(east, north))}" for label, north in (("Pond 1", 0), ("Truck", 500))]
        (tmp_path / name).write_text("\n".join(["Name,Lon,Lat", *rows]))
        return tmp_path / name

    user.open(square)
    user.click("import")
    user.pick(report("crew_0123.csv", -300))
    assert "Choose a category" in user.dialog("Review the import")
    user.choose_in_row("groups", "pond", 3, "Dip Site")
    user.choose_in_row("groups", "pond", 5, "Incident")
    user.toggle("groups", "truck")
    assert "Added: 1. Updated: 0. Skipped: 1." in user.front() and not square.rows("Event_Point")
    accept(user)
    assert [(row["FeatureCategory"], row["FeatureAccess"]) for row in square.rows("Event_Point")] == [
        ("Dip Site", "Incident")
    ]
    user.click("Report")
    assert "import_report" in user.opened().name

    (folder := tmp_path / "night").mkdir()
    report("night/crew_0124.csv", -600)
    user.click("more", "Import a folder…")
    user.pick(folder)
    assert "As corrected in an earlier review" in user.dialog("Review the import")
    before = square.state()
    user.click("Cancel")
    assert user.front() is None and square.state() == before


def test_a_perimeter_is_added_or_replaces_the_fire(user, square):
    user.open(square)
    assert "1,050.8 acres after" in review(user, square.file(square_at(500, "24T06", west=3000)))
    user.click("Replace the fire")
    assert "61.8 acres after" in user.front()
    user.click("By its time and shape")
    assert "1,050.8 acres after" in user.front()
    user.click("Add it to the fire")
    accept(user)
    assert "1,050.8 acres" in user.text()


def test_a_new_perimeter_is_offered_the_access_that_the_last_one_has_now(user, square):
    def access_of_the_newest():
        return square.rows("Event_Polygon", PERIMETER)[-1]["FeatureAccess"]

    user.open(square)
    review(user, square.file(square_at(2100, "24T06"), point(-200, 0, "Drop Point", Label="DP-1")))
    assert {row[3]: row[5] for row in user.rows("groups")} == {PERIMETER: "Public", "Drop Point": "Restricted"}
    accept(user)
    assert access_of_the_newest() == "Public" and square.rows("Event_Point")[0]["FeatureAccess"] == "Restricted"

    review(user, square.file(square_at(2200, "25T06")))
    user.choose_in_row("groups", PERIMETER, 5, "Incident")
    assert "The current perimeter is Incident, but the last was Public" in user.text("doubts")
    accept(user)
    assert access_of_the_newest() == "Incident"

    review(user, square.file(square_at(2300, "26T06", "IR Heat Perimeter")))
    assert not user.sees("new_perimeter_access")
    user.click("Replace the fire")
    assert user.text("new_perimeter_access") == "For: Incident"
    user.choose("new_perimeter_access", "Cooperators")
    accept(user)
    assert access_of_the_newest() == "Cooperators"
    assert square.rows("Event_Polygon", "IR Heat Perimeter")[0]["FeatureAccess"] == "Restricted"


def test_base_data_is_not_offered_as_features_unless_the_user_says_so(user, square, tmp_path):
    (stick := tmp_path / "stick").mkdir()
    roads = geojson(stick / "export.geojson", line([(-500, -90), (2500, -90)], RDCLASS="Local", RDNAME="Mill Road"))
    grid(stick / "dem.tif", lambda x, y: 10.0 * x)
    user.open(square)
    user.drop(stick)
    assert "dem.tif: Elevation\nexport.geojson: Roads" in user.answer("Cancel", "look like base data")
    user.drop(roads)
    user.answer("Import as features")
    user.answer("Cancel", "Review the import")
    assert not square.rows("Base_Data")
    user.drop(stick)
    user.answer("Add to the base map")
    user.message("The base data is on the map")
    assert {"dem", "roads"} <= {row["Dataset"] for row in square.rows("Base_Data")}
    assert not square.rows("Event_Line", "Unknown")


def test_unsaved_edits_are_saved_first(user, square):
    user.open(square)
    user.tab("Draw")
    user.click_row("palette", "Safety Zone")
    user.click_map(at(500, 500))
    user.click("OK")
    path = square.file(polygon(box(-900, 0, -500, 400), "Closure Area"))
    user.drop(path)
    user.answer("Cancel", "Save them first?")
    assert user.front() is None and not square.rows("Event_Point")
    user.drop(shutil.copy(path, path.with_name("again.geojson")))
    user.answer("Save", "Save them first?")
    user.dialog("Review the import")
    accept(user)
    assert {"Safety Zone", "Closure Area"} <= {row.get("FeatureCategory") for row in read(square.database)}


def test_the_review_tells_of_a_number_that_is_taken_and_of_a_flight_that_will_wait(user, square):
    square.add(point(-200, 0, "Drop Point", Label="DP-10"))
    user.open(square)
    flight = square_at(3000, "24T06", "IR Heat Perimeter")
    said = review(user, square.file(point(-200, 1300, "Drop Point", Label="DP 10"), flight))
    assert "These numbers would be in two places: DP" in said
    assert re.search(r"989.0 acres after this import. The heat perimeter has 2,225.\d acres. Infrared waits", said)
    user.click("Cancel")


def test_a_message_with_a_warning_is_not_cut_on_a_small_screen(user, square):
    user.open(square)
    review(user, square.file(square_at(4000, "24T06")))
    assert "from 989.0 to 3,955.8 acres" in accept(user)
    user.reads_the_whole_message()

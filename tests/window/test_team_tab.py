"""The Team tab: hubs, conflicts, a feature service and phones."""

import pytest
from feature_server import Service
from osgeo import ogr
from support import at, point
from teams import join


def drop_points(count):
    return [point(90 * n, -200, "Drop Point", Label=f"DP-{n + 1}", FeatureAccess="Public") for n in range(count)]


def on_the_team_tab(user, fire):
    user.open(fire)
    user.tab("Team")


def test_choosing_a_hub_and_settling_conflicts(user, square, tmp_path):
    square.add(*drop_points(3))
    on_the_team_tab(user, square)
    assert "works alone" in user.text()
    user.click("sync", "hub_file")
    user.pick(tmp_path / "team")
    user.click("OK")
    user.message("Sent: ")
    other = join(tmp_path / "team.firehub", tmp_path / "other")
    other.edit("UPDATE Event_Point SET Comments = 'Road is out'")
    other.run("sync")
    square.edit("UPDATE Event_Point SET Comments = 'Turn left'")
    user.wait_until(lambda: "Waiting to be sent: 3." in user.text(), "the edits to be counted")
    user.tab("Shift")
    user.click("step_sync")
    user.click("Settle conflicts")
    for button in ("keep_other", "keep_current", "later"):
        assert "Road is out" in user.dialog("Turn left")
        assert user.front().count("Keep this") == 2
        user.click(button)
    assert sorted(row["Comments"] for row in square.rows("Event_Point")) == ["Road is out", "Road is out", "Turn left"]
    user.tab("Team")
    assert user.text("settle") == "Settle conflicts (1)" and user.rows("changes")
    user.click("settle", "keep_other")
    assert not user.sees("settle")


@pytest.mark.parametrize("answer, left", [("Get them back", 6), ("Delete them", 0)])
def test_a_mass_delete_is_asked_about(user, square, tmp_path, answer, left):
    square.add(*drop_points(6))
    square.run("sync", HUB=tmp_path / "team.firehub")
    square.edit("DELETE FROM Event_Point")
    on_the_team_tab(user, square)
    user.click("sync")
    user.answer("Cancel", "This would delete 6 features")
    user.click("sync")
    user.answer(answer)
    user.message("Sent: ")
    assert len(join(tmp_path / "team.firehub", tmp_path / "other").rows("Event_Point")) == left


def test_nothing_goes_to_a_feature_service_unasked(user, square):
    square.add(*drop_points(1))
    with Service() as service:
        on_the_team_tab(user, square)
        user.click("hub")
        user.fill("HUB", service.url)
        user.click("OK")
        user.message("Sent: 0.")
        user.click("send", "sync")
        assert "DP-1" in user.answer("No", "cannot be taken back") and not service.edits
        assert user.opened().suffix == ".html"
        user.click("sync")
        user.answer("Yes", "cannot be taken back")
        user.message("Sent: 3.")
        assert service.values(2, "Label") == [("DP-1",)]
        service.shutdown()


def test_a_field_package_goes_out_comes_back_and_is_approved(user, square, tmp_path):
    square.add(*drop_points(2))
    (phones := tmp_path / "phones").mkdir()
    on_the_team_tab(user, square)
    user.click("field_package")
    user.pick(phones)
    user.message("Copy the folder")
    user.click("Folder", inside="centralwidget")
    assert user.opened() == phones
    (package,) = phones.iterdir()
    draw_on_the_phone(package, "H-1", "H-2", "H-3")

    user.drop(package)
    assert "3 added" in user.answer("Yes", "Take back the field package")
    user.tab("Findings")
    user.click_row("findings", "H-2")
    user.click("Approve")
    user.message("Approved: 1.")
    user.click_row("findings", "waits for review")
    user.click("Approve all")
    user.message("Approved: 2.")
    assert [row["Label"] for row in square.rows("Event_Point", "Helispot")] == ["H-1", "H-2", "H-3"]


def draw_on_the_phone(package, *labels):
    source = ogr.Open(str(package / "field_data.gpkg"), 1)
    layer = source.GetLayerByName("Event_Point")
    for number, label in enumerate(labels):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT({} {})".format(*at(-400, 300 * number))))
        feature["FeatureCategory"], feature["Label"] = "Helispot", label
        layer.CreateFeature(feature)

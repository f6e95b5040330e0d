"""Every way to start or open an incident."""

import json
import shutil

from records_server import records_server
from support import CASES, Fire, at, box, geojson, line, polygon


def only_incident(root):
    (folder,) = root.glob("20??_*")
    return Fire(folder)


def start_in(user, root):
    user.fill("ROOT", root)
    user.click("OK")
    user.message("The incident is in")
    return only_incident(root)


def test_typed_details_are_asked_for_until_they_are_right(user, tmp_path):
    user.click("new", "Type its details…")
    user.fill("NAME", "Birch & <b>Co")
    user.click("OK")
    assert "Still needed: Unit ID" in user.dialog("Still needed")
    user.fill("UNIT_ID", "IDBOF")
    user.fill("LOCAL_ID", "seven or eight")
    assert "there are two here" in user.text("TIME_ZONE")
    user.choose("TIME_ZONE", "America/Boise")
    user.fill("ROOT", tmp_path)
    user.click("OK")
    assert "seven" in user.answer("OK", "is not a local incident id")
    assert user.text("NAME") == "Birch & <b>Co"
    user.fill("LOCAL_ID", "7")
    user.click("with_base_map")
    user.click("OK")
    user.answer("OK", "its location is unknown")
    assert "Birch & <b>Co ID-BOF-000007\nIncident\nNo perimeter yet" in user.text()
    assert only_incident(tmp_path).rows("Incident")[0]["TimeZone"] == "America/Boise"


def test_a_file_of_several_fires_asks_which(user, tmp_path):
    ours = polygon(box(0, 0, 1000, 1000), IncidentName="Oak", UnitID="CABEU", LocalIncidentID="000002")
    other = polygon(box(9000, 0, 9500, 500), IncidentName="Ash", UnitID="CABEU", LocalIncidentID="000001")
    user.click("new", "From a perimeter or infrared file…")
    user.pick(geojson(tmp_path / "state.geojson", ours, other))
    user.choose("fires", "Oak")
    start_in(user, tmp_path)
    assert "Oak CA-BEU-000002\nIncident\n247.2 acres" in user.text()


def test_a_dropped_folder_starts_the_fire_and_gives_it_its_base_map(user, tmp_path):
    (stick := tmp_path / "stick").mkdir()
    roads = geojson(stick / "export.geojson", line([(-500, -90), (2500, -90)], RDCLASS="Local", RDNAME="Mill Road"))
    user.drop(roads)
    user.answer("Add to the base map")
    user.answer("OK", "Base data belongs to an incident")

    geojson(stick / "Oak_CABEU000002_perimeter.geojson", polygon(box(0, 0, 1000, 1000)))
    (stick / "drop points.csv").write_text("Name,Lon,Lat\nDP 1,{},{}\n".format(*at(-200, 0)))
    user.drop(stick)
    assert "export.geojson: Roads" in user.answer("Add to the base map")
    user.fill("ROOT", tmp_path)
    user.click("OK")
    user.answer("Import", "Review the import")
    user.message("The base data is on the map")
    fire = only_incident(tmp_path)
    assert [row["Label"] for row in fire.rows("Event_Point")] == ["DP-1"]
    assert "Roads" in user.layers() and not fire.rows("Event_Line", "Unknown")


def test_from_the_service_and_from_a_saved_list(user, tmp_path):
    with records_server("wfigs") as server:
        user.plant(f"from fireline.exchange.records import service; service.DEFAULT_URL = {server.url!r}")
        user.click("new", "From the WFIGS service…")
        user.choose("RECORD", "Peña 3")
    start_in(user, tmp_path / "first")
    assert "Peña 3 CA-BEU-000003" in user.text()

    values = {"IncidentName": "Elm", "UniqueFireIdentifier": "2022-CABEU-000009", "IncidentTypeCategory": "WF"}
    record = {"type": "Feature", "geometry": {"type": "Point", "coordinates": at(0, 0)}, "properties": values}
    (tmp_path / "list.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": [record]}))
    user.click("incident", "New", "From a list of WFIGS records…")
    user.pick(tmp_path / "list.geojson")
    user.fill("ROOT", tmp_path / "second")
    user.click("OK")
    user.leave_the_project()
    user.wait_until(lambda: "Elm CA-BEU-000009" in user.text(), "the second incident")
    assert len(only_incident(tmp_path / "second").rows("Event_Point", "Fire Origin")) == 1


def test_joining_a_team(user, square, tmp_path):
    square.run("sync", HUB=tmp_path / "team.firehub")
    user.click("new", "Join a team's incident…", "hub_file")
    user.pick(tmp_path / "team.firehub")
    start_in(user, tmp_path / "second")
    assert "989.0 acres" in user.text() and "Sync with the team" in user.text()


def test_the_sample_and_going_from_one_incident_to_another(user, juniper, tmp_path):
    user.click("sample")
    start_in(user, tmp_path / "practice")
    assert "Sample Ridge" in user.text()
    user.click("incident", "Open…")
    user.pick(juniper().folder)
    user.leave_the_project()
    user.wait_until(lambda: "950.4 acres" in user.text(), "Juniper")
    user.click("incident", "Recent", str(only_incident(tmp_path / "practice").folder))
    user.leave_the_project()
    user.wait_until(lambda: "Sample Ridge" in user.text(), "the sample")
    user.click("incident", "Sample…", "Cancel")
    assert "Sample Ridge" in user.text()


def test_a_damaged_project_is_made_afresh_and_a_wrong_folder_is_refused(user, juniper, tmp_path):
    fire = juniper()
    (empty := tmp_path / "photos").mkdir()
    user.click("open")
    user.pick(empty)
    user.answer("OK", "photos")
    next(fire.folder.glob("projects/*edit*.qgz")).write_bytes(b"PK half a file")
    user.click("open")
    user.pick(fire.folder)
    user.message("The editing project was damaged")
    assert "950.4 acres" in user.text()


def test_the_toolbar_needs_an_incident(user, juniper):
    for title in ("Import…", "Make maps…", "Close shift…"):
        user.click(title, inside="FirelineToolbar")
        user.answer("OK", "No incident is open")
    user.open(juniper())
    user.click("qt_dockwidget_closebutton", inside="FirelinePanel")
    assert not user.sees("FirelinePanel")
    user.click("Close shift…", inside="FirelineToolbar")
    user.answer("Cancel", "Make these every night")
    assert user.sees("FirelinePanel")


def test_editing_the_details(user, juniper):
    fire = user.open(juniper())
    user.click("incident", "Edit incident details…")
    user.choose("EVENT_KIND", "FM")
    user.click("EVENT_CATEGORY")
    assert not [row for row in user.rows(None) if row[0].startswith("WF")]
    user.key("Escape")
    user.choose("EVENT_KIND", "FI")
    user.fill("AUTHOR", "Day GISS")
    user.click("OK")
    user.message("Details changed: 1.")
    assert fire.rows("Incident")[0]["Author"] == "Day GISS"


def test_a_broken_incident_offers_repair_and_a_backup(user, juniper, tmp_path):
    fire = juniper()
    fire.edit("DROP TABLE Satellite_Heat")
    user.drop(fire.folder)
    user.answer("Keep Unavailable Layers")
    user.click("restore")
    user.answer("Close", "Restore")
    user.click("repair")
    user.message("Values changed")
    assert "950.4 acres" in user.text() and not user.sees("repair")


def test_a_file_that_cannot_be_read_starts_nothing(user, tmp_path):
    user.drop(shutil.copy(CASES / "links_only.kml", tmp_path))
    user.answer("OK", "links_only.kml")
    assert user.front() is None and "No incident is open" in user.text()

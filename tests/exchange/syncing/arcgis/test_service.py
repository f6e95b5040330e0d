"""A feature service that holds several fires."""

import json
import os
import subprocess

import pytest
from feature_server import Service
from qgis.core import QgsApplication, QgsAuthMethodConfig
from support import ROOT, SQUARE, acres, at, box, geojson, line, point, real, refused, report, square_at
from teams import join, named, sync

from fireline.exchange.syncing.arcgis import feature_service as client
from fireline.toolkit import shapes
from fireline.toolkit.network import Client
from fireline.toolkit.progress import SILENT

OURS = {"IncidentName": "Test", "IRWINID": " {11111111-2222-3333-4444-555555555555}"}


def spot(x, y):
    return dict(zip("xy", at(x, y)))


def ring(places):
    return {"rings": [[at(*place) for place in (*places, places[0])]]}


@pytest.fixture
def service():
    with Service() as made:
        made.put(
            2,
            spot(50, 50),
            IncidentName="Oak",
            IRWINID="{99999999-2222-3333-4444-555555555555}",
            FeatureCategory="Camp",
        )
        made.put(2, {"x": -84.0, "y": 35.0}, IncidentName="Test", FeatureCategory="Camp")
        yield made
        made.shutdown()


@pytest.fixture(params=["geoops", "gstop"])
def ours(new_fire, request):
    fire = new_fire(EDITION=request.param)
    fire.add_perimeter(FeatureStatus="Approved")
    return fire


def test_it_receives_only_this_fire_and_sends_nothing_unasked(ours, service):
    for number in range(7):
        service.put(2, spot(100 * number, 9), **OURS, FeatureCategory="Drop Point", Label=f"DP-{number + 1}")
    service.put(2, spot(9, 900), IncidentName="TEST", FeatureCategory="Helispot", Label="H-1")
    key = service.put(
        6,
        ring(box(0, 0, 2200, 2200)),
        **OURS,
        FeatureCategory="Wildfire Daily Fire Perimeter",
        PolygonDateTime=1643004000000,
    )
    assert sync(ours, HUB=service.url) == (0, 9, 0) and not service.edits
    assert (len(ours.rows("Event_Point")), ours.acres) == (8, acres(2200))
    assert sync(ours) == (0, 0, 0)
    service.put(6, ring(box(0, 0, 2500, 2500)), key, PolygonDateTime=1643090400000)
    del service.rows[2][named(ours, "H-1")["GeometryID"][1:-1].lower()]
    assert "H-1 is no longer on the service" in ours.warnings("sync")
    assert (ours.acres, len(ours.table("perimeters")), len(ours.rows("Event_Point"))) == (acres(2500), 3, 8)
    sync(ours, SEND=True)
    assert [kind for kind, _ in service.edits] == ["add"] and service.values(5, "FeatureCategory") == [("Uncontained",)]


def test_sending_is_shown_first_and_leaves_out_what_must_stay(ours, service):
    ours.add(square_at(2200, "24T06", FeatureAccess="Public", FeatureStatus="Approved"))
    ours.add(
        point(100, 100, "Drop Point", Label="DP-1", FeatureAccess="Cooperators", Comments="1 + 1 & more"),
        point(900, 900, "Value at Risk", Label="Petroglyphs"),
        point(500, 500, "Gate", Label="x" * 40, FeatureAccess="Incident"),
        line([(0, -99), (900, -99)], "Completed Dozer Line", FeatureAccess="Cooperators"),
    )
    seen = ours.run("sync", HUB=service.url, SEND=True, PREVIEW=True)
    assert (seen["SENT"], service.edits) == (4, []) and "Perimeter" in seen["PUBLIC"] and "DP-1" not in seen["PUBLIC"]
    sent = ours.run("sync", HUB=service.url, SEND=True)
    assert (
        sent["SENT"] == 4
        and "longer than 30" in report(sent)
        and "Restricted features that stay here: 1" in report(sent)
    )
    assert ("DP-1", "1 + 1 & more", "Cooperators") in service.values(2, "Label", "Comments", "FeatureAccess")
    assert "Petroglyphs" not in json.dumps(service.rows) and len(service.rows[6]) == 1
    assert sync(ours, SEND=True) == (0, 0, 0)
    ours.add(square_at(2400, "25T06", FeatureAccess="Public", FeatureStatus="Approved"))
    ours.edit("DELETE FROM Event_Line WHERE FeatureCategory = 'Completed Dozer Line'")
    sync(ours, SEND=True)
    (fire,) = service.rows[6].values()
    assert shapes.acres(shapes.shape(client.from_esri(fire["geometry"], "polygon"))) == acres(2400)
    assert (service.values(4, "DeleteThis"), service.values(5, "DeleteThis")) == ([("Yes",)], [("No",), ("Yes",)])
    assert sync(ours, SEND=True) == (0, 0, 0) and len(ours.table("perimeters")) == 3


def test_edits_merge_by_field_and_only_changed_fields_are_written(ours, service):
    key = service.put(2, spot(100, 100), **OURS, FeatureCategory="Drop Point", Label="DP-1", Comments="Old")
    sync(ours, HUB=service.url, SEND=True)
    service.edits.clear()
    service.put(2, key=key, Comments="Washed out")
    ours.move("Event_Point", 1, point(400, 100))
    assert sync(ours, SEND=True) == (1, 1, 0)
    assert service.edits == [("update", ["geometry"])] and named(ours, "DP-1")["Comments"] == "Washed out"
    service.put(2, key=key, Comments="Old")
    assert "gone back to an earlier Comments" in ours.warnings("sync")
    service.put(2, key=key, Label="DP-2")
    ours.edit("UPDATE Event_Point SET Label = 'DP-3'")
    assert sync(ours, SEND=True) == (0, 1, 1) and "'DP-2' (observer)" in ours.findings("conflict")[0]


def test_a_row_that_changes_just_before_the_write_is_not_overwritten(ours, service):
    key = service.put(2, spot(100, 100), **OURS, FeatureCategory="Gate", Comments="Old")
    sync(ours, HUB=service.url, SEND=True)
    ours.edit("UPDATE Event_Point SET Comments = 'Ours'")

    def meddle(asked):
        if asked.get("outFields") == "*" and asked["objectIds"] == str(service.rows[2][key]["attributes"]["OBJECTID"]):
            service.before_reading = lambda _: None
            service.put(2, key=key, Comments="Theirs")

    service.before_reading = meddle
    assert sync(ours, SEND=True) == (0, 1, 1) and service.rows[2][key]["attributes"]["Comments"] == "Theirs"


def test_what_is_done_to_the_perimeter_on_the_service_is_not_reversed(ours, service):
    sync(ours, HUB=service.url, SEND=True)
    (key,) = service.rows[6]
    service.put(6, key=key, FeatureAccess="Incident", FeatureStatus="In Review", Comments="Check the east side")
    said = ours.warnings("sync", SEND=True)
    assert "FeatureAccess is now Incident. It is changed here too" in said and ours.acres == acres(2000)
    assert ours.rows("Event_Polygon")[0]["FeatureAccess"] == "Incident"
    assert sync(ours, SEND=True) == (0, 0, 0)
    wanted = [("Incident", "In Review", "Check the east side")]
    assert service.values(6, "FeatureAccess", "FeatureStatus", "Comments") == wanted


def test_the_perimeter_goes_again_after_its_row_was_deleted_there(ours, service):
    sync(ours, HUB=service.url, SEND=True)
    for side, day in ((2200, "24T06"), (2400, "25T06")):
        service.rows[6].clear()
        ours.add(square_at(side, day, FeatureAccess="Public", FeatureStatus="Approved"))
        sync(ours, SEND=True)
        (fire,) = service.rows[6].values()
        assert shapes.acres(shapes.shape(client.from_esri(fire["geometry"], "polygon"))) == acres(side)


def test_a_dropped_reply_doubles_nothing(ours, service):
    ours.add(point(100, 100, "Drop Point", Label="DP-1", FeatureAccess="Incident"))
    service.drops_replies = True
    with refused("did not finish"):
        sync(ours, HUB=service.url, SEND=True)
    service.drops_replies = False
    ours.edit("UPDATE Event_Point SET Label = 'DP-2'")
    assert sync(ours, HUB=service.url, SEND=True)[1:] == (0, 0)
    assert service.values(2, "Label") == [("",), ("",), ("DP-2",)] and len(service.rows[6]) == 1


def test_what_the_service_brings_reaches_the_team(square, service, tmp_path):
    sync(square, HUB=tmp_path / "hub")
    sync(square, HUB=service.url)
    service.put(2, spot(100, 100), **OURS, FeatureCategory="Helispot", Label="H-5")
    sync(square)
    assert named(join(tmp_path / "hub", tmp_path / "other"), "H-5") and not service.edits


def test_a_login_is_needed_and_a_wrong_address_is_refused(square, service):
    before, service.token = square.state(), "sesame"
    for address, said in {service.url: "Give a login", service.url + "?token=sesame": "no token"}.items():
        with refused(said):
            sync(square, HUB=address)
    assert square.state() == before
    manager, login = QgsApplication.authManager(), QgsAuthMethodConfig("EsriToken")
    assert manager.setMasterPassword("for this test", True)
    login.setName("Training")
    login.setConfigMap({"token": "sesame"})
    assert manager.storeAuthenticationConfig(login)[0]
    assert sync(square, HUB=service.url, LOGIN=login.id(), SEND=True)[0] == 2
    with refused("Invalid URL"):
        sync(square, HUB=service.url.replace("Training", "Other"), LOGIN=login.id())


def test_saved_answers_of_real_servers_are_read():
    folder = real("responses/arcgis", "reference")
    for name, kind in (("points", "point"), ("lines", "line"), ("polygons", "polygon"), ("polygons-z", "polygon")):
        rows = json.loads((folder / f"query-{name}.json").read_text())["features"]
        assert {shapes.kind(shapes.shape(client.from_esri(row["geometry"], kind))) for row in rows} == {kind}
    online, editable = (
        client.ServiceLayer(None, "", json.loads(next(folder.glob(f"layer-{name}*")).read_text()))
        for name in ("online", "editable")
    )
    assert online.global_id and online.object_id and any(map(editable.domain, editable.fields))


@pytest.mark.skipif("FIRELINE_KOOP" not in os.environ, reason="it needs Node.js; run make test-koop")
def test_reading_from_koop(tmp_path):
    rows = [line(SQUARE[:2], OBJECTID=n + 1, IncidentName="Test" if n % 2 else "Oak") for n in range(450)]
    command = ["node", ROOT / "tests/basemap/koop.js", geojson(tmp_path / "lines.geojson", *rows)]
    environment = {**os.environ, "NODE_PATH": os.environ["FIRELINE_KOOP"]}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment, cwd=tmp_path) as koop:
        try:
            port = next(text for text in map(str.strip, koop.stdout) if text.isdigit())
            url, asker = f"http://127.0.0.1:{port}/roads/rest/services/FeatureServer/0", Client(SILENT)
            layer = client.ServiceLayer(asker, url, client._get(asker, url, "fields"))
            found = layer.rows(layer.ids("UPPER(IncidentName) = 'TEST'"))
        finally:
            koop.kill()
    assert len(found) == 225
    assert shapes.metres(shapes.shape(client.from_esri(found[0]["geometry"], layer.geometry))) == pytest.approx(
        2000, abs=2
    )

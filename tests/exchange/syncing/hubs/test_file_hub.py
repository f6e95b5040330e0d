"""Two workstations and a file."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from support import acres, at, box, kml, point, polygon, refused, report, square_at, zipped
from teams import differences, join, named, query, sync


@pytest.fixture
def pair(square, tmp_path):
    square.add(point(100, 100, "Drop Point", Label="DP-1", FeatureAccess="Cooperators", Comments="Gate code 12"))
    assert "a new one was started" in square.warnings("sync", HUB=tmp_path / "hub.firehub")
    return square, join(tmp_path / "hub.firehub", tmp_path / "other")


def in_step(*fires):
    for fire in (*fires, *fires):
        sync(fire)
    for fire in fires:
        assert differences(fire, fires[0]) == []
    assert [sync(fire)[:2] for fire in fires] == [(0, 0)] * len(fires)


def test_a_joined_copy_is_the_same_and_nothing_more_is_sent(pair, tmp_path):
    before = (tmp_path / "hub.firehub").read_bytes()
    in_step(*pair)
    assert (tmp_path / "hub.firehub").read_bytes() == before
    assert (pair[1].acres, pair[1].rows("Incident")[0]["Author"]) == (acres(2000), "Remote GISS")


def test_a_move_and_a_comment_both_last(pair):
    one, other = pair
    one.move("Event_Point", 1, point(400, 100))
    other.edit("UPDATE Event_Point SET Comments = 'Washed out', DateCurrent = '2001-01-01T00:00:00Z'")
    assert sync(one, PREVIEW=True) == sync(one) == (1, 0, 0)
    made = other.run("sync")
    assert "Night GISS Drop Point DP-1 Shape" in report(made)
    in_step(*pair)
    row = named(one, "DP-1")
    assert (row["Comments"], row["shape"].GetX()) == ("Washed out", at(400, 100)[0])
    assert not other.findings("stale-coordinates")


@pytest.mark.parametrize(("keep", "left"), [("current", "First"), ("other", "Second")])
def test_a_conflict_keeps_both_values_until_someone_chooses(pair, keep, left):
    for fire, text in zip(pair, ("First", "Second")):
        fire.edit(f"UPDATE Event_Point SET Comments = '{text}'")
    in_step(*pair)
    for fire in pair:
        (message,) = fire.findings("conflict")
        assert "DP-1: Its Comments is 'First' (Night GISS) on the map, and 'Second' (Remote GISS)" in message
    pair[0].run("settleconflicts", KEEP=keep)
    in_step(*pair)
    assert (named(pair[1], "DP-1")["Comments"], pair[1].findings("conflict")) == (left, [])


@pytest.mark.parametrize("first", [0, 1])
@pytest.mark.parametrize("delete", ["DELETE FROM Event_Point", "UPDATE Event_Point SET DeleteThis = 'Yes'"])
def test_an_edit_outlives_a_delete(pair, first, delete):
    pair[0].edit(delete)
    pair[1].edit("UPDATE Event_Point SET Comments = 'Still in use'")
    sync(pair[first])
    assert pair[1 - first].warnings("sync")
    in_step(*pair)
    assert (named(pair[0], "DP-1")["Comments"], named(pair[0], "DP-1")["DeleteThis"]) == ("Still in use", "No")


def test_the_stricter_access_wins_and_two_of_one_number_are_only_reported(pair):
    for fire, access, x in zip(pair, ("Public", "Incident"), (500, 900)):
        fire.edit(f"UPDATE Event_Point SET FeatureAccess = '{access}'")
        fire.add(point(x, 500, "Drop Point", Label="DP-12"))
    in_step(*pair)
    assert named(pair[0], "DP-1")["FeatureAccess"] == "Incident"
    assert (
        [row["Label"] for row in pair[0].rows("Event_Point")].count("DP-12")
        == len(pair[0].findings("duplicate-label"))
        == 2
    )


def test_the_fire_travels_and_its_edge_is_never_doubled(pair):
    one, other = pair
    one.mark((0, 0), (0, 1500))
    other.mark((0, 1000), (500, 2000))
    one.add(square_at(2100, "24T06", "IR Heat Perimeter"))
    for fire, west in zip(pair, (3000, 4000)):
        ring = ", ".join("{} {}".format(*at(*place)) for place in [*box(west, 0, west + 200, 200), (west, 0)])
        fire.run("editperimeter", SHAPE=f"POLYGON(({ring}))", TIME="2022-01-23 1200")
    in_step(*pair)
    for fire in pair:
        assert (fire.acres, fire.findings("conflict")) == (acres(2000, 200, 200), [])
        assert (fire.metres("Completed Line"), fire.metres("Uncontrolled Fire Edge")) == (2500, 7100)
    other.run("updateperimeter")
    in_step(*pair)
    assert (one.acres, len(one.table("infrared_flights"))) == (acres(2100), 1)
    one.run("setperimeter", TIME="2022-01-22 2200")
    in_step(*pair)
    assert other.acres == acres(2000)


def add_spot(fire, west):
    ring = ", ".join("{} {}".format(*at(*place)) for place in [*box(west, 0, west + west // 10, 300), (west, 0)])
    fire.run("editperimeter", SHAPE=f"POLYGON(({ring}))")


@pytest.mark.parametrize("who", [0, 1])
def test_undoing_a_spot_leaves_the_other_person_s(pair, who):
    for fire, west in zip(pair, (3000, 4000)):
        add_spot(fire, west)
    in_step(*pair)
    pair[who].run("undo")
    in_step(*pair)
    assert pair[0].acres == acres(2000, (300 * (400, 300)[who]) ** 0.5)


def test_a_conflict_goes_with_its_perimeter_and_one_on_a_deleted_feature_blocks_nothing(pair):
    for fire, side in zip(pair, (2200, 2400)):
        fire.edit(f"UPDATE Event_Point SET Comments = '{side}'")
        fire.add(square_at(side, "24T06"))
    in_step(*pair)
    pair[1].run("undo")
    pair[0].edit("DELETE FROM Event_Point")
    in_step(*pair)
    assert len(pair[0].findings("conflict")) == 1
    assert "was not changed to 2400" in pair[0].warnings("settleconflicts", KEEP="other")
    assert (pair[0].acres, pair[0].findings("conflict")) == (acres(2200), [])


def test_a_slip_in_the_hub_s_name_does_not_split_the_team(pair, tmp_path):
    with refused("This incident's hub is"):
        sync(pair[0], HUB=tmp_path / "hubb.firehub")


def test_two_reshapings_by_hand_are_both_kept(pair):
    for fire, side in zip(pair, (2200, 2400)):
        fire.move("Event_Polygon", 1, polygon(box(0, 0, side, side)))
    in_step(*pair)
    assert sorted(float(row["Acres"]) for row in pair[0].table("perimeters")) == [acres(n) for n in (2000, 2200, 2400)]
    assert pair[1].acres == acres(2200) and len(pair[1].findings("conflict")) == 1
    pair[1].run("settleconflicts", KEEP="other")
    in_step(*pair)
    assert (pair[0].acres, pair[0].metres("Uncontrolled Fire Edge")) == (acres(2400), 9600)


def test_photos_travel_and_a_file_is_known_on_every_workstation(pair, tmp_path):
    place = "{},{}".format(*at(300, 300))
    mark = '<Placemark><name>H 7</name><description>&lt;img src="a.png"&gt;</description>'
    mark += f"<Point><coordinates>{place}</coordinates></Point></Placemark>"
    path = zipped(tmp_path / "walk.kmz", {"doc.kml": kml(mark), "a.png": b"\x89PNG snag"})
    pair[0].run("importdata", INPUT=path)
    in_step(*pair)
    (photo,) = pair[1].rows("Photo")
    assert (pair[1].folder / "projects" / photo["Path"]).read_bytes() == b"\x89PNG snag"
    assert pair[1].run("importdata", INPUT=path)["ADDED"] == 0


@pytest.mark.parametrize(("answer", "left"), [("send", 0), ("restore", 31)])
def test_a_mass_delete_is_questioned(pair, answer, left):
    pair[0].add(*(point(20 * n, 900, "Gate") for n in range(30)))
    in_step(*pair)
    pair[1].edit("DELETE FROM Event_Point")
    with refused("would delete 31 features"):
        sync(pair[1])
    sync(pair[1], DELETES=answer)
    in_step(*pair)
    assert len(pair[0].rows("Event_Point")) == left


def test_a_hub_that_has_gone_back_or_is_lost_costs_nothing(pair, tmp_path):
    hub = tmp_path / "hub.firehub"
    shutil.copy(hub, tmp_path / "old")
    pair[0].add(point(700, 700, "Helispot", Label="H-1"))
    in_step(*pair)
    shutil.copy(tmp_path / "old", hub)
    assert "gone back" in pair[1].warnings("sync")
    in_step(*pair)
    hub.unlink()
    with refused("no hub at"):
        sync(pair[0])
    closed = pair[0].run("closeshift", PRODUCTS="trans")
    assert "closed without syncing" in report(closed) and Path(closed["ARCHIVE"]).exists()
    for fire in pair:
        assert sync(fire, HUB=tmp_path / "new.firehub")[2] == 0
    in_step(*pair)
    assert named(join(tmp_path / "new.firehub", tmp_path / "third"), "H-1")


def test_closing_a_shift_syncs_first(pair):
    from support import pdf_text

    pair[1].add(point(700, 700, "Helispot", Label="H-44"))
    sync(pair[1])
    assert "H-44" in pdf_text(pair[0].run("closeshift", PRODUCTS="iap")["FILES"][0])


def test_a_wrong_hub_is_refused_and_nothing_changes(pair, new_fire, tmp_path):
    hub, stranger = tmp_path / "hub.firehub", new_fire(NAME="Oak", LOCAL_ID="7")
    (tmp_path / "notes.txt").write_text("not a hub" * 50)
    with closing(sqlite3.connect(shutil.copy(hub, tmp_path / "newer"))) as newer:
        newer.execute("UPDATE fireline_hub SET format = 99")
        newer.commit()
    before = [path.read_bytes() for path in (hub, stranger.database, pair[0].database)]
    wrong = {
        hub: "another incident: Test CA-BEU-000419", tmp_path / "newer": "format version 99",
        tmp_path / "notes.txt": "as a hub", pair[0].database: "as a hub", tmp_path / "no/hub": "no hub at",
        tmp_path: "no hub at", "ftp://127.0.0.1/hub": "not the address",
    }  # fmt: skip
    stranger.run("validate")
    before[1] = stranger.database.read_bytes()
    for address, said in wrong.items():
        with refused(said):
            sync(stranger, HUB=address)
    assert [path.read_bytes() for path in (hub, stranger.database, pair[0].database)] == before
    assert not query(stranger, "SELECT * FROM Sync_Base")

"""What a new incident learns from its first file."""

import csv
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import Fire, real, refused, run

from fireline.standards import zones
from fireline.standards.naming.parts import STATES
from fireline.toolkit import clock
from fireline.workflows import detect_details

ELK = "infrared/20260817_c0730_Elk_Aircraft3_Shapefiles.zip"


def zone_of(tmp_path, **more):
    made = run("createincident", ROOT=tmp_path, **{"NAME": "Elk", "LOCAL_ID": "1", **more})
    return Fire(made["INCIDENT"]).rows("Incident")[0]["TimeZone"]


def test_the_zone_follows_the_place_and_else_the_unit(tmp_path):
    assert zone_of(tmp_path / "a", UNIT_ID="CA-BEU") == "America/Los_Angeles"
    assert zone_of(tmp_path / "b", UNIT_ID="CABEU", INPUT=real(ELK)) == "America/Denver"
    assert zone_of(tmp_path / "c", UNIT_ID="IDBOF", TIME_ZONE="pacific") == "America/Los_Angeles"
    with refused("America/Boise or America/Los_Angeles"):
        zone_of(tmp_path / "d", UNIT_ID="IDBOF")


@pytest.mark.parametrize(
    ("place", "expected"),
    [
        ((-116.2, 43.6), "Boise"), ((-116.8, 47.7), "Los_Angeles"), ((-116.3, 45.4), "Boise Los_Angeles"),
        ((-121.3, 44.1), "Los_Angeles"), ((-117.2, 43.9), "Los_Angeles Boise"), ((-110.9, 32.2), "Phoenix"),
        ((-103.2, 44.1), "Denver"), ((-96.8, 43.6), "Chicago"), ((-87.0, 30.7), "Chicago"), ((-84.0, 35.9), "New_York"),
        ((-147.7, 64.8), "Anchorage"), ((-114.53, 33.6), "Los_Angeles Phoenix"),
    ],
)  # fmt: skip
def test_a_split_state_is_asked_about_only_near_its_line(place, expected):
    assert {zone.partition("/")[2] for zone in detect_details.possible_zones("", place)} == set(expected.split())


@settings(max_examples=200, derandomize=True, database=None, deadline=None)
@given(st.sampled_from(sorted(STATES.values())), st.none() | st.tuples(st.floats(-180, 180), st.floats(-90, 90)))
def test_every_state_has_a_real_zone(state, place):
    found = zones.possible_zones(state.upper(), place)
    assert 1 <= len(found) <= 2 and all(clock.zone(zone).name == zone for zone in found)


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        (ELK, ["Elk", None, None]),
        ("infrared/20160723_Soberanes_IR.kml", ["Soberanes", None, None]),
        ("colorado-2022/perimeters.geojson", ["Colorado", "CABEU", "000419"]),
        ("palisades-2025/perimeters.geojson", ["PALISADES", "CALFD", "000738"]),
    ],
)
def test_the_form_s_values_come_from_the_file(path, expected):
    (clue,) = detect_details.fires_in(str(real(path)))
    assert [clue.details.get(name) for name in ("IncidentName", "UnitID", "LocalIncidentID")] == expected
    assert len(detect_details.possible_zones("", clue.place)) == 1


@pytest.mark.parametrize("origin", [False, True])
def test_what_wfigs_knows_reaches_the_fire_report(new_fire, origin):
    fire = new_fire(NAME="Colorado", INPUT=real("colorado-2022/perimeters.geojson"), ORIGIN=origin)
    assert len(fire.rows("Event_Point", "Fire Origin")) == origin
    (row,) = csv.DictReader(Path(fire.run("exportfirereport")["OUTPUT"]).read_text("utf-8-sig").splitlines())
    names = ("DiscoveryDate", "PointOfOriginLatitude", "GACC", "PointOfOriginLandOwnerKind")
    assert [row[name] for name in names] == ["2022-01-22T03:17:24Z", "36.389815", "OSCC", "Private"]

"""A large layer is inserted and indexed many rows at once, and must come out as it does row by row."""

import random
import sqlite3
import uuid
from contextlib import closing

import pytest
from osgeo import gdal, ogr
from support import at, counts, point

from fireline.incident import database
from fireline.toolkit import geopackage_writing

ODDITIES = (
    {"IncidentName": "Elsewhere", "UnitID": "ORDEF", "LocalIncidentID": "000007"},
    {"FeatureCategory": "drop point"},
    {"FeatureCategory": None, "Label": "dp 7"},
    {"FeatureCategory": "IR Isolated Heat Source"},
    {"FeatureStatus": "Proposed"},
    {"FeatureAccess": None, "DateCurrent": None},
    {"LatWGS84_DDM": "1 00.0000"},
    {"GeometryID": None},
    {"GeometryID": "{AAAAAAAA-2222-3333-4444-555555555555}"},
    {"Crew": "Engine 4", "Comments": " padded "},
    {"PointDateTime": "soon"},
    {"MapMethod": "gps walked"},
)


def many_points(fire):
    chance = random.Random(1)
    usual = {"FeatureCategory": "Drop Point", "IncidentName": "Test", "FeatureAccess": "Incident"}
    features = []
    for number in range(2600):
        time = f"2022-01-23T{number % 24:02}:{number % 60:02}:00Z"
        own = {"GeometryID": str(uuid.UUID(int=chance.getrandbits(128))), "Label": f"DP-{number}", "DateCurrent": time}
        odd = chance.choice(ODDITIES) if number > 500 and not number % 5 else {}
        features.append(
            point(chance.uniform(0, 2000), chance.uniform(0, 2000), **{**usual, **own, "PointDateTime": time, **odd})
        )
    path = fire.folder.parent / "points.gpkg"
    gdal.VectorTranslate(
        str(path), gdal.OpenEx(str(fire.file(*features)), open_options=["DATE_AS_STRING=YES"])
    ).FlushCache()
    return path


def stored(fire):
    """Without the times at which the import ran."""
    rows = [row for layer in ("Event_Point", "Source_Record") for row in fire.rows(layer)]
    cells = ({**row, "fid": 0, "shape": row["shape"] and row["shape"].ExportToWkt()} for row in rows)
    is_now = lambda name, value: name in ("DateCurrent", "CreateDate", "Stamp") and value and value > "2023"  # noqa: E731
    return sorted(repr({name: "now" if is_now(name, v) else v for name, v in row.items()}) for row in cells)


@pytest.mark.long
@pytest.mark.parametrize("edition", ["gstop", "geoops"])
def test_many_at_once_is_the_same_as_row_by_row(new_fire, monkeypatch, edition):
    at_once, by_row = new_fire(EDITION=edition), new_fire(EDITION=edition)
    path, written, write = many_points(at_once), [], geopackage_writing.insert_many
    monkeypatch.setattr(geopackage_writing, "insert_many", lambda *given: written.append(given[1]) or write(*given))
    results = at_once.run("importdata", INPUT=path)
    monkeypatch.setattr(database, "_MANY_ROWS", 10**9)
    assert counts(results) == counts(by_row.run("importdata", INPUT=path))
    assert (sum(counts(results)), written) == (2600, ["Event_Point", "Source_Record"])
    assert stored(at_once) == stored(by_row)


def test_the_spatial_index_and_undo_hold(square):
    square.add(point(5, 5, "Camp"))
    square.run("importdata", INPUT=many_points(square))
    square.add(point(6, 6, "Camp"))
    with closing(sqlite3.connect(square.database)) as connection:
        assert connection.execute("SELECT rtreecheck('rtree_Event_Point_geom')").fetchone() == ("ok",)
    (west, south), (east, north), source = at(0, 0), at(700, 900), ogr.Open(str(square.database))
    layer, rows = source.GetLayerByName("Event_Point"), square.rows("Event_Point")
    layer.SetSpatialFilterRect(west, south, east, north)
    inside = [
        row["fid"] for row in rows if west <= row["shape"].GetX() <= east and south <= row["shape"].GetY() <= north
    ]
    assert sorted(feature.GetFID() for feature in layer) == inside
    source = None
    square.edit("UPDATE Event_Point SET FeatureAccess = 'Public' WHERE Label = 'DP-77'")
    square.run("undo")
    square.run("undo")
    assert [row["Label"] for row in square.rows("Event_Point")] == [None, "DP-77"]

"""Inputs for the benchmark."""

from __future__ import annotations

import json
import math
import random
import shutil
import uuid
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Callable

import headless
from osgeo import gdal

DATA = headless.ROOT.parent / "shared/data"
PARADISE_ROADS = headless.ROOT.parent / "shared/base-data/paradise/roads_osm.geojson"
CAMP = sorted((DATA / "camp-2018").glob("*.geojson"))
RING = [[-121.7, 39.65], [-121.7, 39.85], [-121.45, 39.85], [-121.7, 39.65]]
CATEGORIES = ("Hot Spot", "Water Source", "Gate", "Pump", "Value at Risk", "Camp", "Safety Zone", "Drop Point")
FAULTS = ({"ContactPhone": None}, {"MapMethod": "Guess"}, {"LatWGS84_DDM": "39 00.0000"}, {"GeometryID": "7"})
Job = Callable[[], object]  # it is timed, unless it returns its own figures by their units


def copy_of(work: Path) -> Path:
    """A fresh copy of the prepared incident, of which no sheet has been drawn."""
    for old in ("copy", "cache/fireline"):
        shutil.rmtree(work / old, ignore_errors=True)
    return next(shutil.copytree(work / "root", work / "copy").iterdir())


def incident(root: Path, name: str = "Camp", unit: str = "CABTU") -> str:
    details = {"NAME": name, "UNIT_ID": unit, "LOCAL_ID": "016737", "TIME_ZONE": "America/Los_Angeles", "YEAR": 2018}
    return headless.run("createincident", ROOT=root, AUTHOR="GISS", **details)["INCIDENT"]


def write(path: Path, features: Sequence[tuple[str, object, Mapping[str, object]]]) -> Path:
    listed = [
        {"type": "Feature", "geometry": {"type": kind, "coordinates": at}, "properties": p} for kind, at, p in features
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": listed}))
    return path


def points(path: Path, count: int) -> Path:
    """All 31 fields, with distinct ids, times and positions, and a fault in one row of a hundred."""
    from fireline.standards.coordinates import format_ddm
    from fireline.standards.editions import DEFAULT

    chance = random.Random(1)
    features = []
    usual: dict[str, object] = {
        field.name: field.domain[0] if field.domain else "text" for field in DEFAULT.layers[0].fields
    }
    usual.update(UnitID="CABTU", IncidentName="Camp", LocalIncidentID="016737", DeleteThis="No", Angle=0.5)
    usual.update(dict.fromkeys(("IRWINID", "ComplexID"), "{75E64DB8-9B75-4A68-BEDD-67CC62658E38}"))
    for i in range(count):
        x = chance.uniform(-121.75, -121.4)
        y = chance.uniform(39.62, 39.88)
        time = f"2018-11-{10 + i // 86400:02}T{i // 3600 % 24:02}:{i // 60 % 60:02}:{i % 60:02}Z"
        row = {**usual, "GeometryID": "{" + str(uuid.UUID(int=chance.getrandbits(128))).upper() + "}"}
        row.update(FeatureCategory=CATEGORIES[i % 8], Label=f"DP-{i}" if i % 8 == 7 else None)
        row.update(
            DateCurrent=time,
            CreateDate=time,
            PointDateTime=time,
            LatWGS84_DDM=format_ddm(y),
            LongWGS84_DDM=format_ddm(x),
        )
        features.append(("Point", [x, y], {**row, **(FAULTS[i // 100 % 4] if i % 100 == 0 else {})}))
    gdal.VectorTranslate(
        str(path), str(write(path.with_suffix(".geojson"), features)), layerName="Event_Point"
    ).FlushCache()
    return path


def _along_the_edge(perimeter: Path, count: int) -> list[list[list[float]]]:
    """Stretches that together hold the first three fifths of the largest ring."""
    shape = json.loads(perimeter.read_text())
    outline = shape["features"][0]["geometry"] if "features" in shape else shape["geometry"]
    parts = outline["coordinates"] if outline["type"] == "MultiPolygon" else [outline["coordinates"]]
    ring = max((part[0] for part in parts), key=len)
    cuts = [round(len(ring) * 0.6 * i / count) for i in range(count + 1)]
    return [ring[start : end + 1] for start, end in zip(cuts, cuts[1:]) if end > start]


def lines(path: Path, count: int, perimeter: Path) -> Path:
    """A tenth of them are built line on the edge. The others lie anywhere."""
    chance = random.Random(2)
    tracks = _along_the_edge(perimeter, count // 10)
    kinds = ("Completed Dozer Line", "Completed Hand Line", "Road as Completed Line", "Proposed Dozer Line")
    categories = [kinds[i // 8 % 3] for i in range(len(tracks))]
    while len(tracks) < count:
        x = chance.uniform(-121.75, -121.4)
        y = chance.uniform(39.62, 39.88)
        way = chance.uniform(0, 6.28)
        tracks.append(
            [[x + 2e-4 * n * math.cos(way + n / 30), y + 2e-4 * n * math.sin(way + n / 30)] for n in range(30)]
        )
        categories.append(kinds[len(tracks) % 4])
    values = ({"FeatureCategory": category, "FeatureAccess": "Cooperators"} for category in categories)
    return write(path, [("LineString", track, own) for track, own in zip(tracks, values)])


def terrain(path: Path) -> Path:
    """The Big Sur elevations moved under the Camp fire, which has none of its own here."""
    gdal.Translate(
        str(path), str(DATA / "colorado-2022/dem.tif"), outputBounds=(585000, 4436000, 658101.6, 4368685.6)
    ).FlushCache()
    return path

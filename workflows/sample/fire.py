"""The sample's fire: five days of perimeters, last night's flight, and what the crews have built."""

from __future__ import annotations

import math
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import NamedTuple

from qgis.core import QgsGeometry

from ...fire.edge import Edge, Stretch
from ...standards.categories import DAILY_PERIMETER
from ...standards.model import Row
from ...toolkit import shapes
from .land import blob, box, line, point, roughened, spot


class Feature(NamedTuple):
    """One of the sample's features, in the plane of `land`."""

    categories: str  # the first that the edition has is used
    shape: QgsGeometry
    label: str = ""
    more: Row | None = None


_PUBLIC = {"FeatureAccess": "Public"}
_GROWTH = (  # for each day, the middle of an ellipse and its half axes, in km
    (0.15, 0.15, 0.3, 0.28),
    (0.5, 0.45, 0.75, 0.65),
    (0.95, 0.75, 1.2, 1.0),
    (1.3, 1.0, 1.55, 1.3),
    (1.6, 1.3, 1.6, 1.35),
)


def perimeters() -> list[QgsGeometry]:
    """Returns the fire of each day, oldest first. The last has two spot fires."""
    burned: list[QgsGeometry] = []
    for day, ellipse in enumerate(_GROWTH):
        ragged = roughened(blob(*ellipse, 0.13, day + 2), 22 + 5 * day, day)
        whole = shapes.parts_by_kind(shapes.union([ragged, *burned[-1:]]))["polygon"]
        burned.append(max(whole, key=QgsGeometry.area).removeInteriorRings().simplify(2))
    for spot_fire in (blob(3.55, 2.45, 0.09, 0.07, 0.3), blob(3.2, 2.85, 0.035, 0.03, 0.3, 2)):
        burned[-1] = burned[-1].combine(spot_fire.simplify(2))
    return burned


def features(now: datetime) -> Iterator[tuple[Feature, datetime]]:
    """Yields each feature, with when it was collected."""
    last = now.replace(minute=0, second=0) - timedelta(hours=2)
    outlines = perimeters()
    for age, outline in enumerate(reversed(outlines)):
        yield (
            Feature(DAILY_PERIMETER, outline, "", {**_PUBLIC, "MapMethod": "Infrared Image"}),
            last - timedelta(days=age),
        )
    yield Feature("Fire Origin", spot(0, 0)), last - timedelta(days=4, hours=7, minutes=25)
    yield from ((feature, last) for feature in _heat(outlines[-1]))
    yield from (
        (feature, last - timedelta(hours=3)) for feature in (*_on_the_edge(outlines[-1]), *_operations(), *_camp())
    )


def _heat(fire: QgsGeometry) -> Iterator[Feature]:
    flown = {"MapMethod": "Infrared Image"}
    yield Feature("IR Heat Perimeter", fire, "", flown)
    yield Feature("IR Intense Heat", fire.intersection(blob(2.7, 2.2, 0.8, 0.5, seed=3)), "", flown)
    yield Feature("IR Scattered Heat", fire.intersection(blob(1.5, 1.5, 0.8, 0.55, seed=5)), "", flown)
    for i in range(14):
        yield Feature(
            "IR Isolated Heat Source", spot(1.1 + 0.9 * math.sin(i * 2.4), 0.45 + 0.4 * math.cos(i * 1.7)), "", flown
        )


def _on_the_edge(fire: QgsGeometry) -> Iterator[Feature]:
    edge = Edge(fire)
    total = edge.ring_length(0)
    _, start = edge.nearest(point(-0.3, -0.3), rings=1)

    def stretch(first: float, last: float) -> list[Stretch]:
        return edge.clockwise(0, (start + first * total) % total, (start + last * total) % total)

    for share, label in ((0, "A"), (0.27, "D"), (0.52, "M"), (0.76, "Z")):
        along = start + share * total
        at = QgsGeometry.fromPointXY(edge.point_at(0, along))
        yield Feature("Division Break", at, label, {"Angle": float(round(edge.outward(0, along, 300)))})
    yield Feature("Contained; Completed Line", shapes.gathered(edge.lines(stretch(0.68, 0.2))), "", _PUBLIC)


def _operations() -> Iterator[Feature]:
    def repair(status: str) -> Row:
        return {
            "RepairStatus": status,
            "MapMethod": "GPS-Walked",
            "StrategicLineType": "Primary" if status == "In Progress" else None,
        }

    yield from (
        Feature(
            "Completed Dozer Line",
            line((-1.15, 1.5), (-0.6, 2.0), (-0.2, 2.55), (0.5, 2.95)),
            "",
            repair("Repair Needed"),
        ),
        Feature(
            "Completed Dozer Line", line((2.95, 0.75), (3.3, 0.62), (3.7, 0.62), (4.0, 0.1)), "", repair("In Progress")
        ),
        Feature(
            "Completed Hand Line",
            line((-1.15, -0.2), (-0.7, -0.55), (0.1, -0.65), (0.9, -0.75)),
            "",
            repair("Completed - Inspected"),
        ),
        Feature("Proposed Dozer Line", line((0.5, 2.95), (1.3, 3.15), (2.2, 3.15), (3.0, 3.0))),
        Feature(
            "Planned Fire Line",
            line((3.0, 3.0), (3.75, 2.75), (3.85, 2.0), (3.8, 1.1)),
            "",
            {"FeatureStatus": "Proposed"},
        ),
        Feature("Escape Route", line((3.62, 1.0), (3.9, 0.85), (4.45, 0.55))),
        Feature("Management Action Point", line((4.6, 2.2), (4.75, 1.5), (4.7, 0.9)), "MAP 1"),
        Feature("Temporary Flight Restriction", spot(1.5, 1.2).buffer(5200, 24), "TFR to 9,500 ft MSL"),
        Feature("Maximum Manageable Area", blob(1.6, 1.9, 4.0, 3.0, 0.04, 3)),
        Feature("Evacuation Area", box(1.85, -1.25, 3.9, 0.55), "Evacuation order", _PUBLIC),
        Feature("Drop Point", spot(-1.2, -0.5), "DP-1"),
        Feature("Drop Point", spot(-1.05, 1.6), "DP-2"),
        Feature("Drop Point", spot(1.3, 3.42), "DP-3"),
        Feature("Drop Point", spot(4.08, 1.5), "DP-4"),
        Feature("Helispot", spot(-0.1, 3.15), "H-1"),
        Feature("Helispot", spot(3.6, 3.3), "H-2"),
        Feature("Safety Zone", spot(4.5, 0.5), "SZ-1"),
        Feature("Lookout", spot(2.5, 3.6)),
        Feature("Dip Site", spot(0.9, -1.77), "River Dip"),
        Feature("Water Source; Draft Site", spot(1.65, -0.9), "Pond"),
        Feature("Spot Fire", spot(3.45, 2.1), "", {"Angle": 20.0}),
        Feature("Value at Risk", spot(4.3, 2.4), "Cabin", {"RepairStatus": "No Repair Needed"}),
        Feature("Staging Area", spot(-1.55, -1.7)),
        Feature("Helibase", spot(-3.9, -2.2), "Example"),
        Feature("Incident Command Post", spot(5.5, -1.9), "Fairground", _PUBLIC),
        Feature("Weight Limit", spot(-1.4, -1.45), "Road 10 bridge: 12 tons"),
        Feature("4WD Only", spot(4.1, 0.65), "Ridge Road"),
        Feature("Road Block", spot(2.02, -1.35), "Sample Loop", _PUBLIC),
        Feature("Evacuation Route", line((2.1, -0.6), (2.05, -1.45), (3.2, -1.3), (4.4, -1.7)), "", _PUBLIC),
        Feature("Contingency Line", line((-1.6, 2.2), (-0.6, 3.9), (1.5, 4.3), (4.2, 3.7)), "Contingency 1"),
        Feature(
            "WFSA Alternative", line((-2.2, -1.2), (-2.5, 2.5), (0.5, 5.0), (5.2, 4.0), (5.3, -0.8)), "Alternative B"
        ),
        Feature("Seeding", blob(0.5, 0.5, 0.35, 0.25, seed=4)),
        Feature("Mulching", blob(2.0, 0.9, 0.4, 0.3, seed=6)),
    )


def _camp() -> Iterator[Feature]:
    rows = (
        "Check-In;Information;Command;Plans;Finance",
        "Parking;Briefing Area;Logistics;Supply;Medical Unit",
        "Fuel;Ground Support;Kitchen;Showers;Sleeping Area",
    )
    for row, names in enumerate(rows):
        for column, name in enumerate(names.split(";")):
            yield Feature(name, spot(5.37 + 0.065 * column, -1.86 - 0.07 * row))

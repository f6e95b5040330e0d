"""Tells our perimeter from a neighbouring fire's by where it lies. A file that holds other fires is *crowded*."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from ...fire.perimeter_history import PerimeterHistory
from ...incident.incident import Incident
from ...standards.categories import OUTLINES
from ...standards.coordinates import kilometres
from ...toolkit import shapes
from .incoming import Incoming

_NAMELESS_CROWDED_KM = 3.0
# From the incident's location while it has no perimeter. That point may be a distant camp.
_FROM_LOCATION_KM = 150.0
_FROM_LOCATION_CROWDED_KM = 25.0
_MOST_CORRECTION_KM = 1e3


class Evidence(Enum):
    """What a row says of whose it is. The value is how many kilometres from our fire that lets it lie."""

    OUR_ID = 1e9
    OUR_NAME = 100.0
    OUR_FILE = 25.0
    NONE = 12.0  # about as far as embers carry
    OTHER_NAME = 0.0

    def reach_km(self, is_crowded: bool) -> float:
        if is_crowded and self in (Evidence.NONE, Evidence.OUR_FILE):
            return _NAMELESS_CROWDED_KM
        return self.value


class Placement(NamedTuple):
    """Which perimeters and infrared lie too far away to be ours."""

    strangers: dict[Incoming, float | None]  # with their kilometres from our fire, if it is known where that is
    outlier_km: float | None = None  # of the farthest shape that is ours only by what it says


class _Outline(NamedTuple):
    """A perimeter, reduced to its convex hull."""

    hull: QgsGeometry
    evidence: Evidence


_Outlines = dict[Incoming, _Outline]


def place(incident: Incident, evidence: dict[Incoming, Evidence], is_crowded: bool, insist: bool) -> Placement:
    """Decides which of these features lie at our fire. `insist` takes a lone fire wherever it is."""
    outlines = {}
    for feature in evidence:
        if feature.category in OUTLINES:
            outlines[feature] = _Outline(_hull_of(feature), evidence[feature])
    if not outlines:
        return Placement({})
    current = PerimeterHistory(incident).current
    fire = _hull([current.shape]) if current else None
    if fire:
        ours = _around(fire, outlines, is_crowded)
    else:
        ours = _ours_without_a_perimeter(incident.location, outlines, is_crowded)
    if insist and not ours:
        ours = _ours_without_a_perimeter(None, outlines, is_crowded)
    return Placement(_strangers(list(evidence), outlines, ours, fire), _outlier_km(ours, fire))


def _kilometres_apart(first: QgsGeometry, second: QgsGeometry) -> float:
    """Measures between two shapes: roughly if they are far apart, and else along the shortest line."""
    roughly = shapes.kilometres_between(first, second)
    if roughly > Evidence.OUR_NAME.value or first.intersects(second):
        return roughly
    start, end = first.shortestLine(second).asPolyline()
    exactly = kilometres(start.x(), start.y(), (end.x(), end.y()))
    return max(roughly, min(exactly, roughly + _MOST_CORRECTION_KM))


def _hull(geometries: list[QgsGeometry]) -> QgsGeometry:
    hulls = [shapes.unwrapped(geometry).convexHull() for geometry in geometries]
    return QgsGeometry.collectGeometry(hulls).convexHull()


def _hull_of(feature: Incoming) -> QgsGeometry:
    return _hull([shapes.shape(feature.shape)])


def _within_reach(ground: QgsGeometry, outlines: _Outlines, is_crowded: bool) -> _Outlines:
    """Returns the outlines that are within reach of the ground, or of one that is."""
    reached: _Outlines = {}
    while True:
        near = {}
        for feature, outline in outlines.items():
            reach = outline.evidence.reach_km(is_crowded)
            if feature not in reached and _kilometres_apart(outline.hull, ground) <= reach:
                near[feature] = outline
        if not near:
            return {feature: outline for feature, outline in outlines.items() if feature in reached}
        reached.update(near)
        ground = _hull([ground, *(outline.hull for outline in near.values())])


def _around(fire: QgsGeometry, outlines: _Outlines, is_crowded: bool) -> _Outlines:
    """Returns the outlines that belong to a fire. If any is out of reach, the file proves to be crowded."""
    ours = _within_reach(fire, outlines, is_crowded)
    if is_crowded or len(ours) == len(outlines):
        return ours
    return _within_reach(fire, outlines, is_crowded=True)


def _ours_without_a_perimeter(location: shapes.Position | None, outlines: _Outlines, is_crowded: bool) -> _Outlines:
    """Starts from the shape that is most surely ours. If nothing tells among several fires, none is."""
    point = QgsGeometry.fromPointXY(QgsPointXY(*location)) if location else None

    def likelihood(outline: _Outline) -> tuple[float, float, float]:
        distance = _kilometres_apart(outline.hull, point) if point else 0.0
        return outline.evidence.value, -distance, outline.hull.area()

    likeliest = max(outlines.values(), key=likelihood)
    ours = _around(likeliest.hull, outlines, is_crowded)
    is_one_fire = len(ours) == len(outlines)
    if likeliest.evidence in (Evidence.OUR_ID, Evidence.OUR_NAME):
        return ours
    if point is None:
        return ours if is_one_fire or likeliest.evidence is Evidence.OUR_FILE else {}
    reach = _FROM_LOCATION_KM if is_one_fire and not is_crowded else _FROM_LOCATION_CROWDED_KM
    return ours if _kilometres_apart(likeliest.hull, point) <= reach else {}


def _outlier_km(ours: _Outlines, fire: QgsGeometry | None) -> float | None:
    """Returns the distance to the farthest of our outlines that would not be ours without its name or id."""
    if not ours:
        return None
    main = fire or max((outline.hull for outline in ours.values()), key=QgsGeometry.area)
    nameless = {feature: _Outline(outline.hull, Evidence.NONE) for feature, outline in ours.items()}
    near = _within_reach(main, nameless, is_crowded=False)
    distances = [_kilometres_apart(outline.hull, main) for feature, outline in ours.items() if feature not in near]
    return max(distances, default=None)


def _strangers(
    features: list[Incoming], outlines: _Outlines, ours: _Outlines, fire: QgsGeometry | None
) -> dict[Incoming, float | None]:
    """Returns the outlines that are not ours, and the heat that lies nearer to one of those than to our fire."""
    other_hulls = [outline.hull for feature, outline in outlines.items() if feature not in ours]
    if not other_hulls:
        return {}
    our_hulls = [outline.hull for outline in ours.values()]
    if fire:
        our_hulls.append(fire)
    if not our_hulls:
        return dict.fromkeys(features)
    ground = _hull(our_hulls)
    strangers: dict[Incoming, float | None] = {}
    for feature in features:
        if feature in ours:
            continue
        hull = outlines[feature].hull if feature in outlines else _hull_of(feature)
        distance = _kilometres_apart(hull, ground)
        if feature in outlines or _has_one_nearer(hull, other_hulls, distance):
            strangers[feature] = distance
    return strangers


def _has_one_nearer(shape: QgsGeometry, others: list[QgsGeometry], distance: float) -> bool:
    return distance > 0 and any(shapes.kilometres_between(shape, other) < distance for other in others)

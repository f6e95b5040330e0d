"""Telling our perimeter from a neighbouring fire's by where it lies."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from ...common.text import tr
from ...fire.perimeter_history import PerimeterHistory
from ...incident.incident import Incident
from ...standards.categories import OUTLINES
from ...standards.coordinates import in_miles, kilometres
from ...toolkit import shapes
from .incoming import Incoming

_AMONG_OTHERS = 3.0  # km, for a nameless shape in a file that holds other fires
_FROM_A_POINT, _FROM_A_POINT_AMONG_OTHERS = 150.0, 25.0  # km; the point may be a distant camp


class Sign(Enum):
    """What a row says of whose it is, and how many kilometres from our fire that lets it lie."""

    OUR_ID = 1e9
    OUR_NAME = 100.0
    OUR_FILE = 25.0
    NONE = 12.0  # about as far as embers carry
    OTHER_NAME = 0.0


class _Shape(NamedTuple):
    hull: QgsGeometry
    sign: Sign


def _apart(one: QgsGeometry, other: QgsGeometry) -> float:
    roughly = shapes.kilometres_between(one, other)
    if roughly > Sign.OUR_NAME.value or one.intersects(other):
        return roughly
    start, end = one.shortestLine(other).asPolyline()
    return max(roughly, min(kilometres(start.x(), start.y(), (end.x(), end.y())), roughly + 1e3))


def _hull(geometries: list[QgsGeometry]) -> QgsGeometry:
    return QgsGeometry.collectGeometry([shapes.unwrapped(g).convexHull() for g in geometries]).convexHull()


def _spread(ground: QgsGeometry, outlines: dict[int, _Shape], is_crowded: bool) -> set[int]:
    """Those within reach of the ground, or of one that is."""
    ours: set[int] = set()

    def reach(sign: Sign) -> float:
        return min(sign.value, _AMONG_OTHERS) if is_crowded and sign in (Sign.NONE, Sign.OUR_FILE) else sign.value

    while near := [i for i, (hull, sign) in outlines.items() if i not in ours and _apart(hull, ground) <= reach(sign)]:
        ours.update(near)
        ground = _hull([ground, *(outlines[index].hull for index in near)])
    return ours


def _ours(fire: QgsGeometry, outlines: dict[int, _Shape], is_crowded: bool) -> set[int]:
    ours = _spread(fire, outlines, is_crowded)
    return ours if is_crowded or len(ours) == len(outlines) else _spread(fire, outlines, True)


def _ours_without_a_perimeter(near: shapes.Position | None, outlines: dict[int, _Shape], is_crowded: bool) -> set[int]:
    """Starts from the shape that is most surely ours. If nothing tells among several fires, none is."""
    point = QgsGeometry.fromPointXY(QgsPointXY(*near)) if near else None

    def likelihood(outline: _Shape) -> tuple[float, float, float]:
        return outline.sign.value, -_apart(outline.hull, point) if point else 0.0, outline.hull.area()

    first = max(outlines.values(), key=likelihood)
    ours = _ours(first.hull, outlines, is_crowded)
    is_one_fire = len(ours) == len(outlines)
    if first.sign in (Sign.OUR_ID, Sign.OUR_NAME) or (point is None and (is_one_fire or first.sign is Sign.OUR_FILE)):
        return ours
    reach = _FROM_A_POINT if is_one_fire and not is_crowded else _FROM_A_POINT_AMONG_OTHERS
    return ours if point and _apart(first.hull, point) <= reach else set()


def strangers(
    incident: Incident, signed: dict[int, tuple[Incoming, Sign]], is_crowded: bool, insist: bool, notes: list[str]
) -> dict[int, str]:
    """Why each perimeter or infrared feature that lies elsewhere is not ours. `insist` takes a lone fire anywhere."""
    outlines = {
        index: _Shape(_hull([shapes.shape(feature.values["geom"])]), sign)
        for index, (feature, sign) in signed.items()
        if feature.values["FeatureCategory"] in OUTLINES
    }
    if not outlines:
        return {}
    current = PerimeterHistory(incident).current
    fire = _hull([current.shape]) if current else None
    ours = (
        _ours(fire, outlines, is_crowded)
        if fire
        else _ours_without_a_perimeter(incident.location, outlines, is_crowded)
    )
    if insist and not ours:
        ours = _ours_without_a_perimeter(None, outlines, is_crowded)
    if ours:
        main = fire or max((outlines[index].hull for index in ours), key=QgsGeometry.area)
        nameless = {index: _Shape(outlines[index].hull, Sign.NONE) for index in ours}
        distant = [_apart(outlines[index].hull, main) for index in ours - _spread(main, nameless, False)]
        if distant:
            text = tr("A shape {distance} miles from the rest of the fire was taken as ours. Check that it is.")
            notes.append(text.format(distance=in_miles(max(distant))))
    others = [outline.hull for index, outline in outlines.items() if index not in ours]
    known = [outlines[index].hull for index in ours] + [fire] * bool(fire)
    ground = _hull(known) if known else None
    reasons = {}
    for index, (feature, _) in signed.items() if others else ():
        shape = outlines[index].hull if index in outlines else _hull([shapes.shape(feature.values["geom"])])
        if ground is None:
            reasons[index] = tr("nothing shows that it is this fire's")
        elif index not in ours and (index in outlines or _is_nearer(shape, others, ground)):
            text = tr("it lies {distance} miles from this fire, and nothing shows that it is ours")
            reasons[index] = text.format(distance=in_miles(_apart(shape, ground)))
    return reasons


def _is_nearer(shape: QgsGeometry, others: list[QgsGeometry], ground: QgsGeometry) -> bool:
    from_ours = _apart(shape, ground)
    return from_ours > 0 and any(shapes.kilometres_between(shape, other) < from_ours for other in others)

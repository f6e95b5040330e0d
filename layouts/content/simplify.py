"""Takes out of shapes the detail that a map's scale cannot show. The shapes are in WGS 84."""

from __future__ import annotations

import math

from qgis.core import QgsGeometry, QgsPointXY

from ...standards.model import Row
from ...toolkit import shapes

# Millimetres on paper.
_LINE_TOLERANCE = 0.05  # how far any line may move
_EDGE_TOLERANCE = 0.2  # how far the fire's edge may move, so that it prints cleanly
_LEAST_SPOT = 1.1  # the width of the smallest spot of fire; a spot of heat may be half that

_DEGREES_A_MILLIMETRE = 1 / 1000 / 111_000  # for each unit of scale
_RING_CORNERS = 8


def derived_row(row: Row, scale: float) -> Row:
    """Simplifies a line or an area of one of Fireline's own layers, such as the progression."""
    shape = shapes.shape(row["geom"]).simplify(2 * _LINE_TOLERANCE * scale * _DEGREES_A_MILLIMETRE)
    if shape.isEmpty():
        return row
    return {**row, "geom": shapes.wkb(shapes.gathered([shape]))}


def feature_shape(stored: bytes, geometry: str, group: str, scale: float) -> bytes:
    """Simplifies one of the incident's lines or areas, so that no spot of fire or heat becomes too small to see."""
    shape = shapes.unwrapped(shapes.shape(stored))
    millimetre = scale * _DEGREES_A_MILLIMETRE
    is_edge = group in ("perimeter", "fireline")
    tolerance = _EDGE_TOLERANCE if is_edge else _LINE_TOLERANCE
    simple = shape.simplify(tolerance * millimetre)
    if simple.isEmpty():
        simple = shape

    parts = shapes.parts_by_kind(simple).get(geometry, [])
    if not parts:
        return stored
    if is_edge:
        parts = [_made_visible(part, millimetre * _LEAST_SPOT) for part in parts]
    elif group == "infrared":
        parts = [_made_visible(part, millimetre * _LEAST_SPOT / 2) for part in parts]
    return shapes.wkb(shapes.gathered(parts))


def _made_visible(part: QgsGeometry, least_width: float) -> QgsGeometry:
    """Turns a spot that would be a speck into a small ring, and leaves out an island that would be one."""
    box = part.boundingBox()
    squeeze = math.cos(math.radians(box.center().y()))  # a degree of longitude, against one of latitude
    is_speck = max(box.width() * squeeze, box.height()) < least_width
    if shapes.kind(part) == "polygon":
        if is_speck:
            return QgsGeometry.fromPolygonXY([_clockwise_ring(box.center(), least_width, squeeze)])
        return part.removeInteriorRings(least_width**2 / 6)
    if is_speck and part.constGet().isClosed():
        return QgsGeometry.fromPolylineXY(_clockwise_ring(box.center(), least_width, squeeze))
    return part


def _clockwise_ring(middle: QgsPointXY, width: float, squeeze: float) -> list[QgsPointXY]:
    ring = []
    for corner in (*range(_RING_CORNERS), 0):
        bearing = math.tau * corner / _RING_CORNERS
        east = math.sin(bearing) * width / 2 / squeeze
        north = math.cos(bearing) * width / 2
        ring.append(QgsPointXY(middle.x() + east, middle.y() + north))
    return ring

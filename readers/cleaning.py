"""Shapes are cleaned once, as they are read, so that later code meets only flat ones with real positions."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsGeometryCollection, QgsPointXY, QgsWkbTypes

from ..common.text import tr
from ..toolkit import shapes
from ..toolkit.geopackage import point_of
from .table import Table

# A reader writes this for a position that is empty or no number, as receivers do before their first fix.
NO_FIX = (0, 0)
LARGEST = 1e9  # no coordinate system reaches it
_NEAR_ZERO = 5  # a shape as small as this may really touch 0, 0
_Type = QgsWkbTypes.Type
_PLAIN_TYPES = (_Type.LineString, _Type.Polygon, _Type.MultiPoint, _Type.MultiLineString, _Type.MultiPolygon)
_LEAST_RING_VERTICES = 4  # three corners, and the first again
_MOST_ROWS_LISTED = 20


def clean(table: Table) -> None:
    """Replaces each shape by what is usable of it, and notes in the table what was lost."""
    wkbs = table.shapes or []
    repaired_ids = []
    for index, wkb in enumerate(wkbs):
        if not wkb:
            continue
        point = point_of(wkb)
        if point and point != NO_FIX and abs(point[0]) + abs(point[1]) < LARGEST:
            continue  # a sound point, which is the usual case, needs no QgsGeometry
        wkbs[index], problem = cleaned(wkb)
        if problem and wkbs[index]:
            repaired_ids.append(str(table.ids[index]))
        elif problem:
            table.unplaced[index] = problem
    if repaired_ids:
        listed = ", ".join(repaired_ids[:_MOST_ROWS_LISTED])
        if len(repaired_ids) > _MOST_ROWS_LISTED:
            listed += " …"
        note = tr("Empty positions, or parts too small to draw, were left out of these rows: {rows}.")
        table.notes.append(note.format(rows=listed))


def cleaned(wkb: bytes) -> tuple[bytes | None, str]:
    """Returns what is usable of a shape, and what was wrong with the rest."""
    shape = shapes.shape(wkb)
    if shape.isNull():
        return None, tr("its shape is of a kind that Fireline does not read")
    usable_parts = []
    problem = ""
    for kind, parts in shapes.parts_by_kind(shape).items():
        for part in parts:
            if not _is_sound(kind, part):
                problem = _problem_with(kind)
                part = _rebuilt(kind, part)
            if part:
                usable_parts.append(part)
    if not usable_parts:
        return None, problem or _problem_with("point")
    if not problem and shape.wkbType() in _PLAIN_TYPES:
        return wkb, problem
    return shapes.wkb(_as_one_shape(usable_parts)), problem


def _problem_with(kind: str) -> str:
    if kind == "line":
        return tr("its line has fewer than two usable positions")
    if kind == "polygon":
        return tr("its area has fewer than three usable positions")
    return tr("its position is empty, or 0, 0")


def _is_sound(kind: str, part: QgsGeometry) -> bool:
    """Tells whether a part can be kept as it is. Its vertices are read only if one of them may be at 0, 0."""
    box = part.boundingBox()
    sides = (box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum())
    if not all(abs(side) < LARGEST for side in sides):
        return False
    if box.contains(QgsPointXY(*NO_FIX)):
        if kind == "point":
            return False
        points = [QgsPointXY(vertex) for vertex in part.vertices()]
        return bool(points) and len(_usable_positions(points)) == len(points) and _rebuilt(kind, part) is not None
    if kind == "polygon":
        polygon = part.constGet()
        if any(polygon.vertexCount(0, ring) < _LEAST_RING_VERTICES for ring in range(polygon.ringCount())):
            return False
    return kind == "point" or 0 < part.length() < float("inf")


def _usable_positions(points: list[QgsPointXY]) -> list[shapes.Position]:
    positions = [(point.x(), point.y()) for point in points if abs(point.x()) + abs(point.y()) < LARGEST]
    if all(abs(x) + abs(y) < _NEAR_ZERO for x, y in positions):
        return positions
    return [position for position in positions if position != NO_FIX]


def _rebuilt(kind: str, part: QgsGeometry) -> QgsGeometry | None:
    """Makes a line or an area again from its usable positions. Returns None if too few are left."""
    if kind == "line":
        return _rebuilt_line(part)
    if kind == "polygon":
        return _rebuilt_polygon(part)
    return None


def _rebuilt_line(line: QgsGeometry) -> QgsGeometry | None:
    positions = _usable_positions(line.asPolyline())
    if len(set(positions)) < 2:
        return None
    return QgsGeometry.fromPolylineXY([QgsPointXY(*position) for position in positions])


def _rebuilt_polygon(polygon: QgsGeometry) -> QgsGeometry | None:
    rings = [_usable_positions(ring) for ring in polygon.asPolygon()]
    if not rings or len(set(rings[0])) < 3:
        return None
    closed_rings = []
    for ring in rings:
        if len(set(ring)) < 3:
            continue
        if ring[0] != ring[-1]:
            ring.append(ring[0])
        closed_rings.append([QgsPointXY(*position) for position in ring])
    return QgsGeometry.fromPolygonXY(closed_rings)


def _as_one_shape(parts: list[QgsGeometry]) -> QgsGeometry:
    if len(parts) == 1:
        return parts[0]
    if len(set(map(shapes.kind, parts))) == 1:
        return shapes.gathered(parts)
    mixed = QgsGeometryCollection()
    for part in parts:
        mixed.addGeometry(part.constGet().clone())
    return QgsGeometry(mixed)

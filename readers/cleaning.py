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
_PLAIN = (_Type.LineString, _Type.Polygon, _Type.MultiPoint, _Type.MultiLineString, _Type.MultiPolygon)
_LEAST_RING = 4


def clean(table: Table) -> None:
    stored, mended = table.shapes or [], []
    for index, wkb in enumerate(stored):
        at = point_of(wkb)
        if not wkb or (at and at != NO_FIX and abs(at[0]) + abs(at[1]) < LARGEST):
            continue
        stored[index], lost = cleaned(wkb)
        if lost and stored[index]:
            mended.append(str(table.ids[index]))
        elif lost:
            table.unplaced[index] = lost
    if mended:
        note = tr("Empty positions, or parts too small to draw, were left out of these rows: {rows}.")
        table.notes.append(note.format(rows=", ".join(mended[:20]) + " …" * (len(mended) > 20)))


def cleaned(wkb: bytes) -> tuple[bytes | None, str]:
    """What is usable of a shape, and what was wrong with the rest."""
    whole = shapes.shape(wkb)
    if whole.isNull():
        return None, tr("its shape is of a kind that Fireline does not read")
    kept, lost = [], ""
    for kind, parts in shapes.parts_by_kind(whole).items():
        for part in parts:
            if not _is_sound(kind, part):
                lost, part = _why(kind), _rebuilt(kind, part)
            kept += [part] if part else []
    if not kept:
        return None, lost or _why("point")
    return wkb if not lost and whole.wkbType() in _PLAIN else shapes.wkb(_together(kept)), lost


def _why(kind: str) -> str:
    return {
        "line": tr("its line has fewer than two usable positions"),
        "polygon": tr("its area has fewer than three usable positions"),
    }.get(kind) or tr("its position is empty, or 0, 0")


def _is_sound(kind: str, part: QgsGeometry) -> bool:
    box, inner = part.boundingBox(), part.constGet()
    is_in_reach = all(abs(side) < LARGEST for side in (box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()))
    if not is_in_reach or box.contains(QgsPointXY(*NO_FIX)):
        points = [QgsPointXY(vertex) for vertex in part.vertices()] if is_in_reach and kind != "point" else []
        return bool(points) and len(_usable(points)) == len(points) and _rebuilt(kind, part) is not None
    if kind == "polygon" and any(inner.vertexCount(0, ring) < _LEAST_RING for ring in range(inner.ringCount())):
        return False
    return kind == "point" or 0 < part.length() < float("inf")


def _usable(points: list[QgsPointXY]) -> list[tuple[float, float]]:
    real = [(p.x(), p.y()) for p in points if abs(p.x()) + abs(p.y()) < LARGEST]
    is_local = all(abs(x) + abs(y) < _NEAR_ZERO for x, y in real)
    return real if is_local else [position for position in real if position != NO_FIX]


def _rebuilt(kind: str, part: QgsGeometry) -> QgsGeometry | None:
    if kind == "line":
        run = _usable(part.asPolyline())
        return QgsGeometry.fromPolylineXY([QgsPointXY(*at) for at in run]) if len(set(run)) > 1 else None
    rings = [_usable(ring) for ring in part.asPolygon()] if kind == "polygon" else []
    if not rings or len(set(rings[0])) < 3:
        return None
    closed = (ring + ring[:1] * (ring[0] != ring[-1]) for ring in rings if len(set(ring)) > 2)
    return QgsGeometry.fromPolygonXY([[QgsPointXY(*at) for at in ring] for ring in closed])


def _together(parts: list[QgsGeometry]) -> QgsGeometry:
    if len(parts) == 1:
        return parts[0]
    if len(set(map(shapes.kind, parts))) == 1:
        return shapes.gathered(parts)
    mixed = QgsGeometryCollection()
    for part in parts:
        mixed.addGeometry(part.constGet().clone())
    return QgsGeometry(mixed)

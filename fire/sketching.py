"""Works out what a sketched line or two clicks do to a shape. All shapes here are in metres."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from ..common.errors import FirelineError
from ..common.text import tr
from ..toolkit import shapes

_OVERCUT = 0.01  # ground that is removed is widened by this, so that it leaves no sliver
_SHORTEST_STRETCH = 1
_SHORTEST_REST = 20.0  # of a planned line; a shorter end goes with the stretch


class Reshaped(NamedTuple):
    """The ground that a sketched line adds to the fire, and the ground that it takes away."""

    added: QgsGeometry
    removed: QgsGeometry


def reshaped(fire: QgsGeometry, line: QgsGeometry) -> Reshaped:
    """The line becomes the edge, between its first and last crossing, of the largest piece that it crosses twice."""
    for piece in sorted(shapes.parts_by_kind(fire)["polygon"], key=lambda part: -part.area()):
        filled = piece.removeInteriorRings()
        edge = shapes.boundary(filled)
        if shapes.part_count(edge.intersection(line)) < 2:
            continue
        faces = QgsGeometry.polygonize([QgsGeometry.unaryUnion([edge, line])])
        inside = []
        outside = []
        for face in shapes.parts_by_kind(faces)["polygon"]:
            if filled.contains(face.pointOnSurface()):
                inside.append(face)
            else:
                outside.append(face)
        cut_off = sorted(inside, key=QgsGeometry.area)[:-1]  # the largest face is the fire
        removed = shapes.union(face.buffer(_OVERCUT, 1) for face in cut_off)
        return Reshaped(added=shapes.union(outside), removed=removed)
    raise FirelineError(
        tr("The line does not cross the fire's edge twice."),
        tr("To add ground, start and end inside the fire. To take some away, start and end outside it."),
    )


def gap_to(shape: QgsGeometry, first: QgsPointXY, second: QgsPointXY) -> float:
    """Returns how far the further of two clicks is from the part of the line that they are nearest."""
    clicks = [QgsGeometry.fromPointXY(first), QgsGeometry.fromPointXY(second)]
    return _gap(_nearest_part(shape, clicks), clicks)


def cut_out(shape: QgsGeometry, first: QgsPointXY, second: QgsPointXY) -> tuple[QgsGeometry, list[QgsGeometry]]:
    """Returns the stretch of a line between two clicks, and what is left of the line."""
    clicks = [QgsGeometry.fromPointXY(first), QgsGeometry.fromPointXY(second)]
    part = _nearest_part(shape, clicks)
    start, end = sorted(map(part.lineLocatePoint, clicks))
    if end - start < _SHORTEST_STRETCH:
        raise FirelineError(
            tr("The two points are at one place on the line."), tr("Click the two ends of the stretch.")
        )
    metres = part.length()
    rest = []
    if start > _SHORTEST_REST:
        rest.append(_substring(part, 0, start))
    else:
        start = 0
    if end < metres - _SHORTEST_REST:
        rest.append(_substring(part, end, metres))
    else:
        end = metres
    other_parts = [line for line in _single_lines(shape) if not line.equals(part)]
    return _substring(part, start, end), rest + other_parts


def _single_lines(shape: QgsGeometry) -> list[QgsGeometry]:
    joined = shape.mergeLines() if shape.isMultipart() else shape
    return shapes.parts_by_kind(joined).get("line", [])


def _gap(line: QgsGeometry, clicks: list[QgsGeometry]) -> float:
    return max(map(line.distance, clicks))


def _nearest_part(shape: QgsGeometry, clicks: list[QgsGeometry]) -> QgsGeometry:
    return min(_single_lines(shape), key=lambda part: _gap(part, clicks))


def _substring(line: QgsGeometry, start: float, end: float) -> QgsGeometry:
    return QgsGeometry(line.constGet().curveSubstring(start, end))

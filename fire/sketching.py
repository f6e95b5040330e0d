"""What a sketched line or two clicks do to a shape. All shapes here are in metres."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from ..common.errors import FirelineError
from ..common.text import tr
from ..toolkit import shapes

_TOUCH = 0.01
_LEAST_REST = 20.0  # of a planned line; a shorter end goes with the stretch


class Reshaped(NamedTuple):
    added: QgsGeometry
    removed: QgsGeometry


def reshaped(fire: QgsGeometry, line: QgsGeometry) -> Reshaped:
    """The line becomes the edge, between its first and last crossing, of the largest piece that it crosses twice."""
    for piece in sorted(shapes.parts_by_kind(fire)["polygon"], key=lambda part: -part.area()):
        filled = piece.removeInteriorRings()
        edge = shapes.boundary(filled)
        if shapes.part_count(edge.intersection(line)) < 2:
            continue
        faces = shapes.parts_by_kind(QgsGeometry.polygonize([QgsGeometry.unaryUnion([edge, line])]))["polygon"]
        are_inside = [filled.contains(face.pointOnSurface()) for face in faces]
        inside = sorted((face for face, is_in in zip(faces, are_inside) if is_in), key=QgsGeometry.area)
        outside = [face for face, is_in in zip(faces, are_inside) if not is_in]
        return Reshaped(shapes.union(outside), shapes.union(face.buffer(_TOUCH, 1) for face in inside[:-1]))
    raise FirelineError(
        tr("The line does not cross the fire's edge twice."),
        tr("To add ground, start and end inside the fire. To take some away, start and end outside it."),
    )


def _single_lines(shape: QgsGeometry) -> list[QgsGeometry]:
    return shapes.parts_by_kind(shape.mergeLines() if shape.isMultipart() else shape).get("line", [])


def _part_at(shape: QgsGeometry, ends: list[QgsGeometry]) -> QgsGeometry:
    return min(_single_lines(shape), key=lambda part: max(map(part.distance, ends)))


def gap_to(shape: QgsGeometry, one: QgsPointXY, other: QgsPointXY) -> float:
    """How far the further of two places is from the part of the line that they are nearest."""
    ends = [QgsGeometry.fromPointXY(at) for at in (one, other)]
    return max(map(_part_at(shape, ends).distance, ends))


def cut_out(shape: QgsGeometry, one: QgsPointXY, other: QgsPointXY) -> tuple[QgsGeometry, list[QgsGeometry]]:
    """The stretch of a line between two places, and what is left of the line."""
    ends = [QgsGeometry.fromPointXY(at) for at in (one, other)]
    part = _part_at(shape, ends)
    (start, end), whole = sorted(map(part.lineLocatePoint, ends)), part.length()
    if end - start < 1:
        raise FirelineError(
            tr("The two points are at one place on the line."), tr("Click the two ends of the stretch.")
        )
    start, end = start if start > _LEAST_REST else 0, end if end < whole - _LEAST_REST else whole

    def between(first: float, last: float) -> QgsGeometry:
        return QgsGeometry(part.constGet().curveSubstring(first, last))

    rest = [between(first, last) for first, last in ((0, start), (end, whole)) if last > first]
    return between(start, end), rest + [one for one in _single_lines(shape) if not one.equals(part)]

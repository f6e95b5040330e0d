"""Finds places on the fire's edge where the name of a division or a branch has room."""

from __future__ import annotations

import math
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from .edge import MAIN_RING, Edge

_STEPS = range(-3, 4)  # the places that are tried, either side of the ideal one
_STEP = 0.06  # of the edge that one name stands for
_STEP_PENALTY = 0.02  # against a score of 1 for ground that is wholly open


class Anchor(NamedTuple):
    """A place on the edge for a name, with the bearing from it straight out of the fire."""

    point: QgsPointXY
    bearing: float


def find_anchors(edge: Edge, start: float, metres: float, spacing: float, position: float) -> list[Anchor]:
    """Returns an anchor for about every `spacing` metres of a stretch of the main ring, and at least one.

    Each is near `position`, a share of its own part of the stretch, where the ground outside the fire is most open.
    """
    ring = QgsGeometry.fromPolylineXY(edge.rings[MAIN_RING])
    box = ring.boundingBox()
    reach = min(max(box.width(), box.height()) / 12, spacing / 6)  # about how far from the edge a name stands
    outline = ring.simplify(reach / 20)
    count = max(1, round(metres / spacing))
    anchors = []
    for number in range(count):
        scores = []
        options = []
        for step in _STEPS:
            along = start + metres * (number + position + step * _STEP) / count
            anchor = Anchor(edge.point_at(MAIN_RING, along), edge.outward(MAIN_RING, along, reach))
            room = _room_at(anchor.point.project(reach, anchor.bearing), edge, outline)
            options.append(anchor)
            scores.append(room / reach - abs(step) * _STEP_PENALTY)
        anchors.append(options[scores.index(max(scores))])
    return anchors


def _room_at(point: QgsPointXY, edge: Edge, outline: QgsGeometry) -> float:
    """Returns the metres from the point to the fire's outline, which are negative inside the fire."""
    squared, *_ = outline.closestSegmentWithContext(point)
    distance = math.sqrt(squared)
    return -distance if edge.contains(point) else distance

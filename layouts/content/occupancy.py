"""Where on the ground something is drawn, so that furniture and labels can keep off it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPainterPath, QPen

from ...toolkit import shapes
from ..model.sheet import View

_MOST_CELLS = 700  # along a side


@dataclass(frozen=True)
class Marks:
    points: np.ndarray
    lines: Sequence[QPainterPath] = ()
    areas: Sequence[QPainterPath] = ()

    @cached_property
    def _boxes(self) -> np.ndarray:
        return np.array([line.controlPointRect().getRect() for line in self.lines]).reshape(-1, 4)

    def lines_near(self, view: View, reach: float) -> list[QPainterPath]:
        """Those that may come within `reach` millimetres of the view."""
        west, south, east, north = view.bounds
        seen = np.array([west, south, east - west, north - south])
        return [self.lines[index] for index in np.flatnonzero(overlapping(self._boxes, seen, reach * view.step))]


def path_of(shape: QgsGeometry, tolerance: float) -> QPainterPath:
    path = QPainterPath()
    for parts in shapes.parts_by_kind(shape.simplify(tolerance)).values():
        for part in parts:
            path.addPath(part.constGet().asQPainterPath())
    return path


class Occupancy:
    """A coarse picture of the marks in a view, and `beyond` millimetres round it. Sizes are on paper."""

    def __init__(self, marks: Marks, view: View, dot: float, stroke: float, beyond: float = 0.0) -> None:
        west, _, _, north = view.bounds
        wide, high = view.box.width + 2 * beyond, view.box.height + 2 * beyond
        millimetres = max(0.7, max(wide, high) / _MOST_CELLS)
        self._cell = millimetres * view.step
        self._corner = np.array([west - beyond * view.step, north + beyond * view.step])
        image = QImage(
            4 * int(wide / millimetres / 4 + 1), int(high / millimetres + 1), QImage.Format.Format_Grayscale8
        )
        image.fill(0)
        painter, white = QPainter(image), QColor("white")
        painter.scale(1 / self._cell, -1 / self._cell)
        painter.translate(*-self._corner)
        for area in marks.areas:
            painter.fillPath(area, white)
        _stroke(painter, marks.lines_near(view, beyond + stroke + 4 * millimetres), QPen(white, stroke * view.step))
        painter.setPen(QPen(white, 2 * dot * view.step, cap=Qt.PenCapStyle.RoundCap))
        for x, y in marks.points[view.holds(marks.points, -beyond - dot)].tolist():
            painter.drawPoint(QPointF(x, y))
        painter.end()
        cells = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8).reshape(image.height(), -1)
        self._sums = np.pad((cells > 0).cumsum(0, np.int32).cumsum(1, np.int32), ((1, 0), (1, 0)))

    def share(self, view: View, boxes: np.ndarray) -> np.ndarray:
        """How much of each box on the paper is inked, from 0 to 1. A row is its x, y, width and height."""
        corners = view.on_ground(boxes[:, :2]), view.on_ground(boxes[:, :2] + boxes[:, 2:])
        first, last = ((corner - self._corner) / (self._cell, -self._cell) for corner in corners)
        limit = np.array(self._sums.shape[::-1]) - 1
        (left, top), (right, bottom) = (
            np.minimum(np.maximum(at, 0), limit).astype(int).T for at in (first, np.ceil(last))
        )
        sums = self._sums
        inked = sums[bottom, right] - sums[top, right] - sums[bottom, left] + sums[top, left]
        return inked / np.maximum((right - left) * (bottom - top), 1)


def _stroke(painter: QPainter, lines: Iterable[QPainterPath], pen: QPen) -> None:
    pen.setJoinStyle(Qt.PenJoinStyle.BevelJoin)
    painter.setPen(pen)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for line in lines:
        painter.drawPath(line)


def overlapping(boxes: np.ndarray, others: np.ndarray, gap: float = 0.0) -> np.ndarray:
    """For each of `boxes`, how many of `others` it comes within `gap` of."""
    if not len(others):
        return np.zeros(len(boxes), int)
    (left, top, across, down), (x, y, width, height) = boxes.T[:, :, None], others.reshape(-1, 4).T
    meet = (left < x + (width + gap)) & (x < left + (across + gap))
    meet &= (top < y + (height + gap)) & (y < top + (down + gap))
    return meet.sum(axis=1)

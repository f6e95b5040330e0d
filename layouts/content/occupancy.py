"""Where on the ground something is drawn, so that layout items and labels can keep off it.

An array of boxes has a row for each: its x, y, width and height.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPainterPath, QPen

from ...toolkit import shapes
from ...toolkit.compat import as_list
from ..model.sheet import View

_MOST_CELLS = 700  # along a side of the picture
_SMALLEST_CELL = 0.7  # millimetres


@dataclass(frozen=True)
class Marks:
    """Some points, lines and filled areas on the ground, ready to be painted."""

    points: np.ndarray
    lines: Sequence[QPainterPath] = ()
    areas: Sequence[QPainterPath] = ()

    @cached_property
    def _line_boxes(self) -> np.ndarray:
        return np.array([line.controlPointRect().getRect() for line in self.lines]).reshape(-1, 4)

    def lines_near(self, view: View, reach: float) -> list[QPainterPath]:
        """Returns the lines that may come within `reach` millimetres of the view."""
        west, south, east, north = view.bounds
        window = np.array([west, south, east - west, north - south])
        overlaps = count_overlaps(self._line_boxes, window, reach * view.step)
        return [self.lines[index] for index in as_list(np.flatnonzero(overlaps))]


def path_of(shape: QgsGeometry, tolerance: float) -> QPainterPath:
    """Returns the shape, simplified, as a path that Qt can paint."""
    path = QPainterPath()
    for parts in shapes.parts_by_kind(shape.simplify(tolerance)).values():
        for part in parts:
            path.addPath(part.constGet().asQPainterPath())
    return path


class Occupancy:
    """A coarse picture of the marks in a view, which says quickly how much of any box they cover."""

    def __init__(
        self, marks: Marks, view: View, *, dot_radius: float = 0.0, line_width: float = 0.0, margin: float = 0.0
    ) -> None:
        """Paints the view and a margin round it. Sizes are in millimetres on the paper."""
        west, _, _, north = view.bounds
        width = view.box.width + 2 * margin
        height = view.box.height + 2 * margin
        cell_on_paper = max(_SMALLEST_CELL, max(width, height) / _MOST_CELLS)
        self._cell = cell_on_paper * view.step  # its side on the ground
        self._northwest = np.array([west - margin * view.step, north + margin * view.step])

        columns = 4 * int(width / cell_on_paper / 4 + 1)  # a multiple of four, so that Qt pads no row
        rows = int(height / cell_on_paper + 1)
        image = QImage(columns, rows, QImage.Format.Format_Grayscale8)
        image.fill(0)

        white = QColor("white")
        painter = QPainter(image)
        painter.scale(1 / self._cell, -1 / self._cell)
        painter.translate(*-self._northwest)
        for area in marks.areas:
            painter.fillPath(area, white)
        lines = marks.lines_near(view, margin + line_width + 4 * cell_on_paper)
        _paint_lines(painter, lines, QPen(white, line_width * view.step))
        points = marks.points[view.holds(marks.points, -margin - dot_radius)]
        _paint_dots(painter, points, QPen(white, 2 * dot_radius * view.step, cap=Qt.PenCapStyle.RoundCap))
        painter.end()
        self._sums = _summed_areas(image)

    def share(self, view: View, boxes: np.ndarray) -> np.ndarray:
        """Returns how much of each box on the paper the marks cover, from 0 to 1."""
        top_left = boxes[:, :2]
        bottom_right = top_left + boxes[:, 2:]
        left, top = self._clamped(self._in_cells(view, top_left))
        right, bottom = self._clamped(np.ceil(self._in_cells(view, bottom_right)))
        sums = self._sums
        covered = sums[bottom, right] - sums[top, right] - sums[bottom, left] + sums[top, left]
        return covered / np.maximum((right - left) * (bottom - top), 1)

    def _in_cells(self, view: View, places: np.ndarray) -> np.ndarray:
        """Converts places on the paper to columns and rows of the picture."""
        return (view.on_ground(places) - self._northwest) / (self._cell, -self._cell)

    def _clamped(self, cells: np.ndarray) -> np.ndarray:
        """Returns the columns, and the rows, as whole numbers that lie in the picture."""
        rows, columns = self._sums.shape
        return np.minimum(np.maximum(cells, 0), (columns - 1, rows - 1)).astype(int).T


def _paint_lines(painter: QPainter, lines: Iterable[QPainterPath], pen: QPen) -> None:
    pen.setJoinStyle(Qt.PenJoinStyle.BevelJoin)
    painter.setPen(pen)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for line in lines:
        painter.drawPath(line)


def _paint_dots(painter: QPainter, points: np.ndarray, pen: QPen) -> None:
    painter.setPen(pen)
    for x, y in as_list(points):
        painter.drawPoint(QPointF(x, y))


def _summed_areas(image: QImage) -> np.ndarray:
    """Counts, for each corner of a cell, the painted cells above and to the left. Four counts give that of any box."""
    pixels = image.constBits().asstring(image.sizeInBytes())
    is_painted = np.frombuffer(pixels, np.uint8).reshape(image.height(), -1) > 0
    sums = is_painted.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32)
    return np.pad(sums, ((1, 0), (1, 0)))


def count_overlaps(boxes: np.ndarray, others: np.ndarray, gap: float = 0.0) -> np.ndarray:
    """Counts, for each of `boxes`, how many of `others` it comes within `gap` of."""
    if not len(others):
        return np.zeros(len(boxes), int)
    # Columns against rows, so that each box is compared with each of the others.
    x, y, width, height = boxes.T[:, :, None]
    other_x, other_y, other_width, other_height = others.reshape(-1, 4).T
    meet = (x < other_x + (other_width + gap)) & (other_x < x + (width + gap))
    meet &= (y < other_y + (other_height + gap)) & (other_y < y + (height + gap))
    return meet.sum(axis=1)

"""Divisions and branches, worked out from the breaks.

A break's Label names the one clockwise of it. One that no break names takes the name of the label point beside it.
"""

from __future__ import annotations

import math
import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from ..common.text import as_text, fold, tr
from ..standards.categories import ASSIGNMENTS
from ..standards.model import Row
from ..toolkit import shapes
from .edge import MAIN_RING, Edge, Stretch, length
from .name_anchors import find_anchors

_HIGHER_BREAKS = {"Division Break": ("Branch Break", "Zone Break"), "Branch Break": ("Zone Break",)}
_LABEL_POINTS = {"Division Break": "Division Label", "Branch Break": "Branch Label"}
# How far along its stretch a name stands. They differ, so that a branch of one division shows both names.
_NAME_POSITIONS = {"Division Break": 0.5, "Branch Break": 0.4}
_PREFIX = re.compile(r"^(?:div(?:ision)?|br(?:anch)?)\b[\s.\-]*(?:break\b\s*)?", re.I)

# In metres:
_ONE_BREAK = 100.0  # breaks of different ranks that are this close mark one place
_DETAIL = 5  # bends that are smaller than this make no difference to a name or a share
_LONGEST_STEP = 250  # along a line that is being shared out
_SHORTEST_STEP = 0.2
_VERTEX_SPACING = 30  # of the line that a name is written along


class Assignment(NamedTuple):
    """One division or branch."""

    name: str  # blank where nothing names it
    start: float  # metres along the main ring
    length: float


class _Mark(NamedTuple):
    """A break or a label point, with the metres along the main ring of the nearest place to it."""

    along: float
    row: Row

    @property
    def category(self) -> str:
        return self.row["FeatureCategory"]


class _Sample(NamedTuple):
    """A point of a line, with the index of the assignment that it is nearest to."""

    point: QgsPointXY
    assignment: int


class Assignments:
    """The stretches of the main fire's edge between breaks of one category. `points` are the rows in DIVIDING."""

    def __init__(self, edge: Edge, plane: shapes.Plane, points: list[Row], category: str) -> None:
        self.edge = edge
        self.prefix = ASSIGNMENTS[category]
        self._category = category
        marks = self._marks_of(points, plane)
        breaks = [mark for mark in marks if mark.category == category]
        labels = [mark for mark in marks if mark.category == _LABEL_POINTS[category]]
        if breaks or labels:
            breaks += self._higher_breaks(marks, breaks)
        breaks.sort(key=lambda mark: (mark.along, _names_on(mark.row)))
        self._breaks = [mark.row for mark in breaks]  # each begins the item of the same index
        self.items = self._between_breaks(breaks)
        self._starts = [item.start for item in self.items]
        self._label_names = self._names_on_labels(labels)
        for index, names in self._label_names.items():
            if len(names) == 1:
                self.items[index] = self.items[index]._replace(name=names[0])

    def _marks_of(self, points: list[Row], plane: shapes.Plane) -> list[_Mark]:
        marks = []
        for row in points:
            position = shapes.position(row["geom"])
            if position:
                marks.append(_Mark(self.along(plane.point(position)), row))
        return marks

    def _higher_breaks(self, marks: list[_Mark], breaks: list[_Mark]) -> list[_Mark]:
        """A zone's end also ends a branch, and a branch's end a division. Returns those that have no break of ours."""
        higher: list[_Mark] = []
        for category in _HIGHER_BREAKS[self._category]:
            for mark in sorted(marks, key=lambda mark: mark.along):
                if mark.category == category and all(self._are_apart(mark, other) for other in breaks + higher):
                    higher.append(mark)
        return higher

    def _are_apart(self, first: _Mark, second: _Mark) -> bool:
        return length(self.edge.between(MAIN_RING, first.along, second.along)) > _ONE_BREAK

    def _between_breaks(self, breaks: list[_Mark]) -> list[Assignment]:
        ring_length = self.edge.ring_length(MAIN_RING)
        items = []
        for start, end in zip(breaks, breaks[1:] + breaks[:1]):
            name = _name_between(self._own_names(start), self._own_names(end))
            metres = ring_length if len(breaks) == 1 else (end.along - start.along) % ring_length
            items.append(Assignment(name, start.along, metres))
        return items

    def _own_names(self, mark: _Mark) -> list[str]:
        """A higher break's Label names something else."""
        return _names_on(mark.row) if mark.category == self._category else []

    def _names_on_labels(self, labels: list[_Mark]) -> dict[int, list[str]]:
        """Returns the names that label points offer to each stretch that no break names."""
        if not self.items:
            return {}
        offered: dict[int, list[str]] = {}
        on_breaks = {fold(item.name) for item in self.items}
        for along, row in labels:
            index = self._index_along(along)
            name = _PREFIX.sub("", " ".join(as_text(row["Label"]).split()))
            # A label may have been dragged past the end of the stretch that a break gives its name to.
            if not name or self.items[index].name or fold(name) in on_breaks:
                continue
            names = offered.setdefault(index, [])
            if fold(name) not in map(fold, names):
                names.append(name)
        return offered

    def along(self, point: QgsPointXY) -> float:
        """Returns the metres along the main ring of the nearest place to the point."""
        return self.edge.nearest(point, rings=1).along

    def title(self, index: int) -> str:
        name = self.items[index].name or f"(unnamed {index + 1})"
        return f"{self.prefix} {name}"

    def index_at(self, point: QgsPointXY) -> int:
        """Returns the index of the assignment that is nearest to the point."""
        return self._index_along(self.along(point))

    def _index_along(self, along: float) -> int:
        return (bisect_right(self._starts, along) - 1) % len(self.items)

    def stretches(self, index: int) -> list[Stretch]:
        """Returns an assignment's part of the main edge, and the spot fires nearest to that."""
        item = self.items[index]
        ring_length = self.edge.ring_length(MAIN_RING)
        if item.length >= ring_length:
            main = [self.edge.whole_ring(MAIN_RING)]
        else:
            main = self.edge.clockwise(MAIN_RING, item.start, (item.start + item.length) % ring_length)
        return main + self._spots.get(index, [])

    @cached_property
    def _spots(self) -> dict[int, list[Stretch]]:
        spots: dict[int, list[Stretch]] = {}
        for spot in self.edge.whole[1:]:
            first_vertex = self.edge.rings[spot.ring][0]
            spots.setdefault(self.index_at(first_vertex), []).append(spot)
        return spots

    def faults(self, placed_names: Collection[str]) -> Iterator[tuple[Row, str]]:
        """Yields each break whose name repeats, is on no stretch, or is missing, with the problem.

        `placed_names` are those on label points.
        """
        on_the_map = Counter(fold(item.name) for item in self.items if item.name and item.length > self.edge.tolerance)
        for index, (item, row) in enumerate(zip(self.items, self._breaks)):
            if on_the_map[fold(item.name)] > 1:
                yield row, tr("{name} is on more than one stretch of the edge.").format(name=self.title(index))
            elif len(self._label_names.get(index, [])) > 1:
                text = tr("The stretch clockwise of this break has more than one label: {names}.")
                yield row, text.format(names=", ".join(sorted(self._label_names[index])))
            elif not item.name and on_the_map:
                yield row, self._how_to_name(row)

        accounted_for = {*on_the_map, *_folded_names(placed_names)}
        for row in self._breaks:
            if row["FeatureCategory"] != self._category:
                continue
            for name in _names_on(row):
                if fold(name) not in accounted_for:
                    accounted_for.add(fold(name))
                    text = tr("{name} is named on a break, but is on no stretch of the edge.")
                    yield row, text.format(name=f"{self.prefix} {name}")

    def _how_to_name(self, start: Row) -> str:
        """`start` is the break at which a stretch without a name begins."""
        kind = self._category.removesuffix(" Break")
        if start["FeatureCategory"] == self._category:
            return tr("The {kind} clockwise of it has no name. Open its form and type one in Label.").format(kind=kind)
        text = tr(
            "It also begins a {kind}, which has no name. Add a {kind} Break here or, in GeoOps, a {kind} Label beside "
            "that stretch."
        )
        return text.format(kind=kind)

    def shares(self, line: QgsGeometry) -> dict[int, float]:
        """Returns the fraction of a line that lies nearest to each assignment, by index."""
        metres_by_index: dict[int, float] = {}
        for part in shapes.parts_by_kind(line.simplify(_DETAIL).densifyByDistance(_LONGEST_STEP)).get("line", []):
            samples = [_Sample(point, self.index_at(point)) for point in part.asPolyline()]
            for start, end in zip(samples, samples[1:]):
                for index, metres in self._share_step(start, end):
                    metres_by_index[index] = metres_by_index.get(index, 0.0) + metres
        total = sum(metres_by_index.values()) or 1
        return {index: metres / total for index, metres in metres_by_index.items()}

    def _share_step(self, start: _Sample, end: _Sample) -> Iterator[tuple[int, float]]:
        """Halves a step until each piece lies in one assignment, and yields the index and metres of each."""
        metres = start.point.distance(end.point)
        if start.assignment == end.assignment or metres < _SHORTEST_STEP:
            yield start.assignment, metres
            return
        point = QgsPointXY((start.point.x() + end.point.x()) / 2, (start.point.y() + end.point.y()) / 2)
        middle = _Sample(point, self.index_at(point))
        yield from self._share_step(start, middle)
        yield from self._share_step(middle, end)


def _names_on(row: Row) -> list[str]:
    """Returns the names on a break. `A/B` names both sides of it, and `B` the clockwise one."""
    names = [_PREFIX.sub("", side.strip()) for side in as_text(row["Label"]).split("/")]
    return [name for name in names if name]


def _name_between(at_start: list[str], at_end: list[str]) -> str:
    """Returns a stretch's name, from the names on the breaks at its two ends."""
    if len(at_start) > 1 and len(at_end) > 1:
        # The name that both share is right, whichever way round they were typed.
        shared = [name for name in at_start if fold(name) in map(fold, at_end)]
        if len(shared) == 1:
            return shared[0]
    if at_start:
        return at_start[-1]
    if len(at_end) > 1:
        return at_end[0]
    return ""


def _folded_names(labels: Iterable[str]) -> set[str]:
    return {fold(_PREFIX.sub("", label)) for label in labels}


def label_rows(
    edge: Edge, plane: shapes.Plane, points: list[Row], taken: list[str], spacing: float = math.inf
) -> list[Row]:
    """Returns rows for the names between the breaks, repeated every `spacing` metres, but for those in `taken`."""
    if not points:
        return []
    edge = Edge(edge.perimeter.simplify(_DETAIL))
    placed = _folded_names(taken)
    rows = []
    for category, position in _NAME_POSITIONS.items():
        assignments = Assignments(edge, plane, points, category)
        for index, item in enumerate(assignments.items):
            if not item.name or fold(item.name) in placed:
                continue
            title = assignments.title(index)
            for point, bearing in find_anchors(edge, item.start, item.length, spacing, position):
                geom = shapes.wkb(plane.back(QgsGeometry.fromPointXY(point)))
                rows.append({"Label": title, "Kind": category, "Angle": round(bearing), "geom": geom})
    return rows


def named_stretches(
    edge: Edge, plane: shapes.Plane, points: list[Row], taken: list[str]
) -> Iterator[tuple[str, str, QgsGeometry]]:
    """Yields the title, kind and WGS 84 line of each division and branch, but for those whose names are `taken`."""
    edge = Edge(edge.perimeter.simplify(_DETAIL))
    placed = _folded_names(taken)
    for category in ASSIGNMENTS:
        assignments = Assignments(edge, plane, points, category)
        for index, item in enumerate(assignments.items):
            if item.name and item.length and fold(item.name) not in placed:
                yield assignments.title(index), category, plane.back(_line_along(edge, item))


def _line_along(edge: Edge, item: Assignment) -> QgsGeometry:
    count = int(item.length / _VERTEX_SPACING) + 2
    distances = (item.start + item.length * (step + 0.5) / count for step in range(count))
    return QgsGeometry.fromPolylineXY([edge.point_at(MAIN_RING, along) for along in distances])

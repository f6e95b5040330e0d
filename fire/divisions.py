"""Divisions and branches, worked out from the breaks.

A break's Label names the one clockwise of it. One that no break names takes the name of the label point beside it.
"""

from __future__ import annotations

import math
import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Collection, Iterator
from functools import cached_property
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from ..common.text import as_text, fold, tr
from ..standards.categories import ASSIGNMENTS
from ..standards.model import Row
from ..toolkit import shapes
from .edge import Edge, Stretch, length

_ONE_BREAK = 100.0  # metres; breaks of different ranks that are this close mark one place
_HIGHER_BREAKS = {"Division Break": ("Branch Break", "Zone Break"), "Branch Break": ("Zone Break",)}
_LABEL_POINTS = {"Division Break": "Division Label", "Branch Break": "Branch Label"}
_PREFIX = re.compile(r"^(?:div(?:ision)?|br(?:anch)?)\b[\s.\-]*(?:break\b\s*)?", re.I)


class Assignment(NamedTuple):
    name: str  # "" where nothing names it
    start: float  # metres along the main ring
    length: float


def _sides(row: Row) -> list[str]:
    """`A/B` names both sides of a break, and `B` the clockwise one."""
    return [name for name in (_PREFIX.sub("", side.strip()) for side in as_text(row["Label"]).split("/")) if name]


class Assignments:
    """The stretches of the main fire's edge between breaks of one category. `points` are the rows in DIVIDING."""

    def __init__(self, edge: Edge, plane: shapes.Plane, points: list[Row], category: str) -> None:
        self.edge, self.prefix = edge, ASSIGNMENTS[category]
        self._category = category
        self._ring = QgsGeometry.fromPolylineXY(edge.rings[0])
        total = edge.ring_length(0)
        placed = [(self.along(plane.point(at)), row) for row in points if (at := shapes.position(row["geom"]))]
        marks = [(along, row) for along, row in placed if row["FeatureCategory"] == category]
        labels = [(along, row) for along, row in placed if row["FeatureCategory"] == _LABEL_POINTS[category]]
        if marks or labels:
            marks += self._higher_breaks(placed, [along for along, _ in marks])
        marks.sort(key=lambda mark: (mark[0], _sides(mark[1])))
        self._breaks = [row for _, row in marks]
        stops = [(along, _sides(row) if row["FeatureCategory"] == category else []) for along, row in marks]
        self.items = [
            Assignment(_name(here, after), start, (end - start) % total or (total if len(stops) == 1 else 0.0))
            for (start, here), (end, after) in zip(stops, stops[1:] + stops[:1])
        ]
        self._starts = [item.start for item in self.items]
        self._offered = self._names_on_labels(labels)
        for index, names in self._offered.items():
            if len(names) == 1:
                self.items[index] = self.items[index]._replace(name=names[0])

    def _higher_breaks(self, placed: list[tuple[float, Row]], own: list[float]) -> list[tuple[float, Row]]:
        """A zone's end also ends a branch, and a branch's end a division. Returns those that have no break of ours."""
        found: list[tuple[float, Row]] = []
        taken = list(own)
        for category in _HIGHER_BREAKS[self._category]:
            for along, row in sorted(placed, key=lambda mark: mark[0]):
                if row["FeatureCategory"] != category:
                    continue
                if all(length(self.edge.between(0, along, other)) > _ONE_BREAK for other in taken):
                    found.append((along, row))
                    taken.append(along)
        return found

    def _names_on_labels(self, labels: list[tuple[float, Row]]) -> dict[int, list[str]]:
        """The names that label points offer to each stretch that no break names."""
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
        return self.edge.nearest(point, rings=1)[1]

    def title(self, index: int) -> str:
        return f"{self.prefix} {self.items[index].name or f'(unnamed {index + 1})'}"

    def index_at(self, point: QgsPointXY) -> int:
        return self._index_along(self.along(point))

    def _index_along(self, along: float) -> int:
        return (bisect_right(self._starts, along) - 1) % len(self.items)

    def stretches(self, index: int) -> list[Stretch]:
        """Its part of the main edge, and the spot fires nearest to that."""
        _, start, span = self.items[index]
        total = self.edge.ring_length(0)
        main = self.edge.whole[:1] if span >= total else self.edge.clockwise(0, start, (start + span) % total)
        return main + self._spots.get(index, [])

    @cached_property
    def _spots(self) -> dict[int, list[Stretch]]:
        found: dict[int, list[Stretch]] = {}
        for spot in self.edge.whole[1:]:
            found.setdefault(self.index_at(self.edge.rings[spot.ring][0]), []).append(spot)
        return found

    def faults(self, taken: Collection[str]) -> Iterator[tuple[Row, str]]:
        """Each break whose name repeats, is on no stretch, or is missing. `taken` are names placed by hand."""
        on_the_map = Counter(fold(item.name) for item in self.items if item.name and item.length > self.edge.tolerance)
        told = {fold(_PREFIX.sub("", label)) for label in taken}
        for index, (item, row) in enumerate(zip(self.items, self._breaks)):
            if on_the_map[fold(item.name)] > 1:
                yield row, tr("{name} is on more than one stretch of the edge.").format(name=self.title(index))
            elif len(self._offered.get(index, [])) > 1:
                text = tr("The stretch clockwise of this break has more than one label: {names}.")
                yield row, text.format(names=", ".join(sorted(self._offered[index])))
            elif not item.name and on_the_map:
                yield row, self._how_to_name(row)
        for row in (row for row in self._breaks if row["FeatureCategory"] == self._category):
            for name in (name for name in _sides(row) if fold(name) not in {*on_the_map, *told}):
                told.add(fold(name))
                yield (
                    row,
                    tr("{name} is named on a break, but is on no stretch of the edge.").format(
                        name=f"{self.prefix} {name}"
                    ),
                )

    def _how_to_name(self, start: Row) -> str:
        """`start` is the break at which a stretch without a name begins."""
        kind = self._category.split()[0]
        if start["FeatureCategory"] == self._category:
            return tr("The {kind} clockwise of it has no name. Open its form and type one in Label.").format(kind=kind)
        text = tr(
            "It also begins a {kind}, which has no name. Add a {kind} Break here or, in GeoOps, a {kind} Label beside "
            "that stretch."
        )
        return text.format(kind=kind)

    def shares(self, line: QgsGeometry) -> dict[int, float]:
        """What fraction of a line lies nearest to each assignment."""
        found: dict[int, float] = {}
        for part in shapes.parts_by_kind(line.simplify(5).densifyByDistance(250)).get("line", []):
            points = part.asPolyline()
            marks = [(point, self.index_at(point)) for point in points]
            for index, metres in (piece for a, b in zip(marks, marks[1:]) for piece in self._split(a, b)):
                found[index] = found.get(index, 0.0) + metres
        return {index: metres / (sum(found.values()) or 1) for index, metres in found.items()}

    def _split(self, a: tuple[QgsPointXY, int], b: tuple[QgsPointXY, int]) -> Iterator[tuple[int, float]]:
        span = a[0].distance(b[0])
        if a[1] == b[1] or span < 0.2:
            yield a[1], span
            return
        middle = QgsPointXY((a[0].x() + b[0].x()) / 2, (a[0].y() + b[0].y()) / 2)
        mark = (middle, self.index_at(middle))
        yield from self._split(a, mark)
        yield from self._split(mark, b)

    def anchors(self, item: Assignment, spacing: float, share: float) -> Iterator[tuple[QgsPointXY, float]]:
        """Places on the edge for the name, each with the bearing of the most open ground beside it."""
        box = self._ring.boundingBox()
        reach = min(max(box.width(), box.height()) / 12, spacing / 6)
        outline = self._ring.simplify(reach / 20)
        count = max(1, round(item.length / spacing))
        for piece in range(count):
            options = []
            for step in range(-3, 4):
                along = item.start + item.length * (piece + share + step * 0.06) / count
                here, bearing = self.edge.point_at(0, along), self.edge.outward(0, along, reach)
                outside = here.project(reach, bearing)
                room = math.sqrt(outline.closestSegmentWithContext(outside)[0])
                options.append(
                    ((-room if self.edge.contains(outside) else room) / reach - abs(step) * 0.02, here, bearing)
                )
            yield max(options, key=lambda option: option[0])[1:]


def _name(here: list[str], after: list[str]) -> str:
    both = [name for name in here if len(here) > 1 and len(after) > 1 and fold(name) in map(fold, after)]
    if len(both) == 1:
        return both[0]
    return here[-1] if here else after[0] if len(after) > 1 else ""


def label_rows(
    edge: Edge, plane: shapes.Plane, points: list[Row], taken: list[str], spacing: float = math.inf
) -> list[Row]:
    """Rows for the names between the breaks, repeated every `spacing` metres. Names in `taken` are placed already."""
    rows: list[Row] = []
    edge = Edge(edge.perimeter.simplify(5)) if points else edge
    placed = {fold(_PREFIX.sub("", label)) for label in taken}
    for category, share in (("Division Break", 0.5), ("Branch Break", 0.4)) if points else ():
        assignments = Assignments(edge, plane, points, category)
        for index, item in enumerate(assignments.items):
            if item.name and fold(item.name) not in placed:
                for point, bearing in assignments.anchors(item, spacing, share):
                    geom = shapes.wkb(plane.back(QgsGeometry.fromPointXY(point)))
                    rows.append(
                        {"Label": assignments.title(index), "Kind": category, "Angle": round(bearing), "geom": geom}
                    )
    return rows


def named_stretches(
    edge: Edge, plane: shapes.Plane, points: list[Row], taken: list[str]
) -> Iterator[tuple[str, str, QgsGeometry]]:
    """The title, kind and WGS 84 line of each division and branch, but for those whose names are `taken`."""
    edge = Edge(edge.perimeter.simplify(5))
    placed, total = {fold(_PREFIX.sub("", label)) for label in taken}, edge.ring_length(0)
    for category in ASSIGNMENTS:
        assignments = Assignments(edge, plane, points, category)
        for index, item in enumerate(assignments.items):
            if item.name and item.length and fold(item.name) not in placed:
                count = int(item.length / 30) + 2
                along = (item.start + item.length * (step + 0.5) / count for step in range(count))
                line = QgsGeometry.fromPolylineXY([edge.point_at(0, distance % total) for distance in along])
                yield assignments.title(index), category, plane.back(line)

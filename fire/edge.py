"""The fire's edge as clockwise rings, measured along in metres, and the arithmetic of stretches of it."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle, QgsSpatialIndex

from ..toolkit import shapes

MAIN_RING = 0

# In metres:
TOLERANCE = 20.0  # about how well a walked line and an infrared edge agree
EXACT = 0.1  # what a trip through another format or coordinate system may move a vertex
NEARLY_EXACT = 3 * EXACT  # what that may do to a length or an offset
_TOUCHING = 0.01
_CRUMB = 0.05  # a stretch as short as this is only rounding
_ON_A_VERTEX = 1e-6
_FIRST_REACH = 100.0
_LAST_REACH = 1e8

_CHUNK_VERTICES = 48
_VOTES = 7  # the places along a line that say which side the fire is on


class Place(NamedTuple):
    """A point on the edge, as metres along one of its rings."""

    ring: int
    along: float


class Stretch(NamedTuple):
    """A part of one ring, in metres along it. It never passes the ring's start."""

    ring: int
    start: float
    end: float


# Unbroken edge: one stretch, or two where it passes the start of its ring.
Run = list[Stretch]


def length(stretches: Iterable[Stretch]) -> float:
    return sum(stretch.end - stretch.start for stretch in stretches)


def merged(stretches: Iterable[Stretch], gap: float = _TOUCHING) -> list[Stretch]:
    """Returns the stretches in order, with those that overlap or are within `gap` metres joined."""
    joined: list[Stretch] = []
    for stretch in sorted(stretches):
        if joined and joined[-1].ring == stretch.ring and stretch.start <= joined[-1].end + gap:
            joined[-1] = joined[-1]._replace(end=max(joined[-1].end, stretch.end))
        else:
            joined.append(stretch)
    return joined


def without(stretches: Iterable[Stretch], taken: Iterable[Stretch]) -> list[Stretch]:
    """Returns what is left of the stretches when others are taken away."""
    return Cover(taken).uncovered(stretches)


class Cover:
    """Stretches to take away from many others, each in logarithmic time."""

    def __init__(self, taken: Iterable[Stretch]) -> None:
        self._cuts = merged(taken)
        self._ends = [(cut.ring, cut.end) for cut in self._cuts]

    def uncovered(self, stretches: Iterable[Stretch]) -> list[Stretch]:
        """Returns the parts of the stretches that it does not cover."""
        left = []
        for ring, start, end in stretches:
            first_cut = bisect_right(self._ends, (ring, start))
            for index in range(first_cut, len(self._cuts)):
                cut = self._cuts[index]
                if cut.ring != ring or cut.start >= end:
                    break
                left.append(Stretch(ring, start, cut.start))
                start = max(start, cut.end)
            left.append(Stretch(ring, start, end))
        return [stretch for stretch in left if stretch.end - stretch.start > _CRUMB]

    def metres_covered(self, stretches: Sequence[Stretch]) -> float:
        """Returns how many metres of the stretches it covers."""
        return length(stretches) - length(self.uncovered(stretches))


class _Chunk(NamedTuple):
    """A few segments of a ring. The spatial index holds these, so that a search need not walk a whole ring."""

    ring: int
    first_vertex: int
    line: QgsGeometry


class Edge:
    """The rings of a projected perimeter.

    The first `outer` rings are the main fire's and its spots'. After them come unburned islands and spots within those.
    """

    def __init__(self, perimeter: QgsGeometry, tolerance: float = TOLERANCE) -> None:
        self.tolerance = tolerance
        self.perimeter = perimeter
        self._fire = shapes.prepared(perimeter)
        outer_rings, inner_rings = _rings_of(perimeter)
        self.rings = outer_rings + inner_rings
        self.outer = len(outer_rings)
        self._distances = [_distances_along(ring) for ring in self.rings]
        self._chunks: list[_Chunk] = []
        self._index = QgsSpatialIndex()
        for number, ring in enumerate(self.rings):
            for first in range(0, len(ring) - 1, _CHUNK_VERTICES):
                line = QgsGeometry.fromPolylineXY(ring[first : first + _CHUNK_VERTICES + 1])
                self._index.addFeature(len(self._chunks), line.boundingBox())
                self._chunks.append(_Chunk(number, first, line))

    # Stretches

    def ring_length(self, ring: int) -> float:
        return self._distances[ring][-1]

    def whole_ring(self, ring: int) -> Stretch:
        return Stretch(ring, 0.0, self.ring_length(ring))

    @property
    def whole(self) -> list[Stretch]:
        """The outer edge of the fire and its spots."""
        return [self.whole_ring(ring) for ring in range(self.outer)]

    def clockwise(self, ring: int, start: float, end: float) -> Run:
        """Returns the edge from one distance along a ring clockwise to another."""
        if start <= end:
            return [Stretch(ring, start, end)]
        return [Stretch(ring, start, self.ring_length(ring)), Stretch(ring, 0.0, end)]

    def between(self, ring: int, first: float, second: float, long_way: bool = False) -> Run:
        """Returns the shorter way between two distances along a ring, or the `long_way`."""
        ring_length = self.ring_length(ring)
        is_clockwise_shorter = (second - first) % ring_length <= ring_length / 2
        if is_clockwise_shorter != long_way:
            return self.clockwise(ring, first, second)
        return self.clockwise(ring, second, first)

    def runs(self, stretches: Iterable[Stretch]) -> list[Run]:
        """Joins stretches into unbroken runs of edge."""
        runs = []
        for ring, of_ring in groupby(merged(stretches), lambda stretch: stretch.ring):
            pieces = [stretch for stretch in of_ring if stretch.end > stretch.start]
            passes_the_start = (
                len(pieces) > 1 and pieces[0].start < _TOUCHING and pieces[-1].end > self.ring_length(ring) - _TOUCHING
            )
            if passes_the_start:
                runs += [[stretch] for stretch in pieces[1:-1]]
                runs.append([pieces[-1], pieces[0]])
            else:
                runs += [[stretch] for stretch in pieces]
        return runs

    # From distances to shapes

    def line(self, run: Run) -> QgsGeometry:
        """Returns the run as a clockwise line, so that the fire is on its right."""
        points = self._points(run[0])
        for stretch in run[1:]:
            points += self._points(stretch)[1:]
        return QgsGeometry.fromPolylineXY(points)

    def lines(self, stretches: Iterable[Stretch]) -> list[QgsGeometry]:
        return [self.line(run) for run in self.runs(stretches)]

    def _points(self, stretch: Stretch) -> list[QgsPointXY]:
        """QGIS's curveSubstring would walk the ring from its start for every stretch."""
        ring, start, end = stretch
        distances = self._distances[ring]
        first = bisect_right(distances, start + _ON_A_VERTEX)
        last = bisect_left(distances, end - _ON_A_VERTEX)
        return [self.interpolate(ring, start), *self.rings[ring][first:last], self.interpolate(ring, end)]

    def point_at(self, ring: int, along: float) -> QgsPointXY:
        """Returns the point at any distance along a ring, going round it again if need be."""
        return self.interpolate(ring, along % self.ring_length(ring))

    def interpolate(self, ring: int, along: float) -> QgsPointXY:
        """Returns the point at a distance that is within the ring's length."""
        distances = self._distances[ring]
        points = self.rings[ring]
        after = min(bisect_right(distances, along), len(distances) - 1)
        before = after - 1
        segment_length = distances[after] - distances[before]
        share = min(1.0, (along - distances[before]) / (segment_length or 1))
        return points[before] + (points[after] - points[before]) * share

    def outward(self, ring: int, along: float, span: float) -> float:
        """Returns the bearing straight out of the fire, judged over `span` metres of edge."""
        span = min(span, self.ring_length(ring) / 8)
        behind = self.point_at(ring, along - span / 2)
        ahead = self.point_at(ring, along + span / 2)
        return (behind.azimuth(ahead) - 90) % 360

    # From shapes to distances

    def locate(self, point: QgsPointXY, within: float, rings: int | None = None) -> Place | None:
        """Returns the nearest place `within` so many metres on the edge, or on its first `rings` rings."""
        x, y = point.x(), point.y()
        least_squared = within * within
        nearest = None
        for number in self._index.intersects(QgsRectangle(x - within, y - within, x + within, y + within)):
            ring, first_vertex, line = self._chunks[number]
            squared, foot, next_vertex, _ = line.closestSegmentWithContext(point, 1e-12)
            if 0 <= squared <= least_squared and (rings is None or ring < rings):
                vertex = first_vertex + next_vertex - 1
                least_squared = squared
                nearest = Place(ring, self._distances[ring][vertex] + foot.distance(self.rings[ring][vertex]))
        return nearest

    def nearest(self, point: QgsPointXY, rings: int | None = None) -> Place:
        """Like `locate`, but at any distance."""
        reach = _FIRST_REACH
        place = self.locate(point, reach, rings)
        while place is None and reach < _LAST_REACH:
            reach *= 3
            place = self.locate(point, reach, rings)
        return place or Place(MAIN_RING, 0.0)

    def distance_to(self, point: QgsPointXY) -> float:
        return point.distance(self.point_at(*self.nearest(point)))

    def may_cross(self, box: QgsRectangle) -> bool:
        """Whether any of the edge may lie in the box. It is quick, and errs towards yes."""
        return bool(self._index.intersects(box))

    def contains(self, point: QgsPointXY) -> bool:
        """Whether the point is in the fire."""
        geometry = QgsGeometry.fromPointXY(point)
        return self._fire.intersects(geometry.constGet())

    def has_fire_on_right(self, line: QgsGeometry) -> bool:
        """Decides by the vote of several places along a line, which need not lie exactly on the edge.

        A line that is square to the edge has no side, and counts as right so that it stays as it is.
        """
        metres = line.length()
        if not metres:
            return True
        votes = 0
        for number in range(_VOTES):
            along = metres * (number + 0.5) / _VOTES
            point = line.interpolate(along).asPoint()
            bearing = math.degrees(line.interpolateAngle(along))
            right = point.project(1, bearing + 90)
            left = point.project(1, bearing - 90)
            deeper_on_right = self._depth(right) - self._depth(left)
            if deeper_on_right > _TOUCHING:
                votes += 1
            elif deeper_on_right < -_TOUCHING:
                votes -= 1
        return votes >= 0

    def _depth(self, point: QgsPointXY) -> float:
        """Returns how far the point is inside the fire, which is negative outside it."""
        distance = self.distance_to(point)
        return distance if self.contains(point) else -distance


def _distances_along(ring: list[QgsPointXY]) -> list[float]:
    """Returns the metres from the ring's start to each vertex."""
    return [0.0, *accumulate(start.distance(end) for start, end in zip(ring, ring[1:]))]


def _rings_of(perimeter: QgsGeometry) -> tuple[list[list[QgsPointXY]], list[list[QgsPointXY]]]:
    """Returns the outer rings, largest first, and the inner ones. Each has the fire on its right."""
    parts = shapes.parts_by_kind(perimeter.forceRHR()).get("polygon", [])
    parts.sort(key=lambda part: -part.removeInteriorRings().area())
    shells = []
    holes = []
    for part in parts:
        shell, *its_holes = part.asPolygon()
        shells.append(shell)
        holes += its_holes
    are_enclosed = _are_in_islands(parts, holes)
    outer = [shell for shell, is_enclosed in zip(shells, are_enclosed) if not is_enclosed]
    enclosed = [shell for shell, is_enclosed in zip(shells, are_enclosed) if is_enclosed]
    return outer, holes + enclosed


def _are_in_islands(parts: list[QgsGeometry], holes: list[list[QgsPointXY]]) -> list[bool]:
    """Returns, for each part, whether it lies in another's unburned island. The first is the main fire."""
    islands = [QgsGeometry.fromPolygonXY([ring]) for ring in holes]
    index = QgsSpatialIndex()
    for number, island in enumerate(islands):
        index.addFeature(number, island.boundingBox())

    def is_enclosed(part: QgsGeometry) -> bool:
        box = part.boundingBox()
        near = [islands[number] for number in index.intersects(box)]
        return any(island.boundingBox().contains(box) and island.contains(part.pointOnSurface()) for island in near)

    return [number > 0 and is_enclosed(part) for number, part in enumerate(parts)]

"""Traces a line against the fire's edge, to find which stretches it lies on. All shapes here are in metres."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import groupby

from qgis.core import QgsGeometry, QgsPointXY

from ..toolkit import shapes
from .edge import EXACT, NEARLY_EXACT, Edge, Place, Run, Stretch, length, merged

_MOST_STEPS = 50000  # along one line
_LEAST_HEADWAY = 0.75  # the metres of edge that a line must cover for each metre of its own
_INNER_SAMPLE = 0.37  # of a line's length; off the middle, where the line would look the same both ways round
_SHORT_OF_THE_END = 1 - 1e-12  # since rounding may put the very end beyond the line
_STRAIGHT = 0.01  # metres; simplifying by this drops the vertices that tracing has added


class _Lies(Enum):
    """Where one step along a line lies."""

    ON_THE_EDGE = auto()
    ALONG_AN_ISLAND = auto()
    INSIDE = auto()
    AWAY = auto()


@dataclass
class Trace:
    """A line sorted into what lies on the outer edge, inside the fire, and elsewhere."""

    on: list[Stretch] = field(default_factory=list)
    inside: list[QgsGeometry] = field(default_factory=list)
    away: list[QgsGeometry] = field(default_factory=list)
    islands: list[QgsGeometry] = field(default_factory=list)  # along the edge of unburned ground inside the fire
    offsets: list[float] = field(default_factory=list)  # metres from the edge, at places along what is on it

    @property
    def is_exact(self) -> bool:
        """Whether what is on the edge lies exactly on it, as against within the tolerance."""
        return max(self.offsets, default=0.0) < NEARLY_EXACT

    @property
    def mean_offset(self) -> float:
        return sum(self.offsets) / (len(self.offsets) or 1)


def run_of(edge: Edge, line: QgsGeometry) -> Run:
    """Returns the run that a clockwise line was cut from, or an empty one. This is far quicker than tracing it."""
    parts = shapes.parts_by_kind(line).get("line", [])
    if len(parts) != 1:
        return []
    metres = parts[0].length()

    def place_at(share: float) -> Place | None:
        point = parts[0].interpolate(metres * share * _SHORT_OF_THE_END).asPoint()
        return edge.locate(point, within=EXACT, rings=edge.outer)

    start = place_at(0)
    inner = place_at(_INNER_SAMPLE)
    end = place_at(1)
    if not (start and inner and end and start.ring == inner.ring == end.ring):
        return []
    ring_length = edge.ring_length(start.ring)
    if abs(metres - ring_length) < EXACT:
        run = [edge.whole_ring(start.ring)]
    else:
        run = edge.clockwise(start.ring, start.along, end.along)
    is_clockwise = abs((inner.along - start.along) % ring_length - _INNER_SAMPLE * metres) < NEARLY_EXACT
    is_as_long = abs(length(run) - metres) < NEARLY_EXACT
    return run if is_clockwise and is_as_long else []


def trace_line(edge: Edge, line: QgsGeometry) -> Trace:
    """Traces any line. Gaps in what it holds are closed if they are within the tolerance."""
    trace = Trace()
    for part in shapes.parts_by_kind(line).get("line", []):
        if edge.may_cross(part.boundingBox().buffered(edge.tolerance)):
            _trace_part(edge, part, trace)
        elif edge.contains(part.asPolyline()[0]):
            trace.inside.append(part)
        else:
            trace.away.append(part)
    trace.on = merged(trace.on, gap=edge.tolerance)
    return trace


def _trace_part(edge: Edge, part: QgsGeometry, trace: Trace) -> None:
    """Walks the line in short steps, and adds each to the trace by where its two ends lie."""
    points = part.densifyByDistance(max(edge.tolerance / 2, part.length() / _MOST_STEPS)).asPolyline()
    places = [edge.locate(point, edge.tolerance) for point in points]
    steps = []
    for start, end, start_place, end_place in zip(points, points[1:], places, places[1:]):
        if not (start_place and end_place):
            off_the_edge = end if start_place else start
            steps.append(_Lies.INSIDE if edge.contains(off_the_edge) else _Lies.AWAY)
        elif start_place.ring >= edge.outer:
            steps.append(_Lies.ALONG_AN_ISLAND)
        else:
            steps.append(_Lies.ON_THE_EDGE)
            held = _held_by_step(edge, start_place, end_place, start.distance(end))
            if held:
                trace.on += held
                trace.offsets.append(start.distance(edge.interpolate(*start_place)))
    _add_pieces_off_the_edge(points, steps, trace)


def _held_by_step(edge: Edge, start: Place, end: Place, metres: float) -> Run:
    """Returns the edge that one step of a line holds, which is none if it crosses it or jumps the neck of a finger."""
    if start.ring != end.ring:
        return []
    covered = edge.between(start.ring, start.along, end.along)
    runs_along_it = _LEAST_HEADWAY * metres <= length(covered) <= metres + 3 * edge.tolerance
    return covered if runs_along_it else []


def _add_pieces_off_the_edge(points: list[QgsPointXY], steps: list[_Lies], trace: Trace) -> None:
    """Joins neighbouring steps that lie alike into lines."""
    pieces = {_Lies.INSIDE: trace.inside, _Lies.AWAY: trace.away, _Lies.ALONG_AN_ISLAND: trace.islands}
    first = 0
    for lies, alike in groupby(steps):
        last = first + len(list(alike))
        if lies is not _Lies.ON_THE_EDGE:
            pieces[lies].append(QgsGeometry.fromPolylineXY(points[first : last + 1]).simplify(_STRAIGHT))
        first = last

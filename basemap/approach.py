"""The roads and trails between the fire and a highway. It is for framing maps, and is no advice on a route."""

from __future__ import annotations

import heapq
import math
from itertools import product

import numpy as np
from qgis.core import QgsGeometry, QgsPoint

from ..incident import catalog
from ..incident.incident import Incident
from ..toolkit import lines, shapes
from ..toolkit.compat import as_list

_CELL = 60.0  # metres; sources leave gaps of less than this between a trail and its road
_FURTHEST = 30_000.0  # metres from the fire
_EFFORT = {"trail": 4.0, "closed": 6.0, "rough": 2.0}  # against a metre of any other road
_OFF_TRAIL = 12.0
_GOALS = ("highway", "main", "paved")  # best first
_START_BAND = 1500  # metres beyond the nearest way, within which the walk from the fire may meet one
_MOST_STARTS = 20_000


class _Graph:
    """Roads and trails as cells of a grid, linked by the effort of going from one to the next."""

    def __init__(self) -> None:
        self.positions: dict[int, shapes.Position] = {}
        self.goal_kinds: dict[int, set[str]] = {}  # of the cells that a good road runs through
        self.links: dict[int, list[tuple[int, float]]] = {}
        self._ends: list[int] = []

    def add_way(self, line: QgsGeometry, kind: str) -> None:
        points = lines.points_of(shapes.wkb(line))
        points = lines.at_distances(points, lines.steps(points, _CELL))
        cells = as_list(lines.cell_keys(points, _CELL))
        self.positions.update(zip(cells, map(tuple, as_list(points))))
        self._ends += [cells[0], cells[-1]]
        for cell, following in zip(cells, cells[1:]):
            self._link(cell, following, _CELL * _EFFORT.get(kind, 1))
        if kind in _GOALS:
            for cell in cells:
                self.goal_kinds.setdefault(cell, set()).add(kind)

    def close_gaps(self) -> None:
        """Links each end of a way to the ways in the cells round it."""
        offsets = [int(lines.neighbour(east, north)) for east, north in product((-1, 0, 1), repeat=2)]
        for cell, offset in product(self._ends, offsets):
            if cell + offset in self.positions:
                self._link(cell, cell + offset, _CELL * 2)

    def _link(self, cell: int, other: int, effort: float) -> None:
        self.links.setdefault(cell, []).append((other, effort))
        self.links.setdefault(other, []).append((cell, effort))


def approach(incident: Incident, fire: QgsGeometry) -> QgsGeometry:
    """Returns the easiest way from a WGS 84 shape to the best kind of road that can be reached, or an empty shape."""
    plane = incident.metric_plane()
    burned = plane.of(fire).simplify(_CELL)
    reach = plane.back(QgsGeometry.fromRect(burned.boundingBox().buffered(_FURTHEST)))
    graph = _Graph()
    for dataset in ("roads", "trails"):
        for _, kind, shape in catalog.features(incident, dataset, reach):
            for line in shapes.parts_by_kind(plane.of(shape)).get("line", []):
                if kind == "highway" and line.intersects(burned):
                    return QgsGeometry()
                graph.add_way(line, kind)
    graph.close_gaps()
    if not graph.goal_kinds:
        return QgsGeometry()
    efforts, came_from = _least_efforts(_starts(burned, graph.positions), graph.links)
    goal = _best_goal(graph.goal_kinds, efforts)
    if goal is None:
        return QgsGeometry()
    path = [goal]
    while path[-1] in came_from:
        path.append(came_from[path[-1]])
    path.append(path[-1])  # so that a single cell still makes a line
    points = np.array([graph.positions[cell] for cell in path])
    return plane.back(shapes.shape(lines.as_wkb([points])))


def _best_goal(goal_kinds: dict[int, set[str]], efforts: dict[int, float]) -> int | None:
    """Returns the easiest cell on the best kind of road that was reached."""
    for goal in _GOALS:
        reached = [cell for cell, kinds in goal_kinds.items() if goal in kinds and cell in efforts]
        if reached:
            return min(reached, key=lambda cell: efforts[cell])
    return None


def _starts(burned: QgsGeometry, positions: dict[int, shapes.Position]) -> dict[int, float]:
    """Returns the effort from the fire to each cell near it. The distance to the fire's box picks those cheaply."""
    cells = list(positions)
    box = burned.boundingBox()
    x, y = np.array([positions[cell] for cell in cells]).T
    beside = np.maximum(np.maximum(box.xMinimum() - x, x - box.xMaximum()), 0)
    above = np.maximum(np.maximum(box.yMinimum() - y, y - box.yMaximum()), 0)
    to_box = np.hypot(beside, above)
    near = np.flatnonzero(to_box <= to_box.min() + _START_BAND)[:_MOST_STARTS]
    engine = shapes.prepared(burned)
    return {cells[i]: _OFF_TRAIL * engine.distance(QgsPoint(x[i], y[i])) for i in as_list(near)}


def _least_efforts(
    starts: dict[int, float], links: dict[int, list[tuple[int, float]]]
) -> tuple[dict[int, float], dict[int, int]]:
    """Finds the least effort to each cell, and the cell before it, by Dijkstra's search."""
    efforts = dict(starts)
    came_from = {}
    waiting = sorted((effort, cell) for cell, effort in starts.items())
    while waiting:
        effort, cell = heapq.heappop(waiting)
        if effort != efforts[cell]:
            continue  # an easier way there was found since
        for other, step in links.get(cell, ()):
            if effort + step < efforts.get(other, math.inf):
                efforts[other] = effort + step
                came_from[other] = cell
                heapq.heappush(waiting, (effort + step, other))
    return efforts, came_from

"""Lines from several sources as one network: each drawn once, joined up, and ranked for thinning. In metres."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, product

import numpy as np

from ..standards import ground
from ..toolkit import lines, shapes
from ..toolkit.compat import as_list
from ..toolkit.progress import Progress
from .native.schemas import AGENCY

_STEP = 10.0  # between the samples along a way
_SAME = 32.0  # how far apart two sources draw one road
_SURELY_SAME = 12.0  # the same, whatever their directions
_STRAY = 110.0  # how far one of them may stray from the other before it comes back
_PARALLEL = 0.6  # the least cosine of the angle between them
_LEAST_RUN = 8  # steps; a shorter meeting is a crossing or a junction
_LEAST_GAP = 5  # steps; a shorter stretch that the other source lacks is not drawn
_NEARLY_ALL = 0.7  # of a way's samples
_JUNCTION_CELL = 2.0
_TOWN = 7.0  # km of street in a square km
_TOWN_CELL = 500.0
_TOWN_STEP = 50.0
_TOWN_THINNING = 2.2  # a street in town must be this much longer to be drawn
_SCALE_A_METRE = {"roads": 125, "trails": 125, "hydrography": 45}  # so a road is drawn while it is 8 mm long
_OTHER_SCALE_A_METRE = 1000
_BEYOND_SOURCE_SCALE = 1.5  # a way is drawn this much longer than its source says

# Kinds of way.
_UNSURE = ("unknown", "through", "driveway", "stream")
_MAY_BE_A_TRAIL = ("trail", "unknown", "rough", "closed", "driveway")
_POOR = ("closed", "rough")
_NUMBERED = ("highway", "main", "through")


@dataclass(frozen=True)
class Way:
    """One line of a road, trail, stream or power line. Its first six fields are those of a Reading."""

    dataset: str
    kind: str
    name: str
    route: str
    scale: int
    team_only: bool
    source: int
    trust: int
    points: np.ndarray

    @property
    def precedence(self) -> tuple[bool, bool, bool, int, int]:
        """Least first: what the public may see, highways, then whoever knows the kind, then the more trusted.

        A road that its own agency calls closed or rough outranks a highway of someone else's.
        """
        is_first = self.kind == "highway" or (self.kind in _POOR and self.trust >= AGENCY)
        return self.team_only, not is_first, self.kind in _UNSURE, -self.trust, self.source

    @property
    def length(self) -> float:
        return float(lines.distances(self.points)[-1])

    @property
    def label(self) -> str:
        return self.name or self.route


class _Samples:
    """Points along some ways, with the way that each is on and its direction there. Each array has a row a point."""

    def __init__(self, ways: Sequence[Way]) -> None:
        self.along = [lines.steps(way.points, _STEP) for way in ways]
        per_way = [lines.at_distances(way.points, along) for way, along in zip(ways, self.along)]
        counts = list(map(len, per_way))
        self.points = np.vstack(per_way)
        self.way = np.repeat(np.arange(len(ways)), counts)
        self.starts = np.concatenate([[0], np.cumsum(counts)])
        moves = np.vstack([np.gradient(points, axis=0) for points in per_way])
        self.heading = moves / np.maximum(np.hypot(*moves.T), 1e-9)[:, None]  # as unit vectors
        self.is_trail = np.array([way.kind == "trail" for way in ways])[self.way]
        self.is_poor = np.array([way.kind in _POOR for way in ways])[self.way]
        self.is_major = np.array([way.kind in ("highway", "main") for way in ways])[self.way]
        self.may_be_trail = np.array([way.kind in _MAY_BE_A_TRAIL for way in ways])[self.way]

    def of(self, way_index: int) -> slice:
        """Returns the rows that belong to one way."""
        return slice(self.starts[way_index], self.starts[way_index + 1])

    def matches(self, others: _Samples, reach: float) -> np.ndarray:
        """Returns for each point the index of the nearest of `others` that could be the same way, or -1.

        One point of `others` stands for each cell of a grid. All points try the 25 cells round them at once:
        `here` indexes those that find a point in the cell, and `there` the points that they find.
        """
        cell_size = reach / 2
        other_cells, first_in_cell = np.unique(lines.cell_keys(others.points, cell_size), return_index=True)
        cells = lines.cell_keys(self.points, cell_size)
        nearest = np.full(len(self.points), -1)
        least_apart = np.full(len(self.points), reach)
        for east, north in product(range(-2, 3), repeat=2):
            wanted = cells + lines.neighbour(east, north)
            slots = np.minimum(np.searchsorted(other_cells, wanted), len(other_cells) - 1)
            here = np.flatnonzero(other_cells[slots] == wanted)
            there = first_in_cell[slots[here]]
            apart = np.hypot(*(self.points[here] - others.points[there]).T)
            is_parallel = np.abs((self.heading[here] * others.heading[there]).sum(axis=1)) > _PARALLEL
            is_alike = self.is_trail[here] == others.is_trail[there]
            is_alike |= self.may_be_trail[here] & others.may_be_trail[there]
            is_at_odds = (self.is_poor[here] & others.is_major[there]) | (self.is_major[here] & others.is_poor[there])
            is_alike &= ~is_at_odds | (apart < _SURELY_SAME)  # a track often runs beside a highway
            is_better = (apart < least_apart[here]) & (is_parallel | (apart < _SURELY_SAME)) & is_alike
            nearest[here[is_better]] = there[is_better]
            least_apart[here[is_better]] = apart[is_better]
        return nearest


def once_each(ways: Sequence[Way]) -> list[Way]:
    """Drops a line that one source holds twice: for each direction, or for each of its names."""
    unique: dict[tuple[int, bytes], Way] = {}
    for way in sorted(ways, key=lambda way: (way.kind != "closed", not way.label)):
        forwards = way.points.round(1).tobytes()
        backwards = way.points[::-1].round(1).tobytes()
        key = way.source, min(forwards, backwards)
        first = unique.setdefault(key, way)
        unique[key] = replace(first, name=first.name or way.name, route=first.route or way.route)
    return list(unique.values())


def _texts_to_borrow(ways: list[Way], texts: list[str]) -> Iterator[tuple[int, str]]:
    """Yields the index of each way without a text, and the text that another source has for nearly all of it."""
    for source in {way.source for way in ways}:
        lacking = [i for i, way in enumerate(ways) if way.source == source and not texts[i]]
        lenders = [i for i, way in enumerate(ways) if way.source != source and texts[i] and not way.team_only]
        if not lacking or not lenders:
            continue
        samples = _Samples([ways[i] for i in lacking])
        lender_samples = _Samples([ways[i] for i in lenders])
        all_matches = samples.matches(lender_samples, _SAME * 0.75)
        for number, index in enumerate(lacking):
            matches = all_matches[samples.of(number)]
            votes = Counter(texts[lenders[lender]] for lender in as_list(lender_samples.way[matches[matches >= 0]]))
            if votes and len(matches) >= _LEAST_RUN:
                [(text, count)] = votes.most_common(1)
                if count >= _NEARLY_ALL * len(matches):
                    yield index, text


def _with_borrowed_labels(ways: list[Way]) -> list[Way]:
    """Gives ways the names and routes that other sources have for them. Only a minor road takes a Forest route."""
    labelled = list(ways)
    for index, name in _texts_to_borrow(ways, [way.name for way in ways]):
        labelled[index] = replace(labelled[index], name=name)
    for index, route in _texts_to_borrow(ways, [way.route for way in ways]):
        kind = ways[index].kind
        if kind != "trail" and route.startswith("Forest") != (kind in _NUMBERED):
            labelled[index] = replace(labelled[index], route=route)
    return labelled


def _remainder(way: Way, along: np.ndarray, matches: np.ndarray, is_near: np.ndarray, drawn: _Samples) -> Iterator[Way]:
    """Yields the stretches that nothing has drawn yet, each carried on to meet what has been."""
    is_drawn = matches >= 0
    if len(matches) < _LEAST_RUN and is_drawn.mean() > _NEARLY_ALL:
        return
    is_covered = _with_gaps_bridged(way, is_drawn, is_near)
    if is_covered.all():
        return
    for start, end in lines.runs(~lines.without_short_runs(is_covered, _LEAST_RUN)):
        first = max(start - 1, 0)
        last = min(end, len(along) - 1)
        pieces = [lines.between(way.points, along[first], along[last])]
        if start > 0 and is_drawn[first]:
            pieces.insert(0, drawn.points[matches[first]])
        if end < len(along) and is_drawn[last]:
            pieces.append(drawn.points[matches[last]])
        yield replace(way, points=np.vstack(pieces))


def _with_gaps_bridged(way: Way, is_drawn: np.ndarray, is_near: np.ndarray) -> np.ndarray:
    """Where much of a way is drawn, counts as drawn the stretches that are short or only stray a little."""
    is_covered = is_drawn.copy()
    if is_drawn.mean() > 0.3:
        for start, end in lines.runs(~is_drawn):
            is_between = start > 0 and end < len(is_drawn)
            strays_little = is_near[start:end].mean() > 0.85 and (is_between or way.kind == "trail")
            is_covered[start:end] = end - start < _LEAST_GAP or strays_little
    return is_covered


def without_repeats(ways: list[Way], progress: Progress) -> list[Way]:
    """Where sources have the same way, leaves it to the first in precedence."""
    if len({way.source for way in ways}) < 2:
        return ways
    ordered = sorted(_with_borrowed_labels(ways), key=lambda way: way.precedence)
    groups = [joined(list(group)) for _, group in groupby(ordered, lambda way: way.precedence)]
    network: list[Way] = []
    for group in progress.over(groups):
        others = [way for way in network if group and way.source != group[0].source]
        if not others:
            network += group
            continue
        samples = _Samples(group)
        drawn = _Samples(others)
        matches = samples.matches(drawn, _SAME)
        is_near = samples.matches(drawn, _STRAY) >= 0
        for index, way in enumerate(group):
            rows = samples.of(index)
            network += _remainder(way, samples.along[index], matches[rows], is_near[rows], drawn)
    return network


def joined(ways: list[Way]) -> list[Way]:
    """Makes one of pieces that are alike and meet end to end, so that dashes run on and a name has room."""
    alike: dict[tuple[object, ...], list[Way]] = {}
    for way in ways:
        alike.setdefault((way.dataset, way.kind, way.name, way.route, way.team_only), []).append(way)
    result = []
    for group in alike.values():
        scales = {way.scale for way in group}
        if group[0].name:
            scales = {max(scales)}  # all of a named way is drawn as long as any of it
        for scale in scales:
            pieces = [way.points.round(2) for way in group if way.name or way.scale == scale]
            merged = shapes.shape(lines.as_wkb(pieces)).mergeLines()
            for line in shapes.parts_by_kind(merged).get("line", []):
                result.append(replace(group[0], scale=scale, points=lines.points_of(shapes.wkb(line))))
    return result


def _in_town(ways: list[Way]) -> list[bool]:
    """Tells for each way whether most of it lies in cells that are dense with streets."""
    cells_by_way = []
    street_steps: Counter[int] = Counter()
    for way in ways:
        samples = lines.at_distances(way.points, lines.steps(way.points, _TOWN_STEP))
        cells = as_list(lines.cell_keys(samples, _TOWN_CELL))
        cells_by_way.append(cells)
        if way.dataset == "roads":
            street_steps.update(cells[1:])
    most_steps = _TOWN * 1000 * (_TOWN_CELL / 1000) ** 2 / _TOWN_STEP
    return [2 * sum(street_steps[cell] > most_steps for cell in cells) > len(cells) for cells in cells_by_way]


def _meetings(ways: list[Way]) -> list[set[int]]:
    """Returns for each way those that share a point with one of its ends, or it with one of theirs."""
    cells_by_way = [lines.cell_keys(way.points, _JUNCTION_CELL) for way in ways]
    all_cells = np.concatenate(cells_by_way)
    owners = np.repeat(np.arange(len(ways)), list(map(len, cells_by_way)))
    at_an_end = np.isin(all_cells, np.concatenate([cells[[0, -1]] for cells in cells_by_way]))
    junctions: dict[int, set[int]] = {}
    for cell, owner in zip(as_list(all_cells[at_an_end]), as_list(owners[at_an_end])):
        junctions.setdefault(cell, set()).add(owner)
    meetings: list[set[int]] = [set() for _ in ways]
    for together in junctions.values():
        for owner in together:
            meetings[owner] |= together
    return meetings


def _keep_the_way_there(ways: list[Way], scales: list[int]) -> None:
    """Raises scales, so that a minor way that is drawn keeps those that lead to it from a main road."""
    order = [index for index, way in enumerate(ways) if way.kind in _NUMBERED]
    reached_from = dict.fromkeys(order, -1)
    meetings = _meetings(ways)
    waiting = deque(order)
    while waiting:
        index = waiting.popleft()
        for other in sorted(meetings[index] - reached_from.keys(), key=lambda i: -scales[i]):
            if ways[index].dataset == "trails" and ways[other].dataset == "roads":
                continue  # nobody drives to a road by a trail
            reached_from[other] = index
            waiting.append(other)
            order.append(other)
    for index in reversed(order):
        before = reached_from[index]
        if before >= 0:
            scales[before] = max(scales[before], scales[index])


def ranked(ways: list[Way]) -> list[Way]:
    """Gives each way the scale up to which it is drawn: by its kind, its length and how crowded it is."""
    if not ways:
        return []
    lengths = [way.length for way in ways]
    length_by_label: Counter[str] = Counter()
    for way, length in zip(ways, lengths):
        length_by_label[way.label] += round(length)
    scales = []
    for way, length, is_in_town in zip(ways, lengths, _in_town(ways)):
        whole_length = length_by_label[way.label] if way.label else length
        scales.append(_earned_scale(way, whole_length, is_in_town))
    _keep_the_way_there(ways, scales)
    return [replace(way, scale=scale) for way, scale in zip(ways, scales)]


def _earned_scale(way: Way, length: float, is_in_town: bool) -> int:
    if way.scale:
        earned = way.scale * _BEYOND_SOURCE_SCALE
    else:
        earned = length * _SCALE_A_METRE.get(way.dataset, _OTHER_SCALE_A_METRE)
        if is_in_town:
            earned /= _TOWN_THINNING
    kind = ground.KINDS[way.dataset][way.kind]
    return int(min(max(earned, kind.least), kind.most))

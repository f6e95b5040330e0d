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

_STEP = 10.0
_SAME, _SURELY_SAME = 32.0, 12.0  # how far apart two sources draw one road; the second holds in any direction
_STRAY = 110.0  # how far one of them may stray from the other before it comes back
_LEAST_RUN = 8  # steps; a shorter meeting is a crossing or a junction
_TOWN = 7.0  # km of street in a square km
_SCALE_A_METRE = {"roads": 125, "trails": 125, "hydrography": 45}  # so a road is drawn while it is 8 mm long
_UNSURE = ("unknown", "through", "driveway", "stream")
_MAY_BE_A_TRAIL = ("trail", "unknown", "rough", "closed", "driveway")
_POOR = ("closed", "rough")
_NUMBERED = ("highway", "main", "through")


@dataclass(frozen=True)
class Way:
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


class _Samples:
    """Points along some ways, with the way that each is on and its direction there."""

    def __init__(self, ways: Sequence[Way]) -> None:
        self.along = [lines.steps(way.points, _STEP) for way in ways]
        each = [lines.at_distances(way.points, along) for way, along in zip(ways, self.along)]
        self.points = np.vstack(each)
        self.way = np.repeat(np.arange(len(ways)), list(map(len, each)))
        self.starts = np.concatenate([[0], np.cumsum(list(map(len, each)))])
        moves = np.vstack([np.gradient(points, axis=0) for points in each])
        self.heading = moves / np.maximum(np.hypot(*moves.T), 1e-9)[:, None]
        self.is_trail = np.array([way.kind == "trail" for way in ways])[self.way]
        self.is_poor = np.array([way.kind in _POOR for way in ways])[self.way]
        self.is_major = np.array([way.kind in ("highway", "main") for way in ways])[self.way]
        self.may_be_trail = np.array([way.kind in _MAY_BE_A_TRAIL for way in ways])[self.way]

    def of(self, index: int) -> slice:
        return slice(self.starts[index], self.starts[index + 1])

    def matches(self, others: _Samples, reach: float) -> np.ndarray:
        """For each point, the nearest of `others` that could be the same way; or -1."""
        size = reach / 2
        keys, first = np.unique(lines.cell_keys(others.points, size), return_index=True)
        own, best = lines.cell_keys(self.points, size), np.full(len(self.points), -1)
        least = np.full(len(self.points), reach)
        for east, north in product(range(-2, 3), repeat=2):
            wanted = own + lines.neighbour(east, north)
            place = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
            here = np.flatnonzero(keys[place] == wanted)
            there = first[place[here]]
            apart = np.hypot(*(self.points[here] - others.points[there]).T)
            is_parallel = np.abs((self.heading[here] * others.heading[there]).sum(axis=1)) > 0.6
            is_alike = self.is_trail[here] == others.is_trail[there]
            is_alike |= self.may_be_trail[here] & others.may_be_trail[there]
            is_at_odds = (self.is_poor[here] & others.is_major[there]) | (self.is_major[here] & others.is_poor[there])
            is_alike &= ~is_at_odds | (apart < _SURELY_SAME)  # a track often runs beside a highway
            better = (apart < least[here]) & (is_parallel | (apart < _SURELY_SAME)) & is_alike
            best[here[better]], least[here[better]] = there[better], apart[better]
        return best


def once_each(ways: Sequence[Way]) -> list[Way]:
    """One source can hold a line twice: for each direction, or for each of its names."""
    kept: dict[tuple[int, bytes], Way] = {}
    for way in sorted(ways, key=lambda one: (one.kind != "closed", not (one.name or one.route))):
        key = way.source, min(way.points.round(1).tobytes(), way.points[::-1].round(1).tobytes())
        first = kept.setdefault(key, way)
        kept[key] = replace(first, name=first.name or way.name, route=first.route or way.route)
    return list(kept.values())


def _borrowed(ways: list[Way], what: str) -> list[Way]:
    """Gives a way the name or the route that another source has for nearly all of it."""
    found = list(ways)
    for source in {way.source for way in ways}:
        lacking = [i for i, way in enumerate(ways) if way.source == source and not getattr(way, what)]
        givers = [way for way in ways if way.source != source and getattr(way, what) and not way.team_only]
        if not lacking or not givers:
            continue
        own, theirs = _Samples([ways[i] for i in lacking]), _Samples(givers)
        matched = own.matches(theirs, _SAME * 0.75)
        for place, index in enumerate(lacking):
            mine = matched[own.of(place)]
            votes = Counter(getattr(givers[giver], what) for giver in as_list(theirs.way[mine[mine >= 0]]))
            for text, count in votes.most_common(1) if len(mine) >= _LEAST_RUN else ():
                is_fitting = what == "name" or text.startswith("Forest") != (ways[index].kind in _NUMBERED)
                if count >= 0.7 * len(mine) and is_fitting and not (what == "route" and ways[index].kind == "trail"):
                    found[index] = replace(found[index], **{what: text})
    return found


def _remainder(way: Way, along: np.ndarray, matched: np.ndarray, is_near: np.ndarray, drawn: _Samples) -> Iterator[Way]:
    """The stretches that nothing has drawn yet, each carried on to meet what has been."""
    is_drawn = matched >= 0
    if len(matched) < _LEAST_RUN and is_drawn.mean() > 0.7:
        return
    bridged = is_drawn.copy()
    for start, end in lines.runs(~is_drawn) if is_drawn.mean() > 0.3 else ():
        is_between = start > 0 and end < len(is_drawn)
        strays_little = is_near[start:end].mean() > 0.85 and (is_between or way.kind == "trail")
        bridged[start:end] = end - start < 5 or strays_little
    if bridged.all():
        return
    for start, end in lines.runs(~lines.without_short_runs(bridged, _LEAST_RUN)):
        first, last = max(start - 1, 0), min(end, len(along) - 1)
        before = [drawn.points[matched[first]]] if start and matched[first] >= 0 else []
        after = [drawn.points[matched[last]]] if end < len(along) and matched[last] >= 0 else []
        yield replace(way, points=np.vstack([*before, lines.between(way.points, along[first], along[last]), *after]))


def without_repeats(ways: list[Way], progress: Progress) -> list[Way]:
    """Where sources have the same way, the first in precedence draws it."""
    if len({way.source for way in ways}) < 2:
        return ways
    ordered = sorted(_borrowed(_borrowed(ways, "name"), "route"), key=lambda way: way.precedence)
    kept: list[Way] = []
    for group in progress.over([joined(list(group)) for _, group in groupby(ordered, lambda way: way.precedence)]):
        others = [way for way in kept if group and way.source != group[0].source]
        if not others:
            kept += group
            continue
        own, drawn = _Samples(group), _Samples(others)
        matched, is_near = own.matches(drawn, _SAME), own.matches(drawn, _STRAY) >= 0
        for index, way in enumerate(group):
            kept += _remainder(way, own.along[index], matched[own.of(index)], is_near[own.of(index)], drawn)
    return kept


def joined(ways: list[Way]) -> list[Way]:
    """Pieces that are alike and meet end to end become one, so that dashes run on and a name has room."""
    alike: dict[tuple[object, ...], list[Way]] = {}
    for way in ways:
        alike.setdefault((way.dataset, way.kind, way.name, way.route, way.team_only), []).append(way)
    found = []
    for group in alike.values():
        for scale in {way.scale for way in group} if not group[0].name else [max(way.scale for way in group)]:
            pieces = [way.points.round(2) for way in group if way.name or way.scale == scale]
            merged = shapes.parts_by_kind(shapes.shape(lines.as_wkb(pieces)).mergeLines()).get("line", [])
            found += [replace(group[0], scale=scale, points=lines.points_of(shapes.wkb(one))) for one in merged]
    return found


def _in_town(ways: list[Way]) -> list[bool]:
    size, step = 500.0, 50.0
    each = [lines.cell_keys(lines.at_distances(way.points, lines.steps(way.points, step)), size) for way in ways]
    streets = (as_list(keys[1:]) for way, keys in zip(ways, each) if way.dataset == "roads")
    crowd = Counter(key for keys in streets for key in keys)
    most = _TOWN * 1000 * (size / 1000) ** 2 / step
    return [2 * sum(crowd[key] > most for key in as_list(keys)) > len(keys) for keys in each]


def _meetings(ways: list[Way]) -> list[set[int]]:
    """For each way, those that share a point with one of its ends, or it with one of theirs."""
    keys = [lines.cell_keys(way.points, 2.0) for way in ways]
    every, owners = np.concatenate(keys), np.repeat(np.arange(len(ways)), list(map(len, keys)))
    at_an_end = np.isin(every, np.concatenate([own[[0, -1]] for own in keys]))
    junctions: dict[int, set[int]] = {}
    for key, owner in zip(as_list(every[at_an_end]), as_list(owners[at_an_end])):
        junctions.setdefault(key, set()).add(owner)
    met: list[set[int]] = [set() for _ in ways]
    for together in junctions.values():
        for owner in together:
            met[owner] |= together
    return met


def _keep_the_way_there(ways: list[Way], scales: list[int]) -> None:
    """A minor way that is drawn keeps those that lead to it from a main road."""
    order = [i for i, way in enumerate(ways) if way.kind in _NUMBERED]
    leads, met, waiting = dict.fromkeys(order, -1), _meetings(ways), deque(order)
    while waiting:
        for other in sorted(met[index := waiting.popleft()] - leads.keys(), key=lambda i: -scales[i]):
            if not (ways[index].dataset == "trails" and ways[other].dataset == "roads"):
                leads[other] = index
                waiting.append(other)
                order.append(other)
    for index in reversed(order):
        if leads[index] >= 0:
            scales[leads[index]] = max(scales[leads[index]], scales[index])


def ranked(ways: list[Way]) -> list[Way]:
    """Gives each the scale up to which it is drawn: by its kind, its length and how crowded it is."""
    if not ways:
        return []
    lengths, named = [way.length for way in ways], Counter[str]()
    for way, length in zip(ways, lengths):
        named[way.name or way.route] += round(length)
    scales = []
    for way, length, is_crowded in zip(ways, lengths, _in_town(ways)):
        kind, whole = (
            ground.KINDS[way.dataset][way.kind],
            named[way.name or way.route] if way.name or way.route else length,
        )
        earned = way.scale * 1.5 or whole * _SCALE_A_METRE.get(way.dataset, 1000) / (2.2 if is_crowded else 1)
        scales.append(int(min(max(earned, kind.least), kind.most)))
    _keep_the_way_there(ways, scales)
    return [replace(way, scale=scale) for way, scale in zip(ways, scales)]

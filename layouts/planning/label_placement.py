"""Placing the labels that a crew's safety rests on, so that none overlaps another or covers a symbol."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Callable, NamedTuple

import numpy as np

from ..content.occupancy import Occupancy, overlapping
from ..model import text_metrics
from ..model.page import Box
from ..model.sheet import SheetLabel, View

_GAP = 0.35  # millimetres between a label's box and anything else
_FURTHEST_MOVE = 45.0
_ON_A_LINE = 4.0  # the cost of a place at which a leader may serve better
_RIGHT_FIRST = np.radians([0, 45, -45, 180, 135, -135, 90, -90])
_ALONG = np.array([0, 0.12, 0.25, 0.45, 0.65, 0.85])[:, None, None]  # where a leader is tried for crossings
_RINGS = (3.5, 6, 9, 13, 18, 24, 32, 42, 55, 72, 95, 125)


class LabelRequest(NamedTuple):
    """A label to place. Its places are on paper."""

    text: str
    anchors: np.ndarray  # any of which it may stand by, the best first
    points: float
    clear: float  # of an anchor: its symbol's radius
    bold: bool = True
    moved: tuple[float, float] | None = None  # where the user put its lower left corner
    belongs: Callable[[np.ndarray], np.ndarray] | None = None  # for a division: which middles read as its own


class _Near(NamedTuple):
    """The boxes that could matter to some places."""

    taken: np.ndarray
    symbols: np.ndarray
    leaders: np.ndarray


class _Boxes:
    """With their sides in rows of their own, which are quick to search."""

    def __init__(self, boxes: np.ndarray) -> None:
        self._boxes: np.ndarray = np.empty((0, 4))
        self._sides: np.ndarray = np.empty((4, 0))
        self.add(boxes)

    def add(self, boxes: np.ndarray) -> None:
        x, y, width, height = boxes.reshape(-1, 4).T
        self._boxes = np.concatenate([self._boxes, boxes.reshape(-1, 4)])
        self._sides = np.concatenate([self._sides, [x, y, x + width, y + height]], axis=1)

    def meeting(self, left: float, top: float, right: float, bottom: float) -> np.ndarray:
        lefts, tops, rights, bottoms = self._sides
        meets = (tops <= bottom) & (bottoms >= top) & (lefts <= right) & (rights >= left)
        return self._boxes.compress(meets, axis=0)


class LabelPlacer:
    def __init__(
        self, view: View, lines: Occupancy, burned: Occupancy, symbols: Sequence[Box], taken: Sequence[Box], size: float
    ) -> None:
        self._view, self._lines, self._burned, self._size = view, lines, burned, size
        self._symbols, self._taken = _Boxes(np.array(symbols)), _Boxes(np.array(taken))
        self._leaders = _Boxes(np.empty(0))  # specks along them

    def place_all(self, wishes: Sequence[LabelRequest]) -> tuple[list[SheetLabel], list[str]]:
        """The labels, and the texts that found no room. Those with room beside their symbols go first."""
        placed, waiting, lost = [], [], []
        for wish in sorted(wishes, key=lambda one: (one.moved is None, one.belongs is not None, len(one.anchors))):
            label = None if wish.belongs and not wish.moved else self._place(wish, (0,), _ON_A_LINE)
            placed += [label] if label else []
            waiting += [] if label else [wish]
        for wish in waiting:
            smaller = wish._replace(points=wish.points * 0.75)
            label = self._place(wish, (0, *_RINGS[:7])) or self._place(smaller, (0, *_RINGS))
            placed += [label] if label else []
            lost += [] if label else [wish.text]
        return placed, lost

    def _place(self, wish: LabelRequest, rings: Sequence[float], dearest: float = math.inf) -> SheetLabel | None:
        size = np.array(
            [text_metrics.width(wish.text, wish.points, wish.bold), text_metrics.height(wish.text, wish.points)]
        )
        size += 0.9 * self._size  # for its halo
        best: tuple[float, np.ndarray, np.ndarray] | None = None
        for least, corners, anchors, costs in self._options(wish, size, rings):
            if best and best[0] <= least:
                break
            boxes = np.column_stack([corners, np.broadcast_to(size, corners.shape)])
            near = self._around(np.vstack([corners, corners + size, anchors]))
            free = np.flatnonzero(self._is_free(boxes, near))
            if len(free):
                total = least + costs[free] + self._cost(wish, boxes[free], anchors[free], near, least >= 0)
                if best is None or total.min() < best[0]:
                    best = float(total.min()), boxes[free[total.argmin()]], anchors[free[total.argmin()]]
        return self._take(wish, *best[1:]) if best and best[0] < dearest else None

    def _options(
        self, wish: LabelRequest, size: np.ndarray, rings: Sequence[float]
    ) -> Iterator[tuple[float, np.ndarray, np.ndarray, np.ndarray]]:
        """Ring by ring: the least that any costs, the top left corners, their anchors and their own costs."""
        if wish.moved:
            corner = np.array([wish.moved[0], wish.moved[1] - size[1]])
            anchor = wish.anchors[np.hypot(*(wish.anchors - corner).T).argmin()]
            reach = corner + size / 2 - anchor
            corner -= reach * max(0, 1 - _FURTHEST_MOVE * self._size / (np.hypot(*reach) or 1)) * (not wish.belongs)
            # At another scale it may fall on something; it then gives way outward, and after that to the sides.
            out = reach / (np.hypot(*reach) or 1)
            nudges = np.array([out * a + out[::-1] * (b, -b) for b in (0, 3, -3, 6, -6) for a in (0, 1, 2, 4, 6, 9)])
            yield -100, corner + nudges * self._size, np.tile(anchor, (len(nudges), 1)), 3 * np.hypot(*nudges.T)
        for ring in rings:
            ways, sides = _ways((16 if ring < 20 else 40) if ring or wish.belongs else 0)
            touching = ways * (wish.clear + ring * self._size) + sides * size
            liking = np.arange(len(ways)) * 0.06 * (not ring and not wish.belongs)
            yield (
                ring * 0.22 + 1.5 * bool(ring and not wish.belongs),
                (wish.anchors[:, None] + touching).reshape(-1, 2),
                wish.anchors.repeat(len(ways), axis=0),
                (np.arange(len(wish.anchors))[:, None] * 0.25 + liking).ravel(),
            )

    def _around(self, places: np.ndarray) -> _Near:
        window = *(places.min(axis=0) - 3), *(places.max(axis=0) + 3)
        return _Near(self._taken.meeting(*window), self._symbols.meeting(*window), self._leaders.meeting(*window))

    def _is_free(self, boxes: np.ndarray, near: _Near) -> np.ndarray:
        frame = self._view.box.grown(-0.6)
        is_inside = (boxes[:, :2] >= frame[:2]).all(axis=1)
        is_inside &= (boxes[:, :2] + boxes[:, 2:] <= (frame.right, frame.bottom)).all(axis=1)
        is_clear = overlapping(boxes, near.taken, _GAP) == 0
        return is_inside & is_clear & (overlapping(boxes, near.symbols) == 0)

    def _cost(
        self, wish: LabelRequest, boxes: np.ndarray, anchors: np.ndarray, near: _Near, is_ours: bool
    ) -> np.ndarray:
        if not is_ours:
            return np.zeros(len(boxes))
        inked = self._lines.share(self._view, boxes)
        cost = 3.0 * (overlapping(boxes, near.leaders) > 0)
        if wish.belongs:
            cost += 25 * (inked > 0) + 20 * inked + 4 * self._burned.share(self._view, boxes)
            return cost + 32 * ~wish.belongs(boxes[:, :2] + boxes[:, 2:] / 2)
        ends = np.clip(anchors, boxes[:, :2], boxes[:, :2] + boxes[:, 2:])
        is_led = np.hypot(*(ends - anchors).T) > wish.clear + 1.5 * self._size
        starts = anchors + (ends - anchors) * (1.1 * wish.clear / np.hypot(*(ends - anchors).T).clip(0.1))[:, None]
        if is_led.any():
            places = (starts + (ends - starts) * _ALONG).reshape(-1, 2)
            specks = np.column_stack([places, np.full(places.shape, 0.1)])
            crossed = overlapping(specks, np.vstack([near.taken, near.symbols]))
            cost += 2.5 * is_led * crossed.reshape(len(_ALONG), -1).sum(axis=0)
        # Beside another's symbol, and without a leader, it would seem to be that one's name.
        beside = overlapping(boxes, near.symbols, 1.2 * self._size) > 1
        return cost + 16 * inked + 2.4 * (inked > 0) + 2.6 * (beside & ~is_led)

    def _take(self, wish: LabelRequest, chosen: np.ndarray, anchor: np.ndarray) -> SheetLabel:
        box, end = Box(*chosen.tolist()), np.clip(anchor, chosen[:2], chosen[:2] + chosen[2:])
        self._taken.add(chosen)
        reach = float(np.hypot(*(end - anchor)))
        is_its_own = wish.belongs is not None and wish.belongs(np.array([box.middle]))[0]
        if reach <= wish.clear + (14 if is_its_own else -1 if wish.belongs else 1.5) * self._size:
            return SheetLabel(wish.text, box, wish.points, wish.bold)
        start = anchor + (end - anchor) * min(0.8 * wish.clear / reach, 1)
        specks = np.linspace(start, end, int(reach / 1.5) + 2)
        self._leaders.add(np.column_stack([specks, np.full(specks.shape, 0.1)]))
        return SheetLabel(wish.text, box, wish.points, wish.bold, (*start.tolist(), *end.tolist()))


@cache
def _ways(count: int) -> tuple[np.ndarray, np.ndarray]:
    """Directions round an anchor, and where a label's corner lies for each, in its own sizes. 0 gives eight."""
    turns = np.linspace(0, math.tau, count, False) if count else _RIGHT_FIRST
    ways = np.column_stack([np.cos(turns), -np.sin(turns)])
    return ways, (np.clip(ways * 1.4, -1, 1) - 1) / 2

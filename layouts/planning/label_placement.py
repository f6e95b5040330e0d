"""Places the labels that a crew's safety rests on, so that none overlaps another or covers a symbol.

Each label in turn takes the cheapest of its free places. Many places are weighed at once, as an array of boxes with a
row for each: its x, y, width and height on the paper. A leader is the line from a feature to a label that stands off.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...toolkit.compat import as_list
from ..content.occupancy import Occupancy, count_overlaps
from ..model import text_metrics
from ..model.page import Box
from ..model.sheet import SheetLabel, View
from .label_options import LabelRequest, options_for

# Millimetres on any page.
_GAP = 0.35  # between a label's box and another's
_FRAME_GAP = 0.6
_SEARCH_MARGIN = 3  # round a label's places, within which other boxes could matter
_SPECK = 0.1  # the side of the tiny boxes that stand for a leader
_SPECK_SPACING = 1.5

# Millimetres on a letter page.
_HALO = 0.9
_NEAR_RINGS = (0, 3.5, 6, 9, 13, 18, 24, 32)
_ALL_RINGS = (*_NEAR_RINGS, 42, 55, 72, 95, 125)
_LEADER_FROM = 1.5  # how far from its symbol a label needs a leader
_DIVISION_LEADER_FROM = 14  # the same for a division's name that reads as its own
_STRAY_DIVISION_LEADER_FROM = -1  # one that does not always has a leader
_BESIDE = 1.2  # how near to a symbol a label seems to name it

_SMALLER_TYPE = 0.75  # for a label that finds no place in the near rings
_LEADER_SAMPLES = np.array([0, 0.12, 0.25, 0.45, 0.65, 0.85])  # where along a leader it is tried for crossings

# What a place costs, for a label that…
_ON_A_LEADER = 3.0
_FEATURE_TOUCHES_LINES = 2.4
_FEATURE_COVERS_LINES = 16  # times the share of its box that does
_FEATURE_LEADER_CROSSES = 2.5  # at each sample
_FEATURE_MISLEADS = 2.6
_DIVISION_TOUCHES_LINES = 25
_DIVISION_COVERS_LINES = 20  # times the share of its box that does
_DIVISION_COVERS_FIRE = 4  # likewise
_DIVISION_MISLEADS = 32
_LEADER_MAY_BE_BETTER = 4.0  # from this cost on, a label does not take a place beside its symbol at once


class _Nearby(NamedTuple):
    """The boxes that could matter to some places."""

    taken: np.ndarray
    symbols: np.ndarray
    leaders: np.ndarray


class _Choice(NamedTuple):
    """A free place for a label."""

    cost: float
    box: np.ndarray
    anchor: np.ndarray


class _BoxIndex:
    """A growing set of boxes. Their sides are also kept in rows of their own, which are quick to search."""

    def __init__(self, boxes: Sequence[Box] = ()) -> None:
        self._boxes: np.ndarray = np.empty((0, 4))
        self._sides: np.ndarray = np.empty((4, 0))
        self.add(np.array(boxes))

    def add(self, boxes: np.ndarray) -> None:
        boxes = boxes.reshape(-1, 4)
        x, y, width, height = boxes.T
        self._boxes = np.concatenate([self._boxes, boxes])
        self._sides = np.concatenate([self._sides, [x, y, x + width, y + height]], axis=1)

    def meeting(self, left: float, top: float, right: float, bottom: float) -> np.ndarray:
        """Returns the boxes that touch that window."""
        lefts, tops, rights, bottoms = self._sides
        meets = (tops <= bottom) & (bottoms >= top) & (lefts <= right) & (rights >= left)
        return self._boxes.compress(meets, axis=0)


class LabelPlacer:
    """Places the labels of one sheet."""

    def __init__(
        self,
        view: View,
        *,
        lines: Occupancy,
        burned: Occupancy,
        symbols: Sequence[Box],
        taken: Sequence[Box],
        scale: float,
    ) -> None:
        """`taken` has the boxes of the layout items, and `scale` is that of the page's symbols."""
        self._view = view
        self._lines = lines
        self._burned = burned
        self._scale = scale
        self._symbols = _BoxIndex(symbols)
        self._taken = _BoxIndex(taken)  # and each label, once it is placed
        self._leaders = _BoxIndex()  # specks along them

    def place_all(self, requests: Sequence[LabelRequest]) -> tuple[list[SheetLabel], list[str]]:
        """Returns the labels, and the texts that found no room. Those with room beside their symbols go first."""
        placed = []
        waiting = []
        for request in sorted(requests, key=_least_free_first):
            label = None
            if request.moved or not request.is_division:
                label = self._place(request, rings=(0,), cost_limit=_LEADER_MAY_BE_BETTER)
            if label:
                placed.append(label)
            else:
                waiting.append(request)

        lost = []
        for request in waiting:
            smaller = request._replace(points=request.points * _SMALLER_TYPE)
            label = self._place(request, _NEAR_RINGS) or self._place(smaller, _ALL_RINGS)
            if label:
                placed.append(label)
            else:
                lost.append(request.text)
        return placed, lost

    def _place(self, request: LabelRequest, rings: Sequence[float], cost_limit: float = math.inf) -> SheetLabel | None:
        """Gives the label its cheapest free place in those rings, unless there is none below the limit."""
        choice = self._cheapest(request, rings)
        if choice is None or choice.cost >= cost_limit:
            return None
        self._taken.add(choice.box)
        return SheetLabel(
            text=request.text,
            box=Box(*choice.box.tolist()),
            points=request.points,
            bold=request.bold,
            leader=self._add_leader(request, choice),
        )

    def _cheapest(self, request: LabelRequest, rings: Sequence[float]) -> _Choice | None:
        width = text_metrics.text_width(request.text, request.points, request.bold)
        height = text_metrics.text_height(request.text, request.points)
        size = np.array([width, height]) + _HALO * self._scale

        best: _Choice | None = None
        for options in options_for(request, size, rings, self._scale):
            if best and best.cost <= options.least_cost:
                break  # each ring costs more than the one before
            corners = options.corners
            boxes = np.column_stack([corners, np.broadcast_to(size, corners.shape)])
            nearby = self._nearby(np.vstack([corners, corners + size, options.anchors]))
            free = np.flatnonzero(self._is_free(boxes, nearby))
            if not len(free):
                continue
            boxes = boxes[free]
            anchors = options.anchors[free]
            costs = options.least_cost + options.extra_costs[free]
            if not options.is_user_place:
                costs = costs + self._costs(request, boxes, anchors, nearby)
            cheapest = costs.argmin()
            if best is None or costs[cheapest] < best.cost:
                best = _Choice(float(costs[cheapest]), boxes[cheapest], anchors[cheapest])
        return best

    def _nearby(self, places: np.ndarray) -> _Nearby:
        left, top = places.min(axis=0) - _SEARCH_MARGIN
        right, bottom = places.max(axis=0) + _SEARCH_MARGIN
        return _Nearby(
            taken=self._taken.meeting(left, top, right, bottom),
            symbols=self._symbols.meeting(left, top, right, bottom),
            leaders=self._leaders.meeting(left, top, right, bottom),
        )

    def _is_free(self, boxes: np.ndarray, nearby: _Nearby) -> np.ndarray:
        """Says for each box whether it lies in the frame, and on no label, layout item or symbol."""
        frame = self._view.box.grown(-_FRAME_GAP)
        top_left, bottom_right = _corners(boxes)
        is_inside = (top_left >= (frame.x, frame.y)).all(axis=1)
        is_inside &= (bottom_right <= (frame.right, frame.bottom)).all(axis=1)
        is_off_labels = count_overlaps(boxes, nearby.taken, _GAP) == 0
        is_off_symbols = count_overlaps(boxes, nearby.symbols) == 0
        return is_inside & is_off_labels & is_off_symbols

    def _costs(self, request: LabelRequest, boxes: np.ndarray, anchors: np.ndarray, nearby: _Nearby) -> np.ndarray:
        """Returns what each free box costs for what it would hide, and for how it could be misread."""
        on_lines = self._lines.share(self._view, boxes)
        costs = np.where(count_overlaps(boxes, nearby.leaders) > 0, _ON_A_LEADER, 0.0)

        if request.reads_as_own:
            costs += (
                np.where(on_lines > 0, _DIVISION_TOUCHES_LINES, 0)
                + _DIVISION_COVERS_LINES * on_lines
                + _DIVISION_COVERS_FIRE * self._burned.share(self._view, boxes)
            )
            middles = boxes[:, :2] + boxes[:, 2:] / 2
            return costs + np.where(request.reads_as_own(middles), 0, _DIVISION_MISLEADS)

        leader_ends = np.clip(anchors, *_corners(boxes))
        has_leader = np.hypot(*(leader_ends - anchors).T) > request.clearance + _LEADER_FROM * self._scale
        if has_leader.any():
            crossings = _count_crossings(anchors, leader_ends, request.clearance, nearby)
            costs += np.where(has_leader, _FEATURE_LEADER_CROSSES * crossings, 0)
        costs += _FEATURE_COVERS_LINES * on_lines
        costs += np.where(on_lines > 0, _FEATURE_TOUCHES_LINES, 0)
        # Beside another's symbol as well as its own, and without a leader, it would seem to be that one's name.
        is_beside_another = count_overlaps(boxes, nearby.symbols, _BESIDE * self._scale) > 1
        return costs + np.where(is_beside_another & ~has_leader, _FEATURE_MISLEADS, 0)

    def _add_leader(self, request: LabelRequest, choice: _Choice) -> tuple[float, float, float, float] | None:
        """Returns the label's leader if it needs one, and notes it so that later labels keep off it."""
        box = Box(*choice.box.tolist())
        end = np.clip(choice.anchor, (box.x, box.y), (box.right, box.bottom))
        length = float(np.hypot(*(end - choice.anchor)))
        if length <= request.clearance + _leader_from(request, box) * self._scale:
            return None
        start = choice.anchor + (end - choice.anchor) * min(0.8 * request.clearance / length, 1)
        self._leaders.add(_specks(np.linspace(start, end, int(length / _SPECK_SPACING) + 2)))
        start_x, start_y = as_list(start)
        end_x, end_y = as_list(end)
        return start_x, start_y, end_x, end_y


def _least_free_first(request: LabelRequest) -> tuple[bool, bool, int]:
    """Sorts the labels that the user has moved first, divisions last, and points before lines and areas."""
    return request.moved is None, request.is_division, len(request.anchors)


def _leader_from(request: LabelRequest, box: Box) -> float:
    """Returns how far from its symbol the label may stand, in that box, without a leader."""
    if request.reads_as_own is None:
        return _LEADER_FROM
    (reads_as_own,) = request.reads_as_own(np.array([box.middle]))
    return _DIVISION_LEADER_FROM if reads_as_own else _STRAY_DIVISION_LEADER_FROM


def _count_crossings(anchors: np.ndarray, ends: np.ndarray, clearance: float, nearby: _Nearby) -> np.ndarray:
    """Counts, for each leader, the labels and symbols that its samples lie on, from just beyond its own symbol."""
    lengths = np.hypot(*(ends - anchors).T).clip(min=0.1)
    starts = anchors + (ends - anchors) * (1.1 * clearance / lengths)[:, None]
    samples = starts + (ends - starts) * _LEADER_SAMPLES[:, None, None]  # by sample, then by leader
    crossed = count_overlaps(_specks(samples.reshape(-1, 2)), np.vstack([nearby.taken, nearby.symbols]))
    return crossed.reshape(len(_LEADER_SAMPLES), -1).sum(axis=0)


def _corners(boxes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Returns the top left corners of the boxes, and their bottom right corners."""
    return boxes[:, :2], boxes[:, :2] + boxes[:, 2:]


def _specks(places: np.ndarray) -> np.ndarray:
    return np.column_stack([places, np.full(places.shape, _SPECK)])

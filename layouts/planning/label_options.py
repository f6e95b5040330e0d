"""A label to be placed, and the places where it might stand. All is in millimetres on the paper."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Callable, NamedTuple

import numpy as np

# Millimetres on a letter page.
_FURTHEST_MOVE = 45.0  # of a feature's label from its anchor, however far the user's place is at this scale
_NUDGES_OUTWARD = (0, 1, 2, 4, 6, 9)
_NUDGES_SIDEWAYS = (0, 3, -3, 6, -6)
_WIDE_RING = 20  # from here on, a ring is tried in more directions

# Costs.
_USER_PLACE_COST = -100  # so that any place near the user's own beats all others
_NUDGE_COST = 3  # for each millimetre
_RING_COST = 0.22  # for each millimetre
_LEADER_COST = 1.5
_ANCHOR_COST = 0.25  # for each anchor that is better
_SIDE_COST = 0.06  # for each side of a symbol that is better

_SIDES = (0, 45, -45, 180, 135, -135, 90, -90)  # in degrees anticlockwise from the right, the best first


class LabelRequest(NamedTuple):
    """A label to place."""

    text: str
    anchors: np.ndarray  # places on its feature, any of which it may stand by, the best first
    points: float
    clearance: float  # from an anchor: its symbol's radius
    bold: bool = True
    moved: tuple[float, float] | None = None  # where the user put its lower left corner
    # For a division's name: says of each place whether a name there would be read as this division's.
    reads_as_own: Callable[[np.ndarray], np.ndarray] | None = None

    @property
    def is_division(self) -> bool:
        return self.reads_as_own is not None


class Options(NamedTuple):
    """Some places for one label, which are weighed together."""

    least_cost: float
    corners: np.ndarray  # the label's top left corner in each
    anchors: np.ndarray  # the anchor that each stands by
    extra_costs: np.ndarray
    is_user_place: bool = False


def options_for(request: LabelRequest, size: np.ndarray, rings: Sequence[float], scale: float) -> Iterator[Options]:
    """Yields places near the user's own, if it was moved, and then those in each ring round its anchors.

    `size` is the label's width and height, and `scale` is that of the page's symbols.
    """
    if request.moved:
        left, bottom = request.moved
        _, height = size
        yield _near_user_place(request, np.array([left, bottom - height]), size, scale)
    for ring in rings:
        yield _in_ring(request, ring, size, scale)


def _near_user_place(request: LabelRequest, corner: np.ndarray, size: np.ndarray, scale: float) -> Options:
    """At another scale a moved label may fall on something. It then gives way outward, and after that to the sides."""
    anchor = request.anchors[np.hypot(*(request.anchors - corner).T).argmin()]
    offset = corner + size / 2 - anchor
    distance = np.hypot(*offset) or 1
    if not request.is_division:
        excess_share = max(0, 1 - _FURTHEST_MOVE * scale / distance)
        corner = corner - offset * excess_share

    outward = offset / distance
    sideways = outward[::-1] * (1, -1)
    nudges = np.array([outward * out + sideways * side for side in _NUDGES_SIDEWAYS for out in _NUDGES_OUTWARD])
    return Options(
        least_cost=_USER_PLACE_COST,
        corners=corner + nudges * scale,
        anchors=np.tile(anchor, (len(nudges), 1)),
        extra_costs=_NUDGE_COST * np.hypot(*nudges.T),
        is_user_place=True,
    )


def _in_ring(request: LabelRequest, ring: float, size: np.ndarray, scale: float) -> Options:
    """Returns the places `ring` millimetres clear of each anchor's symbol. Ring 0 touches it."""
    is_beside_symbol = ring == 0 and not request.is_division
    if is_beside_symbol:
        directions = _sides_of_a_symbol()
        direction_costs = np.arange(len(directions.vectors)) * _SIDE_COST
    else:
        directions = _all_round(16 if ring < _WIDE_RING else 40)
        direction_costs = np.zeros(len(directions.vectors))

    least_cost = ring * _RING_COST
    if ring > 0 and not request.is_division:
        least_cost += _LEADER_COST

    offsets = directions.vectors * (request.clearance + ring * scale) + directions.corners * size
    anchor_costs = np.arange(len(request.anchors)) * _ANCHOR_COST
    # Each anchor is paired with each direction.
    return Options(
        least_cost=least_cost,
        corners=(request.anchors[:, None] + offsets).reshape(-1, 2),
        anchors=request.anchors.repeat(len(offsets), axis=0),
        extra_costs=(anchor_costs[:, None] + direction_costs).ravel(),
    )


class _Directions(NamedTuple):
    """Directions from an anchor, and how a label lies in each."""

    vectors: np.ndarray  # of length 1
    corners: np.ndarray  # from the place that the label touches to its top left corner, in its own width and height


@cache
def _sides_of_a_symbol() -> _Directions:
    return _directions(np.radians(_SIDES))


@cache
def _all_round(count: int) -> _Directions:
    return _directions(np.linspace(0, math.tau, count, endpoint=False))


def _directions(angles: np.ndarray) -> _Directions:
    vectors = np.column_stack([np.cos(angles), -np.sin(angles)])
    on_a_square = np.clip(vectors * 1.4, -1, 1)
    return _Directions(vectors=vectors, corners=(on_a_square - 1) / 2)

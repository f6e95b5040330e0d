"""Checks for points that lie on one another, so that a map shows only one of them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..common.text import tr
from ..standards.categories import BREAKS, INFRARED, NAME_POINTS
from ..standards.rules import Finding
from ..toolkit.compat import as_list
from .checked_layer import CheckedLayer

_STACKED_METRES = 3.0
_METRES_IN_A_DEGREE = 111_200.0
_SLANT = (0.8, 0.6)  # a unit vector that no list of points follows
_MOST_NAMED = 4
_MAY_BE_STACKED = {*INFRARED, *NAME_POINTS}  # heat may be that dense, and a name is no symbol


def stacked(checked: CheckedLayer) -> Iterator[Finding]:
    """Yields one finding for each stack, on the point that was added last."""
    if checked.layer.geometry != "point" or not checked.layer.event:
        return
    categories = checked.column("FeatureCategory")
    indexes = [
        index
        for index, position in enumerate(checked.positions)
        if position and categories[index] not in _MAY_BE_STACKED and index not in checked.retired
    ]
    for stack in _stacks(checked, indexes):
        if _are_different_breaks([categories[index] for index in stack]):
            continue
        *beneath, top = stack
        names = ", ".join(map(checked.called, beneath[:_MOST_NAMED]))
        if len(beneath) > _MOST_NAMED:
            names += " …"
        yield checked.finding("stacked-points", top, "", tr("It lies on {names}.").format(names=names))


def _are_different_breaks(categories: list[str]) -> bool:
    """A branch break rightly stands on a division break."""
    return set(categories) <= set(BREAKS) and len(set(categories)) == len(categories)


def _stacks(checked: CheckedLayer, indexes: list[int]) -> list[list[int]]:
    """Returns each group of the rows that are close to one another, directly or through others, in order."""
    degrees = np.array([checked.positions[index] for index in indexes]).reshape(-1, 2)
    longitudes, latitudes = degrees.T
    # By whole degrees of latitude, so that neighbours are scaled alike.
    narrowing = np.cos(np.radians(np.round(latitudes)))
    places = np.column_stack([longitudes * narrowing, latitudes]) * _METRES_IN_A_DEGREE
    stack_of: dict[int, list[int]] = {}
    for pair in _close_pairs(places):
        stacks = [stack_of.setdefault(indexes[number], [indexes[number]]) for number in pair]
        larger, smaller = sorted(stacks, key=len, reverse=True)
        if larger is not smaller:
            larger += smaller
            stack_of.update(dict.fromkeys(smaller, larger))
    distinct = {id(stack): stack for stack in stack_of.values()}
    return sorted(sorted(stack) for stack in distinct.values())


def _close_pairs(places: np.ndarray) -> Iterator[tuple[int, int]]:
    """Yields the numbers of places that are close. One partner for each is enough to tie it to its stack.

    Sorted along a slant, each place need only be tried against the next few. All are tried at once against the place
    one step on, then two steps on, and so forth, until each has a partner or has no more within reach.
    """
    along = places @ _SLANT
    order = np.argsort(along, kind="stable")
    along = along[order]
    places = places[order]
    searching = np.arange(len(order) - 1)
    step = 1
    while True:
        searching = searching[along[searching + step] - along[searching] <= _STACKED_METRES]
        if not len(searching):
            return
        offsets = places[searching + step] - places[searching]
        is_close = np.hypot(*offsets.T) <= _STACKED_METRES
        partnered = searching[is_close]
        yield from zip(as_list(order[partnered]), as_list(order[partnered + step]))
        step += 1
        searching = searching[~is_close & (searching + step < len(order))]

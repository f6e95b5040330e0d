"""Points that lie on one another, so that a map shows only one of them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..common.text import tr
from ..standards.categories import BREAKS, INFRARED, NAME_POINTS
from ..standards.rules import Finding
from ..toolkit.compat import as_list
from .checked_layer import CheckedLayer

METRES = 3.0
_DEGREE = 111_200.0  # metres
_NAMED = 4


def _pairs(places: np.ndarray) -> Iterator[tuple[int, int]]:
    """Sorted along a slant that no list of points follows, each place need only be tried against the next few."""
    along = places @ (0.8, 0.6)
    order = np.argsort(along, kind="stable")
    along, places, left, step = along[order], places[order], np.arange(len(order) - 1), 1
    while len(left := left[along[left + step] - along[left] <= METRES]):
        is_close = np.hypot(*(places[left + step] - places[left]).T) <= METRES
        yield from zip(as_list(order[left[is_close]]), as_list(order[left[is_close] + step]))
        step += 1
        left = left[~is_close & (left + step < len(order))]  # one partner is enough to tie it to its stack


def stacked(subject: CheckedLayer) -> Iterator[Finding]:
    """One finding for each stack. Heat may be that dense, and a branch break stands on a division break."""
    if subject.layer.geometry != "point" or not subject.layer.event:
        return
    categories, left_out = subject.column("FeatureCategory"), {*INFRARED, *NAME_POINTS}
    rows = [
        index
        for index, at in enumerate(subject.positions)
        if at and categories[index] not in left_out and index not in subject.retired
    ]
    degrees = np.array([subject.positions[index] for index in rows]).reshape(-1, 2)
    squeeze = np.cos(np.radians(np.round(degrees[:, 1])))
    stacks: dict[int, list[int]] = {}
    for one, other in _pairs(np.column_stack([degrees[:, 0] * squeeze, degrees[:, 1]]) * _DEGREE):
        kept, joining = sorted((stacks.setdefault(rows[i], [rows[i]]) for i in (one, other)), key=len, reverse=True)
        if kept is not joining:
            kept += joining
            stacks.update(dict.fromkeys(joining, kept))
    for stack in sorted(sorted(one) for one in {id(one): one for one in stacks.values()}.values()):
        kinds = [categories[index] for index in stack]
        if not set(kinds) <= set(BREAKS) or len(set(kinds)) < len(kinds):
            names = ", ".join(map(subject.called, stack[:-1][:_NAMED])) + " …" * (len(stack) > _NAMED + 1)
            yield subject.finding("stacked-points", stack[-1], "", tr("It lies on {names}.").format(names=names))

"""Covering some places with as few sheets as can be found. Places and sizes are on the ground."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import numpy as np

_OFFSETS = 6


def _thinned(places: np.ndarray, size: np.ndarray) -> np.ndarray:
    """One for each small cell. What that misses falls within the room that is kept round a sheet."""
    column, row = np.floor(places / (size.min() / 120)).astype(np.int64).T
    _, first = np.unique(column * 2**32 + row, return_index=True)
    return np.asfortranarray(places[first])


def _inside(places: np.ndarray, middle: np.ndarray, size: np.ndarray) -> np.ndarray:
    across, up = size / 2 + 1e-6
    return (np.abs(places[:, 0] - middle[0]) <= across) & (np.abs(places[:, 1] - middle[1]) <= up)


def _middle(places: np.ndarray) -> np.ndarray:
    return (places.min(axis=0) + places.max(axis=0)) / 2


def _in_bands(places: np.ndarray, size: np.ndarray, axis: int, offset: float) -> Iterator[np.ndarray]:
    """Bands along one axis, each covered from end to end."""
    across = 1 - axis
    bands = np.floor((places[:, across] - places[:, across].min()) / size[across] + offset)
    for band in np.unique(bands):
        left = places[bands == band]
        while len(left):
            taken = left[:, axis] <= left[:, axis].min() + size[axis]
            yield _middle(left[taken])
            left = left[~taken]


def _greedily(places: np.ndarray, size: np.ndarray, axis: int, sign: int) -> Iterator[np.ndarray]:
    """Each sheet starts at the furthest place that is left, and slides sideways to take the most."""
    left, across = places, 1 - axis
    while len(left):
        first = left[(sign * left[:, axis]).argmin()]
        near = left[(np.abs(left - first) <= size).all(axis=1)]
        sides = np.sort(near[:, across])
        starts = sides[sides <= first[across]]
        start = starts[(np.searchsorted(sides, starts + size[across], "right") - np.arange(len(starts))).argmax()]
        middle = _middle(near[(near[:, across] >= start) & (near[:, across] <= start + size[across])])
        yield middle
        left = left[~_inside(left, middle, size)]


def _stretched(low: np.ndarray, high: np.ndarray, loose: np.ndarray, size: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The corners of a box that takes in, in turn, each loose place that it can without outgrowing a sheet."""
    while len(loose := loose[(np.maximum(high, loose) - np.minimum(low, loose) <= size).all(axis=1)]):
        lows, highs = np.minimum(low, np.minimum.accumulate(loose)), np.maximum(high, np.maximum.accumulate(loose))
        count = int((highs - lows <= size).all(axis=1).sum())
        low, high, loose = lows[count - 1], highs[count - 1], loose[count:]
    return low, high


def _lessened(places: np.ndarray, middles: list[np.ndarray], size: np.ndarray) -> list[np.ndarray]:
    """Drops each sheet whose own places its neighbours can take over by sliding."""
    middles, everywhere = list(middles), places
    for index in reversed(range(len(middles))):
        others = middles[:index] + middles[index + 1 :]
        places = np.asfortranarray(everywhere[_inside(everywhere, middles[index], 5 * size)])  # all that can matter
        covers = [_inside(places, middle, size) for middle in others]
        counts = np.sum(covers, axis=0, dtype=np.int16) if covers else np.zeros(len(places))
        for place, middle in enumerate(others):
            if (np.abs(middle - middles[index]) > 2 * size).any() or counts.all():
                continue
            own = places.T.compress(covers[place] & (counts == 1), axis=1)
            low, high = (own.min(axis=1), own.max(axis=1)) if own.size else (middle, middle)
            loose = places.compress(counts == 0, axis=0)
            loose = loose[np.argsort(np.abs((loose - middle) / size).max(axis=1), kind="stable")]
            low, high = _stretched(low, high, loose, size)
            others[place] = (low + high) / 2
            counts, covers[place] = counts - covers[place], _inside(places, others[place], size)
            counts = counts + covers[place]
        middles = others if (counts > 0).all() else middles
    return middles


def cover(places: np.ndarray, size: np.ndarray, most: int) -> list[np.ndarray]:
    """The middles of the sheets, in reading order. It stops trying to do better once more than `most` are needed."""
    if not len(places):
        return []
    places = _thinned(places, size)
    trials = [list(_in_bands(places, size, 0, 0))]
    if 1 < len(trials[0]) <= 2 * most:
        offsets = np.arange(_OFFSETS) / _OFFSETS
        trials += [list(_in_bands(places, size, axis, offset)) for axis, offset in product((0, 1), offsets)]
        trials += [list(_greedily(places, size, axis, sign)) for axis, sign in product((0, 1), (1, -1))]
        trials = [_lessened(places, trial, size) for trial in sorted(trials, key=len)[:3]]
    return in_reading_order(min(trials, key=len), size)


def in_reading_order(middles: list[np.ndarray], size: np.ndarray) -> list[np.ndarray]:
    left, ordered = sorted(middles, key=lambda middle: -middle[1]), []
    while left:
        count = sum(left[0][1] - middle[1] < 0.55 * size[1] for middle in left)
        ordered += sorted(left[:count], key=lambda middle: middle[0])
        left = left[count:]
    return ordered

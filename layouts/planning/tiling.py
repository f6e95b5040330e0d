"""Covers some places with as few sheets as can be found.

All is on the ground. `places` has a row of x and y for each, `size` is a sheet's width and height, and a sheet is known
by its middle. An axis is 0 for x and 1 for y.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import numpy as np

_AXES = (0, 1)
_BAND_OFFSETS = 6  # how many starting places are tried for the bands
_IMPROVED_TRIALS = 3  # how many of the best trials are then improved, which is slow
_CELLS_ON_A_SHEET = 120  # along its shorter side
_SAME_ROW = 0.55  # of a sheet's height


def cover(places: np.ndarray, size: np.ndarray, most: int) -> list[np.ndarray]:
    """Returns the middles of the sheets, in reading order. It tries only one way if that needs far more than `most`."""
    if not len(places):
        return []
    places = _thinned(places, size)
    best = list(_cover_in_bands(places, size, axis=0, offset=0))
    if 1 < len(best) <= 2 * most:
        trials = sorted([best, *_other_trials(places, size)], key=len)
        improved = [_without_spare_sheets(places, trial, size) for trial in trials[:_IMPROVED_TRIALS]]
        best = min(improved, key=len)
    return in_reading_order(best, size)


def in_reading_order(middles: list[np.ndarray], size: np.ndarray) -> list[np.ndarray]:
    """Sorts the sheets into rows from north to south, and each row from west to east."""
    remaining = sorted(middles, key=lambda middle: -middle[1])
    ordered = []
    while remaining:
        _, top = remaining[0]
        row = [middle for middle in remaining if top - middle[1] < _SAME_ROW * size[1]]
        ordered += sorted(row, key=lambda middle: middle[0])
        remaining = remaining[len(row) :]
    return ordered


def _thinned(places: np.ndarray, size: np.ndarray) -> np.ndarray:
    """Keeps one place in each small cell. What that misses falls within the room that is kept round a sheet."""
    cell = size.min() / _CELLS_ON_A_SHEET
    column, row = np.floor(places / cell).astype(np.int64).T
    cell_numbers = column * 2**32 + row
    _, first_in_cell = np.unique(cell_numbers, return_index=True)
    return np.asfortranarray(places[first_in_cell])  # all the x together, and all the y, are quicker to search


def _other_trials(places: np.ndarray, size: np.ndarray) -> Iterator[list[np.ndarray]]:
    offsets = np.arange(_BAND_OFFSETS) / _BAND_OFFSETS
    for axis, offset in product(_AXES, offsets):
        yield list(_cover_in_bands(places, size, axis, offset))
    for axis, direction in product(_AXES, (1, -1)):
        yield list(_cover_greedily(places, size, axis, direction))


def _cover_in_bands(places: np.ndarray, size: np.ndarray, axis: int, offset: float) -> Iterator[np.ndarray]:
    """Cuts the ground into bands along the axis, moved by a share of their width, and covers each from end to end."""
    across = 1 - axis
    bands = np.floor((places[:, across] - places[:, across].min()) / size[across] + offset)
    for band in np.unique(bands):
        uncovered = places[bands == band]
        while len(uncovered):
            is_on_sheet = uncovered[:, axis] <= uncovered[:, axis].min() + size[axis]
            yield _middle(uncovered[is_on_sheet])
            uncovered = uncovered[~is_on_sheet]


def _cover_greedily(places: np.ndarray, size: np.ndarray, axis: int, direction: int) -> Iterator[np.ndarray]:
    """Starts each sheet at the first uncovered place along the axis, and slides it sideways to take the most."""
    across = 1 - axis
    uncovered = places
    while len(uncovered):
        first = uncovered[(direction * uncovered[:, axis]).argmin()]
        in_reach = uncovered[(np.abs(uncovered - first) <= size).all(axis=1)]
        # The sheet's side may lie at any of those places that leaves the first on the sheet.
        sideways = np.sort(in_reach[:, across])
        sides = sideways[sideways <= first[across]]
        counts = np.searchsorted(sideways, sides + size[across], "right") - np.arange(len(sides))
        side = sides[counts.argmax()]
        is_on_sheet = (in_reach[:, across] >= side) & (in_reach[:, across] <= side + size[across])
        middle = _middle(in_reach[is_on_sheet])
        yield middle
        uncovered = uncovered[~_is_inside(uncovered, middle, size)]


def _without_spare_sheets(places: np.ndarray, middles: list[np.ndarray], size: np.ndarray) -> list[np.ndarray]:
    """Drops each sheet whose places its neighbours can take over by sliding."""
    for index in reversed(range(len(middles))):
        others = middles[:index] + middles[index + 1 :]
        slid = _slide_to_replace(middles[index], others, places, size)
        if slid is not None:
            middles = slid
    return middles


def _slide_to_replace(
    dropped: np.ndarray, others: list[np.ndarray], places: np.ndarray, size: np.ndarray
) -> list[np.ndarray] | None:
    """Returns the other sheets, moved so that they cover the dropped one's places too, or None if they cannot."""
    middles = list(others)
    places = np.asfortranarray(places[_is_inside(places, dropped, 5 * size)])  # all that can matter
    is_on = [_is_inside(places, middle, size) for middle in middles]  # by sheet, then by place
    sheet_counts = np.sum(is_on, axis=0, dtype=np.int16) if is_on else np.zeros(len(places))  # by place

    for index, middle in enumerate(others):
        is_too_far = (np.abs(middle - dropped) > 2 * size).any()
        if is_too_far or sheet_counts.all():
            continue
        on_no_other = places.T.compress(is_on[index] & (sheet_counts == 1), axis=1)
        uncovered = places.compress(sheet_counts == 0, axis=0)
        middles[index] = _slide(middle, on_no_other, uncovered, size)
        sheet_counts = sheet_counts - is_on[index]
        is_on[index] = _is_inside(places, middles[index], size)
        sheet_counts = sheet_counts + is_on[index]
    return middles if (sheet_counts > 0).all() else None


def _slide(middle: np.ndarray, kept: np.ndarray, uncovered: np.ndarray, size: np.ndarray) -> np.ndarray:
    """Moves a sheet to take in what uncovered places it can, the nearest first, and returns its new middle.

    `kept` has the places that must stay on it, as a row of all their x and a row of all their y.
    """
    low = kept.min(axis=1) if kept.size else middle
    high = kept.max(axis=1) if kept.size else middle
    distances = np.abs((uncovered - middle) / size).max(axis=1)
    candidates = uncovered[np.argsort(distances, kind="stable")]
    while True:
        fits_alone = (np.maximum(high, candidates) - np.minimum(low, candidates) <= size).all(axis=1)
        candidates = candidates[fits_alone]
        if not len(candidates):
            return (low + high) / 2
        # The corners after taking in the first candidate, the first two, and so on.
        lows = np.minimum(low, np.minimum.accumulate(candidates))
        highs = np.maximum(high, np.maximum.accumulate(candidates))
        count = int((highs - lows <= size).all(axis=1).sum())
        low = lows[count - 1]
        high = highs[count - 1]
        candidates = candidates[count:]


def _is_inside(places: np.ndarray, middle: np.ndarray, size: np.ndarray) -> np.ndarray:
    half_width, half_height = size / 2 + 1e-6
    return (np.abs(places[:, 0] - middle[0]) <= half_width) & (np.abs(places[:, 1] - middle[1]) <= half_height)


def _middle(places: np.ndarray) -> np.ndarray:
    return (places.min(axis=0) + places.max(axis=0)) / 2

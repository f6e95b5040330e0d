"""Lines as arrays of x and y, for work on very many of them."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from .compat import as_list

_WKB_HEADER = struct.Struct("<BII")  # the byte order, the type of shape, and the number of points or parts
_LITTLE_ENDIAN = 1
_LINE = 2
_MULTI_LINE = 5


def points_of(wkb: bytes) -> np.ndarray:
    """Returns the points of one flat, little-endian line."""
    return np.frombuffer(wkb, "<f8", offset=_WKB_HEADER.size).reshape(-1, 2)


def as_wkb(parts: Sequence[np.ndarray]) -> bytes:
    """Returns arrays of points as one multi-line."""
    chunks = [_WKB_HEADER.pack(_LITTLE_ENDIAN, _MULTI_LINE, len(parts))]
    for part in parts:
        chunks.append(_WKB_HEADER.pack(_LITTLE_ENDIAN, _LINE, len(part)))
        chunks.append(np.ascontiguousarray(part, "<f8").tobytes())
    return b"".join(chunks)


def distances(points: np.ndarray) -> np.ndarray:
    """Returns the distance along the line to each of its points."""
    return np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))])


def at_distances(points: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Returns the points that lie at those distances along the line."""
    along = distances(points)
    return np.column_stack([np.interp(wanted, along, points[:, 0]), np.interp(wanted, along, points[:, 1])])


def steps(points: np.ndarray, step: float) -> np.ndarray:
    """Returns even distances from end to end, at most `step` apart."""
    length = distances(points)[-1]
    return np.linspace(0, length, int(length / step) + 2)


def between(points: np.ndarray, start: float, end: float) -> np.ndarray:
    """Returns the stretch of the line between two distances along it."""
    along = distances(points)
    ends = at_distances(points, np.array([start, end]))
    return np.vstack([ends[:1], points[(along > start) & (along < end)], ends[1:]])


def runs(flags: np.ndarray) -> list[tuple[int, int]]:
    """Returns where each run of true values starts, and where the next false one is."""
    changes = as_list(np.flatnonzero(np.diff(np.concatenate([[False], flags, [False]]))))
    return list(zip(changes[::2], changes[1::2]))


def without_short_runs(flags: np.ndarray, least: int) -> np.ndarray:
    """Returns the flags with each run of fewer than `least` true values made false."""
    kept = flags.copy()
    for start, end in runs(flags):
        kept[start:end] = end - start >= least
    return kept


def cell_keys(points: np.ndarray, size: float) -> np.ndarray:
    """Returns for each point one number that stands for its square of a grid."""
    cells = np.floor(points / size).astype(np.int64)
    return neighbour(cells[:, 0], cells[:, 1])


def neighbour(east: np.ndarray | int, north: np.ndarray | int) -> np.ndarray:
    """Returns what to add to a square's key to reach the square so many to the east and north."""
    return np.asarray(east, np.int64) * (1 << 32) + north

"""The sample's terrain: a river, and creeks that branch from it, each cutting its own valley. Places are in km."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from ...toolkit.compat import as_list

HALF = 11.4  # the country reaches this far from the fire's origin
CELL = 0.045
_STEP = 0.11  # of a channel's course
_APART = 0.24  # the least between two channels
_SLOPE = 430.0  # metres of rise in a km beside a channel
_REACH = 1.7  # of a channel's valley
_BRANCH_STEPS = {2: 17, 3: 7}  # about how long a branch of each order is


class Channel(NamedTuple):
    """A river or a creek."""

    order: int  # 0 for the river
    course: np.ndarray  # x, y and height, from its mouth up


def river_y(x: float) -> float:
    return -2.1 + 0.45 * math.sin(x * 0.7) + 0.18 * math.sin(x * 1.9 + 1) + 0.05 * math.sin(x * 6.1)


def creek_x(y: float, number: int) -> float:
    return number * 3.6 - 1.9 + 0.35 * math.sin(y * 1.1 + number * 2) + 0.1 * math.sin(y * 3 + number)


def _floor(x: float) -> float:
    return 1250 + 7 * x


def _creeks() -> Iterator[Channel]:
    for number in range(-3, 5):
        mouth = river_y(number * 3.6 - 1.9)
        for end, shift in ((HALF, 0.0), (-HALF, 1.5)):
            start = river_y(number * 3.6 - 1.9 + shift) if shift else mouth
            ys = as_list(np.arange(start, end, math.copysign(_STEP, end)))
            course = [(creek_x(y, number) + shift, y, _floor(number * 3.6 - 1.9) + 46 * abs(y - start)) for y in ys]
            yield Channel(1, np.array(course))


def _branch(
    start: np.ndarray, heading: float, order: int, taken: np.ndarray, chance: np.random.Generator
) -> np.ndarray:
    """Returns the course of a branch, which climbs until it comes too near another channel."""
    near = taken[(np.abs(taken[:, :2] - start[:2]) < 2.5).all(axis=1), :2]
    course = [start]
    for step in range(1, int(chance.uniform(0.7, 1.2) * _BRANCH_STEPS[order])):
        heading += chance.normal(0, 0.22)
        rise = (9 + 0.9 * step) * (order - 1)
        ahead = course[-1] + (_STEP * math.cos(heading), _STEP * math.sin(heading), rise)
        if np.hypot(*(near - ahead[:2]).T).min() < min(_APART, 0.55 * _STEP * step):
            break
        course.append(ahead)
    return np.array(course)


@cache
def channels() -> list[Channel]:
    chance = np.random.default_rng(7)
    river = [(x, river_y(x), _floor(x)) for x in as_list(np.arange(-HALF, HALF + _STEP, _STEP))]
    network = [Channel(0, np.array(river)), *_creeks()]
    taken = np.vstack([channel.course for channel in network])
    for order, first, every in ((2, 6, 4), (3, 3, 3)):  # at which steps of its parent a branch leaves
        for parent in [channel for channel in network if channel.order == order - 1]:
            for count, index in enumerate(range(first, len(parent.course) - 1, every)):
                east, north, _ = parent.course[index + 1] - parent.course[index]
                heading = math.atan2(north, east) + (-1) ** count * chance.uniform(0.75, 1.25)
                course = _branch(parent.course[index], heading, order, taken, chance)
                if len(course) > 2:
                    network.append(Channel(order, course))
                    taken = np.vstack([taken, course])
    return network


def _blurred(cells: np.ndarray) -> np.ndarray:
    wide = np.pad(cells, 1, "edge")
    return (wide[:-2, 1:-1] + wide[2:, 1:-1] + wide[1:-1, :-2] + wide[1:-1, 2:] + 2 * cells) / 6


def steps() -> np.ndarray:
    """Returns the middles of the cells, from west to east."""
    return -HALF + CELL * (np.arange(round(2 * HALF / CELL)) + 0.5)


@cache
def heights() -> np.ndarray:
    """Returns metres, from the north-west. Each cell is as low as any channel's valley makes it."""
    x, y = np.meshgrid(steps(), -steps())
    cells = np.full(x.shape, 2300.0)
    reach = round(_REACH / CELL)
    for order, course in channels():
        flat = 0.55 if order == 0 else 0.02
        for east, north, height in as_list(np.vstack([course, (course[1:] + course[:-1]) / 2])):
            row = round((HALF - north) / CELL)
            column = round((east + HALF) / CELL)
            span = reach if order < 2 else reach // 2
            near = slice(max(row - span, 0), max(row + span, 0)), slice(max(column - span, 0), max(column + span, 0))
            away = np.hypot(x[near] - east, y[near] - north)
            np.minimum(cells[near], height + 14 * away + _SLOPE * np.maximum(away - flat, 0), out=cells[near])
    rough = np.asarray(np.random.default_rng(3).normal(0, 1, cells.shape))
    for _ in range(4):
        rough = _blurred(rough)
    return _blurred(cells + 34 * rough * np.clip((cells - _floor(0) - 7 * x - 30) / 150, 0, 1))


def fuels() -> np.ndarray:
    """Returns fuel models: grass, brush and timber by height, and drier on slopes that face south."""
    level = heights() + 4 * _blurred(_blurred(np.gradient(heights(), axis=0)))
    return np.array((102, 122, 145, 165, 185, 99))[np.digitize(level, (1300, 1420, 1560, 1720, 2000))]

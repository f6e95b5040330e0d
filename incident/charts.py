"""Draws small charts for reports, as SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..common.xml import Xml, element

# In pixels: the whole picture, and the sides of the plot within it.
_WIDTH = 470
_HEIGHT = 230
_LEFT = 62
_RIGHT = 440
_TOP = 34
_BOTTOM = 200
_LETTER_WIDTH = 9
_BOLD = {"font-weight": "bold"}


def line_chart(title: str, points: Sequence[tuple[float, float, str]], colour: str, top: float = 0) -> Xml:
    """Each point is its place along the axis, its value and its name. The last shows its value.

    `top` is the value at the top of the plot. Without it, that is a round number above all the values.
    """
    places, values, names = zip(*points)
    top = top or _round_up(max(values))
    xs = _spread(places)
    ys = [_BOTTOM - (_BOTTOM - _TOP) * value / top for value in values]
    path = "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in zip(xs, ys))
    parts = [
        _text(_LEFT, 14, title, anchor="start", **_BOLD),
        *_gridlines(top),
        element("path", d=path, fill="none", stroke=colour, **{"stroke-width": 2}),
        *(element("circle", cx=round(x, 1), cy=round(y, 1), r=3, fill=colour) for x, y in zip(xs, ys)),
        _text(xs[-1], ys[-1] - 8, f"{values[-1]:,.0f}", **_BOLD),
        *_axis_names(xs, names),
    ]
    return element("svg", *parts, **{"viewBox": f"0 0 {_WIDTH} {_HEIGHT}", "width": _WIDTH, "font-size": 12})


def _round_up(value: float) -> float:
    unit = 10 ** math.floor(math.log10(max(value, 1)))
    return next(step * unit for step in (1, 2, 4, 6, 8, 10) if step * unit >= value)


def _spread(places: Sequence[float]) -> list[float]:
    """Returns the x of each place, with the first at the left and the last at the right. A sole one is central."""
    span = places[-1] - places[0]
    shares = [(place - places[0]) / span if span else 0.5 for place in places]
    return [_LEFT + (_RIGHT - _LEFT) * share for share in shares]


def _gridlines(top: float) -> list[Xml]:
    parts = []
    for share in (0, 0.5, 1):
        y = _BOTTOM - (_BOTTOM - _TOP) * share
        value = f"{top * share:,g}" if top < 10 else f"{top * share:,.0f}"
        parts.append(element("path", d=f"M{_LEFT} {y}H{_RIGHT}", stroke="#ccc"))
        parts.append(_text(_LEFT - 6, y + 4, value, anchor="end"))
    return parts


def _axis_names(xs: Sequence[float], names: Sequence[str]) -> list[Xml]:
    """Names the points from the last backwards, leaving out those that have no room."""
    parts = []
    taken_from = math.inf
    for x, name in reversed(list(zip(xs, names))):
        if x < taken_from:
            parts.append(_text(x, _BOTTOM + 18, name))
            taken_from = x - _LETTER_WIDTH * len(name)
    return parts


def _text(x: float, y: float, words: str, anchor: str = "middle", **attributes: object) -> Xml:
    return element("text", words, **{"x": round(x, 1), "y": round(y, 1), "text-anchor": anchor, **attributes})

"""Small charts for reports, as SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..common.xml import Xml, element

_WIDTH, _HEIGHT, _LEFT, _TOP, _BOTTOM, _RIGHT = 470, 230, 62, 34, 200, 440


def _text(x: float, y: float, words: str, anchor: str = "middle", **more: object) -> Xml:
    return element("text", words, **{"x": round(x, 1), "y": round(y, 1), "text-anchor": anchor, **more})


def _round_top(value: float) -> float:
    unit = 10 ** math.floor(math.log10(max(value, 1)))
    return next(step * unit for step in (1, 2, 4, 6, 8, 10) if step * unit >= value)


def line_chart(title: str, points: Sequence[tuple[float, float, str]], colour: str, top: float = 0) -> Xml:
    """Each point is its place along the axis, its value and its name. The last shows its value."""
    top, first, span = top or _round_top(max(p[1] for p in points)), points[0][0], points[-1][0] - points[0][0]
    xs = [_LEFT + (_RIGHT - _LEFT) * ((at - first) / span if span else 0.5) for at, _, _ in points]
    ys = [_BOTTOM - (_BOTTOM - _TOP) * value / top for _, value, _ in points]
    parts = [_text(_LEFT, 14, title, "start", **{"font-weight": "bold"})]
    for share in (0, 0.5, 1):
        y = _BOTTOM - (_BOTTOM - _TOP) * share
        parts += [element("path", d=f"M{_LEFT} {y}H{_RIGHT}", stroke="#ccc")]
        parts += [_text(_LEFT - 6, y + 4, f"{top * share:,g}" if top < 10 else f"{top * share:,.0f}", "end")]
    path = "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in zip(xs, ys))
    parts.append(element("path", d=path, fill="none", stroke=colour, **{"stroke-width": 2}))
    parts += [element("circle", cx=round(x, 1), cy=round(y, 1), r=3, fill=colour) for x, y in zip(xs, ys)]
    parts.append(_text(xs[-1], ys[-1] - 8, f"{points[-1][1]:,.0f}", **{"font-weight": "bold"}))
    free_from = math.inf
    for x, (_, _, name) in reversed(list(zip(xs, points))):
        if x < free_from:
            parts.append(_text(x, _BOTTOM + 18, name))
            free_from = x - 9 * len(name)
    return element("svg", *parts, **{"viewBox": f"0 0 {_WIDTH} {_HEIGHT}", "width": _WIDTH, "font-size": 12})

"""How much room words take."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, lru_cache

from qgis.PyQt.QtGui import QFont, QFontMetricsF

from ...styles import apply

POINT = 25.4 / 72  # millimetres
_LARGE = 400  # pixels; small type is measured coarsely


def font(points: float, bold: bool = False, italic: bool = False) -> QFont:
    made = QFont(apply.font())
    made.setPointSizeF(points)
    made.setBold(bold)
    made.setItalic(italic)
    return made


@cache
def _metrics(bold: bool) -> QFontMetricsF:
    large = font(10, bold)
    large.setPixelSize(_LARGE)
    return QFontMetricsF(large)


@lru_cache(maxsize=20000)
def _ems(line: str, bold: bool) -> float:
    return _metrics(bold).horizontalAdvance(line) / _LARGE


def width(text: str, points: float, bold: bool = False) -> float:
    return max(_ems(line, bold) for line in text.split("\n")) * points * POINT


def height(text: str, points: float) -> float:
    return (text.count("\n") + 1) * points * POINT * 1.17 if text else 0.0


def wrapped(items: Iterable[str], points: float, room: float, bold: bool = False, between: str = " ") -> str:
    """Lines break between items, and inside one only if it is too long for a line."""
    lines: list[str] = []
    for item in filter(None, items):
        if lines and width(f"{lines[-1]}{between}{item}", points, bold) <= room:
            lines[-1] += between + item
        elif " " in item and width(item, points, bold) > room:
            lines += wrapped(item.split(" "), points, room, bold).split("\n")
        else:
            lines.append(item)
    return "\n".join(lines)

"""Measures how much room words take on the paper, in millimetres."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, lru_cache

from qgis.PyQt.QtGui import QFont, QFontMetricsF

from ...styles import apply

POINT = 25.4 / 72  # millimetres
_MEASURED_PIXELS = 400  # words are measured large and scaled down, since Qt measures small type coarsely
_LINE_SPACING = 1.17


def font(points: float, bold: bool = False, italic: bool = False) -> QFont:
    """Returns the maps' typeface in that size and style."""
    typeface = QFont(apply.font())
    typeface.setPointSizeF(points)
    typeface.setBold(bold)
    typeface.setItalic(italic)
    return typeface


@cache
def _metrics(bold: bool) -> QFontMetricsF:
    large = font(10, bold)
    large.setPixelSize(_MEASURED_PIXELS)
    return QFontMetricsF(large)


@lru_cache(maxsize=20000)
def _ems(line: str, bold: bool) -> float:
    """Returns the line's width as a multiple of the size of its type."""
    return _metrics(bold).horizontalAdvance(line) / _MEASURED_PIXELS


def text_width(text: str, points: float, bold: bool = False) -> float:
    """Returns the width of the text's longest line."""
    return max(_ems(line, bold) for line in text.split("\n")) * points * POINT


def text_height(text: str, points: float) -> float:
    """Returns the height of all the text's lines."""
    if not text:
        return 0.0
    lines = text.count("\n") + 1
    return lines * points * POINT * _LINE_SPACING


def wrapped(items: Iterable[str], points: float, room: float, bold: bool = False, between: str = " ") -> str:
    """Joins the items into lines no wider than `room`. An item is broken only if it is too long for a line."""
    lines: list[str] = []
    for item in items:
        if not item:
            continue
        if lines and text_width(f"{lines[-1]}{between}{item}", points, bold) <= room:
            lines[-1] += between + item
        elif " " in item and text_width(item, points, bold) > room:
            lines += wrapped(item.split(" "), points, room, bold).split("\n")
        else:
            lines.append(item)
    return "\n".join(lines)

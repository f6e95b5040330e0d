"""The boxes of furniture, each as small as its contents allow."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate
from typing import NamedTuple

from ..model import text_metrics
from ..model.page import Box
from ..model.sheet import Legend, LegendEntry, SheetTable, Text

# Millimetres and points on a letter page.
_PAD, _WIDE = 1.2, 56.0
LEGEND_TYPE, LEGEND_ROW, LEGEND_PATCH, LEGEND_HEAD, LEGEND_GAP = 6.5, 3.38, 8.0, 2.9, 2.0
_MARKER_ROW = 3.86
_HEADING = {
    "banner": Text("", 8.5, True), "title": Text("", 13.5, True), "incident": Text("", 10, True),
    "shift": Text("", 8.5), "sheet": Text("", 9.5, True), "status": Text("", 7.5, italic=True),
}  # fmt: skip
_SMALL_PRINT, _NOTES, _TABLE = 4.9, 6.2, 7.0


class ItemContents(NamedTuple):
    """What one sheet's furniture says."""

    heading: dict[str, Sequence[str]]  # by item id; a line may break between the pieces
    small_print: Sequence[str]
    notes: Sequence[str] = ()
    notice: str = ""
    legend: tuple[LegendEntry, ...] = ()
    table: SheetTable | None = None
    logos: int = 0
    vicinity: bool = False


@dataclass(frozen=True)
class Block:
    name: str
    width: float
    height: float
    parts: dict[str, Box] = field(default_factory=dict)  # from its own corner
    texts: dict[str, Text] = field(default_factory=dict)
    legend: Legend | None = None
    table: SheetTable | None = None


@dataclass(frozen=True)
class Builder:
    contents: ItemContents
    size: float  # against a letter page's
    absent: Collection[str] = ()  # items that the user has moved or deleted

    def _lines(self, name: str, texts: dict[str, Text], wide: float, pad: float = _PAD) -> Block:
        parts, top, side = {}, pad * self.size / 2, _PAD * self.size
        for item, text in texts.items():
            if text.words and item not in self.absent:
                parts[item] = Box(
                    side, top, wide - 2 * side, text_metrics.height(text.words, text.points) + 0.3 * self.size
                )
                top = parts[item].bottom
        return Block(name, wide, top + pad * self.size / 2 if parts else 0, parts, texts)

    def _room(self, wide: float) -> float:
        return (wide - 2 * _PAD * self.size) * 0.97

    def heading(self, wide: float = _WIDE) -> Block:
        texts, wide = {}, wide * self.size
        for item, style in _HEADING.items():
            points, pieces = style.points * self.size, self.contents.heading.get(item, ())
            longest = max((text_metrics.width(piece, points, style.bold) for piece in pieces), default=1) or 1
            if longest < 1.25 * self._room(wide):  # a little smaller is better than a second line
                points *= min(1, 0.999 * self._room(wide) / longest)
            words = text_metrics.wrapped(pieces, points, self._room(wide), style.bold, "   ")
            texts[item] = style._replace(words=words, points=points, centred=True)
        return self._lines("heading", texts, wide)

    def scale(self, wide: float = _WIDE) -> Block:
        k = self.size
        parts = {
            "north": Box(1.4 * k, 0.6 * k, 6 * k, 10 * k),
            "scale_text": Box(8 * k, 0.3 * k, (wide - 21) * k, 3 * k),
            "scale_bar": Box(8.5 * k, 3.2 * k, (wide - 22) * k, 7.4 * k),
            "locator": Box((wide - 12.2) * k, 0.3 * k, 11 * k, 10.8 * k),
        }
        kept = {item: box for item, box in parts.items() if item not in self.absent}
        return Block("scale", wide * k, 11.4 * k * bool(kept), kept, {"scale_text": Text("", 6.2 * k, True, True)})

    def small_print(self, wide: float = _WIDE) -> Block:
        points, wide = _SMALL_PRINT * self.size, wide * self.size
        words = text_metrics.wrapped(self.contents.small_print, points, self._room(wide), between="  |  ")
        return self._lines("small print", {"credits": Text(words, points, centred=True)}, wide)

    def title(self) -> Block:
        return stacked("title", [self.heading(), self.scale(), self.small_print()])

    def notes(self, wide: float = _WIDE) -> Block:
        points, wide = _NOTES * self.size, wide * self.size
        words = "\n".join(
            text_metrics.wrapped(note.split("\t"), points, self._room(wide)) for note in self.contents.notes
        )
        wide = min(wide, text_metrics.width(words, points) / 0.96 + 2 * _PAD * self.size)
        return self._lines("notes", {"notes": Text(words, points)}, wide, 1.6)

    def notice(self) -> Block:
        points, wide = 11.5 * self.size, 112 * self.size
        words = text_metrics.wrapped(self.contents.notice.split("\t"), points, self._room(wide), True)
        return self._lines("notice", {"notice": Text(words, points, True, True)}, wide, 4)

    def legend(self, tallest: float) -> Block:
        k, entries = self.size, self.contents.legend
        heights = [_MARKER_ROW if entry.is_marker else LEGEND_ROW for entry in entries]
        widths = [text_metrics.width(entry.shown, LEGEND_TYPE) + LEGEND_PATCH + 1.6 for entry in entries]
        for columns in range(1, len(entries) + 2):
            split = _in_columns(heights, columns)
            high = (LEGEND_HEAD + max((sum(heights[part]) for part in split), default=0) + 2 * _PAD) * k
            if high <= tallest:
                break
        wide = (max(sum(max(widths[part]) for part in split), 12) + LEGEND_GAP * (columns - 1) + 2 * _PAD) * k
        parts = {"legend": Box(0, 0, wide, high)} if entries and "legend" not in self.absent else {}
        return Block("legend", wide, high * bool(parts), parts, legend=Legend(entries, k, columns))

    def table(self) -> Block:
        k, table = self.size, self.contents.table
        if table is None:
            return Block("table", 0, 0)
        points = _TABLE * k * (0.86 if len(table.rows) > 12 or len(table.header) > 3 else 1)
        wide = max(sum(column_widths(table, points)) + len(table.header) * 2.2 * cell_margin(points),
                   text_metrics.width(table.title, 7.5 * k, True) + 3 * k)  # fmt: skip
        high = (len(table.rows) + 1) * row_height(points)
        parts = {"table_title": Box(k, 0.3 * k, wide - 2 * k, 3.7 * k), "table": Box(0, 4.1 * k, wide, high + 0.4 * k)}
        kept = {} if "table" in self.absent else {item: box for item, box in parts.items() if item not in self.absent}
        texts = {"table_title": Text(table.title, 7.5 * k, True)}
        return Block("table", wide, (4.1 * k + high) * bool(kept), kept, texts, table=table._replace(points=points))

    def vicinity(self, tallest: float = math.inf) -> Block:
        side = min(34 * self.size, tallest) * (self.contents.vicinity and "vicinity" not in self.absent)
        return Block("vicinity", side, side, {"vicinity": Box(0, 0, side, side)} if side else {})

    def logos(self, tallest: float = math.inf) -> Block:
        side = min(15 * self.size, tallest)
        names = [name for name in (f"logo{i}" for i in range(self.contents.logos)) if name not in self.absent]
        parts = {name: Box(i * side, 0, side, side).grown(-0.5 * self.size) for i, name in enumerate(names)}
        return Block("logos", side * len(parts), side * bool(parts), parts)


def _in_columns(heights: list[float], count: int) -> list[slice]:
    """Of about equal height."""
    ends = list(accumulate(heights))
    cuts = [0, *(bisect_left(ends, ends[-1] * (i + 1) / count - 0.01) + 1 for i in range(count) if ends)]
    return [slice(start, end) for start, end in zip(cuts, cuts[1:]) if start < end]


def cell_margin(points: float) -> float:
    return 0.075 * points


def row_height(points: float) -> float:
    return points * text_metrics.POINT * 0.97 + 2.25 * cell_margin(points)


def column_widths(table: SheetTable, points: float) -> list[float]:
    return [
        max(text_metrics.width(head, points, True), *(text_metrics.width(cell, points) for cell in cells))
        + 0.1 * points
        for head, *cells in zip(table.header, *table.rows)
    ]


def stacked(name: str, blocks: Sequence[Block]) -> Block:
    whole = Block(name, max(block.width for block in blocks), 0)
    for block in blocks:
        parts = {item: box.moved(0, whole.height) for item, box in block.parts.items()}
        whole = replace(
            whole,
            height=whole.height + block.height,
            parts={**whole.parts, **parts},
            texts={**whole.texts, **block.texts},
        )
    return whole

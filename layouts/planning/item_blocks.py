"""Sizes a sheet's layout items, in blocks that are placed as one. Each is as small as its contents allow.

Constants, and the widths that are asked of a builder, are millimetres or points on a letter page.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate
from typing import NamedTuple

from ..model import text_metrics
from ..model.page import Box
from ..model.sheet import Legend, LegendEntry, SheetTable, Text

_PADDING = 1.2
_USUAL_WIDTH = 56.0

_HEADING_STYLES = {  # by item id, from the top down
    "banner": Text("", points=8.5, bold=True),
    "title": Text("", points=13.5, bold=True),
    "incident": Text("", points=10, bold=True),
    "shift": Text("", points=8.5),
    "sheet": Text("", points=9.5, bold=True),
    "status": Text("", points=7.5, italic=True),
}
_SMALL_PRINT_TYPE = 4.9
_NOTES_TYPE = 6.2
_NOTICE_TYPE = 11.5
_NOTICE_WIDTH = 112
_SCALE_TYPE = 6.2
_SCALE_HEIGHT = 11.4
_VICINITY_SIDE = 34
_LOGO_SIDE = 15

LEGEND_TYPE = 6.5
LEGEND_ROW = 3.38
LEGEND_PATCH = 8.0  # the width of a line's symbol
LEGEND_HEAD = 2.9
LEGEND_GAP = 2.0  # between its columns
_LEGEND_MARKER_ROW = 3.86
_LEGEND_PATCH_GAP = 1.6
_LEGEND_LEAST_WIDTH = 12

MARGINS_IN_A_COLUMN = 2.2  # a cell's two margins, and its share of the rules
_TABLE_TYPE = 7.0
_TABLE_TITLE_TYPE = 7.5
_TABLE_TITLE_HEIGHT = 4.1
_LARGE_TABLE_SHRINK = 0.86  # for the type of a table with more rows or columns than these
_SMALL_TABLE_ROWS = 12
_SMALL_TABLE_COLUMNS = 3


class ItemContents(NamedTuple):
    """What one sheet's layout items hold."""

    heading: Mapping[str, Sequence[str]]  # by item id; a line may break between the pieces
    small_print: Sequence[str]
    notes: Sequence[str] = ()  # a line may break at a tab
    notice: str = ""
    legend: tuple[LegendEntry, ...] = ()
    table: SheetTable | None = None
    logos: int = 0
    vicinity: bool = False


@dataclass(frozen=True)
class Block:
    """Some layout items that stay together. One with nothing to show has no height."""

    name: str
    width: float
    height: float
    parts: dict[str, Box] = field(default_factory=dict)  # by item id, measured from the block's own corner
    texts: dict[str, Text] = field(default_factory=dict)  # by item id
    legend: Legend | None = None
    table: SheetTable | None = None


class PlacedBlock(NamedTuple):
    """A block, and its top left corner on the paper."""

    block: Block
    x: float
    y: float

    @property
    def box(self) -> Box:
        return Box(self.x, self.y, self.block.width, self.block.height)


@dataclass(frozen=True)
class BlockBuilder:
    """Builds each of a sheet's blocks, at one size of type and in whatever width or height is asked."""

    contents: ItemContents
    size: float  # against a letter page's
    absent: Collection[str] = ()  # the items that the user has moved or deleted, which take no room

    def scaled(self, factor: float) -> BlockBuilder:
        return replace(self, size=self.size * factor)

    def title(self) -> Block:
        """Builds the heading, the scale and the small print as one block."""
        return stacked("title", [self.heading(), self.scale(), self.small_print()])

    def heading(self, width: float = _USUAL_WIDTH) -> Block:
        width *= self.size
        room = self._room_for_words(width)
        texts = {}
        for item, style in _HEADING_STYLES.items():
            pieces = self.contents.heading.get(item, ())
            points = style.points * self.size
            longest = max((text_metrics.text_width(piece, points, style.bold) for piece in pieces), default=1) or 1
            if longest < 1.25 * room:  # a little smaller is better than a second line
                points *= min(1, 0.999 * room / longest)
            words = text_metrics.wrapped(pieces, points, room, style.bold, between="   ")
            texts[item] = style._replace(words=words, points=points, centred=True)
        return self._text_block("heading", texts, width)

    def scale(self, width: float = _USUAL_WIDTH) -> Block:
        """Builds the north arrow, the scale in words and as a bar, and the locator, side by side."""
        parts = self._present(
            {
                "north": self._box(x=1.4, y=0.6, width=6, height=10),
                "scale_text": self._box(x=8, y=0.3, width=width - 21, height=3),
                "scale_bar": self._box(x=8.5, y=3.2, width=width - 22, height=7.4),
                "locator": self._box(x=width - 12.2, y=0.3, width=11, height=10.8),
            }
        )
        height = _SCALE_HEIGHT * self.size if parts else 0.0
        texts = {"scale_text": Text("", _SCALE_TYPE * self.size, bold=True, centred=True)}
        return Block("scale", width * self.size, height, parts=parts, texts=texts)

    def small_print(self, width: float = _USUAL_WIDTH) -> Block:
        width *= self.size
        points = _SMALL_PRINT_TYPE * self.size
        words = text_metrics.wrapped(self.contents.small_print, points, self._room_for_words(width), between="  |  ")
        return self._text_block("small print", {"credits": Text(words, points, centred=True)}, width)

    def notes(self, width: float = _USUAL_WIDTH) -> Block:
        """Builds the notes, each on lines of its own, in at most that width."""
        width *= self.size
        points = _NOTES_TYPE * self.size
        room = self._room_for_words(width)
        words = "\n".join(text_metrics.wrapped(note.split("\t"), points, room) for note in self.contents.notes)
        needed_width = text_metrics.text_width(words, points) / 0.96 + 2 * _PADDING * self.size
        return self._text_block("notes", {"notes": Text(words, points)}, min(width, needed_width), padding=1.6)

    def notice(self) -> Block:
        """Builds the large warning that a public map carries when it has no perimeter."""
        width = _NOTICE_WIDTH * self.size
        points = _NOTICE_TYPE * self.size
        words = text_metrics.wrapped(self.contents.notice.split("\t"), points, self._room_for_words(width), bold=True)
        return self._text_block("notice", {"notice": Text(words, points, bold=True, centred=True)}, width, padding=4)

    def legend(self, tallest: float) -> Block:
        """Builds the legend in the fewest columns that keep it within `tallest` millimetres of this sheet's paper."""
        entries = self.contents.legend
        heights = [_LEGEND_MARKER_ROW if entry.is_marker else LEGEND_ROW for entry in entries]
        widths = [
            text_metrics.text_width(entry.shown, LEGEND_TYPE) + LEGEND_PATCH + _LEGEND_PATCH_GAP for entry in entries
        ]
        for column_count in range(1, len(entries) + 2):
            columns = split_into_columns(heights, column_count)
            tallest_column = max((sum(heights[column]) for column in columns), default=0)
            height = (LEGEND_HEAD + tallest_column + 2 * _PADDING) * self.size
            if height <= tallest:
                break
        all_columns = max(sum(max(widths[column]) for column in columns), _LEGEND_LEAST_WIDTH)
        width = (all_columns + LEGEND_GAP * (column_count - 1) + 2 * _PADDING) * self.size

        legend = Legend(entries=entries, size=self.size, columns=column_count)
        if not entries or "legend" in self.absent:
            return Block("legend", width, height=0.0, legend=legend)
        return Block("legend", width, height, parts={"legend": Box(0, 0, width, height)}, legend=legend)

    def table(self) -> Block:
        """Builds the table, with its title above it."""
        table = self.contents.table
        if table is None:
            return Block("table", width=0, height=0)
        size = self.size
        points = _TABLE_TYPE * size
        if len(table.rows) > _SMALL_TABLE_ROWS or len(table.header) > _SMALL_TABLE_COLUMNS:
            points *= _LARGE_TABLE_SHRINK
        table = table._replace(points=points)
        title = Text(table.title, _TABLE_TITLE_TYPE * size, bold=True)
        texts = {"table_title": title}

        margins = len(table.header) * MARGINS_IN_A_COLUMN * cell_margin(points)
        title_width = text_metrics.text_width(title.words, title.points, bold=True) + 3 * size
        width = max(sum(column_widths(table, points)) + margins, title_width)
        if "table" in self.absent:
            return Block("table", width, height=0.0, texts=texts, table=table)

        title_height = _TABLE_TITLE_HEIGHT * size
        rows_height = (len(table.rows) + 1) * row_height(points)
        parts = {
            "table_title": Box(x=size, y=0.3 * size, width=width - 2 * size, height=3.7 * size),
            "table": Box(x=0, y=title_height, width=width, height=rows_height + 0.4 * size),
        }
        return Block("table", width, title_height + rows_height, parts=self._present(parts), texts=texts, table=table)

    def vicinity(self, tallest: float = math.inf) -> Block:
        """Builds the small map of the country round the sheet."""
        if not self.contents.vicinity or "vicinity" in self.absent:
            return Block("vicinity", width=0.0, height=0.0)
        side = min(_VICINITY_SIDE * self.size, tallest)
        return Block("vicinity", side, side, parts={"vicinity": Box(0, 0, side, side)})

    def logos(self, tallest: float = math.inf) -> Block:
        """Builds the logos, in a row."""
        side = min(_LOGO_SIDE * self.size, tallest)
        parts: dict[str, Box] = {}
        for number in range(self.contents.logos):
            if f"logo{number}" not in self.absent:
                parts[f"logo{number}"] = Box(len(parts) * side, 0, side, side).grown(-0.5 * self.size)
        return Block("logos", width=side * len(parts), height=side if parts else 0.0, parts=parts)

    def _text_block(self, name: str, texts: dict[str, Text], width: float, padding: float = _PADDING) -> Block:
        """Sets the texts one below another, with half the padding above them and half below."""
        indent = _PADDING * self.size
        half_padding = padding * self.size / 2
        parts = {}
        y = half_padding
        for item, text in texts.items():
            if text.words and item not in self.absent:
                height = text_metrics.text_height(text.words, text.points) + 0.3 * self.size
                parts[item] = Box(indent, y, width - 2 * indent, height)
                y += height
        return Block(name, width, height=y + half_padding if parts else 0, parts=parts, texts=texts)

    def _room_for_words(self, width: float) -> float:
        """Leaves a little to spare inside the padding, so that QGIS does not break a line again."""
        return (width - 2 * _PADDING * self.size) * 0.97

    def _box(self, x: float, y: float, width: float, height: float) -> Box:
        """Scales a box from a letter page to the builder's size."""
        return Box(x * self.size, y * self.size, width * self.size, height * self.size)

    def _present(self, parts: dict[str, Box]) -> dict[str, Box]:
        return {item: box for item, box in parts.items() if item not in self.absent}


def split_into_columns(heights: list[float], count: int) -> list[slice]:
    """Splits the legend's rows into at most `count` columns of about equal height."""
    if not heights:
        return []
    bottoms = list(accumulate(heights))
    columns = []
    start = 0
    for number in range(1, count + 1):
        ideal_bottom = bottoms[-1] * number / count
        end = bisect_left(bottoms, ideal_bottom - 0.01) + 1
        if start < end:
            columns.append(slice(start, end))
        start = end
    return columns


def cell_margin(points: float) -> float:
    """Returns the millimetres round the words in a cell of a table with type of that size."""
    return 0.075 * points


def row_height(points: float) -> float:
    """Returns the height of a row of a table with type of that size, in millimetres."""
    return points * text_metrics.POINT * 0.97 + 2.25 * cell_margin(points)


def column_widths(table: SheetTable, points: float) -> list[float]:
    """Returns the millimetres that each column's words need, without the cells' margins."""
    widths = []
    for title, *cells in zip(table.header, *table.rows):
        title_width = text_metrics.text_width(title, points, bold=True)
        widest = max(title_width, *(text_metrics.text_width(cell, points) for cell in cells))
        widths.append(widest + 0.1 * points)
    return widths


def stacked(name: str, blocks: Sequence[Block]) -> Block:
    """Joins blocks of text and pictures into one, each below the last."""
    parts: dict[str, Box] = {}
    texts: dict[str, Text] = {}
    height = 0.0
    for block in blocks:
        parts.update({item: box.moved(0, height) for item, box in block.parts.items()})
        texts.update(block.texts)
        height += block.height
    return Block(name, max(block.width for block in blocks), height, parts=parts, texts=texts)

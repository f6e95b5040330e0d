"""Where everything goes on a page. The furniture has its own margins, so none of it can cover the fire."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..standards import pages


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float


class Type(NamedTuple):
    points: float  # on a letter page
    bold: bool = False
    align: str = "left"


LABELS = {
    "title": Type(16, True),
    "incident": Type(13, True),
    "shift": Type(13, True, "right"),
    "status": Type(9.5, False, "right"),
    "banner": Type(11, True, "center"),
    "scale_text": Type(7.5, True),
    "credits": Type(6.5),
    "notes": Type(6.5),
    "table_title": Type(9, True),
}


@dataclass(frozen=True)
class Page:
    size: str
    orientation: str
    banner: bool = False
    note_lines: int = 0
    wide_table: bool = False
    vicinity: bool = False
    logos: int = 0
    legend_entries: int = 0
    table_rows: int = 0

    @property
    def table(self) -> bool:
        return self.table_rows > 0

    @property
    def millimetres(self) -> tuple[float, float]:
        return pages.millimetres(self.size, self.orientation)

    @property
    def type_scale(self) -> float:
        """Larger sheets are read from further off, though not in proportion."""
        short, long = pages.PAGES[self.size]
        return round((short * long / (8.5 * 11)) ** 0.35, 2)

    @property
    def symbol_scale(self) -> float:
        return round(self.type_scale**0.6, 2)

    @cached_property
    def boxes(self) -> dict[str, Box]:
        k, (width, height) = self.type_scale, self.millimetres
        margin = 7 * k**0.6
        left, right, top, bottom = margin, width - margin, margin, height - margin
        boxes = {f"logo{i}": Box(right - 15 * k * (i + 1) + k, top, 14 * k, 13 * k) for i in range(self.logos)}
        across = right - left - 15 * k * self.logos
        boxes["title"] = Box(left, top, across * 0.6, 7.5 * k)
        boxes["incident"] = Box(left, top + 7.5 * k, across * 0.6, 6.5 * k)
        boxes["shift"] = Box(left + across * 0.61, top, across * 0.39, 7.5 * k)
        boxes["status"] = Box(left + across * 0.61, top + 7.5 * k, across * 0.39, 6.5 * k)
        top += 14.5 * k
        boxes["banner"] = Box(left, top, right - left, 6 * k)
        top += 7 * k * self.banner
        bottom -= 2.9 * k * self.note_lines
        boxes["notes"] = Box(left, bottom + 0.4 * k, right - left, 2.9 * k * max(self.note_lines, 1))
        body = Box(left, top, right - left, bottom - top)
        area = self._beside(body, boxes) if self.orientation == "landscape" else self._below(body, boxes)
        inset = 3.8 * k  # for the grid's numbers
        boxes["map"] = Box(area.x + inset, area.y + inset, area.width - 2 * inset, area.height - 2 * inset)
        if "table" in boxes:
            x, y, wide, high = boxes["table"]
            boxes.update(table_title=Box(x, y, wide, 5 * k), table=Box(x, y + 5 * k, wide, high - 5 * k))
        return boxes

    def _beside(self, body: Box, boxes: dict[str, Box]) -> Box:
        k = self.type_scale
        wide = (76 if self.wide_table else 62) * k
        x, top, bottom = body.x + body.width - wide, body.y + 3.8 * k, body.y + body.height - 38 * k
        self._essentials(Box(x, bottom, wide, 38 * k), boxes)
        if self.vicinity:
            bottom -= 42 * k
            boxes["vicinity"] = Box(x, bottom + 2 * k, wide, 38 * k)
        table = min(4.6 * k * (self.table_rows + 2.5), (bottom - top) * 0.5) if self.table else 0
        split = bottom - table
        boxes["legend"] = Box(x, top, wide, split - top - k)
        if self.table:
            boxes["table"] = Box(x, split, wide, bottom - split - k)
        return body._replace(width=body.width - wide - 2 * k)

    def _below(self, body: Box, boxes: dict[str, Box]) -> Box:
        """The panel grows with the legend and the table, up to a third of the page."""
        k = self.type_scale
        wide, side = body.width - 65 * k, body.x + body.width - 62 * k
        table = min(4.6 * k * (self.table_rows + 2.5), 52 * k) if self.table else 0
        legend = (7 + 5.2 * math.ceil(self.legend_entries / max(1, int(wide / (46 * k))))) * k
        high = max(min(legend + table, body.height * 0.36), (76 if self.vicinity else 39) * k)
        top = body.y + body.height - high
        self._essentials(Box(side, top + high - 38 * k, 62 * k, 38 * k), boxes)
        if self.vicinity:
            boxes["vicinity"] = Box(side, top + k, 62 * k, high - 40 * k)
        boxes["legend"] = Box(body.x, top, wide, high - table)
        if self.table:
            boxes["table"] = Box(body.x, top + high - table, wide, table)
        return body._replace(height=body.height - high - k)

    def _essentials(self, box: Box, boxes: dict[str, Box]) -> None:
        k = self.type_scale
        boxes["north"] = Box(box.x, box.y + k, 9 * k, 15 * k)
        boxes["scale_text"] = Box(box.x + 12 * k, box.y + k, box.width - 12 * k, 4 * k)
        boxes["scale_bar"] = Box(box.x + 11 * k, box.y + 6 * k, box.width - 11 * k, 10 * k)
        boxes["credits"] = Box(box.x, box.y + 18 * k, box.width, 20 * k)

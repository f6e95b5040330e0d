"""One sheet of a product, worked out in full. It is a plain value, which can be tested and sent to another process."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Literal, NamedTuple

import numpy as np

from .page import Box, Page

LEAST_POINT_WEIGHT = 0.82  # a point's symbol has letters in it, which must stay readable
UNKNOWN_ELEVATION = "?"
Bounds = tuple[float, float, float, float]  # west, south, east and north, in the map's coordinate system


class Frame(NamedTuple):
    """Where a map looks: its middle, in the map's coordinate system, and its scale."""

    x: float
    y: float
    scale: float  # 24000 for 1:24,000


class View(NamedTuple):
    """A frame shown in a box on the paper. It converts between places on the ground and places on the paper."""

    box: Box
    frame: Frame
    unit: float = 1.0  # metres in a unit of the coordinate system

    @property
    def step(self) -> float:
        """Units on the ground for a millimetre on paper."""
        return self.frame.scale / 1000 / self.unit

    @property
    def bounds(self) -> Bounds:
        """The ground that the view shows."""
        half_width = self.box.width * self.step / 2
        half_height = self.box.height * self.step / 2
        x, y = self.frame.x, self.frame.y
        return x - half_width, y - half_height, x + half_width, y + half_height

    def on_paper(self, points: np.ndarray) -> np.ndarray:
        """Converts rows of x and y on the ground to millimetres on the paper, where y runs downward."""
        return (points - (self.frame.x, self.frame.y)) / (self.step, -self.step) + self.box.middle

    def on_ground(self, points: np.ndarray) -> np.ndarray:
        """Converts rows of x and y on the paper to the map's coordinate system."""
        return (points - self.box.middle) * (self.step, -self.step) + (self.frame.x, self.frame.y)

    def holds(self, points: np.ndarray, room: float = 0.0) -> np.ndarray:
        """Says for each place on the ground whether it lies at least `room` millimetres inside the frame.

        A negative `room` also takes in what lies that far outside.
        """
        reach_x = (self.box.width / 2 - room) * self.step
        reach_y = (self.box.height / 2 - room) * self.step
        x, y = points.reshape(-1, 2).T
        return (np.abs(x - self.frame.x) <= reach_x) & (np.abs(y - self.frame.y) <= reach_y)


class Text(NamedTuple):
    """The words of a layout's label, and the type that they are set in."""

    words: str
    points: float
    bold: bool = False
    centred: bool = False
    italic: bool = False


class LegendEntry(NamedTuple):
    """A line of the legend."""

    layer: str  # its id
    place: int  # among the layer's own lines
    title: str  # as the layer has it
    shown: str  # as the legend prints it
    is_marker: bool = False


class Legend(NamedTuple):
    """The lines of a sheet's legend, and how they are set out."""

    entries: tuple[LegendEntry, ...] = ()
    size: float = 1.0  # of its type and patches, against a letter page's
    columns: int = 1


class ColumnKind(Enum):
    """What the cells of a table's column hold."""

    PLAIN = "plain"  # words or numbers that are only printed
    ELEVATION = "elevation"  # feet, or UNKNOWN_ELEVATION where the terrain gives none


class Column(NamedTuple):
    """A column of a table."""

    title: str
    kind: ColumnKind = ColumnKind.PLAIN


class SheetTable(NamedTuple):
    """A table that is printed on a sheet, or on a page of its own. Make one with `from_columns`."""

    title: str
    header: tuple[str, ...]  # the title of each column
    rows: tuple[tuple[str, ...], ...]
    kinds: tuple[ColumnKind, ...]  # the kind of each column
    colours: tuple[str, ...] = ()  # for each row's first cell
    points: float = 0.0  # the size of its type, once it has a place on a sheet

    @staticmethod
    def from_columns(
        title: str, columns: Sequence[Column], rows: Iterable[tuple[str, ...]], colours: Iterable[str] = ()
    ) -> SheetTable:
        return SheetTable(
            title=title,
            header=tuple(column.title for column in columns),
            rows=tuple(rows),
            kinds=tuple(column.kind for column in columns),
            colours=tuple(colours),
        )

    def cells_of(self, kind: ColumnKind) -> list[str]:
        """Returns the cells of all the columns of that kind."""
        cells: list[str] = []
        for index, column_kind in enumerate(self.kinds):
            if column_kind is kind:
                cells += [row[index] for row in self.rows]
        return cells


class SheetLabel(NamedTuple):
    """A name that Fireline places itself, since QGIS would let it overlap another or leave it out."""

    text: str
    box: Box
    points: float
    bold: bool = True
    leader: tuple[float, float, float, float] | None = None  # a line on the paper: x and y at the feature, then here


class Grid(NamedTuple):
    """A graticule, or a grid of UTM or USNG squares, that is drawn over the map."""

    name: Literal["graticule", "utm"]
    crs: str
    across: float  # the interval from west to east, in the units of `crs`
    up: float  # the interval from south to north
    digits: str = ""  # an expression for its numbers, where they are not the usual ones


@dataclass(frozen=True)
class SheetItems:
    """Where each item of the layout goes, by its id.

    An item that is not listed is left off the sheet, unless the user has moved it; see `layout_items.place`.
    """

    boxes: Mapping[str, Box] = field(default_factory=dict)
    texts: Mapping[str, Text] = field(default_factory=dict)
    panels: tuple[Box, ...] = ()  # the white boxes behind the items
    legend: Legend = Legend()
    table: SheetTable | None = None
    size: float = 1.0  # of its type, against a letter page's


@dataclass(frozen=True)
class Sheet:
    """All that is needed to draw one sheet from its product's master project."""

    page: Page
    part: str  # of its file's name
    view: View
    layout_items: SheetItems  # the title, legend, table, notes and so on
    data: str = ""  # the path of the copy of the incident's rows that it draws
    hidden: tuple[str, ...] = ()  # the layers that it leaves out, by the starts of their keys
    shows_index: bool = False
    is_tinted: bool = True  # whether the burned area is
    grids: tuple[Grid, ...] = ()
    labels: tuple[SheetLabel, ...] = ()
    symbols: tuple[Box, ...] = ()  # which no label may cover
    named: Mapping[str, tuple[int, ...]] = field(default_factory=dict)  # by layer, the rows that QGIS must not label
    locator: str = ""  # a picture, as SVG
    vicinity: Bounds | None = None  # the ground that the vicinity map shows
    weight: float = 1.0  # the size of the fire's symbols, against their full size

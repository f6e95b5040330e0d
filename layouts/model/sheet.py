"""One sheet of a product, worked out in full. It is a plain value, which can be tested and sent to another process."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from .page import Box, Page

LEAST_POINT_WEIGHT = 0.82  # a point's symbol has letters in it
Bounds = tuple[float, float, float, float]  # west, south, east and north, in the map's coordinate system


class Frame(NamedTuple):
    x: float  # of its middle
    y: float
    scale: float


class View(NamedTuple):
    """Some ground in a box on the paper."""

    box: Box
    frame: Frame
    unit: float = 1.0  # metres in a unit of the coordinate system

    @property
    def step(self) -> float:
        """Units on the ground for a millimetre on paper."""
        return self.frame.scale / 1000 / self.unit

    @property
    def bounds(self) -> Bounds:
        across, up = self.box.width * self.step / 2, self.box.height * self.step / 2
        return self.frame.x - across, self.frame.y - up, self.frame.x + across, self.frame.y + up

    def on_paper(self, points: np.ndarray) -> np.ndarray:
        return (points - self.frame[:2]) / (self.step, -self.step) + self.box.middle

    def on_ground(self, points: np.ndarray) -> np.ndarray:
        return (points - self.box.middle) * (self.step, -self.step) + self.frame[:2]

    def holds(self, points: np.ndarray, room: float = 0.0) -> np.ndarray:
        """Which of those places on the ground lie at least `room` millimetres inside the frame."""
        reach = (np.array([self.box.width, self.box.height]) / 2 - room) * self.step
        x, y = points.reshape(-1, 2).T
        return (np.abs(x - self.frame[0]) <= reach[0]) & (np.abs(y - self.frame[1]) <= reach[1])


class Text(NamedTuple):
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
    entries: tuple[LegendEntry, ...] = ()
    size: float = 1.0  # of its type and patches, against a letter page's
    columns: int = 1


class SheetTable(NamedTuple):
    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    colours: tuple[str, ...] = ()  # for each row's first cell
    points: float = 0.0


class SheetLabel(NamedTuple):
    """A name that is placed by us, since QGIS would let it overlap another or leave it out."""

    text: str
    box: Box
    points: float
    bold: bool = True
    leader: tuple[float, float, float, float] | None = None


class Grid(NamedTuple):
    name: str  # graticule or utm
    crs: str
    across: float
    up: float
    digits: str = ""  # an expression for its numbers, where they are not the usual ones


@dataclass(frozen=True)
class SheetItems:
    """Where each item of the layout goes, by its id. An item that is not listed is not on the sheet."""

    boxes: Mapping[str, Box] = field(default_factory=dict)
    texts: Mapping[str, Text] = field(default_factory=dict)
    panels: tuple[Box, ...] = ()
    legend: Legend = Legend()
    table: SheetTable | None = None
    size: float = 1.0  # of its type, against a letter page's


@dataclass(frozen=True)
class Sheet:
    page: Page
    part: str  # of its file's name
    view: View
    furniture: SheetItems
    data: str = ""  # the copy of the incident's rows that it draws
    hidden: tuple[str, ...] = ()  # the layers that it leaves out, by the starts of their keys
    shows_index: bool = False
    is_tinted: bool = True  # whether the burned area is
    grids: tuple[Grid, ...] = ()
    labels: tuple[SheetLabel, ...] = ()
    symbols: tuple[Box, ...] = ()  # which no label may cover
    named: Mapping[str, tuple[int, ...]] = field(default_factory=dict)  # by layer, the rows whose labels are ours
    locator: str = ""  # a picture, as SVG
    vicinity: Bounds | None = None
    weight: float = 1.0  # of the fire's symbols

"""What has been downloaded so far. It lies in whole pieces on a grid, so a run can resume and a fire can grow."""

from __future__ import annotations

import hashlib
import math
import re
import shutil
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsRectangle

from ...toolkit import files
from .sources import Source

CELLS_A_DEGREE = 50
_NAME = re.compile(r"(-?\d+)_(-?\d+)_(-?\d+)_(-?\d+)")


class Piece(NamedTuple):
    """In cells of the grid."""

    west: int
    south: int
    east: int
    north: int

    @property
    def degrees(self) -> tuple[float, float, float, float]:
        """With longitudes between -180 and 180."""
        west, south, east, north = (side / CELLS_A_DEGREE for side in self)
        turn = 360 * round((west + east) / 720)
        return round(west - turn, 6), south, round(east - turn, 6), north

    @property
    def cells(self) -> set[tuple[int, int]]:
        return set(product(range(self.west, self.east), range(self.south, self.north)))

    @property
    def square_kilometres(self) -> float:
        west, south, east, north = self.degrees
        return (east - west) * (north - south) * 111.2**2 * math.cos(math.radians(south))

    @property
    def name(self) -> str:
        return "_".join(map(str, self))


def around(box: QgsRectangle) -> Piece:
    west, south = (math.floor(side * CELLS_A_DEGREE) for side in (box.xMinimum(), box.yMinimum()))
    return Piece(west, south, *(math.ceil(side * CELLS_A_DEGREE) for side in (box.xMaximum(), box.yMaximum())))


def cover(cells: set[tuple[int, int]], most_degrees: float) -> Iterator[Piece]:
    """Rectangles that hold exactly those cells. None crosses the 180th meridian."""
    left, most = set(cells), max(1, round(most_degrees * CELLS_A_DEGREE))
    for x, y in sorted(cells, key=lambda cell: cell[::-1]):
        if (x, y) not in left:
            continue
        east, north = x + 1, y + 1
        while east - x < most and (east, y) in left and abs(east) != 180 * CELLS_A_DEGREE:
            east += 1
        while north - y < most and all((column, north) in left for column in range(x, east)):
            north += 1
        left -= Piece(x, y, east, north).cells
        yield Piece(x, y, east, north)


class DownloadStore:
    """The pieces of one layer of one source. A source that is asked something else gets another shelf."""

    def __init__(self, root: Path, source: Source, layer: str) -> None:
        asked = replace(source, credit="", kilobytes=0, piece=0, margin=0, largest=0, optional=False, layers="")
        self.folder = root / f"{source.key[:24]}_{hashlib.sha256(repr((asked, layer)).encode()).hexdigest()[:8]}"
        self.folder = self.folder.with_name(re.sub(r"[^\w-]", "_", self.folder.name))

    def pieces(self) -> dict[Piece, Path]:
        found = ((_NAME.fullmatch(path.name.partition(".")[0]), path) for path in sorted(self.folder.glob("*")))
        return {Piece(*map(int, name.groups())): path for name, path in found if name}

    def lacking(self, wanted: Piece, most_degrees: float) -> list[Piece]:
        return list(cover(wanted.cells.difference(*(piece.cells for piece in self.pieces())), most_degrees))

    def touching(self, wanted: Piece) -> list[Path]:
        cells = wanted.cells
        return [path for piece, path in self.pieces().items() if piece.cells & cells]

    def keep(self, name: str, data: bytes) -> Path:
        """It bears its name only once it is whole."""
        with files.scratch(self.folder) as work:
            (work / "piece").write_bytes(data)
            files.replace(work / "piece", self.folder / name)
        return self.folder / name

    def clear(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)

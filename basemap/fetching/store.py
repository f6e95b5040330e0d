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
_KM_A_DEGREE = 111.2
_PIECE_NAME = re.compile(r"(-?\d+)_(-?\d+)_(-?\d+)_(-?\d+)")  # its four edges: -6100_1810_-6080_1830


class Piece(NamedTuple):
    """A rectangle of ground, whose edges are counted in cells of the grid."""

    west: int
    south: int
    east: int
    north: int

    @property
    def degrees(self) -> tuple[float, float, float, float]:
        """Its edges in WGS 84, with longitudes between -180 and 180."""
        west, south, east, north = (side / CELLS_A_DEGREE for side in self)
        turn = 360 * round((west + east) / 720)
        return round(west - turn, 6), south, round(east - turn, 6), north

    @property
    def cells(self) -> set[tuple[int, int]]:
        return set(product(range(self.west, self.east), range(self.south, self.north)))

    @property
    def square_kilometres(self) -> float:
        west, south, east, north = self.degrees
        return (east - west) * (north - south) * _KM_A_DEGREE**2 * math.cos(math.radians(south))

    @property
    def name(self) -> str:
        return "_".join(map(str, self))


def around(box: QgsRectangle) -> Piece:
    """Returns the least piece that holds a WGS 84 box."""
    return Piece(
        west=math.floor(box.xMinimum() * CELLS_A_DEGREE),
        south=math.floor(box.yMinimum() * CELLS_A_DEGREE),
        east=math.ceil(box.xMaximum() * CELLS_A_DEGREE),
        north=math.ceil(box.yMaximum() * CELLS_A_DEGREE),
    )


def cover(cells: set[tuple[int, int]], most_degrees: float) -> Iterator[Piece]:
    """Yields rectangles that hold exactly those cells, each grown east and then north. None crosses 180 degrees."""
    uncovered = set(cells)
    longest = max(1, round(most_degrees * CELLS_A_DEGREE))
    for south, west in sorted((y, x) for x, y in cells):
        if (west, south) not in uncovered:
            continue
        east, north = west + 1, south + 1
        while east - west < longest and (east, south) in uncovered and abs(east) != 180 * CELLS_A_DEGREE:
            east += 1
        while north - south < longest and all((x, north) in uncovered for x in range(west, east)):
            north += 1
        piece = Piece(west, south, east, north)
        uncovered -= piece.cells
        yield piece


class DownloadStore:
    """The pieces of one layer of one source. A source that is asked something else gets another store."""

    def __init__(self, root: Path, source: Source, layer: str) -> None:
        # These settings do not change what a piece holds.
        question = replace(source, credit="", kilobytes=0, piece=0, margin=0, largest=0, optional=False, layers="")
        digest = hashlib.sha256(repr((question, layer)).encode()).hexdigest()[:8]
        folder = root / f"{source.key[:24]}_{digest}"
        self.folder = folder.with_name(re.sub(r"[^\w-]", "_", folder.name))

    def pieces(self) -> dict[Piece, Path]:
        pieces = {}
        for path in sorted(self.folder.glob("*")):
            edges = _PIECE_NAME.fullmatch(path.name.partition(".")[0])
            if edges:
                pieces[Piece(*map(int, edges.groups()))] = path
        return pieces

    def lacking(self, wanted: Piece, most_degrees: float) -> list[Piece]:
        """Returns the pieces to fetch so that all of the wanted ground is stored."""
        missing = wanted.cells
        for piece in self.pieces():
            missing -= piece.cells
        return list(cover(missing, most_degrees))

    def touching(self, wanted: Piece) -> list[Path]:
        """Returns the stored files that hold any of the wanted ground."""
        cells = wanted.cells
        return [path for piece, path in self.pieces().items() if piece.cells & cells]

    def keep(self, name: str, data: bytes) -> Path:
        """Stores a file, which bears its name only once it is whole."""
        with files.scratch(self.folder) as work:
            (work / "piece").write_bytes(data)
            files.replace(work / "piece", self.folder / name)
        return self.folder / name

    def clear(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)

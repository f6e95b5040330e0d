"""Reading the part of a large dataset that lies near the fire."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import NamedTuple

from ..common.text import fold
from ..toolkit.progress import Progress
from . import cleaning, osm, sources, vector
from .table import Table
from .vector import Window

RASTERS = (".tif", ".tiff", ".img", ".asc", ".hgt", ".bil", ".dem", ".jp2", ".jpg", ".png", ".sid")
OSM = (".pbf", ".osm")
_INDEXED_DRIVERS = {".gpkg": "GPKG", ".gdb": "OpenFileGDB"}
ENDINGS = (*sources.READERS, *OSM)


class InputFile(NamedTuple):
    """One file, or one geodatabase folder, among what the user gave."""

    path: Path
    file: str  # as the user knows it

    @property
    def ending(self) -> str:
        return ".gdb" if self.path.is_dir() else self.path.suffix.lower()


class Contents:
    """The rasters and vector files that some files, zips or folders hold."""

    def __init__(self, paths: list[Path], work: Path, progress: Progress) -> None:
        # A state's zip may unpack to whatever the disk has room for.
        self._unpacker = sources.Unpacker(work, most_bytes=shutil.disk_usage(work).free, progress=progress)
        inputs = []
        for path in paths:
            inputs += [InputFile(inner, file) for inner, file in self._unpacker.files(path, path.name)]
        self.rasters = [item for item in inputs if item.ending in RASTERS]
        self.vectors = [item for item in inputs if item.ending in ENDINGS and (item.path in paths or _is_data(item))]

    def tables(self, input_file: InputFile, window: Window | None) -> list[Table]:
        """Reads the window of a file. Formats without an index, such as GeoJSON, are read whole.

        OpenStreetMap's files cannot be read without a window.
        """
        path, file = input_file
        ending = input_file.ending
        work = self._unpacker.work
        if ending in OSM and window:
            tables = osm.read_osm(path, file, work, window)
        elif ending == ".shp":
            tables = vector.read_shapefile(path, file, work, window)
        elif ending in _INDEXED_DRIVERS:
            tables = vector.read_with([_INDEXED_DRIVERS[ending]], path, file, window=window)
        else:
            return sources.read_one(ending, path, file, self._unpacker)
        for table in tables:
            cleaning.clean(table)
        return tables


def _is_data(input_file: InputFile) -> bool:
    """Takes text files beside data for notes, but for the national list of names."""
    return input_file.ending != ".txt" or "names" in fold(input_file.path.stem)

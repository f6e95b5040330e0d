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
_INDEXED = {".gpkg": "GPKG", ".gdb": "OpenFileGDB"}
ENDINGS = (*sources.READERS, *OSM)


class Found(NamedTuple):
    path: Path
    file: str  # as the user knows it

    @property
    def ending(self) -> str:
        return ".gdb" if self.path.is_dir() else self.path.suffix.lower()


class Contents:
    """What files, zips or folders hold. A state's zip may unpack to whatever the disk has room for."""

    def __init__(self, paths: list[Path], work: Path, progress: Progress) -> None:
        self._unpacker = sources.Unpacker(work, shutil.disk_usage(work).free, progress)
        found = [Found(*inner) for path in paths for inner in self._unpacker.files(path, path.name)]
        self.rasters = [one for one in found if one.ending in RASTERS]
        self.vectors = [one for one in found if one.ending in ENDINGS and (one.path in paths or _is_data(one))]

    def tables(self, found: Found, window: Window | None) -> list[Table]:
        """Formats without an index, such as GeoJSON, are read whole. OpenStreetMap needs a window."""
        path, file, work = found.path, found.file, self._unpacker.work
        if found.ending in OSM and window:
            tables = osm.read_osm(path, file, work, window)
        elif found.ending == ".shp":
            tables = vector.read_shapefile(path, file, work, window)
        elif found.ending in _INDEXED:
            tables = vector.read_with([_INDEXED[found.ending]], path, file, window=window)
        else:
            return sources.read_one(found.ending, path, file, self._unpacker)
        for table in tables:
            cleaning.clean(table)
        return tables


def _is_data(found: Found) -> bool:
    """Text files beside data are notes, but for the national list of names."""
    return found.ending != ".txt" or "names" in fold(found.path.stem)

"""Downloading rasters. Each piece is opened and read through before it is kept."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import product
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ...common.errors import FirelineError
from ...common.text import tr
from ...toolkit import files, network, ogrio, shapes
from ...toolkit.network import BadAnswer, Client, Refused, Reply
from .. import rasters
from .sources import Source
from .store import DownloadStore, Piece

_NO_DATA = -9999
_OVERLAP = 4  # cells, so that no seam shows
_MOST_CELLS = 1200  # along a side of one request
_MOST_TILES = 1500
_HALF_EARTH = math.pi * 6378137
Bounds = tuple[float, float, float, float]


def most_degrees(source: Source) -> float:
    degrees = source.cell if source.cell < 0.1 else source.cell / 140_000
    return min(source.piece, _MOST_CELLS * degrees)


def _bounds(source: Source, piece: Piece) -> Bounds:
    """On the source's own grid, so that it need not resample."""
    box = QgsRectangle(*piece.degrees)
    box = shapes.transform(shapes.wgs84(), QgsCoordinateReferenceSystem(source.crs)).transformBoundingBox(box)
    x, y = map(float, source.origin.split())

    def snapped(value: float, origin: float, outward: int) -> float:
        return round(origin + (round((value - origin) / source.cell) + outward * _OVERLAP) * source.cell, 8)

    west, east = snapped(box.xMinimum(), x, -1), snapped(box.xMaximum(), x, 1)
    return west, snapped(box.yMinimum(), y, -1), east, snapped(box.yMaximum(), y, 1)


def _placed(reply: Reply, bounds: Bounds, crs: str, no_data: float | None = None) -> bytes:
    """The answer as a GeoTIFF. One that does not say where it lies, lies where it was asked for."""
    with files.scratch() as work:
        (work / "answer").write_bytes(network.as_bytes(reply))
        try:
            with ogrio.guarded(FirelineError, GDAL_ERROR_ON_LIBJPEG_WARNING="TRUE"):
                _translate(rasters.opened(work / "answer"), work / "placed.tif", bounds, crs, no_data)
        except FirelineError as error:
            raise BadAnswer(tr("the answer is no whole picture"), 502) from error
        return (work / "placed.tif").read_bytes()


def _translate(raster: Any, target: Path, bounds: Bounds, crs: str, no_data: float | None) -> None:
    west, south, east, north = bounds
    options: dict[str, Any] = {"creationOptions": ["COMPRESS=DEFLATE"]}
    if not (rasters.is_placed(raster) and raster.GetProjection()):
        options.update(outputBounds=[west, north, east, south], outputSRS=crs)
    if no_data is None:
        colours = {"rgbExpand": "rgb"} if raster.GetRasterBand(1).GetColorTable() else {}
        bands = [1, 2, 3] if raster.RasterCount >= 3 else None if colours else [1, 1, 1]
        options.update(colours, bandList=bands, creationOptions=["COMPRESS=JPEG", "JPEG_QUALITY=88"])
    elif raster.GetRasterBand(1).GetNoDataValue() is None:
        options.update(noData=no_data)
    gdal.Translate(str(target), raster, format="GTiff", **options).FlushCache()


def image(source: Source, piece: Piece, client: Client, is_classes: bool) -> bytes:
    west, south, east, north = bounds = _bounds(source, piece)
    if source.kind == "wcs":
        subsets = f"subset=X({west},{east})&subset=Y({south},{north})"
        asked = {"service": "WCS", "version": "2.0.1", "request": "GetCoverage", "coverageId": source.query}
        url = f"{source.url}?{subsets}"
        return client.get(url, {**asked, "format": "image/geotiff"}, lambda r: _placed(r, bounds, source.crs, 32767))
    code = source.crs.rpartition(":")[2]
    size = f"{round((east - west) / source.cell)},{round((north - south) / source.cell)}"
    asked = {"bbox": ",".join(map(str, bounds)), "bboxSR": code, "imageSR": code, "size": size, "f": "image"}
    asked.update(format="jpg", interpolation="RSP_NearestNeighbor" if is_classes else "RSP_BilinearInterpolation")
    if source.pixels:
        asked.update(format="tiff", pixelType=source.pixels, noData=str(_NO_DATA), compression="LZ77")
        asked.update({} if is_classes else {"renderingRule": '{"rasterFunction":"None"}'})
    no_data = _NO_DATA if source.pixels else None
    return client.get(f"{source.url}/exportImage", asked, lambda reply: _placed(reply, bounds, source.crs, no_data))


def tiles_over(source: Source, wanted: Piece) -> list[tuple[int, int, int]]:
    """Zoom, column and row. A large fire gets coarser ones."""
    west, south, east, north = wanted.degrees
    zoom = int(source.zoom) + 1
    while True:
        zoom -= 1
        left, right = (math.floor((x + 180) / 360 * 2**zoom) for x in (west, east))
        top, bottom = (int((1 - math.asinh(math.tan(math.radians(y))) / math.pi) * 2**zoom / 2) for y in (north, south))
        if (right - left + 1) * (bottom - top + 1) <= _MOST_TILES:
            return [(zoom, x % 2**zoom, y) for x, y in product(range(left, right + 1), range(top, bottom + 1))]


def tile_name(tile: tuple[int, int, int]) -> str:
    return "tile_{}_{}_{}.tif".format(*tile)


def tile(source: Source, at: tuple[int, int, int], client: Client) -> bytes:
    """Empty where the service has none, as at sea."""
    zoom, x, y = at
    side = 2 * _HALF_EARTH / 2**zoom
    west, north = x * side - _HALF_EARTH, _HALF_EARTH - y * side
    url = source.url.replace("{z}", str(zoom)).replace("{x}", str(x)).replace("{y}", str(y))
    try:
        return client.get(url, {}, lambda reply: _placed(reply, (west, north - side, west + side, north), "EPSG:3857"))
    except Refused as error:
        if error.code != 404:
            raise
        return b""


def _extremes(path: Path) -> list[float]:
    """Returns a picture's least and greatest values, and closes it: Windows cannot delete an open file."""
    with suppress(FirelineError), ogrio.guarded(FirelineError):
        raster = rasters.opened(path)
        return [value for value in raster.GetRasterBand(1).ComputeRasterMinMax(False) if math.isfinite(value)]
    return []


def check_has_ground(source: Source, shelf: DownloadStore, wanted: Piece, is_terrain: bool) -> None:
    """A service that has nothing for a place answers with a blank picture. Some of the pieces may rightly be."""
    values: set[float] = set()
    for path in shelf.touching(wanted):
        values.update(_extremes(path))
    if len(values) <= is_terrain:
        shelf.clear()
        raise network.unfinished(source.url, tr("its picture is blank here"))


def no_tiles(source: Source) -> FirelineError:
    return network.unfinished(source.url, tr("it has no tiles here"))


def mosaics(source: Source, shelf: DownloadStore, wanted: Piece) -> Iterator[Any]:
    if source.kind != "tiles":
        yield from map(rasters.opened, shelf.touching(wanted))
        return
    paths = [path for one in tiles_over(source, wanted) if (path := shelf.folder / tile_name(one)).stat().st_size]
    if not paths:
        shelf.clear()
        raise no_tiles(source)
    yield gdal.BuildVRT("", list(map(str, paths)), addAlpha=True)

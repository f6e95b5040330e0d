"""Downloading rasters. Each piece is opened and read through before it is kept."""

from __future__ import annotations

import math
from contextlib import suppress
from functools import partial
from itertools import product
from pathlib import Path
from typing import NamedTuple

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
_WCS_NO_DATA = 32767
_OVERLAP = 4  # cells, so that no seam shows
_MOST_CELLS = 1200  # along a side of one request
_MOST_TILES = 1500
_LARGEST_CELL_IN_DEGREES = 0.1
_MOST_METRES_A_DEGREE = 140_000
_HALF_EARTH = math.pi * 6378137  # from the middle of Web Mercator to its edge, in metres
Bounds = tuple[float, float, float, float]  # west, south, east, north


class Tile(NamedTuple):
    """One square of a web map, counted from the north-west."""

    zoom: int
    column: int
    row: int

    @property
    def file_name(self) -> str:
        return f"tile_{self.zoom}_{self.column}_{self.row}.tif"

    @property
    def bounds(self) -> Bounds:
        """Its edges in Web Mercator."""
        side = 2 * _HALF_EARTH / 2**self.zoom
        west = self.column * side - _HALF_EARTH
        north = _HALF_EARTH - self.row * side
        return west, north - side, west + side, north


def most_degrees(source: Source) -> float:
    """Returns the longest side of a piece that one request can bring."""
    is_in_degrees = source.cell < _LARGEST_CELL_IN_DEGREES
    cell_degrees = source.cell if is_in_degrees else source.cell / _MOST_METRES_A_DEGREE
    return min(source.piece, _MOST_CELLS * cell_degrees)


def _bounds(source: Source, piece: Piece) -> Bounds:
    """Returns a piece's edges on the source's own grid, so that it need not resample."""
    to_source = shapes.transform(shapes.wgs84(), QgsCoordinateReferenceSystem(source.crs))
    box = to_source.transformBoundingBox(QgsRectangle(*piece.degrees))
    origin_x, origin_y = map(float, source.origin.split())

    def snapped(value: float, origin: float, extra_cells: int) -> float:
        cells = round((value - origin) / source.cell) + extra_cells
        return round(origin + cells * source.cell, 8)

    return (
        snapped(box.xMinimum(), origin_x, -_OVERLAP),
        snapped(box.yMinimum(), origin_y, -_OVERLAP),
        snapped(box.xMaximum(), origin_x, _OVERLAP),
        snapped(box.yMaximum(), origin_y, _OVERLAP),
    )


def _as_geotiff(reply: Reply, bounds: Bounds, crs: str, no_data: float | None = None) -> bytes:
    """Returns the answer as a GeoTIFF. One that does not say where it lies, lies where it was asked for."""
    with files.scratch() as work:
        (work / "answer").write_bytes(network.as_bytes(reply))
        try:
            with ogrio.guarded(FirelineError, GDAL_ERROR_ON_LIBJPEG_WARNING="TRUE"):
                _translate(rasters.opened(work / "answer"), work / "placed.tif", bounds, crs, no_data)
        except FirelineError as error:
            raise BadAnswer(tr("the answer is no whole picture"), network.BAD_GATEWAY) from error
        return (work / "placed.tif").read_bytes()


def _translate(raster: gdal.Dataset, target: Path, bounds: Bounds, crs: str, no_data: float | None) -> None:
    """Writes values as they are, or, without `no_data`, a picture as a JPEG in three colours."""
    west, south, east, north = bounds
    options: dict[str, object] = {"creationOptions": ["COMPRESS=DEFLATE"]}
    if not (rasters.is_placed(raster) and raster.GetProjection()):
        options.update(outputBounds=[west, north, east, south], outputSRS=crs)
    if no_data is None:
        options["creationOptions"] = ["COMPRESS=JPEG", "JPEG_QUALITY=88"]
        has_palette = bool(raster.GetRasterBand(1).GetColorTable())
        if has_palette:
            options["rgbExpand"] = "rgb"
        if raster.RasterCount >= 3:
            options["bandList"] = [1, 2, 3]
        elif not has_palette:
            options["bandList"] = [1, 1, 1]
    elif raster.GetRasterBand(1).GetNoDataValue() is None:
        options["noData"] = no_data
    gdal.Translate(str(target), raster, format="GTiff", **options).FlushCache()


def fetch_image(source: Source, piece: Piece, client: Client, holds_classes: bool) -> bytes:
    """Fetches a piece from a coverage service or an ArcGIS image service, as a GeoTIFF."""
    bounds = _bounds(source, piece)
    if source.kind == "wcs":
        return _fetch_coverage(source, bounds, client)
    west, south, east, north = bounds
    epsg_code = source.crs.rpartition(":")[2]
    parameters = {
        "bbox": ",".join(map(str, bounds)),
        "bboxSR": epsg_code,
        "imageSR": epsg_code,
        "size": f"{round((east - west) / source.cell)},{round((north - south) / source.cell)}",
        "f": "image",
        "format": "jpg",
        "interpolation": "RSP_NearestNeighbor" if holds_classes else "RSP_BilinearInterpolation",
    }
    no_data = None
    if source.pixels:
        no_data = _NO_DATA
        parameters.update(format="tiff", pixelType=source.pixels, noData=str(_NO_DATA), compression="LZ77")
        if not holds_classes:
            parameters["renderingRule"] = '{"rasterFunction":"None"}'
    read = partial(_as_geotiff, bounds=bounds, crs=source.crs, no_data=no_data)
    return client.get(f"{source.url}/exportImage", parameters, read)


def _fetch_coverage(source: Source, bounds: Bounds, client: Client) -> bytes:
    west, south, east, north = bounds
    url = f"{source.url}?subset=X({west},{east})&subset=Y({south},{north})"
    parameters = {
        "service": "WCS",
        "version": "2.0.1",
        "request": "GetCoverage",
        "coverageId": source.query,
        "format": "image/geotiff",
    }
    return client.get(url, parameters, partial(_as_geotiff, bounds=bounds, crs=source.crs, no_data=_WCS_NO_DATA))


def tiles_over(source: Source, wanted: Piece) -> list[Tile]:
    """Returns the tiles that cover the ground. A large fire gets coarser ones."""
    west, south, east, north = wanted.degrees
    zoom = int(source.zoom)
    while True:
        columns = range(_tile_column(west, zoom), _tile_column(east, zoom) + 1)
        rows = range(_tile_row(north, zoom), _tile_row(south, zoom) + 1)
        if len(columns) * len(rows) <= _MOST_TILES:
            return [Tile(zoom, column % 2**zoom, row) for column, row in product(columns, rows)]
        zoom -= 1


def _tile_column(lon: float, zoom: int) -> int:
    return math.floor((lon + 180) / 360 * 2**zoom)


def _tile_row(lat: float, zoom: int) -> int:
    return int((1 - math.asinh(math.tan(math.radians(lat))) / math.pi) * 2**zoom / 2)


def fetch_tile(source: Source, tile: Tile, client: Client) -> bytes:
    """Fetches a tile as a GeoTIFF. It is empty where the service has none, as at sea."""
    url = source.url.replace("{z}", str(tile.zoom)).replace("{x}", str(tile.column)).replace("{y}", str(tile.row))
    try:
        return client.get(url, {}, partial(_as_geotiff, bounds=tile.bounds, crs="EPSG:3857"))
    except Refused as error:
        if error.code != network.NOT_FOUND:
            raise
        return b""


def _extremes(path: Path) -> list[float]:
    """Returns a picture's least and greatest values, and closes it: Windows cannot delete an open file."""
    with suppress(FirelineError), ogrio.guarded(FirelineError):
        raster = rasters.opened(path)
        return [value for value in raster.GetRasterBand(1).ComputeRasterMinMax(False) if math.isfinite(value)]
    return []


def check_has_ground(source: Source, store: DownloadStore, wanted: Piece, is_terrain: bool) -> None:
    """Deletes and refuses a picture that is blank all over, which is how a service says it has nothing for a place.

    Some of the pieces may rightly be blank. Terrain of a single height counts as blank too.
    """
    values: set[float] = set()
    for path in store.touching(wanted):
        values.update(_extremes(path))
    if not values or (is_terrain and len(values) == 1):
        store.clear()
        raise network.unfinished(source.url, tr("its picture is blank here"))


def no_tiles(source: Source) -> FirelineError:
    return network.unfinished(source.url, tr("it has no tiles here"))


def stored_rasters(source: Source, store: DownloadStore, wanted: Piece) -> list[gdal.Dataset]:
    """Opens what is stored of the wanted ground. A web map's tiles come as one mosaic."""
    if source.kind != "tiles":
        return [rasters.opened(path) for path in store.touching(wanted)]
    paths = [store.folder / tile.file_name for tile in tiles_over(source, wanted)]
    not_empty = [str(path) for path in paths if path.stat().st_size]
    if not not_empty:
        store.clear()
        raise no_tiles(source)
    return [gdal.BuildVRT("", not_empty, addAlpha=True)]

"""What a map shows of an elevation model: shaded relief, contours in feet, summits and the sea."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ..standards.coordinates import FOOT
from ..standards.model import Field
from ..toolkit import lines, ogrio, shapes, world
from ..toolkit.progress import Progress
from .rasters import NO_ELEVATION, PACKED, box_of, cell_width

FLAT = 181  # the grey of level ground in an ordinary hillshade, which maps print as white
INDEX_EVERY = 5
_INTERVALS = (5, 10, 20, 40, 80, 100, 200)  # feet
_USUAL_GAP = 26.0  # metres between contours on an average slope: about a millimetre at 1:24,000
_STEEPEST_TYPICAL = 60  # degrees
_RELIEF_CELL = 12.0  # metres
_MOST_RELIEF_CELLS = 4000  # along the longer side
_SUMMIT_REACH = 900.0  # metres; a summit is the highest so far round
_SUMMIT_RISE = 25.0  # metres; and clears all of that ring by this
_SEA_LEVEL = 0.6  # metres, above or below
_LEAST_SEA = 1e6  # square metres
_LEAST_PATCH = 12  # cells of sea or of land


class _ContourSet(NamedTuple):
    """How one layer of contours is drawn."""

    feet: int
    thinning: int  # how many of the model's cells, along a side, make one
    least_gap: float  # metres between contours; on steeper ground only index contours go on
    progress: Progress


def _cells(raster: gdal.Dataset) -> np.ndarray:
    """Returns the first band, with NaN where there is no data."""
    data = raster.GetRasterBand(1).ReadRaster(buf_type=gdal.GDT_Float32)
    cells = np.frombuffer(data, np.float32).reshape(raster.RasterYSize, raster.RasterXSize)
    return np.where(cells == NO_ELEVATION, np.float32("nan"), cells)


def _byte_raster(model: gdal.Dataset, cells: np.ndarray) -> gdal.Dataset:
    """Makes a raster in memory that lies on the grid of `model`."""
    raster = gdal.GetDriverByName("MEM").Create("", model.RasterXSize, model.RasterYSize, 1, gdal.GDT_Byte)
    raster.SetGeoTransform(model.GetGeoTransform())
    raster.SetProjection(model.GetProjection())
    raster.GetRasterBand(1).WriteRaster(0, 0, model.RasterXSize, model.RasterYSize, cells.astype(np.uint8).tobytes())
    return raster


def _scratch_layer(geometry_type: int) -> tuple[gdal.Dataset, ogr.Layer]:
    """Returns a layer in memory, after the dataset that must be held for as long as the layer is used."""
    holder = ogrio.create("Memory" if gdal.GetDriverByName("Memory") else "MEM", Path("terrain"))
    layer = holder.CreateLayer("raw", None, geometry_type)
    layer.CreateField(ogr.FieldDefn("value", ogr.OFTReal))
    return holder, layer


def _off_the_cliffs(points: np.ndarray, is_cliff: np.ndarray, transform: tuple[float, ...]) -> list[np.ndarray]:
    """Returns the stretches of a contour that lie on gentler ground. Runs of only a few points are ignored."""
    west, width, _, north, _, height = transform
    row_count, column_count = is_cliff.shape
    rows = np.clip(((points[:, 1] - north) / height).astype(int), 0, row_count - 1)
    columns = np.clip(((points[:, 0] - west) / width).astype(int), 0, column_count - 1)
    is_clear = ~lines.without_short_runs(is_cliff[rows, columns], least=3)
    return [points[start:end] for start, end in lines.runs(is_clear) if end - start > 4]


class Terrain:
    """Derives the layers that maps draw from a filed elevation model."""

    def __init__(self, dem: Path, metres_per_value: float, crs: QgsCoordinateReferenceSystem) -> None:
        self.dem = gdal.Open(str(dem))
        self.metres_per_value = metres_per_value
        self.crs = crs
        self.metres_per_unit = shapes.metres_per_unit(crs)
        self.cell_metres = cell_width(self.dem) * self.metres_per_unit

    def _resampled(self, cell_metres: float, method: str) -> gdal.Dataset:
        width = max(2, round(self.dem.RasterXSize * self.cell_metres / cell_metres))
        height = max(2, round(self.dem.RasterYSize * self.cell_metres / cell_metres))
        return gdal.Warp("", self.dem, format="MEM", width=width, height=height, resampleAlg=method)

    def _slopes(self, grid: gdal.Dataset) -> tuple[np.ndarray, np.ndarray]:
        """Returns each cell's rise to the east and to the south, in metres a metre."""
        factor = np.float32(self.metres_per_value / (cell_width(grid) * self.metres_per_unit))
        south, east = np.gradient(_cells(grid) * factor)
        return np.asarray(east), np.asarray(south)

    def write_relief(self, target: Path) -> None:
        """Shades from the north-west, with steep ground darker whichever way it faces, so every drainage shows."""
        longest_side = max(self.dem.RasterXSize, self.dem.RasterYSize) * self.cell_metres
        finest_cell = max(_RELIEF_CELL, self.cell_metres / 2, longest_side / _MOST_RELIEF_CELLS)
        grid = self._resampled(min(self.cell_metres, finest_cell), "cubic")
        east, south = self._slopes(grid)
        steep = np.hypot(east, south)
        lit = (1 + 0.95 * (east + south)) / np.sqrt(1 + 1.8 * steep**2)  # 1 on the level
        shadow = 0.85 * (1 - lit) + 0.62 * np.tanh(1.4 * np.maximum(steep - 0.02, 0))  # for facing away, and for slope
        shadow = np.maximum(shadow, 0.12 * np.tanh(steep))  # a slope in full light is still darker than the level
        grey = np.nan_to_num(FLAT * np.exp(-shadow), nan=FLAT)  # which never quite reaches black, so cliffs keep form
        gdal.Translate(str(target), _byte_raster(grid, grey), creationOptions=[*PACKED, "PREDICTOR=2"]).FlushCache()

    @cached_property
    def _interval(self) -> int:
        """The feet between fine contours that gives about the usual gap on a typical slope."""
        steep = np.hypot(*self._slopes(self.dem))
        degrees = np.degrees(np.arctan(steep[steep > 0]))
        typical = min(float(degrees.mean() + degrees.std() / 2), _STEEPEST_TYPICAL) if degrees.size else 0
        ideal_feet = math.tan(math.radians(typical)) * _USUAL_GAP / FOOT
        return next((feet for feet in _INTERVALS if feet >= ideal_feet * 0.8), _INTERVALS[-1])

    def write_vectors(self, target: Path, progress: Progress) -> list[tuple[str, str]]:
        """Writes fine contours for 1:24,000, coarse ones, summits and the sea. Returns each layer's kind and name."""
        package = ogrio.create("GPKG", target)
        layers = []
        fine = _ContourSet(self._interval, thinning=1, least_gap=12.0, progress=progress.part(0, 0.7))
        coarse = _ContourSet(self._interval * INDEX_EVERY, thinning=3, least_gap=40.0, progress=progress.part(0.7, 0.9))
        for contours in (fine, coarse):
            name = f"contours_{contours.feet}"
            self._write_layer(package, name, "line", ["Feet", "IsIndex"], list(self._contours(contours)))
            layers.append(("contours", name))
        summits = list(self._summits())
        if summits:
            self._write_layer(package, "summits", "point", ["Feet"], summits)
            layers.append(("summits", "summits"))
        sea = self._sea()
        if sea:
            self._write_layer(package, "sea", "polygon", [], [([], shapes.wkb(sea))])
            layers.append(("sea", "sea"))
        return layers

    def _write_layer(
        self, package: gdal.Dataset, name: str, geometry: str, columns: list[str], rows: list[tuple[list[int], bytes]]
    ) -> None:
        fields = [Field(column, "int") for column in columns]
        layer = ogrio.add_layer(package, name, geometry, fields, crs=self.dem.GetProjection())
        package.StartTransaction()
        for values, wkb in rows:
            ogrio.add_feature(layer, values, wkb)
        package.CommitTransaction()

    def _contours(self, contours: _ContourSet) -> Iterator[tuple[list[int], bytes]]:
        """Yields each contour's Feet and IsIndex, and its line."""
        grid = self._resampled(self.cell_metres * contours.thinning, "cubicspline")
        transform = grid.GetGeoTransform()
        cell = cell_width(grid)
        step = contours.feet * FOOT / self.metres_per_value
        _holder, raw = _scratch_layer(ogr.wkbLineString)
        # The small offset keeps whole-number elevations from lying exactly on a contour.
        options = [f"LEVEL_INTERVAL={step}", f"LEVEL_BASE={step / 1000}", "ELEV_FIELD=0", f"NODATA={NO_ELEVATION}"]
        gdal.ContourGenerateEx(grid.GetRasterBand(1), raw, options, callback=contours.progress.part(0, 0.5).for_gdal)
        is_cliff = np.nan_to_num(np.hypot(*self._slopes(grid))) > contours.feet * FOOT / contours.least_gap
        for feature in contours.progress.part(0.5, 1).over(list(raw)):
            level = round(feature.GetField(0) / step)
            line = feature.GetGeometryRef()
            if line.Length() <= 4 * cell or not level:  # specks are noise, and so is sea level on a coast's flat water
                continue
            is_index = level % INDEX_EVERY == 0
            points = lines.points_of(bytes(line.ExportToIsoWkb(ogr.wkbNDR)))
            pieces = [points] if is_index else _off_the_cliffs(points, is_cliff, transform)
            if pieces:
                simple = shapes.shape(lines.as_wkb(pieces)).simplify(cell / 10)
                yield [level * contours.feet, int(is_index)], shapes.wkb(shapes.gathered([simple]))

    def _summits(self) -> Iterator[tuple[list[int], bytes]]:
        """Yields each summit's Feet and its point. The highest cell of each block of the model is a candidate."""
        heights = _cells(self.dem) * self.metres_per_value
        row_count, column_count = heights.shape
        reach = max(2, round(_SUMMIT_REACH / self.cell_metres))  # in cells
        side = 2 * reach + 1
        west, cell_x, _, north, _, cell_y = self.dem.GetGeoTransform()
        for top in range(reach, row_count - reach, reach):
            for left in range(reach, column_count - reach, reach):
                block = np.nan_to_num(heights[top : top + reach, left : left + reach], nan=-math.inf)
                row, column = np.add(np.unravel_index(block.argmax(), block.shape), (top, left))
                height = heights[row, column]
                around = heights[row - reach : row + reach + 1, column - reach : column + reach + 1]
                is_highest = around.shape == (side, side) and height >= around.max()  # never, beside a NaN
                if not is_highest:
                    continue
                ring = max(around[0].max(), around[-1].max(), around[:, 0].max(), around[:, -1].max())
                if height - ring >= _SUMMIT_RISE:
                    point = QgsPointXY(west + (column + 0.5) * cell_x, north + (row + 0.5) * cell_y)
                    yield [int(round(height / FOOT, -1))], shapes.wkb(QgsGeometry.fromPointXY(point))

    def _ocean(self) -> QgsGeometry | None:
        """Returns the part of the model that QGIS's coarse world map takes for ocean, if there is any."""
        plane = shapes.Plane(self.crs)
        window = QgsGeometry.fromRect(box_of(self.dem))
        land = world.land(plane.back(window).boundingBox().buffered(0.1))
        if land is None:
            return None
        ocean = window if land.isEmpty() else window.difference(plane.of(land.densifyByDistance(0.02)))
        return None if ocean.isEmpty() else ocean

    def _sea(self) -> QgsGeometry | None:
        """Returns level ground at sea level, or no ground at all, that reaches the ocean."""
        ocean = self._ocean()
        if ocean is None:
            return None
        heights = _cells(self.dem) * self.metres_per_value
        is_low_or_missing = ~(heights > 0)
        is_sea = (np.abs(heights) < _SEA_LEVEL) | (is_low_or_missing & self._cells_under(ocean))
        _holder, raw = _scratch_layer(ogr.wkbPolygon)
        mask = _byte_raster(self.dem, is_sea)
        gdal.SieveFilter(mask.GetRasterBand(1), None, mask.GetRasterBand(1), _LEAST_PATCH)
        gdal.Polygonize(mask.GetRasterBand(1), mask.GetRasterBand(1), raw, 0)
        step = self.cell_metres / self.metres_per_unit
        seas = []
        for feature in raw:
            patch = shapes.shape(bytes(feature.GetGeometryRef().ExportToIsoWkb()))
            if patch.area() * self.metres_per_unit**2 > _LEAST_SEA and patch.intersects(ocean):
                seas.append(shapes.repaired(patch.simplify(step).densifyByDistance(4 * step).smooth(2)))
        return shapes.polygons_of(shapes.union(seas)) if seas else None

    def _cells_under(self, shape: QgsGeometry) -> np.ndarray:
        _holder, layer = _scratch_layer(ogr.wkbUnknown)
        ogrio.add_feature(layer, (), shapes.wkb(shape))
        mask = _byte_raster(self.dem, np.zeros((self.dem.RasterYSize, self.dem.RasterXSize)))
        gdal.RasterizeLayer(mask, [1], layer, burn_values=[1])
        return _cells(mask) > 0

"""Raster base data: what it is, cutting it to an area, and what its cell values are called."""

from __future__ import annotations

import json
from pathlib import Path, PurePosixPath

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle

from ..common.text import as_text
from ..readers.vector import read_with
from ..standards.datasets import Dataset, likely_column
from ..toolkit import shapes
from ..toolkit.progress import Progress
from . import recognise
from .area import Area
from .native.reading import mentions

CLASS_NAMES = "FIRELINE_CLASSES"  # the filed raster's metadata item, as JSON
NO_ELEVATION = -32767
MOST_DEM_CELLS = 3000  # along the longer side
_MOST_CELLS = 10000
PACKED = ["COMPRESS=DEFLATE", "TILED=YES", "BIGTIFF=IF_SAFER"]
_PICTURES = ("topo", "orthoimagery")
_DRIVERS = "GTiff HFA AAIGrid SRTMHGT EHdr USGSDEM JP2OpenJPEG JPEG PNG MrSID".split()
_NAMES_BY_ENDING = {".hgt": "srtm", ".dem": "dem"}
_DERIVED_FROM_TERRAIN = "slope|aspect|slp|asp|tpi"  # as in dem_slope.tif, which holds no elevations
_LARGEST_CELL_IN_DEGREES = 0.05
_METRES_A_DEGREE = 100_000  # roughly


def opened(path: Path) -> gdal.Dataset:
    """Opens a raster, but only in a format that cannot stand for another file or an address."""
    return gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, _DRIVERS)


def is_placed(raster: gdal.Dataset) -> bool:
    """Tells whether a raster says where it lies, which a logo or a photo does not."""
    return raster.GetGeoTransform(can_return_null=True) is not None


def names_of(raster: gdal.Dataset, file: str) -> list[str]:
    """Lists what might say what it is: its own name, its band's, its folder's and those of the files beside it."""
    path = Path(raster.GetDescription())
    known_as = PurePosixPath(file)
    by_ending = _NAMES_BY_ENDING.get(path.suffix.lower(), "")
    names = [known_as.stem, by_ending, raster.GetRasterBand(1).GetDescription(), known_as.parent.name]
    is_alone_in_its_folder = len(list(path.parent.glob(f"*{path.suffix}"))) == 1 and len(known_as.parts) > 1
    if is_alone_in_its_folder:
        names += [metadata.stem for metadata in path.parent.glob("LF*.xml")]  # LANDFIRE's
    return names


def dataset_of(raster: gdal.Dataset, file: str) -> str:
    """Returns the key of the dataset that a raster's names speak of, or ""."""
    names = names_of(raster, file)
    key = recognise.dataset_named_by(names, "raster")
    if key == "dem" and (raster.RasterCount > 1 or raster.GetRasterBand(1).DataType == gdal.GDT_Byte):
        return ""  # a picture of one
    if mentions(_DERIVED_FROM_TERRAIN, names[0]):
        return ""
    return key


def box_of(raster: gdal.Dataset) -> QgsRectangle:
    x, width, _, y, _, height = raster.GetGeoTransform()
    return QgsRectangle(x, y + height * raster.RasterYSize, x + width * raster.RasterXSize, y)


def cell_width(raster: gdal.Dataset) -> float:
    """Returns the width of a cell, in the raster's own units."""
    return raster.GetGeoTransform()[1]


def cell_metres(raster: gdal.Dataset) -> float:
    """Returns the rough width of a cell in metres, which is enough to tell a fine raster from a coarse one."""
    width = abs(cell_width(raster))
    return width * _METRES_A_DEGREE if width < _LARGEST_CELL_IN_DEGREES else width


def _in_colour(tile: gdal.Dataset) -> gdal.Dataset:
    """Returns a scan as RGB. Each has its own palette, and only colours can be smoothed and given clear corners."""
    band = tile.GetRasterBand(1)
    if tile.RasterCount > 1 or band.DataType != gdal.GDT_Byte:
        return tile
    if band.GetColorTable():
        return gdal.Translate("", tile, format="VRT", rgbExpand="rgba", noData="none")
    return gdal.Translate("", tile, format="VRT", bandList=[1, 1, 1], options=["-colorinterp", "red,green,blue"])


def cut(
    tiles: list[gdal.Dataset],
    target: Path,
    dataset: Dataset,
    area: Area,
    crs: str,
    metres_per_value: float,
    progress: Progress,
) -> bool:
    """Writes the area's part of the tiles as one GeoTIFF, the later over the earlier. Returns whether there was any."""

    def source_crs(tile: gdal.Dataset) -> str:
        return tile.GetProjection() or QgsCoordinateReferenceSystem(crs).toWkt()

    target_crs = area.plane.crs.toWkt()
    # `tiles` stays as it is, since a view reads from its tile for as long as it lives.
    inputs = [_in_colour(tile) if dataset.key in _PICTURES else tile for tile in tiles]
    views = [gdal.Warp("", tile, format="VRT", srcSRS=source_crs(tile), dstSRS=target_crs) for tile in inputs]
    covered = shapes.bounds(QgsGeometry.fromRect(box_of(view)) for view in views)
    box = area.box.intersect(covered) if covered else None
    if box is None or box.isEmpty():
        return False
    first = inputs[0]
    is_dem = dataset.key == "dem"
    most_cells = MOST_DEM_CELLS if is_dem else _MOST_CELLS
    cell = max(min(map(cell_width, views)), max(box.width(), box.height()) / most_cells)
    output = gdal.Warp(
        str(target),
        inputs,
        format="GTiff",
        dstSRS=target_crs,
        srcSRS=None if first.GetProjection() else source_crs(first),
        outputBounds=(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()),
        xRes=cell,
        yRes=cell,
        resampleAlg=_resampling(dataset, first),
        outputType=gdal.GDT_Float32 if is_dem else gdal.GDT_Unknown,
        dstNodata=NO_ELEVATION if is_dem else None,
        dstAlpha=first.RasterCount == 3,
        creationOptions=[*PACKED, "PREDICTOR=3"] if is_dem else list(PACKED),
        callback=progress.for_gdal,
    )
    progress.pulse()
    if dataset.form == "either":
        output.SetMetadataItem(CLASS_NAMES, json.dumps(_class_names(first, dataset)))
    if is_dem:
        output.GetRasterBand(1).SetUnitType("m" if metres_per_value == 1 else "ft")
    output.FlushCache()
    return True


def _resampling(dataset: Dataset, tile: gdal.Dataset) -> str:
    if dataset.key == "dem":
        return "cubic"
    if dataset.form == "raster" and tile.GetRasterBand(1).GetColorTable() is None:
        return "bilinear"
    return "near"  # codes cannot be averaged


def _class_names(raster: gdal.Dataset, dataset: Dataset) -> dict[str, str]:
    """Returns the name of each cell value, from the raster's attribute table or else its category names."""
    columns = _attribute_columns(raster)
    values = next((cells for name, cells in columns.items() if name.lower() == "value"), None)
    worded = [name for name, cells in columns.items() if any(map(str.isalpha, as_text(cells[-1])))]
    if worded:
        names = columns[likely_column(dataset, "class", worded) or worded[0]]
        return {as_text(value): as_text(name) for value, name in zip(values or range(len(names)), names)}
    categories = raster.GetRasterBand(1).GetCategoryNames() or ()
    return {str(value): name for value, name in enumerate(categories) if name}


def _attribute_columns(raster: gdal.Dataset) -> dict[str, list[object]]:
    """Reads the raster's own attribute table, or an Esri .vat.dbf beside it."""
    band = raster.GetRasterBand(1)
    table = band.GetDefaultRAT()
    if table and table.GetRowCount():
        rows = range(table.GetRowCount())
        columns = {}
        for column in range(table.GetColumnCount()):
            columns[table.GetNameOfCol(column)] = [table.GetValueAsString(row, column) for row in rows]
        return columns
    beside = Path(raster.GetDescription() + ".vat.dbf")
    if beside.exists():
        return read_with(["ESRI Shapefile"], beside, beside.name)[0].columns
    return {}

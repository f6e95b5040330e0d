"""Raster base data: what it is, cutting it to an area, and what its cell values are called."""

from __future__ import annotations

import json
from pathlib import Path, PurePosixPath
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle

from ..common.text import as_text
from ..readers.vector import read_with
from ..standards.datasets import Dataset, likely_column
from ..toolkit import shapes
from ..toolkit.progress import Progress
from . import recognise
from .area import Area

CLASS_NAMES = "FIRELINE_CLASSES"  # the filed raster's metadata item, as JSON
NO_ELEVATION = -32767
MOST_DEM_CELLS, _MOST_CELLS = 3000, 10000  # along the longer side
PACKED = ["COMPRESS=DEFLATE", "TILED=YES", "BIGTIFF=IF_SAFER"]
_PICTURES = ("topo", "orthoimagery")
_DRIVERS = "GTiff HFA AAIGrid SRTMHGT EHdr USGSDEM JP2OpenJPEG JPEG PNG MrSID".split()


def opened(path: Path) -> Any:
    return gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, _DRIVERS)


def is_placed(raster: Any) -> bool:
    """A logo or a photo is not."""
    return raster.GetGeoTransform(can_return_null=True) is not None


def names_of(raster: Any, file: str) -> list[str]:
    """What might say what it is: its own name, its band's, its folder's and those of the files beside it."""
    path, known = Path(raster.GetDescription()), PurePosixPath(file)
    alone = len(list(path.parent.glob(f"*{path.suffix}"))) == 1 and len(known.parts) > 1
    notes = [note.stem for note in path.parent.glob("LF*.xml") if alone]
    own = {".hgt": "srtm", ".dem": "dem"}.get(path.suffix.lower(), "")
    return [known.stem, own, raster.GetRasterBand(1).GetDescription(), known.parent.name, *notes]


def dataset_of(raster: Any, file: str) -> str:
    found = recognise.named(names_of(raster, file), "raster")
    if found == "dem" and (raster.RasterCount > 1 or raster.GetRasterBand(1).DataType == gdal.GDT_Byte):
        return ""  # a picture of one
    made_of_one = recognise.meant([("yes", "slope|aspect|slp|asp|tpi")], *names_of(raster, file)[:1])
    return "" if made_of_one else found


def box_of(raster: Any) -> QgsRectangle:
    x, width, _, y, _, height = raster.GetGeoTransform()
    return QgsRectangle(x, y + height * raster.RasterYSize, x + width * raster.RasterXSize, y)


def cell_metres(raster: Any) -> float:
    """Roughly."""
    cell = abs(raster.GetGeoTransform()[1])
    return cell * 100_000 if cell < 0.05 else cell


def _in_colour(tile: Any) -> Any:
    """Each scan has a palette of its own, and only colours can be smoothed and given clear corners."""
    band = tile.GetRasterBand(1)
    if tile.RasterCount > 1 or band.DataType != gdal.GDT_Byte:
        return tile
    if band.GetColorTable():
        return gdal.Translate("", tile, format="VRT", rgbExpand="rgba", noData="none")
    return gdal.Translate("", tile, format="VRT", bandList=[1, 1, 1], options=["-colorinterp", "red,green,blue"])


def cut(tiles: list[Any], target: Path, kind: Dataset, area: Area, crs: str, unit: float, progress: Progress) -> bool:
    """Later tiles lie over earlier ones. Returns whether any reaches the area."""

    def source_crs(tile: Any) -> str:
        return tile.GetProjection() or QgsCoordinateReferenceSystem(crs).toWkt()

    wanted, given = area.plane.crs.toWkt(), tiles  # a view reads from its tile for as long as it lives
    tiles = [_in_colour(tile) if kind.key in _PICTURES else tile for tile in given]
    views = [gdal.Warp("", tile, format="VRT", srcSRS=source_crs(tile), dstSRS=wanted) for tile in tiles]
    box = shapes.bounds(QgsGeometry.fromRect(box_of(view)) for view in views)
    box = area.box.intersect(box) if box else None
    if box is None or box.isEmpty():
        return False
    is_dem, band = kind.key == "dem", tiles[0].GetRasterBand(1)
    most = MOST_DEM_CELLS if is_dem else _MOST_CELLS
    cell = max(min(view.GetGeoTransform()[1] for view in views), max(box.width(), box.height()) / most)
    is_smooth = kind.form == "raster" and band.GetColorTable() is None
    made = gdal.Warp(
        str(target), tiles, format="GTiff", dstSRS=wanted,
        srcSRS=None if tiles[0].GetProjection() else source_crs(tiles[0]),
        outputBounds=(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()), xRes=cell, yRes=cell,
        resampleAlg="cubic" if is_dem else "bilinear" if is_smooth else "near",
        outputType=gdal.GDT_Float32 if is_dem else gdal.GDT_Unknown, dstNodata=NO_ELEVATION if is_dem else None,
        dstAlpha=tiles[0].RasterCount == 3, creationOptions=PACKED + ["PREDICTOR=3"] * is_dem,
        callback=progress.for_gdal,
    )  # fmt: skip
    progress.pulse()
    if kind.form == "either":
        made.SetMetadataItem(CLASS_NAMES, json.dumps(_class_names(tiles[0], kind)))
    if is_dem:
        made.GetRasterBand(1).SetUnitType("m" if unit == 1 else "ft")
    made.FlushCache()
    return True


def _class_names(raster: Any, kind: Dataset) -> dict[str, str]:
    """From its attribute table, an Esri .vat.dbf beside it, or its category names."""
    band, beside = raster.GetRasterBand(1), Path(raster.GetDescription() + ".vat.dbf")
    table = band.GetDefaultRAT()
    columns: dict[str, list[Any]] = {}
    if table and table.GetRowCount():
        rows = range(table.GetRowCount())
        columns = {
            table.GetNameOfCol(c): [table.GetValueAsString(r, c) for r in rows] for c in range(table.GetColumnCount())
        }
    elif beside.exists():
        columns = read_with(["ESRI Shapefile"], beside, beside.name)[0].columns
    values = next((cells for name, cells in columns.items() if name.lower() == "value"), None)
    worded = [name for name, cells in columns.items() if any(c.isalpha() for c in as_text(cells[-1]))]
    if worded:
        names = columns[likely_column(kind, "class", worded) or worded[0]]
        return {as_text(value): as_text(name) for value, name in zip(values or range(len(names)), names)}
    return {str(value): name for value, name in enumerate(band.GetCategoryNames() or ()) if name}

"""GIS formats. Each is opened with its own driver only, so no file can stand for another file or an address."""

from __future__ import annotations

import re
import shutil
import sqlite3
from collections.abc import Collection, Iterable
from contextlib import closing
from pathlib import Path
from typing import Any, Callable, NamedTuple

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsCsException, QgsRectangle

from ..common.errors import FirelineError
from ..common.text import fold, tr
from ..toolkit import files, geopackage, ogrio, shapes
from ..toolkit.progress import SILENT, Progress
from .decoding import decode
from .table import Table, unreadable

# Bookkeeping of the formats themselves, which says nothing about the feature.
_FORMAT_COLUMNS = ("shapelength", "shapeleng", "shapearea")
_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg")


class Window(NamedTuple):
    """The only ground that is wanted of a file."""

    box: QgsRectangle  # in WGS 84
    crs: str = ""  # for a file that names none
    progress: Progress = SILENT


def read_with(
    drivers: list[str],
    path: Path,
    file: str,
    options: Iterable[str] = (),
    layers: Collection[str] = (),
    window: Window | None = None,
    **config: str,
) -> list[Table]:
    """Every layer, unless `layers` names some. With a window, only layers of shapes, through their index."""
    with ogrio.guarded(faults_of(path, file), **config):
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, drivers, list(options))
        driver, every = source.GetDriver().ShortName, map(source.GetLayer, range(source.GetLayerCount()))
        wanted = [layer for layer in every if not layers or layer.GetName() in layers]
        if window:
            wanted = [narrowed(layer, window) for layer in wanted if layer.GetGeomType() != ogr.wkbNone]
        return [_table(layer, file, driver, window.progress if window else SILENT) for layer in wanted]


def faults_of(path: Path, file: str) -> Callable[[str], FirelineError]:
    return lambda cause: unreadable(file, cause.replace(str(path), file).replace(f"{path.parent}/", ""))


def narrowed(layer: Any, window: Window) -> Any:
    crs = QgsCoordinateReferenceSystem(_crs(layer.GetSpatialRef()) or window.crs)
    if not crs.isValid() or (crs.isGeographic() and _holds_metres(layer)):
        return layer
    try:
        box = shapes.transform(shapes.wgs84(), crs).transformBoundingBox(window.box)
    except QgsCsException:
        return layer
    if crs.isGeographic() and max(abs(window.box.xMinimum()), abs(window.box.xMaximum())) > 170:
        box = QgsRectangle(-360, box.yMinimum(), 360, box.yMaximum())  # it may lie on either side of 180
    layer.SetSpatialFilterRect(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
    return layer


def _holds_metres(layer: Any) -> bool:
    return max(map(abs, layer.GetExtent(force=0, can_return_null=True) or [0])) > 720


def _table(layer: Any, file: str, driver: str, progress: Progress) -> Table:
    definition = layer.GetLayerDefn()
    fields = [definition.GetFieldDefn(i) for i in range(definition.GetFieldCount())]
    raw = driver == "ESRI Shapefile"  # without a .cpg, its text may be in any code page
    getters = {ogr.OFTBinary: _blob, **({ogr.OFTString: _text} if raw else {})}
    readers = [getters.get(field.GetType(), ogr.Feature.GetField) for field in fields]
    ids, rows, geometries = [], [], []
    for feature in layer:
        ids.append(feature.GetFID())
        rows.append([read(feature, i) for i, read in enumerate(readers)])
        geometries.append(flat(feature.GetGeometryRef()))
        if not len(ids) % 2000:
            progress.pulse()
    spatial = layer.GetGeomType() != ogr.wkbNone
    table = Table(layer.GetName(), file, driver, ids, {}, geometries if spatial else None, _crs(layer.GetSpatialRef()))
    for i, field in enumerate(fields):
        if fold(field.GetName()) not in _FORMAT_COLUMNS:
            table.add_column(field.GetName().strip(), [row[i] for row in rows])
    return table


def _crs(reference: Any) -> str | None:
    if reference is None or not (reference.IsGeographic() or reference.IsProjected()):
        return None
    if (reference.GetName() or "").startswith("Undefined"):  # a GeoPackage's way to name none
        return None
    code = reference.GetAuthorityCode(None) if reference.GetAuthorityName(None) == "EPSG" else None
    return f"EPSG:{code}" if code else "WKT:" + reference.ExportToWkt(["FORMAT=WKT2"])


def _blob(feature: Any, index: int) -> bytes | None:
    return bytes(feature.GetFieldAsBinary(index)) if feature.IsFieldSetAndNotNull(index) else None


def _text(feature: Any, index: int) -> str | None:
    stored = _blob(feature, index)
    return None if stored is None else decode(stored)[0]


def flat(geometry: Any) -> bytes | None:
    if geometry is None or geometry.IsEmpty():
        return None
    geometry.FlattenTo2D()
    if geometry.GetGeometryType() in (ogr.wkbTIN, ogr.wkbPolyhedralSurface):  # a shapefile's multipatch
        geometry = ogr.ForceToMultiPolygon(geometry.Clone())
    geometry.CloseRings()
    return bytes(geometry.ExportToIsoWkb(ogr.wkbNDR))


def read_shapefile(path: Path, file: str, work: Path, window: Window | None = None) -> list[Table]:
    parts = [path, *files.companions(path)]
    present = {other.suffix.lower() for other in parts}
    for ending in (".shx", ".dbf"):
        if ending not in present:
            cause = tr("its {ending} file is missing").format(ending=ending)
            raise unreadable(file, cause, tr("Ask the sender for all of the shapefile's files."))
    if any(other.name != path.stem + other.suffix.lower() for other in parts if other.suffix.lower() in _SHAPEFILE):
        path = _in_one_case(parts, work)
    tables = read_with(["ESRI Shapefile"], path, file, [] if ".cpg" in present else ["ENCODING="], window=window)
    for table in tables:
        _join_long_text(table)
    return tables


def _in_one_case(parts: list[Path], work: Path) -> Path:
    """Windows finds LINES.SHP's lines.dbf; other systems do not."""
    folder = work / f"shapefile{len(list(work.glob('shapefile*')))}"
    folder.mkdir()
    for part in (part for part in parts if part.stem.lower() == parts[0].stem.lower()):
        shutil.copyfile(part, folder / (parts[0].stem + part.suffix.lower()))
    return folder / f"{parts[0].stem}.shp"


def _join_long_text(table: Table) -> None:
    """Our own exports carry text past a shapefile's 254 bytes in `Comments~2` and so on."""
    for name in [name for name in table.columns if re.search(r"~\d$", name)]:
        first = next((other for other in table.columns if other[:8] == name[:-2] and other != name), None)
        if first:
            more = table.columns.pop(name)
            table.columns[first] = [(a or "") + b if b else a for a, b in zip(table.columns[first], more)]


def read_geodatabase(path: Path, file: str, work: Path) -> list[Table]:
    tables = read_with(["OpenFileGDB"], path, file)
    for table in tables:
        table.times_are_utc = True  # the format holds no zone, and the Event standards prescribe UTC
    return tables


def read_geopackage(path: Path, file: str, work: Path) -> list[Table]:
    try:
        with closing(geopackage.connect_to_read(path)) as connection:
            layers = connection.execute(
                "SELECT c.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition "
                "FROM gpkg_contents c JOIN sqlite_master m ON m.name = c.table_name AND m.type = 'table' "
                "LEFT JOIN gpkg_geometry_columns g USING (table_name) "
                "LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id "
                "WHERE c.data_type IN ('features', 'attributes') AND c.table_name <> 'layer_styles'"
            ).fetchall()
            return [_geopackage_table(connection, file, *layer) for layer in layers]
    except sqlite3.Error as error:
        raise unreadable(file, error) from error


def _geopackage_table(
    connection: sqlite3.Connection, file: str, name: str, geometry: str | None, authority: str, code: int, wkt: str
) -> Table:
    try:
        columns = geopackage.read_columns(connection, name)
    except sqlite3.OperationalError:  # text that is not UTF-8; decoding every value ourselves is slower
        connection.text_factory = lambda data: decode(data)[0]
        columns = geopackage.read_columns(connection, name)
    key = connection.execute("SELECT name FROM pragma_table_info(?) WHERE pk", (name,)).fetchone()
    count = len(next(iter(columns.values())))
    ids = columns.pop(key[0]) if key else list(range(1, count + 1))
    table = Table(name, file, "GPKG", ids, columns)
    if geometry:
        table.shapes = list(map(geopackage.to_wkb, columns.pop(geometry)))
        if (authority or "").upper() == "EPSG":
            table.crs = f"EPSG:{code}"
        elif re.match("(PROJ|GEOG|COMP)", wkt or "") and "undefined" not in wkt[:40].lower():
            table.crs = "WKT:" + wkt
    return table

"""GIS formats. Each is opened with its own driver only, so no file can stand for another file or an address."""

from __future__ import annotations

import re
import shutil
import sqlite3
from collections.abc import Collection, Iterable
from contextlib import closing
from pathlib import Path
from typing import Callable, NamedTuple

from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsCsException, QgsRectangle

from ..common.errors import FirelineError
from ..common.text import fold, tr
from ..toolkit import files, geopackage, ogrio, shapes
from ..toolkit.progress import SILENT, Progress
from .decoding import decode
from .table import Table, unreadable

# Bookkeeping of the formats themselves, which says nothing about the feature.
_FORMAT_COLUMNS = ("shapelength", "shapeleng", "shapearea")
_SHAPEFILE_ENDINGS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_ROWS_A_PULSE = 2000
_NEAR_THE_ANTIMERIDIAN = 170  # degrees of longitude
_MOST_DEGREES = 720
_CONTINUATION = re.compile(r"~\d$")  # the end of Comments~2
_CONTINUED_LETTERS = 8  # of the first column's name, before the ~2
_WKT_CRS = re.compile("(PROJ|GEOG|COMP)")  # the start of PROJCS[…], GEOGCRS[…] or COMPD_CS[…]
_GEOPACKAGE_LAYERS = (
    "SELECT c.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition "
    "FROM gpkg_contents c JOIN sqlite_master m ON m.name = c.table_name AND m.type = 'table' "
    "LEFT JOIN gpkg_geometry_columns g USING (table_name) "
    "LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id "
    "WHERE c.data_type IN ('features', 'attributes') AND c.table_name <> 'layer_styles'"
)


class Window(NamedTuple):
    """The only ground that is wanted of a file."""

    box: QgsRectangle  # in WGS 84
    crs: str = ""  # for a file that names none
    progress: Progress = SILENT


class _GeoPackageLayer(NamedTuple):
    """What a GeoPackage's own tables say of one layer."""

    name: str
    geometry_column: str | None
    authority: str | None
    code: int | None
    wkt: str | None

    @property
    def crs(self) -> str | None:
        if (self.authority or "").upper() == "EPSG":
            return f"EPSG:{self.code}"
        if self.wkt and _WKT_CRS.match(self.wkt) and "undefined" not in self.wkt[:40].lower():
            return "WKT:" + self.wkt
        return None


def read_with(
    drivers: list[str],
    path: Path,
    file: str,
    options: Iterable[str] = (),
    layers: Collection[str] = (),
    window: Window | None = None,
    **config: str,
) -> list[Table]:
    """Reads a file with one of GDAL's drivers: every layer, unless `layers` names some.

    With a window, it reads only layers of shapes, through their index. `config` holds GDAL's settings meanwhile.
    """
    with ogrio.guarded(error_for(path, file), **config):
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, drivers, list(options))
        driver = source.GetDriver().ShortName
        wanted = [source.GetLayer(index) for index in range(source.GetLayerCount())]
        if layers:
            wanted = [layer for layer in wanted if layer.GetName() in layers]
        if window:
            wanted = [layer for layer in wanted if layer.GetGeomType() != ogr.wkbNone]
            for layer in wanted:
                set_window(layer, window)
        progress = window.progress if window else SILENT
        return [_table(layer, file, driver, progress) for layer in wanted]


def error_for(path: Path, file: str) -> Callable[[str], FirelineError]:
    """Returns what turns GDAL's message into an error that names the file as the user knows it."""
    return lambda cause: unreadable(file, cause.replace(str(path), file).replace(f"{path.parent}/", ""))


def set_window(layer: ogr.Layer, window: Window) -> None:
    """Filters a layer to the window. One whose coordinate system is in doubt is left whole."""
    crs = QgsCoordinateReferenceSystem(_crs_text(layer.GetSpatialRef()) or window.crs)
    if not crs.isValid() or (crs.isGeographic() and _holds_metres(layer)):
        return
    try:
        box = shapes.transform(shapes.wgs84(), crs).transformBoundingBox(window.box)
    except QgsCsException:
        return
    if crs.isGeographic() and max(abs(window.box.xMinimum()), abs(window.box.xMaximum())) > _NEAR_THE_ANTIMERIDIAN:
        box = QgsRectangle(-360, box.yMinimum(), 360, box.yMaximum())  # it may lie on either side of 180
    layer.SetSpatialFilterRect(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())


def _holds_metres(layer: ogr.Layer) -> bool:
    extent = layer.GetExtent(force=0, can_return_null=True)
    return bool(extent) and max(map(abs, extent)) > _MOST_DEGREES


def _table(layer: ogr.Layer, file: str, driver: str, progress: Progress) -> Table:
    definition = layer.GetLayerDefn()
    fields = [definition.GetFieldDefn(index) for index in range(definition.GetFieldCount())]
    getters = [_getter(field, driver) for field in fields]
    ids = []
    rows = []
    wkbs = []
    for feature in layer:
        ids.append(feature.GetFID())
        rows.append([get(feature, index) for index, get in enumerate(getters)])
        wkbs.append(flat_wkb(feature.GetGeometryRef()))
        if len(ids) % _ROWS_A_PULSE == 0:
            progress.pulse()
    table = Table(layer.GetName(), file, driver, ids, columns={}, crs=_crs_text(layer.GetSpatialRef()))
    if layer.GetGeomType() != ogr.wkbNone:
        table.shapes = wkbs
    for index, field in enumerate(fields):
        if fold(field.GetName()) not in _FORMAT_COLUMNS:
            table.add_column(field.GetName().strip(), [row[index] for row in rows])
    return table


def _getter(field: ogr.FieldDefn, driver: str) -> Callable[[ogr.Feature, int], object]:
    """Returns the function that reads that field of a feature."""
    if field.GetType() == ogr.OFTBinary:
        return _blob
    if field.GetType() == ogr.OFTString and driver == "ESRI Shapefile":
        return _decoded_text  # without a .cpg, its text may be in any code page
    return ogr.Feature.GetField


def _blob(feature: ogr.Feature, index: int) -> bytes | None:
    return bytes(feature.GetFieldAsBinary(index)) if feature.IsFieldSetAndNotNull(index) else None


def _decoded_text(feature: ogr.Feature, index: int) -> str | None:
    data = _blob(feature, index)
    return None if data is None else _text_of(data)


def _text_of(data: bytes) -> str:
    text, _assumed_encoding = decode(data)
    return text


def _crs_text(reference: osr.SpatialReference | None) -> str | None:
    """Returns a coordinate system in a form that QGIS takes, or None if it places nothing on the earth."""
    if reference is None or not (reference.IsGeographic() or reference.IsProjected()):
        return None
    if (reference.GetName() or "").startswith("Undefined"):  # a GeoPackage's way to name none
        return None
    if reference.GetAuthorityName(None) == "EPSG" and reference.GetAuthorityCode(None):
        return f"EPSG:{reference.GetAuthorityCode(None)}"
    return "WKT:" + reference.ExportToWkt(["FORMAT=WKT2"])


def flat_wkb(geometry: ogr.Geometry | None) -> bytes | None:
    """Returns a shape without heights or measures and with its rings closed, or None for an empty one."""
    if geometry is None or geometry.IsEmpty():
        return None
    geometry.FlattenTo2D()
    if geometry.GetGeometryType() in (ogr.wkbTIN, ogr.wkbPolyhedralSurface):  # a shapefile's multipatch
        geometry = ogr.ForceToMultiPolygon(geometry.Clone())
    geometry.CloseRings()
    return bytes(geometry.ExportToIsoWkb(ogr.wkbNDR))


def read_shapefile(path: Path, file: str, work: Path, window: Window | None = None) -> list[Table]:
    """Reads a shapefile, whatever the letter case of its files' names and the code page of its text."""
    parts = [path, *files.companions(path)]
    endings = {part.suffix.lower() for part in parts}
    for ending in (".shx", ".dbf"):
        if ending not in endings:
            cause = tr("its {ending} file is missing").format(ending=ending)
            raise unreadable(file, cause, tr("Ask the sender for all of the shapefile's files."))
    needed_parts = [part for part in parts if part.suffix.lower() in _SHAPEFILE_ENDINGS]
    if any(part.name != path.stem + part.suffix.lower() for part in needed_parts):
        path = _copy_in_one_case(path.stem, parts, work)
    options = [] if ".cpg" in endings else ["ENCODING="]  # which leaves the decoding to us
    tables = read_with(["ESRI Shapefile"], path, file, options, window=window)
    for table in tables:
        _join_long_text(table)
    return tables


def _copy_in_one_case(stem: str, parts: list[Path], work: Path) -> Path:
    """Copies a shapefile under names that agree. Windows finds LINES.SHP's lines.dbf; other systems do not."""
    number = len(list(work.glob("shapefile*")))
    folder = work / f"shapefile{number}"
    folder.mkdir()
    for part in parts:
        if part.stem.lower() == stem.lower():
            shutil.copyfile(part, folder / (stem + part.suffix.lower()))
    return folder / f"{stem}.shp"


def _join_long_text(table: Table) -> None:
    """Joins the text that our own exports carry past a shapefile's 254 bytes, in `Comments~2` and so on."""
    for name in list(table.columns):
        if not _CONTINUATION.search(name):
            continue
        prefix = name.rpartition("~")[0]
        first = next((other for other in table.columns if other[:_CONTINUED_LETTERS] == prefix and other != name), None)
        if first:
            pairs = zip(table.columns[first], table.columns.pop(name))
            table.columns[first] = [(start or "") + rest if rest else start for start, rest in pairs]


def read_geodatabase(path: Path, file: str, work: Path) -> list[Table]:
    """Reads every layer and table of an Esri file geodatabase."""
    tables = read_with(["OpenFileGDB"], path, file)
    for table in tables:
        table.times_are_utc = True  # the format holds no zone, and the Event standards prescribe UTC
    return tables


def read_geopackage(path: Path, file: str, work: Path) -> list[Table]:
    """Reads every layer and table of a GeoPackage, through SQLite and without GDAL."""
    try:
        with closing(geopackage.connect_to_read(path)) as connection:
            layers = [_GeoPackageLayer(*row) for row in connection.execute(_GEOPACKAGE_LAYERS).fetchall()]
            return [_geopackage_table(connection, file, layer) for layer in layers]
    except sqlite3.Error as error:
        raise unreadable(file, error) from error


def _geopackage_table(connection: sqlite3.Connection, file: str, layer: _GeoPackageLayer) -> Table:
    try:
        columns = geopackage.read_columns(connection, layer.name)
    except sqlite3.OperationalError:  # text that is not UTF-8; decoding every value ourselves is slower
        connection.text_factory = _text_of
        columns = geopackage.read_columns(connection, layer.name)
    primary_key = connection.execute("SELECT name FROM pragma_table_info(?) WHERE pk", (layer.name,)).fetchone()
    row_count = len(next(iter(columns.values())))
    ids = columns.pop(primary_key[0]) if primary_key else list(range(1, row_count + 1))
    table = Table(layer.name, file, "GPKG", ids, columns)
    if layer.geometry_column:
        table.shapes = list(map(geopackage.to_wkb, columns.pop(layer.geometry_column)))
        table.crs = layer.crs
    return table

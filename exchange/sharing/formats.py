"""Writes a selection as shapefiles, a GeoPackage, a File Geodatabase or GeoJSON, through GDAL."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal, ogr

from ...common.errors import FirelineError
from ...common.text import tr
from ...standards.model import Field
from ...toolkit import files, ogrio, shapes
from ...toolkit.compat import writes_geodatabases
from .selection import Selected, Selection
from .values import stored_as_iso_time

_DBF_MOST_BYTES = 254  # in one text field of a shapefile
_DBF_DEFAULT_WIDTH = 20  # which holds a time
_DBF_NAME_STEM = 8  # of a name's ten characters, the last two number a continuation
# The finest grid that the format's integers allow: a vertex moves by less than a millionth of a millimetre.
_GEODATABASE_OPTIONS = (
    "XORIGIN=-400",
    "YORIGIN=-400",
    "XYSCALE=10000000000000",
    "XYTOLERANCE=0.000000008983",
    "TIME_IN_UTC=YES",
)


class _Column(NamedTuple):
    """A shapefile's field, with its value in each row."""

    field: Field
    values: list[Any]


def _export_value(field: Field, value: Any) -> Any:
    if field.kind == "date":
        return stored_as_iso_time(value)
    if field.kind == "text" and value is not None:
        return str(value)
    return value


def _widened_fields(selected: Selected) -> list[Field]:
    """Widens each text field to its longest value. One that breaks the standard is reported by validation, not cut."""
    fields = []
    for field in selected.fields:
        if field.kind == "text":
            lengths = [len(str(row[field.name] or "").encode()) for row in selected.rows]
            field = replace(field, width=max([field.width, *lengths]))
        fields.append(field)
    return fields


def _write_layer(dataset: gdal.Dataset, selected: Selected, options: list[str]) -> None:
    geometry = selected.layer.geometry
    layer = ogrio.add_layer(dataset, selected.layer.name, geometry, _widened_fields(selected), options, domains=True)
    layer.StartTransaction()
    for row in selected.rows:
        values = [_export_value(field, row[field.name]) for field in selected.fields]
        ogrio.add_feature(layer, values, _as_multipart(row["geom"], geometry))
    layer.CommitTransaction()


def _as_multipart(geom: bytes | None, geometry: str) -> bytes | None:
    if not geom or geometry == "point":
        return geom
    multipart = ogr.ForceTo(ogr.CreateGeometryFromWkb(geom), ogrio.GEOMETRY_TYPES[geometry])
    return bytes(multipart.ExportToWkb())


def _split_text(text: str) -> Iterator[str]:
    """Splits a text into pieces that fit a shapefile's field."""
    while len(text.encode()) > _DBF_MOST_BYTES:
        cut = _best_cut(text)
        yield text[:cut]
        text = text[cut:]
    yield text


def _best_cut(text: str) -> int:
    """Avoids a cut at a space, which the format would drop, unless that would leave the field half empty."""
    longest = len(text.encode()[:_DBF_MOST_BYTES].decode(errors="ignore"))
    for cut in range(longest, longest // 2, -1):
        if not (text[cut - 1].isspace() or text[cut].isspace()):
            return cut
    return longest


def _shapefile_columns(selected: Selected) -> Iterator[_Column]:
    """Lays out the attribute table. Times are text, since the format's dates have no clock.

    A text that is too long goes on in further columns, such as `Comments~2`.
    """
    for field in _widened_fields(selected):
        values = [_export_value(field, row[field.name]) for row in selected.rows]
        if field.kind in ("int", "real"):
            yield _Column(replace(field, name=field.shapefile_name), values)
            continue
        pieces_by_row = [list(_split_text(value)) if value else [] for value in values]
        width = min(field.width or _DBF_DEFAULT_WIDTH, _DBF_MOST_BYTES)
        column_count = max(1, *map(len, pieces_by_row))
        for index in range(column_count):
            name = f"{field.shapefile_name[:_DBF_NAME_STEM]}~{index + 1}" if index else field.shapefile_name
            cells = [pieces[index] if index < len(pieces) else None for pieces in pieces_by_row]
            yield _Column(Field(name, "text", width), cells)


def write_shapefile(selection: Selection, selected: Selected, folder: Path) -> Path:
    """Writes one layer in the incident's CRS, under its standard name."""
    incident = selection.incident
    geometry = selected.layer.geometry
    naming = incident.edition.naming
    plane = shapes.Plane(incident.crs)
    metadata = selection.metadata([selected], plane.crs)
    name_parts = {
        "data": selected.layer.code,
        "geometry": naming.geometry_codes[geometry],
        "crs": shapes.crs_code(naming, plane.crs),
    }
    path = folder / incident.file_name("theme", "shp", metadata.collected, **name_parts)
    columns = list(_shapefile_columns(selected))
    fields = [column.field for column in columns]
    cells_by_row = zip(*(column.values for column in columns))
    with ogrio.writing(path):
        dataset = ogrio.create("ESRI Shapefile", path)
        crs = plane.crs.authid() if plane.crs.authid().startswith("EPSG") else plane.crs.toWkt()
        layer = ogrio.add_layer(dataset, path.stem, geometry, fields, ["ENCODING=UTF-8"], crs, domains=False)
        for row, cells in zip(selected.rows, cells_by_row):
            shape = shapes.shape(row["geom"])
            ogrio.add_feature(layer, cells, None if shape.isEmpty() else shapes.wkb(plane.of(shape)))
        del layer, dataset  # GDAL finishes a file when it is let go of
    metadata.write_beside(path)
    return path


def write_shapefiles(selection: Selection, path: Path) -> None:
    """Writes a zip with a shapefile for each layer that has rows."""
    folder = path.parent / "shapefiles"
    folder.mkdir()
    for selected in selection.filled:
        write_shapefile(selection, selected, folder)
    files.zip_up(path, {member.name: member for member in files.walk(folder)})


def write_geopackage(selection: Selection, path: Path) -> None:
    with ogrio.writing(path):
        dataset = ogrio.create("GPKG", path)
        for selected in selection.layers:
            _write_layer(dataset, selected, options=[])
        del dataset
    for selected in selection.filled:
        selection.metadata([selected]).embed(path, selected.layer.name)


def write_geodatabase(selection: Selection, path: Path) -> None:
    """Writes a zip of a File Geodatabase, which is a folder."""
    if not writes_geodatabases():
        raise FirelineError(
            tr("This QGIS has a GDAL older than 3.6, which cannot write a File Geodatabase."),
            tr("Share as gpkg instead; ArcGIS Pro reads GeoPackage."),
        )
    folder = path.parent / "gdb" / path.stem
    folder.parent.mkdir()
    with ogrio.writing(path, GDAL_VALIDATE_CREATION_OPTIONS="NO"):
        dataset = ogrio.create("OpenFileGDB", folder)
        for selected in selection.layers:
            documentation = selection.metadata([selected]).fgdc()
            _write_layer(dataset, selected, [*_GEODATABASE_OPTIONS, f"DOCUMENTATION={documentation}"])
        del dataset
    files.zip_up(path, {f"{folder.name}/{member.name}": member for member in files.walk(folder)})


def write_geojson(selection: Selection, path: Path) -> None:
    """Writes all layers as one collection, which has the fields of all of them."""
    all_fields = {}
    for selected in selection.filled:
        for field in selected.fields:
            all_fields[field.name] = replace(field, kind="text" if field.kind == "date" else field.kind, width=0)
    options = ["COORDINATE_PRECISION=15", f"DESCRIPTION={selection.metadata(selection.filled).abstract}"]
    with ogrio.writing(path):
        dataset = ogrio.create("GeoJSON", path)
        layer = ogrio.add_layer(dataset, path.stem, "any", all_fields.values(), options, domains=False)
        for selected in selection.filled:
            for row in selected.rows:
                values = {field.name: _export_value(field, row[field.name]) for field in selected.fields}
                ogrio.add_feature(layer, [values.get(name) for name in all_fields], row["geom"])
        del layer, dataset
    files.check_ending(path, b"}")

"""Shapefile, GeoPackage, File Geodatabase and GeoJSON, written through GDAL."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import ogr

from ...common.errors import FirelineError
from ...common.text import tr
from ...standards import dates
from ...standards.model import Field
from ...toolkit import files, ogrio, shapes
from ...toolkit.compat import writes_geodatabases
from .selection import Selected, Selection

_DBF_BYTES = 254


def _value(field: Field, value: Any) -> Any:
    if field.kind == "date":
        moment = dates.from_stored(value)
        return moment and f"{moment:%Y-%m-%dT%H:%M:%SZ}"
    return str(value) if field.kind == "text" and value is not None else value


def _wide_enough(selected: Selected) -> list[Field]:
    """A value that breaks the standard's width is reported by validation, not cut here."""
    return [
        replace(f, width=max([f.width, *(len(str(row[f.name] or "").encode()) for row in selected.rows)]))
        if f.kind == "text"
        else f
        for f in selected.fields
    ]


def _fill(target: Any, selected: Selected, options: list[str], domains: bool = True) -> None:
    layer = ogrio.add_layer(
        target, selected.layer.name, selected.layer.geometry, _wide_enough(selected), options, domains=domains
    )
    layer.StartTransaction()
    for row in selected.rows:
        ogrio.add_feature(layer, (_value(f, row[f.name]) for f in selected.fields), _multi(row["geom"], selected))
    layer.CommitTransaction()


def _multi(geom: bytes | None, selected: Selected) -> bytes | None:
    if not geom or selected.layer.geometry == "point":
        return geom
    return bytes(
        ogr.ForceTo(ogr.CreateGeometryFromWkb(geom), ogrio.GEOMETRY_TYPES[selected.layer.geometry]).ExportToWkb()
    )


def _pieces(text: str) -> Iterator[str]:
    """Text in parts that fit a shapefile's field. No part ends at a space, which the format would drop."""
    while len(text.encode()) > _DBF_BYTES:
        cut = len(text.encode()[:_DBF_BYTES].decode(errors="ignore"))
        while cut > 1 and (text[cut - 1].isspace() or text[cut].isspace()):
            cut -= 1
        yield text[:cut]
        text = text[cut:]
    yield text


def write_shapefile(selection: Selection, selected: Selected, folder: Path) -> Path:
    """In the incident's CRS, under its standard name. Times are text, since the format's dates have no clock."""
    incident, layer = selection.incident, selected.layer
    naming, plane = incident.edition.naming, shapes.Plane(incident.crs)
    metadata = selection.metadata([selected], plane.crs)
    parts = {
        "data": layer.code,
        "geometry": naming.geometry_codes[layer.geometry],
        "crs": shapes.crs_code(naming, plane.crs),
    }
    path = folder / incident.file_name("theme", "shp", metadata.collected, **parts)
    fields, columns = [], []
    for field in _wide_enough(selected):
        values = [_value(field, row[field.name]) for row in selected.rows]
        if field.kind in ("int", "real"):
            fields.append(replace(field, name=field.shapefile_name))
            columns.append(values)
            continue
        split = [list(_pieces(value)) if value else [] for value in values]
        for i in range(max(1, *map(len, split))):
            name = f"{field.shapefile_name[:8]}~{i + 1}" if i else field.shapefile_name
            fields.append(Field(name, "text", min(field.width or 20, _DBF_BYTES)))
            columns.append([pieces[i] if i < len(pieces) else None for pieces in split])
    with ogrio.writing(path):
        target = ogrio.create("ESRI Shapefile", path)
        crs = plane.crs.authid() if plane.crs.authid().startswith("EPSG") else plane.crs.toWkt()
        made = ogrio.add_layer(target, path.stem, layer.geometry, fields, ["ENCODING=UTF-8"], crs, domains=False)
        for row, cells in zip(selected.rows, zip(*columns)):
            drawn = shapes.shape(row["geom"])
            ogrio.add_feature(made, cells, None if drawn.isEmpty() else shapes.wkb(plane.of(drawn)))
        del made, target
    metadata.write_beside(path)
    return path


def write_shapefiles(selection: Selection, path: Path) -> None:
    folder = path.parent / "shapefiles"
    folder.mkdir()
    for selected in selection.filled:
        write_shapefile(selection, selected, folder)
    files.zip_up(path, {member.name: member for member in files.walk(folder)})


def write_geopackage(selection: Selection, path: Path) -> None:
    with ogrio.writing(path):
        target = ogrio.create("GPKG", path)
        for selected in selection.layers:
            _fill(target, selected, [])
        del target
    for selected in selection.filled:
        selection.metadata([selected]).embed(path, selected.layer.name)


def write_geodatabase(selection: Selection, path: Path) -> None:
    if not writes_geodatabases():
        raise FirelineError(
            tr("This QGIS has a GDAL older than 3.6, which cannot write a File Geodatabase."),
            tr("Share as gpkg instead; ArcGIS Pro reads GeoPackage."),
        )
    folder = path.parent / "gdb" / path.stem
    folder.parent.mkdir()
    # The finest grid that the format's integers allow: a vertex moves by less than a millionth of a millimetre.
    options = [
        "XORIGIN=-400",
        "YORIGIN=-400",
        "XYSCALE=10000000000000",
        "XYTOLERANCE=0.000000008983",
        "TIME_IN_UTC=YES",
    ]
    with ogrio.writing(path, GDAL_VALIDATE_CREATION_OPTIONS="NO"):
        target = ogrio.create("OpenFileGDB", folder)
        for selected in selection.layers:
            _fill(target, selected, [*options, f"DOCUMENTATION={selection.metadata([selected]).fgdc()}"])
        del target
    files.zip_up(path, {f"{folder.name}/{member.name}": member for member in files.walk(folder)})


def write_geojson(selection: Selection, path: Path) -> None:
    fields = {
        f.name: replace(f, kind="text" if f.kind == "date" else f.kind, width=0)
        for s in selection.filled
        for f in s.fields
    }
    options = ["COORDINATE_PRECISION=15", f"DESCRIPTION={selection.metadata(selection.filled).abstract}"]
    with ogrio.writing(path):
        target = ogrio.create("GeoJSON", path)
        layer = ogrio.add_layer(target, path.stem, "any", fields.values(), options, domains=False)
        for selected in selection.filled:
            own = {f.name: f for f in selected.fields}
            for row in selected.rows:
                ogrio.add_feature(
                    layer, (_value(own[name], row[name]) if name in own else None for name in fields), row["geom"]
                )
        del layer, target
    files.check_ending(path, b"}")

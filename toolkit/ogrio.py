"""Calling GDAL, and creating layers through it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Callable

from osgeo import gdal, ogr, osr

from ..common.errors import FirelineError
from ..standards.model import Field
from .disk import cannot_write

GEOMETRY_TYPES = {
    "point": ogr.wkbPoint,
    "line": ogr.wkbMultiLineString,
    "polygon": ogr.wkbMultiPolygon,
    "any": ogr.wkbUnknown,
    "": ogr.wkbNone,
}
_FIELD_TYPES = {
    "text": ogr.OFTString,
    "date": ogr.OFTDateTime,
    "real": ogr.OFTReal,
    "int": ogr.OFTInteger,
    "blob": ogr.OFTBinary,
}


@contextmanager
def guarded(error: Callable[[str], FirelineError], **options: str) -> Iterator[None]:
    """Raises `error(cause)` when GDAL fails. Other plugins decide whether GDAL raises, so both ways are caught.

    `options` are settings of GDAL's, which hold for this thread meanwhile.
    """
    failures: list[str] = []

    def note_failure(level: int, _number: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)

    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in options}
    for key, value in options.items():
        gdal.SetThreadLocalConfigOption(key, value)
    gdal.PushErrorHandler(note_failure)
    try:
        yield
    except RuntimeError as problem:
        raise error(str(problem).strip(" .\n")) from problem
    except AttributeError as problem:  # without exceptions, a failed call returns None
        if not failures:
            raise
        raise error(failures[0].strip(" .\n")) from problem
    finally:
        gdal.PopErrorHandler()
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
    if failures:
        raise error(failures[0].strip(" .\n"))


def writing(path: Path, **options: str) -> AbstractContextManager[None]:
    """Guards the writing of a working file, which is flushed once when it is published."""
    return guarded(lambda cause: cannot_write(path, cause), OGR_SQLITE_SYNCHRONOUS="OFF", **options)


def reference(definition: str = "EPSG:4326") -> osr.SpatialReference:
    """Returns a coordinate system for GDAL, with x before y whatever its authority says."""
    crs = osr.SpatialReference()
    crs.SetFromUserInput(definition)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def create(driver: str, path: Path, options: Iterable[str] = ()) -> gdal.Dataset:
    """Creates an empty vector dataset."""
    return gdal.GetDriverByName(driver).Create(str(path), 0, 0, 0, gdal.GDT_Unknown, options=list(options))


def add_layer(
    target: gdal.Dataset,
    name: str,
    geometry: str,
    fields: Iterable[Field],
    options: Iterable[str] = (),
    crs: str = "EPSG:4326",
    domains: bool = True,
) -> ogr.Layer:
    """Creates a layer. With `domains`, a field that has a list of values gets it as a coded domain."""
    layer = target.CreateLayer(name, reference(crs) if geometry else None, GEOMETRY_TYPES[geometry], list(options))
    for field in fields:
        definition = ogr.FieldDefn(field.name, _FIELD_TYPES[field.kind])
        definition.SetWidth(field.width if field.kind == "text" else 0)
        if field.domain and domains:
            definition.SetDomainName(_domain(target, name, field))
        layer.CreateField(definition)
    return layer


def _domain(target: gdal.Dataset, layer: str, field: Field) -> str:
    """Returns the name of a field's domain, which is added if need be. Each layer has categories of its own."""
    name = f"{layer}_{field.name}" if field.name == "FeatureCategory" else field.name
    if name not in (target.GetFieldDomainNames() or ()):
        values = {value: value for value in field.domain}
        target.AddFieldDomain(ogr.CreateCodedFieldDomain(name, "", _FIELD_TYPES[field.kind], ogr.OFSTNone, values))
    return name


def add_feature(layer: ogr.Layer, values: Iterable[object], wkb: bytes | None) -> None:
    """Adds a feature whose values are in the order of the layer's fields."""
    feature = ogr.Feature(layer.GetLayerDefn())
    for index, value in enumerate(values):
        if value is None:
            feature.SetFieldNull(index)
        else:
            feature.SetField(index, value)
    if wkb:
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb))
    layer.CreateFeature(feature)

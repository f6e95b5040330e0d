"""OpenStreetMap: its own files through GDAL, and the answers of the Overpass service."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsGeometry, QgsPointXY

from ..toolkit import ogrio, shapes
from .table import Table
from .vector import Window, error_for, flat_wkb, set_window

Tags = dict[str, Any]
Element = dict[str, Any]  # a node or a way, as Overpass writes it in JSON

FORMAT = "OSM"
# A feature with none of the first list is nothing that a base map shows.
_SUBJECTS = "highway waterway natural place building power railway man_made aeroway amenity landuse".split()
_DETAILS = """name ref surface tracktype smoothness 4wd_only access motor_vehicle service footway intermittent seasonal
    water tunnel location voltage height ele historic""".split()
TAGS = (*_SUBJECTS, *_DETAILS)
_AREA_TAGS = {"building", "natural", "landuse"}  # a closed way with one of these is an area
_TAG_PAIR = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')  # "surface"=>"dirt", with \" for a quotation mark
_ESCAPED = re.compile(r"\\(.)")


def other_tags(text: str) -> dict[str, str]:
    """Parses the one text in which GDAL keeps the tags that have no column of their own."""
    return {key: _ESCAPED.sub(r"\1", value) for key, value in _TAG_PAIR.findall(text)}


def _table(file: str, features: Iterable[tuple[Tags, bytes | None]]) -> Table:
    rows = [(tags, wkb) for tags, wkb in features if wkb and any(map(tags.get, _SUBJECTS))]
    columns = {}
    for tag in TAGS:
        columns[tag] = [tags.get(tag) for tags, _ in rows]
    ids = list(range(len(rows)))
    return Table(Path(file).stem, file, FORMAT, ids, columns, shapes=[wkb for _, wkb in rows], crs="EPSG:4326")


def read_osm(path: Path, file: str, work: Path, window: Window) -> list[Table]:
    """Reads the window of a .pbf or .osm file. The format has no index, so all of it is passed through."""
    features = []
    with ogrio.guarded(error_for(path, file), CPL_TMPDIR=str(work)):
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, ["OSM"])
        source.ExecuteSQL("SET interest_layers = points,lines,multipolygons")
        for name in ("points", "lines", "multipolygons"):
            set_window(source.GetLayerByName(name), window)
        while not window.progress.is_cancelled:
            feature = source.GetNextFeature(include_layer=False, callback=window.progress.for_gdal)
            if feature is None:
                break
            fields = feature.items()
            tags = {**other_tags(fields.get("other_tags") or ""), **fields}
            features.append((tags, flat_wkb(feature.GetGeometryRef())))
    window.progress.pulse()
    return [_table(file, features)]


def from_overpass(elements: list[Element], file: str) -> Table:
    """Makes a table of the nodes and ways that have tags."""
    nodes = {element["id"]: element for element in elements if element.get("type") == "node"}
    features = ((element["tags"], _shape(element, nodes)) for element in elements if element.get("tags"))
    return _table(file, features)


def _shape(element: Element, nodes: dict[int, Element]) -> bytes | None:
    if element.get("type") == "node":
        return shapes.wkb(QgsGeometry.fromPointXY(QgsPointXY(element["lon"], element["lat"])))
    # A way has its positions in it, or the numbers of its nodes.
    places = element.get("geometry") or map(nodes.get, element.get("nodes", ()))
    points = [QgsPointXY(place["lon"], place["lat"]) for place in places if place]
    is_closed = len(points) > 3 and points[0] == points[-1]
    if is_closed and _AREA_TAGS & set(element["tags"]):
        return shapes.wkb(QgsGeometry.fromPolygonXY([points]))
    if len(points) > 1:
        return shapes.wkb(QgsGeometry.fromPolylineXY(points))
    return None

"""Reads GeoJSON and Esri JSON. What GDAL would misread is first repaired."""

from __future__ import annotations

import json
import re
from functools import partial
from pathlib import Path
from typing import Any

from ..common.text import tr
from .cleaning import LARGEST, NO_FIX
from .decoding import read_text
from .markup import coordinate, read_copy
from .table import Table, unreadable

JsonObject = dict[str, Any]

# The values of a `crs` member that names a system and links to nothing, each followed by a space:
# "name urn:ogc:def:crs:EPSG::4326 " or "EPSG 4326 ".
_NAMED_CRS = re.compile(
    r"(?:(?:name|epsg|ogc|(?:urn:[\w:.,\-]+|(?:epsg|esri|ogc|crs):\w+|\d+|"
    r"https?://www\.opengis\.net/def/crs/[\w./]+)) )*",
    re.I,
)
# How many lists stand round a position.
_DEPTHS = {"Point": 0, "MultiPoint": 1, "LineString": 1, "MultiLineString": 2, "Polygon": 2, "MultiPolygon": 3}
_NUMBER_TYPES = (int, float)  # compared exactly, since a bool is an int too
_DATA_KEYS = {"features", "geometry", "coordinates"}
_RECORD_SEPARATOR = "\x1e"  # starts each line of a GeoJSON text sequence
_EARLIEST_TIME, _LATEST_TIME = 1e12, 1e13  # milliseconds since 1970: the years 2001 and 2286


def read_json(path: Path, file: str, work: Path) -> list[Table]:
    """Reads a collection, a feature, a bare geometry, a list of features or one feature a line."""
    text, notes = read_text(path, file)
    document = _parse(text, file)
    if isinstance(document, list):
        document = {"type": "FeatureCollection", "features": document}
        text = json.dumps(document)
    if not isinstance(document, dict) or _DATA_KEYS.isdisjoint(key.lower() for key in document):
        raise unreadable(file, tr("it is neither GeoJSON nor Esri JSON"))
    copy = work / "fireline_copy.json"
    if _is_esri(document):
        if document.get("exceededTransferLimit"):
            notes.append(tr("The service that wrote this file cut it short, so it may lack rows."))
        return read_copy(text.strip(), notes, ["ESRIJSON"], copy, file, options=["FEATURE_SERVER_PAGING=NO"])
    features = _features_of(document)
    if _repair_features(features):
        text = json.dumps({**document, "type": "FeatureCollection", "features": features, "geometry": None})
    return read_copy(text.strip(), notes, ["GeoJSON"], copy, file, options=["DATE_AS_STRING=YES"])


def _parse(text: str, file: str) -> object:
    check = partial(_refuse_linked_crs, file)
    try:
        return json.loads(text, object_hook=check, strict=False)
    except RecursionError as error:
        raise unreadable(file, tr("it is nested too deeply")) from error
    except ValueError as error:
        lines = [line.strip(_RECORD_SEPARATOR) for line in text.splitlines() if line.strip()]
        try:
            return [json.loads(line, object_hook=check) for line in lines]  # it may have one feature a line
        except ValueError:
            raise unreadable(file, error) from error


def _refuse_linked_crs(file: str, item: JsonObject) -> JsonObject:
    """Passes an object on, unless its coordinate system is a link, which GDAL would follow."""
    for key, crs in item.items():
        if key.lower() == "crs" and isinstance(crs, dict) and not _NAMED_CRS.fullmatch(_values_as_text(crs)):
            cause = tr("its coordinate system is a link to somewhere else")
            raise unreadable(file, cause, tr("Export it again in WGS 84."))
    return item


def _values_as_text(item: object) -> str:
    """Returns every value inside, each followed by a space."""
    if isinstance(item, dict):
        return "".join(map(_values_as_text, item.values()))
    return f"{item} "


def _is_esri(document: JsonObject) -> bool:
    if "geometryType" in document:
        return True
    features = document.get("features")
    if not isinstance(features, list) or not features:
        return False
    return isinstance(features[0], dict) and "attributes" in features[0]


def _features_of(document: JsonObject) -> list[object]:
    if isinstance(document.get("features"), list):
        return document["features"]
    if "geometry" in document:
        return [document]
    return []


def _with_lower_case_keys(item: object) -> JsonObject:
    if not isinstance(item, dict):
        return {}
    return {key.lower(): value for key, value in item.items()}


def _repair_features(features: list[object]) -> bool:
    """Rewrites the features that GDAL would fail on, pass over or half read. Returns whether there were any."""
    ids = [str(item["id"]) for item in features if isinstance(item, dict) and "id" in item]
    repeats_ids = len(set(ids)) < len(ids)
    is_changed = False
    for index, item in enumerate(features):
        feature = _with_lower_case_keys(item)
        if repeats_ids:
            feature.pop("id", None)
        is_bare_geometry = "coordinates" in feature
        geometry = feature if is_bare_geometry else feature.get("geometry")
        is_sound = geometry is None or _is_sound(geometry)
        if repeats_ids or not is_sound or is_bare_geometry or feature.get("type") != "Feature":
            features[index] = _repaired_feature(feature, geometry)
            is_changed = True
    return is_changed


def _repaired_feature(feature: JsonObject, geometry: object) -> JsonObject:
    properties: JsonObject = {}
    last_fix = _time_of_last_fix(geometry)
    if last_fix is not None:
        properties["last_fix"] = last_fix
    if isinstance(feature.get("properties"), dict):
        properties.update(feature["properties"])
    repaired = {"id": feature["id"]} if "id" in feature else {}
    repaired["type"] = "Feature"
    repaired["properties"] = properties
    repaired["geometry"] = {"type": "GeometryCollection", "geometries": _repaired_parts(geometry)}
    return repaired


def _time_of_last_fix(geometry: object) -> int | None:
    """Returns the fourth number of a track's last position, which is its time in milliseconds."""
    last = geometry.get("coordinates") if isinstance(geometry, dict) else None
    while isinstance(last, list) and last and isinstance(last[-1], list):
        last = last[-1]
    if not isinstance(last, list) or len(last) != 4:
        return None
    time = last[-1]
    if type(time) in _NUMBER_TYPES and _EARLIEST_TIME < time < _LATEST_TIME:
        return int(time)
    return None


def _is_sound(geometry: object) -> bool:
    if not isinstance(geometry, dict):
        return False
    kind = geometry.get("type")
    return isinstance(kind, str) and kind in _DEPTHS and _holds_positions(geometry.get("coordinates"), _DEPTHS[kind])


def _holds_positions(items: object, depth: int) -> bool:
    """Tells whether everything `depth` lists down is two or three real numbers, and no list is empty."""
    if not isinstance(items, list) or not items:
        return False
    if depth:
        return all(_holds_positions(item, depth - 1) for item in items)
    return len(items) in (2, 3) and all(type(value) in _NUMBER_TYPES and abs(value) < LARGEST for value in items)


def _repaired_parts(geometry: object) -> list[JsonObject]:
    """Returns the members of collections at any depth, each with two numbers for a position."""
    members = _with_lower_case_keys(geometry)
    if isinstance(members.get("geometries"), list):
        parts = []
        for inner in members["geometries"]:
            parts += _repaired_parts(inner)
        return parts
    for kind, depth in _DEPTHS.items():
        if kind.lower() == str(members.get("type")).lower():
            return [{"type": kind, "coordinates": _repaired_positions(members.get("coordinates"), depth)}]
    return []


def _repaired_positions(items: object, depth: int) -> object:
    """Returns lists of that depth, with NO_FIX for whatever is no position."""
    listed = items if isinstance(items, list) and items else [None]
    if depth:
        return [_repaired_positions(item, depth - 1) for item in listed]
    position = [coordinate(value) for value in listed[:2]]
    if len(position) < 2 or None in position:
        return NO_FIX
    return position

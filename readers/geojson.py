"""GeoJSON and Esri JSON."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

from ..common.text import tr
from .cleaning import LARGEST, NO_FIX
from .decoding import read_text
from .markup import coordinate, read_copy
from .table import Table, unreadable

_NAMED_CRS = re.compile(
    r"(?:(?:name|epsg|ogc|(?:urn:[\w:.,\-]+|(?:epsg|esri|ogc|crs):\w+|\d+|"
    r"https?://www\.opengis\.net/def/crs/[\w./]+)) )*",
    re.I,
)
# How many lists stand round a position.
_DEPTHS = {"Point": 0, "MultiPoint": 1, "LineString": 1, "MultiLineString": 2, "Polygon": 2, "MultiPolygon": 3}
_NUMBERS = (int, float)


def _texts(item: Any) -> str:
    """Every value inside, each followed by a space."""
    return "".join(map(_texts, item.values())) if isinstance(item, dict) else f"{item} "


def read_json(path: Path, file: str, work: Path) -> list[Table]:
    text, notes = read_text(path, file)

    def checked(item: dict[str, Any]) -> dict[str, Any]:
        for key, crs in item.items():
            if key.lower() == "crs" and isinstance(crs, dict) and not _NAMED_CRS.fullmatch(_texts(crs)):
                cause = tr("its coordinate system is a link to somewhere else")
                raise unreadable(file, cause, tr("Export it again in WGS 84."))
        return item

    try:
        document = json.loads(text, object_hook=checked, strict=False)
    except RecursionError as error:
        raise unreadable(file, tr("it is nested too deeply")) from error
    except ValueError as error:
        document = _json_lines(text, checked)
        if document is None:
            raise unreadable(file, error) from error
    if isinstance(document, list):
        document = {"type": "FeatureCollection", "features": document}
        text = json.dumps(document)
    if not isinstance(document, dict) or not {"features", "geometry", "coordinates"} & {
        key.lower() for key in document
    }:
        raise unreadable(file, tr("it is neither GeoJSON nor Esri JSON"))
    first: Any = next(iter(document.get("features") or [{}]), {}) if isinstance(document.get("features"), list) else {}
    is_esri = "geometryType" in document or (isinstance(first, dict) and "attributes" in first)
    if is_esri and document.get("exceededTransferLimit"):
        notes.append(tr("The service that wrote this file cut it short, so it may lack rows."))
    is_collection = not is_esri and isinstance(document.get("features"), list)
    features = document["features"] if is_collection else [document] * ("geometry" in document)
    if not is_esri and _mend(features):
        text = json.dumps({**document, "type": "FeatureCollection", "features": features, "geometry": None})
    drivers, options = (
        (["ESRIJSON"], ["FEATURE_SERVER_PAGING=NO"]) if is_esri else (["GeoJSON"], ["DATE_AS_STRING=YES"])
    )
    return read_copy(text.strip(), notes, drivers, work / "fireline_copy.json", file, options)


def _json_lines(text: str, hook: Any) -> list[Any] | None:
    """One feature a line."""
    try:
        return [json.loads(line.strip("\x1e"), object_hook=hook) for line in text.splitlines() if line.strip()]
    except ValueError:
        return None


def _mend(features: list[Any]) -> bool:
    """Rewrites the features that GDAL would fail on, pass over or half read. Returns whether there were any."""
    ids = [str(item["id"]) for item in features if isinstance(item, dict) and "id" in item]
    is_changed = repeats_ids = len(set(ids)) < len(ids)
    for index, item in enumerate(features):
        item = {key.lower(): value for key, value in item.items()} if isinstance(item, dict) else {}
        if repeats_ids:
            item.pop("id", None)
        geometry = item if "coordinates" in item else item.get("geometry")
        properties = item.get("properties")
        is_sound = geometry is None or _is_sound(geometry)
        if repeats_ids or not is_sound or geometry is item or item.get("type") != "Feature":
            features[index] = {
                **({"id": item["id"]} if "id" in item else {}),
                "type": "Feature",
                "properties": {**_last_fix(geometry), **(properties if isinstance(properties, dict) else {})},
                "geometry": {"type": "GeometryCollection", "geometries": _parts(geometry)},
            }
            is_changed = True
    return is_changed


def _last_fix(geometry: Any) -> dict[str, Any]:
    """A track's fourth number is its time, in milliseconds."""
    last = geometry.get("coordinates") if isinstance(geometry, dict) else None
    while isinstance(last, list) and last and isinstance(last[-1], list):
        last = last[-1]
    is_timed = isinstance(last, list) and len(last) == 4 and type(last[3]) in _NUMBERS and 1e12 < last[3] < 1e13
    return {"last_fix": int(last[3])} if last and is_timed else {}


def _is_sound(geometry: Any) -> bool:
    def holds(items: Any, depth: int) -> bool:
        if not isinstance(items, list) or not items:
            return False
        if depth:
            return all(holds(item, depth - 1) for item in items)
        return 1 < len(items) < 4 and all(type(value) in _NUMBERS and abs(value) < LARGEST for value in items)

    kind = geometry.get("type") if isinstance(geometry, dict) else None
    return isinstance(kind, str) and kind in _DEPTHS and holds(geometry.get("coordinates"), _DEPTHS[kind])


def _parts(geometry: Any) -> list[dict[str, Any]]:
    """The members of collections at any depth, each with two numbers for a position."""
    members = {key.lower(): value for key, value in geometry.items()} if isinstance(geometry, dict) else {}
    if isinstance(members.get("geometries"), list):
        return [part for inner in members["geometries"] for part in _parts(inner)]
    kind = next((kind for kind in _DEPTHS if kind.lower() == str(members.get("type")).lower()), None)
    return [{"type": kind, "coordinates": _positions(members.get("coordinates"), _DEPTHS[kind])}] if kind else []


def _positions(items: Any, depth: int) -> Any:
    listed = items if isinstance(items, list) and items else [None]
    if depth:
        return [_positions(item, depth - 1) for item in listed]
    position = list(map(coordinate, listed[:2]))
    return NO_FIX if len(position) < 2 or None in position else position

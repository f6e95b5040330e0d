"""A client for the layers of an ArcGIS feature service: what they say of themselves, and reading and writing rows."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from osgeo import ogr
from qgis.core import QgsGeometry

from ....common.errors import FirelineError
from ....common.text import fold, tr
from ....toolkit import network, shapes
from ....toolkit.network import BadAnswer, Client, Refused, Reply

Json = dict[str, Any]
_GEOMETRIES = {"esriGeometryPoint": "point", "esriGeometryPolyline": "line", "esriGeometryPolygon": "polygon"}
_EVENT_LAYERS = (
    "eventpoint eventline eventpolygon perimeterline irpoint irpolygon labelpoint accountableproperty".split()
)
_ROWS_PER_REQUEST = 200
_LOGIN_ERRORS = (401, 403, 498, 499)  # the last two are Esri's, for a bad token and for a missing one
_BAD_REQUEST = 400


def is_address(text: str) -> bool:
    return bool(re.match("(?i)https?://", text))


def checked_address(text: str) -> str:
    """Returns the service's URL without a layer's number. Refuses one that holds a token or a password."""
    match = re.match(r"(?i)(https?://[^/@?#]+/[^?#]*?FeatureServer)(/\d*)?$", text.strip())
    if not match:
        raise FirelineError(
            tr("That is not the address of a feature service."),
            tr("It ends in /FeatureServer, and has no token or password. Keep those in QGIS's authentication manager."),
        )
    return match[1]


def _get(client: Client, url: str, required_key: str, **parameters: str) -> Json:
    """Asks for a JSON object, which must have the required key."""

    def parse(reply: Reply) -> Json:
        answer = network.as_json(reply)
        if required_key not in answer:
            raise BadAnswer(tr("the answer has no {name}").format(name=required_key), _BAD_REQUEST)
        return answer

    try:
        return dict(client.get(url, {"f": "json", **parameters}, parse))
    except Refused as error:
        if error.code in _LOGIN_ERRORS:
            remedy = tr("Give a login that is still good, and that may use this service.")
            raise FirelineError(error.message, remedy) from error
        raise


def event_layers(client: Client, url: str) -> list[ServiceLayer]:
    """Finds the service's Event layers by name, since their numbers change from year to year."""
    layers = []
    for listed in _get(client, url, "layers")["layers"]:
        if fold(str(listed.get("name"))) in _EVENT_LAYERS:
            layer_url = f"{url}/{listed['id']}"
            layers.append(ServiceLayer(client, layer_url, _get(client, layer_url, "fields")))
    if not layers or not all(layer.global_id and layer.geometry for layer in layers):
        raise FirelineError(
            tr("{url} has no Event layers with GlobalIDs.").format(url=url),
            tr("Give the address of an incident service."),
        )
    return layers


@dataclass(eq=False)
class ServiceLayer:
    """One layer of a feature service."""

    client: Client
    url: str
    about: Json  # the layer's description of itself

    @property
    def name(self) -> str:
        return fold(self.about["name"])

    @property
    def geometry(self) -> str:
        return _GEOMETRIES.get(self.about.get("geometryType", ""), "")

    @cached_property
    def fields(self) -> dict[str, Json]:
        """The descriptions of its fields, by their names in lower case."""
        return {field["name"].lower(): field for field in self.about["fields"]}

    def _first_field_of_type(self, esri_type: str) -> str:
        for field in self.about["fields"]:
            if field["type"] == esri_type:
                return str(field["name"])
        return ""

    @cached_property
    def object_id(self) -> str:
        """The name of the field that numbers its rows."""
        return self.about.get("objectIdField") or self._first_field_of_type("esriFieldTypeOID")

    @cached_property
    def global_id(self) -> str:
        """The name of the field that holds each row's GUID."""
        return self.about.get("globalIdField") or self._first_field_of_type("esriFieldTypeGlobalID")

    @property
    def edit_date(self) -> str:
        """The name of the field in which the service notes when a row was edited, or blank."""
        return (self.about.get("editFieldsInfo") or {}).get("editDateField") or ""

    @property
    def editor(self) -> str:
        """The name of the field in which the service notes who edited a row, or blank."""
        return (self.about.get("editFieldsInfo") or {}).get("editorField") or ""

    @property
    def takes_edits(self) -> bool:
        """Says whether rows can be added and updated under our own GlobalIDs, so a repeated add is never doubled."""
        capabilities = self.about.get("capabilities", "").lower()
        takes_our_ids = bool(self.about.get("supportsApplyEditsWithGlobalIds"))
        return "create" in capabilities and "update" in capabilities and takes_our_ids

    def domain(self, name: str) -> list[Any]:
        """Returns the values that a field is limited to, or none if it takes any."""
        domain = self.fields.get(name.lower(), {}).get("domain") or {}
        if domain.get("codedValues"):
            return [value["code"] for value in domain["codedValues"]]
        if str(self.about.get("typeIdField")).lower() == name.lower():
            return [subtype["id"] for subtype in self.about.get("types") or []]
        return []

    def ids(self, where: str) -> list[int]:
        """Returns the object ids of the rows that pass a SQL filter."""
        answer = _get(self.client, f"{self.url}/query", "objectIds", where=where, returnIdsOnly="true")
        return sorted(answer["objectIds"] or [])

    def rows(self, ids: Iterable[int], columns: Sequence[str] = ()) -> list[Json]:
        """Reads whole rows, or only some columns. What a page that was cut short lacks is asked for again."""
        parameters = {
            "outFields": ",".join(columns) or "*",
            "returnGeometry": "false" if columns else "true",
            "outSR": "4326",
        }
        page_size = min(_ROWS_PER_REQUEST, self.about.get("maxRecordCount") or _ROWS_PER_REQUEST)
        remaining = list(ids)
        rows = []
        while remaining:
            asked = remaining[:page_size]
            remaining = remaining[len(asked) :]
            page = _get(self.client, f"{self.url}/query", "features", objectIds=",".join(map(str, asked)), **parameters)
            rows += [row for row in page["features"] if row["attributes"][self.object_id] in asked]
            if page.get("exceededTransferLimit"):
                answered = {row["attributes"][self.object_id] for row in page["features"]}
                if answered.isdisjoint(asked):
                    raise network.unfinished(self.url, tr("it cuts its answers short"))
                remaining = [object_id for object_id in asked if object_id not in answered] + remaining
        return rows

    def apply_edits(self, adds: Sequence[Json], updates: Sequence[Json]) -> dict[str, str]:
        """Writes rows, and returns why each that failed did so, by GlobalID. There is no way here to delete."""
        failures = self._post_rows("add", adds)
        failures.update(self._post_rows("update", updates))
        return failures

    def _post_rows(self, operation: Literal["add", "update"], rows: Sequence[Json]) -> dict[str, str]:
        failures = {}
        for start in range(0, len(rows), _ROWS_PER_REQUEST):
            chunk = rows[start : start + _ROWS_PER_REQUEST]
            form = {
                "f": "json",
                f"{operation}s": json.dumps(chunk),
                "useGlobalIds": "true",
                "rollbackOnFailure": "false",
            }
            answer = self.client.post(f"{self.url}/applyEdits", form, network.as_json)
            for row, result in zip(chunk, answer.get(f"{operation}Results") or []):
                if not result.get("success"):
                    error = result.get("error") or {}
                    failures[row["attributes"][self.global_id]] = f"{error.get('code')} {error.get('description', '')}"
        return failures


def from_esri(geometry: Mapping[str, Any] | None, kind: str) -> bytes | None:
    """Converts an Esri JSON geometry to WKB, keeping only the parts of that kind."""
    if not geometry:
        return None
    if not (geometry.get("rings") or geometry.get("paths") or isinstance(geometry.get("x"), (int, float))):
        return None
    parsed = ogr.CreateGeometryFromEsriJson(json.dumps(geometry))
    if not parsed:
        return None
    parts = shapes.parts_by_kind(shapes.shape(bytes(parsed.ExportToIsoWkb()))).get(kind)
    if not parts:
        return None
    return shapes.wkb(parts[0] if kind == "point" else shapes.unwrapped(shapes.gathered(parts)))


def to_esri(shape: QgsGeometry, has_z: bool) -> Json:
    """Converts a shape to Esri JSON, at height 0 if the layer has heights."""
    kind = shapes.kind(shape)
    if kind == "polygon":
        shape = shape.forceRHR()  # Esri's outer rings run clockwise, and holes the other way
    parts = shapes.parts_by_kind(shape)[kind]
    geometry: Json = {"spatialReference": {"wkid": 4326}}
    if kind == "point":
        point = parts[0].asPoint()
        geometry.update(x=point.x(), y=point.y())
        if has_z:
            geometry["z"] = 0
        return geometry
    height = [0] if has_z else []
    coordinates = []
    for part in parts:
        lines = part.asPolygon() if kind == "polygon" else [part.asPolyline()]
        for line in lines:
            coordinates.append([[point.x(), point.y(), *height] for point in line])
    geometry["rings" if kind == "polygon" else "paths"] = coordinates
    if has_z:
        geometry["hasZ"] = True
    return geometry

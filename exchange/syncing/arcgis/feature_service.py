"""The layers of an ArcGIS feature service, as they describe themselves: reading some rows, and writing some."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from osgeo import ogr
from qgis.core import QgsGeometry

from ....common.errors import FirelineError
from ....common.text import fold, tr
from ....toolkit import network, shapes
from ....toolkit.network import BadAnswer, Client, Refused, Reply

Json = dict[str, Any]
_GEOMETRIES = {"esriGeometryPoint": "point", "esriGeometryPolyline": "line", "esriGeometryPolygon": "polygon"}
_NAMES = "eventpoint eventline eventpolygon perimeterline irpoint irpolygon labelpoint accountableproperty".split()
_AT_ONCE = 200


def is_address(text: str) -> bool:
    return bool(re.match("(?i)https?://", text))


def checked_address(text: str) -> str:
    found = re.match(r"(?i)(https?://[^/@?#]+/[^?#]*?FeatureServer)(/\d*)?$", text.strip())
    if not found:
        raise FirelineError(
            tr("That is not the address of a feature service."),
            tr("It ends in /FeatureServer, and has no token or password. Keep those in QGIS's authentication manager."),
        )
    return found[1]


def _with(name: str) -> Any:
    def read(reply: Reply) -> Json:
        answer = network.as_json(reply)
        if name not in answer:
            raise BadAnswer(tr("the answer has no {name}").format(name=name), 400)
        return answer

    return read


def _get(client: Client, url: str, needs: str, **parameters: str) -> Json:
    try:
        return dict(client.get(url, {"f": "json", **parameters}, _with(needs)))
    except Refused as error:
        if error.code in (401, 403, 498, 499):
            raise FirelineError(
                error.message, tr("Give a login that is still good, and that may use this service.")
            ) from error
        raise


def layers(client: Client, url: str) -> list[ServiceLayer]:
    """By name, since their numbers change from year to year."""
    listed = [one for one in _get(client, url, "layers")["layers"] if fold(str(one.get("name"))) in _NAMES]
    found = [ServiceLayer(client, f"{url}/{one['id']}", _get(client, f"{url}/{one['id']}", "fields")) for one in listed]
    if not found or not all(one.global_id and one.geometry for one in found):
        raise FirelineError(
            tr("{url} has no Event layers with GlobalIDs.").format(url=url),
            tr("Give the address of an incident service."),
        )
    return found


@dataclass(eq=False)
class ServiceLayer:
    client: Client
    url: str
    about: Json

    @property
    def name(self) -> str:
        return fold(self.about["name"])

    @property
    def geometry(self) -> str:
        return _GEOMETRIES.get(self.about.get("geometryType", ""), "")

    @cached_property
    def fields(self) -> dict[str, Json]:
        """By their names in lower case."""
        return {one["name"].lower(): one for one in self.about["fields"]}

    def _of_type(self, kind: str) -> str:
        return str(next((one["name"] for one in self.about["fields"] if one["type"] == f"esriFieldType{kind}"), ""))

    @cached_property
    def object_id(self) -> str:
        return self.about.get("objectIdField") or self._of_type("OID")

    @cached_property
    def global_id(self) -> str:
        return self.about.get("globalIdField") or self._of_type("GlobalID")

    @property
    def edit_date(self) -> str:
        return (self.about.get("editFieldsInfo") or {}).get("editDateField") or ""

    @property
    def editor(self) -> str:
        return (self.about.get("editFieldsInfo") or {}).get("editorField") or ""

    @property
    def takes_edits(self) -> bool:
        """Without GlobalIDs of our own, an add that is repeated would be doubled."""
        can = self.about.get("capabilities", "").lower()
        return "create" in can and "update" in can and bool(self.about.get("supportsApplyEditsWithGlobalIds"))

    def domain(self, name: str) -> list[Any]:
        coded = (self.fields.get(name.lower(), {}).get("domain") or {}).get("codedValues") or []
        is_typed = str(self.about.get("typeIdField")).lower() == name.lower()
        return [one["code"] for one in coded] or [one["id"] for one in (self.about.get("types") or []) if is_typed]

    def ids(self, where: str) -> list[int]:
        return sorted(
            _get(self.client, f"{self.url}/query", "objectIds", where=where, returnIdsOnly="true")["objectIds"] or []
        )

    def rows(self, ids: Iterable[int], columns: Sequence[str] = ()) -> list[Json]:
        """Whole, or only some columns. A cut page is asked for again from where it ended."""
        left, found = list(ids), list[Json]()
        wanted = {
            "outFields": ",".join(columns) or "*",
            "returnGeometry": "false" if columns else "true",
            "outSR": "4326",
        }
        while left:
            some = left[: min(_AT_ONCE, self.about.get("maxRecordCount") or _AT_ONCE)]
            page = _get(self.client, f"{self.url}/query", "features", objectIds=",".join(map(str, some)), **wanted)
            came = {one["attributes"][self.object_id] for one in page["features"]}
            if page.get("exceededTransferLimit") and came.isdisjoint(some):
                raise network.unfinished(self.url, tr("it cuts its answers short"))
            found += [one for one in page["features"] if one["attributes"][self.object_id] in some]
            left = [one for one in some if page.get("exceededTransferLimit") and one not in came] + left[len(some) :]
        return found

    def apply(self, adds: Sequence[Json], updates: Sequence[Json]) -> dict[str, str]:
        """Why each row that failed did so, by GlobalID. There is no way here to delete."""
        failed = {}
        for name, rows in (("add", adds), ("update", updates)):
            for some in (rows[start : start + _AT_ONCE] for start in range(0, len(rows), _AT_ONCE)):
                asked = {
                    "f": "json",
                    f"{name}s": json.dumps(some),
                    "useGlobalIds": "true",
                    "rollbackOnFailure": "false",
                }
                results = self.client.post(f"{self.url}/applyEdits", asked, network.as_json).get(f"{name}Results") or []
                for row, result in zip(some, results):
                    if not result.get("success"):
                        error = result.get("error") or {}
                        failed[row["attributes"][self.global_id]] = (
                            f"{error.get('code')} {error.get('description', '')}"
                        )
        return failed


def from_esri(geometry: Mapping[str, Any] | None, kind: str) -> bytes | None:
    has_places = geometry and (
        geometry.get("rings") or geometry.get("paths") or isinstance(geometry.get("x"), (int, float))
    )
    made = ogr.CreateGeometryFromEsriJson(json.dumps(geometry)) if has_places else None
    parts = shapes.parts_by_kind(shapes.shape(bytes(made.ExportToIsoWkb()))).get(kind) if made else None
    return shapes.wkb(parts[0] if kind == "point" else shapes.unwrapped(shapes.gathered(parts))) if parts else None


def to_esri(shape: QgsGeometry, has_z: bool) -> Json:
    """Outer rings run clockwise, and holes the other way."""
    kind, height = shapes.kind(shape), [0] * has_z
    parts = shapes.parts_by_kind(shape.forceRHR() if kind == "polygon" else shape)[kind]
    made: Json = {"spatialReference": {"wkid": 4326}}
    if kind == "point":
        return {**made, **dict(zip("xyz", [parts[0].asPoint().x(), parts[0].asPoint().y(), *height]))}
    lines = [line for part in parts for line in (part.asPolygon() if kind == "polygon" else [part.asPolyline()])]
    places = [[[at.x(), at.y(), *height] for at in line] for line in lines]
    return {**made, "rings" if kind == "polygon" else "paths": places, **({"hasZ": True} if has_z else {})}

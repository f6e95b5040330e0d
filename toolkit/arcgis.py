"""All the features of an ArcGIS layer in a box, or none: a cut page is never taken for the whole."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..common.text import tr
from . import network
from .network import BadAnswer, Client, Refused, Reply

Box = tuple[float, float, float, float]  # west, south, east and north, in WGS 84
Feature = dict[str, Any]  # in GeoJSON
_PAGE = 2000  # features
_LEAST_PAGE = 250
_MOST_PAGES = 2000
_MOST_SPLITS = 6


class _NoPaging(Exception):
    """The server gives the first page whatever is asked."""


def _read_page(reply: Reply) -> dict[str, Any]:
    answer = network.as_json(reply)
    features = answer.get("features")
    if not isinstance(features, list) or not all(map(_is_geojson, features)):
        raise BadAnswer(tr("the answer holds no GeoJSON features"), network.BAD_GATEWAY)
    return answer


def _is_geojson(feature: object) -> bool:
    return isinstance(feature, dict) and "attributes" not in feature  # which Esri's own JSON has


def is_cut(page: dict[str, Any]) -> bool:
    """Tells whether the server says that it has more than this page."""
    return bool(page.get("exceededTransferLimit") or (page.get("properties") or {}).get("exceededTransferLimit"))


def _quarters(box: Box) -> list[Box]:
    west, south, east, north = box
    x, y = (west + east) / 2, (south + north) / 2
    return [(west, south, x, y), (x, south, east, y), (west, y, x, north), (x, y, east, north)]


@dataclass
class ArcGisLayer:
    """One layer of an ArcGIS service, and what is wanted of it."""

    client: Client
    url: str
    where: str = ""
    fields: tuple[str, ...] = ()  # in lower case; by default all
    simplify: float = 0.0  # degrees

    @cached_property
    def _description(self) -> dict[str, Any]:
        try:
            return self.client.get(self.url, {"f": "json"}, network.as_json)
        except Refused:  # the query says whether the layer is there
            return {}

    @cached_property
    def _columns(self) -> list[dict[str, Any]]:
        return [column for column in self._description.get("fields") or () if isinstance(column, dict)]

    @cached_property
    def _id_column(self) -> str:
        ids = (column.get("name") for column in self._columns if column.get("type") == "esriFieldTypeOID")
        return self._description.get("objectIdField") or next(ids, None) or ""

    def _filter_parameters(self, box: Box) -> dict[str, str]:
        return {
            "where": self.where or "1=1",
            "geometry": ",".join(map(str, box)),
            "geometryType": "esriGeometryEnvelope",
            "inSR": "4326",
            "spatialRel": "esriSpatialRelIntersects",
        }

    def _output_parameters(self) -> dict[str, str]:
        # One unknown name in outFields would fail the query, and layers spell their names in either case.
        all_names = [str(column.get("name")) for column in self._columns]
        names = [name for name in all_names if name.lower() in self.fields]
        listed = ",".join(filter(None, [self._id_column, *names])) if names else "*"
        parameters = {"outFields": listed, "outSR": "4326", "geometryPrecision": "6", "f": "geojson"}
        if self.simplify:
            parameters["maxAllowableOffset"] = f"{self.simplify:f}"
        return parameters

    def count(self, box: Box) -> int | None:
        """Returns how many features reach into the box, if the server says."""
        parameters = {**self._filter_parameters(box), "returnCountOnly": "true", "f": "json"}
        count = self.client.get(f"{self.url}/query", parameters, network.as_json).get("count")
        return count if isinstance(count, int) else None

    def features(self, box: Box, splits: int = 0) -> list[Feature]:
        """Fetches all features in the box, by pages or else by quarters. One in two quarters may come twice."""
        try:
            expected = self.count(box)
        except Refused:
            expected = None
        if expected == 0:
            return []
        try:
            return self._all_pages(box, expected)
        except _NoPaging:
            if splits == _MOST_SPLITS:
                raise network.unfinished(self.url, tr("it cuts its answers short")) from None
        features = []
        for quarter in _quarters(box):
            features += self.features(quarter, splits + 1)
        return features

    def _all_pages(self, box: Box, expected: int | None) -> list[Feature]:
        limit = self._description.get("maxRecordCount")
        size = min(_PAGE, limit) if isinstance(limit, int) and limit > 0 else _PAGE
        can_page = (self._description.get("advancedQueryCapabilities") or {}).get("supportsPagination", True)
        features: list[Feature] = []
        seen: set[str] = set()
        for _ in range(_MOST_PAGES):
            page, size = self._next_page(box, len(features), size, can_page)
            keys = {json.dumps(feature, sort_keys=True) for feature in page["features"]}
            if keys & seen:
                raise _NoPaging
            seen |= keys
            features += page["features"]
            may_have_more = len(features) < expected if expected is not None else len(page["features"]) >= size
            if not (is_cut(page) or may_have_more):
                return features
            is_stuck = not keys and (is_cut(page) or expected is not None)
            if not can_page or is_stuck:
                raise _NoPaging
        raise network.unfinished(self.url, tr("the pages do not end"))

    def _next_page(self, box: Box, offset: int, size: int, can_page: bool) -> tuple[dict[str, Any], int]:
        """Returns a page and the size that worked. Some servers fail on a full page, and manage a smaller one."""
        parameters = {**self._filter_parameters(box), **self._output_parameters()}
        if can_page:
            parameters.update(resultOffset=str(offset), resultRecordCount=str(size))
            if self._id_column:
                parameters["orderByFields"] = self._id_column
        try:
            return self.client.get(f"{self.url}/query", parameters, _read_page), size
        except network.Unfinished as error:
            if error.code != network.SERVER_ERROR or size <= _LEAST_PAGE or not can_page:
                raise
        return self._next_page(box, offset, _LEAST_PAGE, can_page)

"""All the features of an ArcGIS layer in a box, or none: a cut page is never taken for the whole."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..common.text import tr
from . import network
from .network import BadAnswer, Client, Refused, Reply

Box = tuple[float, float, float, float]
Feature = dict[str, Any]
_PAGE, _LEAST_PAGE = 2000, 250
_MOST_PAGES, _MOST_SPLITS = 2000, 6


class _NoPaging(Exception):
    """The server gives the first page whatever is asked."""


def _page(reply: Reply) -> dict[str, Any]:
    answer = network.as_json(reply)
    found = answer.get("features")
    if not isinstance(found, list) or not all(isinstance(one, dict) and "attributes" not in one for one in found):
        raise BadAnswer(tr("the answer holds no GeoJSON features"), 502)
    return answer


def is_cut(page: dict[str, Any]) -> bool:
    return bool(page.get("exceededTransferLimit") or (page.get("properties") or {}).get("exceededTransferLimit"))


@dataclass
class ArcGisLayer:
    client: Client
    url: str
    where: str = ""
    fields: tuple[str, ...] = ()  # by default all
    simplify: float = 0.0  # degrees

    @cached_property
    def _described(self) -> dict[str, Any]:
        try:
            return self.client.get(self.url, {"f": "json"}, network.as_json)
        except Refused:  # the query says whether the layer is there
            return {}

    @cached_property
    def _columns(self) -> list[dict[str, Any]]:
        return [column for column in self._described.get("fields") or () if isinstance(column, dict)]

    @cached_property
    def _order(self) -> str:
        ids = (column.get("name") for column in self._columns if column.get("type") == "esriFieldTypeOID")
        return self._described.get("objectIdField") or next(ids, None) or ""

    def _filter(self, box: Box) -> dict[str, str]:
        place = {"geometry": ",".join(map(str, box)), "geometryType": "esriGeometryEnvelope", "inSR": "4326"}
        return {"where": self.where or "1=1", **place, "spatialRel": "esriSpatialRelIntersects"}

    def _wanted(self) -> dict[str, str]:
        """One unknown name in outFields would fail the query, and layers spell their names in either case."""
        names = [name for column in self._columns if (name := str(column.get("name"))).lower() in self.fields]
        listed = ",".join(filter(None, [self._order, *names])) if names else "*"
        wanted = {"outFields": listed, "outSR": "4326", "geometryPrecision": "6", "f": "geojson"}
        return {**wanted, "maxAllowableOffset": f"{self.simplify:f}"} if self.simplify else wanted

    def count(self, box: Box) -> int | None:
        asked = {**self._filter(box), "returnCountOnly": "true", "f": "json"}
        found = self.client.get(f"{self.url}/query", asked, network.as_json).get("count")
        return found if isinstance(found, int) else None

    def features(self, box: Box, splits: int = 0) -> list[Feature]:
        """A feature that reaches into two parts of the box may come twice."""
        try:
            expected = self.count(box)
        except Refused:
            expected = None
        try:
            return [] if expected == 0 else self._pages(box, expected)
        except _NoPaging:
            if splits == _MOST_SPLITS:
                raise network.unfinished(self.url, tr("it cuts its answers short")) from None
        west, south, east, north = box
        x, y = (west + east) / 2, (south + north) / 2
        quarters = ((west, south, x, y), (x, south, east, y), (west, y, x, north), (x, y, east, north))
        return [feature for quarter in quarters for feature in self.features(quarter, splits + 1)]

    def _pages(self, box: Box, expected: int | None) -> list[Feature]:
        limit = self._described.get("maxRecordCount")
        size = min(_PAGE, limit) if isinstance(limit, int) and limit > 0 else _PAGE
        can_page = (self._described.get("advancedQueryCapabilities") or {}).get("supportsPagination", True)
        found: list[Feature] = []
        seen: set[str] = set()
        for _ in range(_MOST_PAGES):
            page, size = self._next_page(box, len(found), size, can_page)
            keys = {json.dumps(feature, sort_keys=True) for feature in page["features"]}
            if keys & seen:
                raise _NoPaging
            seen |= keys
            found += page["features"]
            may_have_more = len(found) < expected if expected is not None else len(page["features"]) >= size
            if not (is_cut(page) or may_have_more):
                return found
            if not can_page or (not keys and (is_cut(page) or expected is not None)):
                raise _NoPaging
        raise network.unfinished(self.url, tr("the pages do not end"))

    def _next_page(self, box: Box, offset: int, size: int, can_page: bool) -> tuple[dict[str, Any], int]:
        """Some servers fail on a full page, and manage a smaller one."""
        paging = {"resultOffset": str(offset), "resultRecordCount": str(size)}
        paging.update({"orderByFields": self._order} if self._order else {})
        asked = {**self._filter(box), **self._wanted(), **(paging if can_page else {})}
        try:
            return self.client.get(f"{self.url}/query", asked, _page), size
        except network.Unfinished as error:
            if error.code != 500 or size <= _LEAST_PAGE or not can_page:
                raise
        return self._next_page(box, offset, _LEAST_PAGE, can_page)

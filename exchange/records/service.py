"""Downloading records from an ArcGIS feature layer, whole or not at all."""

from __future__ import annotations

import json
import re
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsRectangle

from ...common.errors import FirelineError
from ...common.text import tr
from ...standards.fields import GACC_SPELLINGS
from ...toolkit import arcgis, clock, network
from ...toolkit.network import Client
from ...toolkit.progress import Progress

DEFAULT_URL = (
    "https://services3.arcgis.com/T4QMspbfLg3qTGWY/arcgis/rest/services/"
    "WFIGS_Incident_Locations_Current/FeatureServer/0"
)
PAGE_SIZE = 1000
_WAIT_WITH_A_COPY = 10  # seconds; with a kept download at hand, nobody should wait longer
_MOST_PAGES, _MOST_EMPTY = 2000, 5


class Download(NamedTuple):
    path: Path
    fetched: datetime
    is_fresh: bool


def query(name: str = "", state: str = "", gacc: str = "", extent: QgsRectangle | None = None) -> dict[str, str]:
    """The filters. None of them is a date, since the service forbids relative ones."""

    def literal(text: str) -> str:
        return "'" + text.upper().replace("'", "''") + "'"

    tests = []
    if name:
        plain = re.sub(r"[\\%_]", lambda match: "\\" + match[0], name)
        tests.append(f"UPPER(IncidentName) LIKE {literal(f'%{plain}%')}" + " ESCAPE '\\'" * (plain != name))
    if state:
        tests.append(f"POOState = {literal(state if '-' in state else f'US-{state}')}")
    if gacc:
        code = GACC_SPELLINGS.get(gacc.upper(), gacc.upper())
        tests.append("GACC IN ('AICC', 'AKCC')" if code == "AICC" else f"GACC = {literal(code)}")
    made = {"where": " AND ".join(tests) or "1=1", "outFields": "*", "outSR": "4326", "f": "json"}
    if extent:
        corners = (extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum())
        made.update(geometry=",".join(map(str, corners)), geometryType="esriGeometryEnvelope", inSR="4326")
        made.update(spatialRel="esriSpatialRelIntersects")
    return made


def fetch(url: str, filters: dict[str, str], offline: bool, progress: Progress) -> Download:
    """A fresh download, or the last one with the same filters when the service cannot give a whole one."""
    url = re.sub(r"(/query)?/?(\?.*)?$", "", network.checked_address(url))
    kept = network.ResponseCache("incidents", (url, filters))
    fetched, why = kept.fetched, ""
    if not offline:
        try:
            kept.keep(_download(Client(progress, _WAIT_WITH_A_COPY) if fetched else Client(progress), url, filters))
            return Download(kept.path, clock.now(), True)
        except (network.Unavailable, network.Refused) as error:
            if fetched is None:
                raise
            why = f" {error.message}"
    if fetched is None:
        raise FirelineError(tr("No earlier download with these filters is kept."), tr("Fetch once while online."))
    hours = (clock.now() - fetched).total_seconds() / 3600
    warning = tr("Offline: this is the download of {time}, {hours} hours old.")
    progress.warn(warning.format(time=f"{fetched:%Y-%m-%d %H%MZ}", hours=f"{hours:.1f}") + why)
    return Download(kept.path, fetched, False)


def _download(client: Client, url: str, filters: dict[str, str]) -> dict[str, Any]:
    try:
        return _pages(client, url, filters, "OBJECTID")
    except network.Refused:
        order = client.get(url, {"f": "json"}, network.as_json).get("objectIdField")
        if not order or order == "OBJECTID":
            raise
        return _pages(client, url, filters, order)


def _is_record(feature: object) -> bool:
    return isinstance(feature, dict) and isinstance(feature.get("attributes", {}), dict)


def _pages(client: Client, url: str, filters: dict[str, str], order: str) -> dict[str, Any]:
    whole: dict[str, Any] = {}
    features: dict[object, Any] = {}
    offset = empty = 0
    for number in range(_MOST_PAGES):
        client.progress.at(number / (number + 2), tr("Records so far: {count}").format(count=len(features)))
        paging = {"orderByFields": f"{order} ASC", "resultOffset": str(offset), "resultRecordCount": str(PAGE_SIZE)}
        page = client.get(f"{url}/query", {**filters, **paging}, network.as_json)
        found = page.get("features")
        if not isinstance(found, list) or not all(map(_is_record, found)):
            raise network.unfinished(url, tr("the answer holds no records"))
        before = len(features)
        features.update({feature.get("attributes", {}).get(order, json.dumps(feature)): feature for feature in found})
        # A repeat means that the list moved under us, or that the service ignores paging.
        if len(features) - before != len(found):
            raise network.unfinished(url, tr("the list changed between pages"))
        whole = whole or page
        if not arcgis.is_cut(page):
            return {**whole, "features": list(features.values()), "exceededTransferLimit": False}
        offset, empty = offset + (len(found) or PAGE_SIZE), 0 if found else empty + 1
        if empty >= _MOST_EMPTY:
            break
    raise network.unfinished(url, tr("the pages do not end"))

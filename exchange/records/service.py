"""Downloads incident records from an ArcGIS feature layer, whole or not at all."""

from __future__ import annotations

import json
import re
from datetime import datetime, timedelta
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
_TIMEOUT_WITH_A_CACHE = 10  # seconds; with an earlier download at hand, nobody should wait longer
_MOST_PAGES = 2000
_MOST_EMPTY_PAGES = 5  # in a row
_USUAL_ID_FIELD = "OBJECTID"

Json = dict[str, Any]


class Download(NamedTuple):
    """A file of records in Esri JSON."""

    path: Path
    fetched: datetime
    is_fresh: bool  # False if it is an earlier one, from the cache


def query(name: str = "", state: str = "", gacc: str = "", extent: QgsRectangle | None = None) -> dict[str, str]:
    """Builds the parameters that filter the records. None is a date, since the service forbids relative ones."""
    tests = []
    if name:
        tests.append(_name_test(name))
    if state:
        state_code = state if "-" in state else f"US-{state}"
        tests.append(f"POOState = {_upper_case_literal(state_code)}")
    if gacc:
        code = GACC_SPELLINGS.get(gacc.upper(), gacc.upper())
        tests.append("GACC IN ('AICC', 'AKCC')" if code == "AICC" else f"GACC = {_upper_case_literal(code)}")
    parameters = {"where": " AND ".join(tests) or "1=1", "outFields": "*", "outSR": "4326", "f": "json"}
    if extent:
        corners = (extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum())
        parameters.update(
            geometry=",".join(map(str, corners)),
            geometryType="esriGeometryEnvelope",
            inSR="4326",
            spatialRel="esriSpatialRelIntersects",
        )
    return parameters


def _upper_case_literal(text: str) -> str:
    return "'" + text.upper().replace("'", "''") + "'"


def _name_test(name: str) -> str:
    """Returns the SQL that finds names with that text in them. Wildcards in it stand for themselves."""
    escaped = re.sub(r"[\\%_]", lambda match: "\\" + match[0], name)
    test = f"UPPER(IncidentName) LIKE {_upper_case_literal(f'%{escaped}%')}"
    if escaped != name:
        test += " ESCAPE '\\'"
    return test


def fetch(url: str, filters: dict[str, str], offline: bool, progress: Progress) -> Download:
    """Returns a fresh download, or the last one with the same filters when the service cannot give a whole one."""
    url = re.sub(r"(/query)?/?(\?.*)?$", "", network.checked_address(url))
    cache = network.ResponseCache("incidents", (url, filters))
    cached_at = cache.fetched
    failure = ""
    if not offline:
        try:
            client = Client(progress, _TIMEOUT_WITH_A_CACHE) if cached_at else Client(progress)
            cache.keep(_download(client, url, filters))
            return Download(cache.path, clock.now(), is_fresh=True)
        except (network.Unavailable, network.Refused) as error:
            if cached_at is None:
                raise
            failure = f" {error.message}"
    if cached_at is None:
        raise FirelineError(tr("No earlier download with these filters is kept."), tr("Fetch once while online."))
    hours = (clock.now() - cached_at) / timedelta(hours=1)
    warning = tr("Offline: this is the download of {time}, {hours} hours old.")
    progress.warn(warning.format(time=f"{cached_at:%Y-%m-%d %H%MZ}", hours=f"{hours:.1f}") + failure)
    return Download(cache.path, cached_at, is_fresh=False)


def _download(client: Client, url: str, filters: dict[str, str]) -> Json:
    """Downloads the records in the order of their ids. The layer is asked for that field only if it is unusual."""
    try:
        return _download_pages(client, url, filters, _USUAL_ID_FIELD)
    except network.Refused:
        id_field = client.get(url, {"f": "json"}, network.as_json).get("objectIdField")
        if not id_field or id_field == _USUAL_ID_FIELD:
            raise
        return _download_pages(client, url, filters, id_field)


def _is_record(feature: object) -> bool:
    return isinstance(feature, dict) and isinstance(feature.get("attributes", {}), dict)


def _download_pages(client: Client, url: str, filters: dict[str, str], id_field: str) -> Json:
    """Joins all pages into one answer, which has the first page's description of the fields."""
    first_page: Json = {}
    records: dict[object, Json] = {}
    offset = 0
    empty_pages = 0
    for number in range(_MOST_PAGES):
        # The number of pages is not known, so the bar only ever nears its end.
        client.progress.at(number / (number + 2), tr("Records so far: {count}").format(count=len(records)))
        paging = {"orderByFields": f"{id_field} ASC", "resultOffset": str(offset), "resultRecordCount": str(PAGE_SIZE)}
        page = client.get(f"{url}/query", {**filters, **paging}, network.as_json)
        features = page.get("features")
        if not isinstance(features, list) or not all(map(_is_record, features)):
            raise network.unfinished(url, tr("the answer holds no records"))
        for feature in features:
            record_id = feature.get("attributes", {}).get(id_field, json.dumps(feature))
            if record_id in records:  # the list moved under us, or the service ignores paging
                raise network.unfinished(url, tr("the list changed between pages"))
            records[record_id] = feature
        first_page = first_page or page
        if not arcgis.is_cut(page):
            return {**first_page, "features": list(records.values()), "exceededTransferLimit": False}
        offset += len(features) or PAGE_SIZE
        empty_pages = 0 if features else empty_pages + 1
        if empty_pages >= _MOST_EMPTY_PAGES:
            break
    raise network.unfinished(url, tr("the pages do not end"))

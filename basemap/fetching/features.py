"""Downloading vector data into a store, and reading it back."""

from __future__ import annotations

import gzip
import io
import json
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from ...common.text import tr
from ...readers import osm
from ...readers.extracts import Contents
from ...readers.table import Table, unreadable
from ...readers.vector import Window
from ...standards.coordinates import parse_number
from ...toolkit import arcgis, network
from ...toolkit.network import BadAnswer, Client, Reply
from .sources import Source
from .store import DownloadStore, Piece

_ID_COLUMNS = ("objectid", "fid", "oid")  # which a service may number afresh between two nights
_LONGEST_NAME = 60


def layer_of(source: Source, layer: str, client: Client) -> arcgis.ArcGisLayer:
    """Returns one layer of an ArcGIS service. `layer` is its number, perhaps with a kind of road: "1:closed"."""
    number = layer.partition(":")[0]
    url = "/".join(filter(None, (source.url.rstrip("/"), number)))
    fields = tuple(source.fields.lower().split())
    return arcgis.ArcGisLayer(client, url, where=source.query, fields=fields, simplify=source.simplify)


def packed(records: Sequence[object]) -> bytes:
    """Returns a piece's records as they are stored."""
    return gzip.compress(json.dumps(records).encode(), compresslevel=3)


def _unpacked(paths: list[Path]) -> Iterator[Any]:
    """Yields the records of stored pieces. A damaged piece is deleted, so that the next run fetches it again."""
    for path in paths:
        try:
            yield from json.loads(gzip.decompress(path.read_bytes()))
        except (OSError, ValueError, EOFError) as error:
            path.unlink()
            raise unreadable(path.name, error, tr("Run this again to download it afresh.")) from error


def _overpass_elements(reply: Reply) -> list[osm.Element]:
    """Refuses a partial answer: Overpass reports running out of time as a remark, after whatever it had found."""
    answer = network.as_json(reply)
    if "error" in str(answer.get("remark", "")) or not isinstance(answer.get("elements"), list):
        raise BadAnswer(str(answer.get("remark") or tr("the answer holds no records")), network.GATEWAY_TIMEOUT)
    return answer["elements"]


def from_overpass(source: Source, piece: Piece, client: Client) -> list[osm.Element]:
    """Asks Overpass for what each line of the source's query selects within the piece."""
    west, south, east, north = piece.degrees
    statements = "".join(f"{line}({south},{west},{north},{east});" for line in source.query.splitlines() if line)
    return client.get(source.url, {"data": f"[out:json][timeout:50];({statements});out geom;"}, _overpass_elements)


def listed_products(source: Source, piece: Piece, client: Client) -> list[str]:
    """Returns the addresses of the files that cover the piece."""
    parameters = {"datasets": source.query, "bbox": ",".join(map(str, piece.degrees)), "max": "500"}
    answer = client.get(source.url, parameters, network.as_json)
    items = [item for item in answer.get("items") or () if isinstance(item, dict)]
    all_urls = [str(item.get("downloadURL")) for item in items]
    urls = [url for url in all_urls if url.endswith(source.files)]
    if not urls or len(items) < (answer.get("total") or 0):
        raise network.unfinished(source.url, tr("its list of files is empty or cut short"))
    return [network.checked_address(url) for url in dict.fromkeys(urls)]


def _stored_name(url: str) -> str:
    name = re.sub(r"[^\w.-]", "_", url.rpartition("/")[2])
    return "file_" + name[-_LONGEST_NAME:]


def _whole_zip(reply: Reply) -> bytes:
    if not zipfile.is_zipfile(io.BytesIO(network.as_bytes(reply))):
        raise BadAnswer(tr("the file was cut short"), network.SERVICE_UNAVAILABLE)
    return reply.body


def from_products(source: Source, piece: Piece, client: Client, store: DownloadStore) -> list[str]:
    """Stores the zips that cover the piece, and returns their names in the store."""
    names = []
    for url in listed_products(source, piece, client):
        name = _stored_name(url)
        if not (store.folder / name).exists():
            store.keep(name, client.get(url, {}, _whole_zip))
        names.append(name)
    return names


def whole_file(source: Source, layer: str, client: Client) -> bytes:
    """Fetches a source that is one file for everywhere."""

    def checked(reply: Reply) -> bytes:
        if "json" in source.files and not isinstance(network.as_json(reply).get("features"), list):
            raise BadAnswer(tr("the answer holds no records"), network.BAD_GATEWAY)
        return network.as_bytes(reply)

    url = "/".join(filter(None, (source.url, layer)))
    return client.get(url, {}, checked)


def _identity(feature: arcgis.Feature) -> str:
    properties = feature.get("properties") or {}
    values = {name: value for name, value in properties.items() if name.lower() not in _ID_COLUMNS}
    return json.dumps([feature.get("geometry"), values], sort_keys=True)


def as_files(source: Source, store: DownloadStore, wanted: Piece, work: Path) -> list[Path]:
    """Returns what is stored as files that Fireline's readers take. A feature that lay in two pieces is there once."""
    if source.kind == "file":
        return list(store.folder.glob("whole*"))
    records = _unpacked(store.touching(wanted))
    if source.kind == "products":
        return [store.folder / name for name in dict.fromkeys(records)]
    unique = {_identity(feature): feature for feature in records}
    features = [
        {"type": "Feature", "geometry": feature["geometry"], "properties": feature.get("properties")}
        for feature in unique.values()
        if feature.get("geometry")
    ]
    path = work / f"{store.folder.name}.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")
    return [path] if features else []


def tables(source: Source, store: DownloadStore, wanted: Piece, window: Window, work: Path) -> Iterator[Table]:
    """Reads what is stored of the wanted ground."""
    if source.kind == "overpass":
        elements = _unpacked(store.touching(wanted))
        unique = {(element.get("type"), element.get("id")): element for element in elements}
        yield osm.from_overpass(list(unique.values()), source.key)
        return
    for index, path in enumerate(as_files(source, store, wanted, work)):
        folder = work / f"{store.folder.name}_{index}"
        folder.mkdir()
        contents = Contents([path], folder, window.progress)
        for input_file in contents.vectors:
            yield from contents.tables(input_file, window)


def heat_files(source: Source, stores: Iterable[DownloadStore], wanted: Piece, work: Path) -> list[Path]:
    """Returns files with the detections in the wanted ground alone. A day without any gives none, and is no fault."""
    stored = []
    for store in stores:
        stored += as_files(source, store, wanted, work)
    paths = []
    for number, path in enumerate(stored, start=1):
        if path.suffix != ".csv":
            paths.append(path)
            continue
        header, *rows = path.read_text(encoding="utf-8-sig", errors="replace").splitlines() or [""]
        if not header.startswith("latitude,longitude"):
            raise network.unfinished(source.url, tr("the answer holds no records"))
        near = _detections_within(wanted, rows)
        if near:
            cut = work / f"firms_{number}.csv"
            cut.write_text("\n".join([header, *near]), encoding="utf-8")
            paths.append(cut)
    return paths


def _detections_within(wanted: Piece, rows: list[str]) -> list[str]:
    west, south, east, north = wanted.degrees
    near = []
    for row in rows:
        lat, _, rest = row.partition(",")
        lon, _, _ = rest.partition(",")
        x, y = parse_number(lon) or 0, parse_number(lat) or 0
        if west <= x <= east and south <= y <= north:
            near.append(row)
    return near

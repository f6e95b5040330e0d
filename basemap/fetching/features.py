"""Downloading vector data onto the shelves, and reading it back."""

from __future__ import annotations

import gzip
import io
import json
import re
import zipfile
from collections.abc import Iterable, Iterator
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

_IDS = ("objectid", "fid", "oid")  # which a service may number afresh between two nights


def layer_of(source: Source, layer: str, client: Client) -> arcgis.ArcGisLayer:
    url = "/".join(filter(None, (source.url.rstrip("/"), layer.partition(":")[0])))
    return arcgis.ArcGisLayer(client, url, source.query, tuple(source.fields.lower().split()), source.simplify)


def packed(found: list[Any]) -> bytes:
    return gzip.compress(json.dumps(found).encode(), 3)


def _elements(reply: Reply) -> list[Any]:
    """Overpass reports running out of time as a remark, after whatever it had found."""
    answer = network.as_json(reply)
    if "error" in str(answer.get("remark", "")) or not isinstance(answer.get("elements"), list):
        raise BadAnswer(str(answer.get("remark") or tr("the answer holds no records")), 504)
    return answer["elements"]


def from_overpass(source: Source, piece: Piece, client: Client) -> list[Any]:
    west, south, east, north = piece.degrees
    wanted = "".join(f"{line}({south},{west},{north},{east});" for line in source.query.splitlines() if line)
    return client.get(source.url, {"data": f"[out:json][timeout:50];({wanted});out geom;"}, _elements)


def listed_products(source: Source, piece: Piece, client: Client) -> list[str]:
    """The addresses of the files that cover the piece."""
    asked = {"datasets": source.query, "bbox": ",".join(map(str, piece.degrees)), "max": "500"}
    answer = client.get(source.url, asked, network.as_json)
    items = [item for item in answer.get("items") or () if isinstance(item, dict)]
    found = [url for item in items if (url := str(item.get("downloadURL"))).endswith(source.files)]
    if not found or len(items) < (answer.get("total") or 0):
        raise network.unfinished(source.url, tr("its list of files is empty or cut short"))
    return list(map(network.checked_address, dict.fromkeys(found)))


def file_name(url: str) -> str:
    return "file_" + re.sub(r"[^\w.-]", "_", url.rpartition("/")[2])[-60:]


def _whole_zip(reply: Reply) -> bytes:
    if not zipfile.is_zipfile(io.BytesIO(network.as_bytes(reply))):
        raise BadAnswer(tr("the file was cut short"), 503)
    return reply.body


def from_products(source: Source, piece: Piece, client: Client, shelf: DownloadStore) -> list[str]:
    urls = listed_products(source, piece, client)
    for url in (url for url in urls if not (shelf.folder / file_name(url)).exists()):
        shelf.keep(file_name(url), client.get(url, {}, _whole_zip))
    return list(map(file_name, urls))


def whole_file(source: Source, layer: str, client: Client) -> bytes:
    def checked(reply: Reply) -> bytes:
        if "json" in source.files and not isinstance(network.as_json(reply).get("features"), list):
            raise BadAnswer(tr("the answer holds no records"), 502)
        return network.as_bytes(reply)

    return client.get("/".join(filter(None, (source.url, layer))), {}, checked)


def _unpacked(paths: list[Path]) -> Iterator[Any]:
    for path in paths:
        try:
            yield from json.loads(gzip.decompress(path.read_bytes()))
        except (OSError, ValueError, EOFError) as error:
            path.unlink()
            raise unreadable(path.name, error, tr("Run this again to download it afresh.")) from error


def _identity(feature: dict[str, Any]) -> str:
    values = {name: value for name, value in (feature.get("properties") or {}).items() if name.lower() not in _IDS}
    return json.dumps([feature.get("geometry"), values], sort_keys=True)


def as_files(source: Source, shelf: DownloadStore, wanted: Piece, work: Path) -> list[Path]:
    """What the shelf has, in a form that Fireline's readers take. A feature that lay in two pieces is there once."""
    if source.kind == "file":
        return list(shelf.folder.glob("whole*"))
    found = _unpacked(shelf.touching(wanted))
    if source.kind == "products":
        return [shelf.folder / name for name in dict.fromkeys(found)]
    features = [one for one in {_identity(one): one for one in found}.values() if one.get("geometry")]
    path = work / f"{shelf.folder.name}.geojson"
    plain = [{"type": "Feature", "geometry": one["geometry"], "properties": one.get("properties")} for one in features]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": plain}), encoding="utf-8")
    return [path] if features else []


def tables(source: Source, shelf: DownloadStore, wanted: Piece, window: Window, work: Path) -> Iterator[Table]:
    if source.kind == "overpass":
        elements = {(one.get("type"), one.get("id")): one for one in _unpacked(shelf.touching(wanted))}
        yield osm.from_overpass(list(elements.values()), source.key)
        return
    for index, path in enumerate(as_files(source, shelf, wanted, work)):
        (folder := work / f"{shelf.folder.name}_{index}").mkdir()
        contents = Contents([path], folder, window.progress)
        yield from (table for found in contents.vectors for table in contents.tables(found, window))


def heat_files(source: Source, shelves: Iterable[DownloadStore], wanted: Piece, work: Path) -> list[Path]:
    """The detections in the wanted ground alone, since a day without any is no fault."""
    west, south, east, north = wanted.degrees
    found = []
    for number, path in enumerate(path for shelf in shelves for path in as_files(source, shelf, wanted, work)):
        if path.suffix != ".csv":
            found.append(path)
            continue
        header, *rows = path.read_text(encoding="utf-8-sig", errors="replace").splitlines() or [""]
        if not header.startswith("latitude,longitude"):
            raise network.unfinished(source.url, tr("the answer holds no records"))
        places = ([parse_number(cell) or 0 for cell in (*row.split(","), "")[:2]] for row in rows)
        near = [row for row, (y, x) in zip(rows, places) if west <= x <= east and south <= y <= north]
        if near:
            found.append(work / f"firms_{number + 1}.csv")
            found[-1].write_text("\n".join([header, *near]), encoding="utf-8")
    return found

"""Cursor on Target: the markers and drawings of ATAK, loose or in a data package. GDAL has no driver for it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ..common.text import tr
from ..toolkit import shapes
from .cleaning import NO_FIX
from .markup import clean_xml, coordinate
from .table import Table, unreadable

FORMAT = "CoT"
_COLUMNS = ("uid", "cot_type", "callsign", "remarks", "icon", "produced", "sent")
_MESSAGES = ("b-t-", "b-f-", "t-")  # chat, file transfers and orders to the server
_DRAWINGS = ("u-d-f", "u-d-r", "b-m-r")


def _parsed(path: Path, file: str) -> tuple[QDomElement, QDomDocument]:
    text = re.sub(r"<\?xml[^>]*>", "", clean_xml(path, file)[0])  # a log holds one event after another
    document = QDomDocument()
    is_read, problem, *_ = document.setContent(f"<all>{text}</all>")
    if not is_read:
        raise unreadable(file, problem)
    return document.documentElement(), document


def _all(parent: QDomElement, tag: str) -> Iterator[QDomElement]:
    found = parent.elementsByTagName(tag)
    return (found.item(i).toElement() for i in range(found.count()))


def _value(parent: QDomElement, tag: str, attribute: str) -> str | None:
    return next(filter(None, (element.attribute(attribute) for element in _all(parent, tag))), None)


def read_cot(path: Path, file: str, work: Path) -> list[Table]:
    root, _document = _parsed(path, file)
    events = list(_all(root, "event"))
    table = Table(Path(file).stem, file, FORMAT, list(range(1, len(events) + 1)), {}, [], "EPSG:4326")
    rows = list(map(_cells, events))
    table.columns = {name: [row[i] for row in rows] for i, name in enumerate(_COLUMNS)}
    table.shapes = []
    for index, event in enumerate(events):
        is_message = event.attribute("type").startswith(_MESSAGES)
        table.shapes.append(None if is_message else _shape(event))
        table.unplaced.update({index: tr("it is a message, not a feature")} if is_message else {})
    return [table]


def _cells(event: QDomElement) -> tuple[Any, ...]:
    icon = _value(event, "usericon", "iconsetpath") or ""
    return (
        event.attribute("uid"),
        event.attribute("type"),
        _value(event, "contact", "callsign"),
        next((remark.text() for remark in _all(event, "remarks")), None),
        icon.rpartition("/")[2].removesuffix(".png") if icon.endswith(".png") else None,
        _value(event, "link", "production_time"),
        event.attribute("time"),
    )


def _position(lat: object = None, lon: object = None, *_: object) -> shapes.Position:
    y, x = coordinate(lat), coordinate(lon)
    return NO_FIX if x is None or y is None else (x, y)


def _shape(event: QDomElement) -> bytes | None:
    kind = event.attribute("type")
    links = (link.attribute("point") for link in _all(event, "link") if link.hasAttribute("point"))
    run = [_position(*text.split(",")) for text in links] * kind.startswith(_DRAWINGS)
    run = run or [_position(one.attribute("lat"), one.attribute("lon")) for one in _all(event, "vertex")]
    points = [QgsPointXY(*at) for at in run]
    is_closed = kind.startswith("u-d-r") or _value(event, "polyline", "closed") == "true"
    if len(run) > 2 and (is_closed or (run[0] == run[-1] and not kind.startswith("b-m-r"))):
        return shapes.wkb(QgsGeometry.fromPolygonXY([points]))
    if run or kind.startswith(_DRAWINGS):
        return shapes.wkb(QgsGeometry.fromPolylineXY(points)) if run else None
    centre = _position(_value(event, "point", "lat"), _value(event, "point", "lon"))
    major, minor, angle = (coordinate(_value(event, "ellipse", name)) or 0 for name in ("major", "minor", "angle"))
    if kind.startswith("u-d-c") and major and centre != NO_FIX and abs(centre[1]) < 90:
        return shapes.wkb(shapes.ellipse(centre, major, minor or major, angle))
    return shapes.wkb(QgsGeometry.fromPointXY(QgsPointXY(*centre)))


def as_one(tables: list[Table], manifests: list[tuple[Path, str]], file: str) -> list[Table]:
    """A package keeps each event in a file of its own, and its manifest says which photos are whose."""
    events = [table for table in tables if table.format == FORMAT]
    if not events:
        return tables
    whole = Table(Path(file).stem, file, FORMAT, [], {name: [] for name in _COLUMNS}, [], "EPSG:4326")
    for table in events:
        whole.unplaced.update({len(whole.ids) + index: why for index, why in table.unplaced.items()})
        whole.ids += range(len(whole.ids) + 1, len(whole.ids) + len(table.ids) + 1)
        whole.shapes = (whole.shapes or []) + (table.shapes or [])
        whole.notes += table.notes
        whole.parts += table.parts
        for name, values in table.columns.items():
            whole.columns[name] += values
    entries: dict[str | None, list[str]] = {}
    for manifest in manifests:
        root, _document = _parsed(*manifest)
        for content in _all(root, "Content"):
            owner = next(
                (p.attribute("value") for p in _all(content, "Parameter") if p.attribute("name") == "uid"), None
            )
            entries.setdefault(owner, []).append(content.attribute("zipEntry"))
    attached = ((name for name in entries.get(uid, ()) if not name.endswith(".cot")) for uid in whole.columns["uid"])
    whole.columns["attachments"] = ["|".join(names) or None for names in attached]
    return [*(table for table in tables if table.format != FORMAT), whole]

"""Cursor on Target: the markers and drawings of ATAK, loose or in a data package. GDAL has no driver for it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ..common.text import tr
from ..toolkit import shapes
from .cleaning import NO_FIX
from .markup import clean_xml, coordinate
from .table import Table, unreadable

FORMAT = "CoT"
_COLUMNS = ("uid", "cot_type", "callsign", "remarks", "icon", "produced", "sent")

# What an event's type starts with.
_MESSAGES = ("b-t-", "b-f-", "t-")  # chat, file transfers and orders to the server
_FREEHAND = "u-d-f"
_RECTANGLE = "u-d-r"
_CIRCLE = "u-d-c"
_ROUTE = "b-m-r"
_DRAWINGS = (_FREEHAND, _RECTANGLE, _ROUTE)  # whose links are their vertices

_XML_DECLARATION = re.compile(r"<\?xml[^>]*>")  # <?xml version="1.0"?>


def read_cot(path: Path, file: str, work: Path) -> list[Table]:
    """Reads one event, or a log of them, as a table with a row for each."""
    document = _parse(path, file)
    events = list(_descendants(document.documentElement(), "event"))
    rows = [_cells(event) for event in events]
    columns = {name: [row[name] for row in rows] for name in _COLUMNS}
    table = Table(Path(file).stem, file, FORMAT, ids=list(range(1, len(events) + 1)), columns=columns, crs="EPSG:4326")
    table.shapes = []
    for index, event in enumerate(events):
        if event.attribute("type").startswith(_MESSAGES):
            table.shapes.append(None)
            table.unplaced[index] = tr("it is a message, not a feature")
        else:
            table.shapes.append(_shape(event))
    return [table]


def _parse(path: Path, file: str) -> QDomDocument:
    """Parses the file under one root, since a log holds one event after another. Its elements die with the result."""
    text, _notes = clean_xml(path, file)
    document = QDomDocument()
    is_read, problem, *_ = document.setContent(f"<all>{_XML_DECLARATION.sub('', text)}</all>")
    if not is_read:
        raise unreadable(file, problem)
    return document


def _descendants(parent: QDomElement, tag: str) -> Iterator[QDomElement]:
    nodes = parent.elementsByTagName(tag)
    return (nodes.item(index).toElement() for index in range(nodes.count()))


def _attribute(parent: QDomElement, tag: str, attribute: str) -> str | None:
    """Returns the attribute from the first element with that tag that has it."""
    for element in _descendants(parent, tag):
        if element.attribute(attribute):
            return element.attribute(attribute)
    return None


def _cells(event: QDomElement) -> dict[str, str | None]:
    icon_path = _attribute(event, "usericon", "iconsetpath") or ""
    icon = None
    if icon_path.endswith(".png"):
        icon = icon_path.rpartition("/")[2].removesuffix(".png")
    return {
        "uid": event.attribute("uid"),
        "cot_type": event.attribute("type"),
        "callsign": _attribute(event, "contact", "callsign"),
        "remarks": next((remark.text() for remark in _descendants(event, "remarks")), None),
        "icon": icon,
        "produced": _attribute(event, "link", "production_time"),
        "sent": event.attribute("time"),
    }


def _position(lat: object = None, lon: object = None, *_height: object) -> shapes.Position:
    x, y = coordinate(lon), coordinate(lat)
    return NO_FIX if x is None or y is None else (x, y)


def _vertices(event: QDomElement) -> list[shapes.Position]:
    """Returns the positions of a line or an area, from a drawing's links or else from `vertex` elements."""
    if event.attribute("type").startswith(_DRAWINGS):
        links = [link for link in _descendants(event, "link") if link.hasAttribute("point")]
        if links:
            return [_position(*link.attribute("point").split(",")) for link in links]
    return [_position(vertex.attribute("lat"), vertex.attribute("lon")) for vertex in _descendants(event, "vertex")]


def _is_area(event: QDomElement, vertices: list[shapes.Position]) -> bool:
    if len(vertices) < 3:
        return False
    kind = event.attribute("type")
    if kind.startswith(_RECTANGLE) or _attribute(event, "polyline", "closed") == "true":
        return True
    return vertices[0] == vertices[-1] and not kind.startswith(_ROUTE)


def _shape(event: QDomElement) -> bytes | None:
    vertices = _vertices(event)
    points = [QgsPointXY(*vertex) for vertex in vertices]
    if _is_area(event, vertices):
        return shapes.wkb(QgsGeometry.fromPolygonXY([points]))
    if vertices:
        return shapes.wkb(QgsGeometry.fromPolylineXY(points))
    if event.attribute("type").startswith(_DRAWINGS):
        return None
    return shapes.wkb(_marker_or_circle(event))


def _marker_or_circle(event: QDomElement) -> QgsGeometry:
    lon, lat = centre = _position(_attribute(event, "point", "lat"), _attribute(event, "point", "lon"))
    major = coordinate(_attribute(event, "ellipse", "major")) or 0
    if event.attribute("type").startswith(_CIRCLE) and major and centre != NO_FIX and abs(lat) < 90:
        minor = coordinate(_attribute(event, "ellipse", "minor")) or major
        angle = coordinate(_attribute(event, "ellipse", "angle")) or 0
        return shapes.ellipse(centre, major, minor, angle)
    return QgsGeometry.fromPointXY(QgsPointXY(lon, lat))


def merge_package(tables: list[Table], manifests: list[tuple[Path, str]], file: str) -> list[Table]:
    """Joins the CoT tables into one, and leaves the others as they are.

    A data package keeps each event in a file of its own, and its manifest says which photos are whose.
    """
    event_tables = [table for table in tables if table.format == FORMAT]
    if not event_tables:
        return tables
    merged = _concatenated(event_tables, file)
    entries = _entries_by_event(manifests)
    merged.columns["attachments"] = []
    for uid in merged.columns["uid"]:
        names = [name for name in entries.get(uid, ()) if not name.endswith(".cot")]
        merged.columns["attachments"].append("|".join(names) or None)
    other_tables = [table for table in tables if table.format != FORMAT]
    return [*other_tables, merged]


def _concatenated(tables: list[Table], file: str) -> Table:
    merged = Table(Path(file).stem, file, FORMAT, ids=[], columns={name: [] for name in _COLUMNS}, crs="EPSG:4326")
    merged.shapes = []
    for table in tables:
        offset = len(merged.ids)
        for index, reason in table.unplaced.items():
            merged.unplaced[offset + index] = reason
        merged.ids += range(offset + 1, offset + len(table.ids) + 1)
        merged.shapes += table.shapes or []
        merged.notes += table.notes
        merged.parts += table.parts
        for name, values in table.columns.items():
            merged.columns[name] += values
    return merged


def _entries_by_event(manifests: list[tuple[Path, str]]) -> dict[str | None, list[str]]:
    """Lists the package's files by the uid of the event that they belong to."""
    entries: dict[str | None, list[str]] = {}
    for path, file in manifests:
        document = _parse(path, file)
        for content in _descendants(document.documentElement(), "Content"):
            entries.setdefault(_event_uid(content), []).append(content.attribute("zipEntry"))
    return entries


def _event_uid(content: QDomElement) -> str | None:
    for parameter in _descendants(content, "Parameter"):
        if parameter.attribute("name") == "uid":
            return parameter.attribute("value")
    return None

"""Writes a data package for ATAK: a manifest, and a Cursor-on-Target event for each marker, line and area."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path
from typing import Callable, NamedTuple

from qgis.core import QgsPointXY

from ...common.text import as_text
from ...common.xml import Xml, document, element
from ...standards import dates
from ...standards.categories import PERIMETERS
from ...standards.identifiers import new_guid
from ...standards.labels import spoken
from ...standards.model import Layer, Row
from ...toolkit import clock, shapes
from .handheld import SymbolStyle
from .selection import Selection
from .values import iso_time, latitude_text, longitude_text

_STALE_AFTER = timedelta(days=3)
_UNKNOWN = 9999999.0  # Cursor on Target's value for a height or an error that is not known
_SIMPLIFY_DEGREES = 2e-5  # too little to see; a phone slows down under thousands of points
_FILL_ALPHA = 40  # of 255
_MARKER_TYPE = "b-m-p-s-m"
_DRAWING_TYPE = "u-d-f"
_ENTERED_BY_A_HUMAN = "h-e"


class _Figure(NamedTuple):
    """What one event draws: a marker, a line or a ring."""

    points: list[QgsPointXY]
    is_area: bool = False


def _argb(colour: str, alpha: int = 255) -> int:
    """Converts #rrggbb to the signed integer that Android uses for a colour."""
    return int.from_bytes(bytes([alpha]) + bytes.fromhex(colour[1:7]), "big", signed=True)


def _uid(guid: str) -> str:
    return guid.strip("{}").lower()


def _figures(row: Row) -> Iterator[_Figure]:
    """Splits a feature's shape. An unburned island is an outline of its own, since an area has no holes."""
    for kind, parts in shapes.parts_by_kind(shapes.shape(row["geom"])).items():
        for part in parts:
            if kind == "point":
                yield _Figure([part.asPoint()])
                continue
            simplified = part.simplify(_SIMPLIFY_DEGREES) or part
            if kind == "line":
                yield _Figure(simplified.asPolyline())
            else:
                for index, ring in enumerate(simplified.asPolygon()):
                    yield _Figure(ring, is_area=index == 0)


def _drawing_details(figure: _Figure, look: SymbolStyle) -> list[Xml]:
    links = [element("link", point=f"{latitude_text(at.y())},{longitude_text(at.x())}") for at in figure.points]
    alpha = _FILL_ALPHA if figure.is_area and look.fill else 0
    return [
        *links,
        element("strokeColor", value=_argb(look.colour)),
        element("strokeWeight", value=look.width),
        element("fillColor", value=_argb(look.fill or look.colour, alpha)),
    ]


def _event(uid: str, layer: Layer, row: Row, figure: _Figure, look: SymbolStyle) -> Xml:
    now = clock.now()
    category = as_text(row["FeatureCategory"])
    is_marker = layer.geometry == "point"
    remarks = ". ".join(filter(None, (category, as_text(row.get("Comments")))))
    details = [element("contact", callsign=spoken(row, category)), element("remarks", remarks), element("archive")]
    if is_marker:
        details.append(element("color", argb=_argb("#ffffff")))
    else:
        details += _drawing_details(figure, look)
    first = figure.points[0]
    anchor = element(
        "point", lat=latitude_text(first.y()), lon=longitude_text(first.x()), hae=_UNKNOWN, ce=_UNKNOWN, le=_UNKNOWN
    )
    return element(
        "event",
        anchor,
        element("detail", *details),
        version="2.0",
        uid=uid,
        type=_MARKER_TYPE if is_marker else _DRAWING_TYPE,
        how=_ENTERED_BY_A_HUMAN,
        time=iso_time(dates.from_stored(row.get(layer.time_field)) or now),
        start=iso_time(now),
        stale=iso_time(now + _STALE_AFTER),
    )


def _events(selection: Selection, look_of: Callable[[Layer, str], SymbolStyle]) -> dict[str, Xml]:
    """Builds the events by uid. A feature keeps its uids, so that a newer package takes its place on the phone."""
    events = {}
    looks: dict[tuple[str, str], SymbolStyle] = {}
    identities: set[str] = set()
    for layer, _, rows in selection.filled:
        for row in rows:
            category = as_text(row["FeatureCategory"])
            if (layer.name, category) not in looks:
                looks[layer.name, category] = look_of(layer, category)
            identity = row["GeometryID"]
            if category in PERIMETERS:  # each version has another GUID
                identity = f"{selection.incident.number} perimeter {rows.index(row)}"
            if not identity or identity in identities:  # some editors give no GUID
                identity = f"{identity} {layer.name} {row['fid']}"
            identities.add(identity)
            for number, figure in enumerate(_figures(row)):
                uid = _uid(new_guid(f"{identity} {number}"))
                events[uid] = _event(uid, layer, row, figure, looks[layer.name, category])
    return events


def _member_name(uid: str) -> str:
    return f"{uid}/{uid}.cot"


def _manifest(name: str, uids: list[str]) -> Xml:
    configuration = element(
        "Configuration",
        element("Parameter", name="uid", value=_uid(new_guid())),
        element("Parameter", name="name", value=name),
        element("Parameter", name="onReceiveDelete", value="false"),
    )
    contents = [
        element("Content", element("Parameter", name="uid", value=uid), ignore="false", zipEntry=_member_name(uid))
        for uid in uids
    ]
    return element("MissionPackageManifest", configuration, element("Contents", *contents), version=2)


def write_package(selection: Selection, path: Path, look_of: Callable[[Layer, str], SymbolStyle]) -> None:
    """Writes the package as a zip. `look_of` gives the symbol of a layer's category."""
    events = _events(selection, look_of)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr("MANIFEST/manifest.xml", document(_manifest(path.stem, list(events))))
        for uid, event in events.items():
            package.writestr(_member_name(uid), document(event))

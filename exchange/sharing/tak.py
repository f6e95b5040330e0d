"""A data package for ATAK: a manifest, and a Cursor-on-Target event for each marker, line and area."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path
from typing import Callable

from qgis.core import QgsGeometry, QgsPointXY

from ...common.text import as_text
from ...common.xml import Xml, document, element
from ...standards import dates
from ...standards.categories import PERIMETERS
from ...standards.identifiers import new_guid
from ...standards.labels import spoken
from ...standards.model import Layer, Row
from ...toolkit import clock, shapes
from .handheld import Look
from .selection import Selection

_LASTS, _UNKNOWN = timedelta(days=3), 9999999.0
_UNSEEN = 2e-5  # degrees; a phone slows down under thousands of points


def _argb(colour: str, alpha: int = 255) -> int:
    return int.from_bytes(bytes([alpha]) + bytes.fromhex(colour[1:7]), "big", signed=True)


def _shapes(row: Row) -> Iterator[tuple[list[QgsPointXY], bool]]:
    """Each with whether it is an area. An unburned island is an outline of its own, since an area has no holes."""
    for kind, parts in shapes.parts_by_kind(shapes.shape(row["geom"])).items():
        for part in parts:
            simple: QgsGeometry = part if kind == "point" else part.simplify(_UNSEEN) or part
            lines = (
                simple.asPolygon()
                if kind == "polygon"
                else [simple.asPolyline() if kind == "line" else [simple.asPoint()]]
            )
            yield from ((line, kind == "polygon" and not number) for number, line in enumerate(lines))


def _event(uid: str, layer: Layer, row: Row, places: list[QgsPointXY], look: Look, is_area: bool) -> Xml:
    now, category = clock.now(), as_text(row["FeatureCategory"])
    times = {"time": dates.from_stored(row.get(layer.time_field)) or now, "start": now, "stale": now + _LASTS}
    at = [(f"{place.y():.7f}", f"{(place.x() + 180) % 360 - 180:.7f}") for place in places]
    remarks = ". ".join(filter(None, (category, as_text(row.get("Comments")))))
    detail = [element("contact", callsign=spoken(row, category)), element("remarks", remarks), element("archive")]
    if layer.geometry == "point":
        detail.append(element("color", argb=_argb("#ffffff")))
    else:
        detail += [element("link", point=",".join(place)) for place in at]
        detail += [element("strokeColor", value=_argb(look.colour)), element("strokeWeight", value=look.width)]
        detail += [element("fillColor", value=_argb(look.fill or look.colour, 40 * bool(is_area and look.fill)))]
    return element(
        "event",
        element("point", lat=at[0][0], lon=at[0][1], hae=_UNKNOWN, ce=_UNKNOWN, le=_UNKNOWN),
        element("detail", *detail),
        version="2.0",
        uid=uid,
        type="b-m-p-s-m" if layer.geometry == "point" else "u-d-f",
        how="h-e",
        **{name: f"{moment:%Y-%m-%dT%H:%M:%SZ}" for name, moment in times.items()},
    )


def write_package(selection: Selection, path: Path, look_of: Callable[[Layer, str], Look]) -> None:
    """A feature keeps its id from package to package, so that a newer one takes its place on the phone."""
    events, looks, taken = {}, dict[tuple[str, str], Look](), set[str]()
    for layer, _, rows in selection.filled:
        for row in rows:
            category = as_text(row["FeatureCategory"])
            if (layer.name, category) not in looks:
                looks[layer.name, category] = look_of(layer, category)
            own = (
                f"{selection.incident.number} perimeter {rows.index(row)}"
                if category in PERIMETERS
                else row["GeometryID"]
            )
            own = own if own and own not in taken else f"{own} {layer.name} {row['fid']}"  # some editors give no GUID
            taken.add(own)
            for number, (places, is_area) in enumerate(_shapes(row)):
                uid = new_guid(f"{own} {number}")[1:-1].lower()
                events[uid] = _event(uid, layer, row, places, looks[layer.name, category], is_area)
    named = {"uid": new_guid()[1:-1].lower(), "name": path.stem, "onReceiveDelete": "false"}
    settings = element(
        "Configuration", *(element("Parameter", name=name, value=value) for name, value in named.items())
    )
    listed = (
        element("Content", element("Parameter", name="uid", value=uid), ignore="false", zipEntry=f"{uid}/{uid}.cot")
        for uid in events
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as made:
        manifest = element("MissionPackageManifest", settings, element("Contents", *listed), version=2)
        made.writestr("MANIFEST/manifest.xml", document(manifest))
        for uid, event in events.items():
            made.writestr(f"{uid}/{uid}.cot", document(event))

"""GPX for a handheld receiver, and KMZ for Google Earth."""

from __future__ import annotations

import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Callable, NamedTuple

from osgeo import ogr
from qgis.core import QgsGeometry

from ...common.text import as_text
from ...common.xml import Xml, document, element
from ...standards import dates
from ...standards.categories import COMMAND_POST, POINTING
from ...standards.labels import is_tentative, spoken
from ...standards.model import Layer, Row
from ...toolkit import shapes
from .selection import Selected, Selection

TRACK_POINTS = 5000  # receivers cut longer tracks short
WAYPOINT_NAME, TRACK_NAME = 15, 30  # characters
_SHORT = {"IR Isolated Heat Source": "Heat", "Possible IR Heat Source": "Maybe heat", COMMAND_POST: "ICP"}
_GPX_SYMBOLS = {"Helispot": "Heliport", "Helibase": "Heliport", "Camp": "Campground", "Dip Site": "Water Source"}


class Look(NamedTuple):
    """As much of a symbol as KML can show."""

    colour: str
    fill: str = ""
    width: float = 2.0
    icon: bytes = b""


def _time(layer: Layer, row: Row) -> str | None:
    moment = dates.from_stored(row.get(layer.time_field))
    return f"{moment:%Y-%m-%dT%H:%M:%SZ}" if moment else None


def _optional(tag: str, value: object) -> Xml | None:
    return element(tag, value) if value else None


def _fix(tag: str, x: float, y: float, *children: Xml | None) -> Xml:
    return element(tag, *children, lat=f"{y:.7f}", lon=f"{(x + 180) % 360 - 180:.7f}")


class _Names:
    """Short names, no two alike: a receiver overwrites a waypoint with the next of its name."""

    def __init__(self, longest: int) -> None:
        self._longest, self._taken = longest, set[str]()
        self._counts: Counter[str] = Counter()

    def _cut(self, name: str) -> str:
        """A name's own number stays."""
        number = re.search(r" ?\d{1,4}$", name)
        if number is None or len(name) <= self._longest:
            return name
        return name[: self._longest - len(number[0])].rstrip() + number[0]

    def take(self, row: Row, always_number: bool = False) -> str:
        category = as_text(row["FeatureCategory"])
        stem = spoken({**row, "FeatureStatus": None}, category if len(category) <= self._longest else _short(category))
        stem = self._cut(" ".join(stem.split()))
        mark = f" ({as_text(row['FeatureStatus']).lower()})" if is_tentative(row) else ""
        mark = mark if len(stem + mark) <= self._longest or not mark else "?"
        while True:
            self._counts[stem] += 1
            number = f" #{self._counts[stem]}" if always_number or self._counts[stem] > 1 else ""
            name = stem[: self._longest - len(number + mark)].rstrip() + number + mark
            if name.lower() not in self._taken:
                self._taken.add(name.lower())
                return name


def _short(category: str) -> str:
    return _SHORT.get(category) or "".join(word[:3].capitalize() for word in category.split())


def _tracks(row: Row, names: _Names) -> Iterator[Xml]:
    drawn = shapes.shape(row["geom"])
    outline = QgsGeometry(drawn.constGet().boundary()) if shapes.kind(drawn) == "polygon" else drawn
    parts = shapes.parts_by_kind(outline).get("line", [])
    for part in parts:  # receivers join a track's segments with a false line
        tolerance = 1e-6
        while part.constGet().nCoordinates() > TRACK_POINTS:
            part, tolerance = part.simplify(tolerance), tolerance * 2
        fixes = (_fix("trkpt", point.x(), point.y()) for point in part.asPolyline())
        title = element("name", names.take(row, len(parts) > 1))
        yield element(
            "trk",
            title,
            _optional("desc", row.get("Comments")),
            element("type", row["FeatureCategory"]),
            element("trkseg", *fixes),
        )


def write_gpx(selection: Selection, path: Path) -> None:
    waypoints, tracks, point_names, track_names = [], [], _Names(WAYPOINT_NAME), _Names(TRACK_NAME)
    for selected in selection.filled:
        for row in selected.rows:
            category, at = as_text(row["FeatureCategory"]), shapes.position(row["geom"])
            if selected.layer.geometry != "point":
                tracks += list(_tracks(row, track_names))
            elif at:
                name, whole = point_names.take(row, always_number=not as_text(row["Label"])), spoken(row)
                about = (
                    _optional("time", _time(selected.layer, row)),
                    element("name", name),
                    _optional("cmt", whole if whole != name else None),
                )
                kind = element("sym", _GPX_SYMBOLS.get(category, "Flag, Blue")), element("type", category)
                waypoints.append(_fix("wpt", *at, *about, _optional("desc", row.get("Comments")), *kind))
    heading = element("name", selection.incident.title), element("desc", selection.metadata(selection.filled).abstract)
    root = element(
        "gpx",
        element("metadata", *heading),
        *waypoints,
        *tracks,
        version="1.1",
        creator="Fireline",
        xmlns="http://www.topografix.com/GPX/1/1",
    )
    path.write_bytes(document(root).encode())


def _abgr(colour: str, alpha: str = "ff") -> str:
    return alpha + colour[5:7] + colour[3:5] + colour[1:3]


def _style(name: str, look: Look) -> Xml:
    return element(
        "Style",
        element("IconStyle", element("scale", 1.0), element("Icon", element("href", f"icons/{name}.png")))
        if look.icon
        else None,
        element("LabelStyle", element("scale", 0.9)),
        element("LineStyle", element("color", _abgr(look.colour)), element("width", look.width)),
        element("PolyStyle", element("color", _abgr(look.fill or look.colour, "50")), element("fill", bool(look.fill))),
        element("BalloonStyle", element("text", "$[description]")),
        id=name,
    )


def _placemark(selected: Selected, row: Row, style: str) -> Xml:
    values = {
        f.name: f"{moment:%Y-%m-%dT%H:%M:%SZ}"
        if f.kind == "date" and (moment := dates.from_stored(row[f.name]))
        else row[f.name]
        for f in selected.fields
        if row[f.name] is not None
    }
    data = (element("Data", element("value", v if isinstance(v, str) else repr(v)), name=n) for n, v in values.items())
    # The balloon is HTML, so it shows this, and not the names and data, which are plain text.
    balloon = "<br>".join(f"<b>{name}</b>: {escape(str(value))}" for name, value in values.items())
    geometry = (
        ogr.CreateGeometryFromWkb(row["geom"])
        .ExportToKML()
        .replace("<LineString>", "<LineString><tessellate>1</tessellate>")
    )
    label = spoken(row, "" if selected.layer.geometry == "point" else as_text(row["FeatureCategory"]))
    turn = row.get("Angle") if row["FeatureCategory"] in POINTING else None
    return element(
        "Placemark",
        element("name", label),
        element("description", balloon),
        element("styleUrl", f"#{style}"),
        element("Style", element("IconStyle", element("heading", turn))) if turn else None,
        element("ExtendedData", *data),
        Xml(geometry),
    )


def write_kmz(selection: Selection, path: Path, look_of: Callable[[Layer, str], Look]) -> None:
    looks: dict[str, Look] = {}
    folders = []
    for selected in selection.filled:
        for category in sorted({as_text(row["FeatureCategory"]) for row in selected.rows}):
            style = f"style{len(looks)}"
            looks[style] = look_of(selected.layer, category)
            rows = (row for row in selected.rows if as_text(row["FeatureCategory"]) == category)
            folders.append(
                element(
                    "Folder",
                    element("name", category),
                    *(_placemark(selected, row, style) for row in rows),
                )
            )
    about = escape(selection.metadata(selection.filled).abstract).replace("\n", "<br>")
    title = element("name", selection.incident.title), element("description", about)
    root = element("Document", *title, *(_style(name, look) for name, look in looks.items()), *folders)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as made:
        made.writestr("doc.kml", document(element("kml", root, xmlns="http://www.opengis.net/kml/2.2")))
        for name, look in looks.items():
            if look.icon:
                made.writestr(f"icons/{name}.png", look.icon)

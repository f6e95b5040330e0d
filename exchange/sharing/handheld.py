"""Writes a selection as GPX for a handheld receiver, or as KMZ for Google Earth."""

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
from ...standards.categories import COMMAND_POST, POINTING
from ...standards.labels import is_tentative, spoken
from ...standards.model import Layer, Row
from ...toolkit import shapes
from .selection import Selected, Selection
from .values import latitude_text, longitude_text, stored_as_iso_time

_MOST_TRACK_POINTS = 5000  # receivers cut longer tracks short
_FIRST_TOLERANCE_DEGREES = 1e-6
_WAYPOINT_NAME_LENGTH = 15
_TRACK_NAME_LENGTH = 30
_ABBREVIATIONS = {"IR Isolated Heat Source": "Heat", "Possible IR Heat Source": "Maybe heat", COMMAND_POST: "ICP"}
_GPX_SYMBOLS = {"Helispot": "Heliport", "Helibase": "Heliport", "Camp": "Campground", "Dip Site": "Water Source"}
_KML_FILL_ALPHA = "50"  # in hexadecimal


class SymbolStyle(NamedTuple):
    """As much of a symbol as KML can show. Colours are written as #rrggbb."""

    colour: str
    fill: str = ""
    width: float = 2.0
    icon: bytes = b""  # a PNG


class _ShortNames:
    """Gives out short names, no two alike, since a receiver overwrites a waypoint with the next of its name."""

    def __init__(self, longest: int) -> None:
        self._longest = longest
        self._taken: set[str] = set()
        self._counts: Counter[str] = Counter()

    def name_for(self, row: Row, always_number: bool) -> str:
        stem = self._stem(row)
        status = self._status_suffix(row, stem)
        while True:
            self._counts[stem] += 1
            count = self._counts[stem]
            number = f" #{count}" if always_number or count > 1 else ""
            name = self._fit(stem, number + status)
            if name.lower() not in self._taken:
                self._taken.add(name.lower())
                return name

    def _stem(self, row: Row) -> str:
        """Returns the feature's name without its status. If that is too long, a number at its end is kept."""
        category = as_text(row["FeatureCategory"])
        if len(category) > self._longest:
            category = _abbreviate(category)
        name = " ".join(spoken({**row, "FeatureStatus": None}, category).split())
        number = re.search(r" ?\d{1,4}$", name)
        if number is None or len(name) <= self._longest:
            return name
        return self._fit(name, number[0])

    def _status_suffix(self, row: Row, stem: str) -> str:
        if not is_tentative(row):
            return ""
        suffix = f" ({as_text(row['FeatureStatus']).lower()})"
        return suffix if len(stem + suffix) <= self._longest else "?"

    def _fit(self, name: str, ending: str) -> str:
        """Cuts the name so that it fits together with the ending."""
        return name[: self._longest - len(ending)].rstrip() + ending


def _abbreviate(category: str) -> str:
    return _ABBREVIATIONS.get(category) or "".join(word[:3].capitalize() for word in category.split())


def _optional(tag: str, value: object) -> Xml | None:
    return element(tag, value) if value else None


def _gpx_point(tag: str, x: float, y: float, *children: Xml | None) -> Xml:
    return element(tag, *children, lat=latitude_text(y), lon=longitude_text(x))


def _waypoint(layer: Layer, row: Row, position: shapes.Position, names: _ShortNames) -> Xml:
    category = as_text(row["FeatureCategory"])
    short_name = names.name_for(row, always_number=not as_text(row["Label"]))
    full_name = spoken(row)
    return _gpx_point(
        "wpt",
        *position,
        _optional("time", stored_as_iso_time(row.get(layer.time_field))),
        element("name", short_name),
        _optional("cmt", full_name if full_name != short_name else None),
        _optional("desc", row.get("Comments")),
        element("sym", _GPX_SYMBOLS.get(category, "Flag, Blue")),
        element("type", category),
    )


def _tracks(row: Row, names: _ShortNames) -> Iterator[Xml]:
    """Yields a track for each part of a line or an outline, since receivers join segments with a false line."""
    shape = shapes.shape(row["geom"])
    outline = QgsGeometry(shape.constGet().boundary()) if shapes.kind(shape) == "polygon" else shape
    parts = shapes.parts_by_kind(outline).get("line", [])
    for part in parts:
        points = [_gpx_point("trkpt", point.x(), point.y()) for point in _simplified_to_fit(part).asPolyline()]
        yield element(
            "trk",
            element("name", names.name_for(row, always_number=len(parts) > 1)),
            _optional("desc", row.get("Comments")),
            element("type", row["FeatureCategory"]),
            element("trkseg", *points),
        )


def _simplified_to_fit(line: QgsGeometry) -> QgsGeometry:
    tolerance = _FIRST_TOLERANCE_DEGREES
    while line.constGet().nCoordinates() > _MOST_TRACK_POINTS:
        line = line.simplify(tolerance)
        tolerance *= 2
    return line


def write_gpx(selection: Selection, path: Path) -> None:
    """Writes points as waypoints, and lines and polygons as tracks."""
    waypoints = []
    tracks: list[Xml] = []
    waypoint_names = _ShortNames(_WAYPOINT_NAME_LENGTH)
    track_names = _ShortNames(_TRACK_NAME_LENGTH)
    for selected in selection.filled:
        for row in selected.rows:
            if selected.layer.geometry != "point":
                tracks.extend(_tracks(row, track_names))
                continue
            position = shapes.position(row["geom"])
            if position:
                waypoints.append(_waypoint(selected.layer, row, position, waypoint_names))
    abstract = selection.metadata(selection.filled).abstract
    root = element(
        "gpx",
        element("metadata", element("name", selection.incident.title), element("desc", abstract)),
        *waypoints,
        *tracks,
        version="1.1",
        creator="Fireline",
        xmlns="http://www.topografix.com/GPX/1/1",
    )
    path.write_bytes(document(root).encode())


def _kml_colour(colour: str, alpha: str = "ff") -> str:
    red, green, blue = colour[1:3], colour[3:5], colour[5:7]
    return alpha + blue + green + red


def _kml_style(name: str, look: SymbolStyle) -> Xml:
    icon_style = None
    if look.icon:
        icon_style = element("IconStyle", element("scale", 1.0), element("Icon", element("href", f"icons/{name}.png")))
    fill_colour = _kml_colour(look.fill or look.colour, _KML_FILL_ALPHA)
    return element(
        "Style",
        icon_style,
        element("LabelStyle", element("scale", 0.9)),
        element("LineStyle", element("color", _kml_colour(look.colour)), element("width", look.width)),
        element("PolyStyle", element("color", fill_colour), element("fill", bool(look.fill))),
        element("BalloonStyle", element("text", "$[description]")),
        id=name,
    )


def _kml_values(selected: Selected, row: Row) -> dict[str, str]:
    """Returns the row's values that are not blank, as text."""
    values = {}
    for field in selected.fields:
        value = row[field.name]
        if value is None:
            continue
        if field.kind == "date":
            value = stored_as_iso_time(value) or value
        values[field.name] = str(value)
    return values


def _placemark(selected: Selected, row: Row, style: str) -> Xml:
    values = _kml_values(selected, row)
    data = [element("Data", element("value", value), name=name) for name, value in values.items()]
    # The balloon is HTML, so it shows this, and not the names and data, which are plain text.
    balloon = "<br>".join(f"<b>{name}</b>: {escape(value)}" for name, value in values.items())
    geometry = ogr.CreateGeometryFromWkb(row["geom"]).ExportToKML()
    geometry = geometry.replace("<LineString>", "<LineString><tessellate>1</tessellate>")  # to follow the ground
    label = spoken(row, "" if selected.layer.geometry == "point" else as_text(row["FeatureCategory"]))
    rotation = None
    if row["FeatureCategory"] in POINTING and row.get("Angle"):
        rotation = element("Style", element("IconStyle", element("heading", row["Angle"])))
    return element(
        "Placemark",
        element("name", label),
        element("description", balloon),
        element("styleUrl", f"#{style}"),
        rotation,
        element("ExtendedData", *data),
        Xml(geometry),
    )


def write_kmz(selection: Selection, path: Path, look_of: Callable[[Layer, str], SymbolStyle]) -> None:
    """Writes a folder and a style for each category. `look_of` gives the symbol of a layer's category."""
    looks: dict[str, SymbolStyle] = {}
    folders = []
    for selected in selection.filled:
        for category in sorted({as_text(row["FeatureCategory"]) for row in selected.rows}):
            style = f"style{len(looks)}"
            looks[style] = look_of(selected.layer, category)
            rows = [row for row in selected.rows if as_text(row["FeatureCategory"]) == category]
            placemarks = [_placemark(selected, row, style) for row in rows]
            folders.append(element("Folder", element("name", category), *placemarks))
    description = escape(selection.metadata(selection.filled).abstract).replace("\n", "<br>")
    styles = [_kml_style(name, look) for name, look in looks.items()]
    root = element(
        "Document", element("name", selection.incident.title), element("description", description), *styles, *folders
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as kmz:
        kmz.writestr("doc.kml", document(element("kml", root, xmlns="http://www.opengis.net/kml/2.2")))
        for name, look in looks.items():
            if look.icon:
                kmz.writestr(f"icons/{name}.png", look.icon)

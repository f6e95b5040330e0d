"""Finds the columns of a list that hold its positions, by their headers."""

from __future__ import annotations

import re
from typing import Literal

from ..common.text import as_text, fold
from ..standards.columns import find_column
from .table import Table

Role = Literal["lat", "lon", "east", "north", "both", "zone", "datum"]

# The headers of each role, most telling first, in lower case and without punctuation: "latdd" matches Lat_DD.
_HEADERS: dict[Role, str] = {
    "lat": (
        "latitude lat latdd latddm latdms latwgs84 y ycoord pointy latwgs84ddm latitudewgs84ddm latituded "
        "initiallatitude primlatdec northinglat latnorthing northinglatitude latitudenorthing laty ylat latn"
    ),
    "lon": (
        "longitude lon long lng londd longdd longddm londdm longdms longwgs84 x xcoord pointx longwgs84ddm "
        "longitudewgs84ddm initiallongitude primlongdec eastinglong longeasting eastinglon eastinglongitude "
        "longitudeeasting longx lonx xlong longw"
    ),
    "east": "easting east utme utmx utmeasting e",
    "north": "northing north utmn utmy utmnorthing n",
    "both": (  # a whole position in one cell
        "wkt geometry coordinates coordinate coords latlong latlon latitudelongitude "
        "usng mgrs position utm grid gps location"
    ),
    "zone": "zone utmzone",
    "datum": "datum mapdatum horizontaldatum geodeticdatum",
}
# An axis and then a unit make the header of a part of an angle: Lat Deg, Longitude_Minutes, LonS.
_AXES = {"Latitude": "lat(itude)?", "Longitude": "(lon|long|lng|longitude)"}
_DEGREES = "(d|deg|degrees?)?"
_MINUTES = "(m|mins?|minutes?)"
_SECONDS = "(s|secs?|seconds?)"
_UTM_ZONE_OR_BLANK = re.compile(r"(\d\d? ?[A-Za-z]?)?")  # 10, 10S or 10 S


def join_angles(table: Table) -> None:
    """Joins degrees, minutes and seconds that stand in columns of their own into a Latitude and a Longitude."""
    for title, axis in _AXES.items():
        degrees = _column_matching(table, axis + _DEGREES)
        minutes = _column_matching(table, axis + _MINUTES)
        seconds = _column_matching(table, axis + _SECONDS)
        if degrees and minutes:
            parts = [table.columns.pop(name) for name in (degrees, minutes, seconds) if name]
            table.columns[title] = [_joined_angle(cells) for cells in zip(*parts)]


def _column_matching(table: Table, pattern: str) -> str | None:
    return next((name for name in table.columns if re.fullmatch(pattern, fold(name))), None)


def _joined_angle(cells: tuple[object, ...]) -> str | None:
    """Writes a missing part as "?", so that the angle is refused and not misread."""
    texts = [as_text(cell) for cell in cells]
    if not any(texts):
        return None
    return " ".join(text or "?" for text in texts)


def find(table: Table) -> dict[Role, str]:
    """Returns the name of the column for each role that the table has, or nothing if they make no position."""
    columns = {}
    for role, headers in _HEADERS.items():
        name = find_column(table.columns, headers)
        if name:
            columns[role] = name
    if {"lat", "lon"} <= set(columns) or {"east", "north"} <= set(columns) or "both" in columns:
        return columns
    return {}


def drop_used(table: Table, columns: dict[Role, str]) -> None:
    """Deletes the columns that became shapes, but for the Event standard's own in degrees and decimal minutes."""
    roles = _used_roles(table, columns)
    for name in {name for role, name in columns.items() if role in roles}:
        if "ddm" not in fold(name):
            del table.columns[name]


def _used_roles(table: Table, columns: dict[Role, str]) -> set[Role]:
    """Leaves out a Location or a Zone beside a latitude, which is some other fact."""

    def has(role: Role, index: int) -> bool:
        return role in columns and bool(as_text(table.columns[columns[role]][index]))

    roles: set[Role] = {"lat", "lon", "datum"}
    if "lat" not in columns or any(has("north", index) and not has("lat", index) for index in range(len(table.ids))):
        roles |= {"east", "north"}
    if "lat" not in columns and "north" not in columns:
        roles.add("both")
    if "north" in roles and "north" in columns and "zone" in columns:
        zones = table.columns[columns["zone"]]
        if all(_UTM_ZONE_OR_BLANK.fullmatch(as_text(zone)) for zone in zones):
            roles.add("zone")
    return roles

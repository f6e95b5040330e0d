"""Turns one pair of coordinates into a position in WGS 84, and counts what had to be assumed on the way."""

from __future__ import annotations

from collections import Counter
from enum import Enum

from qgis.core import QgsCoordinateReferenceSystem, QgsCsException, QgsPointXY

from ..common.text import tr
from ..standards import coordinates
from ..standards.coordinates import Angle, Utm, kilometres
from ..toolkit import shapes
from ..toolkit.shapes import Position

_CLOSE_KM = 150  # how near a guess at a missing CRS must land
_COARSE_SQUARE = 100  # metres
_NAD27 = "EPSG:4267"
_NAD27_UTM = 26700  # plus the zone, its EPSG code


class Unplaced(Exception):
    """Says why one row has no position."""


class Repair(Enum):
    """Something that was assumed or corrected in order to place a row. `coordinates.place` names the first two."""

    SIGN = "sign"
    SWAPPED = "swapped"
    ZONE = "zone"
    TRIMMED = "trimmed"
    COARSE = "coarse"


def repairs_named(words: str) -> list[Repair]:
    """Reads the words in which `coordinates.place` says what it corrected."""
    return [Repair(word) for word in words.split()]


def repair_notes(repairs: Counter[Repair]) -> list[str]:
    """Words a note for each kind of repair that any row needed."""
    texts = {
        Repair.SIGN: tr("Rows whose longitude lacked its minus sign: {count}. They were placed west, at the incident."),
        Repair.SWAPPED: tr("Rows with latitude and longitude swapped: {count}. They were placed at the incident."),
        Repair.ZONE: tr("Rows with UTM coordinates but no zone: {count}. They were placed in the incident's zone."),
        Repair.TRIMMED: tr("Rows with empty positions, or parts too small to draw, that were left out: {count}."),
        Repair.COARSE: tr(
            "Rows with a grid reference of 100 m or coarser: {count}. They are at the middle of its square."
        ),
    }
    return [text.format(count=repairs[repair]) for repair, text in texts.items() if repairs[repair]]


def doubt_about(text: str) -> str:
    """Words why a position that may be mirrored or swapped was not used."""
    return tr(
        "the position '{value}' seems to lack its west sign or to be swapped, and the incident's location does "
        "not settle it"
    ).format(value=text)


def to_wgs84(crs: QgsCoordinateReferenceSystem, x: float, y: float) -> Position:
    try:
        point = shapes.transform(crs, shapes.wgs84()).transform(QgsPointXY(x, y))
    except QgsCsException as error:
        raise Unplaced(tr("its coordinates lie outside their coordinate system")) from error
    return point.x(), point.y()


def lands_near(crs: QgsCoordinateReferenceSystem, x: float, y: float, near: Position) -> bool:
    """Tells whether coordinates, if they are in that system, lie close to the incident."""
    try:
        return kilometres(*to_wgs84(crs, x, y), near) < _CLOSE_KM
    except Unplaced:
        return False


def place_pair(
    pair: tuple[Angle, Angle] | Utm | None,
    text: str,
    near: Position | None,
    datum: QgsCoordinateReferenceSystem,
    repairs: Counter[Repair],
) -> Position:
    """Returns the position of a parsed pair, or raises Unplaced. `text` is how it was written, for the message."""
    if pair is None:
        raise Unplaced(tr("'{value}' cannot be read as coordinates").format(value=text))
    if isinstance(pair, Utm):
        return _place_utm(pair, text, near, datum, repairs)
    lat, lon = pair
    if lat.degrees == lon.degrees == 0:
        raise Unplaced(tr("its position is empty, or 0, 0"))
    placed = coordinates.resolve_position(lat, lon, near)
    if placed is None:
        raise Unplaced(doubt_about(text))
    x, y, corrected = placed
    repairs.update(repairs_named(corrected))
    if datum.authid() == "EPSG:4326" or not datum.isGeographic():
        return x, y
    return to_wgs84(datum, x, y)


def _place_utm(
    utm: Utm, text: str, near: Position | None, datum: QgsCoordinateReferenceSystem, repairs: Counter[Repair]
) -> Position:
    for zone in _possible_zones(utm, near):
        if not 1 <= zone <= 60:
            continue
        code = _NAD27_UTM + zone if datum.authid() == _NAD27 else coordinates.utm_epsg(zone)
        crs = QgsCoordinateReferenceSystem(f"EPSG:{code}")
        if utm.zone or (near and lands_near(crs, utm.easting, utm.northing, near)):
            if not utm.zone:
                repairs[Repair.ZONE] += 1
            if utm.square >= _COARSE_SQUARE:
                repairs[Repair.COARSE] += 1
            return to_wgs84(crs, utm.easting, utm.northing)
    raise Unplaced(tr("'{value}' has no UTM zone, and the incident's location does not settle it").format(value=text))


def _possible_zones(utm: Utm, near: Position | None) -> list[int]:
    """Returns the zone that was written, or else the incident's and the two beside it."""
    if utm.zone:
        return [utm.zone]
    if not near:
        return []
    lon, _lat = near
    zone = coordinates.utm_zone(lon)
    return [zone, zone - 1, zone + 1]

"""Getting a table's shapes into WGS 84, without ever misplacing one silently."""

from __future__ import annotations

import re
from collections import Counter
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCsException, QgsGeometry, QgsPointXY, QgsRectangle
from qgis.PyQt.QtGui import QTransform

from ..common.errors import FirelineError
from ..common.text import as_text, fold, tr
from ..standards import coordinates
from ..standards.columns import find_column
from ..standards.coordinates import Angle, Utm, kilometres, parse_angle, parse_number
from ..toolkit import shapes
from ..toolkit.geopackage import point_of, point_wkb
from ..toolkit.shapes import Position
from .cleaning import clean
from .table import Table, unreadable

_LAT = (
    "latitude lat latdd latddm latdms latwgs84 y ycoord pointy latwgs84ddm latitudewgs84ddm latituded initiallatitude"
)
_LON = "longitude lon long lng londd longdd longddm londdm longdms longwgs84 x xcoord pointx longwgs84ddm "
_LON += "longitudewgs84ddm initiallongitude"
_LAT += " primlatdec northinglat latnorthing northinglatitude latitudenorthing laty ylat latn"
_LON += " primlongdec eastinglong longeasting eastinglon eastinglongitude longitudeeasting longx lonx xlong longw"
_EAST, _NORTH = "easting east utme utmx utmeasting e", "northing north utmn utmy utmnorthing n"
_BOTH = "wkt geometry coordinates coordinate coords latlong latlon latitudelongitude "
_BOTH += "usng mgrs position utm grid gps location"
_DATUMS = {"nad27": 4267, "nad27conus": 4267, "nad1927": 4267, "nad83": 4269, "wgs84": 4326, "wgs1984": 4326, "": 4326}
_EARTH = QgsRectangle(-360, -90, 360, 90)
_CLOSE_KM = 150  # how near a guess at a missing CRS must land


class Unplaced(Exception):
    """Why one row has no position."""


def _mended_notes(mended: Counter[str]) -> list[str]:
    texts = {
        "sign": tr("Rows whose longitude lacked its minus sign: {count}. They were placed west, at the incident."),
        "swapped": tr("Rows with latitude and longitude swapped: {count}. They were placed at the incident."),
        "zone": tr("Rows with UTM coordinates but no zone: {count}. They were placed in the incident's zone."),
        "trimmed": tr("Rows with empty positions, or parts too small to draw, that were left out: {count}."),
        "coarse": tr("Rows with a grid reference of 100 m or coarser: {count}. They are at the middle of its square."),
    }
    return [text.format(count=mended[key]) for key, text in texts.items() if mended[key]]


def locate(table: Table, near: Position | None, crs: str | None = None, own_crs: str | None = None) -> None:
    """Leaves `table.shapes` in WGS 84. `crs` stands in where the file names none."""
    mended: Counter[str] = Counter()
    if table.shapes is None or (not any(table.shapes) and table.format in ("CSV", "XLSX")):
        _from_columns(table, near, crs, mended)
    elif any(table.shapes):
        _reproject(table, _source_crs(table, near, crs, own_crs))
        _mend_degrees(table, near, mended)
        _keep_on_earth(table)
    table.notes += _mended_notes(mended)
    table.crs = "EPSG:4326"


def _source_crs(
    table: Table, near: Position | None, given: str | None, own: str | None
) -> QgsCoordinateReferenceSystem:
    stated = QgsCoordinateReferenceSystem(table.crs or "")
    sample = [found for found in map(shapes.position, (table.shapes or [])[:200]) if found] or [(0.0, 0.0)]
    x, y = sorted(sample)[len(sample) // 2]
    in_degrees = abs(x) <= 360 and abs(y) <= 360
    # GeoJSON claims WGS 84 even when it holds metres.
    if stated.isValid() and (in_degrees or not stated.isGeographic()):
        return (
            QgsCoordinateReferenceSystem(given)
            if given and table.format == "GeoJSON" and table.crs == "EPSG:4326"
            else stated
        )
    if given:
        return QgsCoordinateReferenceSystem(given)
    options = [shapes.wgs84()] if in_degrees else []
    if near and not in_degrees:
        zones = [shapes.utm_at((near[0] + step, near[1])) for step in (0, -6, 6)]
        known = [
            *([QgsCoordinateReferenceSystem(own)] if own else []),
            *zones,
            shapes.web_mercator(),
        ]
        options = [crs for crs in known if _lands_near(crs, x, y, near)]
    if not options:
        cause = tr("it names no coordinate system, and none can be told from the incident's location")
        raise unreadable(table.label, cause, tr("Ask the sender for the .prj file, or give the coordinate system."))
    note = tr("It names no coordinate system and was read as {crs}. If it is NAD27, give that and import it again.")
    table.notes.append(note.format(crs=f"{options[0].authid()} {options[0].description()}"))
    return options[0]


def _lands_near(crs: QgsCoordinateReferenceSystem, x: float, y: float, near: Position) -> bool:
    try:
        return kilometres(*_to_wgs84(crs, x, y), near) < _CLOSE_KM
    except Unplaced:
        return False


def _to_wgs84(crs: QgsCoordinateReferenceSystem, x: float, y: float) -> Position:
    try:
        point = shapes.transform(crs, shapes.wgs84()).transform(QgsPointXY(x, y))
    except QgsCsException as error:
        raise Unplaced(tr("its coordinates lie outside their coordinate system")) from error
    return point.x(), point.y()


def _reproject(table: Table, crs: QgsCoordinateReferenceSystem) -> None:
    if crs.authid() in ("EPSG:4326", "OGC:CRS84", "EPSG:4979") or table.shapes is None:
        return
    to_wgs84 = shapes.transform(crs, shapes.wgs84())
    for index, stored in enumerate(table.shapes):
        try:
            table.shapes[index] = shapes.wkb(shapes.moved(shapes.shape(stored), to_wgs84)) if stored else None
        except QgsCsException:
            table.shapes[index] = None
            table.unplaced[index] = tr("its coordinates lie outside their coordinate system")


def _mend_degrees(table: Table, near: Position | None, mended: Counter[str]) -> None:
    stored = [] if table.is_worldwide else table.shapes or []
    for index, wkb in enumerate(stored):
        at = point_of(wkb) or shapes.position(wkb)
        if at is None or (-360 < at[0] <= 0 and abs(at[1]) <= 90):
            continue
        x, y = at
        placed = coordinates.place(Angle(y, "", y < 0, 0), Angle(x, "", x < 0, 0), near) if abs(x) <= 180 else None
        if placed and placed[2]:
            sign = -1 if "sign" in placed[2] else 1
            matrix = QTransform(0, 1, sign, 0, 0, 0) if "swapped" in placed[2] else QTransform(sign, 0, 0, 1, 0, 0)
            geometry = shapes.shape(wkb)
            geometry.transform(matrix)
            stored[index] = shapes.wkb(geometry)
            mended.update(placed[2].split())
        elif abs(y) > 90 or abs(x) > 360 or (24 < y < 72 and 66 < x < 170):  # the mirror image of the United States
            stored[index] = None
            table.unplaced[index] = _doubt(f"{y:g}, {x:g}")


def _keep_on_earth(table: Table) -> None:
    stored = table.shapes or []
    for index, wkb in enumerate(stored):
        box = shapes.shape(wkb).boundingBox() if wkb and not point_of(wkb) else None
        if box and not _EARTH.contains(box):
            stored[index] = None
            table.unplaced[index] = tr("its coordinates lie outside their coordinate system")


def _doubt(text: str) -> str:
    return tr(
        "the position '{value}' seems to lack its west sign or to be swapped, and the incident's location does "
        "not settle it"
    ).format(value=text)


def _join_angles(table: Table) -> None:
    """Degrees, minutes and seconds in columns of their own."""
    for title, axis in (("Latitude", "lat(itude)?"), ("Longitude", "(lon|long|lng|longitude)")):
        degrees, minutes, seconds = (
            next((name for name in table.columns if re.fullmatch(axis + unit, fold(name))), None)
            for unit in ("(d|deg|degrees?)?", "(m|mins?|minutes?)", "(s|secs?|seconds?)")
        )
        if degrees and minutes:
            parts = [table.columns.pop(name) for name in (degrees, minutes, seconds) if name]
            table.columns[title] = [
                " ".join(as_text(cell) or "?" for cell in cells) if any(map(as_text, cells)) else None
                for cells in zip(*parts)
            ]


def _from_columns(table: Table, near: Position | None, crs: str | None, mended: Counter[str]) -> None:
    _join_angles(table)
    wanted = {
        "lat": _LAT,
        "lon": _LON,
        "east": _EAST,
        "north": _NORTH,
        "both": _BOTH,
        "zone": "zone utmzone",
        "datum": "datum mapdatum horizontaldatum geodeticdatum",
    }
    found = {role: name for role, names in wanted.items() if (name := find_column(table.columns, names))}
    if not ({"lat", "lon"} <= set(found) or {"east", "north"} <= set(found) or "both" in found):
        table.shapes = None
        return
    in_header = "nad27" if any("nad27" in fold(name) for name in (table.title, *found.values())) else ""
    table.shapes = []
    for index in range(len(table.ids)):
        cells = {role: table.columns[name][index] for role, name in found.items()}
        try:
            plain = _as_written(cells) if table.is_worldwide else None
            table.shapes.append(plain or _row_shape(cells, near, crs, in_header, mended))
        except Unplaced as problem:
            table.shapes.append(None)
            table.unplaced[index] = str(problem)
    for name in _used(table, found):
        if "ddm" not in fold(name):
            del table.columns[name]


def _used(table: Table, found: dict[str, str]) -> set[str]:
    """A Location or a Zone beside a latitude is some other fact, and stays."""

    def has(role: str, index: int) -> bool:
        return role in found and bool(as_text(table.columns[found[role]][index]))

    rows = range(len(table.ids))
    roles = {"lat", "lon", "datum"}
    if any(not has("lat", i) and has("north", i) for i in rows) or "lat" not in found:
        roles |= {"east", "north"}
    if not {"lat", "north"} & set(found):
        roles.add("both")
    zones = map(as_text, table.columns[found["zone"]]) if "zone" in found else ()
    if "north" in roles & set(found) and all(re.fullmatch(r"(\d\d? ?[A-Za-z]?)?", zone) for zone in zones):
        roles.add("zone")
    return {name for role, name in found.items() if role in roles}


def _as_written(cells: dict[str, Any]) -> bytes | None:
    lat, lon = (parse_number(cells.get(role)) for role in ("lat", "lon"))
    return point_wkb(lon, lat) if lat and lon and abs(lat) <= 90 and abs(lon) <= 180 else None


def _row_shape(
    cells: dict[str, Any], near: Position | None, crs: str | None, datum: str, mended: Counter[str]
) -> bytes:
    datum = fold(as_text(cells.get("datum"))) or datum
    if datum not in _DATUMS:
        raise Unplaced(tr("its datum '{value}' is not WGS84, NAD83 or NAD27").format(value=cells["datum"]))
    given = QgsCoordinateReferenceSystem(crs or f"EPSG:{_DATUMS[datum]}")
    y, x = (
        (cells.get("lat"), cells.get("lon")) if as_text(cells.get("lat")) else (cells.get("north"), cells.get("east"))
    )
    text = f"{as_text(y)}, {as_text(x)}" if as_text(y) or as_text(x) else as_text(cells.get("both"))
    if not text:
        raise Unplaced(tr("it has no coordinates"))
    if re.match(r"[A-Za-z ]+\(", text) and not (drawn := QgsGeometry.fromWkt(text)).isEmpty():
        holder = Table("", "WKT", "", [0], {}, [shapes.wkb(drawn)], given.authid())
        clean(holder)
        mended.update(trimmed=bool(holder.notes))
        holder.notes.clear()
        locate(holder, near, crs)
        if not (holder.shapes and holder.shapes[0]):
            raise Unplaced(holder.unplaced[0])
        mended.update(sign=bool(holder.notes))
        return holder.shapes[0]
    lat, lon = parse_angle(y) if as_text(y) else None, parse_angle(x) if as_text(x) else None
    north, east = (parse_number(re.sub(r"(?i)\s*m?\s*[EN]?$", "", as_text(value))) for value in (y, x))
    if re.fullmatch(r"(?i)\d{6}(\.\d+)? ?E", as_text(x)):  # an easting, though it could be packed degrees
        lon = None
    pair: tuple[Angle, Angle] | Utm | None = (lat, lon) if lat and lon else None
    if pair is None and given.isGeographic() and (packed := coordinates.packed_pair(as_text(y), as_text(x))):
        pair = packed
    if pair is None and north is not None and east is not None and max(abs(north), abs(east)) > 1000:
        zone = re.match(r"\d+", as_text(cells.get("zone")))
        if not zone and not given.isGeographic():
            return point_wkb(*_to_wgs84(given, east, north))
        pair = Utm(int(zone[0]) if zone else 0, *sorted((east, north)))
    return point_wkb(
        *resolve(pair or (None if as_text(y) else coordinates.parse_pair(text)), text, near, given, mended)
    )


def resolve(
    pair: tuple[Angle, Angle] | Utm | None,
    text: str,
    near: Position | None,
    datum: QgsCoordinateReferenceSystem,
    mended: Counter[str],
) -> Position:
    if pair is None:
        raise Unplaced(tr("'{value}' cannot be read as coordinates").format(value=text))
    if isinstance(pair, Utm):
        own = coordinates.utm_zone(near[0]) if near else 0
        for zone in [pair.zone] if pair.zone else [own, own - 1, own + 1] if near else []:
            crs = QgsCoordinateReferenceSystem(
                f"EPSG:{26700 + zone if datum.authid() == 'EPSG:4267' else coordinates.utm_epsg(zone)}"
            )
            if 1 <= zone <= 60 and (pair.zone or (near and _lands_near(crs, pair.easting, pair.northing, near))):
                mended.update(zone=not pair.zone, coarse=pair.square >= 100)
                return _to_wgs84(crs, pair.easting, pair.northing)
        raise Unplaced(
            tr("'{value}' has no UTM zone, and the incident's location does not settle it").format(value=text)
        )
    if pair[0].degrees == pair[1].degrees == 0:
        raise Unplaced(tr("its position is empty, or 0, 0"))
    placed = coordinates.place(pair[0], pair[1], near)
    if placed is None:
        raise Unplaced(_doubt(text))
    mended.update(placed[2].split())
    return placed[:2] if datum.authid() == "EPSG:4326" or not datum.isGeographic() else _to_wgs84(datum, *placed[:2])


def typed_position(text: str, near: Position | None) -> tuple[Position, list[str]]:
    """A position as it came over the radio, and what had to be assumed."""
    mended: Counter[str] = Counter()
    try:
        return resolve(coordinates.parse_pair(text), text, near, shapes.wgs84(), mended), _mended_notes(mended)
    except Unplaced as problem:
        raise FirelineError(
            tr("Cannot place the point: {cause}.").format(cause=problem),
            tr("Type it as 36 23.389 N 121 52.327 W, as 36.3898, -121.8721 or as 10S 601150 4027780."),
        ) from problem

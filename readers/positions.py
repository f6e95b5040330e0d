"""Getting a table's shapes into WGS 84, without ever misplacing one silently."""

from __future__ import annotations

import re
from collections import Counter

from qgis.core import QgsCoordinateReferenceSystem, QgsCsException, QgsGeometry, QgsRectangle
from qgis.PyQt.QtGui import QTransform

from ..common.errors import FirelineError
from ..common.text import as_text, fold, tr
from ..standards import coordinates
from ..standards.coordinates import Angle, Utm, parse_angle, parse_number
from ..toolkit import shapes
from ..toolkit.geopackage import point_of, point_wkb
from ..toolkit.shapes import Position
from . import coordinate_columns, placing
from .cleaning import clean
from .coordinate_columns import Role
from .placing import Repair, Unplaced
from .table import Table, unreadable

# The EPSG code of each datum, as a cell may name it.
_DATUMS = {"nad27": 4267, "nad27conus": 4267, "nad1927": 4267, "nad83": 4269, "wgs84": 4326, "wgs1984": 4326, "": 4326}
_WGS84_CODES = ("EPSG:4326", "OGC:CRS84", "EPSG:4979")
_EARTH = QgsRectangle(-360, -90, 360, 90)
_SAMPLED_SHAPES = 200
_ZONE_DEGREES = 6  # the width of a UTM zone
_LEAST_PROJECTED = 1000  # a larger coordinate is in metres or feet
_WKT_START = re.compile(r"[A-Za-z ]+\(")  # POINT Z (
_UNIT_AND_AXIS = re.compile(r"(?i)\s*m?\s*[EN]?$")  # the " mE" of "601150 mE"
_MARKED_EASTING = re.compile(r"(?i)\d{6}(\.\d+)? ?E")  # 601150E


def locate(table: Table, near: Position | None, crs: str | None = None, own_crs: str | None = None) -> None:
    """Leaves `table.shapes` in WGS 84, making them from its columns if it is a list.

    `near` is the incident's location, and `own_crs` the incident's coordinate system. `crs` is the user's, and stands
    in where the file names none.
    """
    repairs: Counter[Repair] = Counter()
    if table.shapes is None or (not any(table.shapes) and table.format in ("CSV", "XLSX")):
        _make_shapes_from_columns(table, near, crs, repairs)
    elif any(table.shapes):
        _reproject(table, _source_crs(table, near, crs, own_crs))
        if not table.is_worldwide:
            _repair_degrees(table, near, repairs)
        _drop_shapes_off_the_earth(table)
    table.notes += placing.repair_notes(repairs)
    table.crs = "EPSG:4326"


def typed_position(text: str, near: Position | None) -> tuple[Position, list[str]]:
    """Reads a position as it came over the radio. Returns it with notes on what had to be assumed."""
    repairs: Counter[Repair] = Counter()
    try:
        position = placing.place_pair(coordinates.parse_pair(text), text, near, shapes.wgs84(), repairs)
    except Unplaced as problem:
        raise FirelineError(
            tr("Cannot place the point: {cause}.").format(cause=problem),
            tr("Type it as 36 23.389 N 121 52.327 W, as 36.3898, -121.8721 or as 10S 601150 4027780."),
        ) from problem
    return position, placing.repair_notes(repairs)


def _source_crs(
    table: Table, near: Position | None, given_crs: str | None, incident_crs: str | None
) -> QgsCoordinateReferenceSystem:
    """Decides what system the shapes are in: the file's, the user's, or a guess that is noted in the table."""
    stated = QgsCoordinateReferenceSystem(table.crs or "")
    x, y = _typical_position(table)
    in_degrees = abs(x) <= 360 and abs(y) <= 360
    # GeoJSON claims WGS 84 even when it holds metres.
    if stated.isValid() and (in_degrees or not stated.isGeographic()):
        if given_crs and table.format == "GeoJSON" and table.crs == "EPSG:4326":
            return QgsCoordinateReferenceSystem(given_crs)
        return stated
    if given_crs:
        return QgsCoordinateReferenceSystem(given_crs)
    guess = shapes.wgs84() if in_degrees else _guess_projection(x, y, near, incident_crs)
    if guess is None:
        cause = tr("it names no coordinate system, and none can be told from the incident's location")
        raise unreadable(table.label, cause, tr("Ask the sender for the .prj file, or give the coordinate system."))
    note = tr("It names no coordinate system and was read as {crs}. If it is NAD27, give that and import it again.")
    table.notes.append(note.format(crs=f"{guess.authid()} {guess.description()}"))
    return guess


def _typical_position(table: Table) -> Position:
    """Returns the median position of the first shapes, which a few stray ones cannot move."""
    first_shapes = (table.shapes or [])[:_SAMPLED_SHAPES]
    sample = sorted(position for position in map(shapes.position, first_shapes) if position)
    return sample[len(sample) // 2] if sample else (0.0, 0.0)


def _guess_projection(
    x: float, y: float, near: Position | None, incident_crs: str | None
) -> QgsCoordinateReferenceSystem | None:
    """Returns the first of the usual systems in which the coordinates lie near the incident."""
    if not near:
        return None
    lon, lat = near
    candidates = []
    if incident_crs:
        candidates.append(QgsCoordinateReferenceSystem(incident_crs))
    candidates += [shapes.utm_at((lon + step, lat)) for step in (0, -_ZONE_DEGREES, _ZONE_DEGREES)]
    candidates.append(shapes.web_mercator())
    return next((crs for crs in candidates if placing.lands_near(crs, x, y, near)), None)


def _reproject(table: Table, crs: QgsCoordinateReferenceSystem) -> None:
    if crs.authid() in _WGS84_CODES or table.shapes is None:
        return
    to_wgs84 = shapes.transform(crs, shapes.wgs84())
    for index, wkb in enumerate(table.shapes):
        try:
            table.shapes[index] = shapes.wkb(shapes.moved(shapes.shape(wkb), to_wgs84)) if wkb else None
        except QgsCsException:
            table.shapes[index] = None
            table.unplaced[index] = tr("its coordinates lie outside their coordinate system")


def _repair_degrees(table: Table, near: Position | None, repairs: Counter[Repair]) -> None:
    """Corrects shapes that lack their west sign or have their axes swapped, and drops those that stay in doubt."""
    wkbs = table.shapes or []
    for index, wkb in enumerate(wkbs):
        position = point_of(wkb) or shapes.position(wkb)
        if position is None:
            continue
        x, y = position
        if -360 < x <= 0 and abs(y) <= 90:
            continue  # it is in the west, as expected
        needed = _needed_repairs(x, y, near)
        mirrors_the_united_states = 24 < y < 72 and 66 < x < 170
        if needed:
            wkbs[index] = _repaired_shape(wkb, needed)
            repairs.update(needed)
        elif abs(y) > 90 or abs(x) > 360 or mirrors_the_united_states:
            wkbs[index] = None
            table.unplaced[index] = placing.doubt_about(f"{y:g}, {x:g}")


def _needed_repairs(x: float, y: float, near: Position | None) -> list[Repair]:
    """Returns what would bring a position to the incident, if anything would."""
    if abs(x) > 180:
        return []
    lat = Angle(y, axis="", signed=y < 0, step=0)
    lon = Angle(x, axis="", signed=x < 0, step=0)
    placed = coordinates.resolve_position(lat, lon, near)
    if placed is None:
        return []
    _x, _y, corrected = placed
    return placing.repairs_named(corrected)


def _repaired_shape(wkb: bytes | None, needed: list[Repair]) -> bytes:
    sign = -1 if Repair.SIGN in needed else 1
    swap = QTransform(0, 1, sign, 0, 0, 0)  # x, y becomes sign * y, x
    mirror = QTransform(sign, 0, 0, 1, 0, 0)  # x, y becomes sign * x, y
    geometry = shapes.shape(wkb)
    geometry.transform(swap if Repair.SWAPPED in needed else mirror)
    return shapes.wkb(geometry)


def _drop_shapes_off_the_earth(table: Table) -> None:
    wkbs = table.shapes or []
    for index, wkb in enumerate(wkbs):
        if not wkb or point_of(wkb):
            continue
        box = shapes.shape(wkb).boundingBox()
        if box and not _EARTH.contains(box):
            wkbs[index] = None
            table.unplaced[index] = tr("its coordinates lie outside their coordinate system")


def _make_shapes_from_columns(table: Table, near: Position | None, crs: str | None, repairs: Counter[Repair]) -> None:
    coordinate_columns.join_angles(table)
    columns = coordinate_columns.find(table)
    if not columns:
        table.shapes = None
        return
    headers = (table.title, *columns.values())
    header_datum = "nad27" if any("nad27" in fold(header) for header in headers) else ""
    table.shapes = []
    for index in range(len(table.ids)):
        cells = {role: table.columns[name][index] for role, name in columns.items()}
        try:
            point = _point_as_written(cells) if table.is_worldwide else None
            table.shapes.append(point or _row_shape(cells, near, crs, header_datum, repairs))
        except Unplaced as problem:
            table.shapes.append(None)
            table.unplaced[index] = str(problem)
    coordinate_columns.drop_used(table, columns)


def _point_as_written(cells: dict[Role, object]) -> bytes | None:
    lat, lon = parse_number(cells.get("lat")), parse_number(cells.get("lon"))
    if lat and lon and abs(lat) <= 90 and abs(lon) <= 180:
        return point_wkb(lon, lat)
    return None


def _row_shape(
    cells: dict[Role, object], near: Position | None, crs: str | None, header_datum: str, repairs: Counter[Repair]
) -> bytes:
    """Returns the shape that one row's cells describe, or raises Unplaced."""
    datum = fold(as_text(cells.get("datum"))) or header_datum
    if datum not in _DATUMS:
        raise Unplaced(tr("its datum '{value}' is not WGS84, NAD83 or NAD27").format(value=cells["datum"]))
    row_crs = QgsCoordinateReferenceSystem(crs or f"EPSG:{_DATUMS[datum]}")
    if as_text(cells.get("lat")):
        x, y = cells.get("lon"), cells.get("lat")
    else:
        x, y = cells.get("east"), cells.get("north")
    text = f"{as_text(y)}, {as_text(x)}" if as_text(y) or as_text(x) else as_text(cells.get("both"))
    if not text:
        raise Unplaced(tr("it has no coordinates"))

    if _WKT_START.match(text):
        geometry = QgsGeometry.fromWkt(text)
        if not geometry.isEmpty():
            return _located_wkt(geometry, row_crs, near, crs, repairs)

    pair: tuple[Angle, Angle] | Utm | None = _as_angles(x, y, row_crs)
    projected = _as_projected(x, y)
    if pair is None and projected:
        zone = re.match(r"\d+", as_text(cells.get("zone")))
        if not zone and not row_crs.isGeographic():
            return point_wkb(*placing.to_wgs84(row_crs, *projected))
        easting, northing = sorted(projected)  # the northing is the larger, whichever column holds it
        pair = Utm(int(zone[0]) if zone else 0, easting, northing)
    if pair is None and not as_text(y):
        pair = coordinates.parse_pair(text)
    return point_wkb(*placing.place_pair(pair, text, near, row_crs, repairs))


def _as_angles(x: object, y: object, crs: QgsCoordinateReferenceSystem) -> tuple[Angle, Angle] | None:
    """Reads two cells as a latitude and a longitude, if they can be."""
    lat = parse_angle(y) if as_text(y) else None
    lon = parse_angle(x) if as_text(x) else None
    is_easting = _MARKED_EASTING.fullmatch(as_text(x))  # though it could be packed degrees
    if lat and lon and not is_easting:
        return lat, lon
    if crs.isGeographic():
        return coordinates.packed_pair(as_text(y), as_text(x))
    return None


def _as_projected(x: object, y: object) -> Position | None:
    """Reads two cells as an easting and a northing, if they are numbers too large for degrees."""
    east = parse_number(_UNIT_AND_AXIS.sub("", as_text(x)))
    north = parse_number(_UNIT_AND_AXIS.sub("", as_text(y)))
    if north is not None and east is not None and max(abs(north), abs(east)) > _LEAST_PROJECTED:
        return east, north
    return None


def _located_wkt(
    geometry: QgsGeometry,
    row_crs: QgsCoordinateReferenceSystem,
    near: Position | None,
    given_crs: str | None,
    repairs: Counter[Repair],
) -> bytes:
    """Cleans and locates a shape that a cell holds, as a table of one row, so that it is treated like any other."""
    table = Table(
        name="", file="WKT", format="", ids=[0], columns={}, shapes=[shapes.wkb(geometry)], crs=row_crs.authid()
    )
    clean(table)
    if table.notes:
        repairs[Repair.TRIMMED] += 1
    table.notes.clear()
    locate(table, near, given_crs)
    wkb = table.shapes[0] if table.shapes else None
    if not wkb:
        raise Unplaced(table.unplaced[0])
    if table.notes:
        repairs[Repair.SIGN] += 1
    return wkb

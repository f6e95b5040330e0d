"""Shapes in WGS 84: reading, repairing, measuring and projecting them."""

from __future__ import annotations

import hashlib
import re
import threading
from collections.abc import Iterable
from itertools import product

from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDistanceArea,
    QgsEllipse,
    QgsGeometry,
    QgsGeometryEngine,
    QgsPoint,
    QgsPointXY,
    QgsRectangle,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ..standards.coordinates import ACRE, kilometres, utm_epsg, utm_zone
from ..standards.naming.parts import STATES, Naming
from .geopackage import point_of
from .recent import RecentValues

Position = tuple[float, float]
KINDS = {
    QgsWkbTypes.GeometryType.PointGeometry: "point",
    QgsWkbTypes.GeometryType.LineGeometry: "line",
    QgsWkbTypes.GeometryType.PolygonGeometry: "polygon",
}
_SLIVER = 1.5e-5  # degrees; about a metre and a half
_LARGE_BYTES = 16_000
_MANY_VERTICES = 1000
_GRID_STEPS = 24
_STATE_AND_ZONE = re.compile(
    r"/ ([A-Z][a-z]+(?: (?:Dakota|Carolina|Virginia|Mexico|York|Jersey|Hampshire|Island))?)\D*(\d*)"
)
# Checking a large shape takes a while, and so does measuring it on the ellipsoid. A run does both several times.
_is_valid: RecentValues[bool] = RecentValues(most=2000)
_acres: RecentValues[float] = RecentValues(most=2000)
_per_thread = threading.local()


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def utm_at(position: Position) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem(f"EPSG:{utm_epsg(utm_zone(position[0]), position[1] < 0)}")


def transform(source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform:
    return QgsCoordinateTransform(source, target, QgsCoordinateTransformContext())


def shape(wkb: bytes | None) -> QgsGeometry:
    """Builds the geometry of a stored shape. That of no shape is empty."""
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry


def wkb(geometry: QgsGeometry) -> bytes:
    return bytes(geometry.asWkb())


def kind(geometry: QgsGeometry) -> str:
    """Returns `point`, `line` or `polygon`, or nothing for any other shape."""
    return KINDS.get(geometry.type(), "")


def kind_of_stored(stored: bytes | None) -> str:
    """Reads the kind from the WKB's header, and builds the shape only for a collection."""
    if not stored:
        return ""
    code = int.from_bytes(stored[1:5], "little" if stored[0] else "big")
    if 1 <= code <= 6:
        return ("point", "line", "polygon")[(code - 1) % 3]
    return next(iter(parts_by_kind(shape(stored))), "")


def moved(geometry: QgsGeometry, by: QgsCoordinateTransform) -> QgsGeometry:
    copy = QgsGeometry(geometry)
    copy.transform(by)
    return copy


class Plane:
    """Takes shapes from WGS 84 to a projected coordinate system, and back."""

    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        self.crs = crs
        self._there = transform(wgs84(), crs)
        self._back = transform(crs, wgs84())

    def of(self, geometry: QgsGeometry) -> QgsGeometry:
        """Returns the WGS 84 shape in this plane."""
        return moved(geometry, self._there)

    def point(self, position: Position) -> QgsPointXY:
        return self._there.transform(QgsPointXY(*position))

    def back(self, geometry: QgsGeometry) -> QgsGeometry:
        return unwrapped(moved(geometry, self._back))


def unwrapped(geometry: QgsGeometry, near: float = -180.0) -> QgsGeometry:
    """Runs longitudes on past 180 where a shape crosses it, so that it stays in one piece."""
    box = geometry.boundingBox()
    if geometry.isEmpty() or box.width() <= 180:
        return geometry
    copy = ogr.CreateGeometryFromWkb(wkb(geometry))
    pending = [copy]
    while pending:
        part = pending.pop()
        if part.GetGeometryCount():
            pending.extend(part.GetGeometryRef(index) for index in range(part.GetGeometryCount()))
            continue
        for index, (x, y, *_) in enumerate(part.GetPoints() or ()):
            part.SetPoint_2D(index, x + 360 * round((near - x) / 360), y)
    return shape(bytes(copy.ExportToIsoWkb()))


def parts_by_kind(geometry: QgsGeometry) -> dict[str, list[QgsGeometry]]:
    """Returns the single, flat, straight-sided parts of anything, collections included."""
    parts: dict[str, list[QgsGeometry]] = {}
    pending = [geometry]
    while pending:
        part = pending.pop()
        if part.isEmpty():
            continue
        if part.isMultipart():
            pending.extend(reversed(part.asGeometryCollection()))
            continue
        part = QgsGeometry(part)
        part.convertToStraightSegment()
        part.get().dropZValue()
        part.get().dropMValue()
        parts.setdefault(kind(part), []).append(part)
    return parts


def part_count(geometry: QgsGeometry) -> int:
    return 0 if geometry.isEmpty() else geometry.constGet().partCount()


def gathered(parts: list[QgsGeometry]) -> QgsGeometry:
    """Returns the parts as one multi-part shape, even if there is only one."""
    whole = QgsGeometry.collectGeometry(parts)
    whole.convertToMultiType()
    return whole


def polygons_of(geometry: QgsGeometry) -> QgsGeometry:
    return gathered(parts_by_kind(geometry).get("polygon", []))


def boundary(geometry: QgsGeometry) -> QgsGeometry:
    """Returns the outline. constGet() on a shape that nothing holds would crash QGIS; here the parameter holds it."""
    return QgsGeometry() if geometry.isEmpty() else QgsGeometry(geometry.constGet().boundary())


def union(geometries: Iterable[QgsGeometry]) -> QgsGeometry:
    listed = [geometry for geometry in geometries if not geometry.isEmpty()]
    return listed[0] if len(listed) == 1 else QgsGeometry.unaryUnion(listed)


def repaired(geometry: QgsGeometry) -> QgsGeometry:
    """Returns a valid shape of the same kind. Each part is mended alone, so that overlaps do not cancel out."""
    if geometry.isEmpty() or geometry.isGeosValid():
        return geometry
    wanted = kind(geometry)
    mended = [parts_by_kind(part.makeValid()).get(wanted, []) for part in parts_by_kind(geometry).get(wanted, [])]
    pieces = [gathered(parts) for parts in mended if parts]
    if wanted == "polygon":
        return polygons_of(union(pieces))
    return gathered([part for parts in mended for part in parts])


def usable(stored: bytes | None) -> QgsGeometry:
    """Returns a stored shape, fit to measure even if someone has drawn it badly."""
    whole = unwrapped(shape(stored))
    if not stored or len(stored) <= _LARGE_BYTES:
        return repaired(whole)
    digest = hashlib.sha256(stored).digest()
    if _is_valid.get(digest):
        return whole
    mended = repaired(whole)
    if mended is whole:
        _is_valid.put(digest, True)
    return mended


def prepared(geometry: QgsGeometry) -> QgsGeometryEngine:
    """Returns an engine for many tests against one shape. The caller keeps `geometry` alive."""
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    return engine


def _ruler() -> QgsDistanceArea:
    if not hasattr(_per_thread, "ruler"):
        _per_thread.ruler = QgsDistanceArea()
        _per_thread.ruler.setSourceCrs(wgs84(), QgsCoordinateTransformContext())
        _per_thread.ruler.setEllipsoid("EPSG:7030")
    return _per_thread.ruler


def acres(geometry: QgsGeometry) -> float:
    """Measures an area on the ellipsoid."""
    if geometry.isEmpty():
        return 0.0
    if geometry.constGet().nCoordinates() <= _MANY_VERTICES:
        return _measure_acres(geometry)
    digest = hashlib.sha256(geometry.asWkb().data()).digest()
    area = _acres.get(digest)
    if area is None:
        area = _measure_acres(geometry)
        _acres.put(digest, area)
    return area


def _measure_acres(geometry: QgsGeometry) -> float:
    return abs(_ruler().measureArea(geometry)) / ACRE


def metres(geometry: QgsGeometry) -> float:
    return 0.0 if geometry.isEmpty() else _ruler().measureLength(geometry)


def position(stored: bytes | None) -> Position | None:
    """Returns a place on the shape."""
    point = point_of(stored)
    if point or not stored:
        return point
    geometry = shape(stored)
    if geometry.isEmpty():
        return None
    vertex = geometry.vertexAt(geometry.constGet().nCoordinates() // 2)
    return vertex.x(), vertex.y()


def bounds(geometries: Iterable[QgsGeometry]) -> QgsRectangle | None:
    boxes = [geometry.boundingBox() for geometry in geometries if not geometry.isEmpty()]
    if not boxes:
        return None
    return QgsRectangle(
        min(box.xMinimum() for box in boxes),
        min(box.yMinimum() for box in boxes),
        max(box.xMaximum() for box in boxes),
        max(box.yMaximum() for box in boxes),
    )


def same(one: bytes | None, other: bytes | None) -> bool:
    """Tells whether two shapes are equal but for the rounding and ring order that another format brings."""
    if one == other or not one or not other:
        return one == other
    a = shape(one)
    b = shape(other)
    if a.isEmpty() or b.isEmpty() or a.constGet().nCoordinates() != b.constGet().nCoordinates():
        return False
    return abs(a.length() - b.length()) < 1e-6 and a.centroid().distance(b.centroid()) < 2e-7


def crs_code(naming: Naming, crs: QgsCoordinateReferenceSystem) -> str:
    """Returns the coordinate system and datum as file names write them."""
    if crs.description().startswith("NAD83"):
        datum = "NAD83"
    else:
        datum = {"EPSG:4269": "NAD83", "EPSG:4267": "NAD27"}.get(crs.geographicCrsAuthId(), "WGS84")
    utm = re.search(r"\+proj=utm.*\+zone=(\d+)", crs.toProj())
    if utm:
        return naming.crs(datum, int(utm[1]))
    if crs.isGeographic() or not crs.isValid():
        return naming.crs(datum, None)
    return _state_plane_code(crs.description()) + naming.datum_codes[datum]


def _state_plane_code(description: str) -> str:
    """Reads the state and zone from a name such as `NAD83 / California zone 4`. Any other projection is `prj`."""
    named = _STATE_AND_ZONE.search(description)
    if named and "Albers" not in description and STATES.get(named[1]):
        return f"{STATES[named[1]]}sp{named[2]}"
    return "prj"


def share_inside(one: QgsGeometry, other: QgsGeometry) -> float:
    """Returns how much of one area lies in another, from 0 to 1."""
    if not one.area() or not one.boundingBoxIntersects(other):
        return 0.0
    return one.intersection(other).area() / one.area()


def mostly_inside(one: QgsGeometry, other: QgsGeometry) -> bool:
    """Tells whether half of one area, or more, lies in another."""
    if one.area() > 2 * other.area():
        return False
    if one.area() and one.constGet().nCoordinates() > 2 * _MANY_VERTICES:
        estimate = _share_inside_by_grid(one, other)  # which is far quicker, and decides the clear cases
        if estimate is not None and not 0.25 < estimate < 0.75:
            return estimate > 0.5
    return share_inside(one, other) >= 0.5


def _share_inside_by_grid(one: QgsGeometry, other: QgsGeometry) -> float | None:
    """Estimates it from a grid of points. Returns None if too few of them fall in the first area."""
    box = one.boundingBox()
    in_one = prepared(one)
    in_other = prepared(other)
    steps = [(step + 0.5) / _GRID_STEPS for step in range(_GRID_STEPS)]
    samples = []
    for across, up in product(steps, repeat=2):
        point = QgsPoint(box.xMinimum() + across * box.width(), box.yMinimum() + up * box.height())
        if in_one.intersects(point):
            samples.append(in_other.intersects(point))
    return samples.count(True) / len(samples) if len(samples) > 80 else None


def coincide(one: QgsGeometry, other: QgsGeometry) -> bool:
    """Tells whether two areas differ only by slivers of a few metres, as one shape does in two formats."""
    if not one.boundingBox().buffered(1e-4).contains(other.boundingBox()):
        return False
    if abs(one.area() - other.area()) > one.length() * _SLIVER:
        return False
    return one.symDifference(other).buffer(-_SLIVER, 1).isEmpty()


def kilometres_between(one: QgsGeometry, other: QgsGeometry) -> float:
    """Measures between the boxes round two shapes, which is quick and near enough to tell two fires apart."""
    a = one.boundingBox()
    b = other.boundingBox()
    apart = abs((a.center().x() - b.center().x() + 180) % 360 - 180)
    across = max(0.0, apart - (a.width() + b.width()) / 2)
    up = max(0.0, abs(a.center().y() - b.center().y()) - (a.height() + b.height()) / 2)
    return kilometres(across, a.center().y() + up / 2, (0.0, a.center().y() - up / 2))


def ellipse(centre: Position, major: float, minor: float, bearing: float) -> QgsGeometry:
    """Returns an ellipse whose half axes are in metres, with the major one along `bearing`."""
    plane = Plane(utm_at(centre))
    outline = QgsEllipse(QgsPoint(plane.point(centre)), major, minor, bearing).toPolygon(72)
    return plane.back(QgsGeometry(outline))


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)


def web_mercator() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:3857")

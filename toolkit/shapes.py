"""Shapes in WGS 84: reading, repairing, measuring and projecting them."""

from __future__ import annotations

import hashlib
import re
import threading
from collections.abc import Iterable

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

Position = tuple[float, float]
KINDS = {
    QgsWkbTypes.GeometryType.PointGeometry: "point",
    QgsWkbTypes.GeometryType.LineGeometry: "line",
    QgsWkbTypes.GeometryType.PolygonGeometry: "polygon",
}
_SLIVER = 1.5e-5  # degrees; about a metre and a half
_LARGE = 16_000  # bytes
_sound: set[bytes] = set()  # the digests of large shapes that were found valid, which takes a while
_per_thread = threading.local()


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def utm_at(position: Position) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem(f"EPSG:{utm_epsg(utm_zone(position[0]), position[1] < 0)}")


def transform(source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform:
    return QgsCoordinateTransform(source, target, QgsCoordinateTransformContext())


def shape(wkb: bytes | None) -> QgsGeometry:
    made = QgsGeometry()
    if wkb:
        made.fromWkb(wkb)
    return made


def wkb(geometry: QgsGeometry) -> bytes:
    return bytes(geometry.asWkb())


def kind(geometry: QgsGeometry) -> str:
    return KINDS.get(geometry.type(), "")


def kind_of_stored(stored: bytes | None) -> str:
    """Without building the shape, for all but collections."""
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
    """A projected CRS, and the way there and back."""

    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        self.crs = crs
        self._there, self._back = transform(wgs84(), crs), transform(crs, wgs84())

    def of(self, geometry: QgsGeometry) -> QgsGeometry:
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
        pending.extend(part.GetGeometryRef(i) for i in range(part.GetGeometryCount()))
        for i, (x, y, *_) in enumerate((part.GetPoints() or ()) if not part.GetGeometryCount() else ()):
            part.SetPoint_2D(i, x + 360 * round((near - x) / 360), y)
    return shape(bytes(copy.ExportToIsoWkb()))


def parts_by_kind(geometry: QgsGeometry) -> dict[str, list[QgsGeometry]]:
    """The single, flat, straight-sided parts of anything, collections included."""
    found: dict[str, list[QgsGeometry]] = {}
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
        found.setdefault(kind(part), []).append(part)
    return found


def part_count(geometry: QgsGeometry) -> int:
    return 0 if geometry.isEmpty() else geometry.constGet().partCount()


def gathered(parts: list[QgsGeometry]) -> QgsGeometry:
    made = QgsGeometry.collectGeometry(parts)
    made.convertToMultiType()
    return made


def polygons_of(geometry: QgsGeometry) -> QgsGeometry:
    return gathered(parts_by_kind(geometry).get("polygon", []))


def boundary(geometry: QgsGeometry) -> QgsGeometry:
    """constGet() on a shape that nothing holds would crash QGIS; here the parameter holds it."""
    return QgsGeometry() if geometry.isEmpty() else QgsGeometry(geometry.constGet().boundary())


def union(geometries: Iterable[QgsGeometry]) -> QgsGeometry:
    listed = [geometry for geometry in geometries if not geometry.isEmpty()]
    return listed[0] if len(listed) == 1 else QgsGeometry.unaryUnion(listed)


def repaired(geometry: QgsGeometry) -> QgsGeometry:
    """A valid shape of the same kind. Each part is mended alone, so that overlapping parts do not cancel out."""
    if geometry.isEmpty() or geometry.isGeosValid():
        return geometry
    wanted = kind(geometry)
    mended = [parts_by_kind(part.makeValid()).get(wanted, []) for part in parts_by_kind(geometry).get(wanted, [])]
    pieces = [gathered(parts) for parts in mended if parts]
    if wanted == "polygon":
        return polygons_of(union(pieces))
    return gathered([part for parts in mended for part in parts])


def usable(stored: bytes | None) -> QgsGeometry:
    """A stored shape, fit to measure even if someone has drawn it badly."""
    whole = unwrapped(shape(stored))
    key = hashlib.sha256(stored).digest() if stored and len(stored) > _LARGE else None
    if key in _sound:
        return whole
    mended = repaired(whole)
    if key and mended is whole:
        _sound.add(key)
    return mended


def prepared(geometry: QgsGeometry) -> QgsGeometryEngine:
    """For many tests against one shape. The caller keeps `geometry` alive."""
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    return engine


_measured: dict[bytes | None, float] = {}


def _ruler() -> QgsDistanceArea:
    if not hasattr(_per_thread, "ruler"):
        _per_thread.ruler = QgsDistanceArea()
        _per_thread.ruler.setSourceCrs(wgs84(), QgsCoordinateTransformContext())
        _per_thread.ruler.setEllipsoid("EPSG:7030")
    return _per_thread.ruler


def acres(geometry: QgsGeometry) -> float:
    """A run measures each perimeter several times, and on the ellipsoid that is slow."""
    if geometry.isEmpty():
        return 0.0
    key = hashlib.sha256(geometry.asWkb().data()).digest() if geometry.constGet().nCoordinates() > 1000 else None
    found = _measured.get(key) or abs(_ruler().measureArea(geometry)) / ACRE
    if key:
        _measured[key] = found
    return found


def metres(geometry: QgsGeometry) -> float:
    return 0.0 if geometry.isEmpty() else _ruler().measureLength(geometry)


def position(stored: bytes | None) -> Position | None:
    """A place on the shape."""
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
    """Equal but for the rounding and ring order that a trip through another format brings."""
    if one == other or not one or not other:
        return one == other
    a, b = shape(one), shape(other)
    if a.isEmpty() or b.isEmpty() or a.constGet().nCoordinates() != b.constGet().nCoordinates():
        return False
    return abs(a.length() - b.length()) < 1e-6 and a.centroid().distance(b.centroid()) < 2e-7


def crs_code(naming: Naming, crs: QgsCoordinateReferenceSystem) -> str:
    """The coordinate system and datum as file names write them."""
    datum = {"EPSG:4269": "NAD83", "EPSG:4267": "NAD27"}.get(crs.geographicCrsAuthId(), "WGS84")
    datum = "NAD83" if crs.description().startswith("NAD83") else datum
    zone = re.search(r"\+proj=utm.*\+zone=(\d+)", crs.toProj())
    if zone or crs.isGeographic() or not crs.isValid():
        return naming.crs(datum, int(zone[1]) if zone else None)
    plane = re.search(
        r"/ ([A-Z][a-z]+(?: (?:Dakota|Carolina|Virginia|Mexico|York|Jersey|Hampshire|Island))?)\D*(\d*)",
        crs.description(),
    )
    state = STATES.get(plane[1]) if plane and "Albers" not in crs.description() else None
    return (f"{state}sp{plane[2]}" if plane and state else "prj") + naming.datum_codes[datum]


def share_inside(one: QgsGeometry, other: QgsGeometry) -> float:
    """How much of one area lies in another, from 0 to 1."""
    if not one.area() or not one.boundingBoxIntersects(other):
        return 0.0
    return one.intersection(other).area() / one.area()


def mostly_inside(one: QgsGeometry, other: QgsGeometry) -> bool:
    """Whether half of one area, or more, lies in another. A grid of points settles the clear cases of large shapes."""
    if one.area() > 2 * other.area():
        return False
    if one.area() and one.constGet().nCoordinates() > 2000:
        box, in_one, in_other = one.boundingBox(), prepared(one), prepared(other)
        steps = [(i + 0.5) / 24 for i in range(24)]
        grid = (
            QgsPoint(box.xMinimum() + x * box.width(), box.yMinimum() + y * box.height()) for x in steps for y in steps
        )
        votes = [in_other.intersects(point) for point in grid if in_one.intersects(point)]
        if len(votes) > 80 and not 0.25 < sum(votes) / len(votes) < 0.75:
            return 2 * sum(votes) > len(votes)
    return share_inside(one, other) >= 0.5


def coincide(one: QgsGeometry, other: QgsGeometry) -> bool:
    """Whether two areas differ only by slivers of a few metres, as one shape does in two formats."""
    if not one.boundingBox().buffered(1e-4).contains(other.boundingBox()):
        return False
    if abs(one.area() - other.area()) > one.length() * _SLIVER:
        return False
    return one.symDifference(other).buffer(-_SLIVER, 1).isEmpty()


def kilometres_between(one: QgsGeometry, other: QgsGeometry) -> float:
    """Between the boxes round two shapes, which is quick and near enough to tell one fire from another."""
    a, b = one.boundingBox(), other.boundingBox()
    apart = abs((a.center().x() - b.center().x() + 180) % 360 - 180)
    across = max(0.0, apart - (a.width() + b.width()) / 2)
    up = max(0.0, abs(a.center().y() - b.center().y()) - (a.height() + b.height()) / 2)
    return kilometres(across, a.center().y() + up / 2, (0.0, a.center().y() - up / 2))


def ellipse(centre: Position, major: float, minor: float, bearing: float) -> QgsGeometry:
    """Its half axes are in metres, and the major one points along `bearing`."""
    plane = Plane(utm_at(centre))
    outline = QgsEllipse(QgsPoint(plane.point(centre)), major, minor, bearing).toPolygon(72)
    return plane.back(QgsGeometry(outline))


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)


def web_mercator() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:3857")

"""Makes the shapes of an input fit the incident's layers: split by kind, repaired, or closed into a polygon."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from ...toolkit import shapes

# The gap between a track's ends, as a share of its length.
_WIDE_GAP = 0.1
_WIDEST_GAP = 0.4


class Repaired(NamedTuple):
    """A valid line or polygon."""

    wkb: bytes | None  # None if nothing is left of it
    was_invalid: bool


class Split(NamedTuple):
    """The shapes that one row holds."""

    parts: list[tuple[str, bytes]]  # the kind of shape, and its WKB
    repairs: int


class Track(NamedTuple):
    """A line that might be closed into a polygon."""

    rings: list[list[QgsPointXY]]
    gap_metres: float
    gap_share: float

    @property
    def has_wide_gap(self) -> bool:
        return self.gap_share > _WIDE_GAP

    @property
    def is_loop(self) -> bool:
        return self.gap_share <= _WIDEST_GAP

    def closed(self) -> Repaired:
        return _repaired(QgsGeometry.fromMultiPolygonXY([[ring] for ring in self.rings]))


def split(wkb: bytes) -> Split:
    """Returns each point on its own, all lines as one shape, and all polygons as another."""
    parts: list[tuple[str, bytes]] = []
    repairs = 0
    for geometry, pieces in shapes.parts_by_kind(shapes.unwrapped(shapes.shape(wkb))).items():
        if geometry == "point":
            parts += [(geometry, shapes.wkb(piece)) for piece in pieces]
            continue
        repaired = _repaired(shapes.gathered(pieces))
        if repaired.was_invalid:
            repairs += 1
        if repaired.wkb:
            parts.append((geometry, repaired.wkb))
    return Split(parts, repairs)


def _repaired(drawn: QgsGeometry) -> Repaired:
    valid = shapes.repaired(drawn)
    was_invalid = valid is not drawn
    if valid.isEmpty():
        return Repaired(None, was_invalid)
    if shapes.kind(valid) == "polygon":
        valid = valid.forceRHR()
    return Repaired(shapes.wkb(valid), was_invalid)


def centre(wkb: bytes) -> bytes:
    return shapes.wkb(shapes.shape(wkb).centroid())


def boundary(polygon: bytes) -> bytes:
    drawn = shapes.shape(polygon)
    return shapes.wkb(shapes.gathered([QgsGeometry(drawn.constGet().boundary())]))


def as_track(line: bytes, only_if_closed: bool) -> Track | None:
    """Measures the gap in a line, or returns None if it cannot be a polygon. Open parts are joined end to end."""
    drawn = shapes.shape(line)
    rings = drawn.asMultiPolyline()
    if any(ring[0] != ring[-1] for ring in rings):
        if only_if_closed:
            return None
        rings = [[point for ring in rings for point in ring]]
    if min(map(len, rings)) < 3:
        return None
    gap = shapes.metres(QgsGeometry.fromPolylineXY([rings[0][0], rings[0][-1]]))
    return Track(rings, gap, gap / (shapes.metres(drawn) or 1))

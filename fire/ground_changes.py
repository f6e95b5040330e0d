"""Compares the fire and the line of two shifts. All shapes here are in metres."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsSpatialIndex

from ..toolkit import shapes

SAME_PLACE = 25.0  # how far apart two surveys of one line or point may be
_SHORTEST_CHANGE = 60.0

# Lines by their stored shape, so that one that has not changed at all is recognised at once.
Lines = dict[bytes, QgsGeometry]


def growth(old_fire: QgsGeometry, fire: QgsGeometry) -> list[QgsGeometry]:
    """Returns the newly burned ground, without the slivers between two mappings of one edge."""
    if old_fire.isEmpty() or fire.isEmpty():
        grown = fire
    else:
        grown = shapes.repaired(fire).difference(shapes.repaired(old_fire))
    parts = shapes.parts_by_kind(grown).get("polygon", [])
    # A part with less area than outline is under two metres wide.
    return [part for part in parts if part.area() > part.length() or not part.intersects(old_fire)]


def away_from(lines: Lines, others: Lines) -> list[QgsGeometry]:
    """Returns the stretches of `lines` that none of the `others` runs along."""
    other_lines = list(others.values())
    index = QgsSpatialIndex()
    for number, other in enumerate(other_lines):
        index.addFeature(number, other.boundingBox())
    stretches: list[QgsGeometry] = []
    for geom, line in lines.items():
        if geom in others:
            continue
        near = [other_lines[number] for number in index.intersects(line.boundingBox().buffered(SAME_PLACE))]
        near += [stretch for stretch in stretches if stretch.boundingBoxIntersects(line)]  # two rows may hold one
        stretches += _long_enough(line.difference(_band_along(near)) if near else line)
    return stretches


def lost_line(old_lines: Lines, lines: Lines, old_fire: QgsGeometry, fire: QgsGeometry) -> list[QgsGeometry]:
    """Returns line that is no longer there, and line that the fire has since crossed."""
    lost = away_from(old_lines, lines)
    if old_lines and not fire.isEmpty():
        lost += _burned_over(old_lines, old_fire, fire)
    return _long_enough(shapes.union(lost))


def _burned_over(lines: Lines, old_fire: QgsGeometry, fire: QgsGeometry) -> list[QgsGeometry]:
    interior = _interior(fire)
    old_interior = _interior(old_fire)
    overrun = interior if old_interior.isEmpty() else interior.difference(old_interior)
    if overrun.isEmpty():
        return []
    engine = shapes.prepared(overrun)
    return [line.intersection(overrun) for line in lines.values() if engine.intersects(line.constGet())]


def _interior(fire: QgsGeometry) -> QgsGeometry:
    """Returns the ground so far inside the fire that line on it cannot be holding the edge."""
    return fire.simplify(5).buffer(-SAME_PLACE, 2)


def _band_along(lines: list[QgsGeometry]) -> QgsGeometry:
    return shapes.union(line.simplify(3).buffer(SAME_PLACE, 2) for line in lines if not line.isEmpty())


def _long_enough(shape: QgsGeometry) -> list[QgsGeometry]:
    """Joins the shape's lines end to end, and returns those that are long enough to count as a change."""
    parts = shapes.parts_by_kind(shape).get("line", [])
    if not parts:
        return []
    joined = shapes.parts_by_kind(shapes.gathered(parts).mergeLines()).get("line", [])
    return [line for line in joined if line.length() >= _SHORTEST_CHANGE]

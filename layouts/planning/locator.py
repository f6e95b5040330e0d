"""A small picture of the state, with a mark at the fire. It is drawn from the world map that comes with QGIS."""

from __future__ import annotations

import math
from functools import lru_cache

from ...styles import glyphs
from ...styles.pen import BLACK, RED, WHITE, Pen
from ...toolkit import shapes, world

# In the drawing's own units.
_SIDE = 90  # of the square that the state is fitted into
_TOLERANCE = 0.7
_SMALLEST_ISLAND = 2  # an area
_MARK_RADIUS = 7


@lru_cache(maxsize=8)
def locator(place: shapes.Position, black_and_white: bool) -> str:
    """Returns the picture as SVG, or nothing if QGIS has no world map."""
    state = world.state_at(place)
    if state is None:
        return ""
    longitude, latitude = place
    state = shapes.unwrapped(state, longitude)
    box = state.boundingBox()
    squeeze = math.cos(math.radians(box.center().y()))  # a degree of longitude, against one of latitude
    box.combineExtentWith(longitude, latitude)
    units_a_degree = _SIDE / max(box.width() * squeeze, box.height())

    def in_drawing(x: float, y: float) -> tuple[float, float]:
        right = (x - box.center().x()) * squeeze * units_a_degree
        down = (box.center().y() - y) * units_a_degree
        return round(right, 1), round(down, 1)

    path = ""
    simple = state.simplify(_TOLERANCE / units_a_degree)
    for part in shapes.parts_by_kind(simple).get("polygon", []):
        if part.area() * units_a_degree**2 > _SMALLEST_ISLAND:
            outer_ring = part.asPolygon()[0]
            corners = (in_drawing(point.x(), point.y()) for point in outer_ring)
            path += "M" + "L".join(f"{x} {y}" for x, y in corners) + "Z"

    outline = glyphs.stroke(path, "#505050", 1.8, "#ececec")
    circle = glyphs.circle(_MARK_RADIUS, *in_drawing(longitude, latitude))
    mark = glyphs.stroke(circle, WHITE, 2.5, BLACK if black_and_white else RED)
    return Pen().svg(outline + mark)

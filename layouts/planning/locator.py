"""A small picture of the state, with a mark at the fire. It is drawn from the world map that comes with QGIS."""

from __future__ import annotations

import math
from functools import lru_cache

from ...styles import glyphs
from ...styles.pen import BLACK, RED, WHITE, Pen
from ...toolkit import shapes, world

_HALF = 45  # of the drawing's square


@lru_cache(maxsize=8)
def locator(place: shapes.Position, black_and_white: bool) -> str:
    """As SVG; blank if QGIS has no world map."""
    found = world.state_at(place)
    if found is None:
        return ""
    whole = shapes.unwrapped(found, place[0])
    box, squeeze = whole.boundingBox(), math.cos(math.radians(whole.boundingBox().center().y()))
    box.combineExtentWith(*place)
    size = 2 * _HALF / max(box.width() * squeeze, box.height())

    def at(x: float, y: float) -> tuple[float, float]:
        return round((x - box.center().x()) * squeeze * size, 1), round((box.center().y() - y) * size, 1)

    parts = shapes.parts_by_kind(whole.simplify(0.7 / size)).get("polygon", [])
    rings = (part.asPolygon()[0] for part in parts if part.area() * size**2 > 2)
    path = "".join("M" + "L".join("{} {}".format(*at(p.x(), p.y())) for p in ring) + "Z" for ring in rings)
    mark = glyphs.stroke(glyphs.circle(7, *at(*place)), WHITE, 2.5, BLACK if black_and_white else RED)
    return Pen().svg(glyphs.stroke(path, "#505050", 1.8, "#ececec") + mark)

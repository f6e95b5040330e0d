"""What lies off a map, in words, so that nothing is missing from it silently."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle

from ...common.text import natural
from ...standards.categories import EVACUATION, HAZARDS, HOT_SPOTS, VITAL
from ...standards.coordinates import MILE
from ...standards.labels import spoken
from ..model.sheet import View
from .coverage import Coverage
from .snapshot import MapFeature

_POINTS = "N NE E SE S SW W NW".split()
_FIRST = list(dict.fromkeys((*VITAL[:4], *HAZARDS, *HOT_SPOTS, EVACUATION, *VITAL)))
_NOT_LISTED = ("perimeter", "facilities", "breaks")
_SWARMS = ("infrared", "satellite")
_MOST_NAMELESS = 3


def direction(across: float, up: float) -> str:
    return _POINTS[round(np.degrees(np.arctan2(across, up)) / 45) % 8]


def things_off(ground: Coverage, views: Sequence[View]) -> list[MapFeature]:
    """Those that are on none of the sheets."""
    if ground.product.frames == "camp":
        return []
    is_seen = np.any([ground.within(view, 0.5) for view in views], axis=0)
    for view in views:
        near, box = ground.near(view), QgsRectangle(*view.bounds)
        for index in near[~is_seen[near]]:
            thing = ground.things[index]
            is_seen[index] = thing.layer.geometry != "point" and thing.shape.intersects(box)
    off = (ground.things[index] for index in np.flatnonzero(~is_seen))
    return [thing for thing in off if thing.group not in _NOT_LISTED]


def just_outside(ground: Coverage, view: View) -> list[MapFeature]:
    """The points that a crew at the sheet's edge would want to know of."""
    points = (thing for thing in ground.things if thing.layer.geometry == "point")
    is_near = view.holds(ground.points, -MILE / view.unit / view.step) & ~view.holds(ground.points, 0.5)
    return [thing for thing, near in zip(points, is_near) if near and thing.category in VITAL]


def _where(across: float, up: float, is_nautical: bool) -> str:
    """From metres east and north."""
    unit, metres = ("NM", 1852) if is_nautical else ("mi", MILE)
    return f"{np.hypot(across, up) / metres:.1f} {unit} {direction(across, up)}"


def listed(things: Sequence[MapFeature], view: View, names: dict[str, str], is_nautical: bool) -> list[str]:
    """A line for each category, the most urgent first. A tab marks where a line may break."""
    middle = QgsGeometry.fromPointXY(QgsPointXY(*view.frame[:2]))
    by_category: dict[str, list[tuple[str, float, str]]] = {}
    for thing in things:
        at = thing.shape.nearestPoint(middle).asPoint()
        across, up = (at.x() - view.frame.x) * view.unit, (at.y() - view.frame.y) * view.unit
        name = "" if thing.group in _SWARMS else " ".join(spoken(thing.row).split())[:40]
        by_category.setdefault(thing.category or "Unknown", []).append(
            (name, float(np.hypot(across, up)), _where(across, up, is_nautical))
        )
    order = sorted(by_category, key=lambda one: (_FIRST.index(one) if one in _FIRST else len(_FIRST), one))
    return [f"{names.get(category, category)}:\t" + ";\t".join(_each(by_category[category])) for category in order]


def _each(found: list[tuple[str, float, str]]) -> list[str]:
    named = [f"{name}, {where}" for name, _, where in sorted(found, key=lambda one: natural(one[0])) if name]
    nameless = [where for name, _, where in sorted(found, key=lambda one: one[1]) if not name]
    if len(nameless) > _MOST_NAMELESS:
        nameless = [f"{len(nameless)} without names, the nearest {nameless[0]}"]
    return named + nameless


def neighbours(views: Sequence[View], index: int) -> str:
    """The sheets that share ground or an edge with this one."""
    own, found = QgsRectangle(*views[index].bounds), []
    for number, view in enumerate(views, 1):
        other = QgsRectangle(*view.bounds)
        if number != index + 1 and own.buffered(3 * view.step).intersects(other):
            across, up = other.center().x() - own.center().x(), other.center().y() - own.center().y()
            found.append(f"{number} ({direction(across / own.width(), up / own.height())})")
    return f"Joins sheet{'s' * (len(found) > 1)}\t" + ",\t".join(found) if found else "Joins no other sheet"

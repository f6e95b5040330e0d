"""Puts into words what lies off a map, so that nothing is missing from it silently.

A tab in these texts marks where a line may break.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle

from ...common.text import natural
from ...standards.categories import EVACUATION, HAZARDS, HOT_SPOTS, VITAL
from ...standards.coordinates import MILE
from ...standards.labels import spoken
from ..model.sheet import View
from .coverage import Coverage
from .snapshot import MapFeature

SWARMS = ("infrared", "satellite")  # groups whose features are too many to be named or avoided singly
_COMPASS = "N NE E SE S SW W NW".split()
_REFUGE_AND_AID = VITAL[:4]
_URGENT_FIRST = list(dict.fromkeys((*_REFUGE_AND_AID, *HAZARDS, *HOT_SPOTS, EVACUATION, *VITAL)))
_NOT_LISTED = ("perimeter", "facilities", "breaks")  # groups
_MOST_NAMELESS = 3  # of one category; more are only counted
_LONGEST_NAME = 40  # characters
_NAUTICAL_MILE = 1852  # metres
_INSIDE = 0.5  # millimetres inside the frame that a point must lie to count as seen
_JOINING_GAP = 3  # millimetres between two sheets that still join


class _Listing(NamedTuple):
    """A feature off the map, as seen from the map's middle."""

    name: str
    metres: float
    where: str  # as in "8.1 mi W"


def direction(east: float, north: float) -> str:
    """Returns the nearest of the eight points of the compass."""
    bearing = np.degrees(np.arctan2(east, north))
    return _COMPASS[round(bearing / 45) % 8]


def features_off(coverage: Coverage, views: Sequence[View]) -> list[MapFeature]:
    """Returns the features that are on none of the sheets."""
    if coverage.product.frames == "camp":
        return []
    is_seen = np.any([coverage.within(view, _INSIDE) for view in views], axis=0)
    # A line or an area is also seen if any part of it is.
    for view in views:
        near = coverage.near(view)
        window = QgsRectangle(*view.bounds)
        for index in near[~is_seen[near]]:
            feature = coverage.features[index]
            is_seen[index] = not feature.is_point and feature.shape.intersects(window)
    unseen = (coverage.features[index] for index in np.flatnonzero(~is_seen))
    return [feature for feature in unseen if feature.group not in _NOT_LISTED]


def just_outside(coverage: Coverage, view: View) -> list[MapFeature]:
    """Returns the points within a mile of the sheet that a crew at its edge would want to know of."""
    mile_on_paper = MILE / view.unit / view.step
    is_just_outside = view.holds(coverage.points, -mile_on_paper) & ~view.holds(coverage.points, _INSIDE)
    points = (feature for feature in coverage.features if feature.is_point)
    return [point for point, is_near in zip(points, is_just_outside) if is_near and point.category in VITAL]


def list_by_category(
    features: Sequence[MapFeature], view: View, titles: Mapping[str, str], is_nautical: bool
) -> list[str]:
    """Returns a line for each category, the most urgent first. `titles` has other words for some categories."""
    middle = QgsGeometry.fromPointXY(QgsPointXY(view.frame.x, view.frame.y))
    by_category: dict[str, list[_Listing]] = {}
    for feature in features:
        nearest = feature.shape.nearestPoint(middle).asPoint()
        east = (nearest.x() - view.frame.x) * view.unit
        north = (nearest.y() - view.frame.y) * view.unit
        metres = float(np.hypot(east, north))
        where = f"{_distance(metres, is_nautical)} {direction(east, north)}"
        by_category.setdefault(feature.category or "Unknown", []).append(_Listing(_name(feature), metres, where))

    lines = []
    for category in sorted(by_category, key=_by_urgency):
        phrases = ";\t".join(_phrases(by_category[category]))
        lines.append(f"{titles.get(category, category)}:\t{phrases}")
    return lines


def _name(feature: MapFeature) -> str:
    if feature.group in SWARMS:
        return ""
    return " ".join(spoken(feature.row).split())[:_LONGEST_NAME]


def _distance(metres: float, is_nautical: bool) -> str:
    if is_nautical:
        return f"{metres / _NAUTICAL_MILE:.1f} NM"
    return f"{metres / MILE:.1f} mi"


def _by_urgency(category: str) -> tuple[int, str]:
    if category in _URGENT_FIRST:
        return _URGENT_FIRST.index(category), category
    return len(_URGENT_FIRST), category


def _phrases(listings: list[_Listing]) -> list[str]:
    """Words one category's features: those with names in order of name, then the rest from the nearest."""
    by_name = sorted(listings, key=lambda listing: natural(listing.name))
    by_distance = sorted(listings, key=lambda listing: listing.metres)
    named = [f"{listing.name}, {listing.where}" for listing in by_name if listing.name]
    nameless = [listing.where for listing in by_distance if not listing.name]
    if len(nameless) > _MOST_NAMELESS:
        nameless = [f"{len(nameless)} without names, the nearest {nameless[0]}"]
    return named + nameless


def neighbours(views: Sequence[View], index: int) -> str:
    """Names the sheets that share ground or an edge with the one at `index`, and says which way each lies."""
    sheet = QgsRectangle(*views[index].bounds)
    joining = []
    for other_index, view in enumerate(views):
        other = QgsRectangle(*view.bounds)
        if other_index != index and sheet.buffered(_JOINING_GAP * view.step).intersects(other):
            east = (other.center().x() - sheet.center().x()) / sheet.width()
            north = (other.center().y() - sheet.center().y()) / sheet.height()
            joining.append(f"{other_index + 1} ({direction(east, north)})")
    if not joining:
        return "Joins no other sheet"
    opening = "Joins sheets" if len(joining) > 1 else "Joins sheet"
    return f"{opening}\t" + ",\t".join(joining)

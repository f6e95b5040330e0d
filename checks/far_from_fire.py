"""Checks for features that are so far from the fire that their position is probably wrong."""

from __future__ import annotations

from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

from qgis.core import QgsRectangle

from ..common.text import tr
from ..standards.categories import MAY_BE_FAR, PERIMETERS
from ..standards.coordinates import in_miles, kilometres
from ..standards.rules import Finding
from ..toolkit import shapes
from .checked_layer import CheckedLayer

# From the box round the fire:
_FAR_KM = 25
_FAR_KM_FOR_SUPPORT = 150  # for camps, airports and the like
_SURELY_NEAR_LONGITUDE = 0.2  # degrees that are less than _FAR_KM anywhere, so that most features need no measuring
_SURELY_NEAR_LATITUDE = 0.1

_SAME_FIRE_KM = 100  # a perimeter that is further from the middle is itself astray
_SPREAD = 3  # times the median distance of the features from their middle


class FireBox(NamedTuple):
    """The box round the fire, in degrees. It is held by its middle, so that it may cross the 180th meridian."""

    middle: shapes.Position
    half_width: float
    half_height: float


def fire_box(layers: list[CheckedLayer]) -> FireBox | None:
    """Returns the box round the perimeters or, without any, round where most features are."""
    boxes = _perimeter_boxes(layers)
    centres = [(box.center().x(), box.center().y()) for box in boxes]
    places = centres or [position for checked in layers for position in checked.positions if position]
    if not places:
        return None
    first_longitude, _ = places[0]
    longitudes = sorted(_east_of(lon, first_longitude) + first_longitude for lon, _ in places)
    latitudes = sorted(lat for _, lat in places)
    has_a_majority = len(places) > 2  # of two places, neither can be called the stray
    halfway = (len(places) - 1) // 2
    middle = (longitudes[halfway], latitudes[halfway]) if has_a_majority else places[0]
    middle_lon, middle_lat = middle

    near_boxes = [box for box, centre in zip(boxes, centres) if kilometres(*centre, middle) < _SAME_FIRE_KM]
    if near_boxes:
        return _box_around(near_boxes, middle_lon)
    if not has_a_majority:
        return FireBox(middle, half_width=0.0, half_height=0.0)
    return FireBox(
        middle,
        half_width=_SPREAD * median(abs(lon - middle_lon) for lon in longitudes),
        half_height=_SPREAD * median(abs(lat - middle_lat) for lat in latitudes),
    )


def _perimeter_boxes(layers: list[CheckedLayer]) -> list[QgsRectangle]:
    boxes = []
    for checked in layers:
        for index in checked.shown(*PERIMETERS):
            if checked.geoms[index]:
                boxes.append(shapes.unwrapped(shapes.shape(checked.geoms[index])).boundingBox())
    return boxes


def _box_around(boxes: list[QgsRectangle], longitude: float) -> FireBox:
    """`longitude` is any that is near the boxes."""
    west = min(_east_of(box.xMinimum(), longitude) for box in boxes)
    east = max(_east_of(box.xMaximum(), longitude) for box in boxes)
    south = min(box.yMinimum() for box in boxes)
    north = max(box.yMaximum() for box in boxes)
    middle = (longitude + (west + east) / 2, (south + north) / 2)
    return FireBox(middle, half_width=(east - west) / 2, half_height=(north - south) / 2)


def _east_of(longitude: float, origin: float) -> float:
    """Returns the degrees east of `origin`, the shorter way round."""
    return (longitude - origin + 180) % 360 - 180


def far_from_fire(checked: CheckedLayer, box: FireBox) -> Iterator[Finding]:
    """Finds features on the map that are far from the box."""
    (middle_lon, middle_lat), half_width, half_height = box
    near_width = half_width + _SURELY_NEAR_LONGITUDE
    near_height = half_height + _SURELY_NEAR_LATITUDE
    categories = checked.column("FeatureCategory")
    for index, position in enumerate(checked.positions):
        if position is None:
            continue
        lon, lat = position
        is_surely_near = abs(lon - middle_lon) < near_width and abs(lat - middle_lat) < near_height
        if is_surely_near or index in checked.retired:
            continue
        nearest_lon = middle_lon + _clamp(_east_of(lon, middle_lon), half_width)
        nearest_lat = middle_lat + _clamp(lat - middle_lat, half_height)
        distance = kilometres(lon, lat, (nearest_lon, nearest_lat))
        limit = _FAR_KM_FOR_SUPPORT if categories[index] in MAY_BE_FAR else _FAR_KM
        if distance > limit:
            text = tr("The {category} is {distance} miles from the fire.")
            problem = text.format(category=categories[index], distance=in_miles(distance))
            yield checked.finding("far-from-fire", index, "", problem)


def _clamp(value: float, limit: float) -> float:
    return max(-limit, min(limit, value))

"""Chooses the shapes that a product's frame must take in. They are in the map's coordinate system."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsRectangle

from ...incident import catalog
from ...standards.categories import CLOSED_AREA, COMMAND_POST, MAY_BE_FAR
from ...standards.coordinates import MILE
from ...standards.products import Product
from ...toolkit import shapes
from .snapshot import MapFeature, Snapshot


class _Reach(NamedTuple):
    """How far from the fire a feature may lie and still be taken into the frame, in kilometres."""

    usual: float
    bases: float  # and camps


_REACH = {  # by what the product frames
    "fire": _Reach(usual=0.5, bases=0),
    "operations": _Reach(usual=8, bases=3),
    "access": _Reach(usual=25, bases=25),
}
_NO_REACH = _Reach(usual=0, bases=0)

# Other reaches, in kilometres.
_NEVER = -1
_SUBJECT_REACH = 25
_COMMAND_POST_REACH = 150
_EVACUATION_REACH = 60
_TOWN_REACH = 20

_SUBJECTS = ("infrared", "treatments", "origin")  # on a map that shows them, they are always in the frame
_SURROUNDING = ("mma", "tfr", "evacuation", "alternatives", "satellite")  # too wide to frame, unless it is about them
_AIR_BASES = ("Helibase", "Airstrip or Airport", "Dip Site", "Retardant/Mud Pit", "Mobile Retardant Base")
_AROUND_THE_PLACE = 1500  # metres round the incident's place that stand in for a fire with no perimeter
_HAMLET_DISTANCE = 3  # a hamlet counts as this many times as far away as it is
_TOWNS_SHOWN = 2


def reach_in_km(product: Product, group: str, category: str, has_perimeter: bool) -> float:
    """Says how far from the fire such a feature may lie and still be taken into the frame; less than 0 for never."""
    if group == "perimeter":
        return _NEVER  # the fire is framed in its own right
    if product.public and group == "evacuation" and category != CLOSED_AREA:
        return _EVACUATION_REACH
    if category == COMMAND_POST and product.frames == "access" and product.approach and not product.public:
        return _COMMAND_POST_REACH
    if group in _SUBJECTS or group in product.needs or not has_perimeter:
        return _SUBJECT_REACH
    if group in _SURROUNDING and not (group == "tfr" and product.nautical):
        return _NEVER
    if product.nautical and category not in _AIR_BASES:
        reach = _REACH["operations"]
    else:
        reach = _REACH.get(product.frames, _NO_REACH)
    is_base = category in MAY_BE_FAR or category == "Dip Site"
    return reach.bases if is_base else reach.usual


class MustShow:
    """Gathers what one product must show: the fire, and the features and towns that are near enough to it."""

    def __init__(self, snapshot: Snapshot, product: Product) -> None:
        self._snapshot = snapshot
        self._product = product
        self._plane = snapshot.plane
        self._unit = shapes.metres_per_unit(snapshot.plane.crs)
        self._features = snapshot.drawn(product)

    def gather(self, highlights: Sequence[QgsGeometry]) -> list[QgsGeometry]:
        """Returns the shapes. `highlights` are those that a map of changes marks."""
        if self._product.frames == "camp":
            camp = self._camp()
            if camp:
                return camp

        fire = self._fire()
        place = QgsGeometry.fromPointXY(self._plane.point(self._snapshot.situation.place))
        stand_in = place.buffer(_AROUND_THE_PLACE / self._unit, 2)
        fire_box = shapes.bounds(fire or [stand_in]) or QgsRectangle()

        wanted = list(fire)
        wanted += [feature.shape for feature in self._features if self._is_near(feature, fire_box)]
        nearby = fire_box.buffered(_REACH["operations"].usual * 1000 / self._unit)
        wanted += [shape for shape in highlights if nearby.intersects(shape.boundingBox()) and shape.length()]
        if self._product.theme == "structures":
            wanted += self._structures(fire_box)
        if not wanted:
            wanted.append(stand_in)
        if self._product.public:
            wanted += self._towns(fire_box)
        return wanted

    def _camp(self) -> list[QgsGeometry]:
        """Returns the camp's facilities, or else the first command post."""
        facilities = [feature.shape for feature in self._features if feature.group == "facilities"]
        command_posts = [feature.shape for feature in self._features if feature.category == COMMAND_POST]
        return facilities or command_posts[:1]

    def _fire(self) -> list[QgsGeometry]:
        """Returns the perimeter, or for a progression the box round each perimeter so far."""
        if self._product.theme != "progression":
            return [self._snapshot.fire] if self._snapshot.perimeter else []
        boxes = []
        for perimeter in self._snapshot.situation.so_far:
            for row in perimeter.rows:
                box = shapes.shape(row["geom"]).boundingBox()
                boxes.append(self._plane.of(QgsGeometry.fromRect(box)))
        return boxes

    def _is_near(self, feature: MapFeature, fire_box: QgsRectangle) -> bool:
        """Measures bases and camps from the fire itself. For other features the box round it is exact enough."""
        has_perimeter = bool(self._snapshot.perimeter)
        reach = reach_in_km(self._product, feature.group, feature.category, has_perimeter) * 1000 / self._unit
        if feature.category in MAY_BE_FAR and has_perimeter and self._product.theme != "progression":
            return self._snapshot.distance_from_fire(feature.shape) <= reach
        return fire_box.distance(feature.shape.boundingBox().center()) <= reach

    def _structures(self, fire_box: QgsRectangle) -> list[QgsGeometry]:
        window = self._plane.back(QgsGeometry.fromRect(fire_box.buffered(MILE / self._unit)))
        structures = catalog.features(self._snapshot.incident, "structures", window)
        return [self._plane.of(shape) for _, _, shape in structures]

    def _towns(self, fire_box: QgsRectangle) -> list[QgsGeometry]:
        """Returns the towns that the public would know the place by: the nearest, but a real town before a hamlet."""
        reach = _TOWN_REACH * 1000 / self._unit
        window = self._plane.back(QgsGeometry.fromRect(fire_box.buffered(reach)))
        towns = []
        for _, kind, shape in catalog.features(self._snapshot.incident, "communities", window):
            middle = self._plane.of(shape).centroid()
            distance = fire_box.distance(middle.asPoint())
            if kind == "hamlet":
                distance *= _HAMLET_DISTANCE
            towns.append(_Town(distance, middle))
        towns.sort(key=lambda town: town.distance)
        return [town.middle for town in towns[:_TOWNS_SHOWN] if town.distance <= reach]


class _Town(NamedTuple):
    """A town, and how far from the fire it counts as being."""

    distance: float
    middle: QgsGeometry

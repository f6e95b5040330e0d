"""What a product must show, and what its furniture must not hide, in the map's coordinate system."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle
from qgis.PyQt.QtGui import QPainterPath

from ...incident import catalog
from ...standards.categories import CLOSED_AREA, COMMAND_POST, EVACUATION, MAY_BE_FAR
from ...standards.coordinates import MILE
from ...standards.products import Product
from ...toolkit import lines, shapes
from ..model.sheet import Frame, View
from .occupancy import Marks, path_of
from .snapshot import MapFeature, Snapshot

# How far from the fire a feature still pulls the frame after it, in km: (most features, bases and camps).
_REACH = {"fire": (0.5, 0), "operations": (8, 3), "access": (25, 25)}
_DRIVE, _ZONES, _TOWNS = 150, 60, 20  # km, for a command post, evacuation areas and towns
_FOR_PILOTS, _MAIN_ROADS = ("aviationhazards", "airports", "tfr"), ("highway", "main", "through")
_AIR_BASES = ("Helibase", "Airstrip or Airport", "Dip Site", "Retardant/Mud Pit", "Mobile Retardant Base")
_SUBJECTS = ("infrared", "treatments", "origin")  # on a map that shows them, they are always in the frame
_SURROUNDING = ("mma", "tfr", "evacuation", "alternatives", "satellite")  # too wide to frame, unless it is about them


class Coverage:
    def __init__(self, snapshot: Snapshot, product: Product, highlights: Sequence[QgsGeometry] = ()) -> None:
        self.product, self._snapshot, self.highlights = product, snapshot, highlights
        self.unit = shapes.metres_per_unit(snapshot.plane.crs)
        self.things = snapshot.drawn(product)
        self.fire = snapshot.fire
        self.tilings: dict[object, tuple[Frame, ...]] = {}
        self.shapes = self._wanted()
        self.box = shapes.bounds(self.shapes) or QgsRectangle()
        self.approach = snapshot.approach if product.approach else QgsGeometry()
        self.with_approach = QgsRectangle(self.box)
        if not self.approach.isEmpty():
            self.with_approach.combineExtentWith(self.approach.boundingBox())
        # A briefing gives up some of its scale for the way in, and a map of access whatever it takes.
        most = math.inf if product.frames == "access" else max(2.5 * _longer(self.box), 9000 / self.unit)
        if not product.tiled and not self.approach.isEmpty() and _longer(self.with_approach) <= most:
            self.box, self.shapes = self.with_approach, [*self.shapes, self.approach]

    def _wanted(self) -> list[QgsGeometry]:
        snapshot, product, plane = self._snapshot, self.product, self._snapshot.plane
        camp = [thing.shape for thing in self.things if thing.group == "facilities"]
        camp = camp or [thing.shape for thing in self.things if thing.category == COMMAND_POST][:1]
        if product.frames == "camp" and camp:
            return camp
        found = [self.fire] if snapshot.perimeter else []
        if product.theme == "progression":
            boxes = (shapes.shape(row["geom"]).boundingBox() for one in snapshot.now.so_far for row in one.rows)
            found = [plane.of(QgsGeometry.fromRect(box)) for box in boxes]
        core = QgsGeometry.fromPointXY(plane.point(snapshot.now.place)).buffer(1500 / self.unit, 2)
        around = shapes.bounds(found or [core]) or QgsRectangle()
        found += [thing.shape for thing in self.things if self._is_near(around, thing)]
        near_by = around.buffered(_REACH["operations"][0] * 1000 / self.unit)
        found += [shape for shape in self.highlights if near_by.intersects(shape.boundingBox()) and shape.length()]
        if product.theme == "structures":
            near = plane.back(QgsGeometry.fromRect(around.buffered(MILE / self.unit)))
            found += [plane.of(home) for _, _, home in catalog.features(snapshot.incident, "structures", near)]
        return [*(found or [core]), *self._towns(around)]

    def _is_near(self, around: QgsRectangle, thing: MapFeature) -> bool:
        """For most things the box round the fire is exact enough."""
        reach = self._reach(thing) * 1000 / self.unit
        if thing.category in MAY_BE_FAR and self._snapshot.perimeter and self.product.theme != "progression":
            return self._snapshot.from_the_fire(thing.shape) <= reach
        return around.distance(thing.shape.boundingBox().center()) <= reach

    def _reach(self, thing: MapFeature) -> float:
        product = self.product
        if thing.group == "perimeter":
            return -1
        if product.public and thing.group == "evacuation" and thing.category != CLOSED_AREA:
            return _ZONES
        if thing.category == COMMAND_POST and product.frames == "access" and product.approach and not product.public:
            return _DRIVE
        if thing.group in (*_SUBJECTS, *product.needs) or not self._snapshot.perimeter:
            return 25
        if thing.group in _SURROUNDING and not (thing.group == "tfr" and product.nautical):
            return -1
        if product.nautical and thing.category not in _AIR_BASES:
            return _REACH["operations"][thing.category in MAY_BE_FAR]
        return _REACH.get(product.frames, (0, 0))[thing.category in (*MAY_BE_FAR, "Dip Site")]

    def _towns(self, around: QgsRectangle) -> list[QgsGeometry]:
        """The two that the public would know the place by: the nearest, with a real town counting as nearer."""
        if not self.product.public:
            return []
        plane, reach = self._snapshot.plane, _TOWNS * 1000 / self.unit
        window = plane.back(QgsGeometry.fromRect(around.buffered(reach)))
        found = []
        for _, kind, shape in catalog.features(self._snapshot.incident, "communities", window):
            middle = plane.of(shape).centroid()
            found.append((around.distance(middle.asPoint()) * (3 if kind == "hamlet" else 1), middle))
        return [middle for away, middle in sorted(found, key=lambda item: item[0])[:2] if away <= reach]

    @cached_property
    def _tolerance(self) -> float:
        """A power of two, so that products with much the same frame share their paths."""
        return 2.0 ** round(math.log2(max(_longer(self.box) / 1500, 2 / self.unit)))

    def _path(self, shape: QgsGeometry) -> QPainterPath:
        return self._snapshot.once(path_of, shape, self._tolerance)

    def _along(self, found: Iterable[QgsGeometry]) -> np.ndarray:
        each = (self._snapshot.once(_places_on, shape, 100 / self.unit, 20 / self.unit) for shape in found)
        return np.vstack([np.empty((0, 2)), *each])

    @cached_property
    def places(self) -> np.ndarray:
        """Points along all that must be shown. The inside of the fire need not be."""
        return self._along(self.shapes)

    @cached_property
    def edge(self) -> np.ndarray:
        return self._along([self.fire])

    @cached_property
    def points(self) -> np.ndarray:
        found = [(thing.shape.boundingBox().center()) for thing in self.things if thing.layer.geometry == "point"]
        return np.array([(point.x(), point.y()) for point in found]).reshape(-1, 2)

    @cached_property
    def _bounds(self) -> np.ndarray:
        boxes = (thing.shape.boundingBox() for thing in self.things)
        return np.array([(one.xMinimum(), one.yMinimum(), one.xMaximum(), one.yMaximum()) for one in boxes]).reshape(
            -1, 4
        )

    def near(self, view: View, reach: float = 0.0) -> np.ndarray:
        """Which things have boxes that come within `reach` millimetres of the view, by their places in `things`."""
        sides, gap = np.array(view.bounds), reach * view.step
        meets = (self._bounds[:, :2] <= sides[2:] + gap) & (self._bounds[:, 2:] >= sides[:2] - gap)
        return np.flatnonzero(meets.all(axis=1))

    def within(self, view: View, room: float) -> np.ndarray:
        """Whether each thing lies wholly in the view, and `room` millimetres inside its frame."""
        return view.holds(self._bounds[:, :2], room) & view.holds(self._bounds[:, 2:], room)

    @cached_property
    def linework(self) -> Marks:
        drawn = (thing.shape for thing in self.things if thing.layer.geometry != "point" and thing.group != "perimeter")
        return Marks(self.points, [self._path(shape) for shape in (self.fire, *drawn, *self.highlights)])

    @cached_property
    def burned(self) -> Marks:
        return Marks(self.points[:0], areas=[self._path(self.fire)])

    @cached_property
    def marks(self) -> Marks:
        """All that furniture must keep off."""
        others = [shape for shape in (*self.shapes, *self.highlights) if shapes.kind(shape) == "point"]
        aloft = [shape for key in _FOR_PILOTS if self.product.nautical for _, shape in self._base(key)]
        others += [shape for shape in aloft if shapes.kind(shape) == "point"]
        points = np.vstack([self.points, places_along(others, 1, 0)])
        areas = [thing.shape for thing in self.things if thing.category == EVACUATION and self.product.public]
        if self.product.theme == "progression":
            areas += [self._snapshot.plane.of(one.shape.convexHull()) for one in self._snapshot.now.so_far]
        filled = [self._path(shape) for shape in areas]
        routes = [self.approach, *(shape for shape in aloft if shapes.kind(shape) != "point")]
        drawn = [*self.linework.lines, *(self._path(shape) for shape in routes)]
        return Marks(points, drawn, [*self.burned.areas, *filled])

    def _base(self, dataset: str) -> list[tuple[str, QgsGeometry]]:
        """The class and shape of the base features that a map of this ground might reach."""
        plane = self._snapshot.plane
        window = plane.back(QgsGeometry.fromRect(self.with_approach.buffered(_longer(self.box) + 4000 / self.unit)))
        found = catalog.features(self._snapshot.incident, dataset, window) if dataset in self.product.datasets else ()
        return [(kind, plane.of(shape)) for _, kind, shape in found]

    @cached_property
    def landmarks(self) -> Marks:
        """What furniture would rather not hide: main roads and towns."""
        roads = [self._path(shape) for kind, shape in self._base("roads") if kind in _MAIN_ROADS]
        return Marks(places_along((shape.centroid() for _, shape in self._base("communities")), 1, 0), roads)


def places_along(found: Iterable[QgsGeometry], step: float, tolerance: float) -> np.ndarray:
    return np.vstack([np.empty((0, 2)), *(_places_on(shape, step, tolerance) for shape in found)])


def _places_on(shape: QgsGeometry, step: float, tolerance: float) -> np.ndarray:
    places, outline = [np.empty((0, 2))], shapes.boundary(shape) if shapes.kind(shape) == "polygon" else shape
    for kind, parts in shapes.parts_by_kind(outline).items():
        for part in parts:
            if kind == "point":
                places.append(np.array([[part.asPoint().x(), part.asPoint().y()]]))
            else:
                simple = part.simplify(tolerance)
                places.append(lines.points_of(shapes.wkb((simple or part).densifyByDistance(step))))
    return np.vstack(places)


def _longer(box: QgsRectangle) -> float:
    return max(box.width(), box.height())

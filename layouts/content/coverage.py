"""What a product must show, and what its layout items must not hide, in the map's coordinate system."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle
from qgis.PyQt.QtGui import QPainterPath

from ...incident import catalog
from ...standards.categories import EVACUATION
from ...standards.products import Product
from ...toolkit import shapes
from ..model.sheet import Frame, View
from .must_show import MustShow
from .occupancy import Marks, path_of
from .places import joined, places_along, places_of_points
from .snapshot import Snapshot

_FOR_PILOTS = ("aviationhazards", "airports", "tfr")  # datasets
_MAIN_ROADS = ("highway", "main", "through")

# To take in the way from a highway, a frame may grow this many times, or to this many metres.
_APPROACH_GROWTH = 2.5
_APPROACH_METRES = 9000

# Metres.
_PLACE_SPACING = 100
_PLACE_TOLERANCE = 20
_LEAST_PATH_TOLERANCE = 2
_BASE_MARGIN = 4000

_PATH_DETAIL = 1500  # paths are exact to one part in this many of the frame


class Coverage:
    """The ground of one product, in the forms that framing, placing items and placing labels ask about."""

    def __init__(self, snapshot: Snapshot, product: Product, highlights: Sequence[QgsGeometry] = ()) -> None:
        self._snapshot = snapshot
        self.product = product
        self.highlights = highlights  # the shapes that a map of changes marks
        self.unit = shapes.metres_per_unit(snapshot.plane.crs)
        self.features = snapshot.drawn(product)  # every feature that the product draws, however far away
        self.fire = snapshot.fire
        self.tilings: dict[object, tuple[Frame, ...]] = {}  # a cache that the product's framers share

        self._must_show = MustShow(snapshot, product).gather(highlights)
        self.box = shapes.bounds(self._must_show) or QgsRectangle()  # round all that must be shown
        self.approach = snapshot.approach if product.approach else QgsGeometry()
        self.box_with_approach = QgsRectangle(self.box)
        if not self.approach.isEmpty():
            self.box_with_approach.combineExtentWith(self.approach.boundingBox())
            if self._must_show_approach():
                self.box = self.box_with_approach
                self._must_show = [*self._must_show, self.approach]

    def _must_show_approach(self) -> bool:
        """A briefing map gives up some of its scale for the way in, and a map of access whatever it takes."""
        if self.product.tiled:
            return False
        if self.product.frames == "access":
            return True
        longest = max(_APPROACH_GROWTH * _longer_side(self.box), _APPROACH_METRES / self.unit)
        return _longer_side(self.box_with_approach) <= longest

    @cached_property
    def places(self) -> np.ndarray:
        """Places along all that must be shown. The inside of the fire need not be."""
        return self._places_along(self._must_show)

    @cached_property
    def edge(self) -> np.ndarray:
        """Places along the fire's edge."""
        return self._places_along([self.fire])

    def _places_along(self, outlines: Iterable[QgsGeometry]) -> np.ndarray:
        step = _PLACE_SPACING / self.unit
        tolerance = _PLACE_TOLERANCE / self.unit
        return joined(self._snapshot.cached(places_along, shape, step, tolerance) for shape in outlines)

    @cached_property
    def points(self) -> np.ndarray:
        """The place of each point feature, in the order of the features."""
        middles = [feature.shape.boundingBox().center() for feature in self.features if feature.is_point]
        return np.array([(middle.x(), middle.y()) for middle in middles]).reshape(-1, 2)

    @cached_property
    def _corners(self) -> tuple[np.ndarray, np.ndarray]:
        """The southwest corners, and the northeast corners, of the boxes round the features."""
        boxes = (feature.shape.boundingBox() for feature in self.features)
        sides = [(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) for box in boxes]
        bounds = np.array(sides).reshape(-1, 4)
        return bounds[:, :2], bounds[:, 2:]

    def near(self, view: View, reach: float = 0.0) -> np.ndarray:
        """Returns the indexes of the features whose boxes come within `reach` millimetres of the view."""
        west, south, east, north = view.bounds
        gap = reach * view.step
        southwest, northeast = self._corners
        meets = (southwest <= (east + gap, north + gap)) & (northeast >= (west - gap, south - gap))
        return np.flatnonzero(meets.all(axis=1))

    def within(self, view: View, room: float) -> np.ndarray:
        """Says for each feature whether it lies wholly in the view, and `room` millimetres inside its frame."""
        southwest, northeast = self._corners
        return view.holds(southwest, room) & view.holds(northeast, room)

    @cached_property
    def linework(self) -> Marks:
        """The incident's points, lines and outlines, which labels should keep off."""
        lines = [feature.shape for feature in self.features if not feature.is_point and feature.group != "perimeter"]
        return Marks(points=self.points, lines=self._paths([self.fire, *lines, *self.highlights]))

    @cached_property
    def burned(self) -> Marks:
        """The burned area alone."""
        return Marks(points=np.empty((0, 2)), areas=self._paths([self.fire]))

    @cached_property
    def marks(self) -> Marks:
        """All that layout items must keep off."""
        aviation = self._aviation_shapes()
        others = [*self._must_show, *self.highlights, *aviation]
        other_points = places_of_points(shape for shape in others if shapes.kind(shape) == "point")
        routes = [self.approach, *(shape for shape in aviation if shapes.kind(shape) != "point")]
        return Marks(
            points=np.vstack([self.points, other_points]),
            lines=[*self.linework.lines, *self._paths(routes)],
            areas=[*self.burned.areas, *self._paths(self._filled_areas())],
        )

    def _aviation_shapes(self) -> list[QgsGeometry]:
        """Returns the hazards, airports and flight restrictions in the base of a map for pilots."""
        aviation = []
        if self.product.nautical:
            for dataset in _FOR_PILOTS:
                aviation += [shape for _, shape in self._base_features(dataset)]
        return aviation

    def _filled_areas(self) -> list[QgsGeometry]:
        """Returns the areas, other than the fire, whose insides matter as well as their outlines."""
        areas = []
        if self.product.public:
            areas += [feature.shape for feature in self.features if feature.category == EVACUATION]
        if self.product.theme == "progression":
            perimeters = self._snapshot.situation.so_far
            areas += [self._snapshot.plane.of(perimeter.shape.convexHull()) for perimeter in perimeters]
        return areas

    @cached_property
    def landmarks(self) -> Marks:
        """What layout items had better not hide: main roads and towns."""
        roads = [shape for kind, shape in self._base_features("roads") if kind in _MAIN_ROADS]
        towns = [shape.centroid() for _, shape in self._base_features("communities")]
        return Marks(points=places_of_points(towns), lines=self._paths(roads))

    def _base_features(self, dataset: str) -> list[tuple[str, QgsGeometry]]:
        """Returns the class and shape of the base features that a map of this ground might reach."""
        plane = self._snapshot.plane
        reach = _longer_side(self.box) + _BASE_MARGIN / self.unit
        window = plane.back(QgsGeometry.fromRect(self.box_with_approach.buffered(reach)))
        if dataset not in self.product.datasets:
            return []
        features = catalog.features(self._snapshot.incident, dataset, window)
        return [(kind, plane.of(shape)) for _, kind, shape in features]

    def _paths(self, outlines: Iterable[QgsGeometry]) -> list[QPainterPath]:
        return [self._snapshot.cached(path_of, shape, self._path_tolerance) for shape in outlines]

    @cached_property
    def _path_tolerance(self) -> float:
        """It is a power of two, so that products with much the same frame share their paths."""
        tolerance = max(_longer_side(self.box) / _PATH_DETAIL, _LEAST_PATH_TOLERANCE / self.unit)
        return 2.0 ** round(math.log2(tolerance))


def _longer_side(box: QgsRectangle) -> float:
    return max(box.width(), box.height())

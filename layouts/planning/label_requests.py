"""Works out which labels a sheet needs, how large each is and what it may stand by, and has them placed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, partial
from itertools import groupby
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ...incident import schema
from ...standards.categories import NAME_POINTS, VITAL
from ...standards.labels import placed_name
from ...styles import event
from ...styles.pen import Pen
from ...toolkit import shapes
from ...toolkit.compat import as_list
from ..content.occupancy import Occupancy
from ..content.off_map import SWARMS
from ..content.places import joined
from ..content.product_content import ProductContent
from ..content.snapshot import MapFeature
from ..model import text_metrics
from ..model.page import Box
from ..model.sheet import LEAST_POINT_WEIGHT, SheetLabel, View
from .label_options import LabelRequest
from .label_placement import LabelPlacer
from .label_sources import LabelledDivision, LabelledFeature, labelled_divisions, labelled_features

_MOST_LABELS = 600  # of features on one sheet; with more, no placing could make them readable
_MOST_ANCHORS = 13
_MOST_EDGE_PLACES = 400  # that are compared, to find whose edge is nearest to a name
_MOST_DIVISION_PLACES = 200  # likewise
_LEAST_TYPE_WEIGHT = 0.9

# Points on a letter page.
_VITAL_TYPE = 8.5
_OTHER_TYPE = 7.5
_DIVISION_TYPE = {"Division Break": 14.0, "Branch Break": 17.0}
_HAND_PLACED_NAME_TYPE = 16
_SHEET_NUMBER_TYPE = 20

# Millimetres on a letter page.
_LONGEST_LINE = 34.0  # of a label
_SLIVER = 25.0  # of a division's edge: too little to name on this sheet
_CHANGE_RING = 10.0  # the size of the mark round a point that has changed
_LINE_CLEARANCE = 1.8
_DIVISION_CLEARANCE = 3
_SHEET_NUMBER_CLEARANCE = 8


class PlacedLabels(NamedTuple):
    """The labels of one sheet, and what QGIS must know to keep its own labels out of their way."""

    labels: tuple[SheetLabel, ...]
    symbols: tuple[Box, ...]  # which no label may cover
    rows: dict[str, tuple[int, ...]]  # by layer, the rows that QGIS must not label
    lost: tuple[str, ...]  # the texts that found no room


class Labeller:
    """Labels those sheets of a product that draw the same copy of its rows with symbols of the same weight."""

    def __init__(
        self, content: ProductContent, *, pen: Pen, weight: float, data: str, expressions: Mapping[str, str]
    ) -> None:
        """`data` is the path of the copy, and `expressions` has one for each layer whose labels Fireline places."""
        self._content = content
        self._coverage = content.ground
        self._pen = pen
        self._weight = weight
        self._data = data
        self._expressions = expressions
        self._changed_shapes = set(map(shapes.wkb, self._coverage.highlights))

    def place(
        self, view: View, *, taken: Sequence[Box], with_features: bool, numbered_sheets: Sequence[View]
    ) -> PlacedLabels:
        """Places a sheet's labels clear of the boxes in `taken`. `numbered_sheets` are those that an index shows."""
        of_features = list(self._feature_requests(view)) if with_features else []
        too_many = [request.text for request in of_features[_MOST_LABELS:]]
        requests = [
            *self._number_requests(view, numbered_sheets),
            *of_features[:_MOST_LABELS],
            *self._division_requests(view),
        ]
        symbols = self._symbol_boxes(view) if with_features else []
        rows = {schema.SHEETS.name: tuple(range(1, len(numbered_sheets) + 1)), **self._labelled_rows}
        if not requests:
            return PlacedLabels(labels=(), symbols=tuple(symbols), rows=rows, lost=())

        scale = self._pen.scale
        placer = LabelPlacer(
            view,
            lines=Occupancy(self._coverage.linework, view, dot_radius=0.6 * scale, line_width=2.4 * scale),
            burned=Occupancy(self._coverage.burned, view),
            symbols=symbols,
            taken=taken,
            scale=scale,
        )
        labels, lost = placer.place_all(requests)
        return PlacedLabels(labels=tuple(labels), symbols=tuple(symbols), rows=rows, lost=(*lost, *too_many))

    @cached_property
    def _features(self) -> list[LabelledFeature]:
        return labelled_features(self._content, self._data, self._expressions)

    @cached_property
    def _divisions(self) -> list[LabelledDivision]:
        return labelled_divisions(self._content) if schema.LABELS.name in self._expressions else []

    @cached_property
    def _labelled_rows(self) -> dict[str, tuple[int, ...]]:
        """By layer, the numbers of the labelled features' rows."""
        features = (labelled.feature for labelled in self._features)
        by_layer = groupby(features, key=lambda feature: feature.layer.name)
        return {name: tuple(feature.row["fid"] for feature in of_layer) for name, of_layer in by_layer}

    @cached_property
    def _all_places(self) -> tuple[np.ndarray, np.ndarray]:
        """The places of all the labelled features in one array, and the index of the feature that each is on."""
        places = [labelled.places for labelled in self._features]
        counts = [len(of_feature) for of_feature in places]
        return joined(places), np.repeat(np.arange(len(places)), counts)

    def _feature_requests(self, view: View) -> Iterator[LabelRequest]:
        all_places, feature_indexes = self._all_places
        for index in np.unique(feature_indexes[view.holds(all_places)]):
            feature, text, places = self._features[index]
            is_vital = feature.category in VITAL
            points = self._pen.mm(_VITAL_TYPE if is_vital else _OTHER_TYPE) * max(self._weight, _LEAST_TYPE_WEIGHT)
            yield LabelRequest(
                text=text_metrics.wrapped(text.split(), points, self._pen.mm(_LONGEST_LINE), bold=is_vital),
                anchors=_anchors(_seen_on_paper(view, places)),
                points=points,
                clearance=self._symbol_radius(feature) + 0.2,
                bold=is_vital,
                moved=self._user_place(view, feature.key),
            )

    def _division_requests(self, view: View) -> Iterator[LabelRequest]:
        if not self._divisions:
            return
        edge = _evenly_picked(_seen_on_paper(view, self._coverage.edge), _MOST_EDGE_PLACES)
        clearance = self._pen.mm(_DIVISION_CLEARANCE)
        for title, category, places in self._divisions:
            seen = _seen_on_paper(view, places, room=2)
            if not len(seen):
                continue
            is_mostly_seen = 2 * len(seen) > len(places)
            if not is_mostly_seen and np.ptp(seen, axis=0).max() <= self._pen.mm(_SLIVER):
                continue
            own_edge = _evenly_picked(seen, _MOST_DIVISION_PLACES)
            other_edge = edge[_distances(edge, own_edge) > clearance]
            moved = self._user_place(view, (schema.LABELS.name, title))
            if moved and not view.box.overlaps(Box(*moved, width=0, height=0)):
                moved = None  # the user's place is on another sheet
            yield LabelRequest(
                text=title,
                anchors=_anchors(seen),
                points=self._pen.mm(_DIVISION_TYPE[category]),
                clearance=clearance,
                moved=moved,
                reads_as_own=partial(_is_nearer, own_edge, other_edge),
            )

    def _number_requests(self, view: View, sheets: Sequence[View]) -> Iterator[LabelRequest]:
        """Each sheet's number counts as moved to the sheet's middle, so that it is placed first and gives way least."""
        points = self._pen.mm(_SHEET_NUMBER_TYPE)
        middles = view.on_paper(np.array(_unshared_middles(sheets)).reshape(-1, 2))
        for number, (x, y) in enumerate(as_list(middles), start=1):
            text = str(number)
            left = x - text_metrics.text_width(text, points, bold=True) / 2
            bottom = y + text_metrics.text_height(text, points) / 2
            yield LabelRequest(
                text=text,
                anchors=np.array([[x, y]]),
                points=points,
                clearance=self._pen.mm(_SHEET_NUMBER_CLEARANCE),
                moved=(left, bottom),
            )

    def _user_place(self, view: View, key: tuple[str, object]) -> tuple[float, float] | None:
        """Returns where on the paper the user has moved a label to, or None if it was not moved."""
        if key not in self._content.moved:
            return None
        point = self._content.snapshot.plane.point(self._content.moved[key])
        x, y = as_list(view.on_paper(np.array([point.x(), point.y()])))
        return x, y

    def _symbol_radius(self, feature: MapFeature) -> float:
        if not feature.is_point:
            return self._pen.mm(_LINE_CLEARANCE)
        size = event.look(self._content.snapshot.incident.edition, feature.layer, feature.category).size
        if self._changed_shapes and shapes.wkb(feature.shape) in self._changed_shapes:
            size = _CHANGE_RING
        return self._pen.mm(size * max(self._weight, LEAST_POINT_WEIGHT)) / 2

    def _symbol_boxes(self, view: View) -> list[Box]:
        """Returns the boxes of the points' symbols that lie on the sheet, or so near that they may reach onto it."""
        features = [feature for feature in self._coverage.features if feature.is_point]
        places = self._coverage.points
        seen = as_list(np.flatnonzero(view.holds(places, room=-3)))
        boxes = []
        for index, (x, y) in zip(seen, as_list(view.on_paper(places[seen]))):
            if features[index].group in SWARMS:
                continue  # labels keep off these as they do off lines
            width, height = self._symbol_size(features[index])
            boxes.append(Box(x - width / 2, y - height / 2, width, height))
        return boxes

    def _symbol_size(self, point: MapFeature) -> tuple[float, float]:
        """A point that only places a name has that name for its symbol."""
        if point.category in NAME_POINTS:
            name = placed_name(point.row)
            points = self._pen.mm(_HAND_PLACED_NAME_TYPE)
            return text_metrics.text_width(name, points, bold=True), text_metrics.text_height(name, points)
        diameter = 2 * self._symbol_radius(point)
        return diameter, diameter


def _seen_on_paper(view: View, places: np.ndarray, room: float = 0.0) -> np.ndarray:
    """Converts to the paper those places on the ground that lie at least `room` millimetres inside the frame."""
    return view.on_paper(places[view.holds(places, room)])


def _unshared_middles(sheets: Sequence[View]) -> list[tuple[float, float]]:
    """Returns a place in the ground that each sheet shares with no other, where a number can mean only that sheet."""
    areas = [QgsGeometry.fromRect(QgsRectangle(*sheet.bounds)) for sheet in sheets]
    middles = []
    for area in areas:
        neighbours = shapes.union(other for other in areas if other is not area and other.intersects(area))
        unshared = area.difference(neighbours)
        is_large_enough = unshared.area() > area.area() / 20
        middle = (unshared if is_large_enough else area).pointOnSurface().asPoint()
        middles.append((middle.x(), middle.y()))
    return middles


def _evenly_picked(places: np.ndarray, most: int) -> np.ndarray:
    """Picks at most that many places, evenly from the first to the last."""
    if not len(places):
        return places
    indexes = np.linspace(0, len(places) - 1, most).round().astype(int)
    return places[np.unique(indexes)]


def _anchors(places: np.ndarray) -> np.ndarray:
    """Picks a few places along a feature, those nearest to its middle first."""
    picked = _evenly_picked(places, _MOST_ANCHORS)
    steps_from_middle = np.abs(np.arange(len(picked)) - (len(picked) - 1) / 2)
    return picked[np.argsort(steps_from_middle, kind="stable")]


def _distances(places: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """Returns how far each place is from the nearest of the targets."""
    return np.linalg.norm(places[:, None] - targets[None], axis=2).min(axis=1, initial=np.inf)


def _is_nearer(own_edge: np.ndarray, other_edge: np.ndarray, places: np.ndarray) -> np.ndarray:
    """Says for each place whether it is nearer to a division's own edge than to the rest of the fire's."""
    return _distances(places, own_edge) < _distances(places, other_edge)

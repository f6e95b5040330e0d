"""The labels that a product places itself: of safety features, of divisions, and any that the user has moved."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, partial
from itertools import groupby
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsGeometry,
    QgsRectangle,
    QgsVectorLayer,
)

from ...fire import divisions
from ...incident import schema
from ...standards.categories import DIVIDING, NAME_POINTS, VITAL
from ...standards.labels import placed_name
from ...styles import event
from ...styles.pen import Pen
from ...toolkit import shapes
from ...toolkit.compat import as_list, is_null
from ..content.coverage import Coverage, places_along
from ..content.occupancy import Occupancy
from ..content.snapshot import MapFeature, Snapshot
from ..model import text_metrics
from ..model.page import Box
from ..model.sheet import LEAST_POINT_WEIGHT, SheetLabel, View
from ..project import project_layers
from ..project.moved_labels import Moved
from .label_placement import LabelPlacer, LabelRequest

_MOST = 600  # on one sheet; with more, no placing could make them readable
_MOST_ANCHORS = 13
_SLIVER = 25.0  # millimetres of a division's edge, too few to name on this sheet
_RING = 10.0  # the size of the mark round a point that has changed
_LONGEST_LINE = 34.0  # millimetres of a label
_SIZES = {"Division Break": 14.0, "Branch Break": 17.0}


class PlacedLabels(NamedTuple):
    labels: tuple[SheetLabel, ...] = ()
    symbols: tuple[Box, ...] = ()
    rows: dict[str, tuple[int, ...]] | None = None
    lost: tuple[str, ...] = ()


class Labeller:
    def __init__(
        self,
        snapshot: Snapshot,
        ground: Coverage,
        pen: Pen,
        weight: float,
        data: str,
        moved: Moved,
        words: Mapping[str, str],
    ) -> None:
        """`words` has the expression for each layer whose labels are ours to place."""
        self._snapshot, self._ground, self._pen, self._weight = snapshot, ground, pen, weight
        self._data, self._moved, self._words = data, moved, words
        self._ringed = set(map(shapes.wkb, ground.highlights))

    @cached_property
    def _texts(self) -> list[tuple[MapFeature, str, np.ndarray]]:
        """Each with the places that its label may stand by. The words are those of the layer's own style."""
        incident, found = self._snapshot.incident, []
        for layer in (layer for layer in incident.edition.layers if layer.name in self._words):
            things = {
                thing.row["fid"]: thing
                for thing in self._ground.things
                if thing.layer is layer and (thing.category in VITAL or (layer.name, thing.row["fid"]) in self._moved)
            }
            if not things:
                continue
            copy = QgsVectorLayer(f"{self._data}|layername={layer.name}", "", "ogr", QgsVectorLayer.LayerOptions(False))
            words, context = QgsExpression(self._words[layer.name]), QgsExpressionContext()
            context.appendScope(QgsExpressionContextUtils.layerScope(copy))
            for name, value in project_layers.variables(incident).items():
                context.lastScope().setVariable(name, value)
            for feature in copy.getFeatures(QgsFeatureRequest().setFilterFids(list(things))):
                context.setFeature(feature)
                text, thing = words.evaluate(context), things[feature.id()]
                step = max(thing.shape.length() / 200, 1)
                found += (
                    [] if is_null(text) or not text else [(thing, text, places_along([thing.shape], step, step / 4))]
                )
        return found

    @cached_property
    def _rows(self) -> dict[str, tuple[int, ...]]:
        """By layer, the numbers of those."""
        by_layer = groupby((thing for thing, _, _ in self._texts), lambda thing: thing.layer.name)
        return {name: tuple(thing.row["fid"] for thing in own) for name, own in by_layer}

    @cached_property
    def _places(self) -> tuple[np.ndarray, np.ndarray]:
        """All of their places, and to which of them each belongs."""
        each = [places for _, _, places in self._texts]
        return np.vstack([np.empty((0, 2)), *each]), np.repeat(np.arange(len(each)), [len(one) for one in each])

    @cached_property
    def _assignments(self) -> list[tuple[str, str, np.ndarray]]:
        """The title and kind of each, and places along its stretch of the edge."""
        now, plane = self._snapshot.now, self._snapshot.plane
        points = now.features("point", *DIVIDING)
        if (
            not (points and now.fire and "breaks" in self._ground.product.shows)
            or schema.LABELS.name not in self._words
        ):
            return []
        found = divisions.named_stretches(now.fire.edge, now.fire.plane, points, now.placed_names)
        step = 40 / self._ground.unit
        return [(title, kind, places_along([plane.of(line)], step, step)) for title, kind, line in found]

    def _radius(self, thing: MapFeature) -> float:
        if thing.layer.geometry != "point":
            return self._pen.mm(1.8)
        size = event.look(self._snapshot.incident.edition, thing.layer, thing.category).size
        size = _RING if self._ringed and shapes.wkb(thing.shape) in self._ringed else size
        return self._pen.mm(size * max(self._weight, LEAST_POINT_WEIGHT)) / 2

    def _symbols(self, view: View) -> list[Box]:
        points = [thing for thing in self._ground.things if thing.layer.geometry == "point"]
        seen = as_list(np.flatnonzero(view.holds(self._ground.points, -3)))
        boxes = []
        for index, (x, y) in zip(seen, as_list(view.on_paper(self._ground.points[seen]))):
            thing = points[index]
            across = up = self._radius(thing)
            if thing.category in NAME_POINTS:
                words, size = placed_name(thing.row), self._pen.mm(16)
                across, up = text_metrics.width(words, size, True) / 2, text_metrics.height(words, size) / 2
            if thing.group not in ("infrared", "satellite"):  # they come in swarms, and count as ink
                boxes.append(Box(x - across, y - up, 2 * across, 2 * up))
        return boxes

    def _user_s_place(self, view: View, key: tuple[str, object]) -> tuple[float, float] | None:
        if key not in self._moved:
            return None
        point = self._snapshot.plane.point(self._moved[key])
        x, y = as_list(view.on_paper(np.array([point.x(), point.y()])))
        return x, y

    def _wishes(self, view: View) -> Iterator[tuple[MapFeature, LabelRequest]]:
        every, owners = self._places
        for index in np.unique(owners[view.holds(every)]):
            thing, text, places = self._texts[index]
            seen, is_vital = view.on_paper(places[view.holds(places)]), thing.category in VITAL
            moved = self._user_s_place(view, (thing.layer.name, thing.row["fid"]))
            size = self._pen.mm(8.5 if is_vital else 7.5) * max(self._weight, 0.9)
            text = text_metrics.wrapped(text.split(), size, self._pen.mm(_LONGEST_LINE), is_vital)
            yield thing, LabelRequest(text, _from_the_middle(seen), size, self._radius(thing) + 0.2, is_vital, moved)

    def _division_wishes(self, view: View) -> Iterator[LabelRequest]:
        seen = [view.on_paper(places[view.holds(places, 2)]) for _, _, places in self._assignments]
        edge = _spread(view.on_paper(self._ground.edge[view.holds(self._ground.edge)]), 400) if seen else np.empty(0)
        for index, (title, kind, places) in enumerate(self._assignments):
            is_whole = 2 * len(seen[index]) > len(places)
            if len(seen[index]) and (is_whole or np.ptp(seen[index], axis=0).max() > self._pen.mm(_SLIVER)):
                own = _spread(seen[index], 200)
                belongs = partial(_is_nearest, own, edge[_distance(edge, own) > self._pen.mm(3)])
                moved = self._user_s_place(view, (schema.LABELS.name, title))
                is_here = moved and view.box.overlaps(Box(*moved, 0, 0))
                size, clear = self._pen.mm(_SIZES[kind]), self._pen.mm(3)
                yield LabelRequest(
                    title, _from_the_middle(seen[index]), size, clear, True, moved if is_here else None, belongs
                )

    def _number(self, number: int, x: float, y: float) -> LabelRequest:
        size, text = self._pen.mm(20), str(number)
        corner = x - text_metrics.width(text, size, True) / 2, y + text_metrics.height(text, size) / 2
        return LabelRequest(text, np.array([[x, y]]), size, self._pen.mm(8), moved=corner)

    def on(self, view: View, taken: list[Box], with_features: bool, sheets: Sequence[View] = ()) -> PlacedLabels:
        """`sheets` are those that an index numbers."""
        own = list(self._wishes(view)) if with_features else []
        middles = as_list(view.on_paper(np.array(_own_middles(sheets)).reshape(-1, 2)))
        numbers = [self._number(number, x, y) for number, (x, y) in enumerate(middles, 1)]
        wishes = [*numbers, *(wish for _, wish in own[:_MOST]), *self._division_wishes(view)]
        symbols = self._symbols(view) if with_features else []
        rows = {schema.SHEETS.name: tuple(range(1, len(sheets) + 1)), **self._rows}
        if not wishes:
            return PlacedLabels(symbols=tuple(symbols), rows=rows)
        size = self._pen.scale
        inks = (
            Occupancy(self._ground.linework, view, 0.6 * size, 2.4 * size),
            Occupancy(self._ground.burned, view, 0, 0),
        )
        labels, lost = LabelPlacer(view, *inks, symbols, taken, size).place_all(wishes)
        return PlacedLabels(tuple(labels), tuple(symbols), rows, (*lost, *(wish.text for _, wish in own[_MOST:])))


def _own_middles(sheets: Sequence[View]) -> list[tuple[float, float]]:
    """Of the ground that each shares with no other, where a number can mean only that sheet."""
    areas, found = [QgsGeometry.fromRect(QgsRectangle(*sheet.bounds)) for sheet in sheets], []
    for area in areas:
        own = area.difference(shapes.union(other for other in areas if other is not area and other.intersects(area)))
        middle = (own if own.area() > area.area() / 20 else area).pointOnSurface().asPoint()
        found.append((middle.x(), middle.y()))
    return found


def _spread(places: np.ndarray, most: int) -> np.ndarray:
    return places[np.unique(np.linspace(0, len(places) - 1, most).round().astype(int))] if len(places) else places


def _from_the_middle(places: np.ndarray) -> np.ndarray:
    some = _spread(places, _MOST_ANCHORS)
    return some[np.argsort(np.abs(np.arange(len(some)) - (len(some) - 1) / 2), kind="stable")]


def _distance(starts: np.ndarray, places: np.ndarray) -> np.ndarray:
    return np.linalg.norm(starts[:, None] - places[None], axis=2).min(axis=1, initial=np.inf)


def _is_nearest(own: np.ndarray, rivals: np.ndarray, middles: np.ndarray) -> np.ndarray:
    return _distance(middles, own) < _distance(middles, rivals)

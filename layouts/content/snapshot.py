"""The rows that a run of maps may draw, and copies of them that suit a scale.

Exports read only those copies. So every sheet shows one moment, and a public map cannot show what it does not hold,
however its master project has been changed.
"""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Callable, NamedTuple, TypeVar, cast

from qgis.core import QgsGeometry, QgsGeometryEngine

from ...basemap.approach import approach
from ...common.text import as_text
from ...fire.open_edge import is_automatic
from ...fire.situation import Situation, remeasured
from ...incident import schema
from ...incident.database import Database
from ...standards import dates
from ...standards.categories import HOT_SPOTS, PERIMETERS, RECORDED
from ...standards.model import Layer, Row
from ...standards.products import Product, group
from ...toolkit import clock, shapes
from . import simplify

T = TypeVar("T")


class MapFeature(NamedTuple):
    """One of the incident's rows, ready to be put on a map."""

    layer: Layer
    row: Row
    category: str
    group: str  # by which products choose what to show
    shape: QgsGeometry  # in the map's coordinate system

    @property
    def key(self) -> tuple[str, int]:
        """The layer's name and the row's number, which together identify it."""
        return self.layer.name, self.row["fid"]

    @property
    def is_point(self) -> bool:
        return self.layer.geometry == "point"


class Snapshot:
    """The incident at one moment, as one audience may see it. All the products of a run for that audience share it."""

    def __init__(self, now: Situation) -> None:
        self.situation = now
        self.incident = now.incident
        self.perimeter = now.perimeter
        self.plane = shapes.Plane(now.incident.crs)
        self._checksums: dict[tuple[str, int], int] = {}
        self._drawn: dict[str, list[MapFeature]] = {}  # by the product's code
        self._results: dict[tuple[object, ...], tuple[QgsGeometry, object]] = {}

    def cached(self, function: Callable[..., T], shape: QgsGeometry, *arguments: float) -> T:
        """Returns `function(shape, *arguments)`, and remembers it for the next product."""
        key = function, id(shape), *arguments
        if key not in self._results:
            # The shape is held too, so that no other can be given its id.
            self._results[key] = shape, function(shape, *arguments)
        _, result = self._results[key]
        return cast(T, result)

    @cached_property
    def fire(self) -> QgsGeometry:
        """The perimeter in the map's coordinate system, or an empty shape."""
        return self.plane.of(self.perimeter.shape) if self.perimeter else QgsGeometry()

    @cached_property
    def _fire_engine(self) -> QgsGeometryEngine:
        return shapes.prepared(self.fire)

    def distance_from_fire(self, shape: QgsGeometry) -> float:
        return self._fire_engine.distance(shape.constGet())

    @cached_property
    def approach(self) -> QgsGeometry:
        """The way from a highway to the fire, or an empty shape."""
        return self.plane.of(approach(self.incident, self.perimeter.shape)) if self.perimeter else QgsGeometry()

    @cached_property
    def _features(self) -> list[MapFeature]:
        features = []
        for layer, _, rows in map(remeasured, self.situation.filled):
            for row in rows:
                category = as_text(row["FeatureCategory"])
                shape = self.plane.of(shapes.unwrapped(shapes.shape(row["geom"])))
                features.append(MapFeature(layer, row, category, group(layer, category), shape))
        return features

    @cached_property
    def interior_heat(self) -> set[tuple[str, int]]:
        """The keys of the hot spots that lie in the burned area. One outside it is a spot fire."""
        if not self.perimeter:
            return set()
        hot_spots = (feature for feature in self._features if feature.category in HOT_SPOTS)
        return {spot.key for spot in hot_spots if self._fire_engine.contains(spot.shape.constGet())}

    def drawn(self, product: Product) -> list[MapFeature]:
        """Returns the features that the product shows."""
        if product.code not in self._drawn:
            self._drawn[product.code] = self._choose_features(product)
        return self._drawn[product.code]

    def _choose_features(self, product: Product) -> list[MapFeature]:
        left_out = set() if product.hot_spots else self.interior_heat
        is_shown: dict[tuple[str, str], bool] = {}  # the product is asked once for each layer and category
        chosen = []
        for feature in self._features:
            kind = feature.layer.name, feature.category
            if kind not in is_shown:
                is_shown[kind] = product.draws(feature.layer, feature.category or None)
            if is_shown[kind] and feature.key not in left_out:
                chosen.append(feature)
        return chosen

    def groups(self, product: Product) -> set[str]:
        """Returns the groups of which the product shows at least one feature."""
        return {feature.group for feature in self.drawn(product)}

    @cached_property
    def _assignment_labels(self) -> list[Row]:
        return self.situation.assignment_labels()

    def names(self, product: Product) -> list[Row]:
        """Returns the labels of the divisions and branches, if the product shows them."""
        return self._assignment_labels if "breaks" in product.shows else []

    def mark(self, thing: MapFeature) -> int:
        """Returns a checksum that changes when anything in the feature's row does."""
        key = thing.key
        if key not in self._checksums:
            values = [value for name, value in thing.row.items() if name not in ("layer", "geom")]
            digest = hashlib.sha256(repr((key, values)).encode() + thing.row["geom"]).hexdigest()
            self._checksums[key] = int(digest[:24], 16)
        return self._checksums[key]

    def date_of_data(self, product: Product) -> datetime | None:
        """Returns when the newest feature on the map was collected or changed. Times in the future do not count."""
        stored: set[str | None] = set()
        for feature in self.drawn(product):
            stored.update(self._stored_times(feature))
        times = [dates.from_stored(text) for text in stored]
        if self.perimeter:
            times.append(self.perimeter.time)
        if "infrared" in product.shows and self.situation.flight:
            times.append(self.situation.flight.when.time)
        now = clock.now()
        return max((time for time in times if time and time <= now), default=None)

    def _stored_times(self, feature: MapFeature) -> list[str | None]:
        """Returns those of the row's times that tell how fresh the map's knowledge of the ground is."""
        row = feature.row
        is_open_edge = feature.category == self.incident.edition.uncontrolled
        if feature.category in PERIMETERS or (is_open_edge and is_automatic(row)):
            return []
        collected = row.get(feature.layer.time_field)
        changed = row.get("DateCurrent")
        was_edited = self._import_stamps.get(row.get("GeometryID", "")) != changed
        # The public's rows name no maker, so Fireline itself may have drawn their open edge.
        may_be_ours = self.situation.audience and is_open_edge
        change_counts = was_edited and feature.category not in RECORDED and not may_be_ours
        if change_counts or not collected:
            return [collected, changed]
        return [collected]

    @cached_property
    def _import_stamps(self) -> dict[str, str]:
        """The DateCurrent that an import gave to each row that had none, which says nothing of the ground."""
        records = self.incident.db.columns(schema.SOURCES)
        return dict(zip(records["GeometryID"], records["Stamp"]))

    def write(
        self, product: Product, scale: float, path: Path, more: Mapping[Layer, Sequence[Row]], unused: Collection[str]
    ) -> None:
        """Writes a GeoPackage of the product's rows, with no more detail than the scale can show.

        `more` has the rows of Fireline's own layers. The layers in `unused` get no table unless they have rows.
        """
        rows_by_layer = self._simplified_rows(product, scale)
        # Each table and each list of values is read again whenever QGIS opens the file, so there are few of them.
        edition = self.incident.edition
        layers = [layer for layer in edition.layers if layer.name in rows_by_layer or layer.name not in unused]
        schema.create(path, [*layers, *more], domains=False)
        copy = Database(path)
        with copy.transaction():
            for name, rows in rows_by_layer.items():
                copy.insert(edition.layer(name), rows, keep_ids=True)
            for layer, derived in more.items():
                if layer.geometry == "point":
                    copy.insert(layer, derived)
                else:
                    copy.insert(layer, [simplify.derived_row(row, scale) for row in derived])

    def _simplified_rows(self, product: Product, scale: float) -> dict[str, list[Row]]:
        features = list(self.drawn(product))
        if "perimeter" not in product.shows:  # a vicinity map always has the fire
            features += [feature for feature in self._features if feature.category in PERIMETERS]
        rows_by_layer: dict[str, list[Row]] = {}
        for feature in features:
            geom = feature.row["geom"]
            if not feature.is_point:
                geom = simplify.feature_shape(geom, feature.layer.geometry, feature.group, scale)
            rows_by_layer.setdefault(feature.layer.name, []).append({**feature.row, "geom": geom})
        return rows_by_layer

"""The rows that a run of maps may draw, and copies of them that suit a scale.

Exports read only those copies. So every sheet shows one moment, and a public map cannot show what it does not hold,
however its master project has been changed.
"""

from __future__ import annotations

import hashlib
import math
from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any, Callable, NamedTuple, TypeVar

from qgis.core import QgsGeometry, QgsGeometryEngine, QgsPointXY

from ...basemap.approach import approach
from ...common.text import as_text
from ...fire.open_edge import is_drawn
from ...fire.situation import Situation, remeasured
from ...incident import schema
from ...incident.database import Database
from ...standards import dates
from ...standards.categories import HOT_SPOTS, PERIMETERS, RECORDED
from ...standards.model import Layer, Row
from ...standards.products import Product, group
from ...toolkit import clock, shapes

T = TypeVar("T")
# Millimetres on paper.
_UNSEEN, _RAGGED = 0.05, 0.2  # how far any line may move, and how far the fire's edge may, to be clean
_LEAST_SPOT = 1.1
_DEGREES_A_MILLIMETRE = 1 / 1000 / 111_000  # for each unit of scale


class MapFeature(NamedTuple):
    layer: Layer
    row: Row
    category: str
    group: str
    shape: QgsGeometry  # in the map's coordinate system


class Snapshot:
    def __init__(self, now: Situation) -> None:
        self.now, self.incident, self.perimeter = now, now.incident, now.perimeter
        self.plane = shapes.Plane(now.incident.crs)
        self._marks: dict[tuple[str, int], int] = {}
        self._drawn: dict[str, list[MapFeature]] = {}
        self._derived: dict[tuple[object, ...], tuple[QgsGeometry, Any]] = {}

    def once(self, function: Callable[..., T], shape: QgsGeometry, *more: float) -> T:
        """`function(shape, *more)`, remembered for the next product."""
        key = function, id(shape), *more
        if key not in self._derived:
            self._derived[key] = shape, function(shape, *more)  # the shape is held so that its id stays its own
        return self._derived[key][1]

    @cached_property
    def fire(self) -> QgsGeometry:
        """The perimeter in the map's coordinate system."""
        return self.plane.of(self.perimeter.shape) if self.perimeter else QgsGeometry()

    @cached_property
    def _fire_engine(self) -> QgsGeometryEngine:
        return shapes.prepared(self.fire)

    def from_the_fire(self, shape: QgsGeometry) -> float:
        return self._fire_engine.distance(shape.constGet())

    @cached_property
    def approach(self) -> QgsGeometry:
        """The way from a highway to the fire."""
        return self.plane.of(approach(self.incident, self.perimeter.shape)) if self.perimeter else QgsGeometry()

    @cached_property
    def _things(self) -> list[MapFeature]:
        found = []
        for layer, _, rows in map(remeasured, self.now.filled):
            for row in rows:
                category = as_text(row["FeatureCategory"])
                shape = self.plane.of(shapes.unwrapped(shapes.shape(row["geom"])))
                found.append(MapFeature(layer, row, category, group(layer, category), shape))
        return found

    @cached_property
    def interior_heat(self) -> set[tuple[str, int]]:
        """The hot spots that lie in the burned area. One outside it is a spot fire."""
        engine = self._fire_engine if self.perimeter else None
        hot = (thing for thing in self._things if thing.category in HOT_SPOTS)
        return {(t.layer.name, t.row["fid"]) for t in hot if engine and engine.contains(t.shape.constGet())}

    def drawn(self, product: Product) -> list[MapFeature]:
        if product.code not in self._drawn:
            cold = set() if product.hot_spots else self.interior_heat
            kinds = {(thing.layer.name, thing.category): thing.layer for thing in self._things}
            shown = {kind for kind, layer in kinds.items() if product.draws(layer, kind[1] or None)}
            self._drawn[product.code] = [
                thing
                for thing in self._things
                if (thing.layer.name, thing.category) in shown and (thing.layer.name, thing.row["fid"]) not in cold
            ]
        return self._drawn[product.code]

    @cached_property
    def _names(self) -> list[Row]:
        return self.now.assignment_labels()

    def names(self, product: Product) -> list[Row]:
        """Of the divisions and branches."""
        return self._names if "breaks" in product.shows else []

    def mark(self, thing: MapFeature) -> int:
        """A number that changes when anything in its row does."""
        key = thing.layer.name, thing.row["fid"]
        if key not in self._marks:
            values = [value for name, value in thing.row.items() if name not in ("layer", "geom")]
            self._marks[key] = int(
                hashlib.sha256(repr((key, values)).encode() + thing.row["geom"]).hexdigest()[:24], 16
            )
        return self._marks[key]

    def groups(self, product: Product) -> set[str]:
        return {thing.group for thing in self.drawn(product)}

    @cached_property
    def _supplied(self) -> dict[str, str]:
        """The DateCurrent that an import gave to each row that had none, which says nothing of the ground."""
        records = self.incident.db.columns(schema.SOURCES)
        return dict(zip(records["GeometryID"], records["Stamp"]))

    def latest(self, product: Product) -> datetime | None:
        """When the newest thing on the map was collected or changed."""
        stored, open_edge = set(), self.incident.edition.uncontrolled
        for thing in (one for one in self.drawn(product) if not (is_drawn(one.row) and one.category == open_edge)):
            row, collected = thing.row, thing.row.get(thing.layer.time_field)
            was_edited = self._supplied.get(row.get("GeometryID", "")) != row.get("DateCurrent")
            if thing.category not in PERIMETERS:
                may_be_ours = self.now.audience and thing.category == open_edge  # the public's rows name no maker
                is_changed = was_edited and thing.category not in RECORDED and not may_be_ours
                stored |= {collected, row.get("DateCurrent") if is_changed or not collected else None}
        flight = self.now.flight if "infrared" in product.shows else None
        times = [*map(dates.from_stored, stored), self.perimeter and self.perimeter.time, flight and flight.when.time]
        now = clock.now()
        return max((time for time in times if time and time <= now), default=None)

    def write(
        self, product: Product, scale: float, path: Path, more: Mapping[Layer, Sequence[Row]], unused: Collection[str]
    ) -> None:
        """The product's rows with no more detail than the scale can show, and `more` rows of our own layers."""
        by_layer: dict[str, list[Row]] = {}
        outline = [t for t in self._things if t.category in PERIMETERS and "perimeter" not in product.shows]
        for thing in (*self.drawn(product), *outline):  # a vicinity map always has the fire
            geom = thing.row["geom"] if thing.layer.geometry == "point" else _for_paper(thing, scale)
            by_layer.setdefault(thing.layer.name, []).append({**thing.row, "geom": geom})
        # Each table and each list of values is read again whenever QGIS opens the file.
        layers = [one for one in self.incident.edition.layers if one.name in by_layer or one.name not in unused]
        schema.create(path, [*layers, *more], domains=False)
        copy = Database(path)
        with copy.transaction():
            for name, rows in by_layer.items():
                copy.insert(self.incident.edition.layer(name), rows, keep_ids=True)
            for layer, own in more.items():
                copy.insert(layer, own if layer.geometry == "point" else [simplified(row, scale) for row in own])


def simplified(row: Row, scale: float) -> Row:
    shape = shapes.shape(row["geom"]).simplify(2 * _UNSEEN * scale * _DEGREES_A_MILLIMETRE)
    return row if shape.isEmpty() else {**row, "geom": shapes.wkb(shapes.gathered([shape]))}


def _for_paper(thing: MapFeature, scale: float) -> bytes:
    shape, millimetre = shapes.unwrapped(shapes.shape(thing.row["geom"])), scale * _DEGREES_A_MILLIMETRE
    is_edge = thing.group in ("perimeter", "fireline")
    simple = shape.simplify((_RAGGED if is_edge else _UNSEEN) * millimetre)
    parts = shapes.parts_by_kind(simple if not simple.isEmpty() else shape).get(thing.layer.geometry, [])
    if is_edge or thing.group == "infrared":
        parts = [_visible(part, millimetre * _LEAST_SPOT / (1 if is_edge else 2)) for part in parts]
    return shapes.wkb(shapes.gathered(parts)) if parts else thing.row["geom"]


def _visible(part: QgsGeometry, least: float) -> QgsGeometry:
    """A spot that would be a speck becomes a small clockwise ring, and a speck of an island is left out."""
    box, is_area = part.boundingBox(), shapes.kind(part) == "polygon"
    squeeze = math.cos(math.radians(box.center().y()))
    if max(box.width() * squeeze, box.height()) >= least or not (is_area or part.constGet().isClosed()):
        return part.removeInteriorRings(least**2 / 6) if is_area else part
    x, y, turns = box.center().x(), box.center().y(), [math.tau * step / 8 for step in (*range(8), 0)]
    ring = [QgsPointXY(x + math.sin(turn) * least / 2 / squeeze, y + math.cos(turn) * least / 2) for turn in turns]
    return QgsGeometry.fromPolygonXY([ring]) if is_area else QgsGeometry.fromPolylineXY(ring)

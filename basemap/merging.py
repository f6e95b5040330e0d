"""Merges the features of a dataset's sources, so that each road, lake, town and border is drawn once."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from qgis.core import QgsGeometry

from ..incident.catalog import CatalogEntry
from ..standards import ground
from ..toolkit import lines, shapes
from ..toolkit.progress import Progress
from . import line_network
from .native.reading import Reading

_NETWORKS = ("roads", "trails", "hydrography", "powerlines")
_OUTLINED = ("political", "wilderness")
_SAME_PLACE = 3000.0  # metres between two towns or summits of one name
_SAME_SITE = 100  # metres between two other points of one name
_CUT_EDGE = 20  # metres from the edge of the area that a source was cut to


class Feature(NamedTuple):
    """One feature of a filed source, in metres."""

    reading: Reading
    geometry: str
    shape: QgsGeometry
    source: int  # its index among the sources
    credit: str = ""


def merge(
    features: list[Feature], sources: list[CatalogEntry], plane: shapes.Plane, progress: Progress
) -> list[Feature]:
    """Returns the features to draw, each with the scale up to which it is drawn."""
    places = [feature for feature in features if not _is_in_a_network(feature)]
    ways = [feature for feature in features if _is_in_a_network(feature)]
    return [*_merge_places(places, sources, plane), *_merge_network(ways, sources, progress)]


def _is_in_a_network(feature: Feature) -> bool:
    return feature.geometry == "line" and feature.reading.dataset in _NETWORKS


def _merge_network(features: list[Feature], sources: list[CatalogEntry], progress: Progress) -> Iterator[Feature]:
    ways = []
    for feature in features:
        trust = sources[feature.source].trust
        for part in shapes.parts_by_kind(feature.shape).get("line", []):
            if part.length():
                points = lines.points_of(shapes.wkb(part))
                ways.append(line_network.Way(*feature.reading, source=feature.source, trust=trust, points=points))
    ways = line_network.once_each(ways)
    ways = line_network.without_repeats(ways, progress)
    ways = line_network.joined(ways)
    for way in line_network.ranked(ways):
        reading = Reading(way.dataset, way.kind, way.name, way.route, way.scale, way.team_only)
        yield Feature(reading, "line", shapes.shape(lines.as_wkb([way.points])), way.source)


def _merge_places(features: list[Feature], sources: list[CatalogEntry], plane: shapes.Plane) -> Iterator[Feature]:
    by_dataset: dict[str, list[Feature]] = {}
    for feature in sorted(features, key=lambda feature: -sources[feature.source].trust):
        by_dataset.setdefault(feature.reading.dataset, []).append(feature)
    for dataset, members in by_dataset.items():
        areas = [feature for feature in members if feature.geometry == "polygon"]
        others = _named_once([feature for feature in members if feature.geometry != "polygon"])
        if dataset == "ownership":
            areas = _one_area_an_owner(areas)
        elif dataset == "hydrography":
            areas = _waters(areas)
        elif dataset in _OUTLINED and areas:
            others.append(_outlines(areas, sources, plane))
        for feature in (*areas, *others):
            if not feature.shape.isEmpty():
                yield feature._replace(reading=feature.reading._replace(scale=_scale_of(feature)))


def _scale_of(feature: Feature) -> int:
    """Returns the scale up to which a feature is drawn: an area while it is 1 mm across, within its kind's limits."""
    kind = ground.KINDS.get(feature.reading.dataset, {}).get(feature.reading.kind)
    if not kind:
        return int(ground.EVERY_SCALE)
    earned = math.sqrt(feature.shape.area()) * 1000 if feature.geometry == "polygon" else 0
    return int(min(max(earned, kind.least), kind.most))


def _named_once(features: list[Feature]) -> list[Feature]:
    """Drops repeats, since sources put one town or summit in slightly different places. That drawn longest stays."""
    by_name: dict[str, list[Feature]] = {}
    for feature in sorted(features, key=_scale_of, reverse=True):
        namesakes = by_name.setdefault(feature.reading.name, [])
        if not _is_repeat(feature, namesakes):
            namesakes.append(feature)
    return list(chain.from_iterable(by_name.values()))


def _is_repeat(feature: Feature, namesakes: list[Feature]) -> bool:
    if not feature.reading.name or feature.geometry != "point":
        return False
    reach = _SAME_PLACE if feature.reading.dataset in ("communities", "gnis") else _SAME_SITE
    return any(feature.shape.distance(other.shape) < reach for other in namesakes)


def _one_area_an_owner(areas: list[Feature]) -> list[Feature]:
    by_owner: dict[str, list[Feature]] = {}
    for area in areas:
        by_owner.setdefault(area.reading.kind, []).append(area)
    return [
        Feature(Reading("ownership", owner), "polygon", shapes.polygons_of(_union(parts)), parts[0].source)
        for owner, parts in by_owner.items()
    ]


def _union(features: list[Feature]) -> QgsGeometry:
    return shapes.union(shapes.repaired(feature.shape) for feature in features)


def _waters(areas: list[Feature]) -> list[Feature]:
    """Cuts out the islands, and leaves a lake to the most trusted source that has it."""
    islands = _union([area for area in areas if area.reading.kind == "island"])
    waters: list[Feature] = []
    for source in dict.fromkeys(area.source for area in areas):
        drawn = _union(waters)
        engine = None if drawn.isEmpty() else shapes.prepared(drawn)
        for area in areas:
            if area.source != source or area.reading.kind == "island":
                continue
            shape = shapes.repaired(area.shape)
            if engine and engine.intersects(shape.constGet()) and shapes.share_inside(shape, drawn) > 0.5:
                continue
            if not islands.isEmpty() and shape.intersects(islands):
                shape = shape.difference(islands)
            waters.append(area._replace(shape=shapes.polygons_of(shape)))
    return waters


def _outlines(areas: list[Feature], sources: list[CatalogEntry], plane: shapes.Plane) -> Feature:
    """Returns one line with each border once, and none where an area was only cut off."""
    borders = shapes.union(shapes.boundary(area.shape) for area in areas)
    for wkt in {sources[area.source].area for area in areas} - {""}:
        cut_edge = shapes.boundary(plane.of(QgsGeometry.fromWkt(wkt)))
        borders = borders.difference(cut_edge.buffer(_CUT_EDGE, 1))
    parts = shapes.parts_by_kind(shapes.gathered([borders]).mergeLines()).get("line", [])
    return Feature(Reading(areas[0].reading.dataset), "line", shapes.gathered(parts), areas[0].source)

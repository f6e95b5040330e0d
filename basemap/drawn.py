"""The layers that maps draw, made of a dataset's filed sources, and made again whenever those change."""

from __future__ import annotations

import hashlib
import math
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsGeometry

from ..common.errors import Cancelled, FirelineError
from ..common.text import as_text, tr
from ..incident import catalog, schema
from ..incident.catalog import CatalogEntry
from ..incident.incident import Incident
from ..readers import positions, vector
from ..readers.table import Table
from ..standards import ground
from ..standards.datasets import DATASETS
from ..toolkit import geopackage, lines, shapes
from ..toolkit.progress import Progress
from . import line_network, recognise, vectors
from .area import Area
from .edits import SourceEdits
from .filing import filing
from .native import unlisted
from .native.reading import Reading, Values
from .vectors import Extract

_NETWORKS = ("roads", "trails", "hydrography", "powerlines")
_OUTLINED = ("political", "wilderness")
_RECIPE = 1  # raise it when the same sources would give other layers
_SAME_PLACE = 3000.0  # metres between two points of one name


class Item(NamedTuple):
    reading: Reading
    geometry: str
    shape: QgsGeometry
    source: int
    credit: str = ""


def _last_change(path: Path) -> str:
    """An edit moves it, and a copy does not."""
    try:
        with closing(geopackage.connect_to_read(path)) as connection:
            return str(connection.execute("SELECT max(last_change) FROM gpkg_contents").fetchone()[0])
    except (sqlite3.Error, FirelineError):
        return ""


def _basis(sources: list[CatalogEntry]) -> str:
    states = [(entry.path.name, _last_change(entry.path)) for entry in sources]
    return hashlib.sha256(repr((_RECIPE, states)).encode()).hexdigest()[:16]


def refresh(incident: Incident, progress: Progress) -> list[str]:
    """Returns the warnings."""
    every = [catalog.entry_of(incident, row) for row in incident.db.rows(schema.BASE_DATA)]
    warnings: list[str] = []
    filed = [one for one in every if one.dataset in catalog.DRAWN and not one.is_drawn and one.path.exists()]
    edits = SourceEdits(incident, filed)
    for group, part in progress.each(catalog.DRAWN_TOGETHER):
        sources = [one for one in filed if one.dataset in group]
        drawn = [one for one in every if one.dataset in group and one.is_drawn]
        basis = _basis(sources) if sources else ""
        is_drawn = drawn and all(one.basis.startswith(basis) and one.path.exists() for one in drawn)
        if not sources or (is_drawn and not any(map(edits.has_any, sources))):
            continue
        part.show_step(tr("Preparing {name} for maps").format(name=DATASETS[group[0]].title))
        text = tr("Your edits in {path} are no longer on maps. Edit the filed source beside it instead.")
        edited = [one for one in drawn if one.path.exists() and not one.basis.endswith(_last_change(one.path))]
        warnings += [text.format(path=incident.relative(one.path)) for one in edited]
        warnings += _draw(incident, group, sources, basis, part)
    edits.note()
    return warnings


def _draw(
    incident: Incident, group: tuple[str, ...], sources: list[CatalogEntry], basis: str, progress: Progress
) -> list[str]:
    plane = shapes.Plane(incident.crs) if shapes.metres_per_unit(incident.crs) == 1 else incident.metric_plane()
    items, warnings = [], []
    for index, entry in enumerate(progress.part(0, 0.4).over(sources)):
        try:
            items += _read(entry, index, plane)
        except Cancelled:
            raise
        except FirelineError as error:
            warnings.append(f"{error.message} {tr('Add it again.')}")
    made = [item for item in items if item.geometry != "line" or item.reading.dataset not in _NETWORKS]
    made = [*_places(made, sources, plane), *_network(items, sources, progress.part(0.4, 0.8))]
    extracts: dict[tuple[str, str], Extract] = {}
    for reading, geometry, shape, *_ in made:
        extract = extracts.setdefault(
            (reading.dataset, geometry), Extract(reading.dataset, geometry, "", 0, [], True, True)
        )
        extract.rows.append((vectors.own_values(reading), shapes.wkb(shape)))
    earlier = [row for row in incident.db.rows(schema.BASE_DATA, Dataset=group) if row["Basis"]]
    with filing(incident, lambda new, old: False, progress.part(0.8, 1), earlier=earlier) as filed:
        for extract in extracts.values():
            used = sorted({item.source for item in items if item.reading.dataset == extract.dataset})
            extract.source = "; ".join(dict.fromkeys(sources[index].source for index in used))
            extract.credits = list(
                dict.fromkeys(item.credit for item in items if item.reading.dataset == extract.dataset)
            )
            box = shapes.bounds(shapes.shape(geom) for _, geom in extract.rows)
            draft = filed.vector(extract, Area(plane.crs, box), Basis=basis)
            filed.staged[-1][1]["Basis"] = f"{basis} {_last_change(draft)}"
    return warnings


def _read(entry: CatalogEntry, index: int, plane: shapes.Plane) -> list[Item]:
    tables = vector.read_with(["GPKG"], entry.path, entry.path.name, layers=[entry.layer])
    found = []
    for table in tables:
        positions.locate(table, None)
        readings, credit = _readings(entry, table)
        for reading, stored in zip(readings, table.shapes or ()):
            if reading and stored:
                found.append(Item(reading, entry.geometry, plane.of(shapes.shape(stored)), index, credit))
    return found


def _readings(entry: CatalogEntry, table: Table) -> tuple[list[Reading | None], str]:
    """With its credit."""
    kind = DATASETS[entry.dataset]
    if ground.CLASS not in table.columns:  # filed by format 1, with only the source's own columns
        table.name = table.file = entry.source
        taken = (
            recognise.take(table, recognise.Asked(kind, is_earlier=True))
            if recognise.has_known_producer(table)
            else None
        )
        named = [name if name in table.columns else "" for name in (entry.name_field, entry.class_field)]
        taken = taken or recognise.take(table, recognise.Asked(kind, named[0], named[1], is_earlier=True))
        return (taken.readings, taken.credit) if taken else ([], "")
    row, found = Values(table), []
    row.geometry = entry.geometry
    for row.index in range(len(table.ids)):
        texts = [as_text(table.columns[name][row.index]) for name in (ground.CLASS, ground.NAME)]
        reading = unlisted.read(entry.dataset, row, *texts)  # someone may have typed a class in other words
        scale, team_only = int(row.number(ground.SCALE)), bool(row.number(ground.TEAM_ONLY))
        found.append(reading and reading._replace(scale=scale, team_only=team_only))
    return found, entry.credit


def _network(items: list[Item], sources: list[CatalogEntry], progress: Progress) -> Iterator[Item]:
    ways = [
        line_network.Way(*reading, source, sources[source].trust, lines.points_of(shapes.wkb(part)))
        for reading, geometry, shape, source, _ in items
        if geometry == "line" and reading.dataset in _NETWORKS
        for part in shapes.parts_by_kind(shape).get("line", [])
        if part.length()
    ]
    for way in line_network.ranked(
        line_network.joined(line_network.without_repeats(line_network.once_each(ways), progress))
    ):
        reading = Reading(way.dataset, way.kind, way.name, way.route, way.scale, way.team_only)
        yield Item(reading, "line", shapes.shape(lines.as_wkb([way.points])), way.source)


def _places(items: list[Item], sources: list[CatalogEntry], plane: shapes.Plane) -> Iterator[Item]:
    """Everything but the networks."""
    by_dataset: dict[str, list[Item]] = {}
    for item in sorted(items, key=lambda one: -sources[one.source].trust):
        by_dataset.setdefault(item.reading.dataset, []).append(item)
    for dataset, found in by_dataset.items():
        areas = [item for item in found if item.geometry == "polygon"]
        others = _named_once([item for item in found if item.geometry != "polygon"])
        if dataset == "ownership":
            areas = _by_owner(areas)
        elif dataset == "hydrography":
            areas = _waters(areas)
        elif dataset in _OUTLINED and areas:
            others.append(_outlines(areas, sources, plane))
        yield from (_with_scale(item) for item in (*areas, *others) if not item.shape.isEmpty())


def _with_scale(item: Item) -> Item:
    kind = ground.KINDS.get(item.reading.dataset, {}).get(item.reading.kind)
    earned = math.sqrt(item.shape.area()) * 1000 if item.geometry == "polygon" else 0  # while it is 1 mm across
    scale = min(max(earned, kind.least), kind.most) if kind else ground.EVERY_SCALE
    return item._replace(reading=item.reading._replace(scale=int(scale)))


def _named_once(items: list[Item]) -> list[Item]:
    """Sources put one town or summit in slightly different places. The one that is drawn longest stays."""
    kept: dict[str, list[Item]] = {}
    for item in sorted(items, key=lambda one: -_with_scale(one).reading.scale):
        alike = kept.setdefault(item.reading.name, [])
        reach = _SAME_PLACE if item.reading.dataset in ("communities", "gnis") else 100
        if not (
            item.reading.name and item.geometry == "point" and any(item.shape.distance(o.shape) < reach for o in alike)
        ):
            alike.append(item)
    return [item for alike in kept.values() for item in alike]


def _by_owner(areas: list[Item]) -> list[Item]:
    owned: dict[str, list[Item]] = {}
    for item in areas:
        owned.setdefault(item.reading.kind, []).append(item)
    return [
        Item(Reading("ownership", owner), "polygon", shapes.polygons_of(_merged(parts)), parts[0].source)
        for owner, parts in owned.items()
    ]


def _merged(items: list[Item]) -> QgsGeometry:
    return shapes.union(shapes.repaired(item.shape) for item in items)


def _waters(areas: list[Item]) -> list[Item]:
    """Islands are cut out, and a lake that a more trusted source has is left to it."""
    islands = _merged([item for item in areas if item.reading.kind == "island"])
    kept: list[Item] = []
    for source in dict.fromkeys(item.source for item in areas):
        drawn = _merged(kept)
        engine = None if drawn.isEmpty() else shapes.prepared(drawn)
        for item in (item for item in areas if item.source == source and item.reading.kind != "island"):
            shape = shapes.repaired(item.shape)
            if engine and engine.intersects(shape.constGet()) and shapes.share_inside(shape, drawn) > 0.5:
                continue
            is_cut = not islands.isEmpty() and shape.intersects(islands)
            kept.append(item._replace(shape=shapes.polygons_of(shape.difference(islands) if is_cut else shape)))
    return kept


def _outlines(areas: list[Item], sources: list[CatalogEntry], plane: shapes.Plane) -> Item:
    """Each border once, and none where an area was only cut off."""
    borders = shapes.union(shapes.boundary(item.shape) for item in areas)
    for wkt in {sources[item.source].area for item in areas} - {""}:
        cut = shapes.boundary(plane.of(QgsGeometry.fromWkt(wkt)))
        borders = borders.difference(cut.buffer(20, 1))
    parts = shapes.parts_by_kind(shapes.gathered([borders]).mergeLines()).get("line", [])
    return Item(Reading(areas[0].reading.dataset), "line", shapes.gathered(parts), areas[0].source)

"""The layers that maps draw, made of a dataset's filed sources, and made again whenever those change."""

from __future__ import annotations

import hashlib
import sqlite3
from contextlib import closing
from pathlib import Path

from ..common.errors import Cancelled, FirelineError
from ..common.text import as_text, tr
from ..incident import catalog, schema
from ..incident.catalog import CatalogEntry
from ..incident.incident import Incident
from ..readers import positions, vector
from ..readers.table import Table
from ..standards import ground
from ..standards.datasets import DATASETS
from ..toolkit import geopackage, shapes
from ..toolkit.progress import Progress
from . import merging, recognise, vectors
from .area import Area
from .edits import SourceEdits
from .filing import filing
from .merging import Feature
from .native import unlisted
from .native.reading import Reading, Values
from .vectors import Extract

_RECIPE = 1  # raise it when the same sources would give other layers


def _last_change(path: Path) -> str:
    """Returns a GeoPackage's own date, which an edit moves and a copy does not."""
    try:
        with closing(geopackage.connect_to_read(path)) as connection:
            return str(connection.execute("SELECT max(last_change) FROM gpkg_contents").fetchone()[0])
    except (sqlite3.Error, FirelineError):
        return ""


def _basis(sources: list[CatalogEntry]) -> str:
    """Returns a hash of the sources' states. A drawn layer's Basis in the catalog is this, and then its own date."""
    states = [(entry.path.name, _last_change(entry.path)) for entry in sources]
    return hashlib.sha256(repr((_RECIPE, states)).encode()).hexdigest()[:16]


def refresh(incident: Incident, progress: Progress) -> list[str]:
    """Makes the drawn layers again wherever their sources have changed. Returns the warnings."""
    entries = [catalog.entry_of(incident, row) for row in incident.db.rows(schema.BASE_DATA)]
    filed = [
        entry for entry in entries if entry.dataset in catalog.DRAWN and not entry.is_drawn and entry.path.exists()
    ]
    edits = SourceEdits(incident, filed)
    warnings = []
    for group, part in progress.each(catalog.DRAWN_TOGETHER):
        sources = [entry for entry in filed if entry.dataset in group]
        if not sources:
            continue
        drawn = [entry for entry in entries if entry.dataset in group and entry.is_drawn]
        basis = _basis(sources)
        is_current = drawn and all(entry.basis.startswith(basis) and entry.path.exists() for entry in drawn)
        if is_current and not any(map(edits.is_edited, sources)):
            continue
        part.show_step(tr("Preparing {name} for maps").format(name=DATASETS[group[0]].title))
        for entry in drawn:
            if entry.path.exists() and not entry.basis.endswith(_last_change(entry.path)):
                text = tr("Your edits in {path} are no longer on maps. Edit the filed source beside it instead.")
                warnings.append(text.format(path=incident.relative(entry.path)))
        warnings += _draw(incident, group, sources, basis, part)
    edits.save()
    return warnings


def _draw(
    incident: Incident, group: tuple[str, ...], sources: list[CatalogEntry], basis: str, progress: Progress
) -> list[str]:
    """Reads and merges the sources of datasets that are drawn together, and files the result. Returns the warnings."""
    plane = shapes.Plane(incident.crs) if shapes.metres_per_unit(incident.crs) == 1 else incident.metric_plane()
    features = []
    warnings = []
    for index, entry in enumerate(progress.part(0, 0.4).over(sources)):
        try:
            features += _read(entry, index, plane)
        except Cancelled:
            raise
        except FirelineError as error:
            warnings.append(f"{error.message} {tr('Add it again.')}")
    extracts = _as_extracts(merging.merge(features, sources, plane, progress.part(0.4, 0.8)))
    earlier = [row for row in incident.db.rows(schema.BASE_DATA, Dataset=group) if row["Basis"]]
    with filing(incident, lambda new, old: False, progress.part(0.8, 1), earlier=earlier) as batch:
        for extract in extracts:
            members = [feature for feature in features if feature.reading.dataset == extract.dataset]
            used = sorted({feature.source for feature in members})
            extract.source = "; ".join(dict.fromkeys(sources[index].source for index in used))
            extract.credits = list(dict.fromkeys(feature.credit for feature in members))
            box = shapes.bounds(shapes.shape(wkb) for _, wkb in extract.rows)
            staged = batch.add_vector(extract, Area(plane.crs, box), Basis=basis)
            staged.row["Basis"] = f"{basis} {_last_change(staged.draft)}"
    return warnings


def _as_extracts(features: list[Feature]) -> list[Extract]:
    """Sorts features into one extract for each dataset and kind of shape."""
    extracts: dict[tuple[str, str], Extract] = {}
    for feature in features:
        key = (feature.reading.dataset, feature.geometry)
        if key not in extracts:
            extracts[key] = Extract(*key, source="", has_names=True, has_classes=True)
        extracts[key].rows.append((vectors.own_values(feature.reading), shapes.wkb(feature.shape)))
    return list(extracts.values())


def _read(entry: CatalogEntry, source_index: int, plane: shapes.Plane) -> list[Feature]:
    features = []
    for table in vector.read_with(["GPKG"], entry.path, entry.path.name, layers=[entry.layer]):
        positions.locate(table, None)
        if ground.CLASS in table.columns:
            readings, credit = _readings(entry, table), entry.credit
        else:
            readings, credit = _format_1_readings(entry, table)
        for reading, wkb in zip(readings, table.shapes or ()):
            if reading and wkb:
                features.append(Feature(reading, entry.geometry, plane.of(shapes.shape(wkb)), source_index, credit))
    return features


def _readings(entry: CatalogEntry, table: Table) -> list[Reading | None]:
    """Reads Fireline's own columns of a filed source."""
    row = Values(table, entry.geometry)
    readings = []
    for index in range(len(table.ids)):
        row.index = index
        kind = as_text(table.columns[ground.CLASS][index])
        name = as_text(table.columns[ground.NAME][index])
        reading = unlisted.read(entry.dataset, row, kind, name)  # someone may have typed a class in other words
        if reading:
            reading = reading._replace(
                scale=int(row.number(ground.SCALE)), team_only=bool(row.number(ground.TEAM_ONLY))
            )
        readings.append(reading)
    return readings


def _format_1_readings(entry: CatalogEntry, table: Table) -> tuple[list[Reading | None], str]:
    """Recognises a source that format 1 filed with only its own columns. Returns the readings and the credit."""
    table.name = table.file = entry.source
    asked = recognise.LayerHints(DATASETS[entry.dataset], is_earlier=True)
    recognised = None
    if recognise.has_known_producer(table):
        recognised = recognise.recognise_layer(table, asked)
    if not recognised:
        name_field = entry.name_field if entry.name_field in table.columns else ""
        class_field = entry.class_field if entry.class_field in table.columns else ""
        recognised = recognise.recognise_layer(table, asked._replace(name_field=name_field, class_field=class_field))
    if not recognised:
        return [], ""
    return recognised.readings, recognised.credit

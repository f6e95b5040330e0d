"""Copies an incident into the other edition."""

from __future__ import annotations

import json
import shutil
from pathlib import Path

from ..common.errors import FirelineError
from ..common.text import tr
from ..exchange.importing import photos
from ..exchange.importing.options import Options
from ..exchange.importing.run import import_data
from ..fire.containment import FireEdge
from ..fire.edge import without
from ..fire.edits import remember_shapes
from ..fire.open_edge import is_automatic
from ..fire.perimeter_history import PerimeterHistory
from ..fire.reconcile import FireChange, changing
from ..fire.redraw import Redraw
from ..fire.situation import of_the_fire
from ..incident import journal, schema
from ..incident.create import new_incident
from ..incident.incident import Incident
from ..standards import access
from ..standards.datasets import DATASETS
from ..standards.edition import Edition
from ..standards.records.report_elements import REPORT_TABLES
from ..toolkit import files
from ..toolkit.progress import Progress
from .editing import save_project


def convert(source: Incident, root: Path, edition: Edition, progress: Progress) -> tuple[Incident, Path]:
    """Copies the features, base data, photos and records.

    Returns the copy, and the report of the translation or, if there were no features, the copy's folder.
    """
    if edition is source.edition:
        raise FirelineError(
            tr("The incident already follows {edition}.").format(edition=edition.title), tr("Choose the other edition.")
        )
    # The category is set afterwards, or the rule that ties it to the name would be enforced on an existing incident.
    details = {key: value for key, value in source.details.items() if key not in ("fid", "EventCategory")}
    with new_incident(root, edition, details) as incident, files.scratch() as work:
        incident.update({"EventCategory": source.details["EventCategory"]})
        database = work / source.db.path.name
        source.db.copy_to(database)
        report = None
        if source.location:
            # Rows of an edition without FeatureStatus were all approved, or they would not be on its maps.
            has_status = bool(source.edition.public_needs)
            status = "" if has_status else "Approved"
            options = Options(all_fires=True, as_it_is=True, status=status)
            report = import_data(incident, database, options, progress.part(0, 0.7)).page
        for table in (schema.ROSTER, *REPORT_TABLES, *schema.FIRE_TABLES):
            incident.db.delete(table, incident.db.rows(table))
            incident.db.insert(table, source.db.rows(table), keep_ids=True)
        incident.db.insert(schema.LOG, source.db.rows(schema.LOG))
        _carry_sources(source, incident)
        _carry_photos(source, incident)
        _finish_the_features(source, incident, progress)
        _copy_base_data(source, incident, progress.part(0.7, 0.9))
        incident.log("start", f"Converted from {source.edition.title}")
        save_project(incident)
        report_in_folder = incident.relative(report) if report else ""  # the folder gets its name as the block ends
    return incident, incident.folder / report_in_folder


def _carry_sources(source: Incident, incident: Incident) -> None:
    """Keeps the columns that had no place in the old edition."""
    earlier = {row["GeometryID"]: json.loads(row["OtherValues"] or "{}") for row in source.db.rows(schema.SOURCES)}
    with incident.db.transaction():
        for row in incident.db.rows(schema.SOURCES):
            if earlier.get(row["GeometryID"]):
                values = {**earlier[row["GeometryID"]], **json.loads(row["OtherValues"] or "{}")}
                incident.db.update(schema.SOURCES, row["fid"], {"OtherValues": json.dumps(values, ensure_ascii=False)})


def _carry_photos(source: Incident, incident: Incident) -> None:
    rows = source.db.rows(schema.PHOTOS)
    incident.db.insert(schema.PHOTOS, rows)
    for row in rows:
        original = photos.path_of(source, row)
        if original.exists():
            copy = photos.path_of(incident, row)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(original, copy)


def _finish_the_features(source: Incident, incident: Incident, progress: Progress) -> None:
    """Ties the versions to the copied rows, keeps private rows so, redraws the edge, and leaves nothing to undo."""
    with incident.db.transaction():
        # The rows keep their GUIDs, but not their fids, and the import may have turned their rings.
        for row in incident.db.rows(schema.PARTS):
            incident.db.update(schema.PARTS, row["fid"], {"FeatureId": None})
        remember_shapes(PerimeterHistory(incident))
        _keep_private(source, incident, progress)
        old_edge = of_the_fire(source).fire
        with changing(incident) as change:
            change.take()  # takes the copied rows into the history
            for row in incident.features("line"):  # marked edge that has no counterpart is marked again below
                if is_automatic(row) and row["FeatureCategory"] not in row["layer"].categories:
                    incident.db.delete(row["layer"], [row])
            if old_edge:
                _hold_the_same_edge(old_edge, change)
        progress.warn(*change.warnings)
        journal.clear(incident)


def _hold_the_same_edge(old_edge: FireEdge, change: FireChange) -> None:
    """Marks as controlled what was so before. Line that holds the edge in one edition may not in the other."""
    edge = change.fire
    if edge is None:
        return
    controlled_lines = old_edge.stored(old_edge.edge.lines(old_edge.controlled))
    held_before = edge.trace({"geom": controlled_lines})  # it reads no more of a row than the shape
    Redraw(edge).hold(without(held_before.on, edge.controlled))
    edge = change.fire
    if edge and edge.percent != old_edge.percent:
        text = tr("In this edition other line holds the edge: {before}% contained is now {now}%.")
        change.warnings.append(text.format(before=old_edge.percent, now=edge.percent))


def _keep_private(source: Incident, incident: Incident, progress: Progress) -> None:
    """Narrows a Public row that only its status kept from the public, since this edition has no such field."""
    private_ids = set()
    for layer in source.edition.layers:
        for row in source.shown(layer):
            if not access.may_see(source.edition, layer, row, "public"):
                private_ids.add(row["GeometryID"])
    narrowed = 0
    for layer in incident.edition.layers:
        for row in incident.db.rows(layer):
            if row["GeometryID"] in private_ids and access.may_see(incident.edition, layer, row, "public"):
                incident.db.amend(layer, row, {"FeatureAccess": "Cooperators"})
                narrowed += 1
    if narrowed:
        text = tr("Public features that were not Approved are now for Cooperators: {count}.")
        progress.warn(text.format(count=narrowed))


def _copy_base_data(source: Incident, incident: Incident, progress: Progress) -> None:
    for row in progress.over(source.db.rows(schema.BASE_DATA)):
        original = source.folder / row["Path"]
        dataset = DATASETS[row["Dataset"]]
        if original.parent == source.path("modified"):
            folder = incident.path("modified")
        elif dataset.folder:
            folder = incident.path(dataset.folder)
        else:
            folder = incident.path("raster" if row["Geometry"] == "raster" else "vector")
        folder.mkdir(parents=True, exist_ok=True)
        if original.exists():
            for path in (original, *files.companions(original)):
                shutil.copyfile(path, folder / path.name)
        incident.db.insert(schema.BASE_DATA, [{**row, "Path": incident.relative(folder / original.name)}])

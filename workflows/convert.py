"""A copy of an incident in the other edition."""

from __future__ import annotations

import json
import shutil
from pathlib import Path

from ..common.errors import FirelineError
from ..common.text import tr
from ..exchange.importing import photos
from ..exchange.importing.options import Options
from ..exchange.importing.run import import_data
from ..fire.edge import without
from ..fire.edits import remember_shapes
from ..fire.open_edge import is_drawn
from ..fire.perimeter_history import PerimeterHistory
from ..fire.reconcile import changing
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
    """A copy with the features, base data, records and documents. Returns it and the report of the translation."""
    if edition is source.edition:
        raise FirelineError(
            tr("The incident already follows {edition}.").format(edition=edition.title), tr("Choose the other edition.")
        )
    details = {key: value for key, value in source.details.items() if key not in ("fid", "EventCategory")}
    with new_incident(root, edition, details) as incident, files.scratch() as work:
        incident.update({"EventCategory": source.details["EventCategory"]})
        source.db.copy_to(work / source.db.path.name)
        # Rows of an edition without FeatureStatus were all approved, or they would not be on its maps.
        options = Options(all_fires=True, as_it_is=True, status="Approved" if not source.edition.public_needs else "")
        imported = (
            import_data(incident, work / source.db.path.name, options, progress.part(0, 0.7))
            if source.location
            else None
        )
        for table in (schema.ROSTER, *REPORT_TABLES, *schema.FIRE_TABLES):
            incident.db.delete(table, incident.db.rows(table))
            incident.db.insert(table, source.db.rows(table), keep_ids=True)
        incident.db.insert(schema.LOG, source.db.rows(schema.LOG))
        _carry_sources(source, incident)
        _carry_photos(source, incident)
        _carry_the_record(source, incident, progress)
        _copy_base_data(source, incident, progress.part(0.7, 0.9))
        incident.log("start", f"Converted from {source.edition.title}")
        save_project(incident)
        page = incident.relative(imported.page) if imported and imported.page else ""
    return incident, incident.folder / page


def _carry_sources(source: Incident, incident: Incident) -> None:
    """Columns that had no place in the old edition are not lost with it."""
    earlier = {row["GeometryID"]: json.loads(row["OtherValues"] or "{}") for row in source.db.rows(schema.SOURCES)}
    with incident.db.transaction():
        for row in incident.db.rows(schema.SOURCES):
            if earlier.get(row["GeometryID"]):
                values = {**earlier[row["GeometryID"]], **json.loads(row["OtherValues"] or "{}")}
                incident.db.update(schema.SOURCES, row["fid"], {"OtherValues": json.dumps(values, ensure_ascii=False)})


def _carry_photos(source: Incident, incident: Incident) -> None:
    rows = source.db.rows(schema.PHOTOS)
    incident.db.insert(schema.PHOTOS, rows)
    for row in (row for row in rows if photos.path_of(source, row).exists()):
        photos.path_of(incident, row).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(photos.path_of(source, row), photos.path_of(incident, row))


def _carry_the_record(source: Incident, incident: Incident, progress: Progress) -> None:
    """The rows keep their GUIDs, but not their fids, and the import may have turned their rings."""
    with incident.db.transaction():
        for row in incident.db.rows(schema.PARTS):
            incident.db.update(schema.PARTS, row["fid"], {"FeatureId": None})
        remember_shapes(PerimeterHistory(incident))
        _keep_private(source, incident, progress)
        was = of_the_fire(source).fire
        with changing(incident) as change:
            change.take()
            for row in incident.features("line"):  # marked edge that has no counterpart is marked again below
                if is_drawn(row) and row["FeatureCategory"] not in row["layer"].categories:
                    incident.db.delete(row["layer"], [row])
            if was and (fire := change.fire):  # line that holds the edge in one edition may not in the other
                held = fire.trace({"geom": was.stored(was.edge.lines(was.controlled))})
                Redraw(fire).hold(without(held.on, fire.controlled))
            if was and (fire := change.fire) and fire.percent != was.percent:
                text = tr("In this edition other line holds the edge: {before}% contained is now {now}%.")
                change.warnings.append(text.format(before=was.percent, now=fire.percent))
        progress.warn(*change.warnings)
        journal.clear(incident)


def _keep_private(source: Incident, incident: Incident, progress: Progress) -> None:
    """A Public row that only its status kept from the public does not go out for want of that field."""
    edition = source.edition
    private = {
        row["GeometryID"]
        for layer in edition.layers
        for row in source.shown(layer)
        if not access.may_see(edition, layer, row, "public")
    }
    freed = [
        (layer, row)
        for layer in incident.edition.layers
        for row in incident.db.rows(layer)
        if row["GeometryID"] in private and access.may_see(incident.edition, layer, row, "public")
    ]
    for layer, row in freed:
        incident.db.amend(layer, row, {"FeatureAccess": "Cooperators"})
    if freed:
        progress.warn(
            tr("Public features that were not Approved are now for Cooperators: {count}.").format(count=len(freed))
        )


def _copy_base_data(source: Incident, incident: Incident, progress: Progress) -> None:
    for row in progress.over(source.db.rows(schema.BASE_DATA)):
        old, kind = source.folder / row["Path"], DATASETS[row["Dataset"]]
        role = kind.folder or ("raster" if row["Geometry"] == "raster" else "vector")
        role = "modified" if old.parent == source.path("modified") else role
        incident.path(role).mkdir(parents=True, exist_ok=True)
        for path in [old, *files.companions(old)] if old.exists() else ():
            shutil.copyfile(path, incident.path(role) / path.name)
        incident.db.insert(schema.BASE_DATA, [{**row, "Path": incident.relative(incident.path(role) / old.name)}])

"""Fixing what has exactly one right answer."""

from __future__ import annotations

from ..common.text import as_text, spelled, tr
from ..fire.migration import migrate
from ..fire.reconcile import reconcile_edits
from ..incident import derived, journal, schema, structure
from ..incident.derived import CorrectedValue
from ..incident.incident import Incident
from ..incident.report import Report
from ..standards.fields import GACC_SPELLINGS, GUID_FIELDS
from ..standards.identifiers import GUID, find_guid, new_guid
from ..standards.labels import name_of
from ..standards.model import Layer, Row
from ..toolkit import shapes
from ..toolkit.progress import Progress

# The incident knows these. Who drew a feature, and who may see it, it does not.
_FROM_INCIDENT = (
    "IncidentName",
    "UnitID",
    "LocalIncidentID",
    "IRWINID",
    "GACC",
    "ContactName",
    "ContactEmail",
    "ContactPhone",
)


def _fixes(layer: Layer, row: Row, identity: Row, seen: set[str]) -> Row:
    fixes: Row = {}
    drawn = shapes.shape(row["geom"])
    mended = shapes.repaired(drawn) if layer.geometry != "point" and drawn.boundingBox().width() < 180 else drawn
    if mended is not drawn and not mended.isEmpty():
        fixes["geom"] = shapes.wkb(mended)
    fixes.update(derived.measured(layer, fixes.get("geom", row["geom"])))
    for field in layer.fields:
        text = as_text(row[field.name])
        if field.domain and field.kind == "text" and text:
            fixes[field.name] = spelled(GACC_SPELLINGS.get(text.upper(), text), field.domain) or row[field.name]
        elif field.name in GUID_FIELDS and text and not GUID.match(str(row[field.name])):
            fixes[field.name] = find_guid(text) or row[field.name]
        elif field.name in _FROM_INCIDENT and not text and identity[field.name]:
            fixes[field.name] = identity[field.name]
        elif field.name == "IsVisible" and not text:
            fixes[field.name] = field.default
    guid = find_guid(fixes.get("GeometryID", row["GeometryID"]))
    if guid is None or guid in seen:
        guid = fixes["GeometryID"] = new_guid()
    seen.add(guid)
    return {name: value for name, value in fixes.items() if value != row[name]}


def _plan(incident: Incident, progress: Progress) -> list[tuple[Layer, Row, Row]]:
    seen: set[str] = set()
    identity = incident.identity_values()
    rows = [(layer, row) for layer in incident.edition.layers for row in incident.db.rows(layer)]
    return [(layer, row, fixes) for layer, row in progress.over(rows) if (fixes := _fixes(layer, row, identity, seen))]


def _mend_structure(incident: Incident, report: Report, progress: Progress) -> list[CorrectedValue]:
    """Removed layers and columns come back empty. A damaged project is made afresh when it is next needed."""
    gaps = structure.gaps(incident)
    if gaps:
        report.text(tr("Backed up to {path}").format(path=incident.relative(incident.back_up(progress))))
        structure.mend(incident, {gap.table for gap in gaps})
        report.warn(*(gap.mended for gap in gaps))
    report.warn(*migrate(incident, progress), *reconcile_edits(incident, progress))
    changes = [CorrectedValue(gap.table, "", gap.column, tr("missing"), tr("empty")) for gap in gaps]
    for path in structure.damaged_projects(incident):
        kept = incident.relative(structure.set_aside(incident, path, "project_backups"))
        changes.append(CorrectedValue(incident.relative(path), "", "", tr("damaged"), kept))
    return changes


def repair(incident: Incident, progress: Progress) -> tuple[int, Report]:
    """The number of values changed. DateCurrent stays, since a repair is no edit."""
    report = Report(tr("Repair"), incident)
    changes = _mend_structure(incident, report, progress)
    with journal.step(incident, tr("the repair")):
        plan = _plan(incident, progress.part(0, 0.8))
        if plan:
            report.text(tr("Backed up to {path}").format(path=incident.relative(incident.back_up(progress))))
        for layer, row, fixes in plan:
            incident.db.update(layer, row["fid"], fixes)
            if "GeometryID" in fixes:  # its source is still known under its new id
                records = incident.db.rows(schema.SOURCES, GeometryID=[row["GeometryID"]])[:1]
                incident.db.insert(
                    schema.SOURCES, [{**r, "GeometryID": fixes["GeometryID"], "Fingerprint": None} for r in records]
                )
            for name, new in fixes.items():
                shown = (tr("Shape"), tr("invalid"), tr("repaired")) if name == "geom" else (name, row[name], new)
                changes.append(CorrectedValue(layer.name, name_of(row), *shown))
        if plan:
            report.warn(*reconcile_edits(incident))
            incident.log("repair", f"Repaired {len(changes)} values")
    report.text(tr("Values changed: {count}.").format(count=len(changes)))
    list_changes(report, tr("Changes"), changes)
    progress.warn(*report.warnings)
    return len(changes), report


def list_changes(report: Report, heading: str, changes: list[CorrectedValue], most: int | None = None) -> None:
    rows = [(c.layer, c.feature, c.field, as_text(c.old), as_text(c.new)) for c in changes]
    report.section(heading, (tr("Layer"), tr("Feature"), tr("Field"), tr("Was"), tr("Is now")), rows, most)

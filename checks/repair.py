"""Fixes what has exactly one right answer."""

from __future__ import annotations

from typing import NamedTuple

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
from ..standards.model import Field, Layer, Row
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
_HALF_THE_WORLD = 180  # degrees; a shape that is wider crosses the 180th meridian, and only looks invalid


class _RowRepair(NamedTuple):
    """A row, and the values that it should have instead."""

    layer: Layer
    row: Row
    fixes: Row


def repair(incident: Incident, progress: Progress) -> tuple[int, Report]:
    """Returns the number of values changed, and the report. DateCurrent stays, since a repair is no edit."""
    report = Report(tr("Repair"), incident)
    changes = _mend_structure(incident, report, progress)
    with journal.step(incident, tr("the repair")):
        repairs = _plan_repairs(incident, progress.part(0, 0.8))
        if repairs:
            _back_up(incident, report, progress)
            for row_repair in repairs:
                _apply(incident, row_repair)
                changes += _describe(row_repair)
            report.warn(*reconcile_edits(incident))
            incident.log("repair", f"Repaired {len(changes)} values")
    report.text(tr("Values changed: {count}.").format(count=len(changes)))
    list_changes(report, tr("Changes"), changes)
    progress.warn(*report.warnings)
    return len(changes), report


def list_changes(report: Report, heading: str, changes: list[CorrectedValue], most: int | None = None) -> None:
    """Adds a table of the changes to the report."""
    rows = [
        (change.layer, change.feature, change.field, as_text(change.old), as_text(change.new)) for change in changes
    ]
    report.section(heading, (tr("Layer"), tr("Feature"), tr("Field"), tr("Was"), tr("Is now")), rows, most)


def _back_up(incident: Incident, report: Report, progress: Progress) -> None:
    backup = incident.back_up(progress)
    report.text(tr("Backed up to {path}").format(path=incident.relative(backup)))


def _mend_structure(incident: Incident, report: Report, progress: Progress) -> list[CorrectedValue]:
    """Removed layers and columns come back empty. A damaged project is made afresh when it is next needed."""
    gaps = structure.gaps(incident)
    if gaps:
        _back_up(incident, report, progress)
        structure.mend(incident, {gap.table for gap in gaps})
        report.warn(*(gap.mended for gap in gaps))
    report.warn(*migrate(incident, progress))
    report.warn(*reconcile_edits(incident, progress))
    changes = [CorrectedValue(gap.table, "", gap.column, old=tr("missing"), new=tr("empty")) for gap in gaps]
    for path in structure.damaged_projects(incident):
        moved_to = incident.relative(structure.set_aside(incident, path, "project_backups"))
        changes.append(CorrectedValue(incident.relative(path), feature="", field="", old=tr("damaged"), new=moved_to))
    return changes


def _plan_repairs(incident: Incident, progress: Progress) -> list[_RowRepair]:
    identity = incident.identity_values()
    rows = []
    for layer in incident.edition.layers:
        rows += [(layer, row) for row in incident.db.rows(layer)]
    used_guids: set[str] = set()
    repairs = []
    for layer, row in progress.over(rows):
        fixes = _fixes(layer, row, identity, used_guids)
        if fixes:
            repairs.append(_RowRepair(layer, row, fixes))
    return repairs


def _fixes(layer: Layer, row: Row, identity: Row, used_guids: set[str]) -> Row:
    """Returns the values to change, and adds the row's GUID to `used_guids`."""
    right = _shape_fix(layer, row)
    right.update(derived.measured(layer, right.get("geom", row["geom"])))
    for field in layer.fields:
        right.update(_field_fix(field, row[field.name], identity))
    guid = find_guid(right.get("GeometryID", row["GeometryID"]))
    if guid is None or guid in used_guids:
        guid = new_guid()
        right["GeometryID"] = guid
    used_guids.add(guid)
    return {name: value for name, value in right.items() if value != row[name]}


def _shape_fix(layer: Layer, row: Row) -> Row:
    drawn = shapes.shape(row["geom"])
    if layer.geometry != "point" and drawn.boundingBox().width() < _HALF_THE_WORLD:
        repaired = shapes.repaired(drawn)
        if repaired is not drawn and not repaired.isEmpty():
            return {"geom": shapes.wkb(repaired)}
    return {}


def _field_fix(field: Field, value: object, identity: Row) -> Row:
    """Returns the field with its right value, if there is a rule for it."""
    text = as_text(value)
    if text:
        if field.domain and field.kind == "text":
            return {field.name: spelled(GACC_SPELLINGS.get(text.upper(), text), field.domain) or value}
        if field.name in GUID_FIELDS and not GUID.match(str(value)):
            return {field.name: find_guid(text) or value}
    elif field.name in _FROM_INCIDENT and identity[field.name]:
        return {field.name: identity[field.name]}
    elif field.name == "IsVisible":
        return {field.name: field.default}
    return {}


def _apply(incident: Incident, row_repair: _RowRepair) -> None:
    layer, row, fixes = row_repair
    incident.db.update(layer, row["fid"], fixes)
    if "GeometryID" in fixes:  # its source is still known under its new id
        sources = incident.db.rows(schema.SOURCES, GeometryID=[row["GeometryID"]])
        if sources:
            copy = {**sources[0], "GeometryID": fixes["GeometryID"], "Fingerprint": None}
            incident.db.insert(schema.SOURCES, [copy])


def _describe(row_repair: _RowRepair) -> list[CorrectedValue]:
    layer, row, fixes = row_repair
    changes = []
    for name, new in fixes.items():
        if name == "geom":
            changes.append(CorrectedValue(layer.name, name_of(row), tr("Shape"), tr("invalid"), tr("repaired")))
        else:
            changes.append(CorrectedValue(layer.name, name_of(row), name, row[name], new))
    return changes

"""Runs every check on an incident or on an outside file."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Callable

from ..common.errors import FirelineError
from ..common.text import tr
from ..exchange.importing import input_files
from ..fire.situation import Situation, of_the_fire
from ..incident import schema, structure
from ..incident.incident import Incident
from ..readers import positions
from ..readers.table import Table
from ..standards.edition import Edition
from ..standards.model import Layer, Row
from ..standards.rules import Finding, finding, worst_first
from ..toolkit import files
from ..toolkit.progress import Progress
from . import far_from_fire, outside_file, perimeter, safety, standard, team
from .checked_layer import CheckedLayer
from .stacked import stacked

# The checks that need nothing but one layer's rows. They run on incidents and on outside files alike.
_LAYER_CHECKS: tuple[Callable[[CheckedLayer], Iterator[Finding]], ...] = (
    standard.required,
    standard.numbers,
    standard.times,
    standard.widths,
    standard.domains,
    standard.guids,
    safety.geometry,
    safety.coordinates,
    safety.labels,
    safety.one_base,
    safety.acres,
    stacked,
)
# The fields that features take from the incident's details, with what each detail is called.
_DETAILS = {
    "IRWINID": tr("IRWIN id"),
    "GACC": "GACC",
    "ContactEmail": tr("contact email"),
    "ContactPhone": tr("contact phone"),
    **dict.fromkeys(("CreateName", "EditName", "ContactName"), tr("author")),
}


def _check_layers(layers: list[CheckedLayer], identity: Row | None, progress: Progress) -> list[Finding]:
    """`identity` is of the incident that the rows should belong to, or None for a file of many fires."""
    findings = list(standard.unique_ids(layers))
    box = far_from_fire.fire_box(layers) if identity is not None else None
    for checked, layer_progress in progress.each([checked for checked in layers if checked.ids]):
        checked.has_many_fires = identity is None
        for check in layer_progress.over(_LAYER_CHECKS):
            findings += check(checked)
        findings += safety.other_incident(checked, identity or {})
        if box:
            findings += far_from_fire.far_from_fire(checked, box)
    return findings


def validate_incident(incident: Incident, progress: Progress, now: Situation | None = None) -> list[Finding]:
    """Returns the findings, worst first. `now` is the team's situation, if the caller has read it already."""
    progress.at(0, tr("Checking the incident"))
    layers = [_read_layer(incident, layer) for layer in incident.edition.layers]
    findings = _check_layers(layers, incident.details, progress.part(0.3, 0.9))
    findings = _merge_missing_details(findings, incident)
    findings += team.check(incident)
    findings += perimeter.check(now or of_the_fire(incident))
    return worst_first(findings)


def _read_layer(incident: Incident, layer: Layer) -> CheckedLayer:
    columns = incident.db.columns(layer)
    ids = columns.pop("fid")
    geoms = columns.pop("geom")
    return CheckedLayer(layer.name, incident.edition, layer, ids, columns, geoms)


def _merge_missing_details(findings: list[Finding], incident: Incident) -> list[Finding]:
    """What features lack because the incident's details do is one finding, with one fix."""
    blank = {name for name, value in incident.identity_values().items() if not value}
    merged = []
    by_detail: dict[str, list[Finding]] = {}
    for item in findings:
        if item.rule == "required" and item.field in blank and item.field in _DETAILS:
            by_detail.setdefault(_DETAILS[item.field], []).append(item)
        else:
            merged.append(item)
    return merged + [_missing_detail(detail, alike) for detail, alike in by_detail.items()]


def _missing_detail(detail: str, findings: list[Finding]) -> Finding:
    features = {(item.layer, item.feature) for item in findings}
    problem = tr("It has no {detail}, so {count} features lack it.").format(detail=detail, count=f"{len(features):,}")
    merged = _about_layer("required", schema.IDENTITY.name, problem, findings[-1].field, findings[0].severity)
    return merged._replace(own_remedy=tr("Run Edit incident details, which gives it to them all."))


def _about_layer(rule: str, layer: str, problem: str, field: str = "", severity: str = "") -> Finding:
    """Returns a finding that is about no one feature."""
    return finding(rule, layer, feature=None, field=field, value=None, problem=problem, severity=severity)


def validate_structure(incident: Incident) -> list[Finding]:
    """Returns a finding for each layer or column that is missing, and for each project that is damaged."""
    findings = [_about_layer("schema", gap.table, gap.problem, gap.column) for gap in structure.gaps(incident)]
    for path in structure.damaged_projects(incident):
        findings.append(_about_layer("schema", incident.relative(path), tr("The project is damaged.")))
    return findings


def validate_file(given: Path | str, edition: Edition, incident: Incident | None, progress: Progress) -> list[Finding]:
    """Returns the findings, worst first. Without an `incident`, rows should belong to the one that most name."""
    with files.scratch() as work:
        deliveries, _ = input_files.read(given, work, progress.part(0, 0.3))
    tables = []
    for delivery in deliveries:
        tables += [table for table in delivery.tables if table.ids]
    findings: list[Finding] = []
    layers: list[CheckedLayer] = []
    for table in tables:
        if table.crs is None and table.shapes and any(table.shapes):
            findings.append(_about_layer("crs", table.label, tr("The file names no coordinate system.")))
        if not _locate(table, incident):
            layers += outside_file.layers_of(table, edition, is_placed=False)
            continue
        findings += [_about_layer("geometry", table.label, note) for note in table.notes if "placed" in note]
        if table.shapes is not None:
            layers += outside_file.layers_of(table, edition, is_placed=True)
    if tables and not layers:
        raise FirelineError(
            tr("{file} has no shapes or coordinate columns.").format(file=given),
            tr("To check a table of incident records, use Validate records."),
        )
    identity = incident.details if incident else outside_file.prevailing_incident(layers)
    return worst_first(findings + _check_layers(layers, identity, progress.part(0.3, 1)))


def _locate(table: Table, incident: Incident | None) -> bool:
    """Puts the table's shapes in WGS 84. Where that cannot be done, notes why on every row, and returns False."""
    try:
        positions.locate(table, incident.location if incident else None)
    except FirelineError as problem:
        table.unplaced = dict.fromkeys(range(len(table.ids)), problem.message.rstrip("."))
        return False
    return True

"""Running every check on an incident or on an outside file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..common.errors import FirelineError
from ..common.text import as_text, tr
from ..exchange.importing import masters
from ..exchange.importing.values import best_values
from ..fire.situation import Situation, of_the_fire
from ..incident import schema, structure
from ..incident.incident import Incident
from ..readers import positions
from ..readers.table import Table
from ..standards.columns import find_column, match_columns
from ..standards.edition import Edition
from ..standards.identifiers import find_guid, name_key
from ..standards.model import Layer, Row
from ..standards.rules import Finding, finding, worst_first
from ..toolkit import files, shapes
from ..toolkit.progress import Progress
from . import perimeter, safety, standard, team
from .stacked import stacked
from .checked_layer import CheckedLayer

_CHECKS = (
    standard.required, standard.numbers, standard.times, standard.widths, standard.domains, standard.guids,
    safety.geometry, safety.coordinates, safety.labels, safety.one_base, safety.acres, stacked,
)  # fmt: skip
_DETAILS = {
    "IRWINID": tr("IRWIN id"),
    "GACC": "GACC",
    "ContactEmail": tr("contact email"),
    "ContactPhone": tr("contact phone"),
    **dict.fromkeys(("CreateName", "EditName", "ContactName"), tr("author")),
}


def _check(subjects: list[CheckedLayer], ours: Row | None, progress: Progress) -> list[Finding]:
    """`ours` is the incident that the rows should belong to, or None for a file of many fires."""
    found = list(standard.unique_ids(subjects))
    box = safety.fire_box(subjects) if ours is not None else None
    for subject, part in progress.each([subject for subject in subjects if subject.ids]):
        subject.many_fires = ours is None
        for check in part.over(_CHECKS):
            found += check(subject)
        found += safety.other_incident(subject, ours or {})
        found += safety.far_from_fire(subject, box) if box else ()
    return found


def _with_gaps_as_one(found: list[Finding], incident: Incident) -> list[Finding]:
    """What features lack because the incident's details do is one finding, with one fix."""
    blank = {name for name, value in incident.identity_values().items() if not value}
    kept: list[Finding] = []
    gaps: dict[str, list[Finding]] = {}
    for one in found:
        is_gap = one.rule == "required" and one.field in blank and one.field in _DETAILS
        (gaps.setdefault(_DETAILS[one.field], []) if is_gap else kept).append(one)
    for detail, alike in gaps.items():
        text = tr("It has no {detail}, so {count} features lack it.")
        problem = text.format(detail=detail, count=f"{len({(one.layer, one.feature) for one in alike}):,}")
        gap = finding("required", schema.IDENTITY.name, None, alike[-1].field, None, problem, alike[0].severity)
        kept.append(gap._replace(own_remedy=tr("Run Edit incident details, which gives it to them all.")))
    return kept


def validate_incident(incident: Incident, progress: Progress, now: Situation | None = None) -> list[Finding]:
    progress.at(0, tr("Checking the incident"))
    subjects = []
    for layer in incident.edition.layers:
        columns = incident.db.columns(layer)
        subjects.append(
            CheckedLayer(layer.name, incident.edition, layer, columns.pop("fid"), columns, columns.pop("geom"))
        )
    found = _with_gaps_as_one(_check(subjects, incident.details, progress.part(0.3, 0.9)), incident)
    return worst_first([*found, *team.check(incident), *perimeter.check(now or of_the_fire(incident))])


def validate_structure(incident: Incident) -> list[Finding]:
    found = [finding("schema", gap.table, None, gap.column, None, gap.problem) for gap in structure.gaps(incident)]
    damaged = map(incident.relative, structure.damaged_projects(incident))
    return found + [finding("schema", name, None, "", None, tr("The project is damaged.")) for name in damaged]


def validate_file(given: Path | str, edition: Edition, incident: Incident | None, progress: Progress) -> list[Finding]:
    with files.scratch() as work:
        deliveries, _ = masters.read(given, work, progress.part(0, 0.3))
    found: list[Finding] = []
    subjects: list[CheckedLayer] = []
    for table in (table for delivery in deliveries for table in delivery.tables if table.ids):
        if table.crs is None and table.shapes and any(table.shapes):
            found.append(finding("crs", table.label, None, "", None, tr("The file names no coordinate system.")))
        try:
            positions.locate(table, incident.location if incident else None)
        except FirelineError as problem:
            table.unplaced = dict.fromkeys(range(len(table.ids)), problem.message.rstrip("."))
            subjects += _subjects(table, edition, placed=False)
            continue
        found += [finding("geometry", table.label, None, "", None, note) for note in table.notes if "placed" in note]
        subjects += _subjects(table, edition) if table.shapes is not None else ()
    if not subjects and any(table.ids for delivery in deliveries for table in delivery.tables):
        raise FirelineError(
            tr("{file} has no shapes or coordinate columns.").format(file=given),
            tr("To check a table of incident records, use Validate records."),
        )
    return worst_first(
        found + _check(subjects, incident.details if incident else _prevailing(subjects), progress.part(0.3, 1))
    )


def _subjects(table: Table, edition: Edition, placed: bool = True) -> Iterator[CheckedLayer]:
    """A file may mix points, lines and polygons, and an edition may keep one kind in several layers."""
    geoms = table.shapes or []
    kinds = [
        "point" if geom and len(geom) == 21 else next(iter(shapes.parts_by_kind(shapes.shape(geom))), "")
        for geom in geoms
    ]
    usual = next((kind for kind, _ in Counter(kinds).most_common() if kind), "point")
    column = match_columns([edition.layers[0].by_name["FeatureCategory"]], list(table.columns)).get("FeatureCategory")
    keys = list(zip(kinds, best_values(table, column) if column else [None] * len(kinds)))
    drawing = next((layer for layer in edition.layers if not layer.event and layer.name == table.name), None)
    layers = {key: drawing or edition.layer_for(key[0] or usual, as_text(key[1])) for key in set(keys)}
    for layer in (layer for layer in edition.layers if any(layer is other for other in layers.values())):
        rows = [i for i, key in enumerate(keys) if layers[key] is layer]
        yield _subject(table, edition, layer, rows, placed)


def _subject(table: Table, edition: Edition, layer: Layer, rows: list[int], placed: bool) -> CheckedLayer:
    def some(values: list[Any]) -> list[Any]:
        return values if len(rows) == len(values) else [values[i] for i in rows]

    matched = match_columns(layer.fields, list(table.columns))
    columns = {name: some(best_values(table, found)) for name, found in matched.items()}
    identifier = matched.get("GeometryID", [""])[0].lower()
    has_history = bool(find_column(table.columns, "gdbfromdate gdbfromd")) or identifier.startswith(("source", "poly_"))
    geoms = some(table.shapes or []) if placed else [None] * len(rows)
    unplaced = (
        {new: table.unplaced[old] for new, old in enumerate(rows) if old in table.unplaced} if table.unplaced else {}
    )
    return CheckedLayer(table.name, edition, layer, some(table.ids), columns, geoms, has_history, unplaced=unplaced)


def _prevailing(subjects: list[CheckedLayer]) -> Row | None:
    """The incident that most rows name, or None where none does."""
    ours: Row = {}
    for name, key in (("IncidentName", name_key), ("IRWINID", find_guid)):
        spellings = Counter(value for subject in subjects for value in subject.columns.get(name, ()))
        uses: Counter[object] = Counter()
        for value, count in spellings.items():
            uses[key(as_text(value)) if as_text(value) else None] += count
        del uses[None]
        if uses:
            commonest, count = uses.most_common(1)[0]
            if count <= sum(uses.values()) / 2:
                return None
            ours[name] = next(
                as_text(v) for v, _ in spellings.most_common() if as_text(v) and key(as_text(v)) == commonest
            )
    return ours

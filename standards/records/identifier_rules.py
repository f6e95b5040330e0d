"""The rules for the identifiers of fires and of fire reports: each agrees with its parts, and is used once."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import timedelta
from typing import NamedTuple

from ...common.text import tr
from ..identifiers import find_local_id, find_unit_id, parse_fire_id, parse_report_id
from ..rules import Finding
from .report_elements import FIRE_REPORT
from .table import Records

_FIRE_ID = "UniqueFireIdentifier"
_REPORT_ID = "UniqueFireReportIdentifier"
_LOCAL_FIRE_ID = "LocalIncidentIdentifier"
_LOCAL_REPORT_ID = "LocalFireReportIdentifier"


class _ReportKey(NamedTuple):
    """The values that together name one report."""

    unit: str
    year: str
    local: str


def check_identifiers(records: Records) -> Iterator[Finding]:
    """Checks that each identifier is well formed, and agrees with the columns that it is built from."""
    for row, value in records.filled(_FIRE_ID):
        for problem in _fire_id_problems(records, row, value):
            yield records.finding("fire-id", row, _FIRE_ID, problem)
    for row, value in records.filled(_REPORT_ID):
        for problem in _report_id_problems(records, row, value):
            yield records.finding("report-id", row, _REPORT_ID, problem)


def _fire_id_problems(records: Records, row: int, value: str) -> list[str]:
    fire = parse_fire_id(value)
    if fire is None:
        return [tr("'{value}' is not year-unit-local id.").format(value=value)]
    fields = _differing_fields(records, row, {"ResponsibleUnitID": fire.unit, _LOCAL_FIRE_ID: fire.local})
    discovered = records.time(row, "DiscoveryDate")
    # The year is local and the time is UTC, so New Year's Eve may fall either way.
    if discovered and fire.year not in (discovered.year, (discovered - timedelta(hours=12)).year):
        fields.append("DiscoveryDate")
    return [_disagreement(value, records.matched[field][0]) for field in fields]


def _report_id_problems(records: Records, row: int, value: str) -> list[str]:
    report = parse_report_id(value)
    if report is None:
        return [tr("'{value}' is not fire id-unit-report id.").format(value=value)]
    fields = _differing_fields(records, row, {"ReportingUnitID": report.unit, _LOCAL_REPORT_ID: report.local})
    if records.has(_FIRE_ID) and records.text(row, _FIRE_ID).upper() != str(report.fire):
        fields.append(_FIRE_ID)
    return [_disagreement(value, field) for field in fields]


def _differing_fields(records: Records, row: int, expected: dict[str, str]) -> list[str]:
    """Lists the fields that hold a Unit ID or a local id other than the expected one."""
    fields = []
    for field, part in expected.items():
        text = records.text(row, field)
        standard = find_unit_id(text) if field.endswith("UnitID") else find_local_id(text)
        if text and standard != part:
            fields.append(field)
    return fields


def _disagreement(value: str, field: str) -> str:
    return tr("'{value}' does not agree with {field}.").format(value=value, field=field)


def check_uniqueness(records: Records) -> Iterator[Finding]:
    """Gives one finding for each identifier that is used more than once."""
    yield from _duplicate_fires(records)
    yield from _duplicate_reports(records)


def _duplicate_fires(records: Records) -> Iterator[Finding]:
    rows_by_fire: dict[str, list[int]] = {}
    for row in records.rows:
        rows_by_fire.setdefault(_fire_key(records, row), []).append(row)
    for fire, rows in rows_by_fire.items():
        if not fire or len(rows) < 2:
            continue
        names = {records.text(row, "IncidentName").lower() for row in rows}
        if len(names) == 1 and all(_report_key(records, row) for row in rows):
            continue  # a fire may have several reports
        yield records.finding("duplicate-fire-id", rows[1], _FIRE_ID, _used_in(records, fire, rows))


def _duplicate_reports(records: Records) -> Iterator[Finding]:
    uses_by_report: dict[_ReportKey, dict[object, int]] = {}
    for row in records.rows:
        report = _report_key(records, row)
        if report is None:
            continue
        use: object = row
        if records.has("FireResourceKind"):
            # A report has a row for each resource, so rows that agree in all else are one use.
            use = tuple(records.text(row, field.name) for field in FIRE_REPORT.fields)
        uses_by_report.setdefault(report, {})[use] = row
    field = _LOCAL_REPORT_ID if records.has(_LOCAL_REPORT_ID) else _REPORT_ID
    for report, uses in uses_by_report.items():
        if len(uses) > 1:
            rows = sorted(uses.values())
            yield records.finding("duplicate-report-id", rows[1], field, _used_in(records, report.local, rows))


def _used_in(records: Records, value: str, rows: list[int]) -> str:
    ids = ", ".join(str(records.ids[row]) for row in rows)
    return tr("{value} is used in the rows {rows}.").format(value=value, rows=ids)


def _fire_key(records: Records, row: int) -> str:
    """Returns the fire's identifier, as it is stated or else built from its parts. It is blank if neither works."""
    stated = records.text(row, _FIRE_ID).upper()
    if stated:
        return stated
    unit = find_unit_id(records.text(row, "ResponsibleUnitID"))
    local = find_local_id(records.text(row, _LOCAL_FIRE_ID))
    discovered = records.time(row, "DiscoveryDate")
    if unit and local and discovered:
        return f"{discovered.year}-{unit}-{local}"
    return ""


def _report_key(records: Records, row: int) -> _ReportKey | None:
    report = parse_report_id(records.text(row, _REPORT_ID))
    if report:
        return _ReportKey(report.unit, str(report.fire.year), report.local)
    local = find_local_id(records.text(row, _LOCAL_REPORT_ID))
    if not local:
        return None
    discovered = records.time(row, "DiscoveryDate")
    year = str(discovered.year) if discovered else records.text(row, _FIRE_ID)[:4]
    return _ReportKey(records.text(row, "ReportingUnitID").upper(), year, local)

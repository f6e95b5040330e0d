"""The lengths, formats and business rules of the fire report elements, on a table of reports."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import datetime, timedelta

from ...common.text import spelled, tr
from .. import dates
from ..identifiers import find_local_id, find_unit_id, parse_fire_id, parse_report_id
from ..rules import WARNING, Finding
from .report_elements import ELEMENTS, FIRE_REPORT, FORMATS, PAIRS, VALUE_LISTS
from .table import Records

_CLOSED_LISTS = ("LandOwnerKind", "PointOfOriginLandOwnerKind")


def _values(records: Records, name: str) -> Iterator[tuple[int, str]]:
    for row in records.rows if records.has(name) else ():
        text = records.text(row, name)
        for value in text.split(";") if name == "SpecialLandDesignation" else [text]:
            if value.strip():
                yield row, value.strip()


def _unreadable_dates(records: Records) -> Iterator[Finding]:
    """The rules that compare these dates would pass over such a row in silence."""
    problem = tr("'{value}' does not have the form that {field} takes.")
    for name in ("DiscoveryDate", "DeclaredWildfire"):
        for row, value in _values(records, name):
            try:
                records.moment(row, name)
            except ValueError:
                yield records.finding("format", row, name, problem.format(value=value, field=name))


def formats(records: Records) -> Iterator[Finding]:
    yield from _unreadable_dates(records)
    for name, field in ELEMENTS.items():
        least, pattern = FORMATS.get(name, (0, ".*"))
        for row, value in _values(records, name):
            if field.kind == "int":
                if not re.fullmatch(r"\d+|\d{1,3}(,\d{3})+", value) or int(value.replace(",", "")) >= 10**field.width:
                    problem = tr("'{value}' is not a whole number from 0 to {most}.")
                    yield records.finding("format", row, name, problem.format(value=value, most=10**field.width - 1))
            elif name.startswith("PointOfOriginLandOwner") and re.search("[,;/&]| and ", value):
                yield records.finding(
                    "one-owner", row, name, tr("'{value}' names more than one owner.").format(value=value)
                )
            elif name in FORMATS and not least <= len(value) <= field.width:
                problem = tr("'{value}' must have {least} to {most} characters.")
                yield records.finding("length", row, name, problem.format(value=value, least=least, most=field.width))
            elif not re.fullmatch(pattern, value):
                yield records.finding(
                    "format",
                    row,
                    name,
                    tr("'{value}' does not have the form that {field} takes.").format(value=value, field=name),
                )
            elif field.domain and not spelled(value, field.domain):
                problem = tr("'{value}' is not among the known values: {choices}.").format(
                    value=value, choices=", ".join(field.domain)
                )
                yield records.finding("domain", row, name, problem, "" if name in _CLOSED_LISTS else WARNING)


def required(records: Records) -> Iterator[Finding]:
    for name in ("LocalIncidentIdentifier", "LocalFireReportIdentifier"):
        for row in records.rows if records.has(name) else ():
            if not records.text(row, name):
                yield records.finding("required", row, name, tr("{field} is empty.").format(field=name))


# An element, and the one that it cannot do without.
PARTNERS = (
    *((child, parent) for child, (parent, _) in PAIRS.items()),
    ("InitialResponseResourceQuantity", "FireResourceKind"),
    ("InitialResponseResourceQuantity", "FireResourceCategory"),
    ("InitialFireStrategyMet", "InitialFireStrategy"),
    ("InitialFireStrategy", "InitialFireStrategyMet"),
)


def pairings(records: Records) -> Iterator[Finding]:
    alone = tr("{field} is given without {partner}.")
    for child, parent in (pair for pair in PARTNERS if records.has(*pair)):
        for row, _ in _values(records, child):
            if not records.text(row, parent):  # whether a strategy was met is known only later
                yield records.finding(
                    "pairing",
                    row,
                    child,
                    alone.format(field=child, partner=parent),
                    WARNING * (child == "InitialFireStrategy"),
                )
    for child, (parent, name) in PAIRS.items():
        tree = VALUE_LISTS[name]
        for row, value in _values(records, child):
            given = records.text(row, parent)
            homes = [known for known, values in tree.items() if spelled(value, values)]
            if given and homes and spelled(given, tree) and not spelled(given, homes):
                problem = tr("'{value}' belongs under {right}, not {given}.").format(
                    value=value, right=homes[0], given=given
                )
                yield records.finding("pairing", row, child, problem, "" if name != "cause" else WARNING)
            elif given and not homes and name in ("owner", "cause"):
                yield records.finding(
                    "domain",
                    row,
                    child,
                    tr("'{value}' is on none of the lists that could be found.").format(value=value),
                    WARNING,
                )


def origins(records: Records) -> Iterator[Finding]:
    for row, _ in _values(records, "PointOfOriginAccuracy"):
        stated = all(records.text(row, f"PointOfOrigin{axis}") for axis in ("Latitude", "Longitude"))
        if not stated and records.positions[row] is None:
            yield records.finding(
                "pairing", row, "PointOfOriginAccuracy", tr("The origin has an accuracy but no latitude and longitude.")
            )


def control_moment(day: str, clock: str) -> datetime:
    """In UTC. Raises ValueError unless both parts are readable."""
    start = dates.parse(day)
    if start is None:
        raise ValueError(day)
    moment = dates.at_clock(start.replace(tzinfo=None), clock)
    return moment.astimezone(dates.UTC) if moment.tzinfo else moment.replace(tzinfo=dates.UTC)


def control(records: Records) -> Iterator[Finding]:
    for row in records.rows:
        day, clock = records.text(row, "FireControlDate"), records.text(row, "FireControlTime")
        name = "FireControlDate" if day else "FireControlTime"
        if not day and not clock:
            continue
        if records.category(row) not in ("", "WF") or records.text(row, "InitialFireStrategy").upper() in ("RX", "WFU"):
            yield records.finding("control-time", row, name, tr("Only a wildfire is declared controlled."))
        elif not (day and clock):
            yield records.finding("control-time", row, name, tr("Control date and time go together."))
        else:
            try:
                controlled = control_moment(day, clock)
            except ValueError:
                yield records.finding(
                    "format", row, name, tr("'{value}' is not a date and time.").format(value=f"{day} {clock}")
                )
                continue
            if controlled < (records.time(row, "DiscoveryDate") or controlled):
                yield records.finding(
                    "control-time", row, name, tr("The fire was controlled before it was discovered.")
                )


def structures(records: Records) -> Iterator[Finding]:
    for kind in ("Residences", "OtherStructures"):
        for row in records.rows if records.has(f"{kind}Destroyed", f"{kind}Threatened") else ():
            lost, threatened = (records.number(row, kind + state) or 0 for state in ("Destroyed", "Threatened"))
            if lost > threatened:
                problem = tr("{lost} destroyed, but only {threatened} threatened.").format(
                    lost=f"{lost:g}", threatened=f"{threatened:g}"
                )
                yield records.finding("destroyed-threatened", row, f"{kind}Destroyed", problem)


def _differs(records: Records, row: int, field: str, part: str) -> bool:
    text = records.text(row, field)
    return bool(text) and (find_unit_id(text) if field.endswith("UnitID") else find_local_id(text)) != part


def identifiers(records: Records) -> Iterator[Finding]:
    mismatch = tr("'{value}' does not agree with {field}.")
    for row, value in _values(records, "UniqueFireIdentifier"):
        fire, found = parse_fire_id(value), records.time(row, "DiscoveryDate")
        if fire is None:
            yield records.finding(
                "fire-id", row, "UniqueFireIdentifier", tr("'{value}' is not year-unit-local id.").format(value=value)
            )
            continue
        wrong = [
            f
            for f, part in (("ResponsibleUnitID", fire.unit), ("LocalIncidentIdentifier", fire.local))
            if _differs(records, row, f, part)
        ]
        # The year is local and the time is UTC, so New Year's Eve may fall either way.
        if found and fire.year not in (found.year, (found - timedelta(hours=12)).year):
            wrong.append("DiscoveryDate")
        for field in wrong:
            yield records.finding(
                "fire-id", row, "UniqueFireIdentifier", mismatch.format(value=value, field=records.matched[field][0])
            )
    for row, value in _values(records, "UniqueFireReportIdentifier"):
        report, fire_id = parse_report_id(value), records.text(row, "UniqueFireIdentifier").upper()
        if report is None:
            yield records.finding(
                "report-id",
                row,
                "UniqueFireReportIdentifier",
                tr("'{value}' is not fire id-unit-report id.").format(value=value),
            )
            continue
        wrong = [
            f
            for f, part in (("ReportingUnitID", report.unit), ("LocalFireReportIdentifier", report.local))
            if _differs(records, row, f, part)
        ]
        if records.has("UniqueFireIdentifier") and fire_id != str(report.fire):
            wrong.append("UniqueFireIdentifier")
        for field in wrong:
            yield records.finding(
                "report-id", row, "UniqueFireReportIdentifier", mismatch.format(value=value, field=field)
            )


def _report_key(records: Records, row: int) -> tuple[str, ...] | None:
    """Unit, year and local report id, which together name one report."""
    report = parse_report_id(records.text(row, "UniqueFireReportIdentifier"))
    if report:
        return report.unit, str(report.fire.year), report.local
    local, found = find_local_id(records.text(row, "LocalFireReportIdentifier")), records.time(row, "DiscoveryDate")
    year = str(found.year) if found else records.text(row, "UniqueFireIdentifier")[:4]
    return (records.text(row, "ReportingUnitID").upper(), year, local) if local else None


def _fire_key(records: Records, row: int) -> str:
    unit, local = (
        find_unit_id(records.text(row, "ResponsibleUnitID")),
        find_local_id(records.text(row, "LocalIncidentIdentifier")),
    )
    found = records.time(row, "DiscoveryDate")
    return records.text(row, "UniqueFireIdentifier").upper() or (
        f"{found.year}-{unit}-{local}" if unit and local and found else ""
    )


def uniqueness(records: Records) -> Iterator[Finding]:
    """One finding for each identifier. A fire may have several reports, and a report a row for each resource."""
    fires: dict[str, list[int]] = {}
    reports: dict[tuple[str, ...], dict[object, int]] = {}
    for row in records.rows:
        report = _report_key(records, row)
        if report:
            whole = tuple(records.text(row, field.name) for field in FIRE_REPORT.fields)
            reports.setdefault(report, {})[whole if records.has("FireResourceKind") else row] = row
        fires.setdefault(_fire_key(records, row), []).append(row)
    problem = tr("{value} is used in the rows {rows}.")
    for name, rows in fires.items():
        one_fire = len({records.text(row, "IncidentName").lower() for row in rows}) == 1
        if name and len(rows) > 1 and not (one_fire and all(_report_key(records, row) for row in rows)):
            listed = ", ".join(str(records.ids[row]) for row in rows)
            yield records.finding(
                "duplicate-fire-id", rows[1], "UniqueFireIdentifier", problem.format(value=name, rows=listed)
            )
    for (_, _, local), uses in reports.items():
        if len(uses) > 1:
            rows = sorted(uses.values())
            field = (
                "LocalFireReportIdentifier"
                if records.has("LocalFireReportIdentifier")
                else "UniqueFireReportIdentifier"
            )
            yield records.finding(
                "duplicate-report-id",
                rows[1],
                field,
                problem.format(value=local, rows=", ".join(str(records.ids[r]) for r in rows)),
            )

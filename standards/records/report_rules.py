"""The lengths, formats and business rules of the fire report elements, on a table of reports."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import datetime

from ...common.text import spelled, tr
from .. import dates
from ..model import Field
from ..rules import ERROR, WARNING, Finding
from .report_elements import ELEMENTS, FORMATS, PAIRS, VALUE_LISTS, Format
from .table import Records

_CLOSED_LISTS = ("LandOwnerKind", "PointOfOriginLandOwnerKind")  # no other value is allowed
_ANY_TEXT = Format(shortest=0, pattern=".*")
_WHOLE_NUMBER = re.compile(r"\d+|\d{1,3}(,\d{3})+")  # 1200 or 1,200
_SEVERAL_OWNERS = re.compile("[,;/&]| and ")  # BLM/USFS
# An element, and the one that it cannot do without.
PARTNERS = (
    *((child, parent.element) for child, parent in PAIRS.items()),
    ("InitialResponseResourceQuantity", "FireResourceKind"),
    ("InitialResponseResourceQuantity", "FireResourceCategory"),
    ("InitialFireStrategyMet", "InitialFireStrategy"),
    ("InitialFireStrategy", "InitialFireStrategyMet"),
)


def check_formats(records: Records) -> Iterator[Finding]:
    """Checks each value's length, characters and list."""
    yield from _unreadable_dates(records)
    for field in ELEMENTS.values():
        check = _number_finding if field.kind == "int" else _text_finding
        for row, value in records.filled(field.name):
            finding = check(records, row, field, value)
            if finding:
                yield finding


def _unreadable_dates(records: Records) -> Iterator[Finding]:
    """Reports dates that cannot be read. The rules that compare them would pass over such a row in silence."""
    for name in ("DiscoveryDate", "DeclaredWildfire"):
        for row, value in records.filled(name):
            try:
                records.moment(row, name)
            except ValueError:
                yield _wrong_form(records, row, name, value)


def _wrong_form(records: Records, row: int, name: str, value: str) -> Finding:
    problem = tr("'{value}' does not have the form that {field} takes.").format(value=value, field=name)
    return records.finding("format", row, name, problem)


def _number_finding(records: Records, row: int, field: Field, value: str) -> Finding | None:
    largest = 10**field.width - 1
    if _WHOLE_NUMBER.fullmatch(value) and int(value.replace(",", "")) <= largest:
        return None
    problem = tr("'{value}' is not a whole number from 0 to {most}.").format(value=value, most=largest)
    return records.finding("format", row, field.name, problem)


def _text_finding(records: Records, row: int, field: Field, value: str) -> Finding | None:
    name = field.name
    shortest, pattern = FORMATS.get(name, _ANY_TEXT)
    if name.startswith("PointOfOriginLandOwner") and _SEVERAL_OWNERS.search(value):
        return records.finding("one-owner", row, name, tr("'{value}' names more than one owner.").format(value=value))
    if name in FORMATS and not shortest <= len(value) <= field.width:
        problem = tr("'{value}' must have {least} to {most} characters.")
        return records.finding("length", row, name, problem.format(value=value, least=shortest, most=field.width))
    if not re.fullmatch(pattern, value):
        return _wrong_form(records, row, name, value)
    if field.domain and not spelled(value, field.domain):
        problem = tr("'{value}' is not among the known values: {choices}.")
        problem = problem.format(value=value, choices=", ".join(field.domain))
        return records.finding("domain", row, name, problem, ERROR if name in _CLOSED_LISTS else WARNING)
    return None


def check_required(records: Records) -> Iterator[Finding]:
    """Checks that each report has its local ids."""
    for name in ("LocalIncidentIdentifier", "LocalFireReportIdentifier"):
        if not records.has(name):
            continue
        for row in records.rows:
            if not records.text(row, name):
                yield records.finding("required", row, name, tr("{field} is empty.").format(field=name))


def check_pairings(records: Records) -> Iterator[Finding]:
    """Checks that each value comes with its partner, and fits it."""
    yield from _missing_partners(records)
    yield from _mismatched_parents(records)


def _missing_partners(records: Records) -> Iterator[Finding]:
    for name, partner in PARTNERS:
        if not records.has(name, partner):
            continue
        severity = WARNING if name == "InitialFireStrategy" else ERROR  # whether it was met is known only later
        for row, _ in records.filled(name):
            if not records.text(row, partner):
                problem = tr("{field} is given without {partner}.").format(field=name, partner=partner)
                yield records.finding("pairing", row, name, problem, severity)


def _mismatched_parents(records: Records) -> Iterator[Finding]:
    for child, parent in PAIRS.items():
        values_by_parent = VALUE_LISTS[parent.value_list]
        for row, value in records.filled(child):
            given = records.text(row, parent.element)
            if not given:
                continue
            fitting = [known for known, values in values_by_parent.items() if spelled(value, values)]
            if fitting and spelled(given, values_by_parent) and not spelled(given, fitting):
                problem = tr("'{value}' belongs under {right}, not {given}.")
                problem = problem.format(value=value, right=fitting[0], given=given)
                severity = WARNING if parent.value_list == "cause" else ERROR
                yield records.finding("pairing", row, child, problem, severity)
            elif not fitting and parent.value_list in ("owner", "cause"):
                problem = tr("'{value}' is on none of the lists that could be found.").format(value=value)
                yield records.finding("domain", row, child, problem, WARNING)


def check_origins(records: Records) -> Iterator[Finding]:
    """Checks that an origin with an accuracy has a position."""
    for row, _ in records.filled("PointOfOriginAccuracy"):
        is_stated = records.text(row, "PointOfOriginLatitude") and records.text(row, "PointOfOriginLongitude")
        if not is_stated and records.positions[row] is None:
            problem = tr("The origin has an accuracy but no latitude and longitude.")
            yield records.finding("pairing", row, "PointOfOriginAccuracy", problem)


def control_moment(day: str, clock: str) -> datetime:
    """Joins the control date and time into a moment in UTC. Raises ValueError unless both are readable."""
    start = dates.parse(day)
    if start is None:
        raise ValueError(day)
    moment = dates.at_clock(start.replace(tzinfo=None), clock)
    return moment.astimezone(dates.UTC) if moment.tzinfo else moment.replace(tzinfo=dates.UTC)


def check_control_times(records: Records) -> Iterator[Finding]:
    """Checks that a control date and time come together, after discovery, and only for a wildfire."""
    for row in records.rows:
        finding = _control_finding(records, row)
        if finding:
            yield finding


def _control_finding(records: Records, row: int) -> Finding | None:
    day = records.text(row, "FireControlDate")
    clock = records.text(row, "FireControlTime")
    if not day and not clock:
        return None
    name = "FireControlDate" if day else "FireControlTime"
    if records.category(row) not in ("", "WF") or records.text(row, "InitialFireStrategy").upper() in ("RX", "WFU"):
        return records.finding("control-time", row, name, tr("Only a wildfire is declared controlled."))
    if not day or not clock:
        return records.finding("control-time", row, name, tr("Control date and time go together."))
    try:
        controlled = control_moment(day, clock)
    except ValueError:
        problem = tr("'{value}' is not a date and time.").format(value=f"{day} {clock}")
        return records.finding("format", row, name, problem)
    discovered = records.time(row, "DiscoveryDate")
    if discovered and controlled < discovered:
        return records.finding("control-time", row, name, tr("The fire was controlled before it was discovered."))
    return None


def check_structures(records: Records) -> Iterator[Finding]:
    """Checks that no more structures were destroyed than threatened."""
    for kind in ("Residences", "OtherStructures"):
        if not records.has(f"{kind}Destroyed", f"{kind}Threatened"):
            continue
        for row in records.rows:
            destroyed = records.number(row, f"{kind}Destroyed") or 0
            threatened = records.number(row, f"{kind}Threatened") or 0
            if destroyed > threatened:
                problem = tr("{lost} destroyed, but only {threatened} threatened.")
                problem = problem.format(lost=f"{destroyed:g}", threatened=f"{threatened:g}")
                yield records.finding("destroyed-threatened", row, f"{kind}Destroyed", problem)

"""The business rules of Event Kind and Category, on a table of records."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from datetime import timedelta

from ...common.text import tr
from ..coordinates import kilometres
from ..identifiers import is_typo_of
from ..rules import WARNING, Finding
from . import events
from .table import Records, key

_SAME_IGNITION = timedelta(hours=6)
_SAME_SPOT_KM, _SAME_NAME_KM = 0.2, 2.0


def pairs(records: Records) -> Iterator[Finding]:
    for row in records.rows:
        kind, category = events.code(records.text(row, "EventKind")), records.category(row)
        if category not in events.KIND_OF:
            yield records.finding(
                "kind-category", row, "EventCategory", tr("'{value}' is not an event category.").format(value=category)
            )
        elif kind != events.KIND_OF[category]:
            problem = tr("Category {category} belongs to kind {right}, not '{value}'.")
            yield records.finding(
                "kind-category",
                row,
                "EventKind",
                problem.format(category=category, right=events.KIND_OF[category], value=kind),
            )


def names(records: Records) -> Iterator[Finding]:
    for row in records.rows:
        fault = events.naming_fault(records.category(row), records.text(row, "IncidentName"))
        if fault:
            yield records.finding(fault[0], row, "IncidentName", fault[1])


def _links(records: Records) -> Iterator[tuple[int | None, int, str]]:
    """Parent row (None if it is not in the table), child row, and the field that links them."""
    index = {name: row for row in records.rows for name in records.keys(row)}
    for child in records.rows:
        for field in ("ParentID", "ComplexID"):
            for name in filter(None, map(key, re.split("[;,]", records.text(child, field)))):
                yield index.get(name), child, field


def parents(records: Records) -> Iterator[Finding]:
    linked: dict[int, list[int | None]] = {}
    for parent, child, _ in _links(records):
        linked.setdefault(child, []).append(parent)
    for row in (row for row in records.rows if records.category(row) in events.NEED_A_WILDFIRE_PARENT):
        found = linked.get(row, [])
        if None in found:
            yield records.finding("parent-required", row, "ParentID", tr("Its parent is not in this table."), WARNING)
        elif not any(parent is not None and records.category(parent) == "WF" for parent in found):
            problem = tr("The {category} record has no wildfire as its parent.").format(category=records.category(row))
            yield records.finding("parent-required", row, "ParentID", problem)


def relationships(records: Records) -> Iterator[Finding]:
    for parent, child, field in _links(records):
        below = records.category(child)
        above = records.category(parent) if parent is not None else "CX" if field == "ComplexID" else ""
        if not above or parent == child and field == "ComplexID":
            continue
        if parent == child or (above, below) not in events.RELATIONSHIPS or (field == "ComplexID" and above != "CX"):
            ruled_out = field == "ComplexID" or {"WF", "CX", *events.NEVER_RELATED} & {above, below}
            problem = tr("A {parent} record is not the parent of a {child} record.").format(parent=above, child=below)
            yield records.finding("relationship", child, field, problem, "" if ruled_out else WARNING)


def complexes(records: Records) -> Iterator[Finding]:
    members = Counter(parent for parent, _ in {(p, c) for p, c, _ in _links(records) if records.category(c) == "WF"})
    for row in records.rows:
        if records.category(row) == "CX" and members[row] < 2:
            problem = tr("Wildfires of this complex in the table: {count}.").format(count=members[row])
            yield records.finding("complex-size", row, "IncidentName", problem)


def out_of_area(records: Records) -> Iterator[Finding]:
    for parent, child, _ in _links(records):
        centre = records.text(child, "DispatchCenter").upper()
        if (
            parent is not None
            and records.category(child) == "OR"
            and centre
            and centre == records.text(parent, "DispatchCenter").upper()
        ):
            yield records.finding(
                "out-of-area",
                child,
                "DispatchCenter",
                tr("It and its wildfire are both in {value}.").format(value=centre),
            )


def escapes(records: Records) -> Iterator[Finding]:
    escaped = {
        (p, c)
        for p, c, _ in _links(records)
        if p is not None and (records.category(p), records.category(c)) == ("RX", "WF")
    }
    for burn, wildfire in sorted(escaped):
        found, lit, declared = (
            records.time(wildfire, "DiscoveryDate"),
            records.time(burn, "DiscoveryDate"),
            records.time(burn, "DeclaredWildfire"),
        )
        if found and declared and abs(found - declared) > timedelta(minutes=1):
            yield records.finding(
                "escaped-rx",
                wildfire,
                "DiscoveryDate",
                tr("Its discovery is not the time when the burn was declared a wildfire."),
            )
        elif found and lit and found < lit:
            yield records.finding(
                "escaped-rx", wildfire, "DiscoveryDate", tr("It was discovered before its prescribed fire began.")
            )
    burns = {burn for burn, _ in escaped}
    for row in records.rows:
        if records.category(row) == "RX" and records.time(row, "DeclaredWildfire") and row not in burns:
            yield records.finding(
                "escaped-rx",
                row,
                "DeclaredWildfire",
                tr("It was declared a wildfire, but no wildfire record has it as parent."),
            )


def duplicates(records: Records) -> Iterator[Finding]:
    related = {frozenset((parent, child)) for parent, child, _ in _links(records)}
    fires = sorted(
        (time, row, at)
        for row in records.rows
        if records.category(row) == "WF"
        and (time := records.time(row, "DiscoveryDate"))
        and (at := records.positions[row])
    )
    reports = records.has("LocalFireReportIdentifier") or records.has("UniqueFireReportIdentifier")
    for later, (time, row, at) in enumerate(fires):
        for before, other, there in (fires[earlier] for earlier in range(later - 1, -1, -1)):
            if time - before > _SAME_IGNITION:
                break
            distance = kilometres(*at, there)
            if (
                distance > _SAME_NAME_KM
                or frozenset((row, other)) in related
                or (reports and records.keys(row) == records.keys(other))
            ):
                continue
            name = records.text(other, "IncidentName")
            if distance <= _SAME_SPOT_KM or is_typo_of(name, records.text(row, "IncidentName")):
                problem = tr("'{name}' (row {id}) was discovered {metres} m away, within six hours.")
                yield records.finding(
                    "duplicate-ignition",
                    row,
                    "IncidentName",
                    problem.format(name=name, id=records.ids[other], metres=round(distance * 1000)),
                )
                break


def changes(records: Records, previous: Records) -> Iterator[Finding]:
    before = {name: previous.category(row) for row in previous.rows for name in previous.keys(row)}
    for row in records.rows:
        old = next((before[name] for name in records.keys(row) if name in before), None)
        fault = events.change_fault(old, records.category(row)) if old else None
        if fault:
            yield records.finding("category-change", row, "EventCategory", fault[1], fault[0])
        elif old is None and records.category(row) == "OR":
            problem = tr("The record is new, but an Out of Area Response is only ever made by updating a wildfire.")
            yield records.finding("category-change", row, "EventCategory", problem, WARNING)

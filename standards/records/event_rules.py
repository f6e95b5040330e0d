"""The business rules of Event Kind and Category, on a table of records."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import NamedTuple

from ...common.text import tr
from ..coordinates import kilometres
from ..identifiers import is_typo_of
from ..rules import ERROR, WARNING, Finding
from . import events
from .table import Records, key

# Two records are likely one ignition if they are this close in time, and at one spot or near and named alike.
_SAME_IGNITION = timedelta(hours=6)
_SAME_SPOT_KM = 0.2
_SAME_NAME_KM = 2.0


class _Link(NamedTuple):
    """One row's reference to its parent."""

    parent: int | None  # None if it is not in the table
    child: int
    field: str


class _Ignition(NamedTuple):
    """When and where a row's wildfire was discovered."""

    time: datetime
    row: int
    position: tuple[float, float]


def _links(records: Records) -> Iterator[_Link]:
    row_by_key = {name: row for row in records.rows for name in records.keys(row)}
    for child in records.rows:
        for field in ("ParentID", "ComplexID"):
            for reference in re.split("[;,]", records.text(child, field)):
                if key(reference):
                    yield _Link(row_by_key.get(key(reference)), child, field)


def check_kinds(records: Records) -> Iterator[Finding]:
    """Checks that each category is known, and belongs to the record's kind."""
    for row in records.rows:
        kind = events.code(records.text(row, "EventKind"))
        category = records.category(row)
        if category not in events.KIND_OF:
            problem = tr("'{value}' is not an event category.").format(value=category)
            yield records.finding("kind-category", row, "EventCategory", problem)
        elif kind != events.KIND_OF[category]:
            problem = tr("Category {category} belongs to kind {right}, not '{value}'.")
            problem = problem.format(category=category, right=events.KIND_OF[category], value=kind)
            yield records.finding("kind-category", row, "EventKind", problem)


def check_names(records: Records) -> Iterator[Finding]:
    """Checks that each name has the word that its category requires."""
    for row in records.rows:
        fault = events.naming_fault(records.category(row), records.text(row, "IncidentName"))
        if fault:
            yield records.finding(fault.rule, row, "IncidentName", fault.problem)


def check_parents(records: Records) -> Iterator[Finding]:
    """Checks that each record that needs a wildfire as its parent has one."""
    parents_of: dict[int, list[int | None]] = {}
    for link in _links(records):
        parents_of.setdefault(link.child, []).append(link.parent)
    for row in records.rows:
        if records.category(row) not in events.NEED_A_WILDFIRE_PARENT:
            continue
        parents = parents_of.get(row, [])
        if None in parents:
            yield records.finding("parent-required", row, "ParentID", tr("Its parent is not in this table."), WARNING)
        elif not any(parent is not None and records.category(parent) == "WF" for parent in parents):
            problem = tr("The {category} record has no wildfire as its parent.").format(category=records.category(row))
            yield records.finding("parent-required", row, "ParentID", problem)


def check_relationships(records: Records) -> Iterator[Finding]:
    """Checks that each link joins categories that may be parent and child."""
    for parent, child, field in _links(records):
        names_complex = field == "ComplexID"
        if parent is not None:
            parent_category = records.category(parent)
        elif names_complex:
            parent_category = "CX"
        else:
            continue
        if not parent_category or (parent == child and names_complex):
            continue
        child_category = records.category(child)
        is_allowed = parent != child and (parent_category, child_category) in events.RELATIONSHIPS
        if is_allowed and (parent_category == "CX" or not names_complex):
            continue
        # The standard lists every relationship of these categories. Of the others it says nothing.
        is_ruled_out = names_complex or {"WF", "CX", *events.NEVER_RELATED} & {parent_category, child_category}
        problem = tr("A {parent} record is not the parent of a {child} record.")
        problem = problem.format(parent=parent_category, child=child_category)
        yield records.finding("relationship", child, field, problem, ERROR if is_ruled_out else WARNING)


def check_complexes(records: Records) -> Iterator[Finding]:
    """Checks that each complex has at least two wildfires."""
    memberships = {(link.parent, link.child) for link in _links(records) if records.category(link.child) == "WF"}
    members = Counter(parent for parent, _ in memberships)
    for row in records.rows:
        if records.category(row) == "CX" and members[row] < 2:
            problem = tr("Wildfires of this complex in the table: {count}.").format(count=members[row])
            yield records.finding("complex-size", row, "IncidentName", problem)


def check_out_of_area(records: Records) -> Iterator[Finding]:
    """Checks that no Out of Area Response is in the dispatch center of its wildfire."""
    for parent, child, _ in _links(records):
        if parent is None or records.category(child) != "OR":
            continue
        centre = records.text(child, "DispatchCenter").upper()
        if centre and centre == records.text(parent, "DispatchCenter").upper():
            problem = tr("It and its wildfire are both in {value}.").format(value=centre)
            yield records.finding("out-of-area", child, "DispatchCenter", problem)


def check_escapes(records: Records) -> Iterator[Finding]:
    """Checks that each escaped prescribed fire has a wildfire record, dated from its declaration."""
    escapes = set()
    for parent, child, _ in _links(records):
        if parent is not None and records.category(parent) == "RX" and records.category(child) == "WF":
            escapes.add((parent, child))
    for burn, wildfire in sorted(escapes):
        discovered = records.time(wildfire, "DiscoveryDate")
        lit = records.time(burn, "DiscoveryDate")
        declared = records.time(burn, "DeclaredWildfire")
        if discovered and declared and abs(discovered - declared) > timedelta(minutes=1):
            problem = tr("Its discovery is not the time when the burn was declared a wildfire.")
            yield records.finding("escaped-rx", wildfire, "DiscoveryDate", problem)
        elif discovered and lit and discovered < lit:
            problem = tr("It was discovered before its prescribed fire began.")
            yield records.finding("escaped-rx", wildfire, "DiscoveryDate", problem)
    linked_burns = {burn for burn, _ in escapes}
    for row in records.rows:
        if records.category(row) == "RX" and records.time(row, "DeclaredWildfire") and row not in linked_burns:
            problem = tr("It was declared a wildfire, but no wildfire record has it as parent.")
            yield records.finding("escaped-rx", row, "DeclaredWildfire", problem)


def _ignitions(records: Records) -> list[_Ignition]:
    """Lists the wildfires that have a time and a position, earliest first."""
    ignitions = []
    for row in records.rows:
        if records.category(row) == "WF":
            time = records.time(row, "DiscoveryDate")
            position = records.positions[row]
            if time and position:
                ignitions.append(_Ignition(time, row, position))
    return sorted(ignitions)


def check_duplicates(records: Records) -> Iterator[Finding]:
    """Looks for a wildfire that was recorded twice."""
    related = {frozenset((link.parent, link.child)) for link in _links(records)}
    has_reports = records.has("LocalFireReportIdentifier") or records.has("UniqueFireReportIdentifier")
    ignitions = _ignitions(records)
    for index, fire in enumerate(ignitions):
        for earlier_index in reversed(range(index)):
            earlier = ignitions[earlier_index]
            if fire.time - earlier.time > _SAME_IGNITION:
                break
            distance = kilometres(*fire.position, earlier.position)
            if distance > _SAME_NAME_KM or frozenset((fire.row, earlier.row)) in related:
                continue
            if has_reports and records.keys(fire.row) == records.keys(earlier.row):
                continue  # one fire may have several reports
            name = records.text(earlier.row, "IncidentName")
            if distance <= _SAME_SPOT_KM or is_typo_of(name, records.text(fire.row, "IncidentName")):
                problem = tr("'{name}' (row {id}) was discovered {metres} m away, within six hours.")
                problem = problem.format(name=name, id=records.ids[earlier.row], metres=round(distance * 1000))
                yield records.finding("duplicate-ignition", fire.row, "IncidentName", problem)
                break


def check_changes(records: Records, previous: Records) -> Iterator[Finding]:
    """Checks each record's category against the one that it had in an earlier table."""
    old_categories = {name: previous.category(row) for row in previous.rows for name in previous.keys(row)}
    for row in records.rows:
        old = next((old_categories[name] for name in records.keys(row) if name in old_categories), None)
        fault = events.change_fault(old, records.category(row)) if old else None
        if fault:
            yield records.finding("category-change", row, "EventCategory", fault.problem, fault.severity)
        elif old is None and records.category(row) == "OR":
            problem = tr("The record is new, but an Out of Area Response is only ever made by updating a wildfire.")
            yield records.finding("category-change", row, "EventCategory", problem, WARNING)

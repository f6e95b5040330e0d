"""Running the record rules that a table has the columns for."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

from ...common.text import tr
from ..rules import Finding
from . import event_rules, report_rules
from .table import Records

_LINK = "ParentID|ComplexID"
# Rule ids, the columns needed (any one of a|b), and the check.
_CHECKS: tuple[tuple[str, str, Callable[[Records], Iterator[Finding]]], ...] = (
    ("kind-category", "EventKind EventCategory", event_rules.pairs),
    ("rx-name baer-name fr-name complex-name", "EventCategory IncidentName", event_rules.names),
    ("parent-required", "EventCategory ParentID", event_rules.parents),
    ("relationship", f"EventCategory {_LINK}", event_rules.relationships),
    ("complex-size", f"EventCategory {_LINK}", event_rules.complexes),
    ("out-of-area", "EventCategory ParentID DispatchCenter", event_rules.out_of_area),
    ("escaped-rx", "EventCategory ParentID DiscoveryDate", event_rules.escapes),
    ("duplicate-ignition", "EventCategory DiscoveryDate position", event_rules.duplicates),
    ("length format domain one-owner", "", report_rules.formats),
    ("required", "LocalIncidentIdentifier|LocalFireReportIdentifier", report_rules.required),
    ("pairing", "", report_rules.pairings),
    ("pairing", "PointOfOriginAccuracy", report_rules.origins),
    ("control-time", "FireControlDate|FireControlTime", report_rules.control),
    (
        "destroyed-threatened",
        "ResidencesDestroyed|OtherStructuresDestroyed ResidencesThreatened|OtherStructuresThreatened",
        report_rules.structures,
    ),
    ("fire-id report-id", "UniqueFireIdentifier|UniqueFireReportIdentifier", report_rules.identifiers),
    (
        "duplicate-fire-id duplicate-report-id",
        "UniqueFireIdentifier|LocalIncidentIdentifier|LocalFireReportIdentifier|UniqueFireReportIdentifier",
        report_rules.uniqueness,
    ),
)


def check_records(records: Records, previous: Records | None = None) -> tuple[list[Finding], list[tuple[str, str]]]:
    """The findings, and for each rule that could not be checked, what it lacks."""
    found: list[Finding] = []
    unchecked = []

    def present(name: str) -> bool:
        return any(records.positions) if name == "position" else records.has(name)

    for rules, needs, check in _CHECKS:
        lacking = [need.replace("|", tr(" or ")) for need in needs.split() if not any(map(present, need.split("|")))]
        if lacking:
            unchecked.append((rules.replace(" ", ", "), ", ".join(lacking)))
        else:
            found += check(records)
    halves = [("pairing", *pair) for pair in report_rules.PARTNERS] + [("escaped-rx", "ParentID", "DeclaredWildfire")]
    halves += [("destroyed-threatened", f"{k}Destroyed", f"{k}Threatened") for k in ("Residences", "OtherStructures")]
    for rule, one, other in halves:
        if records.has(one) and not records.has(other):
            unchecked.append((f"{rule} ({one})", other))
    if previous and records.has("EventCategory") and previous.has("EventCategory"):
        found += event_rules.changes(records, previous)
    else:
        unchecked.append(("category-change", "EventCategory" if previous else "PREVIOUS"))
    return found, unchecked

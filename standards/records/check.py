"""Running the record rules that a table has the columns for."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

from ...common.text import tr
from ..rules import Finding
from . import event_rules, identifier_rules, report_rules
from .table import Records


class _Check(NamedTuple):
    """A function that checks some rules, and the columns that it cannot do without."""

    run: Callable[[Records], Iterator[Finding]]
    rules: str  # their ids, with spaces between them
    needs: str = ""  # columns, with spaces between them; any one of a|b will do


_LINK = "ParentID|ComplexID"
_CHECKS = (
    _Check(event_rules.check_kinds, rules="kind-category", needs="EventKind EventCategory"),
    _Check(event_rules.check_names, rules="rx-name baer-name fr-name complex-name", needs="EventCategory IncidentName"),
    _Check(event_rules.check_parents, rules="parent-required", needs="EventCategory ParentID"),
    _Check(event_rules.check_relationships, rules="relationship", needs=f"EventCategory {_LINK}"),
    _Check(event_rules.check_complexes, rules="complex-size", needs=f"EventCategory {_LINK}"),
    _Check(event_rules.check_out_of_area, rules="out-of-area", needs="EventCategory ParentID DispatchCenter"),
    _Check(event_rules.check_escapes, rules="escaped-rx", needs="EventCategory ParentID DiscoveryDate"),
    _Check(event_rules.check_duplicates, rules="duplicate-ignition", needs="EventCategory DiscoveryDate position"),
    _Check(report_rules.check_formats, rules="length format domain one-owner"),
    _Check(report_rules.check_required, rules="required", needs="LocalIncidentIdentifier|LocalFireReportIdentifier"),
    _Check(report_rules.check_pairings, rules="pairing"),
    _Check(report_rules.check_origins, rules="pairing", needs="PointOfOriginAccuracy"),
    _Check(report_rules.check_control_times, rules="control-time", needs="FireControlDate|FireControlTime"),
    _Check(
        report_rules.check_structures,
        rules="destroyed-threatened",
        needs="ResidencesDestroyed|OtherStructuresDestroyed ResidencesThreatened|OtherStructuresThreatened",
    ),
    _Check(
        identifier_rules.check_identifiers,
        rules="fire-id report-id",
        needs="UniqueFireIdentifier|UniqueFireReportIdentifier",
    ),
    _Check(
        identifier_rules.check_uniqueness,
        rules="duplicate-fire-id duplicate-report-id",
        needs="UniqueFireIdentifier|LocalIncidentIdentifier|LocalFireReportIdentifier|UniqueFireReportIdentifier",
    ),
)
# A rule, a column, and the partner without which the rule passes over that column.
_PARTNER_COLUMNS = (
    *(("pairing", column, partner) for column, partner in report_rules.PARTNERS),
    ("escaped-rx", "ParentID", "DeclaredWildfire"),
    ("destroyed-threatened", "ResidencesDestroyed", "ResidencesThreatened"),
    ("destroyed-threatened", "OtherStructuresDestroyed", "OtherStructuresThreatened"),
)


def check_records(records: Records, previous: Records | None = None) -> tuple[list[Finding], list[tuple[str, str]]]:
    """Returns the findings and, for each rule that could not be checked, what it lacks."""
    findings: list[Finding] = []
    unchecked = []
    for check in _CHECKS:
        lacking = _lacking_columns(records, check)
        if lacking:
            unchecked.append((check.rules.replace(" ", ", "), ", ".join(lacking)))
        else:
            findings += check.run(records)
    for rule, column, partner in _PARTNER_COLUMNS:
        if records.has(column) and not records.has(partner):
            unchecked.append((f"{rule} ({column})", partner))
    if previous and records.has("EventCategory") and previous.has("EventCategory"):
        findings += event_rules.check_changes(records, previous)
    else:
        unchecked.append(("category-change", "EventCategory" if previous else "PREVIOUS"))
    return findings, unchecked


def _lacking_columns(records: Records, check: _Check) -> list[str]:
    def is_present(name: str) -> bool:
        return any(records.positions) if name == "position" else records.has(name)

    lacking = []
    for need in check.needs.split():
        alternatives = need.split("|")
        if not any(map(is_present, alternatives)):
            lacking.append(tr(" or ").join(alternatives))
    return lacking

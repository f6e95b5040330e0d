"""A table of incident records or fire reports, whatever its columns are called."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from ...common.text import as_text
from .. import dates
from ..columns import match_columns
from ..coordinates import parse_number
from ..model import Field
from ..rules import Finding, finding
from . import events
from .report_elements import ELEMENTS, SUPPORTING


def _field(name: str, aliases: str = "") -> Field:
    return Field(name, aliases=tuple(aliases.split()))


# WFIGS's columns in its old and new schemas, and the plain names that people use.
_RECORD_FIELDS = (
    _field("EventKind", "IncidentTypeKind EventKindCode Kind"),
    _field("IrwinID", "ID IncidentID RecordID"),
    _field("ParentID", "ParentIrwinID Parent ParentIncidentID ParentIncidentIrwinID ParentUniqueFireIdentifier"),
    _field("ComplexID", "CpxID ComplexParentIrwinID"),
    _field("IsComplexChild", "IsCpxChild"),
    _field("DispatchCenter", "DispatchCenterID POODispatchCenterID"),
    _field("DeclaredWildfire", "DeclaredWildfireDateTime EscapedDateTime EscapeDateTime EscapeDate"),
    _field("IncidentSize", "DailyAcres Acres Size"),
    _field("Modified", "ModifiedOnDateTime_dt ModifiedOnDateTime"),
    _field("Created", "CreatedOnDateTime_dt CreatedOnDateTime"),
    _field("Contained", "ContainmentDateTime"),
    _field("Controlled", "ControlDateTime"),
    _field("Out", "FireOutDateTime"),
    _field("PermissionState", "ADSPermissionState FireReportStatus"),
    _field("IsCertified", "Certified"),
    _field("IsValid"),
    _field("IsQuarantined"),
    _field("GACC"),
    _field("State", "POOState"),
)


class Records:
    def __init__(
        self,
        name: str,
        ids: Sequence[int],
        columns: dict[str, list[Any]],
        positions: Sequence[tuple[float, float] | None] = (),
    ) -> None:
        self.name, self.ids, self.columns = name, ids, columns
        self.positions = list(positions) or [None] * len(ids)
        self.matched = match_columns((*_RECORD_FIELDS, *ELEMENTS.values(), *SUPPORTING), list(columns))
        self.rows = range(len(ids))
        self.points: set[int] = set()  # the rows whose position is a point's, rather than an outline's
        self._day_first: dict[str, bool] = {}

    def has(self, *fields: str) -> bool:
        return all(field in self.matched for field in fields)

    def text(self, row: int, field: str) -> str:
        return next(filter(None, (as_text(self.columns[c][row]) for c in self.matched.get(field, ()))), "")

    def number(self, row: int, field: str) -> float | None:
        return parse_number(self.text(row, field))

    def moment(self, row: int, field: str) -> datetime | None:
        """Records are exchanged in UTC. Raises ValueError for text that is no date."""
        if field not in self._day_first:
            column = (self.text(each, field) for each in self.rows)
            self._day_first[field] = dates.column_order(column, self.columns.values()) == "day"
        found = dates.parse(self.text(row, field), self._day_first[field])
        return found and (found if found.tzinfo else found.replace(tzinfo=dates.UTC))

    def time(self, row: int, field: str) -> datetime | None:
        try:
            return self.moment(row, field)
        except ValueError:
            return None

    def flag(self, row: int, field: str) -> bool | None:
        text = self.text(row, field).lower()
        return text in ("1", "y", "yes", "true") if text else None

    def category(self, row: int) -> str:
        return events.code(self.text(row, "EventCategory"))

    def keys(self, row: int) -> list[str]:
        """What other records may call this one."""
        found = (self.text(row, field) for field in ("IrwinID", "UniqueFireIdentifier"))
        return [key(text) for text in found if text] or [key(self.text(row, "IncidentName"))]

    def finding(self, rule: str, row: int, field: str, problem: str, severity: str = "") -> Finding:
        column = self.matched.get(field, [field])[0]
        found = finding(rule, self.name, self.ids[row], column, self.text(row, field), problem, severity)
        return found._replace(position=self.positions[row])


def key(text: str) -> str:
    return text.strip("{} ").upper()

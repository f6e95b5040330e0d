"""A table of incident records or fire reports, whatever its columns are called."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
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
    """Reads a table's cells by standard field name. A row is an index into its columns."""

    def __init__(
        self,
        name: str,
        ids: Sequence[int],
        columns: dict[str, list[Any]],
        positions: Sequence[tuple[float, float] | None] = (),
    ) -> None:
        self.name = name
        self.ids = ids
        self.columns = columns
        self.positions = list(positions) or [None] * len(ids)
        self.matched = match_columns((*_RECORD_FIELDS, *ELEMENTS.values(), *SUPPORTING), list(columns))
        self.rows = range(len(ids))
        self.points: set[int] = set()  # the rows whose position is a point's, rather than an outline's
        self._day_first: dict[str, bool] = {}

    def has(self, *fields: str) -> bool:
        return all(field in self.matched for field in fields)

    def text(self, row: int, field: str) -> str:
        """Returns the first value that is not blank in the columns that may hold the field."""
        for column in self.matched.get(field, ()):
            text = as_text(self.columns[column][row])
            if text:
                return text
        return ""

    def filled(self, field: str) -> Iterator[tuple[int, str]]:
        """Yields each row that has a value in the field, with that value. Land designations come one by one."""
        if not self.has(field):
            return
        for row in self.rows:
            text = self.text(row, field)
            values = text.split(";") if field == "SpecialLandDesignation" else [text]
            for value in values:
                if value.strip():
                    yield row, value.strip()

    def number(self, row: int, field: str) -> float | None:
        return parse_number(self.text(row, field))

    def moment(self, row: int, field: str) -> datetime | None:
        """Reads a date, as UTC unless it names a zone. Raises ValueError for text that is no date.

        Records are exchanged in UTC.
        """
        if field not in self._day_first:
            column = (self.text(each, field) for each in self.rows)
            self._day_first[field] = dates.column_order(column, self.columns.values()) == "day"
        moment = dates.parse(self.text(row, field), self._day_first[field])
        if moment is None or moment.tzinfo:
            return moment
        return moment.replace(tzinfo=dates.UTC)

    def time(self, row: int, field: str) -> datetime | None:
        """Reads a date as `moment` does, but returns None for text that is no date."""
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
        """Lists what other records may call this one."""
        identifiers = (self.text(row, field) for field in ("IrwinID", "UniqueFireIdentifier"))
        return [key(text) for text in identifiers if text] or [key(self.text(row, "IncidentName"))]

    def finding(self, rule: str, row: int, field: str, problem: str, severity: str = "") -> Finding:
        """Makes a finding about a cell, under the table's own name for the column."""
        column = self.matched.get(field, [field])[0]
        unplaced = finding(rule, self.name, self.ids[row], column, self.text(row, field), problem, severity)
        return unplaced._replace(position=self.positions[row])


def key(text: str) -> str:
    """Returns an id or a name in the form in which records refer to one another."""
    return text.strip("{} ").upper()

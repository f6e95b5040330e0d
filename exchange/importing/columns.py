"""Finds the columns of a table that hold each standard field."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ...common.text import as_text
from ...readers.table import Table
from ...standards.columns import find_column, match_columns
from ...standards.edition import Edition
from ...standards.inference import category_of_list
from ...standards.model import Field
from .producers import Producer

_LIST_FORMATS = ("CSV", "XLSX")
_TICKS = {"y", "n", "yes", "no", "x", "true", "false"}
_TITLE_COLUMNS = "title waypoint waypointname site"


class Match(NamedTuple):
    """What a table's columns are for."""

    by_field: dict[str, list[str]]  # the columns of each field, the best first
    list_columns: list[str]  # such as Helispot, whose header says what its rows are and whose cells name them


def match(table: Table, edition: Edition, producer: Producer, fields: Iterable[Field]) -> Match:
    """Matches columns by the fields' names and aliases, then as the producer has them, then as a list of places."""
    by_field = match_columns(fields, list(table.columns))
    for field, candidates in producer.fields.items():
        column = find_column(table.columns, candidates)
        if column and column not in by_field.get(field, ()):
            by_field.setdefault(field, []).append(column)
    used = {column for columns in by_field.values() for column in columns}

    list_columns = [name for name in table.columns if name not in used and _is_list_column(table, edition, name)]
    if list_columns and "FeatureCategory" not in by_field:
        if "Label" in by_field:
            by_field.setdefault("PointName", by_field["Label"])
        by_field["Label"] = [*list_columns, *by_field.get("Label", ())]
        return Match(by_field, list_columns)
    if "Label" not in by_field:
        title = find_column(set(table.columns) - used, _TITLE_COLUMNS)
        if title:
            by_field["Label"] = [title]
    return Match(by_field, [])


def _is_list_column(table: Table, edition: Edition, column: str) -> bool:
    """Says whether a column names its rows. One of ticks does not, nor one that gives each hazard its drop point."""
    if table.format not in _LIST_FORMATS or not category_of_list(edition, "point", column):
        return False
    texts = {text.lower() for text in map(as_text, table.columns[column]) if text}
    if texts <= _TICKS:
        return False
    is_first = column == next(iter(table.columns))
    return is_first or not find_column(table.columns, "name label")

"""Which column of someone else's table is which standard field."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..common.text import fold
from .model import SHAPEFILE_NAME_LENGTH, Field

# WFIGS joins a perimeter (poly_) to its incident record (irwin_, later attr_).
_PREFIX = re.compile(r"(poly|irwin|attr)_", re.I)
_UNIT_IN_BRACKETS = re.compile(r"[(\[].*")  # as in `Elevation (ft)`
# These describe the shape, so the incident record's columns of the same name are something else.
_OF_THE_SHAPE = ("GeometryID", "DateCurrent", "CreateDate", "Comments", "Label")


class _Spelling(NamedTuple):
    """One way to write a field's name. Spellings sort with the most trusted first."""

    is_cut: bool  # to the length that a shapefile allows
    rank: int  # 0 for the field's own name, then its shapefile name, then its aliases
    field: str
    key: str  # as `fold` gives it


def _spellings(fields: Iterable[Field]) -> list[_Spelling]:
    spellings = []
    for field in fields:
        for rank, name in enumerate((field.name, field.shapefile_name, *field.aliases)):
            cut_name = name[:SHAPEFILE_NAME_LENGTH]
            spellings.append(_Spelling(is_cut=False, rank=rank, field=field.name, key=fold(name)))
            spellings.append(_Spelling(is_cut=True, rank=rank, field=field.name, key=fold(cut_name)))
    return spellings


def match_columns(fields: Iterable[Field], columns: Sequence[str]) -> dict[str, list[str]]:
    """Lists for each field the columns that may hold it, best first. No column serves two fields."""
    spellings = _spellings(fields)
    ranked: dict[str, list[tuple[tuple[int, ...], str]]] = {}
    for column in columns:
        prefix = _PREFIX.match(column.strip())
        key = fold(column.strip()[prefix.end() :] if prefix else column)
        matches = [spelling for spelling in spellings if spelling.key == key]
        if prefix and len(column) == SHAPEFILE_NAME_LENGTH and not matches:  # a shapefile cut the prefixed name
            matches = _starting_with(spellings, key)
        if not matches:
            continue
        best = min(matches)
        is_of_record = bool(prefix) and not fold(column).startswith("poly")
        if is_of_record and best.field in _OF_THE_SHAPE:
            continue
        # The perimeter's columns come first, then those without a prefix, then the incident record's.
        order = (is_of_record, not prefix, best.rank)
        ranked.setdefault(best.field, []).append((order, column))
    return {name: [column for _, column in sorted(candidates)] for name, candidates in ranked.items()}


def _starting_with(spellings: list[_Spelling], key: str) -> list[_Spelling]:
    """Returns the field names that start with the key, if it is long enough to tell and fits only one field."""
    matches = [spelling for spelling in spellings if spelling.rank == 0 and spelling.key.startswith(key)]
    if len(key) > 3 and len({spelling.field for spelling in matches}) == 1:
        return matches
    return []


def find_column(columns: Iterable[str], wanted: str) -> str | None:
    """Returns the column for the first of the space-separated `wanted` names that the table has."""
    by_key: dict[str, str] = {}
    for column in columns:
        by_key.setdefault(fold(_UNIT_IN_BRACKETS.sub("", column)), column)
    return next((by_key[name] for name in wanted.split() if name in by_key), None)

"""Which column of someone else's table is which standard field."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from ..common.text import fold
from .model import Field

# WFIGS joins a perimeter (poly_) to its incident record (irwin_, later attr_).
_PREFIX = re.compile(r"(poly|irwin|attr)_", re.I)
# These describe the shape, so the incident record's columns of the same name are something else.
_OF_THE_SHAPE = ("GeometryID", "DateCurrent", "CreateDate", "Comments", "Label")


def match_columns(fields: Iterable[Field], columns: Sequence[str]) -> dict[str, list[str]]:
    """For each field, the columns that may hold it, best first. No column serves two fields."""
    spellings = [
        (field.name, rank, cut, fold(name[:10] if cut else name))
        for field in fields
        for rank, name in enumerate((field.name, field.shapefile_name, *field.aliases))
        for cut in (False, True)
    ]
    ranked: dict[str, list[tuple[tuple[int, ...], str]]] = {}
    for column in columns:
        prefix = _PREFIX.match(column.strip())
        bare = column.strip()[prefix.end() :] if prefix else column
        of_record = bool(prefix) and fold(column)[:4] != "poly"
        key = fold(bare)
        hits = [(cut, rank, name) for name, rank, cut, spelling in spellings if spelling == key]
        if prefix and len(column) == 10 and not hits:  # a shapefile cut the prefixed name
            hits = _sole_start(spellings, key)
        if hits:
            _, rank, name = min(hits)
            if not (of_record and name in _OF_THE_SHAPE):
                ranked.setdefault(name, []).append(((of_record, not prefix, rank), column))
    return {name: [column for _, column in sorted(found)] for name, found in ranked.items()}


def _sole_start(spellings: list[tuple[str, int, bool, str]], key: str) -> list[tuple[bool, int, str]]:
    hits = [(cut, rank, name) for name, rank, cut, full in spellings if rank == 0 and full.startswith(key)]
    return hits if len(key) > 3 and len({name for _, _, name in hits}) == 1 else []


def find_column(columns: Iterable[str], wanted: str) -> str | None:
    """The first of the space-separated `wanted` names that the table has, ignoring a unit in brackets."""
    have = {fold(re.sub(r"[(\[].*", "", column)): column for column in reversed(list(columns))}
    return next((have[name] for name in wanted.split() if name in have), None)

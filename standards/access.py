"""Who may see a row. Every map and share asks here."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..common.text import as_text, spelled
from .edition import Edition
from .fields import ACCESS
from .model import Layer, Row

# The values of FeatureAccess that each audience may see.
AUDIENCES = {
    "public": ("public",),
    "cooperators": ("public", "cooperators"),
    "incident": ("public", "cooperators", "incident"),
}


def _lower_text(row: Row, name: str) -> str:
    return as_text(row.get(name)).lower()


def is_hidden(edition: Edition, row: Row) -> bool:
    """Says whether the row is deleted, invisible or archived, and so on no map."""
    return (
        _lower_text(row, "DeleteThis").startswith("yes")
        or _lower_text(row, "IsVisible") == "no"
        or any(_lower_text(row, name) == value.lower() for name, value in edition.hidden_by.items())
    )


def _is_approved(edition: Edition, layer: Layer, row: Row) -> bool:
    return all(_lower_text(row, name) == value for name, value in _public_needs(edition, layer))


def may_see(edition: Edition, layer: Layer, row: Row, audience: str) -> bool:
    """Says whether the audience may see the row.

    A missing or unknown FeatureAccess counts as Restricted, which no audience includes.
    """
    if is_hidden(edition, row) or _lower_text(row, "FeatureAccess") not in AUDIENCES[audience]:
        return False
    return audience != "public" or _is_approved(edition, layer, row)


def awaits_approval(edition: Edition, layer: Layer, row: Row) -> bool:
    """Says whether the row is marked Public, and only its status keeps it from the public."""
    is_approved = _is_approved(edition, layer, row)
    return _lower_text(row, "FeatureAccess") == "public" and not is_approved


def as_chosen(edition: Edition, layer: Layer, row: Row, chosen: str) -> Row:
    """Returns the values that give a row the access that a person has chosen for it.

    Where the public sees only approved rows, to choose Public is to approve a row that has no status.
    """
    values: Row = {"FeatureAccess": chosen}
    if chosen == "Public":
        for name, value in edition.public_needs.items():
            if name in layer.by_name and not _lower_text(row, name):
                values[name] = value
    return values


def effective_access(edition: Edition, rows: Sequence[Row]) -> str:
    """Returns who really sees all of the rows. A Public row that awaits approval reaches only cooperators."""
    marked = strictest(rows)
    if marked == "Public" and any(awaits_approval(edition, row["layer"], row) for row in rows):
        return "Cooperators"
    return marked


def is_wider(one: str, other: str) -> bool:
    """Says whether the first FeatureAccess lets more people see a row than the second."""
    return ACCESS.index(one) < ACCESS.index(other)


def strictest(rows: Iterable[Row]) -> str:
    """Returns the FeatureAccess for something that is made from all of the rows."""
    levels = (spelled(_lower_text(row, "FeatureAccess"), ACCESS) or "Restricted" for row in rows)
    return max(levels, key=ACCESS.index)


def _public_needs(edition: Edition, layer: Layer) -> list[tuple[str, str]]:
    """Lists the fields and lower-case values that a row of this layer must have before the public sees it."""
    return [(name, value.lower()) for name, value in edition.public_needs.items() if name in layer.by_name]


def _lower_text_sql(name: str) -> str:
    return f"lower(trim(coalesce(\"{name}\", '')))"


def shown_sql(edition: Edition, layer: Layer, public: bool = False) -> str:
    """Writes the same rules as a layer filter, for projects opened without the plugin."""
    tests = [f"{_lower_text_sql('DeleteThis')} NOT LIKE 'yes%'", f"{_lower_text_sql('IsVisible')} <> 'no'"]
    for name, value in edition.hidden_by.items():
        if name in layer.by_name:
            tests.append(f"{_lower_text_sql(name)} <> '{value.lower()}'")
    if public:
        for name, value in [("FeatureAccess", "public"), *_public_needs(edition, layer)]:
            tests.append(f"{_lower_text_sql(name)} = '{value}'")
    return " AND ".join(tests)

"""Who may see a row. Every map and share asks here."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..common.text import as_text, spelled
from .edition import Edition
from .fields import ACCESS
from .model import Layer, Row

AUDIENCES = {
    "public": ("public",),
    "cooperators": ("public", "cooperators"),
    "incident": ("public", "cooperators", "incident"),
}


def _word(row: Row, name: str) -> str:
    return as_text(row.get(name)).lower()


def is_hidden(edition: Edition, row: Row) -> bool:
    return (
        _word(row, "DeleteThis").startswith("yes")
        or _word(row, "IsVisible") == "no"
        or any(_word(row, name) == value.lower() for name, value in edition.hidden_by.items())
    )


def may_see(edition: Edition, layer: Layer, row: Row, audience: str) -> bool:
    """A missing or unknown FeatureAccess counts as Restricted, which no audience includes."""
    if is_hidden(edition, row) or _word(row, "FeatureAccess") not in AUDIENCES[audience]:
        return False
    return audience != "public" or all(_word(row, name) == value for name, value in _public_needs(edition, layer))


def awaits_approval(edition: Edition, layer: Layer, row: Row) -> bool:
    """Whether the row is marked Public, and only its status keeps it from the public."""
    is_approved = all(_word(row, name) == value for name, value in _public_needs(edition, layer))
    return _word(row, "FeatureAccess") == "public" and not is_approved


def as_chosen(edition: Edition, layer: Layer, row: Row, chosen: str) -> Row:
    """The values that give a row the access that a person has chosen for it.

    Where the public sees only approved rows, to choose Public is to approve a row that has no status.
    """
    values: Row = {"FeatureAccess": chosen}
    if chosen == "Public":
        for name, value in edition.public_needs.items():
            if name in layer.by_name and not _word(row, name):
                values[name] = value
    return values


def in_effect(edition: Edition, rows: Sequence[Row]) -> str:
    """Who really sees all of the rows. A Public row that awaits approval goes no further than to cooperators."""
    marked = strictest(rows)
    if marked == "Public" and any(awaits_approval(edition, row["layer"], row) for row in rows):
        return "Cooperators"
    return marked


def is_wider(one: str, other: str) -> bool:
    return ACCESS.index(one) < ACCESS.index(other)


def strictest(rows: Iterable[Row]) -> str:
    """The FeatureAccess for something that is made from all of the rows."""
    return ACCESS[max(ACCESS.index(spelled(_word(row, "FeatureAccess"), ACCESS) or ACCESS[-1]) for row in rows)]


def _public_needs(edition: Edition, layer: Layer) -> list[tuple[str, str]]:
    return [(name, value.lower()) for name, value in edition.public_needs.items() if name in layer.by_name]


def shown_sql(edition: Edition, layer: Layer, public: bool = False) -> str:
    """The same rules as a layer filter, for projects opened without the plugin."""

    def word(name: str) -> str:
        return f"lower(trim(coalesce(\"{name}\", '')))"

    tests = [f"{word('DeleteThis')} NOT LIKE 'yes%'", f"{word('IsVisible')} <> 'no'"]
    tests += [f"{word(n)} <> '{value.lower()}'" for n, value in edition.hidden_by.items() if n in layer.by_name]
    if public:
        tests += [
            f"{word(n)} = '{value}'" for n, value in [("FeatureAccess", "public"), *_public_needs(edition, layer)]
        ]
    return " AND ".join(tests)

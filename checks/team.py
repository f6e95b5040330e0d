"""Checks for what syncing has left for a person to decide."""

from __future__ import annotations

from collections.abc import Iterator

from ..common.text import tr
from ..exchange.syncing import conflicts, field_package
from ..incident.incident import Incident
from ..standards.labels import name_of
from ..standards.rules import Finding, finding
from ..toolkit import shapes


def check(incident: Incident) -> Iterator[Finding]:
    """Finds conflicts that nobody has settled, and features from phones that nobody has reviewed."""
    yield from _conflicts(incident)
    yield from _unreviewed(incident)


def _conflicts(incident: Incident) -> Iterator[Finding]:
    for conflict in conflicts.list_conflicts(incident):
        kept, other = map(_quoted, conflict.words, conflict.people)
        kept_shape, _ = conflict.shapes
        text = tr("Its {field} is {kept} on the map, and {other} in another copy.")
        problem = text.format(field=conflict.field, kept=kept, other=other)
        where = conflict.layer if conflict.feature else conflict.subject
        unplaced = finding("conflict", where, conflict.feature, field="", value=conflict.id, problem=problem)
        yield unplaced._replace(position=shapes.position(kept_shape), name=conflict.subject)


def _quoted(value: str, person: str) -> str:
    return f"'{value}' ({person})" if person else f"'{value}'"


def _unreviewed(incident: Incident) -> Iterator[Finding]:
    for row in field_package.unreviewed(incident):
        problem = tr("It came from a phone.")
        unplaced = finding(
            "unreviewed", row["layer"].name, row["fid"], field="", value=row["GeometryID"], problem=problem
        )
        yield unplaced._replace(position=shapes.position(row["geom"]), name=name_of(row))

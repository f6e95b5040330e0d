"""What syncing has left for a person to decide."""

from __future__ import annotations

from collections.abc import Iterator

from ..common.text import tr
from ..exchange.syncing import conflicts, field_package
from ..incident.incident import Incident
from ..standards.labels import name_of
from ..standards.rules import Finding, finding
from ..toolkit import shapes


def check(incident: Incident) -> Iterator[Finding]:
    for one in conflicts.listed(incident):
        values = [f"'{words}' ({person})" if person else f"'{words}'" for words, person in zip(one.words, one.people)]
        problem = tr("Its {field} is {kept} on the map, and {other} in another copy.")
        problem = problem.format(field=one.field, kept=values[0], other=values[1])
        found = finding("conflict", one.layer if one.feature else one.subject, one.feature, "", one.id, problem)
        yield found._replace(position=shapes.position(one.shapes[0]), name=one.subject)
    for row in field_package.unreviewed(incident):
        found = finding("unreviewed", row["layer"].name, row["fid"], "", row["GeometryID"], tr("It came from a phone."))
        yield found._replace(position=shapes.position(row["geom"]), name=name_of(row))

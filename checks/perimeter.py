"""Checks of the state of the fire: which perimeter is current, its edge and its divisions. They need an incident."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsGeometry

from ..common.text import tr
from ..fire.divisions import Assignments
from ..fire.open_edge import is_drawn
from ..fire.situation import Situation
from ..standards.categories import ASSIGNMENTS, BREAKS, DIVIDING
from ..standards.labels import name_of
from ..standards.model import Row
from ..standards.rules import Finding, finding
from ..toolkit import shapes

_BREAK_DEPTH = 150.0  # metres; a quarter of an inch at 1:24,000


def _about(rule: str, row: Row, problem: str, position: shapes.Position | None = None) -> Finding:
    found = finding(rule, row["layer"].name, row["fid"], "", None, problem)
    return found._replace(position=position or shapes.position(row["geom"]), name=name_of(row))


def newer(now: Situation) -> Iterator[Finding]:
    for rival in now.rivals:
        if rival.is_heat:
            text = tr("The infrared heat perimeter of {time} has {acres} acres. It is newer, and has not been adopted.")
        else:
            text = tr("The perimeter of {time} has {acres} acres. It may be newer than the current one.")
        yield _about("newer-perimeter", rival.row, text.format(time=rival.time, acres=f"{rival.acres:,.1f}"))


def assumed(now: Situation) -> Iterator[Finding]:
    when = now.incident.when
    if now.perimeter and not now.perimeter.when.is_known:
        problem = tr("The time of the current perimeter, {time}, is assumed.")
        yield _about("assumed-time", now.perimeter.rows[0], problem.format(time=when(now.perimeter.time)))
    if (
        now.flight
        and not now.flight.when.is_known
        and not (now.perimeter and now.perimeter.version.flight == now.flight.id)
    ):
        problem = tr("The time of the infrared flight, {time}, is assumed.")
        yield _about("assumed-time", now.flight.rows[0], problem.format(time=when(now.flight.when.time)))


def shrank(now: Situation) -> Iterator[Finding]:
    earlier = [one for one in now.history if now.perimeter and one.version.when.time < now.perimeter.version.when.time]
    if now.perimeter and earlier and now.perimeter.acres < earlier[-1].acres / 2:
        problem = tr("The current perimeter has {now} acres; the one before had {before}.")
        acres = {"now": f"{now.acres:,.1f}", "before": f"{earlier[-1].acres:,.1f}"}
        yield _about("perimeter-shrank", now.perimeter.rows[0], problem.format(**acres))


def crossed(now: Situation) -> Iterator[Finding]:
    fire = now.fire
    for row, trace in fire.traces if fire else ():
        metres = fire.crossed_metres(trace) if fire else 0.0
        if fire and metres and row["FeatureCategory"] == now.incident.edition.controlled:
            middle = max(trace.inside, key=QgsGeometry.length)
            at = shapes.position(shapes.wkb(fire.plane.back(middle.interpolate(middle.length() / 2))))
            problem = tr("{metres} m of it is inside the fire.").format(metres=f"{metres:,.0f}")
            yield _about("line-crossed", row, problem, at)


def astray(now: Situation) -> Iterator[Finding]:
    for row in now.features("line", now.incident.edition.uncontrolled):
        trace = now.fire.trace(row) if now.fire and not is_drawn(row) else None
        metres = sum(part.length() for part in trace.inside + trace.away) if trace else 0.0
        if now.fire and metres > 2 * now.fire.edge.tolerance:
            yield _about(
                "stale-edge", row, tr("{metres} m of it is not on the perimeter.").format(metres=f"{metres:,.0f}")
            )


def division_names(now: Situation) -> Iterator[Finding]:
    points = now.features("point", *DIVIDING)
    for category in ASSIGNMENTS if points else ():
        faults = (
            Assignments(now.fire.edge, now.fire.plane, points, category).faults(now.placed_names) if now.fire else ()
        )
        yield from (_about("division-name", row, problem) for row, problem in faults)


def breaks_inside(now: Situation) -> Iterator[Finding]:
    """A break outside the fire is no fault, since it may stand on indirect line."""
    fire = now.fire
    if fire is None:
        return
    for row in now.features("point", *BREAKS):
        position = shapes.position(row["geom"])
        if position is None:
            continue
        point = fire.plane.point(position)
        metres = point.distance(fire.edge.point_at(*fire.edge.nearest(point)))
        if metres > _BREAK_DEPTH and fire.edge.contains(point):
            yield _about("break-inside", row, tr("It is {metres} m inside the fire.").format(metres=f"{metres:,.0f}"))


def check(now: Situation) -> list[Finding]:
    checks = (newer, assumed, shrank, crossed, astray, division_names, breaks_inside)
    return [found for one in checks for found in one(now)]

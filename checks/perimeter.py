"""Checks of the state of the fire: which perimeter is current, its edge and its divisions. They need an incident."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsGeometry

from ..common.text import tr
from ..fire.divisions import Assignments
from ..fire.open_edge import is_automatic
from ..fire.situation import Situation
from ..standards.categories import ASSIGNMENTS, BREAKS, DIVIDING
from ..standards.labels import name_of
from ..standards.model import Row
from ..standards.rules import Finding, finding
from ..toolkit import shapes

_BREAK_DEPTH = 150.0  # metres; a quarter of an inch at 1:24,000


def _about(rule: str, row: Row, problem: str, position: shapes.Position | None = None) -> Finding:
    """Returns a finding about a row, at the row's own position unless another is given."""
    unplaced = finding(rule, row["layer"].name, row["fid"], field="", value=None, problem=problem)
    return unplaced._replace(position=position or shapes.position(row["geom"]), name=name_of(row))


def newer_perimeters(situation: Situation) -> Iterator[Finding]:
    """Finds perimeters and heat perimeters that are or may be newer than the current one."""
    for rival in situation.rivals:
        if rival.is_heat:
            text = tr("The infrared heat perimeter of {time} has {acres} acres. It is newer, and has not been adopted.")
        else:
            text = tr("The perimeter of {time} has {acres} acres. It may be newer than the current one.")
        yield _about("newer-perimeter", rival.row, text.format(time=rival.time, acres=f"{rival.acres:,.1f}"))


def assumed_times(situation: Situation) -> Iterator[Finding]:
    """Finds a current perimeter or flight whose time is assumed. An adopted flight shares its perimeter's finding."""
    incident = situation.incident
    perimeter = situation.perimeter
    flight = situation.flight
    if perimeter and not perimeter.when.is_known:
        problem = tr("The time of the current perimeter, {time}, is assumed.")
        yield _about("assumed-time", perimeter.rows[0], problem.format(time=incident.when(perimeter.time)))
    if flight and not flight.when.is_known:
        is_adopted = perimeter is not None and perimeter.version.flight == flight.id
        if not is_adopted:
            problem = tr("The time of the infrared flight, {time}, is assumed.")
            yield _about("assumed-time", flight.rows[0], problem.format(time=incident.when(flight.when.time)))


def shrunken_perimeter(situation: Situation) -> Iterator[Finding]:
    """Finds a current perimeter with less than half the acres of the one before."""
    current = situation.perimeter
    if current is None:
        return
    earlier = [other for other in situation.history if other.version.when.time < current.version.when.time]
    if earlier and current.acres < earlier[-1].acres / 2:
        text = tr("The current perimeter has {now} acres; the one before had {before}.")
        problem = text.format(now=f"{situation.acres:,.1f}", before=f"{earlier[-1].acres:,.1f}")
        yield _about("perimeter-shrank", current.rows[0], problem)


def crossed_lines(situation: Situation) -> Iterator[Finding]:
    """Finds controlled line that is inside the fire, and points at the middle of its longest such part."""
    fire = situation.fire
    if fire is None:
        return
    for row, trace in fire.traces:
        metres = fire.crossed_metres(trace)
        if metres and row["FeatureCategory"] == situation.incident.edition.controlled:
            longest = max(trace.inside, key=QgsGeometry.length)
            middle = fire.plane.back(longest.interpolate(longest.length() / 2))
            problem = tr("{metres} m of it is inside the fire.").format(metres=f"{metres:,.0f}")
            yield _about("line-crossed", row, problem, shapes.position(shapes.wkb(middle)))


def stale_edge(situation: Situation) -> Iterator[Finding]:
    """Finds the team's own open edge that is not on the perimeter."""
    fire = situation.fire
    if fire is None:
        return
    for row in situation.features("line", situation.incident.edition.uncontrolled):
        if is_automatic(row):
            continue
        trace = fire.trace(row)
        metres = sum(part.length() for part in trace.inside + trace.away)
        if metres > fire.slack:
            problem = tr("{metres} m of it is not on the perimeter.").format(metres=f"{metres:,.0f}")
            yield _about("stale-edge", row, problem)


def division_names(situation: Situation) -> Iterator[Finding]:
    """Finds divisions and branches whose names repeat, are missing, or are on no stretch of the edge."""
    points = situation.features("point", *DIVIDING)
    fire = situation.fire
    if not points or fire is None:
        return
    for category in ASSIGNMENTS:
        for row, problem in Assignments(fire.edge, fire.plane, points, category).faults(situation.placed_names):
            yield _about("division-name", row, problem)


def breaks_inside(situation: Situation) -> Iterator[Finding]:
    """Finds breaks that the fire has left behind. One outside the fire is no fault: it may stand on indirect line."""
    fire = situation.fire
    if fire is None:
        return
    for row in situation.features("point", *BREAKS):
        position = shapes.position(row["geom"])
        if position is None:
            continue
        point = fire.plane.point(position)
        metres = fire.edge.distance_to(point)
        if metres > _BREAK_DEPTH and fire.edge.contains(point):
            yield _about("break-inside", row, tr("It is {metres} m inside the fire.").format(metres=f"{metres:,.0f}"))


_FIRE_CHECKS = (
    newer_perimeters,
    assumed_times,
    shrunken_perimeter,
    crossed_lines,
    stale_edge,
    division_names,
    breaks_inside,
)


def check(situation: Situation) -> list[Finding]:
    """Runs every check of the state of the fire."""
    findings: list[Finding] = []
    for fire_check in _FIRE_CHECKS:
        findings += fire_check(situation)
    return findings

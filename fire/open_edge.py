"""Works out which lines the open edge needs. Nothing is written here."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from qgis.core import QgsGeometry

from ..standards import access, dates
from ..standards.model import Row
from ..toolkit import shapes
from .containment import FireEdge
from .edge import EXACT, NEARLY_EXACT, Cover, Run, Stretch, length, without
from .perimeter_history import PerimeterPart

MAKER = "Fireline"  # the CreateName of line that is cut from the perimeter; it survives a split
SHORTEST_LINE = 1.0  # metres of edge that are worth a line
_TOUCHING = 5 * EXACT  # metres


def is_automatic(row: Row) -> bool:
    """Whether Fireline drew the line, as against the team."""
    return row.get("CreateName") == MAKER


@dataclass
class OpenEdgePlan:
    """What is to become of the stored lines of open edge, and the lines that must be added."""

    matching: list[Row] = field(default_factory=list)
    outdated: list[Row] = field(default_factory=list)
    astray: list[Row] = field(default_factory=list)  # the team's own, and partly outside the fire
    new: list[QgsGeometry] = field(default_factory=list)


class _AutomaticLine(NamedTuple):
    """A line that Fireline drew, and the run of the present edge that it lies exactly on, if any."""

    row: Row
    run: Run


def plan_open_edge(fire: FireEdge, may_stray: Collection[int]) -> OpenEdgePlan:
    """Whatever neither control line nor the team's own open edge covers needs a line of Fireline's.

    `may_stray` has the fids of lines that stay although they leave the perimeter, as a report of new fire would.
    """
    edge = fire.edge
    plan = OpenEdgePlan()
    rows = [row for row in fire.lines if row["FeatureCategory"] == fire.incident.edition.uncontrolled]
    held = Cover(fire.controlled)
    drawn_by_team = _plan_team_lines(fire, [row for row in rows if not is_automatic(row)], held, may_stray, plan)
    runs = edge.runs(without(held.uncovered(edge.whole), drawn_by_team))

    # A line drawn by hand may stop a little short, and that gap needs no line of its own.
    margin = edge.tolerance / 2
    near_team_lines = Cover(Stretch(ring, start - margin, end + margin) for ring, start, end in drawn_by_team)
    needed = [run for run in runs if length(near_team_lines.uncovered(run)) >= SHORTEST_LINE]
    _plan_automatic_lines(fire, needed, [row for row in rows if is_automatic(row)], plan)
    return plan


def _plan_team_lines(
    fire: FireEdge, rows: list[Row], held: Cover, may_stray: Collection[int], plan: OpenEdgePlan
) -> list[Stretch]:
    """Adds each of the team's own lines to a list of the plan. Returns the edge that those which stay cover."""
    covered: list[Stretch] = []
    for row in rows:
        trace = fire.trace(row)
        metres_inside = sum(part.length() for part in trace.inside)
        metres_away = sum(part.length() for part in trace.away)
        metres_wrong = metres_inside + metres_away + held.metres_covered(trace.on)
        if metres_wrong <= min(fire.slack, fire.in_plane(row).length() / 2):
            plan.matching.append(row)
            covered += trace.on
        elif metres_away > fire.slack and row["fid"] in may_stray:
            plan.astray.append(row)
            covered += trace.on
        else:
            plan.outdated.append(row)
    return covered


def _plan_automatic_lines(fire: FireEdge, runs: list[Run], rows: list[Row], plan: OpenEdgePlan) -> None:
    """Keeps a run's lines, and any label on them, if together they are exactly that run. Else plans a new one."""
    candidates = _lines_by_run(fire, runs, rows)
    for number, run in enumerate(runs):
        within = [line for line in candidates.get(number, []) if length(without(line.run, run)) < NEARLY_EXACT]
        if _fill_exactly(within, run):
            plan.matching += [line.row for line in within]
        else:
            plan.new.append(fire.edge.line(run))
    kept = {id(row) for row in plan.matching}
    plan.outdated += [row for row in rows if id(row) not in kept]


def _lines_by_run(fire: FireEdge, runs: list[Run], rows: list[Row]) -> dict[int, list[_AutomaticLine]]:
    """Gives each line that lies on the edge to the number of the last run that starts before its middle."""
    starts = []
    for number, run in enumerate(runs):
        starts += [(stretch.ring, stretch.start, number) for stretch in run]
    starts.sort()
    lines: dict[int, list[_AutomaticLine]] = {}
    for row in rows:
        its_run = fire.run_of(row)
        if not its_run:
            continue
        longest = max(its_run, key=lambda stretch: stretch.end - stretch.start)
        middle = (longest.start + longest.end) / 2
        starts_before = bisect_right(starts, (longest.ring, middle, 0))
        if starts_before:
            _, _, number = starts[starts_before - 1]
            lines.setdefault(number, []).append(_AutomaticLine(row, its_run))
    return lines


def _fill_exactly(lines: list[_AutomaticLine], run: Run) -> bool:
    """Tells whether the lines cover the run with no overlap and no gap. It is false if there are no lines."""
    covered = []
    for line in lines:
        covered += line.run
    difference = abs(length(covered) - length(run))
    gaps = length(without(run, covered))
    return max(difference, gaps) < NEARLY_EXACT * len(lines)


class Inheritance:
    """What a line takes from the perimeter rows that it runs along: it is as visible as the least visible of them."""

    def __init__(self, fire: FireEdge) -> None:
        alike: dict[tuple[object, ...], list[PerimeterPart]] = {}
        for part in fire.perimeter.parts:
            alike.setdefault((part.row["FeatureAccess"], part.row.get("FeatureStatus"), part.when), []).append(part)
        self._groups = list(alike.values())
        self._grounds: list[QgsGeometry] = []  # kept because the engines do not own them
        if len(self._groups) > 1:  # or it cannot matter where a line lies
            for parts in self._groups:
                ground = shapes.union(part.shape for part in parts)
                self._grounds.append(fire.plane.of(ground).buffer(_TOUCHING, 1))
        self._engines = [shapes.prepared(ground) for ground in self._grounds]

    def values_for(self, line: QgsGeometry) -> Row:
        """Returns the values of a line in metres. One that touches no part takes after them all."""
        touched = [parts for parts, engine in zip(self._groups, self._engines) if engine.intersects(line.constGet())]
        parts = [group[0] for group in touched or self._groups]
        is_approved = all(part.row.get("FeatureStatus") == "Approved" for part in parts)
        return {
            "FeatureAccess": access.strictest(part.row for part in parts),
            "FeatureStatus": "Approved" if is_approved else None,
            "MapMethod": parts[0].row["MapMethod"] or "Other",
            "LineDateTime": dates.to_stored(max(part.when.time for part in parts)),
            "CreateName": MAKER,
        }

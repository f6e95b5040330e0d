"""Working out which lines the open edge needs. Nothing is written here."""

from __future__ import annotations

from bisect import bisect_right
from dataclasses import dataclass, field
from datetime import datetime

from qgis.core import QgsGeometry

from ..standards import access, dates
from ..standards.model import Row
from ..toolkit import shapes
from .containment import FireEdge
from .edge import EXACT, Cover, Stretch, length, without
from .perimeter_history import PerimeterPart

MAKER = "Fireline"  # the CreateName of line that is cut from the perimeter; it survives a split
LEAST = 1.0  # metres of edge that are worth a line


def is_drawn(row: Row) -> bool:
    return row.get("CreateName") == MAKER


@dataclass
class OpenEdge:
    matching: list[Row] = field(default_factory=list)
    outdated: list[Row] = field(default_factory=list)
    astray: list[Row] = field(default_factory=list)  # the team's own, and partly outside the fire
    new: list[QgsGeometry] = field(default_factory=list)


def plan(fire: FireEdge, may_stray: set[int] | None = None) -> OpenEdge:
    """`may_stray` has the fids of lines that stay although they leave the perimeter, as a report of new fire would."""
    edge, found = fire.edge, OpenEdge()
    rows = [row for row in fire.lines if row["FeatureCategory"] == fire.incident.edition.uncontrolled]
    held, slack = Cover(fire.controlled), 2 * edge.tolerance
    teams: list[Stretch] = []
    for row in (row for row in rows if not is_drawn(row)):
        trace = fire.trace(row)
        inside, away = (sum(part.length() for part in parts) for parts in (trace.inside, trace.away))
        wrong = inside + away + held.over(trace.on)
        if wrong <= min(slack, fire.in_plane(row).length() / 2):
            found.matching.append(row)
        elif away > slack and row["fid"] in (may_stray or ()):
            found.astray.append(row)
        else:
            found.outdated.append(row)
            continue
        teams += trace.on
    beside_teams = Cover(
        Stretch(ring, start - edge.tolerance / 2, end + edge.tolerance / 2) for ring, start, end in teams
    )
    runs = edge.runs(without(held.leaves(edge.whole), teams))
    _reuse(
        fire, [run for run in runs if length(beside_teams.leaves(run)) >= LEAST], list(filter(is_drawn, rows)), found
    )
    return found


def _reuse(fire: FireEdge, runs: list[list[Stretch]], drawn: list[Row], found: OpenEdge) -> None:
    """A run keeps its rows, and with them any label, if together they are exactly that run."""
    starts = sorted((stretch.ring, stretch.start, number) for number, run in enumerate(runs) for stretch in run)
    tiles: dict[int, list[tuple[Row, list[Stretch]]]] = {}
    for row in drawn:
        own = fire.edge.run_of(fire.in_plane(row))
        longest = max(own, key=lambda stretch: stretch.end - stretch.start, default=None)
        place = bisect_right(starts, (longest.ring, (longest.start + longest.end) / 2, 0)) if longest else 0
        tiles.setdefault(starts[place - 1][2] if place else -1, []).append((row, own))
    for number, run in enumerate(runs):
        inside = [(row, own) for row, own in tiles.get(number, []) if length(without(own, run)) < 3 * EXACT]
        covered = [stretch for _, own in inside for stretch in own]
        if max(abs(length(covered) - length(run)), length(without(run, covered))) < 3 * EXACT * len(inside):
            found.matching += [row for row, _ in inside]
        else:
            found.new.append(fire.edge.line(run))
    kept = {id(row) for row in found.matching}
    found.outdated += [row for row in drawn if id(row) not in kept]


class Heritage:
    """What a line takes from the perimeter rows that it runs along: it is as visible as the least visible of them."""

    def __init__(self, fire: FireEdge) -> None:
        alike: dict[tuple[object, ...], list[PerimeterPart]] = {}
        for part in fire.perimeter.parts:
            alike.setdefault((part.row["FeatureAccess"], part.row.get("FeatureStatus"), part.when), []).append(part)
        self._groups = list(alike.values())
        grounds = (shapes.union(part.shape for part in parts) for parts in self._groups if len(alike) > 1)
        self._grounds = [fire.plane.of(ground).buffer(5 * EXACT, 1) for ground in grounds]
        self._engines = [shapes.prepared(ground) for ground in self._grounds]

    def of(self, line: QgsGeometry) -> Row:
        touched = [parts for parts, engine in zip(self._groups, self._engines) if engine.intersects(line.constGet())]
        parts = [group[0] for group in touched or self._groups]
        is_approved = all(part.row.get("FeatureStatus") == "Approved" for part in parts)
        time: datetime = max(part.when.time for part in parts)
        return {
            "FeatureAccess": access.strictest(part.row for part in parts),
            "FeatureStatus": "Approved" if is_approved else None,
            "MapMethod": parts[0].row["MapMethod"] or "Other",
            "LineDateTime": dates.to_stored(time),
            "CreateName": MAKER,
        }

"""The situation: the rows that one audience may see, at one moment, and what follows from those rows alone.

Maps, shares, measures, checks and the panel read nothing else, so they agree, and cannot leak what it does not hold.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from ..common.text import as_text
from ..incident import derived
from ..incident.incident import Incident
from ..standards import access, dates
from ..standards.categories import DIVIDING, IR_PERIMETER, NAME_POINTS
from ..standards.model import Field, Layer, Row
from ..toolkit import clock, shapes
from . import adoption, divisions, outlines
from .containment import FireEdge
from .flights import Flight, Flights
from .open_edge import is_drawn
from .perimeter_history import WAITING, Perimeter, PerimeterHistory, rank_of
from .reconcile import fire_categories, superseded

TEAM = ""  # the audience of the team's own maps, measures and checks
# Why a row is not in a situation.
WITHHELD, CUT_FROM_WITHHELD, HIDDEN, SUPERSEDED, SHAPELESS = "withheld", "cut", "hidden", "superseded", "shapeless"
UNAPPROVED = "unapproved"  # marked Public, but its status keeps it from the public


class Selected(NamedTuple):
    layer: Layer
    fields: tuple[Field, ...]
    rows: list[Row]


class LeftOut(NamedTuple):
    why: str
    layer: str
    category: str


class Rival(NamedTuple):
    """A perimeter or a heat perimeter that is not current, though it is or may be newer."""

    time: str
    acres: float
    row: Row
    is_heat: bool = False


@dataclass(frozen=True, eq=False)
class Situation:
    incident: Incident
    audience: str
    layers: tuple[Selected, ...]
    perimeter: Perimeter | None = None
    history: tuple[Perimeter, ...] = ()  # oldest first
    flight: Flight | None = None
    left_out: Mapping[LeftOut, int] = field(default_factory=dict)
    # For the team alone:
    rivals: tuple[Rival, ...] = ()
    flights: tuple[Flight, ...] = ()

    @property
    def filled(self) -> list[Selected]:
        return [selected for selected in self.layers if selected.rows]

    def features(self, geometry: str, *categories: str) -> list[Row]:
        """From whichever Event layers hold them."""
        rows = (row for s in self.layers if s.layer.event and s.layer.geometry == geometry for row in s.rows)
        return [row for row in rows if not categories or row["FeatureCategory"] in categories]

    def rows(self, layer: str) -> list[Row]:
        return next((selected.rows for selected in self.layers if selected.layer.name == layer), [])

    @property
    def withheld(self) -> list[LeftOut]:
        return sorted(what for what in self.left_out if what.why in (WITHHELD, UNAPPROVED))

    @property
    def so_far(self) -> tuple[Perimeter, ...]:
        """The history up to the current perimeter. A later one that was set aside has no place in the progression."""
        last = self.perimeter.version.when.time if self.perimeter else None
        return tuple(one for one in self.history if last and one.version.when.time <= last)

    @property
    def acres(self) -> float:
        return round(self.perimeter.acres, 1) if self.perimeter else 0.0

    @property
    def perimeter_access(self) -> str:
        """Who sees the whole of the current perimeter, or nothing if there is none."""
        return access.in_effect(self.incident.edition, self.perimeter.rows) if self.perimeter else ""

    @cached_property
    def fire(self) -> FireEdge | None:
        if self.perimeter is None or self.perimeter.shape.isEmpty():
            return None
        return FireEdge(self.incident, self.perimeter, self.features("line"))

    @property
    def contained_percent(self) -> float:
        return self.fire.percent if self.fire else 0.0

    @property
    def place(self) -> shapes.Position:
        """Somewhere at the fire. An audience that sees nothing learns only the district."""
        rows = self.perimeter.rows if self.perimeter else [row for s in self.layers for row in s.rows]
        seen = next((at for at in (shapes.position(row["geom"]) for row in rows) if at), None)
        x, y = self.incident.needs_location()
        return (x, y) if self.audience == TEAM else seen or (round(x, 1), round(y, 1))

    @property
    def placed_names(self) -> list[str]:
        """A layer that lacks the category draws no name for it."""
        rows = self.features("point", *NAME_POINTS)
        return [as_text(row["Label"]) for row in rows if row["FeatureCategory"] in row["layer"].categories]

    def assignment_labels(self, spacing: float = math.inf) -> list[Row]:
        points = self.features("point", *DIVIDING)
        fire = self.fire if points else None
        return divisions.label_rows(fire.edge, fire.plane, points, self.placed_names, spacing) if fire else []


def latest(layers: Iterable[Selected]) -> datetime:
    """When the newest of the features was collected."""
    times = {row.get(s.layer.time_field) or row.get("DateCurrent") for s in layers for row in s.rows}
    now = clock.now()
    return max((time for time in map(dates.from_stored, times) if time and time <= now), default=now)


def situation(
    incident: Incident, audience: str = TEAM, with_history: bool = False, only: Collection[str] = ()
) -> Situation:
    """Of a settled incident. Older perimeters and flights come `with_history`; `only` limits the categories."""
    database, edition = incident.db, incident.edition
    with database.reading():
        record, flights = PerimeterHistory(incident), Flights(incident)
        among = {"FeatureCategory": only} if only else {}
        stored = {layer.name: database.rows(layer, **among) for layer in edition.layers}
    old = set() if with_history else {(row["layer"].name, row["fid"]) for row in superseded(record, flights)}

    def is_allowed(row: Row) -> bool:
        return audience == TEAM or access.may_see(edition, row["layer"], row, audience)

    def as_seen(perimeter: Perimeter | None) -> Perimeter | None:
        parts = tuple(part for part in perimeter.parts if is_allowed(part.row)) if perimeter else ()
        return (
            (perimeter if parts == perimeter.parts else replace(perimeter, parts=parts))
            if perimeter and parts
            else None
        )

    left_out: Counter[LeftOut] = Counter()
    shown: list[Row] = []
    for layer in edition.layers:
        for row in stored[layer.name]:
            row["layer"] = layer
            why = HIDDEN if access.is_hidden(edition, row) else SUPERSEDED if (layer.name, row["fid"]) in old else ""
            if why or not row["geom"]:
                left_out[LeftOut(why or SHAPELESS, layer.name, as_text(row["FeatureCategory"]))] += 1
            else:
                shown.append(row)
    perimeter = as_seen(record.current)
    rows, withheld = outlines.for_audience(record, perimeter, shown, is_allowed)
    for row in withheld:
        if is_drawn(row) or is_allowed(row):
            why = CUT_FROM_WITHHELD
        elif access.awaits_approval(edition, row["layer"], row):
            why = UNAPPROVED
        else:
            why = WITHHELD
        left_out[LeftOut(why, row["layer"].name, as_text(row["FeatureCategory"]))] += 1
    if perimeter and not with_history:
        rows = outlines.dissolved(perimeter, rows)
    flight = flights.current
    return Situation(
        incident,
        audience,
        tuple(_selected(layer, rows, audience) for layer in edition.layers),
        perimeter,
        tuple(filter(None, map(as_seen, record.history))),
        flight if flight and any(map(is_allowed, flights.live(flight))) else None,
        left_out,
        tuple(_rivals(record, flights) if audience == TEAM else ()),
        tuple(flights.in_order if audience == TEAM else ()),
    )


def _rivals(record: PerimeterHistory, flights: Flights) -> Iterator[Rival]:
    current, when = record.current, record.incident.when
    for other in record.history:
        if current is None or _may_be_newer(other, current):
            own = [part for part in other.parts if current is None or part not in current.parts]
            yield Rival(record.time_text(other.version), other.acres, max(own, key=lambda part: part.shape.area()).row)
    for part in (part for part in record.parts if part.state == WAITING and record.counts(part.row)):
        is_same_kind = current and rank_of(part.row)[0] == current.rank[0]
        if current and is_same_kind and current.may_be_older_than(part.when.time):
            yield Rival(when(part.when.time), shapes.acres(part.shape), part.row)
    for flight in adoption.unadopted(record, flights):
        rows = flights.live(flight, IR_PERIMETER)
        acres = shapes.acres(shapes.union(shapes.usable(row["geom"]) for row in rows))
        yield Rival(when(flight.when.time), acres, rows[0], is_heat=True)


def _may_be_newer(other: Perimeter, current: Perimeter) -> bool:
    mine, theirs = current.version, other.version
    if set(other.parts) <= set(current.parts):
        return False
    if theirs.base.time == mine.base.time:  # the same fire with other pieces
        return theirs.when.time > mine.when.time
    if theirs.is_doubtful or theirs.base.time > mine.base.time:
        return True
    return (
        theirs.base.is_known
        and not mine.base.is_known
        and current.may_be_older_than(theirs.base.time, other.shape.area())
    )


def of_the_fire(incident: Incident) -> Situation:
    """The team's situation without the rows that have no bearing on the perimeter, its edge or its divisions."""
    return situation(incident, only=fire_categories(incident))


def _selected(layer: Layer, rows: list[Row], audience: str) -> Selected:
    own = [row for row in rows if row["layer"] is layer]
    if audience != "public":
        return Selected(layer, layer.fields, own)
    fields = tuple(f for f in layer.fields if f.public)
    names = ("fid", "geom", "layer", *(f.name for f in fields))
    return Selected(layer, fields, [{name: row.get(name) for name in names} for row in own])


def remeasured(selected: Selected) -> Selected:
    """Forms miss splits, merges and edits made elsewhere, so what goes out has its coordinates and acres afresh."""
    return selected._replace(rows=[{**row, **derived.measured(selected.layer, row["geom"])} for row in selected.rows])

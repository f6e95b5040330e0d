"""The situation: the rows that one audience may see, at one moment, and what follows from those rows alone.

Maps, shares, measures, checks and the panel read nothing else, so they agree, and cannot leak what it does not hold.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from typing import Callable, NamedTuple

from ..common.text import as_text
from ..incident import derived
from ..incident.incident import Incident
from ..standards import access, dates
from ..standards.categories import DIVIDING, NAME_POINTS
from ..standards.edition import Edition
from ..standards.model import Field, Layer, Row
from ..toolkit import clock, shapes
from . import divisions, outlines
from .containment import FireEdge
from .flights import Flight, Flights
from .open_edge import is_automatic
from .perimeter_history import Perimeter, PerimeterHistory
from .reconcile import fire_categories, superseded
from .rivals import Rival, find_rivals

TEAM = ""  # the audience of the team's own maps, measures and checks
_PUBLIC = "public"

# Why a row is not in a situation.
WITHHELD = "withheld"  # the audience may not see it
UNAPPROVED = "unapproved"  # marked Public, but its status keeps it from the public
CUT_FROM_WITHHELD = "cut"  # its shape would betray a perimeter that is withheld
HIDDEN = "hidden"
SUPERSEDED = "superseded"  # of an older perimeter or flight
SHAPELESS = "shapeless"


class Selected(NamedTuple):
    """The fields and rows of one layer that an audience gets."""

    layer: Layer
    fields: tuple[Field, ...]
    rows: list[Row]


class LeftOut(NamedTuple):
    """A kind of row that is not in a situation, with the reason."""

    why: str
    layer: str
    category: str


@dataclass(frozen=True, eq=False)
class Situation:
    """What one audience may know of an incident at one moment. `situation` reads one."""

    incident: Incident
    audience: str
    layers: tuple[Selected, ...]
    perimeter: Perimeter | None = None
    history: tuple[Perimeter, ...] = ()  # oldest first
    flight: Flight | None = None
    left_out: Mapping[LeftOut, int] = field(default_factory=dict)  # how many rows of each kind
    # For the team alone:
    rivals: tuple[Rival, ...] = ()
    flights: tuple[Flight, ...] = ()

    @property
    def filled(self) -> list[Selected]:
        """The layers that have any rows."""
        return [selected for selected in self.layers if selected.rows]

    def features(self, geometry: str, *categories: str) -> list[Row]:
        """Returns the rows of the given categories, or of all, from whichever Event layers hold them."""
        rows = []
        for selected in self.layers:
            if selected.layer.event and selected.layer.geometry == geometry:
                rows += [row for row in selected.rows if not categories or row["FeatureCategory"] in categories]
        return rows

    def rows(self, layer: str) -> list[Row]:
        return next((selected.rows for selected in self.layers if selected.layer.name == layer), [])

    @property
    def withheld(self) -> list[LeftOut]:
        """The kinds of row that exist, but that this audience may not see."""
        return sorted(kind for kind in self.left_out if kind.why in (WITHHELD, UNAPPROVED))

    @property
    def so_far(self) -> tuple[Perimeter, ...]:
        """The history up to the current perimeter. A later one that was set aside has no place in the progression."""
        if self.perimeter is None:
            return ()
        last = self.perimeter.version.when.time
        return tuple(perimeter for perimeter in self.history if perimeter.version.when.time <= last)

    @property
    def acres(self) -> float:
        return round(self.perimeter.acres, 1) if self.perimeter else 0.0

    @property
    def perimeter_access(self) -> str:
        """Who sees the whole of the current perimeter, or a blank if there is none."""
        return access.effective_access(self.incident.edition, self.perimeter.rows) if self.perimeter else ""

    @cached_property
    def fire(self) -> FireEdge | None:
        """The perimeter's edge, against the lines that this audience sees."""
        if self.perimeter is None or self.perimeter.shape.isEmpty():
            return None
        return FireEdge(self.incident, self.perimeter, self.features("line"))

    @property
    def contained_percent(self) -> float:
        return self.fire.percent if self.fire else 0.0

    @property
    def place(self) -> shapes.Position:
        """Somewhere at the fire. An audience that sees nothing learns only the district."""
        longitude, latitude = self.incident.needs_location()
        if self.audience == TEAM:
            return longitude, latitude
        rows = self.perimeter.rows if self.perimeter else [row for selected in self.layers for row in selected.rows]
        for row in rows:
            position = shapes.position(row["geom"])
            if position:
                return position
        return round(longitude, 1), round(latitude, 1)

    @property
    def placed_names(self) -> list[str]:
        """The names of divisions and branches that label points draw. A layer that lacks the category draws none."""
        rows = self.features("point", *NAME_POINTS)
        return [as_text(row["Label"]) for row in rows if row["FeatureCategory"] in row["layer"].categories]

    def assignment_labels(self, spacing: float = math.inf) -> list[Row]:
        """Returns rows for the names of the other divisions and branches, repeated every `spacing` metres."""
        points = self.features("point", *DIVIDING)
        if not points or self.fire is None:
            return []
        return divisions.label_rows(self.fire.edge, self.fire.plane, points, self.placed_names, spacing)


def situation(
    incident: Incident, audience: str = TEAM, with_history: bool = False, only: Collection[str] = ()
) -> Situation:
    """Reads the situation of an incident whose edits have been reconciled.

    Older perimeters and flights come `with_history`; `only` limits the categories.
    """
    edition = incident.edition
    with incident.db.reading():
        perimeters = PerimeterHistory(incident)
        flights = Flights(incident)
        stored = _read_rows(incident, only)

    def is_allowed(row: Row) -> bool:
        return audience == TEAM or access.may_see(edition, row["layer"], row, audience)

    old_rows = [] if with_history else superseded(perimeters, flights)
    shown, left_out = _sort_out_unshown(edition, stored, old_rows)
    perimeter = _as_seen(perimeters.current, is_allowed)
    rows, withheld = outlines.for_audience(perimeters, perimeter, shown, is_allowed)
    for row in withheld:
        left_out[_left_out(_why_withheld(edition, row, is_allowed), row)] += 1
    if perimeter and not with_history:
        rows = outlines.dissolved(perimeter, rows)

    history = [_as_seen(earlier, is_allowed) for earlier in perimeters.history]
    flight = flights.current
    sees_the_flight = flight is not None and any(map(is_allowed, flights.live(flight)))
    return Situation(
        incident,
        audience,
        layers=tuple(_select(layer, rows, audience) for layer in edition.layers),
        perimeter=perimeter,
        history=tuple(filter(None, history)),
        flight=flight if sees_the_flight else None,
        left_out=left_out,
        rivals=find_rivals(perimeters, flights) if audience == TEAM else (),
        flights=tuple(flights.in_order) if audience == TEAM else (),
    )


def of_the_fire(incident: Incident) -> Situation:
    """Reads the team's situation without the rows that have no bearing on the perimeter, its edge or its divisions."""
    return situation(incident, only=fire_categories(incident))


def _read_rows(incident: Incident, categories: Collection[str]) -> list[Row]:
    """Returns the rows of the categories, or all rows, each with its `layer`."""
    limits = {"FeatureCategory": categories} if categories else {}
    rows = []
    for layer in incident.edition.layers:
        for row in incident.db.rows(layer, **limits):
            row["layer"] = layer
            rows.append(row)
    return rows


def _sort_out_unshown(edition: Edition, rows: list[Row], old_rows: list[Row]) -> tuple[list[Row], Counter[LeftOut]]:
    """Returns the rows that the team's maps would show, and a count of the others."""
    old = {(row["layer"].name, row["fid"]) for row in old_rows}
    shown = []
    left_out: Counter[LeftOut] = Counter()
    for row in rows:
        if access.is_hidden(edition, row):
            left_out[_left_out(HIDDEN, row)] += 1
        elif (row["layer"].name, row["fid"]) in old:
            left_out[_left_out(SUPERSEDED, row)] += 1
        elif not row["geom"]:
            left_out[_left_out(SHAPELESS, row)] += 1
        else:
            shown.append(row)
    return shown, left_out


def _left_out(why: str, row: Row) -> LeftOut:
    return LeftOut(why, row["layer"].name, as_text(row["FeatureCategory"]))


def _why_withheld(edition: Edition, row: Row, is_allowed: Callable[[Row], bool]) -> str:
    if is_automatic(row) or is_allowed(row):
        return CUT_FROM_WITHHELD
    if access.awaits_approval(edition, row["layer"], row):
        return UNAPPROVED
    return WITHHELD


def _as_seen(perimeter: Perimeter | None, is_allowed: Callable[[Row], bool]) -> Perimeter | None:
    """Returns as much of a perimeter as is allowed, if any of it is."""
    if perimeter is None:
        return None
    parts = tuple(part for part in perimeter.parts if is_allowed(part.row))
    if not parts:
        return None
    if parts == perimeter.parts:
        return perimeter  # with the shape and acres that it has cached
    return replace(perimeter, parts=parts)


def _select(layer: Layer, rows: list[Row], audience: str) -> Selected:
    """Picks out one layer's rows. The public gets only the public fields."""
    layer_rows = [row for row in rows if row["layer"] is layer]
    if audience != _PUBLIC:
        return Selected(layer, layer.fields, layer_rows)
    fields = tuple(column for column in layer.fields if column.public)
    names = ("fid", "geom", "layer", *(column.name for column in fields))
    return Selected(layer, fields, [{name: row.get(name) for name in names} for row in layer_rows])


def latest(layers: Iterable[Selected]) -> datetime:
    """Returns when the newest of the features was collected. Times that have not come yet do not count."""
    stored_times = set()
    for selected in layers:
        stored_times |= {row.get(selected.layer.time_field) or row.get("DateCurrent") for row in selected.rows}
    now = clock.now()
    return max((time for time in map(dates.from_stored, stored_times) if time and time <= now), default=now)


def remeasured(selected: Selected) -> Selected:
    """Forms miss splits, merges and edits made elsewhere, so what goes out has its coordinates and acres afresh."""
    return selected._replace(rows=[{**row, **derived.measured(selected.layer, row["geom"])} for row in selected.rows])

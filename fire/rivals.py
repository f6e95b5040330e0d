"""Finds the perimeters and heat perimeters that are not current, though they are or may be newer."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..standards.categories import IR_PERIMETER
from ..standards.model import Row
from ..toolkit import shapes
from . import adoption
from .flights import Flights
from .perimeter_history import WAITING, Perimeter, PerimeterHistory, rank_of


class Rival(NamedTuple):
    """A perimeter or a heat perimeter that is not current, though it is or may be newer."""

    time: str
    acres: float
    row: Row  # the one for a finding to point at
    is_heat: bool = False


def find_rivals(perimeters: PerimeterHistory, flights: Flights) -> tuple[Rival, ...]:
    return (*_versions(perimeters), *_proposals(perimeters), *_heat_perimeters(perimeters, flights))


def _versions(perimeters: PerimeterHistory) -> Iterator[Rival]:
    current = perimeters.current
    for other in perimeters.history:
        if current is None or _may_be_newer(other, current):
            unshared = [part for part in other.parts if current is None or part not in current.parts]
            largest = max(unshared, key=lambda part: part.shape.area())
            yield Rival(perimeters.time_text(other.version), other.acres, largest.row)


def _proposals(perimeters: PerimeterHistory) -> Iterator[Rival]:
    current = perimeters.current
    if current is None:
        return
    for part in perimeters.parts:
        if part.state != WAITING or not perimeters.counts(part.row):
            continue
        is_same_kind = rank_of(part.row).is_wildfire == current.rank.is_wildfire
        if is_same_kind and current.may_be_older_than(part.when.time):
            yield Rival(perimeters.incident.when(part.when.time), shapes.acres(part.shape), part.row)


def _heat_perimeters(perimeters: PerimeterHistory, flights: Flights) -> Iterator[Rival]:
    for flight in adoption.unadopted(perimeters, flights):
        rows = flights.live(flight, IR_PERIMETER)
        acres = shapes.acres(shapes.union(shapes.usable(row["geom"]) for row in rows))
        yield Rival(perimeters.incident.when(flight.when.time), acres, rows[0], is_heat=True)


def _may_be_newer(other: Perimeter, current: Perimeter) -> bool:
    if set(other.parts) <= set(current.parts):
        return False
    base = current.version.base
    other_base = other.version.base
    if other_base.time == base.time:  # the same fire with other pieces
        return other.version.when.time > current.version.when.time
    if other.version.is_doubtful or other_base.time > base.time:
        return True
    is_known_against_assumed = other_base.is_known and not base.is_known
    return is_known_against_assumed and current.may_be_older_than(other_base.time, other.shape.area())

"""Sorting rows that arrive together into drawings of the fire."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import timedelta
from functools import cached_property
from typing import NamedTuple

from qgis.core import QgsGeometry

from ..standards.model import Row
from ..toolkit import shapes
from .timing import DAY, HOUR, Dating, When

ADD, REPLACE = "add", "replace"
_ONE_MAPPING = 12 * HOUR


class Arrival(NamedTuple):
    row: Row
    dating: Dating
    shape: QgsGeometry


@dataclass(frozen=True)
class PerimeterChoice:
    """What the user asked of Update perimeter."""

    mode: str = ""
    time: When | None = None
    access: str = ""


@dataclass(eq=False)
class Offer:
    """One drawing of the fire, or of a piece of it. The first rows are the largest."""

    arrivals: list[Arrival]
    told: When | None = None  # the user's time, which outranks the rows' own
    own_time: When | None = None  # a flight's, which does too
    flight: str | None = None
    is_provisional: bool = False
    main: QgsGeometry = field(init=False)

    def __post_init__(self) -> None:
        self.main = shapes.union(arrival.shape for arrival in self.arrivals)

    @property
    def dating(self) -> Dating:
        return self.arrivals[0].dating

    @property
    def when(self) -> When | None:
        times = filter(None, (arrival.dating.when for arrival in self.arrivals))
        return self.told or self.own_time or max(times, default=None)

    @cached_property
    def shape(self) -> QgsGeometry:
        """Asked for only once the offer is complete."""
        is_alone = all(arrival.dating == self.dating for arrival in self.arrivals)
        return self.main if is_alone else shapes.union(arrival.shape for arrival in self.arrivals)

    def redraws(self, larger: Offer) -> bool:
        return shapes.mostly_inside(self.main, larger.main)


def _apart(one: Offer, other: Offer) -> timedelta:
    mine, theirs = one.dating.when, other.dating.when
    return abs(mine.time - theirs.time) if mine and theirs else timedelta() if mine == theirs else 1e5 * DAY


def _joins(unit: Offer, host: Offer, hosts: list[Offer]) -> bool:
    own, theirs = unit.dating.collected, host.dating.collected
    if own and theirs and own - theirs > _ONE_MAPPING:  # it is news of its own
        return False
    if bool(unit.dating.when) != bool(host.dating.when) and len(hosts) > 1:  # nothing says which is meant
        return False
    return not unit.redraws(host)


def group(arrivals: list[Arrival]) -> list[Offer]:
    """Oldest first, then the undated, smallest first.

    Rows of one file and time are one drawing. A smaller one that lies beside the nearest in time is its spot.
    """
    alike: dict[Dating, list[Arrival]] = {}
    for arrival in arrivals:
        alike.setdefault(arrival.dating, []).append(arrival)
    units = sorted(map(Offer, alike.values()), key=lambda unit: -unit.main.area())
    offers: list[Offer] = []
    for unit in units:
        host = min(offers, key=lambda offer: _apart(unit, offer), default=None)
        if host and _joins(unit, host, offers):
            host.arrivals += unit.arrivals
        else:
            offers.append(unit)
    return in_order(offers[::-1])


def in_order(offers: list[Offer]) -> list[Offer]:
    return sorted(offers, key=_order)


def _order(offer: Offer) -> tuple[bool, float, float]:
    when, edited = offer.when, offer.dating.edited
    return when is None, when.time.timestamp() if when else 0, edited.timestamp() if edited else 0


def tell_time(offers: list[Offer], when: When | None) -> None:
    """The user's time is for the last offer, which is the undated one if there is any."""
    if offers and when:
        offers[-1].told = when
        offers.sort(key=_order)

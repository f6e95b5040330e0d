"""Sorts rows that arrive together into offers: drawings of the fire, each of which may become a perimeter."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import timedelta
from functools import cached_property
from typing import NamedTuple

from qgis.core import QgsGeometry

from ..standards.model import Row
from ..toolkit import shapes
from .timing import DAY, HOUR, Dating, When

# The modes of Update perimeter. Without one, Fireline judges for itself.
ADD = "add"
REPLACE = "replace"

_ONE_MAPPING = 12 * HOUR  # the longest that it takes to map a fire and its spots
_FAR_APART = 1e5 * DAY


class Arrival(NamedTuple):
    """A row that has just come in, with what is known of its time and with its repaired shape."""

    row: Row
    dating: Dating
    shape: QgsGeometry


@dataclass(frozen=True)
class PerimeterChoice:
    """What the user asked of Update perimeter."""

    mode: str = ""  # ADD, REPLACE, or blank to let Fireline judge
    time: When | None = None
    access: str = ""


@dataclass(eq=False)
class Offer:
    """One drawing of the fire, or of a piece of it. The first rows are the largest."""

    arrivals: list[Arrival]
    user_time: When | None = None  # outranks every other time
    flight_time: When | None = None  # outranks the rows' own times
    flight: str | None = None  # the id of the flight that it is adopted from
    is_provisional: bool = False
    main_shape: QgsGeometry = field(init=False)  # of the rows that it began with, before any spot joined it

    def __post_init__(self) -> None:
        self.main_shape = shapes.union(arrival.shape for arrival in self.arrivals)

    @property
    def dating(self) -> Dating:
        return self.arrivals[0].dating

    @property
    def when(self) -> When | None:
        row_times = filter(None, (arrival.dating.when for arrival in self.arrivals))
        return self.user_time or self.flight_time or max(row_times, default=None)

    @cached_property
    def shape(self) -> QgsGeometry:
        """The ground of all its rows. It is cached, so ask for it only once the offer is complete."""
        if all(arrival.dating == self.dating for arrival in self.arrivals):
            return self.main_shape
        return shapes.union(arrival.shape for arrival in self.arrivals)

    def redraws(self, larger: Offer) -> bool:
        """Whether this is the same ground at another time, as against a spot beside it."""
        return shapes.mostly_inside(self.main_shape, larger.main_shape)


def group(arrivals: list[Arrival]) -> list[Offer]:
    """Returns the offers oldest first, and then the undated ones, smallest first.

    Rows of one file and time are one drawing. A smaller one that lies beside the nearest in time is its spot.
    """
    by_dating: dict[Dating, list[Arrival]] = {}
    for arrival in arrivals:
        by_dating.setdefault(arrival.dating, []).append(arrival)
    largest_first = sorted(map(Offer, by_dating.values()), key=lambda drawing: -drawing.main_shape.area())
    offers: list[Offer] = []
    for drawing in largest_first:
        nearest = min(offers, key=lambda offer: _time_apart(drawing, offer), default=None)
        if nearest and _is_spot_of(drawing, nearest, has_other_fires=len(offers) > 1):
            nearest.arrivals += drawing.arrivals
        else:
            offers.append(drawing)
    return in_order(offers[::-1])


def _time_apart(first: Offer, second: Offer) -> timedelta:
    """Two undated offers count as simultaneous, and an undated one as far from any dated one."""
    first_time = first.dating.when
    second_time = second.dating.when
    if first_time and second_time:
        return abs(first_time.time - second_time.time)
    if first_time or second_time:
        return _FAR_APART
    return timedelta()


def _is_spot_of(drawing: Offer, fire: Offer, has_other_fires: bool) -> bool:
    """`has_other_fires` says whether `fire` is one of several drawings that the spot might belong to."""
    collected = drawing.dating.collected
    fire_collected = fire.dating.collected
    if collected and fire_collected and collected - fire_collected > _ONE_MAPPING:
        return False  # it is news of its own
    is_only_one_dated = bool(drawing.dating.when) != bool(fire.dating.when)
    if is_only_one_dated and has_other_fires:
        return False  # nothing says which of them is meant
    return not drawing.redraws(fire)


def in_order(offers: list[Offer]) -> list[Offer]:
    """Returns them oldest first, with the undated ones last."""
    return sorted(offers, key=_sort_key)


def _sort_key(offer: Offer) -> tuple[bool, float, float]:
    when = offer.when
    edited = offer.dating.edited
    timestamp = when.time.timestamp() if when else 0
    edit_timestamp = edited.timestamp() if edited else 0
    return when is None, timestamp, edit_timestamp


def apply_user_time(offers: list[Offer], when: When | None) -> None:
    """Gives the user's time to the last offer, which is the undated one if there is any, and sorts them again."""
    if offers and when:
        offers[-1].user_time = when
        offers.sort(key=_sort_key)

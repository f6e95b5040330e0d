"""Sorts infrared rows that arrive together into groups, each of which is a flight or a part of one."""

from __future__ import annotations

from ..standards.categories import IR_PERIMETER
from . import offers
from .offers import Arrival, Offer
from .timing import HOUR, When

ONE_FLIGHT = HOUR  # the most by which the times of one flight's layers differ
_ONE_DELIVERY = 12 * HOUR  # the same, when they come together with a heat perimeter


def is_heat_perimeter(arrival: Arrival) -> bool:
    return arrival.row["FeatureCategory"] == IR_PERIMETER


def group_heat(arrivals: list[Arrival]) -> list[Offer]:
    """Returns a group for each heat perimeter, with the heat of its time. Other heat is grouped by the hour."""
    outlined = offers.group([arrival for arrival in arrivals if is_heat_perimeter(arrival)])
    outline_times = {group: group.when for group in outlined}
    loose: list[Offer] = []
    groups_by_time: dict[When | None, Offer] = {}
    other_heat = [arrival for arrival in arrivals if not is_heat_perimeter(arrival)]
    for arrival in sorted(other_heat, key=_timestamp):
        when = arrival.dating.when
        group = groups_by_time.get(when) or _outlined_group_of(when, outline_times) or _loose_group_of(when, loose)
        if group is None:
            group = Offer([arrival])
            loose.append(group)
        else:
            group.arrivals.append(arrival)
        groups_by_time[when] = group
    for group, when in outline_times.items():
        group.flight_time = when  # the heat perimeter dates its flight
    return offers.in_order(outlined + loose)


def _timestamp(arrival: Arrival) -> float:
    when = arrival.dating.when
    return when.time.timestamp() if when else 0


def _outlined_group_of(when: When | None, outline_times: dict[Offer, When | None]) -> Offer | None:
    """Returns the heat perimeter that is nearest in time. A sole one also takes heat when either has no time."""
    if len(outline_times) == 1:
        ((group, outline_time),) = outline_times.items()
        if not (when and outline_time):
            return group
    if when is None:
        return None
    gaps = {group: abs(when.time - other.time) for group, other in outline_times.items() if other}
    nearest = min(gaps, key=lambda group: gaps[group], default=None)
    return nearest if nearest and gaps[nearest] <= _ONE_DELIVERY else None


def _loose_group_of(when: When | None, loose: list[Offer]) -> Offer | None:
    """Returns the last group without a heat perimeter, if it began within the hour."""
    began = loose[-1].dating.when if loose else None
    if when and began and when.time - began.time <= ONE_FLIGHT:
        return loose[-1]
    return None

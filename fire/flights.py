"""Infrared flights as records, and which of them is current.

Heat that is no whole flight, such as one point called in by radio, is shown beside the flight and never replaces it.
"""

from __future__ import annotations

from dataclasses import dataclass, field

from ..common.text import tr
from ..incident import schema
from ..incident.incident import Incident
from ..standards import access, dates
from ..standards.categories import INFRARED, IR_PERIMETER
from ..standards.identifiers import new_guid
from ..standards.model import Row
from ..toolkit import clock, shapes
from . import offers
from .offers import Arrival, Offer
from .perimeter_history import FOREIGN, key
from .timing import ASSUMED, HOUR, MINUTE, SECOND, When, unused

ONE_FLIGHT = HOUR
_ONE_DELIVERY = 12 * HOUR


@dataclass(eq=False)
class Flight:
    when: When
    source: str
    rows: list[Row]
    is_whole: bool = False
    beside: str | None = None  # for loose heat: the flight that was current when it came
    id: str = field(default_factory=new_guid)


def infrared_rows(incident: Incident) -> list[Row]:
    """Hidden ones too, each with its `layer`."""
    layers = [layer for layer in incident.edition.event_layers if layer.geometry != "line"]
    return [{**row, "layer": layer} for layer in layers for row in incident.db.rows(layer, FeatureCategory=INFRARED)]


class Flights:
    """Read once, changed in memory, and written by `save`."""

    def __init__(self, incident: Incident) -> None:
        self.incident = incident
        self.warnings: list[str] = []
        with incident.db.reading():
            self.rows, stored = infrared_rows(incident), incident.db.rows(schema.FLIGHTS)
            chosen = incident.db.rows(schema.STATE)[0]["Flight"]
        by_guid = {key(row): row for row in reversed(self.rows)}
        self.all = [
            Flight(
                When.of(row),
                row["Source"],
                [by_guid[guid] for guid in row["Members"].split() if guid in by_guid],
                bool(row["IsWhole"]),
                row["Beside"],
                row["FlightID"],
            )
            for row in stored
        ]
        self.chosen = next((flight for flight in self.all if flight.id == chosen), None)

    def live(self, flight: Flight, *categories: str) -> list[Row]:
        rows = (row for row in flight.rows if row["geom"] and not access.is_hidden(self.incident.edition, row))
        return [row for row in rows if not categories or row["FeatureCategory"] in categories]

    @property
    def in_order(self) -> list[Flight]:
        return sorted((flight for flight in self.all if self.live(flight)), key=lambda flight: flight.when.time)

    @property
    def current(self) -> Flight | None:
        """The chosen flight. While that is hidden or deleted, the one before it stands in."""
        whole = [flight for flight in self.in_order if flight.is_whole]
        earlier = [flight for flight in whole if self.chosen and flight.when.time <= self.chosen.when.time]
        return next(reversed(earlier or whole), None)

    @property
    def shown(self) -> list[Flight]:
        """The current flight, and the loose heat that it has not overtaken."""
        current = self.current

        def is_fresh(loose: Flight) -> bool:
            if current is None or not (loose.when.is_known and current.when.is_known):
                return current is None or loose.beside == current.id
            return loose.when.time >= current.when.time - ONE_FLIGHT

        return [flight for flight in self.in_order if flight is current or (not flight.is_whole and is_fresh(flight))]

    def take(self, arrivals: list[Arrival], told: When | None = None) -> list[Flight]:
        """Records the rows that arrived together, and returns the flights that they are in, oldest first."""
        home = {id(row): flight for flight in self.all for row in flight.rows}
        for arrival in (one for one in arrivals if id(one.row) in home):
            self._improve_time(home[id(arrival.row)], arrival.dating.when)
        again = list({home[id(one.row)]: None for one in arrivals if id(one.row) in home})
        groups = _grouped([one for one in arrivals if id(one.row) not in home])
        offers.tell_time(groups, told)
        if told and again and not groups:
            self.retime(max(again, key=lambda flight: flight.when.time), told)
        has_dated = any(group.when for group in groups)
        taken = [self._record(group, has_dated or bool(group.dating.unusable)) for group in groups]
        return sorted({*again, *taken}, key=lambda flight: flight.when.time)

    def set_aside(self, rows: list[Row]) -> None:
        """Another fire's heat is drawn beside the current flight, and is never adopted."""
        if rows:
            current = self.current
            self.all.append(Flight(When(clock.now(), ASSUMED), FOREIGN, rows, beside=current.id if current else None))

    def _improve_time(self, flight: Flight, when: When | None) -> None:
        zone = self.incident.zone
        if when and when.quality(zone)[:2] > flight.when.quality(zone)[:2]:
            self.retime(flight, when)

    def retime(self, flight: Flight, when: When) -> None:
        flight.when = when
        for row in flight.rows:
            self.incident.db.amend(row["layer"], row, {row["layer"].time_field: dates.to_stored(when.time)})

    def _record(self, group: Offer, may_be_old: bool) -> Flight:
        rows, current = [arrival.row for arrival in group.arrivals], self.current
        outline = _outline(group.arrivals)
        flight = self._earlier_part_of(group, outline)
        if flight is None:
            flight = Flight(
                self._time_of(group, may_be_old), group.dating.source, [], beside=current.id if current else None
            )
            self.all.append(flight)
        flight.rows += rows
        if group.told:
            self.retime(flight, group.told)
        if not flight.is_whole and self._is_whole(flight, current):
            flight.is_whole = True
            self._judge(flight, current)
        return flight

    def _earlier_part_of(self, group: Offer, outline: list[Arrival]) -> Flight | None:
        """A flight's layers may be imported one by one."""
        when = group.when
        near = [f for f in self.all if when and f.when.is_known and abs(f.when.time - when.time) <= ONE_FLIGHT]
        for flight in sorted(near, key=lambda flight: abs(flight.when.time - when.time) if when else HOUR):
            if not (outline and self.live(flight, IR_PERIMETER)):
                return flight
        return None

    def _time_of(self, group: Offer, may_be_old: bool) -> When:
        times = [flight.when.time for flight in self.all]
        if group.when:
            return group.when._replace(time=unused(group.when.time, times))
        current = self.current
        if may_be_old and current:
            when = When(unused(current.when.time - MINUTE, times, -MINUTE), ASSUMED)
        else:
            when = When(max([clock.now(), *(time + SECOND for time in times)]), ASSUMED)
        text = tr("Infrared from {source} was given the assumed time {time}. {cause}")
        cause = group.dating.unusable or tr("It states no time.")
        self.warnings.append(text.format(source=group.dating.source, time=self.incident.when(when.time), cause=cause))
        return when

    def _is_whole(self, flight: Flight, current: Flight | None) -> bool:
        mine = self.live(flight, IR_PERIMETER)
        if not mine:
            return flight.when.is_known and len({row["FeatureCategory"] for row in self.live(flight)}) > 1
        theirs = self.live(current, IR_PERIMETER) if current and current.when.time <= flight.when.time else []
        before, now = (shapes.union(shapes.usable(row["geom"]) for row in rows) for rows in (theirs, mine))
        return not theirs or shapes.mostly_inside(before, now)

    def _judge(self, flight: Flight, current: Flight | None) -> None:
        if current and flight.when.is_known and not current.when.is_known and current.when.time > flight.when.time:
            known = [other.when.time for other in self.all if other.is_whole and other.when.is_known]
            if flight.when.time >= max(known):  # an assumed time gives way to a known one
                for other in (o for o in self.all if not o.when.is_known and o.when.time > flight.when.time):
                    other.when = When(
                        unused(flight.when.time - MINUTE, (f.when.time for f in self.all), -SECOND), ASSUMED
                    )
        if current is None or flight.when.time >= current.when.time:
            self.chosen = flight

    def save(self) -> None:
        database = self.incident.db
        rows = [
            {
                "FlightID": flight.id,
                **flight.when.stored(),
                "Source": flight.source,
                "IsWhole": int(flight.is_whole),
                "Beside": flight.beside,
                "Members": " ".join(map(key, flight.rows)),
            }
            for flight in self.all
        ]
        database.mirror(schema.FLIGHTS, "FlightID", rows)
        database.amend(schema.STATE, database.rows(schema.STATE)[0], {"Flight": self.chosen and self.chosen.id})


def _outline(arrivals: list[Arrival]) -> list[Arrival]:
    return [arrival for arrival in arrivals if arrival.row["FeatureCategory"] == IR_PERIMETER]


def _grouped(arrivals: list[Arrival]) -> list[Offer]:
    """A group for each heat perimeter, with the heat of its time; other heat is grouped by the hour."""
    flights = offers.group(_outline(arrivals))
    times = {flight: flight.when for flight in flights}
    loose: list[Offer] = []
    homes: dict[When | None, Offer] = {}
    others = [arrival for arrival in arrivals if arrival.row["FeatureCategory"] != IR_PERIMETER]
    for arrival in sorted(others, key=lambda one: one.dating.when.time.timestamp() if one.dating.when else 0):
        when = arrival.dating.when
        home = homes.get(when) or _flight_of(when, times)
        if home is None and when and loose and loose[-1].dating.when:
            home = loose[-1] if when.time - loose[-1].dating.when.time <= ONE_FLIGHT else None
        if home is None:
            home = Offer([arrival])
            loose.append(home)
        else:
            home.arrivals.append(arrival)
        homes[when] = home
    for flight, when in times.items():
        flight.own_time = when  # the heat perimeter dates its flight
    return offers.in_order(flights + loose)


def _flight_of(when: When | None, flights: dict[Offer, When | None]) -> Offer | None:
    if len(flights) == 1 and not (when and next(iter(flights.values()))):
        return next(iter(flights))
    gaps = [(abs(when.time - time.time), i) for i, time in enumerate(flights.values()) if when and time]
    return list(flights)[min(gaps)[1]] if gaps and min(gaps)[0] <= _ONE_DELIVERY else None

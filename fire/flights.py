"""The infrared flights, and which of them is current.

Loose heat is heat that is no whole flight, such as one point called in by radio. It is shown beside the flight and
never replaces it.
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
from .heat_groups import ONE_FLIGHT, group_heat, is_heat_perimeter
from .offers import Arrival, Offer
from .perimeter_history import FOREIGN, guid_of
from .timing import ASSUMED, MINUTE, SECOND, When, unused_time


@dataclass(eq=False)
class Flight:
    """The infrared rows of one time: a whole flight, or loose heat."""

    when: When
    source: str
    rows: list[Row]
    is_whole: bool = False
    beside: str | None = None  # for loose heat: the id of the flight that was current when it came
    id: str = field(default_factory=new_guid)


def infrared_rows(incident: Incident) -> list[Row]:
    """Returns every infrared row, hidden ones too, each with its `layer`."""
    rows = []
    for layer in incident.edition.event_layers:
        if layer.geometry != "line":
            rows += [{**row, "layer": layer} for row in incident.db.rows(layer, FeatureCategory=INFRARED)]
    return rows


class Flights:
    """Every flight of an incident. They are read once, changed in memory, and written by `save`."""

    def __init__(self, incident: Incident) -> None:
        self.incident = incident
        self.warnings: list[str] = []
        with incident.db.reading():
            self.rows = infrared_rows(incident)
            stored = incident.db.rows(schema.FLIGHTS)
            chosen_id = incident.db.rows(schema.STATE)[0]["Flight"]
        oldest_by_guid = {guid_of(row): row for row in reversed(self.rows)}
        self.all = [_read_flight(row, oldest_by_guid) for row in stored]
        self.chosen = next((flight for flight in self.all if flight.id == chosen_id), None)

    def live(self, flight: Flight, *categories: str) -> list[Row]:
        """Returns the flight's rows that have a shape and are not hidden, of the given categories or of all."""
        rows = (row for row in flight.rows if row["geom"] and not access.is_hidden(self.incident.edition, row))
        return [row for row in rows if not categories or row["FeatureCategory"] in categories]

    def by_row_id(self) -> dict[int, Flight]:
        """Returns the flight that each row is in, by the row's `id()`. Rows of different layers may share a fid."""
        return {id(row): flight for flight in self.all for row in flight.rows}

    @property
    def in_order(self) -> list[Flight]:
        """The flights that have anything to show, oldest first."""
        return sorted((flight for flight in self.all if self.live(flight)), key=lambda flight: flight.when.time)

    @property
    def current(self) -> Flight | None:
        """The chosen flight. While that is hidden or deleted, the one before it stands in, or else the newest."""
        whole = [flight for flight in self.in_order if flight.is_whole]
        up_to_chosen = [flight for flight in whole if self.chosen and flight.when.time <= self.chosen.when.time]
        candidates = up_to_chosen or whole
        return candidates[-1] if candidates else None

    @property
    def shown(self) -> list[Flight]:
        """The current flight, and the loose heat that it has not overtaken."""
        current = self.current
        return [flight for flight in self.in_order if flight is current or _is_fresh_loose_heat(flight, current)]

    def take(self, arrivals: list[Arrival], user_time: When | None = None) -> list[Flight]:
        """Puts the rows that arrived together into flights, and returns those flights, oldest first."""
        known = self.by_row_id()
        delivered_again: list[Flight] = []
        new_arrivals = []
        for arrival in arrivals:
            flight = known.get(id(arrival.row))
            if flight is None:
                new_arrivals.append(arrival)
                continue
            self._improve_time(flight, arrival.dating.when)
            if flight not in delivered_again:
                delivered_again.append(flight)

        groups = group_heat(new_arrivals)
        offers.apply_user_time(groups, user_time)
        if user_time and delivered_again and not groups:
            self.retime(max(delivered_again, key=lambda flight: flight.when.time), user_time)
        has_dated = any(group.when for group in groups)
        taken = [self._take_group(group, may_be_old=has_dated or bool(group.dating.unusable)) for group in groups]
        return sorted({*delivered_again, *taken}, key=lambda flight: flight.when.time)

    def set_aside(self, rows: list[Row]) -> None:
        """Keeps another fire's heat, which is drawn beside the current flight and is never adopted."""
        if rows:
            current = self.current
            self.all.append(Flight(When(clock.now(), ASSUMED), FOREIGN, rows, beside=_id_of(current)))

    def _improve_time(self, flight: Flight, when: When | None) -> None:
        if when and when.is_more_exact_than(flight.when, self.incident.zone):
            self.retime(flight, when)

    def retime(self, flight: Flight, when: When) -> None:
        """Gives a flight a time, and writes it to its rows."""
        flight.when = when
        for row in flight.rows:
            layer = row["layer"]
            self.incident.db.amend(layer, row, {layer.time_field: dates.to_stored(when.time)})

    def _take_group(self, group: Offer, may_be_old: bool) -> Flight:
        current = self.current
        flight = self._flight_to_continue(group)
        if flight is None:
            when = self._decide_time(group, may_be_old)
            flight = Flight(when, group.dating.source, rows=[], beside=_id_of(current))
            self.all.append(flight)
        flight.rows += [arrival.row for arrival in group.arrivals]
        if group.user_time:
            self.retime(flight, group.user_time)
        if not flight.is_whole and self._is_whole(flight, current):
            flight.is_whole = True
            self._choose_if_newest(flight, current)
        return flight

    def _flight_to_continue(self, group: Offer) -> Flight | None:
        """A flight's layers may be imported one by one, but it has only one heat perimeter."""
        if group.when is None:
            return None
        time = group.when.time
        has_outline = any(map(is_heat_perimeter, group.arrivals))
        near = [flight for flight in self.all if flight.when.is_known and abs(flight.when.time - time) <= ONE_FLIGHT]
        for flight in sorted(near, key=lambda flight: abs(flight.when.time - time)):
            if not (has_outline and self.live(flight, IR_PERIMETER)):
                return flight
        return None

    def _decide_time(self, group: Offer, may_be_old: bool) -> When:
        """Undated heat goes just before the current flight if it `may_be_old`, and else after every flight."""
        taken = [flight.when.time for flight in self.all]
        if group.when:
            return group.when._replace(time=unused_time(group.when.time, taken))
        current = self.current
        if may_be_old and current:
            time = unused_time(current.when.time - MINUTE, taken, step=-MINUTE)
        else:
            time = max([clock.now(), *(other + SECOND for other in taken)])
        text = tr("Infrared from {source} was given the assumed time {time}. {cause}")
        cause = group.dating.unusable or tr("It states no time.")
        self.warnings.append(text.format(source=group.dating.source, time=self.incident.when(time), cause=cause))
        return When(time, ASSUMED)

    def _is_whole(self, flight: Flight, current: Flight | None) -> bool:
        """A whole flight has a heat perimeter of the whole fire, or else a known time and several kinds of heat."""
        outline = self.live(flight, IR_PERIMETER)
        if not outline:
            kinds = {row["FeatureCategory"] for row in self.live(flight)}
            return flight.when.is_known and len(kinds) > 1
        if current is None or current.when.time > flight.when.time:
            return True
        current_outline = self.live(current, IR_PERIMETER)
        if not current_outline:
            return True
        # One that leaves out most of the last heat perimeter is a flight of one flank.
        old_ground = shapes.union(shapes.usable(row["geom"]) for row in current_outline)
        new_ground = shapes.union(shapes.usable(row["geom"]) for row in outline)
        return shapes.mostly_inside(old_ground, new_ground)

    def _choose_if_newest(self, flight: Flight, current: Flight | None) -> None:
        """Makes a whole flight current, unless the current one is newer."""
        if current and flight.when.is_known and not current.when.is_known and current.when.time > flight.when.time:
            latest_known = max(other.when.time for other in self.all if other.is_whole and other.when.is_known)
            if flight.when.time >= latest_known:
                self._move_assumed_times_before(flight)
        if current is None or flight.when.time >= current.when.time:
            self.chosen = flight

    def _move_assumed_times_before(self, flight: Flight) -> None:
        """An assumed time was only the moment of arrival, so it gives way to a known one."""
        for other in self.all:
            if not other.when.is_known and other.when.time > flight.when.time:
                taken = [each.when.time for each in self.all]
                other.when = When(unused_time(flight.when.time - MINUTE, taken, step=-SECOND), ASSUMED)

    def save(self) -> None:
        database = self.incident.db
        database.mirror(schema.FLIGHTS, "FlightID", [_flight_row(flight) for flight in self.all])
        database.amend(schema.STATE, database.rows(schema.STATE)[0], {"Flight": _id_of(self.chosen)})


def _is_fresh_loose_heat(flight: Flight, current: Flight | None) -> bool:
    """Loose heat is shown until the next flight. Where times cannot tell, the order of arrival does."""
    if flight.is_whole:
        return False
    if current is None:
        return True
    if flight.when.is_known and current.when.is_known:
        return flight.when.time >= current.when.time - ONE_FLIGHT
    return flight.beside == current.id


def _id_of(flight: Flight | None) -> str | None:
    return flight.id if flight else None


def _read_flight(row: Row, rows_by_guid: dict[str, Row]) -> Flight:
    return Flight(
        when=When.of(row),
        source=row["Source"],
        rows=[rows_by_guid[guid] for guid in row["Members"].split() if guid in rows_by_guid],
        is_whole=bool(row["IsWhole"]),
        beside=row["Beside"],
        id=row["FlightID"],
    )


def _flight_row(flight: Flight) -> Row:
    return {
        "FlightID": flight.id,
        **flight.when.stored(),
        "Source": flight.source,
        "IsWhole": int(flight.is_whole),
        "Beside": flight.beside,
        "Members": " ".join(map(guid_of, flight.rows)),
    }

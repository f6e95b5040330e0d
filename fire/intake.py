"""Takes every perimeter row and infrared row that Fireline has not seen yet into the history and the flights."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import groupby

from qgis.core import QgsGeometry

from ..common.text import as_text, tr
from ..standards import dates
from ..standards.categories import IR_PERIMETER, OUTLINES, PERIMETERS
from ..standards.identifiers import is_typo_of, name_key, new_guid
from ..standards.model import Row
from ..toolkit import shapes
from . import adoption, halves, offers
from .current_perimeter import Chooser
from .edits import Edits
from .flights import Flight, Flights
from .offers import REPLACE, Arrival, Offer, PerimeterChoice
from .perimeter_history import FOREIGN, WAITING, Perimeter, PerimeterHistory, PerimeterPart, ground_of, guid_of, rank_of
from .perimeter_times import retime
from .timing import NAMED, Dating

DRAWN = "drawn by hand"  # the source of a row that no import brought
ELSEWHERE_KM = 100  # a perimeter that is further than this from the fire is another fire's


@dataclass
class Delivered:
    """What an import knows of its rows, new or not, by GeometryID."""

    datings: dict[str, Dating] = field(default_factory=dict)
    foreign: set[str] = field(default_factory=set)  # the rows that belong to another fire
    access: str = ""  # for a perimeter that is made from its heat


class Intake:
    """One pass over the rows. `choice` is None unless the user ran Update perimeter."""

    def __init__(
        self, perimeters: PerimeterHistory, flights: Flights, delivered: Delivered, choice: PerimeterChoice | None
    ) -> None:
        self.perimeters = perimeters
        self.flights = flights
        self.delivered = delivered
        self.is_asked = choice is not None
        self.choice = choice or PerimeterChoice()

    def run(self) -> None:
        """Reconciles edits first, then takes in the flights, and last chooses among the new perimeters."""
        halves.restore_values(self.perimeters)
        self._give_unique_guids()
        self._reconcile_edits()
        offered = self._perimeter_offers()
        flown = self.flights.take(self._heat_arrivals(), self.choice.time)
        if not flown:  # or the user's time has gone to a flight
            offers.apply_user_time(offered, self.choice.time)
        if self.is_asked and not self.delivered.datings:
            self._update_without_a_file()
        else:
            heat_stands_in = not offered and self._has_no_mapped_perimeter()
            if self.is_asked or heat_stands_in:
                offered = offers.in_order(offered + self._adoption_offers(flown))
            Chooser(self.perimeters, self.choice.mode, self.is_asked).take(offered)
        if self.is_asked and self.perimeters.chosen:
            self.perimeters.chosen.is_provisional = False  # the user has adopted it

    def _has_no_mapped_perimeter(self) -> bool:
        """Until someone maps or adopts a perimeter, each new flight is adopted as it comes."""
        current = self.perimeters.current
        if current:
            return current.version.is_provisional
        return not self.perimeters.history

    def _give_unique_guids(self) -> None:
        """Parts and flights find their rows by GUID, which a split copies and some editors leave empty."""
        perimeters = self.perimeters
        owner_fids = {part.guid: part.row["fid"] for part in perimeters.parts if part.row}
        outlines = [row for row in perimeters.rows if row["FeatureCategory"] in PERIMETERS]
        owners_first = sorted(outlines, key=lambda row: owner_fids.get(guid_of(row)) != row["fid"])
        seen: set[str] = set()
        for row in (*owners_first, *self.flights.rows):
            if not guid_of(row) or guid_of(row) in seen:
                perimeters.incident.db.amend(row["layer"], row, {"GeometryID": new_guid()})
            seen.add(guid_of(row))

    def _is_delivered(self, row: Row) -> bool:
        return guid_of(row) in self.delivered.datings

    def _is_delivered_as_foreign(self, row: Row) -> bool:
        return guid_of(row) in self.delivered.foreign

    def _arrival(self, row: Row, dating: Dating | None = None) -> Arrival:
        """Without a `dating`, the row takes the import's, or else the time that it bears."""
        if dating is None:
            dating = self.delivered.datings.get(guid_of(row))
        if dating is None:
            dating = Dating(DRAWN, dates.from_stored(row[row["layer"].time_field])).believed()
        shape = ground_of(row["geom"]) if row["FeatureCategory"] in OUTLINES else QgsGeometry()
        return Arrival(row, dating, shape)

    # Perimeters

    def _reconcile_edits(self) -> None:
        known = self.perimeters.parts_by_fid()
        drawn = [row for row in self.perimeters.rows if row["fid"] not in known and not self._is_delivered(row)]
        Edits(self.perimeters).reconcile([self._arrival(row) for row in drawn if self._may_be_part_of_an_edit(row)])

    def _may_be_part_of_an_edit(self, row: Row) -> bool:
        return (
            _ranks_high_enough(row, self.perimeters.current)
            and self.perimeters.counts(row)
            and not self._is_foreign(self._arrival(row))
        )

    def _is_foreign(self, arrival: Arrival) -> bool:
        """The import has judged its own rows. A pasted one is another fire's if it says so or lies far away."""
        row = arrival.row
        current = self.perimeters.current
        if self._is_delivered(row) or current is None or arrival.shape.isEmpty():
            return self._is_delivered_as_foreign(row)
        name = as_text(row["IncidentName"])
        our_name = self.perimeters.incident.name
        names_another_fire = name and name_key(name) != name_key(our_name) and not is_typo_of(name, our_name)
        if names_another_fire:
            return not arrival.shape.intersects(current.shape)
        return shapes.kilometres_between(arrival.shape, current.shape) > ELSEWHERE_KM

    def _perimeter_offers(self) -> list[Offer]:
        """Returns the offers of the highest rank first. Rows of different ranks are never one drawing."""
        arrivals = sorted(self._perimeter_arrivals(), key=lambda arrival: rank_of(arrival.row), reverse=True)
        offered = []
        for _, of_one_rank in groupby(arrivals, lambda arrival: rank_of(arrival.row)):
            offered += offers.group(list(of_one_rank))
        return offered

    def _perimeter_arrivals(self) -> list[Arrival]:
        """Returns the rows to offer. New rows that are hidden or another fire's are set aside."""
        perimeters = self.perimeters
        current = perimeters.current
        parts = perimeters.parts_by_fid()
        arrivals = []
        for row in perimeters.rows:
            if row["FeatureCategory"] not in PERIMETERS or not row["geom"]:
                continue
            part = parts.get(row["fid"])
            if part:
                arrival = self._arrival_again(part, current)
                if arrival:
                    arrivals.append(arrival)
                continue
            arrival = self._arrival(row)
            if arrival.shape.isEmpty():
                continue
            if self._is_foreign(arrival) or not perimeters.counts(row):
                self._set_aside(arrival)
            else:
                arrivals.append(arrival)
        return arrivals

    def _arrival_again(self, part: PerimeterPart, current: Perimeter | None) -> Arrival | None:
        """A known row is offered again if an import brings it again, or if it was waiting and now counts."""
        row = part.row
        is_delivered = self._is_delivered(row)
        is_done_waiting = part.state == WAITING and _ranks_high_enough(row, current)
        if not (self.perimeters.counts(row) and (is_delivered or is_done_waiting)):
            return None
        arrival = self._arrival(row, None if is_delivered else _dating_of(part))
        if arrival.shape.isEmpty() or self._is_delivered_as_foreign(row):
            return None
        return arrival

    def _set_aside(self, arrival: Arrival) -> None:
        """Makes the row a part that is in no version."""
        row, dating, _ = arrival
        state = FOREIGN if self._is_foreign(arrival) else WAITING
        part = PerimeterPart(
            guid=guid_of(row),
            feature=row["fid"],
            when=dating.when or self.perimeters.now(),
            source=dating.source,
            collected=dating.collected,
            edited=dating.edited,
            state=state,
            row=row,
        )
        self.perimeters.parts.append(part)
        if state == FOREIGN:
            text = tr("Perimeters from {source} that belong to another fire are drawn, but are no part of this one.")
            self.perimeters.warnings.append(text.format(source=dating.source))

    # Infrared

    def _heat_arrivals(self) -> list[Arrival]:
        """Returns the infrared rows that are new or delivered again. Another fire's are set aside."""
        rows = self.flights.rows
        in_flights = self.flights.by_row_id()
        foreign = [row for row in rows if self._is_delivered_as_foreign(row) and id(row) not in in_flights]
        self.flights.set_aside(foreign)
        arrivals = []
        for row in rows:
            has_arrived = id(row) not in in_flights or self._is_delivered(row)
            if has_arrived and row["geom"] and not self._is_delivered_as_foreign(row):
                arrivals.append(self._arrival(row))
        return arrivals

    def _adoption_offers(self, flown: list[Flight]) -> list[Offer]:
        """Returns an offer for each of the flights that has a heat perimeter."""
        with_outline = [flight for flight in flown if self.flights.live(flight, IR_PERIMETER)]
        access = self.delivered.access or self.choice.access
        offered = []
        for flight in with_outline:
            offer = adoption.offer(self.perimeters, self.flights, flight, access, is_provisional=not self.is_asked)
            if flight.when == self.choice.time:
                offer.user_time = self.choice.time
            offered.append(offer)
        return offered

    # Update perimeter without a file

    def _update_without_a_file(self) -> None:
        """Adopts the newest heat. If there is none, the user's choice is about the current perimeter."""
        perimeters = self.perimeters
        choice = self.choice
        unadopted = adoption.unadopted(perimeters, self.flights)
        current = perimeters.current
        if unadopted:
            if choice.time:
                self.flights.retime(unadopted[-1], choice.time)
            Chooser(perimeters, choice.mode, is_asked=True).take(self._adoption_offers(unadopted))
        elif current:
            self._correct_current(current)

    def _correct_current(self, current: Perimeter) -> None:
        perimeters = self.perimeters
        choice = self.choice
        version = current.version
        its_flight = next((flight for flight in self.flights.all if flight.id == version.flight), None)
        if choice.time:
            retime(perimeters, version, choice.time)
            if its_flight:
                self.flights.retime(its_flight, choice.time)
        if its_flight and version.is_provisional:
            Chooser(perimeters, choice.mode, is_asked=True).take(self._adoption_offers([its_flight]))
        if choice.mode == REPLACE and version.pieces:  # the piece that was last added is really the whole fire
            latest = max(part.when for part in version.pieces)
            last_added = [self._arrival(part.row, _dating_of(part)) for part in version.pieces if part.when == latest]
            Chooser(perimeters, REPLACE, is_asked=True).take([Offer(last_added)])


def _ranks_high_enough(row: Row, current: Perimeter | None) -> bool:
    return current is None or rank_of(row) >= current.rank


def _dating_of(part: PerimeterPart) -> Dating:
    """Returns what the part's source said of its time when it first came."""
    collected = part.collected if part.when.is_known else None
    return Dating(part.source, collected, part.edited, is_named=part.when.basis == NAMED)

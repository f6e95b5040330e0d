"""Putting every perimeter row and infrared row that is not yet in the record into it."""

from __future__ import annotations

from collections.abc import Iterator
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
from .current_perimeter import Chooser, retime
from .edits import Edits
from .flights import Flight, Flights
from .offers import REPLACE, Arrival, Offer, PerimeterChoice
from .perimeter_history import FOREIGN, WAITING, PerimeterHistory, PerimeterPart, key, rank_of
from .timing import NAMED, Dating

DRAWN = "drawn by hand"
ELSEWHERE_KM = 100


@dataclass
class Delivered:
    """What an import knows of its rows, new or not, by GeometryID."""

    datings: dict[str, Dating] = field(default_factory=dict)
    foreign: set[str] = field(default_factory=set)
    access: str = ""  # for a perimeter that is made from its heat


class Intake:
    def __init__(
        self, record: PerimeterHistory, flights: Flights, delivered: Delivered, wish: PerimeterChoice | None
    ) -> None:
        self.record, self.flights, self.delivered = record, flights, delivered
        self.is_asked, self.wish = wish is not None, wish or PerimeterChoice()

    def run(self) -> None:
        record = self.record
        halves.restore_values(record)
        self._give_ids()
        recorded = {part.row["fid"] for part in record.parts if part.row}
        drawn = [row for row in record.rows if row["fid"] not in recorded and key(row) not in self.delivered.datings]
        Edits(record).reconcile([self._arrival(row) for row in drawn if self._may_be_part_of_an_edit(row)])
        offered = self._perimeter_offers()
        flown = self.flights.take(list(self._heat()), self.wish.time)
        offers.tell_time(offered, None if flown else self.wish.time)
        if self.is_asked and not self.delivered.datings:
            self._without_a_file()
            return
        current = record.current
        stands_in = not offered and (current.version.is_provisional if current else not record.history)
        if self.is_asked or stands_in:
            offered = offers.in_order(offered + self._adopted(flown))
        Chooser(record, self.wish.mode, self.is_asked).take(offered)
        self._end_the_stand_in()

    def _give_ids(self) -> None:
        """The record finds rows by GUID, which a split copies and some editors leave empty."""
        record = self.record
        owners = {part.guid: part.row["fid"] for part in record.parts if part.row}
        seen: set[str] = set()
        outlines = [row for row in record.rows if row["FeatureCategory"] in PERIMETERS]
        for row in (*sorted(outlines, key=lambda row: owners.get(key(row)) != row["fid"]), *self.flights.rows):
            if not key(row) or key(row) in seen:
                record.incident.db.amend(row["layer"], row, {"GeometryID": new_guid()})
            seen.add(key(row))

    def _arrival(self, row: Row, dating: Dating | None = None) -> Arrival:
        dating = dating or self.delivered.datings.get(key(row))
        dating = dating or Dating(DRAWN, dates.from_stored(row[row["layer"].time_field])).believed()
        is_outline = row["FeatureCategory"] in OUTLINES
        return Arrival(row, dating, shapes.polygons_of(shapes.usable(row["geom"])) if is_outline else QgsGeometry())

    def _may_be_part_of_an_edit(self, row: Row) -> bool:
        current = self.record.current
        is_equal = current is None or rank_of(row) >= current.rank
        return self.record.counts(row) and is_equal and not self._is_foreign(self._arrival(row))

    def _is_foreign(self, arrival: Arrival) -> bool:
        """The import has judged its own rows. A pasted one is another fire's if it says so or lies far away."""
        row, current = arrival.row, self.record.current
        if key(row) in self.delivered.datings or current is None or arrival.shape.isEmpty():
            return key(row) in self.delivered.foreign
        name, ours = as_text(row["IncidentName"]), self.record.incident.name
        if name and name_key(name) != name_key(ours) and not is_typo_of(name, ours):
            return not arrival.shape.intersects(current.shape)
        return shapes.kilometres_between(arrival.shape, current.shape) > ELSEWHERE_KM

    def _perimeter_offers(self) -> list[Offer]:
        record, current = self.record, self.record.current
        parts = {part.row["fid"]: part for part in record.parts if part.row}
        arrivals = []
        for row in (row for row in record.rows if row["FeatureCategory"] in PERIMETERS and row["geom"]):
            part, is_delivered = parts.get(row["fid"]), key(row) in self.delivered.datings
            is_due = part and part.state == WAITING and (current is None or rank_of(row) >= current.rank)
            if part and not (record.counts(row) and (is_delivered or is_due)):
                continue
            arrival = self._arrival(row, _dating(part) if part and not is_delivered else None)
            if arrival.shape.isEmpty() or (part and key(row) in self.delivered.foreign):
                continue
            if part is None and (self._is_foreign(arrival) or not record.counts(row)):
                self._set_aside(arrival)
            else:
                arrivals.append(arrival)
        arrivals.sort(key=lambda arrival: rank_of(arrival.row), reverse=True)
        ranked = groupby(arrivals, lambda arrival: rank_of(arrival.row))
        return [offer for _, alike in ranked for offer in offers.group(list(alike))]

    def _set_aside(self, arrival: Arrival) -> None:
        row, dating, _ = arrival
        state = FOREIGN if self._is_foreign(arrival) else WAITING
        when = dating.when or self.record.now()
        self.record.parts.append(
            PerimeterPart(key(row), row["fid"], when, dating.source, dating.collected, dating.edited, state, row=row)
        )
        if state == FOREIGN:
            text = tr("Perimeters from {source} that belong to another fire are drawn, but are no part of this one.")
            self.record.warnings.append(text.format(source=dating.source))

    def _heat(self) -> Iterator[Arrival]:
        recorded = {id(row) for flight in self.flights.all for row in flight.rows}
        foreign = [row for row in self.flights.rows if key(row) in self.delivered.foreign and id(row) not in recorded]
        self.flights.set_aside(foreign)
        for row in self.flights.rows:
            is_new = id(row) not in recorded or key(row) in self.delivered.datings
            if is_new and row["geom"] and key(row) not in self.delivered.foreign:
                yield self._arrival(row)

    def _adopted(self, flown: list[Flight]) -> list[Offer]:
        outlined = [flight for flight in flown if self.flights.live(flight, IR_PERIMETER)]
        access = self.delivered.access or self.wish.access
        made = []
        for flight in outlined:
            made.append(adoption.offer(self.record, self.flights, flight, access, not self.is_asked))
            made[-1].told = self.wish.time if flight.when == self.wish.time else None
        return made

    def _without_a_file(self) -> None:
        """Adopts the newest heat. If there is none, the wish is about the current perimeter."""
        record, wish = self.record, self.wish
        waiting, current = adoption.unadopted(record, self.flights), record.current
        own = next((f for f in self.flights.all if current and f.id == current.version.flight), None)
        if waiting and wish.time:
            self.flights.retime(waiting[-1], wish.time)
        elif current and wish.time:
            retime(record, current.version, wish.time)
            if own:
                self.flights.retime(own, wish.time)
        if waiting or (own and current and current.version.is_provisional):
            Chooser(record, wish.mode, is_asked=True).take(self._adopted(waiting or [own] if own else waiting))
        if current and not waiting and wish.mode == REPLACE and current.version.pieces:
            last = max(part.when for part in current.version.pieces)
            pieces = [self._arrival(part.row, _dating(part)) for part in current.version.pieces if part.when == last]
            Chooser(record, REPLACE, is_asked=True).take([Offer(pieces)])
        self._end_the_stand_in()

    def _end_the_stand_in(self) -> None:
        if self.is_asked and self.record.chosen:
            self.record.chosen.is_provisional = False


def _dating(part: PerimeterPart) -> Dating:
    is_known = part.when.is_known
    return Dating(part.source, part.collected if is_known else None, part.edited, part.when.basis == NAMED)

"""Knowing a flight or a perimeter that has come before in another format, where no id or row is the same."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

from qgis.core import QgsGeometry, QgsRectangle

from ...fire.flights import Flights
from ...fire.perimeter_history import PerimeterHistory, key
from ...fire.timing import Dating, When, may_be_one_moment
from ...incident.incident import Incident
from ...standards import access
from ...standards.categories import IR_PERIMETER, OUTLINES
from ...toolkit import shapes
from ...toolkit.geopackage import point_of
from .incoming import Incoming

_CELL = 2e-5  # degrees; about two metres


@dataclass
class _Drawing:
    """Rows of one category and time."""

    category: str
    when: When | None
    geoms: list[bytes]
    guids: list[str]

    @cached_property
    def shape(self) -> QgsGeometry:
        return shapes.union(map(shapes.usable, self.geoms))

    @cached_property
    def cells(self) -> set[tuple[int, int]]:
        return {(round(at[0] / _CELL), round(at[1] / _CELL)) for at in map(point_of, self.geoms) if at}

    @cached_property
    def box(self) -> QgsRectangle:
        return shapes.bounds(map(shapes.shape, self.geoms))

    def repeats(self, earlier: _Drawing) -> bool:
        if self.cells:
            around = [(across, up) for across in (-1, 0, 1) for up in (-1, 0, 1)]
            return all(any((x + across, y + up) in earlier.cells for across, up in around) for x, y in self.cells)
        return self.box.buffered(1e-4).contains(earlier.box) and shapes.coincide(self.shape, earlier.shape)


class Repeats:
    def __init__(self, incident: Incident) -> None:
        self.incident = incident
        self.datings: dict[str, Dating] = {}  # for the rows that were repeated, what the repeat says of their time

    @cached_property
    def _earlier(self) -> list[_Drawing]:
        record, flights = PerimeterHistory(self.incident), Flights(self.incident)
        sets = [(one.when, one.rows) for one in map(record.perimeter, record.in_order) if one]
        sets += [(flight.when, flights.live(flight)) for flight in flights.in_order]
        found = []
        for when, rows in sets:
            for category in dict.fromkeys(row["FeatureCategory"] for row in rows):
                own = [row for row in rows if row["FeatureCategory"] == category]
                found.append(_Drawing(category, when, [row["geom"] for row in own], list(map(key, own))))
        return found

    def learn(self, taken: list[tuple[str, Incoming]]) -> None:
        guids = {id(feature): guid for guid, feature in taken}
        for alike in self._grouped([feature for _, feature in taken]):
            self._earlier.append(_drawing(alike, [guids[id(feature)] for feature in alike]))

    def among(self, features: list[Incoming], is_known: Callable[[Incoming], bool]) -> list[Incoming]:
        """The features that repeat what is here. A row that the incident knows by its id may bring an edit."""
        found: list[Incoming] = []
        groups = sorted(self._grouped(features), key=lambda alike: alike[0].values["FeatureCategory"] not in OUTLINES)
        of_new_flights: set[When | None] = set()
        for alike in (alike for alike in groups if not all(map(is_known, alike))):
            drawing, zone = _drawing(alike, []), self.incident.zone
            rivals = (other for other in reversed(self._earlier) if other.category == drawing.category)
            timely = (other for other in rivals if may_be_one_moment(drawing.when, other.when, zone))
            twin = None if drawing.when in of_new_flights else next(filter(drawing.repeats, timely), None)
            if twin and alike[0].dating:
                found += alike
                self.datings.update(dict.fromkeys(twin.guids, alike[0].dating))
            elif drawing.category == IR_PERIMETER:  # a new flight keeps its heat, even where that has not moved
                of_new_flights.add(drawing.when)
        return found

    def _grouped(self, features: list[Incoming]) -> list[list[Incoming]]:
        groups: dict[tuple[str, When | None], list[Incoming]] = {}
        for feature in features:
            if feature.dating and not access.is_hidden(self.incident.edition, feature.values):
                groups.setdefault((feature.values["FeatureCategory"], feature.dating.when), []).append(feature)
        return list(groups.values())


def _drawing(alike: list[Incoming], guids: list[str]) -> _Drawing:
    when = alike[0].dating.when if alike[0].dating else None
    return _Drawing(alike[0].values["FeatureCategory"], when, [feature.values["geom"] for feature in alike], guids)

"""Recognises a flight or a perimeter that has come before in another format, where no id or row is the same."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Callable, NamedTuple

from qgis.core import QgsGeometry, QgsRectangle

from ...fire.flights import Flights
from ...fire.perimeter_history import PerimeterHistory, guid_of
from ...fire.timing import Dating, When, may_be_one_moment
from ...incident.incident import Incident
from ...standards import access
from ...standards.categories import IR_PERIMETER, OUTLINES
from ...standards.model import Row
from ...toolkit import shapes
from ...toolkit.geopackage import point_of
from .incoming import Incoming

_CELL_DEGREES = 2e-5  # about two metres
_BOX_MARGIN_DEGREES = 1e-4
_NEIGHBOURING_CELLS = list(product((-1, 0, 1), repeat=2))


class Repeat(NamedTuple):
    """Incoming features that draw again what the incident has."""

    features: list[Incoming]
    guids: list[str]  # of the rows that they repeat


@dataclass
class _Drawing:
    """The shapes of rows that have one category and one time."""

    category: str
    when: When | None
    wkbs: list[bytes]
    guids: list[str]

    @staticmethod
    def of(features: list[Incoming], guids: list[str]) -> _Drawing:
        first = features[0]
        when = first.dating.when if first.dating else None
        return _Drawing(first.category, when, [feature.shape for feature in features], guids)

    @cached_property
    def shape(self) -> QgsGeometry:
        return shapes.union(map(shapes.usable, self.wkbs))

    @cached_property
    def cells(self) -> set[tuple[int, int]]:
        """Has the cells of a fine grid in which its points lie."""
        points = filter(None, map(point_of, self.wkbs))
        return {(round(x / _CELL_DEGREES), round(y / _CELL_DEGREES)) for x, y in points}

    @cached_property
    def box(self) -> QgsRectangle:
        return shapes.bounds(map(shapes.shape, self.wkbs))

    def has_point_near(self, x: int, y: int) -> bool:
        return any((x + across, y + up) in self.cells for across, up in _NEIGHBOURING_CELLS)

    def repeats(self, earlier: _Drawing) -> bool:
        if self.cells:
            return all(earlier.has_point_near(x, y) for x, y in self.cells)
        is_as_large = self.box.buffered(_BOX_MARGIN_DEGREES).contains(earlier.box)
        return is_as_large and shapes.coincide(self.shape, earlier.shape)


class Repeats:
    """Compares incoming perimeters and heat with the incident's, and with those that this import has brought."""

    def __init__(self, incident: Incident) -> None:
        self.incident = incident
        self.datings: dict[str, Dating] = {}  # by the GUID of a row that was repeated, what the repeat says of its time

    @cached_property
    def _earlier(self) -> list[_Drawing]:
        history = PerimeterHistory(self.incident)
        flights = Flights(self.incident)
        drawings = []
        for perimeter in map(history.perimeter, history.in_order):
            if perimeter:
                drawings += _drawings_by_category(perimeter.when, perimeter.rows)
        for flight in flights.in_order:
            drawings += _drawings_by_category(flight.when, flights.live(flight))
        return drawings

    def find(self, features: list[Incoming], is_known: Callable[[Incoming], bool]) -> list[Repeat]:
        """Returns the repeats among the features. Rows that are known by their ids are none: they may bring an edit."""
        repeats = []
        new_flights: set[When | None] = set()
        outlines_first = sorted(self._grouped(features), key=lambda group: group[0].category not in OUTLINES)
        for group in outlines_first:
            if all(map(is_known, group)):
                continue
            drawing = _Drawing.of(group, guids=[])
            if drawing.when in new_flights:  # a new flight keeps its heat, even where that has not moved
                continue
            original = self._original_of(drawing)
            if original:
                repeats.append(Repeat(group, original.guids))
            elif drawing.category == IR_PERIMETER:
                new_flights.add(drawing.when)
        return repeats

    def _original_of(self, drawing: _Drawing) -> _Drawing | None:
        for earlier in reversed(self._earlier):
            if earlier.category != drawing.category:
                continue
            if may_be_one_moment(drawing.when, earlier.when, self.incident.zone) and drawing.repeats(earlier):
                return earlier
        return None

    def keep_dating(self, repeat: Repeat) -> None:
        """Keeps what a repeat says of its time, which may be more than the original said."""
        dating = repeat.features[0].dating
        if dating:
            self.datings.update(dict.fromkeys(repeat.guids, dating))

    def remember(self, merged: list[tuple[str, Incoming]]) -> None:
        """Adds features that were just merged, with their GUIDs, to those that a later file may repeat."""
        guids = {feature: guid for guid, feature in merged}
        for group in self._grouped([feature for _, feature in merged]):
            self._earlier.append(_Drawing.of(group, [guids[feature] for feature in group]))

    def _grouped(self, features: list[Incoming]) -> list[list[Incoming]]:
        """Groups the visible perimeters and infrared by category and time."""
        groups: dict[tuple[str, When | None], list[Incoming]] = {}
        for feature in features:
            if feature.dating and not access.is_hidden(self.incident.edition, feature.values):
                groups.setdefault((feature.category, feature.dating.when), []).append(feature)
        return list(groups.values())


def _drawings_by_category(when: When, rows: list[Row]) -> list[_Drawing]:
    drawings: dict[str, _Drawing] = {}
    for row in rows:
        category = row["FeatureCategory"]
        drawing = drawings.setdefault(category, _Drawing(category, when, wkbs=[], guids=[]))
        drawing.wkbs.append(row["geom"])
        drawing.guids.append(guid_of(row))
    return list(drawings.values())

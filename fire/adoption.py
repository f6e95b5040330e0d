"""Makes a flight's heat perimeter a perimeter. The rows are copied, so that editing them never changes the flight."""

from __future__ import annotations

import json

from ..common.text import as_text, tr
from ..incident import derived, schema
from ..standards.categories import DAILY_PERIMETER, IR_PERIMETER
from ..standards.identifiers import new_guid
from ..standards.model import Row
from ..toolkit import shapes
from .flights import Flight, Flights
from .offers import Arrival, Offer
from .perimeter_history import FOREIGN, PerimeterHistory, Version, ground_of, guid_of
from .timing import Dating, may_be_one_moment

STATED_ACCESS = "FeatureAccess"  # the key in Source_Record's OtherValues of a row that stated its own access


def copy_id(heat_row: Row) -> str:
    """Returns the GeometryID of a heat row's adopted copy, which is the same on every machine."""
    return new_guid(f"adopted {heat_row['GeometryID']}")


def version_of(perimeters: PerimeterHistory, flight: Flight) -> Version | None:
    """Returns the first version that was adopted from the flight."""
    return next((version for version in perimeters.in_order if version.flight == flight.id), None)


def unadopted(perimeters: PerimeterHistory, flights: Flights) -> list[Flight]:
    """Returns the shown flights whose heat perimeter is newer than the current perimeter and in no version."""
    current = perimeters.current
    waiting = []
    for flight in flights.shown:
        has_our_outline = flight.source != FOREIGN and flights.live(flight, IR_PERIMETER)
        if not has_our_outline or version_of(perimeters, flight):
            continue
        if current is None or current.may_be_older_than(flight.when.time):
            waiting.append(flight)
    return waiting


def offer(
    perimeters: PerimeterHistory, flights: Flights, flight: Flight, access: str = "", is_provisional: bool = False
) -> Offer:
    """Offers a flight as a perimeter: the rows of the version that it already has, or else fresh copies."""
    heat = flights.live(flight, IR_PERIMETER)
    access = _access_to_give(perimeters, heat, access)
    version = version_of(perimeters, flight) or _version_of_same_shape(perimeters, flight, heat)
    if version:
        version.flight = flight.id
        # A flight of one flank was added to the fire as its last pieces.
        parts = version.pieces[-len(heat) :] if version.pieces else version.parts
        rows = [part.row for part in parts]
        if access and version.is_provisional:
            for row in rows:
                perimeters.incident.db.amend(perimeters.layer, row, {"FeatureAccess": access})
    else:
        rows = _store_copies(perimeters, heat, access)
    flight_time = flight.when if flight.when.is_known else None
    dating = Dating(flight.source, collected=flight_time.time if flight_time else None)
    arrivals = [Arrival(row, dating, ground_of(row["geom"])) for row in rows]
    return Offer(arrivals, flight_time=flight_time, flight=flight.id, is_provisional=is_provisional)


def _access_to_give(perimeters: PerimeterHistory, heat: list[Row], access: str) -> str:
    """The user's ACCESS is for rows that state none. Returns a blank, with a warning, if the heat states another."""
    if not access:
        return ""
    sources = perimeters.incident.db.rows(schema.SOURCES, GeometryID=[row["GeometryID"] for row in heat])
    stating = {source["GeometryID"] for source in sources if STATED_ACCESS in json.loads(source["OtherValues"] or "{}")}
    stated = {as_text(row["FeatureAccess"]) for row in heat if row["GeometryID"] in stating}
    differing = sorted(stated - {access})
    if not differing:
        return access
    text = tr("The heat perimeter states its own FeatureAccess, {value}, which the new perimeter keeps.")
    perimeters.warnings.append(text.format(value=", ".join(differing)))
    return ""


def _version_of_same_shape(perimeters: PerimeterHistory, flight: Flight, heat: list[Row]) -> Version | None:
    """The same perimeter may have come first in a file that did not call it heat."""
    zone = perimeters.incident.zone
    candidates = [each for each in perimeters.history if may_be_one_moment(each.when, flight.when, zone)]
    if not candidates:
        return None
    shape = shapes.union(shapes.usable(row["geom"]) for row in heat)
    for perimeter in candidates:
        if not perimeter.version.flight and shapes.coincide(perimeter.shape, shape):
            return perimeter.version
    return None


def _store_copies(perimeters: PerimeterHistory, heat: list[Row], access: str) -> list[Row]:
    """Stores the heat rows again as an approved perimeter, and returns the new rows."""
    incident = perimeters.incident
    layer = perimeters.layer
    taken_guids = {guid_of(row) for row in perimeters.rows}
    copies = []
    for row in heat:
        values = {**row, "FeatureCategory": DAILY_PERIMETER, "FeatureStatus": "Approved", "layer": layer}
        values["GeometryID"] = new_guid() if copy_id(row) in taken_guids else copy_id(row)
        values["FeatureAccess"] = access or row["FeatureAccess"]
        copies.append(derived.new_row(incident, layer, values))
    incident.db.insert(layer, copies)
    new_fids = incident.db.ids(layer)[-len(copies) :]
    perimeters.rows += [{**row, "layer": layer} for row in incident.db.rows(layer, fid=new_fids)]
    return perimeters.rows[-len(copies) :]

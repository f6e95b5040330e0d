"""Making a flight's heat perimeter a perimeter. The rows are copied, so that editing them never changes the flight."""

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
from .perimeter_history import FOREIGN, PerimeterHistory, Version, key
from .timing import Dating, may_be_one_moment

STATED_ACCESS = "FeatureAccess"  # in Source_Record's OtherValues


def copy_id(heat_row: Row) -> str:
    return new_guid(f"adopted {heat_row['GeometryID']}")


def version_of(record: PerimeterHistory, flight: Flight) -> Version | None:
    return next((version for version in record.in_order if version.flight == flight.id), None)


def unadopted(record: PerimeterHistory, flights: Flights) -> list[Flight]:
    """Shown heat perimeters that are newer than the current perimeter and in no version."""
    current = record.current

    def is_newer(flight: Flight) -> bool:
        return current is None or current.may_be_older_than(flight.when.time)

    outlined = (flight for flight in flights.shown if flight.source != FOREIGN and flights.live(flight, IR_PERIMETER))
    return [flight for flight in outlined if version_of(record, flight) is None and is_newer(flight)]


def offer(
    record: PerimeterHistory, flights: Flights, flight: Flight, access: str = "", is_provisional: bool = False
) -> Offer:
    """The rows of the version that the flight already has, or else fresh copies."""
    heat = flights.live(flight, IR_PERIMETER)
    access = _allowed(record, heat, access)
    version = version_of(record, flight) or _mapped_alike(record, flight, heat)
    if version:
        version.flight = flight.id
        parts = version.pieces[-len(heat) :] if version.pieces else version.parts
        rows = [part.row for part in parts]
        for row in rows if access and version.is_provisional else ():
            record.incident.db.amend(record.layer, row, {"FeatureAccess": access})
    else:
        rows = _copies(record, heat, access)
    is_known = flight.when.is_known
    dating = Dating(flight.source, flight.when.time if is_known else None)
    arrivals = [Arrival(row, dating, shapes.polygons_of(shapes.usable(row["geom"]))) for row in rows]
    return Offer(arrivals, own_time=flight.when if is_known else None, flight=flight.id, is_provisional=is_provisional)


def _allowed(record: PerimeterHistory, heat: list[Row], access: str) -> str:
    """The user's ACCESS is for rows that state none."""
    sources = record.incident.db.rows(schema.SOURCES, GeometryID=[row["GeometryID"] for row in heat]) if access else []
    stated = {row["GeometryID"] for row in sources if STATED_ACCESS in json.loads(row["OtherValues"] or "{}")}
    own = sorted({as_text(row["FeatureAccess"]) for row in heat if row["GeometryID"] in stated} - {access})
    if own:
        text = tr("The heat perimeter states its own FeatureAccess, {value}, which the new perimeter keeps.")
        record.warnings.append(text.format(value=", ".join(own)))
    return "" if own else access


def _mapped_alike(record: PerimeterHistory, flight: Flight, heat: list[Row]) -> Version | None:
    """The same perimeter may have come first in a file that did not call it heat."""
    alike = [one for one in record.history if may_be_one_moment(one.when, flight.when, record.incident.zone)]
    shape = shapes.union(shapes.usable(row["geom"]) for row in heat if alike)
    return next((one.version for one in alike if not one.version.flight and shapes.coincide(one.shape, shape)), None)


def _copies(record: PerimeterHistory, heat: list[Row], access: str) -> list[Row]:
    incident, layer, taken = record.incident, record.layer, {key(row) for row in record.rows}
    copies = []
    for row in heat:
        values = {**row, "FeatureCategory": DAILY_PERIMETER, "FeatureStatus": "Approved", "layer": layer}
        values["GeometryID"] = new_guid() if copy_id(row) in taken else copy_id(row)
        values["FeatureAccess"] = access or row["FeatureAccess"]
        copies.append(derived.new_row(incident, layer, values))
    incident.db.insert(layer, copies)
    stored = incident.db.rows(layer, fid=incident.db.ids(layer)[-len(copies) :])
    record.rows += [{**row, "layer": layer} for row in stored]
    return record.rows[-len(copies) :]

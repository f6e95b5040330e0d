"""Deals with feeds that cover a state or the world: what of them concerns this fire, and what they no longer list."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsPointXY

from ...common.text import as_text, tr
from ...fire.perimeter_history import PerimeterHistory
from ...incident import schema
from ...incident.incident import Incident
from ...standards.categories import CLOSED_AREA, EVACUATION, SATELLITE_HEAT
from ...standards.coordinates import in_miles
from ...standards.model import Row
from ...toolkit import shapes
from .incoming import Incoming
from .map_warnings import MOST_NAMED

REACH_KM = 50
_FROM_FEEDS = (EVACUATION, CLOSED_AREA, SATELLITE_HEAT)


def too_far(incident: Incident, features: list[Incoming]) -> list[Incoming]:
    """Returns the features of a feed that lie beyond reach. A row that names its incident is judged by that instead."""
    from_feeds = [feature for feature in features if feature.category in _FROM_FEEDS]
    fire = _rough_shape(incident) if from_feeds else None
    if fire is None:
        return []
    nameless = (feature for feature in from_feeds if not feature.text("IncidentName"))
    return [feature for feature in nameless if shapes.kilometres_between(shapes.shape(feature.shape), fire) > REACH_KM]


def too_far_reason() -> str:
    return tr("it lies more than {distance} miles from this fire").format(distance=in_miles(REACH_KM))


def _rough_shape(incident: Incident) -> QgsGeometry | None:
    """Returns the box around the perimeter, or else the incident's location."""
    location = incident.location
    if location is None:
        return None
    current = PerimeterHistory(incident).current
    if current:
        return QgsGeometry.fromRect(current.shape.boundingBox())
    return QgsGeometry.fromPointXY(QgsPointXY(*location))


def zones_no_longer_listed(incident: Incident, features: list[Incoming]) -> list[str]:
    """Warns of imported zones that the input lacks. A feed drops a lifted zone, and the map would go on showing it."""
    zones = _unlisted_zones(incident, features)
    if not zones:
        return []
    names = [as_text(row["Label"]) or str(row["fid"]) for row in zones[:MOST_NAMED]]
    text = tr(
        "Evacuation zones on the map that this input does not have so: {count} ({names}). Hide any that have ended."
    )
    return [text.format(count=len(zones), names=", ".join(names))]


def _unlisted_zones(incident: Incident, features: list[Incoming]) -> list[Row]:
    listed = [feature for feature in features if feature.category == EVACUATION]
    if not listed:
        return []
    shown = incident.features("polygon", EVACUATION)
    records = incident.db.rows(schema.SOURCES, GeometryID=[row["GeometryID"] for row in shown])
    imported = {record["GeometryID"] for record in records}

    def is_listed(row: Row) -> bool:
        return any(row["Label"] == zone.label and shapes.same(row["geom"], zone.shape) for zone in listed)

    return [row for row in shown if row["GeometryID"] in imported and not is_listed(row)]

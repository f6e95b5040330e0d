"""Fireline's own layers, for what the map products need and the Event standards lack."""

from __future__ import annotations

from dataclasses import replace

from ..categories import SATELLITE_HEAT
from ..fields import pick
from ..model import Layer, listed

_FIELDS = "FeatureCategory Label Comments GeometryID DateCurrent DeleteThis IsVisible FeatureAccess"


def _layer(name: str, geometry: str, code: str, categories: str, more_fields: str = "") -> Layer:
    fields = pick(f"{_FIELDS} {more_fields}", listed(categories))
    return Layer(name, geometry, fields, code, event=False)


DRAWING_LAYERS = (
    _layer(
        "Facility_Point",
        "point",
        code="facil",
        categories="""Check-In; Briefing Area; Command; Plans; Logistics; Finance; Information; Medical Unit; Supply;
        Ground Support; Fuel; Kitchen; Showers; Toilets; Sleeping Area; Parking; Security; Other Facility""",
    ),
    _layer(
        "Route_Point",
        "point",
        code="route",
        categories="Weight Limit; Height or Width Limit; 4WD Only; One Way; Road Block; Mile Marker",
    ),
    _layer("Planning_Line", "line", code="contin", categories="Contingency Line; WFSA Alternative; Evacuation Route"),
    _layer(
        "Treatment_Area",
        "polygon",
        code="treat",
        categories="Seeding; Mulching; Erosion Control; Hazard Tree Removal; Weed Control; Other Treatment",
        more_fields="GISAcres",
    ),
    replace(
        _layer("Satellite_Heat", "point", code="satheat", categories=SATELLITE_HEAT, more_fields="PointDateTime"),
        since=2,
    ),
)

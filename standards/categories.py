"""Categories that the work depends on and that both editions spell alike."""

from __future__ import annotations

DAILY_PERIMETER = "Wildfire Daily Fire Perimeter"
WILDFIRE_PERIMETERS = (DAILY_PERIMETER, "Wildfire Final Fire Perimeter")
PERIMETERS = (*WILDFIRE_PERIMETERS, "Prescribed Fire")
IR_PERIMETER = "IR Heat Perimeter"
CLOUD = "Cloud Cover"
IR_POLYGONS = (IR_PERIMETER, "IR Intense Heat", "IR Scattered Heat", CLOUD, "Area Covered by IR Flight")
IR_POINTS = ("IR Isolated Heat Source", "Possible IR Heat Source")
INFRARED = IR_POLYGONS + IR_POINTS
OUTLINES = (*PERIMETERS, IR_PERIMETER)
RECORDED = frozenset((*PERIMETERS, *INFRARED))  # their rows make up the perimeter versions and the flights

EVACUATION = "Evacuation Area"
CLOSED_AREA = "Closure Area"
SATELLITE_HEAT = "Satellite Heat"  # Fireline's own, and never part of a flight

UNKNOWN = "Unknown"
ORIGIN = "Fire Origin"
COMMAND_POST = "Incident Command Post"
BASE = "Incident Base"

NUMBERED = {"Drop Point": "DP", "Helispot": "H"}  # with the prefix of their labels, as in DP-5
ASSIGNMENTS = {"Division Break": "Div", "Branch Break": "Branch"}  # with the prefix of the names that they give
TICKED = ("Uncontrolled Fire Edge", "Uncontained", "Fire Edge (Field Collection)")  # drawn with the fire on the right
NAME_POINTS = ("Division Label", "Branch Label")  # names that were placed by hand
NAME_PREFIXES = {"Division Label": "Div", "Branch Label": "Branch"}  # for a label that is only a letter or a number
DIVIDING = (*ASSIGNMENTS, "Zone Break", *NAME_POINTS)  # the points that bound or name a division or a branch
BREAKS = ("Division Break", "Branch Break", "Segment Break", "Zone Break")
POINTING = (*BREAKS, "Spot Fire", "Wind Speed & Direction")  # their symbols turn with Angle
IN_COORDINATE_TABLE = ("Drop Point", "Helispot", "Dip Site", "Helibase", "Sling Site", "Airstrip or Airport")
# These serve a fire from a distance, so distance alone is no sign of a mistake.
MAY_BE_FAR = (
    "Helibase", "Airstrip or Airport", COMMAND_POST, BASE, "Camp", "Staging Area", "Fire Station",
    "Retardant/Mud Pit", "Mobile Retardant Base", "Repeater",
)  # fmt: skip
HOT_SPOTS = ("Hot Spot", "Hot Spot - Spot Fire")
HAZARDS = ("Aerial Hazard", "Hazard", "Hazard Tree", "Spot Fire")
# Where symbols crowd, these lie on top: the way out, and the hazard.
EMERGENCY = ("Safety Zone", "MediVac Site", "Medical", "First Aid Station", "Aerial Hazard", "Hazard", "Hazard Tree")
# A crew's safety rests on reading these. Those that matter most in an emergency come first.
VITAL = (
    *EMERGENCY,
    "Escape Route", "Lookout", "Helispot", "Proposed Helispot", "Drop Point", "Sling Site", "Unimproved Landing Area",
    "Helibase", COMMAND_POST, "Dip Site", "Water Source", "Restricted Water Source", "Management Action Point",
    "Fire Spread Prediction", "Temporary Flight Restriction", ORIGIN,
)  # fmt: skip


def is_built_line(category: str) -> bool:
    """Says whether the category is line that crews or machines have finished."""
    return "Completed" in category and "Burnout" not in category

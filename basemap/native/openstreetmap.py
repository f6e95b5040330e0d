"""OpenStreetMap's tags, as its own files, exports with a column for each tag, and Geofabrik's shapefiles give them."""

from __future__ import annotations

import re

from ...standards import ground
from ...standards.coordinates import FOOT
from . import land, water, ways
from .reading import Reading, Values

# Worst first, for a way that has several.
HIGHWAYS = {
    **dict.fromkeys("path footway bridleway cycleway steps pedestrian".split(), "trail"),
    "track": "rough",
    **dict.fromkeys("service residential unclassified living_street road".split(), "unknown"),
    **dict.fromkeys("tertiary tertiary_link".split(), "through"),
    **dict.fromkeys("secondary secondary_link primary_link trunk_link motorway_link".split(), "main"),
    **dict.fromkeys("primary trunk motorway".split(), "highway"),
}
_PLACES = {"city": "city", "town": "city", "village": "town", "suburb": "hamlet", "hamlet": "hamlet"}
_WATERWAYS = {"river": "stream", "stream": "stream", "canal": "canal", "ditch": "canal", "drain": "canal"}
_WATER = {"water": "lake", "reservoir": "lake", "riverbank": "lake", "wetland": "marsh", "spring": "spring"}
_FACILITIES = {"fire_station": "Fire station", "hospital": "Hospital", "substation": "Substation"}
_POWER = {"line": "transmission", "minor_line": "distribution"}
_ROUGH_GOING = ("bad", "very_bad", "horrible", "very_horrible")
_FLOW_BY_INTERMITTENT = {"yes": "intermittent", "no": "perennial"}
_LANDFORMS = ("peak", "volcano", "saddle", "ridge", "cliff", "valley", "waterfall")
_TRACK_GRADE = re.compile(r"_grade\d")  # the end of Geofabrik's track_grade3
_ID_COLUMNS = "osm_id osmid full_id osm_way_id"
_SUBJECT_COLUMNS = "highway fclass waterway building power natural place"


def _road_or_trail(row: Values, name: str) -> Reading | None:
    tags = [_TRACK_GRADE.sub("", tag) for tag in ground.members(row.text("highway fclass"))]
    kind = next((kind for tag, kind in HIGHWAYS.items() if tag in tags), "")
    if not kind or row.text("footway") in ("sidewalk", "crossing"):
        return None
    if kind == "trail":
        return ways.way(kind, name)
    if row.text("service") and kind == "unknown":
        kind = "driveway"
    if "no" in (row.text("access"), row.text("motor_vehicle")) or row.text("smoothness") == "impassable":
        kind = "closed"
    elif row.text("4wd_only") == "yes" or row.text("smoothness") in _ROUGH_GOING:
        kind = "rough"
    kind = ways.surfaced(kind, ways.surface(row.text("surface")))
    return ways.way(kind, name, ground.route(row.text("ref")))


def _line(row: Values, name: str) -> Reading | None:
    road = _road_or_trail(row, name)
    if road:
        return road
    if row.text("tunnel") in ("yes", "culvert") or row.text("location") == "underground":
        return None
    waterway = _WATERWAYS.get(row.text("waterway fclass"))
    if waterway == "stream":
        waterway = _FLOW_BY_INTERMITTENT.get(row.text("intermittent seasonal"), waterway)
    if waterway:
        return water.water(waterway, "line", name)
    if row.text("natural") == "coastline":
        return water.water("coast", "line", "")
    power_line = _POWER.get(row.text("power"))
    if power_line:
        volts = re.match(r"\d+", row.text("voltage"))
        return Reading("powerlines", power_line, f"{int(volts[0]) / 1000:g} kV" if volts else "")
    if row.text("railway fclass") == "rail":
        return Reading("infrastructure", "Railway")
    return None


def _point_or_area(row: Values, name: str) -> Reading | None:
    natural = row.text("natural landuse waterway fclass")
    is_point = row.geometry == "point"
    if natural in _WATER and (natural == "spring") == is_point:  # a spring is a point, and all other water an area
        is_dry = row.geometry == "polygon" and row.text("intermittent seasonal") == "yes"
        return water.water("dry lake" if is_dry else _WATER[natural], row.geometry, name)
    if row.text("building") not in ("", "no") or row.text("fclass") == "building":
        return Reading("structures")
    return _point(row, natural, name) if is_point else None


def _point(row: Values, natural: str, name: str) -> Reading | None:
    if row.text("highway") == "trailhead":
        return Reading("trails", "trailhead", name)
    place = _PLACES.get(row.text("place fclass"))
    if name and place:
        return Reading("communities", place, name)
    if natural in _LANDFORMS:
        return land.place_name(natural.replace("waterfall", "falls"), name)
    if row.text("man_made") in ("mast", "tower", "communications_tower"):
        return land.obstacle("tower", row.number("height") / FOOT)
    if row.text("aeroway") in ("aerodrome", "heliport", "helipad"):
        return Reading("airports", "Airport" if row.text("aeroway") == "aerodrome" else "Heliport", name)
    amenity = row.text("amenity power fclass")
    if amenity == "school":
        return Reading("schools", name=name)
    if amenity in _FACILITIES:
        return Reading("infrastructure", _FACILITIES[amenity], name)
    return None


def read(row: Values) -> Reading | None:
    """Reads a feature by its tags. Returns None for one that no base map shows."""
    if row.text("historic") in ("archaeological_site", "ruins") or row.text("building") == "ruins":
        return None  # never on a map unasked
    name = row.name("name")
    if row.geometry == "line":
        return _line(row, name)
    return _point_or_area(row, name)


def fits(row: Values) -> bool:
    """Tells whether a layer holds OpenStreetMap's tags. A county's column called HIGHWAY holds something else."""
    for value in row.sample("highway fclass"):
        if any(tag in HIGHWAYS for tag in ground.members(value)):
            return True
    return row.has(_ID_COLUMNS) and row.has(_SUBJECT_COLUMNS)

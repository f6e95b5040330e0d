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


def _way(row: Values, tags: list[str], name: str) -> Reading | None:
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
    return ways.way(ways.surfaced(kind, ways.surface(row.text("surface"))), name, ground.route(row.text("ref")))


def _line(row: Values, name: str) -> Reading | None:
    highway = row.text("highway fclass")
    if road := _way(row, [re.sub(r"_grade\d", "", tag) for tag in ground.members(highway)], name):
        return road
    if row.text("tunnel") in ("yes", "culvert") or row.text("location") == "underground":
        return None
    if kind := _WATERWAYS.get(row.text("waterway fclass")):
        flow = {"yes": "intermittent", "no": "perennial"}.get(row.text("intermittent seasonal"), kind)
        return water.water(flow if kind == "stream" else kind, "line", name)
    if row.text("natural") == "coastline":
        return water.water("coast", "line", "")
    if kind := _POWER.get(row.text("power")):
        volts = re.match(r"\d+", row.text("voltage"))
        return Reading("powerlines", kind, f"{int(volts[0]) / 1000:g} kV" if volts else "")
    return Reading("infrastructure", "Railway") if row.text("railway fclass") == "rail" else None


def _site(row: Values, name: str) -> Reading | None:
    natural, amenity = row.text("natural landuse waterway fclass"), row.text("amenity power fclass")
    if natural in _WATER and (natural == "spring") == (row.geometry == "point"):
        is_dry = row.geometry == "polygon" and row.text("intermittent seasonal") == "yes"
        return water.water("dry lake" if is_dry else _WATER[natural], row.geometry, name)
    if row.text("building") not in ("", "no") or row.text("fclass") == "building":
        return Reading("structures")
    if row.geometry != "point":
        return None
    if row.text("highway") == "trailhead":
        return Reading("trails", "trailhead", name)
    if name and (kind := _PLACES.get(row.text("place fclass"))):
        return Reading("communities", kind, name)
    if natural in ("peak", "volcano", "saddle", "ridge", "cliff", "valley", "waterfall"):
        return land.place_name(natural.replace("waterfall", "falls"), name)
    if row.text("man_made") in ("mast", "tower", "communications_tower"):
        return land.obstacle("tower", row.number("height") / FOOT)
    if row.text("aeroway") in ("aerodrome", "heliport", "helipad"):
        return Reading("airports", "Airport" if row.text("aeroway") == "aerodrome" else "Heliport", name)
    if amenity == "school":
        return Reading("schools", "", name)
    return Reading("infrastructure", _FACILITIES[amenity], name) if amenity in _FACILITIES else None


def read(row: Values) -> Reading | None:
    if row.text("historic") in ("archaeological_site", "ruins") or row.text("building") == "ruins":
        return None  # never on a map unasked
    return (_line if row.geometry == "line" else _site)(row, row.name("name"))


def fits(row: Values) -> bool:
    """A county's column called HIGHWAY holds something else."""
    tags = {tag for value in row.sample("highway fclass") for tag in ground.members(value)}
    subjects = "highway fclass waterway building power natural place"
    return bool(tags & HIGHWAYS.keys()) or (row.has("osm_id osmid full_id osm_way_id") and row.has(subjects))

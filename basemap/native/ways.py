"""Roads and trails. Where columns disagree, or say nothing, the worse road is believed."""

from __future__ import annotations

import re

from ...standards import ground
from .reading import Reading, Values, meant, mentions

# Patterns for the words of a cell, worst first: "NAT - NATIVE MATERIAL" is rough, and "Two-track" is too.
_SURFACES = (
    ("rough", "nat|native|natural|dirt|earth|ground|(un|non|not) ?(paved|improved|surfaced)|sand|grass|mud|rock"),
    ("gravel", "agg|aggregate|gravel|imp|improved|graded|compacted|cinders?|pebblestone"),
    ("paved", "ac|bst|pcc|asphalt|bituminous|concrete|paved|pavement|paving|chip ?seal|solid surface"),
)
_CLOSED = "closed|decommissioned|abandoned|impassable|obliterated"
_POOR_CLASSES = (
    ("closed", _CLOSED),
    ("trail", "trails?|path|foot(way|path)?|walkway|single track|atv|utv|non motorized|non mechanized|bike"),
    ("rough", "4 wd|4 x 4|four wheel|jeep|(two )?track|high clearance|primitive|ohv"),
)
_CLASSES = (
    *_POOR_CLASSES,
    ("driveway", "driveway|parking|alley"),
    ("highway", "highways?|hwy|freeway|expressway|interstate|motorway|trunk|primary"),
    ("main", "secondary|arterial|major|ramp"),
    ("through", "collector|connector|tertiary"),
)
_NO_SUMMER_TRAIL = "snow|water|proposed|planned"
_EMPTY_NAMES = ("private", "driveway", "road", "trail")
_WHEN_PAVED = {"highway": "highway", "main": "main", "through": "main"}

# The Census Bureau's feature classes (MTFCC).
_CENSUS_KINDS = {
    "S1100": "highway", "S1200": "highway", "S1630": "main", "S1500": "rough", "S1730": "driveway", "S1740": "unknown",
    "S1780": "driveway", "S1710": "trail", "S1720": "trail", "S1820": "trail", "S1830": "trail",
}  # fmt: skip
_CENSUS_STREAM = "H3010"
# The National Map's functional road classes (TNMFRC).
_USGS_KINDS = {1: "highway", 2: "highway", 3: "through", 5: "main", 6: "rough"}
_USGS_FERRY = 7
_USGS_TUNNEL = 8
# Each network of numbered routes, with the column in which USGS gives the number.
_SHIELDS = (
    ("I", "interstate"), ("US", "us_route"), ("State", "state_route"), ("Forest", "federal_lands_route"),
    ("County", "county_route"),
)  # fmt: skip
_CLOSED_LEVEL = re.compile(r"1|D\b")  # "1 - BASIC CUSTODIAL CARE (CLOSED)" or "D - DECOMMISSION"


def surface(text: str) -> str:
    """Returns "rough", "gravel" or "paved", or "" if the text names no surface."""
    return meant(_SURFACES, text)


def surfaced(kind: str, surface_kind: str) -> str:
    """Returns what a road of that class is, given its surface."""
    if kind in ("closed", "trail", "rough") or (kind == "driveway" and surface_kind != "rough"):
        return kind
    if surface_kind == "paved":
        return _WHEN_PAVED.get(kind, "paved")
    return surface_kind or kind or "unknown"


def way(kind: str, name: str, route: str = "") -> Reading:
    """Makes the reading of a road or a trail. A name that is only a route number goes on a shield."""
    if name.lower() in _EMPTY_NAMES:
        name = ""
    if kind == "trail":
        return Reading("trails", kind, name)
    route_in_name = ground.route(name)
    if route_in_name:
        name = ""
    return Reading("roads", kind, name, route or route_in_name)


def in_words(row: Values, kind: str, name: str) -> Reading:
    """Reads a road of no known producer. A bare number for its class could mean anything, so it means nothing."""
    surface_kind = surface(row.text("surface surfacetype surface_type surf_type")) or surface(kind)
    if mentions(_CLOSED, row.text("status road_status")):
        road_class = "closed"
    else:
        road_class = _CENSUS_KINDS.get(kind.upper()) or meant(_CLASSES, kind)
    return way(surfaced(road_class, surface_kind), name, ground.route(row.text("ref route")))


def trail(row: Values) -> Reading | None:
    """Reads a trail of USGS, the Forest Service or the Park Service."""
    status = row.text("trlstatus")
    if mentions(_NO_SUMMER_TRAIL, row.text("trail_type trailtype"), status):
        return None
    name = row.name("trail_name trlname name maplabel")
    number = row.text("trail_no trailnumber")
    if mentions(_CLOSED, status):
        name = f"{name} (closed)".strip()
    if not name and number:
        name = f"Trail {number}"
    return Reading("trails", "trail", name)


def usgs_road(row: Values) -> Reading | None:
    """Reads a road of The National Map. Its Census class counts where that is worse, and for a tunnel."""
    code = int(row.number("tnmfrc"))
    if code == _USGS_FERRY:
        return None
    kind = _USGS_KINDS.get(code, "unknown")
    by_census = _CENSUS_KINDS.get(row.text("mtfcc_code").upper(), kind)
    if by_census in ("rough", "trail", "driveway") or code == _USGS_TUNNEL:
        kind = by_census
    routes = (ground.route(row.text(f"{column} {column}_a"), network) for network, column in _SHIELDS)
    return way(kind, row.name("name full_street_name"), next(filter(None, routes), ""))


def census_line(row: Values) -> Reading | None:
    """Reads a TIGER line, whose class starts with R for rails, H for water and S for streets."""
    code = row.text("mtfcc").upper()
    name = row.name("fullname name")
    if code.startswith("R1"):
        return Reading("infrastructure", "Railway", name)
    if code.startswith("H"):
        return Reading("hydrography", "stream" if code == _CENSUS_STREAM else "canal", name)
    if code.startswith("S"):
        return way(_CENSUS_KINDS.get(code, "unknown"), name)
    return None


def forest_road(row: Values) -> Reading | None:
    """Reads a Forest Service road. Level 1 is closed, 2 is for high clearance, and 3 to 5 are kept for cars."""
    level = row.text("oper_maint_level operationalmaintlevel opermaintlevel").upper()
    surface_kind = surface(row.text("surface_type surfacetype"))
    status = row.text("route_status routestatus")
    if mentions("planned", status):
        return None
    if _CLOSED_LEVEL.match(level) or mentions(_CLOSED, status):
        kind = "closed"
    elif level.startswith(("3", "4", "5")):
        kind = "paved" if surface_kind == "paved" else "gravel"
    elif level.startswith(("0", "2")):
        kind = "rough"
    else:
        kind = surface_kind or "unknown"
    return way(kind, row.name("name"), ground.route(row.text("field_id id").lstrip("0"), "Forest"))


def park_road(row: Values) -> Reading | None:
    """Reads a Park Service road."""
    status = row.text("rdstatus")
    if mentions("planned|proposed", status):
        return None
    needs_high_clearance = row.text("rdhiclear").lower() == "yes"
    surface_kind = "rough" if needs_high_clearance else surface(row.text("rdsurface"))
    road_class = "closed" if mentions(_CLOSED, status) else meant(_CLASSES, row.text("rdclass"))
    kind = surfaced(road_class, surface_kind)
    if kind in ("highway", "main") and not surface_kind:
        kind = "through"  # a park's main road may be gravel
    return way(kind, row.name("rdname maplabel"), ground.route(row.text("rtenumber")))


def blm_route(row: Values) -> Reading:
    """Reads a BLM road or trail. A trail that is closed to vehicles is still a trail."""
    road_class = meant(_POOR_CLASSES, row.text("obsrve_route_use_class"), row.text("plan_asset_class"))
    if road_class != "trail" and mentions(_CLOSED, row.text("plan_ohv_route_dsgntn")):
        road_class = "closed"
    kind = surfaced(road_class, surface(row.text("obsrve_srfce_type")))
    return way(kind, row.name("route_prmry_nm"))

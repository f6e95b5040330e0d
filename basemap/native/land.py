"""Reads names, owners, boundaries, and what stands on the ground. schemas.py says whose rows each function reads."""

from __future__ import annotations

import re

from ...standards.agencies import owner_title
from ...standards.coordinates import FOOT
from .reading import LEFT_OFF, Reading, Values, meant, mentions

# Patterns for the words of a named place's class: "Populated Place" is a town, and "Gap" a landform.
_PLACE_KINDS = (
    (LEFT_OFF, "stream|canal|civil|census|military|reserve|forest|channel|sea"),  # a point stands badly for these
    ("town", "populated place|city|town|village"),
    ("summit", "summit|peak|pillar|mountain|volcano"),
    ("water", "lake|reservoir|spring|falls|bay|rapids|swamp|glacier|gut"),
    ("landform", "ridge|gap|saddle|valley|flat|cliff|basin|bench|range|slope|plain|cape|island|arch|bar|beach|bend|"
                 "crater|lava|isthmus|woods|area|arroyo"),
)  # fmt: skip
# The feature codes of USGS structures.
_FACILITIES = {74026: "Fire station", 74034: "Police", 80012: "Hospital", 82008: "Campground"}
_TRAILHEAD = 82047
_SCHOOLS = 730  # the first three digits of every kind
# Patterns for the words of the FAA's types of obstacle: "T-L TWR" is a power line tower.
_OBSTACLES = (
    ("Power line tower", "t l twr"), ("Cable", "catenary|tramway"), ("Wind turbine", "windmill"),
    ("Building", "bldg"), ("Pole", "pole"), ("Stack", "stack"), ("Tank", "tank"), ("Tower", "g?tower|twr|met|mast"),
)  # fmt: skip
# The Census Bureau's feature classes (MTFCC).
_COUNTY = "G4020"
_STATE = "G4000"
_INCORPORATED_PLACE = "G4110"
_CENSUS_PLACE = "G4210"
_WATER_AREAS = "H2"  # the start of every kind
_OCEAN = "H2053"
_WILDERNESS_DESIGNATIONS = ("WA", "WSA")  # PAD-US's wilderness areas and study areas
_MOST_KILOVOLTS = 2000  # a larger number is in volts

_KIND_OF_GOVERNMENT = re.compile(r"^(City|Town|Village) of | Census Designated Place$")
_SECTION = re.compile(r"\d{1,3}")  # 7 or 007
_TOWNSHIP = re.compile(r"T? ?0*(\d+[NS])[ ,]*R? ?0*(\d+[EW])")  # T18S R2E, or 018S 002E
_YEAR = re.compile(r"(1[89]|20)\d\d")


def place_name(kind: str, name: str) -> Reading | None:
    """Reads a named point as a community or as a feature of the land."""
    meaning = meant(_PLACE_KINDS, kind)
    if meaning == LEFT_OFF or not name or name.lower().endswith("(historical)"):
        return None
    if meaning == "town":
        return Reading("communities", meaning, name)
    return Reading("gnis", meaning or "site", name)


def gnis(row: Values) -> Reading | None:
    """Reads a point of the national list of names (GNIS)."""
    reading = place_name(row.text("gaz_featureclass feature_class"), row.name("gaz_name feature_name"))
    if reading and reading.dataset == "communities":
        return reading._replace(kind="hamlet")  # GNIS calls every crossroads a populated place
    return reading


def census_area(row: Values) -> Reading | None:
    """Reads a TIGER area: a county, a state, a town or a water."""
    code = row.text("mtfcc").upper()
    name = row.name("basename name")
    if code in (_COUNTY, _STATE):
        return Reading("political", "", row.name("namelsad name"))
    if code in (_INCORPORATED_PLACE, _CENSUS_PLACE):
        return Reading("communities", "city" if code == _INCORPORATED_PLACE else "town", name)
    if code.startswith(_WATER_AREAS):
        return Reading("hydrography", "sea" if code == _OCEAN else "lake", name)
    return None


def gnis_place(row: Values) -> Reading | None:
    """Reads a point of the GNIS service, whose towns carry their kind of government in their names."""
    name = row.name("gaz_name")
    short = _KIND_OF_GOVERNMENT.sub("", name)
    return Reading("communities", "town", short) if short != name else gnis(row)


def protected_area(row: Values) -> Reading | None:
    """Reads PAD-US. Designations and easements lie over owned land; tribal land comes only as a proclamation."""
    manager = row.text("mang_name")
    name = row.name("unit_nm")
    if row.text("des_tp") in _WILDERNESS_DESIGNATIONS:
        return Reading("wilderness", "", name)
    if row.text("featclass category") in ("Fee", "") or manager == "TRIB":
        return Reading("ownership", owner_title(manager), name)
    return None


def jurisdiction(row: Values) -> Reading:
    """Reads one of NIFC's jurisdictional units. One without a category is private land."""
    owner = row.text("landownercategory jurisdictionalcategory") or "Private"
    return Reading("ownership", owner_title(owner), row.name("jurisdictionalunitname"))


def surface_manager(row: Values) -> Reading:
    return Reading("ownership", owner_title(row.text("admin_agency_code")), row.name("admin_unit_name"))


def park(row: Values) -> Reading:
    return Reading("ownership", owner_title("NPS"), row.name("unit_name"))


def wilderness(row: Values) -> Reading:
    return Reading("wilderness", "", row.name("wildernessname"))


def surveyed(name: str) -> Reading:
    """Reads a label of the public land survey: a section's number, or else a township's name."""
    if _SECTION.fullmatch(name):
        return Reading("plss", "section", str(int(name)))
    township = _TOWNSHIP.fullmatch(name.upper())
    if township:
        return Reading("plss", "township", f"T{township[1]} R{township[2]}")
    return Reading("plss", "section", name)


def survey(row: Values) -> Reading:
    """Reads a section, which BLM calls a first division, or a township."""
    if row.has("frstdivno frstdivlab"):
        return surveyed(row.text("frstdivlab frstdivno"))._replace(kind="section")
    return surveyed(row.text("twnshplab"))._replace(kind="township")


def footprint(row: Values) -> Reading:
    return Reading("structures")


def inspection(row: Values) -> Reading:
    return Reading("structures", row.text("damage"), row.name("siteaddress"))


def facility(row: Values) -> Reading | None:
    """Reads one of USGS's structures, if it is of a kind that maps show."""
    code = int(row.number("fcode"))
    name = row.name("name")
    if code == _TRAILHEAD:
        return Reading("trails", "trailhead", name)
    if code // 100 == _SCHOOLS:
        return Reading("schools", "", name)
    if code in _FACILITIES:
        return Reading("infrastructure", _FACILITIES[code], name)
    return None


def power_line(row: Values) -> Reading | None:
    if "underground" in row.text("type").lower():
        return None
    volts = row.number("voltage kv")
    kilovolts = volts / 1000 if volts > _MOST_KILOVOLTS else volts
    return Reading("powerlines", "transmission", f"{kilovolts:g} kV" if kilovolts > 0 else "")


def substation(row: Values) -> Reading | None:
    return None if row.text("type").lower() == "tap" else Reading("infrastructure", "Substation")


def obstacle(kind: str, feet: float) -> Reading:
    """Makes the reading of a hazard to aircraft, which is labelled with its height."""
    return Reading("aviationhazards", meant(_OBSTACLES, kind) or "Obstacle", f"{feet:,.0f} ft" if feet > 0 else "")


def faa_obstacle(row: Values) -> Reading:
    return obstacle(row.text("type_code"), row.number("agl"))


def cell_tower(row: Values) -> Reading:
    return obstacle("tower", max(row.number("allstruc"), row.number("supstruc")) / FOOT)


def airport(row: Values) -> Reading | None:
    if mentions("closed|abandoned", row.text("operstatus")):
        return None
    name = row.name("name")
    code = row.text("ident faa_airport_code")
    kind = "Heliport" if row.text("type_code") == "HP" else "Airport"
    return Reading("airports", kind, f"{name} ({code})" if name and code else name or code)


def flight_restriction(row: Values) -> Reading:
    return Reading("tfr", "", f"TFR {row.text('notam_key').partition('-')[0]}".strip())


def past_fire(row: Values) -> Reading:
    year = _YEAR.search(row.text("fire_year_int fire_year ig_year ig_date year_ alarm_date"))
    return Reading("firehistory", year[0] if year else "", row.name("incident incid_name fire_name"))

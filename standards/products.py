"""The map products of GSTOP chapter 6 and of GeoOps: what each shows, needs and is printed on."""

from __future__ import annotations

from dataclasses import dataclass, replace

from .categories import BREAKS, COMMAND_POST, INFRARED, ORIGIN, PERIMETERS, UNKNOWN, WILDFIRE_PERIMETERS, is_built_line
from .model import Layer, listed


@dataclass(frozen=True)
class Product:
    """One kind of map: its paper, what it shows, and what it cannot do without."""

    code: str
    title: str
    page: str
    shows: str  # groups of features; see `group`
    base: str  # datasets, bottom first; ! marks a required one, and any one of the ~ will do
    ink: str = "colour"  # colour, bw, or large for a briefing's bigger symbols
    topo_scale: bool = False  # 1:24,000, or 1:63,360 in Alaska, where the fire fits
    tiled: bool = False  # holds that scale by using several sheets
    frames: str = "fire"  # what it must take in: fire, operations, access or camp
    margin: float = 0.08  # ground shown around what is framed, as a share of its size
    theme: str = ""  # the dataset or derived layer that the map is about
    table: str = ""  # the table that is printed beside the map
    needs: tuple[str, ...] = ()  # groups without which the map lacks a required element
    graticule: bool = True
    nautical: bool = False  # its scale bar is in nautical miles
    public: bool = False
    restricted: bool = False  # always marked not for public distribution
    posted: bool = False  # made for the team, though chapter 6 counts the public among its readers
    cites: bool = False  # names the sources of its data
    repair: bool = False  # marks features with their repair status
    approach: bool = False  # takes in the way from a highway, where it can
    omits: tuple[str, ...] = ()  # categories of those groups that its reader has no use for
    hot_spots: bool = True  # whether it shows those inside the fire

    @property
    def datasets(self) -> list[str]:
        return [word.strip("!~") for word in self.base.split()]

    @property
    def required(self) -> list[tuple[str, ...]]:
        """The base data that the map needs. Each entry is met by any one of its datasets."""
        marked = self.base.split()
        required: list[tuple[str, ...]] = [(word[1:],) for word in marked if word.startswith("!")]
        alternatives = tuple(word[1:] for word in marked if word.startswith("~"))
        if alternatives:
            required.append(alternatives)
        return required

    def draws(self, layer: Layer, category: str | None) -> bool:
        """Says whether the map shows the layer's features of that category."""
        groups = {group(layer, category), _LAYER_GROUPS.get(layer.name), _SECOND_GROUPS.get(category or "")}
        if "tactics" in groups and (category == UNKNOWN or category not in layer.categories):
            groups.add("points")  # it may be a misspelt hazard, so every working map shows it
        return category not in self.omits and not groups.isdisjoint(self.shows.split())


_GROUPS = {
    **dict.fromkeys(INFRARED, "infrared"),
    **dict.fromkeys((*PERIMETERS, "Unburned Island"), "perimeter"),
    **dict.fromkeys((*BREAKS, "Division Label", "Branch Label", "Break Line"), "breaks"),
    **dict.fromkeys(listed("Uncontrolled Fire Edge; Uncontained; Contained; Fire Edge (Field Collection)"), "fireline"),
    **dict.fromkeys(listed("Evacuation Area; Closure Area; Closure; Evacuation Route; Road Block"), "evacuation"),
    **dict.fromkeys(listed("Contingency Line; WFSA Alternative"), "alternatives"),
    **dict.fromkeys(listed("Aerial Hazard; Aviation Route"), "aviation"),
    "Temporary Flight Restriction": "tfr",
    "Management Action Point": "triggers",
    "Maximum Manageable Area": "mma",
    "Value at Risk": "values",
    ORIGIN: "origin",
    COMMAND_POST: "icp",
}
_SECOND_GROUPS = {
    **dict.fromkeys(listed("Closure; Closure Area; Access Route"), "routes"),
    **dict.fromkeys(
        listed(
            "Retardant Avoidance Area; Retardant Drop; Aerial Retardant Drop; Aerial Foam Drop; Aerial Water Drop; "
            "Aerial Ignition; Air Tanker Foam; Air Tanker Retardant; Helitanker Foam; Helitanker Water"
        ),
        "aviation",
    ),
}
_LAYER_GROUPS = {
    "Facility_Point": "facilities",
    "Route_Point": "routes",
    "Treatment_Area": "treatments",
    "Satellite_Heat": "satellite",
}


def group(layer: Layer, category: str | None) -> str:
    """Returns the group of features that a category belongs to. Unknown ones go with the ICS features."""
    if category in _GROUPS:
        return _GROUPS[category]
    if not layer.event:
        return _LAYER_GROUPS.get(layer.name, "alternatives")
    if layer.geometry == "line" and category and is_built_line(category):
        return "fireline"
    return "points" if layer.geometry == "point" else "tactics"


# Groups, datasets and categories that several products share.
_FIRE = "perimeter fireline"
_ICS = f"{_FIRE} breaks points tactics origin icp aviation triggers mma values evacuation"
_TOPO = "~dem ~topo"
_SENSITIVE = "archaeology cultural endangered"
_REPAIR = listed(
    """Clean Up Area; Culvert; Dozer Push; Fence - Cut/Damaged; Landing or Log Deck; Repair Point; Resource Location;
    Retardant in Avoidance Area; Road Repair; Stream Crossing; Structure Wrap; Invasive Plant; Slash Pile; Fence;
    Repair Line"""
)
_GEAR = listed("Pump; Water Tank; Other Property; Internet Access; Telephone; IR Down Link; Hoselay")
_OFF_THE_ROAD = tuple(name for name in (*_REPAIR, *_GEAR) if name not in ("Road Repair", "Stream Crossing"))
_ON_THE_GROUND = (*_REPAIR, *_GEAR, *listed("Gate; Hydrant; Draft Site; Bridge; Closure; Segment Break"))
# What the public map calls things.
PLAIN_WORDS = {
    **dict.fromkeys(WILDFIRE_PERIMETERS, "Fire area"),
    **dict.fromkeys(
        listed("Uncontrolled Fire Edge; Uncontained; Fire Edge (Field Collection)"), "Fire edge, not contained"
    ),
    **dict.fromkeys(listed("Completed Line; Contained"), "Fire edge, contained"),
    **dict.fromkeys(listed("Road as Completed Line; Completed Road as Line"), "Road used as a fire line"),
    **dict.fromkeys(listed("Line Break Completed; Completed Fuel Break"), "Cleared strip"),
    "Completed Dozer Line": "Finished fire line, cut by bulldozer",
    "Completed Hand Line": "Finished fire line, cut by hand",
    "Completed Plow Line": "Finished fire line, plowed",
    "Completed Mixed Construction Line": "Finished fire line",
    "Unburned Island": "Not burned",
    "Closure Area": "Closed area",
    "Closure": "Closed",
    "Road Block": "Road closed",
    COMMAND_POST: "Incident Command Post (fire headquarters)",
    "Evacuation Order": "Evacuation Order: leave now",
    "Evacuation Warning": "Evacuation Warning: be ready to leave",
    "Road, kind unknown": "Other road",
    "Through road, surface unknown": "Through road",
}
PLAIN_TO_SEE = ("Stream,", "Lake", "Marsh", "Spring", "Sea", "Trailhead", "Canal")  # the public's legend does without

PRODUCTS = {
    product.code: product
    for product in (
        Product(
            "iap",
            "Incident Action Plan Map",
            page="tabloid",
            shows=_ICS,
            base=f"{_TOPO} wilderness plss hydrography structures powerlines trails roads gnis communities",
            ink="bw",
            topo_scale=True,
            tiled=True,
            frames="operations",
            margin=0.03,
            approach=True,
        ),
        Product(
            "brief",
            "Incident Briefing Map",
            page="ansi_e",
            shows=_ICS,
            base="dem hillshade hydrography powerlines trails !roads gnis communities",
            ink="large",
            frames="operations",
            approach=True,
            omits=(*_REPAIR, *_GEAR),
            hot_spots=False,
        ),
        Product(
            "plans",
            "Situation-Plans Map",
            page="ansi_d",
            shows=f"{_ICS} tfr alternatives satellite",
            base="~dem ~hillshade ~topo ~orthoimagery wilderness plss political responseareas subdivisions "
            "hydrography powerlines trails !roads structures infrastructure gnis communities tfr",
            topo_scale=True,
            frames="operations",
        ),
        Product(
            "trans",
            "Transportation Map",
            page="tabloid",
            shows=f"{_FIRE} breaks points icp routes",
            base="dem political hydrography trails !roads airports gnis communities",
            ink="bw",
            frames="access",
            table="restrictions",
            approach=True,
            omits=_OFF_THE_ROAD,
            hot_spots=False,
        ),
        Product(
            "prog",
            "Progression Map",
            page="tabloid",
            shows="origin",
            base="~dem ~hillshade ~topo wilderness hydrography trails !roads gnis communities",
            theme="progression",
            needs=("origin",),
            graticule=False,
        ),
        Product(
            "owner",
            "Ownership-Land Status Map",
            page="tabloid",
            shows=f"{_FIRE} origin triggers mma",
            base="dem hillshade !ownership parcels political hydrography roads !gnis communities",
            theme="ownership",
            table="ownership",
            margin=0.2,
            graticule=False,
            cites=True,
        ),
        Product(
            "airops",
            "Aerial Operations Map",
            page="tabloid",
            shows=f"{_FIRE} breaks points icp aviation tfr triggers",
            base="dem hillshade sectional wilderness military !hydrography roads powerlines !gnis communities "
            "!airports !aviationhazards tfr",
            frames="access",
            table="coordinates",
            nautical=True,
            margin=0.03,
            omits=_ON_THE_GROUND,
            hot_spots=False,
        ),
        Product(
            "dam",
            "Damage Assessment Map",
            page="ansi_d",
            shows="perimeter",
            base="dem orthoimagery parcels !roads !structures communities",
            theme="structures",
            table="damage",
            posted=True,
        ),
        Product(
            "struct",
            "Structural Protection Map",
            page="ansi_d",
            shows="perimeter triggers evacuation mma",
            base="dem topo parcels subdivisions hydrography powerlines !roads !structures communities",
            theme="structures",
            table="triage",
            needs=("triggers", "evacuation"),
            posted=True,
        ),
        Product(
            "pio",
            "Public Information Map",
            page="tabloid",
            shows=f"{_FIRE} icp evacuation",
            base="dem hillshade political hydrography trails !roads schools gnis !communities",
            margin=0.12,
            frames="access",
            needs=("icp",),
            graticule=False,
            public=True,
            approach=True,
        ),
        Product(
            "rehab",
            "Rehabilitation Map",
            page="ansi_d",
            shows=f"{_FIRE} treatments points tactics",
            base="dem hillshade topo hydrography trails roads",
            table="repair",
            needs=("treatments",),
            repair=True,
            posted=True,
        ),
        Product(
            "facil",
            "Facilities Map",
            page="letter",
            shows="facilities icp points",
            base="orthoimagery hydrography roads",
            frames="camp",
            margin=0.2,
            needs=("facilities",),
            graticule=False,
        ),
        Product(
            "ir",
            "Infrared (IR) Information Map",
            page="ansi_d",
            shows=f"{_FIRE} infrared satellite breaks points icp",
            base=f"{_TOPO} political hydrography trails roads",
            topo_scale=True,
            table="heat",
            needs=("infrared",),
            omits=_REPAIR,
        ),
        Product(
            "fhist",
            "Fire Perimeter History Map",
            page="tabloid",
            shows=_FIRE,
            base=f"{_TOPO} !firehistory roads communities",
            theme="firehistory",
            margin=0.7,
            graticule=False,
        ),
        Product(
            "veg",
            "Vegetation Map",
            page="tabloid",
            shows=_FIRE,
            base=f"{_TOPO} !vegetation hydrography roads",
            theme="vegetation",
            margin=0.3,
            graticule=False,
        ),
        Product(
            "fuels",
            "Fuels Map",
            page="tabloid",
            shows=_FIRE,
            base=f"{_TOPO} !fuels roads",
            theme="fuels",
            margin=0.3,
            graticule=False,
        ),
        Product(
            "areasc",
            "Areas of Special Concern Map",
            page="tabloid",
            shows=f"{_FIRE} points icp values triggers mma",
            base=f"{_TOPO} wilderness wui hydrography roads schools communities {_SENSITIVE}",
            frames="operations",
            margin=0.2,
            restricted=True,
        ),
        Product(
            "wfsa",
            "WFSA Contingency Map",
            page="ansi_d",
            shows=f"{_FIRE} points icp tactics alternatives values",
            base=f"{_TOPO} !ownership wilderness wui hydrography roads infrastructure structures !communities "
            f"{_SENSITIVE}",
            frames="access",
            margin=0.2,
            needs=("alternatives", "values"),
        ),
        Product(
            "wfip",
            "Wildland Fire Implementation Plan Map",
            page="ansi_d",
            shows="perimeter points icp breaks mma triggers values",
            base=f"{_TOPO} !ownership wilderness wui infrastructure structures communities {_SENSITIVE}",
            frames="access",
            margin=0.2,
            needs=("mma", "values"),
        ),
        Product(
            "change",
            "Shift Changes Map",
            page="tabloid",
            shows=_ICS,
            base="dem hillshade hydrography trails roads communities",
            frames="operations",
            theme="changes",
            omits=(*_REPAIR, *_GEAR),
            hot_spots=False,
        ),
    )
}

GEOOPS_PRODUCTS = {
    product.code: product
    for product in (
        *PRODUCTS.values(),
        replace(PRODUCTS["plans"], title="Situation Unit Map"),
        Product(
            "ops",
            "Operations Map",
            page="arch_e",
            shows=f"{_ICS} routes",
            base=f"{_TOPO} ownership wilderness plss hydrography powerlines trails !roads structures infrastructure "
            "gnis communities",
            frames="operations",
        ),
        Product(
            "repair",
            "Suppression Repair Map",
            page="arch_e",
            shows=f"{_FIRE} breaks points tactics",
            base=f"{_TOPO} ownership hydrography trails roads",
            frames="operations",
            table="repair",
            repair=True,
        ),
        replace(
            PRODUCTS["airops"],
            code="pilot",
            title="Pilot Map",
            page="letter",
            base="dem hillshade !hydrography roads powerlines gnis communities airports !aviationhazards tfr",
        ),
    )
}

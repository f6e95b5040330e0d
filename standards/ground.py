"""The one vocabulary that base data is turned into, and how its names and route numbers are written."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..common.text import as_text, fold
from .naming.parts import STATES

# The columns that Fireline adds to filed base data. SCALE is the denominator up to which a feature is drawn.
NAME = "MapName"
CLASS = "MapClass"
ROUTE = "MapRoute"
SCALE = "MapScale"
TEAM_ONLY = "MapTeamOnly"  # 1 where the source keeps a feature off public maps
EVERY_SCALE = 50_000_000


class Kind(NamedTuple):
    """One class of base feature, and the scales at which it is drawn."""

    title: str  # as legends print it
    least: int  # even the shortest is drawn up to this scale
    most: int  # and even the longest no further than this


# Best first.
ROADS = {
    "highway": Kind("Highway", least=EVERY_SCALE, most=EVERY_SCALE),
    "main": Kind("Main road", least=700_000, most=700_000),
    "paved": Kind("Paved road", least=34_000, most=400_000),
    "gravel": Kind("Gravel or graded road", least=70_000, most=300_000),
    "through": Kind("Through road, surface unknown", least=250_000, most=400_000),
    "unknown": Kind("Road, kind unknown", least=42_000, most=250_000),
    "rough": Kind("Dirt road, high clearance", least=45_000, most=160_000),
    "driveway": Kind("Road, kind unknown", least=30_000, most=45_000),
    "closed": Kind("Closed road", least=32_000, most=80_000),
}
TRAILS = {
    "trail": Kind("Trail", least=32_000, most=160_000),
    "trailhead": Kind("Trailhead", least=160_000, most=160_000),
}
WATER = {
    "perennial": Kind("Stream, perennial", least=80_000, most=2_000_000),
    "intermittent": Kind("Stream, intermittent", least=45_000, most=300_000),
    "stream": Kind("Stream, flow unknown", least=45_000, most=1_000_000),
    "waterway": Kind("Stream, flow unknown", least=45_000, most=2_000_000),  # through a lake or a wide river
    "canal": Kind("Canal or ditch", least=32_000, most=300_000),
    "coast": Kind("Shore", least=EVERY_SCALE, most=EVERY_SCALE),
    "sea": Kind("Sea", least=EVERY_SCALE, most=EVERY_SCALE),
    "lake": Kind("Lake or river", least=45_000, most=EVERY_SCALE),
    "dry lake": Kind("Lake, intermittent", least=32_000, most=500_000),
    "marsh": Kind("Marsh", least=32_000, most=100_000),
    "island": Kind("Island", least=0, most=0),  # cut out of the water round it
    "spring": Kind("Spring", least=45_000, most=45_000),
}
NAMES = {
    "summit": Kind("Summit", least=130_000, most=130_000),
    "landform": Kind("Landform", least=70_000, most=70_000),
    "water": Kind("Water", least=70_000, most=70_000),
    "site": Kind("Site", least=70_000, most=70_000),
}
COMMUNITIES = {
    "city": Kind("Community", least=EVERY_SCALE, most=EVERY_SCALE),
    "town": Kind("Community", least=1_000_000, most=1_000_000),
    "hamlet": Kind("Community", least=160_000, most=160_000),
}
SURVEY = {
    "township": Kind("Township", least=200_000, most=200_000),
    "section": Kind("Section", least=80_000, most=80_000),
}
POWER = {
    "transmission": Kind("Power line", least=400_000, most=400_000),
    "distribution": Kind("Power line, minor", least=80_000, most=80_000),
}
KINDS = {
    "roads": ROADS,
    "trails": TRAILS,
    "hydrography": WATER,
    "gnis": NAMES,
    "communities": COMMUNITIES,
    "plss": SURVEY,
    "powerlines": POWER,
}

NULL_WORDS = frozenset(
    "none null nil na nan unknown unk unnamed noname notnamed notavailable notapplicable undetermined tbd 0".split()
)
_KEPT_IN_CAPITALS = frozenset("US FS NF NFS BLM NPS OHV ATV PCT CDT RV NE NW SE SW II III IV".split())
_SMALL_WORDS = ("Of", "And", "The")
# How each network is written before a route's number, in lower case and without periods.
_ROUTES = (
    ("I", r"i|ih|interstate( hwy| highway)?"),
    ("US", r"u ?s( hwy| highway| route| rte)?"),
    ("Forest", r"fs|fr|nf|nfs|nfsr|fsr|fdr|(national )?forest( service| development)?( road| rd| route| rte| hwy)?"),
    ("County", r"cr|co (rd|hwy)|county( road| rd| route| highway| hwy)?"),
    ("State", r"state( hwy| highway| route| rte| rd| road)?|sr|sh|" + "|".join(STATES.values()).lower()),
)
_PREFIXED_NUMBER = re.compile(r"([a-z][a-z .]*?)[ .\-]*(\d[\da-z.]{0,8})", re.I)  # State Hwy 70
_BARE_NUMBER = re.compile(r"\d[\da-zA-Z.\-]{0,9}")  # 22N07
_SHORT_CODE = re.compile(r"[\w.\-]{1,10}")  # G16


def is_blank(text: str) -> bool:
    """Says whether the text is empty, or one of the words that datasets put where they have nothing."""
    key = fold(text)
    return not key or key in NULL_WORDS or bool(re.fullmatch(r"-9{3,}", text))


def members(text: str) -> list[str]:
    """Splits a cell into its values. OpenStreetMap joins them with semicolons, and some tools write `['a', 'b']`."""
    is_list = re.fullmatch(r"\['.*'\]", text)
    parts = re.findall(r"'([^']*)'", text) if is_list else text.split(";")
    return [part.strip() for part in parts if not is_blank(part.strip())]


def _first_member(text: str) -> str:
    values = members(text)
    return values[0] if values else ""


def plain_name(value: object) -> str:
    """Returns a name as a map prints it: one name, never a null word, and not all in capitals."""
    name = " ".join(_first_member(as_text(value)).split())
    if name != name.upper() or len(name) < 4:
        return name
    first, *rest = map(_capitalised, name.split())
    rest = [word.lower() if word in _SMALL_WORDS else word for word in rest]
    return " ".join([first, *rest])


def _capitalised(word: str) -> str:
    """Turns MCCOY'S into McCoy's. Abbreviations and words with digits stay in capitals."""
    if word in _KEPT_IN_CAPITALS or re.search(r"\d", word):
        return word
    titled = re.sub(r"'S\b", "'s", word.title())
    return re.sub(r"^Mc([a-z])", lambda match: "Mc" + match[1].upper(), titled)


def route(text: str, network: str = "") -> str:
    """Writes `CA 70` or `State Hwy 70` as `State 70`, and gives "" for what is no route number.

    `network` is for a number that does not name its own.
    """
    first = _first_member(text).split(",")[0].strip()
    named = _with_named_network(first)
    if named:
        return named
    if network and (_BARE_NUMBER.fullmatch(first) or _SHORT_CODE.fullmatch(first)):
        return f"{network} {first.upper()}"
    return ""


def _with_named_network(text: str) -> str:
    match = _PREFIXED_NUMBER.fullmatch(text)
    if match is None:
        return ""
    prefix, number = match.groups()
    prefix = " ".join(prefix.replace(".", " ").lower().split())
    for network, pattern in _ROUTES:
        if re.fullmatch(pattern, prefix):
            return f"{network} {number.upper()}"
    return ""

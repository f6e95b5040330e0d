"""The one vocabulary that base data is turned into, and how its names and route numbers are written."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..common.text import as_text, fold
from .naming.parts import STATES

# The columns that Fireline adds to filed base data. SCALE is the denominator up to which a feature is drawn.
NAME, CLASS, ROUTE, SCALE = "MapName", "MapClass", "MapRoute", "MapScale"
TEAM_ONLY = "MapTeamOnly"  # 1 where the source keeps a feature off public maps
EVERY_SCALE = 50_000_000


class Kind(NamedTuple):
    title: str  # as legends print it
    least: int  # even the shortest is drawn up to this scale
    most: int  # and even the longest no further than this


# Best first.
ROADS = {
    "highway": Kind("Highway", EVERY_SCALE, EVERY_SCALE),
    "main": Kind("Main road", 700_000, 700_000),
    "paved": Kind("Paved road", 34_000, 400_000),
    "gravel": Kind("Gravel or graded road", 70_000, 300_000),
    "through": Kind("Through road, surface unknown", 250_000, 400_000),
    "unknown": Kind("Road, kind unknown", 42_000, 250_000),
    "rough": Kind("Dirt road, high clearance", 45_000, 160_000),
    "driveway": Kind("Road, kind unknown", 30_000, 45_000),
    "closed": Kind("Closed road", 32_000, 80_000),
}
TRAILS = {"trail": Kind("Trail", 32_000, 160_000), "trailhead": Kind("Trailhead", 160_000, 160_000)}
WATER = {
    "perennial": Kind("Stream, perennial", 80_000, 2_000_000),
    "intermittent": Kind("Stream, intermittent", 45_000, 300_000),
    "stream": Kind("Stream, flow unknown", 45_000, 1_000_000),
    "waterway": Kind("Stream, flow unknown", 45_000, 2_000_000),  # through a lake or a wide river
    "canal": Kind("Canal or ditch", 32_000, 300_000),
    "coast": Kind("Shore", EVERY_SCALE, EVERY_SCALE),
    "sea": Kind("Sea", EVERY_SCALE, EVERY_SCALE),
    "lake": Kind("Lake or river", 45_000, EVERY_SCALE),
    "dry lake": Kind("Lake, intermittent", 32_000, 500_000),
    "marsh": Kind("Marsh", 32_000, 100_000),
    "island": Kind("Island", 0, 0),  # cut out of the water round it
    "spring": Kind("Spring", 45_000, 45_000),
}
NAMES = {
    "summit": Kind("Summit", 130_000, 130_000),
    "landform": Kind("Landform", 70_000, 70_000),
    "water": Kind("Water", 70_000, 70_000),
    "site": Kind("Site", 70_000, 70_000),
}
COMMUNITIES = {
    "city": Kind("Community", EVERY_SCALE, EVERY_SCALE),
    "town": Kind("Community", 1_000_000, 1_000_000),
    "hamlet": Kind("Community", 160_000, 160_000),
}
SURVEY = {"township": Kind("Township", 200_000, 200_000), "section": Kind("Section", 80_000, 80_000)}
POWER = {
    "transmission": Kind("Power line", 400_000, 400_000),
    "distribution": Kind("Power line, minor", 80_000, 80_000),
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
_CAPITALS = frozenset("US FS NF NFS BLM NPS OHV ATV PCT CDT RV NE NW SE SW II III IV".split())
_SMALL = ("Of", "And", "The")
_ROUTES = (
    ("I", r"i|ih|interstate( hwy| highway)?"),
    ("US", r"u ?s( hwy| highway| route| rte)?"),
    ("Forest", r"fs|fr|nf|nfs|nfsr|fsr|fdr|(national )?forest( service| development)?( road| rd| route| rte| hwy)?"),
    ("County", r"cr|co (rd|hwy)|county( road| rd| route| highway| hwy)?"),
    ("State", r"state( hwy| highway| route| rte| rd| road)?|sr|sh|" + "|".join(STATES.values()).lower()),
)
_NUMBERED = re.compile(r"([a-z][a-z .]*?)[ .\-]*(\d[\da-z.]{0,8})", re.I)


def is_blank(text: str) -> bool:
    """Whether it is one of the words that datasets put where they have nothing."""
    key = fold(text)
    return not key or key in NULL_WORDS or bool(re.fullmatch(r"-9{3,}", text))


def members(text: str) -> list[str]:
    """OpenStreetMap joins several values with semicolons, and some tools write them as a list."""
    parts = re.findall(r"'([^']*)'", text) if re.fullmatch(r"\['.*'\]", text) else text.split(";")
    return [part.strip() for part in parts if not is_blank(part.strip())]


def plain_name(value: object) -> str:
    """As a map prints it: one name, never a null word, and not all in capitals."""
    name = " ".join(next(iter(members(as_text(value))), "").split())
    if name != name.upper() or len(name) < 4:
        return name
    spelled = [word if word in _CAPITALS or re.search(r"\d", word) else _capitalised(word) for word in name.split()]
    return " ".join(word.lower() if i and word in _SMALL else word for i, word in enumerate(spelled))


def _capitalised(word: str) -> str:
    return re.sub(r"^Mc([a-z])", lambda found: "Mc" + found[1].upper(), re.sub(r"'S\b", "'s", word.title()))


def route(text: str, network: str = "") -> str:
    """`CA 70` or `State Hwy 70` as `State 70`; blank if it is no route number. `network` is for a bare number."""
    first = next(iter(members(text)), "").split(",")[0].strip()
    if re.fullmatch(r"\d[\da-zA-Z.\-]{0,9}", first) or (network and re.fullmatch(r"[\w.\-]{1,10}", first)):
        return f"{network} {first.upper()}" if network and not _NUMBERED.fullmatch(first) else _named(first, network)
    return _named(first, "")


def _named(text: str, network: str) -> str:
    found = _NUMBERED.fullmatch(text)
    prefix = " ".join(found[1].replace(".", " ").lower().split()) if found else ""
    known = next((name for name, pattern in _ROUTES if re.fullmatch(pattern, prefix)), "")
    if found and known:
        return f"{known} {found[2].upper()}"
    return f"{network} {text.upper()}" if network else ""

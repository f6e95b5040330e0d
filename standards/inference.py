"""Telling a feature's category from what people and infrared interpreters call it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from ..common.text import spelled, words
from .categories import CLOSED_AREA, CLOUD, DAILY_PERIMETER, EVACUATION, IR_PERIMETER, NUMBERED
from .edition import Edition
from .identifiers import name_words

# What people write before the number: DP, d.p., Drop Pt; H, HS, Heli spot.
_NUMBERED_PREFIXES = {"Drop Point": r"d\.?p\.?|drop[ \-_]?(?:point|pt\.?)", "Helispot": r"h|hs|heli[ \-_]?spot"}
_NUMBER_WORD = re.compile(r"\b(?:no|nr|num|number)\b\.? ?(?=\d)", re.I)  # as in `DP No. 5`
_WATER_FORMULA = re.compile(r"h[\s\-_]*2o\b", re.I)  # H2O is no helispot
_TRAILING_NUMBER = re.compile(r"[\s\-#]*\d+$")  # as in `Safety Zone #2`
# Div A/B, or Branch I - Branch II break.
_BETWEEN_DIVISIONS = re.compile(
    r"(div(?:ision)?|branch)\.? ?(?:break )?(\w{1,3}) ?[/|\-] ?(?:\1\.? ?)?(\w{1,3})( break)?", re.I
)
# Words that mark an area as something other than burned ground.
_NO_FIRE = (
    r"\b(evac|closure|closed|tfr|search|security|plann|proposed|contingency|burn unit|unburn|aoi\b|area of interest|"
    r"(flight|scan|imagery) (area|box|extent|boundary)|shelter in place|level [123]\b|retardant|avoidance|predict|"
    r"project(ed|ion)|forecast|farsite|flammap|fs ?pro|simulat|model|buffer|histor|viirs|modis|firms)"
)
_NOT_FIRE_NAMES = frozenset(
    """main spot slop slopover over daily final current new old the wild wildfire wildland active isolated heat
    updated estimated mapped walked flown gps north south east west upper lower total night morning evening""".split()
)
_ABOUT_A_LIST = frozenset("list table no num number name id all current coordinates locations".split())
# By geometry, patterns for a name's lower-case words, and the category that each means. The first match counts.
# "" means that no category is safe to guess, and `a|b` means the first of those that the edition has.
_PATTERNS = {
    "point": (
        (r"\b(possible|potential)\b.*\bheat", "Possible IR Heat Source"),
        (r"\b(not?|old|former|abandoned|closed|proposed|planned|possible|potential)\b|\b(road|rolling) dip", ""),
        (r"\bisolated\b|\bheat (source|point)", "IR Isolated Heat Source"),
        (r"^icp\b|\bcommand post\b", "Incident Command Post"),
        (r"^sz\b|\bsafety zone\b", "Safety Zone"),
        (r"\bdip( site)?( \d+)?$", "Dip Site"),
        (r"^(fire |point of )?origin$", "Fire Origin"),
        (r"^staging\b", "Staging Area"),
        (r"^heli ?base\b", "Helibase"),
        (r"^spot fire\b", "Spot Fire"),
        (r"^med[ie]? ?[ie]?vac\b", "MediVac Site|Medical"),
        (r"^sling\b", "Sling Site"),
        (r"^hot ?spot\b", "Hot Spot"),
        (r"^div(ision)? break\b", "Division Break"),
    ),
    "line": (
        (r"\b(proposed|planned)\b.*\b(dozer|dzr)", "Proposed Dozer Line"),
        (r"\b(proposed|planned|contingency)\b", ""),  # not built, and the name does not say what it is to be
        (r"\bcompleted\b.*\b(dozer|dzr)", "Completed Dozer Line"),
        (r"\bcompleted\b.*\bhand", "Completed Hand Line"),
        (r"\bescape route\b", "Escape Route"),
    ),
    "polygon": (
        (r"\b(viirs|modis|firms)\b", ""),  # a satellite's footprints are no flight
        (r"\bintense\b", "IR Intense Heat"),
        (r"\bscattered\b", "IR Scattered Heat"),
        (r"\b(clouds?|obscured|no (data|imagery)|data gaps?|not (imaged|flown))\b", CLOUD),
        (r"\b(area covered|imagery extent|coverage)\b", "Area Covered by IR Flight"),
        (r"\bheat ?perim", IR_PERIMETER),
        (r"\bevac(?!\w* (route|cent|shelter|point))|\bshelter in place", EVACUATION),
        (r"\bclosure|\bclosed area", CLOSED_AREA),
        (_NO_FIRE, ""),
        (r"\bperim|^\d{8} .* per\b", DAILY_PERIMETER),
    ),
}


def looks_infrared(texts: Iterable[str]) -> bool:
    """Says whether file, layer or type names mark an infrared delivery."""
    marks = {"ir", "infrared", "nirops", "heat", "intense", "scattered", "isolated"}
    return any(marks.intersection(words(text)) for text in texts)


def is_no_fire(text: str) -> bool:
    """Says whether an area that is called this is something other than burned ground."""
    return bool(re.search(_NO_FIRE, " ".join(words(text))))


def is_piece_of_fire(text: str) -> bool:
    """Says whether a name such as `Spot 2` or `Main` marks an area as a piece of the fire."""
    return bool(re.search(r"\b(spots?|slop|main|fire)", " ".join(words(text))))


def fire_named_in(text: str) -> str:
    """Returns `oak` for `Oak Fire Perimeter`, and nothing for `Main Fire` or `20240803 Spot Fire 2`."""
    parts = words(text)
    if "fire" not in parts:
        return ""
    before = parts[: parts.index("fire")]
    return " ".join(word for word in before if word not in _NOT_FIRE_NAMES and len(word) > 2 and not word.isdigit())


def without_name(text: str, fire: str) -> str:
    """Takes the fire's name out of the text, so that the Cloud Peak fire is not taken for a cloud."""
    name = r"[\W_]*".join(map(re.escape, name_words(fire)))
    if not name:
        return text
    whole_name = rf"(?<![a-z]){name}(?!(?-i:[a-z]))"  # a capital may follow it, as in CloudPeakPerimeter
    return re.sub(whole_name, " ", text, count=1, flags=re.I)


def numbered_label(text: str) -> tuple[str, str] | None:
    """Returns the category and the standard label for a name such as `dp 12` or `H3 Greenbriar`."""
    if _WATER_FORMULA.match(text.strip()):
        return None
    name = _NUMBER_WORD.sub("", text).strip()
    for category, prefix in _NUMBERED_PREFIXES.items():
        match = re.fullmatch(rf"(?:{prefix})[\s\-_#]*0*(\d+[a-z]?)\b(.*)", name, re.I)
        if match:
            number, rest = match.groups()
            return category, f"{NUMBERED[category]}-{number.upper()}{rest}"
    return None


def label_number(label: str) -> str:
    """Returns what makes two labels the same on the radio: `DP 07` and `dp-7 Gate` are both 7."""
    numbered = numbered_label(label)
    if numbered is None:
        return "".join(words(label)).lstrip("0")
    _, standard_label = numbered
    _, _, after_prefix = standard_label.partition("-")
    return re.split(r"[^0-9A-Z]", after_prefix)[0]


def next_label(category: str, labels: Iterable[str]) -> str:
    """Returns the label above the highest number in use. A retired number could send a crew to the old place."""
    highest = 0
    for label in labels:
        digits = re.match(r"\d+", label_number(label))
        if digits:
            highest = max(highest, int(digits[0]))
    return f"{NUMBERED[category]}-{highest + 1}"


@lru_cache(maxsize=4096)
def stated_category(edition: Edition, geometry: str, value: str) -> str | None:
    """Returns the edition's category for a value, by its spelling or as another edition's one clear counterpart."""
    categories = edition.importable(geometry)
    category = spelled(value, categories)
    if category:
        return category
    counterparts = edition.counterparts.get("FeatureCategory", {})
    foreign = spelled(value, counterparts)
    return spelled(counterparts[foreign], categories) if foreign else None


@lru_cache(maxsize=4096)
def infer_category(edition: Edition, geometry: str, text: str, infrared: bool = False) -> str | None:
    """Returns the category that a feature's name suggests, or None. `infrared` says that it came with a flight."""
    numbered = numbered_label(text) if geometry == "point" else None
    if numbered:
        category, _ = numbered
        if not re.search(r"\b(proposed|planned)\b", text, re.I):
            return category
        return stated_category(edition, geometry, "Proposed Helispot") if category == "Helispot" else None
    text = _NUMBER_WORD.sub("", text)
    sides = _BETWEEN_DIVISIONS.fullmatch(text.strip())
    if sides and geometry == "point":
        return "Branch Break" if sides[1].lower() == "branch" else "Division Break"
    stated = stated_category(edition, geometry, _TRAILING_NUMBER.sub("", text))
    if stated:
        return stated
    spaced = " ".join(words(text))
    for pattern, category in _PATTERNS[geometry]:
        if re.search(pattern, spaced):
            if infrared and category == DAILY_PERIMETER:
                return IR_PERIMETER
            return first_listed(edition, geometry, category)
    return None


def first_listed(edition: Edition, geometry: str, choices: str) -> str | None:
    """Returns the first that the edition has of some categories with `|` between them."""
    for choice in filter(None, choices.split("|")):
        category = stated_category(edition, geometry, choice)
        if category:
            return category
    return None


@lru_cache(maxsize=1024)
def category_of_list(edition: Edition, geometry: str, title: str) -> str | None:
    """Returns the category of a sheet, file or column that is called `Drop Points`, `helispot_list_0803` or `DP #`."""
    name = " ".join(word for word in words(title) if not word.isdigit() and word not in _ABOUT_A_LIST)
    for singular in filter(None, (name, name.removesuffix("s"))):
        category = stated_category(edition, geometry, _unabbreviated(singular))
        if category:
            return None if category in ("Other", "Unknown") else category
    return None


def _unabbreviated(name: str) -> str:
    """Turns `dp` into Drop Point and `hs` into Helispot. A single letter says too little."""
    for category, prefix in _NUMBERED_PREFIXES.items():
        if len(name) > 1 and re.fullmatch(prefix, name):
            return category
    return name

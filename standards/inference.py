"""Telling a feature's category from what people and infrared interpreters call it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from ..common.text import spelled, words
from .categories import CLOSED_AREA, CLOUD, DAILY_PERIMETER, EVACUATION, IR_PERIMETER, NUMBERED
from .edition import Edition
from .identifiers import name_words

_NUMBERED = {"Drop Point": r"d\.?p\.?|drop[ \-_]?(?:point|pt\.?)", "Helispot": r"h|hs|heli[ \-_]?spot"}
_NUMBER_WORD = re.compile(r"\b(?:no|nr|num|number)\b\.? ?(?=\d)", re.I)
_BETWEEN_DIVISIONS = re.compile(
    r"(div(?:ision)?|branch)\.? ?(?:break )?(\w{1,3}) ?[/|\-] ?(?:\1\.? ?)?(\w{1,3})( break)?", re.I
)
_NO_FIRE = (
    r"\b(evac|closure|closed|tfr|search|security|plann|proposed|contingency|burn unit|unburn|aoi\b|area of interest|"
    r"(flight|scan|imagery) (area|box|extent|boundary)|shelter in place|level [123]\b|retardant|avoidance|predict|"
    r"project(ed|ion)|forecast|farsite|flammap|fs ?pro|simulat|model|buffer|histor|viirs|modis|firms)"
)
_NO_NAMES = frozenset(
    """main spot slop slopover over daily final current new old the wild wildfire wildland active isolated heat
    updated estimated mapped walked flown gps north south east west upper lower total night morning evening""".split()
)
_ABOUT_A_LIST = frozenset("list table no num number name id all current coordinates locations".split())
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
    """Whether file, layer or type names mark an infrared delivery."""
    marks = {"ir", "infrared", "nirops", "heat", "intense", "scattered", "isolated"}
    return any(marks.intersection(words(text)) for text in texts)


def is_no_fire(text: str) -> bool:
    """Whether an area that is called this is something other than burned ground."""
    return bool(re.search(_NO_FIRE, " ".join(words(text))))


def is_piece_of_fire(text: str) -> bool:
    return bool(re.search(r"\b(spots?|slop|main|fire)", " ".join(words(text))))


def fire_named_in(text: str) -> str:
    """`Oak` of `Oak Fire Perimeter`. Nothing for `Main Fire` or `20240803 Spot Fire 2`."""
    parts = words(text)
    before = parts[: parts.index("fire")] if "fire" in parts else []
    return " ".join(word for word in before if word not in _NO_NAMES and len(word) > 2 and not word.isdigit())


def without_name(text: str, fire: str) -> str:
    """The Cloud Peak fire is no cloud."""
    name = r"[\W_]*".join(map(re.escape, name_words(fire)))
    return re.sub(rf"(?<![a-z]){name}(?!(?-i:[a-z]))", " ", text, count=1, flags=re.I) if name else text


def numbered_label(text: str) -> tuple[str, str] | None:
    """Category and standard label for a name such as `dp 12` or `H3 Greenbriar`."""
    for category, pattern in _NUMBERED.items():
        match = re.fullmatch(rf"(?:{pattern})[\s\-_#]*0*(\d+[a-z]?)\b(.*)", _NUMBER_WORD.sub("", text).strip(), re.I)
        if match and not re.match(r"h[\s\-_]*2o\b", text.strip(), re.I):
            return category, f"{NUMBERED[category]}-{match[1].upper()}{match[2]}"
    return None


def label_number(label: str) -> str:
    """What makes two labels the same on the radio: `DP 07` and `dp-7 Gate` are both 7."""
    known = numbered_label(label)
    return re.split(r"[^0-9A-Z]", known[1].partition("-")[2])[0] if known else "".join(words(label)).lstrip("0")


def next_label(category: str, labels: Iterable[str]) -> str:
    """One above the highest number in use; a retired number could send a crew to the old place."""
    used = [int(match[0]) for match in (re.match(r"\d+", label_number(label)) for label in labels) if match]
    return f"{NUMBERED[category]}-{max(used, default=0) + 1}"


@lru_cache(maxsize=4096)
def stated_category(edition: Edition, geometry: str, value: str) -> str | None:
    """The edition's category for a value, by its spelling or as another edition's one clear counterpart."""
    ours = edition.importable(geometry)
    counterparts = edition.counterparts.get("FeatureCategory", {})
    theirs = spelled(value, counterparts)
    return spelled(value, ours) or (spelled(counterparts[theirs], ours) if theirs else None)


@lru_cache(maxsize=4096)
def infer_category(edition: Edition, geometry: str, text: str, infrared: bool = False) -> str | None:
    numbered = numbered_label(text) if geometry == "point" else None
    if numbered and re.search(r"\b(proposed|planned)\b", text, re.I):
        return stated_category(edition, geometry, "Proposed Helispot") if numbered[0] == "Helispot" else None
    if numbered:
        return numbered[0]
    text = _NUMBER_WORD.sub("", text)
    if geometry == "point" and (sides := _BETWEEN_DIVISIONS.fullmatch(text.strip())):
        return "Branch Break" if sides[1].lower() == "branch" else "Division Break"
    exact = stated_category(edition, geometry, re.sub(r"[\s\-#]*\d+$", "", text))
    if exact:
        return exact
    spaced = " ".join(words(text))
    for pattern, category in _PATTERNS[geometry]:
        if re.search(pattern, spaced):
            if infrared and category == DAILY_PERIMETER:
                return IR_PERIMETER
            return first_listed(edition, geometry, category)
    return None


def first_listed(edition: Edition, geometry: str, choices: str) -> str | None:
    """Of categories with `|` between them, the first that the edition has."""
    return next(filter(None, (stated_category(edition, geometry, one) for one in choices.split("|") if one)), None)


@lru_cache(maxsize=1024)
def category_of_list(edition: Edition, geometry: str, title: str) -> str | None:
    """What a sheet, file or column holds that is called `Drop Points`, `helispot_list_0803` or `DP #`."""
    name = " ".join(word for word in words(title) if not word.isdigit() and word not in _ABOUT_A_LIST)
    for single in filter(None, (name, name.removesuffix("s"))):
        short = next((c for c, pattern in _NUMBERED.items() if re.fullmatch(pattern, single)), None)
        if found := stated_category(edition, geometry, short if short and len(single) > 1 else single):
            return None if found in ("Other", "Unknown") else found
    return None

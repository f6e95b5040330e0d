"""Event Kind and Category (2024): the codes, their naming rules and the changes between them."""

from __future__ import annotations

import re

from ...common.errors import FirelineError, choose
from ...common.text import spelled, tr
from ..rules import ERROR, WARNING

KINDS = {"FI": "Fire", "FM": "Fire Management Action"}
CATEGORIES = {
    "FI": {
        "WF": "Wildfire",
        "RX": "Prescribed Fire",
        "DF": "Debris/Product Fire",
        "SF": "Structure Fire",
        "VF": "Vehicle Fire",
        "GF": "Foreign Incident",
        "NS": "Non-Statistical/Other",
    },
    "FM": {
        "BR": "Emergency Stabilization/BAER",
        "FA": "False Alarm",
        "FR": "Fire Rehabilitation",
        "CX": "Incident Complex",
        "SU": "Incident/Event Support",
        "IM": "International Mobilization",
        "OR": "Out of Area Response",
        "PP": "Preparedness/Preposition",
    },
}
KIND_OF = {code: kind for kind, codes in CATEGORIES.items() for code in codes}
_BY_TITLE = {title: code for codes in (KINDS, *CATEGORIES.values()) for code, title in codes.items()}

# Category -> rule id, the word, and how it may appear. FR stands alone, or Frost and Fry would pass.
NAMING = {
    "RX": ("rx-name", "RX", "rx"),
    "BR": ("baer-name", "BAER", "baer"),
    "FR": ("fr-name", "FR", "(?<![a-z])fr(?![a-z])"),
    "CX": ("complex-name", "Complex", "complex"),
}
NEED_A_WILDFIRE_PARENT = ("BR", "FR", "OR")
# (parent, child). Two wildfires are related when they merge.
RELATIONSHIPS = {("WF", "BR"), ("WF", "FR"), ("WF", "OR"), ("CX", "WF"), ("RX", "WF"), ("WF", "WF")}
NEVER_RELATED = ("SU", "PP")

_NOT_WILDLAND = ("DF", "SF", "VF", "NS")
_ALLOWED = {
    *((old, "WF") for old in _NOT_WILDLAND),
    *((old, new) for old in ("WF", "FA") for new in (*_NOT_WILDLAND, "RX", "OR")),
    ("WF", "FA"),
    ("IM", "GF"),
}
_FORBIDDEN = {("WF", "BR"), ("WF", "FR"), ("WF", "CX"), ("CX", "WF"), ("RX", "WF"), ("WF", "SU"), ("WF", "PP")}


def code(text: str) -> str:
    """The code for a code or a title; anything else comes back in upper case."""
    title = spelled(text, _BY_TITLE)
    return _BY_TITLE[title] if title else text.strip().upper()


def category(text: str) -> str:
    return choose(code(text), KIND_OF, tr("The event category"))


def naming_fault(event: str, name: str) -> tuple[str, str] | None:
    """The rule id and the problem."""
    if event not in NAMING or re.search(NAMING[event][2], name, re.I):
        return None
    problem = tr("The {category} record '{name}' has no {word} in its name.")
    return NAMING[event][0], problem.format(category=event, name=name, word=NAMING[event][1])


def change_fault(old: str, new: str) -> tuple[str, str] | None:
    """The severity and the problem. A change that the standard does not mention is a warning."""
    if old == new or (old, new) in _ALLOWED:
        return None
    if (old, new) in _FORBIDDEN or new == "OR":
        return ERROR, tr("A {old} record is never updated to {new}.").format(old=old, new=new)
    return WARNING, tr("The standard does not provide for updating {old} to {new}.").format(old=old, new=new)


def check_change(old: str, new: str, name: str) -> list[str]:
    """Refuses what the rules forbid an incident, and returns the warnings."""
    fault, misnamed = change_fault(old, new), naming_fault(new, name)
    if fault and fault[0] == ERROR:
        raise FirelineError(fault[1], tr("Create a separate incident for it."))
    if misnamed:
        raise FirelineError(misnamed[1], tr("Change the name along with the category."))
    return [fault[1]] if fault else []

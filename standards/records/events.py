"""Event Kind and Category (2024): the codes, their naming rules and the changes between them."""

from __future__ import annotations

import re
from typing import NamedTuple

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


class RequiredWord(NamedTuple):
    """The word that the names of a category must contain."""

    rule: str
    word: str
    pattern: str


class NamingFault(NamedTuple):
    """A name that lacks the word of its category."""

    rule: str
    problem: str


class ChangeFault(NamedTuple):
    """A change of category that the standard forbids or does not mention."""

    severity: str
    problem: str


NAMING = {
    "RX": RequiredWord("rx-name", "RX", pattern="rx"),
    "BR": RequiredWord("baer-name", "BAER", pattern="baer"),
    "FR": RequiredWord("fr-name", "FR", pattern="(?<![a-z])fr(?![a-z])"),  # alone, or Frost and Fry would pass
    "CX": RequiredWord("complex-name", "Complex", pattern="complex"),
}
NEED_A_WILDFIRE_PARENT = ("BR", "FR", "OR")
# (parent, child). Two wildfires are related when they merge.
RELATIONSHIPS = {("WF", "BR"), ("WF", "FR"), ("WF", "OR"), ("CX", "WF"), ("RX", "WF"), ("WF", "WF")}
NEVER_RELATED = ("SU", "PP")

_NOT_WILDLAND = ("DF", "SF", "VF", "NS")
# Changes of category, as (old, new).
_ALLOWED = {
    *((old, "WF") for old in _NOT_WILDLAND),
    *((old, new) for old in ("WF", "FA") for new in (*_NOT_WILDLAND, "RX", "OR")),
    ("WF", "FA"),
    ("IM", "GF"),
}
_FORBIDDEN = {("WF", "BR"), ("WF", "FR"), ("WF", "CX"), ("CX", "WF"), ("RX", "WF"), ("WF", "SU"), ("WF", "PP")}


def code(text: str) -> str:
    """Returns the code for a code or a title. Anything else comes back in upper case."""
    title = spelled(text, _BY_TITLE)
    return _BY_TITLE[title] if title else text.strip().upper()


def category(text: str) -> str:
    """Returns the code of an event category, or raises an error that lists the codes."""
    return choose(code(text), KIND_OF, tr("The event category"))


def naming_fault(event: str, name: str) -> NamingFault | None:
    required = NAMING.get(event)
    if required is None or re.search(required.pattern, name, re.I):
        return None
    problem = tr("The {category} record '{name}' has no {word} in its name.")
    return NamingFault(required.rule, problem.format(category=event, name=name, word=required.word))


def change_fault(old: str, new: str) -> ChangeFault | None:
    """Judges a change of category. One that the standard does not mention is a warning."""
    if old == new or (old, new) in _ALLOWED:
        return None
    if (old, new) in _FORBIDDEN or new == "OR":
        return ChangeFault(ERROR, tr("A {old} record is never updated to {new}.").format(old=old, new=new))
    problem = tr("The standard does not provide for updating {old} to {new}.")
    return ChangeFault(WARNING, problem.format(old=old, new=new))


def check_change(old: str, new: str, name: str) -> list[str]:
    """Refuses a change of an incident's category that the rules forbid, and returns the warnings."""
    fault = change_fault(old, new)
    if fault and fault.severity == ERROR:
        raise FirelineError(fault.problem, tr("Create a separate incident for it."))
    misnamed = naming_fault(new, name)
    if misnamed:
        raise FirelineError(misnamed.problem, tr("Change the name along with the category."))
    return [fault.problem] if fault else []

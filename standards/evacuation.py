"""Evacuation levels as counties and states word them, and as a label says them."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..common.text import words

ORDER, WARNING = "Evacuation Order", "Evacuation Warning"
ADVISORY, SHELTER, LIFTED = "Evacuation Advisory", "Shelter in Place", "Lifted"
# The strictest first.
_WORDINGS = {
    ORDER: r"orders?|mandatory(?! shelter)|level (3|iii|three)|go now|^go$|^3$|immediate evacuation",
    SHELTER: r"shelter",
    WARNING: r"warnings?|voluntary|level (2|ii|two)|(be|get) set|^set$|^2$",
    ADVISORY: r"advisory|level (1|i|one)|(be|get) ready|^ready$|^1$",
}
_ANY = rf"(evac\w* )?({'|'.join(_WORDINGS.values())})"
_ENDED = r"(lifted|rescinded|cancell?ed|expired|ended)"
# What is past, or is yet to come, says nothing of now.
_NOT_NOW = (
    rf"\b(from|was|formerly|previously) {_ANY}|^.*\b(reduced|\w*graded|changed|lowered|raised) to\b|"
    rf"\b(prepare for|possible|potential|may be\w*|expect\w*)( an?)? {_ANY}|"
    rf"\b(not|not yet|to be|will be|until) {_ENDED}"
)
_OVER = (
    rf"\b{_ANY}( (has|have) been| is| are)? {_ENDED}|\b(no|not under( an?)?|no longer under) {_ANY}( (or|and) {_ANY})?|"
    rf"\b{_ENDED}( {_ANY}$)?|\brepopulat|\ball clear|\bno evac|^(normal|none|inactive|0)$"
)
# What a style looks for in the label, so that the symbol can never say other than the text.
IN_LABEL = {
    ORDER: r"(?i)^(?!.*\b(warning|lifted)\b).*\border\b",
    WARNING: r"(?i)^(?!.*\b(order|lifted)\b).*\bwarning\b",
}


def levels(text: str) -> list[str]:
    """All that the text says are in force, the strictest first; or else that it is lifted, if it says that."""
    now = " ".join(re.sub(_NOT_NOW, " ", " ".join(words(text))).split())
    standing, ended = re.subn(_OVER, " ", now)
    return [name for name, wording in _WORDINGS.items() if re.search(rf"\b({wording})\b", standing)] or [LIFTED][:ended]


def level(text: str) -> str | None:
    """None also for `Orders and Warnings`."""
    named = levels(text)
    return named[0] if len(named) == 1 else None


def strictest(named: Iterable[str]) -> str:
    return min(named, key=[*_WORDINGS, LIFTED].index)


def label(zone: str, stated: str) -> str:
    """The zone's name with its level, unless the name says that already."""
    if level(zone) == stated and (stated not in IN_LABEL or re.search(IN_LABEL[stated], zone)):
        return zone
    plain = re.sub(r"(?i)(evac\w* )?\b(order|warning)s?\b", "", zone).strip(" :-,")
    return f"{plain}: {stated}" if plain else stated

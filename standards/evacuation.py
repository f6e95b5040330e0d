"""Evacuation levels as counties and states word them, and as a label says them."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..common.text import words

ORDER = "Evacuation Order"
WARNING = "Evacuation Warning"
ADVISORY = "Evacuation Advisory"
SHELTER = "Shelter in Place"
LIFTED = "Lifted"
# How each level is worded, in lower-case words. The strictest comes first.
_WORDINGS = {
    ORDER: r"orders?|mandatory(?! shelter)|level (3|iii|three)|go now|^go$|^3$|immediate evacuation",
    SHELTER: r"shelter",
    WARNING: r"warnings?|voluntary|level (2|ii|two)|(be|get) set|^set$|^2$",
    ADVISORY: r"advisory|level (1|i|one)|(be|get) ready|^ready$|^1$",
}
_ANY_LEVEL = rf"(evac\w* )?({'|'.join(_WORDINGS.values())})"
_ENDED = r"(lifted|rescinded|cancell?ed|expired|ended)"
# What is past, or is yet to come, says nothing of now: `was order`, `possible warning`, `not yet lifted`.
_NOT_NOW = (
    rf"\b(from|was|formerly|previously) {_ANY_LEVEL}|^.*\b(reduced|\w*graded|changed|lowered|raised) to\b|"
    rf"\b(prepare for|possible|potential|may be\w*|expect\w*)( an?)? {_ANY_LEVEL}|"
    rf"\b(not|not yet|to be|will be|until) {_ENDED}"
)
# What says that a level has ended: `order has been lifted`, `no longer under a warning`, `all clear`.
_OVER = (
    rf"\b{_ANY_LEVEL}( (has|have) been| is| are)? {_ENDED}|"
    rf"\b(no|not under( an?)?|no longer under) {_ANY_LEVEL}( (or|and) {_ANY_LEVEL})?|"
    rf"\b{_ENDED}( {_ANY_LEVEL}$)?|\brepopulat|\ball clear|\bno evac|^(normal|none|inactive|0)$"
)
_LEVEL_IN_NAME = re.compile(r"(?i)(evac\w* )?\b(order|warning)s?\b")  # as in `Zone 4 Evac Warning`
# What a style looks for in the label, so that the symbol can never say other than the text.
IN_LABEL = {
    ORDER: r"(?i)^(?!.*\b(warning|lifted)\b).*\border\b",
    WARNING: r"(?i)^(?!.*\b(order|lifted)\b).*\bwarning\b",
}


def levels(text: str) -> list[str]:
    """Lists the levels that the text says are in force, the strictest first; or else LIFTED, if it says that."""
    spaced = " ".join(words(text))
    about_now = " ".join(re.sub(_NOT_NOW, " ", spaced).split())
    standing, endings = re.subn(_OVER, " ", about_now)
    in_force = [name for name, wording in _WORDINGS.items() if re.search(rf"\b({wording})\b", standing)]
    if endings and not in_force:
        return [LIFTED]
    return in_force


def level(text: str) -> str | None:
    """Returns the one level that the text names. Returns None for none, and also for `Orders and Warnings`."""
    named = levels(text)
    return named[0] if len(named) == 1 else None


def strictest(named: Iterable[str]) -> str:
    return min(named, key=[*_WORDINGS, LIFTED].index)


def label(zone: str, stated: str) -> str:
    """Returns the zone's name with the stated level, unless the name says that already."""
    if level(zone) == stated and (stated not in IN_LABEL or re.search(IN_LABEL[stated], zone)):
        return zone
    name = _LEVEL_IN_NAME.sub("", zone).strip(" :-,")
    return f"{name}: {stated}" if name else stated

"""Land owners as datasets spell them, and the colours that land status maps usually give them."""

from __future__ import annotations

import re

from .text import words

# Owner category, what marks it in a name, and a colour close to the Bureau of Land Management's convention.
_AGENCIES = (
    ("State", r"\b(state|cdf|calfire|dnr|st)\b", "#b3e3ee"),
    ("County", r"\b(county|borough|parish|cnty)\b", "#8fb5be"),
    ("City", r"\b(city|municipal|town|local)\b", "#a9c4cb"),
    ("USFS", r"\b(usfs|fs|forest service|national (forest|grassland)|nf)\b", "#ccebc5"),
    ("BLM", r"\b(blm|land management)\b", "#fee679"),
    ("NPS", r"\b(nps|park service|national (park|monument))\b", "#cabddc"),
    ("USFWS", r"\b((us)?fws|fish (and )?wildlife|wildlife refuge)\b", "#7fcca7"),
    ("BIA", r"\b(bia|indian affairs)\b", "#fdb46c"),
    ("Tribal", r"\b(trib(e|es|al)|reservation|nation|pueblo)\b", "#fdc992"),
    ("BOR", r"\b((us)?bo?r|reclamation)\b", "#ffffb3"),
    ("DOD", r"\b(dod|defense|army|navy|air force|military|usace)\b", "#fbb4ce"),
    ("DOE", r"\b(doe|department of energy)\b", "#e4c49f"),
    ("ANCSA", r"\b(ancsa|native corporation)\b", "#e8b98a"),
    ("Private", r"\b(private|pvt|pri)\b", "#ffffff"),
)


def _match(owner: str) -> tuple[str, str, str] | None:
    spaced = " ".join(words(owner))
    return next((agency for agency in _AGENCIES if re.search(agency[1], spaced)), None)


def owner_category(owner: str) -> str | None:
    found = _match(owner)
    return found[0] if found else None


def owner_colour(owner: str) -> str | None:
    found = _match(owner)
    return found[2] if found else None

"""Land owners as datasets spell them, with their full names and NIFC's colours."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..common.text import fold, words


class Agency(NamedTuple):
    """A kind of land owner, and the ways in which datasets name it."""

    category: str  # the fire report's land owner category, if it has one
    title: str
    codes: str  # abbreviations that stand for it alone, with spaces between them
    pattern: str  # finds it in the lower-case words of a longer name
    colour: str


# The first whose pattern matches counts.
_AGENCIES = (
    Agency(
        "State",
        "State",
        codes="st stat state slb spr sdc sdnr sdol sfw oths",
        pattern=r"\b(state|cdf|calfire|dnr|st)\b",
        colour="#b4e3ed",
    ),
    Agency("County", "County", codes="cnty county", pattern=r"\b(county|borough|parish|cnty)\b", colour="#8fb4bd"),
    Agency("City", "City", codes="city", pattern=r"\b(city|municipal|town)\b", colour="#8fb4bd"),
    Agency(
        "City",
        "Local government",
        codes="lg loc local othloc othlocal unkl reg rwd dist",
        pattern=r"\blocal\b",
        colour="#8fb4bd",
    ),
    Agency(
        "USFS",
        "U.S. Forest Service (USFS)",
        codes="usfs fs",
        pattern=r"\b(usfs|fs|forest service|national (forest|grassland)|nf)\b",
        colour="#cdebc5",
    ),
    Agency(
        "BLM", "Bureau of Land Management (BLM)", codes="blm", pattern=r"\b(blm|land management)\b", colour="#fce479"
    ),
    Agency(
        "NPS",
        "National Park Service (NPS)",
        codes="nps",
        pattern=r"\b(nps|park service|national (park|monument))\b",
        colour="#c9bddb",
    ),
    Agency(
        "USFWS",
        "U.S. Fish and Wildlife Service (USFWS)",
        codes="usfws fws",
        pattern=r"\b((us)?fws|fish (and )?wildlife|wildlife refuge)\b",
        colour="#81cca8",
    ),
    Agency("BIA", "Bureau of Indian Affairs (BIA)", codes="bia", pattern=r"\b(bia|indian affairs)\b", colour="#fcb26d"),
    Agency(
        "Tribal",
        "Tribal",
        codes="trib tribal ntvall",
        pattern=r"\b(trib(e|es|al)|reservation|nation|pueblo)\b",
        colour="#fcb26d",
    ),
    Agency(
        "BOR", "Bureau of Reclamation (BOR)", codes="bor usbr", pattern=r"\b((us)?bo?r|reclamation)\b", colour="#ffffb5"
    ),
    Agency(
        "DOD",
        "Department of Defense (DOD)",
        codes="dod army navy usaf usmc usace",
        pattern=r"\b(dod|defense|army|navy|air force|military|usace)\b",
        colour="#fab4ce",
    ),
    Agency(
        "DOE", "Department of Energy (DOE)", codes="doe", pattern=r"\b(doe|department of energy)\b", colour="#e3c39f"
    ),
    Agency(
        "",
        "Other federal",
        codes="othfed othf othfe fed tva nrcs ars noaa boem bpa usda doi dot faa gsa va uscg bop fha",
        pattern=r"\bfederal\b",
        colour="#e3c39f",
    ),
    Agency(
        "ANCSA",
        "Alaska Native corporation",
        codes="anc ancsa ntvpic",
        pattern=r"\b(ancsa|native corporation)\b",
        colour="#ebebeb",
    ),
    Agency("Private", "Private", codes="pvt pri private", pattern=r"\b(private|pvt|pri)\b", colour="#ffffff"),
    Agency("Private", "Private, nonprofit", codes="ngo", pattern=r"\bngo\b", colour="#ffffff"),
    Agency(
        "",
        "Owner unknown",
        codes="und unk unknown undetermined desg othr jnt",
        pattern=r"\bowner unknown\b",
        colour="#e6e6e6",
    ),
)
_BY_CODE = {code: agency for agency in _AGENCIES for code in agency.codes.split()}
UNKNOWN_OWNER = _BY_CODE["unk"].title


def _find_agency(owner: str) -> Agency | None:
    if fold(owner) in _BY_CODE:
        return _BY_CODE[fold(owner)]
    spaced = " ".join(words(owner))
    return next((agency for agency in _AGENCIES if re.search(agency.pattern, spaced)), None)


def owner_category(owner: str) -> str | None:
    """Returns the fire report's category for an owner's code or name, if there is one."""
    agency = _find_agency(owner)
    if agency is None or not agency.category:
        return None
    return agency.category


def owner_colour(owner: str) -> str | None:
    agency = _find_agency(owner)
    return agency.colour if agency else None


def owner_title(owner: str) -> str:
    """Returns the full name for a bare code. Anything else stays as it was written."""
    agency = _BY_CODE.get(fold(owner))
    if agency:
        return agency.title
    return owner or UNKNOWN_OWNER

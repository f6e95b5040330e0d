"""Land owners as datasets spell them, with their full names and NIFC's colours."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..common.text import fold, words


class Agency(NamedTuple):
    category: str
    title: str
    codes: str  # that stand for it alone
    marks: str  # what shows it in a longer name
    colour: str


# fmt: off
_AGENCIES = (
    Agency("State", "State", "st stat state slb spr sdc sdnr sdol sfw oths",
           r"\b(state|cdf|calfire|dnr|st)\b", "#b4e3ed"),
    Agency("County", "County", "cnty county", r"\b(county|borough|parish|cnty)\b", "#8fb4bd"),
    Agency("City", "City", "city", r"\b(city|municipal|town)\b", "#8fb4bd"),
    Agency("City", "Local government", "lg loc local othloc othlocal unkl reg rwd dist", r"\blocal\b", "#8fb4bd"),
    Agency("USFS", "U.S. Forest Service (USFS)", "usfs fs",
           r"\b(usfs|fs|forest service|national (forest|grassland)|nf)\b", "#cdebc5"),
    Agency("BLM", "Bureau of Land Management (BLM)", "blm", r"\b(blm|land management)\b", "#fce479"),
    Agency("NPS", "National Park Service (NPS)", "nps", r"\b(nps|park service|national (park|monument))\b", "#c9bddb"),
    Agency("USFWS", "U.S. Fish and Wildlife Service (USFWS)", "usfws fws",
           r"\b((us)?fws|fish (and )?wildlife|wildlife refuge)\b", "#81cca8"),
    Agency("BIA", "Bureau of Indian Affairs (BIA)", "bia", r"\b(bia|indian affairs)\b", "#fcb26d"),
    Agency("Tribal", "Tribal", "trib tribal ntvall", r"\b(trib(e|es|al)|reservation|nation|pueblo)\b", "#fcb26d"),
    Agency("BOR", "Bureau of Reclamation (BOR)", "bor usbr", r"\b((us)?bo?r|reclamation)\b", "#ffffb5"),
    Agency("DOD", "Department of Defense (DOD)", "dod army navy usaf usmc usace",
           r"\b(dod|defense|army|navy|air force|military|usace)\b", "#fab4ce"),
    Agency("DOE", "Department of Energy (DOE)", "doe", r"\b(doe|department of energy)\b", "#e3c39f"),
    Agency("", "Other federal", "othfed othf othfe fed tva nrcs ars noaa boem bpa usda doi dot faa gsa va uscg bop fha",
           r"\bfederal\b", "#e3c39f"),
    Agency("ANCSA", "Alaska Native corporation", "anc ancsa ntvpic", r"\b(ancsa|native corporation)\b", "#ebebeb"),
    Agency("Private", "Private", "pvt pri private", r"\b(private|pvt|pri)\b", "#ffffff"),
    Agency("Private", "Private, nonprofit", "ngo", r"\bngo\b", "#ffffff"),
    Agency("", "Owner unknown", "und unk unknown undetermined desg othr jnt", r"\bowner unknown\b", "#e6e6e6"),
)
# fmt: on
_BY_CODE = {code: agency for agency in _AGENCIES for code in agency.codes.split()}
UNKNOWN_OWNER = _BY_CODE["unk"].title


def _match(owner: str) -> Agency | None:
    spaced = " ".join(words(owner))
    return _BY_CODE.get(fold(owner)) or next((agency for agency in _AGENCIES if re.search(agency.marks, spaced)), None)


def owner_category(owner: str) -> str | None:
    found = _match(owner)
    return found.category or None if found else None


def owner_colour(owner: str) -> str | None:
    found = _match(owner)
    return found.colour if found else None


def owner_title(owner: str) -> str:
    """The full name for a bare code. Anything else stays as it was written."""
    found = _BY_CODE.get(fold(owner))
    return found.title if found else owner or UNKNOWN_OWNER

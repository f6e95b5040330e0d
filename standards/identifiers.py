"""Unit IDs, local ids, GUIDs and the fire identifiers built from them."""

from __future__ import annotations

import re
import uuid
from difflib import SequenceMatcher
from typing import NamedTuple

from ..common.errors import FirelineError
from ..common.text import as_text, fold, tr, words

_HEX = "[0-9A-Fa-f]"
_BARE_GUID = f"{_HEX}{{8}}-{_HEX}{{4}}-{_HEX}{{4}}-{_HEX}{{4}}-{_HEX}{{12}}"
GUID = re.compile(rf"(?:\{{{_BARE_GUID}\}}|{_BARE_GUID})\Z")
# In upper case and braces, as the standards print it.
STANDARD_GUID = re.compile(r"\{[0-9A-F]{8}-[0-9A-F]{4}-[0-9A-F]{4}-[0-9A-F]{4}-[0-9A-F]{12}\}")
_UNIT = "[A-Z]{2}[A-Z0-9]{3,4}"  # CABEU: a state and a unit
_NFIRS_UNIT = r"\d{5}[A-Z]{2}[A-Z0-9]{3}"  # 27045CA001: a fire department, its state and a station
_LOCAL = r"[A-Z0-9.\-]{6,10}"  # 000419
_FIRE = rf"(\d{{4}})-({_UNIT})-({_LOCAL})"  # 2022-CABEU-000419
_NOT_OF_THE_NAME = ("fire", "wf", "wildfire", "incident", "perimeter")
_TYPO_SIMILARITY = 0.85
_NAMESPACE = uuid.UUID("6f1d3c0e-5b7a-4e52-9c41-f19e11e00001")


def find_unit_id(text: str) -> str | None:
    """Returns a Unit ID in its standard spelling, or None if the text is not one."""
    unit = re.sub(r"[\s\-_]", "", text).upper()
    if re.fullmatch(f"(?:US|CA){_UNIT}", unit):  # PMS 931 lists them with the country in front
        return unit[2:]
    return unit if re.fullmatch(f"{_UNIT}|{_NFIRS_UNIT}", unit) else None


def unit_id(text: str) -> str:
    """Returns a Unit ID in its standard spelling, or raises an error for the user."""
    unit = find_unit_id(text)
    if unit is None:
        raise FirelineError(
            tr("'{value}' is not a Unit ID.").format(value=text),
            tr("Give the state and the unit, such as CABEU or CA-BEU."),
        )
    return unit


def find_local_id(value: object) -> str | None:
    """Returns a dispatch number with its leading zeros, or None if the value is not one."""
    local = as_text(value).upper()
    return local.zfill(6) if re.fullmatch(r"[A-Z0-9][A-Z0-9.\-]{0,9}", local) else None


def local_id(text: str) -> str:
    """Returns a dispatch number with its leading zeros, or raises an error for the user."""
    local = find_local_id(text)
    if local is None:
        raise FirelineError(
            tr("'{value}' is not a local incident id.").format(value=text),
            tr("Give the dispatch number: up to ten letters and digits, such as 000419."),
        )
    return local


def incident_number(unit: str, local: str, separator: str = "-") -> str:
    """Writes a number such as CA-BEU-000419. An NFIRS id does not begin with its state, and stays whole."""
    if unit[0].isdigit():
        return separator.join((unit, local))
    return separator.join((unit[:2], unit[2:], local))


def find_guid(value: object) -> str | None:
    """Returns a GUID in upper case and braces, as the standards print it, or None if the value is not one."""
    text = as_text(value)
    if not GUID.match(text):
        return None
    return text.upper() if text[0] == "{" else "{" + text.upper() + "}"


def new_guid(seed: str | None = None) -> str:
    """Returns a fresh GUID, or the one that `seed` always gives."""
    guid = uuid.uuid5(_NAMESPACE, seed) if seed else uuid.uuid4()
    return "{" + str(guid).upper() + "}"


def name_words(name: str) -> list[str]:
    """Splits an incident's name into words, without any such as `Fire` at its end."""
    parts = words(name)
    while len(parts) > 1 and parts[-1] in _NOT_OF_THE_NAME:
        parts.pop()
    return parts


def name_key(name: str) -> str:
    """Returns a key under which `Colorado`, `COLORADO` and `Colorado Fire` are one name."""
    return "".join(name_words(name)) or fold(name)


def is_typo_of(one: str, other: str) -> bool:
    """Says whether two names are nearly the same. Their numbers must agree: `Oak 2` and `Oak 3` are two fires."""
    key = name_key(one)
    other_key = name_key(other)
    if re.findall(r"\d+", key) != re.findall(r"\d+", other_key):
        return False
    return SequenceMatcher(None, key, other_key).ratio() >= _TYPO_SIMILARITY


class FireId(NamedTuple):
    """The Unique Fire Identifier."""

    year: int
    unit: str
    local: str

    def __str__(self) -> str:
        return f"{self.year:04d}-{self.unit}-{self.local.zfill(6)}"


class ReportId(NamedTuple):
    """The Unique Fire Report Identifier."""

    fire: FireId
    unit: str
    local: str

    def __str__(self) -> str:
        return f"{self.fire}-{self.unit}-{self.local.zfill(6)}"


def parse_fire_id(text: str) -> FireId | None:
    match = re.fullmatch(_FIRE, text.strip().upper())
    return FireId(int(match[1]), match[2], match[3]) if match else None


def parse_report_id(text: str) -> ReportId | None:
    match = re.fullmatch(f"{_FIRE}-({_UNIT})-({_LOCAL})", text.strip().upper())
    if match is None:
        return None
    year, fire_unit, fire_local, unit, local = match.groups()
    return ReportId(FireId(int(year), fire_unit, fire_local), unit, local)

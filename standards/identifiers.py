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
_UNIT = "[A-Z]{2}[A-Z0-9]{3,4}"
_LOCAL = r"[A-Z0-9.\-]{6,10}"
_FIRE = rf"(\d{{4}})-({_UNIT})-({_LOCAL})"
_NAMESPACE = uuid.UUID("6f1d3c0e-5b7a-4e52-9c41-f19e11e00001")


def find_unit_id(text: str) -> str | None:
    unit = re.sub(r"[\s\-_]", "", text).upper()
    if re.fullmatch(f"(?:US|CA){_UNIT}", unit):  # PMS 931 lists them with the country in front
        return unit[2:]
    return unit if re.fullmatch(rf"{_UNIT}|\d{{5}}[A-Z]{{2}}[A-Z0-9]{{3}}", unit) else None


def unit_id(text: str) -> str:
    unit = find_unit_id(text)
    if unit is None:
        raise FirelineError(
            tr("'{value}' is not a Unit ID.").format(value=text),
            tr("Give the state and the unit, such as CABEU or CA-BEU."),
        )
    return unit


def find_local_id(value: object) -> str | None:
    local = as_text(value).upper()
    return local.zfill(6) if re.fullmatch(r"[A-Z0-9][A-Z0-9.\-]{0,9}", local) else None


def local_id(text: str) -> str:
    local = find_local_id(text)
    if local is None:
        raise FirelineError(
            tr("'{value}' is not a local incident id.").format(value=text),
            tr("Give the dispatch number: up to ten letters and digits, such as 000419."),
        )
    return local


def incident_number(unit: str, local: str, separator: str = "-") -> str:
    return separator.join((unit, local) if unit[0].isdigit() else (unit[:2], unit[2:], local))


STANDARD_GUID = re.compile(r"\{[0-9A-F]{8}-[0-9A-F]{4}-[0-9A-F]{4}-[0-9A-F]{4}-[0-9A-F]{12}\}")


def find_guid(value: object) -> str | None:
    """The GUID in upper case and braces, as the standards print it."""
    text = as_text(value)
    if not GUID.match(text):
        return None
    return text.upper() if text[0] == "{" else "{" + text.upper() + "}"


def new_guid(seed: str | None = None) -> str:
    """A fresh GUID, or the one that `seed` always gives."""
    return "{" + str(uuid.uuid5(_NAMESPACE, seed) if seed else uuid.uuid4()).upper() + "}"


def name_words(name: str) -> list[str]:
    parts = words(name)
    while len(parts) > 1 and parts[-1] in ("fire", "wf", "wildfire", "incident", "perimeter"):
        parts.pop()
    return parts


def name_key(name: str) -> str:
    """`Colorado`, `COLORADO` and `Colorado Fire` are one name."""
    return "".join(name_words(name)) or fold(name)


def is_typo_of(one: str, other: str) -> bool:
    """Nearly the same name. `Oak 2` and `Oak 3` are two fires."""
    a, b = name_key(one), name_key(other)
    return re.findall(r"\d+", a) == re.findall(r"\d+", b) and SequenceMatcher(None, a, b).ratio() >= 0.85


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
    return ReportId(FireId(int(match[1]), match[2], match[3]), match[4], match[5]) if match else None

"""The maps that an incident makes every night. The choice is kept in the incident, so it travels with its folder."""

from __future__ import annotations

import json
from typing import NamedTuple

from ..incident.incident import Incident

_SETTING = "nightly maps"


class NightlySet(NamedTuple):
    """The codes of the products that are made every night, and the options for what is printed on them."""

    products: tuple[str, ...]
    containment: bool = False
    division_sheets: bool = False
    usng_grid: bool = False


def stored(incident: Incident) -> NightlySet | None:
    """Returns the incident's nightly set, or None until someone has chosen one."""
    text = incident.setting(_SETTING)
    if text is None:
        return None
    values = json.loads(text)
    values["products"] = tuple(values["products"])
    return NightlySet(**values)


def keep(incident: Incident, chosen: NightlySet) -> None:
    """Stores the set in the incident."""
    with incident.db.transaction():
        incident.remember(_SETTING, json.dumps(chosen._asdict()))

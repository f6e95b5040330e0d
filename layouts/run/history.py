"""A record of each product's newest files, and of whether the fire has changed since."""

from __future__ import annotations

import hashlib
import json
import marshal
from pathlib import Path
from typing import NamedTuple

from ...fire.situation import Situation
from ...incident import schema
from ...incident.incident import Incident
from ...standards.fields import DERIVED

_PREFIX = "made "


class NewestMap(NamedTuple):
    code: str
    shift: str  # as changes.shift_key gives it
    time: str
    path: str  # of its PDF, or of the one that has all its sheets
    is_draft: bool
    state: str  # of the features when it was made
    is_copied: bool = False  # under its fixed name


def state_of(now: Situation) -> str:
    """Changes with any feature that a map could show."""
    total = hashlib.blake2b(digest_size=16)
    for layer, fields, rows in now.filled:
        names = ["geom", *(field.name for field in fields if field.name not in DERIVED)]
        total.update(marshal.dumps([layer.name, [list(map(row.get, names)) for row in rows]], 2))
    return total.hexdigest()


def note(incident: Incident, made: NewestMap) -> None:
    incident.remember(_PREFIX + made.code, json.dumps(made))


def listed(incident: Incident) -> list[NewestMap]:
    """The latest first. Those whose files have gone are left out."""
    rows = incident.db.rows(schema.SETTINGS, Key=[_PREFIX + code for code in incident.edition.products])
    found = (NewestMap(*json.loads(row["Value"])) for row in rows)
    there = (one for one in found if Path(incident.folder, one.path).exists())
    return sorted(there, key=lambda one: one.time, reverse=True)

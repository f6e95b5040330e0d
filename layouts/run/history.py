"""A record of each product's newest map, and of whether the fire has changed since it was made."""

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

_SETTING_PREFIX = "made "  # followed by the product's code
_MARSHAL_VERSION = 2  # later versions write equal values differently, depending on which objects they share


class NewestMap(NamedTuple):
    """The last map that was made of one product. It is stored as a JSON list, so the order of its fields is fixed."""

    code: str
    shift: str  # its stored key; see `Shift.from_key`
    time: str
    path: str  # of its PDF, or of the one that has all its sheets
    is_draft: bool
    state: str  # the digest of the features when it was made
    is_copied: bool = False  # whether it is the copy for phones


def features_digest(situation: Situation) -> str:
    """Returns a digest that changes with any feature that a map could show."""
    digest = hashlib.blake2b(digest_size=16)
    for layer, fields, rows in situation.filled:
        columns = ["geom", *(field.name for field in fields if field.name not in DERIVED)]
        values = [list(map(row.get, columns)) for row in rows]
        digest.update(marshal.dumps([layer.name, values], _MARSHAL_VERSION))
    return digest.hexdigest()


def record(incident: Incident, newest: NewestMap) -> None:
    """Stores the map as its product's newest."""
    incident.remember(_SETTING_PREFIX + newest.code, json.dumps(newest))


def newest_maps(incident: Incident) -> list[NewestMap]:
    """Returns each product's newest map, the latest first. Those whose files have gone are left out."""
    keys = [_SETTING_PREFIX + code for code in incident.edition.products]
    maps = []
    for row in incident.db.rows(schema.SETTINGS, Key=keys):
        newest = NewestMap(*json.loads(row["Value"]))
        if Path(incident.folder, newest.path).exists():
            maps.append(newest)
    return sorted(maps, key=lambda newest: newest.time, reverse=True)

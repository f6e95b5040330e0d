"""The keys that name the records of a sync. They are built and parsed here, and nowhere else.

A key is plain text, because that is how it is stored and sent. Its spelling must never change: hubs and field packages
of earlier releases hold it.
"""

from __future__ import annotations

from enum import Enum


class Kind(Enum):
    """What kind of record a key names. The value is how such a key begins."""

    FEATURE = "{"  # its GUID, in braces
    DETAILS = "incident"
    STATE = "state"  # which perimeter and which flight are current
    PART = "part"  # part:<PartID>
    VERSION = "version"  # version:<VersionID>
    FLIGHT = "flight"  # flight:<FlightID>
    CONFLICT = "conflict"  # conflict:<ConflictID>
    LOG = "log"  # log:<hash of the entry>:<its number among identical entries>
    PHOTO = "photo"  # photo:<the feature's GUID>:<the file's digest>
    RETURN = "return"  # return:<the field package's id>:<the feature's GUID>
    UNKNOWN = ""


# An incident has one record of each of these kinds, so their keys hold no id.
DETAILS_KEY: str = Kind.DETAILS.value
STATE_KEY: str = Kind.STATE.value

_SEPARATOR = ":"
_FEATURE_PREFIX: str = Kind.FEATURE.value
_KIND_BY_PREFIX = {kind.value: kind for kind in Kind}
_FIRE_HISTORY = (Kind.PART, Kind.VERSION, Kind.FLIGHT, Kind.STATE)


def make_key(kind: Kind, *ids: object) -> str:
    """Builds the key of a record from its ids. A feature needs none built, since its GUID is its key."""
    return _SEPARATOR.join([kind.value, *map(str, ids)])


def kind_of(key: str) -> Kind:
    if is_feature(key):
        return Kind.FEATURE
    prefix, _, _ = key.partition(_SEPARATOR)
    return _KIND_BY_PREFIX.get(prefix, Kind.UNKNOWN)


def is_feature(key: str) -> bool:
    return key.startswith(_FEATURE_PREFIX)


def is_fire_history(key: str) -> bool:
    """Says whether the record lists the fire's perimeters or flights, or names the current ones."""
    return kind_of(key) in _FIRE_HISTORY

"""Works out what a hub should be sent. Nothing is written here."""

from __future__ import annotations

from typing import NamedTuple

from ....incident.incident import Incident
from ....toolkit import clock
from .. import records
from ..features import Features, is_restricted
from ..keys import Kind, is_feature, is_fire_history, kind_of
from ..merge import Doc, as_json
from ..outcome import Event, event_of
from ..sync_base import SyncBase
from .hub import HubRecord

_ABOUT_ANOTHER_RECORD = (Kind.PHOTO, Kind.CONFLICT)


class Unsent(NamedTuple):
    """The records in which this copy differs from its base."""

    docs: dict[str, Doc | None]  # None for one that was deleted
    agreed: dict[str, Doc]  # what the base has for them
    row_hashes: dict[str, str]  # of every feature here
    new_stamps: dict[int, str]  # for the base, by its fids: rows that were rewritten but need not be sent

    def events(self, author: str, time: str) -> list[Event]:
        return [event_of(key, self.agreed.get(key), doc, author, time) for key, doc in self.docs.items()]


def find_unsent(features: Features, base: SyncBase, sees_all: bool) -> Unsent:
    """Compares this copy with the base. Only features whose rows' hashes have changed are read in full."""
    stamps = base.stamps()
    row_hashes = features.row_hashes()
    other_records = records.read(features.incident)
    rewritten = [key for key, row_hash in row_hashes.items() if key not in stamps or stamps[key].row_hash != row_hash]
    deleted = [key for key in stamps if key not in row_hashes and key not in other_records]
    candidates = {**other_records, **features.read(rewritten)}
    agreed = base.agreed([key for key in (*other_records, *rewritten, *deleted) if key in stamps])

    docs: dict[str, Doc | None] = {}
    for key, doc in candidates.items():
        if doc == agreed.get(key):
            continue
        if key in agreed or not features.is_automatic_edge(doc):
            docs[key] = doc
    docs.update(dict.fromkeys(deleted))
    if not sees_all:  # a login that lacks some rows would spoil the fire's history
        docs = {key: doc for key, doc in docs.items() if not is_fire_history(key)}
    new_stamps = {stamps[key].fid: row_hashes[key] for key in rewritten if key in stamps and key not in docs}
    return Unsent(docs, agreed, row_hashes, new_stamps)


def build_batch(incident: Incident, unsent: Unsent) -> list[HubRecord]:
    """Turns the unsent documents into the hub's records.

    A photo or a conflict is as restricted as its feature, and is sent again when that changes.
    """
    other_records = records.read(incident)
    owner_keys = {
        key: doc.get("GeometryID") or doc["Key"]
        for key, doc in other_records.items()
        if kind_of(key) in _ABOUT_ANOTHER_RECORD
    }
    docs = dict(unsent.docs)
    reclassified = _with_changed_restriction(unsent)
    for key, owner_key in owner_keys.items():
        if owner_key in reclassified:
            docs[key] = other_records[key]
    with incident.db.reading():
        needed = {owner_keys[key] for key in docs if key in owner_keys}
        owners = Features(incident, may_write=False).read(needed) if needed else {}

    author = incident.details["Author"] or ""
    time = clock.stamp()
    batch = []
    for key, doc in docs.items():
        if not doc:
            batch.append(HubRecord(key, body=None, is_restricted=False, author=author, time=time))
            continue
        if is_feature(key):
            restricted = is_restricted(doc)
        elif key in owner_keys and is_feature(owner_keys[key]):
            restricted = is_restricted(owners.get(owner_keys[key], doc))  # without its feature, it speaks for itself
        else:
            restricted = False
        if kind_of(key) is Kind.PHOTO:
            doc = records.with_photo_file(incident, doc)
        batch.append(HubRecord(key, body=as_json(doc), is_restricted=restricted, author=author, time=time))
    return batch


def _with_changed_restriction(unsent: Unsent) -> set[str]:
    """Returns the keys of the records that have become Restricted, or have ceased to be."""
    keys = set()
    for key, doc in unsent.docs.items():
        if doc and key in unsent.agreed and is_restricted(unsent.agreed[key]) != is_restricted(doc):
            keys.add(key)
    return keys

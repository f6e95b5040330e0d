"""What a workstation remembers of one hub or feature service.

It is stored in the incident's own database, so that restoring a backup takes it back together with the rows.
"""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple, TypedDict

from ...incident import schema
from ...incident.incident import Incident
from .merge import Doc, as_json

EVENTS_KEPT = 200  # in the notes, for the panel's list
_NOTES_PREFIX = "notes of "


class Notes(TypedDict, total=False):
    """How the last sync ended. It is stored as JSON, so tuples come back as lists."""

    time: str
    events: list[list[Any]]  # the latest, each an `Event`
    # Of a hub:
    head: list[Any]  # the `Head` up to which all has been received
    batch: str  # the id of a batch that is being sent, or blank
    sees_all: bool  # whether Restricted rows reached this login
    edge: str | None  # the setting SETTLED when the open edge was last drawn afresh
    # Of a feature service:
    waiting: int  # how many features were left to send


class Stamp(NamedTuple):
    """The hash of the feature's row when it was last seen to equal its agreed document."""

    fid: int  # of the row in the base, not of the feature
    row_hash: str | None


class SyncBase:
    """Every record as it was last agreed with one hub or service, and some notes."""

    def __init__(self, incident: Incident, name: str) -> None:
        self._database = incident.db
        self.name = name

    def agreed(self, keys: Collection[str] | None = None) -> dict[str, Doc]:
        """Returns the agreed documents of those keys, or else of all."""
        if keys is None:
            rows = self._database.rows(schema.AGREED, Link=[self.name])
        elif keys:
            rows = self._database.rows(schema.AGREED, Link=[self.name], Key=keys)
        else:
            rows = []
        return {row["Key"]: json.loads(row["Body"]) for row in rows}

    def stamps(self) -> dict[str, Stamp]:
        """Returns the stamp of every agreed record, which is far quicker than reading the documents."""
        rows = self._database.values(schema.AGREED, ("Key", "fid", "Stamp"), Link=self.name)
        return {key: Stamp(fid, row_hash) for key, fid, row_hash in rows}

    def restamp(self, hashes_by_fid: dict[int, str]) -> None:
        if hashes_by_fid:
            self._database.set_column(schema.AGREED, "Stamp", hashes_by_fid)

    def agree(self, docs: Mapping[str, Doc | None], row_hashes: Mapping[str, str] | None = None) -> None:
        """Stores the documents as agreed. None removes a record from the base."""
        if not docs:
            return
        row_hashes = row_hashes or {}
        self._database.delete(schema.AGREED, self._database.rows(schema.AGREED, Link=[self.name], Key=docs))
        rows = [
            {"Link": self.name, "Key": key, "Stamp": row_hashes.get(key), "Body": as_json(doc)}
            for key, doc in docs.items()
            if doc is not None
        ]
        self._database.insert(schema.AGREED, rows)

    def forget(self) -> None:
        """Removes every agreed record. The notes stay."""
        self._database.delete(schema.AGREED, [{"fid": stamp.fid} for stamp in self.stamps().values()])

    @property
    def notes(self) -> Notes:
        for (body,) in self._database.values(schema.AGREED, ("Body",), Link=_NOTES_PREFIX + self.name):
            return json.loads(body)
        return {}

    def note(self, **values: object) -> None:
        """Changes some of the notes, and keeps the others."""
        link = _NOTES_PREFIX + self.name
        row = {"Link": link, "Key": "notes", "Body": as_json({**self.notes, **values})}
        self._database.replace(schema.AGREED, [row], Link=[link])

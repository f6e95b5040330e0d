"""What a workstation remembers of one hub. It lies beside the rows, so that a restored backup takes it back too."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from typing import Any

from ...incident import schema
from ...incident.incident import Incident
from .merge import Doc, as_json

_NOTES = "notes of "


class SyncBase:
    def __init__(self, incident: Incident, name: str) -> None:
        self._database, self.name = incident.db, name

    def agreed(self, keys: Collection[str] | None = None) -> dict[str, Doc]:
        among = {} if keys is None else {"Key": keys}
        rows = self._database.rows(schema.AGREED, Link=[self.name], **among) if keys is None or keys else []
        return {row["Key"]: json.loads(row["Body"]) for row in rows}

    def stamps(self) -> dict[str, tuple[int, str | None]]:
        """With the fid of each record."""
        found = self._database.values(schema.AGREED, ("Key", "fid", "Stamp"), Link=self.name)
        return {key: (fid, stamp) for key, fid, stamp in found}

    def restamp(self, stamps: dict[int, str]) -> None:
        if stamps:
            self._database.set_column(schema.AGREED, "Stamp", stamps)

    def agree(self, docs: Mapping[str, Doc | None], stamps: Mapping[str, str] | None = None) -> None:
        if docs:
            self._database.delete(schema.AGREED, self._database.rows(schema.AGREED, Link=[self.name], Key=docs))
            rows = (
                {"Link": self.name, "Key": key, "Stamp": (stamps or {}).get(key), "Body": as_json(doc)}
                for key, doc in docs.items()
                if doc is not None
            )
            self._database.insert(schema.AGREED, list(rows))

    def forget(self) -> None:
        self._database.delete(schema.AGREED, [{"fid": fid} for fid, _ in self.stamps().values()])

    @property
    def notes(self) -> dict[str, Any]:
        found = self._database.values(schema.AGREED, ("Body",), Link=_NOTES + self.name)
        return json.loads(found[0][0]) if found else {}

    def note(self, **values: object) -> None:
        row = {"Link": _NOTES + self.name, "Key": "notes", "Body": as_json({**self.notes, **values})}
        self._database.replace(schema.AGREED, [row], Link=[row["Link"]])

"""Noticing that the rows of a filed source have changed. An edit in SQL leaves a GeoPackage's own date as it was."""

from __future__ import annotations

import hashlib
import json
import marshal
import sqlite3
from collections.abc import Sequence
from contextlib import closing, suppress

from ..common.errors import FirelineError
from ..incident.catalog import CatalogEntry
from ..incident.incident import Incident
from ..toolkit import geopackage

_SEEN = "rows of the base data"


class SourceEdits:
    """The rows are read only where a file's size or time is no longer the one that was noted."""

    def __init__(self, incident: Incident, sources: Sequence[CatalogEntry]) -> None:
        self._incident, self._then = incident, json.loads(incident.setting(_SEEN) or "{}")
        self._now = {entry.path.name: self._state(entry) for entry in sources}

    def _state(self, entry: CatalogEntry) -> list[str]:
        stamp, then = repr(geopackage.stamp(entry.path)), self._then.get(entry.path.name)
        return then if then and then[0] == stamp else [stamp, _digest(entry)]

    def has_any(self, entry: CatalogEntry) -> bool:
        now = self._now[entry.path.name]
        return self._then.get(entry.path.name, now)[1] != now[1]

    def note(self) -> None:
        """That all of them are on the maps."""
        if self._now != self._then:
            with suppress(FirelineError):  # the incident may be read-only
                self._incident.remember(_SEEN, json.dumps(self._now))


def _digest(entry: CatalogEntry) -> str:
    total = hashlib.sha256()
    with suppress(sqlite3.Error, FirelineError), closing(geopackage.connect_to_read(entry.path)) as connection:
        for row in connection.execute(geopackage.sql("SELECT * FROM", geopackage.quoted(entry.layer))):
            total.update(marshal.dumps(row, 2))
    return total.hexdigest()[:16]

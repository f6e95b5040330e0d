"""Noticing that the rows of a filed source have changed. An edit in SQL leaves a GeoPackage's own date as it was."""

from __future__ import annotations

import hashlib
import json
import marshal
import sqlite3
from collections.abc import Sequence
from contextlib import closing, suppress
from typing import NamedTuple

from ..common.errors import FirelineError
from ..incident.catalog import CatalogEntry
from ..incident.incident import Incident
from ..toolkit import geopackage

_SETTING = "rows of the base data"
_MARSHAL_VERSION = 2  # which writes equal rows as equal bytes


class _State(NamedTuple):
    """What is remembered of one filed source."""

    stamp: str  # its size and time
    digest: str  # of its rows


class SourceEdits:
    """Compares the filed sources with how they were when last drawn.

    The rows are read only where a file's size or time is no longer the one that was saved.
    """

    def __init__(self, incident: Incident, sources: Sequence[CatalogEntry]) -> None:
        self._incident = incident
        saved = json.loads(incident.setting(_SETTING) or "{}")
        self._saved = {name: _State(*state) for name, state in saved.items()}
        self._current = {entry.path.name: self._state_of(entry) for entry in sources}

    def _state_of(self, entry: CatalogEntry) -> _State:
        stamp = repr(geopackage.stamp(entry.path))
        saved = self._saved.get(entry.path.name)
        if saved and saved.stamp == stamp:
            return saved
        return _State(stamp, _digest(entry))

    def is_edited(self, entry: CatalogEntry) -> bool:
        saved = self._saved.get(entry.path.name)
        return saved is not None and saved.digest != self._current[entry.path.name].digest

    def save(self) -> None:
        """Remembers that all of the edits are on the maps."""
        if self._current != self._saved:
            with suppress(FirelineError):  # the incident may be read-only
                self._incident.remember(_SETTING, json.dumps(self._current))


def _digest(entry: CatalogEntry) -> str:
    total = hashlib.sha256()
    with suppress(sqlite3.Error, FirelineError), closing(geopackage.connect_to_read(entry.path)) as connection:
        for row in connection.execute(geopackage.sql("SELECT * FROM", geopackage.quoted(entry.layer))):
            total.update(marshal.dumps(row, _MARSHAL_VERSION))
    return total.hexdigest()[:16]

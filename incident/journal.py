"""A journal of what each step wrote, so that it can be taken back without touching what others have written since."""

from __future__ import annotations

import base64
import json
import marshal
import zlib
from array import array
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any, Callable, TypedDict

from ..standards.fields import DERIVED
from ..standards.model import Layer, Row
from ..toolkit import clock
from . import schema
from .database import Stored
from .incident import Incident

DEPTH = 30  # steps that can be taken back
_ATTACHED = (schema.SOURCES, schema.PHOTOS)  # their rows go with their features
_MARSHAL_VERSION = 2  # later versions write equal values in different ways
_CHECKSUM_TYPE = "I"

# Says whether a row that a step added stays, given its layer, the row, and whether it has been edited since.
Keeps = Callable[[Layer, Row, bool], bool]


class _Write(TypedDict, total=False):
    """One write to one table, as it is stored in JSON. Its keys tell an insert, an update and a delete apart."""

    table: str
    # An insert. Of a layer's rows only checksums are kept, to notice later edits, since an import may be huge.
    added: list[int]  # the first fid and the last
    columns: list[str]
    checksums: bytes
    alike: Row  # the values that all of the rows share
    # An update.
    fid: int
    before: Row
    after: Row
    # A delete.
    deleted: list[Row]


def _journalled_tables(incident: Incident) -> dict[str, Stored]:
    """Returns the tables by name. The log is not among them, nor anything that is worked out from these."""
    tables: list[Stored] = [
        *incident.edition.layers,
        schema.IDENTITY,
        *_ATTACHED,
        *schema.FIRE_TABLES,
        schema.CONFLICTS,
        schema.RETURNS,
    ]
    return {table.name: table for table in tables}


def _encode_bytes(data: bytes) -> dict[str, str]:
    return {"bytes": base64.b64encode(data).decode()}


def _decode_bytes(item: dict[str, Any]) -> object:
    return base64.b64decode(item["bytes"]) if list(item) == ["bytes"] else item


def _checksums(layer: Layer, columns: dict[str, list[Any]]) -> list[int]:
    """Returns one for each row, over the values that were given."""
    real_fields = {column.name for column in layer.fields if column.kind == "real"}
    as_stored = []
    for name, values in columns.items():
        if name in real_fields:  # a whole number comes back from the database as a float
            as_stored.append([None if value is None else float(value) for value in values])
        else:
            as_stored.append(values)
    # These maps run without a Python call for each row.
    serialised_rows = map(marshal.dumps, zip(*as_stored), repeat(_MARSHAL_VERSION))
    return list(map(zlib.crc32, serialised_rows))


@dataclass
class Step:
    """The writes of one action, such as an import. While that runs, the database tells the step of each."""

    incident: Incident
    words: str  # what Undo calls it
    writes: list[_Write] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._tables = _journalled_tables(self.incident)

    # What the database calls

    def inserted(self, table: Stored, ids: Sequence[int], columns: dict[str, list[Any]], alike: Row) -> None:
        if table.name not in self._tables:
            return
        write: _Write = {"table": table.name, "added": [ids[0], ids[-1]]}
        if isinstance(table, Layer):
            editable = self._editable_columns(table)
            given = {name: values for name, values in columns.items() if name in editable}
            write["columns"] = list(given)
            write["checksums"] = array(_CHECKSUM_TYPE, _checksums(table, given)).tobytes()
            write["alike"] = {name: value for name, value in alike.items() if name in editable}
        self.writes.append(write)

    def updating(self, table: Stored, fid: int, changes: Row) -> None:
        if table.name not in self._tables:
            return
        for row in self.incident.db.rows(table, fid=[fid]):
            before = {name: row[name] for name, value in changes.items() if row[name] != value}
            if before:
                after = {name: changes[name] for name in before}
                self.writes.append({"table": table.name, "fid": fid, "before": before, "after": after})

    def deleting(self, table: Stored, ids: Sequence[int]) -> None:
        if table.name in self._tables:
            self.writes.append({"table": table.name, "deleted": self.incident.db.rows(table, fid=ids)})

    def _editable_columns(self, layer: Layer) -> set[str]:
        """Returns the columns in which a change is a person's edit of the feature."""
        automatic = {*DERIVED, "DateCurrent", *self.incident.identity_values()}
        return {"geom", *layer.by_name} - automatic

    # What it wrote

    def added_to(self, table: Stored) -> set[int]:
        """Returns the fids of the rows that the step added."""
        fids: set[int] = set()
        for write in self.writes:
            if write["table"] == table.name and "added" in write:
                fids.update(_added_fids(write))
        return fids

    def value_before(self, table: Stored, name: str) -> object:
        """Returns what the step first overwrote in a column, or None if it overwrote nothing."""
        for write in self.writes:
            if write["table"] == table.name and name in write.get("before", {}):
                return write["before"][name]
        return None

    # Taking it back

    def take_back(self, keeps: Keeps) -> list[tuple[Stored, Row]]:
        """Reverses the writes, last first. Returns the rows that were left because they have changed since."""
        left: list[tuple[Stored, Row]] = []
        attached = {table.name for table in _ATTACHED}
        for write in reversed(self.writes):
            table = self._tables[write["table"]]
            if "added" in write:
                if table.name not in attached:
                    left += [(table, row) for row in self._undo_insert(table, write, keeps)]
            elif "deleted" in write:
                self.incident.db.insert(table, write["deleted"], keep_ids=True)
            else:
                left += [(table, row) for row in self._undo_update(table, write)]
        staying_guids = {row.get("GeometryID") for _, row in left}
        for table in _ATTACHED:
            added = self.incident.db.rows(table, fid=self.added_to(table))
            self.incident.db.delete(table, [row for row in added if row["GeometryID"] not in staying_guids])
        return left

    def _undo_insert(self, table: Stored, write: _Write, keeps: Keeps) -> list[Row]:
        """Deletes the added rows, and returns those that stay."""
        rows = self.incident.db.rows(table, fid=_added_fids(write))
        staying = []
        if isinstance(table, Layer):
            for row, is_edited in zip(rows, self._are_edited(table, rows, write)):
                if keeps(table, row, is_edited):
                    staying.append(row)
        staying_fids = {row["fid"] for row in staying}
        self.incident.db.delete(table, [row for row in rows if row["fid"] not in staying_fids])
        return staying

    def _are_edited(self, layer: Layer, rows: list[Row], write: _Write) -> Iterator[bool]:
        """Yields, for each of the added rows that is still there, whether a person has changed it."""
        first_fid, _ = write["added"]
        old_checksums = array(_CHECKSUM_TYPE, write["checksums"])
        checksums = _checksums(layer, {name: [row[name] for row in rows] for name in write["columns"]})
        # The columns that are in no checksum had one value in every row, or were empty.
        other_columns = self._editable_columns(layer) - set(write["columns"])
        shared = {**dict.fromkeys(other_columns), **write["alike"]}
        for row, checksum in zip(rows, checksums):
            has_shared_values = shared.items() <= row.items()
            yield checksum != old_checksums[row["fid"] - first_fid] or not has_shared_values

    def _undo_update(self, table: Stored, write: _Write) -> list[Row]:
        """Reverts field by field, so that later edits stay. Returns the row if a person's edit kept a field from it."""
        rows = self.incident.db.rows(table, fid=[write["fid"]])
        if not rows:
            return []
        (row,) = rows
        before = write["before"]
        changed_since = {name for name, after in write["after"].items() if row[name] not in (after, before[name])}
        self.incident.db.amend(table, row, {name: value for name, value in before.items() if name not in changed_since})
        if isinstance(table, Layer):
            changed_since &= self._editable_columns(table)
        return [row] if changed_since else []


def _added_fids(write: _Write) -> range:
    first, last = write["added"]
    return range(first, last + 1)


@contextmanager
def step(incident: Incident, words: str, keep: bool = True) -> Iterator[Step]:
    """Opens a transaction that can be taken back later. One that changes nothing is no step.

    Without `keep` it is rolled back at its end, as a preview is.
    """
    database = incident.db
    new_step = Step(incident, words)
    with database.transaction(keep):
        database.witness = new_step
        try:
            yield new_step
        finally:
            database.witness = None
        if new_step.writes:
            writes = json.dumps(new_step.writes, default=_encode_bytes)
            database.insert(schema.STEPS, [{"Time": clock.stamp(), "Words": new_step.words, "Changes": writes}])
            too_old = database.ids(schema.STEPS)[:-DEPTH]
            database.delete(schema.STEPS, [{"fid": fid} for fid in too_old])


def pop(incident: Incident) -> Step:
    """Takes the last step off the journal."""
    (row,) = incident.db.rows(schema.STEPS, fid=incident.db.ids(schema.STEPS)[-1:])
    incident.db.delete(schema.STEPS, [row])
    return Step(incident, row["Words"], json.loads(row["Changes"], object_hook=_decode_bytes))


def clear(incident: Incident) -> None:
    """Empties the journal, so that nothing that has been done so far can be taken back."""
    incident.db.delete(schema.STEPS, [{"fid": fid} for fid in incident.db.ids(schema.STEPS)])

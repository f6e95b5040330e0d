"""The incident's features during an import, by GUID, each with the record of where it came from."""

from __future__ import annotations

from typing import NamedTuple

from ...incident import schema
from ...incident.incident import Incident
from ...standards.identifiers import find_guid
from ...standards.model import Layer, Row


class StoredRow(NamedTuple):
    """A feature of the incident."""

    guid: str
    layer: Layer
    row: Row
    record: Row  # in Source_Record; empty unless it was imported

    @property
    def category(self) -> str:
        return self.row["FeatureCategory"]


class StoredRows:
    """Reads all features once, and keeps that copy in step with what it writes. New rows wait for `flush`."""

    def __init__(self, incident: Incident) -> None:
        self._database = incident.db
        self._all_layers = incident.edition.layers
        self._layers: dict[str, Layer] = {}
        self._rows: dict[str, Row] = {}
        for layer in self._all_layers:
            for row in self._database.rows(layer):
                guid = find_guid(row["GeometryID"]) or row["GeometryID"]
                self._layers[guid] = layer
                self._rows[guid] = row
        records = self._database.rows(schema.SOURCES)
        self._records = {record["GeometryID"]: record for record in records if record["GeometryID"] in self._rows}
        self._versions: dict[str, list[str]] = {}  # GUIDs by the id that their source gave them
        for guid, record in self._records.items():
            self._versions.setdefault(record["SourceID"], []).append(guid)
        self._new_rows: dict[str, list[Row]] = {layer.name: [] for layer in self._all_layers}
        self._new_records: list[Row] = []

    def __contains__(self, guid: str) -> bool:
        return guid in self._rows

    def __getitem__(self, guid: str) -> StoredRow:
        return StoredRow(guid, self._layers[guid], self._rows[guid], self._records.get(guid, {}))

    def all(self) -> list[StoredRow]:
        return [self[guid] for guid in self._rows]

    def imported(self) -> list[StoredRow]:
        """Returns those that have a record, in the order in which they came."""
        return [self[guid] for guid in self._records]

    def versions(self, source_id: str) -> list[StoredRow]:
        """Returns the features that came under one id, the newest first."""
        guids = [*reversed(self._versions.get(source_id, [])), source_id]
        return [self[guid] for guid in guids if guid in self]

    def add(self, layer: Layer, row: Row, record: Row, has_versions: bool) -> None:
        """Adds a feature. `has_versions` is for perimeters and infrared, whose id may come again with a new shape."""
        guid = row["GeometryID"]
        self._layers[guid] = layer
        self._rows[guid] = row
        self._records[guid] = record
        if has_versions:
            self._versions.setdefault(record["SourceID"], []).append(guid)
        self._new_rows[layer.name].append(row)
        self._new_records.append(record)

    def flush(self) -> None:
        """Writes the rows that were added."""
        for layer in self._all_layers:
            self._database.insert(layer, self._new_rows[layer.name])
            self._new_rows[layer.name] = []
        self._database.insert(schema.SOURCES, self._new_records)
        self._new_records = []

    def written(self, guid: str) -> StoredRow:
        """Returns the feature with its fid, which a row that this import added does not have yet."""
        self.flush()
        stored = self[guid]
        if "fid" in stored.row:
            return stored
        return stored._replace(row=self._database.rows(stored.layer, GeometryID=[guid])[0])

    def update(self, old: StoredRow, layer: Layer, row: Row, record: Row) -> None:
        """Replaces a feature that `written` returned."""
        database = self._database
        if layer is old.layer:
            database.update(layer, old.row["fid"], {name: row.get(name) for name in (*layer.by_name, "geom")})
        else:  # its new category lives in another layer
            database.delete(old.layer, [old.row])
            database.insert(layer, [row])
            del row["fid"]
        whole_record = {**old.record, **record}
        if "fid" in old.record:
            database.update(schema.SOURCES, old.record["fid"], record)
        else:
            database.replace(schema.SOURCES, [whole_record], GeometryID=[old.guid])
        self._layers[old.guid] = layer
        self._rows[old.guid] = row
        self._records[old.guid] = whole_record

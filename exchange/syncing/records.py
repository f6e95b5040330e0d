"""Reads and writes the records that are not features: the incident's details, the fire's history, the log and so on."""

from __future__ import annotations

import base64
import hashlib
import re
from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from ...incident import schema
from ...incident.incident import Incident
from ...standards.model import Row, Table
from ...toolkit import files
from ..importing import photos
from .features import to_base64, values_of
from .keys import DETAILS_KEY, STATE_KEY, Kind, kind_of, make_key
from .merge import FILE, Doc, as_json

PLACEHOLDER = "@"  # a field that keeps the state's document from being empty, which would read as deleted


class _SingleRow(NamedTuple):
    """A table of one row, which is changed but never deleted."""

    table: Table
    local_fields: tuple[str, ...]  # never synced


class _StoredRecord(NamedTuple):
    """A record, and the row that holds it in this copy."""

    table: Table
    row: Row
    doc: Doc


# Each workstation has its own author, and works out the rest.
_SINGLE_ROWS = {
    DETAILS_KEY: _SingleRow(schema.IDENTITY, ("Author", "ContactEmail", "ContactPhone", "FormatVersion", "Edition")),
    STATE_KEY: _SingleRow(schema.STATE, ("ShownVersion", "ShownAcres")),
}
_TABLES = {
    Kind.PART: schema.PARTS,
    Kind.VERSION: schema.VERSIONS,
    Kind.FLIGHT: schema.FLIGHTS,
    Kind.CONFLICT: schema.CONFLICTS,
    Kind.LOG: schema.LOG,
    Kind.PHOTO: schema.PHOTOS,
    Kind.RETURN: schema.RETURNS,
}
_ID_FIELDS = {Kind.PART: "PartID", Kind.VERSION: "VersionID", Kind.FLIGHT: "FlightID", Kind.CONFLICT: "ConflictID"}
_LOCAL_LOG_KINDS = ("backup", "warning", "format", "restore")  # entries that are about one copy
_LOG_HASH_LENGTH = 20


def _stored_records(incident: Incident) -> dict[str, _StoredRecord]:
    database = incident.db
    stored = {}
    for key, (table, local_fields) in _SINGLE_ROWS.items():
        row = database.rows(table)[0]
        stored[key] = _StoredRecord(table, row, values_of(table, row, without=local_fields))
    for kind, id_field in _ID_FIELDS.items():
        table = _TABLES[kind]
        for row in database.rows(table):
            doc = values_of(table, row, without=("FeatureId",))
            stored[make_key(kind, row[id_field])] = _StoredRecord(table, row, doc)
    stored.update(_log_records(incident))
    for row in database.rows(schema.PHOTOS):
        key = make_key(Kind.PHOTO, row["GeometryID"], row["Digest"])
        stored[key] = _StoredRecord(schema.PHOTOS, row, values_of(schema.PHOTOS, row))
    for row in database.rows(schema.RETURNS):
        key = make_key(Kind.RETURN, row["Package"], row["GeometryID"])
        stored[key] = _StoredRecord(schema.RETURNS, row, values_of(schema.RETURNS, row))
    return stored


def _log_records(incident: Incident) -> dict[str, _StoredRecord]:
    """Keys each log entry by what it says, since it has no id. Identical entries are numbered."""
    stored = {}
    occurrences: Counter[str] = Counter()
    for row in incident.db.rows(schema.LOG):
        if row["Kind"] in _LOCAL_LOG_KINDS:
            continue
        doc = values_of(schema.LOG, row)
        text = as_json(doc)
        occurrences[text] += 1
        digest = hashlib.sha256(text.encode()).hexdigest()[:_LOG_HASH_LENGTH]
        stored[make_key(Kind.LOG, digest, occurrences[text])] = _StoredRecord(schema.LOG, row, doc)
    return stored


def read(incident: Incident) -> dict[str, Doc]:
    """Returns the document of every record that is not a feature, by key."""
    docs = {key: record.doc for key, record in _stored_records(incident).items()}
    docs[STATE_KEY] = {PLACEHOLDER: 1, **docs[STATE_KEY]}
    return docs


def write(incident: Incident, docs: Mapping[str, Doc | None]) -> None:
    """Adds or changes each record, or deletes it if its document is None."""
    stored = _stored_records(incident) if docs else {}
    for key, doc in docs.items():
        record = stored.get(key)
        table = record.table if record else _TABLES[kind_of(key)]
        if doc is None:
            if record and key not in _SINGLE_ROWS:
                incident.db.delete(table, [record.row])
        elif record:
            incident.db.amend(table, record.row, _values_to_store(incident, table, key, doc))
        else:
            incident.db.insert(table, [_values_to_store(incident, table, key, doc)])
    incident.reload()


def _values_to_store(incident: Incident, table: Table, key: str, doc: Doc) -> Row:
    local_fields = _SINGLE_ROWS[key].local_fields if key in _SINGLE_ROWS else ()
    values = {field.name: doc.get(field.name) for field in table.fields if field.name not in local_fields}
    if table is schema.PHOTOS:
        values["Path"] = photos.stored_path(incident, photo_path(incident, doc))
    return values


def photo_path(incident: Incident, doc: Doc) -> Path:
    """Returns where a photo's file belongs: always in the folder of photos, whatever another copy says."""
    stated_name = re.split(r"[/\\]", str(doc.get("Path", "")))[-1]
    safe_name = re.sub(r"[^\w.-]", "_", stated_name).lstrip(".")
    return incident.path("documents") / photos.FOLDER / (safe_name or "photo.jpg")


def with_photo_file(incident: Incident, doc: Doc) -> Doc:
    """Adds the file's bytes to a photo's document, if this copy has the file."""
    path = photo_path(incident, doc)
    if not path.is_file():
        return doc
    return {**doc, FILE: to_base64(path.read_bytes())}


def save_photo_file(incident: Incident, doc: Doc, encoded: str) -> None:
    """Writes the file that came with a photo's document, unless it is here already."""
    path = photo_path(incident, doc)
    if not path.exists():
        with files.batch(incident.folder) as batch:
            batch.path(path).write_bytes(base64.b64decode(encoded))

"""Reads and writes an incident's features as documents, by GUID. No fid ever leaves the workstation."""

from __future__ import annotations

import base64
import marshal
import math
from collections.abc import Collection, Iterator, Mapping
from hashlib import blake2b
from typing import NamedTuple

from ...fire.open_edge import is_automatic
from ...fire.redraw import has_own_access
from ...incident import derived, schema
from ...incident.incident import Incident
from ...standards import access, dates
from ...standards.identifiers import STANDARD_GUID, find_guid, new_guid
from ...standards.model import Layer, Row, Table
from .merge import LAYER, ROLE, SOURCE, Doc

_ATTACHED_TABLES = {SOURCE: schema.SOURCES, ROLE: schema.EDGE_LINES}  # their rows travel in the feature's document
_MARSHAL_VERSION = 2  # later versions write equal values differently, by whether they are one object


def to_base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def shape_of(doc: Doc) -> bytes | None:
    """Returns the document's shape as WKB."""
    return base64.b64decode(doc["geom"]) if doc.get("geom") else None


def with_measures(layer: Layer, doc: Doc) -> Doc:
    """Returns the document with the values that follow from its shape, such as its acres, worked out again."""
    return {**doc, **derived.measured(layer, shape_of(doc))}


def values_of(table: Layer | Table, row: Row, without: Collection[str] = ()) -> Doc:
    """Returns the row's fields as a document.

    Editors rewrite the times and blanks that they did not change, so those get one spelling.
    """
    doc = {}
    for field in table.fields:
        value = row.get(field.name)
        if value is None or value == "" or field.name in without:
            continue
        if field.kind == "date" and not dates.is_stored(str(value)):
            moment = dates.from_stored(value)
            if moment:
                value = dates.to_stored(moment)
        fits_json = isinstance(value, (str, int)) or (isinstance(value, float) and math.isfinite(value))
        doc[field.name] = value if fits_json else str(value)
    return doc


def doc_of(layer: Layer, row: Row) -> Doc:
    """Returns a feature's row as a document. Its GUID is left out, since that is the key."""
    doc = {LAYER: layer.name, **values_of(layer, row, without=("GeometryID",))}
    if row["geom"]:
        doc["geom"] = to_base64(row["geom"])
    return doc


def row_of(layer: Layer, key: str, doc: Doc) -> Row:
    values = {name: doc.get(name) for name in layer.by_name}
    return {**values, "GeometryID": key, "geom": shape_of(doc)}


def is_restricted(doc: Doc) -> bool:
    return access.strictest([doc]) == "Restricted"


class Location(NamedTuple):
    """Where a feature's row is in this copy."""

    layer: Layer
    fid: int


class Features:
    """The incident's features by GUID, for use inside one transaction.

    Making one gives every row a GUID of its own, which is stored unless `may_write` is false.
    """

    def __init__(self, incident: Incident, may_write: bool = True) -> None:
        self.incident = incident
        self._database = incident.db
        self._may_write = may_write
        self.locations: dict[str, Location] = {}
        self.reindex()

    def reindex(self) -> None:
        """Finds each feature's row again, after rows were added or deleted."""
        self.locations = {}
        for layer in self.incident.edition.layers:
            for fid, stated in self._database.values(layer, ("fid", "GeometryID")):
                is_standard = isinstance(stated, str) and STANDARD_GUID.fullmatch(stated)
                key = stated if is_standard else find_guid(stated)
                if not key or key in self.locations:  # some editors give no GUID, and a split copies one
                    key = new_guid()
                if key != stated and self._may_write:
                    self._database.update(layer, fid, {"GeometryID": key})
                self.locations[key] = Location(layer, fid)

    def row_hashes(self) -> dict[str, str]:
        """Hashes each row as it is stored, which finds the changed ones without making a document of each."""
        keys = {(layer.name, fid): key for key, (layer, fid) in self.locations.items()}
        hashes = {}
        for layer in self.incident.edition.layers:
            for values in self._database.values(layer, ("fid", "geom", *layer.by_name)):
                fid = values[0]
                serialised = marshal.dumps((layer.name, values), _MARSHAL_VERSION)
                hashes[keys[layer.name, fid]] = blake2b(serialised, digest_size=8).hexdigest()
        return hashes

    def _rows(self, keys: Collection[str]) -> Iterator[tuple[str, Layer, Row]]:
        locations = {key: self.locations[key] for key in keys if key in self.locations}
        for layer in self.incident.edition.layers:
            keys_by_fid = {location.fid: key for key, location in locations.items() if location.layer is layer}
            if keys_by_fid:
                for row in self._database.rows(layer, fid=keys_by_fid):
                    yield keys_by_fid[row["fid"]], layer, row

    def read(self, keys: Collection[str]) -> dict[str, Doc]:
        """Returns the documents of those keys that name a feature here."""
        docs = {key: doc_of(layer, row) for key, layer, row in self._rows(keys)}
        if not docs:
            return docs
        for name, table in _ATTACHED_TABLES.items():
            for row in self._database.rows(table, GeometryID=docs):
                attached = docs[row["GeometryID"]].setdefault(name, [])
                attached.append(values_of(table, row, without=("GeometryID",)))
        return docs

    def is_automatic_edge(self, doc: Doc) -> bool:
        """Says whether it is open edge that Fireline drew and that holds nothing of a person's.

        Each copy draws its own and does not send it, so it can never be doubled.
        """
        edition = self.incident.edition
        if (
            not is_automatic(doc)
            or doc.get("FeatureCategory") != edition.uncontrolled
            or access.is_hidden(edition, doc)
        ):
            return False
        role = {"Access": doc[ROLE][0].get("Access")} if ROLE in doc else None
        access_was_chosen = has_own_access({"FeatureAccess": None, **doc}, role)
        return not (doc.get("Label") or doc.get("Comments") or access_was_chosen)

    def write(self, docs: Mapping[str, Doc | None]) -> None:
        """Adds or changes each feature, or deletes it if its document is None.

        A row keeps its fid unless it moves to another layer.
        """
        if not docs:
            return
        to_insert = {key: doc for key, doc in docs.items() if doc}
        for key, layer, row in list(self._rows(docs)):
            if key in to_insert and to_insert[key][LAYER] == layer.name:
                doc = to_insert.pop(key)
                self._database.amend(layer, row, row_of(layer, key, doc))
            else:
                self._database.delete(layer, [row])
        for layer in self.incident.edition.layers:
            rows = [row_of(layer, key, doc) for key, doc in to_insert.items() if doc[LAYER] == layer.name]
            self._database.insert(layer, rows)
        self._write_attached(docs)

    def _write_attached(self, docs: Mapping[str, Doc | None]) -> None:
        for name, table in _ATTACHED_TABLES.items():
            rows: list[Row] = []
            for key, doc in docs.items():
                if doc:
                    rows.extend({**values, "GeometryID": key} for values in doc.get(name, ()))
            self._database.replace(table, rows, GeometryID=list(docs))

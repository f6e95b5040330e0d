"""The three-way merge of one record, field by field. It knows nothing of clocks, files or QGIS."""

from __future__ import annotations

import json
from enum import Enum
from typing import Any, NamedTuple

from ...standards import access
from ...standards.fields import DERIVED

Doc = dict[str, Any]  # a document: a record's values that are not blank, as JSON holds them

# What a document holds besides the fields of its row.
LAYER = "@layer"  # the name of the feature's layer
SOURCE = "@source"  # the feature's rows in Source_Record
ROLE = "@role"  # the feature's rows in Edge_Line
FILE = "@file"  # a photo's bytes, only on the hub

# These follow an edit. A change in one is neither an edit itself nor ever a conflict.
BOOKKEEPING = frozenset(
    (
        *DERIVED, SOURCE, ROLE, "DateCurrent", "EditName", "CreateDate", "CreateName", "ContactName", "ContactEmail",
        "ContactPhone", "Longitude", "Latitude", "Doubtful", "Provisional",
    )
)  # fmt: skip
_ID_LISTS = ("Members", "Parts", "Pieces", "Seen")  # ids with spaces between them


class Side(Enum):
    """One of the two copies that are merged."""

    OURS = "ours"
    THEIRS = "theirs"

    @property
    def opposite(self) -> Side:
        return Side.THEIRS if self is Side.OURS else Side.OURS


class Clash(NamedTuple):
    """A field that both sides changed. Once it is stored for a person to settle, it is a conflict."""

    field: str
    kept: Any
    other: Any
    kept_side: Side = Side.THEIRS


class Merged(NamedTuple):
    """The result of merging one record."""

    doc: Doc | None  # None once it is deleted
    clashes: tuple[Clash, ...] = ()
    outlived_a_delete: bool = False  # one side deleted it, but the other edited it


class _MergedField(NamedTuple):
    """The result of merging one field."""

    value: Any
    is_clash: bool = False


def as_json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def without_blanks(doc: Doc) -> Doc:
    return {name: value for name, value in doc.items() if value is not None}


def changed(before: Doc | None, after: Doc | None) -> list[str]:
    """Returns the fields that a person would say were edited."""
    old = before or {}
    new = after or {}
    return [name for name in {**old, **new} if name not in BOOKKEEPING and old.get(name) != new.get(name)]


def merge(base: Doc | None, ours: Doc | None, theirs: Doc | None) -> Merged:
    """Merges two copies of a record, given what they last agreed on. None is a record that does not exist.

    Where both changed a field, theirs is kept and ours is reported, so that every copy shows the same.
    """
    if ours in (base, theirs):
        return Merged(theirs)
    if theirs == base:
        return Merged(ours)
    if ours is None or theirs is None:
        survivor = ours or theirs
        if changed(base, survivor):
            return Merged(survivor, outlived_a_delete=True)
        return Merged(None)
    return _merge_fields(base or {}, ours, theirs)


def _merge_fields(base: Doc, ours: Doc, theirs: Doc) -> Merged:
    merged = {}
    clashes = []
    for name in {**theirs, **ours}:
        field = _merge_field(name, base.get(name), ours.get(name), theirs.get(name))
        merged[name] = field.value
        if field.is_clash:
            clashes.append(Clash(name, kept=theirs.get(name), other=ours.get(name)))
    delete_clash = _delete_against_edit(base, ours, theirs)
    if delete_clash:
        merged["DeleteThis"] = delete_clash.kept
        clashes = [clash for clash in clashes if clash.field != "DeleteThis"]
        clashes.append(delete_clash)
    return Merged(without_blanks(merged), tuple(clashes))


def _delete_against_edit(base: Doc, ours: Doc, theirs: Doc) -> Clash | None:
    """Finds a feature that one side marked for deletion while the other edited it. It stays until a person chooses."""
    if not base or is_marked_deleted(base):
        return None
    for marked, edited, editing_side in ((ours, theirs, Side.THEIRS), (theirs, ours, Side.OURS)):
        if is_marked_deleted(marked) and not is_marked_deleted(edited) and changed(base, edited):
            return Clash("DeleteThis", edited.get("DeleteThis"), marked["DeleteThis"], kept_side=editing_side)
    return None


def is_marked_deleted(doc: Doc) -> bool:
    return str(doc.get("DeleteThis", "")).lower().startswith("yes")


def _merge_field(name: str, base: Any, ours: Any, theirs: Any) -> _MergedField:
    if ours in (base, theirs):
        return _MergedField(theirs)
    if theirs == base:
        return _MergedField(ours)
    if name == "FeatureAccess":
        return _MergedField(access.strictest([{name: ours}, {name: theirs}]))
    if name in _ID_LISTS:
        return _MergedField(_merge_id_lists(base, ours, theirs))
    return _MergedField(theirs, is_clash=name not in BOOKKEEPING)


def _merge_id_lists(base: str | None, ours: str | None, theirs: str | None) -> str | None:
    """Keeps each id that either side added, and drops each that either side removed."""
    base_ids = (base or "").split()
    our_ids = (ours or "").split()
    their_ids = (theirs or "").split()
    kept = []
    for member in dict.fromkeys(their_ids + our_ids):
        if member not in base_ids or (member in our_ids and member in their_ids):
            kept.append(member)
    return " ".join(kept) or None

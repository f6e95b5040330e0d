"""What the base remembers of each row of a feature service.

A service has no revisions and no conditional writes, and it rounds and respells what it is sent. So the base holds each
row twice: in our form and in the service's. What is about to be written is noted first, and counts as agreed only once
it has been read back.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TypedDict, cast

from ....standards.identifiers import find_guid
from ..merge import Doc
from ..sync_base import SyncBase
from .feature_service import Json, ServiceLayer
from .field_mapping import is_same, shared_values


class Place(TypedDict):
    """Where a row is on the service, and when it was last edited there."""

    layer: str
    id: int
    edited: int | None


class RowState(TypedDict, total=False):
    """One row in the base. It is stored as JSON under these names."""

    ours: Doc  # our values as last agreed
    echo: Doc  # the service's own form of them
    place: Place
    earlier: Doc  # the value that each field had before its last change
    sent: Doc  # our values that are being written
    expected: Doc  # what the written fields should read back as
    is_gone: bool  # the service no longer has the row


def read_states(base: SyncBase, keys: Collection[str] | None = None) -> dict[str, RowState]:
    return cast("dict[str, RowState]", base.agreed(keys))


def save_states(base: SyncBase, states: Mapping[str, RowState]) -> None:
    base.agree(cast("Mapping[str, Doc]", states))


def key_of(layer: ServiceLayer, row: Json) -> str:
    """Returns the row's GlobalID as we spell a GUID, or blank if it has none."""
    return find_guid(row["attributes"].get(layer.global_id)) or ""


def place_of(layer: ServiceLayer, row: Json) -> Place:
    attributes = row["attributes"]
    return Place(layer=layer.name, id=attributes[layer.object_id], edited=attributes.get(layer.edit_date))


def after_reading_back(state: RowState, service_doc: Doc) -> RowState:
    """Returns the state of a row that has just been read. What was sent becomes agreed, if it has arrived.

    A row is written whole or not at all, so one changed field that reads back shows that all of them were taken.
    """
    result = state.copy()
    result.pop("is_gone", None)
    sent = result.pop("sent", None)
    expected = result.pop("expected", {})
    if sent is None:
        return result
    echo = state.get("echo")
    changing = [name for name, value in expected.items() if echo is None or not is_same(name, echo.get(name), value)]
    if echo and changing and not any(is_same(name, service_doc.get(name), expected[name]) for name in changing):
        return result

    new_echo = dict(echo or service_doc)
    for name, value in expected.items():
        # A field that reads otherwise has been edited there since, and must show as a change.
        new_echo[name] = service_doc.get(name) if is_same(name, service_doc.get(name), value) else value
    earlier = dict(state.get("earlier", {}))
    if echo:
        for name in changing:
            earlier[name] = state.get("ours", {}).get(name)
    result["ours"] = sent
    result["echo"] = shared_values(new_echo)
    result["earlier"] = earlier
    return result

"""What a sync did, or would do: the changes that it sent and received, and its warnings."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ...common.text import tr
from . import records
from .keys import Kind, kind_of
from .merge import LAYER, Doc, changed
from .wording import title_of

_FIELD_TITLES = {
    "geom": tr("Shape"),
    LAYER: tr("Layer"),
    "Perimeter": tr("current perimeter"),
    "Flight": tr("current flight"),
}


class Event(NamedTuple):
    """One record's change, in words. The base's notes store it as a list, so its fields keep their order."""

    time: str
    author: str
    subject: str
    change: str  # blank if it is not worth listing
    is_feature: bool


@dataclass
class SyncOutcome:
    """What one sync did, or would do."""

    sent: list[Event] = field(default_factory=list)
    received: list[Event] = field(default_factory=list)
    waiting: list[Event] = field(default_factory=list)  # to be sent, when that is asked for
    made_public: list[str] = field(default_factory=list)  # the titles of features
    warnings: list[str] = field(default_factory=list)

    def include(self, other: SyncOutcome) -> None:
        """Adds what another sync did."""
        self.sent += other.sent
        self.received += other.received
        self.waiting += other.waiting
        self.made_public += other.made_public
        self.warnings += other.warnings


def event_of(key: str, before: Doc | None, after: Doc | None, author: str, time: str) -> Event:
    kind = kind_of(key)
    change = _describe_change(kind, before, after)
    return Event(time, author, title_of(key, after or before), change, is_feature=kind is Kind.FEATURE)


def _describe_change(kind: Kind, before: Doc | None, after: Doc | None) -> str:
    if kind is Kind.LOG:
        return (after or before or {}).get("Entry", "")
    if kind is Kind.RETURN:
        return ""  # bookkeeping
    if after is None or (before is None and kind is not Kind.STATE):
        return tr("added") if after else tr("deleted")
    names = [name for name in changed(before, after) if name != records.PLACEHOLDER]
    return ", ".join(_FIELD_TITLES.get(name, name) for name in names)


def count_changes(events: Iterable[Event]) -> int:
    """Counts the changed features or, if there are none, the other changed records."""
    every_event = list(events)
    feature_events = [event for event in every_event if event.is_feature]
    return len(feature_events or every_event)

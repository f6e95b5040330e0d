"""What a sync did, or would do, and the step of it that every kind of hub shares: writing what has come in."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from ...common.text import tr
from ...fire.edits import remember_shapes
from ...fire.flights import Flight
from ...fire.intake import Delivered
from ...fire.perimeter_history import PerimeterHistory, Version
from ...fire.reconcile import changing, fire_categories
from ...fire.redraw import Redraw
from ...fire.timing import unused
from ...incident import derived
from ...standards.labels import is_unapproved, without_status
from ...toolkit.progress import Progress
from . import conflicts, records
from .features import Features, is_feature, shape_of
from .merge import LAYER, SOURCE, Doc, changed, merge

FROM_THE_FIELD = "field package"  # a Delivery in Source_Record
_WORDS = {"geom": tr("Shape"), LAYER: tr("Layer"), "Perimeter": tr("current perimeter"), "Flight": tr("current flight")}


class Event(NamedTuple):
    time: str
    author: str
    subject: str
    change: str
    is_feature: bool


def event(key: str, before: Doc | None, after: Doc | None, author: str, time: str) -> Event:
    if records.kind_of(key) == "log":
        change = (after or before or {}).get("Entry", "")
    elif records.kind_of(key) == records.RETURN:
        change = ""  # bookkeeping
    elif after is None or (before is None and key != records.STATE):
        change = tr("added") if after else tr("deleted")
    else:
        change = ", ".join(_WORDS.get(name, name) for name in changed(before, after) if name != "@")
    return Event(time, author, conflicts.title_of(key, after or before), change, is_feature(key))


def counted(events: Iterable[Event]) -> int:
    """The features or, if there are none, the other records."""
    kinds = [one.is_feature for one in events]
    return sum(kinds) or len(kinds)


@dataclass
class SyncOutcome:
    sent: list[Event] = field(default_factory=list)
    received: list[Event] = field(default_factory=list)
    waiting: list[Event] = field(default_factory=list)  # to be sent, when that is asked for
    made_public: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def _give_each_its_own_second(timed: Sequence[Version | Flight]) -> None:
    """Their times order them and name them, and two workstations may have used the same one."""
    taken: set[datetime] = set()
    every = {one.when.time for one in timed}
    for one in sorted(timed, key=lambda one: (one.when.time, one.id)):
        if one.when.time in taken:
            one.when = one.when._replace(time=unused(one.when.time, every | taken))
        taken.add(one.when.time)


def _as_it_came_from_the_field(*sides: Doc | None) -> Doc | None:
    """Two workstations may both have taken it from one package. Its approval by one of them is then an edit."""
    if not all(doc and doc.get(SOURCE, [{}])[0].get("Delivery") == FROM_THE_FIELD for doc in sides):
        return None
    waiting = [doc for doc in sides if doc and is_unapproved(doc)]
    if len(waiting) != 1:
        return None
    approved = next(doc for doc in sides if doc and doc is not waiting[0])
    is_alike = approved.get("Label") == without_status(waiting[0].get("Label"))
    return {name: waiting[0].get(name) for name in ("FeatureStatus", *["Label"] * is_alike)}


class Arrivals:
    """Merges what has come in, and then writes it all at once."""

    def __init__(self, features: Features, outcome: SyncOutcome) -> None:
        self.incident, self._features, self._outcome = features.incident, features, outcome
        self.docs: dict[str, Doc | None] = {}  # to be written
        self._is_of_the_fire, self._categories = False, set(fire_categories(self.incident))

    def put(self, key: str, ours: Doc | None, new: Doc | None) -> None:
        if new != ours:
            self.docs[key] = new
            kinds = {(doc or {}).get("FeatureCategory") for doc in (ours, new)}
            self._is_of_the_fire |= records.is_of_the_fire(key) or not kinds.isdisjoint(self._categories)

    def merge(
        self, key: str, base: Doc | None, ours: Doc | None, theirs: Doc | None, author: str, we_lead: bool = False
    ) -> None:
        """In a conflict their value stays on the map, unless we lead."""
        base, people = base or _as_it_came_from_the_field(ours, theirs), [self.incident.details["Author"], author]
        doc, clashes, outlived = merge(base, theirs, ours) if we_lead else merge(base, ours, theirs)
        if doc and doc is not ours and doc is not theirs and is_feature(key):
            doc = {**doc, **derived.measured(self.incident.edition.layer(doc[LAYER]), shape_of(doc))}
        self.put(key, ours, doc)
        if outlived and is_feature(key):
            text = tr("{name} was deleted in one copy and edited in another, so it stays.")
            self._outcome.warnings.append(text.format(name=conflicts.title_of(key, doc)))
        for clash in clashes:
            if is_feature(key) or key in (records.DETAILS, records.STATE):
                name, conflict = conflicts.as_record(key, clash, [doc], *(people[::-1] if we_lead else people))
                self.docs[name] = conflict
            elif records.is_of_the_fire(key):
                text = tr("Two copies changed the {field} of a perimeter or a flight. It is {kept}, not {other}.")
                self._outcome.warnings.append(text.format(field=clash.field, kept=clash.kept, other=clash.other))

    def write(self, progress: Progress, delivered: Delivered | None = None) -> None:
        incident = self.incident
        self._features.write({key: doc for key, doc in self.docs.items() if is_feature(key)})
        records.write(incident, {key: doc for key, doc in self.docs.items() if not is_feature(key)})
        if self._is_of_the_fire or (self.docs and incident.details["Longitude"] is None):
            remember_shapes(PerimeterHistory(incident))  # or another's reshaping would pass for an edit made here
            with changing(incident, progress) as change:
                _give_each_its_own_second(change.record.versions)
                _give_each_its_own_second(change.flights.all)
                conflicts.settle_the_plain_ones(change)
                change.take(delivered)
                if fire := change.fire:
                    Redraw(fire).untangle()
            self._outcome.warnings += change.warnings
        incident.outgrew_project |= any(records.kind_of(key) == "photo" or key == records.DETAILS for key in self.docs)
        if self.docs:
            self._features.look_again()

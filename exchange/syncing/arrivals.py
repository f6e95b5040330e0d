"""The step that every kind of sync shares: merging the records that have come in, and writing them."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime

from ...common.text import tr
from ...fire.edits import remember_shapes
from ...fire.flights import Flight
from ...fire.intake import Delivered
from ...fire.perimeter_history import PerimeterHistory, Version
from ...fire.reconcile import changing, fire_categories
from ...fire.redraw import Redraw
from ...fire.timing import unused_time
from ...standards.labels import is_unapproved, without_status
from ...toolkit.progress import Progress
from . import conflicts, records
from .features import Features, with_measures
from .keys import Kind, is_feature, is_fire_history, kind_of
from .merge import LAYER, SOURCE, Clash, Doc, Side, merge
from .outcome import SyncOutcome
from .wording import title_of

FROM_THE_FIELD = "field package"  # a Delivery in Source_Record
_SETTLED_BY_A_PERSON = (Kind.FEATURE, Kind.DETAILS, Kind.STATE)  # a clash in any other kind is no conflict
_AFFECTS_THE_PROJECT = (Kind.PHOTO, Kind.DETAILS)


class Arrivals:
    """Collects and merges the records that have come in, and then writes them all at once."""

    def __init__(self, features: Features, outcome: SyncOutcome) -> None:
        self.incident = features.incident
        self.docs: dict[str, Doc | None] = {}  # to be written; None deletes
        self._features = features
        self._outcome = outcome
        self._fire_categories = set(fire_categories(self.incident))
        self._changes_the_fire = False

    def put(self, key: str, ours: Doc | None, new: Doc | None) -> None:
        """Replaces our record with the new one, without merging."""
        if new == ours:
            return
        self.docs[key] = new
        categories = {(doc or {}).get("FeatureCategory") for doc in (ours, new)}
        if is_fire_history(key) or categories & self._fire_categories:
            self._changes_the_fire = True

    def merge(
        self,
        key: str,
        base: Doc | None,
        ours: Doc | None,
        theirs: Doc | None,
        author: str,
        winner: Side = Side.THEIRS,
    ) -> None:
        """Merges their record into ours. In a conflict, the winner's value stays on the map."""
        base = base or _base_from_the_field(ours, theirs)
        our_author = self.incident.details["Author"]
        if winner is Side.THEIRS:
            merged = merge(base, ours, theirs)
            authors = {Side.OURS: our_author, Side.THEIRS: author}
        else:  # the merge always favours "theirs", so the two sides change places
            merged = merge(base, theirs, ours)
            authors = {Side.OURS: author, Side.THEIRS: our_author}
        doc = merged.doc
        is_mixture = doc is not ours and doc is not theirs
        if doc and is_mixture and is_feature(key):
            doc = with_measures(self.incident.edition.layer(doc[LAYER]), doc)
        self.put(key, ours, doc)
        if merged.outlived_a_delete and is_feature(key):
            text = tr("{name} was deleted in one copy and edited in another, so it stays.")
            self._outcome.warnings.append(text.format(name=title_of(key, doc)))
        for clash in merged.clashes:
            if kind_of(key) in _SETTLED_BY_A_PERSON:
                self.add_conflict(key, clash, doc, authors)
            elif is_fire_history(key):
                text = tr("Two copies changed the {field} of a perimeter or a flight. It is {kept}, not {other}.")
                self._outcome.warnings.append(text.format(field=clash.field, kept=clash.kept, other=clash.other))

    def add_conflict(self, key: str, clash: Clash, subject: Doc | None, authors: dict[Side, str]) -> None:
        """Keeps a clash for a person to settle. The conflict is as restricted as `subject`."""
        conflict_key, conflict = conflicts.as_record(key, clash, subject, authors)
        self.docs[conflict_key] = conflict

    def write(self, progress: Progress, delivered: Delivered | None = None) -> None:
        """Writes all that was collected, and brings the perimeter and the open edge up to date with it."""
        incident = self.incident
        self._features.write({key: doc for key, doc in self.docs.items() if is_feature(key)})
        records.write(incident, {key: doc for key, doc in self.docs.items() if not is_feature(key)})
        if self._changes_the_fire or (self.docs and incident.details["Longitude"] is None):
            self._update_fire(progress, delivered)
        if any(kind_of(key) in _AFFECTS_THE_PROJECT for key in self.docs):
            incident.outgrew_project = True
        if self.docs:
            self._features.reindex()

    def _update_fire(self, progress: Progress, delivered: Delivered | None) -> None:
        remember_shapes(PerimeterHistory(self.incident))  # or another's reshaping would pass for an edit made here
        with changing(self.incident, progress) as change:
            _make_times_unique(change.perimeters.versions)
            _make_times_unique(change.flights.all)
            conflicts.settle_obvious(change)
            change.take(delivered)
            fire = change.fire
            if fire:
                Redraw(fire).untangle()
        self._outcome.warnings += change.warnings


def _make_times_unique(items: Sequence[Version | Flight]) -> None:
    """Gives each its own second. Times order them and name them, and two workstations may have used the same one."""
    original_times = {item.when.time for item in items}
    taken: set[datetime] = set()
    for item in sorted(items, key=lambda item: (item.when.time, item.id)):
        if item.when.time in taken:
            item.when = item.when._replace(time=unused_time(item.when.time, original_times | taken))
        taken.add(item.when.time)


def _is_from_the_field(doc: Doc) -> bool:
    return SOURCE in doc and doc[SOURCE][0].get("Delivery") == FROM_THE_FIELD


def _base_from_the_field(ours: Doc | None, theirs: Doc | None) -> Doc | None:
    """Makes up a base for a feature that two workstations both took from one field package.

    The base is unapproved, so that the approval by one of them counts as an edit and not as a conflict.
    """
    if not (ours and _is_from_the_field(ours) and theirs and _is_from_the_field(theirs)):
        return None
    if is_unapproved(ours) and not is_unapproved(theirs):
        unapproved, approved = ours, theirs
    elif is_unapproved(theirs) and not is_unapproved(ours):
        unapproved, approved = theirs, ours
    else:
        return None
    base = {"FeatureStatus": unapproved.get("FeatureStatus")}
    if approved.get("Label") == without_status(unapproved.get("Label")):
        base["Label"] = unapproved.get("Label")
    return base

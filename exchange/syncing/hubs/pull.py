"""Merges the records that were pulled from a hub into this copy of the incident."""

from __future__ import annotations

import json
from collections.abc import Mapping

from ....common.text import tr
from ....fire.edits import forget_shape
from ....fire.perimeter_history import PerimeterHistory
from ....fire.reconcile import RECONCILED, changing, reconcile_edits
from ....incident import schema
from ....incident.incident import Incident
from ....standards.categories import PERIMETERS
from ....toolkit.progress import Progress
from .. import conflicts, records
from ..arrivals import Arrivals
from ..features import Features, shape_of
from ..keys import STATE_KEY, Kind, is_feature, is_fire_history, make_key
from ..merge import FILE, Clash, Doc, Side, changed
from ..outcome import SyncOutcome, event_of
from ..sync_base import SyncBase
from .hub import HubRecord


class Receiver:
    """Takes in one pull, inside the transaction that the session has opened."""

    def __init__(self, features: Features, base: SyncBase, outcome: SyncOutcome, sees_all: bool, preview: bool) -> None:
        self._incident: Incident = features.incident
        self._features = features
        self._base = base
        self._outcome = outcome
        self._sees_all = sees_all
        self._preview = preview

    def receive(self, pulled: list[HubRecord], progress: Progress) -> None:
        self._keep_guids_with_their_shapes()
        if pulled:
            self._merge_records(pulled, progress)
        self._redraw_open_edge()
        if not self._sees_all:
            self._warn_of_withheld_perimeter()

    def _keep_guids_with_their_shapes(self) -> None:
        """Leaves the GUID of a perimeter that was reshaped by hand to its old shape, so two reshapings never collide.

        Reconciling the edit has put the old shape back as a new row. The two rows swap their GUIDs here.
        """
        database = self._incident.db
        perimeters = PerimeterHistory(self._incident)
        parts = {part.guid: part for part in perimeters.parts if part.row}
        agreed = self._base.agreed(parts)
        new_parts_by_shape = {part.row["geom"]: part for key, part in parts.items() if key not in agreed}
        for key, agreed_doc in agreed.items():
            reshaped = parts[key]
            put_back = new_parts_by_shape.get(shape_of(agreed_doc))
            if not put_back or reshaped.row["geom"] == put_back.row["geom"]:
                continue
            for source in database.rows(schema.SOURCES, GeometryID=[put_back.guid]):
                database.amend(schema.SOURCES, source, {"GeometryID": key})
            database.amend(perimeters.layer, reshaped.row, {"GeometryID": put_back.guid})
            database.amend(perimeters.layer, put_back.row, {"GeometryID": key})
            perimeters.save()
            self._outcome.warnings += reconcile_edits(self._incident)
            self._features.reindex()

    def _merge_records(self, pulled: list[HubRecord], progress: Progress) -> None:
        keys = [record.key for record in pulled]
        arrivals = Arrivals(self._features, self._outcome)
        agreed_docs = self._base.agreed(keys)
        our_docs = {**records.read(self._incident), **self._features.read(keys)}
        their_docs = {}
        for record in progress.part(0.3, 0.6).over(pulled):
            key = record.key
            agreed = agreed_docs.get(key)
            ours = our_docs.get(key)
            theirs = self._unpack(record)
            their_docs[key] = theirs
            if record.is_withheld:
                self._remove_withheld(arrivals, key, agreed, ours)
            elif theirs and ours and agreed is None and self._features.is_automatic_edge(ours):
                arrivals.put(key, ours, theirs)
            elif self._sees_all or not is_fire_history(key):
                arrivals.merge(key, agreed, ours, theirs, record.author)
            if theirs != agreed:
                self._outcome.received.append(event_of(key, agreed, theirs, record.author, record.time))
        self._base.agree(their_docs)
        if not self._sees_all and any(is_fire_history(key) for key in keys):
            self._adopt_fire_history(arrivals, our_docs)
        arrivals.write(progress.part(0.6, 0.7))

    def _unpack(self, record: HubRecord) -> Doc | None:
        """Returns the record's document. A photo's file is taken out of it and saved."""
        doc = json.loads(record.body) if record.body else None
        if doc and FILE in doc:
            encoded = doc.pop(FILE)
            if encoded and not self._preview:
                records.save_photo_file(self._incident, doc, encoded)
        return doc

    def _remove_withheld(self, arrivals: Arrivals, key: str, agreed: Doc | None, ours: Doc | None) -> None:
        """Removes a record that has become Restricted. An edit made here goes, as a conflict, to those who see it."""
        arrivals.put(key, ours, None)
        if not ours:
            return
        if ours.get("FeatureCategory") in PERIMETERS:
            forget_shape(PerimeterHistory(self._incident), key)
        if is_feature(key) and changed(agreed, ours):
            clash = Clash(conflicts.WHOLE_FEATURE, kept=None, other=ours)
            authors = {Side.OURS: self._incident.details["Author"], Side.THEIRS: ""}
            arrivals.add_conflict(key, clash, {"FeatureAccess": "Restricted"}, authors)

    def _adopt_fire_history(self, arrivals: Arrivals, our_docs: Mapping[str, Doc]) -> None:
        """Replaces our list of perimeters and flights with the hub's, for a login that cannot see all of their rows."""
        agreed = self._base.agreed([key for key in self._base.stamps() if is_fire_history(key)])
        our_keys = [key for key in our_docs if is_fire_history(key)]
        for key in {*agreed, *our_keys}:
            arrivals.put(key, our_docs.get(key), agreed.get(key))

    def _redraw_open_edge(self) -> None:
        """Draws the automatic open edge afresh, if the fire has changed since the last time.

        Edge that was kept from earlier bears the marks of its past. Drawn anew, it is alike in every copy.
        """
        incident = self._incident
        if incident.setting(RECONCILED) == self._base.notes.get("edge"):
            return
        keys = [row["GeometryID"] for row in incident.features("line", incident.edition.uncontrolled)]
        shared = self._base.agreed(keys)
        lines = self._features.read(keys)
        automatic = [key for key, doc in lines.items() if key not in shared and self._features.is_automatic_edge(doc)]
        self._features.write(dict.fromkeys(automatic))
        with changing(incident):
            pass  # ending a change draws the edge that is missing
        self._features.reindex()
        self._base.note(edge=incident.setting(RECONCILED))

    def _warn_of_withheld_perimeter(self) -> None:
        version_id = self._agreed_doc(STATE_KEY).get("Perimeter")
        version = self._agreed_doc(make_key(Kind.VERSION, version_id))
        for part_id in version.get("Parts", "").split():
            part = self._agreed_doc(make_key(Kind.PART, part_id))
            if part.get("GeometryID") not in self._features.locations:
                text = tr("The team's current perimeter is Restricted, so this login's maps lack all or part of it.")
                self._outcome.warnings.append(text)
                return

    def _agreed_doc(self, key: str) -> Doc:
        return self._base.agreed([key]).get(key, {})

"""One sync with a feature service, which has no revisions and no conditional writes.

For each of its rows the base holds our values as last agreed (`ours`) and the service's own form of them (`echo`). What
is about to be written is noted first (`sent`), and counts as agreed only once it has been read back.
"""

from __future__ import annotations

from ....common.errors import FirelineError
from ....common.text import tr
from ....incident.incident import Incident
from ....toolkit import clock
from ....toolkit.network import Client
from ....toolkit.progress import Progress
from ..conflicts import title_of
from ..merge import QUIET, Doc, changed
from ..options import SyncOptions
from ..outcome import SyncOutcome, event
from ..sync_base import SyncBase
from . import feature_service, field_mapping
from .pull import Puller, place_of
from .push import Going, Outgoing

_REMEMBERED = 200


class ServiceSession:
    def __init__(self, incident: Incident, url: str, client: Client, wish: SyncOptions, progress: Progress) -> None:
        self.incident, self._url, self._wish, self._progress = incident, url, wish, progress
        self._link, self.outcome = SyncBase(incident, url), SyncOutcome()
        self._layers = {one.name: one for one in feature_service.layers(client, url)}
        self._in = Puller(incident, self._layers, self._link, self.outcome, progress)
        self._out = Outgoing(incident, self._layers, self._link, self.outcome, wish)

    def run(self) -> None:
        if self._wish.send and not (
            self.incident.details["IRWINID"] and all(one.takes_edits for one in self._layers.values())
        ):
            raise FirelineError(
                tr("Sending needs the incident's IRWIN id, and a service that takes edits by GlobalID."),
                tr("Give the id in the incident's details, and use the service's view for editing."),
            )
        pulled, there = self._in.pull()
        with self.incident.db.transaction(keep=not self._wish.preview):
            self._in.merge(pulled, there)
            going = list(self._out.going(there))
            self._out.question_deletes(going)
        self.incident.reload()
        if self._wish.send and going and not self._wish.preview:
            going = self._send(going)
        author, now = self.incident.details["Author"] or "", clock.stamp()
        events = [event(one.key, one.before, one.doc, author, now) for one in going]
        (self.outcome.sent if self._wish.send else self.outcome.waiting).extend(events)
        newly = (one for one in going if field_mapping.is_public(one.doc))
        self.outcome.made_public += [title_of(one.key, one.doc) for one in newly]
        if not self._wish.preview:
            latest = [*self._link.notes.get("events", ()), *self.outcome.received, *self.outcome.sent][-_REMEMBERED:]
            self._link.note(time=now, events=latest, waiting=len(self.outcome.waiting))

    def _send(self, going: list[Going]) -> list[Going]:
        """Returns those that were read back. A row that has changed there since it was read waits for the next sync."""
        agreed, failed = self._link.agreed(), {}
        with self.incident.db.transaction():
            notes = {one.key: {"sent": one.doc, "expected": self._expected(one)} for one in going}
            self._link.agree({key: {**agreed.get(key, {}), **note} for key, note in notes.items()})
        for layer, part in self._progress.part(0.6, 0.9).each(list(self._layers.values())):
            part.show_step(tr("Sending"))
            own = [one for one in going if one.layer is layer]
            again = layer.rows(agreed[one.key]["place"]["id"] for one in own if one.before)
            same = {
                key
                for row in again
                if agreed.get(key := place_of(layer, row)[0], {}).get("echo")
                == field_mapping.inward(self.incident, layer, row)
            }
            updates = [one.row for one in own if one.key in same]
            failed.update(layer.apply([one.row for one in own if one.before is None], updates))
        pulled, there = self._in.pull()
        with self.incident.db.transaction():
            self._in.merge(pulled, there)
        now = self._link.agreed([one.key for one in going])
        landed = [
            one
            for one in going
            if "ours" in now[one.key]
            and not set(changed(one.before, one.doc)) & set(changed(now[one.key]["ours"], one.doc))
        ]
        for one in (one for one in going if one not in landed):
            self._out.not_sent(title_of(one.key, one.doc), failed.get(one.key) or tr("it has just been changed there"))
        return landed

    def _expected(self, one: Going) -> Doc:
        """What we shall read in the fields that are written."""
        doc, written = (
            field_mapping.inward(self.incident, one.layer, one.row),
            {name.lower() for name in one.row["attributes"]},
        )
        names = [name for name in {*one.doc, *(one.before or {})} if name.lower() in written]
        return {name: doc.get(name) for name in (*names, *["geom"] * ("geometry" in one.row)) if name not in QUIET}

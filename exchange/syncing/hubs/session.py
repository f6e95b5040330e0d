"""One sync with a file or a PostgreSQL hub: pull, merge and push, so that it may be cut off anywhere.

No transaction of ours is open while the hub is asked. A batch is saved before it is sent, and the hub remembers its id,
so the next sync can tell whether it arrived.
"""

from __future__ import annotations

import json
import time
from typing import NamedTuple

from ....common.errors import FirelineError
from ....common.text import tr
from ....fire.reconcile import reconcile_edits
from ....incident.incident import Incident
from ....standards.identifiers import incident_number, new_guid
from ....toolkit import clock
from ....toolkit.progress import Progress
from ..arrivals import Arrivals
from ..features import Features
from ..keys import DETAILS_KEY, Kind, is_feature
from ..options import RESTORE_DELETES, MassDelete, SyncOptions, is_mass_delete
from ..outcome import Event, SyncOutcome
from ..sync_base import EVENTS_KEPT, Notes, SyncBase
from ..wording import title_of_kind
from .hub import FORMAT, About, Head, Hub, HubRecord, read_about
from .pull import Receiver
from .push import Unsent, build_batch, find_unsent

_MOST_ATTEMPTS = 25
_BACKOFF_SECONDS = 0.02  # the wait grows by this much with each attempt


class _Pull(NamedTuple):
    """What the hub answered."""

    head: Head
    records: list[HubRecord]
    last_batch_arrived: bool  # one that we sent without seeing the answer
    is_forked: bool  # the hub lacks the last batch that we saw, so it has gone back to an earlier state


class Session:
    """One sync of an incident with a hub. `outcome` tells what it did."""

    def __init__(self, incident: Incident, hub: Hub, options: SyncOptions, progress: Progress) -> None:
        self.incident = incident
        self.outcome = SyncOutcome()
        self._hub = hub
        self._options = options
        self._progress = progress
        self._hub_exists = True

    def run(self) -> str:
        """Syncs, and returns the hub's id."""
        about = read_about(self._hub)
        if about is None:
            about = self._start_hub()
        else:
            self._refuse_another_incident(about)
        self._base = SyncBase(self.incident, about.id)
        self._pending = SyncBase(self.incident, f"sending to {about.id}")  # the batch that is on its way
        for attempt in range(_MOST_ATTEMPTS):
            if self._attempt():
                return about.id
            time.sleep(_BACKOFF_SECONDS * attempt)
        raise FirelineError(tr("Other workstations kept the hub busy."), tr("Sync again in a moment."))

    def _start_hub(self) -> About:
        """Starts a new hub. A sync that sends nothing goes on as if with an empty one."""
        about = About(FORMAT, new_guid(), self.incident.edition.key)
        if self._options.really_sends:
            self._hub.start(about)
            text = tr("There was no hub at {path}, so a new one was started.")
            self.outcome.warnings.append(text.format(path=self._hub.name))
        else:
            self._hub_exists = False
        return self._hub.about() or about  # another workstation may have been first

    def _refuse_another_incident(self, about: About) -> None:
        incident = self.incident
        details = json.loads(self._hub.body_of(DETAILS_KEY) or "{}")
        number = ""
        is_same_incident = True
        if details:
            number = incident_number(details["UnitID"], details["LocalIncidentID"])
            is_same_incident = (number, details["Year"]) == (incident.number, incident.details["Year"])
        # A hub that we have synced with before stays ours when the incident's number is corrected.
        if about.edition == incident.edition.key and (is_same_incident or SyncBase(incident, about.id).notes):
            return
        name = f"{details.get('IncidentName', '')} {number or ''} ({about.edition})"
        raise FirelineError(
            tr("{path} is the hub of another incident: {name}.").format(path=self._hub.name, name=name),
            tr("Choose this incident's hub, or join that one. Nothing was changed."),
        )

    def _attempt(self) -> bool:
        """Pulls, merges and pushes. Returns False if another sync came between, so that all must be tried again."""
        self._progress.at(0.05, tr("Asking the hub"))
        notes = self._base.notes
        pull = self._pull(notes)
        self._progress.at(0.3, tr("Merging"))
        with self.incident.db.transaction(keep=not self._options.preview):
            if self._base.notes != notes:  # another run on this workstation came between
                return False
            self._catch_up(pull)
            unsent = self._merge(pull)
            batch_id = self._save_batch(unsent)
        self.incident.reload()
        if batch_id is None:
            return True
        return self._push(pull.head, batch_id, unsent)

    def _pull(self, notes: Notes) -> _Pull:
        hub = self._hub
        last_head = Head(*notes.get("head", ()))
        arrived_as = hub.revision_of(notes["batch"]) if notes.get("batch") else None
        is_forked = bool(last_head.batch) and hub.revision_of(last_head.batch) != last_head.revision
        sees_more = hub.sees_all and not notes.get("sees_all", True)
        since = arrived_as or last_head.revision
        if is_forked or sees_more:
            since = 0
        head, records = hub.pull(since) if self._hub_exists else (Head(), [])
        return _Pull(head, records, last_batch_arrived=bool(arrived_as), is_forked=is_forked)

    def _catch_up(self, pull: _Pull) -> None:
        """Corrects the base for what happened since the last sync: a batch that arrived, or a hub that went back."""
        if pull.last_batch_arrived and not pull.is_forked:
            self._base.agree({key: saved["sent"] for key, saved in self._pending.agreed().items()})
        self._pending.forget()
        if pull.is_forked:
            self._base.forget()
            text = tr("The hub has gone back to an earlier state. All is compared afresh; deleted features may return.")
            self.outcome.warnings.append(text)

    def _merge(self, pull: _Pull) -> Unsent:
        """Takes in what was pulled, and returns what this copy then has to send."""
        self.outcome.warnings += reconcile_edits(self.incident)
        features = Features(self.incident)
        received_before = len(self.outcome.received)  # in earlier attempts
        receiver = Receiver(features, self._base, self.outcome, self._hub.sees_all, self._options.preview)
        receiver.receive(pull.records, self._progress)
        unsent = self._guard_deletes(features, find_unsent(features, self._base, self._hub.sees_all))
        self._base.restamp(unsent.new_stamps)
        self._note_head(pull.head, self.outcome.received[received_before:])
        return unsent

    def _guard_deletes(self, features: Features, unsent: Unsent) -> Unsent:
        """Gets deleted records back if the user asked for that, or else stops a mass delete that is not confirmed."""
        deleted = {key: unsent.agreed[key] for key, doc in unsent.docs.items() if doc is None}
        if deleted and self._options.deletes == RESTORE_DELETES:
            arrivals = Arrivals(features, self.outcome)
            for key, doc in deleted.items():
                arrivals.put(key, None, doc)
            arrivals.write(self._progress.part(0.7, 0.7))
            return find_unsent(features, self._base, self._hub.sees_all)
        count = len([key for key, doc in deleted.items() if is_feature(key) and not features.is_automatic_edge(doc)])
        is_unconfirmed = self._options.send and not self._options.deletes
        if is_unconfirmed and is_mass_delete(count, total=count + len(unsent.row_hashes)):
            if not self._options.preview:
                raise MassDelete(count)
            first_sentence, _, _ = MassDelete(count).message.partition(". ")
            self.outcome.warnings.append(f"{first_sentence}.")
        return unsent

    def _save_batch(self, unsent: Unsent) -> str | None:
        """Saves the batch that is about to be sent, and returns its id. If none will be, only lists the changes."""
        if unsent.docs and self._options.really_sends:
            # Each document is wrapped, since a base cannot hold the None of a deleted record.
            self._pending.agree({key: {"sent": doc} for key, doc in unsent.docs.items()})
            batch_id = new_guid()
            self._base.note(batch=batch_id)
            return batch_id
        if self._options.send:
            self.outcome.sent += self._our_events(unsent)
        else:
            self.outcome.waiting += self._our_events(unsent)
        return None

    def _push(self, head: Head, batch_id: str, unsent: Unsent) -> bool:
        """Sends the batch and marks it as agreed. Returns False if the hub has moved on from `head`."""
        self._progress.at(0.7, tr("Sending"))
        if not self._hub.push(head.revision, batch_id, build_batch(self.incident, unsent)):
            return False
        events = self._our_events(unsent)
        with self.incident.db.transaction():
            if self._base.notes.get("batch") == batch_id:  # or another run here has caught up already
                self._base.agree(unsent.docs, unsent.row_hashes)
                self._pending.forget()
                self._note_head(Head(head.revision + 1, batch_id), events)
        self.outcome.sent += events
        return True

    def _note_head(self, head: Head, events: list[Event]) -> None:
        """Notes how far the base has come, and keeps the latest changes for the panel."""
        log_title = title_of_kind(Kind.LOG)
        worth_listing = [event for event in events if event.change and event.subject != log_title]
        latest = [*self._base.notes.get("events", ()), *worth_listing][-EVENTS_KEPT:]
        self._base.note(head=head, batch="", events=latest, time=clock.stamp(), sees_all=self._hub.sees_all)

    def _our_events(self, unsent: Unsent) -> list[Event]:
        return unsent.events(self.incident.details["Author"] or "", clock.stamp())

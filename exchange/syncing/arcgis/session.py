"""One sync with a feature service: pull, merge, send, and read back what was sent."""

from __future__ import annotations

from ....common.errors import FirelineError
from ....common.text import tr
from ....incident.incident import Incident
from ....toolkit import clock
from ....toolkit.network import Client
from ....toolkit.progress import Progress
from ..merge import BOOKKEEPING, Doc, changed
from ..options import SyncOptions
from ..outcome import SyncOutcome, event_of
from ..sync_base import EVENTS_KEPT, SyncBase
from ..wording import title_of
from .feature_service import ServiceLayer, event_layers
from .field_mapping import from_service, is_public
from .pull import Puller
from .push import Edit, PushPlanner
from .row_state import RowState, key_of, read_states, save_states


class ServiceSession:
    """One sync of an incident with a feature service. `outcome` tells what it did."""

    def __init__(self, incident: Incident, url: str, client: Client, options: SyncOptions, progress: Progress) -> None:
        self.incident = incident
        self.outcome = SyncOutcome()
        self._options = options
        self._progress = progress
        self._base = SyncBase(incident, url)
        self._layers = {layer.name: layer for layer in event_layers(client, url)}
        self._puller = Puller(incident, self._layers, self._base, self.outcome, progress)
        self._planner = PushPlanner(incident, self._layers, self._base, self.outcome, options)

    def run(self) -> None:
        if self._options.send:
            self._check_can_send()
        pull = self._puller.pull()
        with self.incident.db.transaction(keep=not self._options.preview):
            self._puller.merge(pull)
            edits = self._planner.plan(pull.on_service)
            self._planner.guard_deletes(edits)
        self.incident.reload()
        if edits and self._options.really_sends:
            edits = self._send(edits)
        self._report(edits)

    def _check_can_send(self) -> None:
        if not self.incident.details["IRWINID"] or not all(layer.takes_edits for layer in self._layers.values()):
            raise FirelineError(
                tr("Sending needs the incident's IRWIN id, and a service that takes edits by GlobalID."),
                tr("Give the id in the incident's details, and use the service's view for editing."),
            )

    def _send(self, edits: list[Edit]) -> list[Edit]:
        """Writes the edits to the service, and returns those that it then reads back."""
        states = read_states(self._base)
        self._note_as_sent(edits, states)
        failures = {}
        for layer, part in self._progress.part(0.6, 0.9).each(list(self._layers.values())):
            part.show_step(tr("Sending"))
            failures.update(self._write_layer(layer, [edit for edit in edits if edit.layer is layer], states))
        pull = self._puller.pull()
        with self.incident.db.transaction():
            self._puller.merge(pull)
        states = read_states(self._base, [edit.key for edit in edits])
        arrived = []
        for edit in edits:
            if _has_arrived(edit, states[edit.key]):
                arrived.append(edit)
            else:
                cause = failures.get(edit.key) or tr("it has just been changed there")
                self._planner.warn_not_sent(title_of(edit.key, edit.doc), cause)
        return arrived

    def _note_as_sent(self, edits: list[Edit], states: dict[str, RowState]) -> None:
        """Saves what is about to be written, so that the next sync can recognise it if this one is cut off."""
        with self.incident.db.transaction():
            noted = {}
            for edit in edits:
                state = states.get(edit.key, {}).copy()
                state["sent"] = edit.doc
                state["expected"] = self._expected(edit)
                noted[edit.key] = state
            save_states(self._base, noted)

    def _expected(self, edit: Edit) -> Doc:
        """Returns what we shall read in the fields that are written."""
        doc = from_service(self.incident, edit.layer, edit.row)
        written = {name.lower() for name in edit.row["attributes"]}
        names = [name for name in {*edit.doc, *(edit.before or {})} if name.lower() in written]
        if "geometry" in edit.row:
            names.append("geom")
        return {name: doc.get(name) for name in names if name not in BOOKKEEPING}

    def _write_layer(self, layer: ServiceLayer, edits: list[Edit], states: dict[str, RowState]) -> dict[str, str]:
        """Writes one layer's edits, and returns the causes of failures by key.

        The rows to update are read once more first. One that has changed since the pull waits for the next sync.
        """
        unchanged = set()
        for row in layer.rows(states[edit.key]["place"]["id"] for edit in edits if edit.before):
            key = key_of(layer, row)
            if states.get(key, {}).get("echo") == from_service(self.incident, layer, row):
                unchanged.add(key)
        adds = [edit.row for edit in edits if edit.before is None]
        updates = [edit.row for edit in edits if edit.key in unchanged]
        return layer.apply_edits(adds, updates)

    def _report(self, edits: list[Edit]) -> None:
        """Lists the edits in the outcome, and keeps the latest changes for the panel."""
        outcome = self.outcome
        author = self.incident.details["Author"] or ""
        time = clock.stamp()
        events = [event_of(edit.key, edit.before, edit.doc, author, time) for edit in edits]
        if self._options.send:
            outcome.sent += events
        else:
            outcome.waiting += events
        outcome.made_public += [title_of(edit.key, edit.doc) for edit in edits if is_public(edit.doc)]
        if not self._options.preview:
            latest = [*self._base.notes.get("events", ()), *outcome.received, *outcome.sent][-EVENTS_KEPT:]
            self._base.note(time=time, events=latest, waiting=len(outcome.waiting))


def _has_arrived(edit: Edit, state: RowState) -> bool:
    """Says whether every field that the edit changed is now agreed with its new value."""
    if "ours" not in state:
        return False
    still_different = changed(state["ours"], edit.doc)
    return not any(name in still_different for name in changed(edit.before, edit.doc))

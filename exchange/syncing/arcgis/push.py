"""Works out what a feature service should be sent. Nothing is written here."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ....common.text import tr
from ....fire.perimeter_history import Perimeter
from ....fire.situation import Situation, situation
from ....incident import derived
from ....incident.incident import Incident
from ....standards import access, dates
from ....standards.identifiers import new_guid
from ....toolkit import shapes
from ..features import Features, doc_of, is_restricted, to_base64
from ..merge import LAYER, Doc, changed
from ..options import SEND_DELETES, MassDelete, SyncOptions, is_mass_delete
from ..outcome import SyncOutcome
from ..sync_base import SyncBase
from ..wording import title_of
from .feature_service import Json, ServiceLayer
from .field_mapping import Unfit, is_perimeter, is_same, layer_for, shared_values, to_service
from .row_state import RowState, read_states


class Edit(NamedTuple):
    """One row to add to the service, or to update there."""

    key: str
    layer: ServiceLayer
    row: Json  # as it is sent
    before: Doc | None  # as it was agreed; None for a row to add
    doc: Doc  # as it will be agreed


class _Withheld(NamedTuple):
    """A Restricted feature, which is never sent."""

    title: str
    was_sent_before: bool  # while it was not Restricted


@dataclass
class PushPlanner:
    """Compares the incident with the base, and lists the edits that the service needs."""

    incident: Incident
    layers: dict[str, ServiceLayer]
    base: SyncBase
    outcome: SyncOutcome
    options: SyncOptions

    def plan(self, on_service: set[str]) -> list[Edit]:
        """Returns the edits, and warns of each feature that cannot be sent."""
        states = read_states(self.base)
        edits = []
        withheld = []
        for key, doc in self._desired_docs(states, on_service).items():
            state = states.get(key, {})
            if state.get("is_gone"):
                if self._fields_to_update(state["ours"], doc) and not access.is_hidden(self.incident.edition, doc):
                    self.warn_not_sent(title_of(key, doc), tr("it was deleted on the service"))
                continue
            before = state["ours"] if key in on_service else None
            names = None if before is None else self._fields_to_update(before, doc)
            if names == []:
                continue
            if is_restricted(doc):
                was_sent_before = before is not None and not is_restricted(before)
                withheld.append(_Withheld(title_of(key, doc), was_sent_before))
                continue
            try:
                edits.append(self._edit(key, state, before, doc, names))
            except Unfit as error:
                self.warn_not_sent(title_of(key, doc), str(error))
        self._warn_of_withheld(withheld)
        return edits

    def _desired_docs(self, states: dict[str, RowState], on_service: set[str]) -> dict[str, Doc]:
        """Returns what the service should hold, with the perimeter as one row."""
        fire = situation(self.incident)
        features = Features(self.incident)
        docs = {}
        for key, doc in features.read([*_shown_keys(fire), *states]).items():
            if not is_perimeter(doc):
                docs[key] = shared_values(doc)
        if fire.perimeter:
            docs[self._perimeter_key(states)] = _as_one_row(fire.perimeter)
        for key, state in states.items():
            if key in on_service and key not in features.locations and key not in docs:
                deleted = state["ours"]
                if not is_perimeter(deleted) and not access.is_hidden(self.incident.edition, deleted):
                    docs[key] = {**deleted, "DeleteThis": "Yes"}  # rows on a service are only ever marked
        return docs

    def _perimeter_key(self, states: dict[str, RowState]) -> str:
        """Returns the GlobalID of the service's perimeter, a shown one if there is any, or else a new one."""
        existing = [
            key
            for key, state in states.items()
            if is_perimeter(state.get("ours") or state.get("sent") or {}) and not state.get("is_gone")
        ]
        if existing:
            return min(existing, key=lambda key: access.is_hidden(self.incident.edition, states[key].get("ours", {})))
        # Every workstation makes the same id, so two of them never add a perimeter each.
        seed = f"perimeter {self.incident.details['IRWINID']}"
        while states.get(new_guid(seed), {}).get("is_gone"):
            seed += "+"
        return new_guid(seed)

    def _fields_to_update(self, before: Doc, doc: Doc) -> list[str]:
        defaults = derived.defaults(self.incident, self.incident.edition.layer(doc[LAYER]))
        names = []
        for name in changed(before, doc):
            was_filled_in_here = name not in before and doc.get(name) == defaults.get(name)  # by an import
            if not was_filled_in_here and name != LAYER and not is_same(name, before.get(name), doc.get(name)):
                names.append(name)
        if is_perimeter(doc) and "geom" not in names:
            names = [name for name in names if name in ("FeatureAccess", "FeatureStatus")]
        if names and "EditName" in doc:
            names.append("EditName")
        return names

    def _edit(self, key: str, state: RowState, before: Doc | None, doc: Doc, names: list[str] | None) -> Edit:
        """Builds the edit of the named fields or, if they are None, of a new row."""
        layer = self.layers[state["place"]["layer"]] if before else layer_for(self.incident, doc, self.layers.values())
        row = to_service(self.incident, layer, key, doc, names)
        if names is None:
            return Edit(key, layer, row, before, doc)
        updates = {name: doc.get(name) for name in names}
        return Edit(key, layer, row, before, shared_values({**(before or {}), **updates}))

    def warn_not_sent(self, title: str, cause: str) -> None:
        if self.options.send:
            self.outcome.warnings.append(tr("{name} is not sent: {cause}.").format(name=title, cause=cause.strip()))

    def _warn_of_withheld(self, withheld: list[_Withheld]) -> None:
        warnings = self.outcome.warnings
        if withheld and self.options.send:
            warnings.append(tr("Restricted features that stay here: {count}.").format(count=len(withheld)))
        text = tr("{name} is now Restricted here, but the service still has it as it was. Change it there by hand.")
        for feature in withheld:
            if feature.was_sent_before:
                warnings.append(text.format(name=feature.title))

    def guard_deletes(self, edits: list[Edit]) -> None:
        """Stops a mass delete that the user has not confirmed. Open edge comes and goes, so it does not count."""
        if not self.options.really_sends or self.options.deletes == SEND_DELETES:
            return
        marked = [edit for edit in edits if edit.before and "DeleteThis" in changed(edit.before, edit.doc)]
        count = len([edit for edit in marked if edit.doc.get("FeatureCategory") != self.incident.edition.uncontrolled])
        if is_mass_delete(count, total=len(self.base.stamps())):
            raise MassDelete(count)


def _shown_keys(fire: Situation) -> set[str]:
    keys: set[str] = set()
    for selected in fire.layers:
        if selected.layer.event:
            keys.update(row["GeometryID"] for row in selected.rows)
    return keys


def _as_one_row(perimeter: Perimeter) -> Doc:
    """Joins the perimeter's parts into one document, with the first part's values and the strictest access."""
    first = perimeter.rows[0]
    geom = shapes.wkb(shapes.polygons_of(perimeter.shape))
    return {
        **doc_of(first["layer"], first),
        **derived.measured(first["layer"], geom),
        "geom": to_base64(geom),
        "FeatureAccess": access.strictest(perimeter.rows),
        "PolygonDateTime": dates.to_stored(perimeter.time),
    }

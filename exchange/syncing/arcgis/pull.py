"""Reads this fire's rows from a feature service, and merges what has changed there."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsPointXY

from ....common.text import as_text, tr
from ....fire.intake import Delivered
from ....fire.perimeter_history import PerimeterHistory
from ....fire.reconcile import reconcile_edits
from ....fire.timing import Dating
from ....incident import derived
from ....incident.incident import Incident
from ....standards import access, dates
from ....standards.identifiers import find_guid, name_key, new_guid
from ....toolkit import shapes
from ....toolkit.progress import Progress
from ..arrivals import Arrivals
from ..features import Features, shape_of, with_measures
from ..merge import LAYER, ROLE, SOURCE, Doc, changed
from ..outcome import SyncOutcome, event_of
from ..sync_base import SyncBase
from ..wording import title_of
from .feature_service import ServiceLayer
from .field_mapping import from_service, is_perimeter, is_same, shared_values
from .row_state import Place, RowState, after_reading_back, key_of, place_of, read_states, save_states

_NEAR_KM = 50
# The service's perimeter has its own values of these. We neither take them nor write ours back over them.
_SEPARATE_PERIMETER_FIELDS = ("FeatureAccess", "FeatureStatus", "Label", "Comments")


class PulledRow(NamedTuple):
    """A row as it was read from the service."""

    key: str
    doc: Doc
    place: Place
    author: str


class Pull(NamedTuple):
    """What the service has of this fire."""

    rows: list[PulledRow]  # those that may have changed since the last sync
    on_service: set[str]  # the GlobalIDs of all


@dataclass
class Puller:
    """Reads from a service and merges what it has read. The two are apart so that no request waits in a transaction."""

    incident: Incident
    layers: dict[str, ServiceLayer]
    base: SyncBase
    outcome: SyncOutcome
    progress: Progress

    def pull(self) -> Pull:
        """Reads the rows whose edit dates differ from the base's."""
        states = read_states(self.base)
        pull = Pull(rows=[], on_service=set())
        for layer, part in self.progress.part(0, 0.5).each(list(self.layers.values())):
            part.show_step(tr("Asking the hub"))
            ids = layer.ids(self._filter(layer))
            for key, object_id in _unchanged_rows(layer, ids, states):
                pull.on_service.add(key)
                ids.remove(object_id)
            for row in layer.rows(ids):
                key = key_of(layer, row)
                doc = from_service(self.incident, layer, row)
                if key and self._is_of_this_fire(doc):
                    pull.on_service.add(key)
                    author = as_text(row["attributes"].get(layer.editor))
                    pull.rows.append(PulledRow(key, doc, place_of(layer, row), author))
        return pull

    def _filter(self, layer: ServiceLayer) -> str:
        """Returns the SQL that finds the rows with this fire's IRWIN id or its name."""
        irwin_id = find_guid(self.incident.details["IRWINID"])
        tests = []
        if irwin_id and "irwinid" in layer.fields:
            without_braces = irwin_id[1:-1]
            tests.append(f"UPPER({layer.fields['irwinid']['name']}) LIKE '%{without_braces}%'")
        if "incidentname" in layer.fields:
            name = self.incident.name.upper().replace("'", "''")
            tests.append(f"UPPER({layer.fields['incidentname']['name']}) = '{name}'")
        return " OR ".join(tests) or "1=0"

    def _is_of_this_fire(self, doc: Doc) -> bool:
        """Goes by the IRWIN id. Names repeat across the country, so a row without one must also lie near."""
        our_id = self.incident.details["IRWINID"]
        their_id = find_guid(doc.get("IRWINID"))
        if our_id and their_id:
            return bool(our_id == their_id)
        location = self.incident.location
        if not location or not doc.get("geom"):
            return False
        if name_key(as_text(doc.get("IncidentName"))) != name_key(self.incident.name):
            return False
        fire = QgsGeometry.fromPointXY(QgsPointXY(*location))
        return shapes.kilometres_between(shapes.shape(shape_of(doc)), fire) < _NEAR_KM

    def merge(self, pull: Pull) -> None:
        """Merges what was pulled into the incident, inside the caller's transaction."""
        self.outcome.warnings += reconcile_edits(self.incident)
        features = Features(self.incident)
        states = read_states(self.base)
        our_docs = features.read([row.key for row in pull.rows])
        merger = _RowMerger(features, self.outcome)
        new_states = {}
        for row in pull.rows:
            state = after_reading_back(states.get(row.key, {}), row.doc)
            new_states[row.key] = merger.merge(row, state, our_docs.get(row.key))
        for key, state in states.items():
            if key not in pull.on_service and "place" in state and not state.get("is_gone"):
                text = tr("{name} is no longer on the service. It is kept here; set its DeleteThis if it should go.")
                self.outcome.warnings.append(text.format(name=title_of(key, state["ours"])))
                new_states[key] = {**state, "is_gone": True}
        save_states(self.base, new_states)
        merger.write(self.progress.part(0.5, 0.6))


def _unchanged_rows(layer: ServiceLayer, ids: list[int], states: dict[str, RowState]) -> list[tuple[str, int]]:
    """Returns the key and the object id of each row that need not be read, asking only for the edit dates."""
    if not layer.edit_date:
        return []
    unchanged = []
    for row in layer.rows(ids, [layer.object_id, layer.global_id, layer.edit_date]):
        key = key_of(layer, row)
        place = place_of(layer, row)
        state = states.get(key, {})
        if state.get("place") == place and "sent" not in state:
            unchanged.append((key, place["id"]))
    return unchanged


def _in_our_form(service_doc: Doc, state: RowState, ours: Doc | None) -> Doc:
    """Returns the agreed values, but for those that the service has changed. Its rounding is no change."""
    doc = dict(state.get("ours", {}))
    echo = state.get("echo", {})
    for name in {*echo, *service_doc}:
        value = service_doc.get(name)
        if value == echo.get(name):
            continue
        if ours and is_same(name, ours.get(name), value):
            value = ours.get(name)
        doc[name] = value
    return shared_values(doc)


class _RowMerger:
    """Merges pulled rows one by one, and then writes them all."""

    def __init__(self, features: Features, outcome: SyncOutcome) -> None:
        self._incident = features.incident
        self._features = features
        self._outcome = outcome
        self._arrivals = Arrivals(features, outcome)
        self._delivered = Delivered()

    def merge(self, row: PulledRow, state: RowState, ours: Doc | None) -> RowState:
        """Merges one row, and returns its new state."""
        agreed = state.get("ours")
        theirs = _in_our_form(row.doc, state, ours)
        if is_perimeter(theirs) and agreed is not None and "geom" not in changed(agreed, theirs):
            theirs = self._merge_perimeter_values(agreed, theirs)
        new_state: RowState = {**state, "ours": theirs, "echo": row.doc, "place": row.place}
        if changed(agreed, theirs):
            self._outcome.received.append(event_of(row.key, agreed, theirs, row.author, theirs.get("DateCurrent", "")))
            earlier = dict(state.get("earlier", {}))
            if agreed:
                self._warn_of_reverted_fields(row.key, agreed, theirs, earlier)
                earlier.update({name: agreed.get(name) for name in changed(agreed, theirs)})
            new_state["earlier"] = earlier
        if is_perimeter(theirs):
            self._add_perimeter_version(row.key, agreed, theirs)
        elif ours or not self._features.is_automatic_edge(theirs):
            self._merge_feature(row, agreed, ours, theirs)
        return new_state

    def write(self, progress: Progress) -> None:
        self._arrivals.write(progress, self._delivered)

    def _warn_of_reverted_fields(self, key: str, agreed: Doc, theirs: Doc, earlier: Doc) -> None:
        """Warns of changed fields that have their earlier values again.

        A phone that has been offline overwrites the whole row when it syncs.
        """
        changed_before = [name for name in changed(agreed, theirs) if name in earlier]
        reverted = [name for name in changed_before if is_same(name, earlier[name], theirs.get(name))]
        if reverted:
            text = tr("{name} has gone back to an earlier {fields} on the service. A phone may have overwritten it.")
            self._outcome.warnings.append(text.format(name=title_of(key, agreed), fields=", ".join(reverted)))

    def _merge_feature(self, row: PulledRow, agreed: Doc | None, ours: Doc | None, theirs: Doc) -> None:
        edition = self._incident.edition
        if ours is None and (access.is_hidden(edition, theirs) or not changed(agreed, theirs)):
            return
        layer = edition.layer(theirs[LAYER])
        # The service knows nothing of these, so all three sides get ours and they never look removed.
        attached = {name: ours[name] for name in (SOURCE, ROLE) if ours and name in ours}
        theirs = {**with_measures(layer, theirs), **attached}
        if agreed:
            agreed = {**agreed, **attached}
        if ours is None:
            theirs = {**derived.defaults(self._incident, layer), **theirs}
        self._arrivals.merge(row.key, agreed, ours, theirs, row.author)

    def _merge_perimeter_values(self, agreed: Doc, theirs: Doc) -> Doc:
        """Handles an edit of the service's perimeter that left its shape alone, and returns what counts as agreed.

        A stricter access holds here too. Other values stay on their own sides.
        """
        is_tightened = access.strictest([agreed, theirs]) != access.strictest([agreed])
        taken = ["FeatureAccess"] if is_tightened else []
        if is_tightened:
            self._tighten_current_perimeter(theirs)
        for name in ("FeatureAccess", "FeatureStatus"):
            if name not in changed(agreed, theirs):
                continue
            if name in taken:
                text = tr("On the service, the perimeter's {field} is now {value}. It is changed here too.")
            else:
                text = tr("On the service, the perimeter's {field} is now {value}. It is not changed here.")
            self._outcome.warnings.append(text.format(field=name, value=as_text(theirs.get(name)) or tr("(blank)")))
        not_taken = {name: agreed.get(name) for name in _SEPARATE_PERIMETER_FIELDS if name not in taken}
        return shared_values({**theirs, **not_taken})

    def _tighten_current_perimeter(self, theirs: Doc) -> None:
        current = PerimeterHistory(self._incident).current
        if not current:
            return
        for key, ours in self._features.read([row["GeometryID"] for row in current.rows]).items():
            self._arrivals.put(key, ours, {**ours, "FeatureAccess": access.strictest([ours, theirs])})

    def _add_perimeter_version(self, key: str, agreed: Doc | None, theirs: Doc) -> None:
        """Adds the service's perimeter if its shape is new. The service has one row for the fire, and no versions."""
        incident = self._incident
        perimeters = PerimeterHistory(incident)
        edited = changed(agreed, theirs)
        is_placeholder = as_text(theirs.get("MapMethod")).startswith("Auto-generated") and perimeters.current
        if "geom" not in edited or is_placeholder or access.is_hidden(incident.edition, theirs):
            return
        shape = shapes.usable(shape_of(theirs))
        if any(shapes.coincide(perimeter.shape, shape) for perimeter in perimeters.history):
            return
        version_key = new_guid(key + theirs["geom"])
        # A time that did not change with the shape is that of an earlier shape.
        collected = dates.from_stored(theirs.get("PolygonDateTime")) if "PolygonDateTime" in edited else None
        dating = Dating(tr("the feature service"), collected, dates.from_stored(theirs.get("DateCurrent")))
        self._delivered.datings[version_key] = dating.believed()
        doc = {**derived.defaults(incident, perimeters.layer), **theirs}
        self._arrivals.put(version_key, None, with_measures(perimeters.layer, doc))

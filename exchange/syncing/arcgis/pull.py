"""Reading this fire's rows from a feature service, and merging what has changed there."""

from __future__ import annotations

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
from ....standards.categories import PERIMETERS
from ....standards.identifiers import find_guid, name_key, new_guid
from ....toolkit import shapes
from ....toolkit.progress import Progress
from ..conflicts import title_of
from ..features import Features, shape_of
from ..merge import LAYER, ROLE, SOURCE, Doc, changed
from ..outcome import Arrivals, SyncOutcome, event
from ..sync_base import SyncBase
from . import field_mapping
from .feature_service import Json, ServiceLayer

_NEAR_KM = 50
_THEIR_OWN = ("FeatureAccess", "FeatureStatus", "Label", "Comments")  # of the perimeter, and never written back


class Pulled(NamedTuple):
    key: str
    layer: ServiceLayer
    doc: Doc
    place: Doc  # its layer, object id and edit date there
    author: str


def bare(doc: Doc) -> Doc:
    return {name: value for name, value in doc.items() if name not in (SOURCE, ROLE) and value is not None}


def is_perimeter(doc: Doc) -> bool:
    return doc.get("FeatureCategory") in PERIMETERS


class Puller:
    def __init__(
        self,
        incident: Incident,
        layers: dict[str, ServiceLayer],
        link: SyncBase,
        outcome: SyncOutcome,
        progress: Progress,
    ) -> None:
        self.incident, self._layers, self._link, self.outcome, self._progress = (
            incident,
            layers,
            link,
            outcome,
            progress,
        )

    def _filter(self, layer: ServiceLayer) -> str:
        irwin, name = find_guid(self.incident.details["IRWINID"]), self.incident.name.upper().replace("'", "''")
        tests = {"irwinid": irwin and f"LIKE '%{irwin[1:-1]}%'", "incidentname": f"= '{name}'"}
        found = (f"UPPER({layer.fields[n]['name']}) {test}" for n, test in tests.items() if test and n in layer.fields)
        return " OR ".join(found) or "1=0"

    def _is_ours(self, doc: Doc) -> bool:
        """Names repeat across the country, so a row without an IRWIN id must also lie here."""
        ours, theirs, here = self.incident.details["IRWINID"], find_guid(doc.get("IRWINID")), self.incident.location
        if ours and theirs:
            return bool(ours == theirs)
        if not (here and doc.get("geom")) or name_key(as_text(doc.get("IncidentName"))) != name_key(self.incident.name):
            return False
        return (
            shapes.kilometres_between(shapes.shape(shape_of(doc)), QgsGeometry.fromPointXY(QgsPointXY(*here)))
            < _NEAR_KM
        )

    def pull(self) -> tuple[list[Pulled], set[str]]:
        """The rows whose edit dates differ from the base's, and the GlobalIDs of all of this fire's."""
        agreed, pulled, there = self._link.agreed(), list[Pulled](), set[str]()
        for layer, part in self._progress.part(0, 0.5).each(list(self._layers.values())):
            part.show_step(tr("Asking the hub"))
            ids = layer.ids(self._filter(layer))
            listed = layer.rows(ids, [layer.object_id, layer.global_id, layer.edit_date]) if layer.edit_date else []
            for key, place in (place_of(layer, row) for row in listed):
                if agreed.get(key, {}).get("place") == place and "sent" not in agreed[key]:
                    there.add(key)
                    ids.remove(place["id"])
            for row in layer.rows(ids):
                (key, place), doc = place_of(layer, row), field_mapping.inward(self.incident, layer, row)
                if key and self._is_ours(doc):
                    there.add(key)
                    pulled.append(Pulled(key, layer, doc, place, as_text(row["attributes"].get(layer.editor))))
        return pulled, there

    def merge(self, pulled: list[Pulled], there: set[str]) -> None:
        self.outcome.warnings += reconcile_edits(self.incident)
        features, agreed, delivered = Features(self.incident), self._link.agreed(), Delivered()
        ours, arrivals, news = features.read([one.key for one in pulled]), Arrivals(features, self.outcome), {}
        for one in pulled:
            base, own = _with_what_landed(agreed.get(one.key, {}), one.doc), ours.get(one.key)
            theirs = self._as_we_would_have_it(one, base, own)
            if is_perimeter(theirs) and "ours" in base and "geom" not in changed(base["ours"], theirs):
                theirs = self._take_perimeter_s_values(base["ours"], theirs, features, arrivals)
            news[one.key] = {**base, "ours": theirs, "echo": one.doc, "place": one.place}
            if changed(base.get("ours"), theirs):
                self.outcome.received.append(
                    event(one.key, base.get("ours"), theirs, one.author, theirs.get("DateCurrent", ""))
                )
                self._warn_of_a_return(one, base, news[one.key])
            if is_perimeter(theirs):
                self._take_perimeter(one, base, theirs, arrivals, delivered)
            elif own or not features.is_worked_out(theirs):
                self._take_feature(one, base.get("ours"), own, theirs, arrivals)
        for key, base in agreed.items():
            if key not in there and "place" in base and not base.get("is_gone"):
                text = tr("{name} is no longer on the service. It is kept here; set its DeleteThis if it should go.")
                self.outcome.warnings.append(text.format(name=title_of(key, base["ours"])))
                news[key] = {**base, "is_gone": True}
        self._link.agree(news)
        arrivals.write(self._progress.part(0.5, 0.6), delivered)

    def _as_we_would_have_it(self, one: Pulled, base: Doc, own: Doc | None) -> Doc:
        """Our values, but for those that the service has changed. Its rounding is no change."""
        was, echo = base.get("ours") or {}, base.get("echo") or {}
        news = {name: one.doc.get(name) for name in {*echo, *one.doc} if echo.get(name) != one.doc.get(name)}
        for name in (name for name in news if own and field_mapping.is_same(name, own.get(name), news[name])):
            news[name] = (own or {}).get(name)
        return bare({**was, **news})

    def _warn_of_a_return(self, one: Pulled, base: Doc, new: Doc) -> None:
        """A phone that has been offline overwrites the whole row when it syncs."""
        was, earlier = base.get("ours") or {}, base.get("earlier", {})
        names = changed(was, new["ours"]) if was else []
        back = [
            name
            for name in names
            if name in earlier and field_mapping.is_same(name, earlier[name], new["ours"].get(name))
        ]
        new["earlier"] = {**earlier, **{name: was.get(name) for name in names}}
        if back:
            text = tr("{name} has gone back to an earlier {fields} on the service. A phone may have overwritten it.")
            self.outcome.warnings.append(text.format(name=title_of(one.key, was), fields=", ".join(back)))

    def _take_feature(self, one: Pulled, base: Doc | None, own: Doc | None, theirs: Doc, arrivals: Arrivals) -> None:
        if own is None and (access.is_hidden(self.incident.edition, theirs) or not changed(base, theirs)):
            return
        layer, kept = (
            self.incident.edition.layer(theirs[LAYER]),
            {name: own[name] for name in (SOURCE, ROLE) if own and name in own},
        )
        theirs = {**theirs, **derived.measured(layer, shape_of(theirs)), **kept}
        if own is None:
            theirs = {**derived.defaults(self.incident, layer), **theirs}
        arrivals.merge(one.key, base and {**base, **kept}, own, theirs, one.author)

    def _take_perimeter_s_values(self, was: Doc, theirs: Doc, features: Features, arrivals: Arrivals) -> Doc:
        """A stricter access holds here too. Other values stay on their own sides; returns what counts as agreed."""
        stricter, current = access.strictest([was, theirs]), PerimeterHistory(self.incident).current
        is_tightened = stricter != access.strictest([was])
        keys = [row["GeometryID"] for row in current.rows] if current and is_tightened else []
        for key, own in features.read(keys).items():
            arrivals.put(key, own, {**own, "FeatureAccess": access.strictest([own, theirs])})
        for name in (name for name in ("FeatureAccess", "FeatureStatus") if name in changed(was, theirs)):
            is_taken = is_tightened and name == "FeatureAccess"
            text = (
                tr("On the service, the perimeter's {field} is now {value}. It is changed here too.")
                if is_taken
                else tr("On the service, the perimeter's {field} is now {value}. It is not changed here.")
            )
            self.outcome.warnings.append(text.format(field=name, value=as_text(theirs.get(name)) or tr("(blank)")))
        left = [name for name in _THEIR_OWN if not (is_tightened and name == "FeatureAccess")]
        return bare({**theirs, **{name: was.get(name) for name in left}})

    def _take_perimeter(self, one: Pulled, base: Doc, theirs: Doc, arrivals: Arrivals, delivered: Delivered) -> None:
        """The service has one row for the fire. Each new shape of it is a version here."""
        incident, record, shape = self.incident, PerimeterHistory(self.incident), shapes.usable(shape_of(theirs))
        is_placeholder = as_text(theirs.get("MapMethod")).startswith("Auto-generated") and record.current
        if (
            "geom" not in changed(base.get("ours"), theirs)
            or is_placeholder
            or access.is_hidden(incident.edition, theirs)
        ):
            return
        if not any(shapes.coincide(kept.shape, shape) for kept in record.history):
            key, doc = new_guid(one.key + theirs["geom"]), {**derived.defaults(incident, record.layer), **theirs}
            is_stuck = "PolygonDateTime" not in changed(base.get("ours"), theirs)
            collected, edited = (dates.from_stored(theirs.get(name)) for name in ("PolygonDateTime", "DateCurrent"))
            dating = Dating(tr("the feature service"), None if is_stuck else collected, edited)
            delivered.datings[key] = dating.believed()
            arrivals.put(key, None, {**doc, **derived.measured(record.layer, shape_of(doc))})


def place_of(layer: ServiceLayer, row: Json) -> tuple[str, Doc]:
    values = row["attributes"]
    place = {"layer": layer.name, "id": values[layer.object_id], "edited": values.get(layer.edit_date)}
    return find_guid(values.get(layer.global_id)) or "", place


def _with_what_landed(base: Doc, now: Doc) -> Doc:
    """A row is written whole or not at all, so one changed field that reads back shows that all of them were taken."""
    rest = {name: value for name, value in base.items() if name not in ("sent", "expected", "is_gone")}
    expected, echo = base.get("expected", {}), base.get("echo")
    telling = [
        name
        for name, value in expected.items()
        if echo is None or not field_mapping.is_same(name, echo.get(name), value)
    ]
    if "sent" not in base or (
        echo and telling and not any(field_mapping.is_same(n, now.get(n), expected[n]) for n in telling)
    ):
        return rest
    read = {
        name: now.get(name) if field_mapping.is_same(name, now.get(name), value) else value
        for name, value in expected.items()
    }
    earlier = {name: (base.get("ours") or {}).get(name) for name in telling if echo}
    return {
        **rest,
        "ours": base["sent"],
        "echo": bare({**(echo or now), **read}),
        "earlier": {**base.get("earlier", {}), **earlier},
    }

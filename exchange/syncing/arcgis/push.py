"""Working out what a feature service should be sent. Nothing is written here."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from ....common.text import tr
from ....fire.situation import situation
from ....incident import derived
from ....incident.incident import Incident
from ....standards import access, dates
from ....standards.identifiers import new_guid
from ....toolkit import shapes
from ..conflicts import title_of
from ..features import Features, doc_of, is_restricted, packed
from ..merge import LAYER, Doc, changed
from ..options import SEND_DELETES, MassDelete, SyncOptions, is_mass_delete
from ..outcome import SyncOutcome
from ..sync_base import SyncBase
from . import field_mapping
from .feature_service import Json, ServiceLayer
from .pull import bare, is_perimeter

_MARK = {"DeleteThis": "Yes"}


class Going(NamedTuple):
    key: str
    layer: ServiceLayer
    row: Json
    before: Doc | None
    doc: Doc


class Outgoing:
    def __init__(
        self,
        incident: Incident,
        layers: dict[str, ServiceLayer],
        link: SyncBase,
        outcome: SyncOutcome,
        wish: SyncOptions,
    ) -> None:
        self.incident, self._layers, self._link, self.outcome, self._wish = incident, layers, link, outcome, wish

    def _current(self, agreed: dict[str, Doc]) -> tuple[dict[str, Doc], set[str]]:
        """What the service should hold, with the perimeter as one row, and the GUIDs of all else that we have."""
        incident, now, features = self.incident, situation(self.incident), Features(self.incident)
        shown = {row["GeometryID"] for one in now.layers if one.layer.event for row in one.rows}
        docs = {key: bare(doc) for key, doc in features.read([*shown, *agreed]).items() if not is_perimeter(doc)}
        rows = now.perimeter.rows if now.perimeter else []
        if now.perimeter:
            theirs = [key for key, base in agreed.items() if is_perimeter(base.get("ours") or base.get("sent") or {})]
            theirs.sort(key=lambda key: access.is_hidden(incident.edition, agreed[key].get("ours") or {}))
            layer, geom = rows[0]["layer"], shapes.wkb(shapes.polygons_of(now.perimeter.shape))
            whole = {**doc_of(layer, rows[0]), **derived.measured(layer, geom), "geom": packed(geom)}
            whole.update(FeatureAccess=access.strictest(rows), PolygonDateTime=dates.to_stored(now.perimeter.time))
            fresh = (new_guid(f"perimeter {incident.details['IRWINID']}{'+' * n}") for n in itertools.count())
            docs[next(key for key in itertools.chain(theirs, fresh) if not agreed.get(key, {}).get("is_gone"))] = whole
        return docs, set(features.places)

    def going(self, there: set[str]) -> Iterator[Going]:
        agreed = self._link.agreed()
        (docs, here), withheld = self._current(agreed), []
        lost = {
            key: base["ours"] for key, base in agreed.items() if key in there and key not in here and key not in docs
        }
        live = {
            key: doc
            for key, doc in lost.items()
            if not (is_perimeter(doc) or access.is_hidden(self.incident.edition, doc))
        }
        for key, doc in {**docs, **{key: {**doc, **_MARK} for key, doc in live.items()}}.items():
            before = agreed[key]["ours"] if key in there else None
            names = self._to_send(before, doc)
            is_gone = agreed.get(key, {}).get("is_gone")
            if is_gone and self._to_send(agreed[key]["ours"], doc) and not access.is_hidden(self.incident.edition, doc):
                self.not_sent(title_of(key, doc), tr("it was deleted on the service"))
            if names == [] or is_gone:
                continue
            if is_restricted(doc):
                withheld.append((title_of(key, doc), before is not None and not is_restricted(before)))
                continue
            try:
                layer = (
                    self._layers[agreed[key]["place"]["layer"]]
                    if before
                    else field_mapping.home_of(self.incident, doc, self._layers.values())
                )
                sent = doc if names is None else bare({**(before or {}), **{name: doc.get(name) for name in names}})
                yield Going(key, layer, field_mapping.outward(self.incident, layer, key, doc, names), before, sent)
            except field_mapping.Unfit as why:
                self.not_sent(title_of(key, doc), why)
        self._tell_of_the_withheld(withheld)

    def _to_send(self, before: Doc | None, doc: Doc) -> list[str] | None:
        """The changed fields, or None for all. What an import filled in here is no news."""
        if before is None:
            return None
        filled = derived.defaults(self.incident, self.incident.edition.layer(doc[LAYER]))
        names = [name for name in changed(before, doc) if name in before or doc.get(name) != filled.get(name)]
        names = [
            name for name in names if name != LAYER and not field_mapping.is_same(name, before.get(name), doc.get(name))
        ]
        if is_perimeter(doc) and "geom" not in names:
            names = [name for name in names if name in ("FeatureAccess", "FeatureStatus")]
        return names + ["EditName"] * bool(names and "EditName" in doc)

    def not_sent(self, name: str, why: object) -> None:
        if self._wish.send:
            self.outcome.warnings.append(tr("{name} is not sent: {cause}.").format(name=name, cause=str(why).strip()))

    def _tell_of_the_withheld(self, withheld: list[tuple[str, bool]]) -> None:
        if withheld and self._wish.send:
            self.outcome.warnings.append(tr("Restricted features that stay here: {count}.").format(count=len(withheld)))
        for name in (name for name, is_there in withheld if is_there):
            text = tr("{name} is now Restricted here, but the service still has it as it was. Change it there by hand.")
            self.outcome.warnings.append(text.format(name=name))

    def question_deletes(self, going: list[Going]) -> None:
        marked = [one for one in going if one.before and "DeleteThis" in changed(one.before, one.doc)]
        count = sum(one.doc.get("FeatureCategory") != self.incident.edition.uncontrolled for one in marked)
        is_asked = self._wish.send and not self._wish.preview and self._wish.deletes != SEND_DELETES
        if is_asked and is_mass_delete(count, len(self._link.stamps())):
            raise MassDelete(count)

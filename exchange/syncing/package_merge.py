"""Merges the features of a returned field package into the incident.

A package may come back many times, and an older copy may come after a newer one. So the incident keeps a mark, which is
a short hash, of each value that the package has brought, and only values without a mark count as edits.
"""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ...common.text import tr
from ...fire.open_edge import is_automatic
from ...incident import derived, schema
from ...incident.incident import Incident
from ...standards import access
from ...standards.categories import RECORDED
from ...standards.identifiers import new_guid
from ...standards.labels import is_unapproved, without_status
from ...standards.model import Layer
from ...toolkit import shapes
from ...toolkit.progress import Progress
from .arrivals import FROM_THE_FIELD, Arrivals
from .features import Features, shape_of, with_measures
from .merge import LAYER, SOURCE, Clash, Doc, Side, as_json, changed, without_blanks
from .outcome import SyncOutcome, event_of
from .package_format import ReturnedPackage
from .wording import describe_value, title_of

_MARK_LENGTH = 12
# These take the place of a field's name in a mark.
_WHOLE_ROW = "*"
_DELETED_ROW = ""
_TYPED_FIELDS = ("FeatureCategory", "Label", "Comments", "RepairStatus", "DeleteThis")  # by a person on the phone


@dataclass
class PackageOutcome(SyncOutcome):
    """What taking back field packages did, or would do."""

    added: int = 0
    updated: int = 0
    skipped: int = 0
    photos: dict[Path, Path] = field(default_factory=dict)  # the files to copy, and where each goes


class _Copies(NamedTuple):
    """The three copies of one feature."""

    key: str
    base: Doc | None  # as it went out; None if the phone added it
    ours: Doc | None  # None if the incident does not have it
    phone: Doc


def _mark(name: str, value: object) -> str:
    return hashlib.sha256(as_json([name, value]).encode()).hexdigest()[:_MARK_LENGTH]


class _Marks:
    """The marks of all that one package has brought so far, by feature."""

    def __init__(self, incident: Incident, package_id: str) -> None:
        self._database = incident.db
        self._package_id = package_id
        self._rows = {row["GeometryID"]: row for row in incident.db.rows(schema.RETURNS, Package=[package_id])}

    def of(self, key: str) -> set[str]:
        return set(self._rows[key]["Seen"].split()) if key in self._rows else set()

    def add(self, key: str, marks: list[str]) -> None:
        known = self.of(key)
        if known.issuperset(marks):
            return
        row = {"Package": self._package_id, "GeometryID": key, "Seen": " ".join(sorted({*known, *marks}))}
        self._database.replace(schema.RETURNS, [row], Package=[self._package_id], GeometryID=[key])
        self._rows[key] = row


class PackageMerger:
    """Merges one package. Where both sides changed a field, the incident's value stays on the map."""

    def __init__(self, features: Features, package: ReturnedPackage, outcome: PackageOutcome) -> None:
        self._incident = features.incident
        self._features = features
        self._package = package
        self._outcome = outcome
        self._marks = _Marks(self._incident, package.id)
        self._arrivals = Arrivals(features, outcome)

    def merge(self, progress: Progress) -> None:
        phone_docs = self._package.read_features()
        our_docs = self._features.read(phone_docs)
        for key, phone in progress.part(0, 0.6).over(list(phone_docs.items())):
            self._merge_feature(self._copies_of(key, our_docs.get(key), phone))
        for key, base in self._package.base.items():
            if key not in phone_docs:
                text = tr("{name} was deleted on the phone. It is kept here; set its DeleteThis if it should go.")
                self._warn_once(key, _mark(_DELETED_ROW, None), text.format(name=title_of(key, base)))
        self._arrivals.write(progress.part(0.6, 1))

    def _copies_of(self, key: str, ours: Doc | None, phone: Doc) -> _Copies:
        """Decides what to compare. A phone may not reshape the fire, so its new shape becomes a proposal beside it."""
        base = self._package.base.get(key)
        if not base or "geom" not in changed(base, phone):
            return _Copies(key, base, ours, phone)
        if shapes.same(shape_of(base), shape_of(phone)):  # only stored differently
            return _Copies(key, base, ours, {**phone, "geom": base["geom"]})
        if is_automatic(base) or base.get("FeatureCategory") in RECORDED:
            proposal_key = new_guid(key + phone.get("geom", ""))
            earlier_proposal = self._features.read([proposal_key]).get(proposal_key)
            return _Copies(proposal_key, base=None, ours=earlier_proposal, phone={**phone, "CreateName": None})
        return _Copies(key, base, ours, phone)

    def _merge_feature(self, copies: _Copies) -> None:
        key, base, ours, phone = copies
        known = self._marks.of(key)
        edited = [name for name in changed(base, phone) if _mark(name, phone.get(name)) not in known]
        disputed = self._add_conflicts(copies, edited, known)
        if edited or disputed:
            self._marks.add(key, [_mark(_WHOLE_ROW, phone), *(_mark(name, phone.get(name)) for name in disputed)])
        accepted = [name for name in edited if name not in disputed]
        if not accepted or not phone.get("geom"):
            if changed(base, phone):
                self._outcome.skipped += 1
            if accepted:
                self._warn_once(key, _mark("geom", None), f"{title_of(key, phone)}: {tr('The shape is empty.')}")
            return
        if ours is None and base is None:
            taken = self._add_for_review(key, phone)
        else:
            taken = self._update(copies, accepted, known)
        event = event_of(key, ours or base, taken, _author(copies), phone.get("DateCurrent", ""))
        self._outcome.received.append(event)
        phone_marks = [_mark(name, phone.get(name)) for name in accepted]
        taken_marks = [_mark(name, taken.get(name)) for name in accepted]
        self._marks.add(key, phone_marks + taken_marks)

    def _add_conflicts(self, copies: _Copies, edited: list[str], known: set[str]) -> list[str]:
        """Makes a conflict of each edit that a person must decide, and returns their fields."""
        key, _, ours, phone = copies
        if not ours:
            return []
        doubtful = self._hiding_fields(copies, edited) + _reverted_fields(copies, edited, known)
        ours_if_approved = {**ours, "Label": without_status(ours.get("Label"))}
        disputed = []
        for name in doubtful:
            if phone.get(name) in (ours.get(name), ours_if_approved.get(name) or None):
                continue  # the row here already says the same
            clash = Clash(name, kept=ours.get(name), other=phone.get(name), kept_side=Side.OURS)
            authors = {Side.OURS: self._incident.details["Author"], Side.THEIRS: _author(copies)}
            self._arrivals.add_conflict(key, clash, ours, authors)
            disputed.append(name)
        return disputed

    def _hiding_fields(self, copies: _Copies, edited: list[str]) -> list[str]:
        """Returns the fields whose new values take a feature off the maps."""
        if not copies.base:
            return []
        edition = self._incident.edition
        hiding = [name for name in edited if access.is_hidden(edition, {name: copies.phone.get(name)})]
        if "FeatureCategory" in edited and copies.base.get("FeatureCategory") in RECORDED:
            hiding.append("FeatureCategory")
        return hiding

    def _add_for_review(self, key: str, phone: Doc) -> Doc:
        """Adds a feature that is new from the phone, as unapproved and never as Public. Returns it as added."""
        layer = self._incident.edition.layer(phone[LAYER])
        doc = {**derived.defaults(self._incident, layer), "MapMethod": "Phone/Tablet", **without_blanks(phone)}
        doc["FeatureAccess"] = access.strictest(
            [{"FeatureAccess": "Cooperators"}, {"FeatureAccess": "Incident", **doc}]
        )
        doc = _as_unapproved(layer, with_measures(layer, doc))
        doc[SOURCE] = [{"Delivery": FROM_THE_FIELD, "File": self._package.folder.name}]
        self._arrivals.put(key, None, doc)
        self._outcome.added += 1
        return doc

    def _update(self, copies: _Copies, accepted: list[str], known: set[str]) -> Doc:
        """Merges the phone's values of the accepted fields into a feature. Returns it with those values."""
        agreed, theirs = self._before_and_after(copies, accepted, known)
        self._warn_of_second_values(copies, agreed, accepted)
        self._arrivals.merge(copies.key, without_blanks(agreed), copies.ours, theirs, _author(copies), winner=Side.OURS)
        if copies.key in self._arrivals.docs or changed(copies.ours, theirs):
            self._outcome.updated += 1
        return theirs

    def _before_and_after(self, copies: _Copies, accepted: list[str], known: set[str]) -> tuple[Doc, Doc]:
        """Returns the feature as it was agreed, and as it is with the phone's values of the accepted fields."""
        _, base, ours, phone = copies
        layer = self._incident.edition.layer(phone[LAYER])
        from_phone = (*accepted, "EditName", "DateCurrent")
        agreed = dict(base or {})
        for name, value in (ours or {}).items():
            if name in accepted and _mark(name, value) in known:
                agreed[name] = value  # what an earlier return brought is as agreed as what went out
        theirs = {**agreed, **{name: phone.get(name) for name in from_phone}}
        theirs["FeatureAccess"] = access.strictest([theirs, base] if base else [theirs])
        if ours:
            if is_unapproved(ours) and "Label" in accepted:
                theirs = _as_unapproved(layer, theirs)
            # All other fields are as we have them, so that the merge leaves them alone.
            agreed = {**ours, **{name: agreed.get(name) for name in accepted}}
            theirs = {**ours, **{name: theirs.get(name) for name in from_phone}}
        return agreed, without_blanks(with_measures(layer, theirs))

    def _warn_of_second_values(self, copies: _Copies, agreed: Doc, accepted: list[str]) -> None:
        """Warns of each field that the package has changed before.

        Two phones with one package cannot be told from one phone that was changed twice.
        """
        if not copies.base:
            return
        for name in accepted:
            if agreed.get(name) != copies.base.get(name):
                text = tr("{name}: this package has now brought a second {field}. The first was {value}.")
                first = describe_value(self._incident, name, agreed.get(name))
                self._outcome.warnings.append(text.format(name=title_of(copies.key, agreed), field=name, value=first))

    def _warn_once(self, key: str, mark: str, text: str) -> None:
        if mark not in self._marks.of(key):
            self._marks.add(key, [mark])
            self._outcome.warnings.append(text)


def _reverted_fields(copies: _Copies, edited: list[str], known: set[str]) -> list[str]:
    """Returns the fields that the phone has set back to an earlier value.

    An older copy of the package has such values too, but its whole row has been seen before.
    """
    base = copies.base or {}
    ours = copies.ours or {}
    if copies.phone.get("DateCurrent") == base.get("DateCurrent") or _mark(_WHOLE_ROW, copies.phone) in known:
        return []
    return [name for name in _TYPED_FIELDS if name not in edited and _mark(name, ours.get(name)) in known]


def _author(copies: _Copies) -> str:
    """Returns who edited the feature on the phone, if they signed it."""
    signature = copies.phone.get("EditName")
    if signature and signature != (copies.base or {}).get("EditName"):
        return signature
    return tr("a phone")


def _as_unapproved(layer: Layer, doc: Doc) -> Doc:
    """Marks a feature as proposed. An edition without a status says it in the label."""
    if "FeatureStatus" in layer.by_name:
        return {**doc, "FeatureStatus": "Proposed"}
    if is_unapproved(doc):
        return doc
    return {**doc, "Label": f"{doc.get('Label') or ''} (proposed)".strip()}

"""Stores, lists and settles conflicts. Both values of a conflict are kept until a person chooses."""

from __future__ import annotations

import json
from typing import Any, NamedTuple

from ...common.errors import FirelineError
from ...common.text import as_text, tr
from ...fire.edits import remember_shapes
from ...fire.perimeter_history import PerimeterHistory, Version
from ...fire.reconcile import RECONCILED, FireChange, reconcile_edits
from ...incident import journal, schema
from ...incident.incident import Incident
from ...standards import access
from ...standards.identifiers import find_guid, new_guid
from ...standards.model import Row
from ...toolkit import clock
from . import records
from .features import Features, shape_of, with_measures
from .keys import STATE_KEY, Kind, is_feature, make_key
from .merge import LAYER, Clash, Doc, Side, as_json
from .wording import describe_value, title_of

WHOLE_FEATURE = "*"  # in place of a field: the feature was withheld from a workstation that had edited it


class TextPair(NamedTuple):
    """A text for the value that is on the map, and one for the other value."""

    kept: str
    other: str


class ShapePair(NamedTuple):
    """The shape that is on the map and the other shape, as WKB."""

    kept: bytes | None
    other: bytes | None


class Conflict(NamedTuple):
    """A conflict as it is shown to the person who settles it."""

    id: str
    layer: str
    feature: int | None  # its fid
    subject: str
    field: str
    words: TextPair  # the two values
    people: TextPair  # who gave each
    shapes: ShapePair


def as_record(key: str, clash: Clash, subject: Doc | None, authors: dict[Side, str]) -> tuple[str, Doc]:
    """Returns the key and the document that store a clash as a conflict, which is as restricted as `subject`.

    Its id follows from what it says, so that meeting the same clash again adds nothing.
    """
    conflict_id = new_guid(as_json([key, clash.field, clash.other]))
    feature_access = "Incident"
    if is_feature(key):
        feature_access = access.strictest([subject] if subject else [])
    row = {
        "ConflictID": conflict_id,
        "Key": key,
        "Field": clash.field,
        "Kept": as_json(clash.kept),
        "Other": as_json(clash.other),
        "KeptBy": authors[clash.kept_side],
        "OtherBy": authors[clash.kept_side.opposite],
        "FeatureAccess": feature_access,
    }
    return make_key(Kind.CONFLICT, conflict_id), {field: value for field, value in row.items() if value}


def list_conflicts(incident: Incident) -> list[Conflict]:
    """Returns the conflicts that wait, each with its field's present value, which may have been edited again."""
    with incident.db.reading():
        rows = incident.db.rows(schema.CONFLICTS)
        if not rows:
            return []
        features = Features(incident, may_write=False)
        docs = {**records.read(incident), **features.read([row["Key"] for row in rows])}
    return [_conflict_of(incident, row, docs.get(row["Key"], {}), features) for row in rows]


def _conflict_of(incident: Incident, row: Row, doc: Doc, features: Features) -> Conflict:
    """Words a stored conflict. `doc` is the record that it is about, and is empty if that has been deleted."""
    key = row["Key"]
    field = row["Field"]
    present_value = doc.get(field)
    other_value = json.loads(row["Other"])
    other_doc = other_value if field == WHOLE_FEATURE else {field: other_value}
    location = features.locations.get(key)
    field_titles = {"geom": tr("Shape"), WHOLE_FEATURE: tr("Feature"), LAYER: tr("Layer")}
    is_edited_since = as_json(present_value) != row["Kept"]
    return Conflict(
        id=row["ConflictID"],
        layer=location.layer.name if location else schema.CONFLICTS.name,
        feature=location.fid if location else None,
        subject=title_of(key, other_doc if field == WHOLE_FEATURE and not doc else doc),
        field=field_titles.get(field) or field,
        words=TextPair(
            kept=_describe(incident, field, present_value) if doc else tr("(deleted)"),
            other=_describe(incident, field, other_value),
        ),
        people=TextPair(kept="" if is_edited_since else as_text(row["KeptBy"]), other=as_text(row["OtherBy"])),
        shapes=ShapePair(kept=shape_of(doc), other=shape_of(other_doc)),
    )


def _describe(incident: Incident, field: str, value: Any) -> str:
    """Puts one side of a conflict into words. That may be a whole feature."""
    if field != WHOLE_FEATURE:
        return describe_value(incident, field, value)
    if not value:
        return "…"
    return "; ".join(f"{name}: {text}" for name, text in value.items() if name in ("Label", "Comments"))


def resolve(incident: Incident, wanted: str, take_other: bool) -> list[str]:
    """Settles conflicts, and returns the warnings of what follows.

    `wanted` is a conflict's id, a feature's GUID, or blank for all.
    """
    with journal.step(incident, tr("the choice in a conflict")):
        rows = incident.db.rows(schema.CONFLICTS)
        if wanted:
            rows = [row for row in rows if find_guid(wanted) in (row["ConflictID"], row["Key"])]
        if not rows:
            raise FirelineError(tr("There is no such conflict."), tr("Someone else may have settled it."))
        warnings = []
        if take_other:
            for row in rows:
                warnings += _take_other_value(incident, row["Key"], row["Field"], json.loads(row["Other"]))
        incident.db.delete(schema.CONFLICTS, rows)
        incident.log("conflict", f"Settled conflicts: {len(rows)}")
        return [*warnings, *reconcile_edits(incident)]


def _take_other_value(incident: Incident, key: str, field: str, value: Any) -> list[str]:
    """Gives the record the value. Returns a warning instead if that can no longer be done."""
    features = Features(incident)
    docs = features.read([key]) if is_feature(key) else records.read(incident)
    doc = docs.get(key)
    if doc is None:
        text = tr("A feature has been deleted since, so its {field} was not changed to {value}.")
        return [text.format(field=field, value=_describe(incident, field, value))]
    if field == "Perimeter":
        version_ids = [perimeter.version.id for perimeter in PerimeterHistory(incident).history]
        if value not in version_ids:
            return [tr("The other perimeter has been taken back or hidden since, so the current one stays.")]
    if field == WHOLE_FEATURE:
        doc = {**doc, **value, "FeatureAccess": doc.get("FeatureAccess")}
    else:
        doc = {**doc, field: value}
    if is_feature(key):
        doc = with_measures(incident.edition.layer(doc[LAYER]), doc)
        features.write({key: {**doc, "DateCurrent": clock.stamp()}})
        remember_shapes(PerimeterHistory(incident))
    else:
        records.write(incident, {key: doc})
    incident.remember(RECONCILED, None)
    return []


def settle_obvious(change: FireChange) -> None:
    """Settles the conflicts over the current flight or perimeter that need no person."""
    database = change.incident.db
    for row in database.rows(schema.CONFLICTS, Key=[STATE_KEY]):
        rival_ids = [json.loads(row["Kept"]), json.loads(row["Other"])]
        if row["Field"] == "Flight":
            _choose_later_flight(change, rival_ids)
            database.delete(schema.CONFLICTS, [row])
        elif row["Field"] == "Perimeter":
            versions = [version for version in change.perimeters.versions if version.id in rival_ids]
            versions.sort(key=lambda version: version.when)
            if _differ_only_in_pieces(versions) and change.perimeters.chosen in versions:
                _choose_both_perimeters(change.perimeters, *versions)
                database.delete(schema.CONFLICTS, [row])


def _choose_later_flight(change: FireChange, rival_ids: list[str | None]) -> None:
    flights = change.flights
    rivals = [flight for flight in flights.all if flight.id in rival_ids]
    flights.chosen = max(rivals, key=lambda flight: flight.when, default=flights.chosen)


def _differ_only_in_pieces(versions: list[Version]) -> bool:
    """Says whether they are two versions of one perimeter, with different spots added to it."""
    if len(versions) != 2:
        return False
    first, second = versions
    return set(first.parts) - set(first.pieces) == set(second.parts) - set(second.pieces)


def _choose_both_perimeters(perimeters: PerimeterHistory, earlier: Version, later: Version) -> None:
    """Makes a version current that has the spots of both."""
    missing = [part for part in earlier.pieces if part not in later.parts]
    if missing:
        joined = Version(later.parts + missing, later.when, later.source, later.pieces + missing, later.flight)
        perimeters.choose(perimeters.keep(joined))
    else:
        perimeters.choose(later)

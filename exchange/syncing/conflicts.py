"""Conflicts: both values are kept until a person chooses."""

from __future__ import annotations

import json
from typing import Any, NamedTuple

from ...common.errors import FirelineError
from ...common.text import as_text, tr
from ...fire.edits import remember_shapes
from ...fire.perimeter_history import PerimeterHistory, Version
from ...fire.reconcile import SETTLED, FireChange, reconcile_edits
from ...incident import derived, journal, schema
from ...incident.incident import Incident
from ...standards import access
from ...standards.coordinates import format_spoken
from ...standards.identifiers import find_guid, new_guid
from ...standards.labels import called
from ...standards.model import Row
from ...toolkit import clock, shapes
from . import records
from .features import Features, is_feature, shape_of
from .merge import LAYER, Clash, Doc, as_json

WHOLE = "*"  # in place of a field: the feature was withheld from a workstation that had edited it


class Conflict(NamedTuple):
    id: str
    layer: str
    feature: int | None
    subject: str
    field: str
    words: tuple[str, str]  # the value that is on the map, and the other
    people: tuple[str, str]
    shapes: tuple[bytes | None, bytes | None]


def title_of(key: str, doc: Doc | None) -> str:
    if is_feature(key):
        return called((doc or {}).get("FeatureCategory"), (doc or {}).get("Label"), "").removesuffix(" #") or key
    titles = {records.DETAILS: tr("The incident's details"), "photo": tr("A photo"), "log": tr("Unit log")}
    return titles.get(records.kind_of(key)) or (tr("A conflict") if key[:3] == "con" else tr("The state of the fire"))


def as_record(key: str, clash: Clash, about: list[Doc | None], we: str, they: str) -> tuple[str, Doc]:
    """Its id follows from what it says, so that meeting it again adds nothing."""
    name, people = new_guid(as_json([key, clash.field, clash.other])), (we, they) if clash.kept_is_ours else (they, we)
    row = {
        "ConflictID": name,
        "Key": key,
        "Field": clash.field,
        "Kept": as_json(clash.kept),
        "Other": as_json(clash.other),
    }
    row.update(KeptBy=people[0], OtherBy=people[1])
    row["FeatureAccess"] = access.strictest(filter(None, about)) if is_feature(key) else "Incident"
    return f"conflict:{name}", {field: value for field, value in row.items() if value}


def in_words(incident: Incident, field: str, value: Any) -> str:
    if field == "geom" and value:
        shape = shapes.shape(shape_of({field: value}))
        x, y = shapes.position(shapes.wkb(shape)) or (0, 0)
        sizes = {"polygon": f"{shapes.acres(shape):,.1f} acres, ", "line": f"{shapes.metres(shape):,.0f} m, "}
        return f"{sizes.get(shapes.kind(shape), '')}{format_spoken(y, 'lat')} {format_spoken(x, 'lon')}"
    if field == "Perimeter":
        record = PerimeterHistory(incident)
        return next((record.describe(one) for one in record.history if one.version.id == value), tr("none"))
    if field == WHOLE:
        return (
            "; ".join(f"{name}: {one}" for name, one in value.items() if name in ("Label", "Comments"))
            if value
            else "…"
        )
    return as_text(value) or tr("(blank)")


def listed(incident: Incident) -> list[Conflict]:
    """With each field's present value, which may have been edited again."""
    with incident.db.reading():
        rows = incident.db.rows(schema.CONFLICTS)
        if not rows:
            return []
        features = Features(incident, may_write=False)
        docs = {**records.read(incident), **features.read([row["Key"] for row in rows])}
    return [_conflict(incident, row, docs.get(row["Key"]), features) for row in rows]


def _conflict(incident: Incident, row: Row, doc: Doc | None, features: Features) -> Conflict:
    key, field, other = row["Key"], row["Field"], json.loads(row["Other"])
    now, (layer, fid) = (doc or {}).get(field), features.places.get(key, (schema.CONFLICTS, None))
    other_shape = {"geom": other} if field == "geom" else other if field == WHOLE else {}
    return Conflict(
        row["ConflictID"],
        layer.name,
        fid,
        title_of(key, doc or (other if field == WHOLE else None)),
        {"geom": tr("Shape"), WHOLE: tr("Feature"), LAYER: tr("Layer")}.get(field) or field,
        (in_words(incident, field, now) if doc else tr("(deleted)"), in_words(incident, field, other)),
        (as_text(row["KeptBy"]) if as_json(now) == row["Kept"] else "", as_text(row["OtherBy"])),
        (shape_of(doc or {}), shape_of(other_shape)),
    )


def resolve(incident: Incident, wanted: str, take_other: bool) -> list[str]:
    """`wanted` is a conflict's id, a feature's GUID, or blank for all. Returns the warnings of what follows."""
    with journal.step(incident, tr("the choice in a conflict")):
        rows = [
            r
            for r in incident.db.rows(schema.CONFLICTS)
            if not wanted or find_guid(wanted) in (r["ConflictID"], r["Key"])
        ]
        if not rows:
            raise FirelineError(tr("There is no such conflict."), tr("Someone else may have settled it."))
        warnings = [
            _take_other(incident, row["Key"], row["Field"], json.loads(row["Other"])) for row in rows if take_other
        ]
        incident.db.delete(schema.CONFLICTS, rows)
        incident.log("conflict", f"Settled conflicts: {len(rows)}")
        return [*filter(None, warnings), *reconcile_edits(incident)]


def _take_other(incident: Incident, key: str, field: str, value: Any) -> str:
    """Returns a warning if there is nothing left to give the value to."""
    features = Features(incident)
    doc = features.read([key]).get(key) if is_feature(key) else records.read(incident).get(key)
    if doc is None:
        text = tr("A feature has been deleted since, so its {field} was not changed to {value}.")
        return text.format(field=field, value=in_words(incident, field, value))
    if field == "Perimeter" and value not in [one.version.id for one in PerimeterHistory(incident).history]:
        return tr("The other perimeter has been taken back or hidden since, so the current one stays.")
    doc = {**doc, **({**value, "FeatureAccess": doc.get("FeatureAccess")} if field == WHOLE else {field: value})}
    if is_feature(key):
        measures = derived.measured(incident.edition.layer(doc[LAYER]), shape_of(doc))
        features.write({key: {**doc, **measures, "DateCurrent": clock.stamp()}})
        remember_shapes(PerimeterHistory(incident))
    else:
        records.write(incident, {key: doc})
    incident.remember(SETTLED, None)
    return ""


def settle_the_plain_ones(change: FireChange) -> None:
    """Two spots that were added to one perimeter both count, and of two flights the later does."""
    record, flights, database = change.record, change.flights, change.incident.db
    for row in database.rows(schema.CONFLICTS, Key=[records.STATE]):
        ids = [json.loads(row[name]) for name in ("Kept", "Other")]
        versions = sorted((one for one in record.versions if one.id in ids), key=lambda one: one.when)
        is_one_fire = len(versions) == 2 and len({frozenset(set(v.parts) - set(v.pieces)) for v in versions}) == 1
        if row["Field"] == "Flight":
            flights.chosen = max((f for f in flights.all if f.id in ids), key=lambda f: f.when, default=flights.chosen)
        elif row["Field"] == "Perimeter" and is_one_fire and record.chosen in versions:
            earlier, later = versions
            more = [part for part in earlier.pieces if part not in later.parts]
            joined = Version(later.parts + more, later.when, later.source, later.pieces + more, later.flight)
            record.choose(record.keep(joined) if more else later)
        else:
            continue
        database.delete(schema.CONFLICTS, [row])

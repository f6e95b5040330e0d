"""Values that follow from the shapes and must be kept in step with them."""

from __future__ import annotations

from typing import NamedTuple

from ..common.text import as_text
from ..standards.coordinates import FOOT, format_ddm
from ..standards.identifiers import new_guid
from ..standards.labels import name_of
from ..standards.model import Layer, Row
from ..toolkit import clock, shapes
from .incident import Incident


class CorrectedValue(NamedTuple):
    """A value that Fireline has put right, for a report to list."""

    layer: str
    feature: str
    field: str
    old: object
    new: object


def measured(layer: Layer, geom: bytes | None) -> Row:
    """Returns a shape's coordinate text, acres or length, whichever the layer has."""
    if "LatWGS84_DDM" in layer.by_name:
        position = shapes.position(geom)
        if position is None:
            return {}
        longitude, latitude = position
        return {"LatWGS84_DDM": format_ddm(latitude), "LongWGS84_DDM": format_ddm(longitude)}
    if "GISAcres" in layer.by_name and geom:
        return {"GISAcres": round(shapes.acres(shapes.usable(geom)), 1)}
    if "LengthFeet" in layer.by_name and geom:
        return {"LengthFeet": float(round(shapes.metres(shapes.shape(geom)) / FOOT))}
    return {}


def refreshed(layer: Layer, row: Row) -> Row:
    """Returns the right values for the derived fields that the row has wrong."""
    return {name: value for name, value in measured(layer, row["geom"]).items() if row.get(name) != value}


def defaults(incident: Incident, layer: Layer) -> Row:
    """Returns what a row gets where it states nothing. FeatureAccess is never assumed."""
    now = clock.stamp()
    values = {**incident.identity_values(), "DateCurrent": now, "CreateDate": now}
    for field in layer.fields:
        if field.default:
            values[field.name] = int(field.default) if field.kind == "int" else field.default
    return {name: value for name, value in values.items() if name in layer.by_name and value is not None}


def new_row(incident: Incident, layer: Layer, values: Row) -> Row:
    """Returns a row to insert: the values over the defaults, with an id, and with its shape measured."""
    stated = {name: value for name, value in values.items() if value is not None}
    return {**defaults(incident, layer), "GeometryID": new_guid(), **stated, **measured(layer, values["geom"])}


def refresh_fields(incident: Incident) -> list[CorrectedValue]:
    """Corrects every derived value and blank id, and returns the changes.

    Forms miss splits, merges and edits made elsewhere, so every export starts here.
    """
    changes = []
    with incident.db.transaction():
        for layer in incident.edition.layers:
            for row in incident.db.rows(layer):
                stale = refreshed(layer, row)
                if not as_text(row["GeometryID"]):
                    stale["GeometryID"] = new_guid()
                if stale:
                    incident.db.update(layer, row["fid"], stale)
                for name, new in stale.items():
                    changes.append(CorrectedValue(layer.name, name_of(row), name, row[name], new))
    return changes

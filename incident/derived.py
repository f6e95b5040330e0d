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
    layer: str
    feature: str
    field: str
    old: object
    new: object


def measured(layer: Layer, geom: bytes | None) -> Row:
    """Coordinate text, acres or length, whichever the layer has."""
    if "LatWGS84_DDM" in layer.by_name:
        at = shapes.position(geom)
        return {"LatWGS84_DDM": format_ddm(at[1]), "LongWGS84_DDM": format_ddm(at[0])} if at else {}
    if "GISAcres" in layer.by_name and geom:
        return {"GISAcres": round(shapes.acres(shapes.usable(geom)), 1)}
    if "LengthFeet" in layer.by_name and geom:
        return {"LengthFeet": float(round(shapes.metres(shapes.shape(geom)) / FOOT))}
    return {}


def refreshed(layer: Layer, row: Row) -> Row:
    """The derived values that the row has wrong."""
    return {name: value for name, value in measured(layer, row["geom"]).items() if row.get(name) != value}


def defaults(incident: Incident, layer: Layer) -> Row:
    """What a row gets where it states nothing. FeatureAccess is never assumed."""
    now = clock.stamp()
    values = {**incident.identity_values(), "DateCurrent": now, "CreateDate": now}
    values.update({f.name: int(f.default) if f.kind == "int" else f.default for f in layer.fields if f.default})
    return {name: value for name, value in values.items() if name in layer.by_name and value is not None}


def new_row(incident: Incident, layer: Layer, values: Row) -> Row:
    stated = {name: value for name, value in values.items() if value is not None}
    return {**defaults(incident, layer), "GeometryID": new_guid(), **stated, **measured(layer, values["geom"])}


def refresh_fields(incident: Incident) -> list[CorrectedValue]:
    """Forms miss splits, merges and edits made elsewhere, so every export starts here."""
    changes = []
    with incident.db.transaction():
        for layer in incident.edition.layers:
            for row in incident.db.rows(layer):
                stale = refreshed(layer, row)
                if not as_text(row["GeometryID"]):
                    stale["GeometryID"] = new_guid()
                if stale:
                    incident.db.update(layer, row["fid"], stale)
                    changes += [
                        CorrectedValue(layer.name, name_of(row), name, row[name], new) for name, new in stale.items()
                    ]
    return changes

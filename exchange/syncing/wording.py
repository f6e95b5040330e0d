"""Puts records and their values into words, for reports, warnings and the list of conflicts."""

from __future__ import annotations

from typing import Any

from ...common.text import as_text, tr
from ...fire.perimeter_history import PerimeterHistory
from ...incident.incident import Incident
from ...standards.coordinates import format_spoken
from ...standards.labels import feature_name
from ...toolkit import shapes
from .features import shape_of
from .keys import Kind, kind_of
from .merge import Doc


def title_of(key: str, doc: Doc | None) -> str:
    """Returns what a person would call the record."""
    kind = kind_of(key)
    if kind is not Kind.FEATURE:
        return title_of_kind(kind)
    doc = doc or {}
    return feature_name(doc.get("FeatureCategory"), doc.get("Label"), "").removesuffix(" #") or key


def title_of_kind(kind: Kind) -> str:
    """Returns what a person would call any record of a kind other than a feature."""
    titles = {
        Kind.DETAILS: tr("The incident's details"),
        Kind.PHOTO: tr("A photo"),
        Kind.LOG: tr("Unit log"),
        Kind.CONFLICT: tr("A conflict"),
    }
    return titles.get(kind) or tr("The state of the fire")


def describe_value(incident: Incident, field: str, value: Any) -> str:
    if field == "geom" and value:
        return _describe_shape(value)
    if field == "Perimeter":
        return _describe_perimeter(incident, value)
    return as_text(value) or tr("(blank)")


def _describe_shape(encoded: str) -> str:
    shape = shapes.shape(shape_of({"geom": encoded}))
    x, y = shapes.position(shapes.wkb(shape)) or (0, 0)
    position = f"{format_spoken(y, 'lat')} {format_spoken(x, 'lon')}"
    if shapes.kind(shape) == "polygon":
        return f"{shapes.acres(shape):,.1f} acres, {position}"
    if shapes.kind(shape) == "line":
        return f"{shapes.metres(shape):,.0f} m, {position}"
    return position


def _describe_perimeter(incident: Incident, version_id: str | None) -> str:
    perimeters = PerimeterHistory(incident)
    for perimeter in perimeters.history:
        if perimeter.version.id == version_id:
            return perimeters.describe(perimeter)
    return tr("none")

"""The form of an Event layer."""

from __future__ import annotations

from ..common.text import tr
from ..common.xml import Xml
from ..standards.categories import NUMBERED
from ..standards.fields import GUID_FIELDS
from ..standards.model import Field, Layer
from . import expressions
from .form import TITLE, FormField, form

# The incident's column that fills each field.
_FROM_INCIDENT = {
    **{name: name for name in ("IncidentName", "UnitID", "LocalIncidentID", "IRWINID", "GACC", "IMTName")},
    **{name: name for name in ("ContactEmail", "ContactPhone")},
    **dict.fromkeys(("ContactName", "CreateName", "EditName"), "Author"),
}
# These are worked out again at every edit, and cannot be typed.
_COMPUTED = {
    "LatWGS84_DDM": expressions.ddm("y"),
    "LongWGS84_DDM": expressions.ddm("x"),
    "GISAcres": expressions.ACRES,
    "LengthFeet": expressions.FEET,
    "DateCurrent": expressions.NOW,
}
# A person at the keyboard draws for the team; making a feature public is a choice.
USUAL = {"MapMethod": "Digitized-Other", "FeatureAccess": "Cooperators", "FeatureStatus": "Approved"}
_GUID = r"^[{]?[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}[}]?$"  # with or without braces


def _form_field(layer: Layer, field: Field) -> FormField:
    name = field.name
    entry = FormField(field, alias=f"{name} (UTC)" if field.kind == "date" else "", checks=_checks(layer, name))
    usual = field.default or USUAL.get(name)
    if name in _FROM_INCIDENT:
        entry.default = expressions.of_incident(_FROM_INCIDENT[name])
        entry.follows_edits = name == "EditName"
    elif name in _COMPUTED:
        entry.default = _COMPUTED[name]
        entry.follows_edits = True
        entry.read_only = True
    elif name == "GeometryID":
        # QGIS falls back on the default when a split or a paste would break a unique constraint.
        entry.default = "upper(uuid())"
        entry.unique = True
        entry.read_only = True
    elif field.kind == "date":
        entry.default = expressions.NOW
    elif name == "Comments":
        entry.default = "''"
    elif usual:
        entry.default = expressions.literal(usual)
    return entry


def _checks(layer: Layer, name: str) -> dict[str, str]:
    """Returns the expressions that a field's value must pass, each with its explanation."""
    if name in GUID_FIELDS:
        value = expressions.column(name)
        return {f"{value} IS NULL OR regexp_match({value}, {expressions.literal(_GUID)})": tr("It must be a GUID.")}
    if name == "Label" and set(NUMBERED) & set(layer.categories):
        is_numbered = expressions.among("coalesce(\"FeatureCategory\", '')", list(NUMBERED))
        has_number = f"NOT {is_numbered} OR trim(coalesce(\"Label\", '')) <> ''"
        return {has_number: tr("A Drop Point or Helispot needs its number.")}
    return {}


def event_form(layer: Layer) -> Xml:
    groups = {
        tr("Feature"): "FeatureCategory Label Angle StrategicLineType MapMethod FeatureAccess FeatureStatus Comments",
        tr("Details"): f"{layer.time_field} PointName LatWGS84_DDM LongWGS84_DDM GISAcres LengthFeet LineWidthFeet "
        "ElevationFeet LandOwner PropertyInfo IsVisible DeleteThis GISS_Misc GISS_Misc2",
        tr("Repair"): "RepairStatus RepairPriority ArchClearance RepairsNeeded RepairComments",
        tr("Incident"): "IncidentName UnitID LocalIncidentID IRWINID GACC IMTName ComplexName ComplexID",
        tr("Record"): "ContactName ContactEmail ContactPhone CreateName CreateDate EditName DateCurrent GeometryID",
    }
    tabs = {tab: [name for name in names.split() if name in layer.by_name] for tab, names in groups.items()}
    return form([_form_field(layer, field) for field in layer.fields], tabs, TITLE)

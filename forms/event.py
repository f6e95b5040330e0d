"""The form of an Event layer."""

from __future__ import annotations

from ..common.text import tr
from ..common.xml import Xml
from ..standards.categories import NUMBERED
from ..standards.fields import GUID_FIELDS
from ..standards.model import Field, Layer
from . import expressions as e
from .form import TITLE, FormField, form

# The incident's column that fills each field.
_FROM_INCIDENT = {
    **{name: name for name in ("IncidentName", "UnitID", "LocalIncidentID", "IRWINID", "GACC", "IMTName")},
    **{name: name for name in ("ContactEmail", "ContactPhone")},
    **dict.fromkeys(("ContactName", "CreateName", "EditName"), "Author"),
}
_FOLLOWING = {
    "LatWGS84_DDM": e.ddm("y"),
    "LongWGS84_DDM": e.ddm("x"),
    "GISAcres": e.ACRES,
    "LengthFeet": e.FEET,
    "DateCurrent": e.NOW,
}
# A person at the keyboard draws for the team; making a feature public is a choice.
USUAL = {"MapMethod": "Digitized-Other", "FeatureAccess": "Cooperators", "FeatureStatus": "Approved"}
_GUID = r"^[{]?[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}[}]?$"


def _entry(layer: Layer, field: Field) -> FormField:
    name = field.name
    entry = FormField(field, f"{name} (UTC)" if field.kind == "date" else "")
    usual = field.default or USUAL.get(name)
    if name in _FROM_INCIDENT:
        entry.default, entry.follows_edits = e.of_incident(_FROM_INCIDENT[name]), name == "EditName"
    elif name in _FOLLOWING:
        entry.default, entry.follows_edits, entry.read_only = _FOLLOWING[name], True, True
    elif name == "GeometryID":
        # QGIS falls back on the default when a split or a paste would break a unique constraint.
        entry.default, entry.unique, entry.read_only = "upper(uuid())", True, True
    elif field.kind == "date":
        entry.default = e.NOW
    elif name == "Comments":
        entry.default = "''"
    elif usual:
        entry.default = e.literal(usual)
    if name in GUID_FIELDS:
        entry.checks[f"{e.column(name)} IS NULL OR regexp_match({e.column(name)}, {e.literal(_GUID)})"] = tr(
            "It must be a GUID."
        )
    if name == "Label" and set(NUMBERED) & set(layer.categories):
        numbered = e.among("coalesce(\"FeatureCategory\", '')", list(NUMBERED))
        entry.checks[f"NOT {numbered} OR trim(coalesce(\"Label\", '')) <> ''"] = tr(
            "A Drop Point or Helispot needs its number."
        )
    return entry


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
    return form([_entry(layer, field) for field in layer.fields], tabs, TITLE)

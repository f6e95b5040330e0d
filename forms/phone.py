"""Short forms for a phone: what it is, its label and a comment. The rest fills itself."""

from __future__ import annotations

from dataclasses import replace

from ..common.text import tr
from ..common.xml import Xml
from ..incident import schema
from ..standards.model import Layer
from . import expressions as e
from .form import TITLE, FormField, form

_USER = "coalesce(@cloud_username, @mm_username, @mergin_username)"  # QField's and Mergin Maps's
_ONCE = {
    "GeometryID": "upper(uuid())",
    "CreateName": _USER,
    "MapMethod": "'Phone/Tablet'",
    "FeatureAccess": "'Cooperators'",
}
_FOLLOWING = {"DateCurrent": e.NOW, "EditName": _USER}
_SHOWN = ("FeatureCategory", "Label", "Comments", "RepairStatus", "DeleteThis")
_FROM_THE_PROJECT, _PICTURE = 1, 1


def phone_form(layer: Layer) -> Xml:
    entries = []
    for field in layer.fields:
        default = _ONCE.get(field.name) or (
            e.NOW if field.kind == "date" else field.default and e.literal(field.default)
        )
        own = replace(field, required=field.name == "FeatureCategory")
        entries.append(FormField(own, "", _FOLLOWING.get(field.name) or default or "", field.name in _FOLLOWING))
    tabs = {tr("Feature"): [name for name in _SHOWN if name in layer.by_name]}
    return form(entries, tabs, TITLE)


def camera_form() -> Xml:
    widget = {
        "DocumentViewer": _PICTURE,
        "RelativeStorage": _FROM_THE_PROJECT,
        "FileWidget": True,
        "FileWidgetButton": True,
    }
    entries = [FormField(field) for field in schema.PHOTOS.fields]
    entries[1] = FormField(entries[1].field, tr("Photo"), widget=("ExternalResource", dict(widget)))
    return form(entries, {tr("Photo"): ["Path"]}, '"Path"')

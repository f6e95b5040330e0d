"""Short forms for a phone: what it is, its label and a comment. The rest fills itself."""

from __future__ import annotations

from dataclasses import replace

from ..common.text import tr
from ..common.xml import Xml
from ..standards.model import Field, Layer
from . import expressions
from .form import TITLE, FormField, form
from .photos import PICTURE, RELATIVE_TO_PROJECT, photo_fields

_USER = "coalesce(@cloud_username, @mm_username, @mergin_username)"  # QField's and Mergin Maps's
_AT_CREATION = {
    "GeometryID": "upper(uuid())",
    "CreateName": _USER,
    "MapMethod": "'Phone/Tablet'",
    "FeatureAccess": "'Cooperators'",
}
_AT_EVERY_EDIT = {"DateCurrent": expressions.NOW, "EditName": _USER}
_SHOWN = ("FeatureCategory", "Label", "Comments", "RepairStatus", "DeleteThis")


def _default(field: Field) -> str:
    """Returns the expression that fills a field."""
    if field.name in _AT_EVERY_EDIT:
        return _AT_EVERY_EDIT[field.name]
    if field.name in _AT_CREATION:
        return _AT_CREATION[field.name]
    if field.kind == "date":
        return expressions.NOW
    return expressions.literal(field.default) if field.default else ""


def phone_form(layer: Layer) -> Xml:
    """Writes a layer's short form, on which only the category is required."""
    entries = []
    for field in layer.fields:
        relaxed = replace(field, required=field.name == "FeatureCategory")
        entries.append(FormField(relaxed, default=_default(field), follows_edits=field.name in _AT_EVERY_EDIT))
    tabs = {tr("Feature"): [name for name in _SHOWN if name in layer.by_name]}
    return form(entries, tabs, TITLE)


def camera_form() -> Xml:
    """Writes the form of the photos table, with a button that takes a picture."""
    viewer: dict[str, object] = {
        "DocumentViewer": PICTURE,
        "RelativeStorage": RELATIVE_TO_PROJECT,
        "FileWidget": True,
        "FileWidgetButton": True,
    }
    return form(photo_fields(viewer, read_only=False), {tr("Photo"): ["Path"]}, '"Path"')

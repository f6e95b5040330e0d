"""Converts between our documents and a service's rows, by the fields and domains that the service has today."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Any

from ....common.text import as_text, spelled, tr
from ....incident.incident import Incident
from ....standards import dates, inference
from ....standards.categories import PERIMETERS
from ....standards.edition import Edition
from ....standards.editions import EDITIONS
from ....standards.fields import DERIVED
from ....standards.identifiers import find_guid
from ....standards.labels import is_unapproved, without_status
from ....standards.model import Field
from ....toolkit import shapes
from ..features import shape_of, to_base64
from ..merge import BOOKKEEPING, LAYER, ROLE, SOURCE, Doc
from .feature_service import Json, ServiceLayer, from_esri, to_esri

_NATIONAL = EDITIONS["geoops"]
_ALWAYS_SENT = ("FeatureAccess", "FeatureStatus", "IsVisible")  # the service's own defaults would publish a new row
_ROUNDING_DEGREES = 2e-7  # servers round what they store
_EPOCH = datetime(1970, 1, 1, tzinfo=dates.UTC)


class Unfit(Exception):
    """The service cannot hold a feature. The message says why."""


def shared_values(doc: Doc) -> Doc:
    """Returns the document without its blanks and its attached rows, which a service has no place for."""
    return {name: value for name, value in doc.items() if name not in (SOURCE, ROLE) and value is not None}


def is_perimeter(doc: Doc) -> bool:
    return doc.get("FeatureCategory") in PERIMETERS


def is_public(doc: Doc) -> bool:
    """Says whether the service would show the feature to the public."""
    is_hidden = as_text(doc.get("DeleteThis")).lower().startswith("yes") or doc.get("IsVisible") == "No"
    is_approved = doc.get("FeatureStatus", "Approved") == "Approved" and not is_unapproved(doc)
    return doc.get("FeatureAccess") == "Public" and is_approved and not is_hidden


def is_same(name: str, first: Any, second: Any) -> bool:
    """Compares two values of a field. Shapes may differ by a server's rounding."""
    if name != "geom" or not (first and second) or first == second:
        return bool(first == second)
    first_shape = shapes.shape(shape_of({"geom": first}))
    second_shape = shapes.shape(shape_of({"geom": second}))
    if shapes.kind(first_shape) == "polygon":
        return shapes.coincide(shapes.repaired(first_shape), shapes.repaired(second_shape))
    return bool(first_shape.hausdorffDistance(second_shape) < _ROUNDING_DEGREES)


def from_service(incident: Incident, layer: ServiceLayer, row: Json) -> Doc:
    """Converts a service's row to a document of the incident's edition."""
    edition = incident.edition
    attributes = {name.lower(): value for name, value in row["attributes"].items()}
    stated_category = as_text(attributes.get("featurecategory"))
    category = inference.stated_category(edition, layer.geometry, stated_category) or stated_category
    our_layer = edition.layer_for(layer.geometry, category)
    doc: Doc = {}
    for field in our_layer.fields:
        if field.name == "GeometryID" or field.name in DERIVED:
            continue
        value = _value_from_service(edition, field, attributes.get(field.name.lower()))
        if value not in (None, ""):
            doc[field.name] = value
    if "FeatureStatus" not in our_layer.by_name:  # such an edition says it in other fields
        status = as_text(attributes.get("featurestatus"))
        if is_unapproved({"FeatureStatus": status}):
            doc["Label"] = f"{doc.get('Label', '')} ({status.lower()})".strip()
        elif status.lower() == "archive":
            doc["IsVisible"] = "No"
    doc[LAYER] = our_layer.name
    if category:
        doc["FeatureCategory"] = category
    geom = from_esri(row.get("geometry"), layer.geometry)
    if geom:
        doc["geom"] = to_base64(geom)
    return doc


def _value_from_service(edition: Edition, field: Field, value: object) -> object:
    if field.kind == "date" and isinstance(value, (int, float)):
        moment = _EPOCH + timedelta(milliseconds=value)
        return dates.to_stored(moment.replace(microsecond=0))
    if not isinstance(value, str):
        return value
    text = edition.counterparts.get(field.name, {}).get(value, value)
    if field.name == "IRWINID":
        return find_guid(text) or text
    return spelled(text, field.domain) or text


def _national_value(name: str, value: Any) -> Any:
    """Returns the national edition's word for one of ours."""
    return _NATIONAL.counterparts.get(name, {}).get(value, value)


def layer_for(incident: Incident, doc: Doc, layers: Iterable[ServiceLayer]) -> ServiceLayer:
    """Finds the layer that lists the feature's category, trying first the one that the national edition uses."""
    category = as_text(doc.get("FeatureCategory"))
    national_category = _national_value("FeatureCategory", category)
    geometry = incident.edition.layer(doc[LAYER]).geometry
    usual_name = _NATIONAL.layer_for(geometry, national_category).name.replace("_", "").lower()
    candidates = [layer for layer in layers if layer.geometry == geometry]
    for layer in sorted(candidates, key=lambda layer: layer.name != usual_name):
        categories = layer.domain("FeatureCategory")
        if category in categories or national_category in categories:
            return layer
        if not categories and layer.name == usual_name:
            return layer
    raise Unfit(tr("the service has no such category"))


def to_service(incident: Incident, layer: ServiceLayer, key: str, doc: Doc, names: Iterable[str] | None) -> Json:
    """Converts a document to a service's row, with only the named fields or, for a new row, all."""
    values = {**doc, "IncidentName": incident.name, "IRWINID": incident.details["IRWINID"], "GeometryID": key}
    wanted = [*values, *_ALWAYS_SENT] if names is None else list(names)
    status_is_in_label = "FeatureStatus" not in incident.edition.layer(doc[LAYER]).by_name
    if status_is_in_label and "featurestatus" in layer.fields:
        values["FeatureStatus"] = "Proposed" if is_unapproved(doc) else "Approved"
        values["Label"] = without_status(doc.get("Label"))
        if "Label" in wanted:
            wanted.append("FeatureStatus")
    values["IsVisible"] = values.get("IsVisible") or "Yes"
    values["FeatureStatus"] = values.get("FeatureStatus") or "In Review"
    if "geom" in wanted:
        wanted.extend(DERIVED)
    row: Json = {"attributes": {layer.global_id: key, **_attributes(layer, values, wanted)}}
    if "geom" in wanted:
        if not doc.get("geom"):
            raise Unfit(tr("The shape is empty.").rstrip("."))
        row["geometry"] = to_esri(shapes.shape(shape_of(doc)), has_z=bool(layer.about.get("hasZ")))
    return row


def _attributes(layer: ServiceLayer, values: Doc, wanted: list[str]) -> Json:
    """Converts the wanted values that the layer lets us write. Bookkeeping that does not fit is left out."""
    managed_by_service = (layer.global_id, layer.edit_date, layer.editor)
    attributes = {}
    for name in dict.fromkeys(wanted):
        field = layer.fields.get(name.lower())
        if not field or not field.get("editable", True) or field["name"] in managed_by_service:
            continue
        try:
            attributes[field["name"]] = _value_to_service(field, layer.domain(name), name, values.get(name))
        except Unfit:
            if name not in BOOKKEEPING:
                raise
    return attributes


def _value_to_service(field: Json, domain: list[Any], name: str, value: Any) -> Any:
    if value is None:
        return None
    if field["type"] == "esriFieldTypeDate":
        moment = dates.from_stored(value)
        return round(moment.timestamp() * 1000) if moment else None
    if domain and value not in domain:
        value = _listed_spelling(domain, name, value) or value
        if value not in domain:
            raise Unfit(tr("'{value}' is not a listed {field}.").format(value=value, field=name).rstrip("."))
    if field["type"] != "esriFieldTypeString":
        return value
    if field.get("length") and len(str(value)) > field["length"]:
        raise Unfit(tr("its {field} is longer than {width} characters").format(field=name, width=field["length"]))
    return str(value)


def _listed_spelling(domain: list[Any], name: str, value: Any) -> Any:
    """Finds the value in a domain that means the same as ours, if there is one."""
    national = _national_value(name, value)
    if national in domain:
        return national
    if name == "DeleteThis":  # services word the rest after "Yes" in their own ways
        for listed in domain:
            if str(listed)[: len("Yes")] == str(value)[: len("Yes")]:
                return listed
    return None

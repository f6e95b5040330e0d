"""Between our features and a service's rows, by the fields and domains that the service has today."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Any

from ....common.text import as_text, spelled, tr
from ....incident.incident import Incident
from ....standards import dates, inference
from ....standards.editions import EDITIONS
from ....standards.fields import DERIVED
from ....standards.identifiers import find_guid
from ....standards.labels import is_unapproved, without_status
from ....toolkit import shapes
from ..features import packed, shape_of
from ..merge import LAYER, QUIET, Doc
from .feature_service import Json, ServiceLayer, from_esri, to_esri

_NATIONAL = EDITIONS["geoops"]
_ALWAYS = ("FeatureAccess", "FeatureStatus", "IsVisible")  # the service's own defaults would publish a new row
_SNAP = 2e-7  # degrees; servers round what they store
_EPOCH = datetime(1970, 1, 1, tzinfo=dates.UTC)


class Unfit(Exception):
    """Why the service cannot hold a feature."""


def is_same(name: str, one: Any, other: Any) -> bool:
    if name != "geom" or not (one and other) or one == other:
        return bool(one == other)
    a, b = (shapes.shape(shape_of({name: value})) for value in (one, other))
    if shapes.kind(a) == "polygon":
        return shapes.coincide(shapes.repaired(a), shapes.repaired(b))
    return bool(a.hausdorffDistance(b) < _SNAP)


def inward(incident: Incident, layer: ServiceLayer, row: Json) -> Doc:
    edition, said = incident.edition, {name.lower(): value for name, value in row["attributes"].items()}
    stated = as_text(said.get("featurecategory"))
    category = inference.stated_category(edition, layer.geometry, stated) or stated
    own, doc = edition.layer_for(layer.geometry, category), Doc()
    for field in (field for field in own.fields if field.name not in ("GeometryID", *DERIVED)):
        value = said.get(field.name.lower())
        if field.kind == "date" and isinstance(value, (int, float)):
            value = dates.to_stored((_EPOCH + timedelta(milliseconds=value)).replace(microsecond=0))
        elif isinstance(value, str):
            value = edition.counterparts.get(field.name, {}).get(value, value)
            value = find_guid(value) or value if field.name == "IRWINID" else spelled(value, field.domain) or value
        doc.update({field.name: value} if value not in (None, "") else {})
    status = as_text(said.get("featurestatus"))
    if "FeatureStatus" not in own.by_name and is_unapproved({"FeatureStatus": status}):
        doc["Label"] = f"{doc.get('Label', '')} ({status.lower()})".strip()
    elif "FeatureStatus" not in own.by_name and status.lower() == "archive":
        doc["IsVisible"] = "No"
    geom = from_esri(row.get("geometry"), layer.geometry)
    return {
        **doc,
        LAYER: own.name,
        **({"FeatureCategory": category} if category else {}),
        **({"geom": packed(geom)} if geom else {}),
    }


def _national(name: str, value: Any) -> Any:
    return _NATIONAL.counterparts.get(name, {}).get(value, value)


def home_of(incident: Incident, doc: Doc, layers: Iterable[ServiceLayer]) -> ServiceLayer:
    category, geometry = as_text(doc.get("FeatureCategory")), incident.edition.layer(doc[LAYER]).geometry
    usual = _NATIONAL.layer_for(geometry, _national("FeatureCategory", category)).name.replace("_", "").lower()
    for layer in sorted((one for one in layers if one.geometry == geometry), key=lambda one: one.name != usual):
        listed = layer.domain("FeatureCategory")
        if {category, _national("FeatureCategory", category)} & set(listed) if listed else layer.name == usual:
            return layer
    raise Unfit(tr("the service has no such category"))


def _value(field: Json, listed: list[Any], name: str, value: Any) -> Any:
    if value is None:
        return None
    if field["type"] == "esriFieldTypeDate":
        moment = dates.from_stored(value)
        return moment and round(moment.timestamp() * 1000)
    if listed and value not in listed:
        marks = [one for one in listed if name == "DeleteThis" and str(one)[:3] == str(value)[:3]]
        value = next((one for one in (_national(name, value), *marks) if one in listed), None) or value
        if value not in listed:
            raise Unfit(tr("'{value}' is not a listed {field}.").format(value=value, field=name).rstrip("."))
    if field["type"] == "esriFieldTypeString" and len(str(value)) > (field.get("length") or len(str(value))):
        raise Unfit(tr("its {field} is longer than {width} characters").format(field=name, width=field["length"]))
    return str(value) if field["type"] == "esriFieldTypeString" else value


def outward(incident: Incident, layer: ServiceLayer, key: str, doc: Doc, names: Iterable[str] | None) -> Json:
    """Only the named fields or, for a new row, all."""
    values = {**doc, "IncidentName": incident.name, "IRWINID": incident.details["IRWINID"], "GeometryID": key}
    wanted = [*values, *_ALWAYS] if names is None else list(names)
    if "FeatureStatus" not in incident.edition.layer(doc[LAYER]).by_name and "featurestatus" in layer.fields:
        values.update(
            FeatureStatus="Proposed" if is_unapproved(doc) else "Approved", Label=without_status(doc.get("Label"))
        )
        wanted += ["FeatureStatus"] * ("Label" in wanted)
    values.update(IsVisible=values.get("IsVisible") or "Yes", FeatureStatus=values.get("FeatureStatus") or "In Review")
    attributes = {layer.global_id: key}
    for name in dict.fromkeys([*wanted, *DERIVED * ("geom" in wanted)]):
        field = layer.fields.get(name.lower())
        if (
            field
            and field.get("editable", True)
            and field["name"] not in (layer.global_id, layer.edit_date, layer.editor)
        ):
            try:
                attributes[field["name"]] = _value(field, layer.domain(name), name, values.get(name))
            except Unfit:
                if name not in QUIET:
                    raise
    if "geom" in wanted and not doc.get("geom"):
        raise Unfit(tr("The shape is empty.").rstrip("."))
    shape = (
        {"geometry": to_esri(shapes.shape(shape_of(doc)), bool(layer.about.get("hasZ")))} if "geom" in wanted else {}
    )
    return {"attributes": attributes, **shape}


def is_public(doc: Doc) -> bool:
    is_hidden = as_text(doc.get("DeleteThis")).lower().startswith("yes") or doc.get("IsVisible") == "No"
    is_approved = doc.get("FeatureStatus", "Approved") == "Approved" and not is_unapproved(doc)
    return doc.get("FeatureAccess") == "Public" and is_approved and not is_hidden

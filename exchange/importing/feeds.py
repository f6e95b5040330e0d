"""Feeds that cover a state or the world: what of them concerns this fire, and what they no longer list."""

from __future__ import annotations

from collections import Counter

from qgis.core import QgsGeometry, QgsPointXY

from ...common.text import as_text, tr
from ...fire.perimeter_history import PerimeterHistory
from ...incident import schema
from ...incident.incident import Incident
from ...standards.categories import CLOSED_AREA, EVACUATION, NUMBERED, SATELLITE_HEAT
from ...standards.coordinates import in_miles
from ...standards.inference import label_number
from ...toolkit import shapes
from .incoming import Incoming

REACH_KM = 50
_FROM_FEEDS = (EVACUATION, CLOSED_AREA, SATELLITE_HEAT)


def too_far(incident: Incident, features: list[Incoming]) -> dict[int, str]:
    """Why each is skipped, by its index. A row that names its incident is judged by that."""
    fed = [i for i, f in enumerate(features) if f.values["FeatureCategory"] in _FROM_FEEDS]
    near = incident.location if fed else None
    if near is None:
        return {}
    current = PerimeterHistory(incident).current
    fire = QgsGeometry.fromRect(current.shape.boundingBox()) if current else QgsGeometry.fromPointXY(QgsPointXY(*near))
    reason = tr("it lies more than {distance} miles from this fire").format(distance=in_miles(REACH_KM))
    nameless = ((i, features[i].values["geom"]) for i in fed if not features[i].values.get("IncidentName"))
    return {i: reason for i, geom in nameless if shapes.kilometres_between(shapes.shape(geom), fire) > REACH_KM}


def zones_left_standing(incident: Incident, features: list[Incoming]) -> list[str]:
    """A feed drops a zone when its order is lifted, and the map would go on showing it."""
    listed = [f.values for f in features if f.values["FeatureCategory"] == EVACUATION]
    shown = incident.features("polygon", EVACUATION) if listed else []
    imported = {
        row["GeometryID"] for row in incident.db.rows(schema.SOURCES, GeometryID=[r["GeometryID"] for r in shown])
    }
    missing = [
        as_text(row["Label"]) or str(row["fid"])
        for row in shown
        if row["GeometryID"] in imported
        and not any(row["Label"] == one["Label"] and shapes.same(row["geom"], one["geom"]) for one in listed)
    ]
    text = tr(
        "Evacuation zones on the map that this input does not have so: {count} ({names}). Hide any that have ended."
    )
    return [text.format(count=len(missing), names=", ".join(missing[:10]))] if missing else []


def closed_but_shown(incident: Incident, features: list[Incoming]) -> list[str]:
    closed = [
        f.values for f in features if f.values.get("IsVisible") == "No" and f.values["FeatureCategory"] in NUMBERED
    ]
    names = {(row["FeatureCategory"], label_number(row["Label"])) for row in closed if row.get("Label")}
    shown = incident.features("point", *NUMBERED) if names else []
    return [
        tr("{label} is closed or hidden in this input, but the incident still shows one.").format(label=row["Label"])
        for row in shown
        if (row["FeatureCategory"], label_number(as_text(row["Label"]))) in names
    ]


def numbers_used_twice(incident: Incident, added: list[Incoming]) -> list[str]:
    """Warns of new drop points and helispots whose number another has. The new rows are already in the incident."""
    new = {}
    for feature in added:
        category, label = feature.values["FeatureCategory"], as_text(feature.values.get("Label"))
        if category in NUMBERED and label:
            new[category, label_number(label)] = label
    shown = incident.features("point", *NUMBERED) if new else []
    uses = Counter((row["FeatureCategory"], label_number(as_text(row["Label"]))) for row in shown)
    labels = [label for number, label in new.items() if uses[number] > 1]
    if not labels:
        return []
    text = tr("These numbers would be in two places: {labels}. If a place has moved, delete the old point afterwards.")
    return [text.format(labels=", ".join(labels[:10]) + (", …" if len(labels) > 10 else ""))]


def changed_zones(relabelled: list[tuple[str, str]]) -> list[str]:
    """An undated file may be an old one, so no level changes without a word."""
    changes = [f"{old} → {new}" for old, new in relabelled]
    text = tr("Evacuation zones that this input changed: {count} ({changes}).")
    return [text.format(count=len(changes), changes="; ".join(changes[:10]))] if changes else []

"""Putting the sample incident together."""

from __future__ import annotations

from datetime import datetime
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...basemap import drawn
from ...basemap.add import Choices, add_base_data
from ...common.text import tr
from ...fire.reconcile import changing
from ...incident import derived
from ...incident.create import new_incident
from ...incident.incident import Incident
from ...standards import dates
from ...standards.datasets import DATASETS
from ...standards.edition import Edition
from ...standards.identifiers import new_guid
from ...standards.inference import stated_category
from ...standards.model import Layer, listed
from ...toolkit import clock, files, shapes
from ...toolkit.progress import Progress
from ..editing import save_project
from . import fire, land

_DETAILS = {
    "IncidentName": "Sample Ridge",
    "UnitID": "XXSMP",  # no such state or unit
    "LocalIncidentID": "000001",
    "TimeZone": "America/Boise",
    "IRWINID": new_guid("sample"),
    "GACC": "GBCC",
    "Author": "Sample GISS",
    "ContactEmail": "giss@example.org",
    "ContactPhone": "208-555-0100",
    "IsSample": 1,
}


def _home(edition: Edition, feature: fire.Feature) -> tuple[Layer, str, QgsGeometry] | None:
    """Returns the feature's layer, category and shape in that edition, or None if the edition cannot show it."""
    shape = feature.shape
    geometry = shapes.kind(shape)
    for name in listed(feature.categories):
        drawing_layer = next((layer for layer in edition.layers if not layer.event and name in layer.categories), None)
        category = stated_category(edition, geometry, name.replace("Planned Fire Line", "Proposed Line"))
        if drawing_layer:
            return drawing_layer, category or name, shape
        if category:
            return edition.layer_for(geometry, category), category, shape
        if geometry == "polygon" and stated_category(edition, "line", name):
            return edition.layer_for("line", name), name, shapes.boundary(shape)
    return None


def _add_features(incident: Incident, now: datetime) -> None:
    plane = shapes.Plane(QgsCoordinateReferenceSystem(land.CRS))
    for feature, time in sorted(fire.features(now), key=lambda item: item[1]):
        home = _home(incident.edition, feature)
        if home is None:
            continue
        layer, category, shape = home
        if layer.geometry == "polygon":
            shape = shape.forceRHR()
        if layer.geometry != "point":
            shape = shapes.gathered([shape])
        values = {
            "FeatureCategory": category,
            "Label": feature.label or None,
            "MapMethod": "Phone/Tablet",
            "FeatureAccess": "Cooperators",
            "FeatureStatus": "Approved",
            "Comments": "Fictional",
            **dict.fromkeys((layer.time_field, "CreateDate", "DateCurrent"), dates.to_stored(time)),
            **(feature.more or {}),
            "geom": shapes.wkb(plane.back(shape)),
        }
        incident.db.insert(layer, [derived.new_row(incident, layer, values)])


def create_sample(root: Path, edition: Edition, progress: Progress) -> Incident:
    progress.at(0, tr("Making the sample incident"))
    with new_incident(root, edition, _DETAILS) as incident, files.scratch() as work:
        with incident.db.transaction():
            _add_features(incident, clock.now())
            with changing(incident) as change:
                change.take()
        for done, (dataset, path) in enumerate(land.write_base_data(work)):
            progress.at(0.1 + done / 22)
            choices = Choices(DATASETS[dataset], source="fictional", elevation_unit="metres")
            add_base_data(incident, path, choices, Progress(), then_draw=False)
        drawn.refresh(incident, Progress())
        save_project(incident)
    return incident

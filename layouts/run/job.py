"""All that a run of maps works from. It can be sent to another process, which then maps the very same rows."""

from __future__ import annotations

import io
import pickle  # nosec B403  # it reads only what another of our own processes has sent
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Callable

from qgis.core import QgsGeometry

from ...fire.situation import Situation
from ...incident.incident import Incident
from ...standards.model import Layer, Row
from ...toolkit import shapes
from ..content.request import MapRequest
from ..project.moved_labels import MovedLabels

# What pickle stores in place of an object: a function that makes it again, and that function's arguments.
_Recipe = tuple[Callable[..., object], tuple[object, ...]]


@dataclass(frozen=True)
class MapJob:
    """The request, with the incident's rows as they were when the run began."""

    situations: Mapping[bool, Situation]  # under True the public's, and under False the team's
    request: MapRequest
    produced: datetime
    moved_labels: MovedLabels
    drafts: Path  # the folder in which the run's files wait until all are whole
    work: Path  # a folder for files that are thrown away afterwards

    def to_bytes(self) -> bytes:
        """Pickles the job for a worker."""
        incident = next(iter(self.situations.values())).incident

        def layer_recipe(layer: Layer) -> _Recipe:
            return _layer_by_name, (incident, layer.name)

        stream = io.BytesIO()
        pickler = pickle.Pickler(stream)
        pickler.dispatch_table = {QgsGeometry: _geometry_recipe, Incident: _incident_recipe, Layer: layer_recipe}
        # A copy has only the fields, and none of the cached properties that the original has worked out.
        situations = {is_public: replace(situation) for is_public, situation in self.situations.items()}
        pickler.dump(replace(self, situations=situations))
        return stream.getvalue()

    @staticmethod
    def from_bytes(pickled: bytes) -> MapJob:
        return pickle.loads(pickled)  # nosec B301


def _geometry_recipe(geometry: QgsGeometry) -> _Recipe:
    return shapes.shape, (shapes.wkb(geometry),)


def _incident_recipe(incident: Incident) -> _Recipe:
    return _reopen_incident, (incident.folder, incident.db.path, incident.details, incident.held_catalog)


def _reopen_incident(folder: Path, database: Path, details: Row, catalog: list[Row] | None) -> Incident:
    """Opens the incident with the sender's details and catalog, whatever its file holds by now."""
    incident = Incident(folder, database)
    incident.take_details(details)
    incident.held_catalog = catalog
    return incident


def _layer_by_name(incident: Incident, name: str) -> Layer:
    return incident.edition.layer(name)

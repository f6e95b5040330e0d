"""The order for a run of maps. It can be sent to another process, which then maps the very same rows."""

from __future__ import annotations

import io
import pickle  # nosec B403  # it reads only what another of our own processes has sent
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsGeometry

from ...fire.situation import Situation
from ...incident.incident import Incident
from ...standards.model import Layer, Row
from ...toolkit import shapes
from ..content.request import MapRequest
from ..project.moved_labels import Moved


@dataclass(frozen=True)
class MapJob:
    situations: Mapping[bool, Situation]  # by whether it is the public's
    request: MapRequest
    produced: datetime
    moved: Moved
    drafts: Path  # the working folder of the run's batch of files
    work: Path

    def packed(self) -> bytes:
        incident = next(iter(self.situations.values())).incident
        reducers: dict[type, Callable[[Any], Any]] = {
            QgsGeometry: lambda shape: (shapes.shape, (shapes.wkb(shape),)),
            Incident: lambda one: (_reopened, (one.folder, one.db.path, one.details, one.held_catalog)),
            Layer: lambda layer: (_layer, (incident, layer.name)),
        }
        pickler = pickle.Pickler(stream := io.BytesIO())
        pickler.dispatch_table = reducers
        bare = {public: replace(one) for public, one in self.situations.items()}  # without what they have worked out
        pickler.dump(replace(self, situations=bare))
        return stream.getvalue()


def unpacked(packed: bytes) -> MapJob:
    return pickle.loads(packed)  # nosec B301


def _reopened(folder: Path, database: Path, details: Row, catalog: list[Row] | None) -> Incident:
    incident = Incident(folder, database)
    incident.take_details(details)
    incident.held_catalog = catalog
    return incident


def _layer(incident: Incident, name: str) -> Layer:
    return incident.edition.layer(name)

"""The layers of a situation that go into an export, with their metadata."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem

from ...common.text import as_text
from ...fire.situation import TEAM, Selected, Situation, latest, remeasured
from ...incident.incident import Incident
from ...incident.metadata import Metadata
from ...standards.model import Row
from ...toolkit import shapes

_RESTRICTIONS = {"public": "None", TEAM: "Holds restricted data."}  # by audience


@dataclass(frozen=True)
class Selection:
    """The layers and rows that one export holds, and whom it is for."""

    incident: Incident
    audience: str
    layers: list[Selected]

    @property
    def filled(self) -> list[Selected]:
        """The layers that have any rows."""
        return [selected for selected in self.layers if selected.rows]

    def metadata(self, layers: list[Selected], crs: QgsCoordinateReferenceSystem | None = None) -> Metadata:
        """Describes a file that holds those layers, in WGS 84 unless a CRS is given."""
        rows: list[Row] = []
        for selected in layers:
            rows += selected.rows
        methods = ", ".join(sorted({as_text(row.get("MapMethod")) for row in rows} - {""}))
        return Metadata(
            self.incident,
            subject=", ".join(selected.layer.name.replace("_", " ") for selected in layers),
            geometry=", ".join(dict.fromkeys(selected.layer.geometry for selected in layers)),
            collected=latest(layers),
            source=f"GIS Specialist ({methods})" if methods else "GIS Specialist",
            crs=crs or shapes.wgs84(),
            box=shapes.bounds(shapes.shape(row["geom"]) for row in rows),
            restriction=_RESTRICTIONS.get(self.audience, f"For {self.audience} use only."),
        )


def event_layers(now: Situation) -> Selection:
    """Selects the Event layers as the situation's audience may see them."""
    layers = [remeasured(selected) for selected in now.layers if selected.layer.event]
    return Selection(now.incident, now.audience, layers)


def everything(incident: Incident) -> Selection:
    """Selects every row as it is stored, hidden ones included, for an archive."""
    layers = [Selected(layer, layer.fields, incident.db.rows(layer)) for layer in incident.edition.layers]
    return Selection(incident, TEAM, layers)

"""The layers of a situation that go into an export, with their metadata."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem

from ...common.text import as_text
from ...fire.situation import TEAM, Selected, Situation, latest, remeasured
from ...incident.incident import Incident
from ...incident.metadata import Metadata
from ...toolkit import shapes


@dataclass(frozen=True)
class Selection:
    incident: Incident
    audience: str
    layers: list[Selected]

    @property
    def filled(self) -> list[Selected]:
        return [selected for selected in self.layers if selected.rows]

    def metadata(self, layers: list[Selected], crs: QgsCoordinateReferenceSystem | None = None) -> Metadata:
        rows = [row for selected in layers for row in selected.rows]
        methods = ", ".join(sorted({as_text(row.get("MapMethod")) for row in rows} - {""}))
        return Metadata(
            self.incident,
            ", ".join(selected.layer.name.replace("_", " ") for selected in layers),
            ", ".join(dict.fromkeys(selected.layer.geometry for selected in layers)),
            latest(layers),
            f"GIS Specialist ({methods})" if methods else "GIS Specialist",
            crs or shapes.wgs84(),
            shapes.bounds(shapes.shape(row["geom"]) for row in rows),
            {"public": "None", TEAM: "Holds restricted data."}.get(self.audience, f"For {self.audience} use only."),
        )


def event_layers(now: Situation) -> Selection:
    return Selection(now.incident, now.audience, [remeasured(one) for one in now.layers if one.layer.event])


def everything(incident: Incident) -> Selection:
    """For archives: every row as it is stored, hidden ones included."""
    layers = [Selected(layer, layer.fields, incident.db.rows(layer)) for layer in incident.edition.layers]
    return Selection(incident, TEAM, layers)

"""The coarse map of the world that comes with QGIS."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)

from ..standards.naming.parts import STATES
from . import shapes


def _features(layer_name: str, box: QgsRectangle) -> list[QgsFeature] | None:
    path = Path(QgsApplication.pkgDataPath()) / "resources/data/world_map.gpkg"
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(f"{path}|layername={layer_name}", layer_name, "ogr", options)
    return list(layer.getFeatures(QgsFeatureRequest(box))) if layer.isValid() else None


def _point(place: shapes.Position) -> QgsGeometry:
    """Returns a position as a point whose longitude is between -180 and 180."""
    lon, lat = place
    return QgsGeometry.fromPointXY(QgsPointXY((lon + 180) % 360 - 180, lat))


def land(box: QgsRectangle) -> QgsGeometry | None:
    """Returns the land in a WGS 84 box, true to a kilometre or two, or None where QGIS came without its map."""
    countries = _features("countries", box)
    if countries is None:
        return None
    return shapes.union(shapes.repaired(country.geometry().clipped(box)) for country in countries)


def state_at(place: shapes.Position) -> QgsGeometry | None:
    """Returns the outline of the nearest state or province."""
    point = _point(place)
    states = _features("states_provinces", point.boundingBox().buffered(1)) or []
    nearest = min(states, key=lambda state: state.geometry().distance(point), default=None)
    return nearest.geometry() if nearest else None


def states_near(place: shapes.Position, degrees: float) -> list[str]:
    """Returns the codes of the US states that come that close, since the map is too coarse to tell at a border."""
    point = _point(place)
    codes = []
    for state in _features("states_provinces", point.boundingBox().buffered(degrees)) or []:
        if state["iso_a2"] == "US" and state["name"] in STATES and state.geometry().distance(point) <= degrees:
            codes.append(STATES[state["name"]].upper())
    return codes

"""A map of what is about to be imported, over the fire as it is."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsMapLayer, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt.QtCore import Qt

from ...exchange.importing.incoming import Incoming
from ...incident.incident import Incident
from ...standards import dates
from ...standards.model import Layer
from ...styles import apply, event, qml
from ...styles.pen import Pen
from ...toolkit import clock, shapes

_MOST = 20000  # features of one layer; more are thinned
_TYPES = {"point": "Point", "line": "MultiLineString", "polygon": "MultiPolygon"}
_NEW, _CHOSEN = "#00d8ff90", "#ffe000e0"
_LEAST_WIDTH = 1500  # in the map's units


class ImportMap(QgsMapCanvas):
    """New features have their own symbols, on a blue glow. The chosen group's glow is yellow."""

    def __init__(self, main: QgsMapCanvas, incident: Incident, fire: QgsRectangle | None) -> None:
        super().__init__()
        self._edition, self._fire, self._below = incident.edition, fire, main.layers()
        self._made: list[QgsMapLayer] = []
        self._pan = QgsMapToolPan(self)
        self.setObjectName("preview")
        self.setCanvasColor(Qt.GlobalColor.white)
        self.enableAntiAliasing(True)
        crs = main.mapSettings().destinationCrs()
        self.setDestinationCrs(crs if crs.isValid() and not crs.isGeographic() else shapes.web_mercator())
        self.setMapTool(self._pan)

    def show_features(self, features: list[Incoming], chosen: list[Incoming]) -> None:
        pen, symbols, glows = Pen(font=apply.font()), [], []
        for layer in sorted(self._edition.layers, key=lambda one: list(_TYPES).index(one.geometry)):
            if own := [feature for feature in features if feature.layer.name == layer.name]:
                symbols.append(_layer(layer, own, event.EventStyle(self._edition, layer, pen).qml()))
                glows.append(_layer(layer, own, _glow(layer, _NEW)))
            if own := [feature for feature in chosen if feature.layer.name == layer.name]:
                glows.insert(0, _layer(layer, own, _glow(layer, _CHOSEN)))
        self.let_go()
        self._made = symbols + glows
        self.setLayers([*self._made, *self._below])
        self.refresh()

    def zoom_to(self, features: list[Incoming]) -> None:
        """With the fire, so that a misplaced file is plain to see."""
        boxes = [shapes.bounds(shapes.shape(feature.values["geom"]) for feature in _thinned(features)), self._fire]
        box = shapes.bounds(QgsGeometry.fromRect(one) for one in boxes if one is not None)
        if box is not None:
            seen = shapes.transform(shapes.wgs84(), self.mapSettings().destinationCrs()).transformBoundingBox(box)
            self.setExtent(seen.buffered(max(seen.width(), seen.height(), _LEAST_WIDTH) * 0.15))
            self.refresh()

    def let_go(self) -> None:
        self.stopRendering()
        self.setLayers([])


def _thinned(features: list[Incoming]) -> list[Incoming]:
    return features[:: len(features) // _MOST + 1]


def _glow(layer: Layer, colour: str) -> str:
    pen = Pen()
    stroke = pen.marker("circle", 8, colour) if layer.geometry == "point" else pen.line(colour, 3.5, cap="round")
    return qml.style(layer.geometry, pen, [qml.StyleRule("", "", [stroke])])


def _layer(layer: Layer, features: list[Incoming], style: str) -> QgsVectorLayer:
    names = ("FeatureCategory", "Label", "FeatureStatus", "IsVisible", "Angle")
    fields = "".join(f"&field={name}:string" for name in names) + f"&field={layer.time_field}:datetime"
    made = QgsVectorLayer(f"{_TYPES[layer.geometry]}?crs=EPSG:4326{fields}", layer.name, "memory")
    rows = []
    for feature in _thinned(features):
        row = QgsFeature(made.fields())
        time = dates.from_stored(feature.values.get(layer.time_field))
        values: list[Any] = [feature.values.get(name) for name in names]
        row.setAttributes([*values, clock.to_qt(time) if time else None])
        row.setGeometry(shapes.shape(feature.values["geom"]))
        rows.append(row)
    made.dataProvider().addFeatures(rows)
    apply.apply(made, style)
    return made

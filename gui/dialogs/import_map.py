"""A map of what is about to be imported, over the fire as it is."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsGeometry, QgsMapLayer, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt.QtCore import Qt

from ...exchange.importing.incoming import Incoming
from ...incident.incident import Incident
from ...standards.model import Layer
from ...styles import apply, event, qml
from ...styles.pen import Pen
from ...toolkit import clock, shapes

_MOST_FEATURES = 20000  # of one layer; more are thinned
_WKB_TYPES = {"point": "Point", "line": "MultiLineString", "polygon": "MultiPolygon"}  # from the top of the map down
_STYLED_FIELDS = ("FeatureCategory", "Label", "FeatureStatus", "IsVisible", "Angle")
_BLUE_GLOW = "#00d8ff90"
_YELLOW_GLOW = "#ffe000e0"
_LEAST_WIDTH = 1500  # in the map's units
_MARGIN = 0.15  # as a share of the width


class ImportMap(QgsMapCanvas):
    """Shows new features with their own symbols, on a blue glow. The chosen group's glow is yellow."""

    def __init__(self, main: QgsMapCanvas, incident: Incident, fire: QgsRectangle | None) -> None:
        super().__init__()
        self._edition = incident.edition
        self._fire_box = fire
        self._main_layers = main.layers()
        self._new_layers: list[QgsMapLayer] = []  # the canvas does not own them, so they are kept alive here
        self._pan = QgsMapToolPan(self)
        self.setObjectName("preview")
        self.setCanvasColor(Qt.GlobalColor.white)
        self.enableAntiAliasing(True)
        crs = main.mapSettings().destinationCrs()
        self.setDestinationCrs(crs if crs.isValid() and not crs.isGeographic() else shapes.web_mercator())
        self.setMapTool(self._pan)

    def show_features(self, features: list[Incoming], chosen: list[Incoming]) -> None:
        """Draws the features in place of any earlier ones, and highlights those that are `chosen`."""
        pen = Pen(font=apply.font())
        symbols = []
        glows = []
        for layer in sorted(self._edition.layers, key=lambda layer: list(_WKB_TYPES).index(layer.geometry)):
            new = _in_layer(features, layer)
            if new:
                symbols.append(_memory_layer(layer, new, event.EventStyle(self._edition, layer, pen).qml()))
                glows.append(_memory_layer(layer, new, _glow_style(layer, _BLUE_GLOW)))
            highlighted = _in_layer(chosen, layer)
            if highlighted:
                glows.insert(0, _memory_layer(layer, highlighted, _glow_style(layer, _YELLOW_GLOW)))
        self.release_layers()
        self._new_layers = symbols + glows
        self.setLayers([*self._new_layers, *self._main_layers])
        self.refresh()

    def zoom_to(self, features: list[Incoming]) -> None:
        """Zooms to the features together with the fire, so that a misplaced file is plain to see."""
        features_box = shapes.bounds(shapes.shape(feature.shape) for feature in _thinned(features))
        both = shapes.bounds(QgsGeometry.fromRect(box) for box in (features_box, self._fire_box) if box is not None)
        if both is None:
            return
        extent = shapes.transform(shapes.wgs84(), self.mapSettings().destinationCrs()).transformBoundingBox(both)
        self.setExtent(extent.buffered(max(extent.width(), extent.height(), _LEAST_WIDTH) * _MARGIN))
        self.refresh()

    def release_layers(self) -> None:
        """Stops drawing, so that the layers may safely be deleted."""
        self.stopRendering()
        self.setLayers([])


def _in_layer(features: list[Incoming], layer: Layer) -> list[Incoming]:
    return [feature for feature in features if feature.layer.name == layer.name]


def _thinned(features: list[Incoming]) -> list[Incoming]:
    step = len(features) // _MOST_FEATURES + 1
    return features[::step]


def _glow_style(layer: Layer, colour: str) -> str:
    pen = Pen()
    stroke = pen.marker("circle", 8, colour) if layer.geometry == "point" else pen.line(colour, 3.5, cap="round")
    return qml.style(layer.geometry, pen, [qml.StyleRule("", "", [stroke])])


def _memory_layer(layer: Layer, features: list[Incoming], style: str) -> QgsVectorLayer:
    """Returns a layer of the features, with the fields that the styles read."""
    fields = "".join(f"&field={name}:string" for name in _STYLED_FIELDS) + f"&field={layer.time_field}:datetime"
    memory_layer = QgsVectorLayer(f"{_WKB_TYPES[layer.geometry]}?crs=EPSG:4326{fields}", layer.name, "memory")
    rows = []
    for feature in _thinned(features):
        time = feature.time
        row = QgsFeature(memory_layer.fields())
        row.setAttributes([*map(feature.values.get, _STYLED_FIELDS), clock.to_qt(time) if time else None])
        row.setGeometry(shapes.shape(feature.shape))
        rows.append(row)
    memory_layer.dataProvider().addFeatures(rows)
    apply.apply(memory_layer, style)
    return memory_layer

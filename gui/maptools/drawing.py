"""The map tool that draws features of one category."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.gui import (
    QgsAttributeDialog,
    QgsAttributeEditorContext,
    QgsMapToolCapture,
    QgsMapToolDigitizeFeature,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QLineEdit

from ...common.text import as_text
from ...fire.edge import Edge
from ...standards.categories import BREAKS, NUMBERED
from ...standards.inference import next_label
from ...standards.model import Layer
from ...toolkit import shapes
from ...toolkit.compat import is_null
from ..support.watcher import Watcher

_MODES = {
    "point": QgsMapToolCapture.CaptureMode.CapturePoint,
    "line": QgsMapToolCapture.CaptureMode.CaptureLine,
    "polygon": QgsMapToolCapture.CaptureMode.CapturePolygon,
}
_SNAP_PIXELS, _SNAP_AT_LEAST, _EDGE_SPAN = 60, 200.0, 150.0  # the last two in metres


def start_at_the_label(form: QgsAttributeDialog) -> None:
    """The first field is the category, which any letter typed there would change."""
    if label := form.findChild(QLineEdit, "Label"):
        label.setFocus()
        label.selectAll()


class Drawing:
    """Adds features of one category, each through the layer's own form."""

    def __init__(self, iface: Any, watcher: Watcher, schema: Layer, layer: QgsVectorLayer, category: str) -> None:
        self.iface, self.watcher, self.schema, self.layer, self.category = iface, watcher, schema, layer, category
        iface.setActiveLayer(layer)
        QgsProject.instance().layerTreeRoot().findLayer(layer).setItemVisibilityCheckedParentRecursive(True)
        layer.startEditing()
        self._layer_id, self._is_stopped = layer.id(), False
        # Without a layer of its own, the tool keeps no pointer to one that may be removed.
        self.tool = QgsMapToolDigitizeFeature(iface.mapCanvas(), iface.cadDockWidget(), _MODES[schema.geometry])
        self.tool.digitizingCompleted.connect(lambda feature: self.add(feature.geometry()))
        iface.currentLayerChanged.connect(self._follow_layer)
        iface.mapCanvas().setMapTool(self.tool)

    def _follow_layer(self, layer: QgsMapLayer | None) -> None:
        """The tool draws in the current layer's coordinates, so it is put down when another is chosen."""
        if layer is None or layer.id() != self._layer_id:
            self.iface.mapCanvas().unsetMapTool(self.tool)

    def needs_any(self, layer_ids: list[str]) -> bool:
        return self._layer_id in layer_ids

    def stop(self) -> None:
        self._is_stopped = True
        self.iface.currentLayerChanged.disconnect(self._follow_layer)
        self.iface.mapCanvas().unsetMapTool(self.tool)
        self.tool.deleteLater()

    def _next_label(self) -> str:
        """From the layer rather than the file, so that unsaved points count."""
        labels = (f["Label"] for f in self.layer.getFeatures() if as_text(f["FeatureCategory"]).endswith(self.category))
        return next_label(self.category, (label for label in labels if not is_null(label)))

    def _on_the_edge(self, geometry: QgsGeometry) -> tuple[QgsGeometry, float] | None:
        """The nearest place on the perimeter, and the angle that sets a break square to it."""
        self.watcher.wait(2)
        now = self.watcher.glance.situation
        perimeter = now.perimeter if now else None
        if perimeter is None or self._is_stopped:
            return None
        plane, canvas = shapes.Plane(shapes.utm_at(self.watcher.glance.place or (0, 0))), self.iface.mapCanvas()
        edge = Edge(plane.of(perimeter.shape))
        reach = max(_SNAP_AT_LEAST, _SNAP_PIXELS * canvas.scale() * 0.0254 / canvas.mapSettings().outputDpi())
        place = edge.locate(plane.of(geometry).asPoint(), reach, edge.outer)
        if place is None:
            return None
        return plane.back(QgsGeometry.fromPointXY(edge.point_at(*place))), round(edge.outward(*place, _EDGE_SPAN)) % 360

    def add(self, geometry: QgsGeometry) -> None:
        values: dict[str, Any] = {"FeatureCategory": self.category, "Comments": ""}
        if self.category in NUMBERED:
            values["Label"] = self._next_label()
        snapped = self._on_the_edge(geometry) if self.category in BREAKS else None
        if snapped:
            geometry, values["Angle"] = snapped
        if self.schema.geometry != "point":
            geometry = shapes.gathered([geometry])
        self.layer.startEditing()
        attributes = {self.layer.fields().indexOf(name): value for name, value in values.items()}
        feature = QgsVectorLayerUtils.createFeature(
            self.layer, geometry, attributes, self.layer.createExpressionContext()
        )
        dialog = QgsAttributeDialog(self.layer, feature, False, self.iface.mainWindow())
        dialog.setMode(QgsAttributeEditorContext.Mode.AddFeatureMode)
        dialog.setWindowTitle(self.category)
        dialog.resize(dialog.size().expandedTo(QSize(640, 420)))
        start_at_the_label(dialog)
        dialog.exec()
        dialog.deleteLater()
        if not self._is_stopped:
            self.layer.triggerRepaint()

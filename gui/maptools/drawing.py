"""The map tool that draws features of one category."""

from __future__ import annotations

from qgis.core import QgsFeature, QgsGeometry, QgsMapLayer, QgsProject, QgsVectorLayer, QgsVectorLayerUtils
from qgis.gui import (
    QgisInterface,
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
from ...standards.model import Layer, Row
from ...toolkit import shapes
from ...toolkit.compat import is_null
from ..support.watcher import Watcher

FORM_SIZE = QSize(640, 420)  # of a feature's form

_CAPTURE_MODES = {
    "point": QgsMapToolCapture.CaptureMode.CapturePoint,
    "line": QgsMapToolCapture.CaptureMode.CaptureLine,
    "polygon": QgsMapToolCapture.CaptureMode.CapturePolygon,
}
# A break snaps to the fire's edge from so many pixels or so many metres away, whichever is further.
_SNAP_PIXELS = 60
_SNAP_METRES = 200.0
_EDGE_SPAN_METRES = 150.0  # of edge, over which its direction is judged
_METRES_PER_INCH = 0.0254


def focus_the_label(form: QgsAttributeDialog) -> None:
    """Moves the cursor off the form's first field, the category, which any letter typed there would change."""
    if label := form.findChild(QLineEdit, "Label"):
        label.setFocus()
        label.selectAll()


class Drawing:
    """Adds features of one category, each through the layer's own form, from when it is made until `stop`."""

    def __init__(
        self, iface: QgisInterface, watcher: Watcher, schema: Layer, layer: QgsVectorLayer, category: str
    ) -> None:
        self.iface = iface
        self.watcher = watcher
        self.schema = schema
        self.layer = layer
        self.category = category
        iface.setActiveLayer(layer)
        QgsProject.instance().layerTreeRoot().findLayer(layer).setItemVisibilityCheckedParentRecursive(True)
        layer.startEditing()
        self._layer_id = layer.id()
        self._is_stopped = False
        # Without a layer of its own, the tool keeps no pointer to one that may be removed.
        self.tool = QgsMapToolDigitizeFeature(iface.mapCanvas(), iface.cadDockWidget(), _CAPTURE_MODES[schema.geometry])
        self.tool.digitizingCompleted.connect(lambda feature: self.add(feature.geometry()))
        iface.currentLayerChanged.connect(self._on_current_layer_changed)
        iface.mapCanvas().setMapTool(self.tool)

    def _on_current_layer_changed(self, layer: QgsMapLayer | None) -> None:
        """Unsets the tool when another layer is chosen, since it draws in the current layer's coordinates."""
        if layer is None or layer.id() != self._layer_id:
            self.iface.mapCanvas().unsetMapTool(self.tool)

    def uses_any(self, layer_ids: list[str]) -> bool:
        return self._layer_id in layer_ids

    def stop(self) -> None:
        self._is_stopped = True
        self.iface.currentLayerChanged.disconnect(self._on_current_layer_changed)
        self.iface.mapCanvas().unsetMapTool(self.tool)
        self.tool.deleteLater()

    def add(self, geometry: QgsGeometry) -> None:
        """Opens the form of a new feature with that WGS 84 shape. The feature is added if the user accepts it."""
        values: Row = {"FeatureCategory": self.category, "Comments": ""}
        if self.category in NUMBERED:
            values["Label"] = self._next_label()
        if self.category in BREAKS:
            snapped = self._snap_to_the_edge(geometry)
            if snapped:
                geometry, angle = snapped
                values["Angle"] = angle
        if self.schema.geometry != "point":
            geometry = shapes.gathered([geometry])
        self.layer.startEditing()
        attributes = {self.layer.fields().indexOf(name): value for name, value in values.items()}
        context = self.layer.createExpressionContext()
        self._open_form(QgsVectorLayerUtils.createFeature(self.layer, geometry, attributes, context))
        if not self._is_stopped:
            self.layer.triggerRepaint()

    def _open_form(self, feature: QgsFeature) -> None:
        dialog = QgsAttributeDialog(self.layer, feature, False, self.iface.mainWindow())  # it does not own the feature
        dialog.setMode(QgsAttributeEditorContext.Mode.AddFeatureMode)
        dialog.setWindowTitle(self.category)
        dialog.resize(dialog.size().expandedTo(FORM_SIZE))
        focus_the_label(dialog)
        dialog.exec()
        dialog.deleteLater()

    def _next_label(self) -> str:
        """Returns the category's next label. It reads the layer rather than the file, so that unsaved points count."""
        labels = []
        for feature in self.layer.getFeatures():
            if as_text(feature["FeatureCategory"]).endswith(self.category) and not is_null(feature["Label"]):
                labels.append(feature["Label"])
        return next_label(self.category, labels)

    def _snap_to_the_edge(self, point: QgsGeometry) -> tuple[QgsGeometry, float] | None:
        """Returns the nearest place on the perimeter and the angle that sets a break square to it, if it is near."""
        self.watcher.wait(seconds=2)
        state = self.watcher.state
        perimeter = state.situation.perimeter if state.situation else None
        if perimeter is None or self._is_stopped:
            return None
        plane = shapes.Plane(shapes.utm_at(state.place or (0, 0)))
        edge = Edge(plane.of(perimeter.shape))
        place = edge.locate(plane.of(point).asPoint(), self._snap_distance(), edge.outer)
        if place is None:
            return None
        snapped_point = plane.back(QgsGeometry.fromPointXY(edge.point_at(*place)))
        angle = round(edge.outward(*place, _EDGE_SPAN_METRES)) % 360
        return snapped_point, angle

    def _snap_distance(self) -> float:
        """Returns how near the edge a click must be at the canvas's scale, in metres."""
        canvas = self.iface.mapCanvas()
        metres = _SNAP_PIXELS * canvas.scale() * _METRES_PER_INCH / canvas.mapSettings().outputDpi()
        return max(_SNAP_METRES, metres)

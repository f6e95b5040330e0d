"""The base at the bottom of a sheet, drawn by itself so that it can be cached from run to run.

Its labels are not part of it. They give way to the fire's, and so are drawn with the rest of the sheet.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from itertools import takewhile
from pathlib import Path

from qgis.core import (
    QgsFeatureRenderer,
    QgsMapLayer,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsNullSymbolRenderer,
    QgsPrintLayout,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QMarginsF, QRectF, QSizeF
from qgis.PyQt.QtGui import QColor, QPageSize, QPainter, QPdfWriter

from ...common.text import tr
from ...toolkit import disk, shapes
from ..project.layout_items import box_of, make_page_transparent
from ..project.project_layers import key_of, open_unstyled
from . import export

_DOTS_PER_MM = export.DPI / export.MM_PER_INCH


class Underlay:
    """Draws a layout's base by itself, or leaves it out. It is only for a layout that nobody has edited."""

    def __init__(self, layout: QgsPrintLayout, copied_tables: Collection[str]) -> None:
        self._layout = layout
        self._main_map = layout.itemById("map")
        self._copied_tables = copied_tables
        self._label_layers: dict[str, QgsVectorLayer] = {}  # by the id of the layer whose labels each has

    def to_pdf(self, path: Path) -> bool:
        """Writes a white page with only the base on it, and returns whether every layer could be read."""
        paper = self._layout.pageCollection().page(0).rect().size()
        writer = QPdfWriter(str(path))
        writer.setResolution(export.DPI)
        writer.setPageSize(QPageSize(paper, QPageSize.Unit.Millimeter, "", QPageSize.SizeMatchPolicy.ExactMatch))
        writer.setPageMargins(QMarginsF())
        painter = QPainter()
        if not painter.begin(writer):
            raise disk.cannot_write(path, tr("QGIS could not export the map"))
        try:
            box = box_of(self._main_map)
            whole_page = QRectF(0, 0, paper.width() * _DOTS_PER_MM, paper.height() * _DOTS_PER_MM)
            painter.fillRect(whole_page, QColor("white"))
            painter.translate(box.x * _DOTS_PER_MM, box.y * _DOTS_PER_MM)
            return self._paint(painter, QSizeF(box.width, box.height) * _DOTS_PER_MM)
        finally:
            painter.end()

    @contextmanager
    def left_out(self) -> Iterator[None]:
        """Meanwhile, the page is transparent, and of the base the map has only the labels."""
        pages = self._layout.pageCollection()
        page_style = pages.pageStyleSymbol().clone()
        all_layers = self._main_map.layers()
        base_layers = self._base_layers()
        upper_layers = all_layers[: len(all_layers) - len(base_layers)]
        label_layers = [self._labels_of(layer) for layer in base_layers if export.is_labelled(layer)]
        self._main_map.setLayers([*upper_layers, *label_layers])
        self._main_map.setBackgroundEnabled(False)
        make_page_transparent(self._layout)
        try:
            yield
        finally:
            pages.setPageStyleSymbol(page_style)
            self._main_map.setLayers(all_layers)

    def _base_layers(self) -> list[QgsMapLayer]:
        """Returns the unbroken run of such layers at the bottom of the map, top first."""
        bottom_first = list(takewhile(self._can_be_in_base, reversed(self._main_map.layers())))
        return bottom_first[::-1]

    def _can_be_in_base(self, layer: QgsMapLayer) -> bool:
        """Returns whether it is base data whose labels, if it has any, can be drawn apart from its symbols."""
        key = key_of(layer)
        if not key or key in self._copied_tables:
            return False
        if not export.is_labelled(layer):
            return True
        has_rules = isinstance(layer.renderer(), QgsRuleBasedRenderer) and layer.labeling().type() == "rule-based"
        # The label of a point is placed by its symbol, so the two stay together.
        return has_rules and shapes.KINDS.get(layer.geometryType()) != "point"

    def _labels_of(self, layer: QgsVectorLayer) -> QgsVectorLayer:
        if layer.id() not in self._label_layers:
            self._label_layers[layer.id()] = _labels_only_layer(layer)
        return self._label_layers[layer.id()]

    def _paint(self, painter: QPainter, size: QSizeF) -> bool:
        layers = self._base_layers()
        rasters = export.bottom_rasters(layers)
        frame = QRectF(0, 0, size.width(), size.height())
        painter.setClipRect(frame)
        if rasters:
            painter.drawImage(frame, export.render_rasters(self._main_map, rasters))
        settings = self._main_map.mapSettings(self._main_map.extent(), size, export.DPI, False)  # no layers yet
        settings.setLayers(layers[: len(layers) - len(rasters)])
        settings.setSimplifyMethod(export.simplify_method(export.PRINT_TOLERANCE))
        settings.setFlag(QgsMapSettings.Flag.UseRenderingOptimization, True)
        settings.setFlag(QgsMapSettings.Flag.ForceVectorOutput, True)
        settings.setFlag(QgsMapSettings.Flag.DrawLabeling, False)
        job = QgsMapRendererCustomPainterJob(settings, painter)
        job.renderSynchronously()
        return not job.errors() and all(layer.isValid() for layer in layers)


def _matches_any(rules: Iterable[QgsRuleBasedRenderer.Rule | QgsRuleBasedLabeling.Rule]) -> str:
    """Returns an expression that is true for a feature that any of the active rules takes."""
    filters = [f"({rule.filterExpression() or 'true'})" for rule in rules if rule.active()]
    return " OR ".join(filters) or "false"


def _labels_only_layer(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Returns a second layer on the same data, with only the labels of the features that the first one draws.

    The layer itself cannot be changed, since the legend still needs its symbols.
    """
    labels_only = open_unstyled(layer.source(), provider=layer.providerType())
    labels_only.setCrs(layer.crs())
    labeling = layer.labeling().clone()
    is_drawn = _matches_any(layer.renderer().rootRule().children())
    has_label = _matches_any(labeling.rootRule().children())
    labels_only.setRenderer(_invisible_renderer(layer, has_label))
    for rule in labeling.rootRule().children():
        rule.setFilterExpression(f"({rule.filterExpression() or 'true'}) AND ({is_drawn})")
    labels_only.setLabeling(labeling)
    labels_only.setLabelsEnabled(True)
    return labels_only


def _invisible_renderer(layer: QgsVectorLayer, has_label: str) -> QgsFeatureRenderer:
    """Returns a renderer that draws nothing, and that fetches only the features with a label where it can.

    A filter without variables goes to SQLite, which then passes over the four contours in five that have no label.
    """
    if "@" in has_label:
        return QgsNullSymbolRenderer()
    symbol = QgsSymbol.defaultSymbol(layer.geometryType())
    symbol.symbolLayer(0).setEnabled(False)
    renderer = QgsRuleBasedRenderer(symbol)
    renderer.rootRule().children()[0].setFilterExpression(has_label)
    return renderer

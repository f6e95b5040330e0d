"""The base at the bottom of a sheet, drawn by itself so that it can be kept from run to run.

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
from ..project.layout_items import box_of, clear_paper
from ..project.project_layers import KEY
from . import export


class Underlay:
    """Of a layout that nobody has edited."""

    def __init__(self, layout: QgsPrintLayout, copied: Collection[str]) -> None:
        self._layout, self._main, self._copied = layout, layout.itemById("map"), copied
        self._names: dict[str, QgsVectorLayer] = {}

    def _belongs(self, layer: QgsMapLayer) -> bool:
        """The label of a point is placed by its symbol, so the two stay together."""
        key = layer.customProperty(KEY)
        if not key or key in self._copied:
            return False
        if not _is_labelled(layer):
            return True
        has_rules = isinstance(layer.renderer(), QgsRuleBasedRenderer) and layer.labeling().type() == "rule-based"
        return has_rules and shapes.KINDS.get(layer.geometryType()) != "point"

    @property
    def _layers(self) -> list[QgsMapLayer]:
        """Top first."""
        return list(takewhile(self._belongs, reversed(self._main.layers())))[::-1]

    def to_pdf(self, path: Path) -> bool:
        """Returns whether every layer could be read."""
        paper, dots = self._layout.pageCollection().page(0).rect().size(), export.DPI / 25.4
        writer = QPdfWriter(str(path))
        writer.setResolution(export.DPI)
        writer.setPageSize(QPageSize(paper, QPageSize.Unit.Millimeter, "", QPageSize.SizeMatchPolicy.ExactMatch))
        writer.setPageMargins(QMarginsF())
        painter = QPainter()
        if not painter.begin(writer):
            raise disk.cannot_write(path, tr("QGIS could not export the map"))
        try:
            box = box_of(self._main)
            painter.fillRect(QRectF(0, 0, paper.width() * dots, paper.height() * dots), QColor("white"))
            painter.translate(box.x * dots, box.y * dots)
            return self._paint(painter, QSizeF(box.width, box.height) * dots)
        finally:
            painter.end()

    def _paint(self, painter: QPainter, size: QSizeF) -> bool:
        layers, frame = self._layers, QRectF(0, 0, size.width(), size.height())
        rasters = export.rasters_under(layers)
        painter.setClipRect(frame)
        if rasters:
            painter.drawImage(frame, export.picture_of(self._main, rasters))
        settings = self._main.mapSettings(self._main.extent(), size, export.DPI, False)
        settings.setLayers(layers[: len(layers) - len(rasters)])
        settings.setSimplifyMethod(export.simplifying(export.UNSEEN))
        settings.setFlag(QgsMapSettings.Flag.UseRenderingOptimization, True)
        settings.setFlag(QgsMapSettings.Flag.ForceVectorOutput, True)
        settings.setFlag(QgsMapSettings.Flag.DrawLabeling, False)
        job = QgsMapRendererCustomPainterJob(settings, painter)
        job.renderSynchronously()
        return not job.errors() and all(layer.isValid() for layer in layers)

    @contextmanager
    def left_out(self) -> Iterator[None]:
        """Meanwhile the page is clear, and the map has only the base's labels."""
        main, pages, every, own = self._main, self._layout.pageCollection(), self._main.layers(), self._layers
        paper = pages.pageStyleSymbol().clone()
        for layer in (layer for layer in own if _is_labelled(layer) and layer.id() not in self._names):
            self._names[layer.id()] = _labels_alone(layer)
        names = [self._names[layer.id()] for layer in own if _is_labelled(layer)]
        main.setLayers([*every[: len(every) - len(own)], *names])
        main.setBackgroundEnabled(False)
        clear_paper(self._layout)
        try:
            yield
        finally:
            pages.setPageStyleSymbol(paper)
            main.setLayers(every)


def _is_labelled(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.labelsEnabled()


def _any_of(rules: Iterable[QgsRuleBasedRenderer.Rule | QgsRuleBasedLabeling.Rule]) -> str:
    return " OR ".join(f"({rule.filterExpression() or 'true'})" for rule in rules if rule.active()) or "false"


def _labels_alone(layer: QgsVectorLayer) -> QgsVectorLayer:
    """A twin that has the labels of the features that the layer draws. The legend still needs the layer's symbols."""
    twin = QgsVectorLayer(layer.source(), "", layer.providerType(), QgsVectorLayer.LayerOptions(False))
    twin.setCrs(layer.crs())
    labeling, is_drawn = layer.labeling().clone(), _any_of(layer.renderer().rootRule().children())
    twin.setRenderer(_unseen(layer, _any_of(labeling.rootRule().children())))
    for rule in labeling.rootRule().children():
        rule.setFilterExpression(f"({rule.filterExpression() or 'true'}) AND ({is_drawn})")
    twin.setLabeling(labeling)
    twin.setLabelsEnabled(True)
    return twin


def _unseen(layer: QgsVectorLayer, is_labelled: str) -> QgsFeatureRenderer:
    """A test without variables goes to SQLite, which then passes over the four contours in five that have no label."""
    if "@" in is_labelled:
        return QgsNullSymbolRenderer()
    symbol = QgsSymbol.defaultSymbol(layer.geometryType())
    symbol.symbolLayer(0).setEnabled(False)
    renderer = QgsRuleBasedRenderer(symbol)
    renderer.rootRule().children()[0].setFilterExpression(is_labelled)
    return renderer

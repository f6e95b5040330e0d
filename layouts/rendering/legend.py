"""Filling a layout's legend with the lines that were planned for a sheet, sized to fit its box."""

from __future__ import annotations

from itertools import groupby

from qgis.core import (
    QgsLayerTreeLayer,
    QgsLayoutItemLegend,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
)
from qgis.PyQt.QtCore import QSignalBlocker

from ...toolkit.compat import set_legend_font
from ..model.page import Box
from ..model.sheet import LegendEntry, Sheet
from ..model.text_metrics import font
from ..planning import item_blocks
from ..project import layout_items
from ..project.project_layers import key_of
from .legend_entries import line_titles

_Part = QgsLegendStyle.Style
_Side = QgsLegendStyle.Side

_SMALLEST_SHARE = 0.5  # of the planned size
_ALLOWED_OVERFLOW = 1.005  # of its box
_LEAST_SHRINKING = 0.985  # at each try


def set_legend(layout: QgsPrintLayout, sheet: Sheet) -> None:
    """Places the legend and gives it the sheet's lines."""
    item = layout.itemById("legend")
    box = sheet.layout_items.boxes.get("legend")
    legend = sheet.layout_items.legend
    if item is None or not layout_items.place(item, box, has_content=bool(legend.entries)):
        return
    item.setLegendFilterByMapEnabled(False)
    item.setAutoUpdateModel(False)
    with QSignalBlocker(item.model()):  # or the item refreshes itself for each line
        item.model().rootGroup().removeAllChildren()
        for layer_id, entries in groupby(legend.entries, lambda entry: entry.layer):
            _add_layer(item, layout.project().mapLayer(layer_id), list(entries))
    item.setSplitLayer(True)
    item.setEqualColumnWidth(False)
    item.setResizeToContents(True)
    item.setColumnCount(legend.columns)
    _shrink_to_fit(item, box, legend.size)
    item.adjustBoxSize()


def _add_layer(item: QgsLayoutItemLegend, layer: QgsMapLayer, entries: list[LegendEntry]) -> None:
    """Adds those of a layer's lines. One of our layers has no heading, and its lines have the planned words."""
    node = item.model().rootGroup().addLayer(layer)
    if key_of(layer):
        titles = line_titles(layer)
        positions = [_current_position(entry, titles) for entry in entries]
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, positions)
        QgsLegendRenderer.setNodeLegendStyle(node, _Part.Hidden)
        for position, entry in zip(positions, entries):
            _set_words(node, position, entry, is_only_line=len(titles) == 1)
    else:
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, [entry.place for entry in entries])
    item.model().refreshLayerLegend(node)


def _current_position(entry: LegendEntry, titles: list[str]) -> int:
    """An export takes unused rules out of our layers, so a line may have moved, and is then found by its title."""
    if entry.place < len(titles) and titles[entry.place] == entry.title:
        return entry.place
    return titles.index(entry.title)


def _set_words(node: QgsLayerTreeLayer, position: int, entry: LegendEntry, is_only_line: bool) -> None:
    # A legend runs whatever stands between [% and %], and a class of base data is anyone's text.
    words = entry.shown.replace("[%", "[% '[' %]%")
    if words == entry.title:
        return
    QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, position, words)
    if is_only_line:  # QGIS then shows the layer's title in the line's place
        node.setCustomProperty("legend/title-label", words)


def _shrink_to_fit(item: QgsLayoutItemLegend, box: Box | None, planned_size: float) -> None:
    """Sets the planned size, and then smaller ones until QGIS's own measure of the legend fits the box."""
    size = planned_size
    while True:
        _set_size(item, size)
        needed = QgsLegendRenderer(item.model(), item.legendSettings()).minimumSize()
        overflow = max(needed.width() / box.width, needed.height() / box.height) if box else 1
        if overflow <= _ALLOWED_OVERFLOW or size < _SMALLEST_SHARE * planned_size:
            return
        size *= min(_LEAST_SHRINKING, 1 / overflow)


def _set_size(item: QgsLayoutItemLegend, size: float) -> None:
    """Sets the fonts, patches and margins to `size` times those of a letter page."""
    set_legend_font(item, _Part.Title, font(7.5 * size, bold=True))
    for part in (_Part.SymbolLabel, _Part.Subgroup, _Part.Group):
        set_legend_font(item, part, font(item_blocks.LEGEND_TYPE * size))
    for part in (_Part.Title, _Part.Symbol, _Part.Subgroup, _Part.SymbolLabel):
        item.setStyleMargin(part, 0)
    item.setStyleMargin(_Part.Title, _Side.Bottom, 0.3 * size)
    item.setStyleMargin(_Part.Symbol, _Side.Top, 0.65 * size)
    item.setStyleMargin(_Part.Subgroup, _Side.Top, 0.65 * size)
    item.setStyleMargin(_Part.SymbolLabel, _Side.Left, 1.4 * size)
    item.setSymbolWidth(item_blocks.LEGEND_PATCH * size)
    item.setSymbolHeight(2.7 * size)
    item.setMaximumSymbolSize(3.2 * size)
    item.setColumnSpace(item_blocks.LEGEND_GAP * size)
    item.setBoxSpace(1.1 * size)

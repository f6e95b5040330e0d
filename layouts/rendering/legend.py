"""A legend of what is on the sheet, and nothing else, sized to fit."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from functools import cached_property
from itertools import groupby

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContextScope,
    QgsExpressionContextUtils,
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsLayoutItemLegend,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPalettedRasterRenderer,
    QgsPrintLayout,
    QgsRasterLayer,
    QgsRectangle,
    QgsRenderContext,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSignalBlocker

from ...styles.event import LABEL_ONLY
from ...toolkit import shapes
from ...toolkit.compat import set_legend_font
from ..model.sheet import LegendEntry, Sheet, View
from ..model.text_metrics import font
from ..planning import item_sizes
from ..project import layout_items
from ..project.project_layers import KEY

_BY_NAME = re.compile(r"attribute\('(\w+)'\)")  # which QGIS takes to need every column
_SMALLEST = 0.5  # of the planned type


def _titles(layer: QgsMapLayer) -> list[str]:
    """Of each line that the layer gives a legend."""
    renderer = layer.renderer()
    if isinstance(layer, QgsVectorLayer):
        return [item.label() for item in renderer.legendSymbolItems()] if renderer else []
    return ["", *(one.label for one in renderer.classes())] if isinstance(renderer, QgsPalettedRasterRenderer) else []


class Key:
    """Which of a layer's legend lines its `rows` need. It remembers what each kind of row is drawn with."""

    def __init__(self, layer: QgsMapLayer, rows: QgsMapLayer, crs: QgsCoordinateReferenceSystem, scale: float) -> None:
        self._layer, self._rows, self._crs, self._scale = layer, rows, crs, scale
        self._titles = _titles(layer)
        self._of_kind: dict[str, set[str]] = {}

    def entries(self, view: View, listed: Collection[str]) -> Iterator[LegendEntry]:
        """For what the layer would draw in the view, but for titles that are `listed` already."""
        layer, titles = self._layer, self._titles
        seen = QgsRectangle(*view.bounds).buffered(2 * view.step)  # a symbol just outside shows
        if isinstance(layer, QgsVectorLayer):
            # A style of ours leaves a rule untitled to keep it off the legend. A user's single symbol has no title.
            has_our_style = layer.customProperty(KEY) and isinstance(layer.renderer(), QgsRuleBasedRenderer)
            unlisted = ("", *LABEL_ONLY, *listed) if has_our_style else ()
            wanted = [place for place, title in enumerate(titles) if title not in unlisted]
            places = self._drawn(wanted, seen) if wanted and self._rows.featureCount() else []
        else:
            places = _classes(layer, seen, self._crs)
        is_marker = isinstance(layer, QgsVectorLayer) and shapes.KINDS.get(layer.geometryType()) == "point"
        return (
            LegendEntry(layer.id(), place, titles[place], titles[place] or layer.name(), is_marker) for place in places
        )

    @cached_property
    def _drawing(self) -> tuple[QgsFeatureRenderer, QgsRenderContext]:
        context, scope = QgsRenderContext(), QgsExpressionContextScope()
        scope.setVariable("map_scale", self._scale, True)
        context.setRendererScale(self._scale)
        scopes = QgsExpressionContextUtils.globalProjectLayerScopes(self._layer)
        context.expressionContext().appendScopes([*scopes, scope])
        return self._layer.renderer().clone(), context

    @cached_property
    def _rules(self) -> list[str | None]:
        return [item.ruleKey() if item.symbol() else None for item in self._drawing[0].legendSymbolItems()]

    @cached_property
    def _deciding(self) -> list[int] | None:
        """The columns that decide a row's symbol, or None if its shape or anything else might."""
        renderer, fields = self._drawing[0], self._rows.fields()
        if not isinstance(renderer, QgsRuleBasedRenderer):
            return None
        filters = (rule.filterExpression() or "1" for rule in renderer.rootRule().descendants())
        tests = [QgsExpression(_BY_NAME.sub(r'"\1"', text)) for text in filters]
        names = {name for test in tests for name in test.referencedColumns()}
        is_plain = not any(
            test.needsGeometry() or "$" in test.expression() or "@id" in test.expression() for test in tests
        )
        if is_plain and QgsFeatureRequest.ALL_ATTRIBUTES not in names:
            return [index for index in map(fields.lookupField, names) if index >= 0]
        return None

    def _request(self, seen: QgsRectangle) -> QgsFeatureRequest:
        own = self._rows.crs()
        request = QgsFeatureRequest().setDestinationCrs(self._crs, self._layer.transformContext())
        is_astride = own.isGeographic() and shapes.transform(self._crs, own).transformBoundingBox(seen).width() > 180
        if not is_astride:  # the 180th meridian, where no rectangle filters
            request.setFilterRect(seen)
        return request if self._deciding is None else request.setSubsetOfAttributes(self._deciding)

    def _drawn(self, wanted: list[int], seen: QgsRectangle) -> list[int]:
        (renderer, context), columns = self._drawing, self._deciding
        missing = {self._rules[place] for place in wanted} - {None}
        renderer.startRender(context, self._rows.fields())
        for feature in self._rows.getFeatures(self._request(seen)):
            kind = repr(feature.id() if columns is None else [feature[index] for index in columns])
            if kind not in self._of_kind:
                context.expressionContext().setFeature(feature)
                self._of_kind[kind] = set(renderer.legendKeysForFeature(feature, context))
            if not missing.isdisjoint(self._of_kind[kind]) and feature.geometry().intersects(seen):
                missing -= self._of_kind[kind]
            if not missing:
                break
        renderer.stopRender(context)
        return [place for place in wanted if self._rules[place] and self._rules[place] not in missing]


def _classes(layer: QgsRasterLayer, seen: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> list[int]:
    if not _titles(layer) or not (layer.customProperty(KEY) or "").startswith(("fuels", "vegetation")):
        return []
    block = layer.dataProvider().block(1, shapes.transform(crs, layer.crs()).transformBoundingBox(seen), 300, 300)
    values = {block.value(i) for i in range(300 * 300) if not block.isNoData(i)}
    return [i for i, one in enumerate(layer.renderer().classes(), 1) if one.value in values]  # 0 is the band's name


def set_legend(layout: QgsPrintLayout, sheet: Sheet) -> None:
    item, box, legend = layout.itemById("legend"), sheet.furniture.boxes.get("legend"), sheet.furniture.legend
    if item is None or not layout_items.place(item, box, bool(legend.entries)):
        return
    item.setLegendFilterByMapEnabled(False)
    item.setAutoUpdateModel(False)
    with QSignalBlocker(item.model()):  # or the item refreshes itself for each line
        item.model().rootGroup().removeAllChildren()
        for layer, own in groupby(legend.entries, lambda entry: entry.layer):
            _list(item, layout.project().mapLayer(layer), list(own))
    item.setSplitLayer(True)
    item.setEqualColumnWidth(False)
    item.setResizeToContents(True)
    item.setColumnCount(legend.columns)
    size = legend.size
    while True:
        _set_size(item, size)
        needs = QgsLegendRenderer(item.model(), item.legendSettings()).minimumSize()
        over = max(needs.width() / box.width, needs.height() / box.height) if box else 1
        if over <= 1.005 or size < _SMALLEST * legend.size:
            break
        size *= min(0.985, 1 / over)
    item.adjustBoxSize()


def _list(item: QgsLayoutItemLegend, layer: QgsMapLayer, own: list[LegendEntry]) -> None:
    """An export takes unused rules out of our layers, so their lines are found by title."""
    model, titles, is_ours = item.model(), _titles(layer), bool(layer.customProperty(KEY))
    node = model.rootGroup().addLayer(layer)
    places = [
        titles.index(entry.title) if is_ours and titles[entry.place :][:1] != [entry.title] else entry.place
        for entry in own
    ]
    QgsMapLayerLegendUtils.setLegendNodeOrder(node, places)
    if is_ours:
        QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
    for place, entry in zip(places, own) if is_ours else ():
        # A legend runs whatever stands between [% and %], and a class of base data is anyone's text.
        if (shown := entry.shown.replace("[%", "[% '[' %]%")) != entry.title:
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, place, shown)
            if len(titles) == 1:
                node.setCustomProperty("legend/title-label", shown)
    model.refreshLayerLegend(node)


def _set_size(item: QgsLayoutItemLegend, k: float) -> None:
    parts, sides = QgsLegendStyle.Style, QgsLegendStyle.Side
    set_legend_font(item, parts.Title, font(7.5 * k, True))
    for part in (parts.SymbolLabel, parts.Subgroup, parts.Group):
        set_legend_font(item, part, font(item_sizes.LEGEND_TYPE * k))
    for part in (parts.Title, parts.Symbol, parts.Subgroup, parts.SymbolLabel):
        item.setStyleMargin(part, 0)
    item.setStyleMargin(parts.Title, sides.Bottom, 0.3 * k)
    item.setStyleMargin(parts.Symbol, sides.Top, 0.65 * k)
    item.setStyleMargin(parts.Subgroup, sides.Top, 0.65 * k)
    item.setStyleMargin(parts.SymbolLabel, sides.Left, 1.4 * k)
    item.setSymbolWidth(item_sizes.LEGEND_PATCH * k)
    item.setSymbolHeight(2.7 * k)
    item.setMaximumSymbolSize(3.2 * k)
    item.setColumnSpace(item_sizes.LEGEND_GAP * k)
    item.setBoxSpace(1.1 * k)

"""Finding which of a layer's symbols show on a sheet, so that its legend lists those and no others."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import cached_property

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContextScope,
    QgsExpressionContextUtils,
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsRectangle,
    QgsRenderContext,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...styles.event import LABEL_ONLY
from ...toolkit import shapes
from ..model.sheet import LegendEntry, View
from ..project.project_layers import key_of

_ATTRIBUTE_CALL = re.compile(r"attribute\('(\w+)'\)")  # QGIS takes an expression that has one to need every column
_SYMBOL_REACH = 2  # millimetres beyond the frame from which a symbol still shows
_CLASSED_RASTERS = ("fuels", "vegetation")
_RASTER_SAMPLES = 300  # along each side of the view


def line_titles(layer: QgsMapLayer) -> list[str]:
    """Returns the title of each line that the layer would give a legend."""
    renderer = layer.renderer()
    if isinstance(layer, QgsVectorLayer):
        return [item.label() for item in renderer.legendSymbolItems()] if renderer else []
    if isinstance(renderer, QgsPalettedRasterRenderer):
        return ["", *(raster_class.label for raster_class in renderer.classes())]  # the first is for the band's name
    return []


class LayerLegend:
    """Works out which of a layer's legend lines a view needs. A line is known by its position among them.

    The style is that of `layer`, and the features are those of `rows`, which may be the same layer or a copy.
    """

    def __init__(self, layer: QgsMapLayer, rows: QgsMapLayer, crs: QgsCoordinateReferenceSystem, scale: float) -> None:
        self._layer = layer
        self._rows = rows
        self._crs = crs
        self._scale = scale
        self._titles = line_titles(layer)
        # Rows that agree in the columns that decide their symbol match the same rules, so QGIS is asked only once.
        self._rules_by_values: dict[str, set[str]] = {}

    def entries(self, view: View, already_listed: Collection[str] = ()) -> list[LegendEntry]:
        """Returns the lines for what the layer would draw in the view, but for titles that are listed already."""
        layer = self._layer
        area = QgsRectangle(*view.bounds).buffered(_SYMBOL_REACH * view.step)
        if isinstance(layer, QgsVectorLayer):
            positions = self._vector_lines(area, already_listed)
            is_marker = shapes.KINDS.get(layer.geometryType()) == "point"
        else:
            positions = _raster_lines(layer, area, self._crs)
            is_marker = False
        entries = []
        for position in positions:
            title = self._titles[position]
            entries.append(LegendEntry(layer.id(), position, title, shown=title or layer.name(), is_marker=is_marker))
        return entries

    def _vector_lines(self, area: QgsRectangle, already_listed: Collection[str]) -> list[int]:
        # A style of ours leaves a rule untitled to keep it off the legend. A user's single symbol has no title.
        has_our_style = key_of(self._layer) and isinstance(self._layer.renderer(), QgsRuleBasedRenderer)
        left_out = ("", *LABEL_ONLY, *already_listed) if has_our_style else ()
        candidates = [position for position, title in enumerate(self._titles) if title not in left_out]
        if not candidates or not self._rows.featureCount():
            return []
        return self._lines_with_a_feature(candidates, area)

    def _lines_with_a_feature(self, candidates: list[int], area: QgsRectangle) -> list[int]:
        """Goes through the features in the area until each of the lines has been met, or there are no more."""
        renderer = self._renderer
        context = self._context
        columns = self._deciding_columns
        unmet_rules = {self._rule_keys[position] for position in candidates} - {None}
        renderer.startRender(context, self._rows.fields())
        for feature in self._rows.getFeatures(self._request(area)):
            values = repr(feature.id() if columns is None else [feature[index] for index in columns])
            if values not in self._rules_by_values:
                context.expressionContext().setFeature(feature)
                self._rules_by_values[values] = set(renderer.legendKeysForFeature(feature, context))
            rules = self._rules_by_values[values]
            if not unmet_rules.isdisjoint(rules) and feature.geometry().intersects(area):
                unmet_rules -= rules
            if not unmet_rules:
                break
        renderer.stopRender(context)
        with_symbols = [position for position in candidates if self._rule_keys[position]]
        return [position for position in with_symbols if self._rule_keys[position] not in unmet_rules]

    @cached_property
    def _renderer(self) -> QgsFeatureRenderer:
        return self._layer.renderer().clone()

    @cached_property
    def _context(self) -> QgsRenderContext:
        map_scope = QgsExpressionContextScope()
        map_scope.setVariable("map_scale", self._scale, True)
        context = QgsRenderContext()
        context.setRendererScale(self._scale)
        scopes = QgsExpressionContextUtils.globalProjectLayerScopes(self._layer)
        context.expressionContext().appendScopes([*scopes, map_scope])
        return context

    @cached_property
    def _rule_keys(self) -> list[str | None]:
        """The key of each line's rule, or None for a line that has no symbol."""
        return [item.ruleKey() if item.symbol() else None for item in self._renderer.legendSymbolItems()]

    @cached_property
    def _deciding_columns(self) -> list[int] | None:
        """The columns that decide a row's symbol, or None if its shape or anything else might."""
        if not isinstance(self._renderer, QgsRuleBasedRenderer):
            return None
        names = set()
        for rule in self._renderer.rootRule().descendants():
            test = QgsExpression(_ATTRIBUTE_CALL.sub(r'"\1"', rule.filterExpression() or "1"))
            if test.needsGeometry() or "$" in test.expression() or "@id" in test.expression():
                return None
            names.update(test.referencedColumns())
        if QgsFeatureRequest.ALL_ATTRIBUTES in names:
            return None
        fields = self._rows.fields()
        return [index for index in map(fields.lookupField, names) if index >= 0]

    def _request(self, area: QgsRectangle) -> QgsFeatureRequest:
        request = QgsFeatureRequest().setDestinationCrs(self._crs, self._layer.transformContext())
        if not self._crosses_180th_meridian(area):  # there, no rectangle filters
            request.setFilterRect(area)
        if self._deciding_columns is None:
            return request
        return request.setSubsetOfAttributes(self._deciding_columns)

    def _crosses_180th_meridian(self, area: QgsRectangle) -> bool:
        rows_crs = self._rows.crs()
        if not rows_crs.isGeographic():
            return False
        return shapes.transform(self._crs, rows_crs).transformBoundingBox(area).width() > 180


def _raster_lines(layer: QgsRasterLayer, area: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> list[int]:
    """Returns the positions of the classes that a sample of the area's cells has."""
    if not line_titles(layer) or not key_of(layer).startswith(_CLASSED_RASTERS):
        return []
    extent = shapes.transform(crs, layer.crs()).transformBoundingBox(area)
    block = layer.dataProvider().block(1, extent, _RASTER_SAMPLES, _RASTER_SAMPLES)
    values = {block.value(cell) for cell in range(_RASTER_SAMPLES**2) if not block.isNoData(cell)}
    classes = enumerate(layer.renderer().classes(), 1)  # line 0 is the band's name
    return [position for position, raster_class in classes if raster_class.value in values]

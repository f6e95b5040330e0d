"""Format 1's fire-edge style read the perimeter's layer while it drew, which could hang or crash QGIS.

Only that expression is replaced, so whatever else a user has changed in the style stays.
"""

from __future__ import annotations

import re

from qgis.core import QgsMapLayer, QgsProperty, QgsRenderContext, QgsSymbolLayer, QgsVectorLayer, QgsWkbTypes

# Format 1's test of which side the fire is on. The part inside try() read the perimeter.
_FIRE_IS_LEFT = re.compile(r"\(CASE WHEN @fireline_oriented THEN false ELSE coalesce\(try\(.*?\), false\) END\)")


def mended(xml: str) -> str:
    """Returns a style's or an expression's text with that test replaced by false."""
    return _FIRE_IS_LEFT.sub("false", xml)


def mend_layer(layer: QgsMapLayer) -> None:
    """Mends a style that QGIS has loaded and not yet drawn."""
    is_line = isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
    if not is_line or not layer.renderer():
        return
    enabled = QgsSymbolLayer.Property.PropertyLayerEnabled
    for symbol in layer.renderer().symbols(QgsRenderContext()):
        for stroke in symbol.symbolLayers():
            expression = stroke.dataDefinedProperties().property(enabled).expressionString()
            if mended(expression) != expression:
                stroke.setDataDefinedProperty(enabled, QgsProperty.fromExpression(mended(expression)))

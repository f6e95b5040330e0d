"""Layers in memory that exist for one sheet alone: the labels that Fireline has placed, and the marks of its grids."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsLineSymbol,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)

from ...styles import apply, derived
from ...styles.pen import BLACK, Pen
from ...toolkit.compat import as_list
from ..model.page import Box
from ..model.sheet import Grid, Sheet, View
from ..planning import grids
from ..project.layout_maps import CROSS_LENGTH

_FIELDS = "field=Text:string&field=Size:double&field=Bold:integer"
_NO_LABEL = (None, None, None)
_Row = tuple[QgsGeometry, Sequence[object]]  # a shape, and its values for those fields


def label_layers(sheet: Sheet, crs: QgsCoordinateReferenceSystem, pen: Pen) -> list[QgsVectorLayer]:
    """Returns a layer of the boxes of labels and symbols, which QGIS's own labels avoid, and one of the leaders."""
    boxes: list[_Row] = []
    leaders: list[_Row] = []
    for label in sheet.labels:
        boxes.append((_box_on_ground(label.box, sheet.view), (label.text, label.points, int(label.bold))))
        if label.leader:
            leaders.append((_line_on_ground(label.leader, sheet.view), _NO_LABEL))
    for box in sheet.symbols:
        boxes.append((_box_on_ground(box, sheet.view), _NO_LABEL))
    return [
        _memory_layer("Polygon", crs, derived.placed_labels(pen), boxes),
        _memory_layer("LineString", crs, derived.plain_line(pen, BLACK, width=0.2, halo=0.3), leaders),
    ]


def grid_layer(sheet: Sheet, grid: Grid, crs: QgsCoordinateReferenceSystem, symbol: QgsLineSymbol) -> QgsVectorLayer:
    """Returns a layer of a grid's lines or crosses, drawn with a copy of that symbol."""
    marks = grids.marks(grid, sheet.view, crs, CROSS_LENGTH * sheet.page.symbol_scale)
    qml = derived.plain_line(Pen(), BLACK, width=0.2)
    layer = _memory_layer("LineString", crs, qml, ((mark, _NO_LABEL) for mark in marks))
    only_rule = layer.renderer().rootRule().children()[0]
    only_rule.setSymbol(symbol.clone())
    return layer


def _memory_layer(geometry: str, crs: QgsCoordinateReferenceSystem, qml: str, rows: Iterable[_Row]) -> QgsVectorLayer:
    layer = QgsVectorLayer(f"{geometry}?{_FIELDS}", "", "memory")
    layer.setCrs(crs)
    features = []
    for shape, values in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(shape)
        feature.setAttributes(list(values))
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    apply.apply(layer, qml)
    return layer


def _box_on_ground(box: Box, view: View) -> QgsGeometry:
    corners = view.on_ground(np.array([(box.x, box.y), (box.right, box.bottom)]))
    return QgsGeometry.fromRect(QgsRectangle(*corners.ravel().tolist()))


def _line_on_ground(ends: Sequence[float], view: View) -> QgsGeometry:
    """`ends` has the x and y on paper of one end, and then of the other."""
    points = as_list(view.on_ground(np.reshape(ends, (2, 2))))
    return QgsGeometry.fromPolylineXY([QgsPointXY(x, y) for x, y in points])

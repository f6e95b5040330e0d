"""Drawing a sheet that has been planned. This needs only the sheet and its product's project."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsMapLayer,
    QgsPointXY,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsRuleBasedLabeling,
    QgsVectorLayer,
)

from ...incident import schema
from ...styles import apply, derived
from ...styles.pen import BLACK, Pen
from ...toolkit import shapes
from ..model.page import Box
from ..model.sheet import LEAST_POINT_WEIGHT, Sheet
from ..planning import grids
from ..project import layout_items, project_layers
from ..project.master import read_project
from . import legend, table_item
from .underlay import Underlay

_Style = QgsLayoutItemMapGrid.GridStyle
_OUR_GRIDS = {"graticule": _Style.Cross, "utm": _Style.Solid}


def visible(layout: QgsPrintLayout, hidden: Sequence[str] = (), shows_index: bool = False) -> list[QgsMapLayer]:
    """The layers of the map, top first."""
    root, main, own = layout.project().layerTreeRoot(), layout.itemById("map"), project_layers.managed(layout.project())
    ticked = [layer for layer in root.layerOrder() if root.findLayer(layer).isVisible()]
    left_out = [layer for key, layer in own.items() if key.startswith((*hidden, schema.SHEETS.name))]
    shown = [layer for layer in (main.layers() if main.keepLayerSet() else ticked) if layer not in left_out]
    return [own[schema.SHEETS.name]] * shows_index + shown


def show(layout: QgsPrintLayout, sheet: Sheet) -> None:
    """Sets the layout to the sheet, as its master keeps it."""
    layout_items.set_frame(layout, sheet)
    layout_items.set_grids(layout.itemById("map"), sheet)
    layout_items.set_texts(layout, sheet)
    layout_items.set_scale_bar(layout, sheet)
    layout_items.set_pictures(layout, sheet)
    legend.set_legend(layout, sheet)
    table_item.set_table(layout, sheet)
    context = [
        layer for key, layer in project_layers.managed(layout.project()).items() if key.startswith(project_layers.INSET)
    ]
    order = layout.project().layerTreeRoot().layerOrder()
    layout_items.set_vicinity(layout, sheet, [layer for layer in order if layer in context])
    layout_items.set_panels(layout, sheet)


@dataclass(frozen=True)
class Setup:
    """What any process needs to draw a product's sheets."""

    project: Path
    layout: str
    pen: Pen
    copied: tuple[str, ...]  # the tables that are read from a copy
    unused: tuple[str, ...]  # those of them that are left out, since they have no rows
    absent: Mapping[str, frozenset[str]]  # by layer, the categories that have no feature
    is_public: bool
    overview: str  # the copy of the rows that the vicinity map draws
    work: Path


def added_by_hand(project: QgsProject) -> list[QgsMapLayer]:
    return [layer for layer in project.mapLayers().values() if not layer.customProperty(project_layers.KEY)]


def _try_fewer_places(project: QgsProject) -> None:
    """With QGIS's five for each centimetre of line, labelling the contours takes half of an export."""
    settings = project.labelingEngineSettings()
    if settings.maximumLineCandidatesPerCm() == type(settings)().maximumLineCandidatesPerCm():
        settings.setMaximumLineCandidatesPerCm(1.2)
        project.setLabelingEngineSettings(settings)


class SheetRenderer:
    """A product's layout, once its master has been saved: what is changed from here on is for the export alone."""

    def __init__(self, setup: Setup, project: QgsProject | None = None) -> None:
        self.setup, self._pen = setup, setup.pen
        self.project = project or read_project(setup.project)
        layout = self.layout = self.project.layoutManager().layoutByName(setup.layout)
        self._main: QgsLayoutItemMap = layout.itemById("map")
        if setup.is_public:
            self.project.removeMapLayers([layer.id() for layer in added_by_hand(self.project)])
        managed = project_layers.managed(self.project)
        self.project.removeMapLayers([managed[name].id() for name in setup.unused if name in managed])
        own, tables = project_layers.managed(self.project), set(setup.copied)
        for name in own.keys() & setup.absent.keys():
            project_layers.prune(own[name], setup.absent[name])
        self._copied = {key: layer for key, layer in own.items() if key.removeprefix(project_layers.INSET) in tables}
        self._label_tests = {key: _label_tests(layer) for key, layer in self._copied.items()}
        self._own_layers = self._main.layers()
        self._grids = {
            grid.name(): grid for grid in self._main.grids().asList() if _OUR_GRIDS.get(grid.name()) == grid.style()
        }
        self.underlay = Underlay(layout, setup.copied)
        layout.atlas().setEnabled(False)
        _try_fewer_places(self.project)

    @contextmanager
    def showing(self, sheet: Sheet) -> Iterator[None]:
        self._main.setLayers(self._own_layers)
        for key, layer in self._copied.items():
            self._use_copy(key, layer, sheet)
        show(self.layout, sheet)
        layers = visible(self.layout, sheet.hidden, sheet.shows_index)
        over, under = self._label_layers(sheet), self._grid_layers(sheet)
        fire = max((i + 1 for i, layer in enumerate(layers) if layer in self._copied.values()), default=0)
        self._main.setLayers([*over, *layers[:fire], *under, *layers[fire:]])
        try:
            yield
        finally:
            self._main.setLayers(self._own_layers)

    def _use_copy(self, key: str, layer: QgsVectorLayer, sheet: Sheet) -> None:
        table = key.removeprefix(project_layers.INSET)
        if table != key:
            only = "" if table == schema.SHEETS.name else project_layers.BURNED
            project_layers.point_at(layer, project_layers.with_filter(f"{self.setup.overview}|layername={table}", only))
            return
        project_layers.point_at(layer, f"{sheet.data}|layername={table}")
        is_point = shapes.KINDS.get(layer.geometryType()) == "point"
        weight = max(sheet.weight, LEAST_POINT_WEIGHT) if is_point else sheet.weight
        if layer.renderer() and table not in (schema.SHEETS.name, schema.PROGRESSION.name):
            layer.renderer().setReferenceScale(weight * sheet.view.frame.scale if weight < 1 else -1)
        ours = ", ".join(map(str, sheet.named.get(table, ())))
        for rule, test in self._label_tests[key]:
            rule.setFilterExpression(f"({test or 'true'}) AND $id NOT IN ({ours})" if ours else test)

    def _layer(self, geometry: str, qml: str, rows: Iterable[tuple[QgsGeometry, list[object]]]) -> QgsVectorLayer:
        fields = "field=Text:string&field=Size:double&field=Bold:integer"
        made, features = QgsVectorLayer(f"{geometry}?{fields}", "", "memory"), []
        made.setCrs(self._main.crs())
        for shape, values in rows:
            features.append(QgsFeature(made.fields()))
            features[-1].setGeometry(shape)
            features[-1].setAttributes(values or [None] * 3)
        made.dataProvider().addFeatures(features)
        apply.apply(made, qml)
        return made

    def _label_layers(self, sheet: Sheet) -> list[QgsMapLayer]:
        def area(box: Box) -> QgsGeometry:
            corners = sheet.view.on_ground(np.array([box[:2], (box.right, box.bottom)]))
            return QgsGeometry.fromRect(QgsRectangle(*corners.ravel().tolist()))

        def line(ends: Sequence[float]) -> QgsGeometry:
            places = sheet.view.on_ground(np.reshape(ends, (2, 2))).tolist()
            return QgsGeometry.fromPolylineXY([QgsPointXY(*place) for place in places])

        boxes = [(area(label.box), [label.text, label.points, int(label.bold)]) for label in sheet.labels]
        leaders = [line(label.leader) for label in sheet.labels if label.leader]
        return [
            self._layer(
                "Polygon", derived.placed_labels(self._pen), [*boxes, *((area(box), []) for box in sheet.symbols)]
            ),
            self._layer("LineString", derived.plain_line(self._pen, BLACK, 0.2, 0.3), ((one, []) for one in leaders)),
        ]

    def _grid_layers(self, sheet: Sheet) -> list[QgsMapLayer]:
        """A layout draws its grids over everything, so ours go into the map instead, under the fire and its labels."""
        made, size = [], sheet.page.symbol_scale
        for grid in (grid for grid in sheet.grids if grid.name in self._grids):
            item = self._grids[grid.name]
            item.setStyle(_Style.FrameAnnotationsOnly)
            marks = grids.marks(grid, sheet.view, self._main.crs(), 1.6 * size)
            made.append(
                self._layer("LineString", derived.plain_line(Pen(), BLACK, 0.2), ((mark, []) for mark in marks))
            )
            made[-1].renderer().rootRule().children()[0].setSymbol(item.lineSymbol().clone())
        return made


def _label_tests(layer: QgsMapLayer) -> list[tuple[QgsRuleBasedLabeling.Rule, str]]:
    labeling = layer.labeling() if isinstance(layer, QgsVectorLayer) else None
    rules = labeling.rootRule().children() if isinstance(labeling, QgsRuleBasedLabeling) else []
    return [(rule, rule.filterExpression()) for rule in rules]

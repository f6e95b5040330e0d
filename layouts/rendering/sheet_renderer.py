"""Setting up a product's layout to show a sheet that has been planned. This needs only the sheet and the project."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...forms.expressions import literal
from ...incident import schema
from ...standards.categories import OUTLINES
from ...styles.pen import Pen
from ...toolkit import shapes
from ..model.sheet import LEAST_POINT_WEIGHT, Sheet
from ..project import layout_graphics, layout_maps, layout_texts, project_layers
from ..project.master import read_project
from ..project.project_layers import VICINITY_PREFIX
from . import legend, memory_layers, table_item

_GridStyle = QgsLayoutItemMapGrid.GridStyle
_TEMPLATE_GRID_STYLES = {"graticule": _GridStyle.Cross, "utm": _GridStyle.Solid}
_IS_BURNED_AREA = f"FeatureCategory IN {project_layers.sql_list(list(OUTLINES))}"
_LABEL_CANDIDATES_PER_CM = 1.2
_NO_REFERENCE_SCALE = -1


@dataclass(frozen=True)
class RenderSetup:
    """What any process needs to draw a product's sheets."""

    project: Path  # the draft of its master
    layout_name: str
    pen: Pen
    copied_tables: tuple[str, ...]  # those that are read from a copy, and not from the incident
    empty_tables: tuple[str, ...]  # those of them that are left out, since they have no rows
    absent_categories: Mapping[str, frozenset[str]]  # by layer, the categories that have no feature
    is_public: bool
    vicinity_data: str  # the copy of the rows that the vicinity map draws
    work: Path


class _LabelRule(NamedTuple):
    """A labelling rule, with the filter that it has in the master."""

    rule: QgsRuleBasedLabeling.Rule
    master_filter: str


def visible_layers(layout: QgsPrintLayout, hidden: Sequence[str] = (), shows_index: bool = False) -> list[QgsMapLayer]:
    """Returns the layers of the main map, top first, without those whose keys begin with any of `hidden`."""
    main_map = layout.itemById("map")
    if main_map.keepLayerSet():
        switched_on = main_map.layers()
    else:
        root = layout.project().layerTreeRoot()
        switched_on = [layer for layer in root.layerOrder() if root.findLayer(layer).isVisible()]
    our_layers = project_layers.managed_layers(layout.project())
    left_out = [layer for key, layer in our_layers.items() if key.startswith((*hidden, schema.SHEETS.name))]
    layers = [layer for layer in switched_on if layer not in left_out]
    if shows_index:
        layers.insert(0, our_layers[schema.SHEETS.name])
    return layers


def apply_sheet(layout: QgsPrintLayout, sheet: Sheet) -> None:
    """Sets every item of the layout as the sheet has it. This much is also saved in the master."""
    layout_maps.set_frame(layout, sheet)
    layout_maps.set_grids(layout.itemById("map"), sheet)
    layout_texts.set_texts(layout, sheet)
    layout_graphics.set_scale_bar(layout, sheet)
    layout_graphics.set_pictures(layout, sheet)
    legend.set_legend(layout, sheet)
    table_item.set_table(layout, sheet)
    layout_maps.set_vicinity(layout, sheet, _vicinity_layers(layout.project()))
    layout_graphics.set_panels(layout, sheet)


def _vicinity_layers(project: QgsProject) -> list[QgsMapLayer]:
    """Returns the vicinity map's layers, top first."""
    layers = [layer for key, layer in project_layers.managed_layers(project).items() if key.startswith(VICINITY_PREFIX)]
    return [layer for layer in project.layerTreeRoot().layerOrder() if layer in layers]


class SheetRenderer:
    """Readies a product's layout for export, one sheet at a time.

    It changes the project in ways that are for the export alone, so the master must have been saved before.
    """

    def __init__(self, setup: RenderSetup, project: QgsProject | None = None) -> None:
        """Loads the project, unless the process that planned the product passes it in."""
        self.setup = setup
        self.project = project or read_project(setup.project)
        self.layout = self.project.layoutManager().layoutByName(setup.layout_name)
        self._main_map: QgsLayoutItemMap = self.layout.itemById("map")
        self._remove_what_is_not_drawn()

        self._copied_layers: dict[str, QgsVectorLayer] = {}  # by key
        for key, layer in project_layers.managed_layers(self.project).items():
            if key.removeprefix(VICINITY_PREFIX) in setup.copied_tables:
                self._copied_layers[key] = layer
        self._label_rules = {key: _label_rules(layer) for key, layer in self._copied_layers.items()}
        self._master_layers = self._main_map.layers()
        self._grid_items: dict[str, QgsLayoutItemMapGrid] = {}  # ours, unless the user has changed their style
        for item in self._main_map.grids().asList():
            if _TEMPLATE_GRID_STYLES.get(item.name()) == item.style():
                self._grid_items[item.name()] = item

        self.layout.atlas().setEnabled(False)
        _try_fewer_label_positions(self.project)

    def _remove_what_is_not_drawn(self) -> None:
        """Removes the user's layers from a public map, and from any map the empty layers and the unused rules."""
        if self.setup.is_public:
            self.project.removeMapLayers([layer.id() for layer in project_layers.added_by_hand(self.project)])
        layers = project_layers.managed_layers(self.project)
        self.project.removeMapLayers([layers[name].id() for name in self.setup.empty_tables if name in layers])
        for key, layer in project_layers.managed_layers(self.project).items():
            if key in self.setup.absent_categories:
                _remove_rules_for(layer, self.setup.absent_categories[key])

    @contextmanager
    def showing(self, sheet: Sheet) -> Iterator[None]:
        """Meanwhile, the layout shows that sheet and can be exported."""
        self._main_map.setLayers(self._master_layers)
        for key, layer in self._copied_layers.items():
            if key.startswith(VICINITY_PREFIX):
                self._set_vicinity_source(key.removeprefix(VICINITY_PREFIX), layer)
            else:
                project_layers.point_at(layer, f"{sheet.data}|layername={key}")
                _set_symbol_weight(key, layer, sheet)
                self._leave_out_placed_labels(key, sheet)
        apply_sheet(self.layout, sheet)

        layers = visible_layers(self.layout, sheet.hidden, sheet.shows_index)
        fire_layers, base_layers = self._split_below_the_fire(layers)
        # Only these two names keep the layers in memory alive while the map draws them.
        label_layers = memory_layers.label_layers(sheet, self._main_map.crs(), self.setup.pen)
        grid_layers = self._grids_as_layers(sheet)
        self._main_map.setLayers([*label_layers, *fire_layers, *grid_layers, *base_layers])
        try:
            yield
        finally:
            self._main_map.setLayers(self._master_layers)

    def has_drawn_every_layer(self) -> bool:
        """Returns whether the last export could read all the layers of the sheet that is showing."""
        return not self._main_map.renderingErrors() and all(layer.isValid() for layer in self._main_map.layers())

    def _set_vicinity_source(self, table: str, layer: QgsVectorLayer) -> None:
        subset = "" if table == schema.SHEETS.name else _IS_BURNED_AREA
        uri = f"{self.setup.vicinity_data}|layername={table}"
        project_layers.point_at(layer, project_layers.with_filter(uri, subset))

    def _leave_out_placed_labels(self, table: str, sheet: Sheet) -> None:
        """Keeps QGIS from labelling the rows whose labels Fireline has placed on this sheet."""
        ids = ", ".join(map(str, sheet.named.get(table, ())))
        for rule, master_filter in self._label_rules[table]:
            if ids:
                rule.setFilterExpression(f"({master_filter or 'true'}) AND $id NOT IN ({ids})")
            else:
                rule.setFilterExpression(master_filter)

    def _split_below_the_fire(self, layers: list[QgsMapLayer]) -> tuple[list[QgsMapLayer], list[QgsMapLayer]]:
        """Splits layers, top first, just under the lowest one that draws the incident's own rows."""
        split = 0
        for count, layer in enumerate(layers, 1):
            if layer in self._copied_layers.values():
                split = count
        return layers[:split], layers[split:]

    def _grids_as_layers(self, sheet: Sheet) -> list[QgsMapLayer]:
        """A layout draws its grids over everything, so ours go into the map instead, under the fire and its labels."""
        layers = []
        for grid in sheet.grids:
            if grid.name in self._grid_items:
                item = self._grid_items[grid.name]
                item.setStyle(_GridStyle.FrameAnnotationsOnly)
                layers.append(memory_layers.grid_layer(sheet, grid, self._main_map.crs(), item.lineSymbol()))
        return layers


def _remove_rules_for(layer: QgsVectorLayer, categories: Collection[str]) -> None:
    """Every rule is tried on every feature and every sheet, so an export does without those that cannot match."""
    renderer = layer.renderer()
    if not isinstance(renderer, QgsRuleBasedRenderer):
        return
    for rule in renderer.rootRule().children():
        if rule.label() in categories and literal(rule.label()) in rule.filterExpression():
            renderer.rootRule().removeChild(rule)


def _set_symbol_weight(table: str, layer: QgsVectorLayer, sheet: Sheet) -> None:
    """Shrinks the fire's symbols to the sheet's weight. QGIS does that when the map is beyond a reference scale."""
    if not layer.renderer() or table in (schema.SHEETS.name, schema.PROGRESSION.name):
        return
    weight = sheet.weight
    if shapes.KINDS.get(layer.geometryType()) == "point":
        weight = max(weight, LEAST_POINT_WEIGHT)
    layer.renderer().setReferenceScale(weight * sheet.view.frame.scale if weight < 1 else _NO_REFERENCE_SCALE)


def _label_rules(layer: QgsMapLayer) -> list[_LabelRule]:
    labeling = layer.labeling() if isinstance(layer, QgsVectorLayer) else None
    if not isinstance(labeling, QgsRuleBasedLabeling):
        return []
    return [_LabelRule(rule, rule.filterExpression()) for rule in labeling.rootRule().children()]


def _try_fewer_label_positions(project: QgsProject) -> None:
    """With QGIS's five positions for each centimetre of line, labelling the contours takes half of an export."""
    settings = project.labelingEngineSettings()
    default_settings = type(settings)()
    if settings.maximumLineCandidatesPerCm() == default_settings.maximumLineCandidatesPerCm():
        settings.setMaximumLineCandidatesPerCm(_LABEL_CANDIDATES_PER_CM)
        project.setLabelingEngineSettings(settings)

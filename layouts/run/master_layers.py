"""A master project's layers, kept in step with the product's scale, and the copies of the rows that exports draw.

A master points at the incident's live tables. An export draws a copy of their rows instead, as they were when the
run began and with the detail that suits its scale.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsPrintLayout,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...common.text import tr
from ...forms.expressions import literal
from ...incident import schema
from ...incident.database import Database
from ...standards.model import Row
from ...styles import event
from ...styles.pen import BLACK
from ..content.product_content import ProductContent
from ..model.page import Page
from ..model.sheet import LegendEntry, View
from ..planning.planner import pen_for
from ..project import project_layers
from ..project.master import Master
from ..project.project_layers import key_of
from ..project.user_styles import UserStyles
from ..rendering import sheet_renderer
from ..rendering.legend_entries import LayerLegend
from . import layer_list

_SAME_DETAIL = 1.6  # a copy serves scales up to this many times its own
_SAME_TYPE_SIZE = 0.05  # millimetres


class MasterLayers:
    """The layers of one product's master. The planner knows it as `ProjectLayers`."""

    def __init__(self, content: ProductContent, page: Page, master: Master, layout: QgsPrintLayout, work: Path) -> None:
        self.layout = layout
        self.user_styles = UserStyles(master, layer_list.categories_in_use(content))
        self._content = content
        self._page = page
        self._master = master
        self._work = work
        self._copies: dict[float, str] = {}  # their paths, by scale
        self._legends: dict[tuple[str, str, float], LayerLegend] = {}  # by the layer's id, the copy and the scale
        self._synced_sources: list[tuple[str, str]] = []  # the key and URI of each layer at the last sync

    @property
    def copied_tables(self) -> list[str]:
        """The names of the tables that an export reads from a copy."""
        edition = self._content.snapshot.incident.edition
        tables = (*edition.layers, *self._content.theme.rows, schema.SHEETS, schema.LABELS)
        return [table.name for table in tables]

    @cached_property
    def empty_tables(self) -> list[str]:
        """The tables that an export leaves out, since the product shows no row of them."""
        if self._master.stays_edited:
            return []  # anything that the user has added may read them
        used = {feature.layer.name for feature in self._content.ground.features}
        return [layer.name for layer in self._content.snapshot.incident.edition.layers if layer.name not in used]

    def sync(self, scale: float, has_sheets: bool) -> None:
        """Gives the project the layers that the product needs at that scale, unless it has them already."""
        specs = layer_list.layers_for(self._content, self._page, scale, self._master.layout_name, has_sheets)
        sources = [(spec.key, spec.uri) for spec in specs]
        if sources == self._synced_sources:
            return
        project_layers.drop_unwanted(self.layout.project(), specs)
        project_layers.sync(self.layout.project(), specs, may_renew=self.user_styles.may_renew)
        self._synced_sources = sources
        self._legends.clear()

    def data(self, scale: float) -> str:
        """Returns the path of a copy of the product's rows that suits the scale, and writes one if there is none."""
        for copy_scale, existing in self._copies.items():
            if copy_scale <= scale <= copy_scale * _SAME_DETAIL:
                return existing
        content = self._content
        path = self._work / f"{content.product.code}_{scale:.0f}.gpkg"
        derived_rows = {**content.theme.rows, schema.SHEETS: [], schema.LABELS: content.snapshot.names(content.product)}
        content.snapshot.write(content.product, scale, path, derived_rows, self.empty_tables)
        self._copies[scale] = str(path)
        return str(path)

    def add_sheet_index(self, rows: list[Row]) -> None:
        """Adds the outlines of the sheets to every copy."""
        for path in self._copies.values():
            Database(Path(path)).insert(schema.SHEETS, rows)

    def _drawn_layers(self, hidden: Sequence[str] = ()) -> list[QgsMapLayer]:
        """Returns the map's layers, top first. A public map has none that were added by hand."""
        layers = sheet_renderer.visible_layers(self.layout, hidden)
        if self._content.product.public:
            return [layer for layer in layers if key_of(layer)]
        return layers

    def legend(self, view: View, data: str, hidden: Sequence[str]) -> list[LegendEntry]:
        """Returns a line for each symbol that shows in the view, with the fire's own first."""
        copied_tables = self.copied_tables
        entries: list[LegendEntry] = []
        base_titles: set[str] = set()  # two layers of the base may both have the sea, or buildings
        for layer in self._drawn_layers(hidden):
            key = key_of(layer)
            if key in self.empty_tables:
                continue
            if key in copied_tables:
                entries += self._legend_of(layer, view, copy=data).entries(view)
            else:
                base_entries = self._legend_of(layer, view).entries(view, already_listed=base_titles)
                base_titles.update(entry.title for entry in base_entries)
                entries += base_entries
        return entries

    def _legend_of(self, layer: QgsMapLayer, view: View, copy: str = "") -> LayerLegend:
        """Returns the legend of the layer's own rows, or of those in the copy with that path."""
        scale = view.frame.scale
        cache_key = layer.id(), copy, scale
        if cache_key not in self._legends:
            rows = project_layers.open_unstyled(f"{copy}|layername={key_of(layer)}") if copy else layer
            self._legends[cache_key] = LayerLegend(layer, rows, self._content.snapshot.plane.crs, scale)
        return self._legends[cache_key]

    def label_texts(self) -> Mapping[str, str]:
        """Returns the expression for the labels of each layer whose labels Fireline is to place.

        A layer whose labels the user has restyled or switched off is left out, and so keeps them as they are.
        """
        pen = pen_for(self._content, self._page)
        expressions = {}
        for layer in self._drawn_layers():
            key = key_of(layer)
            settings = _first_label_settings(layer) if key in self.copied_tables else None
            if not settings:
                continue
            usual_size = pen.mm(event.DIVISION_SIZE if key == schema.LABELS.name else event.VITAL_SIZE)
            has_usual_size = abs(settings.format().size() - usual_size) < _SAME_TYPE_SIZE
            if has_usual_size and settings.format().color().name() == BLACK:
                expressions[key] = settings.fieldName
        return expressions

    def switched_off_warnings(self) -> list[str]:
        """Warns of the incident's layers and categories that have features and are not drawn."""
        content = self._content
        drawn = {key_of(layer): layer for layer in self._drawn_layers()}
        with_features = {feature.layer.name for feature in content.ground.features}
        if content.snapshot.names(content.product):
            with_features.add(schema.LABELS.name)
        text = tr("The layer {name} is switched off in its master, so its features are not on the map.")
        warnings = [text.format(name=name) for name in sorted(with_features - drawn.keys())]

        categories = self._switched_off_categories(drawn)
        if categories:
            text = tr("These are switched off in its master, so they have no symbol on the map: {names}.")
            warnings.append(text.format(names=", ".join(categories)))
        return warnings

    def _switched_off_categories(self, drawn: Mapping[str, QgsMapLayer]) -> list[str]:
        if not self._master.stays_edited:
            return []
        in_use = set()
        for feature in self._content.ground.features:
            if feature.category in feature.layer.categories and feature.layer.name in drawn:
                in_use.add((feature.layer.name, feature.category))
        return sorted(category for name, category in in_use if _lacks_active_rule(drawn[name], category))


def _first_label_settings(layer: QgsVectorLayer) -> QgsPalLayerSettings | None:
    """Returns the settings of the layer's first labelling rule, if that is switched on."""
    if not layer.labelsEnabled():
        return None
    labeling = layer.labeling()
    if not isinstance(labeling, QgsRuleBasedLabeling):
        return None
    rules = labeling.rootRule().children()
    if not rules or not rules[0].active():
        return None
    return rules[0].settings()


def _lacks_active_rule(layer: QgsVectorLayer, category: str) -> bool:
    """Returns whether the category should have a symbol of its own, but no rule that is switched on gives it one."""
    renderer = layer.renderer()
    if not isinstance(renderer, QgsRuleBasedRenderer) or category in event.LABEL_ONLY:
        return False
    rules = (rule for rule in renderer.rootRule().descendants() if rule.label() != event.FALLBACK_TITLE)
    return not any(rule.active() and literal(category) in rule.filterExpression() for rule in rules)

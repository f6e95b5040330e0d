"""A master project's layers, kept in step with the product's scale, and the copies of the rows that exports draw."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path

from qgis.core import QgsMapLayer, QgsPrintLayout, QgsRuleBasedLabeling, QgsRuleBasedRenderer, QgsVectorLayer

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
from ..project.user_styles import UserStyles
from ..rendering import sheet_renderer
from ..rendering.legend import Key
from . import layer_list

_SAME_DETAIL = 1.6  # a copy serves scales up to this many times its own


class MasterLayers:
    def __init__(self, subject: ProductContent, page: Page, master: Master, layout: QgsPrintLayout, work: Path) -> None:
        self._subject, self._page, self._master, self.layout, self._work = subject, page, master, layout, work
        self.own_styles = UserStyles(master, {(thing.layer.name, thing.category) for thing in subject.ground.things})
        self._copies: dict[float, str] = {}
        self._keys: dict[tuple[str, str, float], Key] = {}
        self._synced: tuple[object, ...] = ()

    @property
    def copied(self) -> list[str]:
        """The tables that an export reads from a copy."""
        own = (*self._subject.snapshot.incident.edition.layers, *self._subject.theme.rows, schema.SHEETS, schema.LABELS)
        return [layer.name for layer in own]

    @cached_property
    def unused(self) -> list[str]:
        """Those that have no rows tonight. In an edited master anything may read them, so there they are copied too."""
        used = {thing.layer.name for thing in self._subject.ground.things}
        layers = () if self._master.stays_edited else self._subject.snapshot.incident.edition.layers
        return [layer.name for layer in layers if layer.name not in used]

    def sync(self, scale: float, has_sheets: bool) -> None:
        wanted = layer_list.wanted(self._subject, self._page, scale, self._master.layout_name, has_sheets)
        if (state := tuple((spec.key, spec.uri) for spec in wanted)) != self._synced:
            project_layers.drop_unwanted(self.layout.project(), wanted)
            project_layers.sync(self.layout.project(), wanted, may_renew=self.own_styles.may_renew)
            self._synced = state
            self._keys.clear()

    def data(self, scale: float) -> str:
        made = next((path for own, path in self._copies.items() if own <= scale <= own * _SAME_DETAIL), None)
        if made is None:
            subject, path = self._subject, self._work / f"{self._subject.product.code}_{scale:.0f}.gpkg"
            own = {**subject.theme.rows, schema.SHEETS: [], schema.LABELS: subject.snapshot.names(subject.product)}
            subject.snapshot.write(subject.product, scale, path, own, self.unused)
            made = self._copies[scale] = str(path)
        return made

    def add_index(self, rows: list[Row]) -> None:
        for path in self._copies.values():
            Database(Path(path)).insert(schema.SHEETS, rows)

    def _layers(self, hidden: Sequence[str] = ()) -> list[QgsMapLayer]:
        is_public = self._subject.product.public
        return [
            one
            for one in sheet_renderer.visible(self.layout, hidden)
            if one.customProperty(project_layers.KEY) or not is_public
        ]

    def legend(self, view: View, data: str, hidden: Sequence[str]) -> list[LegendEntry]:
        """The fire's own symbols first. Two layers of the base may both have the sea, or buildings."""
        copied = self.copied
        found: list[LegendEntry] = []
        of_the_base: set[str] = set()
        for layer in self._layers(hidden):
            key = layer.customProperty(project_layers.KEY)
            if key in self.unused:
                continue
            own = list(
                self._key(layer, data if key in copied else "", view).entries(
                    view, () if key in copied else of_the_base
                )
            )
            of_the_base.update(entry.title for entry in own if key not in copied)
            found += own
        return found

    def _key(self, layer: QgsMapLayer, data: str, view: View) -> Key:
        """Of the layer's own rows, or of their copy in `data`."""
        which = layer.id(), data, view.frame.scale
        if which not in self._keys:
            source, options = (
                f"{data}|layername={layer.customProperty(project_layers.KEY)}",
                QgsVectorLayer.LayerOptions(False),
            )
            rows = QgsVectorLayer(source, "", "ogr", options) if data else layer
            self._keys[which] = Key(layer, rows, self._subject.snapshot.plane.crs, view.frame.scale)
        return self._keys[which]

    def label_texts(self) -> Mapping[str, str]:
        """A layer whose labels the user has restyled or switched off keeps them as they are."""
        pen, found = pen_for(self._subject, self._page), {}
        for layer in self._layers():
            key = layer.customProperty(project_layers.KEY)
            labeling = layer.labeling() if key in self.copied and layer.labelsEnabled() else None
            rules = labeling.rootRule().children() if isinstance(labeling, QgsRuleBasedLabeling) else []
            first = rules[0].settings() if rules and rules[0].active() else None
            size = pen.mm(event.DIVISION_SIZE if key == schema.LABELS.name else event.VITAL_SIZE)
            if first and abs(first.format().size() - size) < 0.05 and first.format().color().name() == BLACK:
                found[key] = first.fieldName
        return found

    def switched_off(self) -> list[str]:
        """Warnings about the incident's layers and categories that have features and are not drawn."""
        shown, things = (
            {one.customProperty(project_layers.KEY): one for one in self._layers()},
            self._subject.ground.things,
        )
        wanted = {thing.layer.name for thing in things}
        wanted.update([schema.LABELS.name] * bool(self._subject.snapshot.names(self._subject.product)))
        text = tr("The layer {name} is switched off in its master, so its features are not on the map.")
        warnings = [text.format(name=name) for name in sorted(wanted - shown.keys())]
        listed = (one for one in things if self._master.stays_edited and one.category in one.layer.categories)
        kinds = {(one.layer.name, one.category) for one in listed if one.layer.name in shown}
        if lost := sorted(category for name, category in kinds if _has_no_rule(shown[name], category)):
            text = tr("These are switched off in its master, so they have no symbol on the map: {names}.")
            warnings.append(text.format(names=", ".join(lost)))
        return warnings


def _has_no_rule(layer: QgsVectorLayer, category: str) -> bool:
    renderer = layer.renderer()
    if not isinstance(renderer, QgsRuleBasedRenderer) or category in event.LABEL_ONLY:
        return False
    rules = (rule for rule in renderer.rootRule().descendants() if rule.label() != event.FALLBACK_TITLE)
    return not any(rule.active() and literal(category) in rule.filterExpression() for rule in rules)

"""Telling whether the user has restyled a master's layer, so that a new style of ours does not undo that."""

from __future__ import annotations

import re
from functools import cached_property

from qgis.core import QgsMapLayer, QgsProject, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...common.text import tr
from ...forms.expressions import literal
from ...incident import schema
from ...toolkit import projects
from . import project_layers
from .master import Master


def _look(layer: QgsMapLayer) -> list[str]:
    """Its symbols and labels, whatever order and keys QGIS writes them with."""
    if not isinstance(layer, QgsVectorLayer):
        return [f"{layer.renderer().opacity():.2f} {layer.renderer().type()}"] if layer.renderer() else []
    document = QDomDocument()
    root = document.appendChild(document.createElement("style"))
    for part in filter(None, (layer.renderer(), layer.labeling())):
        root.appendChild(part.save(document, QgsReadWriteContext()))
    found = re.findall(r'\b(?!key=|id=)\w+="[^"{]*"', document.toString())
    return sorted([*found, str(layer.labelsEnabled()), f"{layer.opacity():.2f}"])


class UserStyles:
    """The first dated backup that has one of our styles has it as we made it."""

    def __init__(self, master: Master, drawn: set[tuple[str, str]]) -> None:
        self._master, self._drawn = master, drawn
        self._listed = {category for layer in master.incident.edition.layers for category in layer.categories}
        self._projects: dict[str, QgsProject] = {}
        self.warnings: list[str] = []

    @cached_property
    def _backups(self) -> dict[str, str]:
        return {str(path): projects.text_of(path) for path in self._master.backups} if self._master.is_edited else {}

    def _is_restyled(self, layer: QgsMapLayer) -> bool:
        version = layer.customProperty(project_layers.STYLE)
        path = next((path for path, text in self._backups.items() if version in text and layer.id() in text), None)
        if path and path not in self._projects:
            self._projects[path] = QgsProject()
            self._projects[path].read(path)
        first = self._projects[path].mapLayer(layer.id()) if path else None
        return first is not None and bool(_look(first)) and _look(first) != _look(layer)

    def _still_serves(self, layer: QgsMapLayer, spec: project_layers.LayerSpec) -> bool:
        """It must not leave a feature without its symbol."""
        if not isinstance(layer, QgsVectorLayer) or layer.renderer() is None:
            return True
        said = layer.renderer().dump()
        if spec.entry:
            return set(re.findall(r'"(\w+)"', said)) <= set(layer.fields().names()) and not spec.entry.is_drawn
        categories = [category for name, category in self._drawn if name == spec.key and category]
        has_rules = layer.renderer().type() == "RuleRenderer"
        is_complete = not has_rules or all(literal(one) in said or one not in self._listed for one in categories)
        return is_complete and spec.key != schema.PROGRESSION.name

    def may_renew(self, layer: QgsMapLayer, spec: project_layers.LayerSpec) -> bool:
        if not self._is_restyled(layer):
            return True
        if self._still_serves(layer, spec):
            text = tr("Your own style of {layer} is kept, though Fireline's has changed. RESET gives the new one.")
        else:
            text = tr("Your own style of {layer} no longer fits its data and was replaced. A dated backup has it.")
        self.warnings.append(text.format(layer=layer.name()))
        return not self._still_serves(layer, spec)

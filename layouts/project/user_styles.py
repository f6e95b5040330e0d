"""Finding out whether the user has restyled a master's layer, so that a new style of ours does not undo that."""

from __future__ import annotations

import re
from functools import cached_property

from qgis.core import QgsMapLayer, QgsProject, QgsReadWriteContext, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ...common.text import tr
from ...forms.expressions import literal
from ...incident import schema
from ...toolkit import projects
from .master import Master
from .project_layers import STYLE_VERSION, LayerSpec

# An XML attribute, but for the keys and ids that QGIS makes up anew.
_STABLE_ATTRIBUTE = re.compile(r'\b(?!key=|id=)\w+="[^"{]*"')
_QUOTED_COLUMN = re.compile(r'"(\w+)"')


class UserStyles:
    """Decides whether a layer's style may be renewed, and collects warnings about the user's own styles.

    It compares a layer with the first dated backup that has the same version of our style, which has it as we made it.
    """

    def __init__(self, master: Master, categories_in_use: set[tuple[str, str]]) -> None:
        self.warnings: list[str] = []
        self._master = master
        self._categories_in_use = categories_in_use  # each with its layer's name
        self._listed_categories: set[str] = set()
        for layer in master.incident.edition.layers:
            self._listed_categories.update(layer.categories)
        self._loaded_backups: dict[str, QgsProject] = {}

    def may_renew(self, layer: QgsMapLayer, spec: LayerSpec) -> bool:
        """Returns True unless the user has given the layer a style that still fits its data."""
        if not self._is_restyled(layer):
            return True
        still_fits = self._still_fits(layer, spec)
        if still_fits:
            text = tr("Your own style of {layer} is kept, though Fireline's has changed. RESET gives the new one.")
        else:
            text = tr("Your own style of {layer} no longer fits its data and was replaced. A dated backup has it.")
        self.warnings.append(text.format(layer=layer.name()))
        return not still_fits

    @cached_property
    def _backup_texts(self) -> dict[str, str]:
        """The XML of each backup by its path, oldest first. None is needed for a master that nobody has edited."""
        if not self._master.is_edited:
            return {}
        return {str(path): projects.text_of(path) for path in self._master.backups}

    def _as_we_styled_it(self, layer: QgsMapLayer) -> QgsMapLayer | None:
        version = layer.customProperty(STYLE_VERSION)
        for path, text in self._backup_texts.items():
            if version in text and layer.id() in text:
                return self._load_backup(path).mapLayer(layer.id())
        return None

    def _load_backup(self, path: str) -> QgsProject:
        if path not in self._loaded_backups:
            self._loaded_backups[path] = QgsProject()
            self._loaded_backups[path].read(path)
        return self._loaded_backups[path]

    def _is_restyled(self, layer: QgsMapLayer) -> bool:
        original = self._as_we_styled_it(layer)
        if original is None:
            return False
        original_style = _comparable_style(original)
        return bool(original_style) and original_style != _comparable_style(layer)

    def _still_fits(self, layer: QgsMapLayer, spec: LayerSpec) -> bool:
        """Returns whether the user's style leaves no feature without its symbol."""
        if not isinstance(layer, QgsVectorLayer) or layer.renderer() is None:
            return True
        description = layer.renderer().dump()
        if spec.entry:  # a layer of the base
            has_its_columns = set(_QUOTED_COLUMN.findall(description)) <= set(layer.fields().names())
            return has_its_columns and not spec.entry.is_drawn
        if spec.key == schema.PROGRESSION.name:  # its classes change with every new perimeter
            return False
        if layer.renderer().type() != "RuleRenderer":
            return True
        categories = [category for name, category in self._categories_in_use if name == spec.key and category]
        return all(literal(category) in description for category in categories if category in self._listed_categories)


def _comparable_style(layer: QgsMapLayer) -> list[str]:
    """Describes a layer's symbols and labels, whatever order and keys QGIS writes them with."""
    renderer = layer.renderer()
    if not isinstance(layer, QgsVectorLayer):
        return [f"{renderer.opacity():.2f} {renderer.type()}"] if renderer else []
    document = QDomDocument()
    root = document.appendChild(document.createElement("style"))
    for part in (renderer, layer.labeling()):
        if part:
            root.appendChild(part.save(document, QgsReadWriteContext()))
    attributes = _STABLE_ATTRIBUTE.findall(document.toString())
    return sorted([*attributes, str(layer.labelsEnabled()), f"{layer.opacity():.2f}"])

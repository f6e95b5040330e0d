"""Which of the master project's layers a sheet leaves out, and what its legend lists."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Protocol

from ...incident import schema
from ...standards.model import Layer
from ...standards.products import PLAIN_TO_SEE, PLAIN_WORDS, Product
from ..content.product_content import ProductContent
from ..model.sheet import LegendEntry, View
from .sheet_content import SheetContent


class ProjectLayers(Protocol):
    """What planning needs to know of the master project's layers."""

    def data(self, scale: float) -> str:
        """Returns the path of a copy of the product's rows that suits the scale."""

    def legend(self, view: View, data: str, hidden: Sequence[str]) -> list[LegendEntry]:
        """Returns a line for each symbol that is drawn in the view, but for those of the hidden layers."""

    def label_texts(self) -> Mapping[str, str]:
        """Returns the expression for the labels of each layer whose labels Fireline may place itself."""


class SheetLayers:
    """The master project's layers, as each sheet of one product shows them."""

    def __init__(self, content: ProductContent, project: ProjectLayers, is_rotated: bool) -> None:
        self._product = content.product
        self._incident_layers = content.snapshot.incident.edition.layers
        self._project = project
        self._is_rotated = is_rotated

    def data(self, view: View) -> str:
        """Returns the path of the copy of the incident's rows that the view draws."""
        return self._project.data(view.frame.scale)

    @cached_property
    def label_expressions(self) -> Mapping[str, str]:
        """By layer, the expressions for the labels that Fireline places itself. On a rotated map it places none."""
        return {} if self._is_rotated else self._project.label_texts()

    def hidden(self, content: SheetContent) -> tuple[str, ...]:
        """Returns the starts of the keys of the layers that the sheet leaves out."""
        hidden = clutter(self._product, content, self._incident_layers)
        if schema.LABELS.name in self.label_expressions:
            hidden.append(schema.LABELS.name)  # Fireline places the divisions' names instead
        return tuple(hidden)

    def legend(self, view: View, content: SheetContent) -> list[LegendEntry]:
        """Returns the lines of the sheet's legend."""
        hidden = list(self.hidden(content))
        if content.table:
            hidden.append(schema.PROGRESSION.name)  # its table has its colours, and so stands in for its legend
        entries = self._project.legend(view, self.data(view), hidden)
        return for_the_public(entries) if self._product.public else entries


def clutter(product: Product, content: SheetContent, incident_layers: Iterable[Layer]) -> list[str]:
    """Returns the layers that would only be in the way on that sheet."""
    keys = []
    if content.is_index or product.public or product.theme:
        keys.append("dem summits")
    if content.is_index:
        keys.append("dem contours")
    keys += [layer.name for layer in incident_layers if layer.geometry in content.left_out]
    return keys


def for_the_public(entries: Iterable[LegendEntry]) -> list[LegendEntry]:
    """Drops the legend's lines that need no explaining, and puts the rest into plain words."""
    needed = (entry for entry in entries if not entry.title.startswith(PLAIN_TO_SEE))
    return [entry._replace(shown=PLAIN_WORDS.get(entry.shown, entry.shown)) for entry in needed]

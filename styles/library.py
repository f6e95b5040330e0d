"""An edition's symbols as a library for QGIS's Style Manager."""

from __future__ import annotations

from ..common.xml import Xml, element
from ..standards.edition import Edition
from .event import look
from .pen import Pen, symbol


def library(edition: Edition) -> Xml:
    symbols = (
        symbol(
            layer.geometry,
            look(edition, layer, category).draw(Pen(), ""),
            f"{category} ({edition.key} {layer.geometry})",
            tags=f"Fireline,{edition.title}",
        )
        for layer in edition.event_layers
        for category in layer.categories
    )
    return element("qgis_style", element("symbols", *symbols), version=2)

"""An edition's symbols as a library for QGIS's Style Manager."""

from __future__ import annotations

from ..common.xml import Xml, element
from ..standards.edition import Edition
from .event import look
from .pen import Pen, symbol


def library(edition: Edition) -> Xml:
    symbols = []
    for layer in edition.event_layers:
        for category in layer.categories:
            strokes = look(edition, layer, category).draw(Pen(), "")
            name = f"{category} ({edition.key} {layer.geometry})"
            symbols.append(symbol(layer.geometry, strokes, name, tags=f"Fireline,{edition.title}"))
    return element("qgis_style", element("symbols", *symbols), version=2)

"""Putting styles on layers, and drawing single symbols."""

from __future__ import annotations

import base64
import re
from functools import cache

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsSymbol,
    QgsSymbolLayerUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QBuffer, QSize
from qgis.PyQt.QtGui import QFontDatabase
from qgis.PyQt.QtXml import QDomDocument

from ..common.errors import FirelineError
from ..common.text import spelled, tr
from ..fire.edge import Edge
from ..forms.expressions import among
from ..incident.catalog import CatalogEntry
from ..standards import ground
from ..standards.categories import OUTLINES, TICKED
from ..standards.columns import match_columns
from ..standards.edition import Edition
from ..standards.fields import FIELDS
from ..standards.inference import stated_category
from ..standards.model import Layer
from ..toolkit import shapes
from ..toolkit.compat import font_families, is_null
from . import event
from .base import BaseStyle
from .pen import WHITE, Look, Pen, Stroke, symbol
from .rasters import style_raster

_MOST_VALUES = 2000


@cache
def font() -> str:
    """These have the same widths, so a layout holds on another computer."""
    installed = font_families(QFontDatabase)
    return next(
        (name for name in ("Arial", "Liberation Sans", "Helvetica", "DejaVu Sans") if name in installed), "Arial"
    )


def dom(text: str) -> QDomDocument:
    document = QDomDocument()
    document.setContent(text)
    return document


def apply(layer: QgsMapLayer, qml: str) -> None:
    document, parts = dom(qml), QgsMapLayer.StyleCategory
    first, second = (
        getattr(parts, name) for name in document.documentElement().attribute("styleCategories").split("|")
    )
    done, problem = layer.importNamedStyle(document, first | second)  # or a form would wipe the labels
    if not done:
        raise FirelineError(
            tr("Cannot style {name}: {cause}.").format(name=layer.name(), cause=problem),
            tr("Check the layer's kind of shape."),
        )


def values_of(layer: QgsVectorLayer, name: str) -> list[object]:
    index = layer.fields().indexOf(name)
    found = layer.uniqueValues(index, _MOST_VALUES) if index >= 0 else ()
    return [None if is_null(v) else v.toString("yyyy-MM-dd") if hasattr(v, "toString") else v for v in found]


def base_style(layer: QgsMapLayer, entry: CatalogEntry, pen: Pen, is_theme: bool = False) -> str:
    """The QML for a vector layer; for a raster, a stand-in that changes when its style should."""
    if isinstance(layer, QgsRasterLayer):
        return f"{entry.path.name} {pen.black_and_white} {'smooth' if entry.dataset == 'topo' else 'white when flat'}"
    classes = [] if entry.dataset in ground.KINDS else values_of(layer, entry.class_field)
    return BaseStyle(entry, pen, classes, is_theme).qml()


def style_base(layer: QgsMapLayer, entry: CatalogEntry, pen: Pen, is_theme: bool = False) -> None:
    if isinstance(layer, QgsRasterLayer):
        style_raster(layer, entry, pen)
    else:
        apply(layer, base_style(layer, entry, pen, is_theme))


def style_any(layer: QgsVectorLayer, edition: Edition, variant: str, perimeter: QgsVectorLayer | None) -> list[str]:
    """Styles an Event-like layer as it is, and returns the categories that get the fallback symbol."""
    geometry = shapes.KINDS.get(layer.geometryType())
    fields = [field for ours in edition.event_layers if ours.geometry == geometry for field in ours.fields]
    columns = {name: found[0] for name, found in match_columns(fields, layer.fields().names()).items()}
    if geometry is None or "FeatureCategory" not in columns:
        raise FirelineError(
            tr("The layer {name} has no shapes or no FeatureCategory column.").format(name=layer.name()),
            tr("Import it into an incident instead, which can infer categories."),
        )
    spellings: dict[str | None, list[str]] = {}
    for value in values_of(layer, columns["FeatureCategory"]):
        category = stated_category(edition, geometry, str(value or ""))
        spellings.setdefault(category if category in edition.categories(geometry) else None, []).append(
            str(value or "")
        )
    pen = event.VARIANTS[variant]
    known = {category: texts for category, texts in spellings.items() if category}
    apply(
        layer,
        event.EventStyle(
            edition,
            edition.all_of(geometry),
            Pen(pen.black_and_white, pen.scale, font()),
            variant == "repair",
            columns=columns,
            spellings=known,
            fire_is_left=_fire_is_left(layer, columns["FeatureCategory"], known, perimeter),
        ).qml(),
    )
    layer.triggerRepaint()
    return sorted(spellings.get(None, []))


def _fire_is_left(
    layer: QgsVectorLayer, column: str, spellings: dict[str, list[str]], perimeter: QgsVectorLayer | None
) -> str:
    """Lists the parts that run anticlockwise. A style that read the perimeter's layer itself could hang QGIS."""
    ticked = {text for category in TICKED for text in spellings.get(category, ())}
    if perimeter is None or not ticked:
        return ""
    request = QgsFeatureRequest().setDestinationCrs(shapes.wgs84(), layer.transformContext())
    kind = match_columns([FIELDS["FeatureCategory"]], perimeter.fields().names()).get("FeatureCategory")
    burned = (
        f
        for f in perimeter.getFeatures(request)
        if not kind or is_null(f[kind[0]]) or spelled(str(f[kind[0]]), OUTLINES)
    )
    fire = shapes.polygons_of(shapes.union(shapes.repaired(feature.geometry()) for feature in burned))
    at = shapes.position(shapes.wkb(fire))
    if at is None:
        return ""
    plane = shapes.Plane(shapes.utm_at(at))
    edge = Edge(plane.of(fire))
    backwards = [
        f"{feature.id()} {number}"
        for feature in layer.getFeatures(request)
        if feature[column] in ticked
        for number, part in enumerate(shapes.parts_by_kind(plane.of(feature.geometry())).get("line", []), 1)
        if not edge.has_fire_on_right(part)
    ]
    return f"({among('concat($id, char(32), @geometry_part_num)', backwards)})" if backwards else ""


def as_symbol(look: Look, geometry: str, pen: Pen) -> QgsSymbol:
    document = dom(symbol(geometry, look.draw(pen, ""), "symbol"))
    return QgsSymbolLayerUtils.loadSymbol(document.documentElement(), QgsReadWriteContext())


def main_colour(icon: Stroke) -> str:
    drawing = base64.b64decode(str(icon.settings["name"]).partition(":")[2]).decode()
    return next((colour for colour in re.findall("#[0-9a-f]{6}", drawing) if colour != WHITE), WHITE)


def icon_png(edition: Edition, layer: Layer, category: str, pixels: int = 64) -> bytes:
    look = event.look(edition, layer, category)
    pen = Pen(scale=pixels / 96 * 25.4 / max(look.size, 6))
    buffer = QBuffer()
    as_symbol(look, "point", pen).asImage(QSize(pixels, pixels)).save(buffer, "PNG")
    return bytes(buffer.data())

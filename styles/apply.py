"""Putting styles on layers, and drawing single symbols."""

from __future__ import annotations

import base64
import re
from dataclasses import replace
from functools import cache

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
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
from ..standards.model import Field, Layer
from ..toolkit import shapes
from ..toolkit.compat import font_families, is_null
from . import event
from .base import BaseStyle
from .pen import WHITE, Look, Pen, Stroke, symbol
from .rasters import style_raster

_MOST_VALUES = 2000  # that are read from a column
_FONTS = ("Arial", "Liberation Sans", "Helvetica", "DejaVu Sans")
_SCREEN_DPI = 96
_MM_AN_INCH = 25.4


@cache
def font() -> str:
    """Returns the first installed of some fonts that have the same widths, so that a layout holds anywhere."""
    installed = font_families(QFontDatabase)
    return next((name for name in _FONTS if name in installed), "Arial")


def dom(text: str) -> QDomDocument:
    """Parses XML for QGIS to read."""
    document = QDomDocument()
    document.setContent(text)
    return document


def apply(layer: QgsMapLayer, qml: str) -> None:
    """Puts a style or a form on a layer. Only the two parts that it names load, or a form would wipe the labels."""
    document = dom(qml)
    names = document.documentElement().attribute("styleCategories").split("|")
    first, second = (getattr(QgsMapLayer.StyleCategory, name) for name in names)
    succeeded, problem = layer.importNamedStyle(document, first | second)
    if not succeeded:
        raise FirelineError(
            tr("Cannot style {name}: {cause}.").format(name=layer.name(), cause=problem),
            tr("Check the layer's kind of shape."),
        )


def values_of(layer: QgsVectorLayer, name: str) -> list[object]:
    """Lists a column's distinct values, with None for NULL and text for Qt's dates."""
    index = layer.fields().indexOf(name)
    if index < 0:
        return []
    values: list[object] = []
    for value in layer.uniqueValues(index, _MOST_VALUES):
        if is_null(value):
            values.append(None)
        elif hasattr(value, "toString"):
            values.append(value.toString("yyyy-MM-dd"))
        else:
            values.append(value)
    return values


def base_style(layer: QgsMapLayer, entry: CatalogEntry, pen: Pen, is_theme: bool = False) -> str:
    """Returns the QML for a vector layer of base data; for a raster, a stand-in that changes when its style should."""
    if isinstance(layer, QgsRasterLayer):
        return f"{entry.path.name} {pen.black_and_white} {'smooth' if entry.dataset == 'topo' else 'white when flat'}"
    classes = [] if entry.dataset in ground.KINDS else values_of(layer, entry.class_field)
    return BaseStyle(entry, pen, classes, is_theme).qml()


def style_base(layer: QgsMapLayer, entry: CatalogEntry, pen: Pen, is_theme: bool = False) -> None:
    """Styles a layer of base data. `is_theme` says that the map is about it."""
    if isinstance(layer, QgsRasterLayer):
        style_raster(layer, entry, pen)
    else:
        apply(layer, base_style(layer, entry, pen, is_theme))


def style_foreign_layer(
    layer: QgsVectorLayer, edition: Edition, variant: str, perimeter: QgsVectorLayer | None
) -> list[str]:
    """Styles an Event-like layer as it is, and returns the categories that get the fallback symbol."""
    geometry = shapes.KINDS.get(layer.geometryType())
    columns = _standard_columns(layer, edition, geometry)
    if geometry is None or "FeatureCategory" not in columns:
        raise FirelineError(
            tr("The layer {name} has no shapes or no FeatureCategory column.").format(name=layer.name()),
            tr("Import it into an incident instead, which can infer categories."),
        )
    spellings: dict[str, list[str]] = {}
    unlisted = []
    for value in values_of(layer, columns["FeatureCategory"]):
        text = str(value or "")
        category = stated_category(edition, geometry, text)
        if category and category in edition.categories(geometry):
            spellings.setdefault(category, []).append(text)
        else:
            unlisted.append(text)
    style = event.EventStyle(
        edition,
        edition.all_of(geometry),
        replace(event.VARIANTS[variant], font=font()),
        repair=variant == "repair",
        columns=columns,
        spellings=spellings,
        fire_is_left=_fire_is_left(layer, columns["FeatureCategory"], spellings, perimeter),
    )
    apply(layer, style.qml())
    layer.triggerRepaint()
    return sorted(unlisted)


def _standard_columns(layer: QgsVectorLayer, edition: Edition, geometry: str | None) -> dict[str, str]:
    """Finds the layer's column for each standard field that it has."""
    fields: list[Field] = []
    for event_layer in edition.event_layers:
        if event_layer.geometry == geometry:
            fields += event_layer.fields
    return {name: columns[0] for name, columns in match_columns(fields, layer.fields().names()).items()}


def _burned_ground(perimeter: QgsVectorLayer, request: QgsFeatureRequest) -> QgsGeometry:
    """Joins the layer's areas that are outlines of the fire, or that have no category."""
    columns = match_columns([FIELDS["FeatureCategory"]], perimeter.fields().names()).get("FeatureCategory")

    def is_burned(feature: QgsFeature) -> bool:
        if not columns:
            return True
        category = feature[columns[0]]
        return is_null(category) or bool(spelled(str(category), OUTLINES))

    burned = filter(is_burned, perimeter.getFeatures(request))
    return shapes.polygons_of(shapes.union(shapes.repaired(feature.geometry()) for feature in burned))


def _fire_is_left(
    layer: QgsVectorLayer, column: str, spellings: dict[str, list[str]], perimeter: QgsVectorLayer | None
) -> str:
    """Writes an expression that holds for the parts of the fire's edge that run anticlockwise.

    It lists them, because a style that read the perimeter's layer itself could hang QGIS.
    """
    ticked = {text for category in TICKED for text in spellings.get(category, ())}
    if perimeter is None or not ticked:
        return ""
    request = QgsFeatureRequest().setDestinationCrs(shapes.wgs84(), layer.transformContext())
    fire = _burned_ground(perimeter, request)
    position = shapes.position(shapes.wkb(fire))
    if position is None:
        return ""
    plane = shapes.Plane(shapes.utm_at(position))
    edge = Edge(plane.of(fire))
    anticlockwise = []
    for feature in layer.getFeatures(request):
        if feature[column] not in ticked:
            continue
        parts = shapes.parts_by_kind(plane.of(feature.geometry())).get("line", [])
        for number, part in enumerate(parts, 1):
            if not edge.has_fire_on_right(part):
                anticlockwise.append(f"{feature.id()} {number}")
    if not anticlockwise:
        return ""
    return f"({among('concat($id, char(32), @geometry_part_num)', anticlockwise)})"


def as_symbol(look: Look, geometry: str, pen: Pen) -> QgsSymbol:
    document = dom(symbol(geometry, look.draw(pen, ""), "symbol"))
    return QgsSymbolLayerUtils.loadSymbol(document.documentElement(), QgsReadWriteContext())


def main_colour(icon: Stroke) -> str:
    """Returns the first colour of an icon's drawing that is not white."""
    _, _, encoded = str(icon.settings["name"]).partition(":")
    drawing = base64.b64decode(encoded).decode()
    return next((colour for colour in re.findall("#[0-9a-f]{6}", drawing) if colour != WHITE), WHITE)


def icon_png(edition: Edition, layer: Layer, category: str, pixels: int = 64) -> bytes:
    """Draws a point's symbol as a square picture. A symbol of 6 mm or more fills it."""
    look = event.look(edition, layer, category)
    side_mm = pixels / _SCREEN_DPI * _MM_AN_INCH
    pen = Pen(scale=side_mm / max(look.size, 6))
    buffer = QBuffer()
    as_symbol(look, "point", pen).asImage(QSize(pixels, pixels)).save(buffer, "PNG")
    return bytes(buffer.data())

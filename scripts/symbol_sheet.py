"""Draws every symbol through a real layer and its real style, for the symbol sheets and their test."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path

from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRect, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

from fireline.standards.edition import Edition
from fireline.standards.model import Layer
from fireline.styles import apply, event

# Map units are millimetres.
SHAPES = {"point": "POINT(18 7)", "line": "LINESTRING(2 7, 34 7)", "polygon": "POLYGON((3 2, 3 12, 33 12, 33 2, 3 2))"}
WIDTH = 36
HEIGHT = 14
UNLISTED = "(any other value)"


def styled_layer(edition: Edition, layer: Layer, variant: str) -> QgsVectorLayer:
    columns = "".join(f"&field={field.name}:{'double' if field.kind == 'real' else 'string'}" for field in layer.fields)
    kind = {"point": "Point", "line": "MultiLineString", "polygon": "MultiPolygon"}[layer.geometry]
    made = QgsVectorLayer(f"{kind}?crs=EPSG:26910{columns}", layer.name, "memory")
    apply.apply(made, event.EventStyle(edition, layer, event.VARIANTS[variant], variant == "repair").qml())
    return made


def set_feature(layer: QgsVectorLayer, wkt: str, **values: object) -> None:
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    for name, value in values.items():
        feature[name] = value
    layer.dataProvider().truncate()
    layer.dataProvider().addFeature(feature)


def render(layer: QgsVectorLayer, dpi: int, labels: bool = False) -> QImage:
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputDpi(dpi)
    settings.setOutputSize(QSize(round(WIDTH * dpi / 25.4), round(HEIGHT * dpi / 25.4)))
    settings.setExtent(QgsRectangle(0, 0, WIDTH, HEIGHT))
    settings.setFlag(QgsMapSettings.Flag.DrawLabeling, labels)
    image = QImage(settings.outputSize(), QImage.Format.Format_RGB32)
    image.setDotsPerMeterX(round(dpi / 0.0254))
    image.setDotsPerMeterY(round(dpi / 0.0254))
    painter = QPainter(image)
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    painter.end()
    return image


def pictures(edition: Edition, layer: Layer, variant: str, dpi: int) -> Iterator[tuple[str, QImage]]:
    drawn = styled_layer(edition, layer, variant)
    for category in (*layer.categories, UNLISTED):
        set_feature(drawn, SHAPES[layer.geometry], FeatureCategory=category)
        yield category, render(drawn, dpi)


def write_sheet(edition: Edition, layers: list[Layer], path: Path) -> None:
    """Each symbol in colour, with its black-and-white form beside it."""
    cells = {}
    for layer in sorted(layers, key=lambda layer: list(SHAPES).index(layer.geometry)):
        in_colour = dict(pictures(edition, layer, "colour", 110))
        in_grey = dict(pictures(edition, layer, "bw", 110))
        for name in in_colour:
            cells[layer.geometry, name] = in_colour[name], in_grey[name]
    wide = 330
    high = 84
    across = 5
    sheet = QImage(wide * across, high * math.ceil(len(cells) / across) + 8, QImage.Format.Format_RGB32)
    sheet.fill(QColor("white"))
    painter = QPainter(sheet)
    font = QFont(apply.font())
    font.setPixelSize(14)
    painter.setFont(font)
    for i, ((_, name), pair) in enumerate(cells.items()):
        x = i % across * wide
        y = i // across * high + 4
        for side, image in enumerate(pair):
            painter.drawImage(QRect(x + 8 + side * image.width(), y, image.width(), image.height()), image)
        painter.drawText(QRect(x, y + 58, wide, 22), Qt.AlignmentFlag.AlignCenter, name)
    painter.end()
    sheet.save(str(path))

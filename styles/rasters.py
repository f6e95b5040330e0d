"""Styles for raster base data."""

from __future__ import annotations

import json

from osgeo import gdal
from qgis.core import (
    QgsBilinearRasterResampler,
    QgsContrastEnhancement,
    QgsHueSaturationFilter,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsSingleBandGrayRenderer,
)
from qgis.PyQt.QtGui import QColor

from ..basemap.rasters import CLASS_NAMES
from ..basemap.terrain import FLAT
from ..incident.catalog import CatalogEntry
from ..standards.datasets import DATASETS
from . import palettes
from .pen import Pen


def style_raster(layer: QgsRasterLayer, entry: CatalogEntry, pen: Pen) -> None:
    """Styles a raster as shaded relief, as classes or as a picture, whichever its dataset is."""
    if entry.geometry == "relief" or (entry.dataset == "hillshade" and layer.bandCount() == 1):
        _style_relief(layer, pen)
    elif DATASETS[entry.dataset].form == "either" and layer.bandCount() == 1:
        _style_classes(layer, entry)
        return
    elif pen.black_and_white:
        layer.hueSaturationFilter().setGrayscaleMode(QgsHueSaturationFilter.GrayscaleMode.GrayscaleLuminosity)
        layer.brightnessFilter().setBrightness(25)  # turns a quad's green to near white
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    if entry.dataset == "topo":  # taking the nearest cell would break a scan's thin lines into dashes
        layer.resampleFilter().setZoomedOutResampler(QgsBilinearRasterResampler())
        layer.resampleFilter().setMaxOversampling(8)


def _style_relief(layer: QgsRasterLayer, pen: Pen) -> None:
    """Makes flat ground paper white. A copier darkens greys, so its shadows are lighter still."""
    provider = layer.dataProvider()
    stretch = QgsContrastEnhancement(provider.dataType(1))
    stretch.setContrastEnhancementAlgorithm(QgsContrastEnhancement.ContrastEnhancementAlgorithm.StretchToMinimumMaximum)
    stretch.setMinimumValue(0)
    stretch.setMaximumValue(FLAT - 1)
    renderer = QgsSingleBandGrayRenderer(provider, 1)
    renderer.setContrastEnhancement(stretch)
    renderer.setOpacity(0.2 if pen.black_and_white else 0.46)
    layer.setRenderer(renderer)


def _style_classes(layer: QgsRasterLayer, entry: CatalogEntry) -> None:
    """Gives each value of the raster a colour and a title."""
    provider = layer.dataProvider()
    names = json.loads(gdal.Open(str(entry.path)).GetMetadataItem(CLASS_NAMES) or "{}")
    values = [raster_class.value for raster_class in QgsPalettedRasterRenderer.classDataFromRaster(provider, 1)]
    titles = [names.get(f"{value:g}") or _unnamed_title(entry.dataset, value) for value in values]
    colours = palettes.class_colours([palettes.conventional_colour(entry.dataset, title) for title in titles])
    classes = [
        QgsPalettedRasterRenderer.Class(value, QColor(colour), title)
        for value, colour, title in zip(values, colours, titles)
    ]
    renderer = QgsPalettedRasterRenderer(provider, 1, classes)
    renderer.setOpacity(0.66)
    layer.setRenderer(renderer)


def _unnamed_title(dataset: str, value: float) -> str:
    return palettes.fuel_title(value) if dataset == "fuels" else f"Class {value:g}"

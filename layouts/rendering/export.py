"""Exporting a finished layout as a PDF, an image, a preview or a thumbnail."""

from __future__ import annotations

import uuid
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import takewhile
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsLayout,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsMapLayer,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsPrintLayout,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorSimplifyMethod,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...common.text import tr
from ...toolkit import disk, files, ogrio, shapes
from ..project.layout_items import box_of
from ..project.project_layers import key_of

MM_PER_INCH = 25.4
_PDF_DPI = 300
_PRINT_TOLERANCE = 1.5  # dots between two points of a line that paper cannot tell apart
_SCREEN_TOLERANCE = 1  # the same, in pixels

_IMAGE_DPI = 200
_MOST_IMAGE_WIDTH = 5000  # pixels
_PREVIEW_QUALITY = 80
_THUMBNAIL_PIXELS = 520  # on its longer side
_MOST_THUMBNAIL_FEATURES = 600  # in a layer of points or lines

# The limits of the one picture that a map's rasters become.
_RASTER_DPI = 200
_MOST_RASTER_PIXELS = 14e6
_LEAST_PIXELS_PER_MM = 2
_PIXELS_PER_CELL = 2
_UNKNOWN_CELL_SIZE = 1e-9  # so fine that the other limits decide


def to_pdf(layout: QgsLayout, path: Path) -> None:
    """Writes a georeferenced PDF whose lines are vectors and whose text can be searched."""
    layout.renderContext().setSimplifyMethod(_simplify_method(_PRINT_TOLERANCE))
    with ogrio.writing(path):
        result = QgsLayoutExporter(layout).exportToPdf(str(path), _settings())
        _check_export(result, path)


def _settings() -> QgsLayoutExporter.PdfExportSettings:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi = _PDF_DPI
    settings.forceVectorOutput = True
    settings.simplifyGeometries = False  # or it would overrule ours
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    return settings


def _check_export(result: QgsLayoutExporter.ExportResult, path: Path) -> None:
    if result != QgsLayoutExporter.ExportResult.Success:
        raise disk.cannot_write(path, tr("QGIS could not export the map"))
    if path.suffix == ".pdf":
        files.check_pdf(path)


def _simplify_method(tolerance: float) -> QgsVectorSimplifyMethod:
    """Returns the setting that drops the points of a line that lie within that many dots of each other."""
    method = QgsVectorSimplifyMethod()
    method.setSimplifyHints(QgsVectorSimplifyMethod.SimplifyHint.GeometrySimplification)
    method.setSimplifyAlgorithm(QgsVectorSimplifyMethod.SimplifyAlgorithm.Distance)
    method.setForceLocalOptimization(True)
    method.setThreshold(tolerance)
    return method


def to_image(layout: QgsPrintLayout, path: Path) -> None:
    """Writes a PNG or a JPEG, without georeferencing."""
    width_in_inches = layout.pageCollection().page(0).rect().width() / MM_PER_INCH
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi = min(_IMAGE_DPI, _MOST_IMAGE_WIDTH / width_in_inches)
    settings.exportMetadata = False
    layout.setReferenceMap(None)  # or QGIS leaves a sidecar
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # QGIS tries to georeference it all the same, which a PNG refuses
    try:
        result = QgsLayoutExporter(layout).exportToImage(str(path), settings)
        _check_export(result, path)
    finally:
        gdal.PopErrorHandler()
    layout.setReferenceMap(layout.itemById("map"))


def to_preview(layout: QgsPrintLayout, path: Path, dpi: float) -> None:
    """Writes a picture for the screen."""
    layout.renderContext().setSimplifyMethod(_simplify_method(_SCREEN_TOLERANCE))
    image = QgsLayoutExporter(layout).renderPageToImage(0, QSize(), dpi)
    if not image.save(str(path), quality=_PREVIEW_QUALITY):
        raise disk.cannot_write(path, tr("QGIS could not export the map"))


def to_thumbnail(layout: QgsPrintLayout, path: Path) -> None:
    """Writes a small picture without labels, contours or crowded layers, which are slow and would not show.

    Those layers stay off the main map afterwards, so this must be a sheet's last export.
    """
    main_map = layout.itemById("map")
    paper = layout.pageCollection().page(0).rect()
    dpi = MM_PER_INCH * _THUMBNAIL_PIXELS / max(paper.width(), paper.height())
    main_map.setLayers([layer for layer in main_map.layers() if not _is_too_fine_for_thumbnail(layer)])
    labelled = [layer for layer in main_map.layers() if isinstance(layer, QgsVectorLayer) and layer.labelsEnabled()]
    for layer in labelled:
        layer.setLabelsEnabled(False)
    try:
        to_preview(layout, path, dpi)
    finally:
        for layer in labelled:
            layer.setLabelsEnabled(True)


def _is_too_fine_for_thumbnail(layer: QgsMapLayer) -> bool:
    if layer.providerType() == "memory":  # a sheet's own labels, their leaders and its grid marks
        return True
    key = key_of(layer)
    if key.startswith("dem contours"):
        return True
    if not key or not isinstance(layer, QgsVectorLayer) or shapes.KINDS.get(layer.geometryType()) == "polygon":
        return False
    return layer.featureCount() > _MOST_THUMBNAIL_FEATURES


def _bottom_rasters(layers: Sequence[QgsMapLayer]) -> list[QgsMapLayer]:
    """Returns the rasters that lie below every other layer. Both lists are top first."""
    bottom_first = list(takewhile(lambda layer: isinstance(layer, QgsRasterLayer), reversed(layers)))
    return bottom_first[::-1]


@contextmanager
def rasters_as_one_picture(layout: QgsPrintLayout, work: Path) -> Iterator[None]:
    """Meanwhile, one picture behind the map stands in for the rasters at its bottom. That keeps PDFs small."""
    main_map = layout.itemById("map")
    layers = main_map.layers()
    rasters = _bottom_rasters(layers)
    other_layers = layers[: len(layers) - len(rasters)]
    if not rasters or not other_layers or main_map.mapRotation():
        yield
        return
    path = work / f"base{uuid.uuid4().hex}.bmp"  # QGIS caches pictures by name
    _render_rasters(main_map, rasters).save(str(path))
    picture = _add_picture_behind(layout, main_map, path)
    main_map.setBackgroundEnabled(False)
    main_map.setLayers(other_layers)
    try:
        yield
    finally:
        layout.removeLayoutItem(picture)
        main_map.setLayers(layers)
        path.unlink(missing_ok=True)


def _add_picture_behind(layout: QgsPrintLayout, main_map: QgsLayoutItemMap, path: Path) -> QgsLayoutItemPicture:
    box = box_of(main_map)
    picture = QgsLayoutItemPicture(layout)
    layout.addLayoutItem(picture)
    picture.setResizeMode(QgsLayoutItemPicture.ResizeMode.Stretch)
    picture.setPicturePath(str(path), QgsLayoutItemPicture.Format.FormatRaster)
    picture.attemptResize(QgsLayoutSize(box.width, box.height))
    picture.attemptMove(QgsLayoutPoint(box.x, box.y))
    picture.setZValue(main_map.zValue() - 0.5)
    return picture


def _render_rasters(main_map: QgsLayoutItemMap, rasters: Sequence[QgsMapLayer]) -> QImage:
    """Draws the rasters within the map's frame as one image."""
    size = _raster_image_size(main_map, rasters)
    settings = QgsMapSettings()
    settings.setDestinationCrs(main_map.crs())
    settings.setOutputSize(size)
    settings.setExtent(main_map.extent())
    settings.setLayers(list(rasters))
    settings.setBackgroundColor(QColor("white"))
    image = QImage(size, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    painter = QPainter(image)
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    painter.end()
    return image


def _raster_image_size(main_map: QgsLayoutItemMap, rasters: Sequence[QgsMapLayer]) -> QSize:
    """Returns a size in pixels that is no finer than the data, the paper or the memory allows."""
    box = box_of(main_map)
    finest_cell = min(
        layer.rasterUnitsPerPixelX() if layer.crs() == main_map.crs() else _UNKNOWN_CELL_SIZE for layer in rasters
    )
    for_data = max(_PIXELS_PER_CELL * main_map.extent().width() / finest_cell, box.width * _LEAST_PIXELS_PER_MM)
    for_paper = box.width / MM_PER_INCH * _RASTER_DPI
    for_memory = (_MOST_RASTER_PIXELS * box.width / box.height) ** 0.5
    width = min(for_data, for_paper, for_memory)
    return QSize(round(width), round(width * box.height / box.width))

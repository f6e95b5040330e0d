"""Exporting a finished layout, and proving that a PDF lies where it should."""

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

from ...common.errors import FirelineError
from ...common.text import tr
from ...toolkit import disk, files, ogrio, shapes
from ..project.layout_items import box_of
from ..project.project_layers import KEY

DPI, _BASE_DPI = 300, 200
UNSEEN = 1.5  # dots between two points of a line that paper cannot tell apart
_THUMBNAIL = 520  # pixels on its longer side
_SWARM = 600  # features
_MOST_PIXELS = 14e6  # of a flattened base


def _settings() -> QgsLayoutExporter.PdfExportSettings:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi = DPI
    settings.forceVectorOutput = True
    settings.simplifyGeometries = False  # or it would overrule ours
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    return settings


def rasters_under(layers: Sequence[QgsMapLayer]) -> list[QgsMapLayer]:
    """Those below every other layer. Both lists are top first."""
    return list(takewhile(lambda layer: isinstance(layer, QgsRasterLayer), reversed(layers)))[::-1]


@contextmanager
def flat_base(layout: QgsPrintLayout, work: Path) -> Iterator[None]:
    """Draws the rasters at the bottom of the map as one picture. That keeps PDFs small."""
    main = layout.itemById("map")
    layers = main.layers()
    count = len(rasters_under(layers))
    if not count or main.mapRotation() or count == len(layers):
        yield
        return
    box, picture = box_of(main), QgsLayoutItemPicture(layout)
    path = work / f"base{uuid.uuid4().hex}.bmp"  # QGIS caches pictures by name
    picture_of(main, layers[-count:]).save(str(path))
    layout.addLayoutItem(picture)
    picture.setResizeMode(QgsLayoutItemPicture.ResizeMode.Stretch)
    picture.setPicturePath(str(path), QgsLayoutItemPicture.Format.FormatRaster)
    picture.attemptResize(QgsLayoutSize(box.width, box.height))
    picture.attemptMove(QgsLayoutPoint(box.x, box.y))
    picture.setZValue(main.zValue() - 0.5)
    main.setBackgroundEnabled(False)
    main.setLayers(list(layers[:-count]))
    try:
        yield
    finally:
        layout.removeLayoutItem(picture)
        main.setLayers(layers)
        path.unlink(missing_ok=True)


def picture_of(main: QgsLayoutItemMap, rasters: Sequence[QgsMapLayer]) -> QImage:
    """No finer than their data."""
    extent, box = main.extent(), box_of(main)
    cell = min(layer.rasterUnitsPerPixelX() if layer.crs() == main.crs() else 1e-9 for layer in rasters)
    width = min(
        max(2 * extent.width() / cell, box.width * 2),
        box.width / 25.4 * _BASE_DPI,
        (_MOST_PIXELS * box.width / box.height) ** 0.5,
    )
    size = QSize(round(width), round(width * box.height / box.width))
    settings = QgsMapSettings()
    settings.setDestinationCrs(main.crs())
    settings.setOutputSize(size)
    settings.setExtent(extent)
    settings.setLayers(list(rasters))
    settings.setBackgroundColor(QColor("white"))
    image = QImage(size, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    painter = QPainter(image)
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    painter.end()
    return image


def _check(result: object, path: Path) -> None:
    if result != QgsLayoutExporter.ExportResult.Success:
        raise disk.cannot_write(path, tr("QGIS could not export the map"))
    if path.suffix == ".pdf":
        files.check_pdf(path)


def simplifying(dots: float) -> QgsVectorSimplifyMethod:
    method = QgsVectorSimplifyMethod()
    method.setSimplifyHints(QgsVectorSimplifyMethod.SimplifyHint.GeometrySimplification)
    method.setSimplifyAlgorithm(QgsVectorSimplifyMethod.SimplifyAlgorithm.Distance)
    method.setForceLocalOptimization(True)
    method.setThreshold(dots)
    return method


def to_pdf(layout: QgsLayout, path: Path) -> None:
    layout.renderContext().setSimplifyMethod(simplifying(UNSEEN))
    with ogrio.writing(path):
        _check(QgsLayoutExporter(layout).exportToPdf(str(path), _settings()), path)


def to_image(layout: QgsPrintLayout, path: Path) -> None:
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi = min(200, 5000 / (layout.pageCollection().page(0).rect().width() / 25.4))
    settings.exportMetadata = False
    layout.setReferenceMap(None)  # or QGIS leaves a sidecar
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # QGIS tries to georeference it all the same, which a PNG refuses
    try:
        _check(QgsLayoutExporter(layout).exportToImage(str(path), settings), path)
    finally:
        gdal.PopErrorHandler()
    layout.setReferenceMap(layout.itemById("map"))


def to_preview(layout: QgsPrintLayout, path: Path, dpi: float) -> None:
    layout.renderContext().setSimplifyMethod(simplifying(1))
    image = QgsLayoutExporter(layout).renderPageToImage(0, QSize(), dpi)
    if not image.save(str(path), quality=80):
        raise disk.cannot_write(path, tr("QGIS could not export the map"))


def _is_too_fine(layer: QgsMapLayer) -> bool:
    if layer.providerType() == "memory":  # a sheet's own labels, their leaders and its grid marks
        return True
    key = layer.customProperty(KEY) or ""
    is_specks = isinstance(layer, QgsVectorLayer) and shapes.KINDS.get(layer.geometryType()) != "polygon"
    return key.startswith("dem contours") or bool(key and is_specks and layer.featureCount() > _SWARM)


def to_thumbnail(layout: QgsPrintLayout, path: Path) -> None:
    """Without the labels, the contours and any swarm of points or lines, which are slow and would not show."""
    main, paper = layout.itemById("map"), layout.pageCollection().page(0).rect()
    main.setLayers([layer for layer in main.layers() if not _is_too_fine(layer)])
    labelled = [layer for layer in main.layers() if isinstance(layer, QgsVectorLayer) and layer.labelsEnabled()]
    for layer in labelled:
        layer.setLabelsEnabled(False)
    try:
        to_preview(layout, path, 25.4 * _THUMBNAIL / max(paper.width(), paper.height()))
    finally:
        for layer in labelled:
            layer.setLabelsEnabled(True)


def misplacement(layout: QgsPrintLayout, path: Path) -> str | None:
    """Reads the PDF back, and says what is wrong if the map's corners are not where the layout has them."""
    main, paper = layout.itemById("map"), layout.pageCollection().page(0).rect()
    try:
        with ogrio.guarded(FirelineError):
            pdf = gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, ["PDF"])
            x, dx, rx, y, ry, dy = pdf.GetGeoTransform()
            across, down, is_placed = (
                pdf.RasterXSize / paper.width(),
                pdf.RasterYSize / paper.height(),
                bool(pdf.GetProjection()),
            )
    except FirelineError as error:
        return error.message
    box, corners = box_of(main), main.visibleExtentPolygon()
    for corner, (left, top) in ((corners[0], box[:2]), (corners[2], (box.x + box.width, box.y + box.height))):
        column, row = left * across, top * down
        off = abs(x + column * dx + row * rx - corner.x()) + abs(y + column * ry + row * dy - corner.y())
        if not is_placed or off > 1.5 * main.extent().width() / box.width:  # 1.5 mm on paper
            return tr("its georeferencing is missing or wrong")
    return None

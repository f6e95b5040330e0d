"""Moves QGIS's canvas to a place, and highlights shapes on it."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ...toolkit import shapes

BLUE = "#0080ff"
MAGENTA = "#e000e0"
_CLOSE_SCALE = 12000
_LEAST_MARGIN_METRES = 500
_LINE_ALPHA = 190
_FILL_ALPHA = 50


def canvas_plane(canvas: QgsMapCanvas) -> shapes.Plane:
    """Returns what converts between WGS 84 and the canvas's coordinates."""
    return shapes.Plane(canvas.mapSettings().destinationCrs())


def go_to(canvas: QgsMapCanvas, position: shapes.Position) -> None:
    """Centres the canvas on a position, zooms in if the view is wide, and flashes the spot."""
    point = canvas_plane(canvas).point(position)
    canvas.setCenter(point)
    canvas.zoomScale(min(canvas.scale(), _CLOSE_SCALE))
    canvas.flashGeometries([QgsGeometry.fromPointXY(point)])


def zoom_to(canvas: QgsMapCanvas, shape: QgsGeometry) -> None:
    """Shows the whole of a WGS 84 shape, with a margin."""
    box = canvas_plane(canvas).of(shape).boundingBox()
    least_margin = _LEAST_MARGIN_METRES / shapes.metres_per_unit(canvas.mapSettings().destinationCrs())
    margin = least_margin + max(box.width(), box.height()) / 10
    canvas.setExtent(box.buffered(margin))
    canvas.refresh()


class Highlight:
    """Shows one shape at a time over the map."""

    def __init__(self, canvas: QgsMapCanvas, colour: str, width: int = 4) -> None:
        self._band = QgsRubberBand(canvas)
        line_colour = QColor(colour)
        line_colour.setAlpha(_LINE_ALPHA)
        fill_colour = QColor(colour)
        fill_colour.setAlpha(_FILL_ALPHA)
        self._band.setStrokeColor(line_colour)
        self._band.setFillColor(fill_colour)
        self._band.setWidth(width)
        self._band.setIconSize(12)

    def show(self, shape: QgsGeometry | None, crs: QgsCoordinateReferenceSystem | None = None) -> None:
        """Shows a shape, by default a WGS 84 one, in place of the last. With no shape, it shows nothing."""
        if sip.isdeleted(self._band):
            return
        if shape:
            self._band.reset(shape.type())
            self._band.addGeometry(shape, shapes.wgs84() if crs is None else crs)
        else:
            self._band.reset(QgsWkbTypes.GeometryType.LineGeometry)

    def clear(self) -> None:
        self.show(None)

"""Showing things on QGIS's canvas, and the tools that pick places on it."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsRectangle, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...toolkit import shapes

BLUE, MAGENTA = "#0080ff", "#e000e0"
_CLOSE_SCALE = 12000
_LEAST_POINTS = {"ends": 2, "line": 2, "polygon": 3}


def from_wgs84(canvas: QgsMapCanvas) -> shapes.Plane:
    return shapes.Plane(canvas.mapSettings().destinationCrs())


def go_to(canvas: QgsMapCanvas, position: shapes.Position) -> None:
    point = from_wgs84(canvas).point(position)
    canvas.setCenter(point)
    canvas.zoomScale(min(canvas.scale(), _CLOSE_SCALE))
    canvas.flashGeometries([QgsGeometry.fromPointXY(point)])


def zoom_to(canvas: QgsMapCanvas, shape: QgsGeometry) -> None:
    box = from_wgs84(canvas).of(shape).boundingBox()
    least = 500 / shapes.metres_per_unit(canvas.mapSettings().destinationCrs())
    canvas.setExtent(box.buffered(least + max(box.width(), box.height()) / 10))
    canvas.refresh()


class Glow:
    """A shape that is shown over the map for a while."""

    def __init__(self, canvas: QgsMapCanvas, colour: str, width: int = 4) -> None:
        self._band, line, fill = QgsRubberBand(canvas), QColor(colour), QColor(colour)
        line.setAlpha(190)
        fill.setAlpha(50)
        self._band.setStrokeColor(line)
        self._band.setFillColor(fill)
        self._band.setWidth(width)
        self._band.setIconSize(12)

    def show(self, shape: QgsGeometry | None = None, crs: QgsCoordinateReferenceSystem | None = None) -> None:
        """With no shape, it shows nothing."""
        if sip.isdeleted(self._band):
            return
        self._band.reset(shape.type() if shape else QgsWkbTypes.GeometryType.LineGeometry)
        if shape:
            self._band.addGeometry(shape, shapes.wgs84() if crs is None else crs)


class _Lasting(QgsMapTool):
    """It lives as long as the canvas: QGIS keeps a bare pointer to the last such tool, to return to after edits."""

    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mapCanvas())
        sip.transferto(self, iface.mapCanvas())
        self._iface, self._glow = iface, Glow(iface.mapCanvas(), BLUE, 3)

    def _take_up(self) -> None:
        self.canvas().setMapTool(self)
        self.canvas().setFocus()

    def _put_down(self) -> None:
        self._glow.show()
        if self.canvas().mapTool() is self:
            self._iface.actionPan().trigger()


class Sketch(_Lasting):
    """Two ends, a line or an area. It is put down as soon as it has one, so that a stray click does nothing."""

    def __init__(self, iface: Any) -> None:
        super().__init__(iface)
        self._done: Callable[[QgsGeometry | None], None] | None = None
        self._kind, self._points = "", list[QgsPointXY]()
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.deactivated.connect(lambda: self._finish(None))

    def start(self, kind: str, done: Callable[[QgsGeometry | None], None]) -> None:
        """`done` gets a WGS 84 shape, or None if the user gives up. Two ends come as a line."""
        self._kind, self._points, self._done = kind, [], done
        self._take_up()

    def stop(self) -> None:
        self._done = None
        self._put_down()

    def _shape(self, points: list[QgsPointXY]) -> QgsGeometry:
        if self._kind == "polygon" and len(points) > 2:
            return QgsGeometry.fromPolygonXY([points])
        return QgsGeometry.fromPolylineXY(points) if len(points) > 1 else QgsGeometry.fromMultiPointXY(points)

    def _draw(self, *pointer: QgsPointXY) -> None:
        shape = self._shape(self._points + list(pointer) * (self._kind != "ends")) if self._points else None
        self._glow.show(shape, self.canvas().mapSettings().destinationCrs())

    def _finish(self, shape: QgsGeometry | None) -> None:
        done, self._done = self._done, None
        if done:
            self._put_down() if shape else self._glow.show()
            done(shape and from_wgs84(self.canvas()).back(shape))

    def canvasMoveEvent(self, event: Any) -> None:
        if self._done:
            self._draw(event.mapPoint())

    def canvasReleaseEvent(self, event: Any) -> None:
        if not self._done:
            return
        is_left = event.button() == Qt.MouseButton.LeftButton
        self._points += [QgsPointXY(event.mapPoint())] * is_left
        self._draw()
        if len(self._points) >= _LEAST_POINTS[self._kind] and (self._kind == "ends" or not is_left):
            self._finish(self._shape(self._points))

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            del self._points[-1:]
            self._draw()
            event.ignore()  # which tells QGIS not to delete the selected features
        elif event.key() == Qt.Key.Key_Escape:
            self._finish(None)
            self._put_down()


class FrameMover(_Lasting):
    """Shows a product's frames, and lets each be dragged."""

    def __init__(self, iface: Any) -> None:
        super().__init__(iface)
        self._done: Callable[[list[shapes.Position]], None] | None = None
        self._frames: list[QgsRectangle] = []
        self._held: tuple[int, QgsPointXY, QgsRectangle] | None = None
        self._crs = shapes.wgs84()
        self.setCursor(Qt.CursorShape.SizeAllCursor)

    def show(self, frames: list[QgsRectangle], crs: QgsCoordinateReferenceSystem) -> None:
        self._frames, self._crs, self._held = frames, crs, None
        self._draw()

    def start(self, done: Callable[[list[shapes.Position]], None]) -> None:
        """After each drag, `done` gets the middle of every frame."""
        self._done = done
        zoom_to(self.canvas(), shapes.Plane(self._crs).back(self._outlines()))
        self._take_up()

    def stop(self) -> None:
        self._done, self._frames = None, []
        self._put_down()

    def _outlines(self) -> QgsGeometry:
        return shapes.gathered([QgsGeometry.fromRect(frame) for frame in self._frames])

    def _draw(self) -> None:
        self._glow.show(self._outlines() if self._frames else None, self._crs)

    def _at(self, event: Any) -> QgsPointXY:
        return shapes.transform(self.canvas().mapSettings().destinationCrs(), self._crs).transform(event.mapPoint())

    def canvasPressEvent(self, event: Any) -> None:
        at = self._at(event)
        under = [index for index, frame in enumerate(self._frames) if frame.contains(at)]
        if self._done and under and event.button() == Qt.MouseButton.LeftButton:
            index = min(under, key=lambda one: self._frames[one].center().distance(at))
            self._held = index, at, QgsRectangle(self._frames[index])

    def canvasMoveEvent(self, event: Any) -> None:
        if self._held:
            index, start, frame = self._held
            self._frames[index] = frame + (self._at(event) - start)
            self._draw()

    def canvasReleaseEvent(self, event: Any) -> None:
        self.canvasMoveEvent(event)
        held, self._held = self._held, None
        if held and self._done and self._frames[held[0]] != held[2]:
            back = shapes.transform(self._crs, shapes.wgs84())
            self._done([(at.x(), at.y()) for at in (back.transform(frame.center()) for frame in self._frames)])

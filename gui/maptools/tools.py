"""The map tools that sketch an edit of the fire and that drag a product's frames."""

from __future__ import annotations

from enum import Enum, auto
from typing import Callable, NamedTuple, Optional

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsRectangle
from qgis.gui import QgisInterface, QgsMapMouseEvent, QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent

from ...toolkit import shapes
from .canvas import BLUE, Highlight, canvas_plane, zoom_to

OnSketched = Callable[[Optional[QgsGeometry]], None]
OnDragged = Callable[[list[shapes.Position]], None]


class SketchKind(Enum):
    """What the user is asked to draw."""

    ENDS = auto()  # two clicks
    LINE = auto()
    POLYGON = auto()


_LEAST_POINTS = {SketchKind.ENDS: 2, SketchKind.LINE: 2, SketchKind.POLYGON: 3}


class _CanvasOwnedTool(QgsMapTool):
    """A tool that lives as long as the canvas, since QGIS keeps a bare pointer to it, to return to after edits."""

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(iface.mapCanvas())
        sip.transferto(self, iface.mapCanvas())
        self._iface = iface
        self._highlight = Highlight(iface.mapCanvas(), BLUE, width=3)

    def _make_current(self) -> None:
        self.canvas().setMapTool(self)
        self.canvas().setFocus()

    def _return_to_panning(self) -> None:
        self._highlight.clear()
        if self.canvas().mapTool() is self:
            self._iface.actionPan().trigger()


class SketchTool(_CanvasOwnedTool):
    """Takes two ends, a line or an area. It gives way to panning once it has one, so a stray click does nothing."""

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(iface)
        self._on_sketched: OnSketched | None = None  # None while no sketch is wanted
        self._kind = SketchKind.LINE
        self._points: list[QgsPointXY] = []
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.deactivated.connect(lambda: self._finish(None))

    def start(self, kind: SketchKind, on_sketched: OnSketched) -> None:
        """Starts a sketch. `on_sketched` gets a WGS 84 shape, or None if the user gives up. Two ends come as a line."""
        self._kind = kind
        self._points = []
        self._on_sketched = on_sketched
        self._make_current()

    def stop(self) -> None:
        """Drops the sketch without calling back."""
        self._on_sketched = None
        self._return_to_panning()

    def _shape_of(self, points: list[QgsPointXY]) -> QgsGeometry:
        if self._kind is SketchKind.POLYGON and len(points) > 2:
            return QgsGeometry.fromPolygonXY([points])
        if len(points) > 1:
            return QgsGeometry.fromPolylineXY(points)
        return QgsGeometry.fromMultiPointXY(points)

    def _draw(self, pointer: QgsPointXY | None = None) -> None:
        """Shows the sketch so far. A line or an area goes on to the mouse pointer."""
        if not self._points:
            self._highlight.clear()
            return
        points = list(self._points)
        if pointer is not None and self._kind is not SketchKind.ENDS:
            points.append(pointer)
        self._highlight.show(self._shape_of(points), self.canvas().mapSettings().destinationCrs())

    def _finish(self, shape: QgsGeometry | None) -> None:
        on_sketched = self._on_sketched
        self._on_sketched = None  # first, since returning to panning calls this again
        if not on_sketched:
            return
        if shape:
            self._return_to_panning()
            on_sketched(canvas_plane(self.canvas()).back(shape))
        else:
            self._highlight.clear()
            on_sketched(None)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._on_sketched:
            self._draw(event.mapPoint())

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if not self._on_sketched:
            return
        is_left_click = event.button() == Qt.MouseButton.LeftButton
        if is_left_click:
            self._points.append(QgsPointXY(event.mapPoint()))
        self._draw()
        has_enough_points = len(self._points) >= _LEAST_POINTS[self._kind]
        if has_enough_points and (self._kind is SketchKind.ENDS or not is_left_click):
            self._finish(self._shape_of(self._points))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            if self._points:
                self._points.pop()
            self._draw()
            event.ignore()  # which tells QGIS not to delete the selected features
        elif event.key() == Qt.Key.Key_Escape:
            self._finish(None)
            self._return_to_panning()


class _Drag(NamedTuple):
    """Which frame is being dragged, and where the pointer and the frame were when the drag began."""

    frame_index: int
    start_point: QgsPointXY
    start_frame: QgsRectangle


class FrameMover(_CanvasOwnedTool):
    """Shows a product's frames, and lets each be dragged."""

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__(iface)
        self._on_dragged: OnDragged | None = None  # None while the frames are only shown
        self._frames: list[QgsRectangle] = []
        self._drag: _Drag | None = None
        self._crs = shapes.wgs84()  # of the frames
        self.setCursor(Qt.CursorShape.SizeAllCursor)

    def show(self, frames: list[QgsRectangle], crs: QgsCoordinateReferenceSystem) -> None:
        self._frames = frames
        self._crs = crs
        self._drag = None
        self._draw()

    def start(self, on_dragged: OnDragged) -> None:
        """Lets the frames be dragged. After each drag, `on_dragged` gets the middle of every frame."""
        self._on_dragged = on_dragged
        zoom_to(self.canvas(), shapes.Plane(self._crs).back(self._outlines()))
        self._make_current()

    def stop(self) -> None:
        self._on_dragged = None
        self._frames = []
        self._return_to_panning()

    def _outlines(self) -> QgsGeometry:
        return shapes.gathered([QgsGeometry.fromRect(frame) for frame in self._frames])

    def _draw(self) -> None:
        self._highlight.show(self._outlines() if self._frames else None, self._crs)

    def _point_of(self, event: QgsMapMouseEvent) -> QgsPointXY:
        """Returns where the pointer is, in the frames' coordinates."""
        to_frames = shapes.transform(self.canvas().mapSettings().destinationCrs(), self._crs)
        return to_frames.transform(event.mapPoint())

    def _middles(self) -> list[shapes.Position]:
        to_wgs84 = shapes.transform(self._crs, shapes.wgs84())
        points = [to_wgs84.transform(frame.center()) for frame in self._frames]
        return [(point.x(), point.y()) for point in points]

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        point = self._point_of(event)
        under_pointer = [index for index, frame in enumerate(self._frames) if frame.contains(point)]
        if self._on_dragged and under_pointer and event.button() == Qt.MouseButton.LeftButton:
            nearest = min(under_pointer, key=lambda index: self._frames[index].center().distance(point))
            self._drag = _Drag(nearest, point, QgsRectangle(self._frames[nearest]))

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        drag = self._drag
        if drag:
            offset = self._point_of(event) - drag.start_point
            self._frames[drag.frame_index] = drag.start_frame + offset
            self._draw()

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        self.canvasMoveEvent(event)
        drag = self._drag
        self._drag = None
        if drag and self._on_dragged and self._frames[drag.frame_index] != drag.start_frame:
            self._on_dragged(self._middles())

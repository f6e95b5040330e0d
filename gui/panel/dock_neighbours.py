"""Keeps the panel usable when QGIS opens another panel on the same side of a small screen."""

from __future__ import annotations

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QMainWindow, QTabBar

_LEAST_HEIGHT = 360  # pixels
_LAYOUT_MILLISECONDS = 400  # Qt animates a change of the panels for half of that


class DockNeighbours:
    """Turns a neighbour that squeezes the panel into a tab beside it, so that each has the whole height."""

    def __init__(self, window: QMainWindow, panel: QDockWidget) -> None:
        self._window = window
        self._panel = panel
        self._moved: set[str] = set()
        self._timer = QTimer(panel, singleShot=True, interval=0, timeout=self._make_room)

    def make_room_soon(self) -> None:
        """Waits for Qt to finish laying the window out."""
        self._timer.start()

    def _make_room(self) -> None:
        self._hide_empty_tab_bars()
        panel = self._panel
        if not panel.isVisible() or panel.isFloating() or panel.height() >= _LEAST_HEIGHT:
            return
        for other in self._neighbours():
            if other.objectName() not in self._moved:  # each is moved once; after that the arrangement is the user's
                self._moved.add(other.objectName())
                self._window.tabifyDockWidget(panel, other)
                QTimer.singleShot(_LAYOUT_MILLISECONDS, self._fit_the_screen)

    def _fit_the_screen(self) -> None:
        """While the two panels stood one above the other, they may have stretched the window past the screen's foot."""
        window = self._window
        excess = window.frameGeometry().height() - window.screen().availableGeometry().height()
        if excess > 0 and not (window.isMaximized() or window.isFullScreen()):
            window.resize(window.width(), window.height() - excess)

    def _hide_empty_tab_bars(self) -> None:
        """Qt may leave a tab bar that it has done with lying over the panel's foot, where it takes Save's clicks."""
        for child in self._window.children():
            if isinstance(child, QTabBar) and child.count() == 0:
                child.hide()

    def _neighbours(self) -> list[QDockWidget]:
        side = self._window.dockWidgetArea(self._panel)
        tabs = self._window.tabifiedDockWidgets(self._panel)
        neighbours = []
        for dock in self._window.findChildren(QDockWidget):
            is_docked = dock.isVisible() and not dock.isFloating() and self._window.dockWidgetArea(dock) == side
            if is_docked and dock is not self._panel and dock not in tabs:
                neighbours.append(dock)
        return neighbours

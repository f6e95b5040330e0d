"""The toolbar and menu. The panel is built when it is first wanted, so that QGIS starts quickly."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsProject, QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..common.text import tr
from ..forms.form import mend_form
from ..styles.format_1 import mend_layer
from .support.bug_report import save_bug_report
from .support.widgets import Slot

if TYPE_CHECKING:
    from .panel.dock import Panel

MENU = "&Fireline"
_PANEL_IS_OPEN = "fireline/panel_is_open"


class Toolbar:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self._panel: Panel | None = None
        self.bar = iface.addToolBar("Fireline")
        self.bar.setObjectName("FirelineToolbar")
        self.actions = []
        for icon, title, slot in (
            (QIcon(str(Path(__file__).parent / "icon.svg")), tr("Fireline panel"), lambda: self.panel),
            (
                QgsApplication.getThemeIcon("/mActionAddLayer.svg"),
                tr("Import…"),
                lambda: self.panel.commands.import_files(),
            ),
            (
                QgsApplication.getThemeIcon("/mActionSaveAsPDF.svg"),
                tr("Make maps…"),
                lambda: self.panel.commands.make_maps(),
            ),
            (
                QgsApplication.getThemeIcon("/mTaskComplete.svg"),
                tr("Close shift…"),
                lambda: self.panel.commands.close_shift(),
            ),
        ):
            action = self.bar.addAction(icon, title)
            action.triggered.connect(lambda _=False, slot=slot: slot())
            iface.addPluginToMenu(MENU, action)
            self.actions.append(action)
        self._add_to_the_menu_only(tr("Check this computer…"), self._check_this_computer)
        self._add_to_the_menu_only(tr("Save a bug report…"), lambda: save_bug_report(iface.mainWindow()))
        iface.projectRead.connect(self._project_read)
        QgsProject.instance().layersAdded.connect(self._mend_styles)
        self._mend_styles(list(QgsProject.instance().mapLayers().values()))
        iface.initializationCompleted.connect(self._reopen_the_panel)

    def _reopen_the_panel(self) -> None:
        if QgsSettings().value(_PANEL_IS_OPEN, False, bool):
            self.panel.raise_()

    def _add_to_the_menu_only(self, title: str, slot: Slot) -> None:
        action = QAction(title, self.bar)
        action.triggered.connect(lambda _=False: slot())
        self.iface.addPluginToMenu(MENU, action)
        self.actions.append(action)

    def _mend_styles(self, layers: list[Any]) -> None:
        """Before their first draw."""
        for layer in layers:
            mend_layer(layer)
            if layer.customProperty("fireline/key"):
                mend_form(layer)

    @property
    def panel(self) -> Panel:
        if self._panel is None:
            from .panel.dock import Panel

            self._panel = Panel(self.iface)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._panel)
            self._panel.closed.connect(lambda: QgsSettings().setValue(_PANEL_IS_OPEN, False))
        QgsSettings().setValue(_PANEL_IS_OPEN, True)
        self._panel.setUserVisible(True)
        return self._panel

    def _check_this_computer(self) -> None:
        """It does not build the panel, which may be the very thing that fails here."""
        from .support.runner import Runner
        from .support.selfcheck import run_selfcheck
        from .support.watcher import Watcher

        run_selfcheck(self._panel.runner if self._panel else Runner(self.iface, Watcher(self.bar)))

    def _project_read(self) -> None:
        if self._panel is None and QgsProject.instance().mapLayersByName("Event_Point"):
            self.panel.raise_()

    def remove(self) -> None:
        self.iface.initializationCompleted.disconnect(self._reopen_the_panel)
        self.iface.projectRead.disconnect(self._project_read)
        QgsProject.instance().layersAdded.disconnect(self._mend_styles)
        for action in self.actions:
            self.iface.removePluginMenu(MENU, action)
        if self._panel:
            self._panel.release()
            self.iface.removeDockWidget(self._panel)
            self._panel.deleteLater()
        self.iface.mainWindow().removeToolBar(self.bar)
        self.bar.deleteLater()

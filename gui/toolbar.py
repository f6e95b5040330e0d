"""The toolbar and menu. The panel is built when it is first wanted, so that QGIS starts quickly."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsMapLayer, QgsProject, QgsSettings
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..common.text import tr
from ..forms.form import mend_form
from ..styles.format_1 import mend_layer
from .support.bug_report import save_bug_report
from .support.widgets import Slot, connect_action, icon

if TYPE_CHECKING:
    from .panel.dock import Panel

MENU = "&Fireline"
_PANEL_IS_OPEN = "fireline/panel_is_open"  # a key in QGIS's settings


class Toolbar:
    """Owns Fireline's toolbar, its entries in the Plugins menu and, once it has been shown, the panel."""

    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self._panel: Panel | None = None
        self.bar = iface.addToolBar("Fireline")
        self.bar.setObjectName("FirelineToolbar")
        self.actions: list[QAction] = []
        self._add_actions()
        iface.projectRead.connect(self._show_panel_for_an_incident)
        QgsProject.instance().layersAdded.connect(self._upgrade_layers)
        self._upgrade_layers(list(QgsProject.instance().mapLayers().values()))
        iface.initializationCompleted.connect(self._reopen_panel)

    def _add_actions(self) -> None:
        fireline_icon = QIcon(str(Path(__file__).parent / "icon.svg"))
        self._add_button(fireline_icon, tr("Fireline panel"), self.show_panel)
        self._add_button(icon("mActionAddLayer"), tr("Import…"), self._import_files)
        self._add_button(icon("mActionSaveAsPDF"), tr("Make maps…"), self._make_maps)
        self._add_button(icon("mTaskComplete"), tr("Close shift…"), self._close_shift)
        self._add_to_menu(QAction(tr("Check this computer…"), self.bar), self._check_this_computer)
        self._add_to_menu(QAction(tr("Save a bug report…"), self.bar), self._save_bug_report)

    def _add_button(self, button_icon: QIcon, title: str, slot: Slot) -> None:
        """Adds an action to both the toolbar and the menu."""
        self._add_to_menu(self.bar.addAction(button_icon, title), slot)

    def _add_to_menu(self, action: QAction, slot: Slot) -> None:
        connect_action(action, slot)
        self.iface.addPluginToMenu(MENU, action)
        self.actions.append(action)

    def show_panel(self) -> Panel:
        """Shows the panel, which is built the first time, and returns it."""
        if self._panel is None:
            from .panel.dock import Panel

            self._panel = Panel(self.iface)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._panel)
            self._panel.closed.connect(lambda: QgsSettings().setValue(_PANEL_IS_OPEN, False))
        QgsSettings().setValue(_PANEL_IS_OPEN, True)
        self._panel.setUserVisible(True)
        return self._panel

    def _reopen_panel(self) -> None:
        """Shows the panel if it was open when QGIS was last closed."""
        if QgsSettings().value(_PANEL_IS_OPEN, False, bool):
            self.show_panel().raise_()

    def _show_panel_for_an_incident(self) -> None:
        if self._panel is None and QgsProject.instance().mapLayersByName("Event_Point"):
            self.show_panel().raise_()

    def _import_files(self) -> None:
        self.show_panel().import_commands.import_files()

    def _make_maps(self) -> None:
        self.show_panel().map_commands.make_maps()

    def _close_shift(self) -> None:
        self.show_panel().map_commands.close_shift()

    def _check_this_computer(self) -> None:
        """Runs the self-check without building the panel, which may be the very thing that fails here."""
        from .support.runner import Runner
        from .support.selfcheck import run_selfcheck
        from .support.watcher import Watcher

        runner = self._panel.runner if self._panel else Runner(self.iface, Watcher(self.bar))
        run_selfcheck(runner)

    def _save_bug_report(self) -> None:
        save_bug_report(self.iface.mainWindow())

    def _upgrade_layers(self, layers: list[QgsMapLayer]) -> None:
        """Corrects the styles and forms that an earlier release saved, before the layers are first drawn."""
        for layer in layers:
            mend_layer(layer)
            if layer.customProperty("fireline/key"):
                mend_form(layer)

    def remove(self) -> None:
        """Takes the toolbar, the menu and the panel out of QGIS."""
        self.iface.initializationCompleted.disconnect(self._reopen_panel)
        self.iface.projectRead.disconnect(self._show_panel_for_an_incident)
        QgsProject.instance().layersAdded.disconnect(self._upgrade_layers)
        for action in self.actions:
            self.iface.removePluginMenu(MENU, action)
        if self._panel:
            self._panel.release()
            self.iface.removeDockWidget(self._panel)
            self._panel.deleteLater()
        self.iface.mainWindow().removeToolBar(self.bar)
        self.bar.deleteLater()

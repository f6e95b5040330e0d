"""The incident panel, which shows the state of the fire and the next thing to do."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgisInterface, QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent, QResizeEvent
from qgis.PyQt.QtWidgets import QPushButton, QToolButton, QWidget

from ...common.text import tr
from ...incident import locate
from ...toolkit import paths
from ..maptools.proposal import Proposal
from ..support.background import Background
from ..support.runner import Runner
from ..support.watcher import Watcher
from ..support.widgets import button, fill_menu, icon, row, scrolled, stack_in
from .commands import Commands
from .dock_neighbours import DockNeighbours
from .fire_view import FireView
from .header import Header
from .import_commands import ImportCommands
from .map_commands import MapCommands
from .menus import incident_menu
from .starting import StartCommands, note_opened
from .welcome_page import WelcomePage
from .work_page import WorkPage


def _dropped_paths(event: QDropEvent) -> list[str]:
    return [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]


class Panel(QgsDockWidget):
    """Owns the panel's parts, keeps them in step with the open project, and takes the files that are dropped on it."""

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__("Fireline")
        self.setObjectName("FirelinePanel")
        self.iface = iface
        self.watcher = Watcher(self)
        self.runner = Runner(iface, self.watcher)
        self.background = Background(self.runner)
        self.proposal = Proposal(self.runner, self._free_the_canvas)
        self.commands = Commands(self)
        self.import_commands = ImportCommands(self.commands)
        self.start_commands = StartCommands(self.commands, self.import_commands)
        self.map_commands = MapCommands(self.commands, self._free_the_canvas)
        self._shown_notices: tuple[str, ...] = ()
        self._view = FireView(iface, self.watcher)
        self._neighbours = DockNeighbours(iface.mainWindow(), self)
        self._build_parts()
        self._lay_out()
        self.setAcceptDrops(True)
        self._connect_to_qgis()

    def _build_parts(self) -> None:
        menu_button = self._incident_menu_button()
        zoom_button = QToolButton(
            objectName="zoom_to_fire", icon=icon("mActionZoomFullExtent"), toolTip=tr("Zoom to the fire")
        )
        zoom_button.clicked.connect(lambda _=False: self._view.zoom_to_the_fire())
        self.header = Header(self.runner, zoom_button, menu_button)
        self.welcome_page = WelcomePage(self.start_commands)
        restore_backup = partial(self.commands.open_toolbox_dialog, "restorebackup")
        self._restore_button = button("restore", tr("Restore backup…"), restore_backup)
        self._repair_button = button("repair", tr("Repair"), self.commands.repair)
        self.work_page = WorkPage(
            self.commands, self.import_commands, self.map_commands, self.proposal, self._free_the_canvas
        )

    def _incident_menu_button(self) -> QPushButton:
        """Returns the Incident button. Its menu is filled each time it opens, since the recent incidents change."""
        menu_button = button("incident", tr("Incident"), {})
        menu = menu_button.menu()
        menu.aboutToShow.connect(menu.clear)
        menu.aboutToShow.connect(
            lambda: fill_menu(menu_button.menu(), incident_menu(self.commands, self.start_commands))
        )
        return menu_button

    def _lay_out(self) -> None:
        content = QWidget()
        rescue_buttons = row(self._repair_button, self._restore_button)
        column = stack_in(content, self.header, rescue_buttons, self.welcome_page, self.work_page)
        column.setStretchFactor(self.work_page, 1)
        column.setStretchFactor(self.welcome_page, 1)
        self.setWidget(QWidget())
        body = scrolled(content)
        body.setMinimumHeight(20)  # or opening Identify would push the window off a small screen
        # What comes and goes stays in sight at the foot, where it moves no tab from under the hand.
        outer_column = stack_in(self.widget(), body, self.proposal, self.header.unsaved_box, self.background, margin=1)
        outer_column.setStretchFactor(body, 1)
        self.widget().setMinimumWidth(325)

    def _connect_to_qgis(self) -> None:
        project = QgsProject.instance()
        self._connections = [
            (self.iface.projectRead, self.follow_project),
            (project.cleared, self.follow_project),
            (project.layersAdded, self.watcher.watch),
            (project.layersWillBeRemoved["QStringList"], self._on_layers_removed),
            (QgsApplication.instance().aboutToQuit, self._stop_all_work),
            (self.watcher.changed, self._show_state),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)
        self.watcher.watch(list(project.mapLayers().values()))
        self.follow_project()

    def release(self) -> None:
        """Stops all work and disconnects from QGIS, before the plugin is unloaded."""
        self._stop_all_work()
        self.runner.messages.clear()
        for signal, slot in self._connections:
            signal.disconnect(slot)

    def follow_project(self) -> None:
        """Forgets the last project, and starts to read the one that is open now."""
        self._free_the_canvas()
        self.runner.messages.clear()
        self.work_page.clear()
        self._shown_notices = ()
        self._view.forget_project()
        self.watcher.follow(QgsProject.instance().absoluteFilePath())

    def refresh(self) -> None:
        self.watcher.refresh()

    def offer_the_maps(self) -> None:
        """Turns to the Maps tab, unless the user has gone on working in another."""
        if self.work_page.is_on_tab("shift"):
            self.work_page.show_tab("maps")

    def _show_state(self) -> None:
        """Shows what the watcher has just read."""
        state = self.watcher.state
        incident = state.incident
        self._show_new_notices(state.notices)
        self.header.show_state()
        self.work_page.setVisible(incident is not None)
        self.welcome_page.setVisible(incident is None)
        is_broken = state.situation is None and bool(state.notices) and not state.is_busy
        self._restore_button.setVisible(is_broken)
        self._repair_button.setVisible(is_broken and incident is not None)
        self.work_page.fire_tab.show_fire(state.situation)
        self.work_page.findings_tab.show_findings(state.status.findings if state.status else None)
        if not incident:
            return
        note_opened(incident.folder)
        self.work_page.draw_tab.symbols.show_edition(incident.edition)
        if state.place:
            self._view.bring_into_view_once(incident, state.place)
        if state.status:
            self.work_page.show_status(incident, state.status)

    def _show_new_notices(self, notices: tuple[str, ...]) -> None:
        new_notices = [notice for notice in notices if notice not in self._shown_notices]
        if new_notices:
            self.runner.messages.show("", warnings=new_notices)
        self._shown_notices = notices

    def _on_layers_removed(self, layer_ids: list[str]) -> None:
        """Stops drawing in a layer that is about to be removed, since a tool that outlives its layer crashes QGIS."""
        draw_tab = self.work_page.draw_tab
        if draw_tab.drawing and draw_tab.drawing.uses_any(layer_ids):
            draw_tab.stop()

    def _free_the_canvas(self) -> None:
        """Stops whichever of the panel's tools has the canvas, so that another may take it."""
        self.work_page.draw_tab.stop()
        self.proposal.stop()
        self.map_commands.close_preview()

    def _stop_all_work(self) -> None:
        self.background.stop()
        self._free_the_canvas()
        self.watcher.follow("")

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._neighbours.make_room_soon()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_paths(event):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        # The work waits until the drop is over, or the file manager would hang with it.
        QTimer.singleShot(0, partial(self._take_dropped, _dropped_paths(event)))

    def _take_dropped(self, dropped: list[str]) -> None:
        """Opens an incident's folder. Other files are imported, or start a new incident if none is open."""
        self.watcher.wait(seconds=2, until_known=True)
        incident_folder = locate.folder_of(Path(dropped[0]))
        if incident_folder and paths.same(incident_folder, dropped[0]):
            self.start_commands.open_folder(dropped[0])
        elif self.watcher.incident:
            self.import_commands.import_paths(dropped)
        else:
            self.start_commands.new_incident(dropped)

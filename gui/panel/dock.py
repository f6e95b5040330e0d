"""The incident panel: the state of the fire, and the next thing to do."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QTabWidget, QToolButton, QWidget

from ...common.text import tr
from ...incident import locate, schema
from ...incident.incident import Incident
from ...layouts.content import saved_framing
from ...standards.rules import ERROR
from ...toolkit import paths, shapes
from ...workflows import editing
from ...workflows.status import Status
from ..dialogs.map_preview import MapPreview
from ..dialogs.maps_form import printing_options
from ..maptools.canvas import FrameMover, from_wgs84, zoom_to
from ..maptools.proposal import Proposal
from ..support.background import Background
from ..support.bug_report import save_bug_report
from ..support.runner import Runner
from ..support.selfcheck import run_selfcheck
from ..support.watcher import Watcher
from ..support.widgets import Entries, Slot, button, fill_menu, icon, open_file, row, scrolled, stack_in
from .commands import Commands, algorithm, reopened
from .dock_neighbours import DockNeighbours
from .draw_tab import DrawTab
from .findings_tab import FindingsTab, Fixes
from .fire_tab import FireTab
from .header import Header
from .maps_tab import MapsTab
from .shift_tab import ShiftTab
from .starting import Starting, Welcome, note_opened
from .team_tab import TeamTab

_REPAIRED = ("schema", "stale-coordinates", "geometry", "duplicate-id", "guid", "acres")
_FAR = 3.0  # degrees from the fire, beyond which a view was never meant for it


def _dropped_files(event: Any) -> list[str]:
    return [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]


class Panel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("Fireline")
        self.setObjectName("FirelinePanel")
        self.iface, self.watcher = iface, Watcher(self)
        self.runner = Runner(iface, self.watcher)
        self.background, self.proposal = Background(self.runner), Proposal(self.runner, self._free_the_canvas)
        self.commands = Commands(self)
        self.starting, self._mover = Starting(self.commands), FrameMover(iface)
        self._preview: MapPreview | None = None
        self._told: tuple[str, ...] = ()
        self._is_in_view = False
        self._neighbours = DockNeighbours(iface.mainWindow(), self)
        self._build()
        self.setAcceptDrops(True)
        project = QgsProject.instance()
        self._connections = [
            (iface.projectRead, self.follow_project),
            (project.cleared, self.follow_project),
            (project.layersAdded, self.watcher.watch),
            (project.layersWillBeRemoved["QStringList"], self._layers_go),
            (QgsApplication.instance().aboutToQuit, self._let_go),
            (self.watcher.changed, self._show),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)
        self.watcher.watch(list(project.mapLayers().values()))
        self.follow_project()

    @property
    def incident(self) -> Incident | None:
        return self.watcher.incident

    def _build(self) -> None:
        do, menu = self.commands, button("incident", tr("Incident"), {})
        menu.menu().aboutToShow.connect(menu.menu().clear)
        menu.menu().aboutToShow.connect(lambda: fill_menu(menu.menu(), self._incident_menu()))
        home = QToolButton(
            objectName="zoom_to_fire", icon=icon("mActionZoomFullExtent"), toolTip=tr("Zoom to the fire")
        )
        home.clicked.connect(lambda _=False: self._zoom_to_the_fire())
        self.header, self.welcome, self.work = Header(self.runner, home, menu), Welcome(self.starting), QWidget()
        self.restore = button("restore", tr("Restore backup…"), partial(do.toolbox, "restorebackup"))
        self.repair = button("repair", tr("Repair"), do.repair)
        self._links = {
            "maps": button("open_maps", tr("Newest maps"), self._open_maps),
            "report": button("open_report", tr("Last report"), self._open_report),
            "folder": button("open_folder", tr("Folder"), self._open_folder),
        }
        for link in self._links.values():
            link.setFlat(True)
            link.setStyleSheet("text-decoration: underline; padding: 1px")
        stack_in(
            self.work,
            self._build_tabs(),
            row(
                button("import", tr("Import…"), do.import_files),
                button("undo", tr("Undo…"), do.undo),
                button("more", tr("More"), self._more_menu()),
            ),
            row(
                button("make_maps", tr("Make maps…"), do.make_maps),
                button("close_shift", tr("Close shift…"), do.close_shift),
            ),
            row(*self._links.values()),
            margin=0,
        ).setStretch(0, 1)
        whole = QWidget()
        column = stack_in(whole, self.header, row(self.repair, self.restore), self.welcome, self.work)
        column.setStretchFactor(self.work, 1)
        column.setStretchFactor(self.welcome, 1)
        self.setWidget(QWidget())
        body = scrolled(whole)
        body.setMinimumHeight(20)  # or opening Identify would push the window off a small screen
        # What comes and goes stays in sight at the foot, where it moves no tab from under the hand.
        stack_in(self.widget(), body, self.proposal, self.header.unsaved, self.background, margin=1).setStretch(0, 1)
        self.widget().setMinimumWidth(325)

    def _build_tabs(self) -> QTabWidget:
        do, to = self.commands, lambda name: partial(self.show_tab, name)
        self.team = TeamTab(do)
        self.steps = ShiftTab(
            {
                "base_map": do.get_base_map,
                "sync": self.team.sync,
                "import": do.import_files,
                "perimeter": to("fire"),
                "findings": to("findings"),
                "maps": to("maps"),
                "close": do.close_shift,
            }
        )
        self.fire, self.drawing = FireTab(do, self.proposal), DrawTab(self.runner, self._free_the_canvas)
        self.findings, self.maps = FindingsTab(self.runner, self._fixes(), do.validate), MapsTab(self.preview)
        pages = {
            "shift": (tr("Shift"), self.steps),
            "fire": (tr("Fire"), self.fire),
            "draw": (tr("Draw"), self.drawing),
            "findings": (tr("Findings"), self.findings),
            "maps": (tr("Maps"), self.maps),
            "team": (tr("Team"), self.team),
        }
        self.tabs, self._tab_names = QTabWidget(documentMode=True, minimumHeight=150), list(pages)
        self.tabs.setStyleSheet("QTabBar::tab {padding: 4px 5px; min-width: 0}")
        for title, page in pages.values():
            self.tabs.addTab(scrolled(page), title)
        return self.tabs

    def _fixes(self) -> Fixes:
        do, choose = self.commands, (tr("Choose perimeter"), partial(self.show_tab, "fire"))
        return {
            schema.IDENTITY.name: (tr("Edit incident details"), do.details),
            "conflict": (tr("Settle conflicts"), self.team.settle),
            **dict.fromkeys(_REPAIRED, (tr("Repair"), do.repair)),
            **dict.fromkeys(("newer-perimeter", "perimeter-shrank"), choose),
            **dict.fromkeys(("assumed-time", "stale-edge"), (tr("Update perimeter…"), do.update_perimeter)),
        }

    def _dialogs_of(self, names: str) -> dict[str, Slot]:
        return {f"{algorithm(name).displayName()}…": partial(self.commands.toolbox, name) for name in names.split()}

    def _incident_menu(self) -> Entries:
        details = {tr("Edit incident details") + "…": self.commands.details}
        return {**details, **self.starting.entries(), **self._dialogs_of("restorebackup restorearchive")}

    def _more_menu(self) -> Entries:
        do = self.commands
        return {
            tr("Import a folder…"): do.import_folder,
            tr("Base map"): {
                tr("Download…"): do.get_base_map,
                tr("Add a file…"): partial(do.add_base_map, False),
                tr("Add a folder…"): partial(do.add_base_map, True),
                tr("See which sources answer"): do.check_sources,
                **self._dialogs_of("addbasedata checkbasedata"),
            },
            tr("Measure"): do.measure,
            tr("Repair"): do.repair,
            **self._dialogs_of("importdata makemaps progression share archive checknames"),
            tr("Fire report…"): do.fire_report,
            **self._dialogs_of("exportfirereport"),
            tr("Unit log"): self._dialogs_of("addlogentry printunitlog generalmessage"),
            tr("Handover"): self._dialogs_of("transition checktransition"),
            tr("Check this computer…"): partial(run_selfcheck, self.runner),
            tr("Save a bug report…"): partial(save_bug_report, self),
        }

    def show_tab(self, name: str) -> None:
        self.tabs.setCurrentIndex(self._tab_names.index(name))

    def offer_the_maps(self) -> None:
        """Not from under the hand of someone who has gone on working."""
        if self.tabs.currentIndex() == self._tab_names.index("shift"):
            self.show_tab("maps")

    def _open_maps(self) -> None:
        incident, status = self.incident, self.watcher.glance.status
        if incident and status and status.maps:
            latest = incident.path("latest")
            is_there = latest.is_dir() and status.maps[0].is_copied and not status.other_copies
            open_file(latest if is_there else (incident.folder / status.maps[0].path).parent)

    def _open_folder(self) -> None:
        if self.incident:
            open_file(self.incident.folder)

    def _open_report(self) -> None:
        if (status := self.watcher.glance.status) and status.report:
            open_file(status.report)

    def preview(self, code: str) -> None:
        self._free_the_canvas()
        incident = self.incident
        if not (incident and self.background.is_free() and self.runner.edits_are_saved()):
            return
        product = incident.edition.products[code]
        own = self.runner.call(product.title, lambda _: saved_framing.of(reopened(incident), product))
        usual = self.commands.nightly_set(incident)
        if own is None or usual is None:
            return
        options = printing_options(usual)
        make = partial(self.commands.make_map, code, options)
        self._preview = MapPreview(self.runner, self.background, self._mover, product, own, options, make)
        self._preview.show()
        self._preview.draw()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._neighbours.make_room_soon()

    def dragEnterEvent(self, event: Any) -> None:
        if _dropped_files(event):
            event.acceptProposedAction()

    def dropEvent(self, event: Any) -> None:
        """The work waits until the drop is over, or the file manager would hang with it."""
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        QTimer.singleShot(0, partial(self._take, _dropped_files(event)))

    def _take(self, dropped: list[str]) -> None:
        self.watcher.wait(2, until_known=True)
        folder = locate.folder_of(Path(dropped[0]))
        if folder and paths.same(folder, dropped[0]):
            self.starting.open_folder(dropped[0])
        elif self.incident:
            self.commands.review(dropped)
        else:
            self.starting.new(dropped)

    def follow_project(self) -> None:
        self._free_the_canvas()
        self.runner.messages.clear()
        self.findings.show_findings([])
        self.maps.list.clear()
        self.team.list.clear()
        self.steps.show_steps([])
        self.show_tab("shift")
        self._told, self._is_in_view = (), False
        self.watcher.follow(QgsProject.instance().absoluteFilePath())

    def _layers_go(self, ids: list[str]) -> None:
        """A tool that outlives its layer crashes QGIS."""
        if self.drawing.tool and self.drawing.tool.needs_any(ids):
            self.drawing.stop()

    def _free_the_canvas(self) -> None:
        self.drawing.stop()
        self.proposal.stop()
        preview, self._preview = self._preview, None
        if preview:
            preview.close()
            preview.deleteLater()

    def _let_go(self) -> None:
        self.background.stop()
        self._free_the_canvas()
        self.watcher.follow("")

    def refresh(self) -> None:
        self.watcher.look_again()

    def _show(self) -> None:
        glance = self.watcher.glance
        incident, is_broken = glance.incident, glance.situation is None and bool(glance.notices) and not glance.is_busy
        if news := [notice for notice in glance.notices if notice not in self._told]:
            self.runner.messages.show("", news)
        self._told = glance.notices
        self.header.show_glance()
        self.work.setVisible(incident is not None)
        self.welcome.setVisible(incident is None)
        self.restore.setVisible(is_broken)
        self.repair.setVisible(is_broken and incident is not None)
        self.fire.show_fire(glance.situation)
        self.findings.show_findings(glance.status.findings if glance.status else None)
        if incident:
            note_opened(incident.folder)
            self.drawing.symbols.show_edition(incident.edition)
        if incident and glance.place and not self._is_in_view:
            self._bring_into_view(incident, glance.place)
        if incident and glance.status:
            self._show_status(incident, glance.status)

    def _show_status(self, incident: Incident, status: Status) -> None:
        self.steps.show_steps(status.steps)
        self.maps.show_maps(incident, status)
        self.team.show_team(incident, status)
        self._links["maps"].setEnabled(bool(status.maps))
        self._links["report"].setEnabled(status.report is not None)
        count = sum(one.is_danger or one.severity == ERROR for one in status.findings)
        self.tabs.setTabText(self._tab_names.index("findings"), tr("Findings") + f" {count:,}" * bool(count))

    def _bring_into_view(self, incident: Incident, place: shapes.Position) -> None:
        """A project that was made before the fire had a place has neither a coordinate system nor a view."""
        self._is_in_view, project, canvas = True, QgsProject.instance(), self.iface.mapCanvas()
        if not paths.same(project.absoluteFilePath(), editing.project_path(incident)):
            return
        if not project.crs().isValid() or project.crs().isGeographic():
            editing.bring_up_to_date(project, incident)
        canvas.setDestinationCrs(project.crs())
        around = from_wgs84(canvas).of(QgsGeometry.fromPointXY(QgsPointXY(*place)).buffer(_FAR, 1)).boundingBox()
        if canvas.extent().isEmpty() or not around.contains(canvas.extent()):
            self._zoom_to_the_fire()

    def _zoom_to_the_fire(self) -> None:
        if ground := self.watcher.glance.ground:
            zoom_to(self.iface.mapCanvas(), ground)

    def release(self) -> None:
        self._let_go()
        self.runner.messages.clear()
        for signal, slot in self._connections:
            signal.disconnect(slot)

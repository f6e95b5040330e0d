"""The part of the panel that is shown while an incident is open: the six tabs, and the buttons under them."""

from __future__ import annotations

from functools import partial
from typing import Literal

from qgis.PyQt.QtWidgets import QPushButton, QTabWidget, QWidget

from ...common.text import tr
from ...incident import schema
from ...incident.incident import Incident
from ...standards.rules import ERROR
from ...workflows.status import Status
from ..maptools.proposal import Proposal
from ..support.widgets import Slot, button, open_file, row, scrolled, stack_in
from .commands import Commands
from .draw_tab import DrawTab
from .findings_tab import FindingsTab, Fix
from .fire_tab import FireTab
from .import_commands import ImportCommands
from .map_commands import MapCommands
from .maps_tab import MapsTab
from .menus import more_menu
from .shift_tab import ShiftTab
from .team_tab import TeamTab

TabName = Literal["shift", "fire", "draw", "findings", "maps", "team"]

_RULES_THAT_REPAIR_FIXES = ("schema", "stale-coordinates", "geometry", "duplicate-id", "guid", "acres")


def _link(name: str, title: str, action: Slot) -> QPushButton:
    """Returns a button that looks like a link."""
    link = button(name, title, action)
    link.setFlat(True)
    link.setStyleSheet("text-decoration: underline; padding: 1px")
    return link


class WorkPage(QWidget):
    """Builds the tabs and buttons, joins each to its command, and passes the incident's status on to them."""

    def __init__(
        self,
        commands: Commands,
        import_commands: ImportCommands,
        map_commands: MapCommands,
        proposal: Proposal,
        free_the_canvas: Slot,
    ) -> None:
        super().__init__()
        self._commands = commands
        self._import_commands = import_commands
        self._map_commands = map_commands
        self._watcher = commands.runner.watcher
        self._maps_link = _link("open_maps", tr("Newest maps"), self._open_maps)
        self._report_link = _link("open_report", tr("Last report"), self._open_report)
        folder_link = _link("open_folder", tr("Folder"), self._open_folder)
        self._build_tabs(proposal, free_the_canvas)
        column = stack_in(
            self,
            self._tabs,
            row(
                button("import", tr("Import…"), import_commands.import_files),
                button("undo", tr("Undo…"), commands.undo),
                button("more", tr("More"), more_menu(commands, import_commands)),
            ),
            row(
                button("make_maps", tr("Make maps…"), map_commands.make_maps),
                button("close_shift", tr("Close shift…"), map_commands.close_shift),
            ),
            row(self._maps_link, self._report_link, folder_link),
            margin=0,
        )
        column.setStretchFactor(self._tabs, 1)

    def _build_tabs(self, proposal: Proposal, free_the_canvas: Slot) -> None:
        commands = self._commands
        self.team_tab = TeamTab(commands)
        self.shift_tab = ShiftTab(self._step_actions())
        self.fire_tab = FireTab(commands, proposal)
        self.draw_tab = DrawTab(commands.runner, free_the_canvas)
        self.findings_tab = FindingsTab(commands.runner, self._fixes(), commands.validate)
        self.maps_tab = MapsTab(self._map_commands.open_preview)
        self._tabs = QTabWidget(documentMode=True, minimumHeight=150)
        self._tabs.setStyleSheet("QTabBar::tab {padding: 4px 5px; min-width: 0}")
        self._tab_indexes: dict[TabName, int] = {}
        self._add_tab("shift", tr("Shift"), self.shift_tab)
        self._add_tab("fire", tr("Fire"), self.fire_tab)
        self._add_tab("draw", tr("Draw"), self.draw_tab)
        self._add_tab("findings", tr("Findings"), self.findings_tab)
        self._add_tab("maps", tr("Maps"), self.maps_tab)
        self._add_tab("team", tr("Team"), self.team_tab)

    def _add_tab(self, name: TabName, title: str, tab: QWidget) -> None:
        self._tab_indexes[name] = self._tabs.addTab(scrolled(tab), title)

    def _step_actions(self) -> dict[str, Slot]:
        """Returns what a click on each step of the shift does, by the step's key."""
        return {
            "base_map": self._import_commands.download_base_map,
            "sync": self.team_tab.sync,
            "import": self._import_commands.import_files,
            "perimeter": partial(self.show_tab, "fire"),
            "findings": partial(self.show_tab, "findings"),
            "maps": partial(self.show_tab, "maps"),
            "close": self._map_commands.close_shift,
        }

    def _fixes(self) -> dict[str, Fix]:
        """Returns the fix that is offered for a finding, by the finding's rule or layer."""
        fixes = {
            schema.IDENTITY.name: Fix(tr("Edit incident details"), self._commands.edit_details),
            "conflict": Fix(tr("Settle conflicts"), self.team_tab.settle_conflicts),
        }
        for rule in _RULES_THAT_REPAIR_FIXES:
            fixes[rule] = Fix(tr("Repair"), self._commands.repair)
        for rule in ("newer-perimeter", "perimeter-shrank"):
            fixes[rule] = Fix(tr("Choose perimeter"), partial(self.show_tab, "fire"))
        for rule in ("assumed-time", "stale-edge"):
            fixes[rule] = Fix(tr("Update perimeter…"), self._commands.update_perimeter)
        return fixes

    def show_tab(self, name: TabName) -> None:
        self._tabs.setCurrentIndex(self._tab_indexes[name])

    def is_on_tab(self, name: TabName) -> bool:
        return self._tabs.currentIndex() == self._tab_indexes[name]

    def clear(self) -> None:
        """Empties the lists of the last incident, and goes back to the first tab."""
        self.findings_tab.show_findings([])
        self.maps_tab.list.clear()
        self.team_tab.list.clear()
        self.shift_tab.show_steps([])
        self.show_tab("shift")

    def show_status(self, incident: Incident, status: Status) -> None:
        self.shift_tab.show_steps(status.steps)
        self.maps_tab.show_maps(incident, status)
        self.team_tab.show_team(incident, status)
        self._maps_link.setEnabled(bool(status.maps))
        self._report_link.setEnabled(status.report is not None)
        serious = [finding for finding in status.findings if finding.is_danger or finding.severity == ERROR]
        title = tr("Findings")
        if serious:
            title += f" {len(serious):,}"
        self._tabs.setTabText(self._tab_indexes["findings"], title)

    def _open_maps(self) -> None:
        """Opens the folder of copies for phones if those are the newest maps, and else the newest map's own folder."""
        incident = self._watcher.incident
        status = self._watcher.state.status
        if not (incident and status and status.maps):
            return
        copies_folder = incident.path("latest")
        newest = status.maps[0]
        if copies_folder.is_dir() and newest.is_copied and not status.other_copies:
            open_file(copies_folder)
        else:
            open_file((incident.folder / newest.path).parent)

    def _open_report(self) -> None:
        status = self._watcher.state.status
        if status and status.report:
            open_file(status.report)

    def _open_folder(self) -> None:
        if self._watcher.incident:
            open_file(self._watcher.incident.folder)

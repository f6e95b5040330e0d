"""The Fire tab: the perimeter's versions, and the buttons that change the fire."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QEvent, QTimer
from qgis.PyQt.QtWidgets import QGridLayout, QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from ...common.text import tr
from ...fire.perimeter_history import time_text
from ...fire.situation import Situation
from ...standards import access
from ...standards.fields import ACCESS
from ...toolkit import shapes
from ..maptools.canvas import MAGENTA, Highlight
from ..maptools.feature_edits import FeatureEdits
from ..maptools.proposal import EDITS, Proposal
from ..support.algorithm_form import fill, offered_access
from ..support.widgets import SPACING, NoWheelComboBox, button, icon, row, stack_in
from .commands import Commands

_BUTTON_COLUMNS = 2


class _ListedVersion(NamedTuple):
    """One line of the list of versions."""

    time: str
    acres: str
    source: str
    is_current: bool
    shape: QgsGeometry

    @property
    def appearance(self) -> tuple[str, str, str, bool]:
        """All that the list shows of it."""
        return self.time, self.acres, self.source, self.is_current


def _kept_versions(situation: Situation) -> list[_ListedVersion]:
    """Returns the versions that the perimeter has had, newest first."""
    all_versions = [perimeter.version for perimeter in situation.history]
    listed = []
    for perimeter in reversed(situation.history):
        source = perimeter.version.source
        if not perimeter.when.is_known:
            source = f"{tr('time assumed')}; {source}"
        version = _ListedVersion(
            time=time_text(situation.incident, perimeter.version, all_versions),
            acres=f"{perimeter.acres:,.1f}",
            source=source,
            is_current=bool(situation.perimeter and perimeter.version is situation.perimeter.version),
            shape=perimeter.shape,
        )
        listed.append(version)
    return listed


def _listed_versions(situation: Situation) -> list[_ListedVersion]:
    """Returns the kept versions, under any infrared or unapproved perimeter that is waiting."""
    kept = _kept_versions(situation)
    kept_times = [version.time for version in kept]
    waiting = []
    for rival in reversed(situation.rivals):
        if rival.is_heat or rival.time not in kept_times:
            version = _ListedVersion(
                time=rival.time,
                acres=f"{rival.acres:,.1f}",
                source=tr("infrared, not adopted") if rival.is_heat else tr("not approved"),
                is_current=False,
                shape=shapes.usable(rival.row["geom"]),
            )
            waiting.append(version)
    return waiting + kept


class FireTab(QWidget):
    """Starts edits of the fire, and lets the user choose the current perimeter and who may see it."""

    def __init__(self, commands: Commands, proposal: Proposal) -> None:
        super().__init__()
        self._commands = commands
        self._situation: Situation | None = None
        self._versions: list[_ListedVersion] = []
        self._highlight = Highlight(commands.iface.mapCanvas(), MAGENTA, width=3)
        self._adopt_button = button("adopt", "", self._adopt_infrared)
        self._adopt_button.setIcon(icon("mIconWarning"))
        self._choose_button = button("choose_perimeter", tr("Choose perimeter"), self._make_chosen_current)
        edit_buttons = self._build_edit_buttons(proposal)
        self.list = QTreeWidget(objectName="versions", rootIsDecorated=False, minimumHeight=80)
        self.list.setHeaderLabels([tr("Time"), tr("Acres"), tr("Source")])
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.list.itemSelectionChanged.connect(self._show_chosen)
        self._access_box = NoWheelComboBox(
            objectName="perimeter_access", toolTip=tr("Who may see the current perimeter")
        )
        self._access_box.activated.connect(lambda _: QTimer.singleShot(0, self._change_access))
        stack_in(self, edit_buttons, self.list, row(self._choose_button, self._access_box), self._adopt_button)
        self.show_fire(None)

    def _build_edit_buttons(self, proposal: Proposal) -> QGridLayout:
        buttons = [button(f"edit_{kind}", edit.title, partial(proposal.start, kind)) for kind, edit in EDITS.items()]
        buttons.append(button("update_perimeter", tr("Update perimeter…"), self._commands.update_perimeter))
        grid = QGridLayout()
        grid.setSpacing(SPACING)
        for index, edit_button in enumerate(buttons):
            grid_row, grid_column = divmod(index, _BUTTON_COLUMNS)
            grid.addWidget(edit_button, grid_row, grid_column)
        return grid

    def show_fire(self, situation: Situation | None) -> None:
        versions = _listed_versions(situation) if situation else []
        self._situation = situation
        current_access = situation.perimeter_access if situation else ""
        fill(self._access_box, {name: tr("For: {who}").format(who=name) for name in ACCESS}, current_access)
        self._access_box.setEnabled(bool(current_access))
        self._adopt_button.setText(tr("Adopt the newer infrared, as {who}").format(who=offered_access(situation)))
        self._adopt_button.setVisible(bool(situation and any(rival.is_heat for rival in situation.rivals)))
        # Refilling the list would lose the user's selection.
        if [version.appearance for version in versions] != [version.appearance for version in self._versions]:
            self._fill_list(versions)
        self._versions = versions
        self._show_chosen()

    def _fill_list(self, versions: list[_ListedVersion]) -> None:
        self.list.clear()
        for version in versions:
            item = QTreeWidgetItem(self.list, [version.time, version.acres, version.source])
            font = item.font(0)
            font.setBold(version.is_current)
            item.setFont(0, font)
            item.setIcon(0, icon("mIconSuccess" if version.is_current else "mIconPolygonLayer"))

    @property
    def _chosen(self) -> _ListedVersion | None:
        for item in self.list.selectedItems():
            index = self.list.indexOfTopLevelItem(item)
            if index < len(self._versions):
                return self._versions[index]
        return None

    def _show_chosen(self) -> None:
        chosen = self._chosen
        self._highlight.show(chosen.shape if chosen else None)
        self._choose_button.setEnabled(chosen is not None and not chosen.is_current)

    def _make_chosen_current(self) -> None:
        if chosen := self._chosen:
            self._commands.choose_perimeter(chosen.time, offered_access(self._situation))

    def _adopt_infrared(self) -> None:
        self._commands.adopt_infrared(offered_access(self._situation))

    def _change_access(self) -> None:
        """Gives the current perimeter the access that was chosen. A wider one must be confirmed."""
        situation = self._situation
        if situation is None or situation.perimeter is None:
            return
        runner = self._commands.runner
        new_access = self._access_box.currentData()
        parts = situation.perimeter.rows
        layer = parts[0]["layer"]
        values = access.as_chosen(situation.incident.edition, layer, {}, new_access)
        question = tr("Widen who may see the current perimeter to {who}?").format(who=new_access)
        if "FeatureStatus" in values and any(part["FeatureStatus"] != values["FeatureStatus"] for part in parts):
            question += " " + tr("That also approves it.")
        if access.is_wider(new_access, situation.perimeter_access) and not runner.confirm(question):
            self.show_fire(self._situation)  # which puts the list of accesses back
            return
        FeatureEdits(runner).set_on_all(layer.name, [part["fid"] for part in parts], values)

    def hideEvent(self, _: QEvent) -> None:
        self.list.clearSelection()  # which takes the highlight off the map

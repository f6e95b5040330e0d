"""The perimeter's versions, and the buttons that change the fire."""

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
from ..maptools.canvas import MAGENTA, Glow
from ..maptools.feature_edits import FeatureEdits
from ..maptools.proposal import EDITS, Proposal
from ..support.algorithm_form import fill, offered_access
from ..support.widgets import Choice, button, icon, row, stack_in
from .commands import Commands


class _Listed(NamedTuple):
    time: str
    acres: str
    source: str
    is_current: bool
    shape: QgsGeometry


def _versions(now: Situation) -> list[_Listed]:
    """Newest first, under any infrared or proposal that is waiting."""
    every, kept = [one.version for one in now.history], []
    for one in reversed(now.history):
        source = one.version.source if one.when.is_known else f"{tr('time assumed')}; {one.version.source}"
        is_current = bool(now.perimeter and one.version is now.perimeter.version)
        kept.append(
            _Listed(time_text(now.incident, one.version, every), f"{one.acres:,.1f}", source, is_current, one.shape)
        )
    waiting = [
        _Listed(
            time,
            f"{acres:,.1f}",
            tr("infrared, not adopted") if is_heat else tr("not approved"),
            False,
            shapes.usable(row["geom"]),
        )
        for time, acres, row, is_heat in reversed(now.rivals)
        if is_heat or time not in [one.time for one in kept]
    ]
    return waiting + kept


class FireTab(QWidget):
    def __init__(self, commands: Commands, proposal: Proposal) -> None:
        super().__init__()
        self._commands, self._listed = commands, list[_Listed]()
        self._glow = Glow(commands.iface.mapCanvas(), MAGENTA, 3)
        self._adopt = button("adopt", "", lambda: commands.adopt(offered_access(self._now)))
        self._adopt.setIcon(icon("mIconWarning"))
        self._choose = button("choose_perimeter", tr("Choose perimeter"), self._make_current)
        tools = [button(f"edit_{kind}", edit.title, partial(proposal.start, kind)) for kind, edit in EDITS.items()]
        tools.append(button("update_perimeter", tr("Update perimeter…"), commands.update_perimeter))
        grid = QGridLayout()
        grid.setSpacing(3)
        for number, tool in enumerate(tools):
            grid.addWidget(tool, *divmod(number, 2))
        self.list = QTreeWidget(objectName="versions", rootIsDecorated=False, minimumHeight=80)
        self.list.setHeaderLabels([tr("Time"), tr("Acres"), tr("Source")])
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.list.itemSelectionChanged.connect(self._show_chosen)
        self._now: Situation | None = None
        self._access = Choice(objectName="perimeter_access", toolTip=tr("Who may see the current perimeter"))
        self._access.activated.connect(lambda _: QTimer.singleShot(0, self._change_access))
        stack_in(self, grid, self.list, row(self._choose, self._access), self._adopt)
        self.show_fire(None)

    def show_fire(self, now: Situation | None) -> None:
        self._now, listed = now, _versions(now) if now else []
        own = now.perimeter_access if now else ""
        fill(self._access, {name: tr("For: {who}").format(who=name) for name in ACCESS}, own)
        self._access.setEnabled(bool(own))
        self._adopt.setText(tr("Adopt the newer infrared, as {who}").format(who=offered_access(now)))
        self._adopt.setVisible(bool(now and any(rival.is_heat for rival in now.rivals)))
        if [one[:4] for one in listed] != [one[:4] for one in self._listed]:
            self.list.clear()
            for one in listed:
                item = QTreeWidgetItem(self.list, [one.time, one.acres, one.source])
                font = item.font(0)
                font.setBold(one.is_current)
                item.setFont(0, font)
                item.setIcon(0, icon("mIconSuccess") if one.is_current else icon("mIconPolygonLayer"))
        self._listed = listed
        self._show_chosen()

    @property
    def _chosen(self) -> _Listed | None:
        rows = (self.list.indexOfTopLevelItem(item) for item in self.list.selectedItems())
        return next((self._listed[row] for row in rows if row < len(self._listed)), None)

    def _show_chosen(self) -> None:
        chosen = self._chosen
        self._glow.show(chosen and chosen.shape)
        self._choose.setEnabled(bool(chosen and not chosen.is_current))

    def _make_current(self) -> None:
        if chosen := self._chosen:
            self._commands.choose_perimeter(chosen.time, offered_access(self._now))

    def _change_access(self) -> None:
        now, runner, wanted = self._now, self._commands.runner, self._access.currentData()
        if now is None or now.perimeter is None:
            return
        rows, edition = now.perimeter.rows, now.incident.edition
        layer = rows[0]["layer"]
        values = access.as_chosen(edition, layer, {}, wanted)
        question = tr("Widen who may see the current perimeter to {who}?").format(who=wanted)
        if "FeatureStatus" in values and any(one["FeatureStatus"] != values["FeatureStatus"] for one in rows):
            question += " " + tr("That also approves it.")
        if not access.is_wider(wanted, now.perimeter_access) or runner.agrees(question):
            FeatureEdits(runner).set_on_all(layer.name, [one["fid"] for one in rows], values)
        else:
            self.show_fire(self._now)

    def hideEvent(self, _: QEvent) -> None:
        self.list.clearSelection()

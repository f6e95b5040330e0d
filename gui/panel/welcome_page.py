"""The part of the panel that is shown while no incident is open."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem, QWidget

from ...common.text import tr
from ..support.widgets import button, plain_label, row, stack_in
from .starting import StartCommands, recent_folders


class WelcomePage(QWidget):
    """Offers the ways to start an incident, and lists the recent ones."""

    def __init__(self, start_commands: StartCommands) -> None:
        super().__init__()
        self._recent_title = plain_label(tr("Recent"))
        self._recent_list = QListWidget(objectName="recent", minimumHeight=40)
        # An item's tool tip is its folder's whole path.
        self._recent_list.itemClicked.connect(lambda item: start_commands.open_folder(item.toolTip()))
        drop_hint = plain_label(tr("To start one, drop a perimeter or an infrared delivery here."))
        drop_hint.setStyleSheet("border: 2px dashed gray; padding: 18px")
        buttons = row(
            button("new", tr("New"), start_commands.ways_to_start()),
            button("open", tr("Open…"), start_commands.open_incident),
            button("sample", tr("Sample…"), start_commands.create_sample),
        )
        column = stack_in(self, drop_hint, buttons, self._recent_title, self._recent_list, margin=0)
        column.addStretch()
        column.addWidget(button("selfcheck", tr("Check this computer…"), start_commands.check_this_computer))

    def showEvent(self, _: QShowEvent) -> None:
        self._recent_list.clear()
        for folder in recent_folders():
            item = QListWidgetItem(Path(folder).name, self._recent_list)
            item.setToolTip(folder)
        for widget in (self._recent_title, self._recent_list):
            widget.setVisible(self._recent_list.count() > 0)

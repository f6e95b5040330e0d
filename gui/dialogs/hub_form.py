"""The form that names a hub, to sync with or to join."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsAuthConfigSelect
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...common.text import tr
from ...exchange.syncing.hubs.file_hub import ENDING
from ..support.algorithm_form import AlgorithmForm
from ..support.widgets import button, plain_label, row


class HubForm(AlgorithmForm):
    wants_base_map = False

    def __init__(self, algorithm: Any, parent: QWidget, new_name: str = "") -> None:
        """With `new_name`, the file need not exist yet."""
        super().__init__(algorithm, parent)
        self._new_name = new_name
        self.setMinimumWidth(560)
        self.rows.addRow(plain_label(algorithm.parameterDefinition("HUB").help()))
        self._address = self.text("HUB")
        self.rows.addRow("", row(button("hub_file", tr("A file on a stick or a shared drive…"), self._browse)))
        self.add("LOGIN", QgsAuthConfigSelect())

    def _browse(self) -> None:
        kinds = f"{tr('Hub')} (*{ENDING});;{tr('All files')} (*)"
        if self._new_name:
            gently = QFileDialog.Option.DontConfirmOverwrite  # an existing hub is used, never replaced
            path = QFileDialog.getSaveFileName(self, tr("Hub"), self._new_name + ENDING, kinds, options=gently)[0]
        else:
            path = QFileDialog.getOpenFileName(self, tr("Hub"), "", kinds)[0]
        self._address.setText(path or self._address.text())

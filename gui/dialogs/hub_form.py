"""The form that names a hub, to sync with or to join."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingAlgorithm
from qgis.gui import QgsAuthConfigSelect
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...common.text import tr
from ...exchange.syncing.hubs.file_hub import ENDING
from ..support.algorithm_form import AlgorithmForm
from ..support.widgets import button, plain_label, row


class HubForm(AlgorithmForm):
    """Asks for a hub's address and login. The caller adds any other rows, and the buttons.

    With `new_name`, the hub may be a file that does not exist yet, for which that name is suggested.
    """

    wants_base_map = False  # StartForm has this too, and either form may start an incident

    def __init__(self, algorithm: QgsProcessingAlgorithm, parent: QWidget, new_name: str = "") -> None:
        super().__init__(algorithm, parent)
        self._new_name = new_name
        self.setMinimumWidth(560)
        self.rows.addRow(plain_label(algorithm.parameterDefinition("HUB").help()))
        self._address = self.add_text("HUB")
        self.rows.addRow("", row(button("hub_file", tr("A file on a stick or a shared drive…"), self._browse)))
        self.add("LOGIN", QgsAuthConfigSelect())

    def _browse(self) -> None:
        file_filter = f"{tr('Hub')} (*{ENDING});;{tr('All files')} (*)"
        if self._new_name:
            options = QFileDialog.Option.DontConfirmOverwrite  # an existing hub is used, never replaced
            path, _ = QFileDialog.getSaveFileName(
                self, tr("Hub"), self._new_name + ENDING, file_filter, options=options
            )
            if path and not Path(path).suffix and not Path(path).exists():
                path += ENDING  # or the dialog that joins it would not list it
        else:
            path, _ = QFileDialog.getOpenFileName(self, tr("Hub"), "", file_filter)
        self._address.setText(path or self._address.text())

"""The message that tells of an unexpected error, and offers the file for a bug report."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from ...common.text import tr
from ...toolkit.faults import Fault
from .bug_report import save_bug_report
from .widgets import button, plain_label

_WIDTH = 460  # pixels


class FaultDialog(QDialog):
    """Tells of a fault. It is modal, or it could not be clicked while a form or a progress dialog is open."""

    def __init__(self, window: QWidget, fault: Fault) -> None:
        super().__init__(window, objectName="unexpected_error", windowTitle="Fireline", modal=True)
        heading = plain_label(tr("Fireline met an unexpected fault."))
        heading.setStyleSheet("font-weight: bold")
        meaning = tr("What it was doing may not have finished, so check the result. You can go on working.")
        offer = tr(
            "To help get it mended, save a bug report and send it to Fireline's maintainers. The file holds versions "
            "and Fireline's log, and no features, names or passwords."
        )
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        save = button("save_bug_report", tr("Save a bug report…"), self._save)
        buttons.addButton(save, QDialogButtonBox.ButtonRole.ActionRole)
        column = QVBoxLayout(self)
        column.setSpacing(10)
        for widget in (heading, plain_label(meaning), plain_label(offer), plain_label(fault.summary), buttons):
            column.addWidget(widget)
        self.resize(_WIDTH, column.totalHeightForWidth(_WIDTH))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

    def _save(self) -> None:
        if save_bug_report(self):
            self.accept()


def visible_dialog(window: QWidget) -> FaultDialog | None:
    """Returns the dialog that is on the screen, if there is one."""
    return next((dialog for dialog in window.findChildren(FaultDialog) if dialog.isVisible()), None)


def show_and_wait(window: QWidget, fault: Fault) -> None:
    """Tells of a fault, and returns when the user has closed the dialog. There is never more than one."""
    dialog = visible_dialog(window)
    if dialog is None:
        FaultDialog(window, fault).exec()
    elif dialog is QApplication.activeModalWidget():  # or the user is saving the file, which waiting here would hold up
        dialog.exec()

"""Running an algorithm from the panel, with progress, a way to cancel, and the outcome in the message bar."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QLabel, QMessageBox, QProgressDialog, QPushButton

from ..standards.text import tr


class _Feedback(QgsProcessingFeedback):
    step = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def setProgressText(self, text: str) -> None:
        self.step.emit(text)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)


def plain_label(text: str = "") -> QLabel:
    """Qt would otherwise guess that a user's text is HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


class Runner:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.context = QgsProcessingContext()
        self._warnings: list[str] = []

    def _ask(self, icon: Any, text: str, buttons: Any = QMessageBox.StandardButton.Ok) -> Any:
        box = QMessageBox(icon, "Fireline", text, buttons, self.iface.mainWindow())
        box.setTextFormat(Qt.TextFormat.PlainText)
        return box.exec()

    def complain(self, text: str) -> None:
        self._ask(QMessageBox.Icon.Warning, text)

    def edits_are_saved(self) -> bool:
        layers = QgsProject.instance().mapLayers().values()
        edited = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isModified()]
        if not edited:
            return True
        question = tr("There are unsaved edits in {layers}.").format(layers=", ".join(layer.name() for layer in edited))
        buttons = QMessageBox.StandardButton
        if (
            self._ask(QMessageBox.Icon.Question, f"{question} {tr('Save them first?')}", buttons.Save | buttons.Cancel)
            != buttons.Save
        ):
            return False
        failed = [layer for layer in edited if not layer.commitChanges(False)]
        for layer in failed:
            self.complain("\n".join(layer.commitErrors()))
        return not failed

    def run(self, name: str, **parameters: Any) -> dict[str, Any] | None:
        """The results, or None after a failure that has been shown to the user."""
        if not self.edits_are_saved():
            return None
        algorithm, feedback = QgsApplication.processingRegistry().createAlgorithmById(f"fireline:{name}"), _Feedback()
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())
        dialog = QProgressDialog("", tr("Cancel"), 0, 101, self.iface.mainWindow())
        dialog.setLabel(plain_label(algorithm.displayName()))
        dialog.setWindowTitle("Fireline")
        dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
        dialog.setMinimumWidth(380)
        dialog.canceled.connect(feedback.cancel)
        feedback.step.connect(dialog.setLabelText)
        feedback.progressChanged.connect(lambda percent: dialog.setValue(int(percent)))
        dialog.show()
        if algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
            results, done = algorithm.run(parameters, self.context, feedback)
        else:
            results, done = self._in_background(algorithm, parameters, feedback)
        dialog.canceled.disconnect()
        dialog.close()
        dialog.deleteLater()
        self._warnings = feedback.warnings
        if not done and not feedback.isCanceled():
            self.complain("\n".join(feedback.errors[:1]))
        return results if done else None

    def _in_background(
        self, algorithm: Any, parameters: dict[str, Any], feedback: _Feedback
    ) -> tuple[dict[str, Any], bool]:
        loop, outcome = QEventLoop(), []

        def finished(done: bool, results: dict[str, Any]) -> None:
            outcome.append((results, done))
            loop.quit()

        task = QgsProcessingAlgRunnerTask(algorithm, parameters, self.context, feedback)
        task.executed.connect(finished)
        QgsApplication.taskManager().addTask(task)
        if not outcome:
            loop.exec()
        return outcome[0]

    def tell(self, text: str, links: dict[str, str] | None = None, worrying: bool = False) -> None:
        """Says how the last run went, with buttons that open its files."""
        bar = self.iface.messageBar()
        if self._warnings:
            text += " " + (
                self._warnings[0]
                if len(self._warnings) == 1
                else tr("Warnings: {count}.").format(count=len(self._warnings))
            )
        level = Qgis.MessageLevel.Warning if self._warnings or worrying else Qgis.MessageLevel.Success
        self._warnings = []
        message = bar.createMessage("Fireline", text.replace("&", "&amp;").replace("<", "&lt;"))
        for title, path in (links or {}).items():
            button = QPushButton(title)
            button.clicked.connect(lambda _=False, path=path: QDesktopServices.openUrl(QUrl.fromLocalFile(path)))
            message.layout().addWidget(button)
        bar.pushWidget(message, level, 0 if links else 8)

"""Running an algorithm from the panel, with progress, a way to cancel, and the outcome in the message bar."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from typing import Any, Callable, Optional, TypeVar

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMessageBox, QProgressDialog

from ...common.text import tr
from ...toolkit import failures, faults, geopackage, retry
from ...toolkit.progress import Progress
from . import fault_dialog
from .messages import Messages, ask
from .watcher import Watcher
from .widgets import plain_label

T = TypeVar("T")
Retry = Callable[[str], Optional[dict[str, Any]]]  # further parameters for an error that it has asked about


class Feedback(QgsProcessingFeedback):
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


def edited_layers() -> list[QgsVectorLayer]:
    layers = QgsProject.instance().mapLayers().values()
    return [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isModified()]


class Runner:
    def __init__(self, iface: Any, watcher: Watcher) -> None:
        self.iface, self.watcher = iface, watcher
        self.context, self.messages = QgsProcessingContext(), Messages(iface)
        self.warnings: list[str] = []

    def complain(self, text: str) -> None:
        """Shows an error. One that was unexpected gets the dialog that offers a bug report."""
        if fault := faults.told_in(text):
            fault_dialog.show_and_wait(self.iface.mainWindow(), fault)
        else:
            ask(self.iface.mainWindow(), QMessageBox.Icon.Warning, text)

    def agrees(self, question: str) -> bool:
        """No is the answer unless the user chooses Yes."""
        yes, no = QMessageBox.StandardButton.Yes, QMessageBox.StandardButton.No
        return bool(ask(self.iface.mainWindow(), QMessageBox.Icon.Question, question, yes | no, no) == yes)

    def may_write(self) -> bool:
        """QGIS itself would wait for another program's lock with the window frozen."""
        with self.watcher.paused():
            incident = self.watcher.incident
            is_locked = incident is not None and incident.db.is_locked
        if incident and is_locked:
            self.complain(str(geopackage.Busy(incident.db.path)))
        return not is_locked

    def open_project(self, path: str) -> bool:
        """QGIS's addProject drops unsaved work without a word; its newProject asks."""
        if edited_layers() and not self.may_write():
            return False
        return bool(self.iface.newProject(True)) and bool(self.iface.addProject(path))

    def edits_are_saved(self) -> bool:
        edited = edited_layers()
        if not edited:
            return True
        question = tr("There are unsaved edits in {layers}.").format(layers=", ".join(layer.name() for layer in edited))
        save, cancel = QMessageBox.StandardButton.Save, QMessageBox.StandardButton.Cancel
        text = f"{question} {tr('Save them first?')}"
        return ask(self.iface.mainWindow(), QMessageBox.Icon.Question, text, save | cancel) == save and self.save()

    def save(self) -> bool:
        if not self.may_write():
            return False
        failed = [layer for layer in edited_layers() if not layer.commitChanges(False)]
        for layer in failed:
            self.complain("\n".join(layer.commitErrors()))
        return not failed

    def run(self, name: str, on_failure: Retry | None = None, **parameters: Any) -> dict[str, Any] | None:
        """The results, or None after a failure that has been shown to the user."""
        if not self.edits_are_saved():
            return None
        return self.run_leaving_edits(name, on_failure, **parameters)

    def run_leaving_edits(self, name: str, on_failure: Retry | None = None, **parameters: Any) -> dict[str, Any] | None:
        """Like `run`, for an algorithm that does not use the open incident, whose edits may therefore stay unsaved."""
        algorithm, feedback = QgsApplication.processingRegistry().createAlgorithmById(f"fireline:{name}"), Feedback()
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())
        with self._working(algorithm.displayName(), feedback):
            if algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
                results, done = algorithm.run(parameters, self.context, feedback)
            else:
                results, done = self._in_background(algorithm, parameters, feedback)
        self.warnings = feedback.warnings if done else []
        if not done and not feedback.isCanceled():
            error = "\n".join(feedback.errors[:1])
            if (others := on_failure(error) if on_failure else None) is None:
                self.complain(error)
            elif others:
                return self.run(name, **parameters, **others)
        return results if done else None

    def call(self, title: str, work: Callable[[Progress], T], is_quiet: bool = False) -> T | None:
        """For work on the window's own thread that is no algorithm. Quiet work shows its warnings itself."""
        feedback = Feedback()
        try:
            with self._working(title, feedback), retry.shown_on(Progress(feedback)):
                return work(Progress(feedback))
        except Exception as error:
            text = failures.explain(error)  # it logs an unexpected error, even in work that was cancelled
            if not feedback.isCanceled():
                self.complain(text)
            return None
        finally:
            self.warnings = [] if is_quiet else feedback.warnings

    @contextmanager
    def _working(self, title: str, feedback: Feedback) -> Iterator[None]:
        """The map is not drawn meanwhile, since a layer that meets a commit may miss its rows."""
        dialog, canvas = QProgressDialog("", tr("Cancel"), 0, 101, self.iface.mainWindow()), self.iface.mapCanvas()
        dialog.setLabel(plain_label(title))
        dialog.setWindowTitle("Fireline")
        dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
        dialog.setMinimumWidth(380)
        with ExitStack() as undo:  # each step is undone, whichever other step fails
            undo.callback(dialog.deleteLater)
            undo.callback(dialog.close)
            dialog.canceled.connect(feedback.cancel)
            undo.callback(dialog.canceled.disconnect)
            feedback.step.connect(dialog.setLabelText)
            feedback.progressChanged.connect(lambda percent: dialog.setValue(int(percent)))
            undo.callback(feedback.progressChanged.disconnect)
            dialog.show()
            self.messages.clear()
            undo.enter_context(self.watcher.paused())
            canvas.stopRendering()
            canvas.freeze(True)
            undo.callback(canvas.refresh)
            undo.callback(canvas.freeze, False)
            yield

    def _in_background(
        self, algorithm: Any, parameters: dict[str, Any], feedback: Feedback
    ) -> tuple[dict[str, Any], bool]:
        loop, outcome = QEventLoop(), []

        def finished(done: bool, results: dict[str, Any]) -> None:
            outcome.append((results, done))
            loop.quit()

        task = QgsProcessingAlgRunnerTask(algorithm, parameters, self.context, feedback)
        task.executed.connect(finished)
        about = task.description()
        QgsApplication.taskManager().addTask(task)
        if not outcome:
            loop.exec()
        self.messages.drop_about(about)
        return outcome[0]

    def tell(
        self, text: str, links: Mapping[str, str | Callable[[], object]] | None = None, worrying: bool = False
    ) -> None:
        """Says how the last run went, with buttons that open its files or take the next step."""
        warnings, self.warnings = self.warnings, []
        self.messages.show(text, warnings, links, worrying)

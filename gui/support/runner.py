"""Runs an algorithm from the panel, with progress, a way to cancel, and the outcome in the message bar."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, Callable, Optional, TypeVar

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QEventLoop, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMessageBox, QProgressDialog

from ...common.text import tr
from ...toolkit import failures, faults, geopackage, retry
from ...toolkit.progress import Progress
from . import fault_dialog
from .messages import Links, Messages, ask
from .watcher import Watcher, edited_layers
from .widgets import plain_label

T = TypeVar("T")
Results = dict[str, Any]  # an algorithm's outputs, by name

# It gets an error's text, and may ask the user about it. It returns more parameters to try again with, or an empty
# dictionary to give up quietly, or None to have the error shown.
OnFailure = Callable[[str], Optional[dict[str, Any]]]

_NEVER_REACHED_PERCENT = 101  # a progress dialog would close itself on reaching its maximum


def create_algorithm(name: str) -> QgsProcessingAlgorithm:
    """Returns a new instance of one of Fireline's algorithms. `name` is its id, without the provider's."""
    return QgsApplication.processingRegistry().createAlgorithmById(f"fireline:{name}")


class Feedback(QgsProcessingFeedback):
    """Collects a run's errors and warnings, and passes the title of each step to the window."""

    step = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []
        self.warnings: list[str] = []

    @property
    def first_error(self) -> str:
        return self.errors[0] if self.errors else ""

    def setProgressText(self, text: str) -> None:
        self.step.emit(text)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)


class Runner:
    """Does the panel's work behind a modal progress dialog, and asks and tells the user what that needs."""

    def __init__(self, iface: QgisInterface, watcher: Watcher) -> None:
        self.iface = iface
        self.watcher = watcher
        self.context = QgsProcessingContext()  # of the last run
        self.messages = Messages(iface)
        self.warnings: list[str] = []  # of the last run, until they are shown

    def show_error(self, text: str) -> None:
        """Shows an error. One that was unexpected gets the dialog that offers a bug report."""
        if fault := faults.told_in(text):
            fault_dialog.show_and_wait(self.iface.mainWindow(), fault)
        else:
            ask(self.iface.mainWindow(), QMessageBox.Icon.Warning, text)

    def show_outcome(self, text: str, links: Links | None = None, worrying: bool = False) -> None:
        """Says how the last run went, with its warnings, and with buttons that open its files or take the next step."""
        self.messages.show(text, self.take_warnings(), links, worrying)

    def take_warnings(self) -> list[str]:
        """Returns the last run's warnings, and forgets them."""
        warnings = self.warnings
        self.warnings = []
        return warnings

    def confirm(self, question: str) -> bool:
        """Asks a question, to which the answer is no unless the user chooses Yes."""
        yes = QMessageBox.StandardButton.Yes
        no = QMessageBox.StandardButton.No
        answer = ask(self.iface.mainWindow(), QMessageBox.Icon.Question, question, yes | no, default=no)
        return bool(answer == yes)

    def ensure_unlocked(self) -> bool:
        """Returns whether the incident can be written to now, and tells the user if another program has it locked.

        QGIS itself would wait for the lock with the window frozen.
        """
        with self.watcher.paused():
            incident = self.watcher.incident
            is_locked = incident is not None and incident.db.is_locked
        if incident and is_locked:
            self.show_error(str(geopackage.Busy(incident.db.path)))
        return not is_locked

    def open_project(self, path: str) -> bool:
        """Opens a project in place of the present one, and returns whether it did."""
        if edited_layers() and not self.ensure_unlocked():
            return False
        # addProject would drop unsaved work without a word, so newProject goes first and asks about it.
        if not self.iface.newProject(True):
            return False
        return bool(self.iface.addProject(path))

    def ensure_edits_saved(self) -> bool:
        """Offers to save any unsaved edits, and returns whether none is left."""
        layers = edited_layers()
        if not layers:
            return True
        names = ", ".join(layer.name() for layer in layers)
        text = tr("There are unsaved edits in {layers}.").format(layers=names) + " " + tr("Save them first?")
        buttons = QMessageBox.StandardButton
        answer = ask(self.iface.mainWindow(), QMessageBox.Icon.Question, text, buttons.Save | buttons.Cancel)
        return answer == buttons.Save and self.save_edits()

    def save_edits(self) -> bool:
        """Saves every edited layer, which stays editable. Returns whether all were saved."""
        if not self.ensure_unlocked():
            return False
        failed = []
        for layer in edited_layers():
            if not layer.commitChanges(stopEditing=False):
                failed.append(layer)
        for layer in failed:
            self.show_error("\n".join(layer.commitErrors()))
        return not failed

    def run(self, name: str, on_failure: OnFailure | None = None, **parameters: Any) -> Results | None:
        """Runs an algorithm once edits are saved. Returns None if it is cancelled, or fails, which has been shown."""
        if not self.ensure_edits_saved():
            return None
        return self.run_leaving_edits(name, on_failure, **parameters)

    def run_leaving_edits(self, name: str, on_failure: OnFailure | None = None, **parameters: Any) -> Results | None:
        """Like `run`, for an algorithm that does not use the open incident, whose edits may therefore stay unsaved."""
        algorithm = create_algorithm(name)
        feedback = Feedback()
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())
        with self._progress_dialog(algorithm.displayName(), feedback):
            if algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
                results, succeeded = algorithm.run(parameters, self.context, feedback)
            else:
                results, succeeded = self._run_as_task(algorithm, parameters, feedback)
        if succeeded:
            self.warnings = feedback.warnings
            return results
        self.warnings = []
        if feedback.isCanceled():
            return None
        more_parameters = on_failure(feedback.first_error) if on_failure else None
        if more_parameters:
            return self.run(name, **parameters, **more_parameters)
        if more_parameters is None:
            self.show_error(feedback.first_error)
        return None

    def call(self, title: str, work: Callable[[Progress], T], is_quiet: bool = False) -> T | None:
        """Does work that is no algorithm, on the window's own thread. Returns None if it is cancelled or fails.

        With `is_quiet`, its warnings are not kept for `show_outcome`, since the caller shows them itself.
        """
        feedback = Feedback()
        try:
            with self._progress_dialog(title, feedback), retry.shown_on(Progress(feedback)):
                return work(Progress(feedback))
        except Exception as error:
            text = failures.explain(error)  # it logs an unexpected error, even in work that was cancelled
            if not feedback.isCanceled():
                self.show_error(text)
            return None
        finally:
            self.warnings = [] if is_quiet else feedback.warnings

    @contextmanager
    def _progress_dialog(self, title: str, feedback: Feedback) -> Iterator[None]:
        """Shows a modal progress dialog for a block, and pauses the watcher.

        The map is not drawn meanwhile, since a layer that meets a commit may miss its rows.
        """
        dialog = QProgressDialog("", tr("Cancel"), 0, _NEVER_REACHED_PERCENT, self.iface.mainWindow())
        canvas = self.iface.mapCanvas()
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

    def _run_as_task(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], feedback: Feedback
    ) -> tuple[Results, bool]:
        """Runs an algorithm on another thread and waits for it. Returns its results, and whether it succeeded."""
        loop = QEventLoop()
        outcomes: list[tuple[Results, bool]] = []

        def on_executed(succeeded: bool, results: Results) -> None:
            outcomes.append((results, succeeded))
            loop.quit()

        task = QgsProcessingAlgRunnerTask(algorithm, parameters, self.context, feedback)
        task.executed.connect(on_executed)
        description = task.description()
        QgsApplication.taskManager().addTask(task)
        if not outcomes:
            loop.exec()
        self.messages.drop_task_message(description)
        return outcomes[0]

"""Runs map work while the user goes on working, with a bar that shows its progress and a button that cancels it."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QThread, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QProgressBar, QPushButton, QWidget

from ...common.text import tr
from .runner import Feedback, Results, Runner, create_algorithm
from .widgets import plain_label

OnSuccess = Callable[[Results], object]

PREVIEW = "previewmap"  # the one algorithm that gives way to other work
_POLL_MILLISECONDS = 5


class _ActiveRun(NamedTuple):
    """A running task, with the objects that must be kept alive for as long as it runs."""

    task: QgsProcessingAlgRunnerTask
    context: QgsProcessingContext
    feedback: Feedback


class Background(QWidget):
    """Runs one algorithm at a time in the background, and is visible only while it does."""

    changed = pyqtSignal()  # a run has started or ended

    def __init__(self, runner: Runner) -> None:
        super().__init__(objectName="background")
        self._runner = runner
        self._label = plain_label()
        self._bar = QProgressBar()
        self._incident_name = ""  # kept, since the user may leave the incident during the run
        self._algorithm_name = ""
        self._run: _ActiveRun | None = None
        cancel = QPushButton(tr("Cancel"), objectName="cancel_run")
        grid = QGridLayout(self)
        cancel.clicked.connect(lambda _=False: self.cancel())
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self._label, 0, 0, 1, 2)
        grid.addWidget(self._bar, 1, 0)
        grid.addWidget(cancel, 1, 1)
        self.hide()

    @property
    def is_running(self) -> bool:
        return self._run is not None

    def ensure_free(self) -> bool:
        """Stops a preview, and returns whether nothing else runs. If something does, the user is told."""
        self.stop(only=PREVIEW)
        if self.is_running:
            self._runner.show_error(tr("Maps are being made. Wait for them, or choose Cancel in the Fireline panel."))
        return not self.is_running

    def start(self, name: str, parameters: dict[str, Any], on_success: OnSuccess) -> None:
        """Starts an algorithm. `on_success` gets its results, if its incident is still open by then."""
        if not (self.ensure_free() and self._runner.ensure_edits_saved()):
            return
        algorithm = create_algorithm(name)
        context = QgsProcessingContext()
        feedback = Feedback()
        context.setProject(QgsProject.instance())
        feedback.step.connect(self._show_step)
        feedback.progressChanged.connect(self._show_progress)
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
        watcher = self._runner.watcher
        saves_at_start = watcher.save_count
        incident = watcher.incident
        description = task.description()
        self._runner.messages.clear()
        self._incident_name = incident.name if incident else ""
        self._algorithm_name = name

        def on_executed(succeeded: bool, results: Results) -> None:
            self._run = None
            self.hide()
            watcher.ignore_file_changes(False)
            self.changed.emit()
            if succeeded and watcher.save_count != saves_at_start:
                feedback.warnings.insert(0, tr("Edits that were saved meanwhile may be missing from these maps."))
            is_still_open = watcher.incident and incident and watcher.incident.folder == incident.folder
            callback = on_success if is_still_open else None
            QTimer.singleShot(0, lambda: self._runner.messages.drop_task_message(description))
            QTimer.singleShot(0, lambda: self._show_outcome(succeeded, results, feedback, callback))

        task.executed.connect(on_executed)
        self._show_step(algorithm.displayName())
        self._bar.setValue(0)
        # Only now, since a failure above would leave the panel waiting for a run that never began.
        self._run = _ActiveRun(task, context, feedback)
        watcher.ignore_file_changes(True)
        self.show()
        self.changed.emit()
        QgsApplication.taskManager().addTask(task)

    def _show_step(self, text: str) -> None:
        self._label.setText(f"{self._incident_name}: {text}")

    def _show_progress(self, percent: float) -> None:
        self._bar.setValue(int(percent))

    def _show_outcome(
        self, succeeded: bool, results: Results, feedback: Feedback, on_success: OnSuccess | None
    ) -> None:
        """`on_success` is None if the user has left the incident. Only a failure is shown then."""
        if succeeded:
            if on_success:
                self._runner.warnings = feedback.warnings
                on_success(results)
        elif feedback.isCanceled():
            if on_success and self._algorithm_name != PREVIEW and not self.is_running:
                self._runner.messages.show(tr("Cancelled."))
        else:
            self._runner.show_error(f"{self._incident_name}: {feedback.first_error}")

    def cancel(self, only: str = "") -> bool:
        """Asks the run to stop, and returns whether there was one. With `only`, other algorithms are left to run."""
        if self._run is None or only not in ("", self._algorithm_name):
            return False
        self._show_step(tr("Cancelling"))
        self._run.task.cancel()
        return True

    def stop(self, only: str = "") -> None:
        """Cancels the run, and waits until nothing of it is left."""
        if not self.cancel(only):
            return
        cancelled_run = self._run  # None if it has ended already
        while cancelled_run and self._run is cancelled_run:
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            QThread.msleep(_POLL_MILLISECONDS)

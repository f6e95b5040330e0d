"""Map work that goes on while the user does: a bar with its progress, and a button that cancels it."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QThread, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QProgressBar, QPushButton, QWidget

from ...common.text import tr
from .runner import Feedback, Runner
from .widgets import plain_label

Done = Callable[[dict[str, Any]], object]


class Background(QWidget):
    """One run at a time."""

    changed = pyqtSignal()

    def __init__(self, runner: Runner) -> None:
        super().__init__(objectName="background")
        self._runner, self._text, self._bar = runner, plain_label(), QProgressBar()
        self._name = ""  # of its incident, which the user may leave meanwhile
        self._algorithm = ""
        self._run: tuple[QgsProcessingAlgRunnerTask, QgsProcessingContext, Feedback] | None = None
        cancel, grid = QPushButton(tr("Cancel"), objectName="cancel_run"), QGridLayout(self)
        cancel.clicked.connect(lambda _=False: self.cancel())
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self._text, 0, 0, 1, 2)
        grid.addWidget(self._bar, 1, 0)
        grid.addWidget(cancel, 1, 1)
        self.hide()

    @property
    def is_running(self) -> bool:
        return self._run is not None

    def is_free(self) -> bool:
        """Says so if it is not. A preview gives way."""
        self.stop("previewmap")
        if self.is_running:
            self._runner.complain(tr("Maps are being made. Wait for them, or choose Cancel in the Fireline panel."))
        return not self.is_running

    def start(self, name: str, parameters: dict[str, Any], done: Done) -> None:
        """`done` gets the results, unless the run fails or is cancelled."""
        if not (self.is_free() and self._runner.edits_are_saved()):
            return
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"fireline:{name}")
        context, feedback, watcher = QgsProcessingContext(), Feedback(), self._runner.watcher
        context.setProject(QgsProject.instance())
        feedback.step.connect(self._say)
        feedback.progressChanged.connect(self._reached)
        task, saves = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback), watcher.saves
        incident, about = watcher.incident, task.description()
        self._runner.messages.clear()
        self._name, self._algorithm = incident.name if incident else "", name

        def finished(is_done: bool, results: dict[str, Any]) -> None:
            self._run = None
            self.hide()
            watcher.ignore_the_file(False)
            self.changed.emit()
            if is_done and watcher.saves != saves:
                feedback.warnings.insert(0, tr("Edits that were saved meanwhile may be missing from these maps."))
            is_open = watcher.incident and incident and watcher.incident.folder == incident.folder
            QTimer.singleShot(0, lambda: self._runner.messages.drop_about(about))
            QTimer.singleShot(0, lambda: self._ended(is_done, results, feedback, done if is_open else None))

        task.executed.connect(finished)
        self._say(algorithm.displayName())
        self._bar.setValue(0)
        # Only now, since a failure above would leave the panel waiting for a run that never began.
        self._run = (task, context, feedback)
        watcher.ignore_the_file(True)
        self.show()
        self.changed.emit()
        QgsApplication.taskManager().addTask(task)

    def _say(self, text: str) -> None:
        self._text.setText(f"{self._name}: {text}")

    def _reached(self, percent: float) -> None:
        self._bar.setValue(int(percent))

    def _ended(self, is_done: bool, results: dict[str, Any], feedback: Feedback, done: Done | None) -> None:
        if is_done and done:
            self._runner.warnings = feedback.warnings
            done(results)
        elif not is_done and feedback.isCanceled():
            if done and self._algorithm != "previewmap" and not self.is_running:
                self._runner.messages.show(tr("Cancelled."))
        elif not is_done:
            self._runner.complain(f"{self._name}: " + "\n".join(feedback.errors[:1]))

    def cancel(self, only: str = "") -> bool:
        """Returns whether there was a run, of the algorithm `only` if that is given."""
        if self._run is None or only not in ("", self._algorithm):
            return False
        self._say(tr("Cancelling"))
        self._run[0].cancel()
        return True

    def stop(self, only: str = "") -> None:
        """Cancels, and waits until nothing of the run is left."""
        run = self._run if self.cancel(only) else None
        while run and self._run is run:
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            QThread.msleep(5)

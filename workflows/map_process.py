"""Doing map work in a worker, so that QGIS's window goes on. Failing that, it is done on the window's own thread."""

from __future__ import annotations

import tempfile
from concurrent.futures import Future, wait
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QApplication

from ..common.errors import Cancelled
from ..incident.incident import Incident
from ..layouts.content.request import MapRequest
from ..layouts.run.scheduler import fell_back
from ..toolkit import files, workers
from ..toolkit.progress import Progress

T = TypeVar("T")


def _is_main_thread() -> bool:
    return QThread.currentThread() == QCoreApplication.instance().thread()


def _has_window() -> bool:
    return not _is_main_thread() or bool(QApplication.topLevelWidgets())


class _MainThread(QObject):
    """Projects and layouts crash QGIS on any other thread."""

    asked = pyqtSignal()

    def __init__(self, work: Callable[[], Any]) -> None:
        super().__init__()
        self._work, self._outcome = work, Future[Any]()
        self.moveToThread(QCoreApplication.instance().thread())
        self.asked.connect(self._do, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot()
    def _do(self) -> None:
        if self._outcome.set_running_or_notify_cancel():
            try:
                self._outcome.set_result(self._work())
            except Exception as error:
                self._outcome.set_exception(error)

    def result(self, progress: Progress) -> Any:
        self.asked.emit()
        while not wait([self._outcome], 0.05).done:
            if progress.is_cancelled and self._outcome.cancel():
                raise Cancelled
        return self._outcome.result()


def _in_worker(job: Callable[..., T], places: tuple[Path, Path], notices: list[str], work: Path, *rest: Any) -> T:
    tempfile.tempdir = str(work)  # its own workers' files go there too, since it may be ended before it clears them
    incident = Incident(*places)
    incident.notices = notices
    return job(incident, *rest)


def run(job: Callable[..., T], incident: Incident, request: MapRequest, *more: object, progress: Progress) -> T:
    """Calls `job(incident, request, *more, progress)`. A script has no window to keep alive, and calls it here."""
    if request.workers and _has_window():
        try:
            return _call_worker(job, incident, (request, *more), progress)
        except workers.Failed as error:
            incident.notices.append(fell_back(str(error)))
            progress.warn(incident.notices[-1])
            request = replace(request, workers=0)
    if _is_main_thread():
        return job(incident, request, *more, progress)
    return _MainThread(lambda: job(incident, request, *more, progress)).result(progress)


def _call_worker(job: Callable[..., T], incident: Incident, arguments: tuple[object, ...], progress: Progress) -> T:
    places = incident.folder, incident.db.path
    with files.scratch() as work:
        worker = workers.Worker()
        try:
            return worker.call(progress, _in_worker, job, places, incident.notices, work, *arguments)
        finally:
            worker.close()
            files.sweep(incident.folder)

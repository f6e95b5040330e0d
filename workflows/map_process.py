"""Doing map work in a worker process, so that QGIS's window stays alive.

If no worker can be had, the work is done on the window's own thread.
"""

from __future__ import annotations

import tempfile
from concurrent.futures import Future, wait
from dataclasses import replace
from pathlib import Path
from typing import Callable, TypeVar, cast

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QApplication

from ..common.errors import Cancelled
from ..incident.incident import Incident
from ..layouts.content.request import MapRequest
from ..layouts.run.scheduler import fallback_warning
from ..toolkit import files, workers
from ..toolkit.progress import Progress

T = TypeVar("T")
_POLL_SECONDS = 0.05


def run(job: Callable[..., T], incident: Incident, request: MapRequest, *more: object, progress: Progress) -> T:
    """Calls `job(incident, request, *more, progress)` in a worker, or else on the main thread.

    A script has no window to keep alive, so its job is called in this process.
    """
    if request.workers and _has_window():
        try:
            return _call_in_worker(job, incident, (request, *more), progress)
        except workers.Failed as error:
            warning = fallback_warning(str(error))
            incident.notices.append(warning)
            progress.warn(warning)
            request = replace(request, workers=0)
    if _is_main_thread():
        return job(incident, request, *more, progress)
    call = _MainThreadCall(lambda: job(incident, request, *more, progress))
    return cast(T, call.result(progress))


def _is_main_thread() -> bool:
    return QThread.currentThread() == QCoreApplication.instance().thread()


def _has_window() -> bool:
    """Only the desktop runs algorithms off the main thread, and only the main thread may ask for the windows."""
    return not _is_main_thread() or bool(QApplication.topLevelWidgets())


def _call_in_worker(job: Callable[..., T], incident: Incident, arguments: tuple[object, ...], progress: Progress) -> T:
    """Starts a worker for this one job, and clears up after it however it ends."""
    with files.scratch() as work:
        worker = workers.Worker()
        try:
            return worker.call(
                progress, _reopen_and_call, job, incident.folder, incident.db.path, incident.notices, work, *arguments
            )
        finally:
            worker.close()
            files.sweep(incident.folder)


def _reopen_and_call(
    job: Callable[..., T], folder: Path, database: Path, notices: list[str], work: Path, *arguments: object
) -> T:
    """Runs inside the worker, which needs its own connection to the incident."""
    tempfile.tempdir = str(work)  # its own workers' files go there too, since it may be ended before it clears them
    incident = Incident(folder, database)
    incident.notices = notices
    return job(incident, *arguments)


class _MainThreadCall(QObject):
    """Has the main thread call a function for another thread. Projects and layouts crash QGIS on any other."""

    requested = pyqtSignal()

    def __init__(self, function: Callable[[], object]) -> None:
        super().__init__()
        self._function = function
        self._future: Future[object] = Future()
        self.moveToThread(QCoreApplication.instance().thread())
        self.requested.connect(self._call, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot()
    def _call(self) -> None:
        if not self._future.set_running_or_notify_cancel():
            return
        try:
            self._future.set_result(self._function())
        except Exception as error:
            self._future.set_exception(error)

    def result(self, progress: Progress) -> object:
        """Asks for the call and waits for it. Once it has begun, the function itself must notice a cancel."""
        self.requested.emit()
        while not wait([self._future], _POLL_SECONDS).done:
            if progress.is_cancelled and self._future.cancel():
                raise Cancelled
        return self._future.result()

"""Following the open project's incident. All reading and reconciling is done off the window's thread."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsMapLayer, QgsProcessingFeedback, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import (
    QCoreApplication,
    QEventLoop,
    QFileSystemWatcher,
    QObject,
    QThread,
    QTimer,
    pyqtSignal,
    pyqtSlot,
)

from ...common.errors import Cancelled
from ...common.text import tr
from ...fire.migration import is_needed
from ...fire.situation import Situation, of_the_fire
from ...incident import locate, structure
from ...incident.incident import Incident
from ...toolkit import disk, failures, faults, geopackage, paths, retry
from ...toolkit.progress import Progress
from ...workflows import editing, opening
from ...workflows.status import Status, status


class IncidentState(NamedTuple):
    """What the panel knows of its incident. Nothing in it needs the database."""

    incident: Incident | None = None
    situation: Situation | None = None
    acres: float = 0.0
    place: tuple[float, float] | None = None
    notices: tuple[str, ...] = ()
    is_busy: bool = False  # another program kept it locked
    ground: QgsGeometry | None = None  # what to zoom to
    status: Status | None = None  # it comes a moment after the rest


class _Look(QThread):
    saw_the_fire = pyqtSignal()

    def __init__(self, project: str, may_write: bool) -> None:
        super().__init__()
        self.project, self._may_write = project, may_write
        self.feedback = QgsProcessingFeedback()
        self.incident: Incident | None = None  # known before the rest
        self.result: IncidentState | None = None
        self.shown = threading.Event()  # the window has taken in the fire

    def run(self) -> None:
        progress = Progress(self.feedback)
        try:
            with retry.shown_on(progress):
                seen = self.result = self._glance(progress)
                if seen.incident and seen.situation:
                    self.saw_the_fire.emit()
                    self.shown.wait(0.3)  # sharing Python with this thread would slow the window's redraw
                    self.result = seen._replace(status=status(seen.incident, seen.situation, progress))
        except Cancelled:
            return
        except Exception as error:
            text = failures.explain(error)
            if faults.told_in(text):
                text = tr("Fireline met an unexpected fault while it read this incident.")
            self.result = IncidentState(self.incident, notices=(text,), is_busy=isinstance(error, geopackage.Busy))

    def _glance(self, progress: Progress) -> IncidentState:
        if locate.find_incident(Path(self.project)) is None:
            return IncidentState()
        incident = self.incident = opening.find(self.project, progress)
        if (self._may_write or is_needed(incident)) and not disk.is_read_only(incident.db.path):
            opening.make_ready(incident, progress, open_project=self.project)
        if gaps := structure.gaps(incident):
            raise structure.needs_repair(incident, gaps)
        now = None if is_needed(incident) else of_the_fire(incident)
        for one in progress.over(now.history) if now else ():
            _ = one.acres  # slow to work out, and so not left to the window's thread
        _ = now and now.contained_percent
        place = incident.location
        ground = now.perimeter.shape if now and now.perimeter else incident.ground if place else None
        return IncidentState(incident, now, now.acres if now else 0.0, place, tuple(incident.notices), ground=ground)


class Watcher(QObject):
    changed = pyqtSignal()
    edited = pyqtSignal()  # a layer has gained or lost unsaved edits

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.glance = IncidentState()
        self.saves = 0  # counts the user's commits
        self._look: _Look | None = None
        self._committed = ""  # the id of a layer whose commit is just ending
        self._project, self._is_due, self._pauses = "", False, 0
        self._soon = QTimer(self, singleShot=True, interval=150, timeout=self._start)
        # A run from the shell commits too, and a layer that was being drawn just then may have missed its rows.
        self._files = QFileSystemWatcher(self, fileChanged=self.look_again)

    @property
    def incident(self) -> Incident | None:
        return self.glance.incident or (self._look.incident if self._look else None)

    @property
    def is_idle(self) -> bool:
        return self._look is None and not self._is_due

    def follow(self, project: str) -> None:
        """Forgets the last project at once."""
        self._stop()
        self._project, self.glance = project, IncidentState()
        self._watch_files()
        self.changed.emit()
        self._is_due = bool(project)
        self._start()

    def watch(self, layers: list[QgsMapLayer]) -> None:
        for layer in (layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr"):
            layer.beforeCommitChanges.connect(self._make_way)
            layer.afterCommitChanges.connect(self._note_commit)
            layer.repaintRequested.connect(self._write_extent)
            layer.afterCommitChanges.connect(self.look_again)
            layer.afterRollBack.connect(self.look_again)
            for signal in (layer.layerModified, layer.afterCommitChanges, layer.afterRollBack, layer.editingStopped):
                signal.connect(self.edited)

    @pyqtSlot()
    def look_again(self) -> None:
        self._is_due = bool(self._project)
        self._soon.start()

    @pyqtSlot()
    def _make_way(self) -> None:
        """QGIS would wait for our lock with the window frozen."""
        self.saves += 1
        self._stop()
        self.look_again()

    @pyqtSlot()
    def _note_commit(self) -> None:
        self._committed = self.sender().id()

    @pyqtSlot()
    def _write_extent(self) -> None:
        """QGIS writes the new extent when it is next asked for, and by then another program may have the lock.

        It forgets the extent once more after afterCommitChanges, so we ask at the repaint that ends the commit.
        """
        layer = self.sender()
        if layer is not None and layer.id() == self._committed:
            self._committed = ""
            layer.extent()

    def ignore_the_file(self, ignore: bool) -> None:
        """While maps are being made, whose many small commits change nothing on the canvas."""
        self._files.blockSignals(ignore)
        if not ignore:
            self.look_again()

    def pause(self) -> None:
        self._pauses += 1
        self._stop()

    def resume(self) -> None:
        self._pauses -= 1
        self.look_again()

    @contextmanager
    def paused(self) -> Iterator[None]:
        """Pauses for a block, and resumes even if the block fails."""
        try:
            self.pause()
            yield
        finally:
            self.resume()

    def wait(self, seconds: float, until_known: bool = False) -> None:
        """Lets the window draw meanwhile."""
        until = time.monotonic() + seconds
        while not (self.is_idle or self._pauses or (until_known and self.incident)) and time.monotonic() < until:
            _breathe()

    def _stop(self) -> None:
        look, self._look = self._look, None
        if look:
            look.feedback.cancel()
            look.shown.set()
            self._pauses += 1
            while not look.wait(5):
                _breathe()
            self._pauses -= 1
            if look.result and look.project == self._project:  # it had finished, and may have written
                self.glance = look.result
                self.changed.emit()

    def _start(self) -> None:
        if self._look or self._pauses or not self._is_due:
            return
        # Rows must not change under edits that have not been saved.
        self._is_due, self._look = False, _Look(self._project, may_write=not self._has_unsaved_edits())
        self._look.finished.connect(self._finished)
        self._look.saw_the_fire.connect(self._show_the_fire)
        self._look.start()

    def _has_unsaved_edits(self) -> bool:
        layers = QgsProject.instance().mapLayers().values()
        edited = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isModified()]
        ours = self.glance.incident
        return any(not ours or paths.same(layer.source().partition("|")[0], ours.db.path) for layer in edited)

    @pyqtSlot()
    def _show_the_fire(self) -> None:
        seen = self._look.result if self._look else None
        if seen and seen.incident:
            self.glance = seen
            editing.redraw(QgsProject.instance(), seen.incident)
            self.changed.emit()
        if self._look:
            self._look.shown.set()

    @pyqtSlot()
    def _finished(self) -> None:
        look = self._look
        if look is None or not look.wait(20):  # the signal of one that was stopped
            return
        self._look, self.glance = None, look.result or self.glance
        self._watch_files()
        try:
            if self.glance.incident and not (self.glance.is_busy or self.glance.status):
                editing.redraw(QgsProject.instance(), self.glance.incident)
        finally:  # a failed redraw must not leave the panel out of date
            self.changed.emit()
            if self._is_due or self.glance.is_busy:
                self.look_again()

    def _watch_files(self) -> None:
        master = self.glance.incident.db.path if self.glance.incident else None
        wanted = {str(master)} if master and master.exists() else set()
        for path in set(self._files.files()) - wanted:
            self._files.removePath(path)
        for path in wanted - set(self._files.files()):
            self._files.addPath(path)


def _breathe() -> None:
    QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    time.sleep(0.003)

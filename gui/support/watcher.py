"""Follows the open project's incident. All reading and reconciling is done off the window's thread."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QFileSystemWatcher, QObject, QTimer, pyqtSignal, pyqtSlot

from ...incident.incident import Incident
from ...toolkit import paths
from ...workflows import editing
from .incident_reader import IncidentReader, IncidentState

_DELAY_MILLISECONDS = 150  # changes that come closer together than this lead to one reading


def edited_layers() -> list[QgsVectorLayer]:
    """Returns the open project's layers that have unsaved edits."""
    layers = QgsProject.instance().mapLayers().values()
    return [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isModified()]


class Watcher(QObject):
    """Keeps `state` up to date, by starting an IncidentReader whenever the incident may have changed."""

    changed = pyqtSignal()  # `state` is new
    edited = pyqtSignal()  # a layer has gained or lost unsaved edits

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.state = IncidentState()
        self.save_count = 0  # of the user's commits
        self._reader: IncidentReader | None = None
        self._committed_layer_id = ""  # of a layer whose commit is just ending
        self._project_path = ""
        self._is_due = False  # another reading is needed
        self._pauses = 0
        self._read_timer = QTimer(self, singleShot=True, interval=_DELAY_MILLISECONDS, timeout=self._start_reader)
        # A run from the shell commits too, and a layer that was being drawn just then may have missed its rows.
        self._file_watcher = QFileSystemWatcher(self, fileChanged=self.refresh)

    @property
    def incident(self) -> Incident | None:
        """The open incident, which is known before its first reading ends."""
        if self.state.incident:
            return self.state.incident
        return self._reader.incident if self._reader else None

    @property
    def is_idle(self) -> bool:
        return self._reader is None and not self._is_due

    def follow(self, project_path: str) -> None:
        """Forgets the last project at once, and starts to read this one. With a blank path it follows nothing."""
        self._stop_reader()
        self._project_path = project_path
        self.state = IncidentState()
        self._watch_database_file()
        self.changed.emit()
        self._is_due = bool(project_path)
        self._start_reader()

    def watch(self, layers: list[QgsMapLayer]) -> None:
        """Listens for edits and commits in those of the layers that could be the incident's."""
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr":
                self._watch_layer(layer)

    def _watch_layer(self, layer: QgsVectorLayer) -> None:
        layer.beforeCommitChanges.connect(self._make_way_for_commit)
        layer.afterCommitChanges.connect(self._note_commit)
        layer.repaintRequested.connect(self._write_extent)
        layer.afterCommitChanges.connect(self.refresh)
        layer.afterRollBack.connect(self.refresh)
        for signal in (layer.layerModified, layer.afterCommitChanges, layer.afterRollBack, layer.editingStopped):
            signal.connect(self.edited)

    @pyqtSlot()
    def refresh(self) -> None:
        """Has the incident read again shortly."""
        self._is_due = bool(self._project_path)
        self._read_timer.start()

    @pyqtSlot()
    def _make_way_for_commit(self) -> None:
        """Stops the reader, for whose lock QGIS would wait with the window frozen."""
        self.save_count += 1
        self._stop_reader()
        self.refresh()

    @pyqtSlot()
    def _note_commit(self) -> None:
        self._committed_layer_id = self.sender().id()

    @pyqtSlot()
    def _write_extent(self) -> None:
        """Has QGIS write a layer's new extent as its commit ends.

        QGIS writes the extent when it is next asked for, and by then another program may have the lock. It forgets
        the extent once more after afterCommitChanges, so we ask at the repaint that ends the commit.
        """
        layer = self.sender()
        if layer is not None and layer.id() == self._committed_layer_id:
            self._committed_layer_id = ""
            layer.extent()

    def ignore_file_changes(self, ignore: bool) -> None:
        """Stops or resumes watching the GeoPackage. Making maps commits often, and changes nothing on the canvas."""
        self._file_watcher.blockSignals(ignore)
        if not ignore:
            self.refresh()

    def pause(self) -> None:
        """Stops reading until `resume` is called. Pauses may be nested."""
        self._pauses += 1
        self._stop_reader()

    def resume(self) -> None:
        self._pauses -= 1
        self.refresh()

    @contextmanager
    def paused(self) -> Iterator[None]:
        """Pauses for a block, and resumes even if the block fails."""
        try:
            self.pause()
            yield
        finally:
            self.resume()

    def wait(self, seconds: float, until_known: bool = False) -> None:
        """Waits at most so long for the reading to end, and lets the window draw meanwhile.

        With `until_known`, it waits only until `incident` is known.
        """
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            if self.is_idle or self._pauses or (until_known and self.incident):
                return
            _let_the_window_draw()

    def _start_reader(self) -> None:
        if self._reader or self._pauses or not self._is_due:
            return
        may_write = not self._has_unsaved_edits()  # rows must not change under edits that have not been saved
        self._reader = IncidentReader(self._project_path, may_write)
        self._is_due = False
        self._reader.finished.connect(self._on_reader_finished)
        self._reader.fire_read.connect(self._on_fire_read)
        self._reader.start()

    def _stop_reader(self) -> None:
        """Cancels the reader, and waits for its thread to end."""
        reader = self._reader
        self._reader = None
        if not reader:
            return
        reader.feedback.cancel()
        reader.fire_shown.set()
        self._pauses += 1  # so that no event that is handled meanwhile starts another
        while not reader.wait(5):
            _let_the_window_draw()
        self._pauses -= 1
        if reader.state and reader.project_path == self._project_path:  # it had finished, and may have written
            self.state = reader.state
            self.changed.emit()

    def _has_unsaved_edits(self) -> bool:
        """Returns whether a layer of the incident has unsaved edits. Until the incident is known, any layer counts."""
        layers = edited_layers()
        incident = self.state.incident
        if not incident:
            return bool(layers)
        return any(paths.same(layer.source().partition("|")[0], incident.db.path) for layer in layers)

    @pyqtSlot()
    def _on_fire_read(self) -> None:
        state = self._reader.state if self._reader else None
        if state and state.incident:
            self.state = state
            editing.redraw(QgsProject.instance(), state.incident)
            self.changed.emit()
        if self._reader:
            self._reader.fire_shown.set()

    @pyqtSlot()
    def _on_reader_finished(self) -> None:
        reader = self._reader
        if reader is None or not reader.wait(20):  # the signal is from an earlier reader, which was stopped
            return
        self._reader = None
        self.state = reader.state or self.state
        self._watch_database_file()
        try:
            # With a status, the layers were redrawn when the fire was read.
            if self.state.incident and not (self.state.is_busy or self.state.status):
                editing.redraw(QgsProject.instance(), self.state.incident)
        finally:  # a failed redraw must not leave the panel out of date
            self.changed.emit()
            if self._is_due or self.state.is_busy:
                self.refresh()

    def _watch_database_file(self) -> None:
        """Watches the incident's GeoPackage, and no other file."""
        incident = self.state.incident
        wanted = set()
        if incident and incident.db.path.exists():
            wanted.add(str(incident.db.path))
        for path in set(self._file_watcher.files()) - wanted:
            self._file_watcher.removePath(path)
        for path in wanted - set(self._file_watcher.files()):
            self._file_watcher.addPath(path)


def _let_the_window_draw() -> None:
    QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    time.sleep(0.003)

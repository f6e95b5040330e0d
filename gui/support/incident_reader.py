"""Reads the open project's incident for the panel, on a thread of its own."""

from __future__ import annotations

import threading
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsProcessingFeedback
from qgis.PyQt.QtCore import QThread, pyqtSignal

from ...common.errors import Cancelled
from ...common.text import tr
from ...fire import migration
from ...fire.situation import Situation, of_the_fire
from ...incident import locate, structure
from ...incident.incident import Incident
from ...toolkit import disk, failures, faults, geopackage, retry, shapes
from ...toolkit.progress import Progress
from ...workflows import opening
from ...workflows.status import Status, status

_REDRAW_SECONDS = 0.3  # the longest that the reader waits for the window to show the fire


class IncidentState(NamedTuple):
    """What the panel knows of its incident. Nothing in it needs the database."""

    incident: Incident | None = None
    situation: Situation | None = None
    acres: float = 0.0
    place: shapes.Position | None = None
    notices: tuple[str, ...] = ()
    is_busy: bool = False  # another program kept it locked
    zoom_shape: QgsGeometry | None = None  # what "Zoom to the fire" shows
    status: Status | None = None  # it comes a moment after the rest


class IncidentReader(QThread):
    """Reads an incident once, in two stages: first the fire, which is quick, and then the status of the night's work.

    With `may_write`, it first reconciles the edits that have been saved since the last reading.
    """

    fire_read = pyqtSignal()  # `state` now has everything but the status

    def __init__(self, project_path: str, may_write: bool) -> None:
        super().__init__()
        self.project_path = project_path
        self._may_write = may_write
        self.feedback = QgsProcessingFeedback()
        self.incident: Incident | None = None  # known before the rest
        self.state: IncidentState | None = None
        self.fire_shown = threading.Event()  # the window sets it when it has dealt with `fire_read`

    def run(self) -> None:
        progress = Progress(self.feedback)
        try:
            with retry.shown_on(progress):
                state = self._read_fire(progress)
                self.state = state
                if state.incident and state.situation:
                    self.fire_read.emit()
                    self.fire_shown.wait(_REDRAW_SECONDS)  # sharing Python with this thread would slow the redraw
                    self.state = state._replace(status=status(state.incident, state.situation, progress))
        except Cancelled:
            return
        except Exception as error:
            text = failures.explain(error)
            if faults.told_in(text):
                text = tr("Fireline met an unexpected fault while it read this incident.")
            self.state = IncidentState(self.incident, notices=(text,), is_busy=isinstance(error, geopackage.Busy))

    def _read_fire(self, progress: Progress) -> IncidentState:
        if locate.find_incident(Path(self.project_path)) is None:
            return IncidentState()
        incident = opening.find(self.project_path, progress)
        self.incident = incident
        if (self._may_write or migration.is_needed(incident)) and not disk.is_read_only(incident.db.path):
            opening.make_ready(incident, progress, open_project=self.project_path)
        if gaps := structure.gaps(incident):
            raise structure.needs_repair(incident, gaps)
        situation = None if migration.is_needed(incident) else of_the_fire(incident)
        if situation:
            _cache_figures(situation, progress)
        place = incident.location
        zoom_shape = None
        if situation and situation.perimeter:
            zoom_shape = situation.perimeter.shape
        elif place:
            zoom_shape = incident.ground
        return IncidentState(
            incident=incident,
            situation=situation,
            acres=situation.acres if situation else 0.0,
            place=place,
            notices=tuple(incident.notices),
            zoom_shape=zoom_shape,
        )


def _cache_figures(situation: Situation, progress: Progress) -> None:
    """Asks for the cached figures that are slow to work out, so that this is not left to the window's thread."""
    for perimeter in progress.over(situation.history):
        _ = perimeter.acres
    _ = situation.contained_percent

"""Keeps the fire in view on QGIS's canvas."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgisInterface

from ...incident.incident import Incident
from ...toolkit import paths, shapes
from ...workflows import editing
from ..maptools.canvas import canvas_plane, zoom_to
from ..support.watcher import Watcher

_FAR_DEGREES = 3.0  # from the fire, beyond which a view was never meant for it


class FireView:
    """Zooms to the fire when asked, and once for each project whose view is somewhere else."""

    def __init__(self, iface: QgisInterface, watcher: Watcher) -> None:
        self._iface = iface
        self._watcher = watcher
        self._is_checked = False

    def forget_project(self) -> None:
        self._is_checked = False

    def zoom_to_the_fire(self) -> None:
        if shape := self._watcher.state.zoom_shape:
            zoom_to(self._iface.mapCanvas(), shape)

    def bring_into_view_once(self, incident: Incident, place: shapes.Position) -> None:
        """Gives the editing project a coordinate system and a view, if it was made before the fire had a place."""
        if self._is_checked:
            return
        self._is_checked = True
        project = QgsProject.instance()
        canvas = self._iface.mapCanvas()
        if not paths.same(project.absoluteFilePath(), editing.project_path(incident)):
            return
        if not project.crs().isValid() or project.crs().isGeographic():
            editing.bring_up_to_date(project, incident)
        canvas.setDestinationCrs(project.crs())
        surroundings = QgsGeometry.fromPointXY(QgsPointXY(*place)).buffer(_FAR_DEGREES, 1)
        widest_view = canvas_plane(canvas).of(surroundings).boundingBox()
        if canvas.extent().isEmpty() or not widest_view.contains(canvas.extent()):
            self.zoom_to_the_fire()

"""The editing project, open in QGIS while Fireline works."""

import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal
from qgis.core import QgsGeometry
from support import point

from fireline.gui.support.watcher import Watcher
from fireline.workflows import editing, opening


@pytest.mark.parametrize("was_saved", [False, True])
def test_redrawing_a_layer_in_editing_needs_no_lock(square, project, was_saved):
    square.add(point(100, 100, "Drop Point", Label="DP-1"))
    incident, errors = opening.find(square.folder), []
    assert project.read(str(editing.project_path(incident)))
    (layer,) = project.mapLayersByName("Event_Point")
    watcher = Watcher(None)
    watcher.watch([layer])
    assert layer.startEditing()
    if was_saved:
        assert layer.changeGeometry(1, QgsGeometry.fromWkt("POINT(-121.8 36.4)")) and layer.commitChanges(False)
    before = layer.extent()
    gdal.PushErrorHandler(lambda _kind, _number, text: errors.append(text))
    try:
        with closing(sqlite3.connect(square.database)) as other:
            other.execute("BEGIN IMMEDIATE")
            editing.redraw(project, incident)
            assert layer.extent() == before
    finally:
        gdal.PopErrorHandler()
        layer.rollBack()
    assert errors == []

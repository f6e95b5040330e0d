"""Labels that the user has moved in the editing project, which QGIS keeps in that project's auxiliary storage."""

from __future__ import annotations

import sqlite3
import zipfile
from collections.abc import Mapping
from contextlib import closing, suppress
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayer

from ...common.errors import FirelineError
from ...forms.expressions import among, column
from ...incident import schema
from ...incident.incident import Incident
from ...toolkit import files, geopackage, shapes
from ...toolkit.compat import is_null
from . import project_layers
from .master import read_project

# Where each moved label's lower left corner is, by the layer's name and the row's number or the division's name.
MovedLabels = Mapping[tuple[str, object], shapes.Position]

# The columns of auxiliary storage: those of a position, or parts of their names, and the one that joins it to a row.
_X = "labeling_positionx"
_Y = "labeling_positiony"
_JOIN_COLUMN = "ASPK"


def moved_labels_of(incident: Incident) -> MovedLabels:
    """Reads the moved labels from the incident's editing project, as it was last saved."""
    path = project_layers.editing_project(incident)
    with suppress(FirelineError, OSError, zipfile.BadZipFile, sqlite3.Error):  # Repair deals with a damaged project
        if _has_moved_labels(path):
            project = read_project(path)
            moved = in_project(project)
            project.clear()
            return moved
    return {}


def _has_moved_labels(path: Path) -> bool:
    """Looks straight into the project's storage, which is much quicker than opening the project."""
    with zipfile.ZipFile(path) as project, files.scratch() as work:
        storage_names = [name for name in project.namelist() if name.endswith(".qgd")]
        if not storage_names:
            return False
        storage_file = work / "storage"
        storage_file.write_bytes(project.read(storage_names[0]))
        with closing(sqlite3.connect(storage_file)) as storage:
            return _has_label_positions(storage)


def _has_label_positions(storage: sqlite3.Connection) -> bool:
    tables = storage.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
    for (table,) in tables:
        is_for_labels = any(_X in name for name in geopackage.columns_of(storage, table))
        if is_for_labels and geopackage.read_columns(storage, table)[_JOIN_COLUMN]:
            return True
    return False


def in_project(project: QgsProject) -> MovedLabels:
    """Reads the moved labels from a project that is loaded."""
    moved: dict[tuple[str, object], shapes.Position] = {}
    for name, layer in project_layers.managed_layers(project).items():
        storage = layer.auxiliaryLayer() if isinstance(layer, QgsVectorLayer) else None
        if not storage:
            continue
        positions = _positions(storage)
        if name == schema.LABELS.name:  # these are joined by the division's name
            for division, position in positions.items():
                moved[name, division] = position
        elif positions:
            join_field = storage.joinInfo().targetFieldName()
            is_moved = among(f"to_string({column(join_field)})", list(positions))
            for feature in layer.getFeatures(QgsFeatureRequest().setFilterExpression(is_moved)):
                moved[name, feature.id()] = positions[str(feature[join_field])]
    return moved


def _positions(storage: QgsVectorLayer) -> dict[str, shapes.Position]:
    """Returns the positions by the value that joins them. QGIS may make a pair of columns for each labelling rule."""
    names = storage.fields().names()
    column_pairs = [(name, name.replace(_X, _Y)) for name in names if _X in name]
    positions = {}
    for row in storage.getFeatures():
        for x, y in column_pairs:
            if y in names and not is_null(row[x]) and not is_null(row[y]):
                positions[str(row[_JOIN_COLUMN])] = float(row[x]), float(row[y])
    return positions

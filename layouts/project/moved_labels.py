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
from ...toolkit import files, geopackage, shapes
from ...toolkit.compat import is_null
from . import project_layers
from .master import read_project

# By layer, and by the row's number or a division's name: where its label's lower left corner is.
Moved = Mapping[tuple[str, object], shapes.Position]
_X, _Y = "labeling_positionx", "labeling_positiony"


def moved_labels(path: Path) -> Moved:
    with suppress(FirelineError, OSError, zipfile.BadZipFile, sqlite3.Error):  # Repair deals with a damaged project
        if _has_any(path):
            project = read_project(path)
            found = in_project(project)
            project.clear()
            return found
    return {}


def _has_any(path: Path) -> bool:
    """Much quicker than opening the project."""
    with zipfile.ZipFile(path) as project, files.scratch() as work:
        for name in (name for name in project.namelist() if name.endswith(".qgd")):
            (work / "storage").write_bytes(project.read(name))
            with closing(sqlite3.connect(work / "storage")) as storage:
                tables = [table for (table,) in storage.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
                moved = (table for table in tables if any(_X in name for name in geopackage.columns_of(storage, table)))
                return any(geopackage.read_columns(storage, table)["ASPK"] for table in moved)
    return False


def in_project(project: QgsProject) -> Moved:
    found: dict[tuple[str, object], shapes.Position] = {}
    for name, layer in project_layers.managed(project).items():
        storage = layer.auxiliaryLayer() if isinstance(layer, QgsVectorLayer) else None
        places = _places(storage) if storage else {}
        if not places or name == schema.LABELS.name:
            found.update({(name, key): place for key, place in places.items()})
            continue
        field = storage.joinInfo().targetFieldName() if storage else ""
        request = QgsFeatureRequest().setFilterExpression(among(f"to_string({column(field)})", list(places)))
        found.update({(name, row.id()): places[str(row[field])] for row in layer.getFeatures(request)})
    return found


def _places(storage: QgsVectorLayer) -> dict[str, shapes.Position]:
    """QGIS may make a pair of columns for each of a layer's rules."""
    pairs = [(name, name.replace(_X, _Y)) for name in storage.fields().names() if _X in name]
    return {
        str(row["ASPK"]): (float(row[x]), float(row[y]))
        for row in storage.getFeatures()
        for x, y in pairs
        if y in storage.fields().names() and not (is_null(row[x]) or is_null(row[y]))
    }

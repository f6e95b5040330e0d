"""Keeps a copy of each delivery in the incident, under a standard name."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ...incident.incident import Incident
from ...standards.categories import INFRARED
from ...standards.naming.parts import slug
from ...toolkit import files, geopackage, shapes
from .categorise import GEOMETRIES
from .incoming import Incoming

_GPS_FORMATS = ("GPX", "CSV", "XLSX", "CoT")


def file_original(
    incident: Incident, path: Path, crs: str, taken: list[Incoming], source: str, batch: files.Batch
) -> Path:
    """Stages the copy and returns where it will be. A shapefile or a geodatabase is filed as one zip."""
    has_several_files = path.is_dir() or path.suffix.lower() == ".shp"
    ending = "zip" if has_several_files else path.suffix[1:].lower()
    main_feature = max(taken, key=lambda feature: GEOMETRIES.index(feature.geometry))  # areas count most
    target = _target(incident, main_feature, ending, crs, source)
    draft = batch.path(target)
    if has_several_files:
        members = files.walk(path) if path.is_dir() else [path, *files.companions(path)]
        files.zip_up(draft, {member.relative_to(path.parent).as_posix(): member for member in members})
    elif geopackage.log_of(path).exists():
        geopackage.copy(path, draft)
    else:
        shutil.copyfile(path, draft)
    return target


def _target(incident: Incident, feature: Incoming, ending: str, crs: str, source: str) -> Path:
    """Returns the folder and the name for a delivery, going by its main feature."""
    collector = slug(source).lower()
    folder = "received"
    kind_of_name = "theme"
    data = feature.layer.code
    if feature.category in INFRARED:
        folder = "ir"
        data = "heat"
        collector = collector or "ir"
    elif feature.table.format in _GPS_FORMATS and not feature.table.is_worldwide:
        folder = "gps"
        kind_of_name = "gps"
        collector = f"gps_{collector}".strip("_")
    naming = incident.edition.naming
    name = incident.file_name(
        kind_of_name,
        ending,
        feature.time,
        data=data,
        source=collector,
        geometry=naming.geometry_codes[feature.geometry],
        crs=shapes.crs_code(naming, QgsCoordinateReferenceSystem(crs)),
    )
    return incident.path(folder) / name

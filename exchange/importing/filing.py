"""Keeping a copy of each delivery in the incident, under a standard name."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ...incident.incident import Incident
from ...standards import dates
from ...standards.categories import INFRARED
from ...standards.naming.parts import slug
from ...toolkit import files, geopackage, shapes
from .incoming import Incoming

_FROM_GPS = ("GPX", "CSV", "XLSX", "CoT")


def file_original(
    incident: Incident, path: Path, crs: str, taken: list[Incoming], source: str, batch: files.Batch
) -> Path:
    """Stages the copy and returns where it will be. A shapefile or geodatabase is filed as one zip."""
    main = max(taken, key=lambda feature: ("point", "line", "polygon").index(feature.layer.geometry))
    naming = incident.edition.naming
    infrared = main.values["FeatureCategory"] in INFRARED
    is_walked = main.table.format in _FROM_GPS and not main.table.is_worldwide
    role = "ir" if infrared else "gps" if is_walked else "received"
    several = path.is_dir() or path.suffix.lower() == ".shp"
    who = slug(source).lower()
    name = incident.file_name(
        "gps" if role == "gps" else "theme",
        "zip" if several else path.suffix[1:].lower(),
        dates.from_stored(main.values.get(main.layer.time_field)),
        data="heat" if infrared else main.layer.code,
        source=f"gps_{who}".strip("_") if role == "gps" else who or ("ir" if infrared else ""),
        geometry=naming.geometry_codes[main.layer.geometry],
        crs=shapes.crs_code(naming, QgsCoordinateReferenceSystem(crs)),
    )
    target = incident.path(role) / name
    draft = batch.path(target)
    if several:
        members = files.walk(path) if path.is_dir() else [path, *files.companions(path)]
        files.zip_up(draft, {member.relative_to(path.parent).as_posix(): member for member in members})
    elif geopackage.log_of(path).exists():
        geopackage.copy(path, draft)
    else:
        shutil.copyfile(path, draft)
    return target

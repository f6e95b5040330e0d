"""Renewing the styles that an earlier release left in an incident's projects and its GeoPackage."""

from __future__ import annotations

from ...incident import schema
from ...incident.incident import STYLES_RENEWED, Incident
from ...styles.format_1 import mended
from ...toolkit import files, paths, projects


def styles(incident: Incident, open_project: str = "") -> None:
    """The project that is open in QGIS is mended there, and its file at a later run."""
    if incident.setting(STYLES_RENEWED):
        return
    found = [path for path in incident.path("projects").glob("*") if path.suffix.lower() in (".qgz", ".qgs")]
    old = [path for path in found if "@fireline_oriented" in projects.text_of(path)]
    closed = [path for path in old if not paths.same(path, open_project or "-")]
    stored = [
        row for row in incident.db.rows(schema.STYLES) if mended(row["styleQML"] or "") != (row["styleQML"] or "")
    ]
    if old and not (closed or stored):
        return
    with incident.db.transaction():
        for row in stored:
            incident.db.amend(schema.STYLES, row, {"styleQML": mended(row["styleQML"])})
        for path in closed:
            untouched = incident.db.rows(schema.SETTINGS, Value=[files.digest_of(path)])
            with files.scratch(path.parent) as work:
                projects.rewrite(path, work / path.name, mended)
                files.replace(work / path.name, path)
            for row in untouched:  # it still counts as a master that nobody has edited
                incident.db.amend(schema.SETTINGS, row, {"Value": files.digest_of(path)})
        incident.remember(STYLES_RENEWED, "yes" if closed == old else None)

"""Renewing the styles that an earlier release left in an incident's projects and its GeoPackage."""

from __future__ import annotations

from pathlib import Path

from ...incident import schema
from ...incident.incident import STYLES_RENEWED, Incident
from ...standards.model import Row
from ...styles.format_1 import mended
from ...toolkit import files, paths, projects

_SIGN_OF_OLD_STYLE = "@fireline_oriented"


def renew_styles(incident: Incident, open_project: str = "") -> None:
    """Renews the old styles, unless that has been done.

    The project that is open in QGIS is mended there, and its file at a later run.
    """
    if incident.setting(STYLES_RENEWED):
        return
    old_projects = _projects_with_old_styles(incident)
    closed_projects = [path for path in old_projects if not paths.same(path, open_project or "-")]
    old_rows = [row for row in incident.db.rows(schema.STYLES) if _has_old_style(row)]
    is_only_the_open_one_left = old_projects and not closed_projects and not old_rows
    if is_only_the_open_one_left:
        return
    with incident.db.transaction():
        for row in old_rows:
            incident.db.amend(schema.STYLES, row, {"styleQML": mended(row["styleQML"])})
        for path in closed_projects:
            _renew_project(incident, path)
        is_complete = closed_projects == old_projects
        incident.remember(STYLES_RENEWED, "yes" if is_complete else None)


def _projects_with_old_styles(incident: Incident) -> list[Path]:
    every_project = [path for path in incident.path("projects").glob("*") if path.suffix.lower() in (".qgz", ".qgs")]
    return [path for path in every_project if _SIGN_OF_OLD_STYLE in projects.text_of(path)]


def _has_old_style(row: Row) -> bool:
    qml = row["styleQML"] or ""
    return mended(qml) != qml


def _renew_project(incident: Incident, path: Path) -> None:
    """Rewrites the file. A master that nobody had edited gets its new digest, so that it still counts as unedited."""
    digest_settings = incident.db.rows(schema.SETTINGS, Value=[files.digest_of(path)])
    with files.scratch(path.parent) as work:
        projects.rewrite(path, work / path.name, mended)
        files.replace(work / path.name, path)
    for row in digest_settings:
        incident.db.amend(schema.SETTINGS, row, {"Value": files.digest_of(path)})

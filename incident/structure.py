"""Layers, columns and projects that an incident should have and has lost, and putting them back."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from ..common.errors import FirelineError
from ..common.text import tr
from ..toolkit import files, projects
from . import schema
from .incident import Incident


class Gap(NamedTuple):
    table: str
    column: str = ""  # blank for the whole table

    @property
    def problem(self) -> str:
        if self.column:
            return tr("The column {column} has been removed from {table}.").format(column=self.column, table=self.table)
        return tr("The layer {table} has been removed.").format(table=self.table)

    @property
    def mended(self) -> str:
        return f"{self.problem} {tr('It was put back empty. A backup from before its removal has its values.')}"


def gaps(incident: Incident) -> list[Gap]:
    """An incident of format 1 is not expected to have what came later."""
    is_old = incident.details["FormatVersion"] == 1
    later = schema.SINCE_FORMAT_2 if is_old else ()
    excused = [Gap(schema.BASE_DATA.name, field.name) for field in schema.BASE_DATA_SINCE_FORMAT_2 if is_old]
    with incident.db.reading():
        lacking = {
            table.name: incident.db.lacks(table) for table in schema.everything(incident.edition) if table not in later
        }
    found = (
        Gap(table, column) for table, columns in lacking.items() for column in ([""] if columns is None else columns)
    )
    return [gap for gap in found if gap not in excused]


def needs_repair(incident: Incident, found: list[Gap]) -> FirelineError:
    return FirelineError(
        f"{incident.db.path}: {' '.join(gap.problem for gap in found[:5])}",
        tr("Run Repair to put it back empty, or Restore backup to get its values back too."),
    )


def mend(incident: Incident, tables: set[str]) -> None:
    """Creates what those tables lack."""
    wanted = [table for table in schema.everything(incident.edition) if table.name in tables]
    with files.scratch() as work, incident.db.transaction():
        schema.create(work / "model.gpkg", wanted)
        incident.db.define(work / "model.gpkg", [table.name for table in wanted])
        if schema.STATE.name in tables and not incident.db.ids(schema.STATE):
            versions = incident.db.rows(schema.VERSIONS) if incident.db.lacks(schema.VERSIONS) == [] else []
            newest = max(versions, key=lambda row: row["Time"] or "", default={})
            incident.db.insert(schema.STATE, [{"Perimeter": newest.get("VersionID")}])
    incident.reload()


def damaged_projects(incident: Incident) -> list[Path]:
    return [path for path in sorted(incident.path("projects").glob("*.qgz")) if projects.is_damaged(path)]


def set_aside(incident: Incident, path: Path, role: str) -> Path:
    """Moves a damaged file among the backups, under a name that says so."""
    return files.publish(path, incident.path(role) / f"{path.stem}_damaged{path.suffix}")

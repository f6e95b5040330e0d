"""Finds the layers, columns and projects that an incident has lost, and puts them back."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from ..common.errors import FirelineError
from ..common.text import tr
from ..toolkit import files, projects
from . import schema
from .incident import Incident

_MOST_GAPS_NAMED = 5


class Gap(NamedTuple):
    """A table or a column that is missing from the master."""

    table: str
    column: str = ""  # blank for the whole table

    @property
    def problem(self) -> str:
        if self.column:
            return tr("The column {column} has been removed from {table}.").format(column=self.column, table=self.table)
        return tr("The layer {table} has been removed.").format(table=self.table)

    @property
    def mended(self) -> str:
        """What to tell the user once it has been put back."""
        return f"{self.problem} {tr('It was put back empty. A backup from before its removal has its values.')}"


def gaps(incident: Incident) -> list[Gap]:
    """Returns what is missing. An incident of format 1 is not expected to have what came later."""
    tables = schema.everything(incident.edition)
    excused = []
    if incident.details["FormatVersion"] == 1:
        tables = [table for table in tables if table not in schema.SINCE_FORMAT_2]
        excused = [Gap(schema.BASE_DATA.name, field.name) for field in schema.BASE_DATA_SINCE_FORMAT_2]
    missing = []
    with incident.db.reading():
        for table in tables:
            columns = incident.db.lacks(table)
            if columns is None:
                missing.append(Gap(table.name))
            else:
                missing += [Gap(table.name, column) for column in columns]
    return [gap for gap in missing if gap not in excused]


def needs_repair(incident: Incident, missing: list[Gap]) -> FirelineError:
    """Returns the error that stops a run on an incident with these gaps."""
    problems = " ".join(gap.problem for gap in missing[:_MOST_GAPS_NAMED])
    return FirelineError(
        f"{incident.db.path}: {problems}",
        tr("Run Repair to put it back empty, or Restore backup to get its values back too."),
    )


def mend(incident: Incident, tables: set[str]) -> None:
    """Creates what the named tables lack, by copying it from a new, empty GeoPackage."""
    wanted = [table for table in schema.everything(incident.edition) if table.name in tables]
    with files.scratch() as work, incident.db.transaction():
        model = work / "model.gpkg"
        schema.create(model, wanted)
        incident.db.define(model, [table.name for table in wanted])
        if schema.STATE.name in tables and not incident.db.ids(schema.STATE):
            incident.db.insert(schema.STATE, [{"Perimeter": _newest_version_id(incident)}])
    incident.reload()


def _newest_version_id(incident: Incident) -> str | None:
    """This is the best guess at the current perimeter once the state of the fire has been lost."""
    if not incident.has_whole_table(schema.VERSIONS):
        return None
    newest = max(incident.db.rows(schema.VERSIONS), key=lambda row: row["Time"] or "", default={})
    return newest.get("VersionID")


def damaged_projects(incident: Incident) -> list[Path]:
    return [path for path in sorted(incident.path("projects").glob("*.qgz")) if projects.is_damaged(path)]


def set_aside(incident: Incident, path: Path, role: str) -> Path:
    """Moves a damaged file among the backups, under a name that says so."""
    return files.publish(path, incident.path(role) / f"{path.stem}_damaged{path.suffix}")

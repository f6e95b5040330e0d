"""Finds an incident's master GeoPackage among whatever else lies in its folder."""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from ..common.errors import Cancelled, FirelineError
from ..common.text import fold, tr
from ..toolkit import disk, geopackage, paths, projects
from . import schema
from .incident import MASTER, Incident, TooNew

_DEEPEST = 3  # folders between an incident's own and a file in it
_BACKUP_FOLDER = re.compile(r"\d{8}|backups")
_LINK_TO_MASTER = re.compile(r"incident_data/([^/|<\"]+\.gpkg)\|layername=Event_")


class NoMaster(FirelineError):
    """The master is damaged or gone."""

    def __init__(self, folder: Path, path: Path | None) -> None:
        self.folder = folder
        self.path = path
        text = tr("The incident's GeoPackage {path} is missing or damaged.")
        backup = latest_backup(folder)
        if backup:
            remedy = tr("Run Restore backup with a dated backup. The latest is {path}.").format(path=backup)
        else:
            remedy = tr("Run Restore archive, or Restore backup with a copy of the file.")
        super().__init__(text.format(path=path or folder / "incident_data"), remedy)


class _Likelihood(NamedTuple):
    """How much a GeoPackage looks like a folder's master. The likelier compares as the greater."""

    matches_folder_name: bool
    log_entries: int


def latest_backup(folder: Path) -> Path | None:
    """Returns the newest backup that can be read."""
    backups = []
    for path in folder.glob("incident_data/*/*.gpkg"):
        if _BACKUP_FOLDER.fullmatch(path.parent.name) and "_damaged" not in path.name:
            backups.append(path)
    newest_first = sorted(backups, key=lambda path: path.name, reverse=True)
    return next((path for path in newest_first if _has_identity(path)), None)


def _has_identity(path: Path) -> bool:
    try:
        with closing(geopackage.connect_to_read(path)) as connection:
            return "FormatVersion" in geopackage.columns_of(connection, schema.IDENTITY.name)
    except sqlite3.Error:
        return False


def is_incident_data(path: Path) -> bool:
    """Whether the file is a master, a backup or base data."""
    folder = folder_of(path)
    return _has_identity(path) or bool(folder and paths.inside(path, folder / "base_data"))


def _geopackages(folder: Path) -> list[Path]:
    return sorted(folder.glob("incident_data/*.[gG][pP][kK][gG]"))


def folder_of(place: Path) -> Path | None:
    """Returns the incident's folder that is or holds `place`."""
    place = place.expanduser().resolve()
    if not place.exists():
        return None
    for folder in (place, *list(place.parents)[:_DEEPEST]):  # Python 3.9 cannot slice parents
        if (folder / "incident_data").is_dir():
            return folder
    return None


def own_name(incident: Incident) -> str:
    """Returns what the master that this file is, or was copied from, is called. Format 1 did not store it."""
    with incident.db.reading():
        stored = incident.setting(MASTER) if incident.has_whole_table(schema.SETTINGS) else None
    return stored or incident.file_name("master_data", "gpkg")


def linked_name(folder: Path) -> str | None:
    """Returns the name of the GeoPackage that the incident's projects read. The editing project is asked first."""
    for path in sorted(folder.glob("projects/*.qgz"), key=lambda path: "edit" not in path.stem.split("_")):
        link = _LINK_TO_MASTER.search(projects.text_of(path))
        if link:
            return link[1]
    return None


def _readable(folder: Path) -> list[Incident]:
    """Opens each GeoPackage in the folder that is an incident's and is not damaged."""
    incidents = []
    for path in _geopackages(folder):
        try:
            incident = Incident(folder, path)
            with incident.db.reading():  # the tables that these two read may be the damaged ones
                own_name(incident)
                _likelihood(incident)
            incidents.append(incident)
        except (TooNew, geopackage.Busy, disk.Full, Cancelled):
            raise
        except FirelineError:
            continue  # damaged, or not an incident at all
    return incidents


def _likelihood(incident: Incident) -> _Likelihood:
    matches_folder_name = fold(incident.naming_context.name) in fold(incident.folder.name)
    with incident.db.reading():
        has_log = incident.db.lacks(schema.LOG) is not None
        log_entries = len(incident.db.ids(schema.LOG)) if has_log else 0
    return _Likelihood(matches_folder_name, log_entries)


def master_in(folder: Path, allow_stand_in: bool = True) -> Incident | None:
    """Opens the folder's master, or returns None if the folder is not ours.

    A copy stands in, with a warning, only where the master is gone.
    """
    readable = _readable(folder)
    # A copy still holds the master's name, so only a master has its own.
    rightly_named = [incident for incident in readable if own_name(incident).lower() == incident.db.path.name.lower()]
    sole = rightly_named[0] if len(rightly_named) == 1 else None
    is_only_file = len(readable) == len(_geopackages(folder)) == 1
    if sole and is_only_file and _likelihood(sole).matches_folder_name:
        return sole  # the usual case, which needs no look at the projects
    linked = linked_name(folder)
    if sole and (_likelihood(sole).matches_folder_name or not linked):
        return sole
    for incident in readable:
        if incident.db.path.name == linked:
            return incident
    return _likeliest_master(folder, readable, rightly_named, linked, allow_stand_in)


def _likeliest_master(
    folder: Path, readable: list[Incident], rightly_named: list[Incident], linked: str | None, allow_stand_in: bool
) -> Incident | None:
    """Guesses, where neither the files' names nor the projects say which is the master."""
    likeliest = max(rightly_named or readable, key=_likelihood, default=None)
    expected_name = linked
    if likeliest and not expected_name:
        expected_name = own_name(likeliest)
    path = folder / "incident_data" / expected_name if expected_name else _sole_candidate(folder)
    is_damaged = path is not None and path.exists() and all(incident.db.path != path for incident in readable)
    if likeliest is None and not linked and not latest_backup(folder):
        return None
    if likeliest is None or is_damaged or not (allow_stand_in or rightly_named):
        raise NoMaster(folder, path)
    if len(rightly_named) != 1:
        text = tr(
            "{used} is taken for the master, {name}. If that is right, give it that name and move other copies away."
        )
        likeliest.notices.append(text.format(used=likeliest.db.path.name, name=expected_name))
    return likeliest


def _sole_candidate(folder: Path) -> Path | None:
    """Returns the only file whose name begins with a year, as a master's does."""
    candidates = list(folder.glob("incident_data/[12][0-9][0-9][0-9]_*.gpkg"))
    return candidates[0] if len(candidates) == 1 else None


def find_incident(place: Path) -> Incident | None:
    """Opens the incident whose folder is or holds `place`, if there is one."""
    folder = folder_of(place)
    return master_in(folder) if folder else None


def not_an_incident(place: Path | str) -> FirelineError:
    return FirelineError(
        tr("{path} is not an incident's folder, or its GeoPackage is missing or damaged.").format(path=place),
        tr("Choose the folder that holds incident_data, or restore a backup or an archive."),
    )


def open_incident(place: Path | str) -> Incident:
    """Opens the incident whose folder is or holds `place`, or raises."""
    incident = find_incident(Path(place))
    if incident is None:
        raise not_an_incident(place)
    return incident

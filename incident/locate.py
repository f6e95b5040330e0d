"""Finding an incident's master GeoPackage among whatever else lies in its folder."""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing
from pathlib import Path

from ..common.errors import Cancelled, FirelineError
from ..common.text import fold, tr
from ..toolkit import disk, geopackage, paths, projects
from . import schema
from .incident import MASTER, Incident, TooNew


class NoMaster(FirelineError):
    """The master is damaged or gone."""

    def __init__(self, folder: Path, path: Path | None) -> None:
        self.folder, self.path = folder, path
        text = tr("The incident's GeoPackage {path} is missing or damaged.").format(
            path=path or folder / "incident_data"
        )
        backup = latest_backup(folder)
        remedy = tr("Run Restore backup with a dated backup. The latest is {path}.").format(path=backup)
        super().__init__(
            text, remedy if backup else tr("Run Restore archive, or Restore backup with a copy of the file.")
        )


def latest_backup(folder: Path) -> Path | None:
    dated = (path for path in folder.glob("incident_data/*/*.gpkg") if re.fullmatch(r"\d{8}|backups", path.parent.name))
    newest_first = sorted((path for path in dated if "_damaged" not in path.name), key=lambda p: p.name, reverse=True)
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
    """The incident's folder that is or holds `place`."""
    place = place.expanduser().resolve()
    return next((f for f in (place, *place.parents[:3]) if place.exists() and (f / "incident_data").is_dir()), None)


def own_name(incident: Incident) -> str:
    """What the master that this file is, or was copied from, is called. Format 1 did not record it."""
    with incident.db.reading():
        recorded = incident.setting(MASTER) if incident.db.lacks(schema.SETTINGS) == [] else None
    return recorded or incident.file_name("master_data", "gpkg")


def linked_name(folder: Path) -> str | None:
    """The GeoPackage that the incident's projects read."""
    found = sorted(folder.glob("projects/*.qgz"), key=lambda path: "edit" not in path.stem.split("_"))
    links = (re.search(r"incident_data/([^/|<\"]+\.gpkg)\|layername=Event_", projects.text_of(path)) for path in found)
    return next((link[1] for link in links if link), None)


def _readable(folder: Path) -> list[Incident]:
    found = []
    for path in _geopackages(folder):
        try:
            incident = Incident(folder, path)
            with incident.db.reading():
                own_name(incident), _likelihood(incident)  # the tables that these read may be the damaged ones
            found.append(incident)
        except (TooNew, geopackage.Busy, disk.Full, Cancelled):
            raise
        except FirelineError:
            continue  # damaged, or not an incident at all
    return found


def _likelihood(incident: Incident) -> tuple[bool, int]:
    is_the_folder_s = fold(incident.naming_context.name) in fold(incident.folder.name)
    with incident.db.reading():
        return is_the_folder_s, len(incident.db.ids(schema.LOG)) if incident.db.lacks(schema.LOG) is not None else 0


def master_in(folder: Path, allow_stand_in: bool = True) -> Incident | None:
    """None if the folder is not ours. A copy stands in, with a warning, only where the master is gone."""
    readable = _readable(folder)
    named = [one for one in readable if own_name(one).lower() == one.db.path.name.lower()]
    if len(readable) == len(named) == len(_geopackages(folder)) == 1 and _likelihood(named[0])[0]:
        return named[0]
    linked = linked_name(folder)
    by_projects = [one for one in readable if one.db.path.name == linked]
    if len(named) == 1 and (_likelihood(named[0])[0] or not linked):
        return named[0]
    if by_projects:
        return by_projects[0]
    likeliest = max(named or readable, key=_likelihood, default=None)
    expected = linked or (own_name(likeliest) if likeliest else None)
    path = folder / "incident_data" / expected if expected else _sole_candidate(folder)
    is_damaged = path is not None and path.exists() and all(one.db.path != path for one in readable)
    if likeliest is None and not linked and not latest_backup(folder):
        return None
    if likeliest is None or is_damaged or not (allow_stand_in or named):
        raise NoMaster(folder, path)
    if len(named) > 1 or not named:
        text = tr(
            "{used} is taken for the master, {name}. If that is right, give it that name and move other copies away."
        )
        likeliest.notices.append(text.format(used=likeliest.db.path.name, name=expected))
    return likeliest


def _sole_candidate(folder: Path) -> Path | None:
    found = list(folder.glob("incident_data/[12][0-9][0-9][0-9]_*.gpkg"))
    return found[0] if len(found) == 1 else None


def find_incident(place: Path) -> Incident | None:
    """The incident whose folder is or holds `place`."""
    folder = folder_of(place)
    return master_in(folder) if folder else None


def not_an_incident(place: Path | str) -> FirelineError:
    return FirelineError(
        tr("{path} is not an incident's folder, or its GeoPackage is missing or damaged.").format(path=place),
        tr("Choose the folder that holds incident_data, or restore a backup or an archive."),
    )


def open_incident(place: Path | str) -> Incident:
    found = find_incident(Path(place))
    if found is None:
        raise not_an_incident(place)
    return found

"""Gets an incident back from an archive, or its data from a dated backup."""

from __future__ import annotations

import shutil
import zipfile
from pathlib import Path

from ...common.errors import Cancelled, FirelineError
from ...common.text import fold, tr
from ...fire.migration import migrate
from ...fire.reconcile import RECONCILED, reconcile_edits
from ...incident import locate, schema, structure
from ...incident.create import already_exists
from ...incident.incident import MASTER, STYLES_RENEWED, Incident, TooNew
from ...readers.sources import member_path
from ...standards.model import Row
from ...toolkit import disk, files, paths
from ...toolkit.progress import Progress
from . import archive

_NOT_RESTORED = (schema.LOG, schema.BASE_DATA, schema.SETTINGS, schema.SHEETS)  # these tables stay as they are


def restore_archive(path: Path, root: Path, progress: Progress) -> Incident:
    """Verifies an archive, and unpacks it as a new incident's folder under `root`."""
    names = archive.verify(path, progress.part(0, 0.4))
    target = root.expanduser().resolve() / _top_folder(path, names)
    if target.exists():
        raise already_exists(target)
    with files.scratch(target.parent) as scratch:
        _unpack(path, names, scratch, progress.part(0.4, 1))
        draft = scratch / target.name
        incident = locate.find_incident(draft)
        if incident is None or incident.folder != draft:
            raise _holds_no_incident(path)
        for folder in incident.edition.core_folders:  # a zip does not keep the empty ones
            (incident.folder / folder).mkdir(parents=True, exist_ok=True)
        if not structure.gaps(incident):
            progress.warn(*migrate(incident))
        if not files.place(incident.folder, target):
            raise already_exists(target)
    return locate.open_incident(target)


def _holds_no_incident(path: Path) -> FirelineError:
    return FirelineError(
        tr("{path} does not hold a Fireline incident.").format(path=path), tr("Choose an archive that Fireline made.")
    )


def _top_folder(path: Path, names: list[str]) -> str:
    """Returns the one folder that all of the archive's files are in."""
    top_folders = {member_path(name, str(path))[0] for name in names}
    if len(top_folders) != 1:
        raise _holds_no_incident(path)
    top_folder = top_folders.pop()
    if ":" in top_folder[:2]:  # a Windows drive
        raise _holds_no_incident(path)
    return top_folder


def _unpack(path: Path, names: list[str], folder: Path, progress: Progress) -> None:
    with zipfile.ZipFile(path) as opened:
        for name in progress.over(names):
            parts = member_path(name, str(path))
            if paths.WINDOWS:
                allowed = [parts[0], *map(paths.allowed, parts[1:])]
                if allowed != parts:
                    text = tr("Windows does not allow the name {old}, so it is now {new}.")
                    progress.warn(text.format(old=name, new=allowed[-1]))
                parts = allowed
            target = paths.long(folder.joinpath(*parts))
            target.parent.mkdir(parents=True, exist_ok=True)
            with opened.open(name) as source, open(target, "wb") as copy:
                shutil.copyfileobj(source, copy)


def restore_backup(place: Path, backup: Path, progress: Progress) -> tuple[Incident, Path | None]:
    """Takes the incident at `place` back to a backup. Its log and its list of base data stay as they are.

    Returns the incident, and the file that keeps its state from before.
    """
    # `place` may be the incident's folder or a project in it, after incident_data was deleted.
    for candidate in (place, place.parent.parent):
        if place.exists() and locate.linked_name(candidate):
            (candidate / "incident_data").mkdir(exist_ok=True)
    folder = locate.folder_of(place)
    if folder is None:
        raise locate.not_an_incident(place)
    with files.scratch(folder / "incident_data") as scratch:
        earlier = _open_copy_of_backup(backup, folder, scratch)
        try:
            incident = locate.master_in(folder, allow_stand_in=False)
            master_path = incident.db.path if incident else None
        except locate.NoMaster as problem:
            incident = None
            master_path = problem.path
        if incident and incident.db.is_sound():
            return incident, _load_into_master(incident, earlier, backup, progress)
        return _replace_master(earlier, master_path, backup, progress)


def _open_copy_of_backup(backup: Path, folder: Path, scratch: Path) -> Incident:
    """Copies the backup, and mends and migrates the copy. The backup itself is never opened for writing."""
    unsound = FirelineError(
        tr("{path} is not a sound backup of an incident.").format(path=backup), tr("Choose another dated backup.")
    )
    if not backup.is_file():
        raise unsound
    copy = scratch / "earlier.gpkg"
    for ending in ("", "-wal", "-journal"):  # SQLite's logs may hold the last edits
        if Path(f"{backup}{ending}").exists():
            shutil.copyfile(f"{backup}{ending}", f"{copy}{ending}")
    try:
        earlier = Incident(folder, copy)
        is_sound = earlier.db.is_sound()
    except (TooNew, disk.Full, Cancelled):
        raise
    except FirelineError as error:
        raise unsound from error
    if not is_sound:
        raise unsound
    gaps = structure.gaps(earlier)
    structure.mend(earlier, {gap.table for gap in gaps})
    earlier.remember(MASTER, locate.own_name(earlier))
    earlier.notices = migrate(earlier, back_up=False)
    earlier.notices += [f"{gap.problem} {tr('This backup lacks it too; try an older one.')}" for gap in gaps]
    return earlier


def _of_another_incident(backup: Path, earlier: Incident) -> FirelineError:
    return FirelineError(
        tr("{path} is a backup of {name}, not of this incident.").format(path=backup, name=earlier.title),
        tr("Choose another dated backup."),
    )


def _first_log_entry(incident: Incident) -> list[Row]:
    return incident.db.rows(schema.LOG, fid=incident.db.ids(schema.LOG)[:1])


def _load_into_master(incident: Incident, earlier: Incident, backup: Path, progress: Progress) -> Path:
    """Loads the backup's rows into a sound master, and returns a backup of the state before."""
    kept_tables = [table for table in _NOT_RESTORED if incident.db.lacks(table) == []]
    # An incident that has been renamed since still has its log's first entry.
    has_same_origin = schema.LOG in kept_tables and _first_log_entry(incident) == _first_log_entry(earlier)
    is_same_incident = earlier.title == incident.title or has_same_origin
    if not is_same_incident or earlier.edition.key != incident.edition.key:
        raise _of_another_incident(backup, earlier)
    # One transaction covers the backup of the present state too, so that no other run's rows fall between them.
    with incident.db.transaction():
        state_before = incident.back_up(progress)
        incident.db.load_from(earlier.db.path, [table.name for table in kept_tables])
        incident.reload()
        _finish_restoring(incident, backup, earlier.notices, incident.db.path.name, progress)
    return state_before


def _replace_master(
    earlier: Incident, master_path: Path | None, backup: Path, progress: Progress
) -> tuple[Incident, Path | None]:
    """Puts the backup in the place of a master that is damaged or gone. What is left of that is kept."""
    standard_name = locate.own_name(earlier)
    target = master_path or earlier.path("data") / standard_name
    name_fits = standard_name == target.name or fold(earlier.naming_context.name) in fold(earlier.folder.name)
    if not name_fits and not paths.inside(backup, earlier.folder):
        raise _of_another_incident(backup, earlier)
    _finish_restoring(earlier, backup, earlier.notices, target.name, progress)
    remains = structure.set_aside(earlier, target, "data_backups") if target.exists() else None
    logs_go_beside = remains or earlier.db.path.with_name("lost")
    for ending in ("-wal", "-shm", "-journal"):  # SQLite would play the old file's log into the new one
        log = Path(f"{target}{ending}")
        if log.exists():
            disk.move(log, Path(f"{logs_go_beside}{ending}"))
    files.replace(earlier.db.path, target)
    progress.warn(
        tr("The GeoPackage was missing or damaged, so all is as the backup has it. Import again what came after.")
    )
    return Incident(earlier.folder, target), remains


def _finish_restoring(
    incident: Incident, backup: Path, notices: list[str], master_name: str, progress: Progress
) -> None:
    """Logs the restore, and has all that follows from the rows worked out again."""
    incident.log("restore", f"Restored the backup {backup.name}")
    incident.remember(MASTER, master_name)
    for setting in (RECONCILED, STYLES_RENEWED):
        incident.remember(setting, None)
    progress.warn(*notices, *reconcile_edits(incident, progress))

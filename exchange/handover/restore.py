"""Getting an incident back from an archive, or its data from a dated backup."""

from __future__ import annotations

import shutil
import zipfile
from pathlib import Path

from ...common.errors import Cancelled, FirelineError
from ...common.text import fold, tr
from ...fire.migration import migrate
from ...fire.reconcile import SETTLED, reconcile_edits
from ...incident import locate, schema, structure
from ...incident.create import already_exists
from ...incident.incident import MASTER, STYLES_RENEWED, Incident, TooNew
from ...readers.sources import member_path
from ...toolkit import disk, files, paths
from ...toolkit.progress import Progress
from . import archive

_STAYING = (schema.LOG, schema.BASE_DATA, schema.SETTINGS, schema.SHEETS)


def restore_archive(path: Path, root: Path, progress: Progress) -> Incident:
    names = archive.verify(path, progress.part(0, 0.4))
    tops = {member_path(name, str(path))[0] for name in names}
    not_ours = FirelineError(
        tr("{path} does not hold a Fireline incident.").format(path=path), tr("Choose an archive that Fireline made.")
    )
    if len(tops) != 1 or ":" in min(tops)[:2]:
        raise not_ours
    target = root.expanduser().resolve() / tops.pop()
    if target.exists():
        raise already_exists(target)
    with files.scratch(target.parent) as work, zipfile.ZipFile(path) as opened:
        for name in progress.part(0.4, 1).over(names):
            parts = member_path(name, str(path))
            if paths.WINDOWS and parts != (parts := [parts[0], *map(paths.allowed, parts[1:])]):
                text = tr("Windows does not allow the name {old}, so it is now {new}.")
                progress.warn(text.format(old=name, new=parts[-1]))
            unpacked = paths.long(work.joinpath(*parts))
            unpacked.parent.mkdir(parents=True, exist_ok=True)
            with opened.open(name) as source, open(unpacked, "wb") as copy:
                shutil.copyfileobj(source, copy)
        incident = locate.find_incident(work / target.name)
        if incident is None or incident.folder != work / target.name:
            raise not_ours
        for folder in incident.edition.core_folders:
            (incident.folder / folder).mkdir(parents=True, exist_ok=True)
        progress.warn(*([] if structure.gaps(incident) else migrate(incident)))
        if not files.place(incident.folder, target):
            raise already_exists(target)
    return locate.open_incident(target)


def restore_backup(place: Path, backup: Path, progress: Progress) -> tuple[Incident, Path | None]:
    """Returns the incident, and where its state before is kept. Its log and its list of base data stay as they are."""
    for bare in (place, place.parent.parent):  # given its folder or a project, after incident_data was deleted
        if place.exists() and locate.linked_name(bare):
            (bare / "incident_data").mkdir(exist_ok=True)
    folder = locate.folder_of(place)
    if folder is None:
        raise locate.not_an_incident(place)
    with files.scratch(folder / "incident_data") as work:
        earlier = _whole_copy(backup, folder, work)
        try:
            incident, target = locate.master_in(folder, allow_stand_in=False), None
        except locate.NoMaster as problem:
            incident, target = None, problem.path
        if incident and incident.db.is_sound():
            return incident, _load(incident, earlier, backup, progress)
        return _put_in_place(earlier, incident.db.path if incident else target, backup, progress)


def _whole_copy(backup: Path, folder: Path, work: Path) -> Incident:
    """The backup itself is never opened for writing, nor migrated."""
    unsound = FirelineError(
        tr("{path} is not a sound backup of an incident.").format(path=backup), tr("Choose another dated backup.")
    )
    if not backup.is_file():
        raise unsound
    for ending in ("", "-wal", "-journal"):
        if Path(f"{backup}{ending}").exists():
            shutil.copyfile(f"{backup}{ending}", work / f"earlier.gpkg{ending}")
    try:
        earlier = Incident(folder, work / "earlier.gpkg")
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


def _of_another(backup: Path, earlier: Incident) -> FirelineError:
    return FirelineError(
        tr("{path} is a backup of {name}, not of this incident.").format(path=backup, name=earlier.title),
        tr("Choose another dated backup."),
    )


def _load(incident: Incident, earlier: Incident, backup: Path, progress: Progress) -> Path:
    """One transaction covers the backup of the present state too, so that no other run's rows fall between them."""
    kept = [table for table in _STAYING if incident.db.lacks(table) == []]
    starts = [
        one.db.rows(schema.LOG, fid=one.db.ids(schema.LOG)[:1]) for one in (incident, earlier) if schema.LOG in kept
    ]
    is_ours = earlier.title == incident.title or (bool(starts) and starts[0] == starts[1])
    if not is_ours or earlier.edition.key != incident.edition.key:
        raise _of_another(backup, earlier)
    with incident.db.transaction():
        present = incident.back_up(progress)
        incident.db.load_from(earlier.db.path, [table.name for table in kept])
        incident.reload()
        _resume(incident, backup, earlier.notices, progress)
    return present


def _put_in_place(
    earlier: Incident, target: Path | None, backup: Path, progress: Progress
) -> tuple[Incident, Path | None]:
    """For a master that is damaged or gone. What is left of it is kept."""
    own = locate.own_name(earlier)
    target = target or earlier.path("data") / own
    is_ours = own == target.name or fold(earlier.naming_context.name) in fold(earlier.folder.name)
    if not (is_ours or paths.inside(backup, earlier.folder)):
        raise _of_another(backup, earlier)
    _resume(earlier, backup, earlier.notices, progress, target.name)
    remains = structure.set_aside(earlier, target, "data_backups") if target.exists() else None
    for ending in ("-wal", "-shm", "-journal"):  # SQLite would play the old file's log into the new one
        if Path(f"{target}{ending}").exists():
            disk.move(Path(f"{target}{ending}"), Path(f"{remains or earlier.db.path.with_name('lost')}{ending}"))
    files.replace(earlier.db.path, target)
    progress.warn(
        tr("The GeoPackage was missing or damaged, so all is as the backup has it. Import again what came after.")
    )
    return Incident(earlier.folder, target), remains


def _resume(incident: Incident, backup: Path, notices: list[str], progress: Progress, name: str = "") -> None:
    incident.log("restore", f"Restored the backup {backup.name}")
    incident.remember(MASTER, name or incident.db.path.name)
    for setting in (SETTLED, STYLES_RENEWED):
        incident.remember(setting, None)
    progress.warn(*notices, *reconcile_edits(incident, progress))

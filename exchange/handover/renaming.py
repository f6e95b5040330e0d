"""Renames files so that projects keep working, and undoes that."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any, NamedTuple

from ...common.errors import FirelineError
from ...common.text import tr
from ...incident import schema
from ...incident.incident import MASTER, Incident
from ...incident.locate import folder_of, master_in
from ...readers.table import unreadable
from ...toolkit import disk, files, geopackage
from ...toolkit.progress import Progress
from ...toolkit.projects import copy_project
from ..importing import photos

JOURNAL = ".fireline_renames.json"  # the moves of each run, for undoing them
UNFINISHED = ".fireline_renaming.json"  # the moves of a run that is under way, or was cut off


class Move(NamedTuple):
    """One file or folder that gets another name."""

    old: Path
    new: Path

    def stays_inside(self) -> bool:
        """Says whether neither path climbs out of its folder, as one in a journal that was tampered with might."""
        return ".." not in self.old.parts and ".." not in self.new.parts


def rename(folder: Path, proposals: dict[Path, str], progress: Progress) -> list[Move]:
    """Gives files and folders their proposed names, and returns the moves."""
    moves = _plan_moves(proposals, progress)
    if moves:
        runs = [*_read_list(folder / JOURNAL), _as_stored(moves, folder)]
        _write_list(folder / JOURNAL, runs)  # first, so that an interrupted run can be undone too
        _start(folder, moves, progress)
    return moves


def undo(folder: Path, progress: Progress) -> list[Move]:
    """Takes back the last renaming in the folder, and returns the moves that that took."""
    runs = _read_list(folder / JOURNAL)
    if not runs:
        raise FirelineError(
            tr("There is no renaming to undo in {path}.").format(path=folder), tr("Choose the folder that was checked.")
        )
    moves = _backwards([Move(folder / old, folder / new) for old, new in runs.pop()])
    done = _start(folder, [move for move in moves if move.stays_inside()], progress)
    _write_list(folder / JOURNAL, runs)
    return done


def finish(folder: Path, progress: Progress) -> None:
    """Completes a renaming that was cut off. Each of its steps can be repeated."""
    for root in dict.fromkeys((folder, folder_of(folder) or folder)):
        if not root.is_dir():
            continue
        stored = [Move(Path(old), Path(new)) for old, new in _read_list(root / UNFINISHED)]
        moves = [Move(root / move.old, root / move.new) for move in stored if move.stays_inside()]
        if moves:
            _carry_out(root, moves, progress)
            progress.warn(tr("A renaming of files had been cut off, and has now been finished."))


def _plan_moves(proposals: dict[Path, str], progress: Progress) -> list[Move]:
    """Lists the moves that can be made, deepest first, so that each one's folder still has its old name."""
    moves: list[Move] = []
    for path in sorted(proposals, key=lambda path: len(path.parts), reverse=True):
        target = path.with_name(proposals[path])
        group = _with_companions(path, target)
        taken = {move.new for move in moves}
        if any(move.new in taken or _would_overwrite(move) for move in group):
            progress.warn(tr("{old} keeps its name, because {new} exists.").format(old=path.name, new=target.name))
        elif geopackage.log_of(path).exists():
            progress.warn(tr("{old} keeps its name, because it is open in QGIS.").format(old=path.name))
        else:
            moves += group
    return moves


def _with_companions(path: Path, target: Path) -> list[Move]:
    """Returns the move, and those of the files that go with it, such as a shapefile's .dbf."""
    moves = [Move(path, target)]
    if path.is_file():
        for companion in files.companions(path):
            ending = companion.name[len(path.stem) :]
            moves.append(Move(companion, companion.with_name(target.stem + ending)))
    return moves


def _would_overwrite(move: Move) -> bool:
    """Says whether another file has the new name. A disk that ignores case may find the file itself under it."""
    return move.new.exists() and not move.new.samefile(move.old)


def _backwards(moves: list[Move]) -> list[Move]:
    return [Move(old=move.new, new=move.old) for move in reversed(moves)]


def _path_after(path: Path, moves: list[Move]) -> Path:
    """Returns where the moves take a path, by moving it or a folder that it is in."""
    for old, new in moves:
        if path.is_relative_to(old):
            path = new / path.relative_to(old)
    return path


def _as_stored(moves: list[Move], folder: Path) -> list[list[str]]:
    return [[old.relative_to(folder).as_posix(), new.relative_to(folder).as_posix()] for old, new in moves]


def _read_list(path: Path) -> list[Any]:
    if not path.exists():
        return []
    try:
        return list(json.loads(path.read_text(encoding="utf-8")))
    except (ValueError, TypeError) as error:
        raise unreadable(str(path), error, tr("Delete it; earlier renamings then cannot be undone.")) from error


def _write_list(path: Path, items: list[Any]) -> None:
    """Replaces the file in one step, or deletes it if the list is empty."""
    if not items:
        path.unlink(missing_ok=True)
        return
    with files.scratch(path.parent) as scratch:
        draft = scratch / "journal"
        draft.write_text(json.dumps(items), encoding="utf-8")
        files.replace(draft, path)


def _start(folder: Path, moves: list[Move], progress: Progress) -> list[Move]:
    """Notes the moves as unfinished, in the incident's folder if there is one, and then makes them."""
    root = folder_of(folder) or folder
    _write_list(root / UNFINISHED, _as_stored(moves, root))
    return _carry_out(root, moves, progress)


def _carry_out(root: Path, moves: list[Move], progress: Progress) -> list[Move]:
    """Moves the files, mends the projects and incidents that point at them, and returns the moves that were made."""
    done = _move_files(root, moves)
    for path in files.walk(root):
        if path.suffix.lower() in (".qgz", ".qgs"):
            _mend_project(path, done)
        elif path.suffix.lower() in (".mxd", ".aprx"):
            text = tr("{file} is an ArcGIS project; mend its links to renamed files there.")
            progress.warn(text.format(file=path.name))
    for incident in _incidents_in(root):
        _mend_incident(incident, done)
    _write_list(root / UNFINISHED, [])
    return done


def _move_files(root: Path, moves: list[Move]) -> list[Move]:
    """Returns the moves that have been made, now or by a run that was cut off. A failure takes this run's back."""
    done = []
    moved_now = []
    try:
        for index, move in enumerate(moves):
            if move.old.exists() and not _would_overwrite(move):
                disk.move(move.old, move.new)
                moved_now.append(move)
            if _is_done(move, later_moves=moves[index + 1 :]):
                done.append(move)
    except OSError as error:
        for move in _backwards(moved_now):
            disk.move(move.old, move.new)
        _write_list(root / UNFINISHED, [])
        raise disk.cannot_write(root, error) from error
    return done


def _is_done(move: Move, later_moves: list[Move]) -> bool:
    """Says whether the file has its new name. A run that was cut off may have renamed its folder too."""
    if _exists_as_spelled(move.old):
        return False
    return move.new.exists() or _path_after(move.new, later_moves).exists()


def _exists_as_spelled(path: Path) -> bool:
    """Says whether the path exists in this very case, even on a disk that ignores case."""
    return path.parent.is_dir() and path.name in os.listdir(path.parent)


def _incidents_in(root: Path) -> list[Incident]:
    """Returns the incident that the folder is, or those that it holds."""
    folders = [folder for folder in (root, *root.iterdir()) if (folder / "incident_data").is_dir()]
    return [incident for incident in map(master_in, folders) if incident]


def _mend_project(project: Path, moves: list[Move]) -> None:
    old_folder = _path_after(project, _backwards(moves)).parent  # its relative links start there
    with files.scratch(project.parent) as scratch:
        draft = scratch / "project"
        if copy_project(project, draft, old_folder, project.parent, lambda path: _path_after(path, moves)):
            files.replace(draft, project)


def _mend_incident(incident: Incident, moves: list[Move]) -> None:
    """Updates the paths of its base data and photos, and the name of its master."""
    database = incident.db
    with database.transaction():
        for row in database.rows(schema.BASE_DATA):
            path = _path_after(incident.folder / row["Path"], moves)
            database.amend(schema.BASE_DATA, row, {"Path": incident.relative(path)})
        if database.lacks(schema.PHOTOS) == []:  # an incident of an old format has no such table
            for row in database.rows(schema.PHOTOS):
                path = _path_after(photos.path_of(incident, row), moves)
                database.amend(schema.PHOTOS, row, {"Path": photos.stored_path(incident, path)})
        if any(move.new == database.path for move in moves):
            incident.remember(MASTER, database.path.name)
        incident.log("names", f"Renamed {len(moves)} files")

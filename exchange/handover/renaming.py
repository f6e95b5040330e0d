"""Renaming files so that projects keep working, and undoing it."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any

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

JOURNAL = ".fireline_renames.json"
UNFINISHED = ".fireline_renaming.json"  # the moves of a run that is under way, or was cut off
Move = tuple[Path, Path]


def rename(folder: Path, proposals: dict[Path, str], progress: Progress) -> list[Move]:
    """Deepest first, so that each move's folder still has its old name."""
    moves: list[Move] = []
    for path in sorted(proposals, key=lambda path: -len(path.parts)):
        target = path.with_name(proposals[path])
        together = [(path, target)]
        if path.is_file():
            together += [(o, o.with_name(target.stem + o.name[len(path.stem) :])) for o in files.companions(path)]
        taken = {new for _, new in moves}
        if any(new in taken or (new.exists() and not new.samefile(old)) for old, new in together):
            progress.warn(tr("{old} keeps its name, because {new} exists.").format(old=path.name, new=target.name))
        elif geopackage.log_of(path).exists():
            progress.warn(tr("{old} keeps its name, because it is open in QGIS.").format(old=path.name))
        else:
            moves += together
    if moves:
        runs = [*_read(folder / JOURNAL), [[path.relative_to(folder).as_posix() for path in move] for move in moves]]
        _write(folder / JOURNAL, runs)  # first, so that an interrupted run can be undone too
        _apply(folder, moves, progress)
    return moves


def undo(folder: Path, progress: Progress) -> list[Move]:
    runs = _read(folder / JOURNAL)
    if not runs:
        raise FirelineError(
            tr("There is no renaming to undo in {path}.").format(path=folder), tr("Choose the folder that was checked.")
        )
    moves = [(folder / new, folder / old) for old, new in reversed(runs.pop())]
    done = _apply(folder, [move for move in moves if not any(".." in path.parts for path in move)], progress)
    _write(folder / JOURNAL, runs)
    return done


def _read(path: Path) -> list[Any]:
    try:
        return list(json.loads(path.read_text(encoding="utf-8"))) if path.exists() else []
    except (ValueError, TypeError) as error:
        raise unreadable(str(path), error, tr("Delete it; earlier renamings then cannot be undone.")) from error


def _write(path: Path, items: list[Any]) -> None:
    if not items:
        path.unlink(missing_ok=True)
        return
    with files.scratch(path.parent) as work:
        (work / "journal").write_text(json.dumps(items), encoding="utf-8")
        files.replace(work / "journal", path)


def _after(path: Path, moves: list[Move]) -> Path:
    for old, new in moves:
        if path.is_relative_to(old):
            path = new / path.relative_to(old)
    return path


def _apply(folder: Path, moves: list[Move], progress: Progress) -> list[Move]:
    root = folder_of(folder) or folder
    _write(root / UNFINISHED, [[path.relative_to(root).as_posix() for path in move] for move in moves])
    return _carry_out(root, moves, progress)


def finish(folder: Path, progress: Progress) -> None:
    """Completes a renaming that was cut off. Each of its steps can be repeated."""
    for root in dict.fromkeys((folder, folder_of(folder) or folder)):
        listed = _read(root / UNFINISHED) if root.is_dir() else []
        moves = [(root / old, root / new) for old, new in listed if ".." not in (*Path(old).parts, *Path(new).parts)]
        if moves:
            _carry_out(root, moves, progress)
            progress.warn(tr("A renaming of files had been cut off, and has now been finished."))


def _move_all(root: Path, moves: list[Move]) -> list[Move]:
    """Returns the moves that have been made, now or before."""
    done, now = [], []
    try:
        for number, (old, new) in enumerate(moves):
            if old.exists() and (not new.exists() or new.samefile(old)):
                disk.move(old, new)
                now.append((old, new))
            if not _exists_as_spelled(old) and _after(new, moves[number + 1 :] * (not new.exists())).exists():
                done.append((old, new))
    except OSError as error:
        for old, new in reversed(now):
            disk.move(new, old)
        _write(root / UNFINISHED, [])
        raise disk.cannot_write(root, error) from error
    return done


def _exists_as_spelled(path: Path) -> bool:
    return path.parent.is_dir() and path.name in os.listdir(path.parent)


def _carry_out(root: Path, moves: list[Move], progress: Progress) -> list[Move]:
    done = _move_all(root, moves)
    for project in files.walk(root):
        if project.suffix.lower() in (".qgz", ".qgs"):
            _repoint(project, done)
        elif project.suffix.lower() in (".mxd", ".aprx"):
            text = tr("{file} is an ArcGIS project; mend its links to renamed files there.")
            progress.warn(text.format(file=project.name))
    for incident in _owners(root):
        with incident.db.transaction():
            for row in incident.db.rows(schema.BASE_DATA):
                incident.db.amend(
                    schema.BASE_DATA, row, {"Path": incident.relative(_after(incident.folder / row["Path"], done))}
                )
            for row in incident.db.rows(schema.PHOTOS) if incident.db.lacks(schema.PHOTOS) == [] else ():
                path = photos.stored_path(incident, _after(photos.path_of(incident, row), done))
                incident.db.amend(schema.PHOTOS, row, {"Path": path})
            if any(new == incident.db.path for _, new in done):
                incident.remember(MASTER, incident.db.path.name)
            incident.log("names", f"Renamed {len(done)} files")
    _write(root / UNFINISHED, [])
    return done


def _owners(root: Path) -> list[Incident]:
    """The incident that the folder is, or those that it holds."""
    folders = (folder for folder in (root, *root.iterdir()) if (folder / "incident_data").is_dir())
    return [incident for incident in map(master_in, folders) if incident]


def _repoint(project: Path, moves: list[Move]) -> None:
    was = _after(project, [(new, old) for old, new in reversed(moves)])
    with files.scratch(project.parent) as work:
        if copy_project(project, work / "project", was.parent, project.parent, lambda path: _after(path, moves)):
            files.replace(work / "project", project)

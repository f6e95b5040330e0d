"""What can go wrong with a disk, in words that name the cause and a remedy that works."""

from __future__ import annotations

import errno
import os
import re
import shutil
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ..common.errors import FirelineError
from ..common.text import tr
from . import paths, retry

WORKING = ".fireline-"  # how the names of our working files start
_NO_ROOM = (errno.ENOSPC, getattr(errno, "EDQUOT", errno.ENOSPC))
NEARLY_FULL = 128 << 10  # bytes
_PLENTY = 256 << 20  # more than any one write of ours
_TOO_LONG = 206  # Windows's own code


class Full(FirelineError):
    """A disk has no room. `place` is None if there is no telling which."""

    def __init__(self, place: Path | str | None) -> None:
        if place is None:
            message = tr("A disk is full: the incident's, the destination's or that of the temporary folder.")
        else:
            message = tr("Cannot write to {path}: the disk is full.").format(path=_outside_working_folders(Path(place)))
        super().__init__(message, tr("Free some space, and run this again."))


def _outside_working_folders(path: Path) -> Path:
    """Returns the nearest lasting folder. Working folders are gone by the time that anyone reads of them."""
    working = [folder for folder in (path, *path.parents) if folder.name.startswith(WORKING)]
    return working[-1].parent if working else path


def is_lack_of_room(error: BaseException) -> bool:
    return isinstance(error, OSError) and error.errno in _NO_ROOM


def written_by(error: OSError) -> Path | None:
    """Returns the file that a failed call was writing, if it says. A copy or a move names its source first."""
    name = error.filename2 or error.filename
    return Path(os.fsdecode(name)) if name and not isinstance(name, int) else None


def fullest(folders: Iterable[Path]) -> Path | None:
    """Returns the folder with the least room, unless all have plenty. A failed write may leave some room unused."""
    rooms: dict[Path, int] = {}
    for folder in folders:
        with suppress(OSError):
            rooms[folder] = 0 if is_full(folder, NEARLY_FULL) else shutil.disk_usage(folder).free
    short = [folder for folder, room in rooms.items() if room < _PLENTY]
    return min(short, key=lambda folder: rooms[folder], default=None)


def cannot_write(place: Path, cause: object) -> FirelineError:
    """Returns the error for a failed write, with the remedy that fits `cause`, which is an exception or a text."""
    code = getattr(cause, "errno", None)
    if code in _NO_ROOM or re.search("disk is full|No space left", str(cause)):
        return Full(place)
    if _is_path_too_long(cause):
        remedy = tr("The path is too long. Move the incident nearer the root of the drive.")
    elif code == errno.EROFS:
        remedy = tr("Copy the incident to a folder that you may write to.")
    elif isinstance(cause, PermissionError):
        remedy = tr("Close any program that has the file open, or choose a folder that you may write to.")
    else:
        remedy = tr("Free some space, or choose a folder that you may write to.")
    reason = getattr(cause, "strerror", None) or cause
    return FirelineError(tr("Cannot write to {path}: {cause}.").format(path=place, cause=reason), remedy)


def _is_path_too_long(cause: object) -> bool:
    if getattr(cause, "errno", None) == errno.ENAMETOOLONG or getattr(cause, "winerror", 0) == _TOO_LONG:
        return True
    name = str(getattr(cause, "filename2", None) or getattr(cause, "filename", ""))
    return paths.WINDOWS and len(name) > paths.LONGEST


def _trial(folder: Path, size: int) -> OSError | None:
    """Writes a throwaway file of that size, and returns the error if that fails."""
    try:
        with tempfile.TemporaryFile(dir=folder, prefix=WORKING) as stream:
            stream.write(os.urandom(size))
    except OSError as error:
        return error
    return None


def is_full(folder: Path, room: int = 4096) -> bool:
    """Finds out by writing, since a quota does not show as lack of space."""
    error = _trial(folder, room)
    return error is not None and error.errno in _NO_ROOM


def is_read_only(path: Path) -> bool:
    error = _trial(path.parent, 0)
    return (error is not None and error.errno not in _NO_ROOM) or not os.access(path, os.W_OK)


def move(source: Path, target: Path) -> None:
    """Renames it, over a file of that name, and tries again while a scanner has either open."""
    retry.retry(
        lambda: os.replace(paths.long(source), paths.long(target)),
        lambda error: isinstance(error, PermissionError),
        retry.FOR_A_SCANNER,
    )

"""Writing files so that none is overwritten and no half file bears a finished name."""

from __future__ import annotations

import hashlib
import math
import os
import re
import shutil
import tempfile
import uuid
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import IO

from qgis.PyQt.QtCore import QLockFile

from ..common.errors import Cancelled
from ..common.text import tr
from ..standards.naming.check import split_extension
from . import disk, paths
from .disk import WORKING

_TRANSIENT = ("-wal", "-shm", "-journal", ".lock", "~")
_OTHER_COMPANIONS = ".qmd .qml .qgd .tfw .jgw .pgw".split()
_SHAPEFILE_COMPANIONS = [*".shx .dbf .prj .cpg .sbn .sbx .qix .qpj .shp.xml .xml".split(), *_OTHER_COMPANIONS]
# The folders in which this thread has a working folder, innermost first.
_being_written: ContextVar[tuple[Path, ...]] = ContextVar("being_written", default=())


def _lock(path: Path) -> QLockFile:
    """Returns a lock that is free once its process has gone, however the clocks stand."""
    lock = QLockFile(f"{path}.lock")
    lock.setStaleLockTime(0)
    return lock


@contextmanager
def scratch(beside: Path | None = None) -> Iterator[Path]:
    """Gives a hidden working folder. Inside `beside`, it shares a disk with where its files will go."""
    parent = beside or Path(tempfile.gettempdir())
    folder = parent / f"{WORKING}{uuid.uuid4().hex[:8]}"
    in_use = _lock(folder)
    token = _being_written.set((parent, *_being_written.get()))
    try:
        paths.long(parent).mkdir(parents=True, exist_ok=True)
        _sweep(parent)
        in_use.tryLock(0)  # if this fails, so will the first write, with the cause
        paths.long(folder).mkdir(0o777 if beside else 0o700)
        yield folder
    except (Cancelled, disk.Full):
        raise
    except Exception as error:
        if isinstance(error.__cause__, disk.Full):  # it names the place already, and says more
            raise
        named = disk.written_by(error) if isinstance(error, OSError) else None
        if disk.is_lack_of_room(error):
            # A run writes to several disks at once, and a failed write does not say to which.
            raise disk.Full(named or disk.fullest(_being_written.get())) from error
        # GDAL and Qt give any reason, or none, when the disk fills up under them, and may have freed a little.
        if disk.is_full(parent, disk.NEARLY_FULL):
            raise disk.Full(parent) from error
        if isinstance(error, OSError):
            if beside is None and named and not named.is_relative_to(folder):
                raise disk.cannot_write(named, error) from error
            raise disk.cannot_write(parent, error) from error
        raise
    finally:
        _being_written.reset(token)
        shutil.rmtree(paths.long(folder), ignore_errors=True)
        in_use.unlock()


def sweep(folder: Path) -> None:
    """Clears the working folders of a worker that was ended."""
    with suppress(OSError):
        _sweep(folder)


def _sweep(parent: Path) -> None:
    """Clears what a killed run left behind, or a run that could not delete a file because it was still open."""
    left_behind = {path.with_name(path.name.removesuffix(".lock")) for path in parent.glob(WORKING + "*")}
    for folder in left_behind:
        if not re.fullmatch(r"\w+", folder.name.removeprefix(WORKING)):
            continue
        lock = _lock(folder)
        if lock.tryLock(0):
            shutil.rmtree(paths.long(folder), ignore_errors=True)
            lock.unlock()


def _flush(path: Path) -> None:
    """Power fails in fire camp: the bytes must be on disk before the name is."""
    if disk.is_full(path.parent):  # then it may have been cut short without a word
        raise disk.Full(path)
    path = paths.long(path)
    if path.is_file() and os.access(path, os.W_OK):
        with suppress(PermissionError), open(path, "rb+") as stream:  # a scanner may have it
            os.fsync(stream.fileno())


def place(finished: Path, target: Path) -> bool:
    """Moves a file or folder to `target`, unless that name is taken."""
    paths.long(target.parent).mkdir(parents=True, exist_ok=True)
    _flush(finished)
    # Thumb drives have no hard links, so a lock decides which of two runs gets the name.
    claim = _lock(target.with_name(WORKING + "naming"))
    claim.tryLock(2000)
    try:
        if os.path.lexists(paths.long(target)):
            return False
        disk.move(finished, target)
        return True
    finally:
        claim.unlock()


def publish(finished: Path, target: Path) -> Path:
    """Moves it to `target`, or to the same name with _v2, _v3… where that is taken. Returns where it went."""
    stem, extension = split_extension(target.name)
    candidate = target
    version = 1
    while not place(finished, candidate):
        version += 1
        candidate = target.with_name(f"{stem}_v{version}{extension}")
    return candidate


def write_text(target: Path, text: str) -> Path:
    """Writes a new file whole, and returns the name that it got."""
    with scratch(target.parent) as work:
        (work / "text").write_bytes(text.encode())
        return publish(work / "text", target)


def replace(finished: Path, target: Path) -> None:
    """Moves a file over `target`. This is for master files, which keep one name; the caller keeps a backup."""
    _flush(finished)
    disk.move(finished, target)


def is_transient(path: Path) -> bool:
    """Tells whether it is a working file of QGIS, ArcGIS, an office program, the system or a run of ours."""
    name = path.name
    return name.startswith((".", "~$", "__MACOSX")) or name.endswith(_TRANSIENT) or name in ("Thumbs.db", "desktop.ini")


def walk(folder: Path, whole: tuple[str, ...] = ()) -> Iterator[Path]:
    """Yields the files below in order, without following links. A folder with an ending in `whole` counts as a file."""
    for path in sorted(folder / name for name in os.listdir(paths.long(folder))):
        if is_transient(path) or paths.long(path).is_symlink():
            continue
        if paths.long(path).is_dir() and path.suffix.lower() not in whole:
            yield from walk(path, whole)
        else:
            yield path


def companions(path: Path) -> list[Path]:
    """Lists the files that belong with `path` and share its name."""
    suffix = path.suffix.lower()
    endings = {suffix + extra for extra in (".xml", ".aux.xml", ".ovr")}
    endings.update(_SHAPEFILE_COMPANIONS if suffix == ".shp" else _OTHER_COMPANIONS)
    stem = path.stem.lower()
    names = [name for name in os.listdir(path.parent) if name.lower().startswith(stem)]
    return sorted(path.with_name(name) for name in names if name.lower().removeprefix(stem) in endings)


def digest(stream: IO[bytes], most: float = math.inf) -> str:
    """Returns the SHA-256 of the stream's next `most` bytes."""
    total = hashlib.sha256()
    while block := stream.read(int(min(1 << 20, most))):
        total.update(block)
        most -= len(block)
    return total.hexdigest()


def digest_of(path: Path) -> str:
    with open(path, "rb") as stream:
        return digest(stream)


class Batch:
    """Files that get their finished names together, once all of them are whole."""

    def __init__(self, work: Path) -> None:
        self.work = work
        self.staged: dict[Path, Path] = {}  # working path -> the path that it is meant for
        self.published: dict[Path, Path] = {}  # working path -> finished path
        self._placed: list[Path] = []

    def path(self, target: Path) -> Path:
        """Returns where to write the file that is to become `target`."""
        draft = self.work / uuid.uuid4().hex[:8] / target.name  # other processes may share the working folder
        draft.parent.mkdir()
        self.staged[draft] = target
        return draft

    def finish(self) -> None:
        """Gives each file its name, and takes its companions with it. If one cannot be placed, none is."""
        with self.withdrawn_on_failure():
            for draft, target in self.staged.items():
                if draft.exists():
                    self._publish(draft, target)

    def _publish(self, draft: Path, target: Path) -> None:
        sidecars = companions(draft)
        final = publish(draft, target)
        self.published[draft] = final
        self._placed.append(final)
        for sidecar in sidecars:
            beside_final = final.with_name(final.stem + sidecar.name[len(draft.stem) :])
            self._placed.append(beside_final)
            replace(sidecar, beside_final)

    @contextmanager
    def withdrawn_on_failure(self) -> Iterator[None]:
        """Deletes the published files again if the block fails."""
        try:
            yield
        except BaseException:
            for path in self._placed:
                with suppress(OSError):
                    path.unlink()
            raise


@contextmanager
def batch(beside: Path) -> Iterator[Batch]:
    """Gives a batch that is published when the block ends without an error."""
    with scratch(beside) as work:
        staged = Batch(work)
        yield staged
        staged.finish()


def check_ending(path: Path, ending: bytes) -> None:
    """Raises if the file was cut short. Qt and some of GDAL's drivers say nothing when a write fails."""
    with open(path, "rb") as stream:
        stream.seek(max(0, path.stat().st_size - 16))
        if not stream.read().rstrip().endswith(ending):
            raise disk.cannot_write(path, tr("the file was cut short"))


def check_pdf(path: Path) -> None:
    check_ending(path, b"%%EOF")


def zip_up(target: Path, members: dict[str, Path]) -> None:
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for name, path in members.items():
            archive.write(paths.long(path), name)

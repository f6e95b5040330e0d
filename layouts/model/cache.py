"""What a run of maps leaves for the next. It lies in the user's own cache, so that no archive or copy carries it."""

from __future__ import annotations

import hashlib
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from qgis.PyQt.QtCore import QStandardPaths

from ...incident.incident import Incident

_INCIDENTS = 3  # that it is kept for
_other_roots: dict[Path, Path] = {}  # by the incident's folder


def digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()[:32]


def folder(incident: Incident, name: str) -> Path:
    usual = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericCacheLocation))
    root = _other_roots.get(incident.folder, usual / "fireline/sheets")
    return root / digest(incident.folder) / name


@contextmanager
def kept_in(root: Path, incident: Incident) -> Iterator[None]:
    """Keeps one incident's files elsewhere, so that a trial run pushes no real incident out of the cache."""
    _other_roots[incident.folder] = root
    try:
        yield
    finally:
        del _other_roots[incident.folder]


def write(place: Path, data: bytes) -> None:
    """With its checksum. What cannot be kept is only made again."""
    with suppress(OSError):
        place.parents[1].mkdir(0o700, parents=True, exist_ok=True)
        place.parent.mkdir(exist_ok=True)
        place.write_bytes(hashlib.sha256(data).digest() + data)


def read(place: Path) -> bytes | None:
    try:
        kept = place.read_bytes()
    except OSError:
        return None
    return kept[32:] if hashlib.sha256(kept[32:]).digest() == kept[:32] else None


def put(source: Path, place: Path) -> None:
    write(place, source.read_bytes())


def take(place: Path, target: Path) -> bool:
    if (data := read(place)) is not None:
        target.write_bytes(data)
    return data is not None


def tidy(own: Path, wanted: Collection[Path | None]) -> None:
    """Leaves only those places in one of its folders, and only the folders of the latest incidents."""
    with suppress(OSError):
        for path in [path for path in own.iterdir() if path.with_suffix("") not in wanted]:
            path.unlink()
        own.parent.touch()
        others = [path for path in own.parents[1].iterdir() if path != own.parent]
        for old in sorted(others, key=lambda path: -path.stat().st_mtime)[_INCIDENTS - 1 :]:
            shutil.rmtree(old, ignore_errors=True)

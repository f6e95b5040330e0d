"""Files that a run of maps leaves for the next. They lie in the user's cache, so that no archive or copy carries them.

An entry's path is <root>/<digest of the incident's folder>/<name of a product or subject>/<digest of its inputs>.
"""

from __future__ import annotations

import hashlib
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from qgis.PyQt.QtCore import QStandardPaths

from ...incident.incident import Incident

_INCIDENTS_KEPT = 3
_CHECKSUM_BYTES = 32  # of the SHA-256 at the start of each entry
_OWNER_ONLY = 0o700
_other_roots: dict[Path, Path] = {}  # by the incident's folder


def digest(value: object) -> str:
    """Returns a file name that stands for the value. Its `repr` must be the same from run to run."""
    return hashlib.sha256(repr(value).encode()).hexdigest()[:32]


def folder(incident: Incident, name: str) -> Path:
    """Returns the path of one of the incident's folders in the cache. It may not exist yet."""
    user_cache = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericCacheLocation))
    root = _other_roots.get(incident.folder, user_cache / "fireline/sheets")
    return root / digest(incident.folder) / name


@contextmanager
def kept_in(root: Path, incident: Incident) -> Iterator[None]:
    """Keeps one incident's entries under another root, so that a trial pushes no real incident out of the cache."""
    _other_roots[incident.folder] = root
    try:
        yield
    finally:
        del _other_roots[incident.folder]


def write(place: Path, data: bytes) -> None:
    """Stores an entry with its checksum. A failure is ignored, since what is not cached is only made again."""
    with suppress(OSError):
        incident_folder = place.parents[1]
        incident_folder.mkdir(_OWNER_ONLY, parents=True, exist_ok=True)
        place.parent.mkdir(exist_ok=True)
        place.write_bytes(hashlib.sha256(data).digest() + data)


def read(place: Path) -> bytes | None:
    """Returns an entry's data, or None if it is missing or damaged."""
    try:
        stored = place.read_bytes()
    except OSError:
        return None
    checksum = stored[:_CHECKSUM_BYTES]
    data = stored[_CHECKSUM_BYTES:]
    if hashlib.sha256(data).digest() != checksum:
        return None
    return data


def store_file(source: Path, entry: Path) -> None:
    """Copies a file into the cache."""
    write(entry, source.read_bytes())


def restore_file(entry: Path, target: Path) -> bool:
    """Copies an entry out of the cache, and returns whether it was there and whole."""
    data = read(entry)
    if data is None:
        return False
    target.write_bytes(data)
    return True


def tidy(own: Path, wanted: Collection[Path | None]) -> None:
    """Deletes all but the wanted entries from the folder `own`, and the folders of all but the latest incidents."""
    with suppress(OSError):
        # A sheet's thumbnail has the sheet's name with a suffix, and stays or goes with it.
        unwanted = [path for path in own.iterdir() if path.with_suffix("") not in wanted]
        for path in unwanted:
            path.unlink()
        _evict_old_incidents(own.parent)


def _evict_old_incidents(current: Path) -> None:
    current.touch()
    others = [path for path in current.parent.iterdir() if path != current]
    others.sort(key=lambda path: path.stat().st_mtime, reverse=True)
    for old in others[_INCIDENTS_KEPT - 1 :]:
        shutil.rmtree(old, ignore_errors=True)

"""Paths as Windows needs them. The rules take text, so that they can be tried on any system."""

from __future__ import annotations

import hashlib
import ntpath
import os
import re
from pathlib import Path
from urllib.parse import quote

WINDOWS = os.name == "nt"
LONGEST = 259  # characters that most Windows programs take in a path
_LONGEST_FOLDER = 247
_LONGEST_ENDING = 10
_PREFIX = "\\\\?\\"
_FORBIDDEN = re.compile(r'[<>:"|?*\x00-\x1f]|[. ]$')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", re.I)


def extended(text: str) -> str:
    """Returns a Windows path in the form that may be longer than 260 characters, if it needs that."""
    if len(text) <= _LONGEST_FOLDER or text.startswith(_PREFIX):
        return text
    plain = ntpath.normpath(text)
    return f"{_PREFIX}UNC{plain[1:]}" if plain.startswith("\\\\") else _PREFIX + plain


def long(path: Path) -> Path:
    """Returns the path for Python's own file calls. Qt and GDAL see to long paths themselves."""
    return Path(extended(os.path.abspath(path))) if WINDOWS else path


def sqlite_uri(path: Path | str, query: str) -> str:
    """Returns a URI with every separator escaped. SQLite would refuse the `//host` of a share as an authority."""
    text = extended(str(path)) if WINDOWS else str(path)
    return f"file:{quote(os.fsencode(text), safe='')}?{query}"


def same(one: Path | str, other: Path | str) -> bool:
    """Tells whether two paths lead to one file, as they may through a mapped drive, a link or another case."""
    try:
        return os.path.samefile(one, other)
    except (OSError, ValueError):
        return os.path.normcase(os.path.abspath(one)) == os.path.normcase(os.path.abspath(other))


def inside(path: Path, folder: Path) -> Path | None:
    """Returns the path from `folder`, however either is reached, or None if it lies elsewhere."""
    if path.is_relative_to(folder):
        return path.relative_to(folder)
    for above in (path, *path.parents):
        if same(above, folder):
            return path.relative_to(above)
    return None


def allowed(name: str, longest: int = 255) -> str:
    """Returns a name that Windows takes. Files that share a stem, as a shapefile's do, still share one."""
    name = _FORBIDDEN.sub("_", name)
    if _DEVICE.match(name):
        name = f"_{name}"
    stem, dot, ending = name.rpartition(".") if "." in name[-_LONGEST_ENDING:] else (name, "", "")
    room = longest - _LONGEST_ENDING
    if len(stem.encode()) > room:
        mark = "~" + hashlib.sha256(stem.encode()).hexdigest()[:8]  # keeps two long names apart
        stem = stem.encode()[: max(0, room - len(mark))].decode(errors="ignore") + mark
    return stem + dot + ending

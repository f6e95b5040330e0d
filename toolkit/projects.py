"""Reading and changing a QGIS project's file, without the cost or the side effects of loading its layers."""

from __future__ import annotations

import html
import os
import re
import zipfile
import zlib
from pathlib import Path
from typing import Callable

# A path in a project's XML, as an element's text or an attribute's value. It begins with ./, ../, / or a drive.
_PATH = re.compile(r'(?<=[>"])(?:\.\.?/|/|[A-Za-z]:/)[^<>"|\n]+(?=[<"|])')


def copy_project(source: Path, target: Path, was_in: Path, now_in: Path, moved: Callable[[Path], Path] = Path) -> bool:
    """Copies a project that lay in the folder `was_in`, so that its paths hold from `now_in`.

    `moved` gives the new place of each file that it refers to. Returns whether any path changed.
    """

    def updated(match: re.Match[str]) -> str:
        written = html.unescape(match[0])
        is_relative = written.startswith(".")
        old_path = Path(os.path.normpath(was_in / written))
        new_path = moved(old_path)
        if new_path == old_path and (not is_relative or was_in == now_in):
            return match[0]
        new_text = _relative_path(new_path, now_in) if is_relative else new_path.as_posix()
        return html.escape(new_text, quote=False)

    return rewrite(source, target, lambda xml: _PATH.sub(updated, xml))


def _relative_path(path: Path, start: Path) -> str:
    """Returns the path as QGIS writes a relative one, which begins with ./ or ../."""
    relative = Path(os.path.relpath(path, start)).as_posix()
    return relative if relative.startswith("../") else f"./{relative}"


def rewrite(source: Path, target: Path, change: Callable[[str], str]) -> bool:
    """Writes a copy whose XML has been through `change`, and returns whether that made a difference.

    A damaged project is copied as it is.
    """

    def changed(data: bytes) -> bytes:
        return change(data.decode(errors="surrogateescape")).encode(errors="surrogateescape")

    if is_damaged(source):
        target.write_bytes(source.read_bytes())
        return False
    if source.suffix.lower() == ".qgs":
        target.write_bytes(changed(source.read_bytes()))
        return target.read_bytes() != source.read_bytes()
    differs = False
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new:
        for name in old.namelist():
            before = old.read(name)
            after = changed(before) if name.endswith(".qgs") else before
            new.writestr(name, after)
            if after != before:
                differs = True
    return differs


def text_of(project: Path) -> str:
    """Returns a project's XML. The text is empty if the file, or any member of its zip, cannot be read."""
    try:
        if project.suffix.lower() == ".qgs":
            return project.read_bytes().decode(errors="replace")
        with zipfile.ZipFile(project) as opened:
            members = {name: opened.read(name) for name in opened.namelist()}
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError):
        return ""
    for name, data in members.items():
        if name.endswith(".qgs"):
            return data.decode(errors="replace")
    return ""


def is_damaged(project: Path) -> bool:
    """Returns whether the project cannot be read, or was cut short."""
    return not text_of(project).rstrip().endswith("</qgis>")

"""Which of the pictures in a delivery belong to which row. Only files of the delivery itself are ever taken."""

from __future__ import annotations

import os
import re
from pathlib import Path
from urllib.parse import unquote

from ..common.text import as_text, tr
from ..standards.columns import find_column
from ..standards.identifiers import find_guid
from .kml import PHOTOS
from .table import Photo, Table

ENDINGS = (".jpg", ".jpeg", ".png", ".gif", ".heic", ".webp")
_ATTACHMENT = ("relglobalid", "attname", "data")
_ENDING = re.compile(rf"(?:{'|'.join(map(re.escape, ENDINGS))})\b", re.I)


def link(tables: list[Table], pictures: list[Photo]) -> set[str]:
    """Gives each row the pictures that its text names. Returns the names of those that found a row."""
    by_name: dict[str, list[Photo]] = {}
    for picture in pictures:
        by_name.setdefault(picture.file.rpartition("/")[2].lower(), []).append(picture)
    for table in tables:
        missing = 0
        for column, values in table.columns.items():
            for index, cell in enumerate(values if pictures or column == PHOTOS else ()):
                for mention in _mentions(cell) if isinstance(cell, str) else ():
                    found = _meant(mention, table, by_name)
                    missing += found is None and column == PHOTOS and "://" not in mention
                    if found and found not in table.photos.setdefault(index, []):
                        table.photos[index].append(found)
        if missing:
            note = tr("Photos that it names but does not hold: {count}. Import the KMZ, zip or folder that has them.")
            table.notes.append(note.format(count=missing))
    return {photo.file for table in tables for photos in table.photos.values() for photo in photos}


def _mentions(text: str) -> list[str]:
    pieces = re.split(r"""["'<>|;,\n]""", text) if _ENDING.search(text) else []
    ends = ((piece, list(_ENDING.finditer(piece))) for piece in pieces)
    return [unquote(piece[: end.end()]).replace("\\", "/").strip().lower() for piece, found in ends for end in found]


def _meant(mention: str, table: Table, by_name: dict[str, list[Photo]]) -> Photo | None:
    """Of pictures with one name, that in the table's own zip, and then that in the folder which is named."""
    name = mention.rpartition("/")[2]
    alike = by_name.get(name) or by_name.get(name.rpartition(" ")[2], [])

    def nearness(photo: Photo) -> tuple[int, bool]:
        shared = os.path.commonprefix([photo.file, f"{table.file}/"])
        return shared.count("/"), photo.file.lower().endswith(mention.lstrip("./"))

    return max(alike, key=nearness, default=None)


def take_attachments(tables: list[Table], work: Path) -> list[Table]:
    """Field Maps keeps a layer's photos in a table beside it. Returns the other tables."""
    others = [table for table in tables if not find_column(table.columns, "attname") or table.shapes is not None]
    rows = {
        find_guid(as_text(guid)): (table, index)
        for table in (others if len(others) < len(tables) else ())
        for index, guid in enumerate(table.columns.get(find_column(table.columns, "globalid") or "", ()))
    }
    for table in (table for table in tables if not any(table is other for other in others)):
        columns = (table.columns.get(find_column(table.columns, name) or "", ()) for name in _ATTACHMENT)
        taken = 0
        for owner, name, data in zip(*columns):
            ending = Path(as_text(name)).suffix.lower()
            if (row := rows.get(find_guid(as_text(owner)) or "")) and ending in ENDINGS and isinstance(data, bytes):
                path = work / f"attachment{len(list(work.glob('attachment*')))}{ending}"
                path.write_bytes(data)
                row[0].photos.setdefault(row[1], []).append(Photo(path, f"{table.file}/{name}"))
                taken += 1
        if taken < len(table.ids) and others:
            note = tr("Attachments that are no photos of its features, and stay in the original: {count}.")
            max(others, key=lambda one: len(one.ids)).notes.append(note.format(count=len(table.ids) - taken))
    return others

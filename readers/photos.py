"""Which of the pictures in a delivery belong to which row. Only files of the delivery itself are ever taken."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import unquote

from ..common.text import as_text, tr
from ..standards.columns import find_column
from ..standards.identifiers import find_guid
from .kml import PHOTOS
from .table import Photo, Table

ENDINGS = (".jpg", ".jpeg", ".png", ".gif", ".heic", ".webp")
_ATTACHMENT_COLUMNS = ("relglobalid", "attname", "data")  # the feature's GUID, the file's name and its bytes
_PICTURE_ENDING = re.compile(rf"(?:{'|'.join(map(re.escape, ENDINGS))})\b", re.I)  # the .JPG of IMG_1.JPG
_NAME_SEPARATOR = re.compile(r"""["'<>|;,\n]""")  # what stands between file names in a list or in HTML


def link(tables: list[Table], pictures: list[Photo]) -> set[str]:
    """Gives each row the pictures that its text names. Returns the names of those that found a row."""
    by_name: dict[str, list[Photo]] = {}
    for picture in pictures:
        by_name.setdefault(picture.file.rpartition("/")[2].lower(), []).append(picture)
    linked: set[str] = set()
    for table in tables:
        _link_table(table, by_name)
        for photos in table.photos.values():
            linked.update(photo.file for photo in photos)
    return linked


def _link_table(table: Table, by_name: dict[str, list[Photo]]) -> None:
    missing = 0
    for column, cells in table.columns.items():
        if not by_name and column != PHOTOS:
            continue
        for index, cell in enumerate(cells):
            if not isinstance(cell, str):
                continue
            for mention in _mentions(cell):
                photo = _mentioned_photo(mention, table, by_name)
                if photo is None:
                    if column == PHOTOS and "://" not in mention:
                        missing += 1
                elif photo not in table.photos.setdefault(index, []):
                    table.photos[index].append(photo)
    if missing:
        note = tr("Photos that it names but does not hold: {count}. Import the KMZ, zip or folder that has them.")
        table.notes.append(note.format(count=missing))


def _mentions(text: str) -> list[str]:
    """Returns what may be paths of pictures in a text, in lower case and with forward slashes."""
    if not _PICTURE_ENDING.search(text):
        return []
    mentions = []
    for piece in _NAME_SEPARATOR.split(text):
        for ending in _PICTURE_ENDING.finditer(piece):
            path = unquote(piece[: ending.end()])
            mentions.append(path.replace("\\", "/").strip().lower())
    return mentions


def _mentioned_photo(mention: str, table: Table, by_name: dict[str, list[Photo]]) -> Photo | None:
    """Of pictures with one name, prefers that in the table's own zip, and then that in the folder which is named."""
    name = mention.rpartition("/")[2]
    last_word = name.rpartition(" ")[2]
    candidates = by_name.get(name) or by_name.get(last_word, [])

    def nearness(photo: Photo) -> tuple[int, bool]:
        shared = os.path.commonprefix([photo.file, f"{table.file}/"])
        return shared.count("/"), photo.file.lower().endswith(mention.lstrip("./"))

    return max(candidates, key=nearness, default=None)


def take_attachments(tables: list[Table], work: Path) -> list[Table]:
    """Gives rows the photos that Field Maps keeps in a table beside their layer. Returns the other tables."""
    attachment_tables = [table for table in tables if _holds_attachments(table)]
    layers = [table for table in tables if not _holds_attachments(table)]
    if not attachment_tables:
        return layers
    rows_by_guid = {}
    for layer in layers:
        for index, guid in enumerate(_column(layer, "globalid")):
            rows_by_guid[find_guid(as_text(guid))] = (layer, index)
    for attachments in attachment_tables:
        left_over = len(attachments.ids) - _attach_photos(attachments, rows_by_guid, work)
        if left_over > 0 and layers:
            note = tr("Attachments that are no photos of its features, and stay in the original: {count}.")
            fullest = max(layers, key=lambda layer: len(layer.ids))
            fullest.notes.append(note.format(count=left_over))
    return layers


def _holds_attachments(table: Table) -> bool:
    return bool(find_column(table.columns, "attname")) and table.shapes is None


def _column(table: Table, name: str) -> Sequence[object]:
    return table.columns.get(find_column(table.columns, name) or "", ())


def _attach_photos(attachments: Table, rows_by_guid: dict[str | None, tuple[Table, int]], work: Path) -> int:
    """Writes each attached picture to a file and gives it to its row. Returns how many there were."""
    count = 0
    columns = [_column(attachments, name) for name in _ATTACHMENT_COLUMNS]
    for guid, name, data in zip(*columns):
        ending = Path(as_text(name)).suffix.lower()
        row = rows_by_guid.get(find_guid(as_text(guid)) or "")
        if not row or ending not in ENDINGS or not isinstance(data, bytes):
            continue
        number = len(list(work.glob("attachment*")))
        path = work / f"attachment{number}{ending}"
        path.write_bytes(data)
        layer, index = row
        layer.photos.setdefault(index, []).append(Photo(path, f"{attachments.file}/{name}"))
        count += 1
    return count

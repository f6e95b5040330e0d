"""What every reader returns, and the limits that every reader keeps."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ..common.errors import FirelineError
from ..common.text import tr

MAX_TEXT_BYTES = 500 << 20
MAX_UNPACKED_BYTES = 4 << 30
MAX_MEMBERS = 20000
MAX_RATIO = 500  # unpacked to packed, for a zip that unpacks to more than MAX_SMALL_BYTES
MAX_SMALL_BYTES = 50 << 20
MAX_NESTING = 3  # zips inside one another


class Photo(NamedTuple):
    """A picture that came with a delivery."""

    path: Path
    file: str  # as the user knows it


@dataclass
class Table:
    """One layer or sheet, by column. Shapes are WKB."""

    name: str
    file: str  # as the user knows it: delivery.zip/heat.shp
    format: str
    ids: list[int]
    columns: dict[str, list[Any]]
    shapes: list[bytes | None] | None = None  # None for a table without geometry
    crs: str | None = None
    description: str = ""
    times_are_utc: bool = False
    is_worldwide: bool = False  # so a position in Asia is no slip of the hand
    unplaced: dict[int, str] = field(default_factory=dict)  # row index -> why it has no position
    notes: list[str] = field(default_factory=list)
    title: str = ""  # what stands above a list's header
    creator: str = ""  # the program that the file says wrote it
    left_out: str = ""  # why none of it is to be used
    photos: dict[int, list[Photo]] = field(default_factory=dict)  # by row index
    parts: list[Path] = field(default_factory=list)  # the files that it was read from

    @property
    def label(self) -> str:
        """What reports call it: the file, and the layer unless it is named after the file."""
        if self.name.lower() == Path(self.file).stem.lower():
            return self.file
        return f"{self.file} ({self.name})"

    @property
    def stem(self) -> str:
        """The file's name without its ending. Every KMZ calls its own doc.kml."""
        return Path(re.sub(r"(?i)/doc\.kml$", "", self.file)).stem

    def add_column(self, name: str, values: list[Any]) -> None:
        """Adds a column. If the name is taken, the new one is numbered: "Name (2)"."""
        unique = name
        number = 1
        while unique in self.columns:
            number += 1
            unique = f"{name} ({number})"
        self.columns[unique] = values


def column_kind(values: list[Any]) -> str:
    """Returns the kind of field that can hold all of the values: "int", "real" or "text"."""
    present = [value for value in values if value is not None]
    if not present or not all(isinstance(value, (int, float)) for value in present):
        return "text"
    if all(isinstance(value, int) and abs(value) < 2**31 for value in present):
        return "int"
    return "real"


def unreadable(file: str, cause: object, remedy: str = "") -> FirelineError:
    """Words the error for a file that cannot be read, for the caller to raise."""
    return FirelineError(
        tr("Cannot read {file}: {cause}.").format(file=file, cause=str(cause).rstrip(".")),
        remedy or tr("Ask the sender for a fresh copy, or export it again."),
    )


def too_large(file: str, limit: str) -> FirelineError:
    """Words the error for a file that is past one of the limits, for the caller to raise."""
    return unreadable(file, tr("it is past the limit of {limit}").format(limit=limit), tr("Unpack or split it first."))

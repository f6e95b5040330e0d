"""A feature on its way into the incident, and the note that is left of one that does not get there."""

from __future__ import annotations

import hashlib
import marshal
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple, Union

from ...fire.timing import Dating
from ...readers.table import Photo, Table
from ...standards import dates
from ...standards.model import Layer

Value = Union[str, int, float, bytes, None]  # as the database stores it, so a time is text
Values = dict[str, Value]
Place = tuple[int, int]  # the index of a row in its table, and of a feature in its row

_STABLE_MARSHAL = 2  # the version whose bytes depend on nothing but the values


@dataclass(eq=False)
class Incoming:
    """One feature of an input, with standard fields and values. Decide on its properties, not on `values`."""

    layer: Layer  # where it will be stored
    values: Values  # only what the source states, and `geom`; their order is part of the fingerprint
    others: dict[str, object]  # what has no place in the layer
    table: Table
    index: int  # of its row in the table
    part: int  # its number among the features of that row
    dating: Dating | None = None  # for a perimeter or infrared
    origin: str | None = None  # the same for this row of this file, however it is read
    is_guess: bool = False  # nothing says that it is a perimeter, except that one was expected
    is_chosen: bool = False  # its category is the user's

    def text(self, field: str) -> str | None:
        """Returns the value of a text field, or that of a date field as it is stored."""
        value = self.values.get(field)
        return value if isinstance(value, str) else None

    @property
    def category(self) -> str:
        """Is empty only while the converter has yet to give it one."""
        value = self.values.get("FeatureCategory")
        return value if isinstance(value, str) else ""

    @category.setter
    def category(self, category: str) -> None:
        self.values["FeatureCategory"] = category

    @property
    def label(self) -> str | None:
        return self.text("Label")

    @label.setter
    def label(self, label: str | None) -> None:
        self.values["Label"] = label

    @property
    def shape(self) -> bytes:
        """Is WKB, in WGS 84."""
        wkb = self.values["geom"]
        if not isinstance(wkb, bytes):
            raise TypeError(wkb)
        return wkb

    @shape.setter
    def shape(self, wkb: bytes) -> None:
        self.values["geom"] = wkb

    @property
    def geometry(self) -> str:
        """Is point, line or polygon."""
        return self.layer.geometry

    @property
    def access(self) -> str | None:
        return self.text("FeatureAccess")

    @property
    def status(self) -> str | None:
        return self.text("FeatureStatus")

    @property
    def visibility(self) -> str | None:
        """Is Yes or No, where it is stated."""
        return self.text("IsVisible")

    @property
    def stated_id(self) -> str | None:
        """Is its GeometryID, which need not be a GUID."""
        return self.text("GeometryID")

    @property
    def time(self) -> datetime | None:
        """Is when it was seen on the ground."""
        return dates.from_stored(self.text(self.layer.time_field))

    @property
    def edited(self) -> datetime | None:
        """Is when its source last changed it."""
        return dates.from_stored(self.text("DateCurrent"))

    @property
    def place(self) -> Place:
        return self.index, self.part

    @property
    def photos(self) -> list[Photo] | None:
        return self.table.photos.get(self.index)

    @property
    def fingerprint(self) -> str:
        """Is a hash of all that the source says of it, by which an unchanged row is known when it comes again."""
        stated = tuple(self.values.values())
        if self.others:
            stated += tuple(map(str, self.others.values()))
        return hashlib.blake2b(marshal.dumps(stated, _STABLE_MARSHAL), digest_size=10).hexdigest()

    def skipped(self, reason: str, conflict: bool = False) -> Skipped:
        """Returns the note that it was skipped."""
        return Skipped(self.table.label, self.table.ids[self.index], reason, conflict)


class Skipped(NamedTuple):
    """A row of an input that was not imported, and why."""

    file: str
    row: int
    reason: str
    conflict: bool = False
    is_lost: bool = False  # it should have had a shape

"""The shapes of the tables that make up an edition."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

Row = dict[str, Any]  # a database row, by column name
SHAPEFILE_NAME_LENGTH = 10  # a shapefile cuts a column's name to this


@dataclass(frozen=True)
class Field:
    """One column of a standard table."""

    name: str
    kind: str = "text"  # text, date, real, int or blob
    width: int = 0
    required: bool = False
    help: str = ""
    aliases: tuple[str, ...] = ()  # what other people's data calls it
    domain: tuple[str, ...] = ()  # the values that it may take, where they are listed
    default: str | None = None
    short: str = ""  # the shapefile name, where the first ten letters will not do
    public: bool = False  # may appear in a public product

    @property
    def shapefile_name(self) -> str:
        return self.short or self.name[:SHAPEFILE_NAME_LENGTH]


@dataclass(frozen=True)
class Layer:
    """The definition of a table with shapes."""

    name: str
    geometry: str  # point, line or polygon
    fields: tuple[Field, ...]
    code: str = ""  # the data type in file names
    event: bool = True  # False for Fireline's own drawing layers
    since: int = 1  # the format version that brought it

    @cached_property
    def by_name(self) -> dict[str, Field]:
        return {field.name: field for field in self.fields}

    @property
    def categories(self) -> tuple[str, ...]:
        return self.by_name["FeatureCategory"].domain

    @property
    def time_field(self) -> str:
        """The name of the field that says when the feature was seen on the ground."""
        return self.geometry.capitalize() + "DateTime"


@dataclass(frozen=True)
class Table:
    """The definition of a table without shapes."""

    name: str
    fields: tuple[Field, ...]


def listed(text: str) -> tuple[str, ...]:
    """Splits a value list that is written with semicolons, as the standards print them."""
    return tuple(" ".join(item.split()) for item in text.split(";"))

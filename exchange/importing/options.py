"""What the user asks of an import."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ...fire.offers import PerimeterChoice


class Correction(NamedTuple):
    """For one group of the review. With nothing set, the group is taken as it was read."""

    category: str = ""
    access: str = ""
    leave_out: bool = False


@dataclass(frozen=True)
class Options:
    category: str = ""  # for rows that state none
    access: str = ""  # likewise
    status: str = ""  # likewise
    perimeter_access: str = ""  # for a new perimeter that states none; it outranks `access` and corrections
    crs: str = ""  # for files that name none
    all_fires: bool = False
    preview: bool = False
    source: str = ""  # who collected it, for the filed copy's name
    polygons_are_perimeters: bool = False
    names_first: bool = False  # `category` is Fireline's guess, so the names of layers and files outrank it
    wish: PerimeterChoice | None = None  # from Update perimeter, or the review
    as_it_is: bool = False  # a copy of a whole incident, which brings its own record of the fire
    corrections: Mapping[str, Correction] = field(default_factory=dict)  # by group
    more: tuple[str, ...] = ()  # further inputs

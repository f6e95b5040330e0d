"""What the user asks of an import."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ...fire.offers import PerimeterChoice


class Correction(NamedTuple):
    """What the user changed for one group of the review. With nothing set, the group is taken as it was read."""

    category: str = ""
    access: str = ""
    leave_out: bool = False


@dataclass(frozen=True)
class Options:
    """The settings of one import."""

    category: str = ""  # for rows that state none
    access: str = ""  # for rows that state none
    status: str = ""  # for rows that state none
    perimeter_access: str = ""  # for a new perimeter that states none; it outranks `access` and corrections
    crs: str = ""  # for files that name none
    all_fires: bool = False  # also take the rows of other fires
    preview: bool = False  # do it all, report, and roll it back
    source: str = ""  # who collected it, for the filed copy's name
    polygons_are_perimeters: bool = False  # unless they say that they are something else
    names_first: bool = False  # `category` is Fireline's guess, so the names of layers and files outrank it
    perimeter_choice: PerimeterChoice | None = None  # how a perimeter joins the fire, if the user has said
    as_it_is: bool = False  # the input is a copy of a whole incident, which brings its own record of the fire
    corrections: Mapping[str, Correction] = field(default_factory=dict)  # by the group's key
    more: tuple[str, ...] = ()  # further inputs

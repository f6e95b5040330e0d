"""What sets each sheet of a product apart from the others: its name, its notes and its table."""

from __future__ import annotations

from typing import NamedTuple

from ..content import off_map
from ..content.division_sheets import Division
from ..model.sheet import SheetTable, View

# More would bury the numbers on an index.
_MOST_POINTS = 30
_MOST_FEATURES = 300


class SheetContent(NamedTuple):
    """What one sheet has that the product's others do not. A product's only sheet has no name."""

    part: str = ""  # of its file's name
    name: str = ""
    notes: tuple[str, ...] = ()
    table: SheetTable | None = None
    map_views: tuple[View, ...] = ()  # of the product's main sheets, unless this is the only one
    is_index: bool = False
    is_division: bool = False
    left_out: tuple[str, ...] = ()  # the geometries that an index does without, such as "point"

    @property
    def is_of_a_set(self) -> bool:
        """Whether the map takes several sheets."""
        return len(self.map_views) > 1

    def with_note(self, note: str) -> SheetContent:
        return self._replace(notes=(*self.notes, note))


class FramedSheet(NamedTuple):
    """A sheet whose ground is chosen, and whose layout items and labels are yet to be placed."""

    view: View
    content: SheetContent
    has_strip: bool


def of_index(
    views: tuple[View, ...], table: SheetTable | None, *, feature_count: int, point_count: int
) -> SheetContent:
    """Returns the content of the sheet that shows where the others lie. A crowded one leaves features to them."""
    left_out: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    if feature_count > _MOST_FEATURES:
        left_out = ("point", "line")
        notes = ("Points and lines are on the sheets.",)
    elif point_count > _MOST_POINTS:
        left_out = ("point",)
        notes = ("Points are on the sheets.",)
    return SheetContent(
        part="MPindex",
        name=f"Index of {len(views)} sheets",
        notes=notes,
        table=table,
        map_views=views,
        is_index=True,
        left_out=left_out,
    )


def of_numbered_sheet(views: tuple[View, ...], number: int) -> SheetContent:
    """Returns the content of one sheet of a set. The first is number 1."""
    return SheetContent(
        part=f"MP{number}",
        name=f"Sheet {number} of {len(views)}",
        notes=(off_map.neighbours(views, number - 1),),
        map_views=views,
    )


def of_division(division: Division, views: tuple[View, ...]) -> SheetContent:
    """Returns the content of a division's own sheet. `views` are those of the product's main sheets."""
    return SheetContent(
        part=division.part, name=division.title, table=division.table, map_views=views, is_division=True
    )

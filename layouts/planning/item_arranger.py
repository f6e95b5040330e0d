"""Finds room for a sheet's layout items, and sends what has none to a page of its own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...styles.pen import Pen
from ..content.coverage import Coverage
from ..content.occupancy import Occupancy
from ..model.page import Page
from ..model.sheet import LegendEntry, SheetItems, SheetTable, View
from ..project.user_edits import UserEdits
from . import item_placement, sheet_texts
from .free_space import FreeSpace
from .item_blocks import BlockBuilder
from .item_placement import Placement
from .sheet_content import FramedSheet, SheetContent
from .sheet_layers import SheetLayers
from .sheet_texts import SheetTexts

_FLOATING_SIZES = (1, 0.9, 0.8)  # at which the items are tried on the map, before they go into the strip
_TALLEST_TABLE = 0.7  # of the map's height; no frame is passed over for lack of room for a taller one
_REUSED_MARGIN = 0.8  # how much of a picture's margin another view may use


class Arrangement(NamedTuple):
    """A sheet's layout items in their places."""

    items: SheetItems
    overleaf: list[SheetTable]  # what found no room
    hides_features: bool  # which only the user's own changes to the layout can cause


class ItemArranger:
    """Arranges the layout items on the sheets of one product."""

    def __init__(
        self, *, coverage: Coverage, page: Page, pen: Pen, edits: UserEdits, layers: SheetLayers, texts: SheetTexts
    ) -> None:
        self._coverage = coverage
        self._page = page
        self._pen = pen
        self._edits = edits
        self._layers = layers
        self._texts = texts
        self._spaces: dict[float, FreeSpace] = {}  # by scale
        self._trial_legends: dict[float, list[LegendEntry]] = {}  # by scale

    def items_float(self, view: View, content: SheetContent) -> bool:
        """Says whether the items would find clear places on the map, so that the sheet would need no strip."""
        legend = self._trial_legend(view, content)
        builder = self._builder(view, content, legend, self._texts.off_map_lines(view, content))
        needs_table = builder.table().height <= _TALLEST_TABLE * view.box.height
        return item_placement.float_all(self._free_space(view), builder, needs_table=needs_table) is not None

    def table_floats(self, view: View, content: SheetContent) -> bool:
        """Says whether the table alone would find a clear place on the map."""
        builder = self._builder(view, content, legend=[], off_map_lines=[])
        return item_placement.has_room_for_table(self._free_space(view), builder)

    def arrange(self, sheet: FramedSheet) -> Arrangement:
        """Places the items. The table is the first to give way, and then the list of what lies off the map."""
        view = sheet.view
        overleaf = []
        legend = self._layers.legend(view, sheet.content)
        off_map_lines = self._texts.off_map_lines(view, sheet.content)
        placement = self._place(sheet, legend, off_map_lines)

        table = sheet.content.table
        if table and "table" not in placement.items.boxes and "table" not in self._edits.moved:
            overleaf.append(table)
            content = sheet.content._replace(table=None).with_note(f"{table.title}: on its own page.")
            sheet = sheet._replace(content=content)
            legend = self._layers.legend(view, content)
            placement = self._place(sheet, legend, off_map_lines)

        if off_map_lines and (not placement.notes_fit or "notes" in self._edits.removed):
            overleaf.append(sheet_texts.off_map_table(sheet.content.name, off_map_lines))
            for shorter in sheet_texts.shorter_lists(off_map_lines):
                placement = self._place(sheet, legend, shorter)
                if placement.notes_fit:
                    break

        on_the_map = list(self._edits.fixed)
        if not sheet.has_strip:
            on_the_map += placement.items.panels
        hides_features = self._free_space(view).hides_anything(on_the_map)
        return Arrangement(items=placement.items, overleaf=overleaf, hides_features=hides_features)

    def _place(self, sheet: FramedSheet, legend: Sequence[LegendEntry], off_map_lines: Sequence[str]) -> Placement:
        """Floats the items on the map if the sheet has no strip and they find room, and else packs the strip."""
        builder = self._builder(sheet.view, sheet.content, legend, off_map_lines)
        space = self._free_space(sheet.view)
        if not sheet.has_strip:
            for size in _FLOATING_SIZES:
                for needs_table in (True, False):
                    items = item_placement.float_all(space, builder.scaled(size), needs_table=needs_table)
                    if items:
                        return Placement(items, notes_fit=True)
        return item_placement.place_with_strip(self._page, space, builder)

    def _builder(
        self, view: View, content: SheetContent, legend: Sequence[LegendEntry], off_map_lines: Sequence[str]
    ) -> BlockBuilder:
        contents = self._texts.item_contents(view, content, legend, off_map_lines)
        return BlockBuilder(contents, size=self._page.type_scale, absent=self._edits.absent)

    def _trial_legend(self, view: View, content: SheetContent) -> list[LegendEntry]:
        """A legend is slow to work out, so the first one stands in for every view's, with a line to spare."""
        scale = view.frame.scale
        if scale not in self._trial_legends:
            first = next(iter(self._trial_legends.values()), None)
            self._trial_legends[scale] = first or self._layers.legend(view, content)
        entries = self._trial_legends[scale]
        return [*entries, *entries[-1:]]

    def _free_space(self, view: View) -> FreeSpace:
        """One picture of what is drawn, with a wide margin, serves all the views near it at that scale."""
        margin = max(view.box.width, view.box.height) / 2
        space = self._spaces.get(view.frame.scale)
        if space is None or _shift_between(space.view, view) > _REUSED_MARGIN * margin * view.step:
            size = self._pen.scale
            coverage = self._coverage
            space = FreeSpace(
                view=view,
                features=Occupancy(coverage.marks, view, dot_radius=6.5 * size, line_width=6 * size, margin=margin),
                landmarks=Occupancy(coverage.landmarks, view, dot_radius=8 * size, line_width=3 * size, margin=margin),
                fixed=self._edits.fixed,
            )
            self._spaces[view.frame.scale] = space
        return replace(space, view=view)


def _shift_between(view: View, other: View) -> float:
    """Returns how far apart their middles are on the ground, east to west or north to south, whichever is more."""
    return max(abs(view.frame.x - other.frame.x), abs(view.frame.y - other.frame.y))

"""Places a sheet's layout items: floating on the map where they hide nothing, or in the strip below it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..model.page import Box, Page
from ..model.sheet import Legend, SheetItems, Text
from . import strip
from .free_space import FreeSpace
from .item_blocks import Block, BlockBuilder, PlacedBlock
from .strip import Packing

# Millimetres on a letter page.
_GAP = 1.6  # round a floating block
_WIDE_NOTES = 110
_NARROW_NOTES = 38
_TALL_LEGEND = 92
_MIDDLING_LEGEND = 48
_LOW_LEGEND = 26

_LEGEND_SHARE = 0.45  # of the map's height, at most
_SMALL_TABLE = 0.84  # of its usual size

# The shares of its usual size to which the strip's type may shrink. The fewer other choices are left, the further.
_SHRINK_BARELY = (1.0, 0.92)
_SHRINK_A_LITTLE = (*_SHRINK_BARELY, 0.85)
_SHRINK_MORE = (*_SHRINK_A_LITTLE, 0.78, 0.72)
_SHRINK_FULLY = (*_SHRINK_MORE, 0.66, 0.6)


class Placement(NamedTuple):
    """A sheet's layout items in their places, and whether there was room for all its notes."""

    items: SheetItems
    notes_fit: bool


class _FloatingBlocks:
    """The blocks that have been placed on the map so far."""

    def __init__(self, space: FreeSpace, size: float) -> None:
        self._space = space
        self._gap = _GAP * size
        self.placed: list[PlacedBlock] = []

    def add(self, shapes: Sequence[Block]) -> bool:
        """Adds the first of a block's shapes that finds a clear place, and says whether any did."""
        taken = [placed.box for placed in self.placed]
        for block in shapes:
            is_empty = not block.height
            corner = (0.0, 0.0) if is_empty else self._space.find_place(block, taken, self._gap)
            if corner is not None:
                self.placed.append(PlacedBlock(block, *corner))
                return True
        return False

    def add_notice(self, block: Block) -> bool:
        """Adds the notice in the map's middle, where nobody can miss it, or else in any clear place."""
        x, y = self._space.view.box.middle
        centred = PlacedBlock(block, x - block.width / 2, y - block.height / 2)
        if self._space.hides_anything([centred.box]) or any(centred.box.overlaps(other.box) for other in self.placed):
            return self.add([block])
        self.placed.append(centred)
        return True


def float_all(space: FreeSpace, builder: BlockBuilder, *, needs_table: bool) -> SheetItems | None:
    """Places every item on the map, or returns None if one finds no clear place. The table may be optional."""
    if space.hides_anything(space.fixed):
        return None
    floating = _FloatingBlocks(space, builder.size)
    for shapes in ([builder.title()], _legend_shapes(builder, space.view.box.height)):
        if not floating.add(shapes):
            return None
    has_table = floating.add(_table_shapes(builder))
    if needs_table and not has_table:
        return None
    for shapes in (_notes_shapes(builder), [builder.vicinity()], [builder.logos()]):
        if not floating.add(shapes):
            return None
    if not floating.add_notice(builder.notice()):
        return None
    return _sheet_items(floating.placed, builder.size)


def has_room_for_table(space: FreeSpace, builder: BlockBuilder) -> bool:
    """Says whether the table would find a clear place on the map if nothing else were there."""
    return _FloatingBlocks(space, builder.size).add(_table_shapes(builder))


def place_with_strip(page: Page, space: FreeSpace, builder: BlockBuilder) -> Placement:
    """Packs the items into the strip. If it is too full, the table and then the notes float on the map instead.

    A table that fits nowhere is left out.
    """
    floating = _FloatingBlocks(space, builder.size)
    if not floating.add_notice(builder.notice()):
        # It must be on the map, even if it hides something.
        floating.placed.append(PlacedBlock(builder.notice(), space.view.box.x, space.view.box.y))
    notice_alone = list(floating.placed)

    table_floats = floating.add(_table_shapes(builder))
    sizes = _SHRINK_BARELY if table_floats else _SHRINK_MORE
    packing = strip.first_that_fits(page.strip, builder, sizes, with_table=True, with_notes=True)
    if packing:
        return Placement(_items_with_strip(page, packing, notice_alone), notes_fit=True)

    packing = strip.first_that_fits(page.strip, builder, _SHRINK_A_LITTLE, with_table=False, with_notes=True)
    if not packing:
        notes_float = floating.add(_notes_shapes(builder))
        packing = strip.first_that_fits(
            page.strip, builder, _SHRINK_FULLY, with_table=False, with_notes=not notes_float
        )
    if packing:
        return Placement(_items_with_strip(page, packing, floating.placed), notes_fit=True)

    squeezed = strip.pack(page.strip, builder.scaled(min(_SHRINK_FULLY)), with_table=False, with_notes=True)
    return Placement(_items_with_strip(page, squeezed, floating.placed), notes_fit=False)


def _legend_shapes(builder: BlockBuilder, map_height: float) -> list[Block]:
    size = builder.size
    tallest = min(map_height * _LEGEND_SHARE, _TALL_LEGEND * size)
    return [builder.legend(height) for height in (tallest, _MIDDLING_LEGEND * size, _LOW_LEGEND * size)]


def _table_shapes(builder: BlockBuilder) -> list[Block]:
    return [builder.table(), builder.scaled(_SMALL_TABLE).table()]


def _notes_shapes(builder: BlockBuilder) -> list[Block]:
    return [builder.notes(), builder.notes(_WIDE_NOTES), builder.notes(_NARROW_NOTES)]


def _items_with_strip(page: Page, packing: Packing, floating: Sequence[PlacedBlock]) -> SheetItems:
    """The blocks in the strip share one panel."""
    items = _sheet_items([*packing.blocks, *floating], packing.size)
    return replace(items, panels=(page.strip, *_panels(floating)))


def _sheet_items(placed: Sequence[PlacedBlock], size: float) -> SheetItems:
    """Takes the blocks apart into single layout items, each with its place on the paper."""
    boxes: dict[str, Box] = {}
    texts: dict[str, Text] = {}
    for block, x, y in placed:
        boxes.update({item: box.moved(x, y) for item, box in block.parts.items()})
        texts.update(block.texts)
    return SheetItems(
        boxes=boxes,
        texts=texts,
        panels=_panels(placed),
        legend=next((block.legend for block, _, _ in placed if block.legend), Legend()),
        table=next((block.table for block, _, _ in placed if block.table), None),
        size=size,
    )


def _panels(blocks: Sequence[PlacedBlock]) -> tuple[Box, ...]:
    return tuple(placed.box for placed in blocks if placed.block.height)

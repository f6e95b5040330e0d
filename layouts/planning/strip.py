"""Packs blocks of layout items side by side into the strip below the map."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..model.page import Box
from .item_blocks import Block, BlockBuilder, PlacedBlock, stacked

# Millimetres on a letter page. The widths are tried in turn.
_HEADING_WIDTHS = (56, 66, 80, 100)
_SCALE_WIDTHS = (50, 58, 68, 80)  # with the small print below it
_SMALL_PRINT_WIDTHS = range(34, 120, 8)
_NOTES_WIDTHS = range(38, 130, 8)
_WIDEST_GAP = 8


class Packing(NamedTuple):
    """Blocks in their places in the strip."""

    blocks: list[PlacedBlock]
    size: float  # of their type, against a letter page's
    fits: bool


def first_that_fits(
    strip: Box, builder: BlockBuilder, sizes: Sequence[float], *, with_table: bool, with_notes: bool
) -> Packing | None:
    """Packs the strip with the type at each of those shares of its size in turn, until all fits."""
    for size in sizes:
        packing = pack(strip, builder.scaled(size), with_table=with_table, with_notes=with_notes)
        if packing.fits:
            return packing
    return None


def pack(strip: Box, builder: BlockBuilder, *, with_table: bool, with_notes: bool) -> Packing:
    """Sets the blocks from left to right. If they do not fit, the legend is squeezed into whatever is left."""
    columns = _columns(builder, strip.height, with_table=with_table, with_notes=with_notes)
    spare = strip.width - sum(block.width for block in columns)
    fits = spare >= 0 and all(block.height <= strip.height + 0.01 for block in columns)
    gap_count = max(len(columns) - 1, 1)
    gap = min(max(spare, 0) / gap_count, _WIDEST_GAP * builder.size)

    placed = []
    x = strip.x
    for block in columns:
        if block.name == "legend":
            room = Box(0, 0, min(block.width, strip.right - x), min(block.height, strip.height))
            block = replace(block, parts={"legend": room})
        placed.append(PlacedBlock(block, x, strip.y))
        x += block.width + gap
    return Packing(blocks=placed, size=builder.size, fits=fits)


def _columns(builder: BlockBuilder, height: float, *, with_table: bool, with_notes: bool) -> list[Block]:
    columns = _title_columns(builder, height)
    if with_notes:
        columns.append(_narrowest(map(builder.notes, _NOTES_WIDTHS), height))
    if with_table:
        columns.append(builder.table())
    columns += [builder.vicinity(height), builder.logos(height), builder.legend(height)]
    return [block for block in columns if block.height]


def _title_columns(builder: BlockBuilder, height: float) -> list[Block]:
    """Sets the heading, the scale and the small print in one column, or else in two, or else in three."""
    heading = _narrowest(map(builder.heading, _HEADING_WIDTHS), height)
    heading_width = heading.width / builder.size
    all_three = stacked("title", [heading, builder.scale(heading_width), builder.small_print(heading_width)])
    if all_three.height <= height:
        return [all_three]

    pairs = (stacked("", [builder.scale(width), builder.small_print(width)]) for width in _SCALE_WIDTHS)
    scale_and_small_print = _narrowest(pairs, height)
    if scale_and_small_print.height <= height:
        return [heading, scale_and_small_print]

    small_print = _narrowest(map(builder.small_print, _SMALL_PRINT_WIDTHS), height)
    return [heading, builder.scale(min(_SCALE_WIDTHS)), small_print]


def _narrowest(shapes: Iterable[Block], height: float) -> Block:
    """Returns the first of a block's shapes, which get ever wider, that is low enough; or else the last."""
    for block in shapes:
        if block.height <= height:
            break
    return block

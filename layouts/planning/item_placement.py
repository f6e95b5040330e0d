"""Setting the furniture: afloat on the map where it hides nothing, or in the strip below."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..content.occupancy import Occupancy, overlapping
from ..model.page import Box, Page
from ..model.sheet import SheetItems, View
from .item_sizes import Block, Builder, stacked

Placed = tuple[Block, float, float]
# How much each block dislikes the top left, top right, bottom left and bottom right corner.
_CORNERS = {"title": (0, 8, 60, 70), "legend": (40, 30, 8, 0), "table": (20, 0, 10, 20)}
_ANY_CORNER = (20, 20, 0, 10)
_LANDMARK = 260
_STRIP_SIZES = (1.0, 0.92, 0.85, 0.78, 0.72, 0.66, 0.6)


@dataclass(frozen=True)
class FreeSpace:
    """A view, what is drawn in it, and the boxes that the user has set there."""

    view: View
    ink: Occupancy
    landmarks: Occupancy  # which may be hidden, at a cost
    fixed: Sequence[Box] = ()

    def hides_anything(self, boxes: Sequence[Box]) -> bool:
        inside = [box for box in boxes if box.overlaps(self.view.box)]
        return bool(inside) and bool(self.ink.share(self.view, np.array(inside)).any())

    def spot(self, block: Block, taken: Sequence[Box], gap: float) -> tuple[float, float] | None:
        """The clear place nearest to a corner, along an edge of the frame."""
        room = self.view.box.grown(-gap)
        if block.width > room.width or block.height > room.height:
            return None
        spans = room.width - block.width, room.height - block.height
        x, y = (grid.ravel() for grid in np.meshgrid(*(np.linspace(0, s, int(s / gap) + 2) for s in spans)))
        across, down = np.array([x, spans[0] - x] * 2), np.array([y, y, spans[1] - y, spans[1] - y])
        inland = np.minimum(across, down)
        dislike = np.array(_CORNERS.get(block.name, _ANY_CORNER))[:, None] * gap / 2
        cost = (across + down + 5 * inland + dislike).min(axis=0)
        near = np.flatnonzero(inland.min(axis=0) <= 0.2 * min(room.width, room.height))
        boxes = np.column_stack([x + room.x, y + room.y, np.full((len(x), 2), (block.width, block.height))])[near]
        is_clear = self.ink.share(self.view, boxes) == 0
        boxes, cost = boxes[is_clear], cost[near][is_clear]
        cost = cost + _LANDMARK * gap * np.sqrt(self.landmarks.share(self.view, boxes))
        is_free = overlapping(boxes, np.array([*taken, *self.fixed]), gap * 0.6) == 0
        return tuple(boxes[is_free][cost[is_free].argmin(), :2].tolist()) if is_free.any() else None


def _float(floor: FreeSpace, shapes: Sequence[Block], placed: list[Placed], size: float) -> bool:
    """Adds the first of a block's shapes that finds a place."""
    for block in shapes:
        at = floor.spot(block, [_box(one) for one in placed], 1.6 * size) if block.height else (0.0, 0.0)
        if at:
            placed.append((block, *at))
            return True
    return False


def _box(placed: Placed) -> Box:
    block, x, y = placed
    return Box(x, y, block.width, block.height)


def _table_shapes(build: Builder) -> list[Block]:
    return [build.table(), replace(build, size=build.size * 0.84).table()]


def _notes_shapes(build: Builder) -> list[Block]:
    return [build.notes(), build.notes(110), build.notes(38)]


def afloat(floor: FreeSpace, build: Builder, needs_table: bool = True) -> SheetItems | None:
    """None if something finds no clear place."""
    k, high = build.size, floor.view.box.height
    legends = [build.legend(tallest) for tallest in (min(high * 0.45, 92 * k), 48 * k, 26 * k)]
    placed: list[Placed] = []
    if floor.hides_anything(floor.fixed):
        return None
    for shapes in ([build.title()], legends, _table_shapes(build), _notes_shapes(build), [build.vicinity()]):
        if not _float(floor, shapes, placed, k) and (needs_table or shapes[0].name != "table"):
            return None
    return (
        _furniture(placed, k) if _float(floor, [build.logos()], placed, k) and _notice(floor, build, placed) else None
    )


def has_room_for_table(floor: FreeSpace, build: Builder) -> bool:
    return _float(floor, _table_shapes(build), [], build.size)


def _notice(floor: FreeSpace, build: Builder, placed: list[Placed]) -> bool:
    """In the middle if that is clear, where nobody can miss it."""
    block, (x, y) = build.notice(), floor.view.box.middle
    middle = Box(x - block.width / 2, y - block.height / 2, block.width, block.height)
    if floor.hides_anything([middle]) or any(middle.overlaps(_box(one)) for one in placed):
        return _float(floor, [block], placed, build.size)
    placed.append((block, middle.x, middle.y))
    return True


def in_strip(page: Page, floor: FreeSpace, build: Builder) -> tuple[SheetItems, bool]:
    """Also returns whether the notes fit. A table that fits nowhere is left out."""
    floating: list[Placed] = []
    if not _notice(floor, build, floating):
        floating.append((build.notice(), floor.view.box.x, floor.view.box.y))
    spare: list[Placed] = list(floating)
    has_table_afloat = _float(floor, _table_shapes(build), spare, build.size)
    if packed := _first_packing(page.strip, build, True, True, _STRIP_SIZES[: 2 if has_table_afloat else 5]):
        return _with_strip(page, packed, floating), True
    if packed := _first_packing(page.strip, build, False, True, _STRIP_SIZES[:3]):
        return _with_strip(page, packed, spare), True
    has_notes_afloat = _float(floor, _notes_shapes(build), spare, build.size)
    packed = _first_packing(page.strip, build, False, not has_notes_afloat, _STRIP_SIZES)
    squeezed = packed or _pack(page.strip, replace(build, size=build.size * _STRIP_SIZES[-1]), False, True, True)
    return _with_strip(page, squeezed or ([], build.size), spare), bool(packed)


Packing = tuple[list[Placed], float]


def _first_packing(strip: Box, build: Builder, table: bool, notes: bool, sizes: Sequence[float]) -> Packing | None:
    packings = (_pack(strip, replace(build, size=build.size * size), table, notes) for size in sizes)
    return next(filter(None, packings), None)


def _narrowest(shapes: Iterator[Block], tallest: float) -> Block:
    listed = list(shapes)
    return next((block for block in listed if block.height <= tallest), listed[-1])


def _pack(strip: Box, build: Builder, with_table: bool, with_notes: bool, anyhow: bool = False) -> Packing | None:
    """Columns from left to right. `anyhow` squeezes the legend into whatever is left."""
    high, k = strip.height, build.size
    heading = _narrowest((build.heading(wide) for wide in (56, 66, 80, 100)), high)
    wide = heading.width / k
    below = _narrowest((stacked("", [build.scale(w), build.small_print(w)]) for w in (50, 58, 68, 80)), high)
    columns = [heading, below]
    if (whole := stacked("title", [heading, build.scale(wide), build.small_print(wide)])).height <= high:
        columns = [whole]
    elif below.height > high:
        columns = [heading, build.scale(50), _narrowest((build.small_print(w) for w in range(34, 120, 8)), high)]
    columns += [_narrowest((build.notes(w) for w in range(38, 130, 8)), high)] * with_notes
    columns += [build.table()] * with_table + [build.vicinity(high), build.logos(high), build.legend(high)]
    columns = [block for block in columns if block.height]
    spare = strip.width - sum(block.width for block in columns)
    if not anyhow and (spare < 0 or any(block.height > high + 0.01 for block in columns)):
        return None
    placed, x, gap = [], strip.x, min(max(spare, 0) / max(len(columns) - 1, 1), 8 * k)
    for block in columns:
        room = Box(0, 0, min(block.width, strip.right - x), min(block.height, high))
        placed.append((replace(block, parts={"legend": room}) if block.name == "legend" else block, x, strip.y))
        x += block.width + gap
    return placed, k


def _with_strip(page: Page, packed: Packing, floating: list[Placed]) -> SheetItems:
    whole = _furniture([*packed[0], *floating], packed[1])
    return replace(whole, panels=(page.strip, *(_box(one) for one in floating if one[0].height)))


def _furniture(placed: Sequence[Placed], size: float) -> SheetItems:
    blocks = [block for block, _, _ in placed]
    return SheetItems(
        {item: box.moved(x, y) for block, x, y in placed for item, box in block.parts.items()},
        {item: text for block in blocks for item, text in block.texts.items()},
        tuple(_box(one) for one in placed if one[0].height),
        next((block.legend for block in blocks if block.legend), SheetItems().legend),
        next((block.table for block in blocks if block.table), None),
        size,
    )

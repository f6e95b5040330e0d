"""Finds clear places on a map for blocks of layout items."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..content.occupancy import Occupancy, count_overlaps
from ..model.page import Box
from ..model.sheet import View
from .item_blocks import Block

# What the top left, top right, bottom left and bottom right corner cost each block, in half gaps.
_CORNER_COSTS = {"title": (0, 8, 60, 70), "legend": (40, 30, 8, 0), "table": (20, 0, 10, 20)}
_USUAL_CORNER_COSTS = (20, 20, 0, 10)
_LANDMARK_COST = 260  # in gaps, for a block that lies wholly on landmarks
_INLAND_COST = 5  # for each millimetre from the frame's edge
_FURTHEST_INLAND = 0.2  # of the frame's shorter side


@dataclass(frozen=True)
class FreeSpace:
    """A view, what is drawn in it, and the boxes that the user has set there."""

    view: View
    features: Occupancy  # which must not be hidden
    landmarks: Occupancy  # which may be hidden, at a cost
    fixed: Sequence[Box] = ()

    def hides_anything(self, boxes: Sequence[Box]) -> bool:
        """Says whether any of the boxes lies on the fire or on a feature."""
        on_the_map = [box for box in boxes if box.overlaps(self.view.box)]
        if not on_the_map:
            return False
        return bool(self.features.share(self.view, np.array(on_the_map)).any())

    def find_place(self, block: Block, taken: Sequence[Box], gap: float) -> tuple[float, float] | None:
        """Returns the top left corner of the best clear place along an edge of the frame, or None if there is none."""
        room = self.view.box.grown(-gap)
        if block.width > room.width or block.height > room.height:
            return None
        boxes, costs = _candidates(block, room, gap)

        is_clear = self.features.share(self.view, boxes) == 0
        boxes = boxes[is_clear]
        costs = costs[is_clear] + _LANDMARK_COST * gap * np.sqrt(self.landmarks.share(self.view, boxes))

        is_free = count_overlaps(boxes, np.array([*taken, *self.fixed]), gap * 0.6) == 0
        if not is_free.any():
            return None
        x, y, _, _ = boxes[is_free][costs[is_free].argmin()].tolist()
        return x, y


def _candidates(block: Block, room: Box, gap: float) -> tuple[np.ndarray, np.ndarray]:
    """Returns boxes for the block about a gap apart near the room's edges, and the cost of each.

    A box costs more the further it is from a corner that suits the block.
    """
    slack_x = room.width - block.width
    slack_y = room.height - block.height
    grid_x, grid_y = np.meshgrid(_steps(slack_x, gap), _steps(slack_y, gap))
    from_left = grid_x.ravel()
    from_top = grid_y.ravel()
    from_right = slack_x - from_left
    from_bottom = slack_y - from_top

    # These have a row for each corner, and a column for each box.
    across = np.array([from_left, from_right, from_left, from_right])
    down = np.array([from_top, from_top, from_bottom, from_bottom])
    inland = np.minimum(across, down)
    corner_costs = np.array(_CORNER_COSTS.get(block.name, _USUAL_CORNER_COSTS))[:, None] * gap / 2
    costs = (across + down + _INLAND_COST * inland + corner_costs).min(axis=0)

    sizes = np.full((len(from_left), 2), (block.width, block.height))
    boxes = np.column_stack([from_left + room.x, from_top + room.y, sizes])
    is_near_an_edge = inland.min(axis=0) <= _FURTHEST_INLAND * min(room.width, room.height)
    return boxes[is_near_an_edge], costs[is_near_an_edge]


def _steps(length: float, gap: float) -> np.ndarray:
    """Returns even steps from 0 to the length, each no longer than the gap."""
    return np.linspace(0, length, int(length / gap) + 2)

"""Chooses a product's orientation, scale and sheets, and holds on to them from night to night.

A scale is its denominator, so the least scale at which something fits is the closest view of it.
"""

from __future__ import annotations

import itertools
import json
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsRectangle

from ...common.errors import FirelineError
from ...common.text import tr
from ...standards import pages
from ..content.coverage import Coverage
from ..model.page import Box, Page
from ..model.sheet import Frame, View
from . import tiling

MOST_SHEETS = 200
_SMALLEST_SHEET = 100  # metres of ground along a side
# Millimetres inside the frame.
_LABEL_ROOM = 7.0  # that are left for the labels of what lies at its edge
_LEAST_ROOM = 2.0  # that a place must lie to count as on the sheet

_LEAST_SCALES = {"camp": 1000, "access": 24000}  # by what the product frames
_USUAL_LEAST_SCALE = 4000
_MOST_WIDENING = 1.52  # how far the scale may give way, so that the layout items find room on the map
# Where a frame is tried, as shares of its slack to the east and to the north. The most centred come first.
_OFFSETS = sorted(itertools.product((0, 0.5, -0.5, 1, -1), repeat=2), key=lambda offset: math.hypot(*offset))

# How many times worse than a new choice last night's may be, and still be kept.
_TOLERATED_SCALE = 2.5
_TOLERATED_SHEETS = 1.3
_TOLERATED_ORIENTATION = 1.25

ItemsFloat = Callable[[View], bool]  # says whether the layout items find clear places on that view


class Framing(NamedTuple):
    """How a product is laid on paper: its orientation, and the frame of each of its main sheets."""

    orientation: str
    frames: tuple[Frame, ...]
    has_strip: bool

    def box(self, size: str) -> Box:
        """Returns where the map lies on paper of that size."""
        page = Page(size, self.orientation)
        return page.frame_over_strip if self.has_strip else page.frame

    def as_text(self, circumstances: object) -> str:
        """Returns it as JSON, with the circumstances in which it holds."""
        return json.dumps([repr(circumstances), self.orientation, self.frames, self.has_strip])

    @staticmethod
    def from_text(text: str | None, circumstances: object) -> Framing | None:
        """Reads a stored framing. Returns None if there is none, or if it was made in other circumstances."""
        if not text:
            return None
        stored_circumstances, *fields = json.loads(text)
        if stored_circumstances != repr(circumstances):
            return None
        orientation, frames, has_strip, *_ = fields
        return Framing(orientation, tuple(Frame(*frame) for frame in frames), has_strip)


class _Cost(NamedTuple):
    """How badly an orientation suits a product. The fields are compared in this order."""

    sheets: int
    scale: int
    misses_approach: bool
    least_scale: float


@dataclass(frozen=True)
class Framer:
    """Fits what a product must show into frames on one page."""

    coverage: Coverage
    page: Page
    asked_scale: int  # or 0, to leave it to Fireline
    topo_scale: int
    user_box: Box | None = None  # where the user has put the map on the paper

    def box(self, has_strip: bool) -> Box:
        """Returns where the map lies on the paper."""
        if self.user_box:
            return self.user_box
        return self.page.frame_over_strip if has_strip else self.page.frame

    def view(self, frame: Frame, has_strip: bool) -> View:
        return View(self.box(has_strip), frame, self.coverage.unit)

    @property
    def _label_room(self) -> float:
        """The millimetres of a frame's width, or of its height, that are left for labels at its two edges."""
        return 2 * _LABEL_ROOM * self.page.symbol_scale

    def _step(self, scale: float) -> float:
        """Returns the units on the ground for a millimetre on paper."""
        return scale / 1000 / self.coverage.unit

    def least_scale(self, ground: QgsRectangle, has_strip: bool, margin: float = 0.0) -> float:
        """Returns the scale at which the ground just fits, with room for labels and a margin as a share of its size."""
        box = self.box(has_strip)
        steps = []
        for on_ground, on_paper in ((ground.width(), box.width), (ground.height(), box.height)):
            steps.append(on_ground * (1 + 2 * margin) / on_paper)
            steps.append(on_ground / (on_paper - self._label_room))
        return 1000 * self.coverage.unit * max(steps)

    @property
    def _fixed_scale(self) -> int:
        """The scale that the user or the standard sets, or 0 if it may follow the fire."""
        product = self.coverage.product
        if self.asked_scale:
            return self.asked_scale
        if product.tiled:
            return self.topo_scale
        if product.topo_scale:
            least = self.least_scale(self.coverage.box, has_strip=True, margin=product.margin)
            if least <= self.topo_scale:
                return self.topo_scale
        return 0

    def _scale(self, has_strip: bool) -> int:
        """Returns the fixed scale, or else the first round one at which all fits on one sheet."""
        if self._fixed_scale:
            return self._fixed_scale
        product = self.coverage.product
        least = self.least_scale(self.coverage.box, has_strip, product.margin)
        return pages.round_scale(max(least, _LEAST_SCALES.get(product.frames, _USUAL_LEAST_SCALE)))

    @property
    def first_scale(self) -> int:
        """The scale that a new framing tries first."""
        return self._scale(has_strip=False)

    def frames_around(self, ground: QgsRectangle, scale: float, has_strip: bool) -> Iterator[Frame]:
        """Yields frames at that scale that hold the ground, the most centred first; none if it does not fit."""
        box = self.box(has_strip)
        step = self._step(scale)
        slack_x = ((box.width - self._label_room) * step - ground.width()) / 2
        slack_y = ((box.height - self._label_room) * step - ground.height()) / 2
        if min(slack_x, slack_y) >= 0:
            middle = ground.center()
            for east, north in _OFFSETS:
                yield Frame(middle.x() + east * slack_x, middle.y() + north * slack_y, scale)

    def frame_afresh(self, items_float: ItemsFloat) -> Framing:
        """Chooses one frame with the layout items on the map if it can, else one over the strip, else several."""
        grounds = [self.coverage.box]
        if self._fixed_scale:
            grounds.insert(0, self.coverage.box_with_approach)  # it costs no scale to take in the way from a highway
        for ground in grounds:
            for frame in self._frames_without_strip(ground):
                if items_float(self.view(frame, has_strip=False)):
                    return Framing(self.page.orientation, (frame,), has_strip=False)
            centred = next(self.frames_around(ground, self._scale(has_strip=True), has_strip=True), None)
            if centred:
                return Framing(self.page.orientation, (centred,), has_strip=True)
        return Framing(self.page.orientation, self._tile_everything(self._fixed_scale), has_strip=True)

    def _frames_without_strip(self, ground: QgsRectangle) -> Iterator[Frame]:
        """Yields the frames at the first scale and then, unless that is fixed, at the next few round scales."""
        scale = self.first_scale
        widest = scale if self._fixed_scale else scale * _MOST_WIDENING
        while scale <= widest:
            yield from self.frames_around(ground, scale, has_strip=False)
            scale = pages.round_scale(scale + 1)

    def _tile_everything(self, scale: float) -> tuple[Frame, ...]:
        """Covers all that must be shown. It is cached, since choosing the orientation has worked it out already."""
        tilings = self.coverage.tilings
        key = self.page, self.box(has_strip=True), scale
        if key not in tilings:
            tilings[key] = self._tile(self.coverage.places, scale)
        return tilings[key]

    def _tile(self, places: np.ndarray, scale: float) -> tuple[Frame, ...]:
        """Covers those places with sheets at that scale."""
        box = self.box(has_strip=True)
        size = (np.array([box.width, box.height]) - self._label_room) * self._step(scale)
        middles = tiling.cover(places, size, MOST_SHEETS)
        if len(middles) > MOST_SHEETS or size.min() * self.coverage.unit < _SMALLEST_SHEET:
            text = tr("At 1:{scale} the map would need more than {most} sheets.")
            raise FirelineError(
                text.format(scale=f"{scale:,}", most=MOST_SHEETS), tr("Choose a larger page or a smaller scale.")
            )
        return tuple(Frame(float(x), float(y), scale) for x, y in middles)

    def _missed_places(self, framing: Framing) -> np.ndarray:
        """Returns the places that must be shown and are on none of the sheets."""
        missed = self.coverage.places
        for frame in framing.frames:
            is_shown = self.view(frame, framing.has_strip).holds(missed, _LEAST_ROOM)
            missed = missed[~is_shown]
        return missed

    def shows_everything(self, framing: Framing) -> bool:
        return len(self._missed_places(framing)) == 0

    def reuse(self, earlier: Framing, items_float: ItemsFloat) -> Framing | None:
        """Returns last night's framing, with the strip or more sheets if need be, or None if it will not do."""
        if len(earlier.frames) > 1:
            return self._reuse_sheets(earlier)
        (frame,) = earlier.frames
        if not self.shows_everything(earlier) or frame.scale > _TOLERATED_SCALE * self.first_scale:
            return None
        if earlier.has_strip or items_float(self.view(frame, has_strip=False)):
            return earlier
        with_strip = earlier._replace(has_strip=True)
        return with_strip if self.shows_everything(with_strip) else None

    def _reuse_sheets(self, earlier: Framing) -> Framing | None:
        """A set of sheets keeps its numbers and gets more at the end, unless a new set would be much smaller."""
        scale = earlier.frames[0].scale
        missed = self._missed_places(earlier)
        frames = earlier.frames + self._tile(missed, scale)
        if len(missed) == 0 and all(self._shows_something(frame) for frame in earlier.frames):
            return earlier
        if len(frames) <= _TOLERATED_SHEETS * len(self._tile_everything(scale)) + 1:
            return earlier._replace(frames=frames)
        return None

    def _shows_something(self, frame: Frame) -> bool:
        return bool(self.view(frame, has_strip=True).holds(self.coverage.places).any())

    def cost(self) -> _Cost:
        """Says how badly the page's orientation suits the product."""
        fixed = self._fixed_scale
        least_scale = self.least_scale(self.coverage.box, has_strip=False)
        sheets = 1
        misses_approach = False
        if fixed:
            misses_approach = self.least_scale(self.coverage.box_with_approach, has_strip=False) > fixed
            if least_scale > fixed:
                sheets = len(self._tile_everything(fixed))
        return _Cost(sheets=sheets, scale=self.first_scale, misses_approach=misses_approach, least_scale=least_scale)


def orientation(framer: Framer, ways: list[str], earlier: Framing | None) -> str:
    """Chooses among the orientations in `ways`: last night's, unless the other is now much better."""
    if len(ways) == 1:
        return ways[0]
    framers = {way: replace(framer, page=Page(framer.page.size, way)) for way in ways}
    if earlier and framers[earlier.orientation].shows_everything(earlier):
        return earlier.orientation
    costs = {way: framers[way].cost() for way in ways}
    best = min(ways, key=lambda way: costs[way])
    if earlier and _is_nearly_as_good(costs[earlier.orientation], costs[best]):
        return earlier.orientation
    return best


def _is_nearly_as_good(cost: _Cost, best: _Cost) -> bool:
    return cost.sheets <= _TOLERATED_ORIENTATION * best.sheets and cost.scale <= _TOLERATED_ORIENTATION * best.scale

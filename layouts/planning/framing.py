"""Choosing a product's orientation, scale and sheets, and holding on to them from night to night."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product as every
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
_ROOM, _LEAST_ROOM = 7.0, 2.0  # millimetres inside the frame: for the labels of what lies at its edge, and to be on it
_LEAST_SCALE = {"camp": 1000, "access": 24000}
_WIDER = 1.52  # how far the scale may give way, so that the furniture finds room on the map
_SHIFTS = sorted(every((0, 0.5, -0.5, 1, -1), repeat=2), key=lambda shift: math.hypot(*shift))


class Framing(NamedTuple):
    orientation: str
    frames: tuple[Frame, ...]
    has_strip: bool

    def box(self, size: str) -> Box:
        page = Page(size, self.orientation)
        return page.frame_over_strip if self.has_strip else page.frame

    def as_text(self, circumstances: object) -> str:
        return json.dumps([repr(circumstances), *self])

    @staticmethod
    def from_text(text: str | None, circumstances: object) -> Framing | None:
        """Nothing, if it was made in other circumstances."""
        then, *parts = json.loads(text or "[null]")
        return Framing(parts[0], tuple(map(Frame._make, parts[1])), parts[2]) if then == repr(circumstances) else None


@dataclass(frozen=True)
class Framer:
    ground: Coverage
    page: Page
    asked: int  # the scale, or 0
    topo: int
    own_box: Box | None = None  # where the user has put the frame

    def box(self, has_strip: bool) -> Box:
        return self.own_box or (self.page.frame_over_strip if has_strip else self.page.frame)

    def view(self, frame: Frame, has_strip: bool) -> View:
        return View(self.box(has_strip), frame, self.ground.unit)

    def least_scale(self, wanted: QgsRectangle, box: Box, margin: float = 0.0) -> float:
        room = 2 * _ROOM * self.page.symbol_scale
        sides = ((wanted.width(), box.width), (wanted.height(), box.height))
        return 1000 * self.ground.unit * max(max(a * (1 + 2 * margin) / b, a / (b - room)) for a, b in sides)

    @property
    def _fixed(self) -> int:
        product = self.ground.product
        fits = product.topo_scale and self.least_scale(self.ground.box, self.box(True), product.margin) <= self.topo
        return self.asked or (self.topo if product.tiled or fits else 0)

    def _free_scale(self, has_strip: bool) -> int:
        product = self.ground.product
        least = self.least_scale(self.ground.box, self.box(has_strip), product.margin)
        return pages.round_scale(max(least, _LEAST_SCALE.get(product.frames, 4000)))

    @property
    def first_scale(self) -> int:
        return self._fixed or self._free_scale(False)

    def around(self, wanted: QgsRectangle, scale: float, has_strip: bool) -> Iterator[Frame]:
        """The frames at that scale that hold it, the most centred first."""
        box, step = self.box(has_strip), scale / 1000 / self.ground.unit
        room = 2 * _ROOM * self.page.symbol_scale
        slack = ((box.width - room) * step - wanted.width()) / 2, ((box.height - room) * step - wanted.height()) / 2
        for across, up in _SHIFTS if min(slack) >= 0 else ():
            yield Frame(wanted.center().x() + across * slack[0], wanted.center().y() + up * slack[1], scale)

    def options(self, wanted: QgsRectangle, least: int, has_strip: bool, may_widen: bool = True) -> Iterator[Frame]:
        scale = least
        while scale <= least * (_WIDER if may_widen else 1):
            yield from self.around(wanted, scale, has_strip)
            scale = pages.round_scale(scale + 1)

    def fresh(self, floats: Callable[[View], bool]) -> Framing:
        """One frame with the furniture afloat if it can be, else over the strip, else several."""
        ground, fixed, way = self.ground, self._fixed, self.page.orientation
        for wanted in (ground.with_approach, ground.box) if fixed else (ground.box,):
            options = self.options(wanted, fixed or self._free_scale(False), False, not fixed)
            if frame := next((one for one in options if floats(self.view(one, False))), None):
                return Framing(way, (frame,), False)
            if frame := next(self.around(wanted, fixed or self._free_scale(True), True), None):
                return Framing(way, (frame,), True)
        return Framing(way, self._all_tiles(fixed), True)

    def _all_tiles(self, scale: float) -> tuple[Frame, ...]:
        """The choice of an orientation has worked them out already."""
        known, key = self.ground.tilings, (self.page, self.box(True), scale)
        if key not in known:
            known[key] = self._tiles(self.ground.places, scale)
        return known[key]

    def _tiles(self, places: np.ndarray, scale: float) -> tuple[Frame, ...]:
        box, step = self.box(True), scale / 1000 / self.ground.unit
        size = (np.array([box.width, box.height]) - 2 * _ROOM * self.page.symbol_scale) * step
        middles = tiling.cover(places, size, MOST_SHEETS)
        if len(middles) > MOST_SHEETS or size.min() * self.ground.unit < 100:
            raise FirelineError(
                tr("At 1:{scale} the map would need more than {most} sheets.").format(
                    scale=f"{scale:,}", most=MOST_SHEETS
                ),
                tr("Choose a larger page or a smaller scale."),
            )
        return tuple(Frame(float(x), float(y), scale) for x, y in middles)

    def missed(self, framing: Framing) -> np.ndarray:
        """The places that must be shown and are on none of its sheets."""
        left = self.ground.places
        for frame in framing.frames:
            left = left[~self.view(frame, framing.has_strip).holds(left, _LEAST_ROOM)]
        return left

    def kept(self, earlier: Framing, floats: Callable[[View], bool]) -> Framing | None:
        """Last night's, if it will still do. A set of sheets keeps its numbers and gets more at the end."""
        missed, scale = self.missed(earlier), earlier.frames[0].scale
        if len(earlier.frames) > 1:
            grown = earlier._replace(frames=earlier.frames + self._tiles(missed, scale))
            if not len(missed) and all(self.view(one, True).holds(self.ground.places).any() for one in earlier.frames):
                return earlier
            return grown if len(grown.frames) <= 1.3 * len(self._all_tiles(scale)) + 1 else None
        if len(missed) or scale > 2.5 * self.first_scale:
            return None
        if earlier.has_strip or floats(self.view(earlier.frames[0], False)):
            return earlier
        with_strip = earlier._replace(has_strip=True)
        return None if len(self.missed(with_strip)) else with_strip

    def cost(self) -> tuple[float, ...]:
        """For choosing the orientation."""
        ground, fixed = self.ground, self._fixed
        fits = not fixed or self.least_scale(ground.box, self.box(False)) <= fixed
        misses_approach = bool(fixed) and self.least_scale(ground.with_approach, self.box(False)) > fixed
        count = 1 if fits else len(self._all_tiles(fixed))
        return count, self.first_scale, misses_approach, self.least_scale(ground.box, self.box(False))


def orientation(framer: Framer, ways: list[str], earlier: Framing | None) -> str:
    """Last night's, unless the other is now much better."""
    if len(ways) == 1:
        return ways[0]
    framers = {way: replace(framer, page=Page(framer.page.size, way)) for way in ways}
    if earlier and not len(framers[earlier.orientation].missed(earlier)):
        return earlier.orientation
    costs = {way: one.cost() for way, one in framers.items()}
    best = min(ways, key=costs.__getitem__)
    is_close = earlier and all(a <= 1.25 * b for a, b in zip(costs[earlier.orientation][:2], costs[best]))
    return earlier.orientation if earlier and is_close else best

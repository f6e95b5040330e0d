"""Chooses the ground that each sheet shows: the main sheets, their index, and a division's own sheet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

from qgis.core import QgsGeometry, QgsRectangle

from ...standards import pages
from ...toolkit import shapes
from ..model.sheet import Frame, View
from .framing import Framer, Framing
from .sheet_content import FramedSheet, SheetContent


@dataclass(frozen=True)
class FrameChooser:
    """Picks among the frames that a framer offers, by whether a sheet's layout items find room on them."""

    framer: Framer
    items_float: Callable[[View, SheetContent], bool]  # whether they all find clear places on the map
    table_floats: Callable[[View, SheetContent], bool]  # whether the table alone does

    def choose(self, content: SheetContent, user_frames: tuple[Frame, ...], earlier: Framing | None) -> Framing:
        """Takes the user's own frames, or else last night's if they will still do, or else new ones."""

        def items_float(view: View) -> bool:
            return self.items_float(view, content)

        if user_frames:
            has_strip = len(user_frames) > 1 or not items_float(self.framer.view(user_frames[0], has_strip=False))
            return Framing(self.framer.page.orientation, user_frames, has_strip=has_strip)
        reused = self.framer.reuse(earlier, items_float) if earlier else None
        return reused or self.framer.frame_afresh(items_float)

    def overview(self, views: Sequence[View]) -> View:
        """Returns the view of an index, which holds all those sheets."""
        outlines = (QgsGeometry.fromRect(QgsRectangle(*view.bounds)) for view in views)
        ground = shapes.bounds(outlines) or QgsRectangle()
        frame = Frame(ground.center().x(), ground.center().y(), self._round_scale_for(ground))
        return self.framer.view(frame, has_strip=True)

    def around_division(self, ground: QgsRectangle, map_scale: float, content: SheetContent) -> FramedSheet:
        """Frames a division on one sheet, at the main sheets' scale unless it needs a smaller one."""
        scale = max(int(map_scale), self._round_scale_for(ground))
        for view in self._views_around(ground, scale, has_strip=False):
            if self.items_float(view, content):
                return FramedSheet(view, content, has_strip=False)

        over_strip = self._views_around(ground, scale, has_strip=True)
        for view in over_strip:
            if self.table_floats(view, content):
                return FramedSheet(view, content, has_strip=True)
        return FramedSheet(over_strip[0], content, has_strip=True)

    def _views_around(self, ground: QgsRectangle, scale: int, has_strip: bool) -> list[View]:
        return [self.framer.view(frame, has_strip) for frame in self.framer.frames_around(ground, scale, has_strip)]

    def _round_scale_for(self, ground: QgsRectangle) -> int:
        """Returns the first round scale at which that ground fits over the strip."""
        return pages.round_scale(self.framer.least_scale(ground, has_strip=True))

"""The paper: its frame, and the strip below the frame that is used when nothing can float on the map."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ...standards import pages

LEAST_SHARE = 0.803  # of the paper, for the map's frame
_DEEPEST_STRIP = 31.0  # on a letter page's scale


class Box(NamedTuple):
    """In millimetres from the paper's top left corner."""

    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def middle(self) -> tuple[float, float]:
        return self.x + self.width / 2, self.y + self.height / 2

    def moved(self, x: float, y: float) -> Box:
        return self._replace(x=self.x + x, y=self.y + y)

    def grown(self, by: float) -> Box:
        return Box(self.x - by, self.y - by, self.width + 2 * by, self.height + 2 * by)

    def overlaps(self, other: Box) -> bool:
        return self.x < other.right and other.x < self.right and self.y < other.bottom and other.y < self.bottom


@dataclass(frozen=True)
class Page:
    size: str
    orientation: str

    @property
    def millimetres(self) -> tuple[float, float]:
        return pages.millimetres(self.size, self.orientation)

    @property
    def type_scale(self) -> float:
        """Larger sheets are read from further off, though not in proportion."""
        short, long = pages.PAGES[self.size]
        return round((short * long / (8.5 * 11)) ** 0.35, 2)

    @property
    def symbol_scale(self) -> float:
        return round(self.type_scale**0.6, 2)

    @property
    def _margin(self) -> float:
        """It holds the grid's numbers."""
        return 3.6 + 2.9 * self.type_scale

    @property
    def frame(self) -> Box:
        return Box(0, 0, *self.millimetres).grown(-self._margin)

    @property
    def strip(self) -> Box:
        (width, height), frame = self.millimetres, self.frame
        bottom = height - 4.6 - 0.4 * self.type_scale
        top = frame.y + LEAST_SHARE * width * height / frame.width + 2.9 * self.type_scale
        top = max(top, bottom - _DEEPEST_STRIP * self.type_scale)
        return Box(frame.x, top, frame.width, bottom - top)

    @property
    def frame_over_strip(self) -> Box:
        return self.frame._replace(height=self.strip.y - 2.9 * self.type_scale - self.frame.y)

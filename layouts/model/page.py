"""The paper: its frame, and the strip below the frame that is used when nothing can float on the map."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ...standards import pages

LEAST_SHARE = 0.803  # of the paper, for the map's frame
_LETTER_AREA = 8.5 * 11  # square inches
# Millimetres on a letter page. They grow with the type.
_DEEPEST_STRIP = 31.0
_GRID_NUMBERS = 2.9  # the band round the frame in which the grid's numbers are printed
_STRIP_PADDING = 0.4
# Millimetres that stay blank on any page.
_BLANK_EDGE = 3.6
_BLANK_BELOW_STRIP = 4.6


class Box(NamedTuple):
    """A rectangle on the paper, in millimetres from its top left corner."""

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
        """Returns the box with each side moved outward, or inward if `by` is negative."""
        return Box(self.x - by, self.y - by, self.width + 2 * by, self.height + 2 * by)

    def overlaps(self, other: Box) -> bool:
        return self.x < other.right and other.x < self.right and self.y < other.bottom and other.y < self.bottom


@dataclass(frozen=True)
class Page:
    """A size of paper, turned one way, and the places of the frame and the strip on it."""

    size: str
    orientation: str

    @property
    def millimetres(self) -> tuple[float, float]:
        """The paper's width and height."""
        return pages.millimetres(self.size, self.orientation)

    @property
    def type_scale(self) -> float:
        """The size of type against a letter page's. Larger sheets are read from further off, but not in proportion."""
        short, long = pages.PAGES[self.size]
        return round((short * long / _LETTER_AREA) ** 0.35, 2)

    @property
    def symbol_scale(self) -> float:
        """The size of symbols against a letter page's. They grow more slowly than type."""
        return round(self.type_scale**0.6, 2)

    @property
    def frame(self) -> Box:
        """The map's frame on a sheet that has no strip."""
        margin = _BLANK_EDGE + _GRID_NUMBERS * self.type_scale
        return Box(0, 0, *self.millimetres).grown(-margin)

    @property
    def strip(self) -> Box:
        """The band along the bottom for the title, legend and notes. It leaves the map its least share of the paper."""
        width, height = self.millimetres
        frame = self.frame
        least_frame_height = LEAST_SHARE * width * height / frame.width
        bottom = height - _BLANK_BELOW_STRIP - _STRIP_PADDING * self.type_scale
        top = frame.y + least_frame_height + _GRID_NUMBERS * self.type_scale
        top = max(top, bottom - _DEEPEST_STRIP * self.type_scale)
        return Box(frame.x, top, frame.width, bottom - top)

    @property
    def frame_over_strip(self) -> Box:
        """The map's frame on a sheet that has the strip."""
        bottom = self.strip.y - _GRID_NUMBERS * self.type_scale
        return self.frame._replace(height=bottom - self.frame.y)

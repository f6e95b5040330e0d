"""What the styles of the topographic base share: tones for a copier, and tests of class and scale."""

from __future__ import annotations

from dataclasses import dataclass

from ..forms.expressions import among, column
from ..standards import ground
from . import qml
from .colours import CLEAR
from .pen import Pen, Stroke
from .qml import LabelRule, StyleRule

Looks = dict[tuple[str, ...], list[Stroke]]  # by the classes that share each look
# The columns, as expressions.
NAME = column(ground.NAME)
CLASS = column(ground.CLASS)
ROUTE = column(ground.ROUTE)
SCALE = column(ground.SCALE)


@dataclass(frozen=True)
class TopoLayer:
    """Writes the tests and rules for one layer, whose features carry the columns of `standards.ground`."""

    pen: Pen
    geometry: str

    def _tone(self, colour: str, grey: str) -> str:
        """Chooses between a colour and the grey that stands for it on a copier."""
        return grey if self.pen.black_and_white else colour

    def within(self, scale: int | str, room: float = 1.0) -> str:
        """Writes a test of whether the map is at that scale or larger. Bigger symbols, and names, need more room."""
        return f"coalesce(@map_scale, 0) * {room * self.pen.scale**0.7:.2f} <= {scale}"

    def _is_drawn(self, *kinds: str, room: float = 1.0) -> str:
        """Writes a test of whether a feature is of one of the classes, and has room at the map's scale."""
        return f"{among(CLASS, kinds)} AND {self.within(SCALE, room)}"

    def _rules(self, dataset: str, looks: Looks) -> list[StyleRule]:
        rules = []
        for kinds, strokes in looks.items():
            title = ground.KINDS[dataset][kinds[0]].title
            rules.append(StyleRule(title, self._is_drawn(*kinds), strokes))
        return rules

    def _invisible_rule(self) -> StyleRule:
        """Returns a rule that draws every feature invisibly, because QGIS labels only what it draws."""
        pen = self.pen
        strokes = {
            "point": pen.marker("circle", size=0.1, fill=CLEAR),
            "line": pen.line(CLEAR, width=0.1),
            "polygon": pen.fill(CLEAR),
        }
        return StyleRule("", "", [strokes[self.geometry]])

    def _line_name(
        self,
        test: str,
        size: float,
        colour: str,
        *,
        priority: int,
        distance: float,
        bold: bool = False,
        italic: bool = False,
        repeat: float = 110,
    ) -> LabelRule:
        # Curved labels go into a PDF letter by letter, and could not be searched for.
        straight = LabelRule(
            NAME, test, size=size, placement=qml.PARALLEL, distance=distance, colour=colour, halo=0.55, repeat=repeat
        )
        return straight._replace(priority=priority, bold=bold, italic=italic)

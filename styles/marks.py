"""Marks drawn under a feature's own symbol: repair status, review status and strategic bands."""

from __future__ import annotations

from typing import NamedTuple

from . import colours
from . import glyphs as g
from .pen import BLACK, OURS, SOURCED, WHITE, Pen, Stroke


class Mark(NamedTuple):
    """What one value of a status field looks like."""

    colour: str
    outline: str  # round a point; the shapes tell the marks apart without colour
    dashes: tuple[float, ...] = ()
    evidence: str = SOURCED
    hollow: bool = False

    def draw(self, pen: Pen, geometry: str, width: float) -> list[Stroke]:
        colour = self.colour
        if pen.black_and_white:
            grey = int(colours.brightness(colour) / 2 + 110)  # pale, so that the feature's own symbol shows on it
            colour = colours.from_channels((grey, grey, grey))
        if geometry == "point":
            if self.hollow:
                drawing = g.stroke(self.outline, colour, width=9)
            else:
                drawing = g.stroke(self.outline, BLACK, width=1.5, fill=colour)
            return [pen.icon(drawing, size=9.5)]
        strokes = [pen.line(colour, width, self.dashes)]
        if self.hollow:
            strokes.append(pen.line(WHITE, width=width * 0.55, dashes=self.dashes))
        return strokes


_CIRCLE = g.circle(44)
_DASHED_RING = "".join(
    f"M{start}A44 44 0 0 1 {end}"
    for start, end in (("-19-40", "19-40"), ("40-19", "40 19"), ("19 40", "-19 40"), ("-40 19", "-40-19"))
)
_CORNERS = "M-44-22V-44H-22M22-44H44V-22M44 22V44H22M-22 44H-44V22"

# Field -> value -> mark. No Repair Needed and Not Applicable have none.
MARKS = {
    "StrategicLineType": {
        "Primary": Mark("#6fa8ff", _CIRCLE),
        "Secondary": Mark("#4fc9bd", _CIRCLE, dashes=(9, 2)),
        "Proposed": Mark("#c9e84a", _CIRCLE, dashes=(3, 3)),
        "Limited Action": Mark("#b98b5e", _CIRCLE, dashes=(9, 1.5, 1.5, 1.5)),
    },
    "RepairStatus": {
        "In Use - Fire Management": Mark("#ff9ed8", _CIRCLE, hollow=True),
        "Needs Assessment": Mark("#b980e8", g.regular(sides=5, radius=49, turn=180), dashes=(7, 1, 1, 1)),
        "Repair Needed": Mark("#ff5a4d", _CIRCLE),
        "In Progress": Mark("#ffa94d", g.regular(sides=4, radius=49), dashes=(5, 1.5)),
        "Completed - Ready for Inspection": Mark("#ffec3d", g.regular(sides=6, radius=49), dashes=(10, 1.5)),
        "Completed - Inspected": Mark("#5fd35f", g.SQUARE, dashes=(1.5, 1.2)),
        "Other - See Comments": Mark("#bdbdbd", g.regular(sides=3, radius=49, turn=180), dashes=(2.5, 4)),
    },
    "FeatureStatus": {
        "Proposed": Mark("#ff4fd8", _DASHED_RING, dashes=(3, 2), evidence=OURS, hollow=True),
        "In Review": Mark("#ff9d00", _CORNERS, dashes=(1, 1), evidence=OURS, hollow=True),
    },
}
# By field: the width of the band under a line, and the title in the legend.
WIDTHS = {"StrategicLineType": 6.0, "RepairStatus": 4.2, "FeatureStatus": 4.6}
TITLES = {"StrategicLineType": "Strategic line: {}", "RepairStatus": "{}", "FeatureStatus": "{} (not approved)"}

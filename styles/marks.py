"""Marks drawn under a feature's own symbol: repair status, review status and strategic bands."""

from __future__ import annotations

from typing import NamedTuple

from . import glyphs as g
from .pen import BLACK, OURS, SOURCED, WHITE, Pen, Stroke


class Mark(NamedTuple):
    colour: str
    outline: str  # round a point; the shapes tell the marks apart without colour
    dashes: tuple[float, ...] = ()
    evidence: str = SOURCED
    hollow: bool = False

    def draw(self, pen: Pen, geometry: str, width: float) -> list[Stroke]:
        grey = int(sum(w * int(self.colour[i : i + 2], 16) for w, i in ((0.3, 1), (0.59, 3), (0.11, 5))) / 2 + 110)
        colour = "#" + f"{grey:02x}" * 3 if pen.black_and_white else self.colour
        if geometry == "point":
            return [
                pen.icon(
                    g.stroke(
                        self.outline,
                        colour if self.hollow else BLACK,
                        9 if self.hollow else 1.5,
                        "none" if self.hollow else colour,
                    ),
                    9.5,
                )
            ]
        return [pen.line(colour, width, *self.dashes), *[pen.line(WHITE, width * 0.55, *self.dashes)] * self.hollow]


_CIRCLE = g.circle(44)
_DASHED_RING = "".join(
    f"M{a}A44 44 0 0 1 {b}"
    for a, b in (("-19-40", "19-40"), ("40-19", "40 19"), ("19 40", "-19 40"), ("-40 19", "-40-19"))
)
_CORNERS = "M-44-22V-44H-22M22-44H44V-22M44 22V44H22M-22 44H-44V22"

# Field -> value -> mark. No Repair Needed and Not Applicable have none.
MARKS = {
    "StrategicLineType": {
        "Primary": Mark("#6fa8ff", _CIRCLE),
        "Secondary": Mark("#4fc9bd", _CIRCLE, (9, 2)),
        "Proposed": Mark("#c9e84a", _CIRCLE, (3, 3)),
        "Limited Action": Mark("#b98b5e", _CIRCLE, (9, 1.5, 1.5, 1.5)),
    },
    "RepairStatus": {
        "In Use - Fire Management": Mark("#ff9ed8", _CIRCLE, hollow=True),
        "Needs Assessment": Mark("#b980e8", g.regular(5, 49, 180), (7, 1, 1, 1)),
        "Repair Needed": Mark("#ff5a4d", _CIRCLE),
        "In Progress": Mark("#ffa94d", g.regular(4, 49), (5, 1.5)),
        "Completed - Ready for Inspection": Mark("#ffec3d", g.regular(6, 49), (10, 1.5)),
        "Completed - Inspected": Mark("#5fd35f", g.SQUARE, (1.5, 1.2)),
        "Other - See Comments": Mark("#bdbdbd", g.regular(3, 49, 180), (2.5, 4)),
    },
    "FeatureStatus": {
        "Proposed": Mark("#ff4fd8", _DASHED_RING, (3, 2), OURS, hollow=True),
        "In Review": Mark("#ff9d00", _CORNERS, (1, 1), OURS, hollow=True),
    },
}
WIDTHS = {"StrategicLineType": 6.0, "RepairStatus": 4.2, "FeatureStatus": 4.6}
TITLES = {"StrategicLineType": "Strategic line: {}", "RepairStatus": "{}", "FeatureStatus": "{} (not approved)"}

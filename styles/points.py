"""The point symbols of both editions, and of Fireline's own drawing layers."""

from __future__ import annotations

from . import glyphs as g
from .pen import (
    BLACK,
    BLUE,
    GREEN,
    GREY,
    MAGENTA,
    OURS,
    PURPLE,
    RED,
    SOURCED,
    SUCCESSOR,
    WHITE,
    YELLOW,
    Look,
    Pen,
    Stroke,
)

_WATER = "#0a6cff"
_NAVY = "#000080"
_LOGISTICS = "#0000ff"


def _icon(body: str, size: float = 5.0, evidence: str = SOURCED, turns: bool = False) -> Look:
    """Makes a look of a drawing from `glyphs`. One that `turns` follows the feature's Angle."""
    return Look(lambda pen, angle: [pen.icon(body, size, angle if turns else "")], evidence, size)


def _pixel(size: float, fill: str, edge: str, has_core: bool = False) -> Look:
    """Makes the square of a satellite's detection."""

    def draw(pen: Pen, _: str) -> list[Stroke]:
        strokes = [pen.marker("square", size, fill, edge)]
        if has_core:
            strokes.append(pen.marker("square", size=size / 2, fill=RED))
        return strokes

    return Look(draw, OURS, size)


# Each of these puts a drawing in the frame that a family of symbols shares.
def _lettered(character: str, colour: str = BLUE) -> Look:
    return _icon(g.ring(colour, g.letter(character, colour)))


def _air(*inside: str, evidence: str = SOURCED) -> Look:
    return _icon(g.ring(PURPLE, *inside), size=5.2, evidence=evidence)


def _logistics(*inside: str, size: float = 5.0) -> Look:
    """Returns a logistics square, marked as sourced. Give one that we invent `._replace(evidence=OURS)`."""
    return _icon(g.framed(g.SQUARE, _LOGISTICS, WHITE, *inside, width=4), size=size)


def _radio(*inside: str) -> Look:
    return _icon(g.framed(g.DIAMOND, _NAVY, _NAVY, *inside), size=6.2)


def _reference(*inside: str, size: float = 5.4) -> Look:
    return _icon(g.framed(g.HEXAGON, GREY, BLACK, *inside, width=3), size=size)


def _repair(*inside: str, size: float = 5.6, evidence: str = SOURCED) -> Look:
    return _icon(
        g.framed(g.PENTAGON, GREEN, BLACK, g.moved("".join(inside), scale=1, x=0, y=5), width=4),
        size=size,
        evidence=evidence,
    )


def _property(*inside: str) -> Look:
    return _icon(g.framed(g.ROUNDED, WHITE, BLUE, *inside), size=4.6)


def _warning(edge: str, inside: str, evidence: str = SOURCED) -> Look:
    return _icon(g.framed(g.TRIANGLE, YELLOW, edge, g.moved(inside, scale=0.8, x=0, y=11)), size=6.4, evidence=evidence)


def _as_successor(look: Look) -> Look:
    """Marks a GeoOps symbol as borrowed for GSTOP."""
    return look._replace(evidence=SUCCESSOR)


def _command_post(colour: str) -> Look:
    return _icon(g.framed(g.SQUARE, WHITE, colour, g.solid("M42-42V42H-42Z", colour)), size=5.2)


_PROPERTY = {
    "Pump": _property(g.letter("P", BLUE)),
    "Water Tank": _property(g.stroke("M-22-18a22 8 0 1 0 44 0a22 8 0 1 0-44 0V19a22 8 0 0 0 44 0V-18", BLUE, 7)),
}
_HEAT = {
    "IR Isolated Heat Source": _icon(g.disc(RED), size=1.7),
    "Possible IR Heat Source": _icon(g.framed(g.DIAMOND, RED, BLACK), size=3.0),
}
_BREAKS = {
    "Division Break": _icon(g.DIVISION, size=9, turns=True),
    "Branch Break": _icon(g.BRANCH, size=11, turns=True),
    "Zone Break": _icon(g.ZONE, size=11, turns=True),
}
_ORIGIN = _icon(g.ring(RED, g.stroke("M-31-31L31 31M31-31L-31 31", RED, 10)))
_LEAF = "M0 0Q-14-16 0-32Q14-16 0 0Z"
_SAFETY_ZONE = _warning(BLACK, g.letter("S", BLACK, 10))
_DASHED_RING = "".join(g.moved(g.stroke("M-14-40Q0-46 14-40", BLUE, 10), turn=turn) for turn in range(0, 360, 60))

# Each edition's symbols, by category.
GEOOPS = {
    **_BREAKS,
    "Aerial Hazard": _air(g.stroke("M-27 32L0-38 27 32", PURPLE, 7), g.dots(9, RED, (0, 18))),
    "Airstrip or Airport": _air(g.aircraft(PURPLE)),
    "Aviation Check Point": _air(g.stroke("M-22 3L-7 20 23-20", PURPLE, 10)),
    "Helibase": _air(g.letter("H", PURPLE)),
    "Helispot": _icon(g.disc(PURPLE), size=4.6),
    "Mobile Retardant Base": _air(g.lower_half(RED)),
    "Sling Site": _air(g.solid("M-40 18H40A44 44 0 0 1-40 18Z", PURPLE), g.stroke("M-18 18L0-38 18 18", PURPLE, 6)),
    "Unimproved Landing Area": _air(g.letter("U", PURPLE)),
    "UAS Launch and Recovery": _air(
        g.stroke("M-16-16L16 16M16-16L-16 16", PURPLE, 6),
        g.dots(10, PURPLE, (-17, -17), (17, -17), (-17, 17), (17, 17)),
        evidence=OURS,
    ),
    "Camp": _logistics(g.stroke("M9-32L-27 28H27L-9-32", WHITE, 8)),
    "Closure": _logistics(g.stroke("M-24-24L24 24M24-24L-24 24", WHITE, 14, cap="butt")),
    "Drop Point": _logistics(size=4.2),
    "Incident Command Post": _command_post(_LOGISTICS),
    "Medical": _logistics(g.moved(g.solid(g.CROSS, WHITE), scale=0.75)),
    "Staging Area": _logistics(g.moved(g.letter("S", WHITE), scale=1.25)),
    "Internet Access": _radio(g.wifi(WHITE)),
    "Mobile Weather Unit": _radio(
        g.stroke("M0 28V-24M0 2L-22 10M0 2L22 10", WHITE, 5), g.dots(7, WHITE, (0, -24), (-22, 10), (22, 10))
    ),
    "Repeater": _radio(g.dots(9, WHITE, (0, 0)), g.stroke("M-17-15Q-29 0-17 15M17-15Q29 0 17 15", WHITE, 7)),
    "Fire Origin": _ORIGIN,
    "Hot Spot - Spot Fire": _icon(g.ring(RED, g.dots(18, RED, (0, 0))), size=3.8),
    "Safety Zone": _SAFETY_ZONE,
    "Hazard": _warning(RED, g.letter("!", BLACK, 12)),
    "Hazard Tree": _warning(RED, g.solid("M0-32L13-9H7L23 15H5V28H-5V15H-23L-7-9H-13Z", BLACK), OURS),
    "Lookout": _icon(g.framed(g.SQUARE, BLACK, WHITE, g.binoculars(WHITE), width=4)),
    "Dip Site": _air(g.lower_half(_WATER, "q14.7 22 29.3-8q14.7 30 29.3 0q14.7 30 29.3 8"), g.waves(WHITE, 25)),
    "Restricted Water Source": _icon(g.ring(BLUE, g.letter("W", BLUE, 7), g.stroke("M-38-24L38 24", RED, 13))),
    "Draft Site": _icon(g.ring(_WATER, g.waves(_WATER, 8, 24), g.stroke("M0 4V-26H22", _WATER, 9)), evidence=OURS),
    "Hydrant": _icon(
        g.ring(_WATER, g.solid("M-12 22V4H-23V-8H-12C-12-36 12-36 12-8H23V4H12V22H19V30H-19V22Z", _WATER)),
        evidence=OURS,
    ),
    "Bridge": _reference(g.stroke("M-20-26L-10-15V15L-20 26M20-26L10-15V15L20 26", WHITE, 7)),
    "Fire Station": _reference(
        g.moved(g.letter("F", WHITE), scale=0.9),
        g.stroke("M-21-36L-17-29M21-36L17-29M-21 36L-17 29M21 36L17 29", WHITE, 5),
    ),
    "Gate": _reference(g.gate(WHITE)),
    "Landmark": _reference(g.dots(20, WHITE, (0, 0))),
    "Value at Risk": _reference(g.letter("!", WHITE, 13)),
    "Other": _reference(size=3.6),
    "Clean Up Area": _repair(g.stroke("M-16-12L-12 23H12L16-12M-21-14H21M-6-22H6M0-6V16", WHITE, 6)),
    "Culvert": _repair(g.stroke("M-29 12H-17C-17-22 17-22 17 12H29", WHITE, 8)),
    "Dozer Push": _repair(g.solid("M-12 22V-26C8-18 22 2 25 22Z", WHITE)),
    "Fence - Cut/Damaged": _repair(
        g.stroke("M-22-17V21M-8-17V21M20-17V21M-28-6H0M-28 10H0M13-6H27M13 10H27", WHITE, 5)
    ),
    "Landing or Log Deck": _repair(g.dots(8, WHITE, (0, -19), (-10, -2), (10, -2), (-20, 15), (0, 15), (20, 15))),
    "Repair Point": _repair(size=3.8),
    "Resource Location": _repair(g.letter("!", WHITE, 13)),
    "Retardant in Avoidance Area": _repair(g.stroke("M-18-18L18 18M18-18L-18 18", WHITE, 13, cap="butt")),
    "Road Repair": _repair(g.stroke("M-10-24L-22 24M10-24L22 24M0-20V-13M0-2V5M0 16V23", WHITE, 6)),
    "Stream Crossing": _repair(g.waves(WHITE, -13, 2, 17), g.stroke("M0-24V28", GREEN, 11)),
    "Structure Wrap": _repair(g.solid("M0-27L28 0H19V23H6V6H-6V23H-19V0H-28Z", WHITE)),
    "Invasive Plant": _repair(
        g.stroke("M0 26V-2", WHITE, 6),
        *(g.moved(g.solid(_LEAF, WHITE), scale=1, x=0, y=4, turn=turn) for turn in (-62, 0, 62)),
        evidence=OURS,
    ),
    "Slash Pile": _repair(g.stroke("M-26 22L12-20M26 22L-12-20M-26 22H26M0 22V2", WHITE, 6), evidence=OURS),
    **_HEAT,
    **_PROPERTY,
    "Other Property": _property(g.dots(15, BLUE, (0, 0))),
    # A label is all that these show; the speck marks where to grab it.
    "Division Label": _icon(g.stroke("M-40 0H40M0-40V40", GREY, 12), size=1.2, evidence=OURS),
    "Branch Label": _icon(g.stroke(g.SQUARE, GREY, 12), size=1.6, evidence=OURS),
}

GSTOP = {
    **_BREAKS,
    **{name: _as_successor(look) for name, look in (*_HEAT.items(), *_PROPERTY.items())},
    **{
        name: _as_successor(GEOOPS[name])
        for name in (
            "Airstrip or Airport",
            "Closure",
            "Dip Site",
            "Gate",
            "Landmark",
            "Lookout",
            "Sling Site",
            "Internet Access",
            "Restricted Water Source",
            "Value at Risk",
            "Other",
        )
    },
    "Aerial Hazard": _icon(
        g.stroke("M0-46Q8 2 42 34Q14 22 0 8Q-14 22-42 34Q-8 2 0-46Z", PURPLE, width=4, fill=PURPLE)
        + g.dots(12, PURPLE, (0, 36)),
        size=5.6,
    ),
    "Aerial Ignition": _icon(g.dots(13, RED, (-30, -32), (-30, 0), (-30, 32), (0, -16), (0, 16), (30, 0))),
    "Camp": _lettered("C"),
    "Drop Point": _icon(g.disc(BLACK), size=3.6),
    "Fire Location": _icon(
        g.stroke(
            "M0 45C-38 45-40 8-24-14Q-22 0-13 2C-18-22-2-32 4-46C8-26 22-22 20-2Q28-6 30-16C44 10 36 45 0 45Z",
            BLACK,
            width=4,
            fill=RED,
        ),
        size=5.4,
        evidence=SUCCESSOR,
    ),
    "Fire Origin": _ORIGIN,
    "Fire Station": _lettered("F"),
    "First Aid Station": _icon(g.framed(g.CROSS, WHITE, BLUE), size=5.4),
    "Helibase": _lettered("H"),
    "Helispot": _icon(g.disc(BLUE), size=3.6),
    "Proposed Helispot": _icon(
        g.solid(g.circle(44), WHITE) + g.dots(15, BLUE, (0, 0)) + _DASHED_RING, size=4.4, evidence=OURS
    ),
    "Hot Spot": _icon(g.disc(RED), size=4.4),
    "Incident Base": _lettered("B"),
    "Incident Command Post": _command_post(BLUE),
    "IR Down Link": _icon(g.framed(g.SQUARE, WHITE, BLUE, g.stroke("M-42-42L-20-2-6-26 42 42", BLUE, 7))),
    "MediVac Site": _icon(g.ring(BLUE, g.moved(g.solid(g.CROSS, RED), scale=0.75))),
    "Mobile Weather Unit": _lettered("X"),
    "Repeater": _lettered("R"),
    "Retardant/Mud Pit": GEOOPS["Mobile Retardant Base"]._replace(evidence=OURS),
    "Safety Zone": _SAFETY_ZONE,
    "Segment Break": _icon(g.haloed("M-42-20L-7 0-42 20M42-20L7 0 42 20", BLACK, 8), size=8, turns=True),
    "Spot Fire": _icon(
        g.stroke(g.circle(20), RED, width=6, fill=WHITE)
        + g.stroke("M0-20V-38", RED, 6)
        + g.solid("M0-50L11-32H-11Z", RED),
        size=9,
        turns=True,
    ),
    "Staging Area": _lettered("S"),
    "Telephone": _lettered("T"),
    "Water Source": _lettered("W"),
    "Wind Speed & Direction": _icon(g.haloed("M0 43V-42M-17-18L0-42 17-18", BLACK, 6), size=9, turns=True),
    "Unknown": _icon(g.framed(g.DIAMOND, WHITE, BLACK, g.letter("?", BLACK)), size=5.6, evidence=OURS),
}

_TEAL = "#00695c"
_BROWN = "#7a4a12"


def _camp(inside: str) -> Look:
    return _icon(g.framed(g.ROUNDED, _TEAL, WHITE, inside, width=4), size=5.6, evidence=OURS)


def _sign(inside: str) -> Look:
    return _icon(
        g.framed(g.regular(sides=8, radius=47, turn=22.5), WHITE, RED, inside, width=8), size=5.6, evidence=OURS
    )


# Those of Fireline's own drawing layers.
DRAWN = {
    "Check-In": _camp(g.stroke("M-24 2L-8 20 24-20", WHITE, 11)),
    "Briefing Area": _camp(g.stroke("M-26-24H26V10H-26ZM-14 30L0 10 14 30", WHITE, 7)),
    "Command": _camp(g.solid("M0-32L8-10H31L13 4 19 27 0 14-19 27-13 4-31-10H-8Z", WHITE)),
    "Plans": _camp(g.stroke("M-20-28H20V28H-20ZM-9-12H9M-9 0H9M-9 12H9", WHITE, 6)),
    "Logistics": _camp(g.stroke("M-26-10H22M10-23L24-10 10 3M26 14H-22M-10 1L-24 14-10 27", WHITE, 7)),
    "Finance": _camp(g.letter("S", WHITE, 7) + g.stroke("M0-33V33", WHITE, 6)),
    "Information": _camp(g.moved(g.letter("!", WHITE, 13), turn=180)),
    "Medical Unit": _camp(g.moved(g.solid(g.CROSS, WHITE), scale=0.75)),
    "Supply": _camp(g.solid("M-29 2H-3V28H-29ZM3 2H29V28H3ZM-13-30H13V-4H-13Z", WHITE)),
    "Ground Support": _camp(g.solid("M-31-18H9V-8H23L31 3V13H-31Z", WHITE) + g.dots(8, WHITE, (-17, 20), (17, 20))),
    "Fuel": _camp(g.moved(g.drop(WHITE, WHITE), scale=0.65)),
    "Kitchen": _camp(g.stroke("M-22-28V-10Q-12 6-2-10V-28M-12-28V29M19 29V-28Q6-14 12 4H19", WHITE, 6)),
    "Showers": _camp(
        g.solid("M-24-8A24 22 0 0 1 24-8Z", WHITE) + g.stroke("M-15 4L-21 27M0 4V28M15 4L21 27", WHITE, 6)
    ),
    "Toilets": _camp(g.moved(g.letter("W", WHITE), scale=0.7, x=-15) + g.moved(g.letter("C", WHITE), scale=0.7, x=20)),
    "Sleeping Area": _camp(g.solid("M0-28L32 25H10L0 2-10 25H-32Z", WHITE)),
    "Parking": _camp(g.moved(g.letter("P", WHITE), scale=1.2)),
    "Security": _camp(g.solid("M0-31L26-21Q27 18 0 32Q-27 18-26-21Z", WHITE)),
    "Other Facility": _camp(g.stroke(g.circle(23), WHITE, 9)),
    "Weight Limit": _sign(g.solid("M-15-12H15L24 22H-24Z", BLACK) + g.stroke(g.circle(7, x=0, y=-19), BLACK, 5)),
    "Height or Width Limit": _sign(g.solid("M-17-28H17L0-6ZM-17 28H17L0 6Z", BLACK)),
    "4WD Only": _sign(g.letter("4", BLACK)),
    "One Way": _sign(g.stroke("M-24 0H22M6-17L24 0 6 17", BLACK, 9)),
    "Road Block": _icon(
        g.framed(g.regular(sides=8, radius=47, turn=22.5), RED, BLACK, g.solid("M-30-9H30V9H-30Z", WHITE), width=4),
        size=5.6,
        evidence=OURS,
    ),
    "Mile Marker": _icon(
        g.framed("M-24-42H24V42H-24Z", WHITE, _BROWN, g.moved(g.letter("M", _BROWN), scale=0.7)),
        size=4.4,
        evidence=OURS,
    ),
    "Satellite Heat": _pixel(size=1.5, fill=WHITE, edge=GREY),
}
# By the most hours since it was seen. Squares, so that none is taken for a flight's heat source.
SATELLITE_AGES = {
    12: _pixel(size=2.6, fill=RED, edge=BLACK),
    24: _pixel(size=2.2, fill=YELLOW, edge=BLACK, has_core=True),
    48: _pixel(size=2.0, fill=YELLOW, edge=BLACK),
}

# Nobody may overlook a feature because its category is misspelled.
FALLBACK = _icon(
    g.stroke(
        "M0-48L11-27 34-34 27-11 48 0 27 11 34 34 11 27 0 48-11 27-34 34-27 11-48 0-27-11-34-34-11-27Z",
        BLACK,
        width=3,
        fill=MAGENTA,
    )
    + g.moved(g.letter("?", WHITE, 11), scale=0.85),
    size=8,
    evidence=OURS,
)

"""The line symbols of both editions, and of Fireline's own drawing layers."""

from __future__ import annotations

from typing import Callable

from . import glyphs as g
from .pen import (
    BLACK,
    GREEN,
    GREY,
    MAGENTA,
    ORANGE,
    OURS,
    PURPLE,
    RED,
    SKY,
    SOURCED,
    SUCCESSOR,
    WHITE,
    YELLOW,
    Look,
    Pen,
    Stroke,
)

_RETARDANT_PINK = "#ff9c9c"
_WATER_CYAN = "#7fe8ff"
_REPAIR_TAN = "#a88848"
_COPIER_GREY = "#a0a0a0"
# On a spot this small, ticks would stick out on the far side. A degree is about 100 km.
_TINY_RING = (
    "with_variable('part', coalesce(geometry_n($geometry, coalesce(@geometry_part_num, 1)), $geometry), "
    "coalesce(is_closed(@part) AND length(@part) * 1e8 < 7 * @map_scale, false))"
)


def _look(draw: Callable[[Pen], list[Stroke]], evidence: str = SOURCED) -> Look:
    """Makes a look of a drawing that needs only the pen."""
    return Look(lambda pen, _: draw(pen), evidence)


def _plain(colour: str, width: float, dashes: tuple[float, ...] = (), evidence: str = SOURCED) -> Look:
    return _look(lambda pen: [pen.line(colour, width, dashes)], evidence)


def _fire_edge(width: float, every: float, has_core: bool = False) -> Look:
    """Makes a red line with ticks on its right, towards the fire.

    Given an expression for the fire's side, it has a row of ticks on each side, of which one is drawn.
    """

    def ticks(pen: Pen, on_left: bool, when: str = "") -> Stroke:
        tick = pen.marker("line", size=1.5, fill=RED, edge=RED, width=width * 0.55, down=-0.75 if on_left else 0.75)
        if on_left:  # a legend draws both rows, and has no part number
            tick = tick._replace(expressions={"outlineColor": "if(@geometry_part_num IS NULL, '0,0,0,0', @value)"})
        test = f"{when} AND NOT {_TINY_RING}" if when else f"NOT {_TINY_RING}"
        return pen.along(tick, every, start=every / 2, when=test)

    def draw(pen: Pen, fire_is_left: str) -> list[Stroke]:
        if fire_is_left:
            strokes = [
                ticks(pen, on_left=False, when=f"NOT {fire_is_left}"),
                ticks(pen, on_left=True, when=fire_is_left),
            ]
        else:
            strokes = [ticks(pen, on_left=False)]
        strokes.append(pen.line(RED, width))
        if has_core:
            strokes.append(pen.line(WHITE, width=width / 2, dashes=(1.6, 1.6)))
        return strokes

    return Look(draw)


def _cross_mark(pen: Pen, colour: str, size: float = 2.2) -> Stroke:
    return pen.marker("cross2", size, colour, colour, width=0.4)


def _dozer(size: float, width: float, every: float) -> Look:
    """Makes a row of crosses with a white halo, so that it shows where it lies on the fire's edge."""
    return _look(
        lambda pen: [
            pen.along(pen.marker("cross2", size, WHITE, WHITE, width=width + 0.5), every, start=1.1),
            pen.along(pen.marker("cross2", size, BLACK, BLACK, width), every, start=1.1),
        ]
    )


def _letter_mark(pen: Pen, character: str, colour: str) -> Stroke:
    return pen.icon(g.haloed_letter(character, colour), size=3.6)


def _built(character: str, evidence: str = SOURCED) -> Look:
    """Makes a finished line, with the letter of its kind."""
    return _look(
        lambda pen: [
            pen.line(BLACK, width=0.5),
            pen.along(_letter_mark(pen, character, BLACK), every=7.5, start=2, upright=True),
        ],
        evidence,
    )


def _planned(character: str) -> Look:
    """Makes a planned line, of letters and squares in turn."""
    return _look(
        lambda pen: [
            pen.along(_letter_mark(pen, character, MAGENTA), every=7.5, start=2, upright=True),
            pen.along(pen.marker("square", size=1.1, fill=MAGENTA), every=7.5, start=5.75),
        ]
    )


def _burnout(colour: str, every: float, evidence: str, hollow: bool = False, dashes: tuple[float, ...] = ()) -> Look:
    """Makes a line with ticks and dots on its left."""

    def draw(pen: Pen) -> list[Stroke]:
        if hollow:
            dot = pen.marker("circle", size=1.4, fill=WHITE, edge=colour, width=0.3, down=-1.7)
        else:
            dot = pen.marker("circle", size=1.4, fill=colour, width=0.3, down=-1.7)
        tick = pen.marker("line", size=2.8, fill=colour, edge=colour, width=0.45, down=-1.4)
        return [pen.line(colour, width=0.6, dashes=dashes), pen.along(tick, every), pen.along(dot, every, start=2)]

    return _look(draw, evidence)


def _zigzag(colour: str, evidence: str = SOURCED) -> Look:
    return _look(
        lambda pen: [
            pen.along(pen.icon(g.stroke("M-36 42L0-42 36 42", colour, width=12), size=3.4), every=2.45, start=1.2)
        ],
        evidence,
    )


def _broken_zigzag(colour: str, evidence: str = SOURCED) -> Look:
    peak = g.stroke("M-32 42L0-42 32 42", colour, width=12)
    trough = g.stroke("M-32-42L0 42 32-42", colour, width=12)
    return _look(
        lambda pen: [
            pen.along(pen.icon(peak, size=3.4), every=9, start=1.5),
            pen.along(pen.icon(trough, size=3.4), every=9, start=6.0),
        ],
        evidence,
    )


def _drop(load: str, aircraft: str = "", evidence: str = SUCCESSOR) -> Look:
    """Makes an air drop. The load's shape tells it apart on a photocopy; T or H marks a tanker or a helicopter."""
    body = {
        "foam": g.dots(17, "#a0a0a0", (-24, 14), (24, 14), (0, -24)),
        "water": g.stroke("M-46 0a46 28 0 1 0 92 0a46 28 0 1 0-92 0Z", PURPLE, width=8, fill=_WATER_CYAN),
        "retardant": g.stroke("M0-46a22 46 0 1 0 0 92a22 46 0 1 0 0-92Z", PURPLE, width=5, fill=_RETARDANT_PINK),
    }[load]

    def draw(pen: Pen) -> list[Stroke]:
        icon = pen.icon(body, size=4.6 if load == "retardant" else 3.8)
        strokes = [pen.along(icon, every=10 if aircraft else 6.5, start=2), pen.line(PURPLE, width=0.55)]
        if aircraft:
            strokes.append(pen.along(_letter_mark(pen, aircraft, PURPLE), every=10, start=7, upright=True))
        return strokes

    return _look(draw, OURS if aircraft else evidence)


def _hazard(body: str, evidence: str) -> Look:
    return _look(
        lambda pen: [
            pen.line(PURPLE, width=0.6),
            pen.along(pen.icon(body, size=3.8), every=12, start=3),
            pen.along(pen.icon(body, size=3.8), every=12, start=6.6),
        ],
        evidence,
    )


def _squares(colour: str, every: float) -> Look:
    return _look(lambda pen: [pen.along(pen.marker("square", size=2.0, fill=colour), every, start=1)])


def _highlight(mark: Callable[[Pen], Stroke], evidence: str) -> Look:
    """Makes a dashed line with a mark in every third gap."""
    return _look(
        lambda pen: [
            pen.line(BLACK, width=0.7, dashes=(2, 1.2, 2, 1.2, 2, 4.6)),
            pen.along(mark(pen), every=13, start=10.7),
        ],
        evidence,
    )


def _spread_prediction(pen: Pen) -> list[Stroke]:
    """Solid orange would copy as Completed Line, so on a copier this draws a grey band between hairlines."""
    if pen.black_and_white:
        return [pen.line(BLACK, width=2.3), pen.line("#c8c8c8", width=1.9)]
    return [pen.line(ORANGE, width=1.9)]


def _repair(dashes: tuple[float, ...] = ()) -> Look:
    """Makes a line to repair. In toner it would be Contained or Aviation Route, so on a copier it stays grey."""
    return _look(
        lambda pen: [
            pen.line(_COPIER_GREY if pen.black_and_white else _REPAIR_TAN, width=1.4, dashes=dashes, cap="round")
        ]
    )


_ESCAPE = _look(
    lambda pen: [pen.line(GREEN, width=0.7), pen.along(pen.marker("square", size=2.6, fill=GREEN), every=6, start=1.5)]
)
_ACTION_POINT = _look(
    lambda pen: [
        pen.line(BLACK, width=1.7, cap="round"),
        pen.line(WHITE if pen.black_and_white else "#ffaa00", width=1.1, cap="round"),
        *pen.ends(pen.marker("circle", size=3.6, fill=ORANGE, edge=BLACK, width=0.2), inset=2.6),
    ]
)
FLIGHT_RESTRICTION = _look(
    lambda pen: [pen.line(_COPIER_GREY if pen.black_and_white else SKY, width=1.5, dashes=(6, 3.5))]
)
_OTHER = _plain(GREY, width=0.7, dashes=(4, 1, 1, 1))
_IGNITION = g.dots(13, RED, (-30, -32), (-30, 0), (-30, 32), (0, -16), (0, 16), (30, 0))

# Each edition's symbols, by category.
GSTOP = {
    "Uncontrolled Fire Edge": _fire_edge(width=0.6, every=2.7),
    "Completed Dozer Line": _dozer(size=2.2, width=0.4, every=2.9),
    "Completed Line": _plain(BLACK, width=1.1),
    "Completed Hand Line": _built("H", SUCCESSOR),
    "Road as Completed Line": _built("R", SUCCESSOR),
    "Completed Plow Line": _built("P", SUCCESSOR),
    "Active Burnout": _burnout(RED, every=4, evidence=OURS, hollow=True),
    "Completed Burnout": _burnout(BLACK, every=4, evidence=SUCCESSOR),
    "Proposed Burnout": _burnout(BLACK, every=8, evidence=SUCCESSOR, dashes=(2.8, 1.2)),
    "Aerial Foam Drop": _drop("foam"),
    "Aerial Water Drop": _drop("water"),
    "Aerial Retardant Drop": _drop("retardant"),
    "Air Tanker Foam": _drop("foam", aircraft="T"),
    "Air Tanker Retardant": _drop("retardant", aircraft="T"),
    "Helitanker Foam": _drop("foam", aircraft="H"),
    "Helitanker Water": _drop("water", aircraft="H"),
    "Aerial Hazard": _hazard(g.stroke("M-36 40L0-42 36 40", PURPLE, width=13), SUCCESSOR),
    "Aerial Ignition": _look(lambda pen: [pen.along(pen.icon(_IGNITION, size=3.8), every=5, start=2)], OURS),
    "Edge of Imagery": _look(
        lambda pen: [
            pen.line(GREEN, width=0.35),
            pen.along(pen.marker("triangle", size=2.2, fill=WHITE, edge=GREEN, width=0.3, down=-1.1), every=5, start=2),
        ],
        OURS,
    ),
    "Escape Route": _ESCAPE._replace(evidence=SUCCESSOR),
    "Explosive Line": _look(
        lambda pen: [pen.line(BLACK, width=0.5), pen.along(pen.marker("star", size=3.6, fill=BLACK), every=5, start=2)],
        OURS,
    ),
    "Fire Break Planned or Incomplete": _broken_zigzag(BLACK, SUCCESSOR),
    "Line Break Completed": _zigzag(BLACK, SUCCESSOR),
    "Fire Spread Prediction": _look(_spread_prediction),
    "Highlighted Manmade Feature": _highlight(
        lambda pen: pen.marker("square", size=2.4, fill=WHITE, edge=BLACK, width=0.4), OURS
    ),
    "Ridge/Geographic Feature": _look(
        lambda pen: [
            pen.line(BLACK, width=0.7, dashes=(3, 3.4)),
            pen.along(pen.marker("circle", size=1.3, fill=BLACK), every=6.4, start=4.7),
        ],
        OURS,
    ),
    "Management Action Point": _ACTION_POINT,
    "Planned Fire Line": _squares(BLACK, every=3.2),
    "Planned Secondary Line": _look(
        lambda pen: [pen.along(pen.marker("circle", size=1.4, fill=BLACK), every=2.3, start=0.7)]
    ),
    "Proposed Dozer Line": _look(
        lambda pen: [
            pen.along(_cross_mark(pen, BLACK), every=5, start=1.1),
            pen.along(pen.marker("circle", size=0.8, fill=BLACK), every=5, start=3.6),
        ]
    ),
    "Unknown": _look(
        lambda pen: [
            pen.line(BLACK, width=0.35, dashes=(1, 1)),
            pen.along(_letter_mark(pen, "?", BLACK), every=7.5, start=2, upright=True),
        ],
        OURS,
    ),
    "Other": _OTHER._replace(evidence=SUCCESSOR),
}

_LETTERED = {"Hand Line": "H", "Mixed Construction Line": "M", "Plow Line": "P", "Road as Line": "R"}
GEOOPS = {
    "Uncontained": _fire_edge(width=0.65, every=3.2),
    "Contained": _plain(BLACK, width=0.9),
    "Fire Edge (Field Collection)": _fire_edge(width=1.1, every=4.2, has_core=True),
    "Completed Dozer Line": _dozer(size=2.6, width=0.28, every=1.7),
    **{f"Completed {name}": _built(character) for name, character in _LETTERED.items()},
    "Completed Fuel Break": _zigzag(BLACK),
    "Completed Burnout": _burnout(BLACK, every=4, evidence=SOURCED),
    "Hoselay": _look(
        lambda pen: [
            pen.line(BLACK, width=0.35),
            pen.along(pen.icon(g.drop("#0070ff", BLACK), size=3.8), every=10, start=3, upright=True),
        ]
    ),
    "Planned Dozer Line": _look(
        lambda pen: [
            pen.along(
                pen.marker("cross2", size=2.6, fill=MAGENTA, edge=MAGENTA, width=0.28), every=7, start=1.3 + offset
            )
            for offset in (0, 1.6)
        ]
    ),
    **{f"Planned {name}": _planned(character) for name, character in _LETTERED.items()},
    "Planned Fuel Break": _broken_zigzag(MAGENTA),
    "Planned Burnout": _burnout(MAGENTA, every=9, evidence=SOURCED),
    "Proposed Line": _squares(MAGENTA, every=5.4),
    "Escape Route": _ESCAPE,
    "Access Route": _look(lambda pen: [pen.line(BLACK, width=1.4, dashes=(2.8, 1)), pen.line("#8cff55", width=0.8)]),
    "Aerial Hazard": _hazard(
        g.stroke("M-36 40L0-42 36 40", PURPLE, width=11, fill=YELLOW) + g.dots(12, RED, (0, 18)), SOURCED
    ),
    "Aviation Route": _plain(PURPLE, width=1.4, dashes=(1.4, 1.4)),
    "Retardant Drop": _drop("retardant", evidence=SOURCED),
    "Temporary Flight Restriction": FLIGHT_RESTRICTION,
    "Break Line": _look(
        lambda pen: [
            pen.line(YELLOW, width=2.7),
            pen.line(BLACK, width=2, dashes=(4, 1, 1.2, 1, 1.2, 1)),
            *pen.ends(pen.marker("diamond", size=5, fill=BLACK, edge=YELLOW, width=0.4), inset=2.5),
        ]
    ),
    "Fence": _plain("#cc0017", width=0.5, dashes=(2.8, 0.8)),
    "Highlighted Feature": _highlight(
        lambda pen: pen.marker("circle", size=2.4, fill=YELLOW, edge=BLACK, width=0.35), SOURCED
    ),
    "Management Action Point": _ACTION_POINT,
    "Other": _OTHER,
    "Repair Line": _repair(),
    "Road Repair": _repair(dashes=(2.2, 2.8)),
}

# Those of Fireline's own drawing layers.
DRAWN = {
    "Contingency Line": _look(
        lambda pen: [
            pen.line("#7a4a12", width=0.7),
            pen.along(pen.marker("diamond", size=2.8, fill="#7a4a12"), every=5, start=2),
        ],
        OURS,
    ),
    "WFSA Alternative": _plain("#00695c", width=1.3, dashes=(7, 1.4, 1.4, 1.4), evidence=OURS),
    "Evacuation Route": _look(
        lambda pen: [
            pen.line("#0b4fa8", width=0.9),
            pen.along(pen.marker("filled_arrowhead", size=4.4, fill="#0b4fa8"), every=9, start=5),
        ],
        OURS,
    ),
}

# For a category that the layer does not list.
FALLBACK = _look(
    lambda pen: [
        pen.line(MAGENTA, width=1.2),
        pen.line(YELLOW, width=0.6, dashes=(1.5, 1.5)),
        pen.along(pen.icon(g.haloed_letter("?", BLACK), size=4.2), every=16, start=5, upright=True),
    ],
    OURS,
)

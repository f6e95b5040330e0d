"""The polygon symbols of both editions, and of Fireline's own drawing layers."""

from __future__ import annotations

from typing import Callable

from ..standards.evacuation import ORDER, WARNING
from . import glyphs as g
from . import lines
from .colours import CLEAR
from .lines import FLIGHT_RESTRICTION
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
    Look,
    Pen,
    Stroke,
)


def _look(draw: Callable[[Pen], list[Stroke]], evidence: str = OURS) -> Look:
    """Makes a look of a drawing that needs only the pen."""
    return Look(lambda pen, _: draw(pen), evidence)


def _hatched(
    colour: str, angles: tuple[int, ...], every: float, evidence: str = OURS, dashes: tuple[float, ...] = ()
) -> Look:
    return _look(
        lambda pen: [
            *(pen.hatch(colour, angle, every) for angle in angles),
            pen.line(colour, width=0.5, dashes=dashes),
        ],
        evidence,
    )


def _marked(
    colour: str, shape: str, size: float, every: float, evidence: str = OURS, dashes: tuple[float, ...] = ()
) -> Look:
    """Makes an outlined area that is stippled with a shape."""
    return _look(
        lambda pen: [
            pen.stipple(pen.marker(shape, size, colour, colour, width=0.25), every),
            pen.line(colour, width=0.5, dashes=dashes),
        ],
        evidence,
    )


def _tint(pen: Pen, colour: str) -> list[Stroke]:
    """Returns a fill, or none on a copier, where grey would read as burned."""
    return [] if pen.black_and_white else [pen.fill(colour)]


def _faint(pen: Pen, colour: str) -> str:
    """Turns hatching grey on a copier. A zone may cover the whole sheet, and contours must be read through it."""
    return GREY if pen.black_and_white else colour


def _burned(pen: Pen) -> list[Stroke]:
    """Draws burned ground. Its outline stays thin, so that no copy passes it off as completed line.

    A pale band inside the outline shows the fire's side where a tint cannot: on a copier, and on a sheet that the
    tint would turn grey all over.
    """
    tint = "#ff505024" if pen.black_and_white else "#ff505030"
    band = "#ff202040"

    def when_bare(colour: str, otherwise: str) -> str:
        return f"if(coalesce(@fireline_bare, false), '{pen.colour(colour)}', '{pen.colour(otherwise)}')"

    usual = band if pen.black_and_white else CLEAR
    return [
        pen.fill(tint)._replace(expressions={"fillColor": when_bare(CLEAR, tint)}),
        pen.line(usual, width=4, inside=True)._replace(expressions={"outlineColor": when_bare(band, usual)}),
        pen.line(RED, width=0.25),
    ]


def _for_gstop(look: Look) -> Look:
    """Returns a GeoOps symbol with the evidence that it has in GSTOP."""
    return look._replace(evidence=SUCCESSOR if look.evidence == SOURCED else OURS)


_AMBER = "#c85a00"
# Each edition's symbols, by category.
GEOOPS = {
    "Wildfire Daily Fire Perimeter": _look(_burned, SOURCED),
    "Wildfire Final Fire Perimeter": _look(
        lambda pen: [
            pen.fill("#8b1a1a60"),
            pen.hatch("#6b0000", angle=135, every=1.8, width=0.2),
            pen.line("#6b0000", width=0.5),
        ]
    ),
    "Prescribed Fire": _look(
        lambda pen: [
            pen.fill("#ffa03250"),
            pen.stipple(pen.marker("square", size=0.9, fill=_AMBER), every=2.6),
            pen.line(_AMBER, width=0.6, dashes=(5, 0.9)),
        ],
        OURS,
    ),
    "Other": _look(lambda pen: [pen.line(BLACK, width=0.25)], SOURCED),
    "IR Heat Perimeter": _look(lambda pen: [pen.line(RED, width=0.7)], SOURCED),
    "IR Intense Heat": _hatched(RED, angles=(45,), every=1.1, evidence=SOURCED),
    "IR Scattered Heat": _marked(RED, "circle", size=0.4, every=1.7, evidence=SOURCED),
    "Cloud Cover": _hatched(BLACK, angles=(45, 135), every=2.6, evidence=SOURCED),
    "Area Covered by IR Flight": _hatched(GREEN, angles=(0,), every=5, evidence=SOURCED),
    "Closure Area": _hatched(BLUE, angles=(135,), every=3.4, dashes=(4, 1, 1, 1)),
    "Evacuation Area": _look(
        lambda pen: [
            *_tint(pen, "#ff980028"),
            pen.hatch(_AMBER, angle=45, every=6, width=0.15),
            pen.line(_AMBER, width=0.5, dashes=(2, 0.8)),
        ]
    ),
}
# For an Evacuation Area whose label states its level.
EVACUATION_LEVELS = {
    ORDER: _look(
        lambda pen: [
            *_tint(pen, "#a020c038"),
            *(pen.hatch(_faint(pen, PURPLE), angle, every=7, width=0.15) for angle in (45, 135)),
            pen.line(PURPLE, width=0.5, dashes=(4, 1, 0.6, 1)),
        ]
    ),
    WARNING: _look(
        lambda pen: [
            *_tint(pen, "#ffd80048"),
            pen.hatch(_faint(pen, "#8a6d00"), angle=135, every=7, width=0.15, dashes=(1.5, 1.5)),
            pen.line("#8a6d00", width=0.45, dashes=(1, 1)),
        ]
    ),
}

GSTOP = {
    **{name: _for_gstop(look) for name, look in GEOOPS.items()},
    "Unburned Island": _look(
        lambda pen: [
            pen.fill("#d5f0c8"),
            pen.stipple(pen.marker("triangle", size=2.0, fill=GREEN), every=3.4),
            pen.line(GREEN, width=0.4),
        ]
    ),
    "Active Burnout": _look(
        lambda pen: [
            pen.stipple(pen.marker("circle", size=1.4, fill=WHITE, edge=RED), every=3),
            pen.line(RED, width=0.6),
        ]
    ),
    "Proposed Burnout": _marked(BLACK, "circle", size=0.9, every=5, dashes=(2.8, 1.2)),
    "Completed Burnout": _marked(BLACK, "circle", size=1.2, every=2.8),
    "Temporary Flight Restriction": FLIGHT_RESTRICTION._replace(evidence=SUCCESSOR),
    "Retardant Avoidance Area": _marked(BLUE, "cross2", size=1.4, every=3.6),
    "Value at Risk": _hatched(PURPLE, angles=(90,), every=1.8),
    "Maximum Manageable Area": _look(  # dashed and hollow, or a copy would show it as completed line
        lambda pen: [pen.line("#5b2c83", width=1.8, dashes=(9, 2)), pen.line(WHITE, width=0.9, dashes=(9, 2))]
    ),
    "Unknown": _look(
        lambda pen: [
            pen.line(BLACK, width=0.35, dashes=(1, 1)),
            pen.along(pen.icon(g.haloed_letter("?", BLACK), size=3.6), every=9, start=2, upright=True),
        ]
    ),
}

# Those of Fireline's own drawing layers.
DRAWN = {
    "Seeding": _marked(GREEN, "circle", size=0.6, every=1.8),
    "Mulching": _hatched("#b07a00", angles=(45, 135), every=1.6),
    "Erosion Control": _hatched("#7a4a12", angles=(0,), every=1.5),
    "Hazard Tree Removal": _marked("#1b5e20", "triangle", size=1.8, every=3.2),
    "Weed Control": _marked(PURPLE, "cross", size=1.5, every=2.8),
    "Other Treatment": _hatched(GREY, angles=(135,), every=2.2),
}

# For a category that the layer does not list.
FALLBACK = _look(
    lambda pen: [pen.hatch(_faint(pen, MAGENTA), angle=60, every=9, width=0.15), *lines.FALLBACK.draw(pen, "")]
)

"""Small SVG drawings on a square from -50 to 50, north up. Letters are strokes, so no font is needed."""

from __future__ import annotations

import math

from .pen import BLACK, WHITE

_LETTERS = {
    "A": "M-17 22L0-22 17 22M-11 8H11",
    "B": "M-13 0H3C19 0 19 22 3 22H-13V-22H1C16-22 16 0 1 0",
    "C": "M16-12C11-28-17-27-17 0S11 28 16 12",
    "E": "M14-22H-12V22H14M-12 0H10",
    "F": "M15-22H-11V23M-11 0H10",
    "H": "M-14-23V23M14-23V23M-14 0H14",
    "M": "M-19 23V-22L0 10 19-22V23",
    "P": "M-12 23V-22H2C20-22 20 3 2 3H-12",
    "R": "M-13 23V-22H1C19-22 19 2 1 2H-13M2 2L15 23",
    "S": "M14-13C11-26-14-26-14-11S15-3 15 11-12 26-15 12",
    "T": "M-17-21H17M0-21V24",
    "U": "M-15-23V6C-15 28 15 28 15 6V-23",
    "W": "M-24-19L-13 22 0-13 13 22 24-19",
    "X": "M-12-18L12 18M12-18L-12 18",
    "4": "M8 23V-22L-17 10H18",
    "?": "M-13-11C-13-28 14-28 14-12 14-2 0-2 0 9M0 21V22",
    "!": "M0-23V7M0 21V22",
}


def stroke(path: str, colour: str, width: float = 8, fill: str = "none", cap: str = "round") -> str:
    """Draws the outline of an SVG path."""
    return (
        f'<path d="{path}" fill="{fill}" stroke="{colour}" stroke-width="{width}" '
        f'stroke-linecap="{cap}" stroke-linejoin="round"/>'
    )


def solid(path: str, colour: str) -> str:
    """Fills an SVG path."""
    return f'<path d="{path}" fill="{colour}"/>'


def haloed(path: str, colour: str, width: float = 8) -> str:
    """Draws a path with a white border, for a bare stroke that must stand out from contours."""
    return stroke(path, WHITE, width=width + 6) + stroke(path, colour, width)


def circle(radius: float, x: float = 0, y: float = 0) -> str:
    """Returns the path of a circle."""
    return f"M{x - radius} {y}a{radius} {radius} 0 1 0 {2 * radius} 0a{radius} {radius} 0 1 0 {-2 * radius} 0Z"


def dots(radius: float, colour: str, *centres: tuple[float, float]) -> str:
    return solid("".join(circle(radius, x, y) for x, y in centres), colour)


def regular(sides: int, radius: float, turn: float = 0, y: float = 0) -> str:
    """Returns the path of a regular polygon, whose first corner is `turn` degrees clockwise from the top."""
    corners = []
    for i in range(sides):
        angle = math.radians(turn + 360 * i / sides)
        corners.append(f"{round(radius * math.sin(angle))} {round(y - radius * math.cos(angle))}")
    return "M" + "L".join(corners) + "Z"


def moved(body: str, scale: float = 1, x: float = 0, y: float = 0, turn: float = 0) -> str:
    """Scales, turns and then shifts a drawing."""
    return f'<g transform="translate({x} {y}) rotate({turn}) scale({scale})">{body}</g>'


def letter(character: str, colour: str, width: float = 9) -> str:
    return stroke(_LETTERS[character], colour, width)


def haloed_letter(character: str, colour: str) -> str:
    return moved(stroke(_LETTERS[character], WHITE, width=20) + letter(character, colour, width=9), scale=1.45)


def ring(colour: str, *inside: str) -> str:
    """Puts drawings on a white disc with a coloured rim."""
    return solid(circle(44), WHITE) + "".join(inside) + stroke(circle(44), colour, width=8)


def disc(colour: str) -> str:
    """Draws a coloured disc with a white rim."""
    return stroke(circle(44), WHITE, width=10) + solid(circle(44), colour)


def framed(path: str, fill: str, edge: str, *inside: str, width: float = 7) -> str:
    """Puts drawings on a filled and outlined shape."""
    return stroke(path, edge, width, fill) + "".join(inside)


# Paths.
SQUARE = "M-42-42H42V42H-42Z"
DIAMOND = "M0-46L46 0 0 46-46 0Z"
ROUNDED = "M-26-43H26Q43-43 43-26V26Q43 43 26 43H-26Q-43 43-43 26V-26Q-43-43-26-43Z"
TRIANGLE = "M0-44L46 38H-46Z"
HEXAGON = regular(sides=6, radius=46, turn=30)
PENTAGON = regular(sides=5, radius=48, turn=0, y=4)
CROSS = "M-13-40H13V-13H40V13H13V40H-13V13H-40V-13H-13Z"

# Drawings of the breaks.
DIVISION = haloed("M-30-42Q8 0-30 42M30-42Q-8 0 30 42", BLACK, width=8)
BRANCH = haloed("M-30-42H-9V42H-30M30-42H9V42H30", BLACK, width=7)
ZONE = haloed("M0-34V34", BLACK, width=9) + solid(
    "M-22-38a22 9 0 1 0 44 0a22 9 0 1 0-44 0M-22 38a22 9 0 1 0 44 0a22 9 0 1 0-44 0", BLACK
)


def binoculars(colour: str) -> str:
    return solid("M-20-27H-8V22H-33L-27-12H-20ZM20-27H8V22H33L27-12H20ZM-9-12H9V2H-9Z", colour)


def aircraft(colour: str) -> str:
    return moved(
        solid("M0-33L5-26V-10L31 6V13L5 5V20L13 27V32L0 28-13 32V27L-5 20V5L-31 13V6L-5-10V-26Z", colour), turn=45
    )


def gate(colour: str) -> str:
    return stroke("M-22-22V24M22-22V24M-22-14H22L-22 16H22", colour, width=7)


def waves(colour: str, *heights: float) -> str:
    """Draws a wavy line at each height."""
    return stroke("".join(f"M-26 {y}q6.5-9 13 0t13 0t13 0t13 0" for y in heights), colour, width=6)


def wifi(colour: str) -> str:
    return stroke("M-24-7Q0-29 24-7M-14 5Q0-8 14 5", colour, width=7) + dots(6, colour, (0, 18))


def drop(fill: str, edge: str) -> str:
    return stroke("M0-44C12-20 29-3 29 15A29 29 0 0 1-29 15C-29-3-12-20 0-44Z", edge, width=6, fill=fill)


def lower_half(colour: str, top: str = "H44") -> str:
    """Fills the lower half of a ring. `top` is the path of its upper edge."""
    return solid(f"M-44 0{top}A44 44 0 0 1-44 0Z", colour)

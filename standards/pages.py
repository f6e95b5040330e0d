"""Paper sizes, orientations and map scales."""

from __future__ import annotations

import math

from ..common.errors import FirelineError
from ..common.text import fold, tr

# Short and long side, in inches.
PAGES = {
    "letter": (8.5, 11.0),
    "tabloid": (11.0, 17.0),
    "ansi_c": (17.0, 22.0),
    "ansi_d": (22.0, 34.0),
    "ansi_e": (34.0, 44.0),
    "arch_c": (18.0, 24.0),
    "arch_d": (24.0, 36.0),
    "arch_e": (36.0, 48.0),
}
_SPELLINGS = {
    **{fold(page): page for page in PAGES},
    **{f"{int(short)}x{int(long)}": page for page, (short, long) in PAGES.items()},
    **dict.fromkeys(("a", "ansia", "85x11"), "letter"),
    **dict.fromkeys(("b", "ansib", "ledger"), "tabloid"),
    **{letter: f"ansi_{letter}" for letter in "cde"},
}
ORIENTATIONS = ("landscape", "portrait")
SHIFTS = ("day", "night")
TOPO_SCALE = 24000
ALASKA_SCALE = 63360  # an inch to the mile
_MM_AN_INCH = 25.4
_ROUND = (10, 12, 15, 18, 20, 24, 30, 36, 40, 48, 50, 60, 70, 80, 90, 100)  # the leading digits of a round scale


def find_page(text: str) -> str | None:
    """Returns the key of PAGES that a text such as `11x17` or `ANSI D` means, or None."""
    return _SPELLINGS.get(fold(text))


def page(text: str) -> str:
    """Returns the key of PAGES that the text means, or raises an error for the user."""
    size = find_page(text)
    if size is None:
        raise FirelineError(
            tr("There is no page size '{value}'.").format(value=text),
            tr("Use one of: {choices}.").format(choices=", ".join(PAGES)),
        )
    return size


def orientation(text: str) -> str:
    """Returns the orientation that a text such as `land` means, or raises an error for the user."""
    for known in ORIENTATIONS:
        if fold(text) in (known, known[:4]):
            return known
    raise FirelineError(tr("There is no orientation '{value}'.").format(value=text), tr("Use landscape or portrait."))


def millimetres(size: str, way: str) -> tuple[float, float]:
    """Returns the width and height of a page size in an orientation."""
    short, long = (inches * _MM_AN_INCH for inches in PAGES[size])
    return (long, short) if way == "landscape" else (short, long)


def round_scale(least: float) -> int:
    """Returns the first round scale denominator at or above `least`."""
    least = max(least, 100)
    power = 10 ** (math.floor(math.log10(least)) - 1)
    return int(next(step * power for step in _ROUND if step * power >= least))


def topo_scale(unit_id: str) -> int:
    """Returns the scale of the topographic sheets in the unit's state."""
    return ALASKA_SCALE if unit_id.startswith("AK") else TOPO_SCALE

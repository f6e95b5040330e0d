"""Conventional colours for the themes of base data, and which class a dataset's own word means."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..common.text import words
from .colours import mixed
from .pen import BLACK, WHITE


class Convention(NamedTuple):
    """The usual look of the classes whose lower-case words match a pattern. In a table, the first match counts."""

    pattern: str
    colour: str
    shape: str = ""


# For classes that have no convention.
SPARE = ("#8dd3c7", "#bebada", "#fb8072", "#80b1d3", "#fdb462", "#b3de69", "#fccde5", "#d9d9d9", "#bc80bd", "#ffed6f")
# Cool to warm, and lighter to darker only at the newest end, so that the last growth stands out.
_TIME = ("#2c56a8", "#3a9bd0", "#5ec4a8", "#b5dd6a", "#fbe45a", "#f9a23b", "#e8532b", "#b80d1e")

# GSTOP's suggestion: grass yellow, brush orange, oak light green, conifer green, alpine purple, barren grey.
VEGETATION = (
    Convention(r"water|lake|wetland|marsh", "#6db3f2"),
    Convention(r"barren|rock|urban|develop|sparse|snow", "#b5b5b5"),
    Convention(r"alpine|tundra", "#b48ad6"),
    Convention(r"oak|hardwood|woodland|riparian|aspen|deciduous", "#8fdcb4"),
    Convention(r"conifer|pine|fir\b|spruce|redwood|cedar|juniper|timber|forest|tree", "#3f9b4a"),
    Convention(r"brush|shrub|chaparral|scrub|sage|chamise", "#f5a142"),
    Convention(r"grass|herb|meadow|prairie|pasture|crop|agri", "#f7e859"),
)
FUELS = (
    Convention(r"^nb 8|water", "#6db3f2"),
    Convention(r"^nb|non ?burn|urban|barren", "#b5b5b5"),
    Convention(r"^gs|grass shrub", "#d2c24a"),
    Convention(r"^tu|understory", "#55a84f"),
    Convention(r"^tl|litter|timber", "#5fb0a5"),
    Convention(r"^sb|slash|blowdown", "#d97aa6"),
    Convention(r"^sh|brush|shrub|chaparral|rough", "#e08a3c"),
    Convention(r"^gr|grass", "#f7e859"),
)
# With a shape for each so that colour is not needed. The undamaged come first, or `no damage` would read as damage.
_UNHARMED = Convention(r"no damage|undamaged|not damaged|stand ?alone|^none", "#2e9e3f", "circle")
_HARMED = (
    Convention(r"destroy|rescue|drive ?by", "#d7191c", "diamond"),
    Convention(r"major|leave|non ?defensible|high", "#f57c00", "triangle"),
    Convention(r"minor|hold|damaged|moderate|medium|threat", "#ffd600", "square"),
    Convention(r"affected|low|defensible", "#c6e05a", "pentagon"),
)
STRUCTURES = (_UNHARMED, *_HARMED)

_ANDERSON_GROUPS = {"grass": range(1, 4), "shrub": range(4, 8), "timber litter": range(8, 11), "slash": range(11, 14)}
# By a model's number without its last digit: 102 is GR2.
_SCOTT_BURGAN_GROUPS = {
    9: ("NB", "non-burnable"),
    10: ("GR", "grass"),
    12: ("GS", "grass-shrub"),
    14: ("SH", "shrub"),
    16: ("TU", "timber-understory"),
    18: ("TL", "timber litter"),
    20: ("SB", "slash-blowdown"),
}


def convention(table: Sequence[Convention], value: object) -> Convention | None:
    """Finds the table's row for a dataset's own word."""
    spaced = " ".join(words(str(value)))
    return next((row for row in table if re.search(row.pattern, spaced)), None)


def conventional_colour(dataset: str, title: str) -> str | None:
    """Returns the usual colour of a class of fuels or of vegetation, if it has one."""
    row = convention(FUELS if dataset == "fuels" else VEGETATION, title)
    return row.colour if row else None


def severity(value: object) -> int:
    """Returns a sort key for the classes of structures: the worst first, and unknown ones last."""
    ranked: list[Convention | None] = [*_HARMED, _UNHARMED, None]
    return ranked.index(convention(STRUCTURES, value))


def fuel_title(value: object) -> str:
    """Names the numbers of Anderson's 13 and of Scott and Burgan's 40 fuel models."""
    text = str(value).removesuffix(".0")
    if not text.isdigit():
        return text
    number = int(text)
    for group, numbers in _ANDERSON_GROUPS.items():
        if number in numbers:
            return f"Model {number} ({group})"
    tens, last_digit = divmod(number, 10)
    if tens in _SCOTT_BURGAN_GROUPS:
        code, group = _SCOTT_BURGAN_GROUPS[tens]
        return f"{code}{last_digit} ({group})"
    return text


def through_time(count: int) -> list[str]:
    """Returns that many colours, evenly spread from the oldest to the newest."""
    last = len(_TIME) - 1
    colours = []
    for i in range(count):
        place = i / (count - 1) * last if count > 1 else last
        stop = int(place)
        colours.append(mixed(_TIME[stop], _TIME[min(stop + 1, last)], place % 1))
    return colours


def class_colours(conventional: Sequence[str | None]) -> list[str]:
    """Colours each class. Those that share a convention get shades of it, and those without one get spare colours."""
    colours = []
    for i, colour in enumerate(conventional):
        earlier = conventional[:i].count(colour)
        if colour:
            # Darker and lighter in turn, and further from the convention with each pair.
            share = min(0.6, 0.2 * ((earlier + 1) // 2))
            colours.append(mixed(colour, BLACK if earlier % 2 else WHITE, share))
        else:
            colours.append(SPARE[earlier % len(SPARE)])
    return colours

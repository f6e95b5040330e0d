"""Conventional colours for the themes of base data, and which class a dataset's own word means."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..common.text import words

SPARE = ("#8dd3c7", "#bebada", "#fb8072", "#80b1d3", "#fdb462", "#b3de69", "#fccde5", "#d9d9d9", "#bc80bd", "#ffed6f")
# Cool to warm, and lighter to darker only at the newest end, so that the last growth stands out.
_TIME = ("#2c56a8", "#3a9bd0", "#5ec4a8", "#b5dd6a", "#fbe45a", "#f9a23b", "#e8532b", "#b80d1e")

# GSTOP's suggestion: grass yellow, brush orange, oak light green, conifer green, alpine purple, barren grey.
VEGETATION = (
    (r"water|lake|wetland|marsh", "#6db3f2"),
    (r"barren|rock|urban|develop|sparse|snow", "#b5b5b5"),
    (r"alpine|tundra", "#b48ad6"),
    (r"oak|hardwood|woodland|riparian|aspen|deciduous", "#8fdcb4"),
    (r"conifer|pine|fir\b|spruce|redwood|cedar|juniper|timber|forest|tree", "#3f9b4a"),
    (r"brush|shrub|chaparral|scrub|sage|chamise", "#f5a142"),
    (r"grass|herb|meadow|prairie|pasture|crop|agri", "#f7e859"),
)
FUELS = (
    (r"^nb 8|water", "#6db3f2"),
    (r"^nb|non ?burn|urban|barren", "#b5b5b5"),
    (r"^gs|grass shrub", "#d2c24a"),
    (r"^tu|understory", "#55a84f"),
    (r"^tl|litter|timber", "#5fb0a5"),
    (r"^sb|slash|blowdown", "#d97aa6"),
    (r"^sh|brush|shrub|chaparral|rough", "#e08a3c"),
    (r"^gr|grass", "#f7e859"),
)
_STANDARD_MODELS = {10: "GR", 12: "GS", 14: "SH", 16: "TU", 18: "TL", 20: "SB", 9: "NB"}
_FUEL_GROUPS = {"GR": "grass", "GS": "grass-shrub", "SH": "shrub", "TU": "timber-understory", "TL": "timber litter"}
_FUEL_GROUPS.update(SB="slash-blowdown", NB="non-burnable")
# With a shape for each so that colour is not needed.
STRUCTURES = (
    (r"no damage|undamaged|not damaged|stand ?alone|^none", "#2e9e3f", "circle"),
    (r"destroy|rescue|drive ?by", "#d7191c", "diamond"),
    (r"major|leave|non ?defensible|high", "#f57c00", "triangle"),
    (r"minor|hold|damaged|moderate|medium|threat", "#ffd600", "square"),
    (r"affected|low|defensible", "#c6e05a", "pentagon"),
)


def match(table: Sequence[Sequence[str]], value: object, at: int = 0) -> Sequence[str] | None:
    spaced = " ".join(words(str(value)))
    return next((row for row in table if re.search(row[at], spaced)), None)


def severity(value: object) -> int:
    """Sorts the classes of structures, the worst first."""
    found = match(STRUCTURES, value)
    ranked: list[Sequence[str] | None] = [*STRUCTURES[1:], STRUCTURES[0], None]
    return ranked.index(found)


def fuel_title(value: object) -> str:
    """Names the numbers of Anderson's 13 and of Scott and Burgan's 40 fuel models."""
    text = str(value).removesuffix(".0")
    if not text.isdigit():
        return text
    number = int(text)
    if 1 <= number <= 13:
        return (
            f"Model {number} "
            f"({('grass', 'shrub', 'timber litter', 'slash')[(number > 3) + (number > 7) + (number > 10)]})"
        )
    group = _STANDARD_MODELS.get(number // 10)
    return f"{group}{number % 10} ({_FUEL_GROUPS[group]})" if group else text


def mixed(one: str, other: str, share: float) -> str:
    channels = (round(int(one[i : i + 2], 16) * (1 - share) + int(other[i : i + 2], 16) * share) for i in (1, 3, 5))
    return "#" + "".join(f"{channel:02x}" for channel in channels)


def see_through(colour: str) -> str:
    """The clearest tint that gives exactly this colour on white paper, so that relief shows through it."""
    lacks = [255 - int(colour[i : i + 2], 16) for i in (1, 3, 5)]
    opacity = min(255, round(max(lacks) * 1.15))
    return "#" + "".join(f"{255 - round(lack * 255 / (opacity or 1)):02x}" for lack in lacks) + f"{opacity:02x}"


def fainter(tint: str, share: float) -> str:
    return f"{tint[:7]}{round(int(tint[7:], 16) * share):02x}"


def through_time(count: int) -> list[str]:
    places = [(i / (count - 1) if count > 1 else 1) * (len(_TIME) - 1) for i in range(count)]
    return [mixed(_TIME[int(place)], _TIME[min(int(place) + 1, len(_TIME) - 1)], place % 1) for place in places]


def class_colours(conventional: Sequence[str | None]) -> list[str]:
    """Classes that share a convention get shades of it, and those without one get spare colours."""
    colours = []
    for i, colour in enumerate(conventional):
        earlier = conventional[:i].count(colour)
        shade = (
            mixed(colour, "#000000" if earlier % 2 else "#ffffff", min(0.6, 0.2 * ((earlier + 1) // 2)))
            if colour
            else ""
        )
        colours.append(shade or SPARE[earlier % len(SPARE)])
    return colours

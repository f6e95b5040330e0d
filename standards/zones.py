"""The time zones of the states and territories."""

from __future__ import annotations

from typing import NamedTuple

from ..common.text import fold, tr

PACIFIC, MOUNTAIN, ARIZONA = "America/Los_Angeles", "America/Denver", "America/Phoenix"
CENTRAL, EASTERN, ALASKA = "America/Chicago", "America/New_York", "America/Anchorage"
TITLES = {
    PACIFIC: tr("Pacific"),
    MOUNTAIN: tr("Mountain"),
    "America/Boise": tr("Mountain, in Idaho and Oregon"),
    ARIZONA: tr("Arizona, without daylight time"),
    CENTRAL: tr("Central"),
    EASTERN: tr("Eastern"),
    ALASKA: tr("Alaska"),
    "America/Adak": tr("Aleutian"),
    "Pacific/Honolulu": tr("Hawaii"),
    "America/Puerto_Rico": tr("Atlantic"),
    "Pacific/Guam": tr("Chamorro"),
    "Pacific/Pago_Pago": tr("Samoa"),
}
_WORDS = {
    "pacific": PACIFIC, "mountain": MOUNTAIN, "arizona": ARIZONA, "central": CENTRAL, "eastern": EASTERN,
    "alaska": ALASKA, "hawaii": "Pacific/Honolulu",
}  # fmt: skip
_WHOLE_STATES = {
    PACIFIC: "CA NV WA",
    MOUNTAIN: "CO MT NM UT WY",
    CENTRAL: "AL AR IA IL LA MN MO MS OK WI",
    EASTERN: "CT DC DE GA MA MD ME NC NH NJ NY OH PA RI SC VA VT WV",
    "Pacific/Honolulu": "HI",
    "America/Puerto_Rico": "PR VI",
    "Pacific/Guam": "GU MP",
    "Pacific/Pago_Pago": "AS",
}


class Split(NamedTuple):
    usual: str
    other: str
    doubt: tuple[float, float, float, float]  # west, south, east and north of a box round the line between them
    beyond: str = ""  # the side of that box on which the other zone holds, if any


_SPLIT_STATES = {
    "AK": Split(ALASKA, "America/Adak", (-190, 50, -169, 55)),
    "AZ": Split(ARIZONA, MOUNTAIN, (-112, 35, -109, 37.1)),
    "FL": Split(EASTERN, CENTRAL, (-85.5, 29, -84.7, 31.1), "west"),
    "ID": Split("America/Boise", PACIFIC, (-117.3, 45.0, -113, 45.95), "north"),
    "IN": Split(EASTERN, CENTRAL, (-88.2, 37, -86.4, 42)),
    "KS": Split(CENTRAL, MOUNTAIN, (-102.1, 37.6, -101.3, 39.7)),
    "KY": Split(EASTERN, CENTRAL, (-86.6, 36, -84.5, 38.3), "west"),
    "MI": Split(EASTERN, CENTRAL, (-90.5, 45, -87.2, 46.9)),
    "ND": Split(CENTRAL, MOUNTAIN, (-104.1, 45.9, -100.4, 47.9)),
    "NE": Split(CENTRAL, MOUNTAIN, (-101.5, 39.9, -100.6, 43.1), "west"),
    "OR": Split(PACIFIC, "America/Boise", (-118.3, 41.9, -116.8, 44.6)),
    "SD": Split(CENTRAL, MOUNTAIN, (-101.3, 42.9, -99.9, 46), "west"),
    "TN": Split(CENTRAL, EASTERN, (-85.6, 34.9, -84.6, 36.7), "east"),
    "TX": Split(CENTRAL, MOUNTAIN, (-106.7, 30.5, -104.7, 32.1)),
}


def named(word: str) -> str:
    """The IANA name of `Pacific` or `Mountain time`. Anything else stays as it is."""
    return _WORDS.get(fold(word).removesuffix("time"), word)


def state_of(unit_id: str) -> str:
    return unit_id[5:7] if unit_id[:1].isdigit() else unit_id[:2]


def possible(state: str, place: tuple[float, float] | None = None) -> list[str]:
    """One zone where there is no doubt, two where there is, and none for an unknown state."""
    split = _SPLIT_STATES.get(state)
    if split is None:
        return [zone for zone, states in _WHOLE_STATES.items() if state in states.split()]
    if place is None:
        return [split.usual, split.other]
    (west, south, east, north), x, y = split.doubt, place[0] - 360 * (place[0] > 0), place[1]
    if west <= x <= east and south <= y <= north:
        return [split.usual, split.other]
    is_beyond = {"west": x < west, "east": x > east, "north": y > north}.get(split.beyond)
    return [split.other if is_beyond else split.usual]

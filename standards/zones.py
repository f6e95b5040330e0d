"""The time zones of the states and territories."""

from __future__ import annotations

from typing import NamedTuple

from ..common.text import fold, tr

PACIFIC = "America/Los_Angeles"
MOUNTAIN = "America/Denver"
ARIZONA = "America/Phoenix"
CENTRAL = "America/Chicago"
EASTERN = "America/New_York"
ALASKA = "America/Anchorage"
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
    """The two time zones of a state that has two, and roughly where they meet."""

    usual: str
    other: str
    doubt: tuple[float, float, float, float]  # west, south, east and north of a box round the line between them
    beyond: str = ""  # the side of that box on which the other zone holds, if any


_SPLIT_STATES = {
    "AK": Split(ALASKA, "America/Adak", doubt=(-190, 50, -169, 55)),
    "AZ": Split(ARIZONA, MOUNTAIN, doubt=(-112, 35, -109, 37.1)),
    "FL": Split(EASTERN, CENTRAL, doubt=(-85.5, 29, -84.7, 31.1), beyond="west"),
    "ID": Split("America/Boise", PACIFIC, doubt=(-117.3, 45.0, -113, 45.95), beyond="north"),
    "IN": Split(EASTERN, CENTRAL, doubt=(-88.2, 37, -86.4, 42)),
    "KS": Split(CENTRAL, MOUNTAIN, doubt=(-102.1, 37.6, -101.3, 39.7)),
    "KY": Split(EASTERN, CENTRAL, doubt=(-86.6, 36, -84.5, 38.3), beyond="west"),
    "MI": Split(EASTERN, CENTRAL, doubt=(-90.5, 45, -87.2, 46.9)),
    "ND": Split(CENTRAL, MOUNTAIN, doubt=(-104.1, 45.9, -100.4, 47.9)),
    "NE": Split(CENTRAL, MOUNTAIN, doubt=(-101.5, 39.9, -100.6, 43.1), beyond="west"),
    "OR": Split(PACIFIC, "America/Boise", doubt=(-118.3, 41.9, -116.8, 44.6)),
    "SD": Split(CENTRAL, MOUNTAIN, doubt=(-101.3, 42.9, -99.9, 46), beyond="west"),
    "TN": Split(CENTRAL, EASTERN, doubt=(-85.6, 34.9, -84.6, 36.7), beyond="east"),
    "TX": Split(CENTRAL, MOUNTAIN, doubt=(-106.7, 30.5, -104.7, 32.1)),
}


def iana_name(word: str) -> str:
    """Returns the IANA name of `Pacific` or `Mountain time`. Anything else stays as it is."""
    return _WORDS.get(fold(word).removesuffix("time"), word)


def state_of(unit_id: str) -> str:
    """Returns a unit's state, which leads a Unit ID and follows the five digits of an NFIRS id."""
    return unit_id[5:7] if unit_id[:1].isdigit() else unit_id[:2]


def possible_zones(state: str, place: tuple[float, float] | None = None) -> list[str]:
    """Lists a place's time zones: one where there is no doubt, two where there is, none for an unknown state."""
    split = _SPLIT_STATES.get(state)
    if split is None:
        return [zone for zone, states in _WHOLE_STATES.items() if state in states.split()]
    if place is None:
        return [split.usual, split.other]
    west, south, east, north = split.doubt
    x, y = place
    if x > 0:  # the Aleutians cross the date line
        x -= 360
    if west <= x <= east and south <= y <= north:
        return [split.usual, split.other]
    is_beyond = {"west": x < west, "east": x > east, "north": y > north}.get(split.beyond)
    return [split.other if is_beyond else split.usual]

"""Arithmetic on colours, which are written `#rrggbb`, or `#rrggbbaa` for a tint that the map shows through."""

from __future__ import annotations

from collections.abc import Iterable

CLEAR = "#ffffff00"


def channels(colour: str) -> list[int]:
    """Returns red, green and blue, each from 0 to 255."""
    return [int(colour[i : i + 2], 16) for i in (1, 3, 5)]


def from_channels(values: Iterable[int]) -> str:
    return "#" + "".join(f"{value:02x}" for value in values)


def alpha(colour: str) -> str:
    """Returns the two digits of a tint's opacity, or nothing for a solid colour."""
    return colour[7:]


def brightness(colour: str) -> float:
    """Returns how light the colour is to the eye, from 0 to 255."""
    red, green, blue = channels(colour)
    return 0.3 * red + 0.59 * green + 0.11 * blue


def mixed(colour: str, other: str, share: float) -> str:
    """Mixes a share of the other colour, from 0 to 1, into the first."""
    pairs = zip(channels(colour), channels(other))
    return from_channels(round(first * (1 - share) + second * share) for first, second in pairs)


def see_through(colour: str) -> str:
    """Returns the clearest tint that gives exactly this colour on white paper, so that relief shows through it."""
    darkness = [255 - channel for channel in channels(colour)]
    opacity = min(255, round(max(darkness) * 1.15))
    tint = [255 - round(dark * 255 / (opacity or 1)) for dark in darkness]
    return from_channels([*tint, opacity])


def fainter(tint: str, share: float) -> str:
    """Returns the tint with only a share of its opacity."""
    opacity = round(int(alpha(tint), 16) * share)
    return from_channels([*channels(tint), opacity])

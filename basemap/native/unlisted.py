"""A layer of no known producer, read through a column of names and a column of classes."""

from __future__ import annotations

from ...standards import ground
from . import land, water, ways
from .reading import Reading, Values, meant, mentions

# Patterns for the words of a community's class: a "Locality" is a hamlet. Anything else is a town.
_SIZES = (("city", "city"), ("hamlet", "hamlet|locality|neighbou?rhood"))


def read(dataset: str, row: Values, kind: str, name: str) -> Reading | None:
    """Reads a row of a dataset, given the texts of its class and its name."""
    if kind in ground.KINDS.get(dataset, ()):  # it is in our own words already
        return Reading(dataset, kind, name, row.text(ground.ROUTE))
    if dataset == "roads" and row.geometry == "line":
        return ways.in_words(row, kind, name)
    if dataset == "trails":
        return Reading(dataset, "trail" if row.geometry == "line" else "trailhead", name)
    if dataset == "hydrography":
        return water.in_words(row, kind, name)
    if dataset == "gnis":
        return land.place_name(kind, name) if row.geometry == "point" else Reading(dataset, "landform", name)
    if dataset == "communities":
        return Reading(dataset, meant(_SIZES, kind) or "town", name)
    if dataset == "plss":
        return land.surveyed(name)
    if dataset == "powerlines":
        line = land.power_line(row)
        if line and mentions("distribution|minor", kind):
            return line._replace(kind="distribution")
        return line
    return Reading(dataset, kind, name)

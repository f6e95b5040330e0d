"""The editions of the standard. Each is data; code does not branch on which one it has."""

from __future__ import annotations

from ...common.errors import choose
from ...common.text import tr
from ..edition import Edition
from .geoops import GEOOPS
from .gstop import GSTOP

EDITIONS = {edition.key: edition for edition in (GSTOP, GEOOPS)}
DEFAULT = GSTOP


def edition(key: str | None) -> Edition:
    """Returns the edition that a user's word names, or the default for none."""
    return EDITIONS[choose(key, EDITIONS, tr("The edition"))] if key else DEFAULT

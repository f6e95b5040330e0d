"""Times and coordinates as all of the export formats write them."""

from __future__ import annotations

from datetime import datetime

from ...standards import dates


def iso_time(moment: datetime) -> str:
    """Writes a time that is in UTC, to the second."""
    return f"{moment:%Y-%m-%dT%H:%M:%SZ}"


def stored_as_iso_time(stored: object) -> str | None:
    """Rewrites a time from the database. Returns None if it is blank or cannot be read."""
    moment = dates.from_stored(stored)
    return iso_time(moment) if moment else None


def latitude_text(y: float) -> str:
    return f"{y:.7f}"


def longitude_text(x: float) -> str:
    """Writes a longitude between -180 and 180, since a shape that crosses the date line runs past those."""
    return f"{(x + 180) % 360 - 180:.7f}"

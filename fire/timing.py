"""When the fire had a shape, and how that is known."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import datetime, time, timedelta, tzinfo
from typing import NamedTuple

from ..common.errors import FirelineError
from ..common.text import tr
from ..standards import dates
from ..standards.model import Row
from ..toolkit import clock

STATED, NAMED, ASSUMED = "stated", "read from a name", "assumed"
SECOND, MINUTE, HOUR, DAY = (timedelta(**{unit: 1}) for unit in ("seconds", "minutes", "hours", "days"))
_BEFORE_ITS_EDIT = 30 * DAY  # a row cannot have been edited this long before it was collected


class When(NamedTuple):
    time: datetime
    basis: str

    @property
    def is_known(self) -> bool:
        return self.basis != ASSUMED

    def is_day(self, zone: tzinfo) -> bool:
        """Whether only the date was given."""
        return self.is_known and time() in (self.time.astimezone(zone).time(), self.time.astimezone(dates.UTC).time())

    def quality(self, zone: tzinfo) -> tuple[bool, bool, bool]:
        return self.is_known, self.is_known and not self.is_day(zone), self.basis == STATED

    def stored(self) -> Row:
        return {"Time": dates.to_stored(self.time), "TimeBasis": self.basis}

    @staticmethod
    def of(row: Row) -> When:
        return When(dates.from_stored(row["Time"]) or clock.now(), row["TimeBasis"])


class Dating(NamedTuple):
    """What a row's source says of its time."""

    source: str
    collected: datetime | None = None
    edited: datetime | None = None
    is_named: bool = False
    unusable: str = ""  # a time that was given, but cannot be read or cannot be true

    @property
    def when(self) -> When | None:
        moment = self.collected or (None if self.unusable else self.edited)
        return When(moment, NAMED if self.is_named and self.collected else STATED) if moment else None

    def quality(self, zone: tzinfo) -> tuple[bool, bool, bool]:
        return self.when.quality(zone) if self.when else (False, False, False)

    def believed(self) -> Dating:
        """Without a time that has not come yet, which would outrank every real one after it."""
        soon = clock.now() + DAY
        edited = self.edited if self.edited and self.edited < soon else None
        if self.collected and edited and self.collected > min(soon, edited + _BEFORE_ITS_EDIT):
            return self._replace(collected=None, edited=edited)
        odd = self.collected or self.edited
        if odd and odd > soon:
            return Dating(self.source, unusable=tr("{value} has not come yet.").format(value=f"{odd:%Y-%m-%d %H%MZ}"))
        return self._replace(edited=edited)


def may_be_one_moment(one: When | None, other: When | None, zone: tzinfo) -> bool:
    """For two copies of one shape. A name may be in another zone, or give the morning after a flight."""
    if not (one and other and one.is_known and other.is_known):
        return True
    days = [when.time for when in (one, other) if when.is_day(zone)]
    if len(days) == 1:
        exact = other.time if one.time == days[0] else one.time
        return days[0] - 12 * HOUR <= exact < days[0] + DAY
    return abs(one.time - other.time) <= (HOUR if one.basis == other.basis else 12 * HOUR)


def unused(wanted: datetime, taken: Iterable[datetime], step: timedelta = SECOND) -> datetime:
    """Each record has a second of its own, so that a time names it."""
    used = set(taken)
    while wanted in used:
        wanted += step
    return wanted


def told(moment: datetime) -> When:
    """A time that the user has typed."""
    if moment > clock.now() + HOUR:
        raise FirelineError(
            tr("{value} has not come yet.").format(value=f"{moment:%Y-%m-%d %H%M %Z}"),
            tr("Give the time at which it was mapped, in the incident's zone."),
        )
    return When(moment.astimezone(dates.UTC), STATED)

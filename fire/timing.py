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

# How a time is known. These are stored as TimeBasis, and shown in reports.
STATED = "stated"
NAMED = "read from a name"
ASSUMED = "assumed"

SECOND = timedelta(seconds=1)
MINUTE = timedelta(minutes=1)
HOUR = timedelta(hours=1)
DAY = timedelta(days=1)

_HALF_A_DAY = 12 * HOUR
_MIDNIGHT = time()
_BEFORE_ITS_EDIT = 30 * DAY  # a row cannot have been edited this long before it was collected


class TimeQuality(NamedTuple):
    """How far a time can be trusted. The better time compares as the greater."""

    is_known: bool = False
    has_time_of_day: bool = False
    is_stated: bool = False


class When(NamedTuple):
    """A time, with how it is known."""

    time: datetime
    basis: str  # STATED, NAMED or ASSUMED

    @property
    def is_known(self) -> bool:
        return self.basis != ASSUMED

    def is_date_only(self, zone: tzinfo) -> bool:
        """Whether only the date was given, which shows as midnight in the incident's zone or in UTC."""
        if not self.is_known:
            return False
        return _MIDNIGHT in (self.time.astimezone(zone).time(), self.time.astimezone(dates.UTC).time())

    def quality(self, zone: tzinfo) -> TimeQuality:
        return TimeQuality(
            is_known=self.is_known,
            has_time_of_day=self.is_known and not self.is_date_only(zone),
            is_stated=self.basis == STATED,
        )

    def is_more_exact_than(self, other: When, zone: tzinfo) -> bool:
        """A known time beats an assumed one, and a time of day beats a bare date."""
        ours = self.quality(zone)
        theirs = other.quality(zone)
        return (ours.is_known, ours.has_time_of_day) > (theirs.is_known, theirs.has_time_of_day)

    def stored(self) -> Row:
        """Returns the two columns that hold it in Fireline's tables."""
        return {"Time": dates.to_stored(self.time), "TimeBasis": self.basis}

    @staticmethod
    def of(row: Row) -> When:
        """Reads what `stored` wrote."""
        return When(dates.from_stored(row["Time"]) or clock.now(), row["TimeBasis"])


class Dating(NamedTuple):
    """What a row's source says of its time."""

    source: str
    collected: datetime | None = None
    edited: datetime | None = None
    is_named: bool = False  # `collected` was read from the name of a file or a layer
    unusable: str = ""  # why a time that was given cannot be read or cannot be true

    @property
    def when(self) -> When | None:
        """The time of collection. The time of the edit stands in only where none was given at all."""
        if self.collected:
            return When(self.collected, NAMED if self.is_named else STATED)
        if self.edited and not self.unusable:
            return When(self.edited, STATED)
        return None

    def quality(self, zone: tzinfo) -> TimeQuality:
        return self.when.quality(zone) if self.when else TimeQuality()

    def believed(self) -> Dating:
        """Returns it without a time that has not come yet, which would outrank every real one after it."""
        tomorrow = clock.now() + DAY
        edited = self.edited if self.edited and self.edited < tomorrow else None
        if self.collected and edited and self.collected > min(tomorrow, edited + _BEFORE_ITS_EDIT):
            return self._replace(collected=None, edited=edited)
        claimed = self.collected or self.edited
        if claimed and claimed > tomorrow:
            problem = tr("{value} has not come yet.").format(value=f"{claimed:%Y-%m-%d %H%MZ}")
            return Dating(self.source, unusable=problem)
        return self._replace(edited=edited)


def may_be_one_moment(first: When | None, second: When | None, zone: tzinfo) -> bool:
    """Whether two copies of one shape may come from the same mapping.

    A time in a name may be in another zone, or give the morning after a flight, so it is allowed half a day.
    """
    if not (first and second and first.is_known and second.is_known):
        return True
    if first.is_date_only(zone) != second.is_date_only(zone):
        day, exact = (first, second) if first.is_date_only(zone) else (second, first)
        return day.time - _HALF_A_DAY <= exact.time < day.time + DAY
    allowed = HOUR if first.basis == second.basis else _HALF_A_DAY
    return abs(first.time - second.time) <= allowed


def unused_time(wanted: datetime, taken: Iterable[datetime], step: timedelta = SECOND) -> datetime:
    """Steps from `wanted` to a free time. Each version and flight has a second of its own, so that a time names it."""
    used = set(taken)
    while wanted in used:
        wanted += step
    return wanted


def typed_when(moment: datetime) -> When:
    """Accepts a time that the user has typed, unless it has not come yet."""
    if moment > clock.now() + HOUR:
        raise FirelineError(
            tr("{value} has not come yet.").format(value=f"{moment:%Y-%m-%d %H%M %Z}"),
            tr("Give the time at which it was mapped, in the incident's zone."),
        )
    return When(moment.astimezone(dates.UTC), STATED)

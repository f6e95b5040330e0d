"""The present moment and time zones. Zones come from Qt, because Windows has no tzdata."""

from __future__ import annotations

from datetime import datetime, timedelta, tzinfo
from functools import cache, lru_cache

from qgis.PyQt.QtCore import QDate, QDateTime, QTime, QTimeZone

from ..common.errors import FirelineError
from ..common.text import fold, tr
from ..standards import dates

_QUARTER_HOUR = 900  # seconds; no zone changes its offset within one
_DAY = 86400


class Zone(tzinfo):
    """A time zone for Python's datetimes, with its rules taken from Qt."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._zone = QTimeZone(name.encode())
        self._offset = lru_cache(maxsize=4096)(self._offset_at)

    def _offset_at(self, quarter_hour: int) -> int:
        return self._zone.offsetFromUtc(QDateTime.fromSecsSinceEpoch(quarter_hour * _QUARTER_HOUR))

    def _seconds(self, moment: datetime) -> int:
        """Returns the offset of a wall-clock time. In the repeated hour of autumn, `fold` picks the second."""
        wall = int(moment.replace(tzinfo=dates.UTC).timestamp())
        before_and_after = [self._offset((wall + days * _DAY) // _QUARTER_HOUR) for days in (-1, 1)]
        fitting = [offset for offset in before_and_after if self._offset((wall - offset) // _QUARTER_HOUR) == offset]
        offsets = fitting or before_and_after  # none fits in the hour that spring leaves out
        return offsets[-1] if moment.fold else offsets[0]

    def utcoffset(self, moment: datetime | None) -> timedelta | None:
        return timedelta(seconds=self._seconds(moment)) if moment else None

    def dst(self, moment: datetime | None) -> None:
        return None

    def tzname(self, moment: datetime | None) -> str:
        if moment is None:
            return self.name
        abbreviation = self._zone.abbreviation(QDateTime.fromSecsSinceEpoch(int(moment.timestamp())))
        return dates.zone_word(abbreviation, self._seconds(moment))

    def fromutc(self, moment: datetime) -> datetime:
        offset = self._offset(int(moment.replace(tzinfo=dates.UTC).timestamp()) // _QUARTER_HOUR)
        local = moment + timedelta(seconds=offset)
        return local if self._seconds(local) == offset else local.replace(fold=1)


@cache
def zone(name: str) -> Zone:
    """Returns the zone with that IANA name, in any letter case."""
    known = (bytes(zone_id).decode() for zone_id in QTimeZone.availableTimeZoneIds())
    found = next((zone_id for zone_id in known if fold(zone_id) == fold(name) and "UTC-" not in zone_id), None)
    if found is None and name and QTimeZone.isTimeZoneIdAvailable(name.encode()):
        found = name
    if found is None:
        raise FirelineError(
            tr("'{value}' is not a time zone.").format(value=name),
            tr("Give an IANA name, such as America/Los_Angeles."),
        )
    return Zone(found)


def now() -> datetime:
    """Returns the present moment in UTC, to the second."""
    return datetime.now(dates.UTC).replace(microsecond=0)


def stamp() -> str:
    """Returns the present moment as it is stored."""
    return dates.to_stored(now())


def moment(text: str, local: tzinfo, what: str) -> datetime:
    """Reads a date that the user typed. It is in `local` unless it names a zone."""
    try:
        parsed = dates.parse(text)
    except ValueError:
        parsed = None
    if parsed is None:
        raise FirelineError(
            tr("{what} '{value}' is not a date.").format(what=what, value=text), tr("Write it as 2026-08-17.")
        )
    return parsed if parsed.tzinfo else parsed.replace(tzinfo=local)


def to_qt(value: datetime) -> QDateTime:
    utc = value.astimezone(dates.UTC)
    return QDateTime(QDate(utc.year, utc.month, utc.day), QTime(utc.hour, utc.minute, utc.second), QTimeZone.utc())

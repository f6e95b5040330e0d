"""Which days maps can be meant for, so that a mistyped date is noticed and does no lasting harm."""

from __future__ import annotations

from datetime import date
from typing import NamedTuple

from ...fire.situation import Situation, latest
from ...standards.shifts import Shift

_MOST_DAYS_BEHIND = 7
_MOST_DAYS_AHEAD = 3


class PlausibleDays(NamedTuple):
    """The two days that maps are likely to be near: today, or that of the data when a past fire is worked again."""

    today: date
    mapped: date  # the day of the current perimeter, or else of the newest feature

    def is_far(self, day: date) -> bool:
        """Returns whether the day is near neither of the two."""
        return not any(-_MOST_DAYS_BEHIND <= offset <= _MOST_DAYS_AHEAD for offset in self._offsets(day))

    def is_mistyped(self, recorded: Shift, day: date) -> bool:
        """Returns whether a shift on record, though it is later, must give way to maps that are made for `day`."""
        is_less_plausible = self._distance(recorded.day) > self._distance(day)
        return recorded.day > day and self.is_far(recorded.day) and is_less_plausible

    def _offsets(self, day: date) -> tuple[int, int]:
        return (day - self.today).days, (day - self.mapped).days

    def _distance(self, day: date) -> int:
        """Returns the number of days to the nearer of the two."""
        return min(abs(offset) for offset in self._offsets(day))


def plausible_days(situation: Situation) -> PlausibleDays:
    incident = situation.incident
    mapped = situation.perimeter.time if situation.perimeter else latest(situation.layers)
    return PlausibleDays(today=incident.local().date(), mapped=incident.local(mapped).date())

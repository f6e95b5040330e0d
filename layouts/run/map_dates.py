"""Which days maps can be meant for, so that a mistyped date is noticed and does no lasting harm."""

from __future__ import annotations

from datetime import date
from typing import NamedTuple

from ...fire.situation import Situation, latest

_DAYS_BEHIND, _DAYS_AHEAD = 7, 3


class PlausibleDays(NamedTuple):
    """The incident's present is today, or the day of its data when a past fire is being worked again."""

    today: date
    mapped: date  # the day of the current perimeter, or else of the newest feature

    def is_far(self, day: date) -> bool:
        return not any(-_DAYS_BEHIND <= (day - own).days <= _DAYS_AHEAD for own in (self.today, self.mapped))

    def is_mistyped(self, shift: str, day: date) -> bool:
        """Whether a shift on record, as changes.shift_key gives it, must give way to maps that are made for `day`."""
        recorded = date.fromisoformat(shift[:10])
        return recorded > day and self.is_far(recorded) and self._days_off(day) < self._days_off(recorded)

    def _days_off(self, day: date) -> int:
        return min(abs((day - own).days) for own in (self.today, self.mapped))


def present_of(team: Situation) -> PlausibleDays:
    mapped = team.perimeter.time if team.perimeter else latest(team.layers)
    return PlausibleDays(team.incident.local().date(), team.incident.local(mapped).date())

"""The shift that a map is made for, and the key under which an incident stores it."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date, datetime, timedelta
from enum import Enum
from functools import total_ordering


@total_ordering
class DayOrNight(Enum):
    """Which of a day's two shifts is meant. The value is the word that users type and read."""

    DAY = "day"
    NIGHT = "night"

    @property
    def position(self) -> int:
        """Its place within its day: 0 for the day shift, and 1 for the night shift that follows."""
        return list(DayOrNight).index(self)

    def __lt__(self, other: DayOrNight) -> bool:
        return self.position < other.position


@dataclass(frozen=True, order=True)
class Shift:
    """One operational period. An earlier shift is less than a later one."""

    day: date  # for a night shift, the day on whose evening it begins
    day_or_night: DayOrNight

    @classmethod
    def from_key(cls, key: str) -> Shift:
        """Reads a stored key."""
        day, _position, word = key.split()
        return cls(date.fromisoformat(day), DayOrNight(word))

    @classmethod
    def coming(cls, local: datetime) -> Shift:
        """Returns the day shift that maps made at that local time are for: until noon today's, and then tomorrow's."""
        if local.hour >= 12:
            return cls(local.date() + timedelta(days=1), DayOrNight.DAY)
        return cls(local.date(), DayOrNight.DAY)

    @property
    def key(self) -> str:
        """The form in which it is stored, such as "2026-08-17 1 night". Keys sort as their shifts do."""
        return f"{self.day} {self.day_or_night.position} {self.word}"

    @property
    def word(self) -> str:
        """The word "day" or "night", for messages and file names."""
        return self.day_or_night.value

    @property
    def day_number(self) -> float:
        """Its place on a chart's time axis, in days. A night shift lies halfway between two day shifts."""
        return self.day.toordinal() + self.day_or_night.position / 2

"""A shift's stored key, and the order of shifts."""

from datetime import date

from fireline.standards import pages
from fireline.standards.shifts import DayOrNight, Shift

IN_ORDER = {
    "2025-12-31 0 day": Shift(date(2025, 12, 31), DayOrNight.DAY),
    "2025-12-31 1 night": Shift(date(2025, 12, 31), DayOrNight.NIGHT),
    "2026-01-01 0 day": Shift(date(2026, 1, 1), DayOrNight.DAY),
}


def test_keys_are_those_that_incidents_have_stored():
    for key, shift in IN_ORDER.items():
        assert shift.key == key
        assert Shift.from_key(key) == shift


def test_shifts_sort_in_order_of_time_and_lie_half_a_day_apart():
    first, second, third = IN_ORDER.values()
    assert sorted([third, second, first]) == [first, second, third]
    assert first <= first <= second and not second <= first
    assert second.day_number - first.day_number == third.day_number - second.day_number == 0.5


def test_every_choice_of_shift_is_day_or_night():
    assert [DayOrNight(word) for word in pages.SHIFTS] == list(DayOrNight)

"""Finds a feature's time in the places where people put it, other than the standard's column."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, time, tzinfo
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ...common.errors import FirelineError
from ...common.text import as_text, fold
from ...readers.table import Table
from ...standards import dates
from ...standards.columns import find_column
from ...toolkit import clock
from ...toolkit.geopackage import point_of
from .producers import Producer

# Names of columns, the likeliest first. A "clock" is a time of day.
_FLOWN_DAYS = """dateflown flowndate flightdate dateflight flightdat fltdate imagedate acqdate acquisitiondate
acquisitio irdate scandate mapdate datemapped collectiondate datecollected"""
_FLOWN_CLOCKS = """timeflown flowntime flighttime timeflight flighttim flttime imagetime acqtime acquisitiontime irtime
scantime maptime timemapped collectiontime timecollected"""
_DAYS = (
    f"datetime timestamp begin date dateutc datecreated lastfix {_FLOWN_DAYS} production time timeutc {_FLOWN_CLOCKS}"
)
_CLOCKS = f"timeutc timezulu timez {_FLOWN_CLOCKS} time timelocal localtime"
_ZONE_COLUMNS = "timezone tz tzone flightzone"

_REGIONS = {
    "pacific": "America/Los_Angeles",
    "pt": "America/Los_Angeles",
    "mountain": "America/Denver",
    "mt": "America/Denver",
    "central": "America/Chicago",
    "ct": "America/Chicago",
    "eastern": "America/New_York",
    "et": "America/New_York",
    "alaska": "America/Anchorage",
    "akt": "America/Anchorage",
    "arizona": "America/Phoenix",
    "hawaii": "Pacific/Honolulu",
}
_MIDNIGHT = time()
_DAY_AND_CLOCK = re.compile(r"\d{13}|20\d\d[-/]\d\d[-/]\d\d[T ].*")
_SERIAL_OR_EPOCH = re.compile(r"\d{5}|\d{10}|\d{13}")
_LONGEST_CLOCK = 11  # characters


class TimeColumn(NamedTuple):
    """Each row's date and time, not yet cleaned, and the name of the column to report them under."""

    name: str
    values: list[object]


@lru_cache(maxsize=64)
def _zone(text: str) -> tzinfo | None:
    """Reads a zone's name. Returns None for the incident's own, and raises ValueError for one that nobody knows."""
    if fold(text) in ("", "local", "l", "localtime", "lt"):
        return None
    with suppress(ValueError):
        return dates.at_clock(datetime.min, f"0000 {text}").tzinfo
    region = fold(text).removesuffix("time").removesuffix("daylight").removesuffix("standard")
    try:
        return clock.zone(_REGIONS.get(region, text))
    except FirelineError as error:
        raise ValueError(text) from error


def in_their_zones(table: Table, raw: list[object]) -> list[object]:
    """Returns the times, each in the zone that a column of its row names, if the table has such a column."""
    column = find_column(table.columns, _ZONE_COLUMNS)
    if column is None:
        return raw
    day_first = dates.column_order(raw, ()) == "day"
    return [_in_zone(value, as_text(zone), day_first) for value, zone in zip(raw, table.columns[column])]


def _in_zone(value: object, zone_name: str, day_first: bool) -> object:
    try:
        moment = dates.parse(as_text(value), day_first)
        if moment is None or moment.tzinfo:
            return value
        zone = _zone(zone_name)
    except ValueError:
        return f"{as_text(value)} {zone_name}".strip()  # it is reported as unreadable
    return dates.to_stored(moment, zone) if zone else value


def in_columns(table: Table, spare: list[str], stated: str, has_stated: bool) -> list[TimeColumn]:
    """Looks for times in the spare columns. Beside times in the standard's column, `stated`, only a flight's count."""
    day_column = find_column(spare, _FLOWN_DAYS if has_stated else _DAYS)
    clock_column = find_column(spare, _CLOCKS)
    if not day_column and has_stated and clock_column:
        day_column = stated
    if day_column is None:
        return []
    days = table.columns[day_column]
    header = fold(clock_column or day_column)
    in_utc = "utc" in header or "zulu" in header or fold(clock_column or "") == "timez"
    values: list[object]
    if day_column == clock_column:
        day_of_the_file = dates.in_description(table.description) or in_names(table)
        values = [_from_one_cell(cell, day_of_the_file, in_utc) for cell in days]
    else:
        clocks = table.columns[clock_column] if clock_column else [None] * len(table.ids)
        values = [_from_two_cells(day, time_of_day, in_utc) for day, time_of_day in zip(days, clocks)]
    name = clock_column if clock_column and day_column == stated else day_column
    return [TimeColumn(name, in_their_zones(table, values))]


def of_producer(table: Table, producer: Producer) -> list[TimeColumn]:
    """Returns the times from where a known producer keeps them, the best column first."""
    clocks = producer.column(table, producer.clock)
    time_columns = []
    for candidate in producer.day.split():
        column = find_column(table.columns, candidate)
        if not column:
            continue
        values = table.columns[column]
        if clocks is not None:
            values = [_from_two_cells(day, time_of_day, in_utc=False) for day, time_of_day in zip(values, clocks)]
        time_columns.append(TimeColumn(column, values))
    return time_columns


def better(stated: str | None, loose: str | None, zone: tzinfo) -> str | None:
    """Chooses between two stored times. A shapefile's date has no clock, so a flight's own columns improve on it."""
    if not (stated and loose):
        return stated or loose
    stated_moment = dates.from_stored(stated)
    loose_moment = dates.from_stored(loose)
    if not (stated_moment and loose_moment):
        return stated
    is_only_a_day = _MIDNIGHT in (stated_moment.time(), stated_moment.astimezone(zone).time())
    return loose if is_only_a_day and abs(stated_moment - loose_moment).days < 2 else stated


def in_names(table: Table) -> datetime | None:
    """Reads the layer's name and the file's, innermost first. One with a clock outranks one with only a date."""
    names = (table.name, *reversed(Path(table.file).parts))
    moments = list(filter(None, map(dates.in_file_name, names)))
    if not moments:
        return None
    for moment in moments:
        if moment.time() != _MIDNIGHT and abs(moment.date() - moments[0].date()).days < 2:
            return moment
    return moments[0]


def in_labels(table: Table, labels: Sequence[str | None], of_the_file: datetime | None) -> dict[int, datetime]:
    """Reads the labels of lines and areas, by row. One date for all of them gives way to the file's time of day."""
    moments = {}
    for index, label in enumerate(labels):
        if label and table.shapes and not point_of(table.shapes[index]):
            moment = dates.in_file_name(label)
            if moment:
                moments[index] = moment
    is_one_day = len(set(moments.values())) == 1 and all(moment.time() == _MIDNIGHT for moment in moments.values())
    if is_one_day and of_the_file and of_the_file.time() != _MIDNIGHT:
        return {}
    return moments


def _from_one_cell(cell: object, day_of_the_file: datetime | None, in_utc: bool) -> str | None:
    """Returns a cell's date and time as one text. A cell with only a clock takes the file's day."""
    text = dates.start_of(as_text(cell))
    is_only_a_clock = len(text) <= _LONGEST_CLOCK and text[:1].isdigit() and "/" not in text and "-" not in text
    if is_only_a_clock and day_of_the_file:
        return _joined(day_of_the_file.strftime("%Y-%m-%d"), text, in_utc)
    return _joined(text, "", in_utc)


def _from_two_cells(day: object, time_of_day: object, in_utc: bool) -> str | None:
    """Returns a date and a clock from separate columns as one text."""
    day_text = as_text(day)
    clock_text = dates.start_of(as_text(time_of_day))
    if _DAY_AND_CLOCK.fullmatch(clock_text):
        return _joined(clock_text, "", in_utc)
    if clock_text and not day_text:
        return f"? {clock_text}"  # it is reported as unreadable
    if clock_text and _SERIAL_OR_EPOCH.fullmatch(day_text):
        with suppress(ValueError):
            day_text = f"{dates.parse(day_text) or datetime.min:%Y-%m-%d}"
    return _joined(day_text, clock_text, in_utc)


def _joined(day_text: str, clock_text: str, in_utc: bool) -> str | None:
    """Puts the clock in place of any that the day has, and marks the whole as UTC if it is so and names no zone."""
    if clock_text:
        day_text = day_text.partition(" 00:00:00")[0]
        if day_text[:4].isdigit():
            day_text = day_text.partition("T")[0]
    if clock_text.isdigit():
        clock_text = clock_text.zfill(4)
    text = f"{day_text} {clock_text}".strip()
    has_clock = bool(clock_text) or ":" in text
    names_no_zone = text[-1:].isdigit() and "+" not in text
    if in_utc and has_clock and names_no_zone:
        text += "Z"
    return text or None

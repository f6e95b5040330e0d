"""The places where people put a feature's time, other than the standard's column."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, time, tzinfo
from functools import lru_cache
from pathlib import Path
from typing import Any

from ...common.errors import FirelineError
from ...common.text import as_text, fold
from ...readers.table import Table
from ...standards import dates
from ...standards.columns import find_column
from ...toolkit import clock
from ...toolkit.geopackage import point_of
from .producers import Producer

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
    "mountain": "America/Denver",
    "central": "America/Chicago",
    "eastern": "America/New_York",
    "alaska": "America/Anchorage",
    "arizona": "America/Phoenix",
    "hawaii": "Pacific/Honolulu",
}
_REGIONS.update(zip(("pt", "mt", "ct", "et", "akt"), list(_REGIONS.values())))


@lru_cache(maxsize=64)
def _zone(text: str) -> tzinfo | None:
    """None for the incident's own. Raises ValueError for a zone that nobody knows."""
    if fold(text) in ("", "local", "l", "localtime", "lt"):
        return None
    region = fold(text).removesuffix("time").removesuffix("daylight").removesuffix("standard")
    with suppress(ValueError):
        return dates.at_clock(datetime.min, f"0000 {text}").tzinfo
    try:
        return clock.zone(_REGIONS.get(region, text))
    except FirelineError as error:
        raise ValueError(text) from error


def zoned(table: Table, raw: list[Any]) -> list[Any]:
    """The values in the zone that a column of their row names."""
    column = find_column(table.columns, _ZONE_COLUMNS)
    if column is None:
        return raw
    is_day_first = dates.column_order(raw, ()) == "day"

    def in_zone(value: Any, zone: str) -> Any:
        try:
            moment = dates.parse(as_text(value), is_day_first)
            known = _zone(zone) if moment and not moment.tzinfo else None
        except ValueError:
            return f"{as_text(value)} {zone}".strip()  # it is reported as unreadable
        return dates.to_stored(moment, known) if moment and known else value

    return [in_zone(value, as_text(zone)) for value, zone in zip(raw, table.columns[column])]


def in_columns(table: Table, spare: list[str], stated: str, has_stated: bool) -> Iterator[tuple[str, list[Any]]]:
    """A column's name, and for each row its date and time as one text. Beside stated times only a flight's count."""
    day, clock_ = find_column(spare, _FLOWN_DAYS if has_stated else _DAYS), find_column(spare, _CLOCKS)
    day = day or (stated if has_stated and clock_ else None)
    if day is None:
        return
    clocks = table.columns[clock_] if clock_ else [None] * len(table.ids)
    fallback = (dates.in_description(table.description) or in_names(table)) if day == clock_ else None
    in_utc = any(word in fold(clock_ or day) for word in ("utc", "zulu")) or fold(clock_ or "") == "timez"
    joined = [_joined(a, b, day == clock_, fallback, in_utc) for a, b in zip(table.columns[day], clocks)]
    yield clock_ if day == stated and clock_ else day, zoned(table, joined)


def of_producer(table: Table, producer: Producer) -> Iterator[tuple[str, list[Any]]]:
    """As `in_columns`, from where a known producer keeps them, the best first."""
    clocks = producer.column(table, producer.clock)
    for day in filter(None, (find_column(table.columns, name) for name in producer.day.split())):
        days = table.columns[day]
        yield day, days if clocks is None else [_joined(a, b, False, None, False) for a, b in zip(days, clocks)]


def better(stated: str | None, loose: str | None, zone: tzinfo) -> str | None:
    """A shapefile's date has no clock, so a time from the flight's own columns improves on it."""
    known, other = (dates.from_stored(stated), dates.from_stored(loose)) if stated and loose else (None, None)
    if not (known and other):
        return stated or loose
    is_day = time() in (known.time(), known.astimezone(zone).time())
    return loose if is_day and abs(known - other).days < 2 else stated


def in_names(table: Table) -> datetime | None:
    """From the layer's name or the file's, innermost first. A name with a clock outranks one with only a date."""
    found = [moment for moment in map(dates.in_file_name, (table.name, *Path(table.file).parts[::-1])) if moment]
    timed = (moment for moment in found if moment.time() != time() and abs(moment.date() - found[0].date()).days < 2)
    return next(timed, found[0] if found else None)


def in_labels(table: Table, labels: list[Any], of_the_file: datetime | None) -> dict[int, datetime]:
    """By row, for lines and areas. One date for all of them gives way to the file's own time of day."""
    named = (i for i, label in enumerate(labels) if label and table.shapes and not point_of(table.shapes[i]))
    found = {index: moment for index in named if (moment := dates.in_file_name(labels[index]))}
    is_one_day = len(set(found.values())) == 1 and all(moment.time() == time() for moment in found.values())
    return {} if is_one_day and of_the_file and of_the_file.time() != time() else found


def _joined(day: Any, clock_: Any, one_column: bool, fallback: datetime | None, in_utc: bool) -> str | None:
    """A date and a time of day from separate columns, as one text."""
    day_text, clock_text = as_text(day), dates.start_of(as_text(clock_))
    if not one_column and re.fullmatch(r"\d{13}|20\d\d[-/]\d\d[-/]\d\d[T ].*", clock_text):  # it has the day too
        day_text, one_column = clock_text, True
    if not one_column and clock_text and not day_text:
        return f"? {clock_text}"  # it is reported as unreadable
    if not one_column and clock_text and re.fullmatch(r"\d{5}|\d{10}|\d{13}", day_text):  # a serial or epoch number
        with suppress(ValueError):
            day_text = f"{dates.parse(day_text) or datetime.min:%Y-%m-%d}"
    day_text = clock_text if one_column else day_text
    is_only_a_clock = len(clock_text) <= 11 and clock_text[:1].isdigit() and not set("/-") & set(clock_text)
    if one_column and fallback and is_only_a_clock:
        day_text = fallback.strftime("%Y-%m-%d")
    elif one_column:
        clock_text = ""
    if clock_text:
        day_text = day_text.partition(" 00:00:00")[0]
        day_text = day_text.partition("T")[0] if day_text[:4].isdigit() else day_text
    text = f"{day_text} {clock_text.zfill(4) if clock_text.isdigit() else clock_text}".strip()
    is_bare = text[-1:].isdigit() and "+" not in text and (bool(clock_text) or ":" in text)
    return (text + "Z" if in_utc and is_bare else text) or None

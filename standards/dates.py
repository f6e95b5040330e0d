"""Dates and times as the field spells them, and as they are stored."""

from __future__ import annotations

import re
from collections.abc import Iterable
from datetime import date, datetime, timedelta, timezone, tzinfo

UTC = timezone.utc
# Hours ahead of UTC.
_ZONES = {
    "Z": 0, "UTC": 0, "GMT": 0, "ZULU": 0, "AST": -4, "EDT": -4, "EST": -5, "CDT": -5, "CST": -6, "MDT": -6,
    "MST": -7, "PDT": -7, "PST": -8, "AKDT": -8, "AKST": -9, "HDT": -9, "HST": -10, "SST": -11, "CHST": 10,
}  # fmt: skip
_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split()
# PDT, -0700 or UTC-7.
_ZONE = rf"(?P<zone>(?:UTC|GMT)? ?[+-]\d\d?(?::?\d\d)?|{'|'.join(sorted(_ZONES, key=len, reverse=True))})"
# A time of day, perhaps with its zone: 16:05:30, 1605 hrs, 4 pm (PDT).
_CLOCK = re.compile(
    r"(?:(?P<h>\d\d?)[:.h](?P<m>\d\d)(?:[:.](?P<s>\d\d)(?:[.,]\d+)?)?|(?P<hm>\d{3,4})(?P<s2>\d\d)??|"
    r"(?P<hour>\d\d?)(?= ?[ap]))"
    rf"(?: ?hrs?)?(?: ?(?P<half>[ap])(?:\.? ?m\.?|\b))?(?: ?\(?{_ZONE}\)?)?",
    re.I,
)
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?"  # `Tue., `
# 8/15/22, where either of a and b may be the month.
_NUMERIC = r"(?P<a>\d\d?)(?P<mark>[-/.])(?P<b>\d\d?)[-/.](?P<y>\d{4}|\d\d)"
# 2022-08-15; 20220815; 8/15/22; 15th Aug 2022; August 15, 2022.
_DAYS = [
    re.compile(pattern, re.I)
    for pattern in (
        r"(?P<y>\d{4})[-/.](?P<m>\d\d?)[-/.](?P<d>\d\d?)",
        r"(?P<y>(?:19|20)\d\d)(?P<m>\d\d)(?P<d>\d\d)",
        _WEEKDAY + _NUMERIC,
        _WEEKDAY + r"(?P<d>\d\d?)(?:st|nd|rd|th|\.)?[- ]?(?P<name>[a-z]{3,9})\.?,?[- ]?(?P<y>\d{4}|\d\d)",
        _WEEKDAY + r"(?P<name>[a-z]{3,9})\.? (?P<d>\d\d?)(?:st|nd|rd|th)?,? (?P<y>\d{4})",
    )
]
# Inside a file's name: 20220815 or 2022_08_15, which a time may follow at once; 8-15-2022.
_DAYS_IN_NAMES = [
    re.compile(
        r"(?<!\d)(?P<y>(?:19|20)\d\d)(?P<mark>[-_./]?)(?P<m>[01]\d)(?P=mark)(?P<d>[0-3]\d)(?=\d{4}(?:\d\d)?(?!\d)|\D|$)"
    ),
    re.compile(r"(?<!\d)(?P<m>1[0-2]|0?[1-9])(?P<mark>[-_./])(?P<d>[0-3]?\d)(?P=mark)(?P<y>20\d\d)(?!\d)"),
]
# 8/15, Aug 15 or 15-Aug, before nothing or a time. Four digits that look like a year are no time.
_YEARLESS = re.compile(
    _WEEKDAY + r"(?:(?P<a>\d\d?)[-/](?P<b>\d\d?)|(?P<name>[a-z]{3,9})\.?[- ](?P<d>\d\d?)(?:st|nd|rd|th)?|"
    r"(?P<first>\d\d?)(?:st|nd|rd|th)?[- ]?(?P<later>[a-z]{3,9}))"
    r"(?=$|,? (?:at |@ ?)?(?:\d\d?:\d\d|\d\d? ?[ap]m|(?!19[6-9]\d|20[1-3]\d)\d{3,4}(?!\d)))",
    re.I,
)
_ISO_UTC = re.compile(r"[12]\d{3}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?Z\Z")  # 2022-08-15T23:05:00Z
_STORED = re.compile(r".{10}T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.000Z")  # 2022-08-15T23:05:00.000Z
_COMPACT = re.compile(r"(19|20)\d{6}(\d{4}|\d{6})?")  # 202208152305, which is no count of days or seconds
_BEFORE_CLOCK = re.compile(r"^(?:[, ]* at |[Tt_,@\- ]+)")  # what stands between a date and its time
_CLOCK_RANGE = re.compile(r"(\d\d?):?(\d\d) ?(?:-|–|to) ?(\d\d?):?(\d\d)( ?\(?[A-Za-z]+\)?)?")  # 2130-2215 PDT
_OFFSET = re.compile(r"([+-])(\d\d?):?(\d\d)?$")  # -07:00
_ZONE_IN_NAME = f"(?:{'|'.join(_ZONES)})(?![A-Za-z])"
# A time straight after the date in a file's name: _c0730, T21-30-00Z.
_CLOCK_AFTER_DAY = re.compile(
    rf"[_\-T ]*c?(\d\d[:\-]?\d\d)(?:[:\-]?\d\d)?(?:[_ ]?({_ZONE_IN_NAME})|(?![0-9A-Za-z])|(?=hrs?))"
)
_CLOCK_WITH_ZONE = re.compile(rf"[_ ](\d{{4}})[_ ]?({_ZONE_IN_NAME})")  # further on in the name: _1419PDT
# `Date Acquired: 07/23/2016`, or the day of `Time: 2016-07-23 2327`.
_DAY_IN_NOTE = re.compile(r"(?:date(?: acquired)?|time(?= ?: ?\d{4}-\d\d-)) ?:? ?(\d[\d/.\-]{5,9})", re.I)
# `Time: 2327 (PDT)`.
_CLOCK_IN_NOTE = re.compile(
    rf"time ?:? ?(?:\d{{4}}-\d\d-\d\d )?(\d\d?:?\d\d(?: ?hrs)?(?: ?[ap]m)?(?: ?\(?{_ZONE}\b\)?)?)", re.I
)
_HTML_TAG = re.compile(r"<[^<>]*>")
_LONGEST_NOTE = 20000  # characters
_LONGEST_FLIGHT_HOURS = 6
_NULL_DAYS = (date(1970, 1, 1), date(1899, 12, 30))  # what other programs write for "no date"
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def parse(value: object, day_first: bool = False) -> datetime | None:
    """Returns the moment that `value` spells: naive where it names no zone, None where it is blank.

    Raises ValueError for anything else. 01/02/2024 is January unless `day_first`.
    """
    text = " ".join(str(value).split()) if value is not None else ""
    if not text:
        return None
    try:
        if _ISO_UTC.match(text):
            moment = datetime.fromisoformat(text[:19] + "+00:00")
        elif re.fullmatch(r"-?\d+(\.\d+)?", text) and not _COMPACT.fullmatch(text):
            moment = _from_number(float(text))
        else:
            moment = _from_text(text, day_first)
    except OverflowError as error:
        raise ValueError(text) from error
    if moment.date() in _NULL_DAYS:
        return None
    if not 1800 <= moment.year <= 9000:
        raise ValueError(text)
    return moment


def _from_number(number: float) -> datetime:
    """Reads a spreadsheet's count of days, or seconds or milliseconds since 1970. Its size tells which."""
    if 20000 < number < 80000:  # 1954 to 2119
        return datetime(1899, 12, 30) + timedelta(seconds=round(number * 86400))
    if number and abs(number) < 1e8:
        raise ValueError(number)
    is_milliseconds = abs(number) >= 1e10
    seconds = number / 1000 if is_milliseconds else number
    return _EPOCH + timedelta(seconds=int(seconds))


def _from_text(text: str, day_first: bool) -> datetime:
    for pattern in _DAYS:
        match = pattern.match(text)
        if match:
            break
    else:
        raise ValueError(text)
    day = _matched_day(match, day_first)
    rest = _BEFORE_CLOCK.sub("", text[match.end() :])
    if rest.upper() in _ZONES:
        return day.replace(tzinfo=_zone(rest))
    return at_clock(day, rest) if rest else day


def _matched_day(match: re.Match[str], day_first: bool) -> datetime:
    """Returns the start of the day that one of `_DAYS` has matched."""
    groups = match.groupdict()
    year = int(groups["y"])
    if year < 100:
        year += 2000 if year < 69 else 1900
    if groups.get("name"):
        month = _MONTHS.index(groups["name"][:3].lower()) + 1
        return datetime(year, month, int(groups["d"]))
    if groups.get("a"):
        month = int(groups["a"])
        day = int(groups["b"])
        if day <= 12 and (day_first or month > 12 or _is_european(match)):
            month, day = day, month
        return datetime(year, month, day)
    return datetime(year, int(groups["m"]), int(groups["d"]))


def _is_european(match: re.Match[str]) -> bool:
    """Says whether a date has points and all its digits, as 05.08.2022. Crews write 8.5.22 for the same day."""
    return match["mark"] == "." and len(match["a"] + match["b"] + match["y"]) == 8


def with_year(text: str, near: date) -> str:
    """Gives a date such as `8/15 1430` or `15-Aug` the year that puts it closest to `near`. Other text is kept."""
    match = _YEARLESS.match(text.strip())
    if match is None:
        return text
    name = (match["name"] or match["later"] or "")[:3].lower()
    month = _MONTHS.index(name) + 1 if name in _MONTHS else int(match["a"] or 0)
    day = int(match["b"] or match["d"] or match["first"])
    if month > 12:
        month, day = day, month
    if not month:
        return text
    year = near.year + round((near.month - month) / 12.01)  # a date six months off stays in this year
    rest = text.strip()[match.end() :]
    return f"{year}-{month:02}-{day:02} {rest}".strip()


def at_clock(day: datetime, text: str) -> datetime:
    """Returns that day at a time such as `0730Z`, `2327 (PDT)` or `4:05 pm`. Raises ValueError for other text."""
    match = _CLOCK.fullmatch(text.strip())
    if match is None:
        raise ValueError(text)
    if match["hm"]:
        hour, minute = divmod(int(match["hm"]), 100)
    else:
        hour = int(match["h"] or match["hour"])
        minute = int(match["m"] or 0)
    if match["half"]:
        if not 1 <= hour <= 12:
            raise ValueError(text)
        hour %= 12
        if match["half"].lower() == "p":
            hour += 12
    if hour == 24 and minute == 0:
        day += timedelta(days=1)
        hour = 0
    second = int(match["s"] or match["s2"] or 0)
    return day.replace(hour=hour, minute=minute, second=second, tzinfo=_zone(match["zone"]))


def start_of(text: str) -> str:
    """Returns `2130 PDT` for a flight's `2130-2215 PDT`. No flight lasts from `2130-0700`, so that names a zone."""
    match = _CLOCK_RANGE.fullmatch(text)
    if match is None:
        return text
    hour, minute, end_hour, _, zone = match.groups("")
    if (int(end_hour) - int(hour)) % 24 > _LONGEST_FLIGHT_HOURS:
        return text
    return f"{int(hour):02}{minute}{zone}"


def zone_word(said: str, seconds: int) -> str:
    """Names an offset from UTC so that `parse` reads it back.

    `said` is the system's name for it. Windows says `Alaskan Daylight Time`, in any language.
    """
    initials = "".join(word[0] for word in said.replace("Alaskan", "A K").split())
    for word in (said, initials):
        if _ZONES.get(word.upper()) == seconds / 3600:
            return word
    sign = "-" if seconds < 0 else "+"
    hours, minutes = divmod(abs(seconds) // 60, 60)
    if minutes:
        return f"UTC{sign}{hours}:{minutes:02}"
    return f"UTC{sign}{hours}"


def _zone(text: str | None) -> tzinfo | None:
    if not text:
        return None
    offset = _OFFSET.search(text)
    if offset is None:
        return timezone(timedelta(hours=_ZONES[text.upper()]))
    sign, hours, minutes = offset.groups("0")
    span = timedelta(hours=int(hours), minutes=int(minutes))
    if span > timedelta(hours=14):
        raise ValueError(text)
    return timezone(span if sign == "+" else -span)


def _day_order(value: object) -> str:
    """Says what a date such as 25/07/2016 shows to come first in its column: "day", "month", "either" or nothing."""
    match = re.match(_NUMERIC, value.strip()) if isinstance(value, str) else None
    if match is None or _is_european(match):
        return ""
    first, second = int(match["a"]), int(match["b"])
    if first > 12:
        return "day"
    if second > 12:
        return "month"
    return "either" if first != second else ""


def column_order(column: Iterable[object], table: Iterable[Iterable[object]]) -> str:
    """Says which comes first in a column's dates: "day", "month", "either" if nothing tells, or "" if it is no matter.

    The table's other columns break a tie.
    """
    # A dash after four characters marks 2016-07-25, which is quickly passed over.
    orders = {_day_order(value) for value in column if isinstance(value, str) and value[4:5] != "-"}
    if orders - {""} == {"either"}:
        for other_column in table:
            orders.update(map(_day_order, other_column))
    return next((order for order in ("month", "day", "either") if order in orders), "")


def in_file_name(name: str) -> datetime | None:
    """Finds the moment in a name such as `20260817_c0730_Elk`, `20210908_Dixie_1419PDT_IR` or `Oak 8-2-2024 2130`."""
    for pattern in _DAYS_IN_NAMES:
        match = pattern.search(name)
        if match:
            break
    else:
        return None
    rest = name[match.end() :]
    clock = _CLOCK_AFTER_DAY.match(rest) or _CLOCK_WITH_ZONE.search(rest)
    try:
        day = datetime(int(match["y"]), int(match["m"]), int(match["d"]))
        if clock is None:
            return day
        digits, zone = clock.groups("")
        return at_clock(day, digits.replace("-", "") + zone)
    except ValueError:
        return None


def in_description(text: str) -> datetime | None:
    """Finds a flight's time in a note such as `Image Acquisition Date: 07/23/2016 … Time: 2327 (PDT)`."""
    note = " ".join(_HTML_TAG.sub(" ", text[:_LONGEST_NOTE]).split())
    day = _DAY_IN_NOTE.search(note)
    if day is None:
        return None
    clock = _CLOCK_IN_NOTE.search(note)
    try:
        moment = parse(day[1])
        return at_clock(moment, start_of(clock[1])) if moment and clock else moment
    except ValueError:
        return None


def to_stored(moment: datetime, zone: tzinfo = UTC) -> str:
    """Writes a moment as GeoPackage text, in UTC to the second. A naive moment is taken to be in `zone`."""
    aware = moment if moment.tzinfo else moment.replace(tzinfo=zone)
    return aware.astimezone(UTC).isoformat()[:19] + ".000Z"


def is_stored(text: str) -> bool:
    """Says whether the text is a real moment in the stored form already, as it is in most rows of a GeoPackage."""
    if text[19:] != ".000Z" or text[:2] != "20" or text[10] != "T":
        return False
    try:
        datetime.fromisoformat(text[:19])
    except ValueError:
        return False
    return True


def are_stored(texts: list[str]) -> bool:
    """Says whether `is_stored` holds for a whole column. Each day is checked once, for speed."""
    if not all(map(_STORED.fullmatch, texts)):
        return False
    return all(is_stored(f"{day}T00:00:00.000Z") for day in {text[:10] for text in texts})


def from_stored(text: object) -> datetime | None:
    """Reads a stored moment, in UTC. Text without a zone is UTC: QGIS 3.22 drops the Z when it saves a form."""
    try:
        moment = parse(text)
    except ValueError:
        return None
    if moment is None:
        return None
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)

"""Judging one part of a name: sound, a harmless variation, wrong, or not that part at all.

Each judge takes a piece of the name and returns a verdict, or None if the piece cannot be that part.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Callable, NamedTuple, Optional

from ...common.text import fold, tr
from ..pages import find_page
from .parts import Naming

# What each verdict costs when a name is lined up with a rule.
SOUND = 0.0
FREE = 0.2  # for each word of free text, so that a recognised part is preferred
VARIANT = 1.0
WRONG = 2.5

# An incident number's state, unit and local id: CA-BEU-000419, CABEU000419.
_NUMBER = re.compile(
    r"([A-Za-z]{2})[-_]?([A-Za-z][A-Za-z0-9]{2,3}?|\d{3}[A-Za-z]?)[-_]?((?:\d|(?<=-))[A-Za-z0-9\-]{2,9})"
)
_NEVER_FREE_TEXT = re.compile(r"\d{6,}|\d+x\d+|land|port|\d{3,8}(day|night)", re.I)  # 20220815, 11x17, 0815day
_PAGE = re.compile(r"(8_5|\d\d?\d?)x\d\d\d?|(ansi_[a-e]|arch_[c-e]|super_b|letter|tabloid)")  # 11x17, ansi_d
_CRS = re.compile(r"(u\d\d?|ll|dd|[a-z]{2}sp\d*|alb|prj)(?:n|nad|w|wgs)?(27|83|84)")  # u10n83, llwgs84, casp4n83
_DATUMS = {"27": "NAD27", "83": "NAD83", "84": "WGS84"}
_GEOMETRY_SPELLINGS = {
    "point": ("pt", "pnt", "point", "points"),
    "line": ("ln", "lin", "line", "lines"),
    "polygon": ("pl", "pol", "poly", "polygon"),
    "raster": ("gr", "ras", "grid"),
}
_SOURCES = ("ir", "fobs", "sitl", "divs", "gps")


class Verdict(NamedTuple):
    """What a judge makes of a piece of a name."""

    cost: float
    right: str | None  # how it should be written, where that can be told
    problem: str = ""


@dataclass(frozen=True)
class Context:
    """The edition's naming, and what is known of the incident that the files belong to."""

    naming: Naming
    name: str = ""  # the incident's, as written in file names, where it is known
    number: str = ""
    year: str = ""
    former: tuple[str, ...] = ()  # names and numbers that it has had


def is_date(text: str, form: str) -> bool:
    """Says whether the text is a real date or time, written exactly in that strftime format."""
    try:
        return datetime.strptime(text, form).strftime(form) == text
    except ValueError:
        return False


def _respelled(text: str, right: str, what: str) -> Verdict:
    """Judges text whose right spelling is known: it is sound if it has it, and a variation if not."""
    if text == right:
        return Verdict(SOUND, text)
    return Verdict(
        VARIANT, right, tr("The {part} '{value}' is written '{right}'.").format(part=what, value=text, right=right)
    )


def _date(text: str, context: Context) -> Verdict | None:
    digits = re.sub("[-_]", "", text)
    if not re.fullmatch(r"\d{6,9}|\d{4}[-_]\d\d[-_]\d\d", text):
        return None
    if not is_date(digits, "%Y%m%d") or digits[:2] not in ("19", "20"):
        return Verdict(WRONG, None, tr("The date '{value}' is not a real date as yyyymmdd.").format(value=text))
    if context.year and digits[:4] < context.year:
        problem = tr("The date '{value}' is before this incident of {year}.").format(value=text, year=context.year)
        return Verdict(WRONG, None, problem)
    if digits > f"{datetime.now() + timedelta(days=2):%Y%m%d}":  # two days, for any time zone
        return Verdict(WRONG, None, tr("The date '{value}' has not come yet.").format(value=text))
    return _respelled(text, digits, tr("date"))


def _time(text: str, _: Context) -> Verdict | None:
    match = re.fullmatch(r"c?(\d{3,4})(?:[A-Z]{1,4})?", text)
    if match is None:
        return None
    if not is_date(match[1].zfill(4), "%H%M"):
        return Verdict(WRONG, None, tr("The time '{value}' is not a real time as hhmm.").format(value=text))
    return _respelled(text, match[1].zfill(4), tr("time"))


def _year(text: str, context: Context) -> Verdict | None:
    return _of_this_incident(text, context.year, tr("year")) if re.fullmatch(r"(19|20)\d\d", text) else None


def _of_this_incident(text: str, expected: str, what: str) -> Verdict:
    """Judges text that must be the incident's name, number or year, where that is known."""
    if not expected or fold(text) == fold(expected):
        return _respelled(text, expected or text, what)
    problem = tr("The {part} '{value}' is not this incident's, which is '{right}'.")
    return Verdict(WRONG, None, problem.format(part=what, value=text, right=expected))


def _without_leading_zeros(number: str) -> str:
    return re.sub(r"(?<=\D)0+", "", fold(number))


def _number(text: str, context: Context) -> Verdict | None:
    what = tr("incident number")
    match = _NUMBER.fullmatch(text)
    if text == context.number or (match and text in context.former):
        return _respelled(text, context.number, what)
    digits = [character for character in text if character.isdigit()]
    if match is None or len(digits) < 3 or ("_" in text and not text.isupper()):
        return None
    right = context.naming.number_separator.join(match.groups()).upper()
    # Table 2.2 leaves the leading zeros out.
    if context.number and _without_leading_zeros(right) != _without_leading_zeros(context.number):
        return _of_this_incident(text, context.number, what)
    return _respelled(text, right, what)


def _free_text(text: str, what: str, allows_hyphens: bool) -> Verdict | None:
    """Judges free text. Dates, incident numbers and paper are never part of it."""
    tokens = text.split("_")
    if any(_NEVER_FREE_TEXT.fullmatch(token) for token in tokens):
        return None
    verdict = _respelled(text, text if allows_hyphens else text.replace("-", "_"), what)
    numbers = [token for token in tokens if _NUMBER.fullmatch(token) and token.isupper()]
    return verdict._replace(cost=verdict.cost + FREE * len(tokens) + 2 * WRONG * len(numbers))


def _name(text: str, context: Context) -> Verdict | None:
    what = tr("incident name")
    if context.name and fold(text) in map(fold, (context.name, *context.former)):
        return _respelled(text, context.name, what)
    free = _free_text(text, what, allows_hyphens=True)
    starts_with_time = re.fullmatch(r"\d{3,4}(_.*)?", text)
    if free is None or starts_with_time:
        return None
    if context.name:
        verdict = _of_this_incident(text, context.name, what)
    elif context.naming.camel_case:
        verdict = _respelled(text, context.naming.name(text), what)
    else:
        verdict = Verdict(SOUND, text)
    return verdict._replace(cost=verdict.cost + free.cost)


def _coded(text: str, codes: tuple[str, ...], what: str, context: Context) -> Verdict | None:
    """Judges an abbreviation. The standards allow other unambiguous terms."""
    if text.lower() in codes:
        return _respelled(text, text.lower(), what)
    if any(_geometry(token, context) or _crs(token, context) for token in text.split("_")[1:]):
        return None
    return _free_text(text, what, allows_hyphens=bool(context.naming.number_separator))


def _product(text: str, context: Context) -> Verdict | None:
    codes = (*context.naming.product_codes, "edit")
    verdict = _coded(text, codes, tr("map type"), context)
    if verdict and text.lower() not in codes:
        problem = tr("The map type '{value}' is not a standard abbreviation.").format(value=text)
        return Verdict(VARIANT + verdict.cost, verdict.right, problem)
    return verdict


def _page(text: str, context: Context) -> Verdict | None:
    size = find_page(text)
    if _PAGE.fullmatch(text) and text != "85x11":
        return Verdict(SOUND, text)
    if size and len(text) == 1:  # GSTOP allows the ANSI letter alone
        return Verdict(FREE, text)
    return _respelled(text, context.naming.page(size), tr("page size")) if size else None


def _orient(text: str, _: Context) -> Verdict | None:
    known = text.lower() in ("land", "port", "landscape", "portrait")
    return _respelled(text, text.lower()[:4], tr("orientation")) if known else None


def _shift(text: str, context: Context) -> Verdict | None:
    match = re.fullmatch(r"(\d{3,9})?_?(day|night)?", text, re.I)
    if match is None:
        return None
    digits, shift = match.groups("")
    omits_year = context.naming.shift_date == "%m%d"
    day = digits
    if omits_year and len(digits) in (3, 4, 8):
        day = digits[-4:].zfill(4)
    if not digits:
        return Verdict(VARIANT, text, tr("The shift '{value}' lacks its date.").format(value=text))
    with_year = "2000" + day if omits_year else day  # a leap year, so that 0229 passes
    if not is_date(with_year, "%Y%m%d"):
        return Verdict(WRONG, None, tr("The shift '{value}' does not begin with a real date.").format(value=text))
    if not shift:
        return Verdict(VARIANT, day, tr("The shift '{value}' does not say day or night.").format(value=text))
    # Teams write both Day and day.
    return _respelled(text, day + (shift if shift.islower() else shift.capitalize()), tr("shift"))


def _geometry(text: str, context: Context) -> Verdict | None:
    for geometry, spellings in _GEOMETRY_SPELLINGS.items():
        if text.lower() in spellings:
            return _respelled(text, context.naming.geometry_codes[geometry], tr("feature type"))
    return None


def _crs(text: str, context: Context) -> Verdict | None:
    match = _CRS.fullmatch(text.lower())
    if match is None:
        return None
    projection, datum_year = match.groups()
    is_utm = projection.startswith("u") and projection[1:].isdigit()
    if is_utm and not 1 <= int(projection[1:]) <= 60:
        return Verdict(WRONG, None, tr("The coordinate system '{value}' names no UTM zone.").format(value=text))
    datum = context.naming.datum_codes[_DATUMS[datum_year]]
    return _respelled(text, projection.replace("dd", "ll") + datum, tr("coordinate system"))


def _data_type(text: str, context: Context) -> Verdict | None:
    return _coded(text, context.naming.data_codes, tr("data type"), context)


def _source(text: str, context: Context) -> Verdict | None:
    return _coded(text, _SOURCES, tr("source"), context)


Judge = Callable[[str, Context], Optional[Verdict]]


def _matching(pattern: str) -> Judge:
    """Makes a judge that accepts whatever matches the pattern, and nothing else."""
    return lambda text, _: Verdict(SOUND, text) if re.fullmatch(pattern, text) else None


def _any_words(text: str, _: Context) -> Verdict:
    """Accepts anything, at a cost that grows a little with each word."""
    return Verdict(2 * FREE + FREE / 4 * text.count("_"), text)


class NamePart(NamedTuple):
    """What messages call a part of a name, and the function that judges it."""

    title: str
    judge: Judge


JUDGES = {
    "date": NamePart(tr("date"), _date),
    "time": NamePart(tr("time"), _time),
    "year": NamePart(tr("year"), _year),
    "name": NamePart(tr("incident name"), _name),
    "number": NamePart(tr("incident number"), _number),
    "product": NamePart(tr("map type"), _product),
    "page": NamePart(tr("page size"), _page),
    "orient": NamePart(tr("orientation"), _orient),
    "shift": NamePart(tr("shift"), _shift),
    "sheet": NamePart(tr("sheet"), _matching(r"MP(\d+|all|index|div[A-Za-z0-9]+)")),
    "geometry": NamePart(tr("feature type"), _geometry),
    "crs": NamePart(tr("coordinate system"), _crs),
    "data": NamePart(tr("data type"), _data_type),
    "source": NamePart(tr("source"), _source),
    "tool": NamePart(tr("software"), _any_words),
    "contents": NamePart(tr("contents"), _any_words),
    # A resolution, or the number that keeps two files of one minute apart.
    "suffix": NamePart(tr("suffix"), _matching(r"(\d+dpi|opt|v\d+)(_v\d+)?")),
}

"""Judging one part of a name: sound, a harmless variation, wrong, or not that part at all."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Callable, NamedTuple, Optional

from ...common.text import fold, tr
from ..pages import find_page
from .parts import Naming

SOUND, FREE, VARIANT, WRONG = 0.0, 0.2, 1.0, 2.5  # what each costs when a name is lined up with a rule


class Verdict(NamedTuple):
    cost: float
    right: str | None  # how it should be written, where that can be told
    problem: str = ""


@dataclass(frozen=True)
class Context:
    naming: Naming
    name: str = ""  # the incident's, as written in file names, where it is known
    number: str = ""
    year: str = ""
    former: tuple[str, ...] = ()  # names and numbers that it has had


def is_date(text: str, form: str) -> bool:
    try:
        return datetime.strptime(text, form).strftime(form) == text
    except ValueError:
        return False


def _respelled(text: str, right: str, what: str) -> Verdict:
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
    return _ours(text, context.year, tr("year")) if re.fullmatch(r"(19|20)\d\d", text) else None


def _ours(text: str, ours: str, what: str) -> Verdict:
    if not ours or fold(text) == fold(ours):
        return _respelled(text, ours or text, what)
    problem = tr("The {part} '{value}' is not this incident's, which is '{right}'.")
    return Verdict(WRONG, None, problem.format(part=what, value=text, right=ours))


_NUMBER = re.compile(
    r"([A-Za-z]{2})[-_]?([A-Za-z][A-Za-z0-9]{2,3}?|\d{3}[A-Za-z]?)[-_]?((?:\d|(?<=-))[A-Za-z0-9\-]{2,9})"
)


def _number(text: str, context: Context) -> Verdict | None:
    if text == context.number or (text in context.former and _NUMBER.fullmatch(text)):
        return _respelled(text, context.number, tr("incident number"))
    match = _NUMBER.fullmatch(text)
    if match is None or sum(c.isdigit() for c in text) < 3 or ("_" in text and not text.isupper()):
        return None
    right = context.naming.number_separator.join(match.groups()).upper()
    # Table 2.2 leaves the leading zeros out.
    if context.number and len({re.sub(r"(?<=\D)0+", "", fold(n)) for n in (right, context.number)}) > 1:
        return _ours(text, context.number, tr("incident number"))
    return _respelled(text, right, tr("incident number"))


def _free(text: str, what: str, hyphens: bool) -> Verdict | None:
    """Free text. Dates, incident numbers and paper are never part of it."""
    tokens = text.split("_")
    if any(re.fullmatch(r"\d{6,}|\d+x\d+|land|port|\d{3,8}(day|night)", token, re.I) for token in tokens):
        return None
    verdict = _respelled(text, text if hyphens else text.replace("-", "_"), what)
    numbers = sum(bool(_NUMBER.fullmatch(token)) and token.isupper() for token in tokens)
    return verdict._replace(cost=verdict.cost + FREE * len(tokens) + 2 * WRONG * numbers)


def _name(text: str, context: Context) -> Verdict | None:
    if context.name and fold(text) in map(fold, (context.name, *context.former)):
        return _respelled(text, context.name, tr("incident name"))
    free = _free(text, tr("incident name"), True)
    if free is None or re.fullmatch(r"\d{3,4}(_.*)?", text):
        return None
    if context.name:
        verdict = _ours(text, context.name, tr("incident name"))
    else:
        verdict = _respelled(
            text, context.naming.name(text) if context.naming.camel_case else text, tr("incident name")
        )
    return verdict._replace(cost=verdict.cost + free.cost)


def _coded(text: str, codes: tuple[str, ...], what: str, context: Context) -> Verdict | None:
    """An abbreviation. The standards allow other unambiguous terms."""
    if text.lower() in codes:
        return _respelled(text, text.lower(), what)
    if any(_geometry(token, context) or _crs(token, context) for token in text.split("_")[1:]):
        return None
    return _free(text, what, bool(context.naming.number_separator))


def _product(text: str, context: Context) -> Verdict | None:
    codes = (*context.naming.product_codes, "edit")
    verdict = _coded(text, codes, tr("map type"), context)
    if verdict and text.lower() not in codes:
        problem = tr("The map type '{value}' is not a standard abbreviation.").format(value=text)
        return Verdict(VARIANT + verdict.cost, verdict.right, problem)
    return verdict


def _page(text: str, context: Context) -> Verdict | None:
    size = find_page(text)
    if re.fullmatch(r"(8_5|\d\d?\d?)x\d\d\d?|(ansi_[a-e]|arch_[c-e]|super_b|letter|tabloid)", text) and text != "85x11":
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
    digits, shift = match[1] or "", match[2] or ""
    short = context.naming.shift_date == "%m%d"
    day = digits[-4:].zfill(4) if short and len(digits) in (3, 4, 8) else digits
    if not digits:
        return Verdict(VARIANT, text, tr("The shift '{value}' lacks its date.").format(value=text))
    if not is_date("2000" + day if short else day, "%Y%m%d"):
        return Verdict(WRONG, None, tr("The shift '{value}' does not begin with a real date.").format(value=text))
    if not shift:
        return Verdict(VARIANT, day, tr("The shift '{value}' does not say day or night.").format(value=text))
    # Teams write both Day and day.
    return _respelled(text, day + (shift if shift.islower() else shift.capitalize()), tr("shift"))


def _geometry(text: str, context: Context) -> Verdict | None:
    spellings = {
        "point": "pt pnt point points", "line": "ln lin line lines", "polygon": "pl pol poly polygon",
        "raster": "gr ras grid",
    }  # fmt: skip
    kind = next((kind for kind, known in spellings.items() if text.lower() in known.split()), None)
    return _respelled(text, context.naming.geometry_codes[kind], tr("feature type")) if kind else None


def _crs(text: str, context: Context) -> Verdict | None:
    match = re.fullmatch(r"(u\d\d?|ll|dd|[a-z]{2}sp\d*|alb|prj)(?:n|nad|w|wgs)?(27|83|84)", text.lower())
    if match is None:
        return None
    if match[1][0] == "u" and match[1][1:].isdigit() and not 1 <= int(match[1][1:]) <= 60:
        return Verdict(WRONG, None, tr("The coordinate system '{value}' names no UTM zone.").format(value=text))
    datum = context.naming.datum_codes["WGS84" if match[2] == "84" else f"NAD{match[2]}"]
    return _respelled(text, match[1].replace("dd", "ll") + datum, tr("coordinate system"))


Judge = Callable[[str, Context], Optional[Verdict]]


def _matching(pattern: str) -> Judge:
    return lambda text, _: Verdict(SOUND, text) if re.fullmatch(pattern, text) else None


def _words(text: str, _: Context) -> Verdict:
    return Verdict(2 * FREE + FREE / 4 * text.count("_"), text)


JUDGES: dict[str, tuple[str, Judge]] = {
    "date": (tr("date"), _date),
    "time": (tr("time"), _time),
    "year": (tr("year"), _year),
    "name": (tr("incident name"), _name),
    "number": (tr("incident number"), _number),
    "product": (tr("map type"), _product),
    "page": (tr("page size"), _page),
    "orient": (tr("orientation"), _orient),
    "shift": (tr("shift"), _shift),
    "sheet": (tr("sheet"), _matching(r"MP(\d+|all|index|div[A-Za-z0-9]+)")),
    "geometry": (tr("feature type"), _geometry),
    "crs": (tr("coordinate system"), _crs),
    "data": (tr("data type"), lambda text, c: _coded(text, c.naming.data_codes, tr("data type"), c)),
    "source": (tr("source"), lambda text, c: _coded(text, ("ir", "fobs", "sitl", "divs", "gps"), tr("source"), c)),
    "tool": (tr("software"), _words),
    "contents": (tr("contents"), _words),
    # A resolution, or the number that keeps two files of one minute apart.
    "suffix": (tr("suffix"), _matching(r"(\d+dpi|opt|v\d+)(_v\d+)?")),
}

"""Checks the rules of the Event standards: required, type, width, domain, GUID form and unique ids."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import partial

from ..common.text import as_text, spelled, tr
from ..standards import dates
from ..standards.categories import UNKNOWN
from ..standards.coordinates import parse_number
from ..standards.fields import CLERICAL, GUID_FIELDS
from ..standards.identifiers import GUID, find_unit_id
from ..standards.model import Field
from ..standards.rules import WARNING, Finding, finding
from ..toolkit import clock
from .checked_layer import CheckedLayer

_MOST_ROWS_ONE_BY_ONE = 5000  # a column that is missing from a larger table is one finding
_CLOCK_ERROR = timedelta(minutes=10)


def required(checked: CheckedLayer) -> Iterator[Finding]:
    """Finds required fields that are empty."""
    for field in checked.layer.fields:
        if not field.required:
            continue
        severity = WARNING if field.name in CLERICAL else ""
        if field.name not in checked.columns and len(checked.ids) > _MOST_ROWS_ONE_BY_ONE:
            problem = tr("There is no {field} column.").format(field=field.name)
            yield finding(
                "required", checked.name, feature=None, field=field.name, value=None, problem=problem, severity=severity
            )
            continue
        problem = tr("{field} is empty.").format(field=field.name)
        for index, _ in checked.where(field.name, _is_blank):
            yield checked.finding("required", index, field.name, problem, severity)


def _is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def numbers(checked: CheckedLayer) -> Iterator[Finding]:
    """Finds values of numeric fields that are no numbers."""
    for field in _fields_present(checked, "real", "int"):
        for index, value in checked.where(field.name, lambda value: as_text(value) and parse_number(value) is None):
            yield checked.finding("type", index, field.name, tr("'{value}' is not a number.").format(value=value))


def times(checked: CheckedLayer) -> Iterator[Finding]:
    """Finds dates that cannot be read, that only stand for a missing one, or that have not come yet."""
    rule_broken_by = partial(_rule_broken_by_date, latest=clock.now() + _CLOCK_ERROR)
    problems = {
        "type": tr("'{value}' is not a date."),
        "future-date": tr("{value} has not come yet."),
        "required": tr("'{value}' stands for no date."),
    }
    for field in _fields_present(checked, "date"):
        for index, value in checked.where(field.name, rule_broken_by):
            rule = rule_broken_by(value)
            moment = dates.from_stored(value) if rule == "future-date" else None
            text = moment.strftime("%Y-%m-%d %H%MZ") if moment else value
            yield checked.finding(rule, index, field.name, problems[rule].format(value=text))


def _rule_broken_by_date(value: object, latest: datetime) -> str:
    """Returns a blank if the date is sound."""
    try:
        moment = dates.parse(value)
    except ValueError:
        return "type"
    if moment is None:
        return "required" if as_text(value) else ""
    if not moment.tzinfo:
        moment = moment.replace(tzinfo=dates.UTC)
    return "future-date" if moment > latest else ""


def widths(checked: CheckedLayer) -> Iterator[Finding]:
    """Finds text that is longer than the standard allows."""
    problem = tr("{field} has {count} characters, and the standard allows {width}.")
    for field in _fields_present(checked, "text"):
        for index, value in checked.where(field.name, partial(_is_longer_than, field.width)):
            text = problem.format(field=field.name, count=len(str(value)), width=field.width)
            yield checked.finding("length", index, field.name, text)


def _is_longer_than(width: int, value: object) -> bool:
    return value is not None and len(str(value)) > width


def domains(checked: CheckedLayer) -> Iterator[Finding]:
    """Finds values that are not on their field's list, malformed Unit IDs, and features of unknown category."""
    for field in _fields_present(checked, "text", "int"):
        if not field.domain:
            continue
        for index, value in checked.where(field.name, partial(_is_unlisted, field)):
            right = spelled(str(value), field.domain)
            text = tr("'{value}' is spelled '{right}'.") if right else tr("'{value}' is not a listed {field}.")
            yield checked.finding("domain", index, field.name, text.format(value=value, right=right, field=field.name))
    for index, value in checked.where("UnitID", lambda value: as_text(value) and not find_unit_id(as_text(value))):
        yield checked.finding("format", index, "UnitID", tr("'{value}' is not a Unit ID.").format(value=value), WARNING)
    if UNKNOWN in checked.layer.categories:
        for index in checked.shown(UNKNOWN):
            yield checked.finding("unknown-category", index, "FeatureCategory", tr("Nobody has said what this is."))


def _is_unlisted(field: Field, value: object) -> bool:
    # The standard prints GPS-Walked/Driven with a space, so both are its own spelling.
    text = value.replace("Walked/ ", "Walked/") if isinstance(value, str) else as_text(value)
    return bool(text.strip()) and text not in field.domain


def guids(checked: CheckedLayer) -> Iterator[Finding]:
    """Finds ids that do not have the form of a GUID."""
    for name in GUID_FIELDS:
        if name in checked.columns:
            for index, value in checked.where(name, _is_malformed_guid):
                yield checked.finding("guid", index, name, tr("'{value}' is not a GUID.").format(value=value))


def _is_malformed_guid(value: object) -> bool:
    return value is not None and not GUID.match(str(value)) and bool(as_text(value))


def unique_ids(layers: list[CheckedLayer]) -> Iterator[Finding]:
    """Finds GeometryIDs that repeat, in one layer or across them."""
    layers = [checked for checked in layers if not checked.has_history]
    ids_by_layer = [_bare_ids(checked) for checked in layers]
    uses: Counter[str] = Counter()
    for ids in ids_by_layer:
        uses.update(ids)
    repeated = {guid for guid, count in uses.items() if guid and count > 1}
    if not repeated:
        return
    for checked, ids in zip(layers, ids_by_layer):
        for index, guid in enumerate(ids):
            if guid in repeated:
                problem = tr("{count} features have the GeometryID {value}.").format(count=uses[guid], value=guid)
                yield checked.finding("duplicate-id", index, "GeometryID", problem)


def _bare_ids(checked: CheckedLayer) -> list[str]:
    return [str(value or "").strip("{} ").upper() for value in checked.column("GeometryID")]


def _fields_present(checked: CheckedLayer, *kinds: str) -> list[Field]:
    return [field for field in checked.layer.fields if field.kind in kinds and field.name in checked.columns]

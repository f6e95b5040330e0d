"""The rules of the Event standards: required, type, width, domain, GUID form and unique ids."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from datetime import timedelta
from functools import partial
from typing import Any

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

_ONE_BY_ONE = 5000  # rows; a column missing from a larger table is one finding


def required(subject: CheckedLayer) -> Iterator[Finding]:
    for field in (field for field in subject.layer.fields if field.required):
        severity = WARNING if field.name in CLERICAL else ""
        if field.name not in subject.columns and len(subject.ids) > _ONE_BY_ONE:
            problem = tr("There is no {field} column.").format(field=field.name)
            yield finding("required", subject.name, None, field.name, None, problem, severity)
            continue
        problem = tr("{field} is empty.").format(field=field.name)
        for index, _ in subject.where(field.name, lambda v: v is None or (isinstance(v, str) and not v.strip())):
            yield subject.finding("required", index, field.name, problem, severity)


def numbers(subject: CheckedLayer) -> Iterator[Finding]:
    for field in _present(subject, "real", "int"):
        for index, value in subject.where(field.name, lambda v: as_text(v) and parse_number(v) is None):
            yield subject.finding("type", index, field.name, tr("'{value}' is not a number.").format(value=value))


def times(subject: CheckedLayer) -> Iterator[Finding]:
    soon = clock.now() + timedelta(minutes=10)

    def fault(value: Any) -> str:
        try:
            moment = dates.parse(value)
        except ValueError:
            return "type"
        if moment is None:
            return "required" if as_text(value) else ""
        late = moment > soon if moment.tzinfo else moment.replace(tzinfo=dates.UTC) > soon
        return "future-date" if late else ""

    problems = {
        "type": tr("'{value}' is not a date."),
        "future-date": tr("{value} has not come yet."),
        "required": tr("'{value}' stands for no date."),
    }
    for field in _present(subject, "date"):
        for index, value in subject.where(field.name, fault):
            rule = fault(value)
            shown = dates.from_stored(value) if rule == "future-date" else None
            text = shown.strftime("%Y-%m-%d %H%MZ") if shown else value
            yield subject.finding(rule, index, field.name, problems[rule].format(value=text))


def widths(subject: CheckedLayer) -> Iterator[Finding]:
    for field in _present(subject, "text"):
        problem = tr("{field} has {count} characters, and the standard allows {width}.")
        for index, value in subject.where(field.name, lambda v, w=field.width: v is not None and len(str(v)) > w):  # type: ignore[misc]
            text = problem.format(field=field.name, count=len(str(value)), width=field.width)
            yield subject.finding("length", index, field.name, text)


def _is_unlisted(field: Field, value: Any) -> bool:
    # The standard prints GPS-Walked/Driven with a space, so both are its own spelling.
    text = value.replace("Walked/ ", "Walked/") if isinstance(value, str) else as_text(value)
    return bool(text.strip()) and text not in field.domain


def domains(subject: CheckedLayer) -> Iterator[Finding]:
    for field in (field for field in _present(subject, "text", "int") if field.domain):
        for index, value in subject.where(field.name, partial(_is_unlisted, field)):
            near = spelled(str(value), field.domain)
            problem = tr("'{value}' is spelled '{right}'.") if near else tr("'{value}' is not a listed {field}.")
            yield subject.finding(
                "domain", index, field.name, problem.format(value=value, right=near, field=field.name)
            )
    for index, value in subject.where("UnitID", lambda v: as_text(v) and not find_unit_id(as_text(v))):
        yield subject.finding("format", index, "UnitID", tr("'{value}' is not a Unit ID.").format(value=value), WARNING)
    for index in subject.shown(UNKNOWN) if UNKNOWN in subject.layer.categories else ():
        yield subject.finding("unknown-category", index, "FeatureCategory", tr("Nobody has said what this is."))


def guids(subject: CheckedLayer) -> Iterator[Finding]:
    for name in (name for name in GUID_FIELDS if name in subject.columns):
        for index, value in subject.where(name, lambda v: v is not None and not GUID.match(str(v)) and as_text(v)):
            yield subject.finding("guid", index, name, tr("'{value}' is not a GUID.").format(value=value))


def unique_ids(subjects: list[CheckedLayer]) -> Iterator[Finding]:
    keys = {
        id(subject): [str(value or "").strip("{} ").upper() for value in subject.column("GeometryID")]
        for subject in subjects
        if not subject.has_history
    }
    uses = Counter(key for listed in keys.values() for key in listed)
    repeated = {key for key, count in uses.items() if key and count > 1}
    for subject in subjects if repeated else ():
        for index, key in enumerate(keys.get(id(subject), ())):
            if key in repeated:
                problem = tr("{count} features have the GeometryID {value}.").format(count=uses[key], value=key)
                yield subject.finding("duplicate-id", index, "GeometryID", problem)


def _present(subject: CheckedLayer, *kinds: str) -> list[Field]:
    return [field for field in subject.layer.fields if field.kind in kinds and field.name in subject.columns]

"""A table's columns as standard fields with standard values. Each distinct value is cleaned once."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from datetime import date, datetime, tzinfo
from itertools import filterfalse
from typing import Any

from ...common.text import as_text, spelled, tr
from ...readers.table import Table
from ...standards import dates
from ...standards.columns import find_column, match_columns
from ...standards.coordinates import parse_number
from ...standards.edition import Edition
from ...standards.editions import EDITIONS
from ...standards.fields import FIELDS, GACC_SPELLINGS, GUID_FIELDS
from ...standards.identifiers import STANDARD_GUID, find_guid, find_local_id, find_unit_id
from ...standards.inference import category_of_list
from ...standards.model import Field
from . import times
from .producers import recognise

WHEN = "When"  # stands for whichever of the three collection times the row's layer has
_REWRITTEN = ("UnitID", "LocalIncidentID")
_LISTS = ("CSV", "XLSX")
_TICKS = {"y", "n", "yes", "no", "x", "true", "false"}
_TIMES = [FIELDS[name] for name in ("PolygonDateTime", "LineDateTime", "PointDateTime")]
_WHEN = replace(_TIMES[0], name=WHEN, short="", aliases=tuple(n for f in _TIMES for n in (f.name, *f.aliases)))


def known_fields(edition: Edition) -> dict[str, Field]:
    """Every edition's fields, so that another edition's columns can be translated."""
    every = {f.name: f for one in (*EDITIONS.values(), edition) for layer in one.layers[::-1] for f in layer.fields}
    return {WHEN: _WHEN, **{name: field for name, field in every.items() if field not in _TIMES}}


def best_values(table: Table, columns: list[str]) -> list[Any]:
    """For each row, the first of the columns that is not blank."""
    values = table.columns[columns[0]]
    for other in columns[1:]:
        values = [a if as_text(a) else b for a, b in zip(values, table.columns[other])]
    has_lists = table.format != "GPKG" and list in set(map(type, values))
    return [tuple(v) if isinstance(v, list) else v for v in values] if has_lists else values


def _to_clean(field: Field, raw: list[Any]) -> Counter[Any]:
    """The values that may not be as they will be stored, with their uses. Most of a GeoPackage's are."""
    if raw and raw[0] == raw[-1] and raw.count(raw[0]) == len(raw):
        return Counter({raw[0]: len(raw)})
    is_text = set(map(type, raw)) <= {str, type(None)}
    if not is_text or field.domain or field.name in _REWRITTEN or field.kind not in ("text", "date"):
        return Counter(raw)
    texts = [value for value in raw if value is not None]
    if field.kind == "date":
        return Counter(() if dates.are_stored(texts) else texts)
    if field.name in GUID_FIELDS:
        return Counter(filterfalse(STANDARD_GUID.fullmatch, texts))
    return Counter([text for text in texts if not text or text != text.strip()])


class Cleaner:
    def __init__(self, table: Table, edition: Edition, zone: tzinfo, season: date | None = None) -> None:
        """`season` is a day of the incident, which gives a year to dates that lack one."""
        self.table, self.edition, self.producer, self._season = table, edition, recognise(table), season
        self.zone = dates.UTC if table.times_are_utc or self.producer.is_utc else zone
        self.fields = known_fields(edition)
        self.listed: list[str] = []  # columns such as Helispot, which say what their rows are and name them
        self.matched = self._match()
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.clean: dict[str, list[Any]] = {}
        self.originals: dict[str, list[Any]] = {}  # unused columns, and values that had to be altered or left out
        self.named: set[int] = set()  # the rows whose time was read from a name
        self.unread: dict[int, str] = {}  # the rows whose only time could not be read
        self._unread_columns: list[str] = []
        self._local_times = self._altered = False
        for name, columns in self.matched.items():
            raw = best_values(table, columns)
            self.clean[name] = self._cleaned(
                self.fields[name], columns[0], times.zoned(table, raw) if name == WHEN else raw
            )
        used = {columns[0] for columns in self.matched.values()}
        self._find_time(used)
        self.originals.update({c: v for c, v in table.columns.items() if c not in used and any(map(as_text, v))})
        if self._local_times:
            note = tr("Times that name no zone were taken as {zone}.")
            self.notes.append(note.format(zone=getattr(self.zone, "name", "UTC")))

    def _match(self) -> dict[str, list[str]]:
        columns = self.table.columns
        matched = match_columns(self.fields.values(), list(columns))
        for name, wanted in self.producer.fields.items():
            if (column := find_column(columns, wanted)) and column not in matched.get(name, ()):
                matched.setdefault(name, []).append(column)
        used = {column for found in matched.values() for column in found}
        lists = [name for name in columns if name not in used and self._names_its_rows(name)]
        if lists and "FeatureCategory" not in matched:
            self.listed = lists
            if "Label" in matched:
                matched.setdefault("PointName", matched["Label"])
            matched["Label"] = [*lists, *matched.get("Label", ())]
        elif "Label" not in matched and (title := find_column(set(columns) - used, "title waypoint waypointname site")):
            matched["Label"] = [title]
        return matched

    def _names_its_rows(self, column: str) -> bool:
        """Not a column of ticks, nor one that gives each hazard its nearest drop point."""
        if self.table.format not in _LISTS or not category_of_list(self.edition, "point", column):
            return False
        values = [text.lower() for text in map(as_text, self.table.columns[column]) if text]
        is_first = column == next(iter(self.table.columns))
        return (
            bool(values)
            and not set(values) <= _TICKS
            and (is_first or not find_column(self.table.columns, "name label"))
        )

    def _cleaned(self, field: Field, column: str, raw: list[Any]) -> list[Any]:
        distinct = _to_clean(field, raw)
        day_first = field.kind == "date" and self._is_day_first(column, distinct)
        cleaned, altered = {}, {}
        for value in distinct:
            self._altered = False
            try:
                cleaned[value] = self._value(field, value, day_first) if value is not None else None
            except ValueError:
                cleaned[value], self._altered = None, True
            if self._altered:
                altered[value] = value
        if altered:
            self.originals[column] = list(map(altered.get, raw))
            self._unread_columns += [column] * (field is _WHEN)
        for value in list(altered)[:10]:
            text = tr("{column} '{value}' was translated to '{new}' ({count} rows).")
            if cleaned[value] is None:
                text = tr("{column} '{value}' could not be read and was left empty ({count} rows).")
            told = self.warnings if field.kind == "date" else self.notes
            told.append(text.format(column=column, value=value, new=cleaned[value], count=distinct[value]))
        if field.domain and field.name != "FeatureCategory" and self._is_ours(field):
            unlisted = [v for v in distinct if cleaned[v] is not None and str(cleaned[v]) not in field.domain]
            text = tr("{column} '{value}' is not on the standard's list and was kept as it is ({count} rows).")
            self.notes += [text.format(column=column, value=v, count=distinct[v]) for v in unlisted[:10]]
        if all(new is old for old, new in cleaned.items()):
            return raw
        return list(map(cleaned.get, raw, raw))

    def _is_ours(self, field: Field) -> bool:
        return any(field.name in layer.by_name for layer in self.edition.layers)

    def _is_day_first(self, column: str, values: Counter[Any]) -> bool:
        order = dates.column_order(values, self.table.columns.values())
        if order == "either":
            self.notes.append(
                tr("Dates in {column} were read month first, as in the United States.").format(column=column)
            )
        return order == "day"

    def _value(self, field: Field, value: Any, day_first: bool) -> Any:
        text = as_text(value)
        if not text:
            return None
        if field.kind == "date":
            return self._stored(dates.parse(self._with_year(text), day_first))
        if field.kind != "text":
            number = parse_number(value)
            if number is None:
                raise ValueError(text)
            return int(number) if field.kind == "int" else number
        if field.name in GUID_FIELDS:
            return find_guid(text) or text
        if field.name == "UnitID":
            return find_unit_id(text) or text
        if field.name == "LocalIncidentID":
            return find_local_id(text) or text
        return self._listed(field, text) if field.domain and field.name != "FeatureCategory" else text

    def _with_year(self, text: str) -> str:
        whole = dates.with_year(text, self._season) if self._season else text
        warning = tr("Dates without a year were taken to be in {year}.").format(year=whole[:4])
        self.warnings += [warning] * (whole != text and warning not in self.warnings)
        return whole

    def _listed(self, field: Field, text: str) -> str:
        if "Yes" in field.domain:
            text = {"y": "Yes", "true": "Yes", "1": "Yes", "n": "No", "false": "No", "0": "No"}.get(text.lower(), text)
        found = spelled(GACC_SPELLINGS.get(text.upper(), text), field.domain)
        counterparts = self.edition.counterparts.get(field.name, {})
        theirs = None if found else spelled(text, counterparts)
        self._altered = theirs is not None
        return found or (counterparts[theirs] if theirs else text)

    def _stored(self, moment: datetime | None) -> str | None:
        self._local_times |= moment is not None and moment.tzinfo is None
        return dates.to_stored(moment, self.zone) if moment else None

    def _find_time(self, used: set[str]) -> None:
        """Field files keep the time in loose columns, a description, a placemark's name or their own."""
        count = len(self.table.ids)
        found: list[Any] = self.clean.get(WHEN) or [None] * count
        spare = [name for name, values in self.table.columns.items() if name not in used and any(values)]
        column = self.matched.get(WHEN, [""])[0]
        known = list(times.of_producer(self.table, self.producer))
        for name, raw in known or times.in_columns(self.table, spare, column, has_stated=any(found)):
            loose = self._cleaned(_WHEN, name, raw)
            found = [times.better(*pair, self.zone) for pair in zip(found, loose)]
        if not all(found):
            found = self._from_texts(found)
        if any(found):
            self.clean[WHEN] = found
        for name in (*self.matched.get(WHEN, ()), *self.matched.get("DateCurrent", ())[:1], *self._unread_columns):
            for index, value in enumerate(self.originals.get(name, ())):
                is_dated = found[index] or (name not in self.matched.get(WHEN, ()) and self._edited(index))
                if as_text(value) and not is_dated:
                    self.unread.setdefault(index, as_text(value))

    def _edited(self, index: int) -> str | None:
        return self.clean["DateCurrent"][index] if "DateCurrent" in self.clean else None

    def _from_texts(self, found: list[Any]) -> list[Any]:
        if "Comments" in self.clean:
            described = (
                self._stored(dates.in_description(t)) if t and "ime" in t else None for t in self.clean["Comments"]
            )
            found = [time or other for time, other in zip(found, described)]
        about, named = dates.in_description(self.table.description), times.in_names(self.table)
        is_undated = not any(found) and not any(self.clean.get("DateCurrent", ()))  # Event data dates itself
        moment = (about or named) if is_undated else None
        labelled = times.in_labels(self.table, self.clean.get("Label", []), moment)
        labelled = {index: time for index, time in labelled.items() if not found[index]}
        if labelled:
            self.named.update(labelled)
            self.notes.append(tr("Times that were read from the features' names: {count}.").format(count=len(labelled)))
            return [self._stored(labelled.get(index)) or time for index, time in enumerate(found)]
        if moment is None:
            return found
        self.named.update(() if about else range(len(found)))
        note = (
            tr("The time, {time}, comes from the description.")
            if about
            else tr("The time, {time}, comes from the file's name.")
        )
        self.notes.append(note.format(time=moment.strftime("%Y-%m-%d %H%M %Z").strip()))
        return [self._stored(moment)] * len(found)

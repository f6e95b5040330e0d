"""Turns a table's columns into standard fields with standard values. Each distinct value is cleaned once."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from datetime import date, datetime, tzinfo
from itertools import filterfalse
from typing import Any, NamedTuple

from ...common.text import as_text, spelled, tr
from ...readers.table import Table
from ...standards import dates
from ...standards.coordinates import parse_number
from ...standards.edition import Edition
from ...standards.editions import EDITIONS
from ...standards.fields import FIELDS, GACC_SPELLINGS, GUID_FIELDS
from ...standards.identifiers import STANDARD_GUID, find_guid, find_local_id, find_unit_id
from ...standards.model import Field
from . import columns, times
from .incoming import Value
from .producers import recognise

Column = list[Any]  # a reader's cells may be of any type

WHEN = "When"  # stands for whichever of the three collection times the row's layer has
_TIME_FIELDS = [FIELDS[name] for name in ("PolygonDateTime", "LineDateTime", "PointDateTime")]
_TIME_NAMES = tuple(name for field in _TIME_FIELDS for name in (field.name, *field.aliases))
_WHEN_FIELD = replace(_TIME_FIELDS[0], name=WHEN, short="", aliases=_TIME_NAMES)
_ID_FIELDS = ("UnitID", "LocalIncidentID")
_YES_OR_NO = {"y": "Yes", "true": "Yes", "1": "Yes", "n": "No", "false": "No", "0": "No"}
_MOST_NOTES = 10  # of one kind, for one column


class _Cleaned(NamedTuple):
    """A value as it will be stored."""

    value: Value
    is_altered: bool = False  # it was translated, or could not be read, so the original must be kept


def known_fields(edition: Edition) -> dict[str, Field]:
    """Returns every edition's fields, so that another edition's columns can be translated."""
    fields = {WHEN: _WHEN_FIELD}
    for known in (*EDITIONS.values(), edition):  # this edition's definitions, and its main layers', come last and win
        for layer in reversed(known.layers):
            fields.update(layer.by_name)
    return {name: field for name, field in fields.items() if field not in _TIME_FIELDS}


def best_values(table: Table, columns: list[str]) -> Column:
    """Returns for each row its value in the first of the columns that is not blank. Lists become tuples."""
    values = table.columns[columns[0]]
    for other in columns[1:]:
        values = [value if as_text(value) else fallback for value, fallback in zip(values, table.columns[other])]
    if table.format != "GPKG" and list in set(map(type, values)):
        return [tuple(value) if isinstance(value, list) else value for value in values]
    return values


def _to_clean(field: Field, raw: Column) -> Counter[object]:
    """Counts the values that may not be as they will be stored. Most of a GeoPackage's are, and are passed over."""
    if raw and raw[0] == raw[-1] and raw.count(raw[0]) == len(raw):
        return Counter({raw[0]: len(raw)})
    is_text = set(map(type, raw)) <= {str, type(None)}
    if not is_text or field.domain or field.name in _ID_FIELDS or field.kind not in ("text", "date"):
        return Counter(raw)
    texts = [value for value in raw if value is not None]
    if field.kind == "date":
        return Counter() if dates.are_stored(texts) else Counter(texts)
    if field.name in GUID_FIELDS:
        return Counter(filterfalse(STANDARD_GUID.fullmatch, texts))
    return Counter([text for text in texts if not text or text != text.strip()])


def _has_value_list(field: Field) -> bool:
    """Says whether the cleaner holds the field to its list. Categories are left to the converter."""
    return bool(field.domain) and field.name != "FeatureCategory"


class Cleaner:
    """Cleans a table when it is constructed. `season` is a day of the incident, for dates that lack a year."""

    def __init__(self, table: Table, edition: Edition, zone: tzinfo, season: date | None = None) -> None:
        self.table = table
        self.edition = edition
        self.producer = recognise(table)
        self.zone = dates.UTC if table.times_are_utc or self.producer.is_utc else zone
        self.fields = known_fields(edition)
        self.matched, self.list_columns = columns.match(table, edition, self.producer, self.fields.values())
        self.cleaned_columns: dict[str, Column] = {}  # by the field's name
        self.originals: dict[str, Column] = {}  # unused columns, and values that had to be altered or left out
        self.dated_by_name: set[int] = set()  # the rows whose time was read from a name
        self.unread: dict[int, str] = {}  # the rows whose only time could not be read, with its text
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self._season = season
        self._unread_time_columns: list[str] = []
        self._has_local_times = False
        self._clean_table()

    def _clean_table(self) -> None:
        table = self.table
        for name, matched in self.matched.items():
            raw = best_values(table, matched)
            if name == WHEN:
                raw = times.in_their_zones(table, raw)
            self.cleaned_columns[name] = self._clean_column(self.fields[name], matched[0], raw)
        used = {matched[0] for matched in self.matched.values()}
        self._find_times(used)
        for column, values in table.columns.items():
            if column not in used and any(map(as_text, values)):
                self.originals[column] = values
        if self._has_local_times:
            note = tr("Times that name no zone were taken as {zone}.")
            self.notes.append(note.format(zone=getattr(self.zone, "name", "UTC")))

    def _clean_column(self, field: Field, column: str, raw: Column) -> Column:
        """Returns the column's values as they will be stored, and keeps the originals of those that were altered."""
        uses = _to_clean(field, raw)
        day_first = field.kind == "date" and self._is_day_first(column, uses)
        cleaned: dict[object, Value] = {}
        altered = {}
        for value in uses:
            cleaned[value], is_altered = self._clean_value(field, value, day_first)
            if is_altered:
                altered[value] = value
        if altered:
            self.originals[column] = list(map(altered.get, raw))
            if field is _WHEN_FIELD:
                self._unread_time_columns.append(column)
        self._note_altered(field, column, {value: cleaned[value] for value in altered}, uses)
        self._note_unlisted(field, column, cleaned, uses)
        if all(new is old for old, new in cleaned.items()):
            return raw
        return [cleaned.get(value, value) for value in raw]

    def _note_altered(self, field: Field, column: str, altered: dict[object, Value], uses: Counter[object]) -> None:
        messages = self.warnings if field.kind == "date" else self.notes
        for old, new in list(altered.items())[:_MOST_NOTES]:
            if new is None:
                text = tr("{column} '{value}' could not be read and was left empty ({count} rows).")
            else:
                text = tr("{column} '{value}' was translated to '{new}' ({count} rows).")
            messages.append(text.format(column=column, value=old, new=new, count=uses[old]))

    def _note_unlisted(self, field: Field, column: str, cleaned: dict[object, Value], uses: Counter[object]) -> None:
        is_in_edition = any(field.name in layer.by_name for layer in self.edition.layers)
        if not (_has_value_list(field) and is_in_edition):
            return
        unlisted = [old for old, new in cleaned.items() if new is not None and str(new) not in field.domain]
        text = tr("{column} '{value}' is not on the standard's list and was kept as it is ({count} rows).")
        self.notes += [text.format(column=column, value=value, count=uses[value]) for value in unlisted[:_MOST_NOTES]]

    def _is_day_first(self, column: str, values: Counter[object]) -> bool:
        order = dates.column_order(values, self.table.columns.values())
        if order == "either":
            note = tr("Dates in {column} were read month first, as in the United States.")
            self.notes.append(note.format(column=column))
        return order == "day"

    def _clean_value(self, field: Field, value: object, day_first: bool) -> _Cleaned:
        text = as_text(value)
        if not text:
            return _Cleaned(None)
        try:
            if field.kind == "date":
                return _Cleaned(self._stored_time(dates.parse(self._with_year(text), day_first)))
            if field.kind == "text":
                return self._clean_text(field, text)
            return _Cleaned(_number(field, value))
        except ValueError:
            return _Cleaned(None, is_altered=True)

    def _clean_text(self, field: Field, text: str) -> _Cleaned:
        if field.name in GUID_FIELDS:
            return _Cleaned(find_guid(text) or text)
        if field.name == "UnitID":
            return _Cleaned(find_unit_id(text) or text)
        if field.name == "LocalIncidentID":
            return _Cleaned(find_local_id(text) or text)
        if _has_value_list(field):
            return self._from_value_list(field, text)
        return _Cleaned(text)

    def _from_value_list(self, field: Field, text: str) -> _Cleaned:
        """Spells a value as the field's list does, or translates it from another edition's."""
        if "Yes" in field.domain:
            text = _YES_OR_NO.get(text.lower(), text)
        listed = spelled(GACC_SPELLINGS.get(text.upper(), text), field.domain)
        if listed:
            return _Cleaned(listed)
        counterparts = self.edition.counterparts.get(field.name, {})
        in_other_edition = spelled(text, counterparts)
        if in_other_edition:
            return _Cleaned(counterparts[in_other_edition], is_altered=True)
        return _Cleaned(text)

    def _with_year(self, text: str) -> str:
        whole = dates.with_year(text, self._season) if self._season else text
        if whole != text:
            warning = tr("Dates without a year were taken to be in {year}.").format(year=whole[:4])
            if warning not in self.warnings:
                self.warnings.append(warning)
        return whole

    def _stored_time(self, moment: datetime | None) -> str | None:
        if moment is None:
            return None
        if moment.tzinfo is None:
            self._has_local_times = True
        return dates.to_stored(moment, self.zone)

    def _find_times(self, used: set[str]) -> None:
        """Completes the rows' times. Field files keep them in loose columns, a description, a label or a file name."""
        row_times = self.cleaned_columns.get(WHEN) or [None] * len(self.table.ids)
        for column, raw in self._loose_time_columns(used, has_stated=any(row_times)):
            loose_times = self._clean_column(_WHEN_FIELD, column, raw)
            row_times = [times.better(stated, loose, self.zone) for stated, loose in zip(row_times, loose_times)]
        if not all(row_times):
            row_times = self._with_times_from_comments(row_times)
            row_times = self._with_times_from_names(row_times)
        if any(row_times):
            self.cleaned_columns[WHEN] = row_times
        self._find_unread_times(row_times)

    def _loose_time_columns(self, used: set[str], has_stated: bool) -> list[times.TimeColumn]:
        spare = [name for name, values in self.table.columns.items() if name not in used and any(values)]
        stated = self.matched[WHEN][0] if WHEN in self.matched else ""
        return times.of_producer(self.table, self.producer) or times.in_columns(self.table, spare, stated, has_stated)

    def _with_times_from_comments(self, row_times: list[str | None]) -> list[str | None]:
        if "Comments" not in self.cleaned_columns:
            return row_times
        completed = []
        for time, comment in zip(row_times, self.cleaned_columns["Comments"]):
            may_have_a_time = comment and "ime" in comment  # Time or time; a quick test before the slow one
            described = self._stored_time(dates.in_description(comment)) if may_have_a_time else None
            completed.append(time or described)
        return completed

    def _with_times_from_names(self, row_times: list[str | None]) -> list[str | None]:
        """Dates rows by their labels, or else a wholly undated table by its description or its file's name."""
        described = dates.in_description(self.table.description)
        is_undated = not any(row_times) and not any(
            self.cleaned_columns.get("DateCurrent", ())
        )  # Event data dates itself
        of_the_file = None
        if is_undated:
            of_the_file = described or times.in_names(self.table)

        in_labels = times.in_labels(self.table, self.cleaned_columns.get("Label", []), of_the_file)
        in_labels = {index: moment for index, moment in in_labels.items() if not row_times[index]}
        if in_labels:
            self.dated_by_name.update(in_labels)
            note = tr("Times that were read from the features' names: {count}.")
            self.notes.append(note.format(count=len(in_labels)))
            return [self._stored_time(in_labels.get(index)) or time for index, time in enumerate(row_times)]

        if of_the_file is None:
            return row_times
        if described:
            note = tr("The time, {time}, comes from the description.")
        else:
            note = tr("The time, {time}, comes from the file's name.")
            self.dated_by_name.update(range(len(row_times)))
        self.notes.append(note.format(time=of_the_file.strftime("%Y-%m-%d %H%M %Z").strip()))
        return [self._stored_time(of_the_file)] * len(row_times)

    def _find_unread_times(self, row_times: list[str | None]) -> None:
        """Lists the rows that gave a time and are left without one."""
        stated_columns = self.matched.get(WHEN, [])
        edit_columns = self.matched.get("DateCurrent", [])[:1]
        edit_times = self.cleaned_columns.get("DateCurrent")
        for column in (*stated_columns, *edit_columns, *self._unread_time_columns):
            for index, original in enumerate(self.originals.get(column, ())):
                # The time of an edit does not make up for a stated time that cannot be read.
                is_dated_by_edit = column not in stated_columns and edit_times and edit_times[index]
                if as_text(original) and not (row_times[index] or is_dated_by_edit):
                    self.unread.setdefault(index, as_text(original))


def _number(field: Field, value: object) -> int | float:
    number = parse_number(value)
    if number is None:
        raise ValueError(value)
    return int(number) if field.kind == "int" else number

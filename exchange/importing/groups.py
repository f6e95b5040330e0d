"""Sorts a table's features into the groups that the user sees, and may correct, in the review."""

from __future__ import annotations

import hashlib
import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from ...common.text import fold, tr, words
from ...incident.incident import Incident
from ...standards.categories import PERIMETERS, UNKNOWN
from ...standards.labels import is_unapproved
from .converter import Converter
from .incoming import Incoming
from .options import Correction

_MOST_NAMES = 12  # of unknown features in one table; rarer ones share a group
_MARKUP_FORMATS = ("GPX", "LIBKML", "KML")
_DAY_OR_MONTH = re.compile(
    r"(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|jan|feb|mar|apr|may|june?|july?|aug|sept?|oct|nov|dec"
)


class _Traits(NamedTuple):
    """What the features of a group have in common."""

    geometry: str
    read_as: str
    stated_access: str
    called: str


@dataclass(eq=False)
class Group:
    """Features of one table that were read alike."""

    key: str  # the same for the like group of tomorrow's file
    source: str
    producer: str
    geometry: str
    read_as: str  # the category before any correction
    stated_access: str
    called: str  # what unknown features call themselves
    correction: Correction = field(default_factory=Correction)
    is_remembered: bool = False  # the correction is from an earlier review
    features: list[Incoming] = field(default_factory=list)  # as corrected
    taken: list[Incoming] = field(default_factory=list)  # those that are added or updated
    own_doubts: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # its share of the run's

    @property
    def doubts(self) -> list[str]:
        return self.own_doubts + self.warnings

    @property
    def category(self) -> str:
        return self.features[0].category

    @property
    def is_perimeter(self) -> bool:
        """Says whether it is a mapping of the fire, as against a proposal or a flight's heat."""
        return self.category in PERIMETERS and not any(is_unapproved(feature.values) for feature in self.features)

    @property
    def title(self) -> str:
        return f"{self.source}: {self.called}" if self.called else self.source

    def times(self, incident: Incident) -> str:
        """Words the span of its features' times."""
        moments = list(filter(None, (feature.time or feature.edited for feature in self.features)))
        if not moments:
            return tr("none")
        first = incident.when(min(moments))
        last = incident.when(max(moments))
        return first if first == last else f"{first} – {last}"


def grouped(converter: Converter, features: list[Incoming]) -> list[Group]:
    """Groups the features of the converter's table."""
    names = [_called(converter, feature) for feature in features]
    common_names = {name for name, _ in Counter(names).most_common(_MOST_NAMES)}
    members: dict[_Traits, list[Incoming]] = {}
    for feature, name in zip(features, names):
        called = name if name in common_names else ""
        traits = _Traits(feature.geometry, feature.category, feature.access or "", called)
        members.setdefault(traits, []).append(feature)

    kind_of_file = _kind_of_file(converter)
    groups = []
    for traits, alike in members.items():
        # Remembered corrections are stored under this key, so what is hashed must not change.
        key = hashlib.sha256(repr((kind_of_file, tuple(traits))).encode()).hexdigest()[:10]
        groups.append(Group(key, converter.table.label, converter.producer.name, features=alike, **traits._asdict()))
    return groups


def _kind_of_file(converter: Converter) -> object:
    """Returns what files of one kind share: their producer, or else their columns.

    Where the columns say little, the files' names must match too, but for dates.
    """
    table = converter.table
    producer = converter.producer
    if not producer.is_a_tool:
        return producer.name
    columns = []
    if table.format not in _MARKUP_FORMATS and not producer.name:
        columns = sorted(map(fold, table.columns))
    ordinary_columns = {"date", "time", "status"}
    for matched in converter.cleaner.matched.values():
        ordinary_columns.update(map(fold, matched))
    titles = []
    if set(columns) <= ordinary_columns:
        titles.append(table.stem)
    if table.label != table.file:
        titles.append(table.name)
    return producer.name, table.format, columns, list(map(_lasting_words, titles))


def _called(converter: Converter, feature: Incoming) -> str:
    """Returns what an Unknown feature calls itself: its type, or else the first two words of its label."""
    if feature.category != UNKNOWN:
        return ""
    hint = "" if converter.producer.name else converter.categoriser.hint(feature.index)
    label_words = _lasting_words(feature.label or "").split()
    return _lasting_words(hint) or " ".join(label_words[:2])


def _lasting_words(text: str) -> str:
    """Returns the text without its numbers, single letters, weekdays and months."""
    whole_words = (word for word in words(text) if len(word) > 1 and word.isalpha())
    return " ".join(word for word in whole_words if not _DAY_OR_MONTH.fullmatch(word))

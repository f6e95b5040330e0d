"""Sorting what is about to be imported into groups, and the user's corrections to them, remembered or new."""

from __future__ import annotations

import hashlib
import json
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from ...common.errors import FirelineError, choose
from ...common.text import fold, tr, words
from ...incident.incident import Incident
from ...standards import access, inference
from ...standards.categories import OUTLINES, PERIMETERS, RECORDED, UNKNOWN
from ...standards.fields import ACCESS
from ...standards.labels import is_unapproved
from ...toolkit.progress import Progress
from .incoming import Converter, Incoming, Skipped
from .options import Correction, Options

_SETTING = "import corrections"
_MOST_KINDS = 12  # of unknown features in one table; rarer ones share a group
_CALENDAR = re.compile(
    r"(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|jan|feb|mar|apr|may|june?|july?|aug|sept?|oct|nov|dec"
)


@dataclass(eq=False)
class Group:
    """Features of one table that were read alike."""

    key: str
    source: str
    producer: str
    geometry: str
    read_as: str
    stated_access: str
    called: str  # what unknown features call themselves
    correction: Correction = field(default_factory=Correction)
    is_remembered: bool = False
    features: list[Incoming] = field(default_factory=list)  # as corrected
    taken: list[Incoming] = field(default_factory=list)  # those that are added or updated
    own_doubts: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # its share of the run's

    @property
    def doubts(self) -> list[str]:
        return self.own_doubts + self.warnings

    @property
    def category(self) -> str:
        return self.features[0].values["FeatureCategory"]

    @property
    def is_perimeter(self) -> bool:
        """Whether it is a mapping of the fire, as against a proposal or a flight's heat."""
        return self.category in PERIMETERS and not any(is_unapproved(feature.values) for feature in self.features)

    @property
    def title(self) -> str:
        return f"{self.source}: {self.called}" if self.called else self.source

    def times(self, incident: Incident) -> str:
        stamps = {f.values.get(f.layer.time_field) or f.values.get("DateCurrent") for f in self.features} - {None}
        ends = [incident.when(end(map(str, stamps))) for end in (min, max)] if stamps else [tr("none")]
        return " – ".join(dict.fromkeys(ends))


def as_text(corrections: Mapping[str, Correction]) -> str:
    return json.dumps({key: correction._asdict() for key, correction in corrections.items()})


def from_text(text: str) -> dict[str, Correction]:
    try:
        read = {key: Correction(**given) for key, given in json.loads(text or "{}").items()}
        return {
            key: Correction(
                one.category.strip(), one.access and choose(one.access, ACCESS, "access"), bool(one.leave_out)
            )
            for key, one in read.items()
        }
    except (ValueError, TypeError, AttributeError) as error:
        raise FirelineError(
            tr("The corrections cannot be read: {cause}.").format(cause=error),
            tr("Write them as {example}.").format(example='{"GROUP": {"category": "Dip Site"}}'),
        ) from error


class Review:
    def __init__(self, incident: Incident, options: Options) -> None:
        self.incident, self.options = incident, options
        self.groups: list[Group] = []
        self.warnings: list[str] = []
        is_heeded = not (options.as_it_is or options.names_first)
        self._remembered = from_text(incident.setting(_SETTING) or "") if is_heeded else {}

    @property
    def is_needed(self) -> bool:
        return bool(self.options.preview or self.options.corrections or self._remembered)

    def convert(self, converter: Converter, progress: Progress) -> list[Incoming]:
        """The table's features as the user wants them."""
        features = list(converter.features(progress, {}))
        if not self.is_needed:
            return features
        groups = self._grouped(converter, features)
        chosen = {f.place: group.correction.category for group in groups for f in group.features}
        if any(chosen.values()):
            features = list(converter.features(progress, chosen))
            corrected = {feature.place: feature for feature in features}
            for group in groups:
                group.features = [corrected[feature.place] for feature in group.features]
        for group in groups:
            self._correct(group, converter)
        self.groups += groups
        left_out = {id(feature) for group in groups if group.correction.leave_out for feature in group.features}
        return [feature for feature in features if id(feature) not in left_out]

    def _grouped(self, converter: Converter, features: list[Incoming]) -> list[Group]:
        kind, table = _kind_of_file(converter), converter.table
        names = [_called(converter, feature) for feature in features]
        common = {name for name, _ in Counter(names).most_common(_MOST_KINDS)}
        groups: dict[tuple[str, ...], Group] = {}
        for feature, name in zip(features, names):
            values = feature.values
            category, stated_access = values["FeatureCategory"], values.get("FeatureAccess") or ""
            traits = (feature.layer.geometry, category, stated_access, name if name in common else "")
            if traits not in groups:
                key = hashlib.sha256(repr((kind, traits)).encode()).hexdigest()[:10]
                groups[traits] = group = Group(key, table.label, converter.producer.name, *traits)
                group.correction, group.is_remembered = self._correction_for(key)
            groups[traits].features.append(feature)
        return list(groups.values())

    def _correction_for(self, key: str) -> tuple[Correction, bool]:
        """This run's own CATEGORY and ACCESS outrank what is remembered."""
        if key in self.options.corrections:
            return self.options.corrections[key], False
        kept = self._remembered.get(key, Correction())
        kept = kept._replace(category="" if self.options.category else kept.category)
        kept = kept._replace(access="" if self.options.access else kept.access)
        return kept, any(kept)

    def _correct(self, group: Group, converter: Converter) -> None:
        if self.options.perimeter_access and group.is_perimeter:
            group.correction = group.correction._replace(access="")
            group.is_remembered = group.is_remembered and any(group.correction)
        correction = group.correction
        if correction.category and group.category != self._spelled(correction.category):
            warning = tr("{source} cannot be made {category}, and is {actual}.")
            group.warnings.append(
                warning.format(source=group.title, category=correction.category, actual=group.category)
            )
        for feature in group.features if correction.access and not group.stated_access else ():
            chosen = access.as_chosen(self.incident.edition, feature.layer, feature.values, correction.access)
            feature.values.update(chosen)
        if correction.leave_out:
            reason = tr("it was left out in a review")
            converter.skipped += [Skipped(group.source, feature.row, reason) for feature in group.features]
        if group.is_remembered:
            what = tr("left out") if correction.leave_out else ", ".join(filter(None, correction[:2]))
            warning = tr("As corrected in an earlier review, {source} ({count}): {what}.")
            group.warnings.append(warning.format(source=group.title, count=len(group.features), what=what))
        self.warnings += group.warnings

    def _spelled(self, category: str) -> str | None:
        found = (inference.stated_category(self.incident.edition, g, category) for g in ("point", "line", "polygon"))
        return next(filter(None, found), None)

    def finish(self, taken: list[Incoming]) -> list[Group]:
        """Remembers this run's corrections. Returns the groups, the doubtful ones first."""
        ids = set(map(id, taken)) if self.groups else set()
        for group in self.groups:
            group.taken = [feature for feature in group.features if id(feature) in ids]
            if group.taken:
                group.own_doubts = self._doubts(group)
                group.warnings += group.features[0].table.notes
            if group.key in self.options.corrections:
                # Tomorrow's perimeter or flight is never left out because today's was.
                leave_out = group.correction.leave_out and group.read_as not in RECORDED
                self._remembered[group.key] = group.correction._replace(leave_out=leave_out)
        unused = sorted(set(self.options.corrections) - {group.key for group in self.groups})
        if unused:
            self.warnings.append(tr("No group has the id {keys}.").format(keys=", ".join(unused)))
        if self.options.corrections:
            self.incident.remember(_SETTING, as_text({key: one for key, one in self._remembered.items() if any(one)}))
        return sorted(self.groups, key=lambda group: (not group.doubts, not group.taken))

    def _doubts(self, group: Group) -> list[str]:
        first, doubts = group.features[0], []
        if group.category == UNKNOWN or group.category not in first.layer.categories:
            doubts.append(tr("What these are could not be told. Choose a category."))
        if any(feature.dating and not feature.dating.when for feature in group.taken):
            doubts.append(tr("It has no time, so one will be assumed."))
        if group.category in OUTLINES and any(feature.is_guess for feature in group.taken):
            doubts.append(tr("Nothing says that this is a perimeter."))
        return doubts


def _kind_of_file(converter: Converter) -> object:
    """One producer's, or one with the same columns. Where those say little, the name must match too, but for dates."""
    table, producer, cleaner = converter.table, converter.producer, converter.cleaner
    if not producer.is_a_tool:
        return producer.name
    is_markup = table.format in ("GPX", "LIBKML", "KML")
    columns = [] if is_markup or producer.name else sorted(map(fold, table.columns))
    standard = {fold(column) for found in cleaner.matched.values() for column in found} | {"date", "time", "status"}
    sheet = [table.name] * (table.label != table.file)
    titles = sheet if set(columns) - standard else [table.stem, *sheet]
    return producer.name, table.format, columns, list(map(_letters, titles))


def _called(converter: Converter, feature: Incoming) -> str:
    if feature.values["FeatureCategory"] != UNKNOWN:
        return ""
    hint = "" if converter.producer.name else converter.teller.hint(feature.place[0])
    return _letters(hint) or " ".join(_letters(feature.values.get("Label") or "").split()[:2])


def _letters(text: str) -> str:
    return " ".join(word for word in words(text) if len(word) > 1 and word.isalpha() and not _CALENDAR.fullmatch(word))

"""Applies the user's corrections to the groups of an import, and remembers them for the next file of that kind."""

from __future__ import annotations

import json
from collections.abc import Mapping

from ...common.errors import FirelineError, choose
from ...common.text import tr
from ...incident.incident import Incident
from ...standards import access, inference
from ...standards.categories import OUTLINES, RECORDED, UNKNOWN
from ...standards.fields import ACCESS
from ...toolkit.progress import Progress
from .categorise import GEOMETRIES
from .converter import Conversion, Converter
from .groups import Group, grouped
from .incoming import Incoming, Place
from .options import Correction, Options

_SETTING = "import corrections"


def as_text(corrections: Mapping[str, Correction]) -> str:
    """Writes corrections, by their groups' keys, as JSON."""
    return json.dumps({key: correction._asdict() for key, correction in corrections.items()})


def from_text(text: str) -> dict[str, Correction]:
    """Reads what `as_text` wrote, or the user typed."""
    try:
        corrections = {key: Correction(**fields) for key, fields in json.loads(text or "{}").items()}
        return {key: _checked(correction) for key, correction in corrections.items()}
    except (ValueError, TypeError, AttributeError) as error:
        raise FirelineError(
            tr("The corrections cannot be read: {cause}.").format(cause=error),
            tr("Write them as {example}.").format(example='{"GROUP": {"category": "Dip Site"}}'),
        ) from error


def _checked(correction: Correction) -> Correction:
    correction = correction._replace(category=correction.category.strip(), leave_out=bool(correction.leave_out))
    if correction.access:
        return correction._replace(access=choose(correction.access, ACCESS, "access"))
    return correction


class Review:
    """Holds the groups of one import, with their corrections: this run's own, and those that are remembered."""

    def __init__(self, incident: Incident, options: Options) -> None:
        self.incident = incident
        self.options = options
        self.groups: list[Group] = []
        self.warnings: list[str] = []
        self._remembered: dict[str, Correction] = {}
        if not (options.as_it_is or options.names_first):
            self._remembered = from_text(incident.setting(_SETTING) or "")

    def convert(self, converter: Converter, progress: Progress) -> Conversion:
        """Converts a table as the user wants it. If a category is corrected, that takes a second pass."""
        conversion = converter.convert(progress, chosen={})
        if not (self.options.preview or self.options.corrections or self._remembered):
            return conversion
        groups = grouped(converter, conversion.features)
        chosen: dict[Place, str] = {}
        for group in groups:
            group.correction = self._correction_for(group.key)
            if group.correction.category:
                chosen.update({feature.place: group.correction.category for feature in group.features})
        if chosen:
            conversion = converter.convert(progress, chosen)
            corrected = {feature.place: feature for feature in conversion.features}
            for group in groups:
                group.features = [corrected[feature.place] for feature in group.features]

        for group in groups:
            if self.options.perimeter_access and group.is_perimeter:
                group.correction = group.correction._replace(access="")
            group.is_remembered = group.key not in self.options.corrections and any(group.correction)
            self._apply_access(group)
            if group.correction.leave_out:
                _leave_out(group, conversion)
            group.warnings = self._warnings_about(group)
            self.warnings += group.warnings
        self.groups += groups
        return conversion

    def _correction_for(self, key: str) -> Correction:
        """Returns a group's correction. This run's own CATEGORY and ACCESS outrank what is remembered."""
        if key in self.options.corrections:
            return self.options.corrections[key]
        correction = self._remembered.get(key, Correction())
        if self.options.category:
            correction = correction._replace(category="")
        if self.options.access:
            correction = correction._replace(access="")
        return correction

    def _apply_access(self, group: Group) -> None:
        """Gives the features the corrected access. It never replaces one that they state."""
        chosen = group.correction.access
        if not chosen or group.stated_access:
            return
        for feature in group.features:
            feature.values.update(access.as_chosen(self.incident.edition, feature.layer, feature.values, chosen))

    def _warnings_about(self, group: Group) -> list[str]:
        """Warns of a correction that could not be made, and of one that the user may have forgotten."""
        correction = group.correction
        warnings = []
        if correction.category and group.category != self._standard_spelling(correction.category):
            text = tr("{source} cannot be made {category}, and is {actual}.")
            warnings.append(text.format(source=group.title, category=correction.category, actual=group.category))
        if group.is_remembered:
            changes = ", ".join(filter(None, (correction.category, correction.access)))
            what = tr("left out") if correction.leave_out else changes
            text = tr("As corrected in an earlier review, {source} ({count}): {what}.")
            warnings.append(text.format(source=group.title, count=len(group.features), what=what))
        return warnings

    def _standard_spelling(self, category: str) -> str | None:
        for geometry in GEOMETRIES:
            spelled = inference.stated_category(self.incident.edition, geometry, category)
            if spelled:
                return spelled
        return None

    def finish(self, taken: list[Incoming]) -> list[Group]:
        """Remembers this run's corrections. Returns the groups, the doubtful ones first."""
        all_taken = set(taken) if self.groups else set()
        for group in self.groups:
            group.taken = [feature for feature in group.features if feature in all_taken]
            if group.taken:
                group.own_doubts = _doubts(group)
                group.warnings += group.features[0].table.notes
        if self.options.corrections:
            self._remember_corrections()
        unused = sorted(set(self.options.corrections) - {group.key for group in self.groups})
        if unused:
            self.warnings.append(tr("No group has the id {keys}.").format(keys=", ".join(unused)))
        return sorted(self.groups, key=lambda group: (not group.doubts, not group.taken))

    def _remember_corrections(self) -> None:
        for group in self.groups:
            if group.key in self.options.corrections:
                # Tomorrow's perimeter or flight is never left out because today's was.
                leave_out = group.correction.leave_out and group.read_as not in RECORDED
                self._remembered[group.key] = group.correction._replace(leave_out=leave_out)
        in_force = {key: correction for key, correction in self._remembered.items() if any(correction)}
        self.incident.remember(_SETTING, as_text(in_force))


def _leave_out(group: Group, conversion: Conversion) -> None:
    left_out = set(group.features)
    conversion.features = [feature for feature in conversion.features if feature not in left_out]
    conversion.skipped += [feature.skipped(tr("it was left out in a review")) for feature in group.features]


def _doubts(group: Group) -> list[str]:
    doubts = []
    if group.category == UNKNOWN or group.category not in group.features[0].layer.categories:
        doubts.append(tr("What these are could not be told. Choose a category."))
    if any(feature.dating and not feature.dating.when for feature in group.taken):
        doubts.append(tr("It has no time, so one will be assumed."))
    if group.category in OUTLINES and any(feature.is_guess for feature in group.taken):
        doubts.append(tr("Nothing says that this is a perimeter."))
    return doubts

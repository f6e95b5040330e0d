"""What an import did, and its report."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ...common.text import tr
from ...incident.incident import Incident
from ...incident.report import LISTED, Report
from .groups import Group
from .incoming import Incoming, Skipped
from .options import Options

_MOST_REASONS = 5 * LISTED
_MOST_ROW_NUMBERS = 60  # for one reason


class FileSummary(NamedTuple):
    """One delivery's row in the report."""

    name: str
    producers: str
    rows: int
    added: int
    updated: int
    skipped: int
    filed_as: str = ""


class Acres(NamedTuple):
    """The size of the fire on either side of an import."""

    before: float = 0.0
    after: float = 0.0


@dataclass
class Imported:
    """The result of an import or of its preview."""

    report: Report
    added: int = 0
    updated: int = 0
    photos: int = 0
    skipped: list[Skipped] = field(default_factory=list)
    has_perimeter: bool = False  # of this fire, new or not
    has_outlines: bool = False  # of any fire
    acres: Acres = field(default_factory=Acres)  # in a preview
    groups: list[Group] = field(default_factory=list)  # in a preview
    files: list[FileSummary] = field(default_factory=list)
    notes: dict[str, list[str]] = field(default_factory=dict)  # by file
    passed_over: list[str] = field(default_factory=list)  # the names of files that were not read
    page: Path | None = None  # the report's file

    def write_summary(self, options: Options, warnings: list[str]) -> None:
        """Begins the report with the totals and the warnings."""
        report = self.report
        totals = tr("Added: {added}. Updated: {updated}. Skipped: {skipped}.")
        report.text(totals.format(added=self.added, updated=self.updated, skipped=len(self.skipped)))
        if self.photos:
            report.text(tr("Photos: {count}.").format(count=self.photos))
        if options.preview:
            report.text(tr("This is a preview. Nothing was written."))
        report.warn(*dict.fromkeys(warnings))
        conflicts = self._conflicts()
        if conflicts:
            text = tr("Rows that conflict with the incident's own, which are not older: {count}.")
            report.warn(text.format(count=len(conflicts)))
        had_an_effect = self.added or self.updated or (options.perimeter_choice and self.has_perimeter)
        if self.skipped and not had_an_effect:
            text = tr("Nothing was imported; the first row was skipped because {reason}.")
            report.warn(text.format(reason=self.skipped[0].reason))

    def write_details(self, incident: Incident, taken: list[Incoming]) -> None:
        """Ends the report with its tables. `taken` has the features that were added or updated."""
        report = self.report
        counts = (tr("Rows"), tr("Added"), tr("Updated"), tr("Skipped"))
        report.table((tr("File"), tr("Recognised as"), *counts, tr("Filed as")), self.files)
        report.section(tr("What came in"), (tr("Layer"), tr("Category"), tr("Features")), _by_category(taken))
        header = (tr("Group"), tr("Source"), tr("Count"), tr("Category"), tr("Time"), tr("Doubts"))
        report.section(tr("Groups"), header, [_group_row(incident, group) for group in self.groups], LISTED)
        conflicts = [(skip.file, str(skip.row), skip.reason) for skip in self._conflicts()]
        report.section(tr("Conflicts"), (tr("File"), tr("Row"), tr("Why")), conflicts)
        skipped = self._skipped_by_reason()
        report.section(tr("Skipped"), (tr("File"), tr("Count"), tr("Why"), tr("Rows")), skipped, _MOST_REASONS)
        for file, notes in self.notes.items():
            if notes:
                report.heading(file)
                report.bullets(notes)
        report.section(tr("Files that were passed over"), (), [(name,) for name in self.passed_over], LISTED)

    def _conflicts(self) -> list[Skipped]:
        return [skip for skip in self.skipped if skip.conflict]

    def _skipped_by_reason(self) -> list[tuple[str, int, str, str]]:
        row_numbers: dict[tuple[str, str], list[int]] = {}
        for skip in self.skipped:
            if not skip.conflict:
                row_numbers.setdefault((skip.file, skip.reason), []).append(skip.row)
        table = []
        for (file, reason), numbers in row_numbers.items():
            listed = ", ".join(map(str, sorted(numbers)[:_MOST_ROW_NUMBERS]))
            table.append((file, len(numbers), reason, listed))
        return table


def _by_category(features: list[Incoming]) -> list[tuple[str, str, int]]:
    counts = Counter((feature.layer.name, feature.category) for feature in features)
    return [(layer, category, count) for (layer, category), count in sorted(counts.items(), key=str)]


def _group_row(incident: Incident, group: Group) -> tuple[object, ...]:
    return group.key, group.title, len(group.taken), group.category, group.times(incident), " ".join(group.doubts)

"""What an import did, and its report."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from ...common.text import tr
from ...incident.incident import Incident
from ...incident.report import LISTED, Report
from .incoming import Incoming, Skipped
from .options import Options
from .review import Group


@dataclass
class Imported:
    report: Report
    added: int = 0
    updated: int = 0
    photos: int = 0
    skipped: list[Skipped] = field(default_factory=list)
    has_perimeter: bool = False  # of this fire, new or not
    has_outlines: bool = False  # of any fire
    acres: tuple[float, float] = (0.0, 0.0)  # before and after, in a preview
    groups: list[Group] = field(default_factory=list)  # in a preview
    files: list[tuple[object, ...]] = field(default_factory=list)  # a row of the report for each
    notes: dict[str, list[str]] = field(default_factory=dict)  # by file
    passed_over: list[str] = field(default_factory=list)
    page: Path | None = None

    def write_summary(self, options: Options, warnings: list[str]) -> None:
        report = self.report
        totals = tr("Added: {added}. Updated: {updated}. Skipped: {skipped}.")
        report.text(totals.format(added=self.added, updated=self.updated, skipped=len(self.skipped)))
        if self.photos:
            report.text(tr("Photos: {count}.").format(count=self.photos))
        if options.preview:
            report.text(tr("This is a preview. Nothing was written."))
        report.warn(*dict.fromkeys(warnings))
        if conflicts := sum(skip.conflict for skip in self.skipped):
            report.warn(
                tr("Rows that conflict with the incident's own, which are not older: {count}.").format(count=conflicts)
            )
        if self.skipped and not self.added + self.updated and not (options.wish and self.has_perimeter):
            text = tr("Nothing was imported; the first row was skipped because {reason}.")
            report.warn(text.format(reason=self.skipped[0].reason))

    def write_details(self, incident: Incident, taken: list[Incoming]) -> None:
        report = self.report
        header = (
            tr("File"),
            tr("Recognised as"),
            tr("Rows"),
            tr("Added"),
            tr("Updated"),
            tr("Skipped"),
            tr("Filed as"),
        )
        report.table(header, self.files)
        kinds = Counter((f.layer.name, f.values["FeatureCategory"]) for f in taken)
        came = [(*kind, count) for kind, count in sorted(kinds.items(), key=str)]
        report.section(tr("What came in"), (tr("Layer"), tr("Category"), tr("Features")), came)
        report.section(
            tr("Groups"),
            (tr("Group"), tr("Source"), tr("Count"), tr("Category"), tr("Time"), tr("Doubts")),
            [(g.key, g.title, len(g.taken), g.category, g.times(incident), " ".join(g.doubts)) for g in self.groups],
            LISTED,
        )
        conflicts = [(skip.file, str(skip.row), skip.reason) for skip in self.skipped if skip.conflict]
        report.section(tr("Conflicts"), (tr("File"), tr("Row"), tr("Why")), conflicts)
        report.section(tr("Skipped"), (tr("File"), tr("Count"), tr("Why"), tr("Rows")), self._by_reason(), 5 * LISTED)
        for file, notes in self.notes.items():
            if notes:
                report.heading(file)
                report.bullets(notes)
        report.section(tr("Files that were passed over"), (), [(name,) for name in self.passed_over], LISTED)

    def _by_reason(self) -> list[tuple[object, ...]]:
        reasons: dict[tuple[str, str], list[int]] = {}
        for skip in self.skipped:
            if not skip.conflict:
                reasons.setdefault((skip.file, skip.reason), []).append(skip.row)
        return [(file, len(ids), why, ", ".join(map(str, sorted(ids)[:60]))) for (file, why), ids in reasons.items()]

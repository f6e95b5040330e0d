"""Defines the algorithm fireline:checknames."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class CheckNames(Algorithm):
    """Audits the file names in a folder, and renames files when asked."""

    title = tr("Check names")
    summary = tr(
        "Audits a folder, ours or another team's: missing folders, misplaced files and each part of each name. It "
        "proposes the right names, and renames only when asked."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.folder(
                "INPUT",
                tr("Folder"),
                tr("An incident's folder or any other. A text file with one name a line also works."),
            ),
            p.edition(default=None),
            p.flag(
                "RENAME",
                tr("Rename"),
                tr("Gives files the proposed names, with their companions, and mends QGIS projects."),
            ),
            p.flag("UNDO", tr("Undo the last renaming"), tr("Gives the files their old names back.")),
            p.findings(),
        ]

    def outputs(self) -> list[p.Output]:
        return [*p.counts(), p.Number("RENAMED", tr("Files renamed"))]

    def work(self, run: Run) -> p.Results:
        from ...exchange.handover import renaming
        from ...exchange.handover.audit import audit
        from ...incident.report import Report

        folder = run.path("INPUT")
        report = Report(tr("File names"), run.text("INPUT"))
        renaming.finish(folder, run.progress)
        moves = renaming.undo(folder, run.progress) if run.flag("UNDO") else []
        result = audit(folder, run.text("EDITION"), run.progress)
        if run.flag("RENAME") and not run.flag("UNDO"):
            moves = renaming.rename(folder, result.proposals, run.progress)
            result = audit(folder, run.text("EDITION"), run.progress)
        report.text(tr("Names checked: {count}.").format(count=result.checked))
        report.section(tr("Renamed"), (tr("Was"), tr("Is now")), [(old.name, new.name) for old, new in moves])
        report.findings(result.findings)
        return {**run.write_findings(result.findings, report), "RENAMED": len(moves)}

"""Defines the algorithm fireline:validaterecords."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class ValidateRecords(Algorithm):
    """Checks a table of incident records or fire reports."""

    title = tr("Validate records")
    summary = tr(
        "Checks a table of incident records or fire reports against the Event Kind and Category rules and the fire "
        "report elements. The report names the rules that the table lacks columns for."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.file("INPUT", tr("Records"), tr("A table in any format that Import data reads.")),
            p.file(
                "PREVIOUS",
                tr("Earlier records"),
                tr("The same table as it was, to check changes of category."),
                optional=True,
            ),
            p.findings(),
        ]

    def outputs(self) -> list[p.Output]:
        return p.counts()

    def work(self, run: Run) -> p.Results:
        from ...exchange.records.reading import read_records
        from ...incident.report import Report
        from ...standards.records.check import check_records
        from ...standards.rules import worst_first

        records = read_records(run.text("INPUT"), run.progress.part(0, 0.5))
        previous = read_records(run.text("PREVIOUS"), run.progress.part(0.5, 0.7)) if run.text("PREVIOUS") else None
        findings, unchecked = check_records(records, previous)
        report = Report(tr("Incident records"), f"{run.path('INPUT').name} · {len(records.ids):,}")
        report.findings(findings)
        report.section(tr("Rules that were not checked"), (tr("Rule"), tr("The table lacks")), unchecked)
        return run.write_findings(worst_first(findings), report)

"""Defines the algorithm fireline:exportfirereport."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class ExportFireReport(Algorithm):
    """Checks the fire report, and writes it as CSV and as a page."""

    title = tr("Export the fire report")
    summary = tr(
        "Checks the incident's fire report, and writes it in the exchange formats as CSV and as a printable page."
    )

    def parameters(self) -> list[p.Parameter]:
        return [p.incident()]

    def outputs(self) -> list[p.Output]:
        return [p.File("OUTPUT", tr("CSV file")), *p.counts()]

    def work(self, run: Run) -> p.Results:
        from ...exchange.records.fire_report import export
        from ..run import counts

        table, page, findings = export(run.incident, run.progress)
        return {"OUTPUT": table, "REPORT": page, **counts(findings)}

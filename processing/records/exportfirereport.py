from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class ExportFireReport(Algorithm):
    title = tr("Export the fire report")
    summary = tr(
        "Checks the incident's fire report, and writes it in the exchange formats as CSV and as a printable page."
    )

    def parameters(self) -> list[Any]:
        return [p.incident()]

    def outputs(self) -> list[Any]:
        return [p.File("OUTPUT", tr("CSV file")), *p.counts()]

    def work(self, run: Run) -> dict[str, Any]:
        from ...exchange.records.fire_report import export
        from ..run import counts

        table, page, found = export(run.incident, run.progress)
        return {"OUTPUT": table, "REPORT": page, **counts(found)}

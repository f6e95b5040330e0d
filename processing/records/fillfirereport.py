"""Defines the algorithm fireline:fillfirereport."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class FillFireReport(Algorithm):
    """Fills the fire report's empty elements from the map."""

    title = tr("Fill the fire report from the map")
    summary = tr(
        "Puts what the incident knows into the empty elements of its fire report: identifiers, the origin and its "
        "owner, and wilderness inside the perimeter. It also counts the structures."
    )

    def parameters(self) -> list[p.Parameter]:
        return [p.incident()]

    def outputs(self) -> list[p.Output]:
        return [p.Number("FILLED", tr("Elements filled")), p.report()]

    def work(self, run: Run) -> p.Results:
        from ...exchange.records.fire_report import fill

        filled, report = fill(run.incident, run.progress)
        return {"FILLED": filled, "REPORT": report.show()}

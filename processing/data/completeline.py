"""Defines the algorithm fireline:completeline."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from ...standards.editions import EDITIONS
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class CompleteLine(Algorithm):
    """Turns a stretch of planned line into completed line."""

    title = tr("Mark planned line as completed")
    summary = tr("Turns the stretch of a planned or proposed line between two points into completed line.")

    def parameters(self) -> list[p.Parameter]:
        built = dict.fromkeys(category for edition in EDITIONS.values() for category in edition.built_lines)
        return [
            p.incident(),
            *p.ends(tr("A point beside the line.")),
            p.choice("CATEGORY", tr("Category"), tr("By default the completed form of the planned line."), built),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.Number("CONTAINED_PERCENT", tr("Percent contained")), p.Text("CATEGORY", tr("Category"))]

    def work(self, run: Run) -> p.Results:
        from ...workflows.fire_edits import complete_line

        ends = run.position("START"), run.position("END")
        outcome = complete_line(run.incident, ends, run.text("CATEGORY"), run.progress)
        _, percent_after = outcome.percent
        return {"CONTAINED_PERCENT": percent_after, "CATEGORY": outcome.category}

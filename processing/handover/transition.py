"""Defines the algorithm fireline:transition."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Transition(Algorithm):
    """Makes the package for the incoming team."""

    title = tr("Prepare transition")
    summary = tr(
        "Makes the package for the incoming team: everything, with base data, the final products, and a report of "
        "maps, software, symbols and sensitive data."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.destination(),
            p.text(
                "NARRATIVE",
                tr("Narrative"),
                tr("Equipment, workload, schedule and resources. Without it the report leaves room to write."),
                lines=True,
            ),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.File("ARCHIVE", tr("Package")), p.report()]

    def work(self, run: Run) -> p.Results:
        from ...workflows.transition import hand_over

        archive, report = hand_over(run.incident, run.path("DESTINATION"), run.text("NARRATIVE"), run.progress)
        return {"ARCHIVE": archive, "REPORT": report}

"""Defines the algorithm fireline:checktransition."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class CheckTransition(Algorithm):
    """Checks that an incident that was handed over can be worked on."""

    title = tr("Check transition")
    summary = tr(
        "For the incoming team: proves that every project opens, every layer is found and can be edited, and each "
        "type of map can be made again."
    )
    touches_projects = True

    def parameters(self) -> list[p.Parameter]:
        return [p.incident()]

    def outputs(self) -> list[p.Output]:
        return [p.Number("ERRORS", tr("Errors")), p.report()]

    def work(self, run: Run) -> p.Results:
        from ...workflows.transition import check_transition

        faults, report = check_transition(run.incident, run.progress)
        for fault in faults:
            run.progress.warn(fault)
        return {"ERRORS": len(faults), "REPORT": report.show()}

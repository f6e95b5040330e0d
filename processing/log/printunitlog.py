from __future__ import annotations

from datetime import timedelta
from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_PERIODS = ("day", "night", "both")


class PrintUnitLog(Algorithm):
    title = tr("Print the unit log (ICS 214)")
    summary = tr("Prints the roster and the log's entries for one operational period as a PDF.")

    def parameters(self) -> list[Any]:
        return [
            p.incident(),
            p.text("DATE", tr("Date"), tr("The day on which the period starts. By default the period now running.")),
            p.choice(
                "SHIFT",
                tr("Period"),
                tr("day is 0600 to 1800, night is 1800 to 0600, and both is 24 hours from 0600."),
                _PERIODS,
                "both",
            ),
            p.text("LEADER", tr("Unit leader"), tr("Name and position.")),
        ]

    def outputs(self) -> list[Any]:
        return [p.File("OUTPUT", tr("PDF"))]

    def work(self, run: Run) -> dict[str, Any]:
        from ...exchange.handover.printing import unit_log

        incident = run.incident
        day = run.moment("DATE", incident.zone) or incident.local() - timedelta(hours=6)
        return {"OUTPUT": unit_log(incident, day.date(), run.choice("SHIFT", _PERIODS) or "both", run.text("LEADER"))}

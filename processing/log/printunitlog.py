"""Defines the algorithm fireline:printunitlog."""

from __future__ import annotations

from datetime import timedelta
from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_PERIODS = ("day", "night", "both")
_DAY_START = timedelta(hours=6)  # until 0600, the period that is running began the day before


class PrintUnitLog(Algorithm):
    """Prints the unit log, ICS 214, for one operational period."""

    title = tr("Print the unit log (ICS 214)")
    summary = tr("Prints the roster and the log's entries for one operational period as a PDF.")

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.text("DATE", tr("Date"), tr("The day on which the period starts. By default the period now running.")),
            p.choice(
                "SHIFT",
                tr("Period"),
                tr("day is 0600 to 1800, night is 1800 to 0600, and both is 24 hours from 0600."),
                _PERIODS,
                default="both",
            ),
            p.text("LEADER", tr("Unit leader"), tr("Name and position.")),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.File("OUTPUT", tr("PDF"))]

    def work(self, run: Run) -> p.Results:
        from ...exchange.handover.printing import unit_log

        incident = run.incident
        day = run.moment("DATE", incident.zone) or incident.local() - _DAY_START
        period = run.choice("SHIFT", _PERIODS) or "both"
        return {"OUTPUT": unit_log(incident, day.date(), period, run.text("LEADER"))}

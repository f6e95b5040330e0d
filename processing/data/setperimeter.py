"""Defines the algorithm fireline:setperimeter."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from ...standards.fields import ACCESS
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class SetPerimeter(Algorithm):
    """Makes one of the perimeter's versions the current one."""

    title = tr("Choose perimeter")
    summary = tr(
        "Makes one of the kept perimeter versions the current one, and redraws the edge on it. The time of an "
        "infrared flight adopts its heat perimeter."
    )

    def parameters(self) -> list[p.Parameter]:
        help_ = tr("As Measure lists it, such as 2026-08-17 2130, in the incident's zone.")
        time = p.text("TIME", tr("Time of the version"), help_, optional=False)
        return [p.incident(), time, *p.advanced(p.perimeter_access())]

    def outputs(self) -> list[p.Output]:
        return [p.Number("ACRES", tr("Acres"))]

    def work(self, run: Run) -> p.Results:
        from ...toolkit import clock
        from ...workflows.perimeter import set_perimeter

        moment = clock.moment(run.text("TIME"), run.incident.zone, "TIME")
        access = run.choice("PERIMETER_ACCESS", ACCESS)
        return {"ACRES": set_perimeter(run.incident, moment, access, run.progress)}

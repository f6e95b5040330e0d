"""Defines the algorithm fireline:convertincident."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class ConvertIncident(Algorithm):
    """Copies an incident into the other edition."""

    title = tr("Convert to the other edition")
    summary = tr(
        "Copies the incident's features, base data and records into a new incident of the other edition, and "
        "reports what had no counterpart."
    )
    touches_projects = True

    def parameters(self) -> list[p.Parameter]:
        return [p.incident(), p.root(), p.edition(default=None, optional=False)]

    def outputs(self) -> list[p.Output]:
        return [*p.new_incident_outputs(), p.report()]

    def work(self, run: Run) -> p.Results:
        from ...workflows.convert import convert
        from ..run import new_incident_results

        copy, report = convert(run.incident, run.path("ROOT"), run.edition(), run.progress)
        return {**new_incident_results(copy), "REPORT": report}

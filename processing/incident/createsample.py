"""Defines the algorithm fireline:createsample."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class CreateSample(Algorithm):
    """Creates the fictional sample incident."""

    title = tr("Create sample incident")
    summary = tr(
        "Makes a fictional incident with terrain, five days of perimeters, lines, divisions and points, for trying "
        "everything out."
    )
    touches_projects = True

    def parameters(self) -> list[p.Parameter]:
        return [p.root(), p.edition()]

    def outputs(self) -> list[p.Output]:
        return p.new_incident_outputs()

    def work(self, run: Run) -> p.Results:
        from ...workflows.sample.create import create_sample
        from ..run import new_incident_results

        return new_incident_results(create_sample(run.path("ROOT"), run.edition(), run.progress))

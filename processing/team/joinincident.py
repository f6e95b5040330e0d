"""Defines the algorithm fireline:joinincident."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class JoinIncident(Algorithm):
    """Makes this workstation's copy of an incident that is at a hub."""

    title = tr("Join an incident")
    summary = tr("Makes this workstation's own copy of the incident at a hub. Base data does not come with it.")
    touches_projects = True

    def parameters(self) -> list[p.Parameter]:
        return [*p.hub(optional=False), p.root(), *p.details("AUTHOR", "CONTACT_EMAIL", "CONTACT_PHONE")]

    def outputs(self) -> list[p.Output]:
        return p.new_incident_outputs()

    def work(self, run: Run) -> p.Results:
        from ...workflows import team
        from ..run import new_incident_results

        address = team.Address(run.text("HUB"), run.text("LOGIN"))
        return new_incident_results(team.join(address, run.path("ROOT"), run.details(), run.progress))

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class JoinIncident(Algorithm):
    title = tr("Join an incident")
    summary = tr("Makes this workstation's own copy of the incident at a hub. Base data does not come with it.")
    touches_projects = True

    def parameters(self) -> list[Any]:
        return [*p.hub(optional=False), p.root(), *p.details("AUTHOR CONTACT_EMAIL CONTACT_PHONE")]

    def outputs(self) -> list[Any]:
        return p.started()

    def work(self, run: Run) -> dict[str, Any]:
        from ...workflows import team
        from ..run import started

        address = team.Address(run.text("HUB"), run.text("LOGIN"))
        return started(team.join(address, run.path("ROOT"), run.details(), run.progress))

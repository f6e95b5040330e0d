from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class ConvertIncident(Algorithm):
    title = tr("Convert to the other edition")
    summary = tr(
        "Copies the incident's features, base data and records into a new incident of the other edition, and "
        "reports what had no counterpart."
    )
    touches_projects = True

    def parameters(self) -> list[Any]:
        return [p.incident(), p.root(), p.edition(None, optional=False)]

    def outputs(self) -> list[Any]:
        return [*p.started(), p.report()]

    def work(self, run: Run) -> dict[str, Any]:
        from ...workflows.convert import convert
        from ..run import started

        copy, report = convert(run.incident, run.path("ROOT"), run.edition(), run.progress)
        return {**started(copy), "REPORT": report}

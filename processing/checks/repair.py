"""Defines the algorithm fireline:repair."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Repair(Algorithm):
    """Fixes what has exactly one right answer."""

    title = tr("Repair")
    summary = tr(
        "Backs up, then fixes what has exactly one right answer: invalid shapes, coordinate text, acres, GUIDs, the"
        " spelling of listed values, missing incident details, removed layers and columns, and damaged projects."
    )

    def parameters(self) -> list[p.Parameter]:
        return [p.incident()]

    def outputs(self) -> list[p.Output]:
        return [p.Number("CHANGED", tr("Values changed")), p.report()]

    def work(self, run: Run) -> p.Results:
        from ...checks.repair import repair
        from ...workflows.editing import project_path

        incident = run.incident_as_it_is
        changed, report = repair(incident, run.progress)
        run.project_is_stale = not project_path(incident).exists()
        return {"CHANGED": changed, "REPORT": report.file(incident, "repair") if changed else report.show()}

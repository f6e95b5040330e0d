"""Defines the algorithm fireline:approve."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Approve(Algorithm):
    """Approves features that came back from phones."""

    title = tr("Approve features")
    summary = tr("Approves features that came back from phones. Until then they are drawn as proposed.")

    def parameters(self) -> list[p.Parameter]:
        return [p.incident(), p.text("FEATURE", tr("Feature"), tr("Its GeometryID. By default all that wait."))]

    def outputs(self) -> list[p.Output]:
        return [p.Number("CHANGED", tr("Features"))]

    def work(self, run: Run) -> p.Results:
        from ...workflows import team

        return {"CHANGED": team.approve(run.incident, run.text("FEATURE"), run.progress)}

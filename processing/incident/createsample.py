from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class CreateSample(Algorithm):
    title = tr("Create sample incident")
    summary = tr(
        "Makes a fictional incident with terrain, five days of perimeters, lines, divisions and points, for trying "
        "everything out."
    )
    touches_projects = True

    def parameters(self) -> list[Any]:
        return [p.root(), p.edition()]

    def outputs(self) -> list[Any]:
        return [*p.started()]

    def work(self, run: Run) -> dict[str, Any]:
        from ...workflows.sample.create import create_sample
        from ..run import started

        return started(create_sample(run.path("ROOT"), run.edition(), run.progress))

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Approve(Algorithm):
    title = tr("Approve features")
    summary = tr("Approves features that came back from phones. Until then they are drawn as proposed.")

    def parameters(self) -> list[Any]:
        return [p.incident(), p.text("FEATURE", tr("Feature"), tr("Its GeometryID. By default all that wait."))]

    def outputs(self) -> list[Any]:
        return [p.Number("CHANGED", tr("Features"))]

    def work(self, run: Run) -> dict[str, Any]:
        from ...workflows import team

        return {"CHANGED": team.approve(run.incident, run.text("FEATURE"), run.progress)}

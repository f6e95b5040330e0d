from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Undo(Algorithm):
    title = tr("Undo")
    summary = tr(
        "Backs up, then takes back the last import, repair, marking of line, or change or choice of perimeter. Edits "
        "made since are kept. Run it again to go further back."
    )

    def parameters(self) -> list[Any]:
        return [p.incident()]

    def outputs(self) -> list[Any]:
        return [p.Text("UNDONE", tr("What was taken back"))]

    def work(self, run: Run) -> dict[str, Any]:
        from ...workflows.undo import undo

        return {"UNDONE": undo(run.incident, run.progress)}

"""Defines the algorithm fireline:undo."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Undo(Algorithm):
    """Takes back the last step that changed the incident's data."""

    title = tr("Undo")
    summary = tr(
        "Backs up, then takes back the last import, repair, marking of line, or change or choice of perimeter. Edits "
        "made since are kept. Run it again to go further back."
    )

    def parameters(self) -> list[p.Parameter]:
        return [p.incident()]

    def outputs(self) -> list[p.Output]:
        return [p.Text("UNDONE", tr("What was taken back"))]

    def work(self, run: Run) -> p.Results:
        from ...workflows.undo import undo

        return {"UNDONE": undo(run.incident, run.progress)}

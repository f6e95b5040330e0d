"""Defines the algorithm fireline:settleconflicts."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_SIDES = ("current", "other")


class SettleConflicts(Algorithm):
    """Keeps one of the two values of a sync's conflicts."""

    title = tr("Settle conflicts")
    summary = tr("Keeps one of the two values of a conflict. The next sync tells the team.")

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.choice("KEEP", tr("Keep"), tr("current is the value that is on the map."), _SIDES, optional=False),
            p.text(
                "CONFLICT", tr("Conflict"), tr("The Value of its finding, or its feature's GeometryID. By default all.")
            ),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.Number("CONFLICTS", tr("Conflicts"))]

    def work(self, run: Run) -> p.Results:
        from ...common.errors import choose
        from ...exchange.syncing import conflicts
        from ...incident import schema

        take_other = choose(run.text("KEEP"), _SIDES, "KEEP") == "other"
        run.progress.warn(*conflicts.resolve(run.incident, run.text("CONFLICT"), take_other))
        return {"CONFLICTS": len(run.incident.db.ids(schema.CONFLICTS))}

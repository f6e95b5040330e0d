"""Defines the algorithm fireline:markedge."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_STATES = ("controlled", "uncontrolled")


class MarkEdge(Algorithm):
    """Marks a stretch of the fire's edge as controlled or uncontrolled."""

    title = tr("Mark edge as controlled")
    summary = tr("Marks the stretch of fire edge between two points as controlled, or as uncontrolled again.")

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            *p.ends(tr("A point beside the edge.")),
            p.choice(
                "STATE", tr("Mark as"), tr("uncontrolled undoes an earlier marking."), _STATES, default="controlled"
            ),
            p.flag("LONG_WAY", tr("The long way round"), tr("By default the shorter way between the points is taken.")),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.Number("CONTAINED_PERCENT", tr("Percent contained"))]

    def work(self, run: Run) -> p.Results:
        from ...workflows.fire_edits import mark_edge

        ends = run.position("START"), run.position("END")
        is_controlled = run.choice("STATE", _STATES) != "uncontrolled"
        outcome = mark_edge(run.incident, ends, is_controlled, run.flag("LONG_WAY"), run.progress)
        _, percent_after = outcome.percent
        return {"CONTAINED_PERCENT": percent_after}

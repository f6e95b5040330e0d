from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_STATES = ("controlled", "uncontrolled")


class MarkEdge(Algorithm):
    title = tr("Mark edge as controlled")
    summary = tr("Marks the stretch of fire edge between two points as controlled, or as uncontrolled again.")

    def parameters(self) -> list[Any]:
        return [
            p.incident(),
            *p.ends(tr("A point beside the edge.")),
            p.choice("STATE", tr("Mark as"), tr("uncontrolled undoes an earlier marking."), _STATES, _STATES[0]),
            p.flag("LONG_WAY", tr("The long way round"), tr("By default the shorter way between the points is taken.")),
        ]

    def outputs(self) -> list[Any]:
        return [p.Number("CONTAINED_PERCENT", tr("Percent contained"))]

    def work(self, run: Run) -> dict[str, Any]:
        from ...workflows.fire_edits import mark_edge

        ends, controlled = (run.position("START"), run.position("END")), run.choice("STATE", _STATES) != "uncontrolled"
        outcome = mark_edge(run.incident, ends, controlled, run.flag("LONG_WAY"), run.progress)
        return {"CONTAINED_PERCENT": outcome.percent[1]}

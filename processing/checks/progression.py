from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_STEPS = ("perimeter", "day")


class Progression(Algorithm):
    title = tr("Progression")
    summary = tr(
        "Gives the ground that first burned in each period, with its acres and the running total. Perimeters may "
        "shrink, repeat or arrive out of order."
    )

    def parameters(self) -> list[Any]:
        return [
            p.incident(),
            p.choice(
                "STEP",
                tr("Period"),
                tr("One for each perimeter, or for each day in the incident's time zone."),
                _STEPS,
                _STEPS[0],
            ),
            p.sink(
                "OUTPUT", tr("Progression"), tr("Polygons with PeriodEnd, GrowthAcres and TotalAcres."), polygons=True
            ),
        ]

    def outputs(self) -> list[Any]:
        return [p.Number("PERIODS", tr("Periods"))]

    def work(self, run: Run) -> dict[str, Any]:
        from ...fire.progression import periods
        from ...fire.situation import of_the_fire
        from ...incident import schema
        from ...standards.dates import from_stored
        from ...styles import derived
        from ...styles.pen import Pen

        rows = [
            {**row, "PeriodEnd": from_stored(row["PeriodEnd"])}
            for row in periods(of_the_fire(run.incident), run.choice("STEP", _STEPS) or _STEPS[0], run.progress)
        ]
        style = derived.progression(Pen(), rows, "Label")
        return {
            "OUTPUT": run.layer("OUTPUT", "polygon", schema.PROGRESSION.fields[:4], rows, style),
            "PERIODS": len(rows),
        }

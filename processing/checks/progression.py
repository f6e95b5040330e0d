"""Defines the algorithm fireline:progression."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_STEPS = ("perimeter", "day")
_OUTPUT_FIELD_COUNT = 4  # the output has only the first fields of the stored layer


class Progression(Algorithm):
    """Gives the ground that burned in each period, as a layer."""

    title = tr("Progression")
    summary = tr(
        "Gives the ground that first burned in each period, with its acres and the running total. Perimeters may "
        "shrink, repeat or arrive out of order."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.choice(
                "STEP",
                tr("Period"),
                tr("One for each perimeter, or for each day in the incident's time zone."),
                _STEPS,
                default="perimeter",
            ),
            p.sink(
                "OUTPUT", tr("Progression"), tr("Polygons with PeriodEnd, GrowthAcres and TotalAcres."), polygons=True
            ),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.Number("PERIODS", tr("Periods"))]

    def work(self, run: Run) -> p.Results:
        from ...fire.progression import periods
        from ...fire.situation import of_the_fire
        from ...incident import schema
        from ...standards.dates import from_stored
        from ...styles import derived
        from ...styles.pen import Pen

        fire = of_the_fire(run.incident)
        step = run.choice("STEP", _STEPS) or "perimeter"
        rows = [{**row, "PeriodEnd": from_stored(row["PeriodEnd"])} for row in periods(fire, step, run.progress)]
        style = derived.progression(Pen(), rows, "Label")
        layer = run.write_layer("OUTPUT", "polygon", schema.PROGRESSION.fields[:_OUTPUT_FIELD_COUNT], rows, style)
        return {"OUTPUT": layer, "PERIODS": len(rows)}

"""Defines the algorithm fireline:measure."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Measure(Algorithm):
    """Writes the fire's figures as a report and as tables."""

    title = tr("Measure")
    summary = tr(
        "Works out acres, growth, containment, line built, divisions, ownership, structures, repair progress and "
        "coordinates, as a report and as CSV tables."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.number(
                "DISTANCE",
                tr("Distance for structures, in miles"),
                tr("Structures this near the perimeter are counted too."),
                default=1,
            ),
        ]

    def outputs(self) -> list[p.Output]:
        return [
            p.Number("ACRES", tr("Acres")),
            p.Number("PERIMETERS", tr("Perimeters kept")),
            p.Number("CONTAINED_PERCENT", tr("Percent contained")),
            p.Files("TABLES", tr("Tables")),
            p.report(),
        ]

    def work(self, run: Run) -> p.Results:
        from ...fire.measure import Measures, file_figures
        from ...fire.situation import situation

        fire = situation(run.incident)
        report, tables = file_figures(Measures(fire, run.progress), run.number("DISTANCE"))
        return {
            "ACRES": fire.acres,
            "PERIMETERS": len(fire.history),
            "CONTAINED_PERCENT": fire.contained_percent,
            "TABLES": tables,
            "REPORT": report,
        }

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class Measure(Algorithm):
    title = tr("Measure")
    summary = tr(
        "Works out acres, growth, containment, line built, divisions, ownership, structures, repair progress and "
        "coordinates, as a report and as CSV tables."
    )

    def parameters(self) -> list[Any]:
        return [
            p.incident(),
            p.number(
                "DISTANCE",
                tr("Distance for structures, in miles"),
                tr("Structures this near the perimeter are counted too."),
                1,
            ),
        ]

    def outputs(self) -> list[Any]:
        return [
            p.Number("ACRES", tr("Acres")),
            p.Number("PERIMETERS", tr("Perimeters kept")),
            p.Number("CONTAINED_PERCENT", tr("Percent contained")),
            p.Files("TABLES", tr("Tables")),
            p.report(),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        from ...fire.measure import Measures, file_figures
        from ...fire.situation import situation

        now = situation(run.incident)
        report, tables = file_figures(Measures(now, run.progress), run.number("DISTANCE"))
        numbers = {"ACRES": now.acres, "PERIMETERS": len(now.history), "CONTAINED_PERCENT": now.contained_percent}
        return {**numbers, "TABLES": tables, "REPORT": report}

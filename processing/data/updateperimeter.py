"""Defines the algorithm fireline:updateperimeter."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from ...standards.fields import ACCESS
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_MODES = ("add", "replace")


class UpdatePerimeter(Algorithm):
    """Adopts a new perimeter, from a file or from the newest infrared."""

    title = tr("Update perimeter")
    summary = tr(
        "Adopts a new perimeter, keeps the old one and rebuilds the fire edge. Controlled stretches carry over "
        "where the edge has not moved, and line that the fire has crossed is flagged."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.file(
                "INPUT",
                tr("New perimeter"),
                tr(
                    "A perimeter, an infrared delivery or a walked track. By default the newest infrared in "
                    "the incident."
                ),
                optional=True,
            ),
            p.choice(
                "MODE",
                tr("Add or replace"),
                tr("By default a shape that leaves out most of the fire is added to it, and any other replaces it."),
                _MODES,
            ),
            p.text(
                "TIME",
                tr("Time it was mapped"),
                tr(
                    "Such as 2026-08-17 2130, in the incident's zone. With nothing to adopt, it corrects the current "
                    "perimeter's time."
                ),
            ),
            p.access(),
            *p.advanced(
                p.source_crs(),
                p.number(
                    "TOLERANCE",
                    tr("Tolerance in metres"),
                    tr("How far off the edge a line may lie and hold it. At first 20; the incident keeps it."),
                    least=0.1,
                ),
                p.perimeter_access(),
            ),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.Number("ACRES", tr("Acres")), p.report()]

    def work(self, run: Run) -> p.Results:
        from ...exchange.importing.options import Options
        from ...fire.offers import PerimeterChoice
        from ...fire.timing import typed_when
        from ...workflows.perimeter import update_perimeter

        access = run.choice("ACCESS", ACCESS)
        moment = run.moment("TIME", run.incident.zone)
        perimeter_access = run.choice("PERIMETER_ACCESS", ACCESS)
        choice = PerimeterChoice(
            mode=run.choice("MODE", _MODES),
            time=typed_when(moment) if moment else None,
            access=perimeter_access or access,
        )
        options = Options(access=access, perimeter_access=perimeter_access, crs=run.crs("SOURCE_CRS"))
        tolerance = run.number("TOLERANCE")
        acres, report = update_perimeter(run.incident, run.text("INPUT"), options, choice, tolerance, run.progress)
        return {"ACRES": acres, "REPORT": report}

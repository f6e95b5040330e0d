"""Defines the algorithm fireline:editperimeter."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.errors import FirelineError
from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class EditPerimeter(Algorithm):
    """Makes a new version of the perimeter from a sketched line or area."""

    title = tr("Reshape or add to the perimeter")
    summary = tr(
        "Makes a new version of the perimeter. A line that crosses the edge twice becomes the edge there, and an area "
        "is added as a spot fire or slop-over."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.text("SHAPE", tr("Shape"), tr("A line or an area as WKT, in longitude and latitude."), optional=False),
            p.text(
                "TIME",
                tr("Time it was mapped"),
                tr(
                    "As 2026-08-17 1430, in the incident's time zone. "
                    "By default now, which for a reshaping counts as assumed."
                ),
            ),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.Number("ACRES", tr("Acres")), p.Number("CONTAINED_PERCENT", tr("Percent contained"))]

    def work(self, run: Run) -> p.Results:
        from qgis.core import QgsGeometry, QgsRectangle

        from ...fire.timing import typed_when
        from ...toolkit import shapes
        from ...workflows.fire_edits import edit_perimeter

        parts = shapes.parts_by_kind(QgsGeometry.fromWkt(run.text("SHAPE")))
        sketch = shapes.gathered(parts.get("polygon") or parts.get("line") or [])
        world = QgsRectangle(-360, -85, 360, 85)
        if sketch.isEmpty() or not world.contains(sketch.boundingBox()):
            raise FirelineError(
                tr("'{value}' is no line or area in longitude and latitude.").format(value=run.text("SHAPE")[:60]),
                tr("Write it as LINESTRING(-121.87 36.39, -121.86 36.40)."),
            )
        moment = run.moment("TIME", run.incident.zone)
        outcome = edit_perimeter(run.incident, sketch, typed_when(moment) if moment else None, run.progress)
        _, acres_after = outcome.acres
        _, percent_after = outcome.percent
        return {"ACRES": acres_after, "CONTAINED_PERCENT": percent_after}

"""Defines the algorithm fireline:share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.errors import choose
from ...common.text import tr
from ...standards.access import AUDIENCES
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run

_FORMATS = ("shp", "gpkg", "gdb", "kmz", "geojson", "gpx", "tak")


class Share(Algorithm):
    """Exports the current features that an audience may see."""

    title = tr("Share")
    summary = tr(
        "Writes the current perimeter, lines and points for an audience, under the standard name. Hidden and "
        "Restricted rows never go out. Nothing is uploaded."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.choice(
                "AUDIENCE",
                tr("Audience"),
                tr(
                    "public gets only Public rows, without names, contacts or comments. cooperators and "
                    "incident each add their own rows."
                ),
                AUDIENCES,
                optional=False,
            ),
            p.choice(
                "FORMAT",
                tr("Format"),
                tr("Shapefiles and File Geodatabases are zipped. tak is for ATAK."),
                _FORMATS,
                default="shp",
            ),
        ]

    def outputs(self) -> list[p.Output]:
        return [p.File("OUTPUT", tr("Export")), p.report()]

    def work(self, run: Run) -> p.Results:
        from ...incident.report import Report
        from ...workflows.share import share

        audience = choose(run.text("AUDIENCE"), AUDIENCES, "AUDIENCE")
        report = Report(tr("Share"), run.incident)
        file_format = run.choice("FORMAT", _FORMATS) or "shp"
        export = share(run.incident, audience, file_format, report, run.progress)
        run.progress.warn(*report.warnings)
        return {"OUTPUT": export, "REPORT": report.file(run.incident, "share")}

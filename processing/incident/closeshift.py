"""Defines the algorithm fireline:closeshift."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from ...standards.access import AUDIENCES
from .. import map_options
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class CloseShift(Algorithm):
    """Does all the work of the end of a shift, from the sync to the archive."""

    title = tr("Close shift")
    summary = tr(
        "Syncs, backs up, refreshes coordinates and acres, validates, makes the maps, writes the daily export and "
        "archives, with one report. Findings never block a map."
    )
    touches_projects = True
    mends = True

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            p.destination(optional=True),
            p.products(),
            *map_options.when(),
            *p.advanced(
                p.choice(
                    "AUDIENCE",
                    tr("Audience of the export"),
                    tr("Who the daily export is for."),
                    AUDIENCES,
                    default="cooperators",
                ),
                *map_options.paper(),
            ),
            *map_options.extras(),
        ]

    def outputs(self) -> list[p.Output]:
        return [
            p.Files("FILES", tr("Maps")),
            p.Folder("FOLDER", tr("Folder of the maps")),
            p.File("ARCHIVE", tr("Archive")),
            p.File("EXPORT", tr("Daily export")),
            *p.counts(),
        ]

    def work(self, run: Run) -> p.Results:
        from ...workflows import map_process, team
        from ...workflows.shift import close_shift, usual_destination
        from ..run import counts

        destination = run.optional_path("DESTINATION") or usual_destination(run.incident)
        audience = run.choice("AUDIENCE", AUDIENCES) or "cooperators"
        request = map_options.request(run)
        team.before_closing(run.incident, run.progress.part(0, 0.01))
        closed = map_process.run(close_shift, run.incident, request, destination, audience, progress=run.progress)
        return {
            "FILES": closed.maps.paths,
            "FOLDER": closed.maps.folder,
            "ARCHIVE": closed.archive,
            "EXPORT": closed.export,
            **counts(closed.findings),
            "REPORT": closed.report,
        }

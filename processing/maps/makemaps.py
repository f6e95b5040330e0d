"""Defines the algorithm fireline:makemaps."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import map_options
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class MakeMaps(Algorithm):
    """Makes map products as PDFs."""

    title = tr("Make maps")
    summary = tr(
        "Makes map products as georeferenced PDFs under their standard names. Each product has a master project, "
        "and what you change there is kept."
    )
    touches_projects = True
    mends = True

    def parameters(self) -> list[p.Parameter]:
        return [p.incident(), p.products(), *map_options.paper(), *map_options.when(), *map_options.extras()]

    def outputs(self) -> list[p.Output]:
        return [p.Folder("FOLDER", tr("Folder of the maps")), p.Files("FILES", tr("Maps")), p.report()]

    def work(self, run: Run) -> p.Results:
        from ...workflows import map_process
        from ...workflows.shift import maps_with_report

        maps, report = map_process.run(maps_with_report, run.incident, map_options.request(run), progress=run.progress)
        return {"FOLDER": maps.folder, "FILES": maps.paths, "REPORT": report}

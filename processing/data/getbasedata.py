"""Defines the algorithm fireline:getbasedata."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import fetch_options
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class GetBaseData(Algorithm):
    """Downloads base data for the fire's surroundings."""

    title = tr("Get base data")
    summary = tr(
        "Downloads terrain, roads, trails, water, names, owners and the rest for the fire's surroundings, most "
        "needed first. Run it again to resume, or to fetch the new ground when the fire has grown."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.incident(),
            fetch_options.datasets("standard"),
            p.margin(),
            p.flag("PREVIEW", tr("Only say how much"), tr("Nothing is downloaded.")),
            *p.advanced(p.flag("REFRESH", tr("Download it all afresh"), tr("By default only what is lacking."))),
            *fetch_options.addresses(),
        ]

    def outputs(self) -> list[p.Output]:
        return [
            p.Number("ADDED", tr("Datasets added")),
            p.Number("FAILED", tr("Datasets that failed, wholly or in part")),
            p.Number("MEGABYTES", tr("Estimated size")),
            p.report(),
        ]

    def work(self, run: Run) -> p.Results:
        from ...workflows.base_data import get_base_data

        request = fetch_options.request(
            run, margin=run.number("MARGIN"), afresh=run.flag("REFRESH"), preview=run.flag("PREVIEW")
        )
        download = get_base_data(run.incident, request, run.progress)
        run.project_is_stale = not request.preview
        report = download.report(run.incident)
        return {
            "ADDED": len(download.added),
            "FAILED": len(download.failed),
            "MEGABYTES": round(download.kilobytes / 1000, 1),
            "REPORT": report.show() if request.preview else report.file(run.incident, "base_data"),
        }

"""Defines the algorithm fireline:checksources."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import fetch_options
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class CheckSources(Algorithm):
    """Lists which sources of base data answer."""

    title = tr("Check sources of base data")
    summary = tr("Asks each source a small question about the fire's ground, and lists which of them answer.")

    def parameters(self) -> list[p.Parameter]:
        return [p.incident(), fetch_options.datasets("all"), *fetch_options.addresses()]

    def outputs(self) -> list[p.Output]:
        return [
            p.Number("ANSWERED", tr("Sources that answer")),
            p.Number("FAILED", tr("Sources that do not")),
            p.report(),
        ]

    def work(self, run: Run) -> p.Results:
        from ...workflows.base_data import check_sources

        with run.incident_to_read() as incident:
            answered, failed, report = check_sources(incident, fetch_options.request(run), run.progress)
        return {"ANSWERED": answered, "FAILED": failed, "REPORT": report.show()}

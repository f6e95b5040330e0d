"""Defines the algorithm fireline:selfcheck."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class SelfCheck(Algorithm):
    """Tests whether Fireline works on this computer."""

    title = tr("Check this computer")
    summary = tr(
        "Takes the sample incident through import, maps, share, sync and archive, checks each result, and says what "
        "works here. It uses no network and none of your incidents."
    )
    touches_projects = True

    def parameters(self) -> list[p.Parameter]:
        help_ = tr("Where to work and to leave the report, best on your incidents' drive. By default a temporary one.")
        return [p.folder("FOLDER", tr("Folder"), help_, optional=True)]

    def outputs(self) -> list[p.Output]:
        return [p.Number("FAILED", tr("Checks that failed")), p.report()]

    def work(self, run: Run) -> p.Results:
        from ...workflows.selfcheck.run import check_this_computer

        failed, report = check_this_computer(run.optional_path("FOLDER"), run.progress)
        return {"FAILED": failed, "REPORT": report}

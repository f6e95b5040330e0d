"""Defines the algorithm fireline:restorearchive."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class RestoreArchive(Algorithm):
    """Unpacks an archive as a working incident."""

    title = tr("Restore archive")
    summary = tr("Verifies an archive and unpacks it as a working incident. It never overwrites one.")

    def parameters(self) -> list[p.Parameter]:
        return [p.file("ARCHIVE", tr("Archive"), tr("A zip that Fireline made.")), p.root()]

    def outputs(self) -> list[p.Output]:
        return p.new_incident_outputs()

    def work(self, run: Run) -> p.Results:
        from ...exchange.handover.restore import restore_archive
        from ..run import new_incident_results

        return new_incident_results(restore_archive(run.path("ARCHIVE"), run.path("ROOT"), run.progress))

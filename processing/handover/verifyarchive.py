"""Defines the algorithm fireline:verifyarchive."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class VerifyArchive(Algorithm):
    """Checks an archive's files against its manifest."""

    title = tr("Verify archive")
    summary = tr(
        "Checks every file of an archive against its manifest, and fails naming each one that is damaged or missing."
    )

    def parameters(self) -> list[p.Parameter]:
        return [p.file("ARCHIVE", tr("Archive"), tr("A zip that Fireline made."))]

    def outputs(self) -> list[p.Output]:
        return [p.Number("FILES", tr("Files verified"))]

    def work(self, run: Run) -> p.Results:
        from ...exchange.handover.archive import verify

        return {"FILES": len(verify(run.path("ARCHIVE"), run.progress))}

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class VerifyArchive(Algorithm):
    title = tr("Verify archive")
    summary = tr(
        "Checks every file of an archive against its manifest, and fails naming each one that is damaged or missing."
    )

    def parameters(self) -> list[Any]:
        return [p.file("ARCHIVE", tr("Archive"), tr("A zip that Fireline made."))]

    def outputs(self) -> list[Any]:
        return [p.Number("FILES", tr("Files verified"))]

    def work(self, run: Run) -> dict[str, Any]:
        from ...exchange.handover.archive import verify

        return {"FILES": len(verify(run.path("ARCHIVE"), run.progress))}

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class RestoreArchive(Algorithm):
    title = tr("Restore archive")
    summary = tr("Verifies an archive and unpacks it as a working incident. It never overwrites one.")

    def parameters(self) -> list[Any]:
        return [p.file("ARCHIVE", tr("Archive"), tr("A zip that Fireline made.")), p.root()]

    def outputs(self) -> list[Any]:
        return [*p.started()]

    def work(self, run: Run) -> dict[str, Any]:
        from ...exchange.handover.restore import restore_archive
        from ..run import started

        return started(restore_archive(run.path("ARCHIVE"), run.path("ROOT"), run.progress))

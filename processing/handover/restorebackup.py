from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class RestoreBackup(Algorithm):
    title = tr("Restore backup")
    summary = tr(
        "Backs up the present state, then puts the incident's data back as a dated backup has it. The unit log is kept."
    )

    def parameters(self) -> list[Any]:
        return [p.incident(), p.file("BACKUP", tr("Backup"), tr("A dated GeoPackage from under incident_data."))]

    def outputs(self) -> list[Any]:
        return [p.File("DATABASE", tr("GeoPackage")), p.File("PREVIOUS", tr("Backup of the state before"))]

    def work(self, run: Run) -> dict[str, Any]:
        from ...exchange.handover.restore import restore_backup

        run.refuse_unsaved_edits()
        incident, previous = restore_backup(Path(run.place), run.path("BACKUP"), run.progress)
        run.use(incident)
        return {"PREVIOUS": previous, "DATABASE": incident.db.path}

"""Defines the algorithm fireline:restorebackup."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ...common.text import tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..run import Run


class RestoreBackup(Algorithm):
    """Puts the incident's data back as a backup has it."""

    title = tr("Restore backup")
    summary = tr(
        "Backs up the present state, then puts the incident's data back as a dated backup has it. The unit log is kept."
    )

    def parameters(self) -> list[p.Parameter]:
        return [p.incident(), p.file("BACKUP", tr("Backup"), tr("A dated GeoPackage from under incident_data."))]

    def outputs(self) -> list[p.Output]:
        return [p.File("DATABASE", tr("GeoPackage")), p.File("PREVIOUS", tr("Backup of the state before"))]

    def work(self, run: Run) -> p.Results:
        from ...exchange.handover.restore import restore_backup

        run.refuse_unsaved_edits()
        incident, previous = restore_backup(Path(run.incident_path), run.path("BACKUP"), run.progress)
        run.set_incident(incident)
        return {"PREVIOUS": previous, "DATABASE": incident.db.path}

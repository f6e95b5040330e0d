"""Opening an incident for work, whatever state the last run, another program or a power cut left it in."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..basemap import drawn, filing
from ..exchange.handover import renaming
from ..fire.migration import is_needed, migrate
from ..fire.reconcile import is_reconciled, reconcile_edits
from ..incident import locate, structure
from ..incident.incident import Incident
from ..layouts.project import upgrade
from ..toolkit import disk, files
from ..toolkit.progress import SILENT, Progress


def find(place: Path | str, progress: Progress = SILENT) -> Incident:
    """Opens the incident as it is, but first finishes a renaming that was cut off."""
    folder = locate.folder_of(Path(place))
    if folder:
        renaming.finish(folder, progress)
    incident = locate.open_incident(place)
    progress.warn(*incident.notices)
    return incident


def make_ready(incident: Incident, progress: Progress = SILENT, mend: bool = False, open_project: str = "") -> Incident:
    """Migrates it if it is old, and reconciles what was edited since the last run.

    With `mend`, removed layers and columns are put back, since at 05:00 a map with warnings beats no map.
    """
    gaps = structure.gaps(incident)
    notices = []
    if gaps and not mend:
        raise structure.needs_repair(incident, gaps)
    if gaps:
        incident.back_up(progress)
        structure.mend(incident, {gap.table for gap in gaps})
        notices = [gap.mended for gap in gaps]
    notices += migrate(incident, progress)
    notices += reconcile_edits(incident, progress)
    notices += drawn.refresh(incident, progress)
    if incident.setting(filing.IS_NEW):
        incident.outgrew_project = True
    upgrade.renew_styles(incident, open_project)
    incident.notices += notices
    progress.warn(*notices)
    return incident


@contextmanager
def to_read(incident: Incident, progress: Progress = SILENT, open_project: str = "") -> Iterator[Incident]:
    """Gives the incident made ready. If it is read-only or needs repair, a copy is made ready instead."""
    if not structure.gaps(incident) and not disk.is_read_only(incident.db.path):
        yield make_ready(incident, progress, open_project=open_project)
    elif not (structure.gaps(incident) or is_needed(incident)) and is_reconciled(incident):
        yield incident
    else:
        with files.scratch() as work:
            incident.db.copy_to(work / incident.db.path.name)
            copy = Incident(incident.folder, work / incident.db.path.name)
            structure.mend(copy, {gap.table for gap in structure.gaps(copy)})
            migrate(copy, back_up=False)
            reconcile_edits(copy, progress)
            yield copy

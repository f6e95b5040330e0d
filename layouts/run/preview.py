"""A quick picture of one sheet. None of the incident's data or projects changes."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from ...fire.situation import situation
from ...incident import catalog
from ...incident.incident import Incident
from ...toolkit import clock, files, workers
from ...toolkit.progress import Progress
from ..content.product_content import content_of
from ..content.request import MapRequest
from ..content.snapshot import Snapshot
from ..planning.framing import Framing
from ..project import project_layers
from ..project.moved_labels import moved_labels
from ..rendering import export
from ..rendering.sheet_renderer import SheetRenderer
from . import prepare, preview_files

_PIXELS = 1600  # on the longer side


class Preview(NamedTuple):
    picture: Path
    sheets: list[str]  # the names of all that the product has
    framing: Framing
    bounds: list[tuple[float, float, float, float]]  # of each frame, in the incident's coordinate system


def preview(incident: Incident, request: MapRequest, number: int, progress: Progress) -> Preview:
    """`number` 0 is the only sheet, or the index of several."""
    incident.needs_location()
    wanted = request.products[0]
    snapshot = Snapshot(situation(incident, "public") if wanted.public else situation(incident))
    moved = moved_labels(project_layers.editing_project(incident)) if request.moved is None else request.moved
    preview_files.clear_old(incident)
    target = preview_files.new_path(incident)
    # Working folders that a stopped worker leaves are cleared only at the top of the incident.
    beside = incident.folder if target.is_relative_to(incident.folder) else target.parents[1]
    with files.batch(beside) as batch, files.scratch() as work, catalog.held(incident):
        about = content_of(snapshot, wanted, request, clock.now(), moved, progress.part(0, 0.2))
        made = prepare.prepare(about, files.Batch(work), work, progress.part(0.2, 0.7), number)
        try:
            easel, (sheet,) = SheetRenderer(made.setup(work), made.project), made.plan.sheets
            dpi = 25.4 * _PIXELS / max(sheet.page.millimetres)
            draft = batch.path(target)
            with workers.droppable(), easel.showing(sheet):
                export.to_preview(easel.layout, draft, dpi)
        finally:
            made.project.clear()  # it holds files in the temporary folder
        progress.warn(*made.warnings)
        progress.at(1)
    return Preview(batch.published[draft], made.plan.names, made.plan.framing, made.bounds)

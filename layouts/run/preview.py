"""A quick picture of one sheet. None of the incident's data or projects changes."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from ...fire.situation import situation
from ...incident import catalog
from ...incident.incident import Incident
from ...toolkit import clock, files, worker_loop
from ...toolkit.progress import Progress
from ..content.product_content import content_of
from ..content.request import MapRequest
from ..content.snapshot import Snapshot
from ..model.sheet import Bounds
from ..planning.framing import Framing
from ..project.moved_labels import moved_labels_of
from ..rendering import export
from ..rendering.sheet_renderer import SheetRenderer
from . import preview_files
from .prepare import prepare

_LONGER_SIDE_PIXELS = 1600


class Preview(NamedTuple):
    """The picture of one sheet, and how the whole product would be framed."""

    picture: Path
    sheets: list[str]  # the names of all that the product has
    framing: Framing
    bounds: list[Bounds]  # of each frame, in the incident's coordinate system


def preview(incident: Incident, request: MapRequest, number: int, progress: Progress) -> Preview:
    """Draws one sheet of the request's first product. `number` 0 is the only sheet, or the index of several."""
    incident.needs_location()
    product = request.products[0]
    snapshot = Snapshot(situation(incident, "public") if product.public else situation(incident))
    moved_labels = moved_labels_of(incident) if request.moved is None else request.moved
    preview_files.clear_old(incident)
    target = preview_files.new_path(incident)
    # Working folders that a stopped worker leaves are cleared only at the top of the incident.
    batch_parent = incident.folder if target.is_relative_to(incident.folder) else target.parents[1]

    with files.batch(batch_parent) as batch, files.scratch() as work, catalog.held(incident):
        content = content_of(snapshot, product, request, clock.now(), moved_labels, progress.part(0, 0.2))
        discarded_files = files.Batch(work)  # it is never finished, so the master and its backups stay as they are
        prepared = prepare(content, discarded_files, work, progress.part(0.2, 0.7), only_sheet=number)
        try:
            renderer = SheetRenderer(prepared.render_setup(work), prepared.project)
            (sheet,) = prepared.plan.sheets
            dpi = export.MM_PER_INCH * _LONGER_SIDE_PIXELS / max(sheet.page.millimetres)
            draft = batch.path(target)
            with worker_loop.safe_to_kill(), renderer.showing(sheet):
                export.to_preview(renderer.layout, draft, dpi)
        finally:
            prepared.project.clear()  # it holds files in the temporary folder
        progress.warn(*prepared.warnings)
        progress.at(1)
    return Preview(batch.published[draft], prepared.plan.names, prepared.plan.framing, prepared.bounds)

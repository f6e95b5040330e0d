"""One process's share of a run of maps."""

from __future__ import annotations

import tempfile
from collections.abc import Collection
from pathlib import Path

from qgis.core import QgsProject

from ...standards.products import Product
from ...toolkit import files, worker_loop
from ...toolkit.progress import Progress
from ..content.product_content import content_of
from ..content.snapshot import Snapshot
from ..rendering.sheet_renderer import SheetRenderer
from . import sheet_pdf
from .job import MapJob
from .output import ProductOutput, SheetTask, plan_output
from .prepare import prepare


class MapWorker:
    """Does the scheduler's tasks, and keeps their projects open between them.

    Each worker process has one, and so has the process that runs the scheduler.
    """

    def __init__(self, job: MapJob) -> None:
        self._job = job
        self._snapshots = {is_public: Snapshot(situation) for is_public, situation in job.situations.items()}
        # Both are by the path of the master's draft.
        self._projects: dict[Path, QgsProject] = {}
        self._renderers: dict[Path, SheetRenderer] = {}

    def plan_product(self, product: Product, progress: Progress) -> ProductOutput:
        """Plans the product and takes its unchanged sheets from the cache.

        The other sheets are left for the scheduler's queue, unless there is only one, which is drawn at once.
        """
        job = self._job
        snapshot = self._snapshots[product.public]
        batch = files.Batch(job.drafts)
        work = Path(tempfile.mkdtemp(dir=job.work))  # a new folder, since a worker that died may have begun it before
        content = content_of(snapshot, product, job.request, job.produced, job.moved_labels, progress.part(0, 0.3))
        prepared = prepare(content, batch, work, progress.part(0.3, 1))
        self._projects[prepared.master.draft] = prepared.project
        output = plan_output(prepared, batch, work)

        for task in output.tasks:
            progress.pulse()
            if sheet_pdf.restore_from_cache(task):
                output.unchanged_pdfs.add(task.pdf)
            else:
                output.queued_tasks.append(task)
        if len(output.queued_tasks) == 1:
            only_task = output.queued_tasks.pop()
            output.warn_of_fault(only_task, self.draw_sheet(only_task))
        return output

    def draw_sheet(self, task: SheetTask) -> str | None:
        """Draws the sheet, and returns what is wrong with its georeferencing, if anything."""
        path = task.setup.project
        with worker_loop.safe_to_kill():
            if path not in self._renderers:
                self._renderers[path] = SheetRenderer(task.setup, self._projects.get(path))
                self._projects[path] = self._renderers[path].project
            return sheet_pdf.draw(self._renderers[path], task)

    def close_projects(self, keep: Collection[Path] = ()) -> None:
        """Closes the open projects, which hold memory and files, but for those in `keep`."""
        for path in self._projects.keys() - keep:
            self._renderers.pop(path, None)
            self._projects.pop(path).clear()

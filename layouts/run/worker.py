"""One process's share of a run of maps. It plans products and draws sheets, and keeps their projects open meanwhile."""

from __future__ import annotations

import tempfile
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProject

from ...standards.products import Product
from ...toolkit import files, workers
from ...toolkit.pdf import Pdf
from ...toolkit.progress import Progress
from ..content.product_content import content_of
from ..content.snapshot import Snapshot
from ..model import cache
from ..project import layout_items
from ..rendering import export
from ..rendering.sheet_renderer import SheetRenderer
from .job import MapJob
from .output import Output, SheetTask, output_of
from .prepare import prepare


class MapWorker:
    def __init__(self, order: MapJob) -> None:
        self._order = order
        self._snapshots = {public: Snapshot(now) for public, now in order.situations.items()}
        self._projects: dict[Path, QgsProject] = {}
        self._easels: dict[Path, SheetRenderer] = {}

    def begin(self, product: Product, progress: Progress) -> Output:
        """Plans it, and takes its unchanged sheets from the shelf. One sheet that is left is drawn at once."""
        order, snapshot = self._order, self._snapshots[product.public]
        batch = files.Batch(order.drafts)
        work = Path(tempfile.mkdtemp(dir=order.work))  # a worker that died may have begun it before
        about = content_of(snapshot, product, order.request, order.produced, order.moved, progress.part(0, 0.3))
        made = prepare(about, batch, work, progress.part(0.3, 1))
        self._projects[made.master.draft] = made.project
        output = output_of(made, batch, work)
        for job in output.jobs:
            progress.pulse()
            output.unchanged.add(job.pdf) if _take_from_shelf(job) else output.waiting.append(job)
        if len(output.waiting) == 1:
            only = output.waiting.pop()
            output.note(only, self.draw(only))
        return output

    def draw(self, job: SheetTask) -> str | None:
        """Returns what is wrong with its georeferencing, if anything."""
        path = job.setup.project
        with workers.droppable():
            if path not in self._easels:
                self._easels[path] = SheetRenderer(job.setup, self._projects.get(path))
                self._projects[path] = self._easels[path].project
            return _draw(self._easels[path], job)

    def put_away(self, but: Collection[Path] = ()) -> None:
        for path in self._projects.keys() - but:
            self._easels.pop(path, None)
            self._projects.pop(path).clear()


def _take_from_shelf(job: SheetTask) -> bool:
    if job.kept is None or (job.thumbnail and not cache.take(job.kept.with_suffix(".jpg"), job.thumbnail)):
        return False
    is_kept = cache.take(job.kept, job.pdf)
    if is_kept:
        _add_small_print(job, Pdf(job.pdf))
    return is_kept


def _add_small_print(job: SheetTask, body: Pdf) -> None:
    project, page = QgsProject(), job.pdf.with_name("small print.pdf")
    layout = layout_items.small_print_alone(project, job.sheet)
    export.to_pdf(layout, page)
    del layout  # before its project
    body.stamp(Pdf(page))
    body.write(job.pdf)
    page.unlink()


def _whole(easel: SheetRenderer, job: SheetTask) -> Pdf:
    with export.flat_base(easel.layout, job.setup.work):
        export.to_pdf(easel.layout, job.pdf)
        if job.image:
            export.to_image(easel.layout, job.image)
    return Pdf(job.pdf).slimmed()


def _over_its_base(easel: SheetRenderer, job: SheetTask, place: Path) -> Pdf:
    base = job.pdf.with_name("base.pdf")
    if not cache.take(place, base):
        is_whole = easel.underlay.to_pdf(base)
        Pdf(base).slimmed().write(base)
        if is_whole:
            cache.put(base, place)
    with easel.underlay.left_out():
        export.to_pdf(easel.layout, job.pdf)
    body = Pdf(job.pdf).slimmed()
    body.lay_over(Pdf(base))
    base.unlink()
    return body


def _draw(easel: SheetRenderer, job: SheetTask) -> str | None:
    sheet, own = job.sheet, job.sheet.furniture
    if job.kept:
        boxes = {name: box for name, box in own.boxes.items() if name != layout_items.SMALL_PRINT}
        sheet = replace(sheet, furniture=replace(own, boxes=boxes))
    with easel.showing(sheet):
        body = _over_its_base(easel, job, job.base) if job.base else _whole(easel, job)
        body.write(job.pdf)
        if job.kept:
            cache.put(job.pdf, job.kept)
            _add_small_print(job, body)
        fault = export.misplacement(easel.layout, job.pdf)
        if job.thumbnail:
            export.to_thumbnail(easel.layout, job.thumbnail)
        if job.thumbnail and job.kept:
            cache.put(job.thumbnail, job.kept.with_suffix(".jpg"))
    lacks_a_layer = job.base and not job.base.exists()  # such a base was not kept
    if job.kept and (fault or lacks_a_layer):
        job.kept.unlink(missing_ok=True)
    return fault

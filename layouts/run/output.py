"""The files of one product: a PDF for each sheet, one of them all for the copier, and what found no room on them."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from ...common.text import tr
from ...exchange.handover import printing
from ...standards.products import Product
from ...toolkit import files, pdf
from ..content.missing_data import lacks
from ..model import cache
from ..model.sheet import Sheet
from ..rendering.sheet_renderer import Setup
from . import sheet_cache
from .prepare import PreparedProduct
from .saved_state import SavedState

ALL = "MPall"


class SheetTask(NamedTuple):
    """A sheet to draw."""

    setup: Setup
    sheet: Sheet
    pdf: Path
    image: Path | None = None
    kept: Path | None = None  # its place on the shelf
    base: Path | None = None  # that of its base
    thumbnail: Path | None = None


@dataclass
class Output:
    """A plain value, since the product may have been planned in another process."""

    product: Product
    produced: datetime
    is_sensitive: bool
    memory: SavedState
    thumbnail: Path
    shelf: Path
    warnings: list[str]
    jobs: list[SheetTask] = field(default_factory=list)
    waiting: list[SheetTask] = field(default_factory=list)  # those that were left for any process to draw
    unchanged: set[Path] = field(default_factory=set)
    drafts: list[Path] = field(default_factory=list)
    pdfs: dict[str, Path] = field(default_factory=dict)  # by their part of the name
    staged: dict[Path, Path] = field(default_factory=dict)  # every working file, and what it is to become

    def note(self, job: SheetTask, fault: str | None) -> None:
        """That the sheet is drawn, and what is wrong with it."""
        if fault:
            self.warnings.append(tr("Do not use {file} on a phone: {cause}.").format(file=job.pdf.name, cause=fault))

    def finish(self, batch: files.Batch) -> None:
        """Once its sheets are drawn."""
        batch.staged.update(self.staged)
        if ALL in self.pdfs:
            pdf.join([job.pdf for job in self.jobs], self.pdfs[ALL])
        cache.tidy(self.shelf, [place for job in self.jobs for place in (job.kept, job.base)])

    @property
    def summary(self) -> str:
        page, frames = self.memory.page, self.memory.framing.frames
        words = [page.size, page.orientation, f"1:{frames[0].scale:,.0f}"]
        words += [tr("{count} sheets").format(count=len(frames))] * (len(frames) > 1)
        changed = [job.sheet.part for job in self.jobs if job.pdf not in self.unchanged]
        if not changed:
            words.append(tr("the same as last time but for its small print"))
        elif len(changed) == len(self.jobs):
            words.append(tr("drawn afresh"))
        else:
            words.append(tr("changed since last time: {sheets}").format(sheets=" ".join(changed)))
        return ", ".join(words)


def output_of(made: PreparedProduct, batch: files.Batch, work: Path) -> Output:
    """Saves the master, and names the files that are to be drawn."""
    subject, product, request = made.subject, made.subject.product, made.subject.request
    incident, kept = subject.snapshot.incident, sheet_cache.SheetCache(made)
    made.master.stage(made.project, batch)
    warnings = [*made.warnings, *_overleaf(made, batch), *lacks(subject.snapshot, product, request)]
    thumbnail = batch.work / f"{product.code}.jpg"
    output = Output(product, subject.produced, subject.is_sensitive, made.memory, thumbnail, kept.folder, warnings)

    def draft(part: str, extension: str = "pdf") -> Path:
        shift = incident.edition.naming.shift(request.day, request.shift)
        name = incident.file_name("map", extension, subject.produced, **made.master.parts, shift=shift, sheet=part)
        output.drafts.append(batch.path(incident.path("products", request.day) / name))
        output.pdfs.setdefault(part, output.drafts[-1])
        return output.drafts[-1]

    setup, extension = made.setup(work), request.image.replace("jpeg", "jpg")
    for sheet in made.plan.sheets:
        path, image = draft(sheet.part), draft(sheet.part, extension) if extension else None
        output.jobs.append(SheetTask(setup, sheet, path, image, kept.place_of(sheet), kept.place_of_base(sheet)))
    output.jobs[0] = output.jobs[0]._replace(thumbnail=thumbnail)
    if len(output.jobs) > 1:
        draft(ALL)
    output.staged = batch.staged
    return output


def _overleaf(made: PreparedProduct, batch: files.Batch) -> list[str]:
    subject, tables = made.subject, dict.fromkeys(made.plan.overleaf)
    if not tables:
        return []
    incident = subject.snapshot.incident
    page = batch.path(incident.document(f"{subject.product.code}_table", "pdf"))
    heading = f"{incident.title}, {incident.when(subject.produced)}"
    printing.table_page(page, heading, [table[:3] for table in tables])
    text = tr("A table or a list is too long for the map. Print {file} with it.")
    return [text.format(file=f"documents/{page.name}")]

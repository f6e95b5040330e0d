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
from ..content.missing_data import data_warnings
from ..model import cache
from ..model.sheet import Sheet
from ..rendering.sheet_renderer import RenderSetup
from .prepare import PreparedProduct
from .saved_state import SavedState
from .sheet_cache import SheetCache

ALL_SHEETS = "MPall"  # the part of the name of the PDF that has every sheet


class SheetTask(NamedTuple):
    """A sheet to draw, and where its files go."""

    setup: RenderSetup
    sheet: Sheet
    pdf: Path
    image: Path | None = None
    thumbnail: Path | None = None  # only a product's first sheet has one
    cache_entry: Path | None = None  # None if it may not be cached


@dataclass
class ProductOutput:
    """One product's files, before they have their names. It is a plain value, since a worker may send it."""

    product: Product
    produced: datetime
    is_sensitive: bool
    saved_state: SavedState
    thumbnail: Path
    cache_folder: Path
    warnings: list[str]
    tasks: list[SheetTask] = field(default_factory=list)  # one for each sheet
    queued_tasks: list[SheetTask] = field(default_factory=list)  # those that were left for any process to draw
    unchanged_pdfs: set[Path] = field(default_factory=set)  # those that came from the cache
    drafts: list[Path] = field(default_factory=list)  # its PDFs and images
    pdfs: dict[str, Path] = field(default_factory=dict)  # by the sheet's part of the name
    final_paths: dict[Path, Path] = field(default_factory=dict)  # what each working file is to become

    def warn_of_fault(self, task: SheetTask, fault: str | None) -> None:
        """Adds a warning if a sheet that was drawn has a fault in its georeferencing."""
        if fault:
            self.warnings.append(tr("Do not use {file} on a phone: {cause}.").format(file=task.pdf.name, cause=fault))

    def finish(self, batch: files.Batch) -> None:
        """Once every sheet is drawn, hands the files to the run's batch, joins the sheets and tidies the cache."""
        batch.staged.update(self.final_paths)
        if ALL_SHEETS in self.pdfs:
            pdf.join([task.pdf for task in self.tasks], self.pdfs[ALL_SHEETS])
        cache.tidy(self.cache_folder, [task.cache_entry for task in self.tasks])

    @property
    def summary(self) -> str:
        """Its page and scale, and which of its sheets have changed, for the report."""
        page = self.saved_state.page
        frames = self.saved_state.framing.frames
        words = [page.size, page.orientation, f"1:{frames[0].scale:,.0f}"]
        if len(frames) > 1:
            words.append(tr("{count} sheets").format(count=len(frames)))
        changed = [task.sheet.part for task in self.tasks if task.pdf not in self.unchanged_pdfs]
        if not changed:
            words.append(tr("the same as last time but for its small print"))
        elif len(changed) == len(self.tasks):
            words.append(tr("drawn afresh"))
        else:
            words.append(tr("changed since last time: {sheets}").format(sheets=" ".join(changed)))
        return ", ".join(words)


def plan_output(prepared: PreparedProduct, batch: files.Batch, work: Path) -> ProductOutput:
    """Saves the draft of the master, and makes a task for each sheet, with the paths of its files."""
    content = prepared.content
    product = content.product
    sheet_cache = SheetCache(prepared)
    prepared.master.save_draft(prepared.project, batch)
    warnings = [
        *prepared.warnings,
        *_print_long_tables(prepared, batch),
        *data_warnings(content.snapshot, product, content.request),
    ]
    output = ProductOutput(
        product=product,
        produced=content.produced,
        is_sensitive=content.is_sensitive,
        saved_state=prepared.saved_state,
        thumbnail=batch.work / f"{product.code}.jpg",
        cache_folder=sheet_cache.folder,
        warnings=warnings,
    )

    def add_draft(part: str, extension: str) -> Path:
        draft = batch.path(_final_path(prepared, part, extension))
        output.drafts.append(draft)
        if extension == "pdf":
            output.pdfs.setdefault(part, draft)
        return draft

    setup = prepared.render_setup(work)
    image_extension = content.request.image.replace("jpeg", "jpg")
    for number, sheet in enumerate(prepared.plan.sheets):
        task = SheetTask(
            setup=setup,
            sheet=sheet,
            pdf=add_draft(sheet.part, "pdf"),
            image=add_draft(sheet.part, image_extension) if image_extension else None,
            thumbnail=output.thumbnail if number == 0 else None,
            cache_entry=sheet_cache.entry_for(sheet),
        )
        output.tasks.append(task)
    if len(output.tasks) > 1:
        add_draft(ALL_SHEETS, "pdf")
    output.final_paths = batch.staged
    return output


def _final_path(prepared: PreparedProduct, part: str, extension: str) -> Path:
    """Returns where a map's file belongs, under the name that the standard gives it."""
    content = prepared.content
    incident = content.snapshot.incident
    shift = content.request.shift
    shift_in_name = incident.edition.naming.shift(shift.day, shift.word)
    name = incident.file_name(
        "map", extension, content.produced, **prepared.master.name_parts, shift=shift_in_name, sheet=part
    )
    return incident.path("products", shift.day) / name


def _print_long_tables(prepared: PreparedProduct, batch: files.Batch) -> list[str]:
    """Writes the tables that found no room on a sheet to a PDF of their own, and returns a warning that names it."""
    tables = list(dict.fromkeys(prepared.plan.overleaf))
    if not tables:
        return []
    content = prepared.content
    incident = content.snapshot.incident
    path = batch.path(incident.document(f"{content.product.code}_table", "pdf"))
    heading = f"{incident.title}, {incident.when(content.produced)}"
    printing.table_page(path, heading, [(table.title, table.header, table.rows) for table in tables])
    text = tr("A table or a list is too long for the map. Print {file} with it.")
    return [text.format(file=f"documents/{path.name}")]

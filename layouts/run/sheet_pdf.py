"""Making one sheet's files, from the cache where that has them, and by drawing where it has not.

A PDF that may be cached is put together from three pages, bottom first: its base, the rest of the sheet, and its small
print. One that may not is exported whole.
"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProject

from ...toolkit.pdf import Pdf
from ..model import cache
from ..model.sheet import Sheet
from ..project import layout_texts
from ..project.layout_items import SMALL_PRINT
from ..rendering import export, georeferencing
from ..rendering.sheet_renderer import SheetRenderer
from .output import SheetTask


def restore_from_cache(task: SheetTask) -> bool:
    """Makes the sheet's files from the cache, with this run's small print. Returns whether the cache had them."""
    if task.sheet_entry is None:
        return False
    if task.thumbnail and not cache.restore_file(_thumbnail_entry(task.sheet_entry), task.thumbnail):
        return False
    if not cache.restore_file(task.sheet_entry, task.pdf):
        return False
    _add_small_print(task, Pdf(task.pdf))
    return True


def draw(renderer: SheetRenderer, task: SheetTask) -> str | None:
    """Draws the sheet's files, and caches them if it may. Returns any fault in its georeferencing."""
    entry = task.sheet_entry
    sheet = _without_small_print(task.sheet) if entry else task.sheet
    with renderer.showing(sheet):
        pdf = _export_over_base(renderer, task, task.base_entry) if task.base_entry else _export_whole(renderer, task)
        pdf.write(task.pdf)
        if entry:
            cache.store_file(task.pdf, entry)
            _add_small_print(task, pdf)
        fault = georeferencing.find_fault(renderer.layout, task.pdf)
        if task.thumbnail:
            export.to_thumbnail(renderer.layout, task.thumbnail)
            if entry:
                cache.store_file(task.thumbnail, _thumbnail_entry(entry))

    # A sheet with a flaw must be drawn again next time. A base that lacked a layer was not cached.
    base_lacked_a_layer = task.base_entry and not task.base_entry.exists()
    if entry and (fault or base_lacked_a_layer):
        entry.unlink(missing_ok=True)
    return fault


def _thumbnail_entry(sheet_entry: Path) -> Path:
    return sheet_entry.with_suffix(".jpg")


def _without_small_print(sheet: Sheet) -> Sheet:
    items = sheet.furniture
    boxes = {name: box for name, box in items.boxes.items() if name != SMALL_PRINT}
    return replace(sheet, furniture=replace(items, boxes=boxes))


def _add_small_print(task: SheetTask, pdf: Pdf) -> None:
    """Lays the small print over `pdf`, and writes the two as the sheet's file."""
    overlay = task.pdf.with_name("small print.pdf")
    project = QgsProject()
    layout = layout_texts.small_print_layout(project, task.sheet)
    export.to_pdf(layout, overlay)
    del layout  # it must go before its project
    pdf.stamp(Pdf(overlay))
    pdf.write(task.pdf)
    overlay.unlink()


def _export_whole(renderer: SheetRenderer, task: SheetTask) -> Pdf:
    with export.rasters_as_one_picture(renderer.layout, task.setup.work):
        export.to_pdf(renderer.layout, task.pdf)
        if task.image:
            export.to_image(renderer.layout, task.image)
    return Pdf(task.pdf).slimmed()


def _export_over_base(renderer: SheetRenderer, task: SheetTask, base_entry: Path) -> Pdf:
    """Exports the sheet without its base, and puts the base under it, from the cache if that has it."""
    base = task.pdf.with_name("base.pdf")
    if not cache.restore_file(base_entry, base):
        has_every_layer = renderer.underlay.to_pdf(base)
        Pdf(base).slimmed().write(base)
        if has_every_layer:
            cache.store_file(base, base_entry)
    with renderer.underlay.left_out():
        export.to_pdf(renderer.layout, task.pdf)
    pdf = Pdf(task.pdf).slimmed()
    pdf.lay_over(Pdf(base))
    base.unlink()
    return pdf

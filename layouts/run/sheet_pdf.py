"""Making one sheet's files, from the cache where that has them, and by drawing where it has not.

A sheet that may be cached is drawn without its small print, which is then laid over it as a page of its own.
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
    if task.cache_entry is None:
        return False
    if task.thumbnail and not cache.restore_file(_thumbnail_entry(task.cache_entry), task.thumbnail):
        return False
    if not cache.restore_file(task.cache_entry, task.pdf):
        return False
    _add_small_print(task, Pdf(task.pdf))
    return True


def draw(renderer: SheetRenderer, task: SheetTask) -> str | None:
    """Draws the sheet's files, and caches them if it may. Returns any fault in its georeferencing."""
    entry = task.cache_entry
    sheet = _without_small_print(task.sheet) if entry else task.sheet
    with renderer.showing(sheet):
        with export.rasters_as_one_picture(renderer.layout, task.setup.work):
            export.to_pdf(renderer.layout, task.pdf)
            if task.image:
                export.to_image(renderer.layout, task.image)
        has_every_layer = renderer.has_drawn_every_layer()
        pdf = Pdf(task.pdf).slimmed()
        pdf.write(task.pdf)
        if entry:
            if has_every_layer:  # or the gap would outlast its cause
                cache.store_file(task.pdf, entry)
            _add_small_print(task, pdf)
        fault = georeferencing.find_fault(renderer.layout, task.pdf)
        if task.thumbnail:
            export.to_thumbnail(renderer.layout, task.thumbnail)
            if entry:
                cache.store_file(task.thumbnail, _thumbnail_entry(entry))

    if entry and fault:  # it must be drawn again next time
        entry.unlink(missing_ok=True)
    return fault


def _thumbnail_entry(cache_entry: Path) -> Path:
    return cache_entry.with_suffix(".jpg")


def _without_small_print(sheet: Sheet) -> Sheet:
    items = sheet.layout_items
    boxes = {name: box for name, box in items.boxes.items() if name != SMALL_PRINT}
    return replace(sheet, layout_items=replace(items, boxes=boxes))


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

"""Setting a layout's labels to the words that a sheet has for them."""

from __future__ import annotations

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayout,
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt.QtCore import Qt

from ...standards import pages
from ...toolkit.compat import set_label_font
from ..model import text_metrics
from ..model.page import Box
from ..model.sheet import Sheet, Text
from ..model.text_metrics import font
from . import layout_items
from .layout_items import LABELS, SMALL_PRINT

_NO_TEXT = Text("", points=6)
_SMALLEST_POINTS = 4  # for a label that the user has moved
_NEARLY_FITS = 0.97  # of its size; the user's own font is not changed for less


def set_texts(layout: QgsPrintLayout, sheet: Sheet) -> None:
    """Fills in and places every label. Texts go in as variables, so that none is read as an expression."""
    texts = {name: sheet.layout_items.texts.get(name, _NO_TEXT) for name in LABELS}
    short_side, long_side = pages.PAGES[sheet.page.size]
    variables: dict[str, object] = {name: text.words for name, text in texts.items()}
    variables["paper"] = f"{short_side:g} x {long_side:g} in"
    variables["bare"] = not sheet.is_tinted  # the perimeter's style reads this one
    for name, value in variables.items():
        QgsExpressionContextUtils.setLayoutVariable(layout, f"fireline_{name}", value)

    for name, text in texts.items():
        label = layout.itemById(name)
        if not label:
            continue
        label.refresh()
        has_content = bool(label.currentText().strip())
        if layout_items.place(label, sheet.layout_items.boxes.get(name), has_content):
            _fit_font(label, text)
        if name == "banner":
            label.setFrameEnabled(bool(text.words))


def small_print_layout(project: QgsProject, sheet: Sheet) -> QgsLayout:
    """Returns a transparent page with nothing but the sheet's small print, which holds its times."""
    layout = QgsLayout(project)
    page = QgsLayoutItemPage(layout)
    page.setPageSize(QgsLayoutSize(*sheet.page.millimetres))
    layout.pageCollection().addPage(page)
    layout_items.make_page_transparent(layout)

    text = sheet.layout_items.texts[SMALL_PRINT]
    QgsExpressionContextUtils.setLayoutVariable(layout, "words", text.words)
    label = layout_items.add_item(layout, QgsLayoutItemLabel, SMALL_PRINT)
    label.setText("[% @words %]")
    layout_items.move_to(label, sheet.layout_items.boxes[SMALL_PRINT])
    _fit_font(label, text)
    return layout


def _fit_font(label: QgsLayoutItemLabel, text: Text) -> None:
    """Sets the label's font, shrunk until it fits, since the user may have changed the words or the box."""
    if layout_items.is_moved(label):
        _shrink_users_font(label)
        return
    share = _share_that_fits(label.currentText(), text.points, text.bold, layout_items.box_of(label))
    label.setHAlign(Qt.AlignmentFlag.AlignHCenter if text.centred else Qt.AlignmentFlag.AlignLeft)
    label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
    label.setMargin(0)
    set_label_font(label, font(text.points * share, text.bold, text.italic))


def _shrink_users_font(label: QgsLayoutItemLabel) -> None:
    users_font = label.font()
    points = users_font.pointSizeF()
    share = _share_that_fits(label.currentText(), points, users_font.bold(), layout_items.box_of(label))
    if share < _NEARLY_FITS:
        users_font.setPointSizeF(max(_SMALLEST_POINTS, points * share))
        set_label_font(label, users_font)


def _share_that_fits(words: str, points: float, bold: bool, box: Box) -> float:
    """Returns the share of their size, up to 1, at which the words fit the box."""
    width = text_metrics.text_width(words, points, bold) or 1
    height = text_metrics.text_height(words, points) or 1
    return min(1.0, 0.99 * box.width / width, 1.02 * box.height / height)

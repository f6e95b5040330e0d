"""Puts a sheet's table into its layout."""

from __future__ import annotations

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemManualTable,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsLayoutTableStyle,
    QgsPrintLayout,
    QgsTableCell,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...toolkit.compat import text_format
from ..model.page import Box
from ..model.sheet import Sheet, SheetTable
from ..model.text_metrics import font
from ..planning import item_blocks
from ..project import layout_items

_STARTS_OF_NUMBERS = "0123456789+<?"  # as in 12, +40, <1, and ? for a number that is not known
_DARK = 112  # a colour that is less light than this, of 255, gets white words
_SPARE_HEIGHT = 1.4  # of the frame against its rows; a row that does not fit would be left out without a word


def set_table(layout: QgsPrintLayout, sheet: Sheet) -> None:
    """Fills and places the layout's table, adding one if need be, or hides it if the sheet has none."""
    table = sheet.layout_items.table
    box = sheet.layout_items.boxes.get("table")
    frame = layout.itemById("table")
    if frame is None and table and box:
        frame = _add_frame(layout)
    if frame is None:
        return
    is_shown = layout_items.place(frame, box, has_content=table is not None)
    if not is_shown or table is None:
        return

    item = frame.multiFrame()
    _fill(item, table, box)
    _style(item, table.points)
    item.refresh()

    size = frame.sizeWithUnits()
    size.setHeight(_SPARE_HEIGHT * (len(table.rows) + 1) * item_blocks.row_height(table.points))
    frame.attemptResize(size)
    item.setEmptyTableBehavior(QgsLayoutTable.EmptyTableMode.HeadersOnly)
    frame.setBackgroundEnabled(False)


def _add_frame(layout: QgsPrintLayout) -> QgsLayoutFrame:
    """Adds an empty table to the layout, and returns the frame that shows it."""
    item = QgsLayoutItemManualTable.create(layout)
    layout.addMultiFrame(item)
    frame = QgsLayoutFrame(layout, item)
    frame.setId("table")
    item.addFrame(frame)
    return frame


def _fill(item: QgsLayoutItemManualTable, table: SheetTable, box: Box | None) -> None:
    item.setTableContents(_cells(table))
    item.setIncludeTableHeader(True)
    item.setHeaders([QgsLayoutTableColumn(title) for title in table.header])
    item.setHeaderHAlignment(QgsLayoutTable.HeaderHAlignment.HeaderLeft)
    item.setColumnWidths(_column_widths(table, box))


def _column_widths(table: SheetTable, box: Box | None) -> list[float]:
    """Shares among the columns whatever width the box has to spare."""
    widths = item_blocks.column_widths(table, table.points)
    if box is None:
        return widths
    margins = item_blocks.MARGINS_IN_A_COLUMN * item_blocks.cell_margin(table.points) * len(widths)
    spare = max(box.width - sum(widths) - margins, 0)
    return [width + spare / len(widths) for width in widths]


def _cells(table: SheetTable) -> list[list[QgsTableCell]]:
    """Makes the cells, with numbers set to the right and each row's colour behind its first cell."""
    cells = [[QgsTableCell(text) for text in row] for row in table.rows]
    for column in range(1, len(table.header)):
        if _has_only_numbers(table, column):
            for row in cells:
                row[column].setHorizontalAlignment(Qt.AlignmentFlag.AlignRight)
    for row, colour in zip(cells, table.colours):
        background = QColor(colour)
        foreground = QColor("white" if background.lightness() < _DARK else "black")
        row[0].setBackgroundColor(background)
        row[0].setTextFormat(text_format(font(table.points, bold=True), foreground))
    return cells


def _has_only_numbers(table: SheetTable, column: int) -> bool:
    """Goes by the cells, since a column such as "How much" has numbers on one night and names on the next."""
    texts = (row[column] for row in table.rows)
    return all(text[0] in _STARTS_OF_NUMBERS for text in texts if text)


def _style(item: QgsLayoutItemManualTable, points: float) -> None:
    margin = item_blocks.cell_margin(points)
    item.setHeaderTextFormat(text_format(font(points, bold=True)))
    item.setContentTextFormat(text_format(font(points)))
    item.setCellMargin(margin)
    item.setGridStrokeWidth(0.2 * margin)
    item.setGridColor(QColor("#808080"))
    item.setVerticalGrid(False)
    _shade(item, QgsLayoutTable.CellStyleGroup.HeaderRow, "#d0d0d0")
    _shade(item, QgsLayoutTable.CellStyleGroup.EvenRows, "#f0f0f0")


def _shade(item: QgsLayoutItemManualTable, rows: QgsLayoutTable.CellStyleGroup, colour: str) -> None:
    style = QgsLayoutTableStyle()
    style.enabled = True
    style.cellBackgroundColor = QColor(colour)
    item.setCellStyle(rows, style)

"""Putting a sheet's table into its layout."""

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
from ..model.sheet import Sheet, SheetTable
from ..model.text_metrics import font
from ..planning import item_sizes
from ..project import layout_items


def _frame(layout: QgsPrintLayout) -> QgsLayoutFrame:
    item = QgsLayoutItemManualTable.create(layout)
    layout.addMultiFrame(item)
    frame = QgsLayoutFrame(layout, item)
    frame.setId("table")
    item.addFrame(frame)
    return frame


def _cells(table: SheetTable) -> list[list[QgsTableCell]]:
    cells = [[QgsTableCell(text) for text in row] for row in table.rows]
    for column in range(1, len(table.header)):
        is_numbers = all(row[column][:1] in "0123456789+<?" for row in table.rows)
        for row in cells if is_numbers else ():
            row[column].setHorizontalAlignment(Qt.AlignmentFlag.AlignRight)
    for row, colour in zip(cells, map(QColor, table.colours)):
        row[0].setBackgroundColor(colour)
        row[0].setTextFormat(
            text_format(font(table.points, True), QColor("white" if colour.lightness() < 112 else "black"))
        )
    return cells


def _shade(item: QgsLayoutItemManualTable, rows: object, colour: str) -> None:
    style = QgsLayoutTableStyle()
    style.enabled, style.cellBackgroundColor = True, QColor(colour)
    item.setCellStyle(rows, style)


def set_table(layout: QgsPrintLayout, sheet: Sheet) -> None:
    table, box, frame = sheet.furniture.table, sheet.furniture.boxes.get("table"), layout.itemById("table")
    if frame is None and table and box:
        frame = _frame(layout)
    if frame is None or not layout_items.place(frame, box, table is not None) or table is None:
        return
    item, groups, pad = frame.multiFrame(), QgsLayoutTable.CellStyleGroup, item_sizes.cell_margin(table.points)
    widths = item_sizes.column_widths(table, table.points)
    spare = box.width - sum(widths) - 2.2 * pad * len(widths) if box else 0
    item.setTableContents(_cells(table))
    item.setIncludeTableHeader(True)
    item.setHeaders([QgsLayoutTableColumn(title) for title in table.header])
    item.setHeaderHAlignment(QgsLayoutTable.HeaderHAlignment.HeaderLeft)
    item.setColumnWidths([width + max(spare, 0) / len(widths) for width in widths])
    item.setHeaderTextFormat(text_format(font(table.points, True)))
    item.setContentTextFormat(text_format(font(table.points)))
    item.setCellMargin(pad)
    item.setGridStrokeWidth(0.2 * pad)
    item.setGridColor(QColor("#808080"))
    item.setVerticalGrid(False)
    _shade(item, groups.HeaderRow, "#d0d0d0")
    _shade(item, groups.EvenRows, "#f0f0f0")
    item.refresh()
    # A row that does not fit its frame would be left out without a word.
    size = frame.sizeWithUnits()
    size.setHeight(1.4 * (len(table.rows) + 1) * item_sizes.row_height(table.points))
    frame.attemptResize(size)
    item.setEmptyTableBehavior(QgsLayoutTable.EmptyTableMode.HeadersOnly)
    frame.setBackgroundEnabled(False)

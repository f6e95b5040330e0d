"""Setting a layout's main map, its grids and the vicinity map as a sheet has them."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemMapOverview,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsRectangle,
)

from ...styles import apply
from ...styles.pen import BLACK, Look, Pen
from ...toolkit.compat import text_format
from ..model.page import Page
from ..model.sheet import Grid, Sheet
from ..model.text_metrics import font
from . import layout_items

CROSS_LENGTH = 1.6  # millimetres on a letter page, of the graticule's crosses
_Side = QgsLayoutItemMapGrid.BorderSide
_Display = QgsLayoutItemMapGrid.DisplayMode
_Format = QgsLayoutItemMapGrid.AnnotationFormat

# Each side of the frame, the coordinate that is written there, and the grid that has it when a sheet has both.
_SIDES = (
    (_Side.Left, _Display.LatitudeOnly, "graticule"),
    (_Side.Bottom, _Display.LongitudeOnly, "graticule"),
    (_Side.Right, _Display.LatitudeOnly, "utm"),
    (_Side.Top, _Display.LongitudeOnly, "utm"),
)


def _our_grids(main_map: QgsLayoutItemMap) -> list[QgsLayoutItemMapGrid]:
    return [grid for grid in main_map.grids().asList() if grid.name() in ("graticule", "utm")]


def set_frame(layout: QgsPrintLayout, sheet: Sheet) -> None:
    """Sizes the page, and places and zooms the main map.

    The grids stay off until `set_grids`, since QGIS works them out again at each step.
    """
    main_map = layout.itemById("map")
    for grid in _our_grids(main_map):
        grid.setEnabled(False)
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*sheet.page.millimetres))
    main_map.setFrameStrokeWidth(QgsLayoutMeasurement(0.3 * sheet.page.type_scale))
    layout.setReferenceMap(main_map)
    if not layout_items.is_moved(main_map):
        layout_items.move_to(main_map, sheet.view.box)
    main_map.zoomToExtent(QgsRectangle(*sheet.view.bounds))


def set_grids(main_map: QgsLayoutItemMap, sheet: Sheet) -> None:
    """Sets up the grids that the sheet has, and switches on only those."""
    planned = {grid.name: grid for grid in sheet.grids}
    for item in _our_grids(main_map):
        if item.name() in planned:
            _set_grid(item, planned[item.name()], sheet.page, is_only_grid=len(planned) == 1)
    for item in _our_grids(main_map):
        item.setEnabled(item.name() in planned)
    main_map.updateBoundingRect()


def _set_grid(item: QgsLayoutItemMapGrid, grid: Grid, page: Page, is_only_grid: bool) -> None:
    item.setAnnotationTextFormat(text_format(font(5.8 * page.type_scale)))
    item.setAnnotationFrameDistance(0.55 * page.type_scale)
    for side, coordinate, owner in _SIDES:
        has_numbers = is_only_grid or owner == grid.name
        item.setAnnotationDisplay(coordinate if has_numbers else _Display.HideAll, side)
        item.setFrameDivisions(coordinate, side)
    item.setCrs(QgsCoordinateReferenceSystem(grid.crs))
    item.setIntervalX(grid.across)
    item.setIntervalY(grid.up)
    if grid.name == "graticule":
        minutes_apart = min(grid.across, grid.up) * 60
        item.setAnnotationPrecision(0 if minutes_apart > 0.99 else 2)
        item.setCrossLength(CROSS_LENGTH * page.symbol_scale)
        item.setFrameStyle(QgsLayoutItemMapGrid.FrameStyle.InteriorTicks)
        item.setFrameWidth(2.2 * page.type_scale)
        item.setFramePenSize(0.25 * page.type_scale)
    else:
        item.setAnnotationFormat(_Format.CustomFormat if grid.digits else _Format.Decimal)
        item.setAnnotationExpression(grid.digits)


def set_vicinity(layout: QgsPrintLayout, sheet: Sheet, layers: list[QgsMapLayer]) -> None:
    """Sets up the small map of the surroundings. On a set of sheets it shows where this one lies."""
    vicinity = layout.itemById("vicinity")
    box = sheet.layout_items.boxes.get("vicinity")
    if vicinity is None and box:
        vicinity = _add_vicinity(layout, sheet.page)
    if not vicinity:
        return
    is_shown = layout_items.place(vicinity, box, has_content=bool(layers))
    if is_shown and sheet.vicinity:
        vicinity.setCrs(layout.itemById("map").crs())
        vicinity.setLayers(layers)
        vicinity.setKeepLayerSet(True)
        vicinity.zoomToExtent(QgsRectangle(*sheet.vicinity))


def _add_vicinity(layout: QgsPrintLayout, page: Page) -> QgsLayoutItemMap:
    vicinity = layout_items.add_item(layout, QgsLayoutItemMap, "vicinity")
    vicinity.setFrameEnabled(True)
    vicinity.setFrameStrokeWidth(QgsLayoutMeasurement(0.2 * page.type_scale))
    overview = QgsLayoutItemMapOverview("This sheet", vicinity)
    overview.setLinkedMap(layout.itemById("map"))
    shaded_box = Look(lambda pen, _: [pen.fill("#00000030"), pen.line(BLACK, 0.5)])
    overview.setFrameSymbol(apply.as_symbol(shaded_box, "polygon", Pen(scale=page.type_scale)))
    vicinity.overviews().addOverview(overview)
    return vicinity

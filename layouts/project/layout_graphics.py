"""Setting a layout's scale bar, its pictures and the white panels behind its items as a sheet has them."""

from __future__ import annotations

import base64
from pathlib import Path

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutItemShape,
    QgsPrintLayout,
    QgsScaleBarSettings,
)

from ...standards.coordinates import FOOT, MILE
from ...styles import apply
from ...styles.pen import BLACK, WHITE, Look, Pen
from ...toolkit.compat import text_format
from ..model.page import Box
from ..model.sheet import Sheet
from ..model.text_metrics import font
from .layout_items import add_item, box_of, is_moved, is_ours, move_to, place

_PANEL_PREFIX = "panel"  # of an id, before the panel's number
_LOGO_IDS = ("logo0", "logo1", "logo2", "logo3")
_METRES_PER_UNIT = {"NM": 1852, "ft": FOOT}  # by the scale bar's label; any other is taken for miles
_SEGMENT_LENGTHS = (0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 25, 50, 100, 250, 500, 1000, 2000, 5000)


def embedded_svg(svg: str) -> str:
    """Returns the "path" by which a picture item holds an SVG in the project itself."""
    return "base64:" + base64.b64encode(svg.encode()).decode()


def set_scale_bar(layout: QgsPrintLayout, sheet: Sheet) -> None:
    """Gives the scale bar a round length that fits its box, and centres it there."""
    bar = layout.itemById("scale_bar")
    if bar is None:
        return
    box = sheet.layout_items.boxes.get("scale_bar")
    if box and not is_moved(bar):
        _size_scale_bar(bar, box, sheet)
    bar.refresh()
    bar.resizeToMinimumWidth()
    centred = None
    if box:
        bar_box = box_of(bar)
        spare_width = max(0, box.width - bar_box.width)
        centred = bar_box._replace(x=box.x + spare_width / 2, y=box.y)
    place(bar, centred)
    bar.resizeToMinimumWidth()


def _size_scale_bar(bar: QgsLayoutItemScaleBar, box: Box, sheet: Sheet) -> None:
    size = sheet.layout_items.size
    bar.setTextFormat(text_format(font(5.6 * size)))
    bar.setHeight(1.3 * size)
    bar.setLabelBarSpace(0.5 * size)
    bar.setBoxContentSpace(0.6 * size)
    millimetres_per_segment = (box.width - 7 * size) / 2  # there are two, and the numbers reach beyond them
    metres_per_segment = sheet.view.frame.scale * millimetres_per_segment / 1000
    longest = metres_per_segment / _METRES_PER_UNIT.get(bar.unitLabel(), MILE)
    fitting = [length for length in _SEGMENT_LENGTHS if length <= longest]
    bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFixed)
    bar.setUnitsPerSegment(max(fitting, default=_SEGMENT_LENGTHS[0]))


def set_pictures(layout: QgsPrintLayout, sheet: Sheet) -> None:
    """Places the north arrow, the locator and the logos."""
    boxes = sheet.layout_items.boxes
    north = layout.itemById("north")
    if north:
        place(north, boxes.get("north"))
    locator = layout.itemById("locator")
    if locator:
        path = embedded_svg(sheet.locator)
        if sheet.locator and locator.picturePath() != path:
            locator.setPicturePath(path, QgsLayoutItemPicture.Format.FormatSVG)
        place(locator, boxes.get("locator"), has_content=bool(sheet.locator))
    for logo_id in _LOGO_IDS:
        logo = layout.itemById(logo_id)
        if logo and is_ours(logo):
            place(logo, boxes.get(logo_id))


def set_logos(layout: QgsPrintLayout, logos: tuple[Path, ...]) -> None:
    """Gives the layout one picture for each logo, and removes those of ours that are left over."""
    for number, logo_id in enumerate(_LOGO_IDS):
        picture = layout.itemById(logo_id)
        if number < len(logos):
            if picture is None:
                picture = add_item(layout, QgsLayoutItemPicture, logo_id)
                move_to(picture, Box(0, 0, 10, 10))  # which marks it as ours; each sheet then places it
            picture.setPicturePath(str(logos[number]))
            picture.setPictureAnchor(QgsLayoutItem.ReferencePoint.Middle)
        elif picture and is_ours(picture):
            layout.removeLayoutItem(picture)


def set_panels(layout: QgsPrintLayout, sheet: Sheet) -> None:
    """Puts white panels between the map and the items that lie on it. QGIS's own labels keep out of them."""
    main_map = layout.itemById("map")
    unused = {item.id(): item for item in layout.items() if isinstance(item, QgsLayoutItemShape) and is_ours(item)}
    white_box = Look(lambda pen, _: [pen.fill(WHITE), pen.line(BLACK, 0.25)])
    for number, box in enumerate(sheet.layout_items.panels):
        panel_id = f"{_PANEL_PREFIX}{number}"
        panel = unused.pop(panel_id, None) or add_item(layout, QgsLayoutItemShape, panel_id)
        panel.setSymbol(apply.as_symbol(white_box, "polygon", Pen(scale=sheet.page.type_scale)))
        panel.setZValue(main_map.zValue() + 0.25)
        panel.setLocked(True)
        move_to(panel, box)
        main_map.addLabelBlockingItem(panel)
    for panel_id, panel in unused.items():
        if panel_id.startswith(_PANEL_PREFIX):
            main_map.removeLabelBlockingItem(panel)
            layout.removeLayoutItem(panel)
    _raise_items_over_panels(layout)


def _raise_items_over_panels(layout: QgsPrintLayout) -> None:
    main_map = layout.itemById("map")
    for item in layout.items():
        if not isinstance(item, QgsLayoutItem) or not is_ours(item):
            continue
        if item is not main_map and not item.id().startswith(_PANEL_PREFIX):
            item.setZValue(max(item.zValue(), main_map.zValue() + 0.5))

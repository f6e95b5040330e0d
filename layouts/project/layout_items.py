"""Setting a layout's items as a sheet has them. An item that the user has moved stays where it is."""

from __future__ import annotations

import base64
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsFillSymbol,
    QgsLayout,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemMapOverview,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemShape,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsScaleBarSettings,
)
from qgis.PyQt.QtCore import Qt

from ...standards import pages
from ...standards.coordinates import FOOT, MILE
from ...styles import apply
from ...styles.pen import BLACK, WHITE, Look, Pen
from ...toolkit.compat import set_label_font, text_format
from ..model import text_metrics
from ..model.page import Box
from ..model.sheet import Sheet, Text
from ..model.text_metrics import font

LABELS = "title incident shift sheet status banner scale_text credits notes notice table_title".split()
SMALL_PRINT = "credits"
OF_TEMPLATE = (*LABELS, "legend", "scale_bar", "north", "locator")
ITEMS = "fireline/items"  # a layout has this property once it has had the items that came after format 1
_PLACED, _PANEL = "fireline/placed", "panel"
_SELF_SIZING = ("legend", "scale_bar", "table")
_BAR_UNITS = {"NM": 1852, "ft": FOOT}
_BAR_STEPS = (0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 25, 50, 100, 250, 500, 1000, 2000, 5000)


def box_of(item: QgsLayoutItem) -> Box:
    return Box(item.pos().x(), item.pos().y(), item.rect().width(), item.rect().height())


def _mark(item: QgsLayoutItem) -> list[float]:
    return list(box_of(item)[: 2 if item.id() in _SELF_SIZING else 4])


def is_ours(item: QgsLayoutItem) -> bool:
    return item.id() in OF_TEMPLATE or bool(item.id() and item.customProperty(_PLACED))


def is_moved(item: QgsLayoutItem) -> bool:
    placed = item.customProperty(_PLACED)
    return bool(placed) and any(abs(float(then) - now) > 0.2 for then, now in zip(placed.split(), _mark(item)))


def _put(item: QgsLayoutItem, box: Box) -> None:
    item.setReferencePoint(QgsLayoutItem.ReferencePoint.UpperLeft)
    item.attemptResize(QgsLayoutSize(box.width, box.height))
    item.attemptMove(QgsLayoutPoint(box.x, box.y))
    item.setCustomProperty(_PLACED, " ".join(f"{value:.3f}" for value in _mark(item)))


def place(item: QgsLayoutItem, box: Box | None, has_content: bool = True) -> bool:
    """Puts it in `box`, or off the sheet if there is none. Returns whether it is on the sheet."""
    if is_moved(item):
        item.setBackgroundEnabled(has_content)  # it may now lie on the map
    elif box:
        _put(item, box)
    is_shown = has_content and (is_moved(item) or box is not None)
    item.setExcludeFromExports(not is_shown)
    return is_shown


def add_item(layout: QgsPrintLayout, kind: type, name: str) -> QgsLayoutItem:
    item = kind(layout)
    item.setId(name)
    layout.addLayoutItem(item)
    return item


def complete(layout: QgsPrintLayout) -> None:
    """Gives an earlier release's layout the newer items, once. The public map's notice always comes back."""
    is_old = not layout.customProperty(ITEMS)
    for name in (name for name in ("sheet", "notice")[not is_old :] if layout.itemById(name) is None):
        add_item(layout, QgsLayoutItemLabel, name).setText(f"[% @fireline_{name} %]")
    if is_old and layout.itemById("locator") is None:
        add_item(layout, QgsLayoutItemPicture, "locator")
    layout.itemById("notice").setVisibility(True)
    layout.setCustomProperty(ITEMS, 2)


def _our_grids(main: QgsLayoutItemMap) -> list[QgsLayoutItemMapGrid]:
    return [grid for grid in main.grids().asList() if grid.name() in ("graticule", "utm")]


def set_frame(layout: QgsPrintLayout, sheet: Sheet) -> None:
    """The grids stay off until `set_grids`, since QGIS works them out again at each step."""
    main = layout.itemById("map")
    for grid in _our_grids(main):
        grid.setEnabled(False)
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*sheet.page.millimetres))
    main.setFrameStrokeWidth(QgsLayoutMeasurement(0.3 * sheet.page.type_scale))
    layout.setReferenceMap(main)
    if not is_moved(main):
        _put(main, sheet.view.box)
    main.zoomToExtent(QgsRectangle(*sheet.view.bounds))


def set_panels(layout: QgsPrintLayout, sheet: Sheet) -> None:
    """The white boxes behind the furniture, which QGIS's own labels keep out of."""
    main, boxes = layout.itemById("map"), sheet.furniture.panels
    own = {item.id(): item for item in layout.items() if isinstance(item, QgsLayoutItemShape) and is_ours(item)}
    look = Look(lambda pen, _: [pen.fill(WHITE), pen.line(BLACK, 0.25)])
    for number, box in enumerate(boxes):
        panel = own.pop(f"{_PANEL}{number}", None) or add_item(layout, QgsLayoutItemShape, f"{_PANEL}{number}")
        panel.setSymbol(apply.as_symbol(look, "polygon", Pen(scale=sheet.page.type_scale)))
        panel.setZValue(main.zValue() + 0.25)
        panel.setLocked(True)
        _put(panel, box)
        main.addLabelBlockingItem(panel)
    for panel in (panel for name, panel in own.items() if name.startswith(_PANEL)):
        main.removeLabelBlockingItem(panel)
        layout.removeLayoutItem(panel)
    for item in (item for item in layout.items() if isinstance(item, QgsLayoutItem) and is_ours(item)):
        if item is not main and not item.id().startswith(_PANEL):
            item.setZValue(max(item.zValue(), main.zValue() + 0.5))


def set_texts(layout: QgsPrintLayout, sheet: Sheet) -> None:
    """Texts go in as variables, so that none is read as an expression."""
    texts = {name: sheet.furniture.texts.get(name, Text("", 6)) for name in LABELS}
    short, long = pages.PAGES[sheet.page.size]
    words = {**{name: text.words for name, text in texts.items()}, "paper": f"{short:g} x {long:g} in"}
    for name, value in {**words, "bare": not sheet.is_tinted}.items():
        QgsExpressionContextUtils.setLayoutVariable(layout, f"fireline_{name}", value)
    for name, label in ((name, label) for name in LABELS if (label := layout.itemById(name))):
        label.refresh()
        if place(label, sheet.furniture.boxes.get(name), bool(label.currentText().strip())):
            _set_type(label, texts[name])
        if name == "banner":
            label.setFrameEnabled(bool(words[name]))


def clear_paper(layout: QgsLayout) -> None:
    """For a page that is to lie over another."""
    layout.pageCollection().setPageStyleSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_style": "no"}))


def small_print_alone(project: QgsProject, sheet: Sheet) -> QgsLayout:
    """A clear page with nothing but the sheet's small print, which holds its times."""
    layout = QgsLayout(project)
    page = QgsLayoutItemPage(layout)
    page.setPageSize(QgsLayoutSize(*sheet.page.millimetres))
    layout.pageCollection().addPage(page)
    clear_paper(layout)
    QgsExpressionContextUtils.setLayoutVariable(layout, "words", sheet.furniture.texts[SMALL_PRINT].words)
    label = add_item(layout, QgsLayoutItemLabel, SMALL_PRINT)
    label.setText("[% @words %]")
    _put(label, sheet.furniture.boxes[SMALL_PRINT])
    _set_type(label, sheet.furniture.texts[SMALL_PRINT])
    return layout


def _set_type(label: QgsLayoutItemLabel, text: Text) -> None:
    """It shrinks until it fits, since the user may have changed the words or the box."""
    box, words, own = box_of(label), label.currentText(), label.font()
    if is_moved(label):
        text = Text(words, own.pointSizeF(), own.bold(), italic=own.italic())
    else:
        label.setHAlign(Qt.AlignmentFlag.AlignHCenter if text.centred else Qt.AlignmentFlag.AlignLeft)
        label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
        label.setMargin(0)
    wide, high = text_metrics.width(words, text.points, text.bold), text_metrics.height(words, text.points)
    share = min(1.0, 0.99 * box.width / (wide or 1), 1.02 * box.height / (high or 1))
    if not is_moved(label):
        set_label_font(label, font(text.points * share, text.bold, text.italic))
    elif share < 0.97:
        own.setPointSizeF(max(4, text.points * share))
        set_label_font(label, own)


def set_scale_bar(layout: QgsPrintLayout, sheet: Sheet) -> None:
    bar, box, k = layout.itemById("scale_bar"), sheet.furniture.boxes.get("scale_bar"), sheet.furniture.size
    if bar is None:
        return
    if box and not is_moved(bar):
        bar.setTextFormat(text_format(font(5.6 * k)))
        bar.setHeight(1.3 * k)
        bar.setLabelBarSpace(0.5 * k)
        bar.setBoxContentSpace(0.6 * k)
        room = (box.width - 7 * k) / 2  # for one segment
        across = sheet.view.frame.scale * room / 1000 / _BAR_UNITS.get(bar.unitLabel(), MILE)
        bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFixed)
        bar.setUnitsPerSegment(max((step for step in _BAR_STEPS if step <= across), default=_BAR_STEPS[0]))
    bar.refresh()
    bar.resizeToMinimumWidth()
    own = box_of(bar)
    place(bar, box and own._replace(x=box.x + max(0, box.width - own.width) / 2, y=box.y))
    bar.resizeToMinimumWidth()


def set_pictures(layout: QgsPrintLayout, sheet: Sheet) -> None:
    if north := layout.itemById("north"):
        place(north, sheet.furniture.boxes.get("north"))
    if locator := layout.itemById("locator"):
        path = "base64:" + base64.b64encode(sheet.locator.encode()).decode()
        if sheet.locator and locator.picturePath() != path:
            locator.setPicturePath(path, QgsLayoutItemPicture.Format.FormatSVG)
        place(locator, sheet.furniture.boxes.get("locator"), bool(sheet.locator))
    for logo in (item for i in range(4) if (item := layout.itemById(f"logo{i}")) and is_ours(item)):
        place(logo, sheet.furniture.boxes.get(logo.id()))


def set_logos(layout: QgsPrintLayout, logos: tuple[Path, ...]) -> None:
    for number in range(4):
        picture = layout.itemById(f"logo{number}")
        if number < len(logos):
            if picture is None:
                _put(picture := add_item(layout, QgsLayoutItemPicture, f"logo{number}"), Box(0, 0, 10, 10))
            picture.setPicturePath(str(logos[number]))
            picture.setPictureAnchor(QgsLayoutItem.ReferencePoint.Middle)
        elif picture and is_ours(picture):
            layout.removeLayoutItem(picture)


def set_grids(main: QgsLayoutItemMap, sheet: Sheet) -> None:
    """With both grids, each has two sides for its numbers."""
    wanted, k = {grid.name: grid for grid in sheet.grids}, sheet.page.type_scale
    sides, shown = QgsLayoutItemMapGrid.BorderSide, QgsLayoutItemMapGrid.DisplayMode
    formats = QgsLayoutItemMapGrid.AnnotationFormat
    for item in _our_grids(main):
        if (grid := wanted.get(item.name())) is None:
            continue
        item.setAnnotationTextFormat(text_format(font(5.8 * k)))
        item.setAnnotationFrameDistance(0.55 * k)
        for side, is_first, axis in (
            (sides.Left, True, shown.LatitudeOnly),
            (sides.Bottom, True, shown.LongitudeOnly),
            (sides.Right, False, shown.LatitudeOnly),
            (sides.Top, False, shown.LongitudeOnly),
        ):
            is_ours_ = len(wanted) == 1 or is_first == (grid.name == "graticule")
            item.setAnnotationDisplay(axis if is_ours_ else shown.HideAll, side)
            item.setFrameDivisions(axis, side)
        item.setCrs(QgsCoordinateReferenceSystem(grid.crs))
        item.setIntervalX(grid.across)
        item.setIntervalY(grid.up)
        if grid.name == "graticule":
            item.setAnnotationPrecision(0 if min(grid.across, grid.up) * 60 > 0.99 else 2)
            item.setCrossLength(1.6 * sheet.page.symbol_scale)
            item.setFrameStyle(QgsLayoutItemMapGrid.FrameStyle.InteriorTicks)
            item.setFrameWidth(2.2 * k)
            item.setFramePenSize(0.25 * k)
        else:
            item.setAnnotationFormat(formats.CustomFormat if grid.digits else formats.Decimal)
            item.setAnnotationExpression(grid.digits)
    for item in _our_grids(main):
        item.setEnabled(item.name() in wanted)
    main.updateBoundingRect()


def set_vicinity(layout: QgsPrintLayout, sheet: Sheet, layers: list[QgsMapLayer]) -> None:
    """On a set of sheets it also shows where this one lies."""
    inset, main, box = layout.itemById("vicinity"), layout.itemById("map"), sheet.furniture.boxes.get("vicinity")
    if inset is None and box:
        inset = add_item(layout, QgsLayoutItemMap, "vicinity")
        inset.setFrameEnabled(True)
        inset.setFrameStrokeWidth(QgsLayoutMeasurement(0.2 * sheet.page.type_scale))
        here = QgsLayoutItemMapOverview("This sheet", inset)
        here.setLinkedMap(main)
        outline = Look(lambda pen, _: [pen.fill("#00000030"), pen.line(BLACK, 0.5)])
        here.setFrameSymbol(apply.as_symbol(outline, "polygon", Pen(scale=sheet.page.type_scale)))
        inset.overviews().addOverview(here)
    if inset and place(inset, box, bool(layers)) and sheet.vicinity:
        inset.setCrs(main.crs())
        inset.setLayers(layers)
        inset.setKeepLayerSet(True)
        inset.zoomToExtent(QgsRectangle(*sheet.vicinity))

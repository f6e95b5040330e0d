"""The items of a master's layout: which are Fireline's, and how one is placed unless the user has moved it.

Each item that Fireline places keeps a note of where it was put. If it is found elsewhere, the user has moved it, and
from then on it stays where it is.
"""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsLayout,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemPicture,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
)

from ..model.page import Box

# The ids of items.
LABELS = "title incident shift sheet status banner scale_text credits notes notice table_title".split()
SMALL_PRINT = "credits"  # the label that says who made the map, and when
TEMPLATE_ITEMS = (*LABELS, "legend", "scale_bar", "north", "locator")
_SELF_SIZING = ("legend", "scale_bar", "table")

# Custom properties. A layout has the first once it has been given the items that came after format 1.
ITEMS_PROPERTY = "fireline/items"
ITEMS_VERSION = 2
_PLACED_PROPERTY = "fireline/placed"

_LEAST_MOVE = 0.2  # millimetres


def box_of(item: QgsLayoutItem) -> Box:
    return Box(item.pos().x(), item.pos().y(), item.rect().width(), item.rect().height())


def _placement(item: QgsLayoutItem) -> list[float]:
    """Returns the numbers that show whether it was moved. A size that QGIS itself changes is not among them."""
    box = box_of(item)
    if item.id() in _SELF_SIZING:
        return [box.x, box.y]
    return list(box)


def is_ours(item: QgsLayoutItem) -> bool:
    """Returns whether Fireline made the item, and not the user."""
    return item.id() in TEMPLATE_ITEMS or bool(item.id() and item.customProperty(_PLACED_PROPERTY))


def is_moved(item: QgsLayoutItem) -> bool:
    """Returns whether the user has moved or resized the item since Fireline placed it."""
    noted = item.customProperty(_PLACED_PROPERTY)
    if not noted:
        return False
    pairs = zip(noted.split(), _placement(item))
    return any(abs(float(placed) - actual) > _LEAST_MOVE for placed, actual in pairs)


def move_to(item: QgsLayoutItem, box: Box) -> None:
    """Puts the item in the box, wherever it was, and notes that Fireline put it there."""
    item.setReferencePoint(QgsLayoutItem.ReferencePoint.UpperLeft)
    item.attemptResize(QgsLayoutSize(box.width, box.height))
    item.attemptMove(QgsLayoutPoint(box.x, box.y))
    item.setCustomProperty(_PLACED_PROPERTY, " ".join(f"{value:.3f}" for value in _placement(item)))


def place(item: QgsLayoutItem, box: Box | None, has_content: bool = True) -> bool:
    """Puts the item in `box`, or leaves it off the sheet if there is none. One that the user has moved stays.

    Returns whether it is on the sheet.
    """
    if is_moved(item):
        item.setBackgroundEnabled(has_content)  # it may now lie on the map
    elif box:
        move_to(item, box)
    is_shown = has_content and (is_moved(item) or box is not None)
    item.setExcludeFromExports(not is_shown)
    return is_shown


def add_item(layout: QgsLayout, kind: type[QgsLayoutItem], item_id: str) -> QgsLayoutItem:
    item = kind(layout)
    item.setId(item_id)
    layout.addLayoutItem(item)
    return item


def is_of_format_1(layout: QgsPrintLayout) -> bool:
    """Returns whether an earlier release made the layout, and it has not been given the newer items yet."""
    return not layout.customProperty(ITEMS_PROPERTY)


def add_missing_items(layout: QgsPrintLayout) -> None:
    """Gives an earlier release's layout the newer items, once. The public map's notice always comes back."""
    is_old = is_of_format_1(layout)
    required_labels = ("sheet", "notice") if is_old else ("notice",)
    for name in required_labels:
        if layout.itemById(name) is None:
            label = add_item(layout, QgsLayoutItemLabel, name)
            label.setText(f"[% @fireline_{name} %]")
    if is_old and layout.itemById("locator") is None:
        add_item(layout, QgsLayoutItemPicture, "locator")
    layout.itemById("notice").setVisibility(True)
    layout.setCustomProperty(ITEMS_PROPERTY, ITEMS_VERSION)


def make_page_transparent(layout: QgsLayout) -> None:
    """Takes the white from a page that is to lie over another."""
    layout.pageCollection().setPageStyleSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_style": "no"}))

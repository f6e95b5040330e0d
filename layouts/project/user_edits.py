"""What the user has changed in a master's layout, as a plain value for the planning to work round."""

from __future__ import annotations

from dataclasses import dataclass, field

from qgis.core import QgsLayoutItem, QgsLayoutItemPage, QgsPrintLayout

from ..model.page import Box
from ..model.sheet import Frame
from .layout_items import TEMPLATE_ITEMS, box_of, is_moved, is_ours

_VIEW_PROPERTY = "fireline/view"  # of the main map: its middle and scale, as Fireline left them


@dataclass(frozen=True)
class UserEdits:
    """The user's changes to a layout. With its defaults, there are none."""

    frame: Box | None = None  # where the main map was moved to on the paper
    view: Frame | None = None  # where it was panned or zoomed to
    moved: dict[str, Box] = field(default_factory=dict)  # our items, by id
    removed: frozenset[str] = frozenset()  # the ids of our items that were deleted or hidden
    added: tuple[Box, ...] = ()  # the user's own items
    is_turned: bool = False  # whether the main map is rotated

    @property
    def absent(self) -> set[str]:
        """The ids of the items for which the planning need find no room."""
        return {*self.moved, *self.removed}

    @property
    def fixed(self) -> list[Box]:
        """The places on the paper that the user has taken."""
        return [*self.moved.values(), *self.added]


def find_in(layout: QgsPrintLayout) -> UserEdits:
    """Compares the layout with the notes that Fireline left in it."""
    main_map = layout.itemById("map")
    moved = {}
    added = []
    for item in _printed_items(layout):
        if item is main_map:
            continue
        if is_ours(item):
            if is_moved(item):
                moved[item.id()] = box_of(item)
        elif item.page() == 0:
            added.append(box_of(item))
    return UserEdits(
        frame=box_of(main_map) if is_moved(main_map) else None,
        view=_users_view(layout),
        moved=moved,
        removed=frozenset(item_id for item_id in TEMPLATE_ITEMS if _is_removed(layout, item_id)),
        added=tuple(added),
        is_turned=bool(main_map.mapRotation()),
    )


def record_view(layout: QgsPrintLayout) -> None:
    """Notes the main map's view in the layout, so that a later pan or zoom is known to be the user's."""
    layout.itemById("map").setCustomProperty(_VIEW_PROPERTY, " ".join(map(str, _current_view(layout))))


def _printed_items(layout: QgsPrintLayout) -> list[QgsLayoutItem]:
    items = []
    for item in layout.items():
        is_on_a_page = isinstance(item, QgsLayoutItem) and not isinstance(item, QgsLayoutItemPage)
        if is_on_a_page and item.isVisible() and not item.excludeFromExports():
            items.append(item)
    return items


def _is_removed(layout: QgsPrintLayout, item_id: str) -> bool:
    item = layout.itemById(item_id)
    return not item or not item.isVisible()


def _current_view(layout: QgsPrintLayout) -> Frame:
    main_map = layout.itemById("map")
    middle = main_map.extent().center()
    return Frame(middle.x(), middle.y(), main_map.scale())


def _users_view(layout: QgsPrintLayout) -> Frame | None:
    """Returns the main map's view if the user has changed it. Stepping through the atlas does not count."""
    noted = layout.itemById("map").customProperty(_VIEW_PROPERTY)
    if not noted or layout.atlas().enabled():
        return None
    view = _current_view(layout)
    tolerance = view.scale / 1000  # a millimetre on paper, or a thousandth of the scale
    is_unchanged = all(abs(float(before) - after) < tolerance for before, after in zip(noted.split(), view))
    return None if is_unchanged else view

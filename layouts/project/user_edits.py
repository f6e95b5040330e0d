"""What the user has changed in a master's layout, as a plain value for the planning to work round."""

from __future__ import annotations

from dataclasses import dataclass, field

from qgis.core import QgsLayoutItem, QgsLayoutItemPage, QgsPrintLayout

from ..model.page import Box
from ..model.sheet import Frame
from . import layout_items

_VIEW = "fireline/view"


@dataclass(frozen=True)
class UserEdits:
    frame: Box | None = None
    view: Frame | None = None  # where the map was panned or zoomed to
    moved: dict[str, Box] = field(default_factory=dict)  # our items, by id
    removed: frozenset[str] = frozenset()
    added: tuple[Box, ...] = ()
    is_turned: bool = False

    @property
    def absent(self) -> set[str]:
        """The items that take no room among the furniture."""
        return {*self.moved, *self.removed}

    @property
    def fixed(self) -> list[Box]:
        return [*self.moved.values(), *self.added]


def _view(layout: QgsPrintLayout) -> Frame:
    main = layout.itemById("map")
    return Frame(main.extent().center().x(), main.extent().center().y(), main.scale())


def note_view(layout: QgsPrintLayout) -> None:
    layout.itemById("map").setCustomProperty(_VIEW, " ".join(map(str, _view(layout))))


def _own_view(layout: QgsPrintLayout) -> Frame | None:
    """Stepping through the atlas does not count."""
    noted, now = layout.itemById("map").customProperty(_VIEW), _view(layout)
    if not noted or layout.atlas().enabled():
        return None
    return None if all(abs(float(a) - b) < now.scale / 1000 for a, b in zip(noted.split(), now)) else now


def kept_in(layout: QgsPrintLayout) -> UserEdits:
    main = layout.itemById("map")
    items = [one for one in layout.items() if isinstance(one, QgsLayoutItem) and not isinstance(one, QgsLayoutItemPage)]
    shown = [item for item in items if item is not main and item.isVisible() and not item.excludeFromExports()]
    ours = [item for item in shown if layout_items.is_ours(item)]
    removed = {name for name in layout_items.OF_TEMPLATE if not (item := layout.itemById(name)) or not item.isVisible()}
    return UserEdits(
        layout_items.box_of(main) if layout_items.is_moved(main) else None,
        _own_view(layout),
        {item.id(): layout_items.box_of(item) for item in ours if layout_items.is_moved(item)},
        frozenset(removed),
        tuple(layout_items.box_of(item) for item in shown if item not in ours and item.page() == 0),
        bool(main.mapRotation()),
    )

"""The symbol palette, in which a click starts drawing that category."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsSymbolLayerUtils
from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from ...common.text import fold, tr
from ...standards.edition import Edition
from ...standards.model import Layer
from ...styles import apply, event
from ...styles.pen import Pen

_ICON_SIZE = QSize(54, 24)
_ICON_PADDING = 2  # pixels
_LARGEST_SYMBOL = 5.6  # a symbol of a greater size is shrunk to this, to fit its icon
_SCALE_WITHOUT_SIZE = 0.8  # for lines and areas
_OFTEN_USED = (
    "Drop Point",
    "Helispot",
    "Division Break",
    "Safety Zone",
    "Completed Dozer Line",
    "Completed Hand Line",
    "Proposed Dozer Line",
    "Planned Dozer Line",
)


class _Symbol(NamedTuple):
    """A category, and the layer that it is drawn in."""

    layer: Layer
    category: str


def _icon(edition: Edition, symbol: _Symbol) -> QIcon:
    look = event.look(edition, symbol.layer, symbol.category)
    scale = min(1.0, _LARGEST_SYMBOL / look.size) if look.size else _SCALE_WITHOUT_SIZE
    qgis_symbol = apply.as_symbol(look, symbol.layer.geometry, Pen(scale=scale))
    return QgsSymbolLayerUtils.symbolPreviewIcon(qgis_symbol, _ICON_SIZE, _ICON_PADDING)


def _grouped_symbols(edition: Edition) -> dict[str, list[_Symbol]]:
    """Returns the edition's symbols by the title of their group. The first group repeats some from the others."""
    symbols = []
    for layer in edition.layers:
        symbols += [_Symbol(layer, category) for category in sorted(layer.categories)]
    often_used = [symbol for symbol in symbols if symbol.category in _OFTEN_USED]
    often_used.sort(key=lambda symbol: _OFTEN_USED.index(symbol.category))
    groups = {tr("Often used"): often_used}
    for geometry, title in (("point", tr("Points")), ("line", tr("Lines")), ("polygon", tr("Areas"))):
        groups[title] = [symbol for symbol in symbols if symbol.layer.event and symbol.layer.geometry == geometry]
    groups[tr("Camp, routes, plans and treatments")] = [symbol for symbol in symbols if not symbol.layer.event]
    return groups


class Palette(QWidget):
    """Shows an edition's symbols in groups, under a search field."""

    chosen = pyqtSignal(str, str)  # layer, category

    def __init__(self) -> None:
        super().__init__()
        self.search = QgsFilterLineEdit(objectName="find_symbol")
        self.tree = QTreeWidget(objectName="palette")
        self.search.setPlaceholderText(tr("Find a symbol"))
        self.search.textChanged.connect(self._filter)
        self.tree.setHeaderHidden(True)
        self.tree.setIconSize(_ICON_SIZE)
        self.tree.setIndentation(10)
        self.tree.itemClicked.connect(self._on_clicked)
        self._edition: Edition | None = None
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 4, 0, 0)
        column.addWidget(self.search)
        column.addWidget(self.tree)

    def show_edition(self, edition: Edition) -> None:
        if edition is self._edition:
            return
        self._edition = edition
        self.tree.clear()
        for title, symbols in _grouped_symbols(edition).items():
            group = QTreeWidgetItem(self.tree, [title])
            for symbol in symbols:
                item = QTreeWidgetItem(group, [symbol.category])
                item.setIcon(0, _icon(edition, symbol))
                item.setData(0, Qt.ItemDataRole.UserRole, symbol.layer.name)
        self.tree.topLevelItem(0).setExpanded(True)

    def _filter(self, text: str) -> None:
        """Shows only the symbols whose names hold the text. A search hides Often used, so that none is listed twice."""
        is_searching = bool(text)
        for group_index in range(self.tree.topLevelItemCount()):
            group = self.tree.topLevelItem(group_index)
            is_often_used = group_index == 0
            items = [group.child(index) for index in range(group.childCount())]
            for item in items:
                item.setHidden(fold(text) not in fold(item.text(0)))
            group.setHidden(all(item.isHidden() for item in items) or (is_often_used and is_searching))
            group.setExpanded(is_searching or is_often_used)

    def _on_clicked(self, item: QTreeWidgetItem) -> None:
        if item.parent():
            self.chosen.emit(item.data(0, Qt.ItemDataRole.UserRole), item.text(0))
        else:
            item.setExpanded(not item.isExpanded())

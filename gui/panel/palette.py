"""The symbol palette: a click starts drawing that category."""

from __future__ import annotations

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

_ICON = QSize(54, 24)
_OFTEN = (
    "Drop Point",
    "Helispot",
    "Division Break",
    "Safety Zone",
    "Completed Dozer Line",
    "Completed Hand Line",
    "Proposed Dozer Line",
    "Planned Dozer Line",
)


def _icon(edition: Edition, layer: Layer, category: str) -> QIcon:
    look = event.look(edition, layer, category)
    pen = Pen(scale=min(1.0, 5.6 / look.size) if look.size else 0.8)
    return QgsSymbolLayerUtils.symbolPreviewIcon(apply.as_symbol(look, layer.geometry, pen), _ICON, 2)


class Palette(QWidget):
    chosen = pyqtSignal(str, str)  # layer, category

    def __init__(self) -> None:
        super().__init__()
        self.search, self.tree = QgsFilterLineEdit(objectName="find_symbol"), QTreeWidget(objectName="palette")
        self.search.setPlaceholderText(tr("Find a symbol"))
        self.search.textChanged.connect(self._filter)
        self.tree.setHeaderHidden(True)
        self.tree.setIconSize(_ICON)
        self.tree.setIndentation(10)
        self.tree.itemClicked.connect(self._clicked)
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
        every = [(layer, category) for layer in edition.layers for category in sorted(layer.categories)]
        groups = {
            tr("Often used"): sorted(
                (item for item in every if item[1] in _OFTEN), key=lambda item: _OFTEN.index(item[1])
            )
        }
        for geometry, title in (("point", tr("Points")), ("line", tr("Lines")), ("polygon", tr("Areas"))):
            groups[title] = [item for item in every if item[0].event and item[0].geometry == geometry]
        groups[tr("Camp, routes, plans and treatments")] = [item for item in every if not item[0].event]
        for title, items in groups.items():
            group = QTreeWidgetItem(self.tree, [title])
            for layer, category in items:
                entry = QTreeWidgetItem(group, [category])
                entry.setIcon(0, _icon(edition, layer, category))
                entry.setData(0, Qt.ItemDataRole.UserRole, layer.name)
        self.tree.topLevelItem(0).setExpanded(True)

    def _filter(self, text: str) -> None:
        for number in range(self.tree.topLevelItemCount()):
            group = self.tree.topLevelItem(number)
            entries = [group.child(i) for i in range(group.childCount())]
            for entry in entries:
                entry.setHidden(fold(text) not in fold(entry.text(0)))
            group.setHidden(all(entry.isHidden() for entry in entries) or (number == 0 and bool(text)))
            group.setExpanded(bool(text) or number == 0)

    def _clicked(self, item: QTreeWidgetItem) -> None:
        if item.parent():
            self.chosen.emit(item.data(0, Qt.ItemDataRole.UserRole), item.text(0))
        else:
            item.setExpanded(not item.isExpanded())

"""Each product's newest map, and the way to a preview."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QListWidget, QListWidgetItem, QWidget

from ...common.text import tr
from ...incident.incident import Incident
from ...workflows.status import Status
from ..support.algorithm_form import fill
from ..support.widgets import button, icon, open_file, row, stack_in


class MapsTab(QWidget):
    def __init__(self, preview: Callable[[str], object]) -> None:
        super().__init__()
        self._product = QComboBox(objectName="product")
        self._product.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.list = QListWidget(objectName="newest_maps", minimumHeight=70, wordWrap=True, alternatingRowColors=True)
        self.list.setCursor(Qt.CursorShape.PointingHandCursor)
        self.list.itemClicked.connect(self._open)
        choice = row(self._product, button("preview", tr("Preview…"), lambda: preview(self._product.currentData())))
        choice.setStretch(0, 1)
        stack_in(self, choice, self.list)

    def show_maps(self, incident: Incident, status: Status) -> None:
        products = incident.edition.products
        if [self._product.itemData(i) for i in range(self._product.count())] != list(products):
            fill(self._product, {code: one.title for code, one in products.items()}, "iap")
        self.list.clear()
        for made in status.maps:
            day, _, shift = made.shift.split()
            text = tr("for {day} {shift}, made {time}").format(day=day, shift=shift, time=incident.when(made.time))
            cautions = []
            if made.state != status.state:
                cautions.append(tr("The fire has changed since"))
            if made.code in status.other_copies:
                cautions.append(tr("The copy for phones is not this map"))
            lines = [products[made.code].title + " (DRAFT)" * made.is_draft, text, *cautions]
            item = QListWidgetItem(
                icon("mIconWarning" if cautions else "mActionSaveAsPDF"), "\n".join(lines), self.list
            )
            item.setData(Qt.ItemDataRole.UserRole, str(incident.folder / made.path))
        if not status.maps:
            QListWidgetItem(tr("The newest map of each product will be listed here."), self.list)

    def _open(self, item: QListWidgetItem) -> None:
        if path := item.data(Qt.ItemDataRole.UserRole):
            open_file(path)

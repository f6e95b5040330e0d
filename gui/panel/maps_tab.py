"""The Maps tab: each product's newest map, and the way to a preview."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QListWidget, QListWidgetItem, QWidget

from ...common.text import tr
from ...incident.incident import Incident
from ...layouts.run.history import NewestMap
from ...standards.shifts import Shift
from ...workflows.status import Status
from ..support.algorithm_form import fill
from ..support.widgets import button, icon, open_file, row, stack_in


def _cautions(newest: NewestMap, status: Status) -> list[str]:
    """Returns the reasons not to rely on a map."""
    cautions = []
    if newest.state != status.state:
        cautions.append(tr("The fire has changed since"))
    if newest.code in status.other_copies:
        cautions.append(tr("The copy for phones is not this map"))
    return cautions


class MapsTab(QWidget):
    """Lists the newest maps, which a click opens. `open_preview` gets the code of the product to preview."""

    def __init__(self, open_preview: Callable[[str], object]) -> None:
        super().__init__()
        self._product_box = QComboBox(objectName="product")
        self._product_box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.list = QListWidget(objectName="newest_maps", minimumHeight=70, wordWrap=True, alternatingRowColors=True)
        self.list.setCursor(Qt.CursorShape.PointingHandCursor)
        self.list.itemClicked.connect(self._open_map)
        preview_button = button("preview", tr("Preview…"), lambda: open_preview(self._product_box.currentData()))
        preview_row = row(self._product_box, preview_button)
        preview_row.setStretchFactor(self._product_box, 1)
        stack_in(self, preview_row, self.list)

    def show_maps(self, incident: Incident, status: Status) -> None:
        self._list_products(incident)
        self.list.clear()
        for newest in status.maps:
            self._add_map(incident, newest, _cautions(newest, status))
        if not status.maps:
            QListWidgetItem(tr("The newest map of each product will be listed here."), self.list)

    def _list_products(self, incident: Incident) -> None:
        """Refills the list of products only if they differ, so that the user's choice stays."""
        products = incident.edition.products
        listed_codes = [self._product_box.itemData(index) for index in range(self._product_box.count())]
        if listed_codes != list(products):
            fill(self._product_box, {code: product.title for code, product in products.items()}, "iap")

    def _add_map(self, incident: Incident, newest: NewestMap, cautions: list[str]) -> None:
        title = incident.edition.products[newest.code].title
        if newest.is_draft:
            title += " (DRAFT)"
        shift = Shift.from_key(newest.shift)
        times = tr("for {day} {shift}, made {time}")
        times = times.format(day=shift.day, shift=shift.word, time=incident.when(newest.time))
        map_icon = icon("mIconWarning" if cautions else "mActionSaveAsPDF")
        item = QListWidgetItem(map_icon, "\n".join([title, times, *cautions]), self.list)
        item.setData(Qt.ItemDataRole.UserRole, str(incident.folder / newest.path))

    def _open_map(self, item: QListWidgetItem) -> None:
        if path := item.data(Qt.ItemDataRole.UserRole):
            open_file(path)

"""The form of Make maps and Close shift. It starts from the incident's nightly set."""

from __future__ import annotations

import json

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QDate, Qt
from qgis.PyQt.QtWidgets import QCheckBox, QDateEdit, QListWidget, QListWidgetItem, QWidget

from ...common.text import tr
from ...incident.incident import Incident
from ...toolkit import clock
from ...workflows import nightly
from ...workflows.nightly import NightlySet
from ..support.algorithm_form import AlgorithmForm, page_titles, remembered


def nightly_set(incident: Incident) -> NightlySet:
    """An earlier release kept it in QGIS's settings, where it is still looked for."""
    stored = nightly.stored(incident)
    if stored:
        return stored
    earlier = remembered(f"maps/{incident.details['Year']} {incident.number}")
    if earlier:
        return _from_parameters(json.loads(earlier))
    return NightlySet(tuple(incident.edition.standard_products))


def printing_options(chosen: NightlySet) -> dict[str, bool]:
    """As parameters of the algorithms that draw maps."""
    return {"CONTAINMENT": chosen.containment, "DIVISION_SHEETS": chosen.division_sheets, "USNG_GRID": chosen.usng_grid}


def _from_parameters(values: dict[str, object]) -> NightlySet:
    return NightlySet(
        products=tuple(code for code in str(values["PRODUCTS"]).split(",") if code),
        containment=bool(values["CONTAINMENT"]),
        division_sheets=bool(values["DIVISION_SHEETS"]),
        usng_grid=bool(values["USNG_GRID"]),
    )


class MapsForm(AlgorithmForm):
    """What is ticked in Close shift is the nightly set. Make maps is for one occasion, unless the user says so."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parent: QWidget, incident: Incident, usual: NightlySet
    ) -> None:
        super().__init__(algorithm, parent)
        closes_the_shift = algorithm.name() == "closeshift"
        self._usual = usual
        self._add_products(incident)
        self._keep = QCheckBox(tr("Make these every night"), objectName="nightly", checked=closes_the_shift)
        self._keep.setToolTip(tr("The next Close shift starts from these products and what is printed on them."))
        self.rows.addRow("", self._keep)
        day, shift = clock.coming_shift(incident.local())
        date = self.add("DATE", QDateEdit(QDate(day.year, day.month, day.day), calendarPopup=True))
        date.setDisplayFormat("yyyy-MM-dd")
        self.choice("SHIFT", {"day": tr("Day"), "night": tr("Night")}, shift)
        self.choice("PAGE", {"": tr("Each product's own"), **page_titles()})
        for name, is_ticked in {**printing_options(usual), "DRAFT": False, "RESET": False}.items():
            self.add(name, QCheckBox(checked=is_ticked))
        if closes_the_shift:
            self.path("DESTINATION").lineEdit().setPlaceholderText(str(incident.folder.parent / "archives"))
        self.finish()

    def _add_products(self, incident: Incident) -> None:
        listed, ticked = self.add("PRODUCTS", QListWidget()), self._usual.products
        for code, product in sorted(incident.edition.products.items(), key=lambda item: item[0] not in ticked):
            item = QListWidgetItem(product.title, listed)
            item.setData(Qt.ItemDataRole.UserRole, code)
            item.setCheckState(Qt.CheckState.Checked if code in ticked else Qt.CheckState.Unchecked)

    def new_nightly_set(self) -> NightlySet | None:
        """None if the nightly set is to stay as it is."""
        chosen = _from_parameters(self.values())
        if self._keep.isChecked() and chosen.products and chosen != self._usual:
            return chosen
        return None

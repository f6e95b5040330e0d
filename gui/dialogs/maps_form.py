"""The form of Make maps and Close shift. It starts from the incident's nightly set."""

from __future__ import annotations

import json

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QDate
from qgis.PyQt.QtWidgets import QCheckBox, QDateEdit, QListWidget, QWidget

from ...common.text import tr
from ...incident.incident import Incident
from ...standards.shifts import Shift
from ...workflows import nightly
from ...workflows.nightly import NightlySet
from ..support.algorithm_form import AlgorithmForm, page_titles
from ..support.settings import remembered
from ..support.widgets import add_checkable_item


def read_nightly_set(incident: Incident) -> NightlySet:
    """Returns the incident's nightly set, or else the standard products."""
    stored = nightly.stored(incident)
    if stored:
        return stored
    # An earlier release kept it in QGIS's settings.
    from_settings = remembered(f"maps/{incident.details['Year']} {incident.number}")
    if from_settings:
        return _from_parameters(json.loads(from_settings))
    return NightlySet(tuple(incident.edition.standard_products))


def printing_options(nightly_set: NightlySet) -> dict[str, bool]:
    """Returns what the set prints on its maps, as parameters of the algorithms that draw them."""
    return {
        "CONTAINMENT": nightly_set.containment,
        "DIVISION_SHEETS": nightly_set.division_sheets,
        "USNG_GRID": nightly_set.usng_grid,
    }


def _from_parameters(values: dict[str, object]) -> NightlySet:
    """Reads the form's values, or those that an earlier release saved, which may lack newer options."""
    return NightlySet(
        products=tuple(code for code in str(values["PRODUCTS"]).split(",") if code),
        containment=bool(values.get("CONTAINMENT")),
        division_sheets=bool(values.get("DIVISION_SHEETS")),
        usng_grid=bool(values.get("USNG_GRID")),
    )


class MapsForm(AlgorithmForm):
    """Asks which maps to make, and for which shift.

    What is ticked in Close shift becomes the nightly set. Make maps is for one occasion, unless the user says so.
    """

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parent: QWidget, incident: Incident, nightly_set: NightlySet
    ) -> None:
        super().__init__(algorithm, parent)
        closes_the_shift = algorithm.name() == "closeshift"
        self._nightly_set = nightly_set
        self._add_products(incident)
        self._every_night = QCheckBox(tr("Make these every night"), objectName="nightly", checked=closes_the_shift)
        self._every_night.setToolTip(tr("The next Close shift starts from these products and what is printed on them."))
        self.rows.addRow("", self._every_night)
        self._add_shift(incident)
        self.add_choice("PAGE", {"": tr("Each product's own"), **page_titles()})
        flags = {**printing_options(nightly_set), "DRAFT": False, "RESET": False}
        for name, is_ticked in flags.items():
            self.add(name, QCheckBox(checked=is_ticked))
        if closes_the_shift:
            destination = self.add_folder("DESTINATION")
            destination.lineEdit().setPlaceholderText(str(incident.folder.parent / "archives"))
        self.add_buttons()

    def _add_products(self, incident: Incident) -> None:
        """Lists every product, with those of the nightly set ticked and first."""
        checklist = self.add("PRODUCTS", QListWidget())
        products = incident.edition.products
        nightly_codes = [code for code in products if code in self._nightly_set.products]
        other_codes = [code for code in products if code not in nightly_codes]
        for code in nightly_codes + other_codes:
            add_checkable_item(checklist, code, products[code].title, is_checked=code in nightly_codes)

    def _add_shift(self, incident: Incident) -> None:
        shift = Shift.coming(incident.local())
        day = shift.day
        date_edit = self.add("DATE", QDateEdit(QDate(day.year, day.month, day.day), calendarPopup=True))
        date_edit.setDisplayFormat("yyyy-MM-dd")
        self.add_choice("SHIFT", {"day": tr("Day"), "night": tr("Night")}, shift.word)

    def new_nightly_set(self) -> NightlySet | None:
        """Returns the nightly set that the user has chosen, or None if it is to stay as it is."""
        chosen = _from_parameters(self.values())
        if self._every_night.isChecked() and chosen.products and chosen != self._nightly_set:
            return chosen
        return None

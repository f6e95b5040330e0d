"""The forms of Edit incident details and Update perimeter."""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QWidget

from ...common.text import as_text, tr
from ...fire.situation import Situation
from ...incident.incident import Incident
from ...standards.fields import ACCESS, GACCS
from ...standards.model import Row
from ...standards.records import events
from ..support.algorithm_form import AlgorithmForm, fill, offered_access, zone_titles
from ..support.time_edit import offer_time, time_edit
from ..support.widgets import plain_label

# The parameters that the form of details shows, each with the incident's column that it starts from.
_DETAIL_COLUMNS = {
    "NAME": "IncidentName",
    "UNIT_ID": "UnitID",
    "LOCAL_ID": "LocalIncidentID",
    "TIME_ZONE": "TimeZone",
    "IRWIN_ID": "IRWINID",
    "GACC": "GACC",
    "IMT_NAME": "IMTName",
    "AUTHOR": "Author",
    "CONTACT_EMAIL": "ContactEmail",
    "CONTACT_PHONE": "ContactPhone",
}


def details_form(algorithm: QgsProcessingAlgorithm, parent: QWidget, incident: Incident) -> AlgorithmForm:
    """Returns the form of Edit incident details, filled in with the present ones."""
    form = AlgorithmForm(algorithm, parent)
    details = incident.details
    for name, column in _DETAIL_COLUMNS.items():
        if name == "TIME_ZONE":
            form.add_choice(name, zone_titles(), details[column])
        elif name == "GACC":
            form.add_choice(name, {code: code for code in ("", *GACCS)}, as_text(details[column]))
        else:
            form.add(name, QLineEdit(as_text(details[column])))
    _add_event_rows(form, details)
    form.add_buttons()
    return form


def _add_event_rows(form: AlgorithmForm, details: Row) -> None:
    """Adds the event's kind and category. The kind is no parameter: it only narrows the list of categories."""
    kind_box = QComboBox(objectName="EVENT_KIND")
    fill(kind_box, _with_codes(events.KINDS), details["EventKind"])
    form.rows.addRow(tr("Event kind"), kind_box)
    category_box = form.add_choice("EVENT_CATEGORY", {})

    def list_categories() -> None:
        categories = events.CATEGORIES[kind_box.currentData()]
        fill(category_box, _with_codes(categories), details["EventCategory"])

    kind_box.currentIndexChanged.connect(list_categories)
    list_categories()


def _with_codes(titles: dict[str, str]) -> dict[str, str]:
    return {code: f"{code}: {title}" for code, title in titles.items()}


def perimeter_form(algorithm: QgsProcessingAlgorithm, parent: QWidget, situation: Situation) -> AlgorithmForm:
    """Returns the form of Update perimeter, which offers the current perimeter's time and access."""
    form = AlgorithmForm(algorithm, parent)
    hint = tr("Without a file, it adopts newer infrared or corrects the current perimeter's time.")
    form.rows.addRow(plain_label(hint))
    form.add_file("INPUT")
    modes = {"": tr("By its time and shape"), "add": tr("Add it to the fire"), "replace": tr("Replace the fire")}
    form.add_choice("MODE", modes)
    perimeter_time = situation.perimeter.time if situation.perimeter else None
    offer_time(form.add("TIME", time_edit()), situation.incident.local(perimeter_time))
    form.add_choice("PERIMETER_ACCESS", {name: name for name in ACCESS}, offered_access(situation))
    form.add_buttons()
    return form

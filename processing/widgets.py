"""Lists and date pickers for the toolbox's dialogs. The values stay words, as scripts give them.

Only Processing imports this module, and only before QGIS 4.4. From then on, hints.py serves instead.
"""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from processing.gui.wrappers import WidgetWrapper, dialogTypes
from qgis.core import QgsProcessingParameterDefinition, QgsProject
from qgis.gui import QgsCheckableComboBox, QgsDateEdit, QgsDateTimeEdit, QgsFileWidget, QgsGui, QgsProcessingGui
from qgis.PyQt.QtCore import QDate, QDateTime
from qgis.PyQt.QtWidgets import QComboBox, QDialog

from ..basemap.fetching import sources
from ..common.errors import FirelineError
from ..common.text import as_text, tr
from ..fire.perimeter_history import PerimeterHistory
from ..incident import locate
from ..incident.incident import Incident
from ..standards import dates, zones
from ..standards.editions import DEFAULT, EDITIONS
from ..standards.fields import GACCS
from ..standards.naming.parts import STATES
from .hints import importable_categories

_ANSWERS = (None, True, False)  # in the order of YesOrNo's list


def _open_folder() -> Path | None:
    project = QgsProject.instance().absoluteFilePath()
    return locate.folder_of(Path(project)) if project else None


def _open_incident() -> Incident | None:
    folder = _open_folder()
    if not folder:
        return None
    try:
        return locate.open_incident(folder)
    except FirelineError:
        return None


def _product_titles() -> dict[str, str]:
    incident = _open_incident()
    products = incident.edition.products if incident else {**EDITIONS["geoops"].products, **DEFAULT.products}
    return {code: f"{code}: {product.title}" for code, product in products.items()}


def _category_titles() -> dict[str, str]:
    incident = _open_incident()
    edition = incident.edition if incident else DEFAULT
    return {name: name for name in importable_categories([edition])}


def _version_titles() -> dict[str, str]:
    """Returns the open incident's perimeter versions by their times, newest first."""
    incident = _open_incident()
    if not incident or incident.details["FormatVersion"] <= 1:
        return {}
    record = PerimeterHistory(incident)
    return {record.time_text(perimeter.version): record.describe(perimeter) for perimeter in reversed(record.history)}


def _dataset_titles() -> dict[str, str]:
    datasets = dict.fromkeys(part.dataset for part in sources.parts())
    return {dataset: sources.title(dataset) for dataset in datasets}


def _zone_titles() -> dict[str, str]:
    return {zone: f"{title} ({zone})" for zone, title in zones.TITLES.items()}


def _gacc_titles() -> dict[str, str]:
    return {code: code for code in GACCS}


def _state_titles() -> dict[str, str]:
    return {code.upper(): code.upper() for code in STATES.values()}


# For each kind of list, the function that returns its words with their titles.
_LISTS = {
    "product": _product_titles,
    "category": _category_titles,
    "version": _version_titles,
    "dataset": _dataset_titles,
    "zone": _zone_titles,
    "gacc": _gacc_titles,
    "state": _state_titles,
}


class _DialogOnlyWrapper(WidgetWrapper):
    """The base of our widgets. A model or a batch gets QGIS's own instead, which can take its value from elsewhere."""

    def __new__(cls, parameter: QgsProcessingParameterDefinition, dialog: QDialog, *_: object, **__: object) -> Any:
        registry = QgsGui.processingGuiRegistry()
        dialog_class = type(dialog).__name__
        standard = QgsProcessingGui.WidgetType.Standard
        if dialog_class == "ModelerParametersDialog":
            wrapper = registry.createModelerParameterWidget(dialog.model, dialog.childId, parameter, dialog.context)
        elif dialogTypes.get(dialog_class, standard) != standard:
            wrapper = registry.createParameterWidgetWrapper(parameter, dialogTypes[dialog_class])
        else:
            return super().__new__(cls)
        wrapper.setDialog(dialog)
        return wrapper


class OpenIncident(_DialogOnlyWrapper):
    """A field for a folder, which starts with that of the open incident."""

    def createWidget(self) -> QgsFileWidget:
        widget = QgsFileWidget()
        widget.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        widget.setFilePath(str(_open_folder() or ""))
        return widget

    def setValue(self, value: object) -> None:
        self.widget.setFilePath(as_text(value) or self.widget.filePath())

    def value(self) -> str | None:
        return self.widget.filePath() or None


class Moment(_DialogOnlyWrapper):
    """A picker for a date, or a date and time. A blank stands for the parameter's default."""

    def createWidget(self, has_time: bool) -> QgsDateTimeEdit:
        widget = QgsDateTimeEdit() if has_time else QgsDateEdit()
        widget.setDisplayFormat("yyyy-MM-dd HH:mm" if has_time else "yyyy-MM-dd")
        widget.setNullRepresentation(tr("The usual"))
        widget.setAllowNull(True)
        widget.clear()
        return widget

    def setValue(self, value: object) -> None:
        with suppress(ValueError):
            if moment := dates.parse(as_text(value)):
                if isinstance(self.widget, QgsDateEdit):
                    self.widget.setDate(QDate(moment.date()))
                else:
                    self.widget.setDateTime(QDateTime(moment.replace(tzinfo=None)))

    def value(self) -> str | None:
        return None if self.widget.isNull() else self.widget.text()


class OneOf(_DialogOnlyWrapper):
    """A drop-down list of words, in which any other word may still be typed."""

    def createWidget(self, kind: str) -> QComboBox:
        widget = QComboBox(editable=True)
        widget.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for word, title in {"": "", **_LISTS[kind]()}.items():
            widget.addItem(title, word)
        return widget

    def setValue(self, value: object) -> None:
        self.setComboValue(as_text(value))

    def value(self) -> str | None:
        return self.comboValue() or None


class YesOrNo(_DialogOnlyWrapper):
    """A list of yes, no and the usual, since a check box could not leave it to the default."""

    def createWidget(self) -> QComboBox:
        widget = QComboBox()
        widget.addItems([tr("The usual"), tr("Yes"), tr("No")])
        return widget

    def setValue(self, value: object) -> None:
        index = _ANSWERS.index(value) if value in _ANSWERS else 0
        self.widget.setCurrentIndex(index)

    def value(self) -> bool | None:
        return _ANSWERS[self.widget.currentIndex()]


class SomeOf(_DialogOnlyWrapper):
    """A list in which several words may be ticked. Its value is those words, with commas."""

    def createWidget(self, kind: str) -> QgsCheckableComboBox:
        widget = QgsCheckableComboBox()
        widget.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._titles = {"standard": tr("The standard ones"), "all": tr("All"), **_LISTS[kind]()}
        widget.addItems(list(self._titles.values()))
        return widget

    def setValue(self, value: object) -> None:
        words = as_text(value).lower().replace(",", " ").split()
        self.widget.deselectAllOptions()
        self.widget.setCheckedItems([self._titles[word] for word in words if word in self._titles])

    def value(self) -> str | None:
        checked_titles = self.widget.checkedItems()
        words = [word for word, title in self._titles.items() if title in checked_titles]
        return ",".join(words) or None

"""The base of the panel's small dialogs, each of which gives the parameters of an algorithm, and their lists."""

from __future__ import annotations

from typing import Any, TypeVar

from qgis.core import QgsProcessingAlgorithm
from qgis.gui import QgsAuthConfigSelect, QgsFileWidget
from qgis.PyQt.QtCore import QTimeZone
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDateEdit,
    QDateTimeEdit,
    QDialog,
    QDoubleSpinBox,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QWidget,
)

from ...fire.situation import Situation
from ...standards import zones
from ...standards.pages import PAGES
from .settings import remember, remembered
from .time_edit import changed_time
from .widgets import checked_keys, ok_and_cancel

Widget = TypeVar("Widget", bound=QWidget)

# The parameters whose last value is offered the next time.
_REMEMBERED = ("ROOT", "DESTINATION", "AUTHOR", "CONTACT_EMAIL", "CONTACT_PHONE", "MIRROR", "EDITION")
_NOTHING_TICKED = ","  # a blank would be left out, and the algorithm would then use its default


class AlgorithmForm(QDialog):
    """A form with a row for some of an algorithm's parameters, from which the rows take their titles and help."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, parent: QWidget) -> None:
        super().__init__(parent)
        self.algorithm = algorithm
        self.widgets: dict[str, QWidget] = {}  # by parameter
        self.rows = QFormLayout(self)
        self.setWindowTitle(algorithm.displayName())
        self.setMinimumWidth(460)

    def add(self, name: str, widget: Widget) -> Widget:
        """Adds a row in which the widget gives the parameter of that name."""
        parameter = self.algorithm.parameterDefinition(name)
        widget.setToolTip(parameter.help())
        widget.setObjectName(name)
        self.rows.addRow(parameter.description(), widget)
        self.widgets[name] = widget
        return widget

    def add_text(self, name: str) -> QLineEdit:
        value = remembered(name) if name in _REMEMBERED else ""
        return self.add(name, QLineEdit(value))

    def add_choice(self, name: str, choices: dict[str, str], value: str = "") -> QComboBox:
        """Adds a drop-down list of titles by value. A `value` that is not among them is listed too."""
        box = self.add(name, QComboBox())
        box.setStyleSheet("combobox-popup: 0")  # a long list scrolls, instead of filling the screen
        if value and value not in choices:
            choices = {**choices, value: value}
        fill(box, choices, value)
        return box

    def add_folder(self, name: str) -> QgsFileWidget:
        return self._add_path(name, QgsFileWidget.StorageMode.GetDirectory)

    def add_file(self, name: str) -> QgsFileWidget:
        return self._add_path(name, QgsFileWidget.StorageMode.GetFile)

    def _add_path(self, name: str, mode: QgsFileWidget.StorageMode) -> QgsFileWidget:
        widget = self.add(name, QgsFileWidget())
        widget.setStorageMode(mode)
        widget.setFilePath(remembered(name))
        return widget

    def add_buttons(self) -> None:
        """Ends the form with OK and Cancel."""
        self.rows.addRow(ok_and_cancel(self))

    def values(self) -> dict[str, Any]:
        """Returns the parameters that are filled in, and remembers those that are offered again."""
        values: dict[str, Any] = {name: _value_of(widget) for name, widget in self.widgets.items()}
        for name, value in values.items():
            if name in _REMEMBERED:
                remember(name, value)
        return {name: value for name, value in values.items() if value != ""}


def _value_of(widget: QWidget) -> str | float | bool | None:
    """Returns what the widget holds, as its algorithm takes it. A blank stands for the parameter's default."""
    if isinstance(widget, QComboBox):
        return widget.currentData()
    if isinstance(widget, QListWidget):
        return ",".join(checked_keys(widget)) or _NOTHING_TICKED
    if isinstance(widget, QDateEdit):  # before QDateTimeEdit, of which it is a kind
        return widget.date().toString("yyyy-MM-dd")
    if isinstance(widget, QDateTimeEdit):
        return changed_time(widget)
    if isinstance(widget, QgsAuthConfigSelect):
        return widget.configId()
    if isinstance(widget, QDoubleSpinBox):
        return widget.value() or ""
    if isinstance(widget, QCheckBox):
        return widget.isChecked()
    if isinstance(widget, QgsFileWidget):
        return widget.filePath()
    return widget.text().strip()


def fill(box: QComboBox, choices: dict[str, str], value: str = "") -> None:
    """Refills a drop-down list with titles by value, and selects `value`, or else the first."""
    box.clear()
    for key, title in choices.items():
        box.addItem(title, key)
    box.setCurrentIndex(max(0, box.findData(value)))


def page_titles() -> dict[str, str]:
    """Returns each page size's title, which gives its inches."""
    return {page: f"{page} ({width:g} × {height:g})" for page, (width, height) in PAGES.items()}


def zone_titles() -> dict[str, str]:
    """Returns each time zone's title. Those of the United States come first, so that typing Pacific finds its own."""
    titles = {zone: f"{title} ({zone})" for zone, title in zones.TITLES.items()}
    available = [bytes(zone).decode() for zone in QTimeZone.availableTimeZoneIds()]
    for zone in sorted(available):
        if "/" in zone and zone not in titles:
            titles[zone] = zone
    return titles


def offered_access(now: Situation | None) -> str:
    """Returns the access that the panel offers for a new perimeter, which is that of the current one."""
    if now and now.perimeter:
        return now.perimeter_access
    return "Restricted"

"""The panel's small dialogs. Each gives the parameters of an algorithm."""

from __future__ import annotations

from datetime import datetime
from typing import Any

from qgis.core import QgsSettings
from qgis.gui import QgsAuthConfigSelect, QgsFileWidget
from qgis.PyQt.QtCore import QDir, Qt, QTimeZone
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDateEdit,
    QDateTimeEdit,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QWidget,
)

from ...common.text import as_text, tr
from ...fire.situation import Situation
from ...incident.incident import Incident
from ...standards import dates, zones
from ...standards.fields import ACCESS, GACCS
from ...standards.pages import PAGES
from ...standards.records import events
from ...toolkit import clock
from .widgets import plain_label

_REMEMBERED = ("ROOT", "DESTINATION", "AUTHOR", "CONTACT_EMAIL", "CONTACT_PHONE", "MIRROR", "EDITION")
_COLUMNS = {
    "NAME": "IncidentName", "UNIT_ID": "UnitID", "LOCAL_ID": "LocalIncidentID", "TIME_ZONE": "TimeZone",
    "IRWIN_ID": "IRWINID", "GACC": "GACC", "IMT_NAME": "IMTName", "AUTHOR": "Author", "CONTACT_EMAIL": "ContactEmail",
    "CONTACT_PHONE": "ContactPhone",
}  # fmt: skip


def remembered(name: str) -> str:
    return QgsSettings().value(f"fireline/{name}", f"{QDir.homePath()}/Incidents" if name == "ROOT" else "")


def remember(name: str, value: str) -> None:
    QgsSettings().setValue(f"fireline/{name}", value)


def time_edit() -> QDateTimeEdit:
    """It holds the incident's wall-clock time. As UTC, it knows nothing of this computer's daylight time."""
    return QDateTimeEdit(
        calendarPopup=True, timeSpec=Qt.TimeSpec.UTC, displayFormat="yyyy-MM-dd HH:mm", objectName="TIME"
    )


def set_time(widget: QDateTimeEdit, local: datetime) -> None:
    widget.setDateTime(clock.to_qt(local.replace(tzinfo=dates.UTC, second=0)))
    widget.setProperty("offered", widget.text())


def time_of(widget: QDateTimeEdit) -> str:
    """Blank unless the user has changed it."""
    return "" if widget.text() == widget.property("offered") else widget.text()


def page_titles() -> dict[str, str]:
    return {page: f"{page} ({a:g} × {b:g})" for page, (a, b) in PAGES.items()}


class AlgorithmForm(QDialog):
    """Rows take their titles and help from the algorithm's parameters."""

    def __init__(self, algorithm: Any, parent: QWidget) -> None:
        super().__init__(parent)
        self.algorithm = algorithm
        self.widgets: dict[str, QWidget] = {}
        self.rows = QFormLayout(self)
        self.setWindowTitle(algorithm.displayName())
        self.setMinimumWidth(460)

    def add(self, name: str, widget: QWidget) -> Any:
        parameter = self.algorithm.parameterDefinition(name)
        widget.setToolTip(parameter.help())
        widget.setObjectName(name)
        self.rows.addRow(parameter.description(), widget)
        self.widgets[name] = widget
        return widget

    def text(self, name: str, value: str = "") -> QLineEdit:
        return self.add(name, QLineEdit(value or (remembered(name) if name in _REMEMBERED else "")))

    def choice(self, name: str, choices: dict[str, str], value: str = "") -> QComboBox:
        box = self.add(name, QComboBox())
        box.setStyleSheet("combobox-popup: 0")  # a long list scrolls, instead of filling the screen
        fill(box, {**choices, **({value: value} if value and value not in choices else {})}, value)
        return box

    def path(self, name: str, folder: bool = True) -> QgsFileWidget:
        widget = self.add(name, QgsFileWidget())
        widget.setStorageMode(QgsFileWidget.StorageMode.GetDirectory if folder else QgsFileWidget.StorageMode.GetFile)
        widget.setFilePath(remembered(name))
        return widget

    def finish(self) -> AlgorithmForm:
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.rows.addRow(buttons)
        return self

    def values(self) -> dict[str, Any]:
        found = {name: _value(widget) for name, widget in self.widgets.items()}
        for name in set(_REMEMBERED) & set(found):
            remember(name, found[name])
        return {name: value for name, value in found.items() if value != ""}


def fill(box: QComboBox, choices: dict[str, str], value: str = "") -> None:
    box.clear()
    for key, title in choices.items():
        box.addItem(title, key)
    box.setCurrentIndex(max(0, box.findData(value)))


def _value(widget: Any) -> Any:
    if isinstance(widget, QComboBox):
        return widget.currentData()
    if isinstance(widget, QListWidget):
        items = (widget.item(i) for i in range(widget.count()))
        return (
            ",".join(
                item.data(Qt.ItemDataRole.UserRole) for item in items if item.checkState() == Qt.CheckState.Checked
            )
            or ","
        )
    if isinstance(widget, QDateEdit):
        return widget.date().toString("yyyy-MM-dd")
    if isinstance(widget, QDateTimeEdit):
        return time_of(widget)
    if isinstance(widget, QgsAuthConfigSelect):
        return widget.configId()
    if isinstance(widget, QDoubleSpinBox):
        return widget.value() or ""
    if isinstance(widget, QCheckBox):
        return widget.isChecked()
    return widget.filePath() if isinstance(widget, QgsFileWidget) else widget.text().strip()


def zone_titles() -> dict[str, str]:
    """Those of the United States first, so that typing Pacific finds Pacific time."""
    others = sorted(name for zone in QTimeZone.availableTimeZoneIds() if "/" in (name := bytes(zone).decode()))
    usual = {zone: f"{title} ({zone})" for zone, title in zones.TITLES.items()}
    return {**usual, **{zone: zone for zone in others if zone not in usual}}


def details_form(algorithm: Any, parent: QWidget, incident: Incident) -> AlgorithmForm:
    form, details = AlgorithmForm(algorithm, parent), incident.details
    for name, column in _COLUMNS.items():
        if name == "TIME_ZONE":
            form.choice(name, zone_titles(), details[column])
        elif name == "GACC":
            form.choice(name, {code: code for code in ("", *GACCS)}, as_text(details[column]))
        else:
            form.add(name, QLineEdit(as_text(details[column])))
    kind = QComboBox(objectName="EVENT_KIND")
    fill(kind, {code: f"{code}: {title}" for code, title in events.KINDS.items()}, details["EventKind"])
    form.rows.addRow(tr("Event kind"), kind)
    category = form.choice("EVENT_CATEGORY", {})

    def follow() -> None:
        fill(
            category,
            {code: f"{code}: {title}" for code, title in events.CATEGORIES[kind.currentData()].items()},
            details["EventCategory"],
        )

    kind.currentIndexChanged.connect(follow)
    follow()
    return form.finish()


def offered_access(now: Situation | None) -> str:
    """For a new perimeter, the panel offers the access of the last one."""
    return now.perimeter_access if now and now.perimeter else "Restricted"


def perimeter_form(algorithm: Any, parent: QWidget, now: Situation) -> AlgorithmForm:
    form = AlgorithmForm(algorithm, parent)
    form.rows.addRow(
        plain_label(tr("Without a file, it adopts newer infrared or corrects the current perimeter's time."))
    )
    form.path("INPUT", folder=False)
    form.choice(
        "MODE", {"": tr("By its time and shape"), "add": tr("Add it to the fire"), "replace": tr("Replace the fire")}
    )
    set_time(form.add("TIME", time_edit()), now.incident.local(now.perimeter.time if now.perimeter else None))
    form.choice("PERIMETER_ACCESS", {name: name for name in ACCESS}, offered_access(now))
    return form.finish()

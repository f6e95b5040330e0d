"""Lists and date pickers for the toolbox's dialogs. The values stay words, as scripts give them.

Only Processing imports this module, and only before QGIS 4.4. From then on, hints.py serves instead.
"""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from processing.gui.wrappers import WidgetWrapper, dialogTypes
from qgis.core import QgsProject
from qgis.gui import QgsCheckableComboBox, QgsDateEdit, QgsDateTimeEdit, QgsFileWidget, QgsGui, QgsProcessingGui
from qgis.PyQt.QtCore import QDate, QDateTime
from qgis.PyQt.QtWidgets import QComboBox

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

_ANSWERS = (None, True, False)


def _open_folder() -> Path | None:
    project = QgsProject.instance().absoluteFilePath()
    return locate.folder_of(Path(project)) if project else None


def _open_incident() -> Incident | None:
    folder = _open_folder()
    with suppress(FirelineError):
        return locate.open_incident(folder) if folder else None
    return None


def _choices(kind: str) -> dict[str, str]:
    """Words and their titles."""
    incident = _open_incident() if kind in ("product", "category", "version") else None
    edition = incident.edition if incident else DEFAULT
    if kind == "product":
        products = edition.products if incident else {**EDITIONS["geoops"].products, **edition.products}
        return {code: f"{code}: {product.title}" for code, product in products.items()}
    if kind == "category":
        return {name: name for name in sorted({c for g in ("point", "line", "polygon") for c in edition.importable(g)})}
    if kind == "version":
        record = PerimeterHistory(incident) if incident and incident.details["FormatVersion"] > 1 else None
        return {record.time_text(one.version): record.describe(one) for one in record.history[::-1]} if record else {}
    if kind == "dataset":
        return {key: sources.title(key) for key in dict.fromkeys(part.dataset for part in sources.parts())}
    if kind == "zone":
        return {zone: f"{title} ({zone})" for zone, title in zones.TITLES.items()}
    return {code: code for code in (GACCS if kind == "gacc" else map(str.upper, STATES.values()))}


class _Ours(WidgetWrapper):
    def __new__(cls, parameter: Any, dialog: Any, *_: Any, **__: Any) -> Any:
        """A model or a batch gets QGIS's own widget, which can take its value from elsewhere."""
        registry, kind = QgsGui.processingGuiRegistry(), type(dialog).__name__
        if kind == "ModelerParametersDialog":
            made = registry.createModelerParameterWidget(dialog.model, dialog.childId, parameter, dialog.context)
        elif dialogTypes.get(kind, QgsProcessingGui.WidgetType.Standard) != QgsProcessingGui.WidgetType.Standard:
            made = registry.createParameterWidgetWrapper(parameter, dialogTypes[kind])
        else:
            return super().__new__(cls)
        made.setDialog(dialog)
        return made


class OpenIncident(_Ours):
    def createWidget(self) -> QgsFileWidget:
        widget = QgsFileWidget()
        widget.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        widget.setFilePath(str(_open_folder() or ""))
        return widget

    def setValue(self, value: Any) -> None:
        self.widget.setFilePath(as_text(value) or self.widget.filePath())

    def value(self) -> str | None:
        return self.widget.filePath() or None


class Moment(_Ours):
    """Blank stands for the parameter's default."""

    def createWidget(self, has_time: bool) -> QgsDateTimeEdit:
        widget = QgsDateTimeEdit() if has_time else QgsDateEdit()
        widget.setDisplayFormat("yyyy-MM-dd HH:mm" if has_time else "yyyy-MM-dd")
        widget.setNullRepresentation(tr("The usual"))
        widget.setAllowNull(True)
        widget.clear()
        return widget

    def setValue(self, value: Any) -> None:
        with suppress(ValueError):
            if moment := dates.parse(as_text(value)):
                if isinstance(self.widget, QgsDateEdit):
                    self.widget.setDate(QDate(moment.date()))
                else:
                    self.widget.setDateTime(QDateTime(moment.replace(tzinfo=None)))

    def value(self) -> str | None:
        return None if self.widget.isNull() else self.widget.text()


class OneOf(_Ours):
    """Anything else may still be typed."""

    def createWidget(self, kind: str) -> QComboBox:
        widget = QComboBox(editable=True)
        widget.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for word, title in {"": "", **_choices(kind)}.items():
            widget.addItem(title, word)
        return widget

    def setValue(self, value: Any) -> None:
        self.setComboValue(as_text(value))

    def value(self) -> str | None:
        return self.comboValue() or None


class YesOrNo(_Ours):
    """A check box could not leave it to the default."""

    def createWidget(self) -> QComboBox:
        widget = QComboBox()
        widget.addItems([tr("The usual"), tr("Yes"), tr("No")])
        return widget

    def setValue(self, value: Any) -> None:
        self.widget.setCurrentIndex(_ANSWERS.index(value) if value in _ANSWERS else 0)

    def value(self) -> bool | None:
        return _ANSWERS[self.widget.currentIndex()]


class SomeOf(_Ours):
    def createWidget(self, kind: str) -> QgsCheckableComboBox:
        widget = QgsCheckableComboBox()
        widget.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._titles = {"standard": tr("The standard ones"), "all": tr("All"), **_choices(kind)}
        widget.addItems(list(self._titles.values()))
        return widget

    def setValue(self, value: Any) -> None:
        words = as_text(value).lower().replace(",", " ").split()
        self.widget.deselectAllOptions()
        self.widget.setCheckedItems([self._titles[word] for word in words if word in self._titles])

    def value(self) -> str | None:
        return ",".join(word for word, title in self._titles.items() if title in self.widget.checkedItems()) or None

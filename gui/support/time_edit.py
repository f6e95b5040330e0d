"""The field for a time, which gives a value only if the user has changed it."""

from __future__ import annotations

from datetime import datetime

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDateTimeEdit

from ...standards import dates
from ...toolkit import clock

_OFFERED = "offered"  # the Qt property that holds the text that the field started with


def time_edit() -> QDateTimeEdit:
    """Returns a field for the incident's wall-clock time. As UTC, it knows nothing of this computer's daylight time."""
    return QDateTimeEdit(
        calendarPopup=True, timeSpec=Qt.TimeSpec.UTC, displayFormat="yyyy-MM-dd HH:mm", objectName="TIME"
    )


def offer_time(widget: QDateTimeEdit, local: datetime) -> None:
    """Shows the time that the user may change."""
    widget.setDateTime(clock.to_qt(local.replace(tzinfo=dates.UTC, second=0)))
    widget.setProperty(_OFFERED, widget.text())


def changed_time(widget: QDateTimeEdit) -> str:
    """Returns the field's text, or a blank if it is still the time that was offered."""
    if widget.text() == widget.property(_OFFERED):
        return ""
    return widget.text()

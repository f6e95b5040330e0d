"""Fireline's one message in QGIS's message bar."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import partial
from html import escape
from typing import Any

from qgis.core import Qgis, QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QMessageBox, QTextBrowser, QWidget

from ...common.text import tr
from .widgets import Slot, button, open_file

# The parameters that messages name, and an algorithm that has each. The panel's dialogs show their titles.
_PARAMETERS = {
    "RESET": "makemaps", "MARGIN": "getbasedata", "REFRESH": "getbasedata", "DATASET": "addbasedata",
    "LAYER": "addbasedata", "TIME_ZONE": "createincident", "SOURCE_CRS": "importdata",
}  # fmt: skip
_READ_AT_ONCE = 12
_MOST_LINES = 4


def in_the_panel_s_words(text: str) -> str:
    def title(match: re.Match[str]) -> str:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"fireline:{_PARAMETERS[match[0]]}")
        return f"“{algorithm.parameterDefinition(match[0]).description()}”"

    text = text.replace(" (setperimeter)", "").replace("TIME=", "")
    return re.sub(rf"(?<= )({'|'.join(_PARAMETERS)})(?=[ .,])", title, text)


def ask(parent: Any, icon: Any, text: str, buttons: Any = QMessageBox.StandardButton.Ok, default: Any = None) -> Any:
    box = QMessageBox(icon, "Fireline", in_the_panel_s_words(text), buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    if default is not None:
        box.setDefaultButton(default)
    answer = box.exec()
    box.deleteLater()
    return answer


def _grow_with_the_text(item: QWidget) -> None:
    """QGIS gives a message one line and a half, and on a small screen most of ours need two."""
    box = item.findChild(QTextBrowser)
    if box is None:
        return

    def fit() -> None:
        most = _MOST_LINES * box.fontMetrics().lineSpacing() + 2 * box.document().documentMargin()
        box.setFixedHeight(round(min(box.document().size().height(), most)) + 2 * box.frameWidth() + 1)

    soon = QTimer(box, singleShot=True, timeout=fit)
    box.document().documentLayout().documentSizeChanged.connect(lambda _: soon.start())
    fit()


class Messages:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._item: Any = None

    def clear(self) -> None:
        item, self._item = self._item, None
        if item is not None and not sip.isdeleted(item):
            self._iface.messageBar().popWidget(item)

    def drop_about(self, task: str) -> None:
        """QGIS announces the end of a long task, and we do that ourselves."""
        bar = self._iface.messageBar()
        for item in (item for item in bar.items() if item.text() == task):
            bar.popWidget(item)

    def show(
        self,
        text: str,
        warnings: Sequence[str] = (),
        links: Mapping[str, str | Slot] | None = None,
        worrying: bool = False,
    ) -> None:
        """It takes the place of the last. `links` open files, or take the next step."""
        self.clear()
        bar, actions, warnings = self._iface.messageBar(), dict(links or {}), list(dict.fromkeys(warnings))
        if warnings:
            count = tr("Warnings: {count}.").format(count=len(warnings))
            text = f"{text} {warnings[0] if len(warnings) == 1 else count}".strip()
            actions = {tr("Read"): partial(self._read, warnings), **actions}
        self._item = bar.createMessage("Fireline", escape(in_the_panel_s_words(text), False))
        for title, target in actions.items():
            action = target if callable(target) else partial(open_file, target)
            # Later, since the step may clear away the message that holds this button.
            self._item.layout().addWidget(button("message_link", title, partial(QTimer.singleShot, 0, action)))
        level = Qgis.MessageLevel.Warning if warnings or worrying else Qgis.MessageLevel.Success
        bar.pushWidget(self._item, level, 0 if actions or worrying else 8)
        _grow_with_the_text(self._item)

    def _read(self, warnings: list[str]) -> None:
        rest = len(warnings) - _READ_AT_ONCE
        more = [tr("…and {count} more.").format(count=rest)] * (rest > 0)
        ask(self._iface.mainWindow(), QMessageBox.Icon.Warning, "\n\n".join([*warnings[:_READ_AT_ONCE], *more]))

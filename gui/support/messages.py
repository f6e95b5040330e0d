"""Message boxes, and Fireline's one message in QGIS's message bar."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import partial
from html import escape
from typing import Union

from qgis.core import Qgis, QgsApplication
from qgis.gui import QgisInterface, QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QMessageBox, QTextBrowser, QWidget

from ...common.text import tr
from .widgets import Slot, button, open_file

Links = Mapping[str, Union[str, Slot]]  # a message's buttons, by title: a file to open, or an action

# The parameters that messages name, each with an algorithm that has it.
_ALGORITHM_OF_PARAMETER = {
    "RESET": "makemaps",
    "MARGIN": "getbasedata",
    "REFRESH": "getbasedata",
    "DATASET": "addbasedata",
    "LAYER": "addbasedata",
    "TIME_ZONE": "createincident",
    "SOURCE_CRS": "importdata",
}
_PARAMETER_NAME = rf"(?<= )({'|'.join(_ALGORITHM_OF_PARAMETER)})(?=[ .,])"
_MOST_WARNINGS = 12  # in one message box
_MOST_LINES = 4  # in the message bar
_SHOWN_SECONDS = 8
_UNTIL_CLOSED = 0  # as a message's duration


def reword_for_the_panel(text: str) -> str:
    """Rewords a message that was written for scripts: a parameter's name becomes the title that dialogs show for it."""
    text = text.replace(" (setperimeter)", "").replace("TIME=", "")
    return re.sub(_PARAMETER_NAME, lambda match: _quoted_title(match[0]), text)


def _quoted_title(parameter: str) -> str:
    algorithm = QgsApplication.processingRegistry().algorithmById(f"fireline:{_ALGORITHM_OF_PARAMETER[parameter]}")
    return f"“{algorithm.parameterDefinition(parameter).description()}”"


def ask(
    parent: QWidget | None,
    icon: QMessageBox.Icon,
    text: str,
    buttons: QMessageBox.StandardButtons = QMessageBox.StandardButton.Ok,
    default: QMessageBox.StandardButton | None = None,
) -> QMessageBox.StandardButton:
    """Shows a message box, and returns the button that the user chose."""
    box = QMessageBox(icon, "Fireline", reword_for_the_panel(text), buttons, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    if default is not None:
        box.setDefaultButton(default)
    answer = box.exec()
    box.deleteLater()
    return answer


def _grow_with_the_text(item: QgsMessageBarItem) -> None:
    """Keeps a message as high as its text. QGIS gives it a line and a half, and on a small screen most need two."""
    box = item.findChild(QTextBrowser)
    if box is None:
        return

    def fit() -> None:
        most_height = _MOST_LINES * box.fontMetrics().lineSpacing() + 2 * box.document().documentMargin()
        text_height = round(min(box.document().size().height(), most_height))
        box.setFixedHeight(text_height + 2 * box.frameWidth() + 1)

    fit_timer = QTimer(box, singleShot=True, timeout=fit)
    box.document().documentLayout().documentSizeChanged.connect(lambda _: fit_timer.start())
    fit()


class Messages:
    """Shows one message at a time in QGIS's message bar."""

    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._item: QgsMessageBarItem | None = None

    def clear(self) -> None:
        item = self._item
        self._item = None
        if item is not None and not sip.isdeleted(item):
            self._iface.messageBar().popWidget(item)

    def drop_task_message(self, description: str) -> None:
        """Removes QGIS's announcement that a long task has ended, since we announce that ourselves."""
        bar = self._iface.messageBar()
        for item in bar.items():
            if item.text() == description:
                bar.popWidget(item)

    def show(self, text: str, warnings: Sequence[str] = (), links: Links | None = None, worrying: bool = False) -> None:
        """Shows a message in place of the last. One that is worrying or has buttons stays until it is closed."""
        self.clear()
        links = dict(links or {})
        warnings = list(dict.fromkeys(warnings))
        if warnings:
            summary = warnings[0] if len(warnings) == 1 else tr("Warnings: {count}.").format(count=len(warnings))
            text = f"{text} {summary}".strip()
            links = {tr("Read"): partial(self._show_warnings, warnings), **links}
        bar = self._iface.messageBar()
        self._item = bar.createMessage("Fireline", escape(reword_for_the_panel(text), quote=False))
        for title, target in links.items():
            action = target if callable(target) else partial(open_file, target)
            # The action is deferred, since it may clear away the message that holds this button.
            self._item.layout().addWidget(button("message_link", title, partial(QTimer.singleShot, 0, action)))
        level = Qgis.MessageLevel.Warning if warnings or worrying else Qgis.MessageLevel.Success
        seconds = _UNTIL_CLOSED if links or worrying else _SHOWN_SECONDS
        bar.pushWidget(self._item, level, seconds)
        _grow_with_the_text(self._item)

    def _show_warnings(self, warnings: list[str]) -> None:
        paragraphs = warnings[:_MOST_WARNINGS]
        if len(warnings) > _MOST_WARNINGS:
            paragraphs.append(tr("…and {count} more.").format(count=len(warnings) - _MOST_WARNINGS))
        ask(self._iface.mainWindow(), QMessageBox.Icon.Warning, "\n\n".join(paragraphs))

"""Small parts that the panel and its dialogs are built from."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable, Union

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMenu,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

Slot = Callable[[], object]
Entries = Mapping[str, Union[Slot, Mapping[str, Slot]]]


def plain_label(text: str = "") -> QLabel:
    """Qt would otherwise guess that a user's text is HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def literal(text: str) -> str:
    """For a button or a menu, where an ampersand would mark a shortcut."""
    return text.replace("&", "&&")


def icon(name: str) -> QIcon:
    return QgsApplication.getThemeIcon(f"/{name}.svg")


def fill_menu(menu: QMenu, entries: Entries) -> None:
    for text, entry in entries.items():
        if isinstance(entry, Mapping):
            fill_menu(menu.addMenu(literal(text)), entry)
        else:
            menu.addAction(literal(text)).triggered.connect(lambda _=False, slot=entry: slot())


def button(name: str, title: str, action: Slot | Entries) -> QPushButton:
    """It may be narrower than its title, so that no language makes the panel wide."""
    made = QPushButton(literal(title), objectName=name, toolTip=title, autoDefault=False)
    made.setMinimumWidth(56)
    if isinstance(action, Mapping):
        made.setMenu(QMenu(made))
        fill_menu(made.menu(), action)
    else:
        made.clicked.connect(lambda _=False: action())
    return made


def row(*widgets: QWidget) -> QHBoxLayout:
    made = QHBoxLayout()
    made.setSpacing(3)
    for widget in widgets:
        made.addWidget(widget)
    return made


def stack_in(holder: QWidget, *parts: Any, margin: int = 3) -> QVBoxLayout:
    column = QVBoxLayout(holder)
    column.setContentsMargins(margin, margin, margin, margin)
    column.setSpacing(3)
    for part in parts:
        column.addLayout(part) if isinstance(part, QLayout) else column.addWidget(part)
    return column


def scrolled(widget: QWidget) -> QScrollArea:
    area = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
    area.setMinimumHeight(40)
    area.setWidget(widget)
    return area


def notice(name: str) -> QFrame:
    """A box that stands out, whatever the theme."""
    frame = QFrame(objectName=name, visible=False)
    frame.setStyleSheet(f"#{name} {{background: #ffe9b0; border: 1px solid #c77700}} #{name} QLabel {{color: black}}")
    return frame


def open_file(path: Path | str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


class Choice(QComboBox):
    def wheelEvent(self, event: Any) -> None:
        """Scrolling past it must not change it."""
        event.ignore()

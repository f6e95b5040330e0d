"""Small parts that the panel and its dialogs are built from."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Callable, Union

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon, QWheelEvent
from qgis.PyQt.QtWidgets import (
    QAction,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QListWidget,
    QListWidgetItem,
    QMenu,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

Slot = Callable[[], object]
MenuEntries = Mapping[str, Union[Slot, Mapping[str, Slot]]]  # by title: an action, or a submenu of actions

SPACING = 3  # pixels between widgets


def plain_label(text: str = "") -> QLabel:
    """Returns a label that wraps, and shows plain text. Qt would otherwise guess that a user's text is HTML."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def escape_ampersands(text: str) -> str:
    """Prepares text for a button or a menu, where an ampersand would mark a shortcut."""
    return text.replace("&", "&&")


def icon(name: str) -> QIcon:
    """Returns one of QGIS's own icons."""
    return QgsApplication.getThemeIcon(f"/{name}.svg")


def connect_action(action: QAction, slot: Slot) -> None:
    """Has the action call the slot, without the `checked` argument that Qt would pass to it."""
    action.triggered.connect(lambda _=False: slot())


def fill_menu(menu: QMenu, entries: MenuEntries) -> None:
    for title, entry in entries.items():
        if isinstance(entry, Mapping):
            fill_menu(menu.addMenu(escape_ampersands(title)), entry)
        else:
            connect_action(menu.addAction(escape_ampersands(title)), entry)


def button(name: str, title: str, action: Slot | MenuEntries) -> QPushButton:
    """Returns a button that calls an action or opens a menu. `name` is the object name, by which tests find it."""
    widget = QPushButton(escape_ampersands(title), objectName=name, toolTip=title, autoDefault=False)
    widget.setMinimumWidth(56)  # it may be narrower than its title, so that no language makes the panel wide
    if isinstance(action, Mapping):
        widget.setMenu(QMenu(widget))
        fill_menu(widget.menu(), action)
    else:
        widget.clicked.connect(lambda _=False: action())  # the action must not get Qt's `checked`
    return widget


def ok_and_cancel(dialog: QDialog) -> QDialogButtonBox:
    """Returns the two buttons that accept and reject the dialog."""
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons


def row(*widgets: QWidget) -> QHBoxLayout:
    """Returns a layout with the widgets side by side."""
    layout = QHBoxLayout()
    layout.setSpacing(SPACING)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def stack_in(parent: QWidget, *parts: QWidget | QLayout, margin: int = SPACING) -> QVBoxLayout:
    """Lays the parts out in the parent from top to bottom, and returns that layout."""
    column = QVBoxLayout(parent)
    column.setContentsMargins(margin, margin, margin, margin)
    column.setSpacing(SPACING)
    for part in parts:
        if isinstance(part, QLayout):
            column.addLayout(part)
        else:
            column.addWidget(part)
    return column


def scrolled(widget: QWidget) -> QScrollArea:
    """Wraps the widget so that it scrolls up and down where there is too little room."""
    area = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
    area.setMinimumHeight(40)
    area.setWidget(widget)
    return area


def notice_box(name: str) -> QFrame:
    """Returns a box that stands out, whatever the theme. It starts hidden."""
    frame = QFrame(objectName=name, visible=False)
    frame.setStyleSheet(f"#{name} {{background: #ffe9b0; border: 1px solid #c77700}} #{name} QLabel {{color: black}}")
    return frame


def add_checkable_item(checklist: QListWidget, key: str, title: str, is_checked: bool) -> None:
    item = QListWidgetItem(title, checklist)
    item.setData(Qt.ItemDataRole.UserRole, key)
    item.setCheckState(Qt.CheckState.Checked if is_checked else Qt.CheckState.Unchecked)


def checked_keys(checklist: QListWidget) -> list[str]:
    """Returns the keys of the ticked items, in a list that `add_checkable_item` filled."""
    items = [checklist.item(index) for index in range(checklist.count())]
    return [item.data(Qt.ItemDataRole.UserRole) for item in items if item.checkState() == Qt.CheckState.Checked]


def open_file(path: Path | str) -> None:
    """Opens a file or a folder in the desktop's own program for it."""
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


class NoWheelComboBox(QComboBox):
    """A drop-down list that ignores the mouse wheel, so that scrolling past it cannot change it."""

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

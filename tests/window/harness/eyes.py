"""Finds and reads what is on QGIS's screen. This runs inside QGIS, and changes nothing but what is scrolled to."""

from dataclasses import dataclass

from qgis.PyQt.QtCore import QModelIndex, QPoint, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QComboBox,
    QGroupBox,
    QLabel,
    QLineEdit,
    QMenu,
    QMenuBar,
    QPlainTextEdit,
    QScrollArea,
    QStyle,
    QStyleOptionViewItem,
    QTabBar,
    QTextEdit,
    QTreeView,
    QWidget,
)


class NotThere(Exception):
    """What was asked for is not on the screen, or not yet."""


@dataclass
class Spot:
    """A place to click: the widget that should get the click, and a point on it."""

    widget: QWidget
    point: QPoint


def front_windows():
    """An open menu or a modal dialog hides all else from the mouse."""
    front = QApplication.activePopupWidget() or QApplication.activeModalWidget()
    if front:
        return [front]
    shown = [window for window in QApplication.topLevelWidgets() if window.isVisible()]
    return sorted(shown, key=lambda window: window.inherits("QMainWindow"))


def shown_in(parent):
    """The widget and its visible descendants, without the dialogs that it owns."""
    if not parent.isVisible():
        return
    yield parent
    for child in parent.children():
        if isinstance(child, QWidget) and not child.isWindow():
            yield from shown_in(child)


def shown(inside=None):
    for parent in [widget(inside)] if inside else front_windows():
        yield from shown_in(parent)


def widget(name, inside=None, number=0):
    """By its object name. Of several, `number` counts from the top."""
    found = [one for one in shown(inside) if one.objectName() == name]
    found.sort(key=lambda one: one.mapToGlobal(QPoint()).y())
    if len(found) <= number:
        raise NotThere(f"nothing named {name!r} is shown")
    return found[number]


def without_shortcut(title):
    return title.replace("&&", "\0").replace("&", "").replace("\0", "&")


def words_on(one):
    if isinstance(one, QAbstractButton):
        return without_shortcut(one.text())
    if isinstance(one, (QLabel, QLineEdit)):
        return one.text()
    if isinstance(one, QComboBox):
        return one.currentText()
    if isinstance(one, (QTextEdit, QPlainTextEdit)):
        return one.toPlainText()
    if isinstance(one, QGroupBox):
        return without_shortcut(one.title())
    if isinstance(one, QMenu):
        return "\n".join(without_shortcut(action.text()) for action in one.actions())
    return one.windowTitle() if one.isWindow() else ""


def words_in(parent):
    return "\n".join(filter(None, map(words_on, shown_in(parent))))


def _spots_titled(one, title):
    if isinstance(one, QAbstractButton) and without_shortcut(one.text()) == title:
        yield _middle(one)
    elif isinstance(one, QTabBar):
        for index in range(one.count()):
            if one.tabText(index).rstrip(" ,0123456789") == title:  # a tab may show a count
                yield Spot(one, one.tabRect(index).center())
    elif isinstance(one, (QMenu, QMenuBar)):
        for action in one.actions():
            if without_shortcut(action.text()) == title and action.isEnabled():
                yield Spot(one, one.actionGeometry(action).center())


def _middle(one):
    if one.inherits("QCheckBox") or one.inherits("QRadioButton"):  # the space beyond the title is dead
        return Spot(one, QPoint(8, one.height() // 2))
    return Spot(one, one.rect().center())


def control(label, inside=None, number=0):
    """A button, tab or menu entry by its title, or any widget by its name."""
    titled = [spot for one in shown(inside) for spot in _spots_titled(one, label)]
    return titled[number] if len(titled) > number else _middle(widget(label, inside, number))


def text_box(name):
    one = widget(name)
    box = next((part for part in shown_in(one) if isinstance(part, QLineEdit)), None)
    if box is None:
        raise NotThere(f"{name!r} has no box to type in")
    return box


def view_named(name):
    """With no name, the list that has dropped down."""
    views = [one for one in shown(name) if isinstance(one, QAbstractItemView)]
    if not views or not (name or QApplication.activePopupWidget()):
        raise NotThere(f"no list {name!r} is shown")
    return views[0]


def rows_of(view, parent=None):
    """The first cell of each row that is neither hidden nor folded away."""
    parent = view.rootIndex() if parent is None else parent
    for row in range(view.model().rowCount(parent)):
        index = view.model().index(row, 0, parent)
        if not isinstance(view, QTreeView):
            yield index
        elif not view.isRowHidden(row, parent):
            yield index
            if view.isExpanded(index):
                yield from rows_of(view, index)


def cells_of(view, first):
    count = view.model().columnCount(QModelIndex()) if not view.inherits("QListView") else 1
    cells = []
    for column in range(count):
        index = first.siblingAtColumn(column)
        editor = view.indexWidget(index)
        cells.append(words_on(editor) if editor else str(index.data() or ""))
    return cells


def row_with(view, text):
    """The row that has a cell of exactly that text, or else the first that holds it."""
    rows = [(first, cells_of(view, first)) for first in rows_of(view)]
    exact = [first for first, cells in rows if text in cells]
    partial = [first for first, cells in rows if any(text in cell for cell in cells)]
    if not partial:
        raise NotThere(f"no row holds {text!r}, among {[cells for _, cells in rows][:40]}")
    return (exact or partial)[0]


def cell(view, index):
    view.scrollTo(index)
    if view.indexWidget(index):
        return _middle(view.indexWidget(index))
    return Spot(view.viewport(), view.visualRect(index).intersected(view.viewport().rect()).center())


def tick_box(view, index):
    view.scrollTo(index)
    option = QStyleOptionViewItem()
    option.initFrom(view)
    option.rect, option.features = view.visualRect(index), QStyleOptionViewItem.ViewItemFeature.HasCheckIndicator
    box = view.style().subElementRect(QStyle.SubElement.SE_ItemViewItemCheckIndicator, option, view)
    return Spot(view.viewport(), box.center())


def is_ticked(index):
    return index.data(Qt.ItemDataRole.CheckStateRole) == Qt.CheckState.Checked


def scroll_to(spot):
    """As the mouse's wheel would."""
    parent = spot.widget.parentWidget()
    while parent is not None and not parent.isWindow():
        if isinstance(parent, QScrollArea) and parent.widget() and parent.widget().isAncestorOf(spot.widget):
            point = spot.widget.mapTo(parent.widget(), spot.point)
            parent.ensureVisible(point.x(), point.y(), 0, 12)
        parent = parent.parentWidget()

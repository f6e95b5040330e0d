"""A user's hands and eyes inside the QGIS desktop, and a watchdog."""

import faulthandler
import os
import sys
import time
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsPointXY, QgsProject
from qgis.gui import QgsAttributeDialog
from qgis.PyQt.QtCore import QMimeData, QPoint, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialogButtonBox,
    QLabel,
    QLineEdit,
    QProgressDialog,
    QPushButton,
    QTabWidget,
    QToolBar,
    QTreeWidget,
    QWidget,
)

WORK = Path(os.environ["FIRELINE_WORK"])
STACKS = (WORK / "stacks.txt").open("w")
iface = qgis.utils.iface
window, canvas = iface.mainWindow(), iface.mapCanvas()


def leave(status, text):
    (WORK / "outcome.txt").write_text(text)
    os._exit(status)


def fail(*error):
    shot("failure", QApplication.activeModalWidget())
    leave(1, "".join(traceback.format_exception(*error)))


def wait(condition, seconds=120):
    until = time.time() + seconds
    while not condition():
        assert time.time() < until, "timed out"
        QTest.qWait(30)


def shot(name, widget=None):
    QTest.qWait(300)
    if widget is None:
        wait(lambda: not canvas.isDrawing())
    (widget or window).grab().save(str(WORK / f"{name}.png"))


def answer(kind, act):
    """Acts on the next modal dialog of that kind, which blocks whoever opened it. Stop the timer if none comes."""

    def look():
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, kind) and dialog.findChild(QDialogButtonBox):
            act(dialog)
        else:
            timer.start()

    timer = QTimer(window, singleShot=True, interval=50, timeout=look)
    timer.start()
    return timer


def press(dialog, button=QDialogButtonBox.Ok):
    QTest.mouseClick(
        [box.button(button) for box in dialog.findChildren(QDialogButtonBox) if box.button(button)][-1], Qt.LeftButton
    )


def click(name):
    button = window.findChild(QPushButton, name)
    wait(button.isVisible, 20)
    QTest.mouseClick(button, Qt.LeftButton)


def drop(*paths):
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    for kind in (QDragEnterEvent, QDropEvent):
        QApplication.sendEvent(panel(), kind(QPoint(9, 9), Qt.CopyAction, dropped, Qt.LeftButton, Qt.NoModifier))


def figures():
    settled()
    return panel().header.figures.text()


def click_item(tree, item):
    tree.scrollToItem(item)
    QTest.mouseClick(tree.viewport(), Qt.LeftButton, pos=tree.visualItemRect(item).center())


def choose(category):
    panel().work_page.show_tab("draw")
    tree = window.findChild(QTreeWidget, "palette")
    click_item(tree, tree.findItems(category, Qt.MatchRecursive)[0])


def click_map(x, y, button=Qt.LeftButton):
    """At kilometres east and north of the sample's origin."""
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(612000 + 1000 * x, 4905000 + 1000 * y))
    QTest.mouseMove(canvas.viewport(), QPoint(round(pixel.x()), round(pixel.y())))
    QTest.mouseClick(canvas.viewport(), button, pos=QPoint(round(pixel.x()), round(pixel.y())))


def accept_form(name="", label=None):
    def act(dialog):
        if label is not None:
            dialog.findChild(QLineEdit, "Label").setText(label)
        if name:
            shot(name, dialog)
            dialog.findChild(QTabWidget).setCurrentIndex(1)
            shot(f"{name}_details", dialog)
        press(dialog)

    answer(QgsAttributeDialog, act)


def rows(layer, category):
    return [
        f for f in QgsProject.instance().mapLayersByName(layer)[0].getFeatures() if f["FeatureCategory"] == category
    ]


def install():
    import pyplugin_installer

    pyplugin_installer.instance().installFromZipFile(os.environ["FIRELINE_ZIP"])
    assert str(WORK) in sys.modules["fireline"].__file__
    iface.messageBar().clearWidgets()
    window.findChild(QToolBar, "FirelineToolbar").actions()[0].trigger()
    shot("panel_empty")


def watch(seen=None):
    """A dialog that nobody answers would hang the test."""
    dialog = QApplication.activeModalWidget()
    if dialog and dialog is seen and not isinstance(dialog, QProgressDialog):
        shot("failure", dialog)
        leave(1, f"unexpected dialog: {dialog.windowTitle()} {[label.text() for label in dialog.findChildren(QLabel)]}")
    QTimer.singleShot(10000, lambda: watch(dialog))


def beat():
    """If the window's thread stops for long, or QGIS crashes, every thread's stack goes to stacks.txt."""
    faulthandler.dump_traceback_later(90, exit=True, file=STACKS)
    QTimer.singleShot(1000, beat)


def panel():
    return window.findChild(QWidget, "FirelinePanel")


def settled():
    wait(lambda: panel().watcher.is_idle)


def play(*steps):
    def main():
        faulthandler.enable(STACKS)
        beat()
        watch()
        sys.excepthook = fail
        window.setGeometry(0, 0, 1366, 768)
        for step in steps:
            (WORK / "outcome.txt").write_text(f"stopped in {step.__name__}")
            step()

    QTimer.singleShot(1000, main)

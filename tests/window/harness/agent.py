"""Runs inside QGIS. It installs the zip, answers a test's questions about the screen, and notes every exception.

It presses nothing: clicks, keys and drops come from outside, through the X server.
"""

import faulthandler
import json
import logging
import os
import signal
import sys
import threading
import traceback
from pathlib import Path

import eyes
import qgis.utils
from eyes import NotThere
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, QTimer
from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtNetwork import QLocalSocket
from qgis.PyQt.QtWidgets import QApplication, QDialog, QDockWidget, QProgressDialog, QTabWidget, QTextBrowser, QWidget

WORK = Path(os.environ["FIRELINE_WORK"])
iface = qgis.utils.iface
exceptions = []
docks_at_the_start = set()


class Landing(QObject):
    """Tells whether a click or a drop reached the widget that it was meant for."""

    def __init__(self):
        super().__init__()
        self.seen = set()

    def watch(self, widget):
        self.seen = set()
        widget.installEventFilter(self)

    def eventFilter(self, widget, event):
        if event.type() == QEvent.Type.MouseButtonPress:
            self.seen.add("press")
        elif event.type() == QEvent.Type.DragEnter:
            self.seen.add("drag")
        elif event.type() == QEvent.Type.Drop:
            self.seen.add("drop")
        return False


landing = Landing()


def _panel():
    return iface.mainWindow().findChild(QWidget, "FirelinePanel")


def _in_degrees(point):
    crs, wgs84 = iface.mapCanvas().mapSettings().destinationCrs(), QgsCoordinateReferenceSystem("EPSG:4326")
    found = QgsCoordinateTransform(crs, wgs84, QgsProject.instance()).transform(point)
    return found.x(), found.y()


def _aim(spot):
    eyes.scroll_to(spot)
    point = spot.widget.mapToGlobal(spot.point)
    if not spot.widget.isEnabled():
        raise NotThere("it is disabled")
    under = QApplication.widgetAt(point)
    if under is None or not (under is spot.widget or spot.widget.isAncestorOf(under)):
        raise NotThere(f"it is off the screen, or under {under and (under.objectName() or under)}")
    landing.watch(under)
    return point.x(), point.y()


class Questions:
    """Each method is a question that the test may ask."""

    def control(self, label, inside, number):
        return _aim(eyes.control(label, inside, number))

    def text_box(self, name):
        box = eyes.text_box(name)
        return _aim(eyes.Spot(box, QPoint(14, box.height() // 2)))

    def cell(self, view, text, column):
        found = eyes.view_named(view)
        return _aim(eyes.cell(found, eyes.row_with(found, text).siblingAtColumn(column)))

    def tick_box(self, view, text):
        found = eyes.view_named(view)
        return _aim(eyes.tick_box(found, eyes.row_with(found, text)))

    def on_the_map(self, longitude, latitude):
        """The pixel of a place, and the place that this pixel really stands for."""
        canvas, wgs84 = iface.mapCanvas(), QgsCoordinateReferenceSystem("EPSG:4326")
        to_map = QgsCoordinateTransform(wgs84, canvas.mapSettings().destinationCrs(), QgsProject.instance())
        exact = canvas.getCoordinateTransform().transform(to_map.transform(QgsPointXY(longitude, latitude)))
        pixel = QPoint(round(exact.x()), round(exact.y()))
        real = _in_degrees(canvas.getCoordinateTransform().toMapCoordinates(pixel))
        return _aim(eyes.Spot(canvas.viewport(), pixel)), real

    def drop_target(self):
        panel = eyes.widget("FirelinePanel")
        point = panel.mapToGlobal(QPoint(panel.width() // 2, 50))
        landing.watch(panel)
        return point.x(), point.y()

    def landed(self, what):
        if what not in landing.seen:
            raise NotThere(f"the {what} did not land")

    def buttons_are_up(self):
        QCursor.pos()  # a round trip, after which the X server has handed over all earlier events
        if QApplication.mouseButtons():
            raise NotThere("a mouse button is still down")

    def has_the_keyboard(self):
        if QApplication.activePopupWidget():  # such as a file dialog's list of completions
            return
        front = QApplication.activeModalWidget()
        if QApplication.activeWindow() is None or (front and QApplication.activeWindow() is not front):
            raise NotThere("the window in front does not have the keyboard")

    def text(self, name):
        return eyes.words_in(eyes.widget(name))

    def current_tab(self):
        tabs = _panel().findChild(QTabWidget)
        return tabs.tabText(tabs.currentIndex())

    def fits_the_screen(self):
        window = iface.mainWindow()
        return window.screen().availableGeometry().height() >= window.frameGeometry().height()

    def typed(self, name):
        return eyes.text_box(name).text()

    def is_shown(self, name):
        return any(one.objectName() == name for one in eyes.shown())

    def state(self, name):
        one = eyes.widget(name)
        return {"enabled": one.isEnabled(), "ticked": bool(one.property("checked")), "height": one.height()}

    def rows(self, view):
        found = eyes.view_named(view)
        return [eyes.cells_of(found, first) for first in eyes.rows_of(found)]

    def ticked(self, view):
        found = eyes.view_named(view)
        return [eyes.cells_of(found, first) for first in eyes.rows_of(found) if eyes.is_ticked(first)]

    def dialog(self):
        """The words of the menu or dialog in front, or None."""
        front = eyes.front_windows()[0]
        return None if front is iface.mainWindow() else eyes.words_in(front)

    def message(self):
        item = iface.messageBar().currentItem()
        return item.text() if item else ""

    def message_is_whole(self):
        box = iface.messageBar().currentItem().findChild(QTextBrowser)
        if box.verticalScrollBar().maximum() > 0:
            raise NotThere("some of the message is scrolled out of sight")

    def message_buttons(self):
        return eyes.words_in(iface.messageBar()).splitlines()

    def view(self):
        """The middle of the map, and its scale."""
        return _in_degrees(iface.mapCanvas().center()), iface.mapCanvas().scale()

    def layers(self):
        return [layer.name() for layer in QgsProject.instance().mapLayers().values() if layer.isValid()]

    def at_rest(self, with_maps):
        """Raises while Fireline is at work. Maps that are being made in the background count only `with_maps`."""
        if any(isinstance(one, QProgressDialog) and one.isVisible() for one in QApplication.topLevelWidgets()):
            raise NotThere("a progress dialog is shown")
        panel = _panel()
        if panel and with_maps and panel.background.is_running:
            raise NotThere("maps are being made")
        if panel and not panel.watcher.is_idle and not QApplication.activeModalWidget():
            raise NotThere("the panel is being brought up to date")

    def forget(self):
        """Between tests: QGIS is left as if it had just been started."""
        for window in QApplication.topLevelWidgets():
            if isinstance(window, QDialog) and window.isVisible():
                window.reject()
                raise NotThere(f"the dialog {window.windowTitle()!r} was still open")
        for layer in QgsProject.instance().mapLayers().values():
            if isinstance(layer, QgsVectorLayer):
                layer.rollBack()
        for dock in iface.mainWindow().findChildren(QDockWidget):
            if dock.objectName() not in docks_at_the_start:
                dock.close()
        QgsSettings().remove("fireline")
        QgsProject.instance().setDirty(False)
        iface.newProject(False)
        iface.messageBar().clearWidgets()
        qgis.utils.reloadPlugin("fireline")
        save_coverage()  # a later failure ends QGIS without warning

    def run(self, source):
        """For a test that has to plant a fault."""
        exec(source, {})


def save_coverage():
    if "coverage" in sys.modules and sys.modules["coverage"].Coverage.current():
        sys.modules["coverage"].Coverage.current().save()


def answer(line):
    name, arguments = json.loads(line)
    try:
        reply = {"answer": getattr(Questions(), name)(*arguments)}
    except NotThere as absence:
        reply = {"not_yet": str(absence)}
    except Exception:
        reply = {}
        exceptions.append(traceback.format_exc())
    reply["exceptions"] = exceptions[:]
    exceptions.clear()
    connection.write(json.dumps(reply).encode() + b"\n")
    connection.flush()


def read():
    """The answer waits its turn, so that it comes after whatever the last click set going."""
    while connection.canReadLine():
        line = bytes(connection.readLine())
        QTimer.singleShot(2, lambda line=line: answer(line))


class Errors(logging.Handler):
    def emit(self, record):
        exceptions.append(self.format(record))


def note_exceptions():
    """Fireline logs those that it catches; the hooks get the rest."""

    def note(kind, error, trace):
        exceptions.append("".join(traceback.format_exception(kind, error, trace)))

    def note_in_the_log(message, tag, level):
        if "Traceback (most recent call last)" in message and "fireline" in message:
            exceptions.append(message)

    sys.excepthook = note
    qgis.utils.showException = lambda kind, error, trace, *_, **__: note(kind, error, trace)  # in loading a plugin
    threading.excepthook = sys.unraisablehook = lambda found: note(found.exc_type, found.exc_value, found.exc_traceback)
    logging.getLogger("fireline").addHandler(Errors(logging.ERROR))
    QgsApplication.messageLog().messageReceived.connect(note_in_the_log)


def measure_coverage():
    if "COVERAGE_PROCESS_START" in os.environ:
        sys.path.append(os.environ["FIRELINE_TEST_PACKAGES"])
        import coverage

        if coverage.Coverage.current() is None:
            coverage.process_startup()


def start():
    import pyplugin_installer

    note_exceptions()
    measure_coverage()
    pyplugin_installer.instance().installFromZipFile(os.environ["FIRELINE_ZIP"])
    sys.dont_write_bytecode = False  # the plugin is loaded again for each test
    assert str(WORK) in sys.modules["fireline"].__file__
    iface.messageBar().clearWidgets()
    iface.mainWindow().showMaximized()
    docks_at_the_start.update(one.objectName() for one in eyes.shown() if isinstance(one, QDockWidget))
    connection.readyRead.connect(read)
    connection.connectToServer(os.environ["FIRELINE_SOCKET"])


stacks = (WORK / "stacks.txt").open("w")
faulthandler.enable(stacks)
faulthandler.register(signal.SIGUSR2, stacks)
connection = QLocalSocket()
QTimer.singleShot(500, start)

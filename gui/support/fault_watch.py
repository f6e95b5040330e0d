"""Catches Fireline's errors that nothing else catches, and tells of each without a storm of dialogs."""

from __future__ import annotations

import logging
import sys
import threading
import time
from functools import partial
from html import escape
from types import TracebackType

from qgis.core import Qgis
from qgis.gui import QgisInterface, QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, QTimer, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QMessageBox

from ...common.errors import Cancelled
from ...common.text import tr
from ...toolkit import failures, faults, logfile, tracebacks
from ...toolkit.faults import Fault
from .bug_report import save_bug_report
from .fault_dialog import FaultDialog, visible_dialog
from .messages import ask
from .widgets import button

_QUIET_SECONDS = 2.0  # an error that repeats sooner comes from a timer or a redraw, and not from a click
_BAR_SECONDS = 10


class _Listener(logging.Handler):
    """Hands each logged fault to the watch."""

    def __init__(self, watch: FaultWatch) -> None:
        super().__init__(logging.ERROR)
        self._watch = watch

    def emit(self, record: logging.LogRecord) -> None:
        if hasattr(record, "fault"):
            self._watch.faulted.emit(record.fault)


class FaultWatch(QObject):
    """Shows Fireline's uncaught errors: each in a dialog the first time, and after that in the message bar.

    Errors come from any thread and from the middle of paint events, so they are shown later, from the event loop.
    """

    faulted = pyqtSignal(object)  # an unexpected error's Fault
    refused = pyqtSignal(str, str)  # where an expected error was raised, and its message

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface
        self._last_seen: dict[str, float] = {}  # when each place in the code last raised an error
        self._bar_item: QgsMessageBarItem | None = None
        self._is_asking = False
        self._is_watching = True
        self.faulted.connect(self._show_fault, Qt.ConnectionType.QueuedConnection)
        self.refused.connect(self._show_refusal, Qt.ConnectionType.QueuedConnection)
        self._listener = _Listener(self)
        logfile.LOGGER.addHandler(self._listener)
        self._previous_hook = sys.excepthook
        self._previous_thread_hook = threading.excepthook
        sys.excepthook = self._hook
        threading.excepthook = self._thread_hook

    def remove(self) -> None:
        """Puts the previous hooks back. If another plugin has since put its own over ours, ours only pass errors on."""
        self._is_watching = False
        logfile.LOGGER.removeHandler(self._listener)
        if sys.excepthook == self._hook:
            sys.excepthook = self._previous_hook
        if threading.excepthook == self._thread_hook:
            threading.excepthook = self._previous_thread_hook
        if dialog := visible_dialog(self._iface.mainWindow()):
            dialog.reject()
        if self._has_message_in_the_bar():
            self._iface.messageBar().popWidget(self._bar_item)

    def _hook(self, kind: type[BaseException], error: BaseException, traceback: TracebackType | None) -> None:
        # An error that comes straight from Qt's call of a slot may not yet have been given its traceback.
        if not self._handle(error.with_traceback(traceback)):
            self._previous_hook(kind, error, traceback)

    def _thread_hook(self, arguments: threading.ExceptHookArgs) -> None:
        if arguments.exc_value is None or not self._handle(arguments.exc_value):
            self._previous_thread_hook(arguments)

    def _handle(self, error: BaseException) -> bool:
        """Deals with the error if it is Fireline's, and returns whether it was."""
        if not (self._is_watching and isinstance(error, Exception) and tracebacks.passes_through_fireline(error)):
            return False
        text = failures.explain(error)  # it logs an unexpected error, which the listener then hears of
        if not (faults.told_in(text) or isinstance(error, Cancelled)):
            self.refused.emit(tracebacks.summary(error), text)
        return True

    def _seconds_since(self, place: str) -> float | None:
        """Notes that an error came from that place, and returns how long ago the last one did."""
        last = self._last_seen.get(place)
        self._last_seen[place] = time.monotonic()
        if last is None:
            return None
        return self._last_seen[place] - last

    @pyqtSlot(object)
    def _show_fault(self, fault: Fault) -> None:
        window = self._iface.mainWindow()
        seconds = self._seconds_since(fault.summary)
        if not self._is_watching or visible_dialog(window):
            return
        if seconds is None:
            FaultDialog(window, fault).show()
        elif seconds >= _QUIET_SECONDS:
            self._put_in_the_bar(tr("The same unexpected fault came again."), offers_report=True)

    @pyqtSlot(str, str)
    def _show_refusal(self, place: str, text: str) -> None:
        seconds = self._seconds_since(place)
        if not self._is_watching or self._is_asking:
            return
        if seconds is None:
            self._is_asking = True
            try:
                ask(self._iface.mainWindow(), QMessageBox.Icon.Warning, text)
            finally:
                self._is_asking = False
        elif seconds >= _QUIET_SECONDS:
            self._put_in_the_bar(text, offers_report=False)

    def _has_message_in_the_bar(self) -> bool:
        return self._bar_item is not None and not sip.isdeleted(self._bar_item)

    def _put_in_the_bar(self, text: str, offers_report: bool) -> None:
        if self._has_message_in_the_bar():
            return
        bar = self._iface.messageBar()
        self._bar_item = bar.createMessage("Fireline", escape(text, quote=False))
        if offers_report:
            # Saving is deferred, since the message that holds the button may go while the file dialog is open.
            save = partial(QTimer.singleShot, 0, partial(save_bug_report, self._iface.mainWindow()))
            self._bar_item.layout().addWidget(button("message_link", tr("Save a bug report…"), save))
        bar.pushWidget(self._bar_item, Qgis.MessageLevel.Warning, _BAR_SECONDS)

"""Unexpected errors: each is logged, shown once in plain words, and leaves the panel usable and no secret on file."""

import logging
import os
import sys
import threading
import time
from collections import Counter
from pathlib import Path
from types import SimpleNamespace

import pytest
from qgis.core import QgsProcessingException
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QTimer
from qgis.PyQt.QtWidgets import (
    QDialog,
    QFileDialog,
    QLabel,
    QMainWindow,
    QProgressDialog,
    QPushButton,
    QWidget,
)
from support import point, refused, run

from fireline.common.errors import Cancelled, FirelineError
from fireline.gui.support import fault_watch, incident_reader, watcher
from fireline.gui.support.background import Background
from fireline.gui.support.bug_report import bug_report, save_bug_report
from fireline.gui.support.runner import Runner
from fireline.gui.support.selfcheck import run_selfcheck
from fireline.gui.support.widgets import button
from fireline.processing import run as run_module
from fireline.processing.checks.measure import Measure
from fireline.toolkit import faults, logfile
from fireline.workflows import team
from fireline.workflows.selfcheck import run as selfcheck
from fireline.workflows.selfcheck.steps import STEPS

SECRET = "Jane Roe at 36.41234, -121.87654 with hunter2"


def fail(*_):
    raise ValueError(SECRET)


class Window:
    """A window with Fireline's hooks and runner, and a user who reads and closes each dialog."""

    def __init__(self, caplog):
        self.main, self.bar, self.canvas, self._caplog = QMainWindow(), QgsMessageBar(), QgsMapCanvas(), caplog
        self.iface = SimpleNamespace(
            mainWindow=lambda: self.main, messageBar=lambda: self.bar, mapCanvas=lambda: self.canvas
        )
        self.watch = fault_watch.FaultWatch(self.iface)
        self.watcher = watcher.Watcher(self.main)
        self.runner = Runner(self.iface, self.watcher)
        self.dialogs = []
        self.user = QTimer(interval=150, timeout=self._read_and_close)
        self.user.start()

    def _read_and_close(self):
        for dialog in self.open_dialogs():
            self.dialogs.append((dialog.objectName(), " ".join(label.text() for label in dialog.findChildren(QLabel))))
            dialog.reject()

    def open_dialogs(self):
        shown = [dialog for dialog in self.main.findChildren(QDialog) if dialog.isVisible()]
        return [dialog for dialog in shown if not isinstance(dialog, QProgressDialog)]

    def settle(self, until=lambda: True):
        deadline = time.monotonic() + 120
        while True:
            QCoreApplication.processEvents()
            QCoreApplication.processEvents()
            if until() and not self.open_dialogs():
                return
            assert time.monotonic() < deadline
            time.sleep(0.01)

    @property
    def errors(self):
        return [record for record in self._caplog.records if record.levelno >= logging.ERROR]

    def assert_told_of_one_fault(self, kind=ValueError):
        self.settle()
        assert [name for name, _ in self.dialogs] == ["unexpected_error"]
        assert "Jane" not in self.dialogs[0][1] and "Traceback" not in self.dialogs[0][1]
        assert [(one.name, one.exc_info and one.exc_info[0]) for one in self.errors] == [("fireline", kind)]
        assert not self.canvas.isFrozen() and not self.watcher._pauses
        assert not [dialog for dialog in self.main.findChildren(QProgressDialog) if dialog.isVisible()]


@pytest.fixture
def others(monkeypatch):
    """The errors that reach the hooks that were there before."""
    caught = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, *_: caught.append(kind))
    monkeypatch.setattr(threading, "excepthook", lambda arguments: caught.append(arguments.exc_type))
    return caught


@pytest.fixture
def window(others, caplog, monkeypatch, tmp_path):
    monkeypatch.setattr(faults, "_counts", Counter())
    monkeypatch.setattr(logfile, "path", lambda: tmp_path / "Jane Roe/fireline.log")
    made = Window(caplog)
    yield made
    made.user.stop()
    made.watcher.follow("")
    made.watch.remove()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    for widget in (made.main, made.bar, made.canvas):
        sip.delete(widget)


def test_an_error_in_a_slot(window, others):
    button("any", "Any", fail).click()
    window.assert_told_of_one_fault()
    assert others == []


def test_other_plugins_errors_go_to_the_previous_hook_which_is_put_back(window, others):
    theirs = QPushButton(clicked=fail)
    theirs.click()
    thread = threading.Thread(target=fail)
    thread.start()
    thread.join()
    window.settle()
    assert (others, window.dialogs, window.errors) == ([ValueError] * 2, [], [])
    window.watch.remove()
    assert "FaultWatch" not in repr((sys.excepthook, threading.excepthook))
    button("any", "Any", fail).click()
    assert others == [ValueError] * 3


def test_a_hook_that_was_put_over_ours_stays_and_ours_passes_errors_on(window, others):
    ours = sys.excepthook
    later = sys.excepthook = lambda *error: ours(*error)
    window.watch.remove()
    button("any", "Any", fail).click()
    assert sys.excepthook is later and others == [ValueError]


def test_an_error_in_a_thread(window):
    thread = threading.Thread(target=run_module.OpenProject, args=("no project",))
    thread.start()
    thread.join()
    window.assert_told_of_one_fault(AttributeError)
    assert "AttributeError" in bug_report()


def test_an_error_at_every_paint_gets_one_dialog_and_few_entries(window, monkeypatch):
    class Broken(QWidget):
        def paintEvent(self, _):
            run_module.counts(None)

    monkeypatch.setattr(fault_watch, "_QUIET_SECONDS", 1e9)
    widget = Broken()
    widget.show()
    timer = QTimer(interval=0, timeout=widget.update)
    timer.start()
    window.settle(lambda: len(window.errors) > 150)
    timer.stop()
    sip.delete(widget)
    window.settle()
    assert len(window.dialogs) == 1 and not window.bar.items()
    assert logfile.read().count("Traceback") <= 4


def test_a_second_click_on_a_broken_button_is_answered_in_the_bar(window, monkeypatch):
    monkeypatch.setattr(fault_watch, "_QUIET_SECONDS", 0)
    for _ in range(3):
        button("any", "Any", fail).click()
        window.settle()
    assert len(window.dialogs) == 1
    assert [item.text() for item in window.bar.items()] == ["The same unexpected fault came again."]


def test_expected_errors_keep_their_words_and_offer_nothing(window):
    def refuse(*_):
        raise FirelineError("The file is empty.", "Choose another.")

    def cancel():
        raise Cancelled

    for action in (refuse, cancel):
        button("any", "Any", action).click()
        window.settle()
    window.runner.call("Work", refuse)
    window.runner.run("measure", INCIDENT="/no/where")
    assert [name for name, _ in window.dialogs] == [""] * 3 and window.errors == []
    assert ["Choose another." in text for _, text in window.dialogs] == [True, True, False]


def test_an_error_in_a_call(window):
    assert window.runner.call("Work", fail) is None
    window.assert_told_of_one_fault()


def test_an_error_in_a_call_that_was_cancelled(window):
    window.runner.call("Work", lambda progress: (progress.feedback.cancel(), fail()))
    window.assert_told_of_one_fault()


def test_an_error_in_setting_up_a_run(window, monkeypatch):
    monkeypatch.setattr(window.canvas, "stopRendering", fail)
    window.runner.call("Work", lambda _: None)
    window.assert_told_of_one_fault()


@pytest.mark.parametrize("place", ["prepare", "work", "finish"])
def test_an_error_in_an_algorithm_from_the_panel(window, square, monkeypatch, place):
    broken = {"prepare": (run_module, "OpenProject"), "work": (Measure, "work"), "finish": (run_module.Run, "finish")}
    monkeypatch.setattr(*broken[place], fail)
    window.runner.run("measure", INCIDENT=str(square.folder))
    window.assert_told_of_one_fault()


def test_an_error_in_an_algorithm_from_the_toolbox(window, monkeypatch):
    monkeypatch.setattr(Measure, "work", fail)
    with pytest.raises(QgsProcessingException, match="Unexpected fault in Fireline .*fireline.log"):
        run("measure")
    window.assert_told_of_one_fault()


def test_an_error_in_the_watcher_s_thread(window, square, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(incident_reader, "of_the_fire", fail)
        window.watcher.follow(str(next(square.folder.glob("projects/*.qgz"))))
        window.settle(lambda: window.watcher.is_idle)
    window.assert_told_of_one_fault()
    assert window.watcher.state.notices == ("Fireline met an unexpected fault while it read this incident.",)
    window.watcher.refresh()
    window.settle(lambda: window.watcher.is_idle)
    assert window.watcher.state.acres == pytest.approx(989, abs=1)


def test_an_error_in_starting_a_background_run_leaves_the_panel_free(window, monkeypatch):
    background = Background(window.runner)
    monkeypatch.setattr(window.runner.messages, "clear", fail)
    button("any", "Any", lambda: background.start("makemaps", {}, fail)).click()
    window.assert_told_of_one_fault()
    assert not background.is_running
    sip.delete(background)


@pytest.fixture
def break_in_workers(tmp_path, monkeypatch):
    """Has real worker processes fail in the function of that name, if their start-up line holds `mark`."""

    def break_(function, mark=""):
        (tmp_path / "sitecustomize.py").write_text(f"""
import sys
def trace(frame, event, argument):
    if frame.f_code.co_name == {function!r}:
        raise ValueError({SECRET!r})
if {mark!r} in open("/proc/self/cmdline").read():
    sys.settrace(trace)
""")
        monkeypatch.setenv("PYTHONPATH", str(tmp_path))

    return break_


def test_an_error_in_the_worker_of_a_background_run(window, square, break_in_workers):
    break_in_workers("make_maps")
    background, made = Background(window.runner), []
    background.start("makemaps", {"INCIDENT": str(square.folder), "PRODUCTS": "pio", "WORKERS": 1}, made.append)
    window.settle(lambda: not background.is_running)
    window.assert_told_of_one_fault(None)
    assert "Traceback" in window.errors[0].getMessage() and SECRET in window.errors[0].getMessage()
    assert "layouts/run/make.py" in bug_report() and "Jane" not in bug_report()
    assert "makemaps: unexpected fault after" in logfile.read()
    assert made == [] and not os.path.exists(os.environ["FIRELINE_FAULTS"])
    sip.delete(background)


@pytest.mark.long
def test_an_error_in_a_worker_s_worker_is_told_of_though_the_maps_are_made(window, sample, break_in_workers):
    break_in_workers("_open_studio", '"nice": 0')
    assert len(sample.run("makemaps", PRODUCTS="pio,brief,trans", WORKERS=2)["FILES"]) == 3
    window.assert_told_of_one_fault(None)


def test_the_bug_report_holds_nothing_of_the_user_s(window, new_fire, monkeypatch, tmp_path):
    fire = new_fire(NAME="Zanzibar", AUTHOR="Jane Roe")
    fire.add(point(0, 0, "Drop Point", Label="Roe ranch"))
    hub = "postgresql://jroe:hunter2@127.0.0.1:1/zanzibar"
    script = tmp_path / "jane_roe.py"
    script.write_text(f"""
import json
class RoeError(KeyError):
    pass
def roe_sync(incident, address, *_):
    try:
        getattr(incident, "hunter2")
    except AttributeError:
        try:
            json.loads({SECRET!r})
        except ValueError as error:
            raise RoeError(address, incident.details, incident.folder, incident.features("point")) from error
""")
    names = {"__name__": "jane_roe"}
    exec(compile(script.read_text(), script, "exec"), names)
    monkeypatch.setattr(team, "sync", names["roe_sync"])
    window.runner.run("sync", INCIDENT=str(fire.folder), HUB=hub)
    with refused("Roe"):
        run("measure", INCIDENT=tmp_path / "Jane Roe")
    window.settle()
    assert "hunter2" in repr(window.errors[0].exc_info[1])

    def click_save():
        window.main.findChild(QDialog, "unexpected_error").findChild(QPushButton, "save_bug_report").click()

    saved = tmp_path / "saved.txt"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(saved), ""))
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    QTimer.singleShot(0, click_save)
    window.runner.show_error(next(iter(faults.so_far())).message)
    text = saved.read_text()
    for wanted in ("\nQGIS: ", "processing/team/sync.py, line", "json.decoder", "\nKeyError", "sync: unexpected fault"):
        assert wanted in text
    planted = "jane roe hunter2 zanzibar 127.0.0.1 36.41 121.8 postgresql example.org".split()
    places = [str(tmp_path), str(Path.home()), str(Path(faults.__file__).parents[1])]
    assert [word for word in (*planted, *places) if word.lower() in text.lower()] == []


def test_a_bug_report_without_an_error_and_one_that_cannot_be_written(window, monkeypatch, tmp_path):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "no/saved.txt"), ""))
    assert save_bug_report(window.main) is None and "Cannot write to" in window.dialogs[0][1]
    (tmp_path / "no").mkdir()
    assert "was loaded\nNone." in save_bug_report(window.main).read_text()


def test_the_self_check_shows_its_outcome_and_leaves_unsaved_edits(window, monkeypatch):
    monkeypatch.setattr(selfcheck, "STEPS", STEPS[:1])
    monkeypatch.setattr(window.runner, "ensure_edits_saved", fail)
    monkeypatch.setenv("FIRELINE_PYTHON", "/no/such/python")
    run_selfcheck(window.runner)
    (item,) = window.bar.items()
    assert item.text().startswith("Checks that failed on this computer: 1.")
    assert item.findChild(QPushButton, "message_link").text() == "Report"

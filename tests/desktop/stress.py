"""Runs inside the QGIS desktop: seeded rounds of a tired person's clicks, and then a quit with a tool in hand."""

import os
import random
import subprocess
import sys
import time
import zipfile
from contextlib import contextmanager
from pathlib import Path

from hands import (
    WORK,
    accept_form,
    canvas,
    choose,
    click,
    click_map,
    figures,
    iface,
    install,
    panel,
    play,
    press,
    rows,
    settled,
    wait,
)
from qgis.core import QgsApplication, QgsProject, QgsRenderContext
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox, QMessageBox

ROUNDS, chance = int(os.environ["FIRELINE_ROUNDS"]), random.Random(int(os.environ["FIRELINE_SEED"]))
BUTTON = QDialogButtonBox
project = QgsProject.instance()
folders, saved, unsaved = [], {}, []  # the labels that each incident must hold, and those still in the edit buffer
state = {"open": None, "drawn": 0}


@contextmanager
def replying(*buttons):
    """Presses the first of the buttons that each message box has. Yields what the boxes said."""
    said, timer = [], QTimer()

    def look():
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox):
            said.append(box.text())
            offered = box.findChild(QDialogButtonBox)
            button = next((button for button in buttons if offered.button(button)), None)
            assert button, f"unexpected message: {box.text()}"
            press(box, button)

    timer.timeout.connect(look)
    timer.start(20)
    try:
        yield said
    finally:
        timer.stop()


def stored(folder):
    """Read by another process: closing the file in this one would drop QGIS's locks on it."""
    code = "import sqlite3, sys; print(*(r[0] for r in sqlite3.connect(sys.argv[1], 30).execute(sys.argv[2])))"
    query = "SELECT Label FROM Event_Point WHERE Label LIKE 'S%x'"
    master = next(folder.glob("incident_data/*.gpkg"))
    return sorted(subprocess.check_output(["python3", "-c", code, master, query], text=True).split())


def now_saved():
    saved[state["open"]] += unsaved
    unsaved.clear()
    assert stored(state["open"]) == sorted(saved[state["open"]]), "an edit is lost"


def look_at_the_fire():
    canvas.setExtent(project.viewSettings().defaultViewExtent())
    canvas.refresh()


def open_incident(folder):
    panel().start_commands.open_folder(str(folder))
    assert Path(project.fileName()).is_relative_to(folder)
    state["open"] = folder
    wait(lambda: panel().work_page.isVisible())


def prepare():
    import processing

    for edition in ("gstop", "geoops"):
        made = processing.run("fireline:createsample", {"ROOT": str(WORK / edition), "EDITION": edition})
        folders.append(Path(made["INCIDENT"]))
        saved[folders[-1]] = []
    open_incident(folders[0])


def draw():
    look_at_the_fire()
    choose(chance.choice(["Drop Point", "Safety Zone", "Division Break"]))
    state["drawn"] += 1
    unsaved.append(f"S{state['drawn']}x")
    accept_form(label=unsaved[-1])
    click_map(chance.uniform(0, 3), chance.uniform(0, 2.5))
    assert unsaved[-1] in [f["Label"] for f in project.mapLayersByName("Event_Point")[0].getFeatures()]


def draw_line():
    look_at_the_fire()
    choose("Completed Hand Line")
    before = len(rows("Event_Line", "Completed Hand Line"))
    for _ in range(2):
        click_map(chance.uniform(0, 3), chance.uniform(0, 2.5))
    if chance.random() < 0.7:  # or it is left half drawn
        accept_form()
        click_map(1, 1, Qt.RightButton)
        assert len(rows("Event_Line", "Completed Hand Line")) == before + 1


def save():
    for layer in project.mapLayers().values():
        if layer.isEditable():
            assert layer.commitChanges(chance.random() < 0.3), layer.commitErrors()
    now_saved()


def check():
    panel().work_page.show_tab("findings")
    with replying(BUTTON.Save):
        panel().runner.run("validate")
    now_saved()


def refresh():
    for _ in range(3):
        canvas.refreshAllLayers()
        QTest.qWait(chance.randrange(40))
    if chance.random() < 0.5:
        canvas.waitWhileRendering()


def mark():
    look_at_the_fire()
    panel().work_page.show_tab("fire")
    with replying(BUTTON.Save):
        click(chance.choice(["edit_controlled", "edit_uncontrolled"]))
    click_map(chance.uniform(1.0, 1.5), 2.6)
    if chance.random() < 0.8:  # or it is left half done
        click_map(chance.uniform(2.0, 2.4), 2.6)
        click("apply")
    now_saved()


def switch():
    """With a tool in hand. Unsaved edits must be asked about, and Cancel must keep them."""
    panel().work_page.draw_tab.draw("Event_Point", "Drop Point")
    target, was = chance.choice(folders), state["open"]
    if unsaved and chance.random() < 0.4:
        with replying(BUTTON.Cancel) as said:
            panel().start_commands.open_folder(str(target))
        assert (
            said
            and Path(project.fileName()).is_relative_to(was)
            and project.mapLayersByName("Event_Point")[0].isModified()
        )
    with replying(BUTTON.Save, BUTTON.Yes):
        if chance.random() < 0.4:
            iface.actionNewProject().trigger()
            assert not project.fileName()
        open_incident(target)
    state["open"] = was
    now_saved()
    state["open"] = target


def is_drawn():
    """After all those commits, the last picture has the saved points."""
    settled()
    look_at_the_fire() if canvas.scale() < 20000 else None
    wait(lambda: not canvas.isDrawing() and canvas.labelingResults() is not None)

    def labels():
        results = None if canvas.isDrawing() else canvas.labelingResults()
        return [label.labelText for label in results.labelsWithinRect(canvas.extent())] if results else []

    wait(lambda: "DP-1" in labels(), 20)


def rounds():
    actions = [draw, draw, draw_line, save, save, check, refresh, refresh, mark, switch, is_drawn]
    for number in range(ROUNDS):
        action = actions[number] if number < len(actions) else chance.choice(actions)
        (WORK / "outcome.txt").write_text(f"stopped in round {number}, {action.__name__}")
        action()
        iface.messageBar().clearWidgets()
        QTest.qWait(chance.choice([0, 0, 30, 200]))
    save()


def locked_by_another_program():
    """The window goes on, and so does the work once the lock is free."""
    draw()
    save()  # the panel now has something to write
    hold = "import sqlite3, sys; c = sqlite3.connect(sys.argv[1], 30); c.execute('BEGIN IMMEDIATE'); input('held\\n')"
    master = next(state["open"].glob("incident_data/*.gpkg"))
    holder = subprocess.Popen(["python3", "-c", hold, master], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    holder.stdout.readline()
    beats, timer = [], QTimer()
    timer.timeout.connect(lambda: beats.append(time.monotonic()))
    timer.start(10)
    QTimer.singleShot(6000, lambda: holder.communicate(b"\n"))
    panel().refresh()
    QTest.qWait(500)
    assert panel().runner.run("addlogentry", ENTRY="waited") is not None
    assert holder.poll() == 0
    assert max(b - a for a, b in zip(beats, beats[1:])) < 4, "the window waited for the lock"  # QGIS's own wait is 5 s
    timer.stop()


def a_removed_layer_comes_back():
    project.removeMapLayer(project.mapLayersByName("Event_Line")[0])
    draw_line()
    save()
    assert project.layerTreeRoot().children()[0].name() == "Event_Line"


def a_project_of_format_1():
    zipfile.ZipFile(os.environ["FIRELINE_FORMAT_1"]).extractall(WORK)
    with replying(BUTTON.Save, BUTTON.Yes):
        assert panel().runner.open_project(str(next(WORK.glob("2022_pena/projects/*edit*.qgz"))))
    symbols = project.mapLayersByName("Event_Line")[0].renderer().symbols(QgsRenderContext())
    driven = [stroke.dataDefinedProperties() for symbol in symbols for stroke in symbol.symbolLayers()]
    assert not [key for one in driven for key in one.propertyKeys() if "aggregate" in one.property(key).asExpression()]
    settled()
    assert "989.0 acres" in figures()
    with replying(BUTTON.Save, BUTTON.Yes):
        open_incident(folders[0])


def quit_with_a_tool_in_hand():
    draw()
    (WORK / "expected.txt").write_text(f"{state['open']}\n" + " ".join(sorted(saved[state["open"]] + unsaved)))
    QgsApplication.instance().aboutToQuit.connect(lambda: (WORK / "outcome.txt").write_text("done"))
    if "coverage" in sys.modules:  # under `make coverage`; QGIS quits without running Python's exit functions
        QgsApplication.instance().aboutToQuit.connect(lambda: sys.modules["coverage"].Coverage.current().save())
    with replying(BUTTON.Save, BUTTON.Yes):
        iface.actionExit().trigger()


play(
    install,
    prepare,
    rounds,
    locked_by_another_program,
    a_removed_layer_comes_back,
    a_project_of_format_1,
    quit_with_a_tool_in_hand,
)

"""Runs inside the QGIS desktop: installs the zip and goes through a new user's first shift with the mouse."""

import json
import socket
import zipfile
from pathlib import Path

import qgis.utils
from hands import (
    WORK,
    accept_form,
    answer,
    canvas,
    choose,
    click,
    click_item,
    click_map,
    drop,
    figures,
    iface,
    install,
    leave,
    panel,
    play,
    press,
    rows,
    settled,
    shot,
    wait,
    window,
)
from qgis.core import QgsApplication, QgsPointXY, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsExternalResourceWidget
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDockWidget,
    QLineEdit,
    QMessageBox,
    QTabWidget,
    QToolButton,
    QTreeWidget,
    QWidget,
)


def open_sample():
    def act(dialog):
        dialog.findChild(QWidget, "ROOT").findChild(QLineEdit).setText(str(WORK / "incidents"))
        press(dialog)

    answer(QDialog, act)
    click("sample")
    settled()
    assert "sample_ridge" in QgsProject.instance().fileName()
    assert all(layer.isValid() for layer in QgsProject.instance().mapLayers().values())
    iface.messageBar().clearWidgets()
    shot("panel")
    assert "DP-1" in [label.labelText for label in canvas.labelingResults().labelsWithinRect(canvas.extent())]


def draw():
    choose("Completed Dozer Line")
    click_map(-0.5, 2.0)
    click_map(0.2, 2.5)
    accept_form("form_line")
    click_map(0.2, 2.5, Qt.RightButton)
    assert len(rows("Event_Line", "Completed Dozer Line")) == 3
    choose("Drop Point")
    accept_form("form_point")
    click_map(0.5, -0.4)
    window.findChild(QLineEdit, "coordinate").setText("44 38.900 by 115 35.100")
    asked = []
    answer(QMessageBox, lambda box: (asked.append(box.text()), press(box, QDialogButtonBox.No)))
    click("add_here")
    assert "23 miles from the fire" in asked[0], asked
    window.findChild(QLineEdit, "coordinate").setText("44 18.900 by 115 35.100")
    accept_form()
    click("add_here")
    added = {f["Label"]: f for f in rows("Event_Point", "Drop Point")}
    assert sorted(added) == [f"DP-{n}" for n in range(1, 7)]
    assert (added["DP-6"]["LongWGS84_DDM"], added["DP-6"]["IncidentName"]) == ("-115 35.1000", "Sample Ridge")
    canvas.setExtent(QgsProject.instance().viewSettings().defaultViewExtent())
    choose("Division Break")
    answer(QDialog, lambda form: (QTest.keyClicks(form.focusWidget(), "F"), press(form)))
    click_map(1.6, 2.75)
    (new,) = (f for f in rows("Event_Point", "Division Break") if f["Label"] == "F")
    assert new.geometry().distance(rows("Event_Polygon", "Wildfire Daily Fire Perimeter")[0].geometry()) < 1e-6
    assert min(new["Angle"], 360 - new["Angle"]) < 70  # the ragged north edge faces roughly north
    choose("Helispot")
    accept_form(label="")
    click_map(2.5, -0.3)
    panel().work_page.draw_tab.draw("Event_Polygon", "Value at Risk")
    for place in ((3.3, 1.4), (3.6, 1.4), (3.5, 1.7)):
        click_map(*place)
    accept_form("form_polygon")
    click_map(3.5, 1.7, Qt.RightButton)


def check():
    click("save")
    panel().work_page.show_tab("findings")
    settled()
    tree = window.findChild(QTreeWidget, "findings")
    titles = [tree.topLevelItem(i).text(0) for i in range(tree.topLevelItemCount())]
    assert titles == ["Drop Point or Helispot without a label: Label (1)"], titles
    click_item(tree, tree.topLevelItem(0).child(0))
    assert canvas.center().distance(QgsPointXY(614500, 4904700)) < 30
    assert iface.activeLayer().selectedFeatures()[0]["FeatureCategory"] == "Helispot"
    assert "Div F" in [f["Label"] for f in QgsProject.instance().mapLayersByName("Assignment_Label")[0].getFeatures()]
    shot("findings")
    accept_form(label="H-8")
    click("open_form")
    settled()
    assert tree.topLevelItem(0).text(0) == "Nothing is wrong."
    canvas.setExtent(QgsProject.instance().viewSettings().defaultViewExtent())


def edit_the_fire():
    panel().work_page.show_tab("fire")
    before, lines = figures(), len(rows("Event_Line", "Completed Line"))
    click("edit_controlled")
    click_map(1.3, 2.6)
    click_map(2.2, 2.6)
    wait(window.findChild(QWidget, "apply").isVisible)
    click_map(0, 0)  # stray clicks
    click_map(3, 0)
    assert figures() == before
    canvas.setExtent(QgsProject.instance().viewSettings().defaultViewExtent())
    shot("proposal")
    click("apply")
    marked = figures()
    assert len(rows("Event_Line", "Completed Line")) == lines + 1 and marked != before
    click("edit_piece")
    for place in ((3.6, 2.6), (3.9, 2.6), (3.9, 2.9), (3.6, 2.9)):
        click_map(*place)
    click_map(3.6, 2.9, Qt.RightButton)
    click("apply")
    assert abs(float(figures().split("(")[1][:6]) - float(marked.split("(")[1][:6]) - 22.2) < 3, figures()
    answer(QMessageBox, lambda box: press(box, QDialogButtonBox.Yes))
    click("undo")
    assert figures() == marked
    versions = window.findChild(QTreeWidget, "versions")
    click_item(versions, versions.topLevelItem(1))
    earlier = versions.topLevelItem(1).text(1)
    shot("versions")
    click("choose_perimeter")
    assert figures().startswith(earlier)
    click_item(versions, versions.topLevelItem(0))
    click("choose_perimeter")
    assert figures() == marked and len(iface.messageBar().items()) == 1


def preview():
    panel().work_page.show_tab("maps")
    click("preview")
    dialog = window.findChild(QDialog, "map_preview")
    wait(lambda: "from now on" in dialog.remarks.text())
    shot("preview", dialog)
    click("drag_frames")
    start = canvas.viewport().rect().center()
    QTest.mousePress(canvas.viewport(), Qt.LeftButton, pos=start)
    QTest.mouseRelease(canvas.viewport(), Qt.LeftButton, pos=start + QPoint(250, 0))
    wait(lambda: "no longer cover the whole fire" in dialog.remarks.text())
    shot("frames")
    click("automatic")
    wait(lambda: dialog.remarks.text().endswith("from now on."))
    dialog.close()


def from_toolbox(name, **parameters):
    """Through the dialog that a double-click in the toolbox opens."""
    import processing

    dialog = processing.createAlgorithmDialog(f"fireline:{name}", parameters)
    dialog.show()
    shot(f"toolbox_{name}", dialog)
    assert dialog.createProcessingParameters()["INCIDENT"].endswith("sample_ridge")
    QTest.mouseClick(dialog.runButton(), Qt.LeftButton)
    wait(dialog.wasExecuted, 200)
    results = dialog.results()
    dialog.close()
    return results


def make_maps():
    (path,) = from_toolbox("makemaps", PRODUCTS="iap", PAGE="tabloid", DATE="2031-02-03")["FILES"]
    assert "20310203Day" in path
    (WORK / "iap.pdf").write_bytes(Path(path).read_bytes())
    assert from_toolbox("measure")["PERIMETERS"] == 5
    assert from_toolbox("progression", OUTPUT="TEMPORARY_OUTPUT")["PERIODS"] == 5
    (progression,) = QgsProject.instance().mapLayersByName("Progression")
    assert len(progression.renderer().legendSymbolItems()) == 5
    QgsProject.instance().removeMapLayer(progression)

    def act(dialog):
        shot("close_shift", dialog)
        products = dialog.widgets["PRODUCTS"]
        for row in (1, 2, 4):
            products.item(row).setCheckState(Qt.Unchecked)
        press(dialog)

    panel().work_page.show_tab("shift")
    answer(QDialog, act)
    click("close_shift")
    assert panel().background.is_running and QApplication.activeModalWidget() is None
    wait(lambda: not panel().background.is_running)
    assert len(list(WORK.glob("incidents/archives/*.zip"))) == 1
    wait(lambda: panel().work_page.maps_tab.list.count() == 2)
    shot("closed")
    next(dock for dock in window.findChildren(QDockWidget) if dock.windowTitle() == "Results Viewer").close()
    iface.actionIdentify().trigger()
    click_map(1.5, 1.5)
    shot("with_identify")
    panel().raise_()  # a tab that lies behind another keeps its old height
    wait(lambda: panel().height() > 350)
    assert window.height() <= 768 and panel().height() > 350, (window.height(), panel().height())
    window.findChild(QWidget, "IdentifyResultsDock").close()
    iface.actionPan().trigger()


def records():
    commands = window.findChild(QWidget, "FirelinePanel").commands

    def act(dialog):
        kind = dialog.findChild(QComboBox, "EVENT_KIND")
        kind.setCurrentIndex(kind.findData("FM"))
        assert dialog.widgets["EVENT_CATEGORY"].findData("WF") < 0 <= dialog.widgets["EVENT_CATEGORY"].findData("CX")
        kind.setCurrentIndex(kind.findData("FI"))
        dialog.widgets["AUTHOR"].setText("Day GISS")
        shot("details", dialog)
        press(dialog)

    answer(QDialog, act)
    commands.edit_details()
    assert next(QgsProject.instance().mapLayersByName("Incident")[0].getFeatures())["Author"] == "Day GISS"
    commands.edit_fire_report()
    (dialog,) = (w for w in QApplication.topLevelWidgets() if w.inherits("QgsAttributeDialog") and w.isVisible())
    dialog.resize(760, 520)
    for tab in (0, 1, 4):
        dialog.findChild(QTabWidget).setCurrentIndex(tab)
        shot(f"fire_report_{tab}", dialog)
    if_modal = answer(QDialog, press)
    button = next(b for b in dialog.findChildren(QToolButton) if b.isVisible() and "Add" in b.text())
    assert button.isEnabled()
    button.click()
    if_modal.stop()
    for child in QApplication.topLevelWidgets():  # newer versions do not wait for the child's form
        if child.inherits("QgsAttributeDialog") and child.isVisible() and child is not dialog:
            press(child)
    (resources,) = (layer for layer in QgsProject.instance().mapLayers().values() if "Resource" in layer.name())
    assert [feature["ReportID"] for feature in resources.getFeatures()] == [1]
    dialog.close()
    assert resources.commitChanges()


def review():
    """Files are dropped on the panel, corrected and imported."""
    lines = "Name,Lat,Lon\nPond 1,44.300,-115.600\nPond 2,44.302,-115.590\nTruck,44.31,-115.61\nDP 9,44.305,-115.57\n"
    (WORK / "crew_0803.csv").write_text(lines)
    ring = "-115.56,44.32 -115.555,44.32 -115.555,44.324 -115.56,44.324 -115.56,44.32"
    with zipfile.ZipFile(WORK / "walked.kmz", "w") as made:
        made.write(WORK / "panel.png", "images/snag.png")
        made.writestr(
            "doc.kml",
            f"<kml><Document><Placemark><name>Perimeter</name><LinearRing><coordinates>{ring}</coordinates></LinearRing>"
            '</Placemark><Placemark><name>H 7</name><description><![CDATA[<img src="images/snag.png">]]></description>'
            "<Point><coordinates>-115.565,44.31</coordinates></Point></Placemark></Document></kml>",
        )
    before, done = len(rows("Event_Point", "Dip Site")), []

    def act(dialog):
        table = dialog.table
        names = [table.item(row, 1).text() for row in range(table.rowCount())]
        assert names[:3] == ["crew_0803.csv: pond", "crew_0803.csv: truck", "walked.kmz/doc.kml"], names
        assert len(rows("Event_Point", "Dip Site")) == before
        table.cellWidget(0, 3).setCurrentText("Dip Site")
        table.cellWidget(0, 5).setCurrentText("Incident")
        table.item(1, 0).setCheckState(Qt.Unchecked)
        dialog.findChild(QWidget, "mode_replace").click()
        wait(lambda: dialog.acres.text().endswith(" 43.8 acres after this import."), 20)
        dialog.findChild(QWidget, "mode_add").click()
        wait(lambda: " 43.8 acres" not in dialog.acres.text(), 20)
        table.selectRow(0)
        wait(lambda: not dialog.map.isDrawing())
        QTest.qWait(1000)
        shot("review", dialog)
        done.append(dialog.acres.text())
        press(dialog)

    answer(QDialog, act)
    drop(WORK / "crew_0803.csv", WORK / "walked.kmz")
    wait(lambda: done and QgsProject.instance().mapLayersByName("Photo"))
    settled()
    assert [f["FeatureAccess"] for f in rows("Event_Point", "Dip Site")][before:] == ["Incident"] * 2
    assert not rows("Event_Point", "Unknown")
    assert figures().split()[0] == done[0].split()[3]


def photo():
    layer = QgsProject.instance().mapLayersByName("Event_Point")[0]
    (helispot,) = (f for f in rows("Event_Point", "Helispot") if f["Label"] == "H-7")
    dialog = iface.getFeatureForm(layer, helispot)
    dialog.resize(700, 600)
    dialog.show()
    tabs = dialog.findChild(QTabWidget)
    tabs.setCurrentIndex(tabs.count() - 1)
    wait(lambda: any(w.documentPath() for w in dialog.findChildren(QgsExternalResourceWidget)), 20)
    shot("photo", dialog)
    (viewer,) = dialog.findChildren(QgsExternalResourceWidget)
    assert Path(QgsProject.instance().absolutePath(), viewer.documentPath()).read_bytes()[1:4] == b"PNG"
    dialog.close()


def base_map():
    """A download from a mirror that does not answer, and then a file that has to be asked about."""
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))

        def act(dialog):
            dialog.widgets["MIRROR"].setText(f"http://127.0.0.1:{unused.getsockname()[1]}")
            shot("base_map", dialog)
            press(dialog)

        answer(QDialog, act)
        panel().import_commands.download_base_map()
    assert "Datasets added: 0. Failed: 12." in iface.messageBar().currentItem().text()
    shape = {"type": "LineString", "coordinates": [[-115.6, 44.3], [-115.58, 44.31]]}
    (WORK / "export3.geojson").write_text(json.dumps({"type": "Feature", "geometry": shape, "properties": {}}))

    def say(dialog):
        dialog.findChild(QComboBox).setCurrentText("Power lines")
        shot("unknown_layers", dialog)
        press(dialog)

    answer(QDialog, say)
    panel().import_commands.add_base_data(str(WORK / "export3.geojson"))
    assert QgsProject.instance().mapLayersByName("Power lines")[0].featureCount() >= 1


def team():
    """A second workstation comments on the point that this one does."""
    import processing

    hub = str(WORK / "ridge.firehub")
    panel().work_page.show_tab("team")
    answer(QDialog, lambda form: (form.widgets["HUB"].setText(hub), shot("hub", form), press(form)))
    click("sync")
    other = processing.run("fireline:joinincident", {"HUB": hub, "ROOT": str(WORK / "other"), "AUTHOR": "Remote GISS"})
    theirs = QgsVectorLayer(other["DATABASE"] + "|layername=Event_Point")
    for layer, text in (
        (theirs, "Road is out"),
        (QgsProject.instance().mapLayersByName("Event_Point")[0], "Turn left"),
    ):
        layer.startEditing()
        point = next(layer.getFeatures("Label = 'DP-1'"))
        layer.changeAttributeValue(point.id(), layer.fields().indexOf("Comments"), text)
        assert layer.commitChanges()
    processing.run("fireline:sync", {"INCIDENT": other["INCIDENT"]})
    settled()
    assert panel().work_page.team_tab.summary.text().endswith("Waiting to be sent: 1."), (
        panel().work_page.team_tab.summary.text()
    )
    click("sync")
    settled()
    shot("team")

    def choose_ours():
        dialog = QApplication.activeModalWidget()
        shot("conflict", dialog)
        assert [value.text() for value in dialog.values] == ["Road is out", "Turn left"]
        click("keep_other")

    QTimer.singleShot(2500, choose_ours)
    click("settle")
    settled()
    assert "Turn left" in [point["Comments"] for point in rows("Event_Point", "Drop Point")]
    assert from_toolbox("sync")["SENT"] == 1


def start_from_a_dropped_file():
    """Three clicks to the maps, and the fourth opens one."""
    QgsProject.instance().setDirty(False)
    for layer in QgsProject.instance().mapLayers().values():
        layer.isEditable() and layer.rollBack()
    iface.newProject(False)
    assert window.findChild(QWidget, "recent").count() == 1 and not iface.messageBar().items()
    ring = [[-107.5, 38.1], [-107.5, 38.11], [-107.48, 38.11], [-107.5, 38.1]]
    said = {"attr_IncidentName": "Aspen", "attr_UniqueFireIdentifier": "2026-COGMF-000123", "poly_DateCurrent": 1786e9}
    shape = {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [ring]}, "properties": said}
    (WORK / "export.geojson").write_text(json.dumps(shape))

    def act(dialog):
        shot("new_incident", dialog)
        assert dialog.widgets["AUTHOR"].text() == "Day GISS"
        assert dialog.widgets["TIME_ZONE"].currentData() == "America/Denver"
        press(dialog)

    answer(QDialog, act)
    drop(WORK / "export.geojson")
    wait(lambda: panel().header.heading.text() == "Aspen CO-GMF-000123")
    answer(QDialog, press)
    click("make_maps")
    wait(lambda: panel().work_page.maps_tab.list.count() == 5 and panel().work_page.maps_tab.list.isVisible())


def start_without_data():
    def act(dialog):
        for name, text in (("NAME", "Birch"), ("UNIT_ID", "IDBOF"), ("LOCAL_ID", "7")):
            dialog.widgets[name].setText(text)
        press(dialog)
        assert dialog.isVisible()  # Idaho has two zones
        QTest.keyClicks(dialog.widgets["TIME_ZONE"], "Pacific")
        assert dialog.widgets["TIME_ZONE"].currentData() == "America/Los_Angeles"
        press(dialog)

    QgsProject.instance().setDirty(False)
    answer(QDialog, act)
    panel().start_commands.new_incident()
    settled()
    answer(QDialog, press)
    drop(WORK / "crew_0803.csv")
    wait(lambda: rows("Event_Point", "Drop Point"))
    settled()
    assert canvas.mapSettings().destinationCrs().authid() == "EPSG:26911"
    assert {"Pond 1", "Pond 2", "Truck"} <= {f["Label"] for f in rows("Event_Point", "Unknown")}
    assert canvas.extent().contains(QgsRectangle(610900, 4906200, 614000, 4907100)) and canvas.scale() < 100000
    shot("first_import")


def unload():
    assert qgis.utils.unloadPlugin("fireline")
    QTest.qWait(300)
    assert QgsApplication.processingRegistry().providerById("fireline") is None
    assert not any(
        widget.isVisible()
        for name in ("FirelinePanel", "FirelineToolbar")
        for widget in window.findChildren(QWidget, name)
    )


def finish():
    leave(0, "done")


play(
    *(install, open_sample, draw, check, edit_the_fire, preview, make_maps, records, review, photo, base_map),
    *(team, start_from_a_dropped_file, start_without_data, unload, finish),
)

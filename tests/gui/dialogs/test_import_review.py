"""The review dialog, without the window around it."""

import json
from types import SimpleNamespace

from qgis.PyQt.QtCore import Qt

from fireline.gui.dialogs.import_review import ReviewDialog
from fireline.toolkit.progress import SILENT
from fireline.workflows import opening


def test_choices_in_the_table_become_corrections(square, qgis_canvas, tmp_path):
    path = tmp_path / "crew.csv"
    path.write_text("Name,Lat,Lon\nPond 1,36.391,-121.87\nTruck,36.391,-121.85\n")
    iface = SimpleNamespace(mainWindow=lambda: None, mapCanvas=lambda: qgis_canvas)
    runner = SimpleNamespace(iface=iface, call=lambda title, work, **_: work(SILENT))
    dialog = ReviewDialog(runner, opening.find(square.folder), None, [str(path)])
    dialog.map.freeze()
    assert dialog.look()
    dialog.table.cellWidget(0, 3).setCurrentText("Dip Site")
    dialog.table.cellWidget(0, 5).setCurrentText("Incident")
    dialog.table.item(1, 0).setCheckState(Qt.CheckState.Unchecked)
    assert dialog.look()
    dialog.table.selectRow(0)
    dialog.reject()
    assert dialog.totals.text().startswith("Added: 1. Updated: 0. Skipped: 1.")
    assert list(json.loads(dialog.parameters()["CORRECTIONS"]).values()) == [
        {"category": "Dip Site", "access": "Incident", "leave_out": False},
        {"category": "", "access": "", "leave_out": True},
    ]

"""The map in the review dialog."""

from qgis.PyQt.QtCore import Qt
from support import CASES

from fireline.exchange.importing.options import Options
from fireline.exchange.importing.run import import_data
from fireline.gui.dialogs.import_map import ImportMap
from fireline.toolkit.progress import SILENT
from fireline.workflows import opening


def test_a_dated_feature_is_drawn_with_its_time(juniper, qgis_canvas):
    incident = opening.find(juniper().folder)
    found = import_data(incident, CASES / "20240802_2325_Juniper_IR_shapefiles.zip", Options(preview=True), SILENT)
    preview = ImportMap(qgis_canvas, incident, None)
    preview.freeze()
    preview.show_features([feature for group in found.groups for feature in group.taken], [])
    areas = next(layer for layer in preview.layers() if layer.name() == "Event_Polygon")
    times = {row["PolygonDateTime"].toUTC().toString(Qt.DateFormat.ISODate) for row in areas.getFeatures()}
    preview.release_layers()
    assert times == {"2024-08-03T06:25:00Z"}

"""The vicinity map, which on a set of sheets also shows where this sheet lies."""

from __future__ import annotations

from qgis.core import (
    QgsLayoutItemMap,
    QgsLayoutItemMapOverview,
    QgsLayoutMeasurement,
    QgsMapLayer,
    QgsPrintLayout,
    QgsRectangle,
)

from ..styles import apply
from ..styles.pen import Look, Pen
from . import furniture
from .page import Page


def set_vicinity(layout: QgsPrintLayout, page: Page, layers: list[QgsMapLayer], ground: QgsRectangle) -> None:
    inset, main = layout.itemById("vicinity"), layout.itemById("map")
    if "vicinity" not in page.boxes:
        if inset:
            layout.removeLayoutItem(inset)
        return
    if inset is None:
        inset = QgsLayoutItemMap(layout)
        inset.setId("vicinity")
        layout.addLayoutItem(inset)
        inset.setFrameEnabled(True)
        inset.setFrameStrokeWidth(QgsLayoutMeasurement(0.2 * page.type_scale))
        here = QgsLayoutItemMapOverview("This sheet", inset)
        here.setLinkedMap(main)
        outline = Look(lambda pen, _: [pen.fill("#00000018"), pen.line("#000000", 0.6)])
        here.setFrameSymbol(apply.as_symbol(outline, "polygon", Pen(scale=page.type_scale)))
        inset.overviews().addOverview(here)
    furniture.place(inset, page.boxes["vicinity"])
    inset.setCrs(main.crs())
    inset.setLayers(layers)
    inset.setKeepLayerSet(True)
    inset.zoomToExtent(ground)

"""Proving that an exported PDF lies where it should, since crews find their own position on it."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal
from qgis.core import QgsPrintLayout

from ...common.errors import FirelineError
from ...common.text import tr
from ...toolkit import ogrio
from ..project.layout_items import box_of

_TOLERANCE = 1.5  # millimetres on paper


def find_fault(layout: QgsPrintLayout, path: Path) -> str | None:
    """Reads the PDF back, and says what is wrong if the map's corners are not where the layout has them."""
    main_map = layout.itemById("map")
    paper = layout.pageCollection().page(0).rect()
    try:
        with ogrio.guarded(FirelineError):
            pdf = gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, ["PDF"])
            pixels_to_ground = pdf.GetGeoTransform()
            columns_per_mm = pdf.RasterXSize / paper.width()
            rows_per_mm = pdf.RasterYSize / paper.height()
            has_projection = bool(pdf.GetProjection())
    except FirelineError as error:
        return error.message

    box = box_of(main_map)
    ground_tolerance = _TOLERANCE * main_map.extent().width() / box.width
    outline = main_map.visibleExtentPolygon()  # clockwise from the top left
    corners = ((box.x, box.y, outline[0]), (box.right, box.bottom, outline[2]))
    for paper_x, paper_y, expected in corners:
        x, y = gdal.ApplyGeoTransform(pixels_to_ground, paper_x * columns_per_mm, paper_y * rows_per_mm)
        distance = abs(x - expected.x()) + abs(y - expected.y())
        if not has_projection or distance > ground_tolerance:
            return tr("its georeferencing is missing or wrong")
    return None

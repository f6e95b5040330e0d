"""The elevation of a place, from the incident's terrain."""

from __future__ import annotations

import struct
from contextlib import suppress
from functools import cached_property

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsVectorLayer

from ..common.errors import FirelineError
from ..incident import catalog
from ..incident.incident import Incident
from ..standards.coordinates import FOOT
from ..toolkit import ogrio, shapes
from .rasters import NO_ELEVATION, box_of

_FEET_OR_METRES = 1.8  # between the 1 and the 3.28 feet that a cell's value may stand for


class Heights:
    """Looks up elevations in the incident's elevation model, if it has one."""

    def __init__(self, incident: Incident) -> None:
        self._entries = {entry.geometry: entry for entry in catalog.entries(incident, "dem")}
        self._dem = None
        if "raster" in self._entries:
            with suppress(FirelineError), ogrio.guarded(FirelineError):  # the check of base data reports it
                self._dem = gdal.Open(str(self._entries["raster"].path))
        self._plane = shapes.Plane(QgsCoordinateReferenceSystem(self._dem.GetProjection())) if self._dem else None

    def _cell_value(self, x: float, y: float) -> float | None:
        if self._dem is None or not box_of(self._dem).contains(x, y):
            return None
        west, cell_width, _, north, _, cell_height = self._dem.GetGeoTransform()
        column = min(int((x - west) / cell_width), self._dem.RasterXSize - 1)
        row = min(int((y - north) / cell_height), self._dem.RasterYSize - 1)
        (value,) = struct.unpack("f", self._dem.ReadRaster(column, row, 1, 1, buf_type=gdal.GDT_Float32))
        return value if value > NO_ELEVATION else None

    @cached_property
    def _feet_per_value(self) -> float | None:
        unit = self._dem.GetRasterBand(1).GetUnitType() if self._dem else ""
        if unit:
            return 1 if "f" in unit.lower() else 1 / FOOT
        return self._feet_per_value_by_contours()

    def _feet_per_value_by_contours(self) -> float | None:
        """Compares the highest contour with the cell under it. Format 1 did not record the unit, but drew with it."""
        contours = QgsVectorLayer(self._entries["contours"].uri) if "contours" in self._entries else None
        if not contours:
            return None
        highest = max(contours.getFeatures(), key=lambda line: abs(line["Feet"]), default=None)
        if not highest:
            return None
        vertex = highest.geometry().vertexAt(0)
        value = self._cell_value(vertex.x(), vertex.y())
        if not value:
            return None
        return 1 if highest["Feet"] / value < _FEET_OR_METRES else 1 / FOOT

    def feet(self, place: shapes.Position) -> float | None:
        """Returns the elevation of a WGS 84 position, or None where it is not known."""
        point = self._plane.point(place) if self._plane else None
        value = self._cell_value(point.x(), point.y()) if point else None
        if value is None or self._feet_per_value is None:
            return None
        return value * self._feet_per_value

    def stops_within(self, window: QgsGeometry) -> bool:
        """Tells whether there is terrain, and more than a sliver of a WGS 84 area lies beyond it."""
        if not self._plane:
            return False
        box = self._plane.of(window).boundingBox()
        return not box_of(self._dem).buffered(box.width() / 50).contains(box)

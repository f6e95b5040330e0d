"""The elevation of a place, from the incident's terrain."""

from __future__ import annotations

import struct
from contextlib import suppress
from functools import cached_property

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle, QgsVectorLayer

from ..common.errors import FirelineError
from ..incident import catalog
from ..incident.incident import Incident
from ..standards.coordinates import FOOT
from ..toolkit import ogrio, shapes
from .rasters import NO_ELEVATION, box_of


class Heights:
    def __init__(self, incident: Incident) -> None:
        self._entries = {entry.geometry: entry for entry in catalog.entries(incident, "dem")}
        self._dem = None
        if "raster" in self._entries:
            with suppress(FirelineError), ogrio.guarded(FirelineError):  # the check of base data reports it
                self._dem = gdal.Open(str(self._entries["raster"].path))
        self._plane = shapes.Plane(QgsCoordinateReferenceSystem(self._dem.GetProjection())) if self._dem else None

    def _value(self, x: float, y: float) -> float | None:
        if self._dem is None or not box_of(self._dem).contains(x, y):
            return None
        west, wide, _, north, _, tall = self._dem.GetGeoTransform()
        column = min(int((x - west) / wide), self._dem.RasterXSize - 1)
        row = min(int((y - north) / tall), self._dem.RasterYSize - 1)
        (value,) = struct.unpack("f", self._dem.ReadRaster(column, row, 1, 1, buf_type=gdal.GDT_Float32))
        return value if value > NO_ELEVATION else None

    @cached_property
    def _feet_a_value(self) -> float | None:
        """Format 1 did not record the unit, but drew its contours with it."""
        unit = self._dem.GetRasterBand(1).GetUnitType() if self._dem else ""
        if unit:
            return 1 if "f" in unit.lower() else 1 / FOOT
        lines = QgsVectorLayer(self._entries["contours"].uri) if "contours" in self._entries else None
        highest = max(lines.getFeatures() if lines else (), key=lambda line: abs(line["Feet"]), default=None)
        at = highest and highest.geometry().vertexAt(0)
        value = at and self._value(at.x(), at.y())
        return (1 if highest["Feet"] / value < 1.8 else 1 / FOOT) if highest and value else None

    def feet(self, place: shapes.Position) -> float | None:
        point = self._plane and self._plane.point(place)
        value = self._value(point.x(), point.y()) if point else None
        return None if value is None or self._feet_a_value is None else value * self._feet_a_value

    def stops_within(self, window: QgsGeometry) -> bool:
        """Whether there is terrain, and some of a WGS 84 area lies beyond it."""
        box: QgsRectangle | None = self._plane.of(window).boundingBox() if self._plane else None
        return box is not None and not box_of(self._dem).buffered(box.width() / 50).contains(box)

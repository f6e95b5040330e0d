"""The ground that base data is cut to."""

from __future__ import annotations

from functools import cached_property

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle

from ..fire.perimeter_history import PerimeterHistory
from ..incident.incident import Incident
from ..standards.coordinates import MILE
from ..toolkit import shapes

MARGIN_MILES = 10.0
_ROOM_TO_GROW = 0.8  # of the fire's longer side, all round


class Area:
    """A box in the incident's coordinate system."""

    def __init__(self, crs: QgsCoordinateReferenceSystem, box: QgsRectangle) -> None:
        self.plane = shapes.Plane(crs)
        self.box = box

    @cached_property
    def outline(self) -> QgsGeometry:
        """The box as a shape in WGS 84."""
        return self.plane.back(QgsGeometry.fromRect(self.box).densifyByCount(8))

    @property
    def degrees(self) -> QgsRectangle:
        return self.outline.boundingBox()

    @property
    def square_kilometres(self) -> float:
        return self.box.area() * (shapes.metres_per_unit(self.plane.crs) / 1000) ** 2

    def taking_in(self, outline: QgsGeometry) -> Area:
        """Returns a box that holds this one and a WGS 84 shape."""
        box = QgsRectangle(self.box)
        box.combineExtentWith(self.plane.of(outline).boundingBox())
        return Area(self.plane.crs, box)


def of_interest(incident: Incident, margin_miles: float = 0.0) -> Area:
    """Returns the fire's box with a margin. Unless one is given, the margin leaves the fire room to double."""
    plane = shapes.Plane(incident.crs)
    perimeter = PerimeterHistory(incident).current
    origin = plane.point(incident.needs_location())
    if perimeter and not perimeter.shape.isEmpty():
        box = plane.of(perimeter.shape).boundingBox()
    else:
        box = QgsRectangle(origin, origin)
    margin = (margin_miles or MARGIN_MILES) * MILE / shapes.metres_per_unit(plane.crs)
    if not margin_miles:
        margin = max(margin, _ROOM_TO_GROW * max(box.width(), box.height()))
    return Area(plane.crs, box.buffered(margin))

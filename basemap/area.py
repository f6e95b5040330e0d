"""The ground that base data is cut to."""

from __future__ import annotations

from functools import cached_property

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle

from ..fire.perimeter_history import PerimeterHistory
from ..incident.incident import Incident
from ..standards.coordinates import MILE
from ..toolkit import shapes

MARGIN_MILES = 10.0


class Area:
    """A box in the incident's coordinate system."""

    def __init__(self, crs: QgsCoordinateReferenceSystem, box: QgsRectangle) -> None:
        self.plane, self.box = shapes.Plane(crs), box

    @cached_property
    def outline(self) -> QgsGeometry:
        """In WGS 84."""
        return self.plane.back(QgsGeometry.fromRect(self.box).densifyByCount(8))

    @property
    def degrees(self) -> QgsRectangle:
        return self.outline.boundingBox()

    @property
    def square_kilometres(self) -> float:
        return self.box.area() * (shapes.metres_per_unit(self.plane.crs) / 1000) ** 2

    def taking_in(self, outline: QgsGeometry) -> Area:
        box = QgsRectangle(self.box)
        box.combineExtentWith(self.plane.of(outline).boundingBox())
        return Area(self.plane.crs, box)


def of_interest(incident: Incident, margin_miles: float = 0.0) -> Area:
    """The fire, with room for it to double."""
    plane, perimeter = shapes.Plane(incident.crs), PerimeterHistory(incident).current
    at = plane.point(incident.needs_location())
    is_mapped = perimeter and not perimeter.shape.isEmpty()
    box = plane.of(perimeter.shape).boundingBox() if perimeter and is_mapped else QgsRectangle(at, at)
    margin = (margin_miles or MARGIN_MILES) * MILE / shapes.metres_per_unit(plane.crs)
    return Area(plane.crs, box.buffered(margin if margin_miles else max(margin, 0.8 * max(box.width(), box.height()))))

"""How format 1 worked out, at each read, which rows made a perimeter. Only the migration asks."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property

from qgis.core import QgsGeometry

from ..incident import schema
from ..incident.incident import Incident
from ..standards import dates
from ..standards.categories import PERIMETERS, WILDFIRE_PERIMETERS
from ..standards.labels import is_tentative
from ..standards.model import Row
from ..toolkit import shapes

_NEVER = datetime(1800, 1, 1, tzinfo=dates.UTC)


@dataclass
class OldPerimeter:
    rows: list[Row]
    time_is_shared: bool = False

    @property
    def collected(self) -> datetime | None:
        return dates.from_stored(self.rows[0].get("PolygonDateTime"))

    @property
    def edited(self) -> datetime:
        return max(dates.from_stored(row.get("DateCurrent")) or _NEVER for row in self.rows)

    @property
    def order(self) -> tuple[datetime, datetime, int]:
        return self.collected or self.edited, self.edited, self.rows[-1].get("fid", 0)

    @property
    def time(self) -> datetime:
        """When the fire had this shape, as well as can be told."""
        return max(self.order[:2]) if self.time_is_shared else self.order[0]

    @cached_property
    def shape(self) -> QgsGeometry:
        return shapes.union(shapes.usable(row["geom"]) for row in self.rows)

    def is_version_of(self, other: OldPerimeter) -> bool:
        """Two drawings of the same ground, as against a fire and its spot."""
        return self.shape.intersection(other.shape).area() > min(self.shape.area(), other.shape.area()) / 2


def group(rows: Iterable[Row]) -> list[OldPerimeter]:
    """Perimeters, oldest first. Rows with a `delivery` stay together and apart from other deliveries.

    Other rows join those of the same PolygonDateTime, unless they redraw the same ground.
    """
    by_time: dict[datetime | None, dict[object, list[Row]]] = {}
    for row in rows:
        key = row.get("delivery") or dates.from_stored(row.get("DateCurrent"))
        by_time.setdefault(dates.from_stored(row.get("PolygonDateTime")), {}).setdefault(key, []).append(row)
    found: list[OldPerimeter] = []
    for time, units in by_time.items():
        joined: list[OldPerimeter] = []
        for unit in sorted(map(OldPerimeter, units.values()), key=lambda perimeter: perimeter.order):
            if joined and _belongs(unit, joined[-1]):
                unit = OldPerimeter(joined.pop().rows + unit.rows)
            joined.append(unit)
        for perimeter in joined:
            perimeter.time_is_shared = time is not None and len(joined) > 1
        found += joined
    return sorted(found, key=lambda perimeter: perimeter.order)


def _belongs(unit: OldPerimeter, earlier: OldPerimeter) -> bool:
    if all(any(row.get("delivery") for row in part.rows) for part in (unit, earlier)):
        return False
    together = unit.collected or unit.edited - earlier.edited < timedelta(minutes=1)
    return bool(together) and not unit.is_version_of(earlier)


def of_category(incident: Incident, *categories: str) -> list[OldPerimeter]:
    rows = [row for row in incident.features("polygon", *categories) if not shapes.shape(row["geom"]).isEmpty()]
    records = incident.db.rows(schema.SOURCES, GeometryID={row["GeometryID"] for row in rows})
    deliveries = {record["GeometryID"]: record["Delivery"] for record in records}
    return group({**row, "delivery": deliveries.get(row["GeometryID"])} for row in rows)


def _outlines(incident: Incident) -> list[OldPerimeter]:
    """A burn unit counts only without a wildfire."""
    return of_category(incident, *WILDFIRE_PERIMETERS) or of_category(incident, *PERIMETERS)


def _approved(found: list[OldPerimeter]) -> list[OldPerimeter]:
    """A proposal counts only without another."""
    return [perimeter for perimeter in found if not all(map(is_tentative, perimeter.rows))] or found


def mapped(incident: Incident) -> list[OldPerimeter]:
    """Perimeters other than heat, oldest first."""
    return _approved(_outlines(incident))

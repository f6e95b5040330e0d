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
_ONE_EDIT = timedelta(minutes=1)


@dataclass
class OldPerimeter:
    """The rows that format 1 took for one perimeter."""

    rows: list[Row]
    time_is_shared: bool = False  # another perimeter has the same PolygonDateTime

    @property
    def collected(self) -> datetime | None:
        return dates.from_stored(self.rows[0].get("PolygonDateTime"))

    @property
    def edited(self) -> datetime:
        return max(dates.from_stored(row.get("DateCurrent")) or _NEVER for row in self.rows)

    @property
    def sort_key(self) -> tuple[datetime, datetime, int]:
        return self.collected or self.edited, self.edited, self.rows[-1].get("fid", 0)

    @property
    def time(self) -> datetime:
        """When the fire had this shape, as well as can be told."""
        time = self.collected or self.edited
        return max(time, self.edited) if self.time_is_shared else time

    @property
    def is_delivered(self) -> bool:
        return any(row.get("delivery") for row in self.rows)

    @cached_property
    def shape(self) -> QgsGeometry:
        return shapes.union(shapes.usable(row["geom"]) for row in self.rows)

    def is_version_of(self, other: OldPerimeter) -> bool:
        """Whether they are two drawings of the same ground, as against a fire and its spot."""
        return self.shape.intersection(other.shape).area() > min(self.shape.area(), other.shape.area()) / 2


def mapped(incident: Incident) -> list[OldPerimeter]:
    """Returns the perimeters other than heat, oldest first.

    A burn unit counts only without a wildfire, and a proposal only without an approved perimeter.
    """
    perimeters = of_category(incident, *WILDFIRE_PERIMETERS) or of_category(incident, *PERIMETERS)
    approved = [perimeter for perimeter in perimeters if not all(map(is_tentative, perimeter.rows))]
    return approved or perimeters


def of_category(incident: Incident, *categories: str) -> list[OldPerimeter]:
    """Returns the perimeters that the rows of these categories make, oldest first."""
    rows = [row for row in incident.features("polygon", *categories) if not shapes.shape(row["geom"]).isEmpty()]
    sources = incident.db.rows(schema.SOURCES, GeometryID={row["GeometryID"] for row in rows})
    deliveries = {source["GeometryID"]: source["Delivery"] for source in sources}
    return _group({**row, "delivery": deliveries.get(row["GeometryID"])} for row in rows)


def _group(rows: Iterable[Row]) -> list[OldPerimeter]:
    """Rows with a `delivery` stay together and apart from other deliveries.

    Other rows join those of the same PolygonDateTime, unless they redraw the same ground.
    """
    batches_by_time: dict[datetime | None, dict[object, list[Row]]] = {}
    for row in rows:
        time = dates.from_stored(row.get("PolygonDateTime"))
        batch = row.get("delivery") or dates.from_stored(row.get("DateCurrent"))
        batches_by_time.setdefault(time, {}).setdefault(batch, []).append(row)
    perimeters = []
    for time, batches in batches_by_time.items():
        of_one_time = _join_batches(batches.values())
        for perimeter in of_one_time:
            perimeter.time_is_shared = time is not None and len(of_one_time) > 1
        perimeters += of_one_time
    return sorted(perimeters, key=lambda perimeter: perimeter.sort_key)


def _join_batches(batches: Iterable[list[Row]]) -> list[OldPerimeter]:
    joined: list[OldPerimeter] = []
    for batch in sorted(map(OldPerimeter, batches), key=lambda perimeter: perimeter.sort_key):
        if joined and _belongs_to(batch, joined[-1]):
            joined[-1] = OldPerimeter(joined[-1].rows + batch.rows)
        else:
            joined.append(batch)
    return joined


def _belongs_to(batch: OldPerimeter, earlier: OldPerimeter) -> bool:
    if batch.is_delivered and earlier.is_delivered:
        return False
    is_of_one_time = batch.collected is not None or batch.edited - earlier.edited < _ONE_EDIT
    return is_of_one_time and not batch.is_version_of(earlier)

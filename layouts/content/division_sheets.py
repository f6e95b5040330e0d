"""What goes on a division's own sheet: its edge, and the points that lie nearest to it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from qgis.core import QgsRectangle

from ...common.text import to_ascii
from ...fire.divisions import Assignments
from ...standards.categories import DIVIDING, MAY_BE_FAR, ORIGIN, VITAL
from ...toolkit import shapes
from ..model.sheet import SheetTable
from . import tables
from .product_content import ProductContent
from .snapshot import MapFeature

_LISTED = [name for name in (*VITAL, "Spot Fire", "Staging Area", "Draft Site") if name != ORIGIN]
_REACH, _BASES = 8000.0, 1000.0  # metres from the edge, for its points and for bases and camps


class Division(NamedTuple):
    title: str
    part: str  # of its file's name
    ground: QgsRectangle
    table: SheetTable | None
    is_named: bool


def divisions(subject: ProductContent) -> Iterator[Division]:
    now, plane = subject.snapshot.now, subject.snapshot.plane
    points, fire = now.features("point", *DIVIDING), now.fire
    if not (points and fire):
        return
    assignments = Assignments(fire.edge, fire.plane, points, "Division Break")
    own: dict[int, list[MapFeature]] = {}
    outline = shapes.boundary(subject.ground.fire)
    for thing in subject.ground.things if assignments.items else ():
        if thing.layer.geometry == "point" and thing.category in _LISTED:
            reach = (_BASES if thing.category in MAY_BE_FAR else _REACH) / subject.ground.unit
            if thing.shape.distance(outline) <= reach or thing.shape.within(subject.ground.fire):
                at = fire.plane.point(shapes.position(thing.row["geom"]) or (0, 0))
                own.setdefault(assignments.index_at(at), []).append(thing)
    taken: set[str] = set()
    for index, item in enumerate(assignments.items):
        edge = [plane.of(fire.plane.back(line)) for line in fire.edge.lines(assignments.stretches(index))]
        things, title = own.get(index, []), assignments.title(index)
        name = "".join(filter(str.isalnum, to_ascii(item.name)))[:12]
        part = f"MPdiv{name}" if name and name.lower() not in taken else f"MPdiv{name}x{index + 1}"
        taken.add(name.lower())
        if box := shapes.bounds([*edge, *(thing.shape for thing in things)]):
            table = tables.coordinates([thing.row for thing in things], subject.heights, _LISTED)
            titled = table and table._replace(title=f"{title}: points (WGS 84)")
            yield Division(title, part, box, titled, bool(item.name))

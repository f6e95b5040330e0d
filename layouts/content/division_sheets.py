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
from .coverage import Coverage
from .product_content import ProductContent
from .snapshot import MapFeature

_LISTED = [category for category in (*VITAL, "Spot Fire", "Staging Area", "Draft Site") if category != ORIGIN]
_POINT_REACH = 8000.0  # metres from the edge, within which a point belongs to a division
_BASE_REACH = 1000.0  # the same for bases and camps
_LONGEST_NAME = 12  # characters of a division's name in that of its file


class Division(NamedTuple):
    """A division that is to have a sheet of its own."""

    title: str
    part: str  # of its file's name
    box: QgsRectangle  # round its edge and its points
    table: SheetTable | None
    is_named: bool


def divisions(content: ProductContent) -> Iterator[Division]:
    """Yields the fire's divisions, or nothing if it has no breaks or no perimeter."""
    situation = content.snapshot.situation
    breaks = situation.features("point", *DIVIDING)
    fire = situation.fire
    if not (breaks and fire):
        return
    assignments = Assignments(fire.edge, fire.plane, breaks, "Division Break")
    if not assignments.items:
        return

    points_by_division: dict[int, list[MapFeature]] = {}
    for point in _listed_points(content.ground):
        place = fire.plane.point(shapes.position(point.row["geom"]) or (0, 0))
        points_by_division.setdefault(assignments.index_at(place), []).append(point)

    file_parts = _file_parts([assignment.name for assignment in assignments.items])
    for index, assignment in enumerate(assignments.items):
        lines = fire.edge.lines(assignments.stretches(index))
        edge = [content.snapshot.plane.of(fire.plane.back(line)) for line in lines]
        points = points_by_division.get(index, [])
        box = shapes.bounds([*edge, *(point.shape for point in points)])
        if not box:
            continue
        title = assignments.title(index)
        table = tables.coordinates([point.row for point in points], content.heights, _LISTED)
        if table:
            table = table._replace(title=f"{title}: points (WGS 84)")
        yield Division(title=title, part=file_parts[index], box=box, table=table, is_named=bool(assignment.name))


def _listed_points(coverage: Coverage) -> Iterator[MapFeature]:
    """Yields the points that a crew needs, if they lie in the fire or near enough to its edge."""
    outline = shapes.boundary(coverage.fire)
    for feature in coverage.features:
        if feature.is_point and feature.category in _LISTED:
            metres = _BASE_REACH if feature.category in MAY_BE_FAR else _POINT_REACH
            if feature.shape.distance(outline) <= metres / coverage.unit or feature.shape.within(coverage.fire):
                yield feature


def _file_parts(names: list[str]) -> list[str]:
    """Returns each division's part of a file name. One with no name, or a name that is taken, gets its number too."""
    parts = []
    taken = set()
    for number, name in enumerate(names, start=1):
        plain = "".join(filter(str.isalnum, to_ascii(name)))[:_LONGEST_NAME]
        if plain and plain.lower() not in taken:
            parts.append(f"MPdiv{plain}")
        else:
            parts.append(f"MPdiv{plain}x{number}")
        taken.add(plain.lower())
    return parts

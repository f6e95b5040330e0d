"""Cuts vector base data to an area, and writes it with Fireline's columns first and then all of the source's."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ..readers.table import Table, column_kind
from ..standards import ground
from ..standards.model import Field
from ..toolkit import ogrio, shapes
from ..toolkit.progress import Progress
from .area import Area
from .native.reading import Reading

CutRows = list[tuple[dict[str, object], bytes]]  # the values by column, and the shape as WKB
_MARGIN = 0.02  # degrees, round the area for the first, rough cut
_LONGEST_SEGMENT = 0.02  # degrees; a longer one would not bend with the projection


@dataclass
class Extract:
    """What one source has of one dataset, in one kind of shape and in the incident's coordinate system."""

    dataset: str
    geometry: str  # "point", "line" or "polygon"
    source: str
    trust: int = 0  # where two sources have one road, the more trusted decides its class
    credits: list[str] = field(default_factory=list)
    has_names: bool = False  # whether a column of the source is known to hold names
    has_classes: bool = False  # and one to hold classes
    rows: CutRows = field(default_factory=list)


def own_values(reading: Reading) -> dict[str, object]:
    """Returns a row's values for Fireline's own columns."""
    values: dict[str, object] = {
        ground.NAME: reading.name or None,
        ground.CLASS: reading.kind or None,
        ground.TEAM_ONLY: int(reading.team_only),
    }
    if reading.dataset in ground.KINDS:
        values[ground.ROUTE] = reading.route or None
        values[ground.SCALE] = reading.scale
    return values


class Cutter:
    """Cuts shapes in WGS 84 to an area, and projects them to its coordinate system."""

    def __init__(self, area: Area) -> None:
        self.area = area
        self._window = QgsGeometry.fromRect(area.box)
        # Cutting roughly first keeps a national layer's far corners away from the projection.
        self.rough_box = area.degrees.buffered(_MARGIN)

    def _if_near(self, wkb: bytes | None) -> QgsGeometry | None:
        """Returns the shape, on the area's side of the 180th meridian, unless it is far off."""
        shape = shapes.unwrapped(shapes.shape(wkb))
        if shape.isEmpty():
            return None
        # Longitudes repeat every 360 degrees, so the shape moves by whole turns.
        turns = round((self.rough_box.center().x() - shape.boundingBox().center().x()) / 360)
        shape.translate(360 * turns, 0)
        return shape if self.rough_box.intersects(shape.boundingBox()) else None

    def reaches(self, table: Table) -> bool:
        """Tells whether anything in the table lies in the area."""
        return any(any(self.pieces(wkb)) for wkb in table.shapes or ())

    def pieces(self, wkb: bytes | None) -> Iterator[tuple[str, bytes]]:
        """Yields the kind and the shape of what lies in the area. Each point of several is a piece of its own."""
        shape = self._if_near(wkb)
        if not shape:
            return
        for geometry, parts in shapes.parts_by_kind(shape).items():
            inside = self._parts_inside(geometry, parts)
            if geometry == "point":
                for point in inside:
                    yield geometry, shapes.wkb(point)
            elif inside:
                yield geometry, shapes.wkb(shapes.repaired(shapes.gathered(inside)))

    def _parts_inside(self, geometry: str, parts: list[QgsGeometry]) -> list[QgsGeometry]:
        shape = shapes.repaired(shapes.gathered(parts))
        if not self.rough_box.contains(shape.boundingBox()):
            shape = shape.intersection(QgsGeometry.fromRect(self.rough_box))
        if geometry != "point":
            shape = shape.densifyByDistance(_LONGEST_SEGMENT)
        projected = self.area.plane.of(shape)
        if not self.area.box.contains(projected.boundingBox()):
            projected = shapes.repaired(projected).intersection(self._window)
        return shapes.parts_by_kind(projected).get(geometry, [])

    def cut(
        self, table: Table, readings: Sequence[Reading | None], progress: Progress
    ) -> dict[tuple[str, str], CutRows]:
        """Returns the rows that have a reading and lie in the area, by dataset and kind of shape."""
        rows: dict[tuple[str, str], CutRows] = {}
        wkbs = table.shapes or []
        wanted = [(index, reading) for index, reading in enumerate(readings) if reading]
        for index, reading in progress.over(wanted):
            ours = own_values(reading)
            for geometry, piece in self.pieces(wkbs[index]):
                theirs = {name: column[index] for name, column in table.columns.items() if name not in ours}
                rows.setdefault((reading.dataset, geometry), []).append(({**ours, **theirs}, piece))
        return rows


def as_table(rows: CutRows) -> Table:
    """Makes a table with every column that any row has, under names that a GeoPackage can hold."""
    table = Table(name="", file="", format="", ids=list(range(len(rows))), columns={}, shapes=[wkb for _, wkb in rows])
    names_in_order = dict.fromkeys(chain.from_iterable(values for values, _ in rows))
    for name in names_in_order:
        plain = re.sub(r"[^\w ]", "_", name)  # QGIS cannot query a column with a quotation mark in its name
        if plain.lower() in ("fid", "geom", *map(str.lower, table.columns)):
            plain += "_source"
        table.add_column(plain, [values.get(name) for values, _ in rows])
    return table


def write(path: Path, name: str, geometry: str, table: Table, crs: QgsCoordinateReferenceSystem) -> None:
    """Writes a table as a new GeoPackage with one layer."""
    fields = [Field(column, column_kind(values)) for column, values in table.columns.items()]
    package = ogrio.create("GPKG", path)
    definition = crs.authid() if crs.authid().startswith("EPSG") else crs.toWkt()
    layer = ogrio.add_layer(package, name, geometry, fields, crs=definition)
    package.StartTransaction()
    for index, wkb in enumerate(table.shapes or ()):
        values = []
        for column in fields:
            value = table.columns[column.name][index]
            values.append(str(value) if column.kind == "text" and value is not None else value)
        ogrio.add_feature(layer, values, wkb)
    package.CommitTransaction()

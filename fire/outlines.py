"""The perimeter and its edge as one audience gets them."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from itertools import count
from typing import Callable

from qgis.core import QgsGeometry, QgsSpatialIndex

from ..incident import derived
from ..standards import access
from ..standards.identifiers import new_guid
from ..standards.model import Row
from ..toolkit import shapes
from . import open_edge, redraw
from .containment import FireEdge
from .open_edge import Heritage, is_drawn
from .perimeter_history import Perimeter, PerimeterHistory, PerimeterPart, key


def for_audience(
    record: PerimeterHistory, perimeter: Perimeter | None, rows: list[Row], is_allowed: Callable[[Row], bool]
) -> tuple[list[Row], list[Row]]:
    """The rows that go out, and those that are withheld.

    Where a perimeter or a control line is withheld, the stored edge would betray its shape. The edge is then drawn
    again from what is left, and line that was cut from a perimeter goes out only where it lies on this one.
    """
    edition = record.incident.edition
    seen, withheld = [row for row in rows if is_allowed(row)], [row for row in rows if not is_allowed(row)]
    lines = (edition.uncontrolled, *edition.control_lines)
    secrets = [part for part in record.parts if not part.state and _is_secret(part, is_allowed)]
    if not secrets and not any(row["FeatureCategory"] in lines for row in withheld):
        return seen, withheld
    roles = redraw.roles(record.incident)
    if secrets:  # it may have been a withheld piece that crossed a line
        rows = list(map(_without_crossing, rows))
        seen = [row for row in rows if is_allowed(row)]

    def is_traced(row: Row) -> bool:
        return row["layer"].geometry == "line" and (is_drawn(row) or key(row) in roles)

    def is_offered(row: Row) -> bool:
        return is_allowed(row) or not redraw.has_own_access(row, roles.get(key(row)))

    traced = list(filter(is_traced, rows))
    seen, withheld = ([row for row in some if not is_traced(row)] for some in (seen, withheld))
    if perimeter is None or perimeter.shape.isEmpty():
        return seen, withheld + traced
    own_edge = _OwnEdge(FireEdge(record.incident, perimeter, []))
    for row in (row for row in traced if row["FeatureCategory"] != edition.uncontrolled):
        as_it_is = is_allowed(row) and not secrets
        going = row if as_it_is else own_edge.clipped(row, is_allowed(row)) if is_offered(row) else None
        (seen if going else withheld).append(going or row)
    stored = [row for row in traced if row["FeatureCategory"] == edition.uncontrolled and is_allowed(row)]
    return own_edge.completed(seen, stored), withheld


def _without_crossing(row: Row) -> Row:
    comments = row["Comments"] or ""
    return (
        {**row, "Comments": comments.replace(redraw.CROSSED, "").strip() or None} if redraw.CROSSED in comments else row
    )


def _is_secret(part: PerimeterPart, is_allowed: Callable[[Row], bool]) -> bool:
    return not part.row or not is_allowed(part.row)


class _OwnEdge:
    def __init__(self, fire: FireEdge) -> None:
        self.fire, self.heritage = fire, Heritage(fire)
        self._ids = count(2**30)  # no stored row has these

    def clipped(self, row: Row, is_allowed: bool) -> Row | None:
        trace = self.fire.trace(row)
        if is_allowed and trace.on and trace.is_exact and not (trace.inside or trace.away or trace.islands):
            return row
        lines = self.fire.edge.lines(trace.on)
        if not lines:
            return None
        inherited = self.heritage.of(shapes.gathered(lines)) if is_drawn(row) else {}
        status = {"FeatureStatus": row.get("FeatureStatus") or inherited.get("FeatureStatus")}
        return {**row, **inherited, **status, "geom": self.fire.stored(lines)}

    def completed(self, seen: list[Row], stored: list[Row]) -> list[Row]:
        """`seen` with the open edge that its control lines leave. Stored lines serve where they fit exactly."""
        edition = self.fire.incident.edition
        own = [row for row in seen if row["FeatureCategory"] == edition.uncontrolled]
        exact = [row for row in stored if is_drawn(row) or self.fire.trace(row).is_exact]
        lines = [row for row in seen if row["layer"].geometry == "line"] + exact
        found = open_edge.plan(self.fire.with_lines(lines), {row["fid"] for row in own})
        kept, theirs = {id(row) for row in found.matching + found.astray}, set(map(id, own))
        rows = [row for row in seen if id(row) not in theirs] + [row for row in own + exact if id(row) in kept]
        return rows + list(self._rows(found.new))

    def _rows(self, lines: list[QgsGeometry]) -> Iterator[Row]:
        incident = self.fire.incident
        layer = incident.edition.layer_for("line", incident.edition.uncontrolled)
        for line in lines:
            values = {**self.heritage.of(line), "geom": self.fire.stored([line])}
            values.update(dict.fromkeys(("DateCurrent", "CreateDate"), values["LineDateTime"]))
            values["GeometryID"] = new_guid(f"edge {hashlib.sha256(values['geom']).hexdigest()}")
            values.update(FeatureCategory=incident.edition.uncontrolled, fid=next(self._ids), layer=layer)
            yield {**dict.fromkeys(layer.by_name), **derived.new_row(incident, layer, values)}


def dissolved(perimeter: Perimeter, rows: list[Row]) -> list[Row]:
    """With each slop-over merged into the row that it overlaps, so that no ground is outlined or counted twice."""
    if len(perimeter.parts) == 1 or shapes.part_count(perimeter.shape) == sum(
        shapes.part_count(p.shape) for p in perimeter.parts
    ):
        return rows
    merged: dict[int, Row | None] = {}
    for touching in _touching(perimeter.parts):
        main = max(touching, key=lambda part: part.shape.area())
        geom = shapes.wkb(shapes.polygons_of(shapes.union(part.shape for part in touching).forceRHR()))
        merged.update(dict.fromkeys(part.row["fid"] for part in touching))
        values = {"geom": geom, "FeatureAccess": access.strictest(part.row for part in touching)}
        merged[main.row["fid"]] = {**main.row, **values, **derived.measured(main.row["layer"], geom)}
    layer = perimeter.rows[0]["layer"]
    changed = (merged.get(row["fid"], row) if row["layer"] is layer else row for row in rows)
    return [row for row in changed if row]


def _touching(parts: tuple[PerimeterPart, ...]) -> list[set[PerimeterPart]]:
    index, clusters = QgsSpatialIndex(), {part: {part} for part in parts}
    for number, part in enumerate(parts):
        for other in (parts[n] for n in index.intersects(part.shape.boundingBox())):
            if clusters[other] is not clusters[part] and other.shape.intersects(part.shape):
                joined = clusters[other] | clusters[part]
                clusters.update(dict.fromkeys(joined, joined))
        index.addFeature(number, part.shape.boundingBox())
    return list({id(cluster): cluster for cluster in clusters.values() if len(cluster) > 1}.values())

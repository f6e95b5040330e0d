"""The perimeter and its edge as one audience gets them."""

from __future__ import annotations

import hashlib
from itertools import count
from typing import Callable, NamedTuple

from qgis.core import QgsGeometry, QgsSpatialIndex

from ..incident import derived
from ..standards import access
from ..standards.identifiers import new_guid
from ..standards.model import Row
from ..toolkit import shapes
from . import redraw
from .containment import FireEdge
from .open_edge import Inheritance, is_automatic, plan_open_edge
from .perimeter_history import Perimeter, PerimeterHistory, PerimeterPart, guid_of

_FIRST_UNSTORED_FID = 2**30  # no stored row has one as high


class AudienceRows(NamedTuple):
    """The rows that go out to an audience, and those that are withheld from it."""

    seen: list[Row]
    withheld: list[Row]


def for_audience(
    perimeters: PerimeterHistory, perimeter: Perimeter | None, rows: list[Row], is_allowed: Callable[[Row], bool]
) -> AudienceRows:
    """Sorts the rows for an audience. `perimeter` is as much of the current one as that audience may see.

    Where a perimeter or a control line is withheld, the stored edge would betray its shape. The edge is then drawn
    again from what is left, and line that was cut from a perimeter goes out only where it lies on this one.
    """
    edition = perimeters.incident.edition
    seen = [row for row in rows if is_allowed(row)]
    withheld = [row for row in rows if not is_allowed(row)]
    has_secret_part = any(part.is_in_a_version and _is_secret(part, is_allowed) for part in perimeters.parts)
    edge_categories = (edition.uncontrolled, *edition.control_lines)
    has_secret_line = any(row["FeatureCategory"] in edge_categories for row in withheld)
    if not has_secret_part and not has_secret_line:
        return AudienceRows(seen, withheld)

    roles = redraw.read_roles(perimeters.incident)
    if has_secret_part:  # it may have been a withheld piece that crossed a line
        rows = [_without_crossed_note(row) for row in rows]
        seen = [row for row in rows if is_allowed(row)]

    def follows_a_perimeter(row: Row) -> bool:
        return row["layer"].geometry == "line" and (is_automatic(row) or guid_of(row) in roles)

    following = [row for row in rows if follows_a_perimeter(row)]
    seen = [row for row in seen if not follows_a_perimeter(row)]
    withheld = [row for row in withheld if not follows_a_perimeter(row)]
    if perimeter is None or perimeter.shape.isEmpty():
        return AudienceRows(seen, withheld + following)

    edge = _AudienceEdge(FireEdge(perimeters.incident, perimeter, lines=[]))

    def as_it_may_go_out(row: Row) -> Row | None:
        if is_allowed(row) and not has_secret_part:
            return row
        # A line that only inherited its access may go out where it lies on the perimeter that this audience sees.
        if is_allowed(row) or not redraw.has_own_access(row, roles.get(guid_of(row))):
            return edge.clipped(row, is_allowed(row))
        return None

    stored_open_edge = []
    for row in following:
        if row["FeatureCategory"] == edition.uncontrolled:
            if is_allowed(row):
                stored_open_edge.append(row)
            continue
        outgoing = as_it_may_go_out(row)
        if outgoing:
            seen.append(outgoing)
        else:
            withheld.append(row)
    return AudienceRows(edge.with_open_edge(seen, stored_open_edge), withheld)


def _without_crossed_note(row: Row) -> Row:
    comments = row["Comments"] or ""
    if redraw.CROSSED not in comments:
        return row
    return {**row, "Comments": comments.replace(redraw.CROSSED, "").strip() or None}


def _is_secret(part: PerimeterPart, is_allowed: Callable[[Row], bool]) -> bool:
    """A part whose row has gone is taken to be secret, since nothing says who might see it."""
    return not part.row or not is_allowed(part.row)


class _AudienceEdge:
    """The edge of the perimeter that one audience sees. Its rows are never stored."""

    def __init__(self, fire: FireEdge) -> None:
        self.fire = fire
        self.inheritance = Inheritance(fire)
        self._fids = count(_FIRST_UNSTORED_FID)

    def clipped(self, row: Row, is_allowed: bool) -> Row | None:
        """Returns what lies on this edge of a control line, if anything does."""
        trace = self.fire.trace(row)
        is_all_on_edge = trace.on and trace.is_exact and not (trace.inside or trace.away or trace.islands)
        if is_allowed and is_all_on_edge:
            return row
        lines = self.fire.edge.lines(trace.on)
        if not lines:
            return None
        inherited = self.inheritance.values_for(shapes.gathered(lines)) if is_automatic(row) else {}
        status = row.get("FeatureStatus") or inherited.get("FeatureStatus")
        return {**row, **inherited, "FeatureStatus": status, "geom": self.fire.stored(lines)}

    def with_open_edge(self, seen: list[Row], stored: list[Row]) -> list[Row]:
        """Returns `seen` with the open edge that its control lines leave. `stored` lines serve where they fit."""
        uncontrolled = self.fire.incident.edition.uncontrolled
        team_open_edge = [row for row in seen if row["FeatureCategory"] == uncontrolled]
        other_rows = [row for row in seen if row["FeatureCategory"] != uncontrolled]
        exact = [row for row in stored if is_automatic(row) or self.fire.trace(row).is_exact]
        lines = [row for row in seen if row["layer"].geometry == "line"] + exact
        plan = plan_open_edge(self.fire.with_lines(lines), may_stray={row["fid"] for row in team_open_edge})
        kept_ids = {id(row) for row in plan.matching + plan.astray}
        kept = [row for row in team_open_edge + exact if id(row) in kept_ids]
        return other_rows + kept + [self._open_edge_row(line) for line in plan.new]

    def _open_edge_row(self, line: QgsGeometry) -> Row:
        """Its id and dates follow from the perimeter, so that the same edge always gives the same row."""
        incident = self.fire.incident
        category = incident.edition.uncontrolled
        layer = incident.edition.layer_for("line", category)
        inherited = self.inheritance.values_for(line)
        geom = self.fire.stored([line])
        values = {
            **inherited,
            "geom": geom,
            "DateCurrent": inherited["LineDateTime"],
            "CreateDate": inherited["LineDateTime"],
            "GeometryID": new_guid(f"edge {hashlib.sha256(geom).hexdigest()}"),
            "FeatureCategory": category,
            "fid": next(self._fids),
            "layer": layer,
        }
        return {**dict.fromkeys(layer.by_name), **derived.new_row(incident, layer, values)}


def dissolved(perimeter: Perimeter, rows: list[Row]) -> list[Row]:
    """Merges each slop-over into the row that it overlaps, so that no ground is outlined or counted twice."""
    if len(perimeter.parts) == 1:
        return rows
    polygons_apart = sum(shapes.part_count(part.shape) for part in perimeter.parts)
    if shapes.part_count(perimeter.shape) == polygons_apart:
        return rows
    replacements: dict[int, Row | None] = {}  # by fid; None for a row that has been merged into another
    for cluster in _touching_clusters(perimeter.parts):
        for part in cluster:
            replacements[part.row["fid"]] = None
        merged = _merged_row(cluster)
        replacements[merged["fid"]] = merged
    layer = perimeter.rows[0]["layer"]
    replaced = (replacements.get(row["fid"], row) if row["layer"] is layer else row for row in rows)
    return [row for row in replaced if row]


def _merged_row(cluster: set[PerimeterPart]) -> Row:
    """Returns the largest part's row with the ground of them all, and the strictest of their access."""
    largest = max(cluster, key=lambda part: part.shape.area())
    ground = shapes.union(part.shape for part in cluster)
    geom = shapes.wkb(shapes.polygons_of(ground.forceRHR()))
    return {
        **largest.row,
        "geom": geom,
        "FeatureAccess": access.strictest(part.row for part in cluster),
        **derived.measured(largest.row["layer"], geom),
    }


def _touching_clusters(parts: tuple[PerimeterPart, ...]) -> list[set[PerimeterPart]]:
    """Returns each set of two or more parts that touch, directly or through one another."""
    index = QgsSpatialIndex()
    cluster_of = {part: {part} for part in parts}
    for number, part in enumerate(parts):
        for other_number in index.intersects(part.shape.boundingBox()):
            other = parts[other_number]
            if cluster_of[other] is not cluster_of[part] and other.shape.intersects(part.shape):
                joined = cluster_of[other] | cluster_of[part]
                cluster_of.update(dict.fromkeys(joined, joined))
        index.addFeature(number, part.shape.boundingBox())
    distinct = {id(cluster): cluster for cluster in cluster_of.values() if len(cluster) > 1}
    return list(distinct.values())

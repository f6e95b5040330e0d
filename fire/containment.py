"""How much of a perimeter's edge is held."""

from __future__ import annotations

from copy import copy
from functools import cached_property

from qgis.core import QgsGeometry

from ..common.errors import FirelineError
from ..common.text import tr
from ..incident import schema
from ..incident.incident import Incident
from ..standards.labels import is_unapproved
from ..standards.model import Row
from ..toolkit import shapes
from ..toolkit.progress import SILENT, Progress
from .edge import TOLERANCE, Edge, Stretch, Trace, length, merged
from .perimeter_history import Perimeter

_CLICK_REACH = 1000.0  # metres


def tolerance_of(incident: Incident) -> float:
    return incident.db.rows(schema.STATE)[0]["Tolerance"] or TOLERANCE


class FireEdge:
    """A perimeter's edge, with each control line among `lines` traced against it."""

    def __init__(self, incident: Incident, perimeter: Perimeter, lines: list[Row], progress: Progress = SILENT) -> None:
        self.incident, self.perimeter, self.lines, self._progress = incident, perimeter, lines, progress
        self.plane = shapes.Plane(shapes.utm_at(shapes.position(perimeter.rows[0]["geom"]) or (0.0, 0.0)))
        self.edge = Edge(self.plane.of(perimeter.shape), tolerance_of(incident))
        self._traces: dict[bytes, Trace] = {}

    def with_lines(self, lines: list[Row]) -> FireEdge:
        """The same edge, which remembers what it has traced."""
        other = copy(self)
        other.lines = lines
        other.__dict__.pop("traces", None)
        return other

    def in_plane(self, row: Row) -> QgsGeometry:
        return self.plane.of(shapes.shape(row["geom"]))

    def stored(self, lines: list[QgsGeometry]) -> bytes:
        return shapes.wkb(self.plane.back(shapes.gathered(lines)))

    def trace(self, row: Row) -> Trace:
        if row["geom"] not in self._traces:
            line = self.in_plane(row)
            run = self.edge.run_of(line)
            self._traces[row["geom"]] = Trace(run) if run else self.edge.trace(line)
        return self._traces[row["geom"]]

    @cached_property
    def traces(self) -> list[tuple[Row, Trace]]:
        """Of the control lines. Line that is only proposed holds nothing."""
        control = self.incident.edition.control_lines
        built = [row for row in self.lines if row["FeatureCategory"] in control and not is_unapproved(row)]
        return [(row, self.trace(row)) for row in self._progress.over(built)]

    @property
    def controlled(self) -> list[Stretch]:
        return merged(stretch for _, trace in self.traces for stretch in trace.on)

    @property
    def percent(self) -> float:
        return round(100 * length(self.controlled) / (length(self.edge.whole) or 1), 1)

    def crossed_metres(self, trace: Trace) -> float:
        """Line ends are often tied a little way into the black; that is no crossing."""
        return sum(part.length() for part in trace.inside if part.length() > 2 * self.edge.tolerance)

    def stretch(self, start: shapes.Position, end: shapes.Position, long_way: bool) -> list[Stretch]:
        one, other = (self.edge.locate(self.plane.point(at), _CLICK_REACH, self.edge.outer) for at in (start, end))
        if one is None or other is None or one[0] != other[0]:
            raise FirelineError(
                tr("The two points are not beside one piece of the fire's edge."),
                tr("Click within half a mile of the edge, both on the main fire or both on one spot."),
            )
        return self.edge.between(one[0], one[1], other[1], long_way)


def edge_lines(incident: Incident) -> list[Row]:
    """The shown rows of the open edge and of control line."""
    edition = incident.edition
    return [row for row in incident.features("line", edition.uncontrolled, *edition.control_lines) if row["geom"]]

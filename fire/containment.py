"""Works out how much of a perimeter's edge is held by control line."""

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
from . import tracing
from .edge import TOLERANCE, Edge, Run, Stretch, length, merged
from .perimeter_history import Perimeter
from .tracing import Trace

_CLICK_REACH = 1000.0  # metres


def tolerance_of(incident: Incident) -> float:
    """Returns the metres from the edge within which line holds it."""
    return incident.db.rows(schema.STATE)[0]["Tolerance"] or TOLERANCE


class FireEdge:
    """A perimeter's edge, with each control line among `lines` traced against it."""

    def __init__(self, incident: Incident, perimeter: Perimeter, lines: list[Row], progress: Progress = SILENT) -> None:
        self.incident = incident
        self.perimeter = perimeter
        self.lines = lines
        self._progress = progress
        position = shapes.position(perimeter.rows[0]["geom"]) or (0.0, 0.0)
        self.plane = shapes.Plane(shapes.utm_at(position))
        self.edge = Edge(self.plane.of(perimeter.shape), tolerance_of(incident))
        self._traces_by_shape: dict[bytes, Trace] = {}

    def with_lines(self, lines: list[Row]) -> FireEdge:
        """Returns the same edge against other lines. Shapes that have been traced are not traced again."""
        other = copy(self)
        other.lines = lines
        other.__dict__.pop("traces", None)  # the cached property
        return other

    def in_plane(self, row: Row) -> QgsGeometry:
        """Returns the row's shape in metres."""
        return self.plane.of(shapes.shape(row["geom"]))

    def stored(self, lines: list[QgsGeometry]) -> bytes:
        """Returns lines in metres as the `geom` of one row."""
        return shapes.wkb(self.plane.back(shapes.gathered(lines)))

    def run_of(self, row: Row) -> Run:
        """Returns the run of the edge that the row's line was cut from, or an empty one."""
        return tracing.run_of(self.edge, self.in_plane(row))

    def trace(self, row: Row) -> Trace:
        """Returns how the row's line lies against the edge."""
        geom = row["geom"]
        if geom not in self._traces_by_shape:
            line = self.in_plane(row)
            run = tracing.run_of(self.edge, line)
            self._traces_by_shape[geom] = Trace(on=run) if run else tracing.trace_line(self.edge, line)
        return self._traces_by_shape[geom]

    @cached_property
    def traces(self) -> list[tuple[Row, Trace]]:
        """Each control line with its trace. Line that is only proposed holds nothing."""
        control_lines = self.incident.edition.control_lines
        built = [row for row in self.lines if row["FeatureCategory"] in control_lines and not is_unapproved(row)]
        return [(row, self.trace(row)) for row in self._progress.over(built)]

    @property
    def controlled(self) -> list[Stretch]:
        """The edge that is held. Where lines overlap, it counts once."""
        held = []
        for _, trace in self.traces:
            held += trace.on
        return merged(held)

    @property
    def percent(self) -> float:
        """Percent contained."""
        return round(100 * length(self.controlled) / (length(self.edge.whole) or 1), 1)

    @property
    def slack(self) -> float:
        """The metres of a line that may be off the edge without meaning anything."""
        return 2 * self.edge.tolerance

    def crossed_metres(self, trace: Trace) -> float:
        """Returns how much of a line the fire has crossed. An end that is tied into the black is no crossing."""
        return sum(part.length() for part in trace.inside if part.length() > self.slack)

    def stretch(self, start: shapes.Position, end: shapes.Position, long_way: bool) -> list[Stretch]:
        """Returns the edge between two clicks."""
        first = self.edge.locate(self.plane.point(start), within=_CLICK_REACH, rings=self.edge.outer)
        second = self.edge.locate(self.plane.point(end), within=_CLICK_REACH, rings=self.edge.outer)
        if first is None or second is None or first.ring != second.ring:
            raise FirelineError(
                tr("The two points are not beside one piece of the fire's edge."),
                tr("Click within half a mile of the edge, both on the main fire or both on one spot."),
            )
        return self.edge.between(first.ring, first.along, second.along, long_way)


def edge_lines(incident: Incident) -> list[Row]:
    """Returns the shown rows of the open edge and of control line."""
    edition = incident.edition
    return [row for row in incident.features("line", edition.uncontrolled, *edition.control_lines) if row["geom"]]

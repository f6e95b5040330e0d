"""What the incident should hold, worked out with OGR alone from what the user dropped and clicked."""

from dataclasses import dataclass, field
from datetime import datetime

from osgeo import ogr, osr
from support import reference

SQUARE_METRES_IN_AN_ACRE = 4046.8564224
HOLDS_WITHIN = 20  # metres from the edge
SEEN_BY = {"public": {"Public"}, "cooperators": {"Public", "Cooperators"}}


def line_through(places):
    made = ogr.Geometry(ogr.wkbLineString)
    for x, y in places:
        made.AddPoint_2D(x, y)
    return made


def area_within(places):
    return ogr.CreateGeometryFromWkt(f"POLYGON(({', '.join(f'{x} {y}' for x, y in (*places, places[0]))}))")


def united(shapes):
    whole = ogr.Geometry(ogr.wkbGeometryCollection)
    for shape in shapes:
        whole = shape.Clone() if whole.IsEmpty() else whole.Union(shape)
    return whole


def length(shape):
    return 0.0 if shape.IsEmpty() else shape.Length()


@dataclass
class Truth:
    """Shapes are given in WGS 84, and kept in metres on an equal-area plane around the fire."""

    near: tuple[float, float]
    perimeter: ogr.Geometry = None
    mapped: datetime = None  # on the incident's clock
    perimeter_access: str = "Cooperators"
    points: dict[str, str] = field(default_factory=dict)  # the access of each label that should be on the IAP
    gone: set[str] = field(default_factory=set)  # labels that should be nowhere any more
    _lines: list[tuple[ogr.Geometry, str]] = field(default_factory=list)

    def __post_init__(self):
        self._plane = osr.SpatialReference()
        self._plane.ImportFromProj4(f"+proj=laea +lon_0={self.near[0]} +lat_0={self.near[1]} +datum=WGS84")

    def flat(self, shape):
        copy = shape.Clone()
        if copy.GetSpatialReference() is None or copy.GetSpatialReference().IsGeographic():
            copy.AssignSpatialReference(reference(4326))
        copy.TransformTo(self._plane)
        return copy

    def in_degrees(self, x, y):
        return osr.CoordinateTransformation(self._plane, reference(4326)).TransformPoint(x, y)[:2]

    def new_perimeter(self, shape, mapped):
        self.perimeter, self.mapped = self.flat(shape).MakeValid(), mapped

    def new_spot(self, shape, mapped):
        self.perimeter, self.mapped = self.perimeter.Union(self.flat(shape)), mapped

    def new_control_line(self, shape, access):
        self._lines.append((self.flat(shape), access))

    def mark_controlled(self, start, end):
        """The shorter way round the main fire, between the points of its edge that are nearest to the clicks."""
        ring = max(self._outer_rings(), key=length)
        ring.Segmentize(1)
        corners = [corner[:2] for corner in ring.GetPoints()]

        def nearest(place):
            x, y = self.flat(line_through([place, place])).GetPoint_2D(0)
            return min(range(len(corners)), key=lambda i: (corners[i][0] - x) ** 2 + (corners[i][1] - y) ** 2)

        first, last = sorted((nearest(start), nearest(end)))
        ways = line_through(corners[first : last + 1]), line_through(corners[last:] + corners[: first + 1])
        self._lines.append((min(ways, key=length), self.perimeter_access))

    def rename(self, old, new):
        self.points[new] = self.points.pop(old)
        self.gone.add(old)

    def remove(self, label):
        del self.points[label]
        self.gone.add(label)

    def along_the_edge(self, fraction):
        """A place on the main fire's edge."""
        ring = max(self._outer_rings(), key=length)
        return self.in_degrees(*ring.Value(fraction * ring.Length()).GetPoint_2D())

    def _outer_rings(self):
        pieces = ogr.ForceToMultiPolygon(self.perimeter.Clone())
        return [line_through(corner[:2] for corner in piece.GetGeometryRef(0).GetPoints()) for piece in pieces]

    @property
    def acres(self):
        return self.perimeter.GetArea() / SQUARE_METRES_IN_AN_ACRE

    @property
    def edge(self):
        return united(self._outer_rings())

    def open_edge(self, audience=None, within=HOLDS_WITHIN):
        """What no line holds that the audience may see."""
        seen = [shape for shape, access in self._lines if audience is None or access in SEEN_BY[audience]]
        return self.edge.Difference(united(shape.Buffer(within) for shape in seen)) if seen else self.edge

    def percent_contained(self, audience=None):
        return 100 * (1 - length(self.open_edge(audience)) / length(self.edge))

    @property
    def doubt_in_metres(self):
        """This model lets a line hold all the edge near it. Fireline may not where it ends, crosses or veers away."""
        unsure = length(self.open_edge(within=HOLDS_WITHIN / 2)) - length(self.open_edge())
        return unsure + 2 * HOLDS_WITHIN * len(self._lines) + 0.002 * length(self.edge)

    @property
    def doubt_in_percent(self):
        """With the half percent of rounding."""
        return 0.5 + 100 * self.doubt_in_metres / length(self.edge)

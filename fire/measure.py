"""The daily numbers, as tables that reports, CSV files and maps all print."""

from __future__ import annotations

import csv
import io
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsGeometry

from ..common.text import as_text, natural, spreadsheet_safe, tr
from ..incident import catalog
from ..incident.report import Report
from ..standards.categories import DIVIDING, IN_COORDINATE_TABLE, INFRARED, is_built_line
from ..standards.coordinates import CHAIN, MILE, format_spoken
from ..standards.labels import is_unapproved, spoken
from ..standards.model import Row
from ..toolkit import files, shapes
from ..toolkit.progress import SILENT, Progress
from .containment import FireEdge
from .divisions import Assignments
from .edge import Cover, length
from .perimeter_history import time_text
from .situation import Situation

NOT_MAPPED = "Not mapped"
_UNAPPROVED = " (not approved)"
_LEAST_ACRES = 0.05  # less would be printed as 0.0
_LEAST_METRES = 1


class Figures(NamedTuple):
    """One table of numbers. Headers stay in English, like the maps and the standards' values."""

    title: str
    header: tuple[str, ...]
    rows: Sequence[Sequence[object]]


class _Line(NamedTuple):
    """A line other than open edge, measured."""

    category: str  # with a mark if it is not approved
    shape: QgsGeometry
    metres: float


def as_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Returns a table as CSV with a byte-order mark, without which spreadsheets mangle accents."""
    text = io.StringIO()
    csv.writer(text).writerows([map(spreadsheet_safe, row) for row in (header, *rows)])
    return "\ufeff" + text.getvalue()


def miles(metres: float) -> str:
    return f"{metres / MILE:.2f}"


def _chains(metres: float) -> float:
    return round(metres / CHAIN, 1)


def _percent(part: float, whole: float) -> float:
    return round(100 * part / (whole or 1), 1)


def _is_built(category: str) -> bool:
    return is_built_line(category) and not category.endswith(_UNAPPROVED)


class Measures:
    """Measures the situation `now`. Each public method returns one table, which may have no rows."""

    def __init__(self, now: Situation, progress: Progress = SILENT) -> None:
        self.now = now
        self.incident = now.incident
        self.progress = progress
        self.shape = now.perimeter.shape if now.perimeter else QgsGeometry()

    @property
    def fire(self) -> FireEdge | None:
        return self.now.fire

    def growth(self) -> Figures:
        """Lists every perimeter, with the change in acres from the one before."""
        versions = [perimeter.version for perimeter in self.now.history]
        current = self.now.perimeter.version if self.now.perimeter else None
        rows = []
        acres_before = 0.0
        for perimeter in self.now.history:
            version = perimeter.version
            acres = round(perimeter.acres, 1)
            time = time_text(self.incident, version, versions)
            change = round(acres - acres_before, 1)
            method = perimeter.rows[0]["MapMethod"]
            mark = "Yes" if version is current else ""
            rows.append((time, acres, change, method, version.source, version.when.basis, mark))
            acres_before = acres
        return Figures("Perimeters", ("Time", "Acres", "Change", "Method", "Source", "Time is", "Current"), rows)

    def flights(self) -> Figures:
        rows = []
        for flight in self.now.flights:
            if flight.is_whole:
                time = self.incident.when(flight.when.time)
                mark = "Yes" if flight is self.now.flight else ""
                rows.append((time, len(flight.rows), flight.source, flight.when.basis, mark))
        return Figures("Infrared flights", ("Time", "Features", "Source", "Time is", "Current"), rows)

    def edge(self) -> Figures:
        """Gives how much of the edge is controlled."""
        rows = []
        if self.fire:
            held = length(self.fire.controlled)
            whole = length(self.fire.edge.whole)
            for name, metres in (("Controlled", held), ("Uncontrolled", whole - held), ("Outer edge", whole)):
                rows.append((name, miles(metres), _chains(metres), _percent(metres, whole)))
        return Figures("Containment", ("Edge", "Miles", "Chains", "Percent"), rows)

    def _line_rows(self) -> list[Row]:
        """Returns the lines other than open edge."""
        uncontrolled = self.incident.edition.uncontrolled
        return [row for row in self.now.features("line") if row["FeatureCategory"] != uncontrolled]

    @cached_property
    def _lines(self) -> list[_Line]:
        lines = []
        for row in self._line_rows():
            category = as_text(row["FeatureCategory"])
            if is_unapproved(row):
                category += _UNAPPROVED
            shape = shapes.shape(row["geom"])
            lines.append(_Line(category, shape, shapes.metres(shape)))
        return lines

    def lines(self) -> Figures:
        """Totals the line of each category, built line first."""
        totals: dict[str, float] = defaultdict(float)
        for line in self._lines:
            totals[line.category] += line.metres
        rows = []
        for category in sorted(totals, key=lambda category: (not _is_built(category), category)):
            built = "Yes" if _is_built(category) else "No"
            rows.append((category, built, miles(totals[category]), _chains(totals[category])))
        return Figures("Line by category", ("Category", "Built", "Miles", "Chains"), rows)

    @cached_property
    def _divisions(self) -> Assignments | None:
        if self.fire is None:
            return None
        points = self.now.features("point", *DIVIDING)
        divisions = Assignments(self.fire.edge, self.fire.plane, points, "Division Break")
        return divisions if divisions.items else None

    def divisions(self) -> Figures:
        """Gives how much of each division's edge is controlled."""
        rows = []
        divisions = self._divisions
        if divisions and self.fire:
            controlled = Cover(self.fire.controlled)
            for index in sorted(range(len(divisions.items)), key=lambda index: natural(divisions.title(index))):
                stretches = divisions.stretches(index)
                whole = length(stretches)
                held = controlled.metres_covered(stretches)
                rows.append((divisions.title(index), miles(whole), miles(held), _percent(held, whole)))
        return Figures("Containment by division", ("Division", "Edge miles", "Controlled miles", "Percent"), rows)

    def division_lines(self) -> Figures:
        """Totals the line of each category that is nearest to each division."""
        totals: dict[tuple[str, str], float] = defaultdict(float)
        divisions = self._divisions
        if divisions and self.fire:
            for line in self.progress.over(self._lines):
                for index, share in divisions.shares(self.fire.plane.of(line.shape)).items():
                    totals[divisions.title(index), line.category] += line.metres * share
        rows = []
        for (division, category), metres in sorted(totals.items()):
            if metres >= _LEAST_METRES:
                rows.append((division, category, miles(metres), _chains(metres)))
        return Figures("Line by division", ("Division", "Category", "Miles", "Chains"), rows)

    def ownership(self) -> Figures:
        """Gives the burned acres of each owner, most first."""
        burned: dict[str, list[QgsGeometry]] = defaultdict(list)
        for _, owner, land in catalog.features(self.incident, "ownership", self.shape):
            burned[owner or "Unnamed owner"].append(shapes.repaired(land).intersection(self.shape))
        acres_of = {owner: shapes.acres(shapes.union(parts)) for owner, parts in burned.items()}
        shares = [(owner, acres_of[owner]) for owner in sorted(acres_of, key=lambda owner: -acres_of[owner])]
        if shares:
            shares.append((NOT_MAPPED, shapes.acres(self.shape) - sum(acres_of.values())))
        rows = []
        for owner, acres in shares:
            if acres >= _LEAST_ACRES:
                rows.append((owner, round(acres, 1), _percent(acres, self.now.acres)))
        return Figures("Acres by owner", ("Owner", "Acres", "Percent"), rows)

    def structures(self, within_miles: float = 1.0) -> Figures:
        """Counts the structures of each class inside the perimeter, and those near it."""
        inside: Counter[str] = Counter()
        near: Counter[str] = Counter()
        if self.fire and catalog.entries(self.incident, "structures"):
            surroundings = self.fire.plane.back(self.fire.edge.perimeter.simplify(2).buffer(within_miles * MILE, 24))
            in_surroundings = shapes.prepared(surroundings)
            in_fire = shapes.prepared(self.shape)
            for _, kind, building in catalog.features(self.incident, "structures", surroundings):
                if in_surroundings.intersects(building.constGet()):
                    counts = inside if in_fire.intersects(building.constGet()) else near
                    counts[kind or "Unclassified"] += 1
        rows = [(kind, inside[kind], near[kind]) for kind in sorted({*inside, *near})]
        if rows:
            rows.append(("All", sum(inside.values()), sum(near.values())))
        return Figures("Structures", ("Class", "Inside", f"Outside, within {within_miles:g} mi"), rows)

    def repair(self) -> Figures:
        """Totals the miles and the points of each RepairStatus, in the standard's order."""
        points = Counter(as_text(row["RepairStatus"]) for row in self.now.features("point"))
        metres: dict[str, float] = defaultdict(float)
        for row in self._line_rows():
            metres[as_text(row["RepairStatus"])] += shapes.metres(shapes.shape(row["geom"]))
        listed = self.incident.edition.layers[0].by_name["RepairStatus"].domain
        rows = []
        for status in dict.fromkeys((*listed, *points, *metres)):
            if status and (points[status] or metres[status]):
                rows.append((status, miles(metres[status]), points[status]))
        return Figures("Repair progress", ("Repair status", "Miles", "Points"), rows)

    def treatments(self) -> Figures:
        totals: dict[str, float] = defaultdict(float)
        for row in self.now.rows("Treatment_Area"):
            totals[as_text(row["FeatureCategory"])] += shapes.acres(shapes.usable(row["geom"]))
        rows = [(treatment, round(acres, 1)) for treatment, acres in sorted(totals.items())]
        return Figures("Treatments", ("Treatment", "Acres"), rows)

    def heat(self) -> Figures:
        """Counts the infrared features of each class. Points have no acres."""
        rows = []
        for category in INFRARED:
            features = self.now.features("polygon", category) + self.now.features("point", category)
            if features:
                acres = shapes.acres(shapes.union(shapes.usable(row["geom"]) for row in features))
                rows.append((category, len(features), round(acres, 1) or None))
        return Figures("Heat", ("Class", "Count", "Acres"), rows)

    def coordinates(self) -> Figures:
        """Lists the points that pilots and drivers ask for, as they are read over the radio."""
        points = self.now.features("point", *IN_COORDINATE_TABLE)
        points.sort(key=lambda row: (IN_COORDINATE_TABLE.index(row["FeatureCategory"]), natural(spoken(row))))
        rows = []
        for row in points:
            position = shapes.position(row["geom"])
            if position:
                lon, lat = position
                rows.append((spoken(row), row["FeatureCategory"], format_spoken(lat, "lat"), format_spoken(lon, "lon")))
        return Figures("Coordinates (WGS 84)", ("Label", "Kind", "Latitude", "Longitude"), rows)

    def restrictions(self) -> Figures:
        points = [row for row in self.now.rows("Route_Point") if row["FeatureCategory"] != "Mile Marker"]
        rows = [(row["FeatureCategory"], as_text(row["Label"])) for row in points]
        return Figures("Route restrictions", ("Restriction", "Where and what"), rows)

    def everything(self, within_miles: float) -> list[Figures]:
        """Returns the tables of the report that have any rows."""
        tables = [
            self.growth(),
            self.flights(),
            self.edge(),
            self.lines(),
            self.divisions(),
            self.division_lines(),
            self.ownership(),
            self.structures(within_miles),
            self.repair(),
            self.treatments(),
            self.heat(),
            self.coordinates(),
        ]
        return [table for table in tables if table.rows]


def file_figures(measures: Measures, within_miles: float) -> tuple[Path, list[Path]]:
    """Files the report, and a CSV file for each of its tables. Returns their paths."""
    incident = measures.incident
    report = Report(tr("Measures"), incident)
    summary = tr("{acres} acres; {percent}% of the edge is controlled.")
    report.text(summary.format(acres=f"{measures.now.acres:,.1f}", percent=measures.now.contained_percent))
    if not measures.now.perimeter:
        report.warn(tr("The incident {name} has no perimeter.").format(name=incident.name))
    with files.batch(incident.path("documents")) as batch:
        for figures in measures.everything(within_miles):
            report.section(figures.title, figures.header, figures.rows)
            short_title, _, _ = figures.title.partition(" (")
            document = incident.document(short_title.lower(), "csv")
            path = batch.path(document.parent / "tables" / document.name)
            path.write_bytes(as_csv(figures.header, figures.rows).encode())
    return report.file(incident, "measures"), list(batch.published.values())

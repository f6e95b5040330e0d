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
from ..toolkit import files, shapes
from ..toolkit.progress import SILENT, Progress
from .containment import FireEdge
from .divisions import Assignments
from .edge import Cover, length
from .perimeter_history import time_text
from .situation import Situation

NOT_MAPPED = "Not mapped"
_UNAPPROVED = " (not approved)"


class Figures(NamedTuple):
    """Headers stay in English, like the maps and the standards' values."""

    title: str
    header: tuple[str, ...]
    rows: Sequence[Sequence[object]]


def as_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """With a byte-order mark, without which spreadsheets mangle accents."""
    text = io.StringIO()
    csv.writer(text).writerows([map(spreadsheet_safe, row) for row in (header, *rows)])
    return "\ufeff" + text.getvalue()


def miles(metres: float) -> str:
    return f"{metres / MILE:.2f}"


def _is_built(category: str) -> bool:
    return is_built_line(category) and not category.endswith(_UNAPPROVED)


class Measures:
    def __init__(self, now: Situation, progress: Progress = SILENT) -> None:
        self.now, self.incident, self.progress = now, now.incident, progress
        self.shape = now.perimeter.shape if now.perimeter else QgsGeometry()

    @property
    def fire(self) -> FireEdge | None:
        return self.now.fire

    def growth(self) -> Figures:
        history, rows, before = self.now.history, [], 0.0
        for one in history:
            acres, time = round(one.acres, 1), time_text(self.incident, one.version, (p.version for p in history))
            mark = "Yes" if self.now.perimeter and one.version is self.now.perimeter.version else ""
            about = (one.rows[0]["MapMethod"], one.version.source, one.version.when.basis, mark)
            rows.append((time, acres, round(acres - before, 1), *about))
            before = acres
        return Figures("Perimeters", ("Time", "Acres", "Change", "Method", "Source", "Time is", "Current"), rows)

    def flights(self) -> Figures:
        rows = [
            (
                self.incident.when(one.when.time),
                len(one.rows),
                one.source,
                one.when.basis,
                "Yes" if one is self.now.flight else "",
            )
            for one in self.now.flights
            if one.is_whole
        ]
        return Figures("Infrared flights", ("Time", "Features", "Source", "Time is", "Current"), rows)

    def edge(self) -> Figures:
        rows = []
        if self.fire:
            held, whole = length(self.fire.controlled), length(self.fire.edge.whole)
            parts = (("Controlled", held), ("Uncontrolled", whole - held), ("Outer edge", whole))
            rows = [(name, miles(m), round(m / CHAIN, 1), round(100 * m / whole, 1)) for name, m in parts]
        return Figures("Containment", ("Edge", "Miles", "Chains", "Percent"), rows)

    @cached_property
    def _lines(self) -> list[tuple[str, QgsGeometry, float]]:
        edition = self.incident.edition
        rows = [row for row in self.now.features("line") if row["FeatureCategory"] != edition.uncontrolled]
        drawn = [
            (as_text(row["FeatureCategory"]) + _UNAPPROVED * is_unapproved(row), shapes.shape(row["geom"]))
            for row in rows
        ]
        return [(category, line, shapes.metres(line)) for category, line in drawn]

    def lines(self) -> Figures:
        totals: dict[str, float] = defaultdict(float)
        for category, _, metres in self._lines:
            totals[category] += metres
        ordered = sorted(totals.items(), key=lambda item: (not _is_built(item[0]), item[0]))
        rows = [(c, "Yes" if _is_built(c) else "No", miles(m), round(m / CHAIN, 1)) for c, m in ordered]
        return Figures("Line by category", ("Category", "Built", "Miles", "Chains"), rows)

    @cached_property
    def _divisions(self) -> Assignments | None:
        points = self.now.features("point", *DIVIDING)
        found = Assignments(self.fire.edge, self.fire.plane, points, "Division Break") if self.fire else None
        return found if found and found.items else None

    def divisions(self) -> Figures:
        rows = []
        divisions, fire = self._divisions, self.fire
        if divisions and fire:
            controlled = Cover(fire.controlled)
            for index in range(len(divisions.items)):
                stretches = divisions.stretches(index)
                whole, held = length(stretches), controlled.over(stretches)
                rows.append((divisions.title(index), miles(whole), miles(held), round(100 * held / (whole or 1), 1)))
        header = ("Division", "Edge miles", "Controlled miles", "Percent")
        return Figures("Containment by division", header, sorted(rows, key=lambda row: natural(str(row[0]))))

    def division_lines(self) -> Figures:
        totals: dict[tuple[str, str], float] = defaultdict(float)
        divisions, fire = self._divisions, self.fire
        if divisions and fire:
            for category, line, metres in self.progress.over(self._lines):
                for index, share in divisions.shares(fire.plane.of(line)).items():
                    totals[divisions.title(index), category] += metres * share
        rows = [(*key, miles(m), round(m / CHAIN, 1)) for key, m in sorted(totals.items()) if m >= 1]
        return Figures("Line by division", ("Division", "Category", "Miles", "Chains"), rows)

    def ownership(self) -> Figures:
        owned: dict[str, list[QgsGeometry]] = defaultdict(list)
        for _, owner, land in catalog.features(self.incident, "ownership", self.shape):
            owned[owner or "Unnamed owner"].append(shapes.repaired(land).intersection(self.shape))
        acres = {owner: shapes.acres(shapes.union(parts)) for owner, parts in owned.items()}
        rest = shapes.acres(self.shape) - sum(acres.values())
        ordered = sorted(acres.items(), key=lambda item: -item[1]) + [(NOT_MAPPED, rest)] * bool(acres)
        rows = [(owner, round(a, 1), round(100 * a / (self.now.acres or 1), 1)) for owner, a in ordered if a >= 0.05]
        return Figures("Acres by owner", ("Owner", "Acres", "Percent"), rows)

    def structures(self, within_miles: float = 1.0) -> Figures:
        inside: Counter[str] = Counter()
        near: Counter[str] = Counter()
        if self.fire and catalog.entries(self.incident, "structures"):
            plane, burned = self.fire.plane, shapes.prepared(self.shape)
            reach = plane.back(self.fire.edge.perimeter.simplify(2).buffer(within_miles * MILE, 24))
            around = shapes.prepared(reach)
            for _, kind, building in catalog.features(self.incident, "structures", reach):
                if around.intersects(building.constGet()):
                    (inside if burned.intersects(building.constGet()) else near)[kind or "Unclassified"] += 1
        rows = [(kind, inside[kind], near[kind]) for kind in sorted({*inside, *near})]
        rows += [("All", sum(inside.values()), sum(near.values()))] * bool(rows)
        return Figures("Structures", ("Class", "Inside", f"Outside, within {within_miles:g} mi"), rows)

    def repair(self) -> Figures:
        points: Counter[str] = Counter(as_text(row["RepairStatus"]) for row in self.now.features("point"))
        metres: dict[str, float] = defaultdict(float)
        for row in self.now.features("line"):
            if row["FeatureCategory"] != self.incident.edition.uncontrolled:
                metres[as_text(row["RepairStatus"])] += shapes.metres(shapes.shape(row["geom"]))
        order = self.incident.edition.layers[0].by_name["RepairStatus"].domain
        states = [s for s in dict.fromkeys((*order, *points, *metres)) if s and (points[s] or metres[s])]
        return Figures(
            "Repair progress", ("Repair status", "Miles", "Points"), [(s, miles(metres[s]), points[s]) for s in states]
        )

    def treatments(self) -> Figures:
        acres: dict[str, float] = defaultdict(float)
        for row in self.now.rows("Treatment_Area"):
            acres[as_text(row["FeatureCategory"])] += shapes.acres(shapes.usable(row["geom"]))
        return Figures("Treatments", ("Treatment", "Acres"), [(kind, round(a, 1)) for kind, a in sorted(acres.items())])

    def heat(self) -> Figures:
        rows = []
        for category in INFRARED:
            found = self.now.features("polygon", category) + self.now.features("point", category)
            latest = [shapes.usable(row["geom"]) for row in found]
            if latest:
                rows.append((category, len(latest), round(shapes.acres(shapes.union(latest)), 1) or None))
        return Figures("Heat", ("Class", "Count", "Acres"), rows)

    def coordinates(self) -> Figures:
        rows = [
            (spoken(row), row["FeatureCategory"], format_spoken(at[1], "lat"), format_spoken(at[0], "lon"))
            for row in self.now.features("point", *IN_COORDINATE_TABLE)
            if (at := shapes.position(row["geom"]))
        ]
        rows.sort(key=lambda row: (IN_COORDINATE_TABLE.index(row[1]), natural(row[0])))
        return Figures("Coordinates (WGS 84)", ("Label", "Kind", "Latitude", "Longitude"), rows)

    def restrictions(self) -> Figures:
        notes = self.now.rows("Route_Point")
        rows = [
            (row["FeatureCategory"], as_text(row["Label"])) for row in notes if row["FeatureCategory"] != "Mile Marker"
        ]
        return Figures("Route restrictions", ("Restriction", "Where and what"), rows)

    def everything(self, within_miles: float) -> list[Figures]:
        tables = [
            self.growth(),
            self.flights(),
            self.edge(),
            self.lines(),
            self.divisions(),
            self.division_lines(),
            self.ownership(),
        ]
        tables += [self.structures(within_miles), self.repair(), self.treatments(), self.heat(), self.coordinates()]
        return [table for table in tables if table.rows]


def file_figures(measures: Measures, within_miles: float) -> tuple[Path, list[Path]]:
    """Files the report, and a CSV file for each of its tables."""
    incident, report = measures.incident, Report(tr("Measures"), measures.incident)
    summary = tr("{acres} acres; {percent}% of the edge is controlled.")
    report.text(summary.format(acres=f"{measures.now.acres:,.1f}", percent=measures.now.contained_percent))
    if not measures.now.perimeter:
        report.warn(tr("The incident {name} has no perimeter.").format(name=incident.name))
    with files.batch(incident.path("documents")) as batch:
        for figures in measures.everything(within_miles):
            report.section(*figures)
            name = incident.document(figures.title.partition(" (")[0].lower(), "csv")
            batch.path(name.parent / "tables" / name.name).write_bytes(as_csv(figures.header, figures.rows).encode())
    return report.file(incident, "measures"), list(batch.published.values())

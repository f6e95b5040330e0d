"""Changing the fire by hand. Each change is one step that can be taken back, and can be tried first without effect."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from qgis.core import QgsGeometry

from ..common.errors import FirelineError, choose
from ..common.text import tr
from ..fire import adoption, sketching
from ..fire.containment import FireEdge
from ..fire.edge import Cover, length
from ..fire.edits import EDITED
from ..fire.flights import Flights
from ..fire.perimeter_history import Perimeter, PerimeterHistory, PerimeterPart, Version, key
from ..fire.reconcile import FireChange, changing
from ..fire.redraw import Redraw
from ..fire.situation import of_the_fire
from ..fire.timing import ASSUMED, SECOND, STATED, When
from ..incident import derived, journal
from ..incident.incident import Incident
from ..standards import access, dates
from ..standards.categories import DAILY_PERIMETER
from ..standards.coordinates import in_miles
from ..standards.labels import is_unapproved, name_of, without_status
from ..standards.model import Row
from ..toolkit import clock, shapes
from ..toolkit.progress import Progress

Ends = tuple[shapes.Position, shapes.Position]
_REACH = 300.0  # metres from a planned line
_LEAST_ACRES = 0.01
_OF_ONE_ROW = ("GeometryID", "CreateDate", "CreateName", "DateCurrent", "EditName")
_FURTHEST_SPOT = 50  # km


@dataclass
class EditOutcome:
    acres: tuple[float, float] = (0, 0)  # before and after
    percent: tuple[float, float] = (0, 0)
    shape: QgsGeometry = field(default_factory=QgsGeometry)  # what is new or marked
    removed: QgsGeometry = field(default_factory=QgsGeometry)
    category: str = ""
    words: str = ""
    warnings: list[str] = field(default_factory=list)


@contextmanager
def _step(incident: Incident, progress: Progress, keep: bool) -> Iterator[EditOutcome]:
    with journal.step(incident, "", keep) as step:
        before, outcome = of_the_fire(incident), EditOutcome()
        was = before.contained_percent
        yield outcome
        after, step.words = of_the_fire(incident), outcome.words
        outcome.acres, outcome.percent = (before.acres, after.acres), (was, after.contained_percent)
    incident.reload()
    progress.warn(*outcome.warnings)


def no_perimeter(incident: Incident) -> FirelineError:
    return FirelineError(
        tr("The incident {name} has no perimeter.").format(name=incident.name),
        tr("Import one, or draw a Wildfire Daily Fire Perimeter."),
    )


def fire_of(change: FireChange) -> FireEdge:
    fire = change.fire
    if fire is None:
        raise no_perimeter(change.incident)
    return fire


def mark_edge(
    incident: Incident, ends: Ends, controlled: bool, long_way: bool, progress: Progress, keep: bool = True
) -> EditOutcome:
    with _step(incident, progress, keep) as outcome, changing(incident, progress) as change:
        fire, outcome.warnings = fire_of(change), change.warnings
        stretch = fire.stretch(*ends, long_way)
        Redraw(fire).hold(stretch) if controlled else Redraw(fire).release(stretch)
        fire, metres = fire_of(change), f"{length(stretch):,.0f}"
        if not controlled and Cover(fire.controlled).over(stretch) > 2 * fire.edge.tolerance:
            change.warnings.append(tr("Part of the stretch still counts as controlled, because built line lies on it."))
        outcome.shape = shapes.shape(fire.stored(fire.edge.lines(stretch)))
        outcome.words = tr("the marking of {metres} m of edge").format(metres=metres)
        incident.log("perimeter", f"Marked {metres} m of edge as {'controlled' if controlled else 'uncontrolled'}")
    return outcome


def edit_perimeter(
    incident: Incident, sketch: QgsGeometry, told: When | None, progress: Progress, keep: bool = True
) -> EditOutcome:
    """A line reshapes it, and an area is added to it. Either makes a new version; no earlier row is touched."""
    with _step(incident, progress, keep) as outcome:
        record = PerimeterHistory(incident)
        is_piece = shapes.kind(sketch) == "polygon"
        current, when = record.current, _time_of_edit(record, told, is_piece)
        waiting = [] if is_piece else adoption.unadopted(record, Flights(incident))
        made = _piece(current, sketch, outcome) if is_piece else _reshaped(incident, current, sketch, outcome)
        successors = {old: _insert(record, current, old, shape, when) for old, shape in made.items()}
        with changing(incident, progress) as change:
            _keep_version(change.record, successors, when, is_piece)
        text = tr("The infrared of {time} has not been adopted. This reshapes the perimeter from before it.")
        outcome.warnings = [*(text.format(time=incident.when(one.when.time)) for one in waiting[-1:]), *change.warnings]
        outcome.words = tr("the added spot fire or slop-over") if is_piece else tr("the reshaping of the perimeter")
        incident.log("perimeter", "Added a spot fire or slop-over" if is_piece else "Reshaped the perimeter")
    return outcome


def _time_of_edit(record: PerimeterHistory, told: When | None, is_piece: bool) -> When:
    """A reshaping's is assumed unless it is told, so that it does not pass for newer than the night's infrared."""
    current = record.current
    if told and current and told.time < current.time.replace(second=0):
        raise FirelineError(
            tr("That time is before the current perimeter's, {time}.").format(time=record.incident.when(current.time)),
            tr("Give the time at which it was mapped, in the incident's zone."),
        )
    when = told or When(clock.now(), STATED if is_piece else ASSUMED)
    return when._replace(time=record.free_time(max([when.time, *(one.time + SECOND for one in [current] if one)])))


Successors = dict["str | None", QgsGeometry]  # by the id of the part that each takes the place of


def _piece(current: Perimeter | None, sketch: QgsGeometry, outcome: EditOutcome) -> Successors:
    shape = shapes.polygons_of(shapes.repaired(sketch))
    outcome.shape = shape.difference(current.shape) if current else shape
    if shapes.acres(outcome.shape) < _LEAST_ACRES:
        raise FirelineError(
            tr("The area adds no ground to the fire."), tr("Draw it outside the fire, or across its edge.")
        )
    if current and (far := shapes.kilometres_between(shape, current.shape)) > _FURTHEST_SPOT:
        raise FirelineError(
            tr("The area is {distance} miles from the fire.").format(distance=in_miles(far)),
            tr("Check its coordinates and datum."),
        )
    return {None: shape}


def _reshaped(incident: Incident, current: Perimeter | None, line: QgsGeometry, outcome: EditOutcome) -> Successors:
    if current is None:
        raise no_perimeter(incident)
    plane = incident.metric_plane()
    added, removed = sketching.reshaped(shapes.repaired(plane.of(current.shape)), plane.of(line))
    grounds = {part.id: shapes.repaired(plane.of(part.shape)) for part in current.parts}
    seam = added.buffer(0.01, 1)  # it overlaps the fire by a hair, or rounding would leave a crack between them
    host = max(grounds, key=lambda name: 0 if added.isEmpty() else grounds[name].intersection(seam).area())
    made: Successors = {}
    for name, ground in grounds.items():
        new = ground.difference(removed) if not removed.isEmpty() and ground.intersects(removed) else ground
        new = new.combine(seam) if name == host and not added.isEmpty() else new
        if new is not ground:
            parts = [part for part in shapes.parts_by_kind(new).get("polygon", []) if part.area() > 1]
            made[name] = shapes.repaired(plane.back(shapes.gathered(parts))) if parts else QgsGeometry()
    outcome.shape, outcome.removed = (one if one.isEmpty() else plane.back(one) for one in (added, removed))
    return made


def _insert(
    record: PerimeterHistory, current: Perimeter | None, old: str | None, shape: QgsGeometry, when: When
) -> str | None:
    """Returns the new row's GUID. It is as visible as what it follows, or as the whole fire."""
    if shape.isEmpty():
        return None
    rows = [part.row for part in current.parts if old in (None, part.id)] if current else []
    values = {
        "FeatureCategory": rows[0]["FeatureCategory"] if rows else DAILY_PERIMETER,
        "FeatureAccess": access.strictest(rows) if rows else "Cooperators",
        "FeatureStatus": rows[0].get("FeatureStatus") if rows else "Approved",
        "Label": rows[0]["Label"] if rows and (old or is_unapproved(rows[0])) else None,
        "MapMethod": "Mixed Methods" if old else "Hand Sketch",
        "PolygonDateTime": dates.to_stored(when.time),
        "geom": shapes.wkb(shapes.polygons_of(shape)),
    }
    kept = {name: rows[0][name] for name in record.layer.by_name if name not in _OF_ONE_ROW} if old else {}
    row = derived.new_row(record.incident, record.layer, {**kept, **values})
    record.incident.db.insert(record.layer, [row])
    return key(row)


def _keep_version(
    record: PerimeterHistory, successors: dict[str | None, str | None], when: When, is_piece: bool
) -> None:
    current, rows = record.current, {key(row): row for row in record.rows}
    new = {
        old: PerimeterPart(g, rows[g]["fid"], when, EDITED, when.time, row=rows[g])
        for old, g in successors.items()
        if g
    }
    if current and not when.is_known:
        for part in new.values():
            part.collected, part.not_before = None, current.version.last_known
    record.parts += new.values()

    def after(parts: list[PerimeterPart]) -> list[PerimeterPart]:
        kept = [new.get(part.id, part) for part in parts if part.id in new or part.id not in successors]
        return kept + [new[None]] if is_piece else kept

    parts, pieces = (after(current.version.parts), after(current.version.pieces)) if current else (after([]), [])
    record.choose(record.keep(Version(parts, when, EDITED, pieces)))


def planned_lines(incident: Incident) -> list[Row]:
    edition = incident.edition
    return [
        row
        for row in incident.features("line", *edition.completed, *edition.built_lines)
        if row["geom"] and (row["FeatureCategory"] in edition.completed or is_unapproved(row))
    ]


def complete_line(incident: Incident, ends: Ends, category: str, progress: Progress, keep: bool = True) -> EditOutcome:
    """The stretch of a planned line between two points becomes built line. The rest stays planned."""
    edition, plane = incident.edition, incident.metric_plane()
    one, other = map(plane.point, ends)
    with _step(incident, progress, keep) as outcome:
        lines = [(row, plane.of(shapes.shape(row["geom"]))) for row in planned_lines(incident)]
        row, line = min(lines, key=lambda pair: sketching.gap_to(pair[1], one, other), default=({}, QgsGeometry()))
        if not row or sketching.gap_to(line, one, other) > _REACH:
            raise FirelineError(
                tr("The two points are not beside one planned or proposed line."),
                tr("Click within 300 m of the line, at both ends of what has been built."),
            )
        stretch, rest = sketching.cut_out(line, one, other)
        outcome.category = choose(category, edition.built_lines, tr("The category")) if category else ""
        outcome.category = outcome.category or _once_built(incident, row, outcome)
        outcome.shape = plane.back(shapes.gathered([stretch]))
        _write_built(incident, row, outcome, shapes.wkb(plane.back(shapes.gathered(rest))) if rest else None)
        with changing(incident, progress) as change:
            pass
        outcome.warnings += change.warnings
        metres = f"{stretch.length():,.0f}"
        outcome.words = tr("the completion of {metres} m of {name}").format(metres=metres, name=name_of(row))
        incident.log("line", f"Marked {metres} m of {name_of(row)} as {outcome.category}")
    return outcome


def _once_built(incident: Incident, row: Row, outcome: EditOutcome) -> str:
    edition = incident.edition
    found = edition.completed.get(row["FeatureCategory"], row["FeatureCategory"])
    if not found:
        text = tr(
            "{name} does not say how it is built, so it is taken for hand line. Choose the category if it is not."
        )
        outcome.warnings.append(text.format(name=name_of(row)))
    return found or "Completed Hand Line"


def _write_built(incident: Incident, planned: Row, outcome: EditOutcome, rest: bytes | None) -> None:
    layer, now = planned["layer"], clock.stamp()
    built = {
        "FeatureCategory": outcome.category,
        "Label": without_status(planned["Label"]),
        "FeatureStatus": "Approved",
        "LineDateTime": now,
        "geom": shapes.wkb(outcome.shape),
    }
    if rest:
        fresh = dict.fromkeys(("GeometryID", "CreateDate", "DateCurrent", "CreateName", "EditName"))
        incident.db.insert(layer, [derived.new_row(incident, layer, {**planned, **fresh, **built})])
    changes: Row = {"geom": rest} if rest else {n: v for n, v in built.items() if n in layer.by_name}
    changes.update(derived.refreshed(layer, {**planned, **changes}), DateCurrent=now)
    incident.db.amend(layer, planned, changes)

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
from ..fire.perimeter_history import Perimeter, PerimeterHistory, PerimeterPart, Version, guid_of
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
# The new shapes of an edit, by the id of the part that each takes the place of. An added piece has the key None.
Successors = dict["str | None", QgsGeometry]


@dataclass
class EditOutcome:
    """What an edit did, or would do, for the panel to show."""

    acres: tuple[float, float] = (0, 0)  # before and after
    percent: tuple[float, float] = (0, 0)
    shape: QgsGeometry = field(default_factory=QgsGeometry)  # what is new or marked
    removed: QgsGeometry = field(default_factory=QgsGeometry)
    category: str = ""
    words: str = ""
    warnings: list[str] = field(default_factory=list)


@contextmanager
def _step(incident: Incident, progress: Progress, keep: bool) -> Iterator[EditOutcome]:
    """Makes the block one step of Undo, and measures the fire before and after. Without `keep` it is rolled back."""
    with journal.step(incident, "", keep) as step:
        before = of_the_fire(incident)
        percent_before = before.contained_percent  # it is worked out on first use, which must be now
        outcome = EditOutcome()
        yield outcome
        after = of_the_fire(incident)
        step.words = outcome.words
        outcome.acres = before.acres, after.acres
        outcome.percent = percent_before, after.contained_percent
    incident.reload()
    progress.warn(*outcome.warnings)


def no_perimeter(incident: Incident) -> FirelineError:
    return FirelineError(
        tr("The incident {name} has no perimeter.").format(name=incident.name),
        tr("Import one, or draw a Wildfire Daily Fire Perimeter."),
    )


def fire_of(change: FireChange) -> FireEdge:
    """Returns the current perimeter's edge, or raises if there is no perimeter."""
    fire = change.fire
    if fire is None:
        raise no_perimeter(change.incident)
    return fire


def mark_edge(
    incident: Incident, ends: Ends, controlled: bool, long_way: bool, progress: Progress, keep: bool = True
) -> EditOutcome:
    """Marks the stretch of edge between two clicks as controlled, or as open again."""
    with _step(incident, progress, keep) as outcome, changing(incident, progress) as change:
        fire = fire_of(change)
        outcome.warnings = change.warnings
        stretch = fire.stretch(*ends, long_way)
        if controlled:
            Redraw(fire).hold(stretch)
        else:
            Redraw(fire).release(stretch)
        fire = fire_of(change)
        metres = f"{length(stretch):,.0f}"
        if not controlled and Cover(fire.controlled).metres_covered(stretch) > 2 * fire.edge.tolerance:
            change.warnings.append(tr("Part of the stretch still counts as controlled, because built line lies on it."))
        outcome.shape = shapes.shape(fire.stored(fire.edge.lines(stretch)))
        outcome.words = tr("the marking of {metres} m of edge").format(metres=metres)
        incident.log("perimeter", f"Marked {metres} m of edge as {'controlled' if controlled else 'uncontrolled'}")
    return outcome


def edit_perimeter(
    incident: Incident, sketch: QgsGeometry, told: When | None, progress: Progress, keep: bool = True
) -> EditOutcome:
    """Reshapes it by a line, or adds an area to it. Either makes a new version, and touches no earlier row."""
    with _step(incident, progress, keep) as outcome:
        history = PerimeterHistory(incident)
        current = history.current
        is_piece = shapes.kind(sketch) == "polygon"
        when = _time_of_edit(history, told, is_piece)
        if is_piece:
            new_shapes = _piece(current, sketch, outcome)
        else:
            waiting = adoption.unadopted(history, Flights(incident))
            if waiting:
                text = tr("The infrared of {time} has not been adopted. This reshapes the perimeter from before it.")
                outcome.warnings.append(text.format(time=incident.when(waiting[-1].when.time)))
            new_shapes = _reshaped(incident, current, sketch, outcome)
        new_guids = {old: _insert(history, current, old, shape, when) for old, shape in new_shapes.items()}
        with changing(incident, progress) as change:
            _keep_version(change.perimeters, new_guids, when, is_piece)
        outcome.warnings += change.warnings
        outcome.words = tr("the added spot fire or slop-over") if is_piece else tr("the reshaping of the perimeter")
        incident.log("perimeter", "Added a spot fire or slop-over" if is_piece else "Reshaped the perimeter")
    return outcome


def _time_of_edit(history: PerimeterHistory, typed: When | None, is_piece: bool) -> When:
    """Returns the new version's time. A reshaping's is assumed unless typed, lest it pass for newer than a flight."""
    current = history.current
    if typed and current and typed.time < current.time.replace(second=0):
        raise FirelineError(
            tr("That time is before the current perimeter's, {time}.").format(time=history.incident.when(current.time)),
            tr("Give the time at which it was mapped, in the incident's zone."),
        )
    when = typed or When(clock.now(), STATED if is_piece else ASSUMED)
    earliest = max(when.time, current.time + SECOND) if current else when.time
    return when._replace(time=history.free_time(earliest))


def _piece(current: Perimeter | None, sketch: QgsGeometry, outcome: EditOutcome) -> Successors:
    """Checks a sketched spot fire or slop-over, and returns it as a new part."""
    shape = shapes.polygons_of(shapes.repaired(sketch))
    outcome.shape = shape.difference(current.shape) if current else shape
    if shapes.acres(outcome.shape) < _LEAST_ACRES:
        raise FirelineError(
            tr("The area adds no ground to the fire."), tr("Draw it outside the fire, or across its edge.")
        )
    distance = shapes.kilometres_between(shape, current.shape) if current else 0.0
    if distance > _FURTHEST_SPOT:
        raise FirelineError(
            tr("The area is {distance} miles from the fire.").format(distance=in_miles(distance)),
            tr("Check its coordinates and datum."),
        )
    return {None: shape}


def _reshaped(incident: Incident, current: Perimeter | None, line: QgsGeometry, outcome: EditOutcome) -> Successors:
    """Returns the new shape of each part that the line changes. Added ground joins the part that it touches most."""
    if current is None:
        raise no_perimeter(incident)
    plane = incident.metric_plane()
    added, removed = sketching.reshaped(shapes.repaired(plane.of(current.shape)), plane.of(line))
    old_shapes = {part.id: shapes.repaired(plane.of(part.shape)) for part in current.parts}
    seam = added.buffer(0.01, 1)  # it overlaps the fire by a hair, or rounding would leave a crack between them
    growing_id = None
    if not added.isEmpty():
        growing_id = max(old_shapes, key=lambda part_id: old_shapes[part_id].intersection(seam).area())
    successors: Successors = {}
    for part_id, old in old_shapes.items():
        new = old
        if not removed.isEmpty() and old.intersects(removed):
            new = new.difference(removed)
        if part_id == growing_id:
            new = new.combine(seam)
        if new is not old:
            polygons = [polygon for polygon in shapes.parts_by_kind(new).get("polygon", []) if polygon.area() > 1]
            successors[part_id] = shapes.repaired(plane.back(shapes.gathered(polygons))) if polygons else QgsGeometry()
    outcome.shape = added if added.isEmpty() else plane.back(added)
    outcome.removed = removed if removed.isEmpty() else plane.back(removed)
    return successors


def _insert(
    history: PerimeterHistory, current: Perimeter | None, old_id: str | None, shape: QgsGeometry, when: When
) -> str | None:
    """Writes a part's row and returns its GUID. It is as visible as the part that it follows, or as the whole fire."""
    if shape.isEmpty():
        return None
    values: Row = {
        "FeatureCategory": DAILY_PERIMETER,
        "FeatureAccess": "Cooperators",
        "FeatureStatus": "Approved",
        "Label": None,
        "MapMethod": "Mixed Methods" if old_id else "Hand Sketch",
        "PolygonDateTime": dates.to_stored(when.time),
        "geom": shapes.wkb(shapes.polygons_of(shape)),
    }
    forerunners = [part.row for part in current.parts if old_id in (None, part.id)] if current else []
    if forerunners:
        first = forerunners[0]
        values["FeatureCategory"] = first["FeatureCategory"]
        values["FeatureAccess"] = access.strictest(forerunners)
        values["FeatureStatus"] = first.get("FeatureStatus")
        if old_id or is_unapproved(first):
            values["Label"] = first["Label"]
        if old_id:
            inherited = {name: first[name] for name in history.layer.by_name if name not in _OF_ONE_ROW}
            values = {**inherited, **values}
    row = derived.new_row(history.incident, history.layer, values)
    history.incident.db.insert(history.layer, [row])
    return guid_of(row)


def _keep_version(
    history: PerimeterHistory, new_guids: dict[str | None, str | None], when: When, is_piece: bool
) -> None:
    """Makes the edit the current version. `new_guids` is keyed as Successors is, with None for a part that is gone."""
    current = history.current
    rows = {guid_of(row): row for row in history.rows}
    new_parts = {}
    for old_id, guid in new_guids.items():
        if guid:
            new_parts[old_id] = PerimeterPart(guid, rows[guid]["fid"], when, EDITED, when.time, row=rows[guid])
    if current and not when.is_known:
        for part in new_parts.values():
            part.collected = None
            part.not_before = current.version.last_known
    history.parts += new_parts.values()

    def after_the_edit(old_parts: list[PerimeterPart]) -> list[PerimeterPart]:
        parts = []
        for part in old_parts:
            if part.id in new_parts:
                parts.append(new_parts[part.id])
            elif part.id not in new_guids:
                parts.append(part)
        if is_piece:
            parts.append(new_parts[None])
        return parts

    if current:
        version = Version(after_the_edit(current.version.parts), when, EDITED, after_the_edit(current.version.pieces))
    else:
        version = Version(after_the_edit([]), when, EDITED, [])
    history.choose(history.keep(version))


def planned_lines(incident: Incident) -> list[Row]:
    """Lists the lines that `complete_line` can turn into built line."""
    edition = incident.edition
    return [
        row
        for row in incident.features("line", *edition.completed, *edition.built_lines)
        if row["geom"] and (row["FeatureCategory"] in edition.completed or is_unapproved(row))
    ]


def complete_line(incident: Incident, ends: Ends, category: str, progress: Progress, keep: bool = True) -> EditOutcome:
    """Turns the stretch of a planned line between two points into built line. The rest stays planned."""
    plane = incident.metric_plane()
    start, end = map(plane.point, ends)
    with _step(incident, progress, keep) as outcome:
        lines = [(row, plane.of(shapes.shape(row["geom"]))) for row in planned_lines(incident)]
        row, line = min(lines, key=lambda pair: sketching.gap_to(pair[1], start, end), default=({}, QgsGeometry()))
        if not row or sketching.gap_to(line, start, end) > _REACH:
            raise FirelineError(
                tr("The two points are not beside one planned or proposed line."),
                tr("Click within 300 m of the line, at both ends of what has been built."),
            )
        stretch, rest = sketching.cut_out(line, start, end)
        if category:
            outcome.category = choose(category, incident.edition.built_lines, tr("The category"))
        else:
            outcome.category = _category_once_built(incident, row, outcome)
        outcome.shape = plane.back(shapes.gathered([stretch]))
        _write_built(incident, row, outcome, shapes.wkb(plane.back(shapes.gathered(rest))) if rest else None)
        with changing(incident, progress) as change:
            pass  # the edge follows the new line as the block ends
        outcome.warnings += change.warnings
        metres = f"{stretch.length():,.0f}"
        outcome.words = tr("the completion of {metres} m of {name}").format(metres=metres, name=name_of(row))
        incident.log("line", f"Marked {metres} m of {name_of(row)} as {outcome.category}")
    return outcome


def _category_once_built(incident: Incident, row: Row, outcome: EditOutcome) -> str:
    category = incident.edition.completed.get(row["FeatureCategory"], row["FeatureCategory"])
    if category:
        return category
    text = tr("{name} does not say how it is built, so it is taken for hand line. Choose the category if it is not.")
    outcome.warnings.append(text.format(name=name_of(row)))
    return "Completed Hand Line"


def _write_built(incident: Incident, planned: Row, outcome: EditOutcome, rest: bytes | None) -> None:
    """Adds the built stretch and leaves the planned row the `rest`. If there is none, the row itself is built."""
    layer = planned["layer"]
    now = clock.stamp()
    built = {
        "FeatureCategory": outcome.category,
        "Label": without_status(planned["Label"]),
        "FeatureStatus": "Approved",
        "LineDateTime": now,
        "geom": shapes.wkb(outcome.shape),
    }
    if rest:
        blanked = dict.fromkeys(_OF_ONE_ROW)
        incident.db.insert(layer, [derived.new_row(incident, layer, {**planned, **blanked, **built})])
        changes: Row = {"geom": rest}
    else:
        changes = {name: value for name, value in built.items() if name in layer.by_name}
    changes.update(derived.refreshed(layer, {**planned, **changes}), DateCurrent=now)
    incident.db.amend(layer, planned, changes)

"""What has changed since the last shift: growth, line that is new or lost, and hazards and other points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import timedelta
from typing import NamedTuple

from qgis.core import QgsGeometry

from ..common.text import as_text, natural, tr
from ..incident import schema
from ..standards import dates
from ..standards.categories import HAZARDS, HOT_SPOTS, MAY_BE_FAR, ORIGIN, RECORDED, VITAL, is_built_line
from ..standards.coordinates import MILE
from ..standards.labels import is_unapproved, spoken
from ..standards.model import Row
from ..standards.shifts import Shift
from ..toolkit import clock, shapes
from . import ground_changes
from .situation import Situation

# The kinds of change, as the map's legend names them.
GROWTH = "Growth"
NEW_LINE = "New line"
LOST_LINE = "Line lost or burned over"
NEW_HAZARD = "New hazard"
NEW_POINT = "New or changed point"
GONE = "Removed point"
OVERRUN = "Point that the fire has reached"
FORMER_PLACE = "Former place"  # of a point that has moved

# These are stored in place of a category.
_FIRE = "(perimeter)"
_LINE = "(line)"

_COUNTED_ON = {*VITAL, *MAY_BE_FAR, "Value at Risk"} - {*HAZARDS, ORIGIN}  # places that crews rely on or protect
_KEPT_SHIFTS = 3
_SHORTEST_SHIFT = timedelta(hours=6)  # a perimeter that is less old than this may be of the same shift
_LONGEST_LIST = 40  # characters of names in the summary; more are only counted


class MappedFeature(NamedTuple):
    """A feature as one shift's maps showed it."""

    id: str
    category: str
    label: str
    geom: bytes

    @property
    def name(self) -> str:
        return self.label or self.category


class Change(NamedTuple):
    """One difference between two shifts."""

    kind: str
    label: str
    shape: QgsGeometry  # in WGS 84


class Changes(NamedTuple):
    """All that has changed since an earlier shift."""

    since: str  # what to call that shift
    items: Sequence[Change]
    warning: str = ""

    def rows(self, geometry: str) -> list[Row]:
        """Returns the rows of the layer in schema.CHANGES that has this geometry."""
        rows = []
        for kind, label, shape in self.items:
            if shapes.kind(shape) == geometry:
                geom = shapes.wkb(shape if geometry == "point" else shapes.gathered([shape]))
                rows.append({"Kind": kind, "Label": label, "geom": geom})
        return rows

    def summary(self) -> list[tuple[str, str]]:
        """Returns a line for each kind, so that no change is plainly no change."""
        acres = sum(shapes.acres(change.shape) for change in self._of_kind(GROWTH))
        lines = [(GROWTH, f"{acres:,.0f} acres")]
        for kind in (NEW_LINE, LOST_LINE):
            metres = sum(shapes.metres(change.shape) for change in self._of_kind(kind))
            lines.append((kind, f"{metres / MILE:.1f} mi"))
        for kind in (OVERRUN, NEW_HAZARD, NEW_POINT, GONE):
            title = "Points now in the fire" if kind == OVERRUN else f"{kind}s"
            lines.append((title, _names_or_count(self._of_kind(kind))))
        return lines

    def _of_kind(self, kind: str) -> list[Change]:
        return [change for change in self.items if change.kind == kind]


def _names_or_count(changes: list[Change]) -> str:
    if not changes:
        return "none"
    names = ", ".join(sorted((change.label for change in changes), key=natural))
    return names if 0 < len(names) <= _LONGEST_LIST else str(len(changes))


class _EarlierShift(NamedTuple):
    """What the present is compared with."""

    name: str
    features: list[MappedFeature]
    warning: str = ""  # if its features had to be guessed


def store_shift(situation: Situation, shift: Shift) -> None:
    """Stores what a shift's maps show. Maps that are made again for a shift take the place of the earlier ones."""
    database = situation.incident.db
    key = shift.key
    made = clock.stamp()
    kept_keys = sorted({key, *database.columns(schema.SHIFTS)["Shift"]})[-_KEPT_SHIFTS:]
    outdated = [row for row in database.rows(schema.SHIFTS) if row["Shift"] == key or row["Shift"] not in kept_keys]
    database.delete(schema.SHIFTS, outdated)
    if key not in kept_keys:
        return
    fire = shapes.wkb(situation.perimeter.shape) if situation.perimeter else b""
    features = [_fire_feature(fire), *(feature for _, feature in _followed_features(situation))]
    rows = [
        {"Shift": key, "Made": made, "GeometryID": guid, "Category": category, "Label": label, "Shape": geom}
        for guid, category, label, geom in features
    ]
    database.insert(schema.SHIFTS, rows)


def _fire_feature(geom: bytes) -> MappedFeature:
    return MappedFeature(id="", category=_FIRE, label="", geom=geom)


def _followed_features(situation: Situation) -> Iterator[tuple[Row, MappedFeature]]:
    """Yields the points, hazards and built lines whose changes are shown, each with its row."""
    control_lines = situation.incident.edition.control_lines
    for row in situation.features("point") + situation.features("line"):
        category = as_text(row["FeatureCategory"])
        guid = as_text(row["GeometryID"])
        if (row["layer"].geometry == "point" and category not in RECORDED) or category in HAZARDS:
            yield row, MappedFeature(guid, category, spoken(row), row["geom"])
        elif (is_built_line(category) or category in control_lines) and not is_unapproved(row):
            yield row, MappedFeature(guid, _LINE, label="", geom=row["geom"])


def _earlier_shift(situation: Situation, shift: Shift) -> _EarlierShift:
    database = situation.incident.db
    last_key = max((key for key in database.columns(schema.SHIFTS)["Shift"] if key < shift.key), default="")
    if not last_key:
        return _guess_earlier_shift(situation)
    features = [
        MappedFeature(row["GeometryID"] or "", row["Category"] or "", row["Label"] or "", row["Shape"])
        for row in database.rows(schema.SHIFTS, Shift=[last_key])
    ]
    last = Shift.from_key(last_key)
    return _EarlierShift(f"the {last.day} {last.word} shift's maps", features)


def _guess_earlier_shift(situation: Situation) -> _EarlierShift:
    """Goes back to the last perimeter of another shift, or else by a day, and takes the features that are as old."""
    current = situation.perimeter
    older = [each for each in situation.so_far if current and each.time <= current.time - _SHORTEST_SHIFT]
    if older:
        moment = older[-1].time
        features = [_fire_feature(shapes.wkb(older[-1].shape))]
    else:
        moment = clock.now() - timedelta(days=1)
        features = []
    for row, feature in _followed_features(situation):
        collected = dates.from_stored(row.get(row["layer"].time_field) or row.get("CreateDate"))
        if collected and collected <= moment:
            features.append(feature)
    warning = tr("No maps of an earlier shift are on record, so changes go by dates, and nothing shows as removed.")
    return _EarlierShift(situation.incident.when(moment), features, warning)


def since_last_shift(situation: Situation, shift: Shift) -> Changes:
    """Compares the situation with what the maps showed in the last shift before the one with this key."""
    earlier = _earlier_shift(situation, shift)
    plane = situation.incident.metric_plane()
    features = [feature for _, feature in _followed_features(situation)]
    old_fire = shapes.union(_shapes_in_plane(earlier.features, _FIRE, plane).values())
    fire = plane.of(situation.perimeter.shape) if situation.perimeter else QgsGeometry()
    old_lines = _shapes_in_plane(earlier.features, _LINE, plane)
    lines = _shapes_in_plane(features, _LINE, plane)

    changed_ground = {
        GROWTH: ground_changes.growth(old_fire, fire),
        NEW_LINE: ground_changes.away_from(lines, old_lines),
        LOST_LINE: ground_changes.lost_line(old_lines, lines, old_fire, fire),
    }
    changes = []
    for kind, parts in changed_ground.items():
        changes += [Change(kind, "", plane.back(part)) for part in parts]
    changes += _changed_points(earlier.features, features, plane, fire)
    changes += _overrun_points(earlier.features, features, plane, old_fire, fire)
    return Changes(earlier.name, changes, earlier.warning)


def _shapes_in_plane(features: list[MappedFeature], category: str, plane: shapes.Plane) -> dict[bytes, QgsGeometry]:
    geoms = [feature.geom for feature in features if feature.category == category and feature.geom]
    return {geom: plane.of(shapes.usable(geom)) for geom in geoms}


def _points_by_id(features: list[MappedFeature]) -> dict[str, MappedFeature]:
    """Hazards that are lines count as points here."""
    return {feature.id: feature for feature in features if feature.category not in (_FIRE, _LINE)}


def _changed_points(
    old_features: list[MappedFeature], features: list[MappedFeature], plane: shapes.Plane, fire: QgsGeometry
) -> Iterator[Change]:
    before = _points_by_id(old_features)
    after = _points_by_id(features)
    engine = None if fire.isEmpty() else shapes.prepared(fire)

    def is_hot_spot_in_the_fire(point: MappedFeature) -> bool:
        if point.category not in HOT_SPOTS or engine is None:
            return False
        shape = plane.of(shapes.shape(point.geom))
        return engine.contains(shape.constGet())

    for point in after.values():
        if not is_hot_spot_in_the_fire(point):
            yield from _changes_of_point(before.get(point.id), point, plane)
    for point in before.values():
        if point.id not in after and not is_hot_spot_in_the_fire(point):
            yield _mark_old_place(GONE, point)


def _changes_of_point(old: MappedFeature | None, new: MappedFeature, plane: shapes.Plane) -> list[Change]:
    shape = shapes.shape(new.geom)
    kind = NEW_HAZARD if new.category in (*HAZARDS, *HOT_SPOTS) else NEW_POINT
    if old is None:
        return [Change(kind, new.name, shape)]
    if old.category != new.category:
        return [Change(kind, new.name, shape), _mark_old_place(GONE, old)]
    metres_moved = plane.of(shape).hausdorffDistance(plane.of(shapes.shape(old.geom)))
    if metres_moved > ground_changes.SAME_PLACE:
        return [Change(kind, new.name, shape), _mark_old_place(FORMER_PLACE, old)]
    if old.label != new.label:
        return [Change(NEW_POINT, f"{new.name} (was {old.label or 'unnamed'})", shape)]
    return []


def _mark_old_place(kind: str, old: MappedFeature) -> Change:
    return Change(kind, old.name, shapes.shape(old.geom).pointOnSurface())


def _overrun_points(
    old_features: list[MappedFeature],
    features: list[MappedFeature],
    plane: shapes.Plane,
    old_fire: QgsGeometry,
    fire: QgsGeometry,
) -> Iterator[Change]:
    """Yields the places that crews were counting on, in ground that has burned since."""
    if old_fire.isEmpty() or fire.isEmpty():
        return
    old_ids = {feature.id for feature in old_features}
    burned_before = shapes.prepared(old_fire)
    burned = shapes.prepared(fire)
    for feature in features:
        if feature.id in old_ids and feature.category in _COUNTED_ON:
            shape = shapes.shape(feature.geom)
            projected = plane.of(shape)
            if burned.intersects(projected.constGet()) and not burned_before.intersects(projected.constGet()):
                yield Change(OVERRUN, feature.name, shape)

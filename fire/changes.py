"""What has changed since the last shift: growth, line that is new or lost, and hazards and other points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsSpatialIndex

from ..common.text import as_text, natural, tr
from ..incident import schema
from ..standards import dates, pages
from ..standards.categories import HAZARDS, HOT_SPOTS, MAY_BE_FAR, ORIGIN, RECORDED, VITAL, is_built_line
from ..standards.coordinates import MILE
from ..standards.labels import is_unapproved, spoken
from ..standards.model import Row
from ..toolkit import clock, shapes
from .situation import Situation

GROWTH, NEW_LINE, LOST_LINE = "Growth", "New line", "Line lost or burned over"
NEW_HAZARD, NEW_POINT, GONE = "New hazard", "New or changed point", "Removed point"
OVERRUN, LEFT = "Point that the fire has reached", "Former place"
_FIRE, _LINE = "(perimeter)", "(line)"  # in place of a category
_COUNTED_ON = {*VITAL, *MAY_BE_FAR, "Value at Risk"} - {*HAZARDS, ORIGIN}
_KEPT_SHIFTS = 3
_NEAR, _SHORTEST = 25.0, 60.0  # metres; two surveys of one line, and the least that counts as a change


class Seen(NamedTuple):
    id: str
    category: str
    label: str
    geom: bytes


class Change(NamedTuple):
    kind: str
    label: str
    shape: QgsGeometry  # in WGS 84


class Changes(NamedTuple):
    since: str
    found: Sequence[Change]
    warning: str = ""

    def rows(self, geometry: str) -> list[Row]:
        own = (one for one in self.found if shapes.kind(one.shape) == geometry)
        return [
            {
                "Kind": kind,
                "Label": label,
                "geom": shapes.wkb(shape if geometry == "point" else shapes.gathered([shape])),
            }
            for kind, label, shape in own
        ]

    def summary(self) -> list[tuple[str, str]]:
        """A line for each kind, so that no change is plainly no change."""

        def of(kind: str) -> list[Change]:
            return [one for one in self.found if one.kind == kind]

        rows = [(GROWTH, f"{sum(shapes.acres(one.shape) for one in of(GROWTH)):,.0f} acres")]
        rows += [(k, f"{sum(shapes.metres(one.shape) for one in of(k)) / MILE:.1f} mi") for k in (NEW_LINE, LOST_LINE)]
        for kind in (OVERRUN, NEW_HAZARD, NEW_POINT, GONE):
            names = sorted((one.label for one in of(kind)), key=natural)
            listed, title = ", ".join(names), "Points now in the fire" if kind == OVERRUN else f"{kind}s"
            rows.append((title, listed if 0 < len(listed) <= 40 else f"{len(names)}" if names else "none"))
        return rows


def shift_key(day: date, shift: str) -> str:
    """These sort in order of time."""
    return f"{day} {pages.SHIFTS.index(shift)} {shift}"


def _seen(now: Situation) -> Iterator[tuple[Row, Seen]]:
    edition = now.incident.edition
    for row in (row for geometry in ("point", "line") for row in now.features(geometry)):
        category = as_text(row["FeatureCategory"])
        if (row["layer"].geometry == "point" and category not in RECORDED) or category in HAZARDS:
            yield row, Seen(as_text(row["GeometryID"]), category, spoken(row), row["geom"])
        elif (is_built_line(category) or category in edition.control_lines) and not is_unapproved(row):
            yield row, Seen(as_text(row["GeometryID"]), _LINE, "", row["geom"])


def record(now: Situation, key: str) -> None:
    """Notes what that shift's maps show. Maps that are made again for a shift take the place of the earlier ones."""
    database, made = now.incident.db, clock.stamp()
    fire = Seen("", _FIRE, "", shapes.wkb(now.perimeter.shape) if now.perimeter else b"")
    kept = sorted({key, *database.columns(schema.SHIFTS)["Shift"]})[-_KEPT_SHIFTS:]
    old = [row for row in database.rows(schema.SHIFTS) if row["Shift"] == key or row["Shift"] not in kept]
    database.delete(schema.SHIFTS, old)
    names = "GeometryID Category Label Shape".split()
    seen = [fire, *(one for _, one in _seen(now))] * (key in kept)
    database.insert(schema.SHIFTS, [{"Shift": key, "Made": made, **dict(zip(names, one))} for one in seen])


def _earlier(now: Situation, key: str) -> tuple[str, list[Seen], str]:
    """What to call the last shift, what it saw, and a warning if that had to be guessed."""
    incident = now.incident
    last = max((shift for shift in incident.db.columns(schema.SHIFTS)["Shift"] if shift < key), default="")
    if last:
        rows, (day, _, shift) = incident.db.rows(schema.SHIFTS, Shift=[last]), last.split()
        seen = [Seen(row["GeometryID"] or "", row["Category"] or "", row["Label"] or "", row["Shape"]) for row in rows]
        return f"the {day} {shift} shift's maps", seen, ""
    older = [one for one in now.so_far if now.perimeter and one.time <= now.perimeter.time - timedelta(hours=6)]
    then = older[-1].time if older else clock.now() - timedelta(days=1)
    seen = [Seen("", _FIRE, "", shapes.wkb(older[-1].shape))] if older else []
    for row, one in _seen(now):
        collected = dates.from_stored(row.get(row["layer"].time_field) or row.get("CreateDate"))
        seen += [one] if collected and collected <= then else []
    warning = tr("No maps of an earlier shift are on record, so changes go by dates, and nothing shows as removed.")
    return incident.when(then), seen, warning


def since_last_shift(now: Situation, key: str) -> Changes:
    name, earlier, warning = _earlier(now, key)
    plane, current = now.incident.metric_plane(), [one for _, one in _seen(now)]

    def placed(seen: list[Seen], category: str) -> dict[bytes, QgsGeometry]:
        return {one.geom: plane.of(shapes.usable(one.geom)) for one in seen if one.category == category and one.geom}

    was = shapes.union(placed(earlier, _FIRE).values())
    fire = plane.of(now.perimeter.shape) if now.perimeter else QgsGeometry()
    old, new = placed(earlier, _LINE), placed(current, _LINE)
    found = [(GROWTH, part) for part in _growth(was, fire)]
    found += [(NEW_LINE, part) for part in _away_from(new, old)]
    found += [(LOST_LINE, part) for part in _lost(old, new, was, fire)]
    changes = [Change(kind, "", plane.back(shape)) for kind, shape in found]
    points = [*_points(earlier, current, plane, fire), *_overrun(earlier, current, plane, was, fire)]
    return Changes(name, [*changes, *points], warning)


def _growth(was: QgsGeometry, fire: QgsGeometry) -> list[QgsGeometry]:
    """Without the slivers between two mappings of one edge."""
    grown = fire if was.isEmpty() or fire.isEmpty() else shapes.repaired(fire).difference(shapes.repaired(was))
    parts = shapes.parts_by_kind(grown).get("polygon", [])
    return [part for part in parts if part.area() > part.length() or not part.intersects(was)]


def _long(lines: QgsGeometry) -> list[QgsGeometry]:
    parts = shapes.parts_by_kind(lines).get("line", [])
    merged = shapes.parts_by_kind(shapes.gathered(parts).mergeLines()).get("line", []) if parts else []
    return [part for part in merged if part.length() >= _SHORTEST]


def _away_from(lines: dict[bytes, QgsGeometry], others: dict[bytes, QgsGeometry]) -> list[QgsGeometry]:
    listed, index = list(others.values()), QgsSpatialIndex()
    found: list[QgsGeometry] = []
    for number, other in enumerate(listed):
        index.addFeature(number, other.boundingBox())
    for line in (line for geom, line in lines.items() if geom not in others):
        near = [listed[number] for number in index.intersects(line.boundingBox().buffered(_NEAR))]
        near += [one for one in found if one.boundingBoxIntersects(line)]  # two rows may hold one stretch
        found += _long(line.difference(_band(near)) if near else line)
    return found


def _band(lines: list[QgsGeometry]) -> QgsGeometry:
    return shapes.union(line.simplify(3).buffer(_NEAR, 2) for line in lines if not line.isEmpty())


def _lost(
    old: dict[bytes, QgsGeometry], new: dict[bytes, QgsGeometry], was: QgsGeometry, fire: QgsGeometry
) -> list[QgsGeometry]:
    """Line that is no longer there, and line that the fire has since crossed."""
    found = _away_from(old, new)
    if old and not fire.isEmpty():
        inside, before = (shape.simplify(5).buffer(-_NEAR, 2) for shape in (fire, was))
        overrun = inside if before.isEmpty() else inside.difference(before)
        engine = None if overrun.isEmpty() else shapes.prepared(overrun)
        found += [line.intersection(overrun) for line in old.values() if engine and engine.intersects(line.constGet())]
    return _long(shapes.union(found))


def _points(earlier: list[Seen], current: list[Seen], plane: shapes.Plane, fire: QgsGeometry) -> Iterator[Change]:
    before, after = ({one.id: one for one in seen if one.category not in (_FIRE, _LINE)} for seen in (earlier, current))
    engine = None if fire.isEmpty() else shapes.prepared(fire)
    for one in (*after.values(), *(one for key, one in before.items() if key not in after)):
        shape, old = shapes.shape(one.geom), before.get(one.id)
        here, name = plane.of(shape), one.label or one.category
        if one.category in HOT_SPOTS and engine and engine.contains(here.constGet()):
            continue
        if one.id not in after:
            yield Change(GONE, name, shape.pointOnSurface())
            continue
        kind = NEW_HAZARD if one.category in (*HAZARDS, *HOT_SPOTS) else NEW_POINT
        if old is None:
            yield Change(kind, name, shape)
        elif old.category != one.category:
            yield Change(kind, name, shape)
            yield Change(GONE, old.label or old.category, shapes.shape(old.geom).pointOnSurface())
        elif here.hausdorffDistance(plane.of(shapes.shape(old.geom))) > _NEAR:
            yield Change(kind, name, shape)
            yield Change(LEFT, old.label or old.category, shapes.shape(old.geom).pointOnSurface())
        elif old.label != one.label:
            yield Change(NEW_POINT, f"{name} (was {old.label or 'unnamed'})", shape)


def _overrun(
    earlier: list[Seen], current: list[Seen], plane: shapes.Plane, was: QgsGeometry, fire: QgsGeometry
) -> Iterator[Change]:
    """Places that crews were counting on, in ground that has burned since."""
    if was.isEmpty() or fire.isEmpty():
        return
    known, before, after = {one.id for one in earlier}, shapes.prepared(was), shapes.prepared(fire)
    for one in (one for one in current if one.id in known and one.category in _COUNTED_ON):
        here = plane.of(shape := shapes.shape(one.geom))
        if after.intersects(here.constGet()) and not before.intersects(here.constGet()):
            yield Change(OVERRUN, one.label or one.category, shape)

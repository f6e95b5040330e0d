"""Reconciling the versions with what has been done to their rows, in QGIS or anywhere else."""

from __future__ import annotations

import json
from dataclasses import replace
from datetime import datetime

from qgis.core import QgsGeometry

from ..common.text import tr
from ..incident import schema
from ..standards import access, dates
from ..standards.categories import PERIMETERS
from ..standards.identifiers import new_guid
from ..standards.model import Row
from ..toolkit import shapes
from .offers import Arrival
from .perimeter_history import FOREIGN, PerimeterHistory, PerimeterPart, Version, key
from .timing import STATED, When

EDITED = "edited by hand"


def _values(record: PerimeterHistory, row: Row) -> str:
    return json.dumps({name: row.get(name) for name in record.layer.by_name}, ensure_ascii=False, default=repr)


def remember_shapes(record: PerimeterHistory) -> None:
    kept = [
        {"PartID": part.id, "Shape": part.row["geom"], "RowValues": _values(record, part.row)}
        for part in record.parts
        if part.row.get("FeatureCategory") in PERIMETERS
    ]
    # A row that has been given another category is compared again if it ever comes back.
    others = {part.id for part in record.parts} - {row["PartID"] for row in kept}
    record.incident.db.mirror(schema.KEPT, "PartID", kept + [{"PartID": id_} for id_ in others])


def forget_shape(record: PerimeterHistory, guid: str) -> None:
    """So that its row is not put back once it has gone."""
    database, parts = record.incident.db, [part.id for part in record.parts if part.guid == guid]
    database.delete(schema.KEPT, database.rows(schema.KEPT, PartID=parts))


class Edits:
    """Puts back every shape that was changed or deleted, and makes a new version of what the change left."""

    def __init__(self, record: PerimeterHistory) -> None:
        self.record, self.database = record, record.incident.db
        self._kept = {row["PartID"]: row for row in self.database.rows(schema.KEPT) if row["Shape"]}
        self._successors: dict[PerimeterPart, PerimeterPart | None] = {}  # None for a deleted one

    def reconcile(self, drawn: list[Arrival]) -> None:
        """`drawn` are new rows. Those that belong to a change of the current perimeter become its parts."""
        record = self.record
        moved = [part for part in list(record.parts) if self._has_moved(part)]
        if moved and self._take_as_a_split_or_merge(moved, drawn):
            return
        for part in moved:
            self._keep_its_shape(part)
        current = record.current if self._successors else None
        touched = [version for version in record.in_order if self._successors.keys() & set(version.parts)]
        if current and current.version in touched:
            self._follow_current(current.version, drawn)
        reshaped = {new for new in self._successors.values() if new}
        for version in reversed(touched):
            reshaped -= {part for other in record.versions for part in other.parts}
            if reshaped & {self._successors.get(part) for part in version.parts}:
                record.keep(self._after(version, version.when))
                text = tr("The older perimeter of {time} was reshaped. Both shapes are kept; neither is current.")
                record.warnings.append(text.format(time=record.time_text(version)))
        deleted = {part for part, new in self._successors.items() if new is None}
        if deleted - set(current.version.parts if current else ()):
            record.warnings.append(
                tr("Rows of older perimeters were deleted, and have been put back. To drop one, set its DeleteThis.")
            )

    def _has_moved(self, part: PerimeterPart) -> bool:
        """Whether a version's row has been reshaped or deleted."""
        kept, row = self._kept.get(part.id), part.row
        if kept is None or (row and row["FeatureCategory"] not in PERIMETERS):
            if not row:
                self._forget(part)
            return False
        before = json.loads(kept["RowValues"])
        has_moved = not row or (
            kept["Shape"] != row["geom"] and not _is_same_ground(shapes.usable(kept["Shape"]), part.shape)
        )
        if part.state:  # it is in no version, so it is judged afresh
            if has_moved or (part.state == FOREIGN and row["IncidentName"] != before["IncidentName"]):
                self._forget(part)
            return False
        if not has_moved and _time(row) not in (_time(before), part.when.time):
            text = tr(
                "PolygonDateTime was edited on the perimeter of {time}, which keeps its recorded time. To change the "
                "current perimeter's, run Update perimeter with a time."
            )
            self.record.warnings.append(text.format(time=self.record.incident.when(part.when.time)))
        return has_moved

    def _take_as_a_split_or_merge(self, moved: list[PerimeterPart], drawn: list[Arrival]) -> bool:
        """The same ground in other rows is the same version."""
        record = self.record
        versions = [version for version in record.versions if set(moved) & set(version.parts)]
        was = shapes.union(shapes.usable(self._kept[part.id]["Shape"]) for part in moved)
        halves = [one for one in drawn if shapes.mostly_inside(one.shape, was)]
        now = shapes.union([*(part.shape for part in moved), *(one.shape for one in halves)])
        if not all(set(moved) <= set(version.parts) for version in versions) or not _is_same_ground(was, now):
            return False
        main = min(moved, key=lambda part: any(part in version.pieces for version in versions))
        added = [replace(main, guid=key(row), feature=row["fid"], id=new_guid(), row=row) for row, *_ in halves]
        record.parts += added
        for version in versions:
            version.parts += added
            version.pieces += added * (main in version.pieces)
        for part in (part for part in moved if not part.row):
            self._forget(part)
        return True

    def _keep_its_shape(self, part: PerimeterPart) -> None:
        kept = self._kept[part.id]
        before = json.loads(kept["RowValues"])
        if part.row or not access.is_hidden(self.record.incident.edition, before):
            self._successors[part] = None if part.shape.isEmpty() else self._successor(part, before)
        self._put_back(part, kept["Shape"], before)

    def _forget(self, part: PerimeterPart) -> None:
        record = self.record
        record.parts.remove(part)
        for version in record.versions:
            version.parts = [other for other in version.parts if other is not part]
            version.pieces = [other for other in version.pieces if other is not part]

    def _successor(self, part: PerimeterPart, before: Row) -> PerimeterPart:
        """The edited row goes on as a new part."""
        stated = _time(part.row) if _time(part.row) != _time(before) else None
        is_current = bool(self.record.chosen and part in self.record.chosen.parts)
        when = When(stated, STATED) if stated else self.record.now() if is_current else part.when
        successor = PerimeterPart(key(part.row), part.row["fid"], when, EDITED, stated, row=part.row)
        successor.not_before = part.when.time if part.when.is_known else part.not_before
        self.record.parts.append(successor)
        return successor

    def _put_back(self, part: PerimeterPart, shape: bytes, before: Row) -> None:
        """As a row of its own, which takes over the note of where it came from."""
        record, live = self.record, part.row
        row = {**before, "geom": shape, "GeometryID": new_guid() if live else part.guid}
        if live:
            row["FeatureAccess"] = access.strictest([before, live])
            for source in self.database.rows(schema.SOURCES, GeometryID=[part.guid]):
                self.database.update(schema.SOURCES, source["fid"], {"GeometryID": row["GeometryID"]})
        self.database.insert(record.layer, [row])
        part.row = {**row, "fid": self.database.ids(record.layer)[-1], "layer": record.layer}
        part.shape = shapes.polygons_of(shapes.usable(shape))
        record.rows.append(part.row)

    def _after(self, version: Version, when: When) -> Version:
        def now(parts: list[PerimeterPart]) -> list[PerimeterPart]:
            return [new for new in (self._successors.get(part, part) for part in parts) if new]

        return Version(now(version.parts), when, EDITED, now(version.pieces))

    def _follow_current(self, version: Version, drawn: list[Arrival]) -> None:
        record = self.record
        new_times = [new.when for old, new in self._successors.items() if new and old in version.parts]
        edited = self._after(version, max(new_times, default=record.now()))
        left = shapes.union(part.shape for part in edited.parts if record.counts(part.row))
        was = shapes.union(part.shape for part in version.parts if record.counts(part.row))
        if left.isEmpty() and not drawn:
            self._fall_back(version)
            return
        # The other half of a split, or what was pasted in place of a deleted row, belongs to the same change.
        beside = [one for one in drawn if not shapes.mostly_inside(one.shape, left) or one.shape.area() > left.area()]
        for row, dating, _ in beside:
            stated = dating.when if dating.when and dating.when.time > version.when.time else None
            part = PerimeterPart(key(row), row["fid"], stated or edited.when, EDITED, dating.collected, row=row)
            record.parts.append(part)
            edited.parts.append(part)
            new_times.append(part.when)
        edited.when = max(new_times, default=edited.when)
        now, fresh = record.perimeter(edited), [part for part in edited.parts if part not in version.parts]
        is_same = bool(now and _is_same_ground(was, now.shape))  # rows were merged that an older version has apart
        for part in fresh:
            part.when, part.not_before = version.when if is_same else part.when, version.last_known
            self.database.amend(record.layer, part.row, {record.layer.time_field: dates.to_stored(part.when.time)})
        edited.when = version.when if is_same else edited.when
        record.choose(record.keep(edited))
        if now and not is_same:
            text = tr("The perimeter was edited, and is now {now}. The shape before is kept: {acres} acres at {time}.")
            acres = f"{shapes.acres(was):,.1f}"
            record.warnings.append(text.format(now=record.describe(now), acres=acres, time=record.time_text(version)))

    def _fall_back(self, version: Version) -> None:
        record = self.record
        earlier = [one.version for one in record.history if one.version.when.time < version.when.time]
        record.choose(next(reversed(earlier), None))
        text = tr(
            "The current perimeter was deleted. It is kept, and Choose perimeter brings it back with TIME={time}."
        )
        record.warnings.append(text.format(time=record.time_text(version)))


def _time(row: Row) -> datetime | None:
    return dates.from_stored(row.get("PolygonDateTime"))


def _is_same_ground(one: QgsGeometry, other: QgsGeometry) -> bool:
    """Repairing a shape, splitting it or saving it again changes its bytes and nothing else."""
    least = one.length() * 1e-9
    return not other.isEmpty() and abs(one.area() - other.area()) <= least and one.symDifference(other).area() <= least

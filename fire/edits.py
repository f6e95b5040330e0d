"""Reconciles the versions with what has been done to their rows, in QGIS or anywhere else.

After every change a snapshot of each part's shape and values is stored (schema.KEPT). An edit is whatever differs from
that. This is the table "Editing the perimeter" of docs/perimeters.md.
"""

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
from .perimeter_history import FOREIGN, PerimeterHistory, PerimeterPart, Version, ground_of, guid_of
from .timing import STATED, When

EDITED = "edited by hand"  # the source of a version that an edit made
_ROUNDING = 1e-9  # degrees by which saving a shape again may move its edge


def remember_shapes(perimeters: PerimeterHistory) -> None:
    """Stores the snapshot of every part."""
    snapshots = [
        {"PartID": part.id, "Shape": part.row["geom"], "RowValues": _values_as_json(perimeters, part.row)}
        for part in perimeters.parts
        if part.row.get("FeatureCategory") in PERIMETERS
    ]
    # A row that has been given another category keeps its old snapshot, to be compared again if it ever comes back.
    other_ids = {part.id for part in perimeters.parts} - {snapshot["PartID"] for snapshot in snapshots}
    unchanged = [{"PartID": part_id} for part_id in other_ids]
    perimeters.incident.db.mirror(schema.PERIMETER_SHAPES, "PartID", snapshots + unchanged)


def _values_as_json(perimeters: PerimeterHistory, row: Row) -> str:
    values = {name: row.get(name) for name in perimeters.layer.by_name}
    return json.dumps(values, ensure_ascii=False, default=repr)


def forget_shape(perimeters: PerimeterHistory, guid: str) -> None:
    """Drops a row's snapshot, so that the row is not put back once it has gone."""
    database = perimeters.incident.db
    part_ids = [part.id for part in perimeters.parts if part.guid == guid]
    database.delete(schema.PERIMETER_SHAPES, database.rows(schema.PERIMETER_SHAPES, PartID=part_ids))


class Edits:
    """Puts back every shape that was changed or deleted, and makes a new version of what the change left."""

    def __init__(self, perimeters: PerimeterHistory) -> None:
        self.perimeters = perimeters
        self.database = perimeters.incident.db
        self._snapshots = {row["PartID"]: row for row in self.database.rows(schema.PERIMETER_SHAPES) if row["Shape"]}
        # For each changed part, the new part that its edited row goes on as, or None if it was deleted.
        self._successors: dict[PerimeterPart, PerimeterPart | None] = {}

    def reconcile(self, drawn: list[Arrival]) -> None:
        """`drawn` are new rows. Those that belong to a change of the current perimeter become its parts."""
        perimeters = self.perimeters
        changed = [part for part in list(perimeters.parts) if self._compare_with_snapshot(part)]
        if changed and self._take_as_split_or_merge(changed, drawn):
            return
        for part in changed:
            self._preserve_old_shape(part)
        if not self._successors:
            return
        current = perimeters.current
        touched = [version for version in perimeters.in_order if self._successors.keys() & set(version.parts)]
        if current and current.version in touched:
            self._follow_current(current.version, drawn)
        self._keep_reshaped_older_versions(touched)
        deleted = {part for part, successor in self._successors.items() if successor is None}
        current_parts = current.version.parts if current else []
        if deleted - set(current_parts):
            text = tr("Rows of older perimeters were deleted, and have been put back. To drop one, set its DeleteThis.")
            perimeters.warnings.append(text)

    # Finding what has changed

    def _compare_with_snapshot(self, part: PerimeterPart) -> bool:
        """Returns whether a version's row has been reshaped or deleted.

        On the way it forgets parts that need no putting back, and warns of a time that was edited to no effect.
        """
        snapshot = self._snapshots.get(part.id)
        row = part.row
        if snapshot is None:
            if not row:
                self._forget(part)
            return False
        if row and row["FeatureCategory"] not in PERIMETERS:
            return False
        before = json.loads(snapshot["RowValues"])
        has_changed = not row or _is_reshaped(part, snapshot["Shape"])
        if not part.is_in_a_version:
            if has_changed or (part.state == FOREIGN and row["IncidentName"] != before["IncidentName"]):
                self._forget(part)  # so that it is judged afresh
            return False
        if not has_changed and _time_on(row) not in (_time_on(before), part.when.time):
            text = tr(
                "PolygonDateTime was edited on the perimeter of {time}, which keeps its recorded time. To change the "
                "current perimeter's, run Update perimeter with a time."
            )
            self.perimeters.warnings.append(text.format(time=self.perimeters.incident.when(part.when.time)))
        return has_changed

    def _take_as_split_or_merge(self, changed: list[PerimeterPart], drawn: list[Arrival]) -> bool:
        """The same ground in other rows is the same version. Returns whether that is all that has happened."""
        perimeters = self.perimeters
        versions = [version for version in perimeters.versions if set(changed) & set(version.parts)]
        old_ground = shapes.union(shapes.usable(self._snapshots[part.id]["Shape"]) for part in changed)
        halves = [arrival for arrival in drawn if shapes.mostly_inside(arrival.shape, old_ground)]
        new_ground = shapes.union([part.shape for part in changed] + [half.shape for half in halves])
        are_always_together = all(set(changed) <= set(version.parts) for version in versions)
        if not are_always_together or not _is_same_ground(old_ground, new_ground):
            return False

        # The halves take after a part of the main fire if one has changed, and else after a piece.
        original = min(changed, key=lambda part: any(part in version.pieces for version in versions))
        added = [
            replace(original, guid=guid_of(half.row), feature=half.row["fid"], id=new_guid(), row=half.row)
            for half in halves
        ]
        perimeters.parts += added
        for version in versions:
            version.parts += added
            if original in version.pieces:
                version.pieces += added
        for part in changed:
            if not part.row:
                self._forget(part)
        return True

    def _forget(self, part: PerimeterPart) -> None:
        self.perimeters.parts.remove(part)
        for version in self.perimeters.versions:
            version.parts = [other for other in version.parts if other is not part]
            version.pieces = [other for other in version.pieces if other is not part]

    # Keeping the old shapes

    def _preserve_old_shape(self, part: PerimeterPart) -> None:
        """Gives the part its old shape back, and notes what succeeds it."""
        snapshot = self._snapshots[part.id]
        before = json.loads(snapshot["RowValues"])
        # Deleting a row that was hidden already changes no perimeter.
        if part.row or not access.is_hidden(self.perimeters.incident.edition, before):
            self._successors[part] = None if part.shape.isEmpty() else self._create_successor(part, before)
        self._put_back(part, snapshot["Shape"], before)

    def _create_successor(self, part: PerimeterPart, before: Row) -> PerimeterPart:
        """The edited row goes on as a new part."""
        perimeters = self.perimeters
        row = part.row
        typed_time = _time_on(row) if _time_on(row) != _time_on(before) else None
        if typed_time:
            when = When(typed_time, STATED)
        elif perimeters.chosen and part in perimeters.chosen.parts:
            when = perimeters.now()
        else:
            when = part.when  # reshaping an older perimeter does not make it newer
        successor = PerimeterPart(
            guid_of(row), row["fid"], when, EDITED, collected=typed_time, row=row, not_before=part.last_known
        )
        perimeters.parts.append(successor)
        return successor

    def _put_back(self, part: PerimeterPart, shape: bytes, before: Row) -> None:
        """Stores the old shape as a row of its own, which takes over the note of where it came from."""
        layer = self.perimeters.layer
        edited_row = part.row
        row = {**before, "geom": shape, "GeometryID": new_guid() if edited_row else part.guid}
        if edited_row:
            row["FeatureAccess"] = access.strictest([before, edited_row])
            for source in self.database.rows(schema.SOURCES, GeometryID=[part.guid]):
                self.database.update(schema.SOURCES, source["fid"], {"GeometryID": row["GeometryID"]})
        self.database.insert(layer, [row])
        part.row = {**row, "fid": self.database.ids(layer)[-1], "layer": layer}
        part.shape = ground_of(shape)
        self.perimeters.rows.append(part.row)

    # Making the new versions

    def _edited_version(self, version: Version, when: When) -> Version:
        """Returns the version as the edits have left it."""

        def after_edits(parts: list[PerimeterPart]) -> list[PerimeterPart]:
            successors = [self._successors.get(part, part) for part in parts]
            return [successor for successor in successors if successor]

        return Version(after_edits(version.parts), when, EDITED, pieces=after_edits(version.pieces))

    def _keep_reshaped_older_versions(self, touched: list[Version]) -> None:
        """Gives each reshaped row that is in no version yet the newest version that it came from."""
        perimeters = self.perimeters
        unplaced = {successor for successor in self._successors.values() if successor}
        for version in reversed(touched):
            for other in perimeters.versions:
                unplaced.difference_update(other.parts)
            if unplaced & {self._successors.get(part) for part in version.parts}:
                perimeters.keep(self._edited_version(version, version.when))
                text = tr("The older perimeter of {time} was reshaped. Both shapes are kept; neither is current.")
                perimeters.warnings.append(text.format(time=perimeters.time_text(version)))

    def _follow_current(self, version: Version, drawn: list[Arrival]) -> None:
        """Makes what the edits have left of the current version the new current one."""
        perimeters = self.perimeters
        new_times = [new.when for old, new in self._successors.items() if new and old in version.parts]
        edited = self._edited_version(version, max(new_times, default=perimeters.now()))
        ground_left = shapes.union(part.shape for part in edited.parts if perimeters.counts(part.row))
        old_ground = shapes.union(part.shape for part in version.parts if perimeters.counts(part.row))
        if ground_left.isEmpty() and not drawn:
            self._fall_back(version)
            return

        # The other half of a split, or what was pasted in place of a deleted row, belongs to the same change.
        for arrival in drawn:
            if not shapes.mostly_inside(arrival.shape, ground_left) or arrival.shape.area() > ground_left.area():
                new_times.append(self._add_drawn_part(arrival, edited, version).when)
        edited.when = max(new_times, default=edited.when)

        perimeter = perimeters.perimeter(edited)
        # The ground is the same if rows were merged that an older version has apart. It then keeps its time.
        is_same_ground = perimeter is not None and _is_same_ground(old_ground, perimeter.shape)
        self._date_new_parts(edited, version, is_same_ground)
        if is_same_ground:
            edited.when = version.when
        perimeters.choose(perimeters.keep(edited))
        if perimeter and not is_same_ground:
            text = tr("The perimeter was edited, and is now {now}. The shape before is kept: {acres} acres at {time}.")
            acres = f"{shapes.acres(old_ground):,.1f}"
            warning = text.format(now=perimeters.describe(perimeter), acres=acres, time=perimeters.time_text(version))
            perimeters.warnings.append(warning)

    def _add_drawn_part(self, arrival: Arrival, edited: Version, original: Version) -> PerimeterPart:
        """The row's own time counts only if it is newer than the original's, since a split copies the old one."""
        row, dating, _ = arrival
        when = edited.when
        if dating.when and dating.when.time > original.when.time:
            when = dating.when
        part = PerimeterPart(guid_of(row), row["fid"], when, EDITED, collected=dating.collected, row=row)
        self.perimeters.parts.append(part)
        edited.parts.append(part)
        return part

    def _date_new_parts(self, edited: Version, original: Version, is_same_ground: bool) -> None:
        """Fixes the time of each part that the edit has made, and writes it to its row."""
        layer = self.perimeters.layer
        for part in edited.parts:
            if part in original.parts:
                continue
            if is_same_ground:
                part.when = original.when
            part.not_before = original.last_known
            self.database.amend(layer, part.row, {layer.time_field: dates.to_stored(part.when.time)})

    def _fall_back(self, deleted: Version) -> None:
        """Makes the perimeter before a deleted one current."""
        perimeters = self.perimeters
        versions = [perimeter.version for perimeter in perimeters.history]
        earlier = [version for version in versions if version.when.time < deleted.when.time]
        perimeters.choose(earlier[-1] if earlier else None)
        text = tr(
            "The current perimeter was deleted. It is kept, and Choose perimeter brings it back with TIME={time}."
        )
        perimeters.warnings.append(text.format(time=perimeters.time_text(deleted)))


def _time_on(row: Row) -> datetime | None:
    return dates.from_stored(row.get("PolygonDateTime"))


def _is_reshaped(part: PerimeterPart, old_shape: bytes) -> bool:
    return old_shape != part.row["geom"] and not _is_same_ground(shapes.usable(old_shape), part.shape)


def _is_same_ground(old: QgsGeometry, new: QgsGeometry) -> bool:
    """Repairing a shape, splitting it or saving it again changes its bytes and nothing else."""
    sliver = old.length() * _ROUNDING
    if new.isEmpty():
        return False
    return abs(old.area() - new.area()) <= sliver and old.symDifference(new).area() <= sliver

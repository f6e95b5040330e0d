"""Deciding whether each incoming feature is new, an update, a repeat or a conflict, and writing it."""

from __future__ import annotations

import json
import struct
from collections import Counter
from collections.abc import Container
from typing import Any

from ...common.text import as_text, tr
from ...fire.adoption import STATED_ACCESS
from ...incident import derived, schema
from ...incident.incident import Incident
from ...standards import access, dates
from ...standards.categories import EVACUATION, IR_PERIMETER, OUTLINES, PERIMETERS, RECORDED, UNKNOWN
from ...standards.fields import DERIVED
from ...standards.identifiers import find_guid, new_guid
from ...standards.labels import is_unapproved, name_of
from ...standards.model import Layer, Row
from ...toolkit import clock, shapes
from ...toolkit.geopackage import point_of
from ...toolkit.progress import Progress
from .incoming import Incoming, Skipped
from .known_rows import KnownRows
from .options import Options

_DERIVED = (*DERIVED, "GeometryID", "DateCurrent", "geom")


class Merger:
    def __init__(self, incident: Incident, options: Options) -> None:
        self.incident, self.options = incident, options
        self.added: list[Incoming] = []
        self.updated: list[Incoming] = []
        self.skipped: list[Skipped] = []
        self.tally: Counter[str] = Counter()
        self.of_the_fire: list[tuple[str, Incoming]] = []  # the input's perimeters and infrared, new or not, by GUID
        self.photographed: list[tuple[str, Incoming]] = []  # new or not, by GUID
        self.relabelled_zones: list[tuple[str, str]] = []  # the old label and the new
        self._pending: list[tuple[Layer, Row, Row]] = []
        self._defaults: dict[str, Row] = {}
        self._added_as: dict[str, Incoming] = {}
        self._followers: set[str] = set()  # written in bulk, and not read since
        self._read()
        self._earlier = KnownRows(self._rows, self._records)

    def _read(self) -> None:
        database = self.incident.db
        self._rows: dict[str, tuple[Layer, Row]] = {
            find_guid(row["GeometryID"]) or row["GeometryID"]: (layer, row)
            for layer in self.incident.edition.layers
            for row in database.rows(layer)
        }
        self._records = {r["GeometryID"]: r for r in database.rows(schema.SOURCES) if r["GeometryID"] in self._rows}
        self._versions: dict[str, list[str]] = {}
        for guid, record in self._records.items():
            self._versions.setdefault(record["SourceID"], []).append(guid)
        self._followers.clear()

    @property
    def guids(self) -> Container[str]:
        return self._rows

    def may_follow(self, leader: Incoming, guids: list[str]) -> bool:
        """Whether the leader is new in this import, and the others are new too. If so, the caller must write them."""
        is_new = self._added_as.get(leader.values["GeometryID"]) is leader
        if not (is_new and self._rows.keys().isdisjoint(guids) and self._followers.isdisjoint(guids)):
            return False
        self._followers.update(guids)
        return True

    def stored(self, guid: str) -> tuple[Row, Row]:
        return self._rows[guid][1], self._records[guid]

    def count_followers(self, leader: Incoming, count: int) -> None:
        self.added += [leader] * count
        if not leader.values.get("FeatureAccess"):
            self.tally[_no_access(self._rows[leader.values["GeometryID"]][1])] += count

    def merge(self, features: list[Incoming], progress: Progress) -> None:
        """Takes one file's features."""
        self._defaults = {layer.name: derived.defaults(self.incident, layer) for layer in self.incident.edition.layers}
        by_id: dict[str, list[Incoming]] = {}
        if self._followers and any(feature.values.get("GeometryID") in self._followers for feature in features):
            self._read()
        for feature in features:
            source = _source_id(feature)
            if not feature.origin or self._is_read_alike(source, feature) or not self._is_known_otherwise(feature):
                by_id.setdefault(source, []).append(feature)
        outlines = []
        for source, versions in progress.over(list(by_id.items())):
            newest = max(reversed(versions), key=_edit_order) if len(versions) > 1 else versions[0]
            is_outline = newest.layer.geometry == "polygon" and newest.values["FeatureCategory"] in OUTLINES
            if is_outline and not access.is_hidden(self.incident.edition, newest.values):
                outlines += [(source, version) for version in self._distinct(versions, keep_history=True)]
            else:
                for i, version in enumerate(self._distinct(versions) if len(versions) > 1 else versions):
                    self._take(new_guid(f"{source} copy {i}") if i else source, version)
        for source, outline in outlines:
            # A new shape under a known id is a new version, and the old one stays.
            known = self._known_version(source, outline)
            if known:
                self._take(known, outline)
            else:
                self._add(new_guid() if source in self._rows else source, source, outline)
        self._flush()

    def _is_read_alike(self, guid: str, feature: Incoming) -> bool:
        row, values = self._rows[guid][1] if guid in self._rows else None, feature.values
        return bool(row and row["FeatureCategory"] == values["FeatureCategory"] and row["geom"] == values["geom"])

    def _is_known_otherwise(self, feature: Incoming) -> bool:
        """Deals with a feature that the incident has under another id."""
        guid, category = self._earlier.same_row(feature), feature.values["FeatureCategory"]
        if guid is None:
            guid = None if feature.values.get("GeometryID") else self._earlier.same_point(feature)
            if guid and category != UNKNOWN:
                self._take(guid, feature)
            elif guid:
                self._skip_as_known(guid, feature)
            return guid is not None
        layer, row = self._rows[guid]
        was, is_untouched = row["FeatureCategory"], self._is_untouched(guid, feature)
        if feature.dating and (was == category or (was not in RECORDED and not is_untouched)):
            return False  # a new version, or a repeat, which the record of the fire tells apart
        is_better = category != UNKNOWN and (was == UNKNOWN or feature.is_chosen or bool(self.options.crs))
        is_same = self._records[guid]["Fingerprint"] == feature.fingerprint
        if is_better and is_untouched and not is_same and was not in RECORDED:
            self._update(guid, feature, layer, row)
        else:
            self._skip_as_known(guid, feature)
        self._note(guid, feature)
        return True

    def _is_untouched(self, guid: str, feature: Incoming) -> bool:
        imported = self._records[guid]["Stamp"] or feature.values.get("DateCurrent")
        return dates.from_stored(self._rows[guid][1]["DateCurrent"]) == dates.from_stored(imported)

    def _skip_as_known(self, guid: str, feature: Incoming) -> None:
        reason = tr("it is already in the incident, as {category}")
        self._skip(feature, reason.format(category=self._rows[guid][1]["FeatureCategory"]))

    def _note(self, guid: str, feature: Incoming) -> None:
        if feature.dating:
            self.of_the_fire.append((guid, feature))
        if feature.table.photos.get(feature.place[0]):
            self.photographed.append((guid, feature))

    def _skip(self, feature: Incoming, reason: str, conflict: bool = False) -> None:
        self.skipped.append(Skipped(feature.table.label, feature.row, reason, conflict))

    def _distinct(self, versions: list[Incoming], keep_history: bool = False) -> list[Incoming]:
        """Of rows under one id, the last edit. Rows edited at once with different shapes are pieces of a split."""
        kept: list[Incoming] = []
        last = max(map(_edit_order, versions))
        for version in (
            sorted(versions, key=_edit_order)[::-1] if _edit_order(versions[0]) != last or keep_history else versions
        ):
            twin = next((other for other in kept if _same_version(version.values, other.values)), None)
            if twin and (keep_history or twin.fingerprint == version.fingerprint):
                self._skip(version, tr("it repeats another row of the file"))
            elif not keep_history and _edit_order(version) != last:
                self._skip(version, tr("the file has a later edit of it"))
            else:
                kept.append(version)
        return kept[::-1] if keep_history else kept

    def _take(self, guid: str, feature: Incoming) -> None:
        if guid not in self._rows:
            self._add(guid, guid, feature)
            return
        self._note(guid, feature)
        (layer, row), record = self._rows[guid], self._records.get(guid, {})
        stated = {name: value for name, value in feature.values.items() if name in layer.by_name or name == "geom"}
        filled = self._defaults[layer.name]
        differs = not shapes.same(row["geom"], stated["geom"]) or any(
            _differs(layer, name, value, row.get(name))
            for name, value in stated.items()
            if name not in _DERIVED and (value is not None or (name not in filled and name != "FeatureAccess"))
        )
        theirs, ours = dates.from_stored(stated.get("DateCurrent")), dates.from_stored(row["DateCurrent"])
        # A date that the import had to supply is no edit, and must not outrank a real one.
        untouched = record.get("Stamp") is not None and ours == dates.from_stored(record["Stamp"])
        collected, known = (dates.from_stored(one.get(layer.time_field)) for one in (stated, row))
        untouched &= not (collected and known and collected < known)
        if record.get("Fingerprint") == feature.fingerprint or not differs:
            self._skip(feature, tr("it is already in the incident"))
        elif untouched or (theirs and (ours is None or theirs > ours)):
            self._update(guid, feature, layer, row)
        else:
            reason = tr("the incident's own copy ({name}) differs and is not older, so it was kept")
            self._skip(feature, reason.format(name=name_of(row)), conflict=True)

    def knows(self, feature: Incoming) -> bool:
        source = _source_id(feature)
        is_outline = feature.values["FeatureCategory"] in OUTLINES
        return bool(self._known_version(source, feature)) if is_outline else source in self._rows

    def _known_version(self, source: str, feature: Incoming) -> str | None:
        candidates = [guid for guid in (*self._versions.get(source, ())[::-1], source) if guid in self._rows]
        imported = (g for g in candidates if self._records.get(g, {}).get("Fingerprint") == feature.fingerprint)
        return next(imported, None) or next(
            (g for g in candidates if _same_version(feature.values, self._rows[g][1])), None
        )

    def _complete(self, feature: Incoming, guid: str, base: Row) -> Row:
        layer, values = feature.layer, feature.values
        row = {**base, **values, "GeometryID": guid}
        for name, value in self._defaults[layer.name].items():
            if row.get(name) is None:
                row[name] = base.get(name) or value
        if not values.get("CreateDate") and not base:
            row["CreateDate"] = row["DateCurrent"]
        if not row.get("FeatureAccess"):
            row.update(self._unstated_access(layer, row, base))
            self.tally[_no_access(row)] += 1
        if self.options.status and not row.get("FeatureStatus"):
            row["FeatureStatus"] = self.options.status
        for name, value in derived.measured(layer, row["geom"]).items():
            if row.get(name) != value and values.get(name) is not None:
                feature.others[name] = values[name]
                self.tally[tr("{field} worked out again from the shape").format(field=name)] += 1
            row[name] = value
        return row

    def _unstated_access(self, layer: Layer, row: Row, base: Row) -> Row:
        """A row that is already in the incident keeps its access. A new one gets the user's, or the strictest."""
        if base.get("FeatureAccess"):
            return {"FeatureAccess": base["FeatureAccess"]}
        chosen = self.options.access or "Restricted"
        if row["FeatureCategory"] in PERIMETERS and not is_unapproved(row):
            return access.as_chosen(self.incident.edition, layer, row, self.options.perimeter_access or chosen)
        return {"FeatureAccess": chosen}

    def _record(self, guid: str, source: str, feature: Incoming, fingerprint: str, row: Row) -> Row:
        kept, stated = feature.others, feature.values.get("FeatureAccess")
        if (
            stated and feature.values.get("FeatureCategory") == IR_PERIMETER
        ):  # adoption may loosen an access that was only the default, but not this
            kept = {**kept, STATED_ACCESS: stated}
        others = json.dumps(kept, ensure_ascii=False, default=repr) if kept else None
        stamp = None if feature.values.get("DateCurrent") else row["DateCurrent"]
        return {"GeometryID": guid, "SourceID": source, "File": feature.table.file, "Fingerprint": fingerprint,
                "Delivery": feature.origin, "Stamp": stamp, "OtherValues": others}  # fmt: skip

    def _add(self, guid: str, source: str, feature: Incoming) -> None:
        fingerprint = feature.fingerprint
        row = self._complete(feature, guid, {})
        record = self._records[guid] = self._record(guid, source, feature, fingerprint, row)
        self._note(guid, feature)
        if feature.dating:
            self._versions.setdefault(source, []).append(guid)
        self._rows[guid] = (feature.layer, row)
        self._pending.append((feature.layer, row, record))
        self.added.append(feature)
        self._added_as[guid] = feature

    def _update(self, guid: str, feature: Incoming, layer: Layer, old: Row) -> None:
        self._flush()
        database, fingerprint = self.incident.db, feature.fingerprint
        old = old if "fid" in old else database.rows(layer, GeometryID=[guid])[0]
        row = self._complete(feature, guid, {**old, "DateCurrent": clock.stamp()})
        if old["FeatureCategory"] == EVACUATION and old["Label"] != row["Label"]:
            self.relabelled_zones.append((old["Label"], row["Label"]))
        if layer is feature.layer:
            database.update(layer, old["fid"], {name: row.get(name) for name in (*layer.by_name, "geom")})
        else:  # its new category lives in another layer
            database.delete(layer, [old])
            database.insert(feature.layer, [row])
            del row["fid"]
        earlier = self._records.get(guid, {})
        record = self._record(guid, earlier.get("SourceID", guid), feature, fingerprint, row)
        if "fid" in earlier:
            database.update(schema.SOURCES, earlier["fid"], record)
        else:
            database.replace(schema.SOURCES, [{**earlier, **record}], GeometryID=[guid])
        self._rows[guid], self._records[guid] = (feature.layer, row), {**earlier, **record}
        self.updated.append(feature)

    def _flush(self) -> None:
        for layer in self.incident.edition.layers if self._pending else ():
            self.incident.db.insert(layer, [row for owner, row, _ in self._pending if owner is layer])
        self.incident.db.insert(schema.SOURCES, [record for _, _, record in self._pending])
        self._pending = []


def _no_access(row: Row) -> str:
    return tr("No FeatureAccess stated; set to {value}").format(value=row["FeatureAccess"])


def _source_id(feature: Incoming) -> str:
    """The row's GUID, or one that the same row always gets."""
    values = feature.values
    stated = values.get("GeometryID")
    guid = find_guid(stated)
    if guid:
        return guid
    if stated:
        feature.others["GeometryID"] = stated
    at, size = point_of(values["geom"]), ""
    if at is None:
        outline = shapes.shape(values["geom"])
        middle = outline.centroid().asPoint()
        at, size = (middle.x(), middle.y()), f"{outline.constGet().nCoordinates()} {outline.length():.5f}"
    place = struct.pack("<2q", round(at[0] * 1e6), round(at[1] * 1e6)).hex()
    return new_guid(
        f"{place} {size} {values['FeatureCategory']} {values.get('Label')} {values.get(feature.layer.time_field)}"
    )


def _edit_order(feature: Incoming) -> tuple[str, str]:
    archived = next((value for name, value in feature.others.items() if name.upper().startswith("GDB_FROM")), None)
    since = dates.from_stored(archived)
    return feature.values.get("DateCurrent") or "", dates.to_stored(since) if since else ""


def _same_version(one: Row, other: Row) -> bool:
    times = [dates.from_stored(row.get("PolygonDateTime")) for row in (one, other)]
    return times[0] == times[1] and shapes.same(one["geom"], other["geom"])


def _differs(layer: Layer, name: str, theirs: Any, ours: Any) -> bool:
    if layer.by_name[name].kind == "date":
        return dates.from_stored(theirs) != dates.from_stored(ours)
    if isinstance(theirs, float) and isinstance(ours, float):
        return abs(theirs - ours) > 1e-9
    return as_text(theirs) != as_text(ours)

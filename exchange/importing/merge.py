"""Adds incoming features to the incident, or updates or skips them, as `merge_rules` decides."""

from __future__ import annotations

import json
from collections import Counter

from ...common.text import tr
from ...fire.adoption import STATED_ACCESS
from ...incident import derived
from ...incident.incident import Incident
from ...standards import access
from ...standards.categories import EVACUATION, IR_PERIMETER, OUTLINES, PERIMETERS, UNKNOWN
from ...standards.identifiers import STANDARD_GUID, new_guid
from ...standards.labels import is_unapproved, name_of
from ...standards.model import Layer, Row
from ...toolkit import clock
from ...toolkit.progress import Progress
from . import merge_rules
from .incoming import Incoming, Skipped
from .known_rows import KnownRows
from .merge_rules import Verdict, Versions
from .options import Options
from .stored_rows import StoredRow, StoredRows


class Merger:
    """Writes the features of one import, and keeps the lists of what became of them."""

    def __init__(self, incident: Incident, options: Options) -> None:
        self.incident = incident
        self.options = options
        self.added: list[Incoming] = []
        self.updated: list[Incoming] = []
        self.skipped: list[Skipped] = []
        self.notes: Counter[str] = Counter()  # each with the number of rows that it concerns
        self.photographed: list[tuple[str, Incoming]] = []  # new or not, with their GUIDs
        self.relabelled_zones: list[tuple[str, str]] = []  # the old label and the new
        self._of_the_fire: list[tuple[str, Incoming]] = []
        self._defaults: dict[str, Row] = {}  # by the layer's name
        self._stored = StoredRows(incident)
        self._known = KnownRows(self._stored)

    def knows(self, feature: Incoming) -> bool:
        """Says whether the incident has the feature under its id. For an outline, it must have this very version."""
        source_id = _identify(feature)
        if feature.category in OUTLINES:
            return bool(merge_rules.known_version(feature, self._stored.versions(source_id)))
        return source_id in self._stored

    def merge(self, features: list[Incoming], progress: Progress) -> list[tuple[str, Incoming]]:
        """Merges one file's features. Returns its perimeters and infrared, new or not, with their GUIDs."""
        edition = self.incident.edition
        self._defaults = {layer.name: derived.defaults(self.incident, layer) for layer in edition.layers}
        self._of_the_fire = []
        # Few ids come twice, and a list for each would keep Python's garbage collector busy in a large file.
        first_by_id: dict[str, Incoming] = {}
        later_by_id: dict[str, list[Incoming]] = {}
        for feature in features:
            source_id = _identify(feature)
            if feature.origin and self._merge_under_another_id(source_id, feature):
                continue
            if source_id in first_by_id:
                later_by_id.setdefault(source_id, []).append(feature)
            else:
                first_by_id[source_id] = feature

        outlines = []
        for source_id in progress.over(list(first_by_id)):
            versions = [first_by_id[source_id], *later_by_id.get(source_id, ())]
            if merge_rules.keeps_history(edition, versions):
                kept = self._skip_dropped(merge_rules.every_version(versions))
                outlines += [(source_id, version) for version in kept]
            elif len(versions) == 1:
                self._merge_as(source_id, versions[0])
            else:
                self._merge_last_edit(source_id, versions)
        for source_id, outline in outlines:
            self._merge_outline(source_id, outline)
        self._stored.flush()
        return self._of_the_fire

    def _merge_under_another_id(self, source_id: str, feature: Incoming) -> bool:
        """Deals with a feature that has no id of its own, if the incident has it under another. Returns whether so."""
        if source_id in self._stored and merge_rules.is_read_alike(feature, self._stored[source_id]):
            return False
        guid = self._known.same_row(feature)
        if guid is not None:
            verdict = merge_rules.compare_readings(feature, self._stored[guid], has_new_crs=bool(self.options.crs))
            if verdict is None:
                return False
            self._carry_out(verdict, feature, self._stored[guid])
            self._list_under(guid, feature)
            return True
        guid = None if feature.stated_id else self._known.same_point(feature)
        if guid is None:
            return False
        if feature.category == UNKNOWN:
            self._carry_out(Verdict.READ_BEFORE, feature, self._stored[guid])
        else:
            self._merge_as(guid, feature)
        return True

    def _merge_last_edit(self, source_id: str, versions: list[Incoming]) -> None:
        first, *pieces = self._skip_dropped(merge_rules.last_edit(versions))
        self._merge_as(source_id, first)
        for number, piece in enumerate(pieces, 1):
            self._merge_as(new_guid(f"{source_id} copy {number}"), piece)

    def _merge_outline(self, source_id: str, outline: Incoming) -> None:
        """Merges a perimeter. A new shape under a known id is a new version, and the old one stays."""
        guid = merge_rules.known_version(outline, self._stored.versions(source_id))
        if guid:
            self._merge_as(guid, outline)
        elif source_id in self._stored:
            self._add(new_guid(), source_id, outline)
        else:
            self._add(source_id, source_id, outline)

    def _merge_as(self, guid: str, feature: Incoming) -> None:
        if guid not in self._stored:
            self._add(guid, guid, feature)
            return
        stored = self._stored[guid]
        verdict = merge_rules.compare(feature, stored, self._defaults[stored.layer.name])
        self._list_under(guid, feature)
        self._carry_out(verdict, feature, stored)

    def _carry_out(self, verdict: Verdict, feature: Incoming, stored: StoredRow) -> None:
        if verdict is Verdict.UPDATE:
            self._update(stored.guid, feature)
        else:
            self.skipped.append(feature.skipped(_why_not_updated(verdict, stored), verdict is Verdict.CONFLICT))

    def _skip_dropped(self, versions: Versions) -> list[Incoming]:
        """Skips the dropped versions, and returns the others."""
        self.skipped += [feature.skipped(_why_dropped(verdict)) for feature, verdict in versions.dropped]
        return versions.kept

    def _list_under(self, guid: str, feature: Incoming) -> None:
        """Lists the feature for the later steps that need its GUID, whether or not it was new."""
        if feature.dating:
            self._of_the_fire.append((guid, feature))
        if feature.photos:
            self.photographed.append((guid, feature))

    def _add(self, guid: str, source_id: str, feature: Incoming) -> None:
        fingerprint = feature.fingerprint  # before `_whole_row` adds to its other values
        row = self._whole_row(feature, guid, old={})
        record = _source_record(feature, row, source_id, fingerprint)
        self._stored.add(feature.layer, row, record, has_versions=bool(feature.dating))
        self._list_under(guid, feature)
        self.added.append(feature)

    def _update(self, guid: str, feature: Incoming) -> None:
        stored = self._stored.written(guid)
        fingerprint = feature.fingerprint  # before `_whole_row` adds to its other values
        row = self._whole_row(feature, guid, old={**stored.row, "DateCurrent": clock.stamp()})
        record = _source_record(feature, row, stored.record.get("SourceID", guid), fingerprint)
        self._stored.update(stored, feature.layer, row, record)
        self.updated.append(feature)
        if stored.category == EVACUATION and stored.row["Label"] != row["Label"]:
            self.relabelled_zones.append((stored.row["Label"], row["Label"]))

    def _whole_row(self, feature: Incoming, guid: str, old: Row) -> Row:
        """Returns the row to store: what the feature states, over the old row, over the defaults."""
        layer = feature.layer
        row = {**old, **feature.values, "GeometryID": guid}
        for name, default in self._defaults[layer.name].items():
            if row.get(name) is None:
                row[name] = old.get(name) or default
        if not old and not feature.text("CreateDate"):
            row["CreateDate"] = row["DateCurrent"]
        if not row.get("FeatureAccess"):
            row.update(self._unstated_access(layer, row, old))
            self.notes[tr("No FeatureAccess stated; set to {value}").format(value=row["FeatureAccess"])] += 1
        if self.options.status and not row.get("FeatureStatus"):
            row["FeatureStatus"] = self.options.status
        for name, measured in derived.measured(layer, row["geom"]).items():
            stated = feature.values.get(name)
            if stated is not None and stated != measured:
                feature.others[name] = stated
                self.notes[tr("{field} worked out again from the shape").format(field=name)] += 1
            row[name] = measured
        return row

    def _unstated_access(self, layer: Layer, row: Row, old: Row) -> Row:
        """Chooses an access. A stored row keeps its own. A new one gets the user's, or the strictest."""
        if old.get("FeatureAccess"):
            return {"FeatureAccess": old["FeatureAccess"]}
        chosen = self.options.access or "Restricted"
        if row["FeatureCategory"] in PERIMETERS and not is_unapproved(row):
            return access.as_chosen(self.incident.edition, layer, row, self.options.perimeter_access or chosen)
        return {"FeatureAccess": chosen}


def _identify(feature: Incoming) -> str:
    """Returns the feature's GUID, or one that the same row always gets. An id that is no GUID goes to `others`."""
    stated = feature.stated_id
    if stated and STANDARD_GUID.fullmatch(stated):  # the cleaner has given every GUID this form
        return stated
    if stated:
        feature.others["GeometryID"] = stated
    return merge_rules.made_up_id(feature)


def _source_record(feature: Incoming, row: Row, source_id: str, fingerprint: str) -> Row:
    """Returns the row of Source_Record that says where a feature came from."""
    others = feature.others
    if row["FeatureCategory"] == IR_PERIMETER and feature.access:
        # Adoption may loosen an access that was only the default, but not this.
        others = {**others, STATED_ACCESS: feature.access}
    return {
        "GeometryID": row["GeometryID"],
        "SourceID": source_id,
        "File": feature.table.file,
        "Fingerprint": fingerprint,
        "Delivery": feature.origin,
        "Stamp": None if feature.text("DateCurrent") else row["DateCurrent"],  # the date that the import supplied
        "OtherValues": json.dumps(others, ensure_ascii=False, default=repr) if others else None,
    }


def _why_not_updated(verdict: Verdict, stored: StoredRow) -> str:
    if verdict is Verdict.CONFLICT:
        reason = tr("the incident's own copy ({name}) differs and is not older, so it was kept")
        return reason.format(name=name_of(stored.row))
    if verdict is Verdict.READ_BEFORE:
        return tr("it is already in the incident, as {category}").format(category=stored.category)
    return tr("it is already in the incident")


def _why_dropped(verdict: Verdict) -> str:
    if verdict is Verdict.REPEATED_IN_FILE:
        return tr("it repeats another row of the file")
    return tr("the file has a later edit of it")

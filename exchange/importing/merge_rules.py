"""Decides whether an incoming feature is an update, a repeat or a conflict. `merge` acts on the verdicts."""

from __future__ import annotations

import struct
from collections.abc import Container
from enum import Enum, auto
from typing import NamedTuple

from ...common.text import as_text
from ...standards import access, dates
from ...standards.categories import OUTLINES, RECORDED, UNKNOWN
from ...standards.edition import Edition
from ...standards.fields import DERIVED
from ...standards.identifiers import new_guid
from ...standards.model import Field, Row
from ...toolkit import shapes
from ...toolkit.geopackage import point_of
from .incoming import Incoming, Value, Values
from .stored_rows import StoredRow

_NOT_COMPARED = (*DERIVED, "GeometryID", "DateCurrent", "geom")
_SAME_NUMBER = 1e-9


class Verdict(Enum):
    """What becomes of a feature that the incident, or the file itself, has already. All but the first are skipped."""

    UPDATE = auto()
    UNCHANGED = auto()
    CONFLICT = auto()  # the incident's copy differs, and is not older
    READ_BEFORE = auto()  # the incident has this row, perhaps as another category
    REPEATED_IN_FILE = auto()
    OUTDATED_IN_FILE = auto()


class Versions(NamedTuple):
    """The rows of a file that have one id, sorted out."""

    kept: list[Incoming]
    dropped: list[tuple[Incoming, Verdict]]


def made_up_id(feature: Incoming) -> str:
    """Returns a GUID for a feature without one. The same row always gets the same."""
    position = point_of(feature.shape)
    size = ""
    if position is None:
        shape = shapes.shape(feature.shape)
        middle = shape.centroid().asPoint()
        position = (middle.x(), middle.y())
        size = f"{shape.constGet().nCoordinates()} {shape.length():.5f}"
    x, y = position
    place = struct.pack("<2q", round(x * 1e6), round(y * 1e6)).hex()
    stored_time = feature.text(feature.layer.time_field)
    return new_guid(f"{place} {size} {feature.category} {feature.label} {stored_time}")


def keeps_history(edition: Edition, versions: list[Incoming]) -> bool:
    """Says whether the rows under one id are a fire's outline, of which every version is kept."""
    newest = versions[0] if len(versions) == 1 else max(reversed(versions), key=_edit_order)
    is_outline = newest.geometry == "polygon" and newest.category in OUTLINES
    return is_outline and not access.is_hidden(edition, newest.values)


def every_version(versions: list[Incoming]) -> Versions:
    """Keeps each distinct version of an outline, the oldest first."""
    result = Versions([], [])
    for version in _newest_first(versions):
        if _find_twin(version, result.kept):
            result.dropped.append((version, Verdict.REPEATED_IN_FILE))
        else:
            result.kept.append(version)
    result.kept.reverse()
    return result


def last_edit(versions: list[Incoming]) -> Versions:
    """Keeps the last edit. Rows that were edited at once and have different shapes are pieces of a split."""
    result = Versions([], [])
    last = max(map(_edit_order, versions))
    if _edit_order(versions[0]) != last:
        versions = _newest_first(versions)
    for version in versions:
        twin = _find_twin(version, result.kept)
        if twin and twin.fingerprint == version.fingerprint:
            result.dropped.append((version, Verdict.REPEATED_IN_FILE))
        elif _edit_order(version) != last:
            result.dropped.append((version, Verdict.OUTDATED_IN_FILE))
        else:
            result.kept.append(version)
    return result


def _newest_first(versions: list[Incoming]) -> list[Incoming]:
    """Sorts by edit. Of rows that were edited at once, the later in the file comes first."""
    return sorted(versions, key=_edit_order)[::-1]


def _edit_order(feature: Incoming) -> tuple[str, str]:
    """Sorts by the time of the edit, and then by the time at which a geodatabase's archive took the row."""
    archive_times = (value for name, value in feature.others.items() if name.upper().startswith("GDB_FROM"))
    archived = dates.from_stored(next(archive_times, None))
    return feature.text("DateCurrent") or "", dates.to_stored(archived) if archived else ""


def _find_twin(feature: Incoming, others: list[Incoming]) -> Incoming | None:
    return next((other for other in others if _is_same_version(feature, other.values)), None)


def _is_same_version(feature: Incoming, row: Row) -> bool:
    is_same_time = dates.from_stored(feature.text("PolygonDateTime")) == dates.from_stored(row.get("PolygonDateTime"))
    return is_same_time and shapes.same(feature.shape, row["geom"])


def known_version(feature: Incoming, versions: list[StoredRow]) -> str | None:
    """Returns the GUID of the stored version of an outline that this feature is, if any."""
    for stored in versions:
        if stored.record.get("Fingerprint") == feature.fingerprint:
            return stored.guid
    for stored in versions:
        if _is_same_version(feature, stored.row):
            return stored.guid
    return None


def compare(feature: Incoming, stored: StoredRow, defaulted: Container[str]) -> Verdict:
    """Judges a feature against the incident's row with its id. `defaulted` has the fields that an import fills."""
    if stored.record.get("Fingerprint") == feature.fingerprint:
        return Verdict.UNCHANGED
    stated = {name: value for name, value in feature.values.items() if name in stored.layer.by_name}
    if shapes.same(stored.row["geom"], feature.shape) and not _changes_a_field(stated, stored, defaulted):
        return Verdict.UNCHANGED
    ours = dates.from_stored(stored.row["DateCurrent"])
    theirs = feature.edited
    if theirs and (ours is None or theirs > ours):
        return Verdict.UPDATE
    # A date that an import had to supply is no edit, and must not outrank a real one.
    supplied = stored.record.get("Stamp")
    is_unedited = supplied is not None and ours == dates.from_stored(supplied)
    if is_unedited and not _was_collected_earlier(stated, stored):
        return Verdict.UPDATE
    return Verdict.CONFLICT


def _changes_a_field(stated: Values, stored: StoredRow, defaulted: Container[str]) -> bool:
    for name, value in stated.items():
        would_be_filled = value is None and (name in defaulted or name == "FeatureAccess")
        if name in _NOT_COMPARED or would_be_filled:
            continue
        if _differs(stored.layer.by_name[name], value, stored.row.get(name)):
            return True
    return False


def _differs(field: Field, theirs: Value, ours: Value) -> bool:
    if field.kind == "date":
        return dates.from_stored(theirs) != dates.from_stored(ours)
    if isinstance(theirs, float) and isinstance(ours, float):
        return abs(theirs - ours) > _SAME_NUMBER
    return as_text(theirs) != as_text(ours)


def _was_collected_earlier(stated: Values, stored: StoredRow) -> bool:
    theirs = dates.from_stored(stated.get(stored.layer.time_field))
    ours = dates.from_stored(stored.row.get(stored.layer.time_field))
    return bool(theirs and ours and theirs < ours)


def is_read_alike(feature: Incoming, stored: StoredRow) -> bool:
    return stored.category == feature.category and stored.row["geom"] == feature.shape


def compare_readings(feature: Incoming, stored: StoredRow, has_new_crs: bool) -> Verdict | None:
    """Judges a row of a file against what an earlier import made of that same row.

    Returns None for a perimeter or heat that is a new version or a repeat, which the record of the fire tells apart.
    """
    imported = dates.from_stored(stored.record["Stamp"]) if stored.record["Stamp"] else feature.edited
    is_unedited = dates.from_stored(stored.row["DateCurrent"]) == imported
    was_recorded = stored.category in RECORDED
    if feature.dating and (stored.category == feature.category or not (was_recorded or is_unedited)):
        return None
    is_better = feature.category != UNKNOWN and (stored.category == UNKNOWN or feature.is_chosen or has_new_crs)
    is_same = stored.record["Fingerprint"] == feature.fingerprint
    if is_better and is_unedited and not is_same and not was_recorded:
        return Verdict.UPDATE
    return Verdict.READ_BEFORE

"""The perimeter versions, and which of them is current.

A part is one perimeter row with the time that was decided for it when it came in. A version lists its parts, and may
share them with other versions. A piece is a part that was added to the fire as a spot or slop-over. Attributes decide
only whether a part counts; they never decide the order.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from qgis.core import QgsGeometry

from ..common.text import tr
from ..incident import schema
from ..incident.incident import Incident
from ..standards import access, dates
from ..standards.categories import DAILY_PERIMETER, PERIMETERS, WILDFIRE_PERIMETERS
from ..standards.identifiers import find_guid, new_guid
from ..standards.labels import is_unapproved
from ..standards.model import Row
from ..toolkit import clock, shapes
from .timing import ASSUMED, SECOND, When, unused_time

# The states of a part.
IN_A_VERSION = ""
WAITING = "waiting"  # hidden or not approved when it came
FOREIGN = "another fire"

_ABOUT_AS_LARGE = 0.9  # of the area


class Rank(NamedTuple):
    """Only perimeters of the highest rank count.

    So a burn unit counts only without a wildfire, and a proposal only without an approved perimeter.
    """

    is_wildfire: bool
    is_approved: bool


def rank_of(row: Row) -> Rank:
    return Rank(is_wildfire=row["FeatureCategory"] in WILDFIRE_PERIMETERS, is_approved=not is_unapproved(row))


def guid_of(row: Row) -> str:
    """Returns the row's GeometryID in its standard form, or a blank if that is no GUID."""
    return find_guid(row["GeometryID"]) or ""


def ground_of(geom: bytes | None) -> QgsGeometry:
    """Returns the polygons of a stored shape, repaired."""
    return shapes.polygons_of(shapes.usable(geom))


@dataclass(eq=False)
class PerimeterPart:
    """One perimeter row, with the time that was decided for it."""

    guid: str
    feature: int | None  # the row's fid
    when: When
    source: str
    collected: datetime | None = None
    edited: datetime | None = None
    state: str = IN_A_VERSION
    id: str = field(default_factory=new_guid)
    row: Row = field(default_factory=dict)  # empty once it has been deleted
    not_before: datetime | None = None  # for an assumed time: the known time of the perimeter that it followed

    @property
    def is_in_a_version(self) -> bool:
        return self.state == IN_A_VERSION

    @property
    def last_known(self) -> datetime | None:
        """Its time if that is known, and else the last known time before it."""
        return self.when.time if self.when.is_known else self.not_before

    @cached_property
    def shape(self) -> QgsGeometry:
        return ground_of(self.row.get("geom"))


@dataclass(eq=False)
class Version:
    """The parts that made up the fire at one time, whether or not they count now."""

    parts: list[PerimeterPart]
    when: When
    source: str
    pieces: list[PerimeterPart] = field(default_factory=list)  # the parts that were added as spots or slop-overs
    flight: str | None = None  # the id of the flight that it was adopted from
    is_provisional: bool = False  # heat, standing in until someone maps or adopts a perimeter
    is_doubtful: bool = False  # it may be newer than its time says
    id: str = field(default_factory=new_guid)

    @property
    def main_parts(self) -> list[PerimeterPart]:
        return [part for part in self.parts if part not in self.pieces]

    @property
    def base(self) -> When:
        """When the whole fire was last mapped, as against a piece of it."""
        return max((part.when for part in self.main_parts), default=self.when)

    @property
    def last_known(self) -> datetime | None:
        """The base's time if that is known, and else the last known time before it."""
        return max((part.last_known for part in self.main_parts if part.last_known), default=None)


@dataclass(frozen=True, eq=False)
class Perimeter:
    """A version, as far as its parts count."""

    version: Version
    parts: tuple[PerimeterPart, ...]

    @property
    def rows(self) -> list[Row]:
        return [part.row for part in self.parts]

    @property
    def when(self) -> When:
        is_whole = len(self.parts) == len(self.version.parts)
        return self.version.when if is_whole else max(part.when for part in self.parts)

    @property
    def time(self) -> datetime:
        return self.when.time

    @property
    def rank(self) -> Rank:
        return rank_of(self.parts[0].row)

    def may_be_older_than(self, time: datetime, area: float = math.inf) -> bool:
        """Whether a shape of that time and area may be newer than this perimeter."""
        base = self.version.base
        if time > base.time:
            return True
        if base.is_known:
            return False
        # An assumed time is only the moment of arrival, so the known times and the size decide: fires grow.
        last_known = self.version.last_known
        is_latest_known = last_known is None or time > last_known
        return is_latest_known and area > _ABOUT_AS_LARGE * self.shape.area()

    @cached_property
    def shape(self) -> QgsGeometry:
        return shapes.union(part.shape for part in self.parts)

    @cached_property
    def acres(self) -> float:
        return shapes.acres(self.shape)


def time_text(incident: Incident, version: Version, among: Iterable[Version]) -> str:
    """Returns the time that names a version to the user, with the seconds where another version shares the minute."""
    minute = version.when.time.replace(second=0)
    if any(other is not version and other.when.time.replace(second=0) == minute for other in among):
        return incident.local(version.when.time).strftime("%Y-%m-%d %H:%M:%S %Z")
    return incident.when(version.when.time)


class PerimeterHistory:
    """Every part and version of an incident. It is read once, changed in memory, and written by `save`."""

    def __init__(self, incident: Incident) -> None:
        self.incident = incident
        self.layer = incident.edition.layer_for("polygon", DAILY_PERIMETER)
        self.warnings: list[str] = []
        self._cache: dict[tuple[Version, tuple[PerimeterPart, ...]], Perimeter] = {}
        with incident.db.reading():
            self.state: Row = incident.db.rows(schema.STATE)[0]
            self.rows = [{**row, "layer": self.layer} for row in incident.db.rows(self.layer)]
            self.parts = [_read_part(row) for row in incident.db.rows(schema.PARTS)]
            parts_by_id = {part.id: part for part in self.parts}
            self.versions = [_read_version(row, parts_by_id) for row in incident.db.rows(schema.VERSIONS)]
        self.chosen = next((version for version in self.versions if version.id == self.state["Perimeter"]), None)
        self._attach_rows()
        self.free_unused_parts()

    def free_unused_parts(self) -> None:
        """Sets a part whose versions have gone to wait, so that it is offered again."""
        in_use = {part for version in self.versions for part in version.parts}
        for part in self.parts:
            if part.is_in_a_version and part not in in_use:
                part.state = WAITING

    def _attach_rows(self) -> None:
        """Finds each part's row by both its ids, or failing that by either.

        Neither is enough alone: a split copies a GUID, and a rewritten layer gets new fids.
        """
        unclaimed = {row["fid"]: row for row in self.rows}
        for part in self.parts:
            if part.feature in unclaimed and guid_of(unclaimed[part.feature]) == part.guid:
                part.row = unclaimed.pop(part.feature)
        oldest_by_guid = {guid_of(row): row for row in reversed(unclaimed.values())}
        for part in self.parts:
            if not part.row and part.guid in oldest_by_guid:
                part.row = unclaimed.pop(oldest_by_guid.pop(part.guid)["fid"])
        for part in self.parts:
            if not part.row and part.feature in unclaimed:
                part.row = unclaimed.pop(part.feature)

    def parts_by_fid(self) -> dict[int, PerimeterPart]:
        """Returns the parts that still have a row."""
        return {part.row["fid"]: part for part in self.parts if part.row}

    def counts(self, row: Row) -> bool:
        """Whether the row is still there, is a perimeter with a shape, and is not hidden."""
        is_perimeter = bool(row) and row["FeatureCategory"] in PERIMETERS and bool(row["geom"])
        return is_perimeter and not access.is_hidden(self.incident.edition, row)

    def perimeter(self, version: Version) -> Perimeter | None:
        """Returns what counts of a version, if anything does. The same parts always give the same object."""
        counted = [part for part in version.parts if self.counts(part.row)]
        if not counted:
            return None
        best_rank = max(rank_of(part.row) for part in counted)
        parts = tuple(part for part in counted if rank_of(part.row) == best_rank)
        return self._cache.setdefault((version, parts), Perimeter(version, parts))

    @property
    def in_order(self) -> list[Version]:
        """Every version, oldest first."""
        return sorted(self.versions, key=lambda version: version.when.time)

    @property
    def history(self) -> list[Perimeter]:
        """The versions that count, oldest first."""
        counted = [perimeter for perimeter in map(self.perimeter, self.in_order) if perimeter]
        best_rank = max((perimeter.rank for perimeter in counted), default=None)
        return [perimeter for perimeter in counted if perimeter.rank == best_rank]

    @property
    def current(self) -> Perimeter | None:
        """The chosen version. While that is hidden, the one before it stands in, or failing that the newest."""
        if self.chosen is None:
            return None
        history = self.history
        up_to_chosen = [perimeter for perimeter in history if perimeter.version.when.time <= self.chosen.when.time]
        candidates = up_to_chosen or history
        return candidates[-1] if candidates else None

    def keep(self, version: Version) -> Version:
        """Adds a version, at a second of its own, without making it current."""
        version.when = version.when._replace(time=self.free_time(version.when.time))
        self.versions.append(version)
        return version

    def free_time(self, wanted: datetime) -> datetime:
        return unused_time(wanted, (version.when.time for version in self.versions))

    def now(self) -> When:
        """Returns the time to assume for a change that states none. It always follows the chosen version's."""
        time = clock.now()
        if self.chosen:
            time = max(time, self.chosen.when.time + SECOND)
        return When(time, ASSUMED)

    def choose(self, version: Version | None) -> None:
        """Makes a version current, which ends any doubt about the others."""
        self.chosen = version
        for other in self.versions:
            other.is_doubtful = False

    def time_text(self, version: Version) -> str:
        return time_text(self.incident, version, self.versions)

    def describe(self, perimeter: Perimeter) -> str:
        text = tr("{acres} acres at {time}")
        return text.format(acres=f"{perimeter.acres:,.1f}", time=self.time_text(perimeter.version))

    def save(self) -> None:
        database = self.incident.db
        database.mirror(schema.PARTS, "PartID", [_part_row(part) for part in self.parts])
        database.mirror(schema.VERSIONS, "VersionID", [_version_row(version) for version in self.versions])
        database.amend(schema.STATE, self.state, {"Perimeter": self.chosen.id if self.chosen else None})


def _read_part(row: Row) -> PerimeterPart:
    return PerimeterPart(
        guid=row["GeometryID"],
        feature=row["FeatureId"],
        when=When.of(row),
        source=row["Source"],
        collected=dates.from_stored(row["Collected"]),
        edited=dates.from_stored(row["Edited"]),
        state=row["State"] or IN_A_VERSION,
        id=row["PartID"],
        not_before=dates.from_stored(row["NotBefore"]),
    )


def _part_row(part: PerimeterPart) -> Row:
    return {
        "PartID": part.id,
        "GeometryID": guid_of(part.row) if part.row else part.guid,
        "FeatureId": part.row.get("fid", part.feature),
        **part.when.stored(),
        "Collected": _stored_time(part.collected),
        "Edited": _stored_time(part.edited),
        "NotBefore": _stored_time(part.not_before),
        "Source": part.source,
        "State": part.state or None,
    }


def _stored_time(moment: datetime | None) -> str | None:
    return dates.to_stored(moment) if moment else None


def _read_version(row: Row, parts_by_id: dict[str, PerimeterPart]) -> Version:
    def parts_in(column: str) -> list[PerimeterPart]:
        ids = (row[column] or "").split()
        return [parts_by_id[part_id] for part_id in ids if part_id in parts_by_id]

    return Version(
        parts=parts_in("Parts"),
        when=When.of(row),
        source=row["Source"],
        pieces=parts_in("Pieces"),
        flight=row["FlightID"],
        is_provisional=bool(row["Provisional"]),
        is_doubtful=bool(row["Doubtful"]),
        id=row["VersionID"],
    )


def _version_row(version: Version) -> Row:
    return {
        "VersionID": version.id,
        **version.when.stored(),
        "Source": version.source,
        "Parts": " ".join(part.id for part in version.parts),
        "Pieces": " ".join(part.id for part in version.pieces),
        "FlightID": version.flight,
        "Provisional": int(version.is_provisional),
        "Doubtful": int(version.is_doubtful),
    }

"""The perimeter versions, and which of them is current.

A part is one perimeter row with the time that was settled for it. A version lists its parts, and may share them with
other versions. Attributes decide only whether a part counts; they never decide the order.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property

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
from .timing import ASSUMED, SECOND, When, unused

# The states of a part that is in no version.
WAITING = "waiting"  # hidden or not approved when it came
FOREIGN = "another fire"
_ABOUT_AS_LARGE = 0.9
Rank = tuple[bool, bool]


def key(row: Row) -> str:
    return find_guid(row["GeometryID"]) or ""


def rank_of(row: Row) -> Rank:
    """A burn unit counts only without a wildfire, and a proposal only without an approved perimeter."""
    return row["FeatureCategory"] in WILDFIRE_PERIMETERS, not is_unapproved(row)


@dataclass(eq=False)
class PerimeterPart:
    guid: str
    feature: int | None
    when: When
    source: str
    collected: datetime | None = None
    edited: datetime | None = None
    state: str = ""
    id: str = field(default_factory=new_guid)
    row: Row = field(default_factory=dict)  # empty once it has been deleted
    not_before: datetime | None = None  # for an assumed time: the known time of the perimeter that it followed

    @cached_property
    def shape(self) -> QgsGeometry:
        return shapes.polygons_of(shapes.usable(self.row.get("geom")))


@dataclass(eq=False)
class Version:
    parts: list[PerimeterPart]
    when: When
    source: str
    pieces: list[PerimeterPart] = field(
        default_factory=list
    )  # those of the parts that were added as spots or slop-overs
    flight: str | None = None  # the one that it was adopted from
    is_provisional: bool = False  # heat, standing in until someone maps or adopts a perimeter
    is_doubtful: bool = False  # it may be newer than its time says
    id: str = field(default_factory=new_guid)

    @property
    def base(self) -> When:
        """When the whole fire was last mapped, as against a piece of it."""
        return max((part.when for part in self.parts if part not in self.pieces), default=self.when)

    @property
    def last_known(self) -> datetime | None:
        """The base's time if that is known, and else the last known time before it."""
        times = (
            part.when.time if part.when.is_known else part.not_before for part in self.parts if part not in self.pieces
        )
        return max(filter(None, times), default=None)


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
        """Whether a shape of that time and area may be newer. Against an assumed time, known times and size decide."""
        base, known = self.version.base, self.version.last_known
        if time > base.time or base.is_known:
            return time > base.time
        return (known is None or time > known) and area > _ABOUT_AS_LARGE * self.shape.area()

    @cached_property
    def shape(self) -> QgsGeometry:
        return shapes.union(part.shape for part in self.parts)

    @cached_property
    def acres(self) -> float:
        return shapes.acres(self.shape)


def time_text(incident: Incident, version: Version, among: Iterable[Version]) -> str:
    """With the seconds where another version shares the minute."""
    minute = version.when.time.replace(second=0)
    if any(other is not version and other.when.time.replace(second=0) == minute for other in among):
        return incident.local(version.when.time).strftime("%Y-%m-%d %H:%M:%S %Z")
    return incident.when(version.when.time)


def _stored(moment: datetime | None) -> str | None:
    return dates.to_stored(moment) if moment else None


def _ids(parts: Iterable[PerimeterPart]) -> str:
    return " ".join(part.id for part in parts)


class PerimeterHistory:
    """Read once, changed in memory, and written by `save`."""

    def __init__(self, incident: Incident) -> None:
        self.incident, self.layer = incident, incident.edition.layer_for("polygon", DAILY_PERIMETER)
        self.warnings: list[str] = []
        self._seen: dict[tuple[Version, tuple[PerimeterPart, ...]], Perimeter] = {}
        with incident.db.reading():
            self.state: Row = incident.db.rows(schema.STATE)[0]
            self.rows = [{**row, "layer": self.layer} for row in incident.db.rows(self.layer)]
            self.parts = [_part(row) for row in incident.db.rows(schema.PARTS)]
            by_id = {part.id: part for part in self.parts}
            self.versions = [_version(row, by_id) for row in incident.db.rows(schema.VERSIONS)]
        self.chosen = next((version for version in self.versions if version.id == self.state["Perimeter"]), None)
        self._attach_rows()
        self.free_unused_parts()

    def free_unused_parts(self) -> None:
        """A part whose versions have gone is offered again."""
        in_use = {part for version in self.versions for part in version.parts}
        for part in self.parts:
            part.state = part.state or ("" if part in in_use else WAITING)

    def _attach_rows(self) -> None:
        """By both ids, or failing that by either: a split copies a GUID, and a rewritten layer gets new fids."""
        free = {row["fid"]: row for row in self.rows}
        for part in self.parts:
            if part.feature in free and key(free[part.feature]) == part.guid:
                part.row = free.pop(part.feature)
        by_guid = {key(row): row for row in reversed(free.values())}
        for part in self.parts:
            if not part.row and part.guid in by_guid:
                part.row = free.pop(by_guid.pop(part.guid)["fid"])
        for part in self.parts:
            if not part.row and part.feature in free:
                part.row = free.pop(part.feature)

    def counts(self, row: Row) -> bool:
        is_perimeter = bool(row) and row["FeatureCategory"] in PERIMETERS and bool(row["geom"])
        return is_perimeter and not access.is_hidden(self.incident.edition, row)

    def perimeter(self, version: Version) -> Perimeter | None:
        counted = [part for part in version.parts if self.counts(part.row)]
        best = max((rank_of(part.row) for part in counted), default=None)
        parts = tuple(part for part in counted if rank_of(part.row) == best)
        return self._seen.setdefault((version, parts), Perimeter(version, parts)) if parts else None

    @property
    def in_order(self) -> list[Version]:
        return sorted(self.versions, key=lambda version: version.when.time)

    @property
    def history(self) -> list[Perimeter]:
        """The versions that count, oldest first."""
        found = [perimeter for perimeter in map(self.perimeter, self.in_order) if perimeter]
        best = max((perimeter.rank for perimeter in found), default=None)
        return [perimeter for perimeter in found if perimeter.rank == best]

    @property
    def current(self) -> Perimeter | None:
        """The chosen version. While that is hidden, the one before it stands in."""
        history = self.history if self.chosen else []
        earlier = [one for one in history if self.chosen and one.version.when.time <= self.chosen.when.time]
        return next(reversed(earlier or history), None)

    def keep(self, version: Version) -> Version:
        version.when = version.when._replace(time=self.free_time(version.when.time))
        self.versions.append(version)
        return version

    def free_time(self, wanted: datetime) -> datetime:
        return unused(wanted, (version.when.time for version in self.versions))

    def now(self) -> When:
        """The time to assume for a change that states none."""
        return When(max([clock.now(), *(v.when.time + SECOND for v in [self.chosen] if v)]), ASSUMED)

    def choose(self, version: Version | None) -> None:
        self.chosen = version
        for other in self.versions:
            other.is_doubtful = False

    def time_text(self, version: Version) -> str:
        return time_text(self.incident, version, self.versions)

    def describe(self, perimeter: Perimeter) -> str:
        return tr("{acres} acres at {time}").format(
            acres=f"{perimeter.acres:,.1f}", time=self.time_text(perimeter.version)
        )

    def save(self) -> None:
        database = self.incident.db
        database.mirror(schema.PARTS, "PartID", [_part_row(part) for part in self.parts])
        database.mirror(schema.VERSIONS, "VersionID", [_version_row(version) for version in self.versions])
        database.amend(schema.STATE, self.state, {"Perimeter": self.chosen.id if self.chosen else None})


def _part(row: Row) -> PerimeterPart:
    part = PerimeterPart(
        row["GeometryID"], row["FeatureId"], When.of(row), row["Source"], state=row["State"] or "", id=row["PartID"]
    )
    part.collected, part.edited, part.not_before = (
        dates.from_stored(row[name]) for name in ("Collected", "Edited", "NotBefore")
    )
    return part


def _part_row(part: PerimeterPart) -> Row:
    return {
        "PartID": part.id,
        "GeometryID": key(part.row) if part.row else part.guid,
        "FeatureId": part.row.get("fid", part.feature),
        **part.when.stored(),
        "Collected": _stored(part.collected),
        "Edited": _stored(part.edited),
        "NotBefore": _stored(part.not_before),
        "Source": part.source,
        "State": part.state or None,
    }


def _version(row: Row, parts: dict[str, PerimeterPart]) -> Version:
    listed, pieces = ([parts[id_] for id_ in (row[name] or "").split() if id_ in parts] for name in ("Parts", "Pieces"))
    return Version(
        listed,
        When.of(row),
        row["Source"],
        pieces,
        row["FlightID"],
        bool(row["Provisional"]),
        bool(row["Doubtful"]),
        row["VersionID"],
    )


def _version_row(version: Version) -> Row:
    return {
        "VersionID": version.id,
        **version.when.stored(),
        "Source": version.source,
        "Parts": _ids(version.parts),
        "Pieces": _ids(version.pieces),
        "FlightID": version.flight,
        "Provisional": int(version.is_provisional),
        "Doubtful": int(version.is_doubtful),
    }

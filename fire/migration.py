"""Brings an incident of an earlier format up to this one: all of it, or none."""

from __future__ import annotations

from typing import NamedTuple

from ..common.text import tr
from ..incident import schema, structure
from ..incident.incident import MASTER, Incident
from ..standards import dates
from ..standards.categories import IR_PERIMETER
from ..standards.model import Row
from ..toolkit.progress import SILENT, Progress
from . import adoption, format_1
from .flights import Flight
from .heat_groups import ONE_FLIGHT
from .intake import DRAWN, Delivered
from .perimeter_history import PerimeterPart, Version, guid_of
from .reconcile import FireChange, changing
from .redraw import Redraw
from .timing import ASSUMED, SECOND, STATED, Dating, When


def is_needed(incident: Incident) -> bool:
    return incident.details["FormatVersion"] < schema.FORMAT_VERSION


def migrate(incident: Incident, progress: Progress = SILENT, back_up: bool = True) -> list[str]:
    """Migrates the incident if it needs it, and returns the warnings."""
    if not is_needed(incident):
        return []
    with incident.db.transaction():
        incident.reload()
        if not is_needed(incident):  # another run was first
            return []
        if back_up:
            incident.back_up(progress)
        incident.update({"FormatVersion": schema.FORMAT_VERSION})
        new_layers = [layer for layer in incident.edition.layers if layer.since > 1]
        changed_tables = (*schema.SINCE_FORMAT_2, schema.BASE_DATA)
        structure.mend(incident, {table.name for table in changed_tables} | {layer.name for layer in new_layers})
        with changing(incident, progress) as change:
            _FromFormat1(change).run()
        incident.remember(MASTER, incident.setting(MASTER) or incident.db.path.name)
        incident.log("format", f"Migrated to format version {schema.FORMAT_VERSION}")
    progress.info(tr("The incident now has format version {version}.").format(version=schema.FORMAT_VERSION))
    return change.warnings


class _DatedRows(NamedTuple):
    """The rows of one of format 1's perimeters, with the time that it gets."""

    rows: list[Row]
    when: When


class _FromFormat1:
    """Stores what format 1 inferred, so that the same perimeter is current."""

    def __init__(self, change: FireChange) -> None:
        self.change = change
        self.incident = change.incident
        self.perimeters = change.perimeters
        self.flights = change.flights
        self._sources = {row["GeometryID"]: row for row in self.incident.db.rows(schema.SOURCES)}
        self._rows = {(row["layer"].name, row["fid"]): row for row in (*self.perimeters.rows, *self.flights.rows)}

    def run(self) -> None:
        for rows, when in self._dated(format_1.mapped(self.incident)):
            self.perimeters.choose(self._keep_version(rows, when))
        self._add_flights()
        self._give_heat_to_flights()
        self._take_other_rows()
        self.change.tidy = True
        fire = self.change.fire
        if fire:
            Redraw(fire).note_exact_lines()

    def _source(self, row: Row) -> str:
        return self._sources.get(row["GeometryID"], {}).get("File") or DRAWN

    def _dating(self, row: Row) -> Dating:
        """A DateCurrent that the import had to supply says nothing of the fire."""
        source = self._sources.get(row["GeometryID"], {})
        came_with_its_date = source.get("File") and not source["Stamp"]
        edited = dates.from_stored(row["DateCurrent"]) if came_with_its_date else None
        return Dating(self._source(row), collected=dates.from_stored(row[row["layer"].time_field]), edited=edited)

    def _dated(self, old_perimeters: list[format_1.OldPerimeter]) -> list[_DatedRows]:
        """Gives each a time that keeps format 1's order."""
        newest_first: list[_DatedRows] = []
        for old in reversed(old_perimeters):
            rows = [self._rows[row["layer"].name, row["fid"]] for row in old.rows]
            dating = self._dating(rows[0])
            time = dating.collected if dating.collected and not dating.edited else old.time
            if newest_first:
                time = min(time, newest_first[-1].when.time - SECOND)
            newest_first.append(_DatedRows(rows, When(time, STATED if dating.when else ASSUMED)))
        return newest_first[::-1]

    def _keep_version(self, rows: list[Row], when: When) -> Version:
        parts = []
        for row in rows:
            dating = self._dating(row)
            part = PerimeterPart(
                guid_of(row), row["fid"], when, dating.source, dating.collected, dating.edited, row=row
            )
            parts.append(part)
        self.perimeters.parts += parts
        return self.perimeters.keep(Version(parts, when, parts[0].source))

    def _add_flights(self) -> None:
        """Makes each heat perimeter a flight. Where nothing else was mapped, each also stands in as a perimeter."""
        has_only_heat = not self.perimeters.versions
        versions_by_guid = {
            guid_of(part.row): version for version in self.perimeters.versions for part in version.parts
        }
        for rows, when in self._dated(format_1.of_category(self.incident, IR_PERIMETER)):
            flight = Flight(when, self._source(rows[0]), rows, is_whole=True)
            self.flights.chosen = flight
            self.flights.all.append(flight)
            adopted = versions_by_guid.get(adoption.copy_id(rows[0]))
            if has_only_heat:
                offer = adoption.offer(self.perimeters, self.flights, flight)
                adopted = self._keep_version([arrival.row for arrival in offer.arrivals], when)
                adopted.is_provisional = True
                self.perimeters.choose(adopted)
            if adopted:
                adopted.flight = flight.id
                adopted.source = flight.source

    def _give_heat_to_flights(self) -> None:
        for row in self.flights.rows:
            if row["FeatureCategory"] == IR_PERIMETER:
                continue
            time = dates.from_stored(row[row["layer"].time_field] or row["DateCurrent"])
            near = [flight for flight in self.flights.all if time and abs(flight.when.time - time) <= ONE_FLIGHT]
            if near:
                near[-1].rows.append(row)

    def _take_other_rows(self) -> None:
        """Takes in whatever is left as an import would, without letting it displace the current perimeter."""
        in_flights = self.flights.by_row_id()
        loose_heat = [row for row in self.flights.rows if id(row) not in in_flights]
        chosen = self.perimeters.chosen
        self.change.take(Delivered(datings={guid_of(row): self._dating(row) for row in loose_heat if guid_of(row)}))
        self.perimeters.choose(chosen or self.perimeters.chosen)

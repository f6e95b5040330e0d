"""Bringing an incident of an earlier format up to this one: all of it, or none."""

from __future__ import annotations

from ..common.text import tr
from ..incident import schema, structure
from ..incident.incident import MASTER, Incident
from ..standards import dates
from ..standards.categories import IR_PERIMETER
from ..standards.model import Row
from ..toolkit.progress import SILENT, Progress
from . import adoption, format_1
from .flights import ONE_FLIGHT, Flight
from .intake import DRAWN, Delivered
from .perimeter_history import PerimeterPart, Version, key
from .reconcile import FireChange, changing
from .redraw import Redraw
from .timing import ASSUMED, SECOND, STATED, Dating, When


def is_needed(incident: Incident) -> bool:
    return incident.details["FormatVersion"] < schema.FORMAT_VERSION


def migrate(incident: Incident, progress: Progress = SILENT, back_up: bool = True) -> list[str]:
    """Returns the warnings."""
    if not is_needed(incident):
        return []
    with incident.db.transaction():
        incident.reload()
        if not is_needed(incident):  # another run was first
            return []
        if back_up:
            incident.back_up(progress)
        incident.update({"FormatVersion": schema.FORMAT_VERSION})
        later = [layer for layer in incident.edition.layers if layer.since > 1]
        changed = (*schema.SINCE_FORMAT_2, schema.BASE_DATA)
        structure.mend(incident, {table.name for table in changed} | {layer.name for layer in later})
        with changing(incident, progress) as change:
            _FromFormat1(change).record()
        incident.remember(MASTER, incident.setting(MASTER) or incident.db.path.name)
        incident.log("format", f"Migrated to format version {schema.FORMAT_VERSION}")
    progress.info(tr("The incident now has format version {version}.").format(version=schema.FORMAT_VERSION))
    return change.warnings


class _FromFormat1:
    """Records what format 1 inferred, so that the same perimeter is current."""

    def __init__(self, change: FireChange) -> None:
        self.change, self.incident = change, change.incident
        self._sources = {row["GeometryID"]: row for row in self.incident.db.rows(schema.SOURCES)}
        self._rows = {(row["layer"].name, row["fid"]): row for row in (*change.record.rows, *change.flights.rows)}

    def record(self) -> None:
        change, record = self.change, self.change.record
        for rows, when in self._timed(format_1.mapped(self.incident)):
            record.choose(self._version(rows, when))
        self._record_flights()
        recorded = {id(row) for flight in change.flights.all for row in flight.rows}
        loose = [row for row in change.flights.rows if id(row) not in recorded]
        chosen = record.chosen
        change.take(Delivered({key(row): self._dating(row) for row in loose if key(row)}))
        record.choose(chosen or record.chosen)
        change.tidy = True
        if fire := change.fire:
            Redraw(fire).note_exact_lines()

    def _source(self, row: Row) -> str:
        return self._sources.get(row["GeometryID"], {}).get("File") or DRAWN

    def _dating(self, row: Row) -> Dating:
        """A DateCurrent that the import had to supply says nothing of the fire."""
        source = self._sources.get(row["GeometryID"], {})
        edited = dates.from_stored(row["DateCurrent"]) if source.get("File") and not source["Stamp"] else None
        return Dating(self._source(row), dates.from_stored(row[row["layer"].time_field]), edited)

    def _timed(self, groups: list[format_1.OldPerimeter]) -> list[tuple[list[Row], When]]:
        """Each with a time that keeps format 1's order."""
        timed: list[tuple[list[Row], When]] = []
        for group in reversed(groups):
            rows = [self._rows[row["layer"].name, row["fid"]] for row in group.rows]
            dating = self._dating(rows[0])
            time = group.time if dating.edited or not dating.collected else dating.collected
            time = min(time, timed[0][1].time - SECOND) if timed else time
            timed.insert(0, (rows, When(time, STATED if dating.when else ASSUMED)))
        return timed

    def _version(self, rows: list[Row], when: When) -> Version:
        parts = []
        for row in rows:
            source, collected, edited, *_ = self._dating(row)
            parts.append(PerimeterPart(key(row), row["fid"], when, source, collected, edited, row=row))
        self.change.record.parts += parts
        return self.change.record.keep(Version(parts, when, parts[0].source))

    def _record_flights(self) -> None:
        record, flights = self.change.record, self.change.flights
        is_heat_only = not record.versions
        adopted = {key(part.row): version for version in record.versions for part in version.parts}
        for rows, when in self._timed(format_1.of_category(self.incident, IR_PERIMETER)):
            flights.chosen = flight = Flight(when, self._source(rows[0]), rows, is_whole=True)
            flights.all.append(flight)
            version = adopted.get(adoption.copy_id(rows[0]))
            if is_heat_only:
                copies = [arrival.row for arrival in adoption.offer(record, flights, flight).arrivals]
                record.choose(version := self._version(copies, when))
                version.is_provisional = True
            if version:
                version.flight, version.source = flight.id, flight.source
        for row in (row for row in flights.rows if row["FeatureCategory"] != IR_PERIMETER):
            time = dates.from_stored(row[row["layer"].time_field] or row["DateCurrent"])
            near = [flight for flight in flights.all if time and abs(flight.when.time - time) <= ONE_FLIGHT]
            if near:
                near[-1].rows.append(row)

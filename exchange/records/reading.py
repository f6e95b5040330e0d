"""Tables of records from any readable file."""

from __future__ import annotations

import json
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from ...common.errors import FirelineError
from ...common.text import as_text, tr
from ...fire.perimeter_history import PerimeterHistory
from ...incident import schema
from ...incident.incident import Incident
from ...readers import positions, sources
from ...readers.table import column_kind, unreadable
from ...standards.columns import match_columns
from ...standards.coordinates import parse_angle, place
from ...standards.identifiers import find_unit_id, name_key, parse_fire_id
from ...standards.model import Field, Row
from ...standards.records import wfigs
from ...standards.records.table import Records, key
from ...toolkit import files, shapes
from ...toolkit.geopackage import point_of, point_wkb
from ...toolkit.progress import Progress

_TELLING = ("EventCategory", "EventKind", "UniqueFireIdentifier", "LocalIncidentIdentifier", "IncidentName")
_DATES = ("DiscoveryDate", "Modified", "Created", "Contained", "Controlled", "Out")


def read_records(given: Path | str, progress: Progress) -> Records:
    """Of several tables, the one that looks most like records."""
    with files.scratch() as work:
        deliveries, _ = sources.read(given, work, progress)
    tables = [table for delivery in deliveries for table in delivery.tables]
    table = max(tables, key=lambda t: len(Records("", t.ids, t.columns).matched))
    columns = dict(table.columns)  # locating takes the coordinate columns out
    positions.locate(table, None)
    records = Records(table.name, table.ids, columns, [shapes.position(geom) for geom in table.shapes or ()])
    records.points = {row for row, geom in enumerate(table.shapes or ()) if point_of(geom)}
    if table.ids and not set(records.matched) - {"IrwinID", "State", "IncidentSize"}:
        cause = tr("none of its columns is a known part of an incident record")
        raise unreadable(
            str(given),
            cause,
            tr("Name the columns as WFIGS does, such as: {columns}.").format(columns=", ".join(_TELLING)),
        )
    for note in table.notes:
        progress.warn(note)
    return records


class Listing(NamedTuple):
    """Records as rows for a point layer."""

    fields: list[Field]
    rows: list[Row]


def listing(records: Records, rows: dict[int, Row], more: tuple[Field, ...] = ()) -> Listing:
    """The records' own columns, with Category and SizeClass for the style."""
    times = {records.matched[name][0]: name for name in _DATES if records.has(name)}
    added = (Field("EventCategory"), Field("SizeClass"), *more)
    taken = {"fid", *(field.name.lower() for field in added)}
    fields = [
        Field(name, "date" if name in times else column_kind(values))
        for name, values in records.columns.items()
        if name.lower() not in taken
    ]
    made = []
    for row, extra in rows.items():
        values = {f.name: records.columns[f.name][row] for f in fields}
        values.update({column: records.time(row, name) for column, name in times.items()})
        values.update(
            EventCategory=records.category(row),
            SizeClass=wfigs.size_class(records.number(row, "IncidentSize")),
            **extra,
        )
        at = records.positions[row]
        made.append({**values, "geom": point_wkb(*at) if at else None})
    return Listing([*fields, *added], made)


def sort_current(records: Records, as_of: datetime, progress: Progress) -> tuple[Listing, Listing]:
    """The current records, and the dropped ones with their reasons."""
    if records.ids and not (records.has("Modified") or records.has("DiscoveryDate")):
        raise unreadable(
            records.name, tr("it has no ModifiedOnDateTime_dt column"), tr("Export it again with all columns.")
        )
    if records.ids and not records.has("Modified"):
        progress.warn(tr("The table has no ModifiedOnDateTime_dt column, so a record's age counts from its start."))
    reasons = {}
    for row in progress.over(records.rows):
        try:
            reasons[row] = wfigs.why_dropped(records, row, as_of)
        except ValueError as error:
            cause = tr("row {id} has a date that cannot be read ({value})").format(id=records.ids[row], value=error)
            raise unreadable(records.name, cause, tr("Write it as 2026-08-17.")) from error
    current = listing(records, {row: {} for row, reason in reasons.items() if not reason})
    return current, listing(records, {row: {"Reason": why} for row, why in reasons.items() if why}, (Field("Reason"),))


def describe(records: Records, row: int) -> str:
    return " · ".join(
        filter(None, (records.text(row, name) for name in ("IncidentName", "UniqueFireIdentifier", "State")))
    )


def pick(records: Records, wanted: str) -> int:
    """The one record with that identifier or name."""
    rows = [row for row in records.rows if key(wanted) in records.keys(row)]
    rows = rows or [row for row in records.rows if name_key(records.text(row, "IncidentName")) == name_key(wanted)]
    if len({tuple(records.keys(row)) for row in rows}) == 1:
        return rows[-1]
    if rows:
        choices = "; ".join(describe(records, row) for row in rows[:10])
        raise FirelineError(
            tr("Several records are called '{value}': {choices}.").format(value=wanted, choices=choices),
            tr("Give the Unique Fire Identifier."),
        )
    raise FirelineError(
        tr("{file} has no record '{value}'.").format(file=records.name, value=wanted),
        tr("Give its name, Unique Fire Identifier or IRWIN id."),
    )


def origin_of(records: Records, row: int) -> shapes.Position | None:
    """Where the record says that the fire began. A perimeter's shape does not say."""
    if row in records.points:
        return records.positions[row]
    for prefix in ("POO", "PointOfOrigin", "Initial"):
        stated = match_columns((Field(prefix + "Latitude"), Field(prefix + "Longitude")), list(records.columns))
        lat, lon = (
            parse_angle(as_text(records.columns[stated[name][0]][row])) if name in stated else None
            for name in (prefix + "Latitude", prefix + "Longitude")
        )
        placed = place(lat, lon, None) if lat and lon else None
        if placed:
            return placed[:2]
    return None


def details_of(records: Records, row: int) -> Row:
    """The incident's details, from its record."""
    fire, found = parse_fire_id(records.text(row, "UniqueFireIdentifier")), records.time(row, "DiscoveryDate")
    return {
        "IncidentName": records.text(row, "IncidentName"),
        "UnitID": fire.unit if fire else find_unit_id(records.text(row, "ResponsibleUnitID")),
        "LocalIncidentID": fire.local if fire else records.text(row, "LocalIncidentIdentifier"),
        "Year": fire.year if fire else found and found.year,
        "IRWINID": records.text(row, "IrwinID"),
        "GACC": records.text(row, "GACC"),
        "EventCategory": records.category(row),
    }


def imported_record(incident: Incident) -> Records:
    """One row: what the files of the fire's perimeters said of the incident, a later one overruling an earlier."""
    rows = [row for version in PerimeterHistory(incident).history for row in version.rows]
    kept = incident.db.rows(schema.SOURCES, GeometryID=[row["GeometryID"] for row in rows])
    said = {row["GeometryID"]: json.loads(row["OtherValues"] or "{}") for row in kept}
    values = {name: value for row in rows for name, value in said.get(row["GeometryID"], {}).items() if as_text(value)}
    return Records("", [0], {name: [value] for name, value in values.items()})

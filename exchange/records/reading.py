"""Reads a table of incident records from any readable file, and picks out what they say."""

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
from ...standards.coordinates import Angle, parse_angle, resolve_position
from ...standards.identifiers import find_unit_id, name_key, parse_fire_id
from ...standards.model import Field, Row
from ...standards.records import wfigs
from ...standards.records.table import Records, key
from ...toolkit import files, shapes
from ...toolkit.geopackage import point_of, point_wkb
from ...toolkit.progress import Progress

_EXAMPLE_COLUMNS = ("EventCategory", "EventKind", "UniqueFireIdentifier", "LocalIncidentIdentifier", "IncidentName")
_COMMON_COLUMNS = {"IrwinID", "State", "IncidentSize"}  # other tables have these too, so they do not make a record
_DATE_FIELDS = ("DiscoveryDate", "Modified", "Created", "Contained", "Controlled", "Out")
_ORIGIN_PREFIXES = ("POO", "PointOfOrigin", "Initial")  # of a pair of columns that end in Latitude and Longitude
_MOST_CHOICES = 10  # in a message


class Listing(NamedTuple):
    """Records as the rows of a point layer."""

    fields: list[Field]
    rows: list[Row]


def read_records(given: Path | str, progress: Progress) -> Records:
    """Reads a file of records. Of several tables in it, the one that looks most like records counts."""
    with files.scratch() as scratch:
        deliveries, _ = sources.read(given, scratch, progress)
    tables = []
    for delivery in deliveries:
        tables += delivery.tables
    table = max(tables, key=lambda table: len(Records("", table.ids, table.columns).matched))
    columns = dict(table.columns)  # locating takes the coordinate columns out
    positions.locate(table, None)
    geometries = table.shapes or ()
    records = Records(table.name, table.ids, columns, [shapes.position(geom) for geom in geometries])
    records.points = {row for row, geom in enumerate(geometries) if point_of(geom)}
    if table.ids and _COMMON_COLUMNS.issuperset(records.matched):
        cause = tr("none of its columns is a known part of an incident record")
        remedy = tr("Name the columns as WFIGS does, such as: {columns}.").format(columns=", ".join(_EXAMPLE_COLUMNS))
        raise unreadable(str(given), cause, remedy)
    progress.warn(*table.notes)
    return records


def listing(records: Records, rows: dict[int, Row], more: tuple[Field, ...] = ()) -> Listing:
    """Lists some records with their own columns, and with EventCategory and SizeClass for the style.

    `rows` has the index of each record to list, and its values of the `more` fields.
    """
    date_fields_by_column = {records.matched[name][0]: name for name in _DATE_FIELDS if records.has(name)}
    added_fields = (Field("EventCategory"), Field("SizeClass"), *more)
    reserved_names = {"fid", *(field.name.lower() for field in added_fields)}
    fields = []
    for column, values in records.columns.items():
        if column.lower() not in reserved_names:
            fields.append(Field(column, "date" if column in date_fields_by_column else column_kind(values)))
    listed = []
    for row, more_values in rows.items():
        feature = {field.name: records.columns[field.name][row] for field in fields}
        for column, name in date_fields_by_column.items():
            feature[column] = records.time(row, name)
        feature["EventCategory"] = records.category(row)
        feature["SizeClass"] = wfigs.size_class(records.number(row, "IncidentSize"))
        feature.update(more_values)
        position = records.positions[row]
        feature["geom"] = point_wkb(*position) if position else None
        listed.append(feature)
    return Listing([*fields, *added_fields], listed)


def split_current(records: Records, as_of: datetime, progress: Progress) -> tuple[Listing, Listing]:
    """Returns the records that are current at that time, and the dropped ones with their reasons."""
    if records.ids and not records.has("Modified"):
        if not records.has("DiscoveryDate"):
            cause = tr("it has no ModifiedOnDateTime_dt column")
            raise unreadable(records.name, cause, tr("Export it again with all columns."))
        progress.warn(tr("The table has no ModifiedOnDateTime_dt column, so a record's age counts from its start."))
    current: dict[int, Row] = {}
    dropped: dict[int, Row] = {}
    for row in progress.over(records.rows):
        try:
            reason = wfigs.why_dropped(records, row, as_of)
        except ValueError as error:
            cause = tr("row {id} has a date that cannot be read ({value})").format(id=records.ids[row], value=error)
            raise unreadable(records.name, cause, tr("Write it as 2026-08-17.")) from error
        if reason:
            dropped[row] = {"Reason": reason}
        else:
            current[row] = {}
    return listing(records, current), listing(records, dropped, more=(Field("Reason"),))


def describe(records: Records, row: int) -> str:
    """Returns one line by which a person can tell the record from others."""
    texts = [records.text(row, name) for name in ("IncidentName", "UniqueFireIdentifier", "State")]
    return " · ".join(text for text in texts if text)


def pick(records: Records, wanted: str) -> int:
    """Returns the index of the record with that identifier or name. Of several rows of one fire, the last counts."""
    rows = [row for row in records.rows if key(wanted) in records.keys(row)]
    if not rows:
        rows = [row for row in records.rows if name_key(records.text(row, "IncidentName")) == name_key(wanted)]
    if not rows:
        raise FirelineError(
            tr("{file} has no record '{value}'.").format(file=records.name, value=wanted),
            tr("Give its name, Unique Fire Identifier or IRWIN id."),
        )
    fires = {tuple(records.keys(row)) for row in rows}
    if len(fires) > 1:
        choices = "; ".join(describe(records, row) for row in rows[:_MOST_CHOICES])
        raise FirelineError(
            tr("Several records are called '{value}': {choices}.").format(value=wanted, choices=choices),
            tr("Give the Unique Fire Identifier."),
        )
    return rows[-1]


def origin_of(records: Records, row: int) -> shapes.Position | None:
    """Returns where the record says that the fire began. A point's shape says so, but a perimeter's does not."""
    if row in records.points:
        return records.positions[row]
    for prefix in _ORIGIN_PREFIXES:
        latitude_field = Field(prefix + "Latitude")
        longitude_field = Field(prefix + "Longitude")
        matched = match_columns((latitude_field, longitude_field), list(records.columns))
        latitude = _read_angle(records, row, matched.get(latitude_field.name))
        longitude = _read_angle(records, row, matched.get(longitude_field.name))
        placed = resolve_position(latitude, longitude, None) if latitude and longitude else None
        if placed:
            x, y, _ = placed
            return x, y
    return None


def _read_angle(records: Records, row: int, columns: list[str] | None) -> Angle | None:
    """Reads an angle from the first of the columns, if there are any."""
    if not columns:
        return None
    return parse_angle(as_text(records.columns[columns[0]][row]))


def details_of(records: Records, row: int) -> Row:
    """Returns the details of a new incident, from its record."""
    fire_id = parse_fire_id(records.text(row, "UniqueFireIdentifier"))
    discovered = records.time(row, "DiscoveryDate")
    discovery_year = discovered.year if discovered else None
    return {
        "IncidentName": records.text(row, "IncidentName"),
        "UnitID": fire_id.unit if fire_id else find_unit_id(records.text(row, "ResponsibleUnitID")),
        "LocalIncidentID": fire_id.local if fire_id else records.text(row, "LocalIncidentIdentifier"),
        "Year": fire_id.year if fire_id else discovery_year,
        "IRWINID": records.text(row, "IrwinID"),
        "GACC": records.text(row, "GACC"),
        "EventCategory": records.category(row),
    }


def imported_record(incident: Incident) -> Records:
    """Returns, as one row, what the files of the fire's perimeters said of the incident. The latest value counts."""
    guids: list[str] = []
    for perimeter in PerimeterHistory(incident).history:
        guids.extend(row["GeometryID"] for row in perimeter.rows)
    source_rows = incident.db.rows(schema.SOURCES, GeometryID=guids)
    values_by_guid = {row["GeometryID"]: json.loads(row["OtherValues"] or "{}") for row in source_rows}
    columns = {}
    for guid in guids:
        for name, value in values_by_guid.get(guid, {}).items():
            if as_text(value):
                columns[name] = [value]
    return Records("", [0], columns)

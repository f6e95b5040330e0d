"""Reads what the first file of a fire says about the incident, and works out the time zone from that."""

from __future__ import annotations

import re
from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..common.errors import FirelineError
from ..common.text import as_text, tr
from ..exchange.importing import input_files
from ..exchange.importing.values import Cleaner
from ..exchange.records import reading
from ..readers import positions
from ..readers.table import Table
from ..standards import dates, editions, zones
from ..standards.identifiers import find_local_id, find_unit_id, name_key
from ..standards.model import Row
from ..standards.records.table import Records
from ..toolkit import files, shapes, world
from ..toolkit.progress import SILENT, Progress

_DETAILS = ("IncidentName", "UnitID", "LocalIncidentID", "IRWINID", "GACC")
_BORDER = 0.03  # degrees; how far off the states' outlines may be
# An incident number, as in CABEU000419 or CA-BEU-000419.
_NUMBER = re.compile(r"(?<![A-Za-z])([A-Z]{2}-?[A-Z]{3}[A-Z0-9]??)[-_]?(\d{6})(?!\d)")
# Words of a file's name that cannot be the fire's: dates, formats, producers and time zones.
_NOT_A_NAME = re.compile(
    r"(?i)^(\w?\d.*|ir|heat|perims?|perimeters?|fire|shapefiles?|shp|aircraft\d*|final|daily|current|export|data|"
    r"kmz|kml|gps|track|doc|wfigs|nifs|event|polygon|utc|[pmce][ds]t)$"
)


class DetectedDetails(NamedTuple):
    """What a file says of one fire, and where that fire is."""

    details: Row
    place: shapes.Position | None


def fires_in(given: str, progress: Progress = SILENT) -> list[DetectedDetails]:
    """Lists the fires in a file, the one with the most rows first. A single fire also gets what the name says."""
    with files.scratch() as work:
        deliveries, _ = input_files.read(given, work, progress)
    fires = _group_by_fire([table for delivery in deliveries for table in delivery.tables if table.ids])
    named = [fire for fire in fires if fire.details.get("IncidentName")] or fires[:1]
    if len(named) == 1:
        return [named[0]._replace(details={**_details_in_name(given), **named[0].details})]
    return named


def _group_by_fire(tables: list[Table]) -> list[DetectedDetails]:
    """Joins the rows that name one fire. The first row to give a detail or a place is believed."""
    fires: dict[object, DetectedDetails] = {}
    row_counts: Counter[object] = Counter()
    for table in tables:
        for details, geom in _details_of_rows(table):
            key = name_key(details.get("IncidentName", "")), details.get("UnitID"), details.get("LocalIncidentID")
            so_far = fires.get(key, DetectedDetails({}, None))
            fires[key] = DetectedDetails({**details, **so_far.details}, so_far.place or shapes.position(geom))
            row_counts[key] += 1
    return [fires[key] for key, _ in row_counts.most_common()]


def _details_of_rows(table: Table) -> list[tuple[Row, bytes | None]]:
    records = Records(table.name, table.ids, dict(table.columns))
    clean = Cleaner(table, editions.DEFAULT, dates.UTC).cleaned_columns
    with suppress(FirelineError):  # the import will say what is wrong
        positions.locate(table, None)
    geoms = table.shapes if table.shapes and table.crs else [None] * len(table.ids)
    rows = []
    for row in records.rows:
        stated = reading.details_of(records, row) if records.has("UniqueFireIdentifier") else {}
        in_columns = {name: clean[name][row] for name in _DETAILS if name in clean}
        values = {name: as_text(in_columns.get(name) or stated.get(name)) for name in _DETAILS}
        values["UnitID"] = stated.get("UnitID") or find_unit_id(values["UnitID"]) or ""
        values["LocalIncidentID"] = find_local_id(stated.get("LocalIncidentID") or values["LocalIncidentID"]) or ""
        rows.append(({name: value for name, value in values.items() if value}, geoms[row]))
    return rows


def _details_in_name(given: str) -> Row:
    """Reads a name such as 20160723_Soberanes_IR.kml or 20220123_0600_Colorado_CABEU000419_per.zip."""
    stem = Path(given).stem
    details: Row = {}
    words = [word for word in re.split(r"[\W_]+", _NUMBER.sub("", stem)) if word and not _NOT_A_NAME.match(word)]
    if words:
        details["IncidentName"] = words[0].title() if words[0].islower() else words[0]
    number = _NUMBER.search(stem)
    if number:
        details["UnitID"] = find_unit_id(number[1])
        details["LocalIncidentID"] = number[2]
    return details


def place_of(fires: list[DetectedDetails], details: Row) -> shapes.Position | None:
    """Returns the place of the fire that the details mean, unless that is in doubt."""
    candidates = fires
    if len(fires) > 1:
        name = name_key(details.get("IncidentName", ""))
        candidates = [fire for fire in fires if name_key(fire.details.get("IncidentName", "")) == name]
    for fire in candidates:
        if fire.details.get("UnitID") == details.get("UnitID"):
            return fire.place
    return candidates[0].place if len(candidates) == 1 else None


def possible_zones(unit: str, place: shapes.Position | None) -> list[str]:
    """Lists the zones by the place where that is known, since a unit may fight fire across a state line."""
    states = world.states_near(place, _BORDER) if place else []
    candidates = [zone for state in states for zone in zones.possible_zones(state, place)]
    return list(dict.fromkeys(candidates or zones.possible_zones(zones.state_of(find_unit_id(unit) or ""), place)))


def zone_for(details: Row, place: shapes.Position | None) -> str:
    """Returns the fire's time zone, or raises if there may be two."""
    candidates = possible_zones(details.get("UnitID", ""), place)
    if len(candidates) != 1:
        raise FirelineError(
            tr("The fire's place and Unit ID do not settle its time zone."),
            tr("Give TIME_ZONE as {zones}.").format(zones=tr(" or ").join(candidates or [zones.PACIFIC, "…"])),
        )
    return candidates[0]

"""What the first file of a fire says about the incident, and which time zone follows from that."""

from __future__ import annotations

import re
from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..common.errors import FirelineError
from ..common.text import as_text, tr
from ..exchange.importing import masters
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
_NUMBER = re.compile(r"(?<![A-Za-z])([A-Z]{2}-?[A-Z]{3}[A-Z0-9]??)[-_]?(\d{6})(?!\d)")
_NOT_A_NAME = re.compile(
    r"(?i)^(\w?\d.*|ir|heat|perims?|perimeters?|fire|shapefiles?|shp|aircraft\d*|final|daily|current|export|data|"
    r"kmz|kml|gps|track|doc|wfigs|nifs|event|polygon|utc|[pmce][ds]t)$"
)


class DetectedDetails(NamedTuple):
    """One fire in a file."""

    details: Row
    place: shapes.Position | None


def fires_in(given: str, progress: Progress = SILENT) -> list[DetectedDetails]:
    """The one with the most rows first."""
    with files.scratch() as work:
        tables = [table for delivery in masters.read(given, work, progress)[0] for table in delivery.tables]
    found: dict[object, DetectedDetails] = {}
    counts: Counter[object] = Counter()
    for details, geom in (pair for table in tables if table.ids for pair in _rows(table)):
        key = name_key(details.get("IncidentName", "")), details.get("UnitID"), details.get("LocalIncidentID")
        known = found.get(key, DetectedDetails({}, None))
        found[key] = DetectedDetails({**details, **known.details}, known.place or shapes.position(geom))
        counts[key] += 1
    clues = [found[key] for key, _ in counts.most_common()]
    named = [clue for clue in clues if clue.details.get("IncidentName")] or clues[:1]
    return [clue._replace(details={**_in_name(given), **clue.details}) for clue in named] if len(named) == 1 else named


def _rows(table: Table) -> list[tuple[Row, bytes | None]]:
    records = Records(table.name, table.ids, dict(table.columns))
    clean = Cleaner(table, editions.DEFAULT, dates.UTC).clean
    with suppress(FirelineError):  # the import will say what is wrong
        positions.locate(table, None)
    geoms = table.shapes if table.shapes and table.crs else [None] * len(table.ids)
    rows = []
    for row in records.rows:
        stated = reading.details_of(records, row) if records.has("UniqueFireIdentifier") else {}
        own = {name: clean[name][row] for name in _DETAILS if name in clean}
        values = {name: as_text(own.get(name) or stated.get(name)) for name in _DETAILS}
        values["UnitID"] = stated.get("UnitID") or find_unit_id(values["UnitID"]) or ""
        values["LocalIncidentID"] = find_local_id(stated.get("LocalIncidentID") or values["LocalIncidentID"]) or ""
        rows.append(({name: value for name, value in values.items() if value}, geoms[row]))
    return rows


def _in_name(given: str) -> Row:
    """As in 20160723_Soberanes_IR.kml or 20220123_0600_Colorado_CABEU000419_per.zip."""
    stem = Path(given).stem
    number = _NUMBER.search(stem)
    words = [word for word in re.split(r"[\W_]+", _NUMBER.sub("", stem)) if word and not _NOT_A_NAME.match(word)]
    found: Row = {"IncidentName": words[0].title() if words[0].islower() else words[0]} if words else {}
    return {**found, "UnitID": find_unit_id(number[1]), "LocalIncidentID": number[2]} if number else found


def place_of(clues: list[DetectedDetails], details: Row) -> shapes.Position | None:
    """Of the fire that the details mean."""
    wanted = name_key(details.get("IncidentName", ""))
    alike = [one for one in clues if len(clues) == 1 or name_key(one.details.get("IncidentName", "")) == wanted]
    same_unit = [one for one in alike if one.details.get("UnitID") == details.get("UnitID")]
    return next((one.place for one in same_unit or alike[: len(alike) == 1]), None)


def possible_zones(unit: str, place: shapes.Position | None) -> list[str]:
    """By the place where that is known, since a unit may fight fire across a state line."""
    states = world.states_near(place, _BORDER) if place else []
    found = [zone for state in states for zone in zones.possible(state, place)]
    return list(dict.fromkeys(found or zones.possible(zones.state_of(find_unit_id(unit) or ""), place)))


def zone_for(details: Row, place: shapes.Position | None) -> str:
    found = possible_zones(details.get("UnitID", ""), place)
    if len(found) != 1:
        raise FirelineError(
            tr("The fire's place and Unit ID do not settle its time zone."),
            tr("Give TIME_ZONE as {zones}.").format(zones=tr(" or ").join(found or [zones.PACIFIC, "…"])),
        )
    return found[0]

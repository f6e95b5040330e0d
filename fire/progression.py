"""Growth from one perimeter to the next. Ground counts once, in the period when it first burned."""

from __future__ import annotations

import hashlib
from concurrent.futures import ThreadPoolExecutor
from itertools import groupby

from osgeo import ogr

from ..common.text import tr
from ..incident import schema
from ..incident.incident import Incident
from ..standards import dates
from ..standards.coordinates import ACRE
from ..standards.model import Row
from ..toolkit import shapes
from ..toolkit.progress import Progress
from .perimeter_history import Perimeter
from .situation import Situation

# How much of what `Incident.when` prints is the date, and the date and time without the zone.
_DATE_LENGTH = len("2024-07-31")
_DATE_AND_TIME_LENGTH = len("2024-07-31 2130")


def periods(situation: Situation, step: str, progress: Progress) -> list[Row]:
    """Returns the rows of the Progression layer: one a perimeter if `step` is "perimeter", and else one a day."""
    rows = _by_perimeter(situation.incident, list(situation.so_far), progress)
    return rows if step == "perimeter" else _by_day(situation.incident, rows)


def _by_day(incident: Incident, rows: list[Row]) -> list[Row]:
    """A day ends at midnight in the incident's time zone."""
    days = []
    for day, group in groupby(rows, lambda row: incident.when(row["PeriodEnd"])[:_DATE_LENGTH]):
        of_day = list(group)
        growth = round(sum(row["GrowthAcres"] for row in of_day), 1)
        ground = shapes.polygons_of(shapes.union(shapes.shape(row["geom"]) for row in of_day))
        days.append({**of_day[-1], "GrowthAcres": growth, "Label": day, "geom": shapes.wkb(ground) or None})
    return days


def _by_perimeter(incident: Incident, history: list[Perimeter], progress: Progress) -> list[Row]:
    """The stored rows are a cache. While the history has only been added to, only the new perimeters are overlaid."""
    database = incident.db
    chains = _chained_hashes(history)
    cached = database.rows(schema.PROGRESSION)
    ever_burned = database.rows(schema.EVER_BURNED)  # one row, or none
    if not ever_burned or [row["Chain"] for row in cached] != chains[: len(cached)]:
        cached = []
        ever_burned = []
    rows = [dict(row) for row in cached]
    if len(rows) < len(history):
        progress.at(0, tr("Working out the progression"))
        new_rows, ever_burned = _overlay(history[len(rows) :], ever_burned, progress)
        rows += new_rows

    total_before = 0.0
    for row, perimeter, chain in zip(rows, history, chains):
        row["PeriodEnd"] = dates.to_stored(perimeter.time)
        row["Label"] = incident.when(perimeter.time)[:_DATE_AND_TIME_LENGTH]
        row["Chain"] = chain
        row["GrowthAcres"] = round(row["TotalAcres"] - total_before, 1)
        total_before = row["TotalAcres"]

    with database.transaction():
        is_only_added_to = rows[: len(cached)] == cached == database.rows(schema.PROGRESSION)
        if is_only_added_to:
            database.insert(schema.PROGRESSION, rows[len(cached) :])
        else:
            database.replace(schema.PROGRESSION, rows)
        database.replace(schema.EVER_BURNED, [{**row, "Chain": chains[-1]} for row in ever_burned])
    return rows


def _chained_hashes(history: list[Perimeter]) -> list[str]:
    """Returns, for each perimeter, a hash of its shapes and of those of all before it."""
    chains = []
    digest = hashlib.sha256()
    for perimeter in history:
        for row in perimeter.rows:
            digest.update(row["geom"])
        digest.update(b"|")
        chains.append(digest.hexdigest())
    return chains


def _overlay(history: list[Perimeter], ever_burned: list[Row], progress: Progress) -> tuple[list[Row], list[Row]]:
    """Returns a row for the new ground of each perimeter, and what has ever burned after them all."""
    burned = ever_burned[0]["geom"] if ever_burned else None
    square_metres = ever_burned[0]["SquareMetres"] if ever_burned else 0.0
    # GDAL lets go of Python's lock, so the differences run beside the unions.
    with ThreadPoolExecutor(max_workers=1) as pool:
        differences = []
        for perimeter in progress.over(history):
            ground = _as_multipolygon(perimeter)
            differences.append(pool.submit(_difference, ground, burned))
            burned = _union(ground, burned)
        rows = []
        for difference in differences:
            growth = difference.result()
            square_metres += shapes.acres(shapes.shape(growth)) * ACRE
            rows.append({"TotalAcres": round(square_metres / ACRE, 1), "geom": growth})
    return rows, [{"geom": burned, "SquareMetres": square_metres}]


def _as_multipolygon(perimeter: Perimeter) -> bytes:
    return shapes.wkb(perimeter.shape if perimeter.shape.isMultipart() else shapes.polygons_of(perimeter.shape))


def _difference(ground: bytes, burned: bytes | None) -> bytes | None:
    if burned is None or not ground:
        return ground or None
    return _as_wkb(ogr.CreateGeometryFromWkb(ground).Difference(ogr.CreateGeometryFromWkb(burned)))


def _union(ground: bytes, burned: bytes | None) -> bytes | None:
    if burned is None or not ground:
        return ground or burned
    return _as_wkb(ogr.CreateGeometryFromWkb(ground).Union(ogr.CreateGeometryFromWkb(burned)))


def _as_wkb(geometry: ogr.Geometry) -> bytes | None:
    return None if geometry.IsEmpty() else bytes(ogr.ForceToMultiPolygon(geometry).ExportToIsoWkb())

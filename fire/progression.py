"""Growth from one perimeter to the next. Ground counts once, in the period when it first burned."""

from __future__ import annotations

import hashlib
from concurrent.futures import ThreadPoolExecutor
from itertools import groupby
from typing import Any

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


def periods(now: Situation, step: str, progress: Progress) -> list[Row]:
    """Rows of the Progression layer. A day ends at midnight in the incident's time zone."""
    incident, rows = now.incident, _by_perimeter(now.incident, list(now.so_far), progress)
    if step == "perimeter":
        return rows
    days = []
    for day, of_day in groupby(rows, lambda row: incident.when(row["PeriodEnd"])[:10]):
        listed = list(of_day)
        growth = round(sum(row["GrowthAcres"] for row in listed), 1)
        ground = shapes.polygons_of(shapes.union(shapes.shape(row["geom"]) for row in listed))
        days.append({**listed[-1], "GrowthAcres": growth, "Label": day, "geom": shapes.wkb(ground) or None})
    return days


def _by_perimeter(incident: Incident, history: list[Perimeter], progress: Progress) -> list[Row]:
    chains, running = [], hashlib.sha256()
    for perimeter in history:  # each link stands for the shapes of this perimeter and all before it
        for row in perimeter.rows:
            running.update(row["geom"])
        running.update(b"|")
        chains.append(running.hexdigest())
    known, total = incident.db.rows(schema.PROGRESSION), incident.db.rows(schema.EVER_BURNED)
    if not total or [row["Chain"] for row in known] != chains[: len(known)]:
        known, total = [], []
    rows = [dict(row) for row in known]
    if len(rows) < len(history):
        progress.at(0, tr("Working out the progression"))
        grown, total = _grow(history[len(rows) :], total, progress)
        rows += grown
    previous = 0.0
    for row, perimeter, chain in zip(rows, history, chains):
        row.update(PeriodEnd=dates.to_stored(perimeter.time), Label=incident.when(perimeter.time)[:15], Chain=chain)
        row["GrowthAcres"], previous = round(row["TotalAcres"] - previous, 1), row["TotalAcres"]
    with incident.db.transaction():
        if rows[: len(known)] == known == incident.db.rows(schema.PROGRESSION):
            incident.db.insert(schema.PROGRESSION, rows[len(known) :])
        else:
            incident.db.replace(schema.PROGRESSION, rows)
        incident.db.replace(schema.EVER_BURNED, [{**row, "Chain": chains[-1]} for row in total])
    return rows


def _grow(history: list[Perimeter], total: list[Row], progress: Progress) -> tuple[list[Row], list[Row]]:
    """GDAL lets go of Python's lock, so the differences run beside the unions."""
    burned = total[0]["geom"] if total else None
    area = total[0]["SquareMetres"] if total else 0.0
    with ThreadPoolExecutor(1) as pool:
        pending = []
        for perimeter in progress.over(history):
            ground = _valid(perimeter)
            pending.append(pool.submit(_overlay, "Difference", ground, burned))
            burned = _overlay("Union", ground, burned)
        rows = []
        for job in pending:
            growth = shapes.shape(job.result())
            area += shapes.acres(growth) * ACRE
            rows.append({"TotalAcres": round(area / ACRE, 1), "geom": job.result()})
    return rows, [{"geom": burned, "SquareMetres": area}]


def _valid(perimeter: Perimeter) -> bytes:
    return shapes.wkb(perimeter.shape if perimeter.shape.isMultipart() else shapes.polygons_of(perimeter.shape))


def _overlay(operation: str, ground: bytes, burned: bytes | None) -> bytes | None:
    if burned is None or not ground:
        return ground or (burned if operation == "Union" else None)
    made: Any = getattr(ogr.CreateGeometryFromWkb(ground), operation)(ogr.CreateGeometryFromWkb(burned))
    return None if made.IsEmpty() else bytes(ogr.ForceToMultiPolygon(made).ExportToIsoWkb())

"""The benchmark's cases for syncing: ten workstations and 100,000 features on one hub."""

from __future__ import annotations

import json
import runpy
import shutil
import sqlite3
import time
from contextlib import closing
from pathlib import Path
from typing import Any, Callable

import bench_data as data
import headless
from bench_data import Job
from osgeo import ogr

_OTHERS = 8  # besides the first workstation and the one that is timed


def _edit(incident: Path, first: int, count: int) -> None:
    source = ogr.Open(str(next(incident.glob("incident_data/*.gpkg"))), 1)
    statement = "UPDATE Event_Point SET Comments = 'Checked' WHERE fid >= {} AND fid < {}"
    source.ExecuteSQL(statement.format(first, first + count))


def _timed(name: str, **parameters: object) -> tuple[float, dict[str, Any]]:
    began = time.perf_counter()
    results = headless.run(name, **parameters)
    return time.perf_counter() - began, results


def _night(hub: str, sent: Callable[[int], float], share: float, work: Path) -> dict[str, dict[str, float]]:
    """`sent` gives the kilobytes of the hub's last batch, or of all."""
    first = data.incident(work / "first")
    headless.run("importdata", INCIDENT=first, INPUT=data.points(work / "points.gpkg", int(100_000 * share)))
    headless.run("sync", INCIDENT=first, HUB=hub)
    seconds, made = _timed("joinincident", HUB=hub, ROOT=work / "timed")
    figures = {"join": {"s": seconds, "kB sent": sent(0)}}
    own = Path(made["INCIDENT"])
    headless.run("sync", INCIDENT=own)
    for number in range(_OTHERS):  # a copy of a folder is a workstation like any other
        other = shutil.copytree(own, work / "other" / own.name)
        _edit(other, 100 + 10 * number, 10)
        headless.run("sync", INCIDENT=other)
        shutil.rmtree(other)
    _edit(own, 1, 10)
    seconds, synced = _timed("sync", INCIDENT=own)
    if (synced["SENT"], synced["RECEIVED"]) != (10, 10 * _OTHERS):
        raise RuntimeError(synced)
    figures["ten_changes"] = {"s": seconds, "kB sent": sent(1 + _OTHERS)}
    return {**figures, "no_change": {"s": _timed("sync", INCIDENT=own)[0]}}


def _side(side: str, work: Path, night: Job) -> Job:
    """One night gives the figures of every side."""
    if side == "join":
        (work / "night.json").write_text(json.dumps(night()))
    return lambda: side != "prepare" and json.loads((work / "night.json").read_text())[side]


def file_hub(side: str, share: float, work: Path) -> Job:
    def sent(since: int) -> float:
        with closing(sqlite3.connect(work / "hub")) as hub:
            return float(
                hub.execute("SELECT sum(length(body)) FROM entry WHERE revision > ?", [since]).fetchone()[0] / 1e3
            )

    return _side(side, work, lambda: _night(str(work / "hub"), sent, share, work))


def postgres_hub(side: str, share: float, work: Path) -> Job:
    def night() -> object:
        with runpy.run_path(str(headless.ROOT / "tests/exchange/syncing/pg_cluster.py"))["cluster"]() as server:
            name = server.new_database()
            statement = "SELECT sum(length(body)) FROM fireline.stored WHERE revision > {}"
            return _night(
                server.address(name),
                lambda since: float(server.admin(statement.format(since), name)) / 1e3,
                share,
                work,
            )

    return _side(side, work, night)

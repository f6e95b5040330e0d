"""Where the night's work stands: what is wrong, what has been made, and what is still to do."""

from __future__ import annotations

import json
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import NamedTuple

from ..checks.run import validate_incident
from ..common.text import tr
from ..fire.situation import Situation, situation
from ..incident import catalog, schema
from ..incident.incident import Incident
from ..layouts.run import history, phone_copies
from ..layouts.run.history import NewestMap
from ..layouts.run.make import MapResults
from ..standards import access, dates
from ..standards.rules import ERROR, Finding
from ..toolkit.progress import Progress
from . import team

CLOSED, _CLOSINGS = "closed", "closings"  # settings


class Closing(NamedTuple):
    time: str
    percent: float


class ShiftStep(NamedTuple):
    key: str
    title: str
    is_done: bool
    remark: str


class Status(NamedTuple):
    findings: list[Finding]
    steps: list[ShiftStep]
    maps: list[NewestMap]
    state: str  # of the features now
    report: Path | None  # the last
    undo: str  # what Undo would take back
    hubs: list[team.Standing]
    other_copies: set[str]  # the products whose copy for phones is not their newest map


def _closings(incident: Incident) -> dict[str, Closing]:
    return {shift: Closing(*values) for shift, values in json.loads(incident.setting(_CLOSINGS) or "{}").items()}


def note_closing(incident: Incident, shift: str, maps: MapResults) -> dict[str, Closing]:
    """Returns them all, by shift."""
    closings = {**_closings(incident), shift: Closing(dates.to_stored(incident.local()), maps.contained_percent)}
    incident.remember(_CLOSINGS, json.dumps(closings))
    return closings


def status(incident: Incident, fire: Situation, progress: Progress) -> Status:
    findings, maps = validate_incident(incident, progress, fire), history.listed(incident)
    progress.pulse()
    state, since = history.state_of(situation(incident)), _last_noon(incident)
    hubs = team.standings(incident)
    steps = [
        _base_map(incident),
        *[_sync(incident, one, since) for one in hubs[:1]],
        _import(incident, since),
        _perimeter(fire),
        _findings(findings),
        _maps(
            [one for one in maps if one.time >= since and not one.is_draft], state, phone_copies.out_of_date(incident)
        ),
        _close(incident, since, state),
    ]
    reports = incident.path("documents").glob("*.html")
    last = incident.db.rows(schema.STEPS, fid=incident.db.ids(schema.STEPS)[-1:])
    report = max(reports, key=lambda path: path.stat().st_mtime_ns, default=None)
    other_copies = {one.code for one in maps if not one.is_copied and phone_copies.copies(incident, one.code)}
    return Status(findings, steps, maps, state, report, last[0]["Words"] if last else "", hubs, other_copies)


def _last_noon(incident: Incident) -> str:
    """From noon on, the work is for tomorrow."""
    day = (incident.local() - timedelta(hours=12)).date()
    return dates.to_stored(datetime.combine(day, time(12), incident.zone))


def _base_map(incident: Incident) -> ShiftStep:
    count = len({entry.dataset for entry in catalog.entries(incident)})
    remark = tr("Datasets: {count}").format(count=count) if count else tr("Roads, terrain and names")
    return ShiftStep("base_map", tr("Get base data"), bool(count), remark)


def _sync(incident: Incident, hub: team.Standing, since: str) -> ShiftStep:
    remark = tr("Waiting to be sent: {count}").format(count=hub.waiting) if hub.waiting else incident.when(hub.time)
    return ShiftStep("sync", tr("Sync with the team"), hub.time >= since and not hub.waiting, remark)


def _import(incident: Incident, since: str) -> ShiftStep:
    count = sum(row["Time"] >= since for row in incident.db.rows(schema.LOG, Kind=["import"]))
    remark = tr("Files since noon: {count}").format(count=count) if count else tr("Drop them on this panel")
    return ShiftStep("import", tr("Import the night's files"), bool(count), remark)


def _perimeter(fire: Situation) -> ShiftStep:
    if fire.perimeter is None:
        problem = tr("There is none yet")
    elif any(rival.is_heat for rival in fire.rivals):
        problem = tr("Newer infrared is waiting to be adopted")
    elif fire.rivals:
        problem = tr("Another may be newer")
    else:
        problem = "" if fire.perimeter.when.is_known else tr("Its time is assumed")
    is_secret = fire.perimeter and access.strictest(fire.perimeter.rows) == "Restricted"
    remark = problem or (tr("It is Restricted, and in no export") if is_secret else tr("The newest is current"))
    return ShiftStep("perimeter", tr("Update the perimeter and its edge"), not problem, remark)


def _findings(findings: list[Finding]) -> ShiftStep:
    dangers = sum(one.is_danger for one in findings)
    errors = sum(one.severity == ERROR and not one.is_danger for one in findings)
    remark = tr("Dangers: {dangers}. Other errors: {errors}").format(dangers=dangers, errors=errors)
    return ShiftStep(
        "findings", tr("Mend the findings"), not dangers + errors, remark if dangers + errors else tr("No errors")
    )


def _maps(tonight: list[NewestMap], state: str, stale_copies: list[str]) -> ShiftStep:
    stale = ", ".join([*(one.code for one in tonight if one.state != state), *stale_copies])
    remark = tr("Out of date: {codes}").format(codes=stale) if stale else ", ".join(one.code for one in tonight)
    return ShiftStep("maps", tr("Look at the maps"), bool(tonight) and not stale, remark or tr("None since noon"))


def _close(incident: Incident, since: str, state: str) -> ShiftStep:
    last = max((closing.time for closing in _closings(incident).values()), default="")
    is_tonight = last >= since and incident.setting(CLOSED) is not None
    is_done = is_tonight and incident.setting(CLOSED) == state
    if is_done:
        remark = incident.when(last)
    else:
        remark = tr("The fire has changed since") if is_tonight else tr("Maps, export and archive")
    return ShiftStep("close", tr("Close the shift"), is_done, remark)

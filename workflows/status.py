"""Where the night's work stands: what is wrong, what has been made, and what is still to do."""

from __future__ import annotations

import json
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import Literal, NamedTuple

from ..checks.run import validate_incident
from ..common.text import tr
from ..fire.situation import Situation, situation
from ..incident import catalog, schema
from ..incident.incident import Incident
from ..layouts.run import history, phone_copies
from ..layouts.run.history import NewestMap
from ..layouts.run.results import MapResults
from ..standards import access, dates
from ..standards.rules import ERROR, Finding
from ..standards.shifts import Shift
from ..toolkit.progress import Progress
from . import team

# The keys of settings.
STATE_AT_CLOSING = "closed"  # the digest of the features when a shift was last closed
_CLOSINGS = "closings"

StepKey = Literal["base_map", "sync", "import", "perimeter", "findings", "maps", "close"]


class Closing(NamedTuple):
    """When a shift was closed, and how much of the fire was contained then."""

    time: str
    percent: float


class ShiftStep(NamedTuple):
    """One line of the checklist on the panel's Shift tab."""

    key: StepKey
    title: str
    is_done: bool
    remark: str


class Status(NamedTuple):
    """All that the panel shows about the night's work."""

    findings: list[Finding]
    steps: list[ShiftStep]
    maps: list[NewestMap]
    state: str  # the digest of the features now, to compare with that of each map
    report: Path | None  # the last that was written
    undo: str  # what Undo would take back
    hubs: list[team.HubStatus]
    other_copies: set[str]  # the products whose copy for phones is not their newest map


def _closings(incident: Incident) -> dict[Shift, Closing]:
    stored = json.loads(incident.setting(_CLOSINGS) or "{}")
    return {Shift.from_key(key): Closing(*values) for key, values in stored.items()}


def record_closing(incident: Incident, shift: Shift, maps: MapResults) -> dict[Shift, Closing]:
    """Stores that the shift was closed just now, and returns every closing so far."""
    closings = _closings(incident)
    closings[shift] = Closing(dates.to_stored(incident.local()), maps.contained_percent)
    by_key = {closed.key: closing for closed, closing in closings.items()}
    incident.remember(_CLOSINGS, json.dumps(by_key))
    return closings


def status(incident: Incident, fire: Situation, progress: Progress) -> Status:
    """Validates the incident, and works out which of the night's steps are done."""
    findings = validate_incident(incident, progress, fire)
    maps = history.newest_maps(incident)
    progress.pulse()
    state = history.features_digest(situation(incident))
    since = _last_noon(incident)
    hubs = team.hub_statuses(incident)

    steps = [_base_map_step(incident)]
    if hubs:
        steps.append(_sync_step(incident, hubs[0], since))
    steps += [
        _import_step(incident, since),
        _perimeter_step(fire),
        _findings_step(findings),
        _maps_step(incident, maps, since, state),
        _close_step(incident, since, state),
    ]
    return Status(
        findings=findings,
        steps=steps,
        maps=maps,
        state=state,
        report=_last_report(incident),
        undo=_last_undoable_step(incident),
        hubs=hubs,
        other_copies=_products_with_other_copies(incident, maps),
    )


def _last_noon(incident: Incident) -> str:
    """Returns when the night's work began, as a stored time. From noon on, the work is for tomorrow."""
    day = (incident.local() - timedelta(hours=12)).date()
    return dates.to_stored(datetime.combine(day, time(12), incident.zone))


def _last_report(incident: Incident) -> Path | None:
    reports = incident.path("documents").glob("*.html")
    return max(reports, key=lambda path: path.stat().st_mtime_ns, default=None)


def _last_undoable_step(incident: Incident) -> str:
    last_id = incident.db.ids(schema.STEPS)[-1:]
    rows = incident.db.rows(schema.STEPS, fid=last_id)
    return rows[0]["Words"] if rows else ""


def _products_with_other_copies(incident: Incident, maps: list[NewestMap]) -> set[str]:
    not_copied = [newest.code for newest in maps if not newest.is_copied]
    return {code for code in not_copied if phone_copies.copies(incident, code)}


def _base_map_step(incident: Incident) -> ShiftStep:
    count = len({entry.dataset for entry in catalog.entries(incident)})
    remark = tr("Datasets: {count}").format(count=count) if count else tr("Roads, terrain and names")
    return ShiftStep("base_map", tr("Get base data"), is_done=count > 0, remark=remark)


def _sync_step(incident: Incident, hub: team.HubStatus, since: str) -> ShiftStep:
    remark = tr("Waiting to be sent: {count}").format(count=hub.waiting) if hub.waiting else incident.when(hub.time)
    is_done = hub.time >= since and not hub.waiting
    return ShiftStep("sync", tr("Sync with the team"), is_done, remark)


def _import_step(incident: Incident, since: str) -> ShiftStep:
    imports = incident.db.rows(schema.LOG, Kind=["import"])
    count = len([row for row in imports if row["Time"] >= since])
    remark = tr("Files since noon: {count}").format(count=count) if count else tr("Drop them on this panel")
    return ShiftStep("import", tr("Import the night's files"), is_done=count > 0, remark=remark)


def _perimeter_problem(fire: Situation) -> str:
    """Says why the perimeter needs attention. The text is empty if it needs none."""
    if fire.perimeter is None:
        return tr("There is none yet")
    if any(rival.is_heat for rival in fire.rivals):
        return tr("Newer infrared is waiting to be adopted")
    if fire.rivals:
        return tr("Another may be newer")
    if not fire.perimeter.when.is_known:
        return tr("Its time is assumed")
    return ""


def _perimeter_step(fire: Situation) -> ShiftStep:
    problem = _perimeter_problem(fire)
    if problem:
        remark = problem
    elif fire.perimeter and access.strictest(fire.perimeter.rows) == "Restricted":
        remark = tr("It is Restricted, and in no export")
    else:
        remark = tr("The newest is current")
    return ShiftStep("perimeter", tr("Update the perimeter and its edge"), is_done=not problem, remark=remark)


def _findings_step(findings: list[Finding]) -> ShiftStep:
    dangers = [finding for finding in findings if finding.is_danger]
    errors = [finding for finding in findings if finding.severity == ERROR and not finding.is_danger]
    is_done = not dangers and not errors
    if is_done:
        remark = tr("No errors")
    else:
        remark = tr("Dangers: {dangers}. Other errors: {errors}").format(dangers=len(dangers), errors=len(errors))
    return ShiftStep("findings", tr("Mend the findings"), is_done, remark)


def _maps_step(incident: Incident, maps: list[NewestMap], since: str, state: str) -> ShiftStep:
    tonight = [newest for newest in maps if newest.time >= since and not newest.is_draft]
    stale = [newest.code for newest in tonight if newest.state != state]
    stale += phone_copies.out_of_date(incident)
    if stale:
        remark = tr("Out of date: {codes}").format(codes=", ".join(stale))
    elif tonight:
        remark = ", ".join(newest.code for newest in tonight)
    else:
        remark = tr("None since noon")
    return ShiftStep("maps", tr("Look at the maps"), is_done=bool(tonight) and not stale, remark=remark)


def _close_step(incident: Incident, since: str, state: str) -> ShiftStep:
    last_closed = max((closing.time for closing in _closings(incident).values()), default="")
    state_at_closing = incident.setting(STATE_AT_CLOSING)
    is_closed_tonight = last_closed >= since and state_at_closing is not None
    is_done = is_closed_tonight and state_at_closing == state
    if is_done:
        remark = incident.when(last_closed)
    elif is_closed_tonight:
        remark = tr("The fire has changed since")
    else:
        remark = tr("Maps, export and archive")
    return ShiftStep("close", tr("Close the shift"), is_done, remark)

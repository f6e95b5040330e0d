"""Closing a shift: back up, refresh, validate, map, export and archive, with one report."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from pathlib import Path

from ..checks.repair import list_changes
from ..checks.run import validate_incident, validate_structure
from ..common.errors import Cancelled, FirelineError
from ..common.text import tr
from ..exchange.handover import archive
from ..fire.changes import shift_key
from ..fire.perimeter_history import PerimeterHistory
from ..fire.situation import Situation
from ..incident import derived
from ..incident.charts import line_chart
from ..incident.incident import Incident
from ..incident.report import LISTED, Report
from ..layouts.content.request import MapRequest
from ..layouts.content.texts import short_date
from ..layouts.run.make import MapResults, make_maps
from ..standards.rules import Finding
from ..toolkit import files
from ..toolkit.progress import Progress
from . import status
from .share import NothingToShare, share


@dataclass
class Closed:
    maps: MapResults
    archive: Path
    export: Path | None
    findings: list[Finding]
    report: Path


def usual_destination(incident: Incident) -> Path:
    return incident.folder.parent / "archives"


def maps_with_report(incident: Incident, request: MapRequest, progress: Progress) -> tuple[MapResults, Path]:
    made, report = make_maps(incident, request, progress), Report(tr("Maps"), incident)
    report.warn(*made.doubts)
    made.describe(report)
    progress.warn(*report.warnings)
    return made, report.file(incident, "maps")


def _chart(report: Report, incident: Incident, closings: dict[str, status.Closing]) -> None:
    record = PerimeterHistory(incident)
    current = record.current
    history = [one for one in record.history if current and one.time <= current.time]
    if history:
        acres = [(one.time.timestamp(), one.acres, short_date(incident.local(one.time))) for one in history]
        days = {key: date.fromisoformat(key[:10]) for key in sorted(closings)}
        held = [
            (day.toordinal() + int(key[11]) / 2, closings[key].percent, short_date(day)) for key, day in days.items()
        ]
        report.heading(tr("Growth and containment"))
        report.drawing(
            line_chart(tr("Acres"), acres, "#c00000"),
            line_chart(tr("Percent contained, by shift"), held, "#1a1a1a", 100),
        )


def close_shift(
    incident: Incident, request: MapRequest, destination: Path, audience: str, progress: Progress
) -> Closed:
    incident.needs_location()
    with files.scratch(destination):  # fail now, not after the maps
        progress.at(0, tr("Backing up"))
    backup = incident.back_up(progress)
    with archive.begin(incident, destination) as packing:
        return _close(incident, request, audience, backup, packing, progress)


def _close(
    incident: Incident, request: MapRequest, audience: str, backup: Path, packing: archive.Packing, progress: Progress
) -> Closed:
    changes = derived.refresh_fields(incident)
    findings = validate_structure(incident)

    def check(team: Situation, part: Progress) -> None:
        findings.extend(validate_incident(incident, part, team))

    maps = make_maps(incident, request, progress.part(0.02, 0.85), check)
    packing.add(maps.paths)
    report = Report(tr("Shift close"), incident)
    summary = tr("For {day}, {shift} shift: {acres} acres, {percent}% contained.")
    report.text(
        summary.format(
            day=f"{request.day:%Y-%m-%d}",
            shift=request.shift,
            acres=f"{maps.acres:,.1f}",
            percent=maps.contained_percent,
        )
    )
    report.warn(*maps.doubts)
    report.findings(findings)
    closings = status.note_closing(incident, shift_key(request.day, request.shift), maps)
    charted = {shift: one for shift, one in closings.items() if not maps.present.is_mistyped(shift, request.day)}
    _chart(report, incident, charted)
    maps.describe(report)
    list_changes(report, tr("Values worked out again from the shapes"), changes, LISTED)
    report.heading(tr("Backup, export and archive"))
    report.text(tr("Backed up to {path}").format(path=incident.relative(backup)))
    export = None
    try:
        export = share(incident, audience, "shp", report, progress.part(0.85, 0.88))
    except NothingToShare as problem:
        report.warn(str(problem))
    try:
        archived = packing.finish(progress.part(0.88, 1))
    except Cancelled:
        raise
    except FirelineError as problem:
        raise FirelineError(
            tr("The maps are in {folder}, but the archive failed.").format(folder=maps.folder), str(problem)
        ) from problem
    report.text(tr("Archived and verified: {path}").format(path=archived))
    if warning := archive.same_disk_warning(incident, archived):
        report.warn(warning)
    if not request.draft:
        incident.remember(status.CLOSED, maps.state)
    progress.warn(*report.warnings)
    return Closed(maps, archived, export, findings, report.file(incident, "shift"))

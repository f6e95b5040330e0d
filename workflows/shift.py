"""Closing a shift: back up, refresh, validate, map, export and archive, with one report."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..checks.repair import list_changes
from ..checks.run import validate_incident, validate_structure
from ..common.errors import Cancelled, FirelineError
from ..common.text import tr
from ..exchange.handover import archive
from ..fire.perimeter_history import PerimeterHistory
from ..fire.situation import Situation
from ..incident import derived
from ..incident.charts import line_chart
from ..incident.incident import Incident
from ..incident.report import LISTED, Report
from ..layouts.content.request import MapRequest
from ..layouts.content.texts import short_date
from ..layouts.run.make import make_maps
from ..layouts.run.results import MapResults
from ..standards.rules import Finding
from ..standards.shifts import Shift
from ..toolkit import files
from ..toolkit.progress import Progress
from . import status
from .share import NothingToShare, share

_RED = "#c00000"
_BLACK = "#1a1a1a"
_FULLY_CONTAINED = 100  # percent


@dataclass
class ClosedShift:
    """What closing a shift has produced."""

    maps: MapResults
    archive: Path
    export: Path | None  # None if there was nothing to share
    findings: list[Finding]
    report: Path


def usual_destination(incident: Incident) -> Path:
    """Returns the folder that archives go to unless the user names another."""
    return incident.folder.parent / "archives"


def maps_with_report(incident: Incident, request: MapRequest, progress: Progress) -> tuple[MapResults, Path]:
    """Makes maps without closing the shift. Returns them with the path of their report."""
    maps = make_maps(incident, request, progress)
    report = Report(tr("Maps"), incident)
    report.warn(*maps.doubts)
    maps.describe(report)
    progress.warn(*report.warnings)
    return maps, report.file(incident, "maps")


def close_shift(
    incident: Incident, request: MapRequest, destination: Path, audience: str, progress: Progress
) -> ClosedShift:
    """Does all that ends a shift. The archive goes to `destination`, and the export is made for `audience`."""
    incident.needs_location()
    with files.scratch(destination):  # if it cannot be written to, fail now and not after the maps
        progress.at(0, tr("Backing up"))
    backup = incident.back_up(progress)
    with archive.begin(incident, destination) as packing:
        refreshed_values = derived.refresh_fields(incident)
        maps, findings = _make_maps_and_validate(incident, request, progress.part(0.02, 0.85))
        packing.add(maps.paths)

        report = Report(tr("Shift close"), incident)
        report.text(_summary(request.shift, maps))
        report.warn(*maps.doubts)
        report.findings(findings)
        closings = status.record_closing(incident, request.shift, maps)
        _add_charts(report, incident, _without_mistyped_shifts(closings, maps, request))
        maps.describe(report)
        list_changes(report, tr("Values worked out again from the shapes"), refreshed_values, LISTED)

        report.heading(tr("Backup, export and archive"))
        report.text(tr("Backed up to {path}").format(path=incident.relative(backup)))
        export = _export(incident, audience, report, progress.part(0.85, 0.88))
        archive_path = _finish_archive(incident, packing, maps, report, progress.part(0.88, 1))

        if not request.draft:
            incident.remember(status.STATE_AT_CLOSING, maps.state)
        progress.warn(*report.warnings)
        return ClosedShift(maps, archive_path, export, findings, report.file(incident, "shift"))


def _make_maps_and_validate(
    incident: Incident, request: MapRequest, progress: Progress
) -> tuple[MapResults, list[Finding]]:
    """Makes the maps, and validates the features in this process while the workers draw."""
    findings = validate_structure(incident)

    def validate(team_situation: Situation, validation_progress: Progress) -> None:
        findings.extend(validate_incident(incident, validation_progress, team_situation))

    maps = make_maps(incident, request, progress, meanwhile=validate)
    return maps, findings


def _summary(shift: Shift, maps: MapResults) -> str:
    text = tr("For {day}, {shift} shift: {acres} acres, {percent}% contained.")
    return text.format(
        day=f"{shift.day:%Y-%m-%d}", shift=shift.word, acres=f"{maps.acres:,.1f}", percent=maps.contained_percent
    )


def _without_mistyped_shifts(
    closings: dict[Shift, status.Closing], maps: MapResults, request: MapRequest
) -> dict[Shift, status.Closing]:
    days = maps.plausible_days
    return {shift: closing for shift, closing in closings.items() if not days.is_mistyped(shift, request.shift.day)}


def _add_charts(report: Report, incident: Incident, closings: dict[Shift, status.Closing]) -> None:
    """Charts the acres of each perimeter up to the current one, and the containment at each closing."""
    history = PerimeterHistory(incident)
    current = history.current
    perimeters = [perimeter for perimeter in history.history if current and perimeter.time <= current.time]
    if not perimeters:
        return
    growth = [
        (perimeter.time.timestamp(), perimeter.acres, short_date(incident.local(perimeter.time)))
        for perimeter in perimeters
    ]
    containment = [(shift.day_number, closings[shift].percent, short_date(shift.day)) for shift in sorted(closings)]
    report.heading(tr("Growth and containment"))
    report.drawing(
        line_chart(tr("Acres"), growth, _RED),
        line_chart(tr("Percent contained, by shift"), containment, _BLACK, _FULLY_CONTAINED),
    )


def _export(incident: Incident, audience: str, report: Report, progress: Progress) -> Path | None:
    """Exports shapefiles. If the audience may see nothing, that is only a warning."""
    try:
        return share(incident, audience, "shp", report, progress)
    except NothingToShare as problem:
        report.warn(str(problem))
        return None


def _finish_archive(
    incident: Incident, packing: archive.Packing, maps: MapResults, report: Report, progress: Progress
) -> Path:
    """Completes and verifies the archive. If that fails, the error says that the maps were made all the same."""
    try:
        path = packing.finish(progress)
    except Cancelled:
        raise
    except FirelineError as problem:
        raise FirelineError(
            tr("The maps are in {folder}, but the archive failed.").format(folder=maps.folder), str(problem)
        ) from problem
    report.text(tr("Archived and verified: {path}").format(path=path))
    warning = archive.same_disk_warning(incident, path)
    if warning:
        report.warn(warning)
    return path

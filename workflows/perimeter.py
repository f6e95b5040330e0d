"""Updating and choosing the perimeter. Each is one step that can be taken back."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime, time, timedelta
from pathlib import Path

from ..common.errors import FirelineError
from ..common.text import tr
from ..exchange.importing.options import Options
from ..exchange.importing.outcome import Imported
from ..exchange.importing.run import import_data
from ..fire import adoption
from ..fire.current_perimeter import Chooser
from ..fire.flights import Flight
from ..fire.offers import REPLACE, PerimeterChoice
from ..fire.perimeter_history import WAITING, PerimeterPart, Version, rank_of
from ..fire.reconcile import FireChange, changing
from ..fire.redraw import Redraw
from ..incident import journal, schema
from ..incident.incident import Incident
from ..incident.report import Report
from ..standards.categories import DAILY_PERIMETER, IR_PERIMETER
from ..standards.labels import name_of, without_status
from ..toolkit.progress import Progress
from .fire_edits import fire_of

_LISTED = 12  # versions, in an error


def update_perimeter(
    incident: Incident,
    given: Path | str | None,
    options: Options,
    wish: PerimeterChoice,
    tolerance: float,
    progress: Progress,
) -> tuple[float, Path]:
    """The current acres and the report. Without a file, the newest infrared flight is adopted if it is newer."""
    incident.back_up(progress)
    acres: list[float] = []

    def then(imported: Imported, change: FireChange) -> None:
        if not imported.has_perimeter:
            reasons = [skip.reason for skip in imported.skipped if imported.has_outlines or skip.is_lost]
            why = reasons[0] if reasons else tr("it has no polygon or track of a fire")
            raise FirelineError(
                tr("{file} holds no perimeter of this fire: {cause}.").format(file=given, cause=why),
                tr("Choose a perimeter, an infrared delivery or a walked track. If it is ours, give a mode too."),
            )
        acres.append(_rebuild(change, tolerance, imported.report))

    if given:
        options = replace(options, category=DAILY_PERIMETER, names_first=True, wish=wish)
        page = import_data(incident, given, options, progress, then).page
        return acres[0], page or Path()
    report = Report(tr("Perimeter update"), incident)
    with journal.step(incident, tr("the perimeter update")), changing(incident, progress) as change:
        if not adoption.unadopted(change.record, change.flights):
            report.text(tr("There is no newer infrared perimeter, so the edge was rebuilt on the current one."))
        change.take(wish=wish)
        acres.append(_rebuild(change, tolerance, report))
    report.warn(*change.warnings)
    progress.warn(*report.warnings)
    return acres[0], report.file(incident, "perimeter")


def _rebuild(change: FireChange, tolerance: float, report: Report) -> float:
    incident = change.incident
    if tolerance:
        incident.db.amend(schema.STATE, change.record.state, {"Tolerance": tolerance})
    fire, change.tidy = fire_of(change), True
    crossed = [(row, metres) for row, trace in fire.traces if (metres := fire.crossed_metres(trace))]
    Redraw(fire).snap()
    acres, percent = round(fire.perimeter.acres, 1), fire_of(change).percent
    text = tr("{acres} acres at {time}; {percent}% of the edge is controlled.")
    report.text(text.format(acres=f"{acres:,.1f}", time=incident.when(fire.perimeter.time), percent=f"{percent:.1f}"))
    if crossed:
        warning = tr("Control lines that the fire has crossed: {count}. Their Comments now say so.")
        report.warn(warning.format(count=len(crossed)))
        rows = [(name_of(row), round(metres)) for row, metres in crossed]
        report.table((tr("Feature"), tr("Metres inside the fire")), rows)
    incident.log("perimeter", f"Updated the perimeter: {acres:,.1f} acres")
    return acres


def set_perimeter(incident: Incident, moment: datetime, access: str, progress: Progress) -> float:
    """Makes the version of that time current, or adopts the flight of that time with `access`. Returns the acres."""
    with journal.step(incident, "") as step, changing(incident, progress) as change:
        record, named = change.record, _named(change, moment)
        if isinstance(named, Flight):
            Chooser(record, REPLACE, is_asked=True).take([adoption.offer(record, change.flights, named, access)])
        elif isinstance(named, PerimeterPart):
            _approve(change, named)
        else:
            record.choose(named)
        current = record.current
        if current is None or current.version is not record.chosen:
            raise FirelineError(
                tr("The perimeter of {time} is hidden, or not approved.").format(time=incident.when(moment)),
                tr("Change its DeleteThis, IsVisible or FeatureStatus first, or choose another."),
            )
        current.version.is_provisional = False
        step.words = tr("the choice of the perimeter of {perimeter}").format(perimeter=record.describe(current))
        incident.log("perimeter", f"Chose the perimeter of {record.time_text(current.version)}")
    progress.warn(*change.warnings)
    return round(current.acres, 1)


def _approve(change: FireChange, first: PerimeterPart) -> None:
    """To choose a proposal is to approve it."""
    record = change.record
    for part in (part for part in record.parts if part.state == WAITING and part.when == first.when):
        values = {"Label": without_status(part.row["Label"]), "FeatureStatus": "Approved"}
        record.incident.db.amend(record.layer, part.row, {n: v for n, v in values.items() if n in record.layer.by_name})
    change.warnings.append(
        tr("The perimeter of {time} is now Approved.").format(time=record.incident.when(first.when.time))
    )
    change.take()
    record.choose(next((version for version in record.in_order[::-1] if first in version.parts), record.chosen))


def _named(change: FireChange, moment: datetime) -> Version | Flight | PerimeterPart:
    """To the second, else the last of that minute, else the only one of that day."""
    record, flights, local = change.record, change.flights, change.incident.local(moment)
    heat = [f for f in flights.in_order if flights.live(f, IR_PERIMETER) and not adoption.version_of(record, f)]
    proposals = {p.when: p for p in record.parts if p.state == WAITING and record.counts(p.row) and rank_of(p.row)[0]}
    choices: list[Version | Flight | PerimeterPart] = [*proposals.values(), *heat, *record.in_order]
    for span in (timedelta(seconds=1), timedelta(minutes=1), *[timedelta(days=1)] * (local.time() == time())):
        found = [choice for choice in choices if moment <= choice.when.time < moment + span]
        if len(found) == 1 or (found and not span.days):
            return found[-1]
    kept = ", ".join(record.time_text(one.version) for one in record.history[-_LISTED:]) or tr("none")
    raise FirelineError(
        tr("No one perimeter has the time {time}.").format(time=change.incident.when(moment)),
        tr("Measure lists them all. The latest are: {times}.").format(times=kept),
    )

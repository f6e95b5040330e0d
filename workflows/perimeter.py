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
    perimeter_choice: PerimeterChoice,
    tolerance: float,
    progress: Progress,
) -> tuple[float, Path]:
    """Takes a perimeter from a file, or else adopts newer infrared. Returns the current acres and the report."""
    incident.back_up(progress)
    acres: list[float] = []

    def rebuild_after_import(imported: Imported, change: FireChange) -> None:
        if not imported.has_perimeter:
            reasons = [skip.reason for skip in imported.skipped if imported.has_outlines or skip.is_lost]
            why = reasons[0] if reasons else tr("it has no polygon or track of a fire")
            raise FirelineError(
                tr("{file} holds no perimeter of this fire: {cause}.").format(file=given, cause=why),
                tr("Choose a perimeter, an infrared delivery or a walked track. If it is ours, give a mode too."),
            )
        acres.append(_rebuild(change, tolerance, imported.report))

    if given:
        options = replace(options, category=DAILY_PERIMETER, names_first=True, perimeter_choice=perimeter_choice)
        page = import_data(incident, given, options, progress, rebuild_after_import).page
        return acres[0], page or Path()
    report = Report(tr("Perimeter update"), incident)
    with journal.step(incident, tr("the perimeter update")), changing(incident, progress) as change:
        if not adoption.unadopted(change.perimeters, change.flights):
            report.text(tr("There is no newer infrared perimeter, so the edge was rebuilt on the current one."))
        change.take(perimeter_choice=perimeter_choice)
        acres.append(_rebuild(change, tolerance, report))
    report.warn(*change.warnings)
    progress.warn(*report.warnings)
    return acres[0], report.file(incident, "perimeter")


def _rebuild(change: FireChange, tolerance: float, report: Report) -> float:
    """Snaps controlled line to the current edge, reports on the result, and returns the acres."""
    incident = change.incident
    if tolerance:
        incident.db.amend(schema.STATE, change.perimeters.state, {"Tolerance": tolerance})
    fire = fire_of(change)
    change.tidy = True
    crossed = [(row, metres) for row, trace in fire.traces if (metres := fire.crossed_metres(trace))]
    Redraw(fire).snap()
    acres = round(fire.perimeter.acres, 1)
    percent = fire_of(change).percent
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
        history = change.perimeters
        named = _named(change, moment)
        if isinstance(named, Flight):
            Chooser(history, REPLACE, is_asked=True).take([adoption.offer(history, change.flights, named, access)])
        elif isinstance(named, PerimeterPart):
            _approve(change, named)
        else:
            history.choose(named)
        current = history.current
        if current is None or current.version is not history.chosen:
            raise FirelineError(
                tr("The perimeter of {time} is hidden, or not approved.").format(time=incident.when(moment)),
                tr("Change its DeleteThis, IsVisible or FeatureStatus first, or choose another."),
            )
        current.version.is_provisional = False
        step.words = tr("the choice of the perimeter of {perimeter}").format(perimeter=history.describe(current))
        incident.log("perimeter", f"Chose the perimeter of {history.time_text(current.version)}")
    progress.warn(*change.warnings)
    return round(current.acres, 1)


def _approve(change: FireChange, proposal: PerimeterPart) -> None:
    """Approves every waiting part of that time and makes them current, since to choose a proposal is to approve it."""
    history = change.perimeters
    incident = history.incident
    for part in history.parts:
        if part.state == WAITING and part.when == proposal.when:
            values = {"Label": without_status(part.row["Label"]), "FeatureStatus": "Approved"}
            in_this_edition = {name: value for name, value in values.items() if name in history.layer.by_name}
            incident.db.amend(history.layer, part.row, in_this_edition)
    text = tr("The perimeter of {time} is now Approved.")
    change.warnings.append(text.format(time=incident.when(proposal.when.time)))
    change.take()
    holding_it = [version for version in history.in_order if proposal in version.parts]
    history.choose(holding_it[-1] if holding_it else history.chosen)


def _choices(change: FireChange) -> list[Version | Flight | PerimeterPart]:
    """Lists what could be made current: one part of each proposal, unadopted flights, and last the versions."""
    history = change.perimeters
    proposals = {}
    for part in history.parts:
        if part.state == WAITING and history.counts(part.row) and rank_of(part.row)[0]:
            proposals[part.when] = part
    flights = []
    for flight in change.flights.in_order:
        if change.flights.live(flight, IR_PERIMETER) and not adoption.version_of(history, flight):
            flights.append(flight)
    return [*proposals.values(), *flights, *history.in_order]


def _named(change: FireChange, moment: datetime) -> Version | Flight | PerimeterPart:
    """Finds what a typed time means: to the second, else the last of that minute, else the only one of that day."""
    choices = _choices(change)

    def within(span: timedelta) -> list[Version | Flight | PerimeterPart]:
        return [choice for choice in choices if moment <= choice.when.time < moment + span]

    close = within(timedelta(seconds=1)) or within(timedelta(minutes=1))
    if close:
        return close[-1]
    is_a_bare_date = change.incident.local(moment).time() == time()
    of_that_day = within(timedelta(days=1))
    if is_a_bare_date and len(of_that_day) == 1:
        return of_that_day[0]
    history = change.perimeters
    latest = ", ".join(history.time_text(perimeter.version) for perimeter in history.history[-_LISTED:])
    raise FirelineError(
        tr("No one perimeter has the time {time}.").format(time=change.incident.when(moment)),
        tr("Measure lists them all. The latest are: {times}.").format(times=latest or tr("none")),
    )

"""A run of maps. No file gets its name until every map is whole, and a shortfall of data never stops a map."""

from __future__ import annotations

from contextlib import closing
from typing import Callable

from ...basemap.check import BaseDataCheck
from ...common.text import tr
from ...fire import changes
from ...fire.reconcile import reconcile_edits
from ...fire.situation import Situation, situation
from ...incident import catalog, schema
from ...incident.incident import Incident
from ...standards.shifts import Shift
from ...toolkit import clock, files
from ...toolkit.progress import Progress
from ..content.request import MapRequest
from ..project.moved_labels import moved_labels_of
from . import finish_run, history, preview_files
from .job import MapJob
from .map_dates import PlausibleDays, plausible_days
from .output import ProductOutput
from .results import MapResults, Thumbnail
from .run_warnings import doubts_about
from .scheduler import Scheduler, fallback_warning

# Other work for this process to do while the workers draw. It is given the team's situation.
Meanwhile = Callable[[Situation, Progress], None]


def make_maps(
    incident: Incident, request: MapRequest, progress: Progress, meanwhile: Meanwhile = lambda *_: None
) -> MapResults:
    """Makes the requested products. `meanwhile` is called once every product has been begun."""
    incident.needs_location()
    preview_files.clear_old(incident)
    base_data_judge = BaseDataCheck(incident)
    # The scheduler is made early, so that its workers start up while the rows are read.
    with files.batch(incident.folder) as batch, closing(Scheduler(request)) as scheduler, catalog.held(incident):
        incident.notices += reconcile_edits(incident)
        team_situation = situation(incident)
        results = MapResults(incident.path("products", request.shift.day), plausible_days(team_situation))
        outputs = _draw_products(team_situation, request, batch, scheduler, progress, meanwhile)

        results.acres = team_situation.acres
        results.contained_percent = team_situation.contained_percent
        results.doubts = doubts_about(team_situation, request, results.plausible_days)
        if scheduler.worker_failure:
            results.doubts.append(fallback_warning(scheduler.worker_failure))
        for output in outputs:
            output.finish(batch)
            _add_warnings_and_thumbnail(results, output, base_data_judge)
        progress.at(1)  # the last chance to cancel
        _save_to_incident(team_situation, request, outputs, results.plausible_days)

    # Leaving the batch has given every file its name.
    for output in outputs:
        _add_files(results, output, batch)
    results.state = history.features_digest(team_situation)
    finish_run.record_and_copy(incident, request, outputs, results)
    return results


def _draw_products(
    team_situation: Situation,
    request: MapRequest,
    batch: files.Batch,
    scheduler: Scheduler,
    progress: Progress,
    meanwhile: Meanwhile,
) -> list[ProductOutput]:
    """Works beside the workers until every sheet is drawn. Returns the outputs in the order of the request."""
    incident = team_situation.incident
    moved_labels = moved_labels_of(incident) if request.moved is None else request.moved
    situations = {}
    for is_public in {product.public for product in request.products}:
        situations[is_public] = situation(incident, "public") if is_public else team_situation

    # The scheduler is closed first, since its workers and projects hold files in the scratch folder.
    with files.scratch() as work, closing(scheduler):
        scheduler.start(MapJob(situations, request, clock.now(), moved_labels, drafts=batch.work, work=work))
        while scheduler.has_waiting_products:
            scheduler.do_next_task(progress)
        meanwhile(team_situation, progress.part(scheduler.share_done, scheduler.share_done))
        progress.show_step(tr("Drawing the sheets"))
        while not scheduler.is_finished:
            scheduler.do_next_task(progress)
    return [scheduler.outputs[product.code] for product in request.products]


def _add_warnings_and_thumbnail(results: MapResults, output: ProductOutput, base_data_judge: BaseDataCheck) -> None:
    product = output.product
    shortfalls = [shortfall.problem for shortfall in base_data_judge.shortfalls(product)]
    results.warnings[product.code] = [*output.warnings, *shortfalls]
    if not output.is_sensitive:  # a report is handed round freely
        results.thumbnails[product.code] = Thumbnail(output.thumbnail.read_bytes(), product.title)


def _add_files(results: MapResults, output: ProductOutput, batch: files.Batch) -> None:
    code = output.product.code
    results.files[code] = [batch.published[draft] for draft in output.drafts]
    results.pdfs[code] = {part: batch.published[draft] for part, draft in output.pdfs.items()}
    results.summaries[code] = output.summary


def _save_to_incident(
    team_situation: Situation, request: MapRequest, outputs: list[ProductOutput], days: PlausibleDays
) -> None:
    """Stores what the next run builds on: each product's master and frames, and what this shift's maps show."""
    incident = team_situation.incident
    shift = request.shift
    with incident.db.transaction():
        for output in outputs:
            output.saved_state.commit(incident)
        if not request.draft:
            _forget_mistyped_shifts(incident, shift, days)
            changes.store_shift(team_situation, shift)
        codes = dict.fromkeys(output.product.code for output in outputs)
        incident.log("maps", f"Made maps for {shift.day:%Y-%m-%d} {shift.word}: {', '.join(codes)}")


def _forget_mistyped_shifts(incident: Incident, shift: Shift, days: PlausibleDays) -> None:
    """Only the last few shifts are kept for the map of changes, and mistyped ones would count as the last for good."""
    keys = set(incident.db.columns(schema.SHIFTS)["Shift"])
    mistyped = [key for key in keys if days.is_mistyped(Shift.from_key(key), shift.day)]
    if mistyped:
        incident.db.replace(schema.SHIFTS, [], Shift=mistyped)

"""A run of maps. Nothing gets its name until every map is whole; a shortfall of data never stops one."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

from ...basemap.check import Judge
from ...checks import perimeter
from ...common import magnetism
from ...common.errors import FirelineError
from ...common.text import tr
from ...fire import changes
from ...fire.reconcile import reconcile_edits
from ...fire.situation import Situation, situation
from ...incident import catalog, schema
from ...incident.incident import Incident
from ...incident.report import Report
from ...standards import dates
from ...standards.rules import RULES
from ...toolkit import clock, failures, files
from ...toolkit.progress import Progress
from ..content import texts
from ..content.request import MapRequest
from ..project import project_layers
from ..project.moved_labels import moved_labels
from . import history, phone_copies, preview_files
from .job import MapJob
from .map_dates import PlausibleDays, present_of
from .output import ALL, Output
from .scheduler import Scheduler, fell_back

Meanwhile = Callable[[Situation, Progress], None]


@dataclass
class MapResults:
    folder: Path
    present: PlausibleDays
    files: dict[str, list[Path]] = field(default_factory=dict)  # by product code
    pdfs: dict[str, dict[str, Path]] = field(default_factory=dict)  # and by their part of the name
    thumbnails: dict[str, tuple[bytes, str]] = field(default_factory=dict)  # with the product's title
    summaries: dict[str, str] = field(default_factory=dict)
    warnings: dict[str, list[str]] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)  # about the fire itself, and so about every map
    acres: float = 0.0
    contained_percent: float = 0.0
    state: str = ""  # of the features that they show
    codes: Path | None = None  # the page of QR codes

    @property
    def paths(self) -> list[Path]:
        return [path for paths in self.files.values() for path in paths]

    def main_file(self, code: str) -> Path:
        return self.pdfs[code].get(ALL) or next(iter(self.pdfs[code].values()))

    def describe(self, report: Report) -> None:
        report.heading(tr("Maps"))
        report.thumbnails(
            (*self.thumbnails[code], "../" + "/".join(self.main_file(code).parts[-3:])) for code in self.thumbnails
        )
        report.text(str(self.folder))
        if self.codes:
            report.text(tr("QR codes for phones: {path}").format(path=self.codes))
        report.table(
            (tr("Product"), tr("Page and scale"), tr("Files")),
            [
                (c, self.summaries[c], ", ".join(p.name for p in paths[:3]) + " …" * (len(paths) > 3))
                for c, paths in self.files.items()
            ],
        )
        alike: dict[str, list[str]] = {}
        for code, warnings in self.warnings.items():
            for warning in warnings:
                alike.setdefault(warning, []).append(code)
        for warning, codes in alike.items():
            report.warn(f"{', '.join(codes)}: {warning}")


def _doubts(team: Situation) -> list[str]:
    """One line for each rule."""
    by_rule: dict[str, list[str]] = {}
    for found in perimeter.check(team):
        by_rule.setdefault(found.rule, []).append(found.problem)
    listed = {rule: " ".join(list(dict.fromkeys(problems))[-3:]) for rule, problems in by_rule.items()}
    return [f"{RULES[rule].title} ({len(by_rule[rule])}): {text} {RULES[rule].remedy}" for rule, text in listed.items()]


def _unknown_declination(request: MapRequest) -> list[str]:
    if texts.is_worked_out(request.declination) and not magnetism.EPOCH <= request.day.year <= magnetism.LAST_YEAR:
        text = tr("The declination comes from a model for {first} to {last}, so it may be off by a degree or more.")
        return [text.format(first=magnetism.EPOCH, last=magnetism.LAST_YEAR)]
    return []


def _far_date(request: MapRequest, present: PlausibleDays) -> list[str]:
    if not present.is_far(request.day):
        return []
    text = tr(
        "These maps are for {day}, but today is {today} and the fire was last mapped on {mapped}. "
        "Check the date. If it is wrong, make the maps again with the right one."
    )
    return [text.format(day=request.day, today=present.today, mapped=present.mapped)]


def _forget_mistyped_shifts(incident: Incident, request: MapRequest, present: PlausibleDays) -> None:
    """Only the last few shifts are kept for the map of changes, and these would count as the last for good."""
    shifts = set(incident.db.columns(schema.SHIFTS)["Shift"])
    mistyped = [shift for shift in shifts if present.is_mistyped(shift, request.day)]
    if mistyped:
        incident.db.replace(schema.SHIFTS, [], Shift=mistyped)


def _draw_all(
    team: Situation, request: MapRequest, batch: files.Batch, press: Scheduler, progress: Progress, meanwhile: Meanwhile
) -> list[Output]:
    incident, audiences = team.incident, {product.public for product in request.products}
    moved = moved_labels(project_layers.editing_project(incident)) if request.moved is None else request.moved
    situations = {public: situation(incident, "public") if public else team for public in audiences}
    with files.scratch() as work, closing(press):
        press.start(MapJob(situations, request, clock.now(), moved, batch.work, work))
        while press.has_products:
            press.work(progress)
        meanwhile(team, progress.part(press.done, press.done))
        progress.show_step(tr("Drawing the sheets"))
        while not press.is_finished:
            press.work(progress)
    return [press.outputs[product.code] for product in request.products]


def make_maps(
    incident: Incident, request: MapRequest, progress: Progress, meanwhile: Meanwhile = lambda *_: None
) -> MapResults:
    """`meanwhile` is called once every product has been begun, while the workers go on."""
    incident.needs_location()
    preview_files.clear_old(incident)
    judge = Judge(incident)
    with files.batch(incident.folder) as batch, closing(Scheduler(request)) as press, catalog.held(incident):
        incident.notices += reconcile_edits(incident)
        team = situation(incident)
        made = MapResults(incident.path("products", request.day), present_of(team))
        outputs = _draw_all(team, request, batch, press, progress, meanwhile)
        made.acres, made.contained_percent = team.acres, team.contained_percent
        made.doubts = _far_date(request, made.present) + _doubts(team) + _unknown_declination(request)
        if press.trouble:
            made.doubts.append(fell_back(press.trouble))
        for output in outputs:
            product = output.product
            output.finish(batch)
            made.warnings[product.code] = [*output.warnings, *(one.problem for one in judge.shortfalls(product))]
            if not output.is_sensitive:  # a report is handed round freely
                made.thumbnails[product.code] = output.thumbnail.read_bytes(), product.title
        progress.at(1)
        with incident.db.transaction():
            for output in outputs:
                output.memory.commit(incident)
            if not request.draft:
                _forget_mistyped_shifts(incident, request, made.present)
                changes.record(team, changes.shift_key(request.day, request.shift))
            incident.log("maps", f"Made maps for {request.day:%Y-%m-%d} {request.shift}: {', '.join(made.warnings)}")
    for output in outputs:
        code = output.product.code
        made.files[code] = [batch.published[draft] for draft in output.drafts]
        made.pdfs[code] = {part: batch.published[draft] for part, draft in output.pdfs.items()}
        made.summaries[code] = output.summary
    _as_the_newest(team, request, outputs, made)
    return made


def _why_the_copy_stays(incident: Incident, request: MapRequest, output: Output, present: PlausibleDays) -> str | None:
    """None if this map is to be the copy for phones. The reason is empty where there is no older copy to warn of.

    The copies' folder is meant for a web server, so drafts and secrets stay out of it.
    """
    code = output.product.code
    standing = phone_copies.shift_of(incident, code)
    if request.draft:
        return tr("It is a draft, so the copy for phones is an older map.") if standing else ""
    if request.sensitivity or output.is_sensitive or output.product.restricted:
        return tr("It is marked as sensitive, so the copy for phones is an older map.") if standing else ""
    if standing <= changes.shift_key(request.day, request.shift) or present.is_mistyped(standing, request.day):
        return None
    day, _, shift = standing.split()
    names = [path.name for path in phone_copies.copies(incident, code)]
    text = tr(
        "The copy for phones was not replaced, because it is for a later shift, {day} {shift}. "
        "If that date was a mistake, delete {files} in {folder} and make the map again."
    )
    return text.format(day=day, shift=shift, files=", ".join(names), folder=incident.relative(incident.path("latest")))


def _as_the_newest(team: Situation, request: MapRequest, outputs: list[Output], made: MapResults) -> None:
    """Notes which maps are the newest, and copies them for phones."""
    incident, made.state = team.incident, history.state_of(team)
    address, shift = (
        request.address or incident.setting(phone_copies.ADDRESS),
        changes.shift_key(request.day, request.shift),
    )
    for one in outputs:
        code, path = one.product.code, incident.relative(made.main_file(one.product.code))
        with _as_a_doubt(made, tr("The copies for phones are not up to date.")):
            reason = _why_the_copy_stays(incident, request, one, made.present)
            if reason is None:
                problems = phone_copies.put(incident, code, shift, made.pdfs[code])
            else:
                problems = [reason] if reason else []
            made.warnings[code] += problems
            is_copied, produced = reason is None and not problems, dates.to_stored(one.produced)
            history.note(incident, history.NewestMap(code, shift, produced, path, request.draft, made.state, is_copied))
    if strays := phone_copies.strays(incident):
        text = tr("These copies for phones have another name, and are not kept up to date: {files}. Delete them.")
        made.doubts.append(text.format(files=", ".join(strays)))
    if address:
        with _as_a_doubt(made, tr("The page of QR codes is not up to date.")):
            incident.remember(phone_copies.ADDRESS, address)
            made.codes = phone_copies.write_codes(incident, address)


@contextmanager
def _as_a_doubt(made: MapResults, consequence: str) -> Iterator[None]:
    """The maps themselves are made, so a failure after that only warns."""
    try:
        yield
    except (FirelineError, OSError) as error:
        made.doubts.append(f"{consequence} {failures.explain(error)}")

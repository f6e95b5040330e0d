"""Getting the base map: each dataset is downloaded and filed in turn, and one that fails never costs the others."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

from ..basemap import drawn
from ..basemap.fetching import features, plan, sources, stored_files
from ..basemap.fetching.download import Download
from ..basemap.fetching.plan import Need
from ..common.errors import Cancelled, FirelineError
from ..common.text import fold, tr
from ..exchange.importing.options import Options
from ..exchange.importing.run import import_data
from ..incident.incident import Incident
from ..incident.report import Report
from ..toolkit import disk, files, network
from ..toolkit.network import Client
from ..toolkit.progress import Progress

_LONGEST_WAIT = 65  # seconds; ArcGIS Online asks for a minute after too many requests


@dataclass(frozen=True)
class DownloadRequest:
    datasets: str = ""
    margin: float = 0.0
    mirror: str = ""
    sources: Path | None = None
    afresh: bool = False
    preview: bool = False


@dataclass
class Got:
    added: list[str] = field(default_factory=list)
    failed: list[str] = field(default_factory=list)
    kilobytes: float = 0.0
    lines: list[tuple[str, str, str]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def report(self, incident: Incident) -> Report:
        report = Report(tr("Base data"), incident)
        report.warn(*self.warnings)
        report.table((tr("Dataset"), tr("Source"), tr("Outcome")), self.lines)
        return report


def needs(incident: Incident, wish: DownloadRequest) -> dict[str, list[Need]]:
    return plan.needs(incident, sources.chosen(sources.parts(wish.sources), wish.datasets), wish.margin, wish.afresh)


def get_base_data(incident: Incident, wish: DownloadRequest, progress: Progress) -> Got:
    wanted, getting = needs(incident, wish), _Getting(incident, wish, progress)
    got, named = getting.got, [] if fold(wish.datasets) in ("", "standard", "all") else list(wanted)
    for key in [key for key in wanted if key not in named and plan.is_supplied(incident, key)]:
        got.lines.append((sources.title(key), "", tr("Your own is kept. Name it in DATASETS to replace it.")))
        del wanted[key]
    for need in (need for found in wanted.values() for need in found if not wish.preview):
        for download in need.downloads if wish.afresh or need.part.is_perishable else ():
            download.forget()
    sizes = {key: sum(need.kilobytes for need in found) for key, found in wanted.items()}
    got.kilobytes = sum(sizes.values())
    progress.info(tr("About {size} to download.").format(size=plan.size_in_words(got.kilobytes)))
    done, weights = 0.0, {key: size + got.kilobytes / 40 + 1 for key, size in sizes.items()}
    for key, found in wanted.items():
        share = 0.9 * weights[key] / sum(weights.values())
        if wish.preview:
            got.lines.append(
                (sources.title(key), "", plan.size_in_words(sizes[key]) if sizes[key] else tr("Up to date."))
            )
        else:
            getting.dataset(key, found, progress.part(done, done + share))
        done += share
    late = drawn.refresh(incident, progress.part(0.9, 1))
    got.warnings += late
    progress.warn(*late)
    return got


class _Getting:
    def __init__(self, incident: Incident, wish: DownloadRequest, progress: Progress) -> None:
        self.incident, self.got, self._progress = incident, Got(), progress
        self.client = Client(progress, _LONGEST_WAIT, mirror=wish.mirror and network.checked_address(wish.mirror))
        self._silent: dict[str, FirelineError] = {}  # hosts that did not answer; each would cost a minute again

    def _warn(self, text: str) -> None:
        self.got.warnings.append(text)
        self._progress.warn(text)

    def dataset(self, key: str, found: list[Need], progress: Progress) -> None:
        title = sources.title(key)
        if all(need.is_met for need in found):
            self.got.lines.append((title, "", tr("Up to date.") if found else tr("No source serves this place.")))
        elif found[0].downloads[0].source.is_raster:
            self._picture(key, found, progress)
        else:
            for need, part in progress.each([need for need in found if not need.is_met]):
                self._first_that_works(need, part, self._file_features)

    def _first_that_works(
        self, need: Need, progress: Progress, then: Callable[[Need, Download, Progress], None] | None = None
    ) -> Download | None:
        title, faults = sources.title(need.part.dataset), []
        for download in need.downloads:
            try:
                self._fetch(download, progress.part(0, 0.8))
                if then:
                    then(need, download, progress.part(0.8, 1))
            except (Cancelled, disk.Full):
                raise
            except FirelineError as error:
                faults.append(error.message)
                self.got.lines.append((title, download.source.key, error.message))
                continue
            if faults:
                text = tr("{dataset}: {source} stands in for a source that failed.")
                self._warn(f"{text.format(dataset=title, source=download.source.key)} {faults[0]}")
            return download
        self._fail(need, faults[0])
        return None

    def _fail(self, need: Need, cause: str) -> None:
        key, text = need.part.dataset, tr("{dataset} ({source}) could not be fetched.")
        if not need.part.optional and key not in self.got.failed:
            self.got.failed.append(key)
        remedy = tr("Run this again to go on from there, or add a file with Add base data.")
        self._warn(f"{text.format(dataset=sources.title(key), source=need.part.key)} {cause} {remedy}")

    def _fetch(self, download: Download, progress: Progress) -> None:
        host, steps = download.source.host, list(download.steps(self.client))
        if steps and host in self._silent:
            raise self._silent[host]
        for number, step in enumerate(steps):
            progress.at(number / len(steps), f"{sources.title(download.dataset)}: {host} ({number + 1}/{len(steps)})")
            try:
                step.shelf.keep(step.name, step.fetch())
            except network.Unreachable as error:
                self._silent[host] = error
                raise
        download.check()

    def _note(self, need: Need, download: Download, outcome: str, has_data: bool) -> None:
        key = need.part.dataset
        plan.note_fetched(self.incident, need.part, download, has_data)
        self.got.lines.append((sources.title(key), f"{download.source.key}: {download.source.credit}", outcome))
        if has_data and key not in self.got.added:
            self.got.added.append(key)

    def _file_features(self, need: Need, download: Download, progress: Progress) -> None:
        if download.dataset == sources.HEAT:
            count = self._import_heat(download, progress)
        else:
            count = stored_files.file_vectors(self.incident, need.part.key, download, progress)
        outcome = tr("Features: {count}.").format(count=f"{count:,}") if count else tr("It has none here.")
        self._note(need, download, outcome, count > 0)

    def _import_heat(self, download: Download, progress: Progress) -> int:
        with files.scratch() as work:
            paths = features.heat_files(download.source, download.shelves.values(), download.wanted, work)
            if not paths:
                return 0
            imported = import_data(self.incident, paths[0], Options(more=tuple(map(str, paths[1:]))), progress)
        return imported.added

    def _picture(self, key: str, found: list[Need], progress: Progress) -> None:
        fetched: list[tuple[Need, Download]] = []
        for need, part in progress.part(0, 0.6).each(found):
            download = self._first_that_works(need, part)
            if download is None and not need.part.optional:
                return
            fetched += [(need, download)] if download else []
        if all(need.is_met for need, _ in fetched):
            return
        try:
            stored_files.file_rasters(self.incident, {n.part.key: d for n, d in fetched}, progress.part(0.6, 1))
        except (Cancelled, disk.Full):
            raise
        except FirelineError as error:
            self._fail(found[0], str(error))
            return
        for need, download in fetched:
            self._note(need, download, tr("Filed."), True)


def check_sources(incident: Incident, wish: DownloadRequest, progress: Progress) -> tuple[int, int, Report]:
    """How many sources answer a small question about the fire's ground, how many do not, and the report."""
    client = Client(progress, 0, mirror=wish.mirror and network.checked_address(wish.mirror), tries=1)
    downloads = [one for found in needs(incident, wish).values() for need in found for one in need.downloads]
    silent: dict[str, str] = {}
    lines = []
    for download in progress.over(downloads):
        source, fault = download.source, silent.get(download.source.host, "")
        progress.show_step(source.host)
        try:
            if not fault:
                download.probe(client)
        except (network.Unavailable, network.Refused) as error:
            fault = error.message
            silent.update({source.host: fault} if isinstance(error, network.Unreachable) else {})
        lines.append((sources.title(download.dataset), source.key, fault))
        progress.info(f"{source.key}: {fault or tr('It answers.')}")
    report, failed = Report(tr("Sources of base data"), incident), sum(bool(fault) for _, _, fault in lines)
    if failed:
        report.warn(tr("Sources that do not answer: {count}.").format(count=failed))
        progress.warn(*report.warnings)
    rows = [(title, key, fault or tr("It answers.")) for title, key, fault in lines]
    report.table((tr("Dataset"), tr("Source"), tr("Outcome")), rows)
    report.text(
        tr("To change an address, copy its section from {shipped} into {own}.").format(
            shipped=sources.SHIPPED, own=sources.users_file()
        )
    )
    return len(lines) - failed, failed, report

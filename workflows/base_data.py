"""Getting the base map: each dataset is downloaded and filed in turn, and one that fails never costs the others."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import Callable, NamedTuple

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
    """What the user asked to download, and from where."""

    datasets: str = ""  # with commas; or "standard" or "all"
    margin: float = 0.0  # miles
    mirror: str = ""
    sources: Path | None = None  # a file of changes to the list of sources
    afresh: bool = False
    preview: bool = False  # only estimate the sizes


class ReportLine(NamedTuple):
    """What became of one dataset at one source."""

    dataset: str
    source: str
    outcome: str


@dataclass
class DownloadResult:
    """What one run added and what it could not get. `added` and `failed` hold the keys of datasets."""

    added: list[str] = field(default_factory=list)
    failed: list[str] = field(default_factory=list)
    kilobytes: float = 0.0
    lines: list[ReportLine] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def add_line(self, key: str, outcome: str, source: str = "") -> None:
        self.lines.append(ReportLine(sources.title(key), source, outcome))

    def report(self, incident: Incident) -> Report:
        report = Report(tr("Base data"), incident)
        report.warn(*self.warnings)
        report.table((tr("Dataset"), tr("Source"), tr("Outcome")), self.lines)
        return report


def needs(incident: Incident, request: DownloadRequest) -> dict[str, list[Need]]:
    """Returns what the incident needs of each dataset that was asked for."""
    parts = sources.chosen(sources.parts(request.sources), request.datasets)
    return plan.needs(incident, parts, request.margin, request.afresh)


def _mirror(request: DownloadRequest) -> str:
    return network.checked_address(request.mirror) if request.mirror else ""


def get_base_data(incident: Incident, request: DownloadRequest, progress: Progress) -> DownloadResult:
    """Downloads and files what the incident lacks, then makes the layers that maps draw."""
    wanted = needs(incident, request)
    downloader = _Downloader(incident, request, progress)
    result = downloader.result
    names_datasets = fold(request.datasets) not in ("", "standard", "all")
    for key in list(wanted):
        if not names_datasets and plan.is_supplied(incident, key):
            result.add_line(key, tr("Your own is kept. Name it in DATASETS to replace it."))
            del wanted[key]
    if not request.preview:
        _forget_stale_downloads(wanted, request.afresh)

    sizes = {key: sum(need.kilobytes for need in dataset_needs) for key, dataset_needs in wanted.items()}
    result.kilobytes = sum(sizes.values())
    progress.info(tr("About {size} to download.").format(size=plan.size_in_words(result.kilobytes)))
    weights = {key: size + result.kilobytes / 40 + 1 for key, size in sizes.items()}  # even a small one takes time
    done = 0.0
    for key, dataset_needs in wanted.items():
        share = 0.9 * weights[key] / sum(weights.values())
        if request.preview:
            result.add_line(key, plan.size_in_words(sizes[key]) if sizes[key] else tr("Up to date."))
        else:
            downloader.get_dataset(key, dataset_needs, progress.part(done, done + share))
        done += share

    drawing_warnings = drawn.refresh(incident, progress.part(0.9, 1))
    result.warnings += drawing_warnings
    progress.warn(*drawing_warnings)
    return result


def _forget_stale_downloads(wanted: dict[str, list[Need]], afresh: bool) -> None:
    for need in chain.from_iterable(wanted.values()):
        if afresh or need.part.is_perishable:
            for download in need.downloads:
                download.forget()


class _Downloader:
    """Fetches and files datasets, falls back from a source that fails to the next, and keeps the result."""

    def __init__(self, incident: Incident, request: DownloadRequest, progress: Progress) -> None:
        self.incident = incident
        self.result = DownloadResult()
        self.client = Client(progress, longest_wait=_LONGEST_WAIT, mirror=_mirror(request))
        self._progress = progress
        self._unreachable: dict[str, FirelineError] = {}  # by host; each would cost a minute again

    def _warn(self, text: str) -> None:
        self.result.warnings.append(text)
        self._progress.warn(text)

    def get_dataset(self, key: str, dataset_needs: list[Need], progress: Progress) -> None:
        unmet = [need for need in dataset_needs if not need.is_met]
        if not dataset_needs:
            self.result.add_line(key, tr("No source serves this place."))
        elif not unmet:
            self.result.add_line(key, tr("Up to date."))
        elif dataset_needs[0].downloads[0].source.is_raster:
            self._get_raster(dataset_needs, progress)
        else:
            for need, part in progress.each(unmet):
                self._try_sources(need, part, then=self._file_features)

    def _try_sources(
        self, need: Need, progress: Progress, then: Callable[[Need, Download, Progress], None] | None = None
    ) -> Download | None:
        """Returns the first download that can be fetched and that `then` accepts, or None if all fail."""
        key = need.part.dataset
        faults = []
        for download in need.downloads:
            try:
                self._fetch(download, progress.part(0, 0.8))
                if then:
                    then(need, download, progress.part(0.8, 1))
            except (Cancelled, disk.Full):
                raise
            except FirelineError as error:
                faults.append(error.message)
                self.result.add_line(key, error.message, source=download.source.key)
                continue
            if faults:
                text = tr("{dataset}: {source} stands in for a source that failed.")
                self._warn(f"{text.format(dataset=sources.title(key), source=download.source.key)} {faults[0]}")
            return download
        self._note_failure(need, faults[0])
        return None

    def _fetch(self, download: Download, progress: Progress) -> None:
        host = download.source.host
        steps = list(download.steps(self.client))
        if steps and host in self._unreachable:
            raise self._unreachable[host]
        for number, step in enumerate(steps):
            progress.at(number / len(steps), f"{sources.title(download.dataset)}: {host} ({number + 1}/{len(steps)})")
            try:
                step.store.keep(step.name, step.fetch())
            except network.Unreachable as error:
                self._unreachable[host] = error
                raise
        download.check()

    def _note_failure(self, need: Need, cause: str) -> None:
        key = need.part.dataset
        if not need.part.optional and key not in self.result.failed:
            self.result.failed.append(key)
        text = tr("{dataset} ({source}) could not be fetched.").format(dataset=sources.title(key), source=need.part.key)
        remedy = tr("Run this again to go on from there, or add a file with Add base data.")
        self._warn(f"{text} {cause} {remedy}")

    def _note_success(self, need: Need, download: Download, outcome: str, has_data: bool) -> None:
        key = need.part.dataset
        plan.note_fetched(self.incident, need.part, download, has_data)
        self.result.add_line(key, outcome, source=f"{download.source.key}: {download.source.credit}")
        if has_data and key not in self.result.added:
            self.result.added.append(key)

    def _file_features(self, need: Need, download: Download, progress: Progress) -> None:
        if download.dataset == sources.HEAT:
            count = self._import_heat(download, progress)
        else:
            count = stored_files.file_vectors(self.incident, need.part.key, download, progress)
        outcome = tr("Features: {count}.").format(count=f"{count:,}") if count else tr("It has none here.")
        self._note_success(need, download, outcome, has_data=count > 0)

    def _import_heat(self, download: Download, progress: Progress) -> int:
        with files.scratch() as work:
            paths = features.heat_files(download.source, download.stores.values(), download.wanted, work)
            if not paths:
                return 0
            first, *others = paths
            imported = import_data(self.incident, first, Options(more=tuple(map(str, others))), progress)
        return imported.added

    def _get_raster(self, dataset_needs: list[Need], progress: Progress) -> None:
        """Fetches every part before it files any, since they make one picture."""
        fetched: list[tuple[Need, Download]] = []
        for need, part in progress.part(0, 0.6).each(dataset_needs):
            download = self._try_sources(need, part)
            if download:
                fetched.append((need, download))
            elif not need.part.optional:
                return
        if all(need.is_met for need, _ in fetched):
            return
        by_part = {need.part.key: download for need, download in fetched}
        try:
            stored_files.file_rasters(self.incident, by_part, progress.part(0.6, 1))
        except (Cancelled, disk.Full):
            raise
        except FirelineError as error:
            self._note_failure(dataset_needs[0], str(error))
            return
        for need, download in fetched:
            self._note_success(need, download, tr("Filed."), has_data=True)


def check_sources(incident: Incident, request: DownloadRequest, progress: Progress) -> tuple[int, int, Report]:
    """Asks each source about the fire's ground. Returns how many answer, how many do not, and the report."""
    client = Client(progress, longest_wait=0, mirror=_mirror(request), tries=1)
    downloads = []
    for need in chain.from_iterable(needs(incident, request).values()):
        downloads += need.downloads
    unreachable: dict[str, str] = {}
    lines = []
    failed = 0
    for download in progress.over(downloads):
        progress.show_step(download.source.host)
        fault = _probe(download, client, unreachable)
        if fault:
            failed += 1
        outcome = fault or tr("It answers.")
        lines.append(ReportLine(sources.title(download.dataset), download.source.key, outcome))
        progress.info(f"{download.source.key}: {outcome}")
    report = Report(tr("Sources of base data"), incident)
    if failed:
        report.warn(tr("Sources that do not answer: {count}.").format(count=failed))
        progress.warn(*report.warnings)
    report.table((tr("Dataset"), tr("Source"), tr("Outcome")), lines)
    advice = tr("To change an address, copy its section from {shipped} into {own}.")
    report.text(advice.format(shipped=sources.SHIPPED, own=sources.users_file()))
    return len(lines) - failed, failed, report


def _probe(download: Download, client: Client, unreachable: dict[str, str]) -> str:
    """Returns why a source does not answer, or "". A host that cannot be reached is noted, and tried only once."""
    host = download.source.host
    if host in unreachable:
        return unreachable[host]
    try:
        download.probe(client)
    except network.Unreachable as error:
        unreachable[host] = error.message
        return error.message
    except (network.Unavailable, network.Refused) as error:
        return error.message
    return ""

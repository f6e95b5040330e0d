"""Adding base data from a file, a zip or a folder."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ..common.errors import Cancelled, FirelineError
from ..common.text import tr
from ..incident import catalog
from ..incident.incident import Incident
from ..incident.report import Report
from ..readers import extracts, positions, sources
from ..readers.extracts import RASTERS, Contents, Found
from ..readers.table import Table, unreadable
from ..readers.vector import Window
from ..standards.coordinates import FOOT
from ..standards.datasets import DATASETS, Dataset
from ..standards.model import Row
from ..toolkit import files, ogrio
from ..toolkit.progress import Progress
from . import area as areas
from . import drawn, rasters, recognise
from .filing import Filing, filing
from .vectors import Cutter, Extract


@dataclass(frozen=True)
class Choices:
    dataset: Dataset | None = None  # without one, each layer is recognised
    name_field: str = ""
    class_field: str = ""
    source: str = ""
    crs: str = ""
    elevation_unit: str = ""
    margin_miles: float = 0.0
    keep_earlier: bool = False
    modified: bool = False
    layer: str = ""  # the only one to take, as the report names it
    may_ask: bool = False  # the caller will ask about unknown layers, so finding only those is no failure
    more: tuple[str, ...] = ()  # further inputs


class Line(NamedTuple):
    layer: str
    taken_for: str
    told_by: str
    features: int | None


@dataclass
class Added:
    paths: list[Path] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    passed_over: list[tuple[str, str]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def report(self, incident: Incident) -> Report:
        report = Report(tr("Base data"), incident)
        report.warn(*self.warnings)
        report.section(tr("Added"), (tr("Layer"), tr("Taken for"), tr("Known by"), tr("Features")), self.lines)
        report.section(tr("Passed over"), (), self.passed_over)
        return report


def add_base_data(
    incident: Incident, given: Path | str, choices: Choices, progress: Progress, then_draw: bool = True
) -> Added:
    """A caller that adds several can make the layers that maps draw once, after the last."""
    path, layer = sources.resolve(given)
    with files.scratch() as work:
        contents = Contents([path, *(sources.resolve(one)[0] for one in choices.more)], work, progress.part(0, 0.05))
        adding = _Adding(incident, path, choices, layer, progress)
        with filing(incident, adding.replaces, progress.part(0.8, 0.8), choices.modified) as filed:
            adding.file(contents, filed)
    added = adding.added
    first = sorted(filed.staged, key=lambda item: item[1]["Dataset"] != (choices.dataset and choices.dataset.key))
    added.paths = list(dict.fromkeys(filed.published(draft) for draft, _ in first))
    added.warnings += drawn.refresh(incident, progress.part(0.8, 1).uncancellable()) if then_draw else []
    progress.warn(*added.warnings)
    return added


class _Adding:
    def __init__(self, incident: Incident, path: Path, choices: Choices, layer: str, progress: Progress) -> None:
        self.incident, self.path, self.choices, self.layer, self.progress = incident, path, choices, layer, progress
        self.area = areas.of_interest(incident, choices.margin_miles)
        self.cutter, self.added = Cutter(self.area), Added()
        self._extracts: dict[tuple[str, ...], Extract] = {}
        self._guessed: list[str] = []
        self._faults: list[FirelineError] = []

    def replaces(self, new: Row, old: Row) -> bool:
        """A dataset that was named takes the place of the earlier one. What was recognised joins it, if it can."""
        kind, is_raster = DATASETS[new["Dataset"]], "raster" in (new["Geometry"], old["Geometry"])
        if old["Basis"] or not (is_raster or new["Geometry"] == old["Geometry"]):
            return False
        if self.choices.keep_earlier:
            return kind.key == "dem"
        is_named = kind == self.choices.dataset and not self.choices.layer
        return is_named or kind.is_whole or new["Source"] == old["Source"]

    def file(self, contents: Contents, filed: Filing) -> None:
        kind = self.choices.dataset
        is_raster = bool(kind and contents.rasters and kind.form != "vector") and not self.choices.layer
        if kind and kind.form == "raster" and not contents.rasters:
            remedy = tr("Use one of: {choices}.").format(choices=", ".join(RASTERS))
            raise unreadable(str(self.path), tr("it holds no raster"), remedy)
        share = 0.3 if contents.rasters and contents.vectors else 0.65 * bool(contents.vectors)
        if not is_raster and not (kind and kind.form == "raster"):
            for found, part in self.progress.part(0.05, 0.05 + share).each(contents.vectors):
                self._guarded(self._vectors, contents, found, part)
        for extract in self.progress.part(0.05 + share, 0.1 + share).over(list(self._extracts.values())):
            filed.vector(extract, self.area)
        if not kind or kind.form != "vector":
            for (key, tiles), part in self.progress.part(0.1 + share, 0.8).each(list(self._mosaics(contents).items())):
                self._guarded(self._raster, filed, key, tiles, part)
        self._conclude(bool(filed.staged))

    def _guarded(self, work: Any, *arguments: Any) -> None:
        """Among layers that are being recognised, one that is broken does not cost the others."""
        try:
            work(*arguments)
        except FirelineError as error:
            if self.choices.dataset or isinstance(error, Cancelled):
                raise
            self._faults.append(error)

    def _vectors(self, contents: Contents, found: Found, progress: Progress) -> None:
        wanted = self.choices.layer
        if wanted and not wanted.startswith(found.file):
            return
        progress.show_step(found.file)
        tables = contents.tables(found, Window(self.cutter.rough, self.choices.crs, progress.part(0, 0.3)))
        for table, part in progress.part(0.3, 1).each(tables):
            if self.layer in ("", table.name) and wanted in ("", table.label):
                self._guarded(self._table, table, len(tables) == 1 or "KML" in table.format, part)

    def _table(self, table: Table, is_alone: bool, progress: Progress) -> None:
        choices, added = self.choices, self.added
        if not choices.dataset and recognise.is_bookkeeping(table):
            return
        if not choices.dataset and recognise.is_of_the_fire(table):
            return added.passed_over.append((table.label, tr("It is a fire's own data. Use Import data.")))
        positions.locate(table, self.incident.location, choices.crs or None, self.incident.details["CRS"])
        if not self.cutter.reaches(table):
            return added.passed_over.append((table.label, tr("Nothing in it lies near the fire.")))
        if "KML" in table.format and table.label != table.file:
            table.add_column(recognise.FOLDER, [table.name] * len(table.ids))
        taken = recognise.take(
            table, recognise.Asked(choices.dataset, choices.name_field, choices.class_field, is_alone=is_alone)
        )
        if taken is None:
            return added.unknown.append(table.label)
        added.warnings += [*(f"{table.label}: {note}" for note in table.notes), *taken.warnings]
        if lost := len(table.unplaced):
            text = tr("{file}: rows without a usable position were left out: {count}.")
            added.warnings.append(text.format(file=table.label, count=lost))
        cut = self.cutter.cut(table, taken.readings, progress)
        if not cut:
            added.passed_over.append((table.label, tr("It holds nothing that a base map shows.")))
        for (key, geometry), rows in cut.items():
            extract = self._extract(key, geometry, table.file, taken)
            extract.rows += rows
            self._note(table.label, key, taken.producer, taken.is_guess, len(rows))
        return None

    def _extract(self, key: str, geometry: str, file: str, taken: recognise.Taken) -> Extract:
        """Sources that are drawn as one are kept apart, so that each can be replaced alone."""
        apart = file if key in catalog.DRAWN else ""
        source = self.choices.source or Path(file).name
        extract = self._extracts.setdefault((key, geometry, apart), Extract(key, geometry, source, taken.trust))
        extract.credits.append(taken.credit)
        extract.has_names |= taken.has_names
        extract.has_classes |= taken.has_classes
        return extract

    def _note(self, label: str, key: str, producer: str, is_guess: bool, count: int | None) -> None:
        title = DATASETS[key].title
        told_by = producer or (tr("its name") if is_guess else tr("your choice"))
        self.added.lines.append(Line(label, f"{title} ({key})", told_by, count))
        self.progress.info(f"{label}: {title} ({told_by})")
        if is_guess:
            self._guessed.append(f"{Path(label).name}: {key}")

    def _mosaics(self, contents: Contents) -> dict[str, list[tuple[Found, Any]]]:
        """The rasters of each dataset."""
        mosaics: dict[str, list[tuple[Found, Any]]] = {}

        def sort(found: Found) -> None:
            with ogrio.guarded(lambda cause: unreadable(found.file, cause)):
                raster, kind = rasters.opened(found.path), self.choices.dataset
                key = kind.key if kind else rasters.dataset_of(raster, found.file)
            if not rasters.is_placed(raster) and (not kind or len(contents.rasters) > 1):
                self.added.passed_over.append((found.file, tr("It is a picture without a position.")))
            elif key:
                mosaics.setdefault(key, []).append((found, raster))
            else:
                self.added.unknown.append(found.file)

        for found in contents.rasters:
            if self.choices.layer in ("", found.file):
                self._guarded(sort, found)
        return mosaics

    def _raster(self, filed: Filing, key: str, found: list[tuple[Found, Any]], progress: Progress) -> None:
        choices, (first, _) = self.choices, found[0]
        progress.show_step(first.file)
        tiles = sorted((raster for _, raster in found), key=lambda raster: -rasters.cell_metres(raster))
        if not choices.crs and not all(tile.GetProjection() for tile in tiles):
            raise unreadable(first.file, tr("it names no coordinate system"), tr("Give the coordinate system."))
        unit = choices.elevation_unit or tiles[0].GetRasterBand(1).GetUnitType()
        source = choices.source or (Path(first.file).name if len(found) == 1 else self.path.name)
        row = {"Dataset": key, "Source": source, "Credit": recognise.credit_in(*rasters.names_of(tiles[0], first.file))}
        with ogrio.guarded(lambda cause: unreadable(first.file, cause), OGR_SQLITE_SYNCHRONOUS="OFF"):
            is_near = filed.raster(tiles, row, self.area, choices.crs, FOOT if "f" in unit.lower() else 1.0, progress)
        if not is_near:
            return self.added.passed_over.append((first.file, tr("Nothing in it lies near the fire.")))
        if key == "dem" and not unit:
            progress.info(tr("Elevations were taken as metres. If they are feet, add the file again and say so."))
        return self._note(first.file, key, "", not choices.dataset, None)

    def _conclude(self, has_filed: bool) -> None:
        added, unknown = self.added, "; ".join(self.added.unknown)
        question = tr("Fireline cannot tell what these are: {layers}.").format(layers=unknown)
        remedy = tr("Add each with its DATASET, and with its name as LAYER if the input holds others.")
        if not has_filed and not (unknown and self.choices.may_ask):
            raise FirelineError(question, remedy) if unknown else self._nothing()
        added.warnings += [*map(str, self._faults), *[f"{question} {remedy}"] * bool(unknown)]
        if self._guessed:
            text = tr("These were known by their names alone: {layers}.")
            added.warnings.append(text.format(layers="; ".join(dict.fromkeys(self._guessed))))

    def _nothing(self) -> FirelineError:
        if self._faults:
            return self._faults[0]
        if not self.added.passed_over:
            cause = tr("it holds no data of a kind that Fireline reads")
            if self.choices.layer or self.layer:
                cause = tr("it has no layer '{name}'").format(name=self.choices.layer or self.layer)
            endings = ", ".join([*extracts.ENDINGS, *RASTERS, *sources.ZIPS])
            return unreadable(str(self.path), cause, tr("Use one of: {choices}.").format(choices=endings))
        reasons = " ".join(dict.fromkeys(reason for _, reason in self.added.passed_over))
        return FirelineError(
            tr("Nothing was added from {file}.").format(file=self.path) + f" {reasons}",
            tr("Check that it is the right area and coordinate system, or widen the margin."),
        )

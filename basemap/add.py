"""Adding base data from a file, a zip or a folder."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal

from ..common.errors import Cancelled, FirelineError
from ..common.text import tr
from ..incident import catalog
from ..incident.incident import Incident
from ..incident.report import Report
from ..readers import extracts, positions, sources
from ..readers.extracts import RASTERS, Contents, InputFile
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
    """What the user said about the data that they are adding."""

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


class ReportLine(NamedTuple):
    """One layer that was added, as the report lists it."""

    layer: str
    taken_for: str
    known_by: str
    features: int | None


@dataclass
class Added:
    """What became of each layer in the input."""

    paths: list[Path] = field(default_factory=list)
    lines: list[ReportLine] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    passed_over: list[tuple[str, str]] = field(default_factory=list)  # each with the reason
    warnings: list[str] = field(default_factory=list)

    def report(self, incident: Incident) -> Report:
        report = Report(tr("Base data"), incident)
        report.warn(*self.warnings)
        report.section(tr("Added"), (tr("Layer"), tr("Taken for"), tr("Known by"), tr("Features")), self.lines)
        report.section(tr("Passed over"), (), self.passed_over)
        return report


class _Tile(NamedTuple):
    """One open raster of the input."""

    file: str  # as the user knows it
    raster: gdal.Dataset


def add_base_data(
    incident: Incident, given: Path | str, choices: Choices, progress: Progress, then_draw: bool = True
) -> Added:
    """Cuts the input to the fire's area and files it.

    A caller that adds several can turn `then_draw` off, and make the layers that maps draw once, after the last.
    """
    path, layer = sources.resolve(given)
    with files.scratch() as work:
        more_paths = [more_path for more_path, _layer in map(sources.resolve, choices.more)]
        contents = Contents([path, *more_paths], work, progress.part(0, 0.05))
        adder = _Adder(incident, path, choices, layer, progress)
        with filing(incident, adder.replaces, progress.part(0.8, 0.8), is_modified=choices.modified) as batch:
            adder.add_all(contents, batch)
    added = adder.added
    chosen_key = choices.dataset.key if choices.dataset else None
    chosen_first = sorted(batch.staged, key=lambda staged: staged.row["Dataset"] != chosen_key)
    added.paths = list(dict.fromkeys(batch.published(staged.draft) for staged in chosen_first))
    if then_draw:
        added.warnings += drawn.refresh(incident, progress.part(0.8, 1).uncancellable())
    progress.warn(*added.warnings)
    return added


class _Adder:
    """Goes through one input's layers and rasters, and stages those that are base data."""

    def __init__(self, incident: Incident, path: Path, choices: Choices, layer: str, progress: Progress) -> None:
        self.incident = incident
        self.path = path
        self.choices = choices
        self.layer = layer  # that a QGIS layer source named
        self.progress = progress
        self.area = areas.of_interest(incident, choices.margin_miles)
        self.cutter = Cutter(self.area)
        self.added = Added()
        self._extracts: dict[tuple[str, str, str], Extract] = {}
        self._guessed: list[str] = []
        self._errors: list[FirelineError] = []

    def replaces(self, new: Row, old: Row) -> bool:
        """Tells whether a new row of the catalog takes the place of an old one of its dataset.

        A dataset that was named takes the place of the earlier one. What was recognised joins it, if it can.
        """
        dataset = DATASETS[new["Dataset"]]
        is_raster = "raster" in (new["Geometry"], old["Geometry"])
        if old["Basis"] or not (is_raster or new["Geometry"] == old["Geometry"]):
            return False
        if self.choices.keep_earlier:
            return dataset.key == "dem"
        is_named = dataset == self.choices.dataset and not self.choices.layer
        return is_named or dataset.is_whole or new["Source"] == old["Source"]

    def add_all(self, contents: Contents, batch: Filing) -> None:
        form = self.choices.dataset.form if self.choices.dataset else None
        if form == "raster" and not contents.rasters:
            remedy = tr("Use one of: {choices}.").format(choices=", ".join(RASTERS))
            raise unreadable(str(self.path), tr("it holds no raster"), remedy)
        prefers_rasters = form not in (None, "vector") and bool(contents.rasters) and not self.choices.layer
        share = _vector_share(contents)
        if form != "raster" and not prefers_rasters:
            for input_file, part in self.progress.part(0.05, 0.05 + share).each(contents.vectors):
                with self._collecting_errors():
                    self._add_vector_file(contents, input_file, part)
        for extract in self.progress.part(0.05 + share, 0.1 + share).over(list(self._extracts.values())):
            batch.add_vector(extract, self.area)
        if form != "vector":
            mosaics = list(self._tiles_by_dataset(contents).items())
            for (key, tiles), part in self.progress.part(0.1 + share, 0.8).each(mosaics):
                with self._collecting_errors():
                    self._add_mosaic(batch, key, tiles, part)
        self._conclude(has_filed=bool(batch.staged))

    @contextmanager
    def _collecting_errors(self) -> Iterator[None]:
        """Keeps one broken layer, among layers that are being recognised, from costing the others."""
        try:
            yield
        except FirelineError as error:
            if self.choices.dataset or isinstance(error, Cancelled):
                raise
            self._errors.append(error)

    def _pass_over(self, label: str, reason: str) -> None:
        self.added.passed_over.append((label, reason))

    def _add_vector_file(self, contents: Contents, input_file: InputFile, progress: Progress) -> None:
        wanted = self.choices.layer
        if wanted and not wanted.startswith(input_file.file):
            return
        progress.show_step(input_file.file)
        tables = contents.tables(input_file, Window(self.cutter.rough_box, self.choices.crs, progress.part(0, 0.3)))
        for table, part in progress.part(0.3, 1).each(tables):
            if self.layer in ("", table.name) and wanted in ("", table.label):
                with self._collecting_errors():
                    self._add_table(table, part, is_alone=len(tables) == 1 or "KML" in table.format)

    def _add_table(self, table: Table, progress: Progress, is_alone: bool) -> None:
        choices = self.choices
        if not choices.dataset and recognise.is_bookkeeping(table):
            return
        if not choices.dataset and recognise.is_of_the_fire(table):
            self._pass_over(table.label, tr("It is a fire's own data. Use Import data."))
            return
        positions.locate(table, self.incident.location, choices.crs or None, self.incident.details["CRS"])
        if not self.cutter.reaches(table):
            self._pass_over(table.label, tr("Nothing in it lies near the fire."))
            return
        if "KML" in table.format and table.label != table.file:
            table.add_column(recognise.FOLDER, [table.name] * len(table.ids))
        asked = recognise.LayerHints(choices.dataset, choices.name_field, choices.class_field, is_alone=is_alone)
        recognised = recognise.recognise_layer(table, asked)
        if recognised is None:
            self.added.unknown.append(table.label)
            return
        self._warn_about(table, recognised)
        cut = self.cutter.cut(table, recognised.readings, progress)
        if not cut:
            self._pass_over(table.label, tr("It holds nothing that a base map shows."))
        for (key, geometry), rows in cut.items():
            self._extract_for(key, geometry, table.file, recognised).rows += rows
            self._note(table.label, key, recognised.producer, recognised.is_guess, len(rows))

    def _warn_about(self, table: Table, recognised: recognise.Recognised) -> None:
        self.added.warnings += [f"{table.label}: {note}" for note in table.notes]
        self.added.warnings += recognised.warnings
        if table.unplaced:
            text = tr("{file}: rows without a usable position were left out: {count}.")
            self.added.warnings.append(text.format(file=table.label, count=len(table.unplaced)))

    def _extract_for(self, key: str, geometry: str, file: str, recognised: recognise.Recognised) -> Extract:
        """Returns the extract that a layer's rows join.

        Sources that are drawn as one are kept apart, so that each can be replaced alone.
        """
        identity = (key, geometry, file if key in catalog.DRAWN else "")
        source = self.choices.source or Path(file).name
        extract = self._extracts.setdefault(identity, Extract(key, geometry, source, recognised.trust))
        extract.credits.append(recognised.credit)
        extract.has_names |= recognised.has_names
        extract.has_classes |= recognised.has_classes
        return extract

    def _note(self, label: str, key: str, producer: str, is_guess: bool, count: int | None) -> None:
        title = DATASETS[key].title
        known_by = producer or (tr("its name") if is_guess else tr("your choice"))
        self.added.lines.append(ReportLine(label, f"{title} ({key})", known_by, count))
        self.progress.info(f"{label}: {title} ({known_by})")
        if is_guess:
            self._guessed.append(f"{Path(label).name}: {key}")

    def _tiles_by_dataset(self, contents: Contents) -> dict[str, list[_Tile]]:
        chosen = self.choices.dataset
        mosaics: dict[str, list[_Tile]] = {}
        for path, file in contents.rasters:
            if self.choices.layer not in ("", file):
                continue
            with self._collecting_errors():
                with ogrio.guarded(partial(unreadable, file)):
                    raster = rasters.opened(path)
                    key = chosen.key if chosen else rasters.dataset_of(raster, file)
                if not rasters.is_placed(raster) and (not chosen or len(contents.rasters) > 1):
                    self._pass_over(file, tr("It is a picture without a position."))
                elif key:
                    mosaics.setdefault(key, []).append(_Tile(file, raster))
                else:
                    self.added.unknown.append(file)
        return mosaics

    def _add_mosaic(self, batch: Filing, key: str, tiles: list[_Tile], progress: Progress) -> None:
        choices = self.choices
        file = tiles[0].file
        progress.show_step(file)
        coarse_first = sorted((tile.raster for tile in tiles), key=rasters.cell_metres, reverse=True)
        if not choices.crs and not all(raster.GetProjection() for raster in coarse_first):
            raise unreadable(file, tr("it names no coordinate system"), tr("Give the coordinate system."))
        unit = choices.elevation_unit or coarse_first[0].GetRasterBand(1).GetUnitType()
        metres_per_value = FOOT if "f" in unit.lower() else 1.0
        source = choices.source or (Path(file).name if len(tiles) == 1 else self.path.name)
        credit = recognise.credit_in(*rasters.names_of(coarse_first[0], file))
        row = {"Dataset": key, "Source": source, "Credit": credit}
        with ogrio.guarded(partial(unreadable, file), OGR_SQLITE_SYNCHRONOUS="OFF"):
            is_near = batch.add_raster(coarse_first, row, self.area, progress, choices.crs, metres_per_value)
        if not is_near:
            self._pass_over(file, tr("Nothing in it lies near the fire."))
            return
        if key == "dem" and not unit:
            progress.info(tr("Elevations were taken as metres. If they are feet, add the file again and say so."))
        self._note(file, key, producer="", is_guess=not choices.dataset, count=None)

    def _conclude(self, has_filed: bool) -> None:
        """Fails if nothing was filed, and otherwise warns of what was broken, unknown or guessed."""
        unknown = "; ".join(self.added.unknown)
        question = tr("Fireline cannot tell what these are: {layers}.").format(layers=unknown)
        remedy = tr("Add each with its DATASET, and with its name as LAYER if the input holds others.")
        if not has_filed and not unknown:
            raise self._why_nothing_was_added()
        if not has_filed and not self.choices.may_ask:
            raise FirelineError(question, remedy)
        self.added.warnings += map(str, self._errors)
        if unknown:
            self.added.warnings.append(f"{question} {remedy}")
        if self._guessed:
            text = tr("These were known by their names alone: {layers}.")
            self.added.warnings.append(text.format(layers="; ".join(dict.fromkeys(self._guessed))))

    def _why_nothing_was_added(self) -> FirelineError:
        if self._errors:
            return self._errors[0]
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


def _vector_share(contents: Contents) -> float:
    """Returns how much of the progress bar the reading of vector files gets."""
    if not contents.vectors:
        return 0.0
    return 0.3 if contents.rasters else 0.65

"""An import from start to finish: all of it happens, or none."""

from __future__ import annotations

import gc
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Callable

from ...common.errors import FirelineError, choose
from ...common.text import as_text, tr
from ...fire.intake import Delivered
from ...fire.perimeter_history import PerimeterHistory
from ...fire.reconcile import FireChange, changing, reconcile_edits
from ...incident import journal
from ...incident.incident import Incident
from ...incident.report import Report
from ...readers import positions, sources
from ...readers.table import Table, unreadable
from ...standards import inference
from ...standards.categories import EVACUATION, OUTLINES, SATELLITE_HEAT
from ...standards.fields import ACCESS
from ...toolkit import files, paths, shapes
from ...toolkit.progress import Progress
from . import feeds, filing, fires, masters, photos
from .bulk import Bulk
from .incoming import Converter, Incoming, Skipped, drop_idle_guesses
from .merge import Merger
from .options import Options
from .outcome import Imported
from .producers import recognise
from .repeats import Repeats
from .review import Review

_GEOMETRIES = ("point", "line", "polygon")
Then = Callable[[Imported, FireChange], None]


def _checked(incident: Incident, options: Options) -> Options:
    edition = incident.edition
    for category in filter(None, (options.category, *(one.category for one in options.corrections.values()))):
        if not any(inference.stated_category(edition, geometry, category) for geometry in _GEOMETRIES):
            choose(category, sorted({c for g in _GEOMETRIES for c in edition.importable(g)}), tr("The category"))
    return replace(options, access=options.access and choose(options.access, ACCESS, "FeatureAccess"))


@contextmanager
def _collector_paused() -> Iterator[None]:
    """An import makes a great many rows and no cycles; Python's collector would rescan them again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def import_data(
    incident: Incident, given: Path | str, options: Options, progress: Progress, then: Then | None = None
) -> Imported:
    """`then` does more in the same step, once the rows are in the record and before the edge follows."""
    options = _checked(incident, options)
    result = Imported(Report(tr("Import preview") if options.preview else tr("Import"), incident))
    words = tr("the import of {file}").format(file=", ".join(Path(one).name for one in (given, *options.more)))
    with files.scratch() as work, _collector_paused():
        progress.at(0, tr("Reading {file}").format(file=Path(given).name))
        deliveries = _read([given, *options.more], work, result, progress.part(0, 0.25))
        try:
            with files.batch(work if options.preview else incident.path("data")) as batch:
                with incident.db.transaction(keep=not options.preview):
                    result.report.warn(*([] if options.as_it_is else reconcile_edits(incident)))  # edits made meanwhile
                    with journal.step(incident, words):
                        _Run(incident, options, result, batch).take(given, deliveries, progress.part(0.25, 1), then)
                    progress.at(1)
                    page = None if options.preview else batch.path(incident.document("import_report", "html"))
                    if page:
                        page.write_bytes(result.report.html().encode())
        finally:
            incident.reload()
    result.page = batch.published[page] if page else result.report.show()
    progress.warn(*result.report.warnings)
    return result


def _read(inputs: list[Path | str], work: Path, result: Imported, progress: Progress) -> list[sources.Delivery]:
    """A shapefile's parts may all have been picked, and pictures with them."""
    distinct = {sources.resolve(one): one for one in inputs}
    wanted = [one for (path, _), one in distinct.items() if not sources.is_accessory(path)] or inputs[:1]
    result.passed_over += [Path(one).name for one in distinct.values() if one not in wanted]
    deliveries: list[sources.Delivery] = []
    for number, (one, part) in enumerate(progress.each(wanted)):
        (work / str(number)).mkdir()
        found, passed_over = masters.read(one, work / str(number), part)
        deliveries += found
        result.passed_over += passed_over
    return deliveries


def _season(incident: Incident) -> date:
    current = PerimeterHistory(incident).current
    latest = incident.local(current.time).date() if current else date.min
    return latest if latest.year - incident.details["Year"] in (0, 1) else date(incident.details["Year"], 7, 1)


def _is_infrared(delivery: sources.Delivery) -> bool:
    names = set()
    for table in (table for table in delivery.tables if table.ids):
        names |= {table.file, table.name}
        telling = (values for column, values in table.columns.items() if column.lower() in ("type", "name"))
        names |= {as_text(value) for values in telling for value in values[:50] if table.format != "GPKG"}
    return inference.looks_infrared(names)


def _family(delivery: sources.Delivery) -> Path:
    """The loose files of one flight differ only in the last word of their names."""
    return delivery.path.with_name(delivery.path.stem.rpartition("_")[0] or delivery.path.name)


class _Run:
    def __init__(self, incident: Incident, options: Options, result: Imported, batch: files.Batch) -> None:
        self.incident, self.options, self.result, self.batch = incident, options, result, batch
        self.merger = Merger(incident, options)
        self.repeats, self.delivered = Repeats(incident), Delivered(access=options.perimeter_access)
        self.review = Review(incident, options)
        self.near, self.season = incident.location, _season(incident)
        self.ours: list[Incoming] = []  # new or not
        self.warnings: list[str] = []
        self.placed = False
        self._bulks: list[Bulk] = []  # whose followers are still to be written
        self._producers: set[str] = set()  # of the delivery in hand

    def take(
        self, given: Path | str, deliveries: list[sources.Delivery], progress: Progress, then: Then | None
    ) -> None:
        flights = {_family(delivery) for delivery in deliveries if _is_infrared(delivery)}
        for delivery, part in progress.part(0, 0.8).each(deliveries):
            self._delivery(delivery, _family(delivery) in flights, part)
        result, merger, incident = self.result, self.merger, self.incident
        self._refuse_if_useless(given, [table for delivery in deliveries for table in delivery.tables])
        taken = merger.added + merger.updated
        result.skipped += merger.skipped
        result.added, result.updated = len(merger.added), len(merger.updated)
        result.photos = photos.file_photos(incident, merger.photographed, None if self.options.preview else self.batch)
        groups = self.review.finish(taken)
        result.groups = groups if self.options.preview else []
        left = feeds.zones_left_standing(incident, self.ours) + feeds.closed_but_shown(incident, self.ours)
        left += feeds.changed_zones(merger.relabelled_zones)
        if self.options.preview:  # afterwards it is a finding
            left += feeds.numbers_used_twice(incident, merger.added)
        result.write_summary(self.options, self.warnings + self.review.warnings + left)
        if not self.options.as_it_is:
            self._record(then, progress.part(0.8, 1))
        result.write_details(incident, taken)
        is_novel = any(f.layer.since > 1 or f.values["FeatureCategory"] == EVACUATION for f in taken)
        incident.outgrew_project = not self.options.preview and (is_novel or result.photos > 0)

    def _refuse_if_useless(self, given: Path | str, tables: list[Table]) -> None:
        unplaced = next((reason for table in tables for reason in table.unplaced.values()), None)
        if unplaced and not self.placed:
            raise unreadable(str(given), unplaced, tr("Correct the coordinates, or import the perimeter first."))
        if not any(table.ids or table.shapes is not None for table in tables):
            raise unreadable(str(given), tr("it is empty"))
        if not any(table.shapes is not None for table in tables):
            columns = ", ".join(list(tables[0].columns)[:12])
            raise FirelineError(
                tr("{file} has no shapes or coordinate columns; its columns are: {columns}.").format(
                    file=given, columns=columns
                ),
                tr("Name them Latitude and Longitude, or Easting, Northing and Zone."),
            )

    def _record(self, then: Then | None, progress: Progress) -> None:
        report, datings = self.result.report, self.delivered.datings
        for guid, dating in self.repeats.datings.items():
            datings[guid] = max(datings.get(guid, dating), dating, key=lambda one: one.quality(self.incident.zone))
        with changing(self.incident, progress) as change:
            before = self._acres(change)
            change.take(self.delivered, self.options.wish if then or self.result.has_perimeter else None)
            if then:
                then(self.result, change)
        report.warn(*change.warnings)
        self.result.acres = before, self._acres(change)
        if self.result.has_perimeter and not then and (current := change.perimeters.current):
            report.text(tr("The current perimeter: {perimeter}.").format(perimeter=change.perimeters.describe(current)))

    def _acres(self, change: FireChange) -> float:
        current = change.perimeters.current if self.options.preview else None
        return round(current.acres, 1) if current else 0.0

    def _delivery(self, delivery: sources.Delivery, infrared: bool, progress: Progress) -> None:
        merger, tables = self.merger, [table for table in delivery.tables if table.ids]
        before = len(merger.added), len(merger.updated), len(merger.skipped) + len(self.result.skipped)
        crs = next((table.crs for table in tables if table.crs), None) or self.options.crs or "EPSG:4326"
        notes = self.result.notes.setdefault(delivery.path.name, [])
        features = [
            f for table, part in progress.part(0, 0.5).each(tables) for f in self._convert(table, infrared, notes, part)
        ]
        if not tables:
            self.warnings += [f"{table.label}: {table.left_out}." for table in delivery.tables if table.left_out]
        features, foreign = self._of_this_fire(drop_idle_guesses(features, infrared))
        self.ours += features
        self.near = self.near or (shapes.position(features[0].values["geom"]) if features else None)
        merger.tally.clear()
        formats: dict[str, list[Incoming]] = {}
        for feature in features:  # a zip may hold one flight as shapefiles and as KML
            formats.setdefault(feature.table.format, []).append(feature)
        for alike, part in progress.part(0.5, 1).each(list(formats.values())):
            self._merge(alike, foreign, part)
        while self._bulks:
            self._follow(self._bulks.pop(0), features, progress.part(1, 1))
        notes += _counted(merger.tally)
        taken = merger.added[before[0] :] + merger.updated[before[1] :]
        counts = (
            len(merger.added) - before[0],
            len(merger.updated) - before[1],
            len(merger.skipped) + len(self.result.skipped) - before[2],
        )
        filed = ""
        if taken and not self.options.preview:
            if not paths.inside(delivery.path, self.incident.path("data")):
                copy = filing.file_original(self.incident, delivery.path, crs, taken, self.options.source, self.batch)
                filed = self.incident.relative(copy)
            self.incident.log(
                "import", "Imported {}: {} added, {} updated, {} skipped".format(delivery.path.name, *counts)
            )
        rows, known = sum(len(table.ids) for table in tables), sorted(self._producers - {""})
        self.result.files.append((delivery.path.name, ", ".join(known), rows, *counts, filed))
        self._producers.clear()

    def _of_this_fire(self, features: list[Incoming]) -> tuple[list[Incoming], set[int]]:
        """The features to import, and the `id` of those among them that are another fire's."""
        options, wish = self.options, self.options.wish
        notes = [] if options.all_fires else self.warnings
        reasons = {} if options.as_it_is else fires.sort_out(self.incident, features, notes, wish)
        reasons.update({} if options.all_fires else feeds.too_far(self.incident, features))
        ours = [feature for index, feature in enumerate(features) if index not in reasons] if reasons else features
        outlines = [f for f in ours if f.dating and f.values["FeatureCategory"] in OUTLINES]
        self.result.has_perimeter |= bool(outlines)
        self.result.has_outlines |= any(feature.values["FeatureCategory"] in OUTLINES for feature in features)
        guesses = [feature for feature in outlines if feature.is_guess and not wish]
        if guesses:
            warning = tr("{file} does not say what its areas are. They were taken as the fire's perimeter.")
            self.warnings.append(warning.format(file=guesses[0].table.label))
        if options.all_fires:
            return features, {id(features[index]) for index in reasons}
        self.result.skipped += [Skipped(features[i].table.label, features[i].row, why) for i, why in reasons.items()]
        return ours, set()

    def _merge(self, features: list[Incoming], foreign: set[int], progress: Progress) -> None:
        merger = self.merger
        repeated = [] if self.options.as_it_is else self.repeats.among(features, merger.knows)
        reason = tr("the incident has the same flight or perimeter from another file")
        self.result.skipped += [Skipped(feature.table.label, feature.row, reason) for feature in repeated]
        dropped = set(map(id, repeated))
        merger.of_the_fire.clear()
        merger.merge([f for f in features if id(f) not in dropped] if dropped else features, progress)
        if not self.options.as_it_is:
            self.repeats.learn(merger.of_the_fire)
        self.delivered.datings.update({guid: feature.dating for guid, feature in merger.of_the_fire if feature.dating})
        self.delivered.foreign.update(guid for guid, feature in merger.of_the_fire if id(feature) in foreign)

    def _follow(self, bulk: Bulk, ours: list[Incoming], progress: Progress) -> None:
        """Each row shares its leader's fate."""
        table = bulk.table
        leaders = {feature.place[0]: feature for feature in ours if feature.table is table}
        reasons = {skip.row: skip.reason for skip in self.result.skipped if skip.file == table.label}
        rest: list[int] = []
        with self.incident.db.indexing_later():
            for index, rows in progress.over(list(bulk.followers.items())):
                if index not in leaders:
                    why = reasons[table.ids[index]]
                    self.result.skipped += [Skipped(table.label, table.ids[row], why) for row in rows]
                elif not bulk.write(leaders[index], self.merger):
                    rest += rows
        if rest:
            self._merge(list(bulk.converter.features(progress, {}, sorted(rest))), set(), progress)

    def _convert(self, table: Table, infrared: bool, notes: list[str], progress: Progress) -> list[Incoming]:
        table.is_worldwide = recognise(table).always == SATELLITE_HEAT
        if not table.left_out:
            positions.locate(table, self.near, self.options.crs or None, self.incident.details["CRS"])
        converter = Converter(self.incident, table, self.options, infrared, self.season)
        bulk = None if self.review.is_needed else Bulk(converter, self.merger.guids)
        if bulk and bulk.followers:
            self._bulks.append(bulk)
            features = list(converter.features(progress, {}, bulk.usual))
        else:
            features = self.review.convert(converter, progress)
        self.placed |= not table.left_out and any(table.shapes or ())
        self.result.skipped += converter.skipped
        self._producers.add(converter.producer.name)
        table.notes += converter.cleaner.warnings + _counted(converter.cautions) + _losses(table, converter.skipped)
        self.warnings += [f"{table.label}: {note}" for note in table.notes]
        found = converter.cleaner.notes + _counted(converter.tally)
        others = sorted({name for feature in features for name in feature.others})
        if others:
            found.append(tr("Kept in the table Source_Record: {columns}.").format(columns=", ".join(others)))
        notes += [f"{table.name}: {note}" for note in found]
        return features


def _counted(tally: Counter[str]) -> list[str]:
    return [f"{note} ({count:,})." for note, count in tally.items()]


def _losses(table: Table, skipped: list[Skipped]) -> list[str]:
    if table.left_out or table.shapes is None:
        why = table.left_out or tr("it has no coordinate columns")
        return [tr("Its {count} rows were skipped, because {reason}.").format(count=len(table.ids), reason=why)]
    lost = sum(skip.is_lost for skip in skipped)
    return [tr("rows that could not be placed and were skipped: {count}.").format(count=lost)] if lost else []

"""Takes each delivery of an import through its steps: convert, sort out other fires, merge, and file the original."""

from __future__ import annotations

from collections import Counter
from datetime import date
from pathlib import Path

from ...common.text import as_text, tr
from ...fire.intake import Delivered
from ...fire.perimeter_history import PerimeterHistory
from ...fire.timing import Dating
from ...incident.incident import Incident
from ...readers import positions
from ...readers.sources import Delivery
from ...readers.table import Table
from ...standards import inference
from ...standards.categories import OUTLINES, SATELLITE_HEAT
from ...toolkit import files, paths, shapes
from ...toolkit.progress import Progress
from . import feeds, filing, fires
from .categorise import withdraw_guesses
from .converter import Conversion, Converter
from .incoming import Incoming
from .merge import Merger
from .options import Options
from .outcome import FileSummary, Imported
from .producers import recognise
from .repeats import Repeats
from .review import Review

_ROWS_SAMPLED = 50  # for signs of infrared


class DeliveryImporter:
    """Imports the deliveries of one run. A delivery is one file, zip or geodatabase, with its tables."""

    def __init__(self, incident: Incident, options: Options, result: Imported, batch: files.Batch) -> None:
        self.incident = incident
        self.options = options
        self.result = result
        self.batch = batch
        self.merger = Merger(incident, options)
        self.review = Review(incident, options)
        self.features: list[Incoming] = []  # of this fire, new or not
        self.warnings: list[str] = []
        self.has_placed_a_row = False
        self._repeats = Repeats(incident)
        self._near = incident.location
        self._season = _season(incident)
        self._datings: dict[str, Dating] = {}  # by GUID
        self._foreign_guids: set[str] = set()

    def import_all(self, deliveries: list[Delivery], progress: Progress) -> None:
        flights = {_flight_of(delivery) for delivery in deliveries if _looks_infrared(delivery)}
        for delivery, part in progress.each(deliveries):
            self._import(delivery, _flight_of(delivery) in flights, part)

    def delivered(self) -> Delivered:
        """Returns what the record of the fire needs to know of the rows. A repeat may have given a better time."""
        datings = dict(self._datings)
        zone = self.incident.zone
        for guid, of_the_repeat in self._repeats.datings.items():
            if guid not in datings or of_the_repeat.quality(zone) > datings[guid].quality(zone):
                datings[guid] = of_the_repeat
        return Delivered(datings=datings, foreign=self._foreign_guids, access=self.options.perimeter_access)

    def _import(self, delivery: Delivery, is_infrared: bool, progress: Progress) -> None:
        merger = self.merger
        added_before = len(merger.added)
        updated_before = len(merger.updated)
        skipped_before = self._count_skipped()
        tables = [table for table in delivery.tables if table.ids]
        if not tables:
            self.warnings += [f"{table.label}: {table.left_out}." for table in delivery.tables if table.left_out]
        crs = next((table.crs for table in tables if table.crs), None) or self.options.crs or "EPSG:4326"
        notes = self.result.notes.setdefault(delivery.path.name, [])

        features: list[Incoming] = []
        producers = set()
        for table, part in progress.part(0, 0.5).each(tables):
            converter = self._converter(table, is_infrared)
            conversion = self.review.convert(converter, part)
            self._report_conversion(converter, conversion, notes)
            features += conversion.features
            producers.add(converter.producer.name)

        features, foreign = self._sort_out(withdraw_guesses(features, is_infrared))
        self.features += features
        if features and not self._near:
            self._near = shapes.position(features[0].shape)

        merger.notes.clear()
        for of_one_format, part in progress.part(0.5, 1).each(_by_format(features)):
            self._merge(of_one_format, foreign, part)
        notes += _with_counts(merger.notes)

        added = merger.added[added_before:]
        updated = merger.updated[updated_before:]
        summary = FileSummary(
            name=delivery.path.name,
            producers=", ".join(sorted(producers - {""})),
            rows=sum(len(table.ids) for table in tables),
            added=len(added),
            updated=len(updated),
            skipped=self._count_skipped() - skipped_before,
        )
        if (added or updated) and not self.options.preview:
            summary = summary._replace(filed_as=self._file_original(delivery, crs, added + updated))
            counts = f"{summary.added} added, {summary.updated} updated, {summary.skipped} skipped"
            self.incident.log("import", f"Imported {summary.name}: {counts}")
        self.result.files.append(summary)

    def _count_skipped(self) -> int:
        return len(self.merger.skipped) + len(self.result.skipped)

    def _converter(self, table: Table, is_infrared: bool) -> Converter:
        """Gives the table its shapes in WGS 84, and returns its converter."""
        table.is_worldwide = recognise(table).category == SATELLITE_HEAT
        if not table.left_out:
            positions.locate(table, self._near, self.options.crs or None, self.incident.details["CRS"])
        if not table.left_out and any(table.shapes or ()):
            self.has_placed_a_row = True
        return Converter(self.incident, table, self.options, is_infrared, self._season)

    def _report_conversion(self, converter: Converter, conversion: Conversion, notes: list[str]) -> None:
        """Adds a table's skipped rows and warnings to the run's, and its lesser remarks to `notes`."""
        table = converter.table
        self.result.skipped += conversion.skipped
        table.notes += converter.cleaner.warnings + _with_counts(conversion.warnings) + _losses(table, conversion)
        self.warnings += [f"{table.label}: {note}" for note in table.notes]
        remarks = converter.cleaner.notes + _with_counts(conversion.notes)
        kept_columns = sorted({name for feature in conversion.features for name in feature.others})
        if kept_columns:
            remarks.append(tr("Kept in the table Source_Record: {columns}.").format(columns=", ".join(kept_columns)))
        notes += [f"{table.name}: {remark}" for remark in remarks]

    def _sort_out(self, features: list[Incoming]) -> tuple[list[Incoming], set[Incoming]]:
        """Returns the features to import, and those among them that are another fire's."""
        reasons = self._why_not_ours(features)
        outlines = [feature for feature in features if feature.dating and feature.category in OUTLINES]
        our_outlines = [feature for feature in outlines if feature not in reasons]
        if outlines:
            self.result.has_outlines = True
        if our_outlines:
            self.result.has_perimeter = True
        guesses = [feature for feature in our_outlines if feature.is_guess]
        if guesses and not self.options.perimeter_choice:
            warning = tr("{file} does not say what its areas are. They were taken as the fire's perimeter.")
            self.warnings.append(warning.format(file=guesses[0].table.label))
        if self.options.all_fires:
            return features, set(reasons)
        self.result.skipped += [feature.skipped(reason) for feature, reason in reasons.items()]
        return [feature for feature in features if feature not in reasons], set()

    def _why_not_ours(self, features: list[Incoming]) -> dict[Incoming, str]:
        """Gives a reason for each feature that is not this fire's. The incident learns its ids from the others."""
        reasons: dict[Incoming, str] = {}
        if not self.options.as_it_is:
            ownership = fires.decide(self.incident, features, self.options.perimeter_choice)
            self.incident.update(ownership.new_details)
            reasons.update(fires.reasons(ownership))
            if not self.options.all_fires:
                self.warnings += fires.warnings(ownership)
        if not self.options.all_fires:
            for feature in feeds.too_far(self.incident, features):
                reasons[feature] = feeds.too_far_reason()
        return reasons

    def _merge(self, features: list[Incoming], foreign: set[Incoming], progress: Progress) -> None:
        """Merges the features, but for a flight or a perimeter that the incident has from another file."""
        repeats = [] if self.options.as_it_is else self._repeats.find(features, self.merger.knows)
        repeated: set[Incoming] = set()
        for repeat in repeats:
            self._repeats.keep_dating(repeat)
            repeated.update(repeat.features)
            reason = tr("the incident has the same flight or perimeter from another file")
            self.result.skipped += [feature.skipped(reason) for feature in repeat.features]

        of_the_fire = self.merger.merge([feature for feature in features if feature not in repeated], progress)
        if not self.options.as_it_is:
            self._repeats.remember(of_the_fire)
        for guid, feature in of_the_fire:
            if feature.dating:
                self._datings[guid] = feature.dating
            if feature in foreign:
                self._foreign_guids.add(guid)

    def _file_original(self, delivery: Delivery, crs: str, taken: list[Incoming]) -> str:
        """Keeps a copy of the delivery, unless it lies in the incident already. Returns the copy's path."""
        if paths.inside(delivery.path, self.incident.path("data")):
            return ""
        copy = filing.file_original(self.incident, delivery.path, crs, taken, self.options.source, self.batch)
        return self.incident.relative(copy)


def _season(incident: Incident) -> date:
    """Returns a day of the incident: that of its perimeter, or else the middle of its year."""
    year = incident.details["Year"]
    current = PerimeterHistory(incident).current
    if current:
        latest = incident.local(current.time).date()
        if latest.year in (year, year + 1):
            return latest
    return date(year, 7, 1)


def _looks_infrared(delivery: Delivery) -> bool:
    names: set[str] = set()
    for table in delivery.tables:
        if not table.ids:
            continue
        names.update((table.file, table.name))
        for column, values in table.columns.items():
            if column.lower() in ("type", "name") and table.format != "GPKG":
                names.update(map(as_text, values[:_ROWS_SAMPLED]))
    return inference.looks_infrared(names)


def _flight_of(delivery: Delivery) -> Path:
    """Returns a key that the loose files of one flight share. They differ only in the last word of their names."""
    all_but_the_last_word = delivery.path.stem.rpartition("_")[0]
    return delivery.path.with_name(all_but_the_last_word or delivery.path.name)


def _by_format(features: list[Incoming]) -> list[list[Incoming]]:
    """Splits a delivery's features by their format. A zip may hold one flight as shapefiles and as KML."""
    by_format: dict[str, list[Incoming]] = {}
    for feature in features:
        by_format.setdefault(feature.table.format, []).append(feature)
    return list(by_format.values())


def _with_counts(notes: Counter[str]) -> list[str]:
    return [f"{note} ({count:,})." for note, count in notes.items()]


def _losses(table: Table, conversion: Conversion) -> list[str]:
    """Warns of the table's rows that could not be put on a map."""
    if table.left_out or table.shapes is None:
        reason = table.left_out or tr("it has no coordinate columns")
        return [tr("Its {count} rows were skipped, because {reason}.").format(count=len(table.ids), reason=reason)]
    lost = [skip for skip in conversion.skipped if skip.is_lost]
    if not lost:
        return []
    return [tr("rows that could not be placed and were skipped: {count}.").format(count=len(lost))]

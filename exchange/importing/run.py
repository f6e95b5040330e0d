"""Runs an import from start to finish: all of it happens, or none."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Callable

from ...common.errors import FirelineError, choose
from ...common.text import tr
from ...fire.reconcile import FireChange, changing, reconcile_edits
from ...incident import journal
from ...incident.incident import Incident
from ...incident.report import Report
from ...readers import sources
from ...readers.table import Table, unreadable
from ...standards import inference
from ...standards.categories import EVACUATION
from ...standards.fields import ACCESS
from ...toolkit import files
from ...toolkit.progress import Progress
from . import feeds, input_files, map_warnings, photos
from .categorise import GEOMETRIES
from .deliveries import DeliveryImporter
from .incoming import Incoming
from .options import Options
from .outcome import Acres, Imported

Then = Callable[[Imported, FireChange], None]
_COLUMNS_LISTED = 12  # in an error


def import_data(
    incident: Incident, given: Path | str, options: Options, progress: Progress, then: Then | None = None
) -> Imported:
    """Imports a file or a folder, as one step that can be taken back.

    `then` does more in the same step, once the rows are in the record of the fire and before the edge follows.
    """
    options = _checked(incident, options)
    title = tr("Import preview") if options.preview else tr("Import")
    result = Imported(Report(title, incident))
    inputs = [given, *options.more]
    step_name = tr("the import of {file}").format(file=", ".join(Path(path).name for path in inputs))
    page = None
    with files.scratch() as work:
        progress.at(0, tr("Reading {file}").format(file=Path(given).name))
        deliveries = _read(inputs, work, result, progress.part(0, 0.25))
        try:
            with files.batch(work if options.preview else incident.path("data")) as batch:
                with incident.db.transaction(keep=not options.preview):
                    if not options.as_it_is:
                        result.report.warn(*reconcile_edits(incident))  # edits made since the last step
                    with journal.step(incident, step_name):
                        importer = DeliveryImporter(incident, options, result, batch)
                        importer.import_all(deliveries, progress.part(0.25, 0.85))
                        _refuse_if_useless(given, deliveries, importer.has_placed_a_row)
                        _finish(importer, then, progress.part(0.85, 1))
                    progress.at(1)
                    if not options.preview:
                        page = batch.path(incident.document("import_report", "html"))
                        page.write_bytes(result.report.html().encode())
        finally:
            incident.reload()
    result.page = batch.published[page] if page else result.report.show()
    progress.warn(*result.report.warnings)
    return result


def _checked(incident: Incident, options: Options) -> Options:
    """Refuses a category or an access that does not exist, and gives the access its standard spelling."""
    edition = incident.edition
    categories = [options.category, *(correction.category for correction in options.corrections.values())]
    for category in filter(None, categories):
        if not any(inference.stated_category(edition, geometry, category) for geometry in GEOMETRIES):
            choices = {name for geometry in GEOMETRIES for name in edition.importable(geometry)}
            choose(category, sorted(choices), tr("The category"))
    if not options.access:
        return options
    return replace(options, access=choose(options.access, ACCESS, "FeatureAccess"))


def _read(inputs: list[Path | str], work: Path, result: Imported, progress: Progress) -> list[sources.Delivery]:
    """Reads each input once. A shapefile's parts may all have been picked, and pictures with them."""
    distinct = {sources.resolve(given): given for given in inputs}
    wanted = [given for (path, _), given in distinct.items() if not sources.is_accessory(path)]
    if not wanted:
        wanted = inputs[:1]
    result.passed_over += [Path(given).name for given in distinct.values() if given not in wanted]
    deliveries: list[sources.Delivery] = []
    for number, (given, part) in enumerate(progress.each(wanted)):
        folder = work / str(number)
        folder.mkdir()
        read, passed_over = input_files.read(given, folder, part)
        deliveries += read
        result.passed_over += passed_over
    return deliveries


def _refuse_if_useless(given: Path | str, deliveries: list[sources.Delivery], has_placed_a_row: bool) -> None:
    """Raises an error if nothing in the input could be put on a map."""
    tables: list[Table] = [table for delivery in deliveries for table in delivery.tables]
    why_unplaced = next((reason for table in tables for reason in table.unplaced.values()), None)
    if why_unplaced and not has_placed_a_row:
        raise unreadable(str(given), why_unplaced, tr("Correct the coordinates, or import the perimeter first."))
    if any(table.shapes is not None for table in tables):
        return
    if not any(table.ids for table in tables):
        raise unreadable(str(given), tr("it is empty"))
    columns = ", ".join(list(tables[0].columns)[:_COLUMNS_LISTED])
    message = tr("{file} has no shapes or coordinate columns; its columns are: {columns}.")
    raise FirelineError(
        message.format(file=given, columns=columns),
        tr("Name them Latitude and Longitude, or Easting, Northing and Zone."),
    )


def _finish(importer: DeliveryImporter, then: Then | None, progress: Progress) -> None:
    """Files the photos, brings the record of the fire up to date, and writes the report."""
    incident = importer.incident
    options = importer.options
    result = importer.result
    merger = importer.merger
    taken = merger.added + merger.updated
    result.added = len(merger.added)
    result.updated = len(merger.updated)
    result.skipped += merger.skipped
    result.photos = photos.file_photos(incident, merger.photographed, None if options.preview else importer.batch)
    groups = importer.review.finish(taken)
    if options.preview:
        result.groups = groups
    result.write_summary(options, importer.warnings + importer.review.warnings + _warnings_about_the_map(importer))
    if not options.as_it_is:
        _record_fire(importer, then, progress)
    result.write_details(incident, taken)
    incident.outgrew_project = not options.preview and (result.photos > 0 or any(map(_may_need_a_new_layer, taken)))


def _warnings_about_the_map(importer: DeliveryImporter) -> list[str]:
    incident = importer.incident
    warnings = feeds.zones_no_longer_listed(incident, importer.features)
    warnings += map_warnings.closed_but_shown(incident, importer.features)
    warnings += map_warnings.changed_zones(importer.merger.relabelled_zones)
    if importer.options.preview:  # after a real import it is a finding
        warnings += map_warnings.numbers_used_twice(incident, importer.merger.added)
    return warnings


def _may_need_a_new_layer(feature: Incoming) -> bool:
    """Says whether the editing project may lack the layer that shows the feature."""
    return feature.layer.since > 1 or feature.category == EVACUATION


def _record_fire(importer: DeliveryImporter, then: Then | None, progress: Progress) -> None:
    """Hands the perimeters and the infrared to the record of the fire, which chooses the current perimeter."""
    options = importer.options
    result = importer.result
    choice = options.perimeter_choice if then or result.has_perimeter else None
    with changing(importer.incident, progress) as change:
        acres_before = _previewed_acres(change, options)
        change.take(importer.delivered(), choice)
        if then:
            then(result, change)
    result.report.warn(*change.warnings)
    result.acres = Acres(acres_before, _previewed_acres(change, options))
    if result.has_perimeter and not then and change.perimeters.current:
        perimeter = change.perimeters.describe(change.perimeters.current)
        result.report.text(tr("The current perimeter: {perimeter}.").format(perimeter=perimeter))


def _previewed_acres(change: FireChange, options: Options) -> float:
    """Returns the fire's acres in a preview. A real import has no use for them."""
    current = change.perimeters.current if options.preview else None
    return round(current.acres, 1) if current else 0.0

"""Starting an incident: from typed details, or from its record."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from ..basemap.add import Choices, add_base_data
from ..common.text import tr, words
from ..exchange.importing import input_files
from ..exchange.importing.options import Options
from ..exchange.importing.run import import_data
from ..exchange.importing.values import WHEN, Cleaner
from ..exchange.records import reading
from ..fire.reconcile import reconcile_edits
from ..incident import derived
from ..incident.create import checked_details, new_incident
from ..incident.incident import Incident
from ..readers import sources
from ..readers.extracts import RASTERS
from ..standards import dates
from ..standards.categories import ORIGIN
from ..standards.datasets import DATASETS
from ..standards.edition import Edition
from ..standards.model import Row
from ..standards.naming.parts import LONG_PATH
from ..standards.records.table import Records
from ..toolkit import clock, files, paths
from ..toolkit.geopackage import point_wkb
from ..toolkit.progress import Progress
from . import detect_details
from .editing import save_project


def _year_of(first_path: str, edition: Edition, details: Row) -> int | None:
    """Returns the year in which the data begins, if it says."""
    zone = clock.zone(details.get("TimeZone", ""))
    times = []
    with files.scratch() as work:
        deliveries, _ = input_files.read(first_path, work)
        for delivery in deliveries:
            for table in delivery.tables:
                columns = Cleaner(table, edition, zone).cleaned_columns
                times += [*columns.get(WHEN, ()), *columns.get("DateCurrent", ())]
    earliest = dates.from_stored(min(filter(None, times), default=None))
    return earliest.astimezone(zone).year if earliest and earliest < clock.now() else None


def _add_origin(incident: Incident, records: Records, index: int) -> bool:
    """Draws the Fire Origin where the record puts it. Returns whether the record has one."""
    position = reading.origin_of(records, index)
    if position is None:
        return False
    layer = incident.edition.layer_for("point", ORIGIN)
    origin = {
        "FeatureCategory": ORIGIN,
        "geom": point_wkb(*position),
        "PointDateTime": dates.to_stored(records.time(index, "DiscoveryDate") or clock.now()),
        "MapMethod": "Other",
        "FeatureAccess": "Incident",
        "FeatureStatus": "Approved",
        "Comments": "From the incident's record",
    }
    incident.db.insert(layer, [derived.new_row(incident, layer, origin)])
    reconcile_edits(incident)
    return True


def _add_elevation_models(incident: Incident, folder: Path, names: list[str], progress: Progress) -> None:
    """Takes any elevation model among the files that the first import passed over."""
    for name in names:
        path = folder / name
        if path.is_file() and path.suffix.lower() in RASTERS and {"dem", "elevation"} & set(words(path.stem)):
            progress.info(tr("Adding {file} as the elevation model").format(file=name))
            add_base_data(incident, path, Choices(DATASETS["dem"]), progress)


class FirstData(NamedTuple):
    """The file or folder that a new incident starts from, if any."""

    path: str = ""
    access: str = ""  # for its rows that state none
    with_origin: bool = False  # whether to draw the Fire Origin, if the imported rows say where it is


def create_incident(root: Path, edition: Edition, typed: Row, first: FirstData, progress: Progress) -> Incident:
    """Makes the incident's folder, database and project. The first data fills in a missing time zone and year."""
    details = checked_details(typed)
    first_path = first.path
    if "TimeZone" not in details:
        place = detect_details.place_of(detect_details.fires_in(first_path), details) if first_path else None
        details["TimeZone"] = detect_details.zone_for(details, place)
        progress.info(tr("The time zone is {zone}.").format(zone=details["TimeZone"]))
    if first_path and "Year" not in details:
        year = _year_of(first_path, edition, details)
        if year:
            details["Year"] = year
    with new_incident(root, edition, details) as incident:
        if first_path:
            options = Options(access=first.access, polygons_are_perimeters=True)
            imported = import_data(incident, first_path, options, progress.part(0, 0.5))
            if incident.location:
                folder, _ = sources.resolve(first_path)
                _add_elevation_models(incident, folder, imported.passed_over, progress.part(0.5, 0.9))
        if first.with_origin and not incident.features("point", ORIGIN):
            _add_origin(incident, reading.imported_record(incident), index=0)  # it has one row
        progress.at(0.9)
        save_project(incident)
    longest_path = len(str(incident.folder)) + LONG_PATH  # the most that a standard name adds to the folder's
    if paths.WINDOWS and longest_path > paths.LONGEST:
        progress.warn(tr("Some programs cannot open files this deep. Move the incident nearer the root of the drive."))
    return incident


def start_from_record(
    root: Path, edition: Edition, records: Records, wanted: str, typed: Row, progress: Progress
) -> Incident:
    """Makes an incident from its WFIGS record. What the user typed overrules the record."""
    index = reading.pick(records, wanted)
    details = reading.details_of(records, index)
    event = details.pop("EventCategory")
    details = checked_details({**details, **{name: value for name, value in typed.items() if value}})
    if "TimeZone" not in details:
        details["TimeZone"] = detect_details.zone_for(details, records.positions[index])
    with new_incident(root, edition, details) as incident:
        if event:  # dispatch chose its name, so the naming rule is not ours to enforce here
            incident.update(checked_details({"EventCategory": event}))
        if not _add_origin(incident, records, index):
            progress.warn(tr("The record gives no point of origin. Draw the Fire Origin."))
        progress.at(0.5)
        save_project(incident)
    return incident

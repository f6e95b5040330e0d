"""Telling base data from the incident's own files, among those that a user has dropped on the panel."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from qgis.core import QgsRectangle

from ..basemap import rasters, recognise
from ..common.errors import Cancelled, FirelineError
from ..exchange.importing import producers
from ..incident.incident import Incident
from ..readers import extracts, positions, sources
from ..readers.table import Table
from ..readers.vector import Window
from ..standards import editions, inference
from ..standards.datasets import DATASETS
from ..toolkit import files, ogrio
from ..toolkit.progress import Progress

# Crews' own tools write these, and call a track by the road that it follows.
_FROM_THE_FIELD = (".gpx", ".kml", ".kmz", ".cot")
_PHOTOS = (".jpg", ".png")
_ALSO_EVENTS = {"tfr"}  # datasets that the team keeps as Event features
_NEAR = 1.0  # degrees


@dataclass
class Sorted:
    """The dropped paths. A folder that holds base data is given as its files."""

    incident_data: list[str] = field(default_factory=list)
    base_data: dict[str, str] = field(default_factory=dict)  # the title of what each holds


class Sorter:
    """With an incident, it reads only the part of a large file that lies near the fire."""

    def __init__(self, incident: Incident | None) -> None:
        self._edition = incident.edition if incident else editions.DEFAULT
        self._fire_name = incident.name if incident else ""
        self._place = incident.location if incident else None

    def sort(self, dropped: list[str], progress: Progress) -> Sorted:
        found = Sorted()
        for given, part in progress.each(dropped):
            path, _ = sources.resolve(given)
            is_folder = path.is_dir() and path.suffix.lower() != ".gdb"
            members = list(files.walk(path, (".gdb",))) if is_folder else [path]
            titles = {member: self._title(member, step) for member, step in part.each(members)}
            if not any(titles.values()):
                found.incident_data.append(given)
                continue
            for member, title in titles.items():
                if title:
                    found.base_data[str(member)] = title
                elif _is_readable(member):
                    found.incident_data.append(str(member))
        return found

    def _title(self, path: Path, progress: Progress) -> str:
        """Of the base data in a file or zip. It is blank if there is none, or if a layer may be the incident's."""
        ending = path.suffix.lower()
        if ending in (*_FROM_THE_FIELD, *_PHOTOS) or inference.looks_infrared([path.name]):
            return ""
        if not _is_readable(path) and ending not in (*extracts.OSM, *extracts.RASTERS):
            return ""
        try:
            with files.scratch() as work:
                titles = self._titles_in(extracts.Contents([path], work, progress), progress)
        except Cancelled:
            raise
        except FirelineError:
            return ""  # the import will say what is wrong with it
        return ", ".join(sorted(titles))

    def _titles_in(self, contents: extracts.Contents, progress: Progress) -> set[str]:
        titles: set[str] = set()
        for one in contents.vectors:
            if one.ending in extracts.OSM:
                titles.add("OpenStreetMap")
                continue
            if one.ending in _FROM_THE_FIELD:
                return set()
            for table in contents.tables(one, self._window(progress)):
                if not table.ids or recognise.is_bookkeeping(table):
                    continue
                if self._is_of_the_incident(table):
                    return set()
                positions.locate(table, self._place)
                taken = recognise.recognise_layer(table, recognise.LayerHints())
                if taken:
                    titles.update(DATASETS[key].title for key in taken.datasets - _ALSO_EVENTS)
        for one in contents.rasters:
            with ogrio.guarded(FirelineError):
                raster = rasters.opened(one.path)
                if rasters.is_placed(raster) and (key := rasters.dataset_of(raster, one.file)):
                    titles.add(DATASETS[key].title)
        return titles

    def _window(self, progress: Progress) -> Window | None:
        if self._place is None:
            return None
        x, y = self._place
        return Window(QgsRectangle(x - _NEAR, y - _NEAR, x + _NEAR, y + _NEAR), "", progress)

    def _is_of_the_incident(self, table: Table) -> bool:
        """A known producer's columns count most. Of names, one that tells an Event category outranks any other."""
        if recognise.is_of_the_fire(table):
            return True
        if recognise.has_known_producer(table):
            return False
        if producers.recognise(table).name:
            return True
        geometry = recognise.geometry_of(table) or "point"
        dataset = recognise.dataset_named_by([table.stem], geometry)
        if dataset and dataset == recognise.dataset_named_by(
            [self._fire_name], geometry
        ):  # the Creek fire is no stream
            return True
        for name in (table.name, table.stem):
            if inference.infer_category(self._edition, geometry, name):
                return True
            if inference.category_of_list(self._edition, geometry, name):
                return True
        return False


def _is_readable(path: Path) -> bool:
    """A text file among others is a note."""
    return path.suffix.lower() in (*sources.READERS, *sources.ZIPS) and path.suffix.lower() != ".txt"

"""Makes an incident's archive: one zip with a SHA-256 manifest, which is verified before it is called done."""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal

from ...common.errors import FirelineError
from ...common.text import tr
from ...incident import structure
from ...incident.incident import Incident
from ...toolkit import files, geopackage, ogrio, paths
from ...toolkit.progress import Progress
from ..sharing import formats, selection
from . import sealed_zip
from .sealed_zip import SealedZip

_ALWAYS_ARCHIVED = ("incident_data", "products", "projects", "documents")  # the folders that change on an incident


class Packing:
    """An archive that has been begun. The dated backups never change, so they are packed while other work goes on."""

    def __init__(self, incident: Incident, destination: Path, draft: SealedZip) -> None:
        self._incident = incident
        self._destination = destination
        self._draft = draft
        backups = incident.db.path.parent.glob("[0-9]*/*.gpkg")
        self.add(sorted(path for path in backups if not _is_open(path)))

    def add(self, finished: Iterable[Path]) -> None:
        """Starts to pack files of the incident that will not change again."""
        self._draft.add({self._incident.relative(path): path for path in finished})

    def finish(self, progress: Progress, base_data: bool = False, kind: str = "archive") -> Path:
        """Packs the rest, verifies the zip, and returns where it is. `kind` is the last word of its name."""
        incident = self._incident
        progress.at(0, tr("Archiving"))
        with files.scratch() as scratch, self._draft:
            members = _incident_files(incident, base_data, self._destination, scratch)
            # These are packed while the shapefiles are written, which may take the place of older ones.
            self._draft.add({name: path for name, path in members.items() if "/shapefiles/" not in name})
            members.update(_export_shapefiles(incident, scratch / incident.db.path.name, scratch))
            self._draft.add(members)
            self._draft.finish(progress.part(0.1, 0.7))
        verify(self._draft.path, progress.part(0.7, 1))
        name = incident.file_name("document", "zip", contents=kind)
        archive = files.publish(self._draft.path, self._destination / name)
        try:
            incident.log("archive", f"Archived {len(members)} files as {archive.name}")
        except FirelineError as error:  # the incident may be read-only, and the archive is whole all the same
            progress.warn(tr("The archive is not in the unit log.") + f" {error.message}")
        return archive


@contextmanager
def begin(incident: Incident, destination: Path) -> Iterator[Packing]:
    """Begins an archive in that folder. Nothing is left of it unless the block finishes it."""
    destination = destination.expanduser().resolve()
    with files.scratch(destination) as scratch, SealedZip(scratch / "archive.zip", incident.folder.name) as draft:
        yield Packing(incident, destination, draft)


def make_archive(
    incident: Incident, destination: Path, progress: Progress, base_data: bool = False, kind: str = "archive"
) -> Path:
    """Makes an archive in one go. With `base_data`, it holds all of the incident's folders."""
    with begin(incident, destination) as packing:
        return packing.finish(progress, base_data, kind)


def verify(archive: Path, progress: Progress) -> list[str]:
    """Returns the names of the archive's files, or fails with the name of each damaged or missing one."""
    try:
        names, problems = sealed_zip.check(archive, progress)
    except FileNotFoundError as error:
        raise FirelineError(tr("There is no archive at {path}.").format(path=archive), tr("Check the path.")) from error
    except sealed_zip.ZIP_ERRORS as error:
        raise sealed_zip.damaged(archive, [str(error)]) from error
    if problems:
        raise sealed_zip.damaged(archive, problems)
    return names


def same_disk_warning(incident: Incident, archive: Path) -> str | None:
    if archive.stat().st_dev != incident.folder.stat().st_dev:
        return None
    return tr("The archive is on the same disk as the incident. Copy it to another drive.")


def _is_open(path: Path) -> bool:
    """Says whether the file is a GeoPackage that a program has open."""
    return geopackage.log_of(path).exists()


def _incident_files(incident: Incident, all_folders: bool, destination: Path, scratch: Path) -> dict[str, Path]:
    """Returns the files to pack, by their names in the incident. A database that is in use is copied first."""
    members = {}
    for path in list(files.walk(incident.folder)):
        name = incident.relative(path)
        top_folder = name.split("/")[0]
        if not all_folders and top_folder not in _ALWAYS_ARCHIVED:
            continue
        if re.search(r"_(archive|transition)(_v\d+)?\.zip$", name) and paths.same(path.parent, destination):
            continue  # an earlier archive
        if name.startswith(incident.edition.folders["latest"] + "/"):
            continue  # a copy of a map
        if path == incident.db.path or _is_open(path):
            geopackage.copy(path, scratch / path.name)
            members[name] = scratch / path.name
        else:
            members[name] = path
    return members


def _export_shapefiles(incident: Incident, database_copy: Path, scratch: Path) -> dict[str, Path]:
    """Writes every layer as a shapefile, from the archived copy of the database so that the two agree."""
    folder = scratch / "shapefiles"
    folder.mkdir()
    copied = Incident(incident.folder, database_copy)
    gaps = structure.gaps(copied)
    if gaps:  # mend a second copy, so that the archive holds the database as it is
        copied.db.path = Path(shutil.copyfile(database_copy, scratch / "mended.gpkg"))
        structure.mend(copied, {gap.table for gap in gaps})
    everything = selection.everything(copied)
    if copied.location:  # a shapefile is in the incident's CRS, which follows from its location
        for selected in everything.filled:
            formats.write_shapefile(everything, selected, folder)
    for modified in incident.path("modified").glob("*.gpkg"):
        _convert_to_shapefile(modified, folder)
    exports = incident.relative(incident.path("exports"))
    return {f"{exports}/shapefiles/{path.name}": path for path in files.walk(folder)}


def _convert_to_shapefile(source: Path, folder: Path) -> None:
    with ogrio.writing(folder):
        gdal.VectorTranslate(str(folder / f"{source.stem}.shp"), str(source), layerCreationOptions=["ENCODING=UTF-8"])
    for companion in files.companions(source):
        shutil.copyfile(companion, folder / companion.name.replace(".gpkg.", ".shp."))

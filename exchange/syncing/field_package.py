"""Takes back field packages from phones. A package is a copy of the incident that carries its own base."""

from __future__ import annotations

import shutil
import zipfile
from pathlib import Path

from ...common.text import tr
from ...fire.reconcile import reconcile_edits
from ...incident import journal, schema
from ...incident.incident import Incident
from ...readers import photos as photo_reader
from ...standards import access
from ...standards.identifiers import find_guid
from ...standards.labels import is_unapproved
from ...standards.model import Row
from ...toolkit import files, paths
from ...toolkit.progress import Progress
from ..importing import photos
from .arrivals import FROM_THE_FIELD
from .features import Features
from .package_format import DATABASE, ReturnedPackage, copy_databases, find_databases
from .package_merge import PackageMerger, PackageOutcome

_DIGEST_LENGTH = 16  # as the table of photos stores it
_DIGEST_LENGTH_IN_NAME = 10


def is_package(path: Path) -> bool:
    """Says whether the path is a field package or a folder of them, zipped or not."""
    if path.is_file() and path.suffix.lower() == ".zip" and zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            file_names = [name.replace("\\", "/").split("/")[-1] for name in archive.namelist()]
        return DATABASE in file_names
    return bool(find_databases(path))


def take_back(incident: Incident, path: Path, preview: bool, progress: Progress) -> PackageOutcome:
    """Merges every package at the path into the incident, as one step that can be undone."""
    outcome = PackageOutcome()
    with copy_databases(path) as copies, files.batch(incident.folder) as batch:
        try:
            with journal.step(incident, tr("the import of {file}").format(file=path.name), keep=not preview):
                outcome.warnings += reconcile_edits(incident)
                for (database, folder), part in progress.each(copies):
                    package = ReturnedPackage(incident, database, folder)
                    features = Features(incident)
                    PackageMerger(features, package, outcome).merge(part)
                    _take_photos(features, package, outcome)
                if not preview:
                    for source, target in outcome.photos.items():
                        shutil.copyfile(source, batch.path(target))
                if outcome.added or outcome.updated:
                    incident.log("import", f"Took back {path.name}: {outcome.added} added, {outcome.updated} updated")
        finally:
            incident.reload()
    return outcome


def _take_photos(features: Features, package: ReturnedPackage, outcome: PackageOutcome) -> None:
    """Lists the photos that were taken on the phone, for features that the incident has."""
    incident = features.incident
    known = {(row["GeometryID"], row["Digest"]) for row in incident.db.rows(schema.PHOTOS)}
    for row in package.read_photos():
        key = find_guid(row["GeometryID"])
        went_out_with_package = bool(row["Digest"])
        if went_out_with_package or not row["Path"] or key not in features.locations:
            continue
        source = (package.folder / row["Path"]).resolve()
        is_in_package = paths.inside(source, package.folder.resolve()) and source.is_file()
        if not is_in_package or source.suffix.lower() not in photo_reader.ENDINGS:
            outcome.warnings.append(tr("The photo {file} did not come with the package.").format(file=row["Path"]))
            continue
        digest = files.digest_of(source)[:_DIGEST_LENGTH]
        if (key, digest) not in known:
            _add_photo(incident, key, source, digest, outcome)
            known.add((key, digest))


def _add_photo(incident: Incident, key: str, source: Path, digest: str, outcome: PackageOutcome) -> None:
    """Adds the photo's row. Its file is copied later, once every package has been merged."""
    extension = source.suffix[1:].lower()
    name = incident.file_name("document", extension, contents=f"photo_{digest[:_DIGEST_LENGTH_IN_NAME]}")
    target = incident.path("documents") / photos.FOLDER / name
    if not target.exists() and target not in outcome.photos.values():
        outcome.photos[source] = target
    row = {"GeometryID": key, "Path": photos.stored_path(incident, target), "Original": source.name, "Digest": digest}
    incident.db.insert(schema.PHOTOS, [row])
    incident.outgrew_project = True


def unreviewed(incident: Incident) -> list[Row]:
    """Returns the shown rows that came from phones and are not yet approved, each with its `layer`."""
    keys = [key for (key,) in incident.db.values(schema.SOURCES, ("GeometryID",), Delivery=FROM_THE_FIELD)]
    if not keys:
        return []
    rows = []
    for layer in incident.edition.event_layers:
        for row in incident.db.rows(layer, GeometryID=keys):
            if is_unapproved(row) and not access.is_hidden(incident.edition, row):
                rows.append({**row, "layer": layer})
    return rows

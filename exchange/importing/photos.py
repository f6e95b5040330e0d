"""Files the photos of imported features."""

from __future__ import annotations

import shutil
from pathlib import Path

from ...incident import schema
from ...incident.incident import Incident
from ...readers.table import Photo
from ...standards.model import Row
from ...toolkit import files
from .incoming import Incoming

FOLDER = "photos"  # under documents


def stored_path(incident: Incident, path: Path) -> str:
    """Returns a photo's path as the Photo table has it: from the projects' folder, where a form looks for it."""
    return f"../{incident.relative(path)}"


def path_of(incident: Incident, row: Row) -> Path:
    """Returns the file of a row of the Photo table."""
    return incident.folder / row["Path"].removeprefix("../")


def file_photos(incident: Incident, features: list[tuple[str, Incoming]], batch: files.Batch | None) -> int:
    """Links each feature, by its GUID, to its photos. Returns how many links are new. Only a batch gets the files."""
    if not features:
        return 0
    known = incident.db.rows(schema.PHOTOS)
    links = {(row["GeometryID"], row["Digest"]) for row in known}
    paths = {row["Digest"]: path_of(incident, row) for row in known if path_of(incident, row).exists()}
    new_rows = []
    for guid, feature in features:
        for photo in feature.photos or ():
            digest = _digest(photo)
            if digest not in paths:
                paths[digest] = _target(incident, feature, photo, digest)
                if batch and not paths[digest].exists():
                    shutil.copyfile(photo.path, batch.path(paths[digest]))
            if (guid, digest) not in links:
                links.add((guid, digest))
                path = stored_path(incident, paths[digest])
                new_rows.append({"GeometryID": guid, "Path": path, "Original": photo.file, "Digest": digest})
    incident.db.insert(schema.PHOTOS, new_rows)
    return len(new_rows)


def _digest(photo: Photo) -> str:
    with open(photo.path, "rb") as stream:
        return files.digest(stream)[:16]


def _target(incident: Incident, feature: Incoming, photo: Photo, digest: str) -> Path:
    ending = photo.path.suffix[1:].lower()
    name = incident.file_name("document", ending, feature.time, contents=f"photo_{digest[:10]}")
    return incident.path("documents") / FOLDER / name

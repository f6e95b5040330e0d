"""What a field package holds, and how one that has come back is found and read."""

from __future__ import annotations

import json
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...common.errors import FirelineError
from ...common.text import tr
from ...incident import schema
from ...incident.database import Database
from ...incident.incident import Incident
from ...standards.identifiers import find_guid, new_guid
from ...standards.model import Field, Layer, Row, Table
from ...toolkit import files, shapes
from ..importing import input_files
from .features import Features, doc_of
from .merge import Doc

FORMAT = 1
DATABASE = input_files.FIELD_PACKAGE  # the name of its GeoPackage
BASE_TABLE = Table("Package", (Field("Key"), Field("Body")))  # each feature's document as it went out
ABOUT_KEY = "about"  # the row of that table that says what the package is
_MOST_UNPACKED_BYTES = 2 << 30


def about_package(incident: Incident, package_id: str) -> Doc:
    """Returns the document that is stored under ABOUT_KEY."""
    return {"format": FORMAT, "id": package_id, "incident": _identity(incident)}


def _identity(incident: Incident) -> list[object]:
    return [incident.number, incident.details["Year"], incident.edition.key]


def find_databases(path: Path) -> list[Path]:
    """Finds the GeoPackages, given a package's folder, its GeoPackage, its project, or a folder of only packages."""
    if path.is_dir():
        in_subfolders = [child / DATABASE for child in sorted(path.iterdir()) if not child.name.startswith(".")]
        in_folder = list(path.glob(DATABASE))
        if in_folder:
            return in_folder
        return in_subfolders if all(database.is_file() for database in in_subfolders) else []
    database = path.with_name(DATABASE)
    if (path.name == DATABASE or path.suffix == ".qgs") and database.is_file():
        return [database]
    return []


@contextmanager
def copy_databases(path: Path) -> Iterator[list[tuple[Database, Path]]]:
    """Yields a copy of each package's database, since inputs are never changed, with the folder that has its photos."""
    with files.scratch() as scratch:
        if path.suffix.lower() == ".zip" and path.is_file():
            _unzip(path, scratch / "unpacked")
            originals = sorted((scratch / "unpacked").rglob(DATABASE))
        else:
            originals = find_databases(path)
        copies = []
        for number, original in enumerate(originals):
            copy = scratch / f"{number}.gpkg"
            for ending in ("", "-wal", "-journal"):  # SQLite's logs may hold the last edits
                if Path(f"{original}{ending}").exists():
                    shutil.copyfile(f"{original}{ending}", f"{copy}{ending}")
            copies.append((Database(copy), original.parent))
        yield copies


def _unzip(path: Path, folder: Path) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MOST_UNPACKED_BYTES:
                raise zipfile.BadZipFile(tr("it is too large"))
            archive.extractall(folder)
    except (zipfile.BadZipFile, EOFError, zlib.error) as error:
        raise FirelineError(f"{path}: {error}.", tr("Use another copy of it.")) from error


class ReturnedPackage:
    """A field package of this incident that has come back from a phone. Any other is refused."""

    def __init__(self, incident: Incident, database: Database, folder: Path) -> None:
        self._incident = incident
        self._database = database
        self.folder = folder
        self.base: dict[str, Doc] = {row["Key"]: json.loads(row["Body"]) for row in self._rows_if_whole(BASE_TABLE)}
        about = self.base.pop(ABOUT_KEY, {})
        if about.get("format", 0) > FORMAT or not self._is_of_this_incident(about.get("incident")):
            text = tr("{path} is not a field package of this incident, or is from a newer Fireline.")
            raise FirelineError(
                text.format(path=folder.name), tr("Open the incident that it was made from. Nothing was changed.")
            )
        self.id: str = about["id"]

    def _rows_if_whole(self, table: Table) -> list[Row]:
        """Returns no rows if the table or one of its columns is missing."""
        return self._database.rows(table) if self._database.lacks(table) == [] else []

    def _is_of_this_incident(self, identity: list[object] | None) -> bool:
        if not identity:
            return False
        if identity == _identity(self._incident):
            return True
        # The incident's number may have been corrected since it went out. Most of its features are then ours.
        *_, edition_key = identity
        shared = self.base.keys() & Features(self._incident, may_write=False).locations.keys()
        return edition_key == self._incident.edition.key and 2 * len(shared) > len(self.base)

    def read_features(self) -> dict[str, Doc]:
        """Returns the features as the phone has them now, by GUID."""
        docs: dict[str, Doc] = {}
        for layer in self._incident.edition.event_layers:
            if self._database.lacks(layer) is None:  # the whole layer is missing
                continue
            for row in self._database.rows(layer):
                key = find_guid(row.get("GeometryID"))
                if not key or key in docs:  # it has no GUID of its own, and gets the same one at every return
                    key = new_guid(f"{self.id} {layer.name} {row['fid']} {row.get('CreateDate')}")
                docs[key] = doc_of(layer, {**row, "geom": _shape_for_layer(layer, row["geom"])})
        return docs

    def read_photos(self) -> list[Row]:
        return self._rows_if_whole(schema.PHOTOS)


def _shape_for_layer(layer: Layer, geom: bytes | None) -> bytes | None:
    """Keeps those parts of a phone's shape that the layer can hold."""
    parts = shapes.parts_by_kind(shapes.shape(geom)).get(layer.geometry)
    if not parts:
        return None
    return shapes.wkb(parts[0] if layer.geometry == "point" else shapes.gathered(parts))

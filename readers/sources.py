"""Finding the readable files in a file, zip or folder."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

from ..common.errors import FirelineError
from ..common.text import tr
from ..toolkit import files, geopackage, paths
from ..toolkit.progress import SILENT, Progress
from . import cleaning, cot, geojson, gpx, kml, photos, sheets, table, vector
from .table import Photo, Table, too_large, unreadable

Reader = Callable[[Path, str, Path], list[Table]]
READERS: dict[str, Reader] = {
    ".gpkg": vector.read_geopackage,
    ".shp": vector.read_shapefile,
    ".gdb": vector.read_geodatabase,
    ".geojson": geojson.read_json,
    ".json": geojson.read_json,
    ".esrijson": geojson.read_json,
    ".kml": kml.read_kml,
    ".gpx": gpx.read_gpx,
    ".cot": cot.read_cot,
    ".csv": sheets.read_csv,
    ".tsv": sheets.read_csv,
    ".txt": sheets.read_csv,
    **dict.fromkeys((".xlsx", ".xlsm", ".xls", ".ods"), sheets.read_workbook),
}
ZIPS = (".zip", ".kmz", ".dpk")
_SIDECARS = (".shx", ".dbf", ".prj", ".cpg", ".sbn", ".sbx", ".qix", ".qpj", ".xml", ".qmd", ".qml")
_BLOCK_BYTES = 1 << 20

# In characters, so that an unpacked path stays short enough for Windows.
_LONGEST_FOLDERS = 60
_LONGEST_OUTER_FOLDERS = 20
_LEAST_NAME_ROOM = 30
_SPARE_ROOM = 8

_DRIVE_AND_FOLDER = re.compile(r"[A-Za-z]:.*[\\/]")  # C:\Users\
_LAYER_OPTION = re.compile(r"layername=([^|]*)")  # as in fire.gpkg|layername=roads


@dataclass
class Delivery:
    """One file that the user gave, or one from a folder that they gave."""

    path: Path
    tables: list[Table] = field(default_factory=list)


class Unpacker:
    """Unpacks zips under `work`, within one budget for the whole input."""

    def __init__(self, work: Path, most_bytes: int = 0, progress: Progress = SILENT) -> None:
        self.work = work
        self._most_bytes = most_bytes or table.MAX_UNPACKED_BYTES
        self._progress = progress
        self._byte_count = 0
        self._member_count = 0
        self._zip_count = 0
        self._names_in_zip: dict[Path, str] = {}  # since a member may have to be unpacked under another

    def check(self, archive: zipfile.ZipFile, file: str) -> list[zipfile.ZipInfo]:
        """Counts a zip against the budget, and returns its files if it fits."""
        members = [member for member in archive.infolist() if not member.is_dir()]
        unpacked_bytes = sum(member.file_size for member in members)
        packed_bytes = sum(member.compress_size for member in members)
        self._member_count += len(members)
        self._byte_count += unpacked_bytes
        if self._member_count > table.MAX_MEMBERS:
            raise too_large(file, tr("{count} files").format(count=f"{table.MAX_MEMBERS:,}"))
        if self._byte_count > self._most_bytes:
            raise too_large(file, tr("{size} GB unpacked").format(size=self._most_bytes >> 30))
        if unpacked_bytes > max(table.MAX_SMALL_BYTES, table.MAX_RATIO * packed_bytes):
            raise too_large(file, tr("{count} times its packed size").format(count=table.MAX_RATIO))
        return members

    def unpack(self, path: Path, file: str) -> Path:
        """Unpacks a zip into a new folder, and returns the folder."""
        self._zip_count += 1
        folder = self.work / f"zip{self._zip_count}" / paths.allowed(Path(file).stem, _LONGEST_FOLDERS)
        folder.mkdir(parents=True)
        used_paths: set[str] = set()
        try:
            with zipfile.ZipFile(path) as archive:
                for member in self.check(archive, file):
                    parts = member_path(member.filename, file)
                    target = _unused_path(folder, _shortened(folder, parts), used_paths)
                    self._names_in_zip[target] = "/".join(parts)
                    self._extract(archive, member, target)
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
            raise unreadable(file, error) from error
        return folder

    def _extract(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, target: Path) -> None:
        target.parent.mkdir(parents=True, exist_ok=True)
        with archive.open(member) as packed, open(target, "wb") as unpacked:
            while block := packed.read(_BLOCK_BYTES):
                unpacked.write(block)
                self._progress.pulse()

    def files(self, path: Path, file: str, depth: int = 0) -> Iterator[tuple[Path, str]]:
        """Yields every file at or below `path`, with the name that the user knows it by. A geodatabase is one file."""
        if path.suffix.lower() in ZIPS and path.is_file():
            if depth >= table.MAX_NESTING:
                raise too_large(file, tr("{count} zips inside one another").format(count=table.MAX_NESTING))
            yield from self.files(self.unpack(path, file), file, depth + 1)
        elif path.is_dir() and not _is_geodatabase(path):
            for inner in files.walk(path, (".gdb",)):
                if inner.parent == path or not inner.is_dir() or any(inner.iterdir()):
                    name = self._names_in_zip.get(inner) or inner.relative_to(path).as_posix()
                    yield from self.files(inner, f"{file}/{name}", depth)
        else:
            yield path, file


def _is_geodatabase(folder: Path) -> bool:
    return (folder / "gdb").exists() or (folder / "a00000001.gdbtable").exists()


def _shortened(folder: Path, parts: list[str]) -> Path:
    """Returns a member's path within `folder`, in names that Windows allows and short enough for it."""
    folders = [paths.allowed(part, _LONGEST_FOLDERS) for part in parts[:-1]]
    if len("/".join(folders)) > _LONGEST_FOLDERS:
        *outer, innermost = folders  # the innermost says what a geodatabase is
        folders = [paths.allowed("_".join(outer), _LONGEST_OUTER_FOLDERS), innermost]
    room = paths.LONGEST - len(str(folder.joinpath(*folders))) - _SPARE_ROOM
    return Path(*folders, paths.allowed(parts[-1], max(_LEAST_NAME_ROOM, room)))


def _unused_path(folder: Path, relative: Path, used_paths: set[str]) -> Path:
    """Claims a path for a member. One that would fall on another member's goes under ~2, ~3 and so on."""
    path = folder / relative
    copy = 1
    while str(path).lower() in used_paths or path.is_dir() or any(above.is_file() for above in path.parents):
        copy += 1
        path = folder / f"~{copy}" / relative
    used_paths.add(str(path).lower())
    return path


def member_path(name: str, file: str) -> list[str]:
    """Splits the name of a zip's member into its folders and file, and refuses one that leads out of the zip."""
    parts = [part for part in re.split(r"[\\/]", name) if part not in ("", ".")]
    if name.startswith(("\\", "/")) or not parts or ".." in parts or _DRIVE_AND_FOLDER.match(name):
        cause = tr("its entry '{name}' points outside its folder").format(name=name)
        raise unreadable(file, cause, tr("Ask the sender for an ordinary zip."))
    return parts


def is_accessory(path: Path) -> bool:
    """Tells whether a file only goes with another, as a shapefile's .dbf or a photo does."""
    return path.suffix.lower() in (*_SIDECARS, *photos.ENDINGS)


def resolve(given: Path | str) -> tuple[Path, str]:
    """Returns the path to read, and the layer if a QGIS layer source named one."""
    text, _, options = str(given).partition("|")
    path = Path(text).expanduser()
    if not path.exists():
        raise unreadable(text, tr("there is no such file or folder"), tr("Check the path."))
    if path.parent.suffix.lower() == ".gdb":  # a file dialog cannot pick the folder itself
        path = path.parent
    if path.suffix.lower() in (".dbf", ".shx", ".prj"):
        path = _shapefile_beside(path) or path
    layer = _LAYER_OPTION.search(options)
    return path.resolve(), layer[1] if layer else ""


def _shapefile_beside(sidecar: Path) -> Path | None:
    for shapefile in sidecar.parent.glob("*.[sS][hH][pP]"):
        if shapefile.stem.lower() == sidecar.stem.lower():
            return shapefile
    return None


def read(given: Path | str, work: Path, progress: Progress = SILENT) -> tuple[list[Delivery], list[str]]:
    """Returns everything readable in the input, and the names of the files that were passed over."""
    path, layer = resolve(given)
    is_folder = path.is_dir() and path.suffix.lower() != ".gdb"
    delivered_paths = list(files.walk(path, (".gdb",))) if is_folder else [path]
    reader = _DeliveryReader(path, work)
    deliveries = []
    all_tables = []
    for delivered in progress.over(delivered_paths):
        name = delivered.relative_to(path).as_posix() if is_folder else delivered.name
        tables = reader.read(delivered, name)
        if layer:
            tables = [candidate for candidate in tables if candidate.name == layer]
        if tables:
            deliveries.append(Delivery(delivered, tables))
            all_tables += tables
    _check_has_data(all_tables, path)
    linked = photos.link(all_tables, reader.pictures)
    return deliveries, [file for file in reader.passed_over if file not in linked]


class _DeliveryReader:
    """Reads the deliveries of one input, and collects the files in them that hold no tables."""

    def __init__(self, given: Path, work: Path) -> None:
        self._given = given
        self._unpacker = Unpacker(work)
        self.passed_over: list[str] = []
        self.pictures: list[Photo] = []

    def read(self, path: Path, name: str) -> list[Table]:
        tables = []
        manifests = []
        for inner, file in self._unpacker.files(path, name):
            ending = ".gdb" if inner.is_dir() else inner.suffix.lower()
            is_note = ending == ".txt" and inner != self._given
            if ending in READERS and not is_note:
                tables += read_one(ending, inner, file, self._unpacker)
            elif ending not in _SIDECARS:
                self.passed_over.append(file)
                if ending in photos.ENDINGS:
                    self.pictures.append(Photo(inner, file))
            elif inner.name.lower() == "manifest.xml":
                manifests.append((inner, file))
        tables = cot.merge_package(tables, manifests, name)
        return photos.take_attachments(tables, self._unpacker.work)


def _check_has_data(tables: list[Table], path: Path) -> None:
    if not tables:
        raise unreadable(
            str(path),
            tr("it holds no data of a kind that Fireline reads"),
            tr("Use one of: {choices}.").format(choices=", ".join([*READERS, *ZIPS])),
        )
    if any(candidate.ids for candidate in tables):
        return
    for empty in tables:
        if empty.left_out:
            raise unreadable(empty.file, empty.left_out, tr("Ask the sender for the features themselves."))


def read_one(ending: str, path: Path, file: str, unpacker: Unpacker) -> list[Table]:
    """Reads one file with the reader for its ending, and cleans its shapes."""
    reader = READERS[ending]
    try:
        if reader is sheets.read_workbook and zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as workbook:
                unpacker.check(workbook, file)
        tables = reader(path, file, unpacker.work)
    except FirelineError:
        raise
    except (OSError, zipfile.BadZipFile) as error:
        raise unreadable(file, getattr(error, "strerror", None) or error) from error
    for layer in tables:
        cleaning.clean(layer)
        layer.parts = _files_holding_rows(path)
    return tables


def _files_holding_rows(path: Path) -> list[Path]:
    """Lists the files that the rows are in: a geodatabase's all, a shapefile's .dbf, an open GeoPackage's log."""
    if path.is_dir():
        return list(files.walk(path))
    if path.suffix.lower() == ".shp":
        return [path, *(other for other in files.companions(path) if other.suffix.lower() == ".dbf")]
    log = geopackage.log_of(path)
    return [path, log] if log.exists() else [path]

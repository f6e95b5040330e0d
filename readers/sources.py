"""Finding the readable files in a file, zip or folder."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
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


@dataclass
class Delivery:
    """One file that the user gave, or one from a folder that they gave."""

    path: Path
    tables: list[Table] = field(default_factory=list)


class Unpacker:
    """Unpacks zips under `work`, within one budget for the whole input."""

    def __init__(self, work: Path, most_bytes: int = 0, progress: Progress = SILENT) -> None:
        self.work, self._bytes, self._members, self._zips = work, 0, 0, 0
        self._most_bytes, self._progress = most_bytes or table.MAX_UNPACKED_BYTES, progress
        self._names: dict[Path, str] = {}  # of the members that had to be unpacked under another

    def check(self, archive: zipfile.ZipFile, file: str) -> list[zipfile.ZipInfo]:
        members = [member for member in archive.infolist() if not member.is_dir()]
        self._members += len(members)
        self._bytes += sum(member.file_size for member in members)
        if self._members > table.MAX_MEMBERS:
            raise too_large(file, tr("{count} files").format(count=f"{table.MAX_MEMBERS:,}"))
        if self._bytes > self._most_bytes:
            raise too_large(file, tr("{size} GB unpacked").format(size=self._most_bytes >> 30))
        unpacked, packed = sum(m.file_size for m in members), sum(m.compress_size for m in members)
        if unpacked > max(table.MAX_SMALL_BYTES, table.MAX_RATIO * packed):
            raise too_large(file, tr("{count} times its packed size").format(count=table.MAX_RATIO))
        return members

    def unpack(self, path: Path, file: str) -> Path:
        self._zips += 1
        folder = self.work / f"zip{self._zips}" / paths.allowed(Path(file).stem, 60)
        taken: set[str] = set()
        folder.mkdir(parents=True)
        try:
            with zipfile.ZipFile(path) as archive:
                for member in self.check(archive, file):
                    parts = member_path(member.filename, file)
                    target = _safe_place(folder, parts, taken)
                    self._names[target] = "/".join(parts)
                    target.parent.mkdir(parents=True, exist_ok=True)
                    with archive.open(member) as packed, open(target, "wb") as unpacked:
                        while block := packed.read(1 << 20):
                            unpacked.write(block)
                            self._progress.pulse()
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
            raise unreadable(file, error) from error
        return folder

    def files(self, path: Path, file: str, depth: int = 0) -> Iterator[tuple[Path, str]]:
        """Every file at or below `path`, with the name that the user knows it by."""
        if path.suffix.lower() in ZIPS and path.is_file():
            if depth >= table.MAX_NESTING:
                raise too_large(file, tr("{count} zips inside one another").format(count=table.MAX_NESTING))
            yield from self.files(self.unpack(path, file), file, depth + 1)
        elif path.is_dir() and not (path / "gdb").exists() and not (path / "a00000001.gdbtable").exists():
            for inner in files.walk(path, (".gdb",)):
                if inner.parent == path or not inner.is_dir() or any(inner.iterdir()):
                    yield from self.files(
                        inner, f"{file}/{self._names.get(inner) or inner.relative_to(path).as_posix()}", depth
                    )
        else:
            yield path, file


def _safe_place(folder: Path, parts: list[str], taken: set[str]) -> Path:
    """Under a name that Windows allows, on a path short enough for it, and never on another member's."""
    folders = [paths.allowed(part, 60) for part in parts[:-1]]
    if len("/".join(folders)) > 60:  # the innermost says what a geodatabase is
        folders = [paths.allowed("_".join(folders[:-1]), 20), folders[-1]]
    room = paths.LONGEST - len(str(folder.joinpath(*folders))) - 8
    name = paths.allowed(parts[-1], max(30, room))
    places = (folder.joinpath(*[f"~{copy}"] * (copy > 1), *folders, name) for copy in count(1))
    free = (place for place in places if str(place).lower() not in taken and not place.is_dir())
    place = next(place for place in free if not any(above.is_file() for above in place.parents))
    taken.add(str(place).lower())
    return place


def member_path(name: str, file: str) -> list[str]:
    parts = [part for part in re.split(r"[\\/]", name) if part not in ("", ".")]
    if name[:1] in "\\/" or not parts or ".." in parts or re.match(r"[A-Za-z]:.*[\\/]", name):
        cause = tr("its entry '{name}' points outside its folder").format(name=name)
        raise unreadable(file, cause, tr("Ask the sender for an ordinary zip."))
    return parts


def is_accessory(path: Path) -> bool:
    return path.suffix.lower() in (*_SIDECARS, *photos.ENDINGS)


def resolve(given: Path | str) -> tuple[Path, str]:
    """The path to read, and the layer if a QGIS layer source named one."""
    text, _, options = str(given).partition("|")
    path = Path(text).expanduser()
    if not path.exists():
        raise unreadable(text, tr("there is no such file or folder"), tr("Check the path."))
    if path.parent.suffix.lower() == ".gdb":  # a file dialog cannot pick the folder itself
        path = path.parent
    if path.suffix.lower() in (".dbf", ".shx", ".prj"):
        path = next(
            (other for other in path.parent.glob("*.[sS][hH][pP]") if other.stem.lower() == path.stem.lower()), path
        )
    layer = re.search(r"layername=([^|]*)", options)
    return path.resolve(), layer[1] if layer else ""


def read(given: Path | str, work: Path, progress: Progress = SILENT) -> tuple[list[Delivery], list[str]]:
    """Everything readable in the input, and the names of the files that were passed over."""
    path, layer = resolve(given)
    is_folder = path.is_dir() and path.suffix.lower() != ".gdb"
    unpacker, deliveries, passed, pictures = Unpacker(work), [], [], []
    for top in progress.over(list(files.walk(path, (".gdb",))) if is_folder else [path]):
        name, tables, manifests = top.relative_to(path).as_posix() if is_folder else top.name, [], []
        for inner, file in unpacker.files(top, name):
            ending = ".gdb" if inner.is_dir() else inner.suffix.lower()
            if ending in READERS and (inner == path or ending != ".txt"):
                tables += read_one(ending, inner, file, unpacker)
            elif ending not in _SIDECARS:
                passed.append(file)
                pictures += [Photo(inner, file)] * (ending in photos.ENDINGS)
            elif inner.name.lower() == "manifest.xml":
                manifests.append((inner, file))
        tables = photos.take_attachments(cot.as_one(tables, manifests, name), work)
        if wanted := [found for found in tables if not layer or found.name == layer]:
            deliveries.append(Delivery(top, wanted))
    every = [found for delivery in deliveries for found in delivery.tables]
    if not any(found.ids for found in every) and (lacking := next((t for t in every if t.left_out), None)):
        raise unreadable(lacking.file, lacking.left_out, tr("Ask the sender for the features themselves."))
    if not deliveries:
        raise unreadable(
            str(path),
            tr("it holds no data of a kind that Fireline reads"),
            tr("Use one of: {choices}.").format(choices=", ".join([*READERS, *ZIPS])),
        )
    linked = photos.link(every, pictures)
    return deliveries, [file for file in passed if file not in linked]


def read_one(ending: str, path: Path, file: str, unpacker: Unpacker) -> list[Table]:
    try:
        if READERS[ending] is sheets.read_workbook and zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as workbook:
                unpacker.check(workbook, file)
        tables = READERS[ending](path, file, unpacker.work)
    except FirelineError:
        raise
    except (OSError, zipfile.BadZipFile) as error:
        raise unreadable(file, getattr(error, "strerror", None) or error) from error
    for found in tables:
        cleaning.clean(found)
        found.parts = list(files.walk(path)) if path.is_dir() else [path, *_holding_rows(path)]
    return tables


def _holding_rows(path: Path) -> list[Path]:
    """The other files that a shapefile's or an open GeoPackage's rows are in."""
    if path.suffix.lower() == ".shp":
        return [other for other in files.companions(path) if other.suffix.lower() == ".dbf"]
    return [log for log in [geopackage.log_of(path)] if log.exists()]

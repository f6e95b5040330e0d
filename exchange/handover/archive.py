"""Archives: one zip with a SHA-256 manifest, verified before it is called done."""

from __future__ import annotations

import hashlib
import re
import shutil
import threading
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

from osgeo import gdal

from ...common.errors import FirelineError
from ...common.text import tr
from ...incident import structure
from ...incident.incident import Incident
from ...toolkit import files, geopackage, ogrio, paths
from ...toolkit.progress import Progress
from ..sharing import formats, selection

MANIFEST = "SHA256SUMS"
# The zip's comment holds the hash of every byte before it, so that damage to its headers is caught too.
_SEAL = b"sha256:"
_DYNAMIC = ("incident_data", "products", "projects", "documents")
_PACKED_ALREADY = (".pdf", ".zip", ".kmz", ".qgz", ".jpg", ".png", ".tif", ".xlsx")
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


def _is_open(path: Path) -> bool:
    return geopackage.log_of(path).exists()


def _members(incident: Incident, everything: bool, destination: Path, work: Path) -> Iterator[tuple[str, Path]]:
    for path in list(files.walk(incident.folder)):
        name = incident.relative(path)
        is_earlier_archive = re.search(r"_(archive|transition)(_v\d+)?\.zip$", name) and paths.same(
            path.parent, destination
        )
        is_copy = name.startswith(incident.edition.folders["latest"] + "/")
        if (everything or name.split("/")[0] in _DYNAMIC) and not is_earlier_archive and not is_copy:
            if path == incident.db.path or _is_open(path):
                geopackage.copy(path, work / path.name)
                path = work / path.name
            yield name, path


def _shapefiles(incident: Incident, copy: Path, work: Path) -> Iterator[tuple[str, Path]]:
    """From the archived copy of the database, so that the two agree."""
    folder = work / "shapefiles"
    folder.mkdir()
    copied = Incident(incident.folder, copy)
    if gaps := structure.gaps(copied):
        copied.db.path = Path(shutil.copyfile(copy, work / "mended.gpkg"))
        structure.mend(copied, {gap.table for gap in gaps})
    whole = selection.everything(copied)
    for selected in whole.filled if copied.location else ():
        formats.write_shapefile(whole, selected, folder)
    for modified in incident.path("modified").glob("*.gpkg"):
        with ogrio.writing(folder):
            gdal.VectorTranslate(
                str(folder / f"{modified.stem}.shp"), str(modified), layerCreationOptions=["ENCODING=UTF-8"]
            )
        for sidecar in files.companions(modified):
            shutil.copyfile(sidecar, folder / sidecar.name.replace(".gpkg.", ".shp."))
    exports = incident.relative(incident.path("exports"))
    return ((f"{exports}/shapefiles/{path.name}", path) for path in files.walk(folder))


class Packing:
    """An archive that has been begun. The dated backups never change, so they are packed while other work goes on."""

    def __init__(self, incident: Incident, destination: Path, out: Path, packed: _Zip) -> None:
        self._incident, self._destination, self._draft, self._packed = incident, destination, out, packed
        backups = (path for path in incident.db.path.parent.glob("[0-9]*/*.gpkg") if not _is_open(path))
        self.add(sorted(backups))

    def add(self, finished: Iterable[Path]) -> None:
        """Files of the incident that will not change again."""
        self._packed.add({self._incident.relative(path): path for path in finished})

    def finish(self, progress: Progress, base_data: bool = False, kind: str = "archive") -> Path:
        incident = self._incident
        progress.at(0, tr("Archiving"))
        with files.scratch() as work, self._packed:
            members = dict(_members(incident, base_data, self._destination, work))
            self._packed.add({name: path for name, path in members.items() if "/shapefiles/" not in name})
            members.update(_shapefiles(incident, work / incident.db.path.name, work))
            self._packed.add(members)
            self._packed.finish(progress.part(0.1, 0.7))
        verify(self._draft, progress.part(0.7, 1))
        made = files.publish(self._draft, self._destination / incident.file_name("document", "zip", contents=kind))
        try:
            incident.log("archive", f"Archived {len(members)} files as {made.name}")
        except FirelineError as error:  # the incident may be read-only, and the archive is whole all the same
            progress.warn(tr("The archive is not in the unit log.") + f" {error.message}")
        return made


@contextmanager
def begin(incident: Incident, destination: Path) -> Iterator[Packing]:
    destination = destination.expanduser().resolve()
    with files.scratch(destination) as out, _Zip(out / "archive.zip", incident.folder.name) as packed:
        yield Packing(incident, destination, out / "archive.zip", packed)


def make_archive(
    incident: Incident, destination: Path, progress: Progress, base_data: bool = False, kind: str = "archive"
) -> Path:
    with begin(incident, destination) as packing:
        return packing.finish(progress, base_data, kind)


def same_disk_warning(incident: Incident, archive: Path) -> str | None:
    if archive.stat().st_dev != incident.folder.stat().st_dev:
        return None
    return tr("The archive is on the same disk as the incident. Copy it to another drive.")


class _Zip:
    """Packs files in a thread of its own. Each is read once, since a project may be saved meanwhile."""

    def __init__(self, path: Path, top: str) -> None:
        self._path, self._top = path, top
        self._zip = zipfile.ZipFile(path, "w", compresslevel=1, strict_timestamps=False)
        self._packer = ThreadPoolExecutor(1)
        self._members: dict[str, Future[str]] = {}

    def __enter__(self) -> _Zip:
        return self

    def __exit__(self, *_: object) -> None:
        self._packer.shutdown(cancel_futures=True)
        with suppress(OSError):  # a draft that is being given up, perhaps on a full disk
            self._zip.close()

    def add(self, members: dict[str, Path]) -> None:
        """Those that it does not have yet."""
        named = {f"{self._top}/{name}": paths.long(path) for name, path in members.items()}
        for name, source in ((name, source) for name, source in named.items() if name not in self._members):
            self._members[name] = self._packer.submit(self._pack, source, name)

    def _pack(self, source: Path, name: str) -> str:
        """Returns its SHA-256."""
        member, total = zipfile.ZipInfo.from_file(source, name, strict_timestamps=False), hashlib.sha256()
        member.compress_type = zipfile.ZIP_STORED if source.suffix.lower() in _PACKED_ALREADY else zipfile.ZIP_DEFLATED
        member._compresslevel = 1  # type: ignore[attr-defined]
        with open(source, "rb") as stream, self._zip.open(member, "w") as packed:
            while block := stream.read(1 << 20):
                total.update(block)
                packed.write(block)
        return total.hexdigest()

    def finish(self, progress: Progress) -> None:
        lines = [f"{packed.result()}  {name}\n" for name, packed in progress.over(list(self._members.items()))]
        self._zip.writestr(MANIFEST, "".join(lines), zipfile.ZIP_DEFLATED)
        self._zip.comment = _SEAL + b"0" * 64
        self._zip.close()
        with open(self._path, "rb+") as stream:
            stream.write(files.digest(stream, most=self._path.stat().st_size - 64).encode())


def _damaged(archive: Path, problems: list[str]) -> FirelineError:
    return FirelineError(
        tr("The archive {path} is damaged: {problems}.").format(path=archive, problems="; ".join(problems)),
        tr("Use another copy of it."),
    )


def verify(archive: Path, progress: Progress) -> list[str]:
    """The names of its files. Fails, naming each damaged or missing one."""
    try:
        with zipfile.ZipFile(archive) as opened:
            if MANIFEST not in opened.namelist():
                raise _damaged(archive, [tr("{file} is missing").format(file=MANIFEST)])
            listed = _manifest(opened, archive)
            problems = list(filter(None, _faults(archive, listed, progress)))
            strays = (
                name for name in opened.namelist() if name not in listed and name != MANIFEST and name[-1:] != "/"
            )
            problems += [tr("{file} is not in the manifest").format(file=name) for name in strays]
        if not problems and not _seal_holds(archive):
            problems.append(tr("its files are whole, but the zip around them has changed"))
    except FileNotFoundError as error:
        raise FirelineError(tr("There is no archive at {path}.").format(path=archive), tr("Check the path.")) from error
    except _ZIP_ERRORS as error:
        raise _damaged(archive, [str(error)]) from error
    if problems:
        raise _damaged(archive, problems)
    return list(listed)


def _manifest(opened: zipfile.ZipFile, archive: Path) -> dict[str, str]:
    try:
        return {line[66:]: line[:64] for line in opened.read(MANIFEST).decode().splitlines() if line}
    except _ZIP_ERRORS as error:
        raise _damaged(archive, [tr("{file} has changed").format(file=MANIFEST)]) from error


def _faults(archive: Path, listed: dict[str, str], progress: Progress) -> list[str | None]:
    """Two threads take turns at the files, each with its own handle."""
    names, stop = list(listed), threading.Event()

    def check(some: Iterable[str]) -> list[str | None]:
        with zipfile.ZipFile(archive) as own:
            return [_fault(own, name, listed[name]) for name in some if not stop.is_set()]

    with ThreadPoolExecutor(1) as pool:
        others = pool.submit(check, names[1::2])
        try:
            return check(progress.over(names[::2])) + others.result()
        finally:
            stop.set()


def _fault(opened: zipfile.ZipFile, name: str, expected: str) -> str | None:
    try:
        with opened.open(name) as member:
            if files.digest(member) == expected:
                return None
    except KeyError:
        return tr("{file} is missing").format(file=name)
    except _ZIP_ERRORS:
        return tr("{file} cannot be read").format(file=name)
    return tr("{file} has changed").format(file=name)


def _seal_holds(archive: Path) -> bool:
    """An archive that someone has unpacked and zipped again has no seal, and rests on its manifest."""
    size = archive.stat().st_size
    with open(archive, "rb") as stream:
        stream.seek(max(0, size - 64 - len(_SEAL)))
        tail = stream.read()
        if not (tail.startswith(_SEAL) or re.fullmatch(b"[0-9a-f]{64}", tail[-64:])):
            return True
        stream.seek(0)
        return files.digest(stream, most=size - 64).encode() == tail[-64:]

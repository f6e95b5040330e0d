"""Writes and checks a zip that shows any damage to itself.

Its manifest lists the SHA-256 of each file. Its seal, which is the zip's comment, holds the hash of every byte before
it, so that damage to the zip's headers is caught too.
"""

from __future__ import annotations

import hashlib
import re
import threading
import zipfile
import zlib
from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from ...common.errors import FirelineError
from ...common.text import tr
from ...toolkit import files, paths
from ...toolkit.progress import Progress

MANIFEST = "SHA256SUMS"
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)
_SEAL_PREFIX = b"sha256:"
_HASH_LENGTH = 64
_HASH_SEPARATOR = "  "  # before the file's name, as sha256sum writes it
_ALREADY_COMPRESSED = (".pdf", ".zip", ".kmz", ".qgz", ".jpg", ".png", ".tif", ".xlsx")
_BLOCK_BYTES = 1 << 20


class SealedZip:
    """Packs files in a thread of its own. Each is read only once, since a project may be saved meanwhile."""

    def __init__(self, path: Path, top_folder: str) -> None:
        self.path = path
        self._top_folder = top_folder
        self._zip = zipfile.ZipFile(path, "w", compresslevel=1, strict_timestamps=False)
        self._worker = ThreadPoolExecutor(1)
        self._hashes: dict[str, Future[str]] = {}

    def __enter__(self) -> SealedZip:
        return self

    def __exit__(self, *_: object) -> None:
        self._worker.shutdown(cancel_futures=True)
        with suppress(OSError):  # a draft that is being given up, perhaps on a full disk
            self._zip.close()

    def add(self, members: dict[str, Path]) -> None:
        """Queues those of the files that it does not have yet, by their names under the top folder."""
        for relative_name, path in members.items():
            name = f"{self._top_folder}/{relative_name}"
            if name not in self._hashes:
                self._hashes[name] = self._worker.submit(self._pack, paths.long(path), name)

    def _pack(self, source: Path, name: str) -> str:
        """Packs one file, and returns its SHA-256."""
        member = zipfile.ZipInfo.from_file(source, name, strict_timestamps=False)
        is_compressed = source.suffix.lower() in _ALREADY_COMPRESSED
        member.compress_type = zipfile.ZIP_STORED if is_compressed else zipfile.ZIP_DEFLATED
        member._compresslevel = 1  # type: ignore[attr-defined]
        digest = hashlib.sha256()
        with open(source, "rb") as stream, self._zip.open(member, "w") as packed:
            while block := stream.read(_BLOCK_BYTES):
                digest.update(block)
                packed.write(block)
        return digest.hexdigest()

    def finish(self, progress: Progress) -> None:
        """Waits for the queued files, and then writes the manifest and the seal."""
        lines = []
        for name, pending_hash in progress.over(list(self._hashes.items())):
            lines.append(f"{pending_hash.result()}{_HASH_SEPARATOR}{name}\n")
        self._zip.writestr(MANIFEST, "".join(lines), zipfile.ZIP_DEFLATED)
        self._zip.comment = _SEAL_PREFIX + b"0" * _HASH_LENGTH
        self._zip.close()
        with open(self.path, "rb+") as stream:
            seal = files.digest(stream, most=self.path.stat().st_size - _HASH_LENGTH)
            stream.write(seal.encode())  # over the zeros, where the reading has stopped


def damaged(archive: Path, problems: list[str]) -> FirelineError:
    return FirelineError(
        tr("The archive {path} is damaged: {problems}.").format(path=archive, problems="; ".join(problems)),
        tr("Use another copy of it."),
    )


def check(archive: Path, progress: Progress) -> tuple[list[str], list[str]]:
    """Returns the names that the manifest lists, and every problem that the zip has."""
    with zipfile.ZipFile(archive) as opened:
        hashes = _read_manifest(opened, archive)
        problems = _check_members(archive, hashes, progress)
        for name in opened.namelist():
            if name not in hashes and name != MANIFEST and not name.endswith("/"):
                problems.append(tr("{file} is not in the manifest").format(file=name))
    if not problems and not _seal_holds(archive):
        problems.append(tr("its files are whole, but the zip around them has changed"))
    return list(hashes), problems


def _read_manifest(opened: zipfile.ZipFile, archive: Path) -> dict[str, str]:
    """Returns each file's hash, by name."""
    if MANIFEST not in opened.namelist():
        raise damaged(archive, [tr("{file} is missing").format(file=MANIFEST)])
    try:
        lines = opened.read(MANIFEST).decode().splitlines()
    except ZIP_ERRORS as error:
        raise damaged(archive, [tr("{file} has changed").format(file=MANIFEST)]) from error
    name_start = _HASH_LENGTH + len(_HASH_SEPARATOR)
    return {line[name_start:]: line[:_HASH_LENGTH] for line in lines if line}


def _check_members(archive: Path, hashes: dict[str, str], progress: Progress) -> list[str]:
    """Returns the problems of the listed files. Two threads check every other file, each with its own handle."""
    names = list(hashes)
    stop = threading.Event()

    def check_some(some_names: Iterable[str]) -> list[str]:
        with zipfile.ZipFile(archive) as opened:
            results = [_member_problem(opened, name, hashes[name]) for name in some_names if not stop.is_set()]
        return [problem for problem in results if problem]

    with ThreadPoolExecutor(1) as pool:
        other_half = pool.submit(check_some, names[1::2])
        try:
            return check_some(progress.over(names[::2])) + other_half.result()
        finally:
            stop.set()  # so that cancelling need not wait for the other thread


def _member_problem(opened: zipfile.ZipFile, name: str, expected_hash: str) -> str | None:
    try:
        with opened.open(name) as member:
            if files.digest(member) == expected_hash:
                return None
    except KeyError:
        return tr("{file} is missing").format(file=name)
    except ZIP_ERRORS:
        return tr("{file} cannot be read").format(file=name)
    return tr("{file} has changed").format(file=name)


def _seal_holds(archive: Path) -> bool:
    """Checks the seal. An archive that someone has unpacked and zipped again has none, and rests on its manifest."""
    sealed_bytes = archive.stat().st_size - _HASH_LENGTH
    with open(archive, "rb") as stream:
        stream.seek(max(0, sealed_bytes - len(_SEAL_PREFIX)))
        tail = stream.read()
        stated_hash = tail[-_HASH_LENGTH:]
        # Either half shows that there was a seal, since the other may be the damaged part.
        has_seal = tail.startswith(_SEAL_PREFIX) or re.fullmatch(b"[0-9a-f]{64}", stated_hash)
        if not has_seal:
            return True
        stream.seek(0)
        return files.digest(stream, most=sealed_bytes).encode() == stated_hash

"""Opens and reads GeoPackages through SQLite, which is several times faster than field-by-field calls to GDAL.

A GeoPackage stores each shape as a blob: a header, perhaps an envelope, and then the shape's WKB.
"""

from __future__ import annotations

import math
import os
import sqlite3
import struct
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from operator import itemgetter
from pathlib import Path
from typing import Any

from osgeo import ogr

from ..common.errors import FirelineError
from ..common.text import tr
from . import disk, paths, retry

Columns = dict[str, list[Any]]  # a table's values, by the column's name

_HEADER_BYTES = 8
_FLAGS = 3  # the place in the header of the byte that has these bits:
_LITTLE_ENDIAN = 0x01
_ENVELOPE_KIND = 0x0E
_FLAT_ENVELOPE = 0x02
_EMPTY = 0x10
_ENVELOPE_BYTES = (0, 32, 48, 48, 64, 0, 0, 0)  # by the envelope's kind
_WGS84 = 4326
_POINT_HEADER = struct.pack("<2sBBi", b"GP", 0, _LITTLE_ENDIAN, _WGS84)
_SHAPE_HEADER = struct.pack("<2sBBi", b"GP", 0, _LITTLE_ENDIAN | _FLAT_ENVELOPE, _WGS84)

_XY = struct.Struct("<2d")
_POINT_START = b"\x01\x01\x00\x00\x00"  # of the WKB of a flat, little-endian point
_XY_OFFSET = len(_POINT_START)
_POINT_BYTES = _XY_OFFSET + _XY.size

_SAMPLE_ROWS = 400
_LOCK_TIMEOUT = 0.02  # seconds


def quoted(name: str) -> str:
    """Quotes the name of a table or a column for SQL."""
    return '"' + name.replace('"', '""') + '"'


def sql(*words: str) -> str:
    """Joins keywords and quoted names into a statement. Values always go in as parameters."""
    return " ".join(words)


def names(columns: Iterable[str]) -> str:
    """Lists the columns for SQL, quoted and with commas."""
    return ", ".join(map(quoted, columns))


def placeholders(count: int) -> str:
    """Returns `(?,?,?)` for that many parameters."""
    return "(" + ",".join("?" * count) + ")"


def point_wkb(x: float, y: float) -> bytes:
    return _POINT_START + _XY.pack(x, y)


def point_of(wkb: bytes | None) -> tuple[float, float] | None:
    """Returns the coordinates of a plain point, without the cost of building a geometry. Other shapes give None."""
    if not wkb or len(wkb) != _POINT_BYTES or wkb[:_XY_OFFSET] != _POINT_START:
        return None
    position = _XY.unpack_from(wkb, _XY_OFFSET)
    is_empty = math.isnan(position[0])
    return None if is_empty else position


def to_wkb(blob: bytes | None) -> bytes | None:
    """Returns the shape in a GeoPackage's blob, or None if it has none."""
    if not isinstance(blob, bytes) or len(blob) < _HEADER_BYTES or blob[_FLAGS] & _EMPTY:
        return None
    envelope_kind = (blob[_FLAGS] & _ENVELOPE_KIND) >> 1
    return blob[_HEADER_BYTES + _ENVELOPE_BYTES[envelope_kind] :]


def to_blob(wkb: bytes | None) -> bytes | None:
    """Returns a shape in WGS 84 as a GeoPackage stores it."""
    if not wkb:
        return None
    if len(wkb) == _POINT_BYTES:
        return _POINT_HEADER + wkb
    box = ogr.CreateGeometryFromWkb(wkb).GetEnvelope()
    return _SHAPE_HEADER + struct.pack("<4d", *box) + wkb


def envelope(blob: bytes) -> tuple[float, ...]:
    """Returns the west, east, south and north of the shape in a blob."""
    flags = blob[_FLAGS]
    if flags & _ENVELOPE_KIND:
        return struct.unpack_from("<4d" if flags & _LITTLE_ENDIAN else ">4d", blob, _HEADER_BYTES)
    is_little_endian_point = len(blob) == _HEADER_BYTES + _POINT_BYTES and blob[_HEADER_BYTES]
    if is_little_endian_point:
        x, y = _XY.unpack_from(blob, _HEADER_BYTES + _XY_OFFSET)
        return x, x, y, y
    return ogr.CreateGeometryFromWkb(blob[_HEADER_BYTES:]).GetEnvelope()


def _open(path: Path, query: str) -> sqlite3.Connection:
    # SQLite's own waiting would freeze the window, so it gets almost none; see `when_free`.
    uri = paths.sqlite_uri(path.absolute(), query)
    return sqlite3.connect(uri, uri=True, timeout=_LOCK_TIMEOUT, isolation_level=None)


def log_of(path: Path) -> Path:
    """Returns the write-ahead log. While a program has a GeoPackage open, its saved edits lie in this file."""
    return path.with_name(path.name + "-wal")


def stamp(path: Path) -> list[tuple[int, int]]:
    """Returns the size and time of a file, and of its log if that holds anything."""
    stamps = []
    for file in (path, log_of(path)):
        with suppress(OSError):
            status = file.stat()
            if status.st_size:
                stamps.append((status.st_size, status.st_mtime_ns))
    return stamps


def _has_log_or_journal(path: Path) -> bool:
    return log_of(path).exists() or path.with_name(path.name + "-journal").exists()


def connect(path: Path) -> sqlite3.Connection:
    """Opens the file for writing where that is allowed, which also lets SQLite roll back what a crash left."""
    if not os.access(path.parent, os.W_OK) and not _has_log_or_journal(path):
        return _open(path, "immutable=1")  # SQLite could not make the files that a write-ahead log needs
    connection = _open(path, "mode=rw")
    # The spatial index's triggers call these.
    connection.create_function("ST_IsEmpty", 1, lambda blob: blob is None or bool(blob[_FLAGS] & _EMPTY))
    for side, name in enumerate(("ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY")):
        connection.create_function(name, 1, lambda blob, side=side: envelope(blob)[side])
    return connection


def connect_to_read(path: Path) -> sqlite3.Connection:
    """Opens someone else's file. It leaves no trace beside it, yet sees the edits that QGIS holds in the log."""
    if not _has_log_or_journal(path):
        return _open(path, "immutable=1")
    connection = _open(path, "mode=ro")
    begin_reading(connection)
    return connection


def is_locked(error: Exception) -> bool:
    """Says whether the error means that another program has the file's lock."""
    return isinstance(error, sqlite3.OperationalError) and ("locked" in str(error) or "busy" in str(error))


def when_free(connection: sqlite3.Connection, statement: str) -> None:
    """Runs a statement that needs a lock, and retries while another program has it."""
    retry.retry(lambda: connection.execute(statement).fetchall(), is_locked, retry.FOR_A_LOCK)


def begin_reading(connection: sqlite3.Connection) -> None:
    """Takes a read lock, so that all later reads see one moment."""
    connection.execute("BEGIN")
    when_free(connection, "SELECT 1 FROM sqlite_master LIMIT 1")


class Busy(FirelineError):
    """Another program kept the file locked for as long as we would wait."""

    def __init__(self, path: Path) -> None:
        super().__init__(
            tr("Cannot use {path}: another program is writing to it, or keeps it locked.").format(path=path),
            tr("Let it finish, or close it, and run this again. Nothing was changed."),
        )


@contextmanager
def guarded(path: Path, written: Path | None = None) -> Iterator[None]:
    """Gives SQLite's errors the file's name and a remedy. `written` is the file that grows, if that is another."""
    try:
        yield
    except sqlite3.Error as error:
        cause = str(error)
        if is_locked(error):
            raise Busy(path) from error
        if written and ("is full" in cause or disk.is_full(written.parent)):
            raise disk.Full(written) from error
        if "is full" in cause or disk.is_full(path.parent):
            raise disk.Full(path) from error
        message = tr("Cannot use {path}: {cause}.").format(path=path, cause=cause)
        raise FirelineError(message, _remedy(cause)) from error


def _remedy(cause: str) -> str:
    if "no such" in cause or "no column" in cause:
        return tr("A layer or a column has been removed. Run Repair.")
    if "readonly" in cause:
        return tr("Copy the incident to a folder that you may write to.")
    return tr("Check that the disk is there and may be written to. If the file is damaged, run Restore backup.")


def copy(source: Path, target: Path) -> None:
    """Makes a whole copy in a single file, even while QGIS has the source open."""
    with guarded(source, target), closing(connect(source)) as reader, closing(_open(target, "mode=rwc")) as writer:
        writer.execute("PRAGMA synchronous=OFF")
        begin_reading(reader)
        reader.backup(writer)
        writer.execute("PRAGMA journal_mode=DELETE")


def read_columns(connection: sqlite3.Connection, table: str) -> Columns:
    """Reads a whole table by column.

    Most columns of a large table repeat one value. Those that do so in the first rows are not fetched: they are
    filled with that value, and SQLite is asked only for the rows that differ.
    """
    cursor = connection.execute(sql("SELECT * FROM", quoted(table), "LIMIT", str(_SAMPLE_ROWS)))
    header = [description[0] for description in cursor.description]
    sample_rows = cursor.fetchall()
    sample = _by_column(header, sample_rows)
    if len(sample_rows) < _SAMPLE_ROWS:
        return sample

    key = header[0]
    usual = {}
    if _primary_key(connection, table) == [key]:  # without it, the rows that differ could not be found again
        usual = {name: cells[0] for name, cells in sample.items() if cells.count(cells[0]) == len(cells)}
    varying = [name for name in header if name not in usual]
    rows = connection.execute(sql("SELECT", names(varying), "FROM", quoted(table), "NOT INDEXED")).fetchall()
    fetched = _by_column(varying, rows)
    columns = {name: [usual[name]] * len(rows) if name in usual else fetched[name] for name in header}
    if usual:
        _read_exceptions(connection, table, key, usual, columns)
    return columns


def _by_column(header: list[str], rows: list[tuple[object, ...]]) -> Columns:
    return {name: list(map(itemgetter(position), rows)) for position, name in enumerate(header)}


def _primary_key(connection: sqlite3.Connection, table: str) -> list[str]:
    return [name for (name,) in connection.execute("SELECT name FROM pragma_table_info(?) WHERE pk", (table,))]


def _read_exceptions(
    connection: sqlite3.Connection, table: str, key: str, usual: dict[str, object], columns: Columns
) -> None:
    """Corrects `columns` in the rows that do not have the usual values."""
    differs = " OR ".join(sql(quoted(name), "IS NOT ? COLLATE BINARY") for name in usual)
    statement = sql("SELECT", names([key, *usual]), "FROM", quoted(table), "WHERE", differs)
    exceptions = connection.execute(statement, list(usual.values())).fetchall()
    if not exceptions:
        return
    index_of = {row_id: index for index, row_id in enumerate(columns[key])}
    for row_id, *values in exceptions:
        for name, value in zip(usual, values):
            columns[name][index_of[row_id]] = value


def columns_of(connection: sqlite3.Connection, table: str) -> dict[str, str]:
    """Returns the type of each column by its name. A missing table has none."""
    return dict(connection.execute("SELECT name, type FROM pragma_table_info(?)", (table,)))


def contents(connection: sqlite3.Connection) -> list[str]:
    """Returns the names of the layers and tables."""
    statement = "SELECT name FROM sqlite_master JOIN gpkg_contents ON name = table_name WHERE type = 'table'"
    return [name for (name,) in connection.execute(statement)]

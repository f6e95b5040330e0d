"""GeoPackage rows through SQLite, which is several times faster than field-by-field calls to GDAL."""

from __future__ import annotations

import os
import sqlite3
import struct
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from itertools import chain
from operator import itemgetter
from pathlib import Path
from typing import Any

from osgeo import ogr

from ..common.errors import FirelineError
from ..common.text import tr
from . import disk, paths, retry

_ENVELOPE_BYTES = (0, 32, 48, 48, 64, 0, 0, 0)
_POINT_HEADER = struct.pack("<2sBBi", b"GP", 0, 1, 4326)
_SHAPE_HEADER = struct.pack("<2sBBi", b"GP", 0, 3, 4326)
_POINT_WKB = b"\x01\x01\x00\x00\x00"
_AT_ONCE = 400  # rows; SQLite takes 32,766 values in one statement
_XY = struct.Struct("<2d")


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def sql(*words: str) -> str:
    """A statement from keywords and quoted names. Values always go in as parameters."""
    return " ".join(words)


def names(columns: Iterable[str]) -> str:
    return ", ".join(map(quoted, columns))


def point_wkb(x: float, y: float) -> bytes:
    return _POINT_WKB + _XY.pack(x, y)


def point_of(wkb: bytes | None) -> tuple[float, float] | None:
    """The coordinates of a plain point, without the cost of building a geometry."""
    if not wkb or len(wkb) != 21 or wkb[:5] != _POINT_WKB:
        return None
    x, y = _XY.unpack_from(wkb, 5)
    return (x, y) if x == x else None  # an empty point is NaN


def to_wkb(blob: bytes | None) -> bytes | None:
    if not isinstance(blob, bytes) or len(blob) < 8 or blob[3] & 0x10:
        return None
    return blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :]


def to_blob(wkb: bytes | None) -> bytes | None:
    if not wkb:
        return None
    if len(wkb) == 21:
        return _POINT_HEADER + wkb
    return _SHAPE_HEADER + struct.pack("<4d", *ogr.CreateGeometryFromWkb(wkb).GetEnvelope()) + wkb


def envelope(blob: bytes) -> tuple[float, ...]:
    """West, east, south, north."""
    if blob[3] & 0x0E:
        return struct.unpack_from("<4d" if blob[3] & 1 else ">4d", blob, 8)
    if len(blob) == 29 and blob[8]:
        x, y = _XY.unpack_from(blob, 13)
        return x, x, y, y
    return ogr.CreateGeometryFromWkb(blob[8:]).GetEnvelope()


@contextmanager
def without_triggers(connection: sqlite3.Connection, table: str, count: int) -> Iterator[bool]:
    """Inside a transaction that inserts `count` rows. Yields whether the caller must index them."""
    wanted = (f"rtree_{table}_geom_insert", f"trigger_insert_feature_count_{table}")
    triggers = dict(connection.execute("SELECT name, sql FROM sqlite_master WHERE name IN (?, ?)", wanted))
    for name in triggers:
        connection.execute(sql("DROP TRIGGER", quoted(name)))
    yield wanted[0] in triggers
    if wanted[1] in triggers:
        connection.execute(
            "UPDATE gpkg_ogr_contents SET feature_count = feature_count + ? WHERE table_name = ?", (count, table)
        )
    for definition in triggers.values():
        connection.execute(definition)


def insert_many(
    connection: sqlite3.Connection, table: str, columns: dict[str, list[Any]], alike: dict[str, Any]
) -> None:
    """Hundreds of rows a statement, with the values that they all share bound once."""
    picked = ", ".join([*"?" * len(alike), "*"])
    start = sql("INSERT INTO", quoted(table), "(", names([*alike, *columns]), ") SELECT", picked, "FROM (VALUES")
    marks, count = f"({','.join('?' * len(columns))})", len(next(iter(columns.values())))
    for first in range(0, count, _AT_ONCE):
        rows = zip(*(values[first : first + _AT_ONCE] for values in columns.values()))
        statement = sql(start, ",".join([marks] * min(_AT_ONCE, count - first)), ")")
        connection.execute(statement, [*alike.values(), *chain.from_iterable(rows)])


def _open(path: Path, query: str) -> sqlite3.Connection:
    """SQLite's own waiting would freeze the window, so it gets almost none; see `when_free`."""
    return sqlite3.connect(paths.sqlite_uri(path.absolute(), query), uri=True, timeout=0.02, isolation_level=None)


def log_of(path: Path) -> Path:
    """While a program has a GeoPackage open, its saved edits lie in this file beside it."""
    return path.with_name(path.name + "-wal")


def stamp(path: Path) -> list[tuple[int, int]]:
    """The size and time of a file, and of its log if that holds anything."""
    found = []
    for one in (path, log_of(path)):
        with suppress(OSError):
            found.append((one.stat().st_size, one.stat().st_mtime_ns))
    return [(size, time) for size, time in found if size]


def _has(path: Path, ending: str) -> bool:
    return path.with_name(path.name + ending).exists()


def connect(path: Path) -> sqlite3.Connection:
    """Read-write where it may be, which also lets SQLite roll back the journal that a crash left."""
    if not os.access(path.parent, os.W_OK) and not (_has(path, "-wal") or _has(path, "-journal")):
        return _open(path, "immutable=1")  # SQLite could not make the files that a write-ahead log needs
    connection = _open(path, "mode=rw")
    # The spatial index's triggers call these.
    connection.create_function("ST_IsEmpty", 1, lambda blob: blob is None or bool(blob[3] & 0x10))
    for index, name in enumerate(("ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY")):
        connection.create_function(name, 1, lambda blob, index=index: envelope(blob)[index])
    return connection


def connect_to_read(path: Path) -> sqlite3.Connection:
    """For someone else's file. Leaves no trace beside it, yet sees edits that QGIS holds in the write-ahead log."""
    if not (_has(path, "-wal") or _has(path, "-journal")):
        return _open(path, "immutable=1")
    connection = _open(path, "mode=ro")
    begin_reading(connection)
    return connection


def is_locked(error: Exception) -> bool:
    return isinstance(error, sqlite3.OperationalError) and ("locked" in str(error) or "busy" in str(error))


def when_free(connection: sqlite3.Connection, statement: str) -> None:
    """Runs a statement that needs a lock."""
    retry.retry(lambda: connection.execute(statement).fetchall(), is_locked, retry.FOR_A_LOCK)


def begin_reading(connection: sqlite3.Connection) -> None:
    connection.execute("BEGIN")
    when_free(connection, "SELECT 1 FROM sqlite_master LIMIT 1")


class Busy(FirelineError):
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
        remedy = tr("Check that the disk is there and may be written to. If the file is damaged, run Restore backup.")
        if "no such" in cause or "no column" in cause:
            remedy = tr("A layer or a column has been removed. Run Repair.")
        elif "readonly" in cause:
            remedy = tr("Copy the incident to a folder that you may write to.")
        raise FirelineError(tr("Cannot use {path}: {cause}.").format(path=path, cause=cause), remedy) from error


def copy(source: Path, target: Path) -> None:
    """A whole, single-file copy, even while QGIS has the source open."""
    with guarded(source, target), closing(connect(source)) as live, closing(_open(target, "mode=rwc")) as made:
        made.execute("PRAGMA synchronous=OFF")
        begin_reading(live)
        live.backup(made)
        made.execute("PRAGMA journal_mode=DELETE")


def read_columns(connection: sqlite3.Connection, table: str) -> dict[str, list[Any]]:
    """Most columns repeat one value, which is then read once and shared."""
    cursor = connection.execute(sql("SELECT * FROM", quoted(table), "LIMIT", str(_AT_ONCE)))
    every, head = [description[0] for description in cursor.description], cursor.fetchall()
    columns = {name: [row[i] for row in head] for i, name in enumerate(every)}
    if len(head) < _AT_ONCE:
        return columns
    is_keyed = connection.execute("SELECT name FROM pragma_table_info(?) WHERE pk", (table,)).fetchall() == [
        (every[0],)
    ]
    alike = {name: cells[0] for name, cells in columns.items() if is_keyed and cells.count(cells[0]) == len(cells)}
    differs = " OR ".join(sql(quoted(name), "IS NOT ? COLLATE BINARY") for name in alike) or "0"
    varying = [name for name in every if name not in alike]
    rows = connection.execute(sql("SELECT", names(varying), "FROM", quoted(table), "NOT INDEXED")).fetchall()
    columns = {name: [alike[name]] * len(rows) if name in alike else [] for name in every}
    for i, name in enumerate(varying):
        columns[name] = list(map(itemgetter(i), rows))
    key = quoted(every[0])
    statement = sql("SELECT", key, ",", names(alike) or "0", "FROM", quoted(table), "WHERE", differs)
    odd = connection.execute(statement, list(alike.values())).fetchall()
    places = dict(zip(columns[every[0]], range(len(rows)))) if odd else {}
    for found, *values in odd:
        for name, value in zip(alike, values):
            columns[name][places[found]] = value
    return columns


_REGISTERS = ("gpkg_contents", "gpkg_ogr_contents", "gpkg_geometry_columns", "gpkg_extensions", "gpkg_data_columns")


def columns_of(connection: sqlite3.Connection, table: str) -> dict[str, str]:
    """Each with its type."""
    return dict(connection.execute("SELECT name, type FROM pragma_table_info(?)", (table,)))


def contents(connection: sqlite3.Connection) -> list[str]:
    """The layers and tables."""
    listed = "SELECT name FROM sqlite_master JOIN gpkg_contents ON name = table_name WHERE type = 'table'"
    return [name for (name,) in connection.execute(listed)]


def copy_definitions(source: sqlite3.Connection, target: sqlite3.Connection, table: str) -> None:
    """Creates a table, or the columns that it lacks. Unlike GDAL, it does so inside the open transaction."""
    have, index = {name.lower() for name in columns_of(target, table)}, f"rtree_{table}_geom"
    if have:
        for name, kind in columns_of(source, table).items():
            if name.lower() not in have:
                target.execute(sql("ALTER TABLE", quoted(table), "ADD COLUMN", quoted(name), kind))
        return
    target.execute(sql("DROP TABLE IF EXISTS", quoted(index)))
    definitions = (
        "SELECT type, name, sql FROM sqlite_master WHERE tbl_name IN (?, ?) AND sql NOTNULL ORDER BY type <> 'table'"
    )
    for kind, name, definition in source.execute(definitions, (table, index)):
        target.execute(sql("DROP", kind, "IF EXISTS", quoted(name)))  # a renamed table takes its triggers with it
        target.execute(definition)
    for register in (name for name in _REGISTERS if columns_of(source, name) and columns_of(target, name)):
        target.execute(sql("DELETE FROM", register, "WHERE table_name = ?"), (table,))
        for values in source.execute(sql("SELECT * FROM", register, "WHERE table_name = ?"), (table,)):
            target.execute(sql("INSERT INTO", register, "VALUES (", ",".join("?" * len(values)), ")"), values)
    if columns_of(target, "gpkg_ogr_contents"):
        target.execute("UPDATE gpkg_ogr_contents SET feature_count = 0 WHERE table_name = ?", (table,))


def copy_rows(source: sqlite3.Connection, target: sqlite3.Connection, table: str) -> None:
    """In place of the target's own."""
    columns = list(columns_of(source, table))
    target.execute(sql("DELETE FROM", quoted(table)))
    statement = sql("INSERT INTO", quoted(table), "(", names(columns), ") VALUES (", ",".join("?" * len(columns)), ")")
    target.executemany(statement, source.execute(sql("SELECT", names(columns), "FROM", quoted(table))))

"""The one place that opens an incident's database. Rows are dicts with `fid` and, as WKB, `geom`."""

from __future__ import annotations

import sqlite3
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, Protocol

from ..standards.model import Field, Row
from ..toolkit import geopackage, geopackage_writing
from ..toolkit.geopackage import Columns, names, placeholders, quoted, sql
from ..toolkit.geopackage_writing import last_id, spatial_index

_MOST_VALUES = 20000  # SQLite takes 32,766 in one statement
_MANY_ROWS = 1000  # above which it pays to insert them together
_CACHE_KIB = 1024 * 1024


class Stored(Protocol):
    """A layer or a table."""

    @property
    def name(self) -> str: ...

    @property
    def fields(self) -> tuple[Field, ...]: ...


class Witness(Protocol):
    """An observer that is told of every write. The journal is one."""

    def inserted(self, table: Stored, ids: Sequence[int], columns: Columns, alike: Row) -> None:
        """Is called after an insert. `alike` has the values that all of the rows share, and `columns` the others."""

    def updating(self, table: Stored, fid: int, changes: Row) -> None:
        """Is called before an update."""

    def deleting(self, table: Stored, ids: Sequence[int]) -> None:
        """Is called before a deletion."""


class Database:
    """Reads and writes one GeoPackage. The file is open only during a call, or a `transaction` or `reading` block."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.witness: Witness | None = None
        self._open: sqlite3.Connection | None = None
        self._changed_layers: set[str] = set()  # whose extents are recorded when the transaction ends

    @contextmanager
    def _connection(self, to_write: bool = False) -> Iterator[sqlite3.Connection]:
        """Yields the open connection, or a new one. That takes its lock at once, so no later statement has to wait."""
        with geopackage.guarded(self.path):
            if self._open:
                yield self._open
                return
            with closing(geopackage.connect(self.path)) as connection:
                if to_write:
                    geopackage.when_free(connection, "BEGIN IMMEDIATE")
                else:
                    geopackage.begin_reading(connection)
                self._open = connection
                try:
                    yield connection
                finally:
                    self._open = None  # closing rolls back what was not committed

    @contextmanager
    def transaction(self, keep: bool = True) -> Iterator[None]:
        """Makes all of the block's changes or none. Other runs wait their turn. Without `keep` it is only a trial."""
        if self._open:
            yield
            return
        with self._connection(to_write=True) as connection:
            # Spilling to the file would lock QGIS's layers out for the rest of the transaction.
            connection.execute(f"PRAGMA cache_size=-{_CACHE_KIB}")
            self._changed_layers = set()
            yield
            for name in self._changed_layers:
                _record_extent(connection, name)
            geopackage.when_free(connection, "COMMIT" if keep else "ROLLBACK")

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Lets every read in the block see one moment."""
        with self._connection():
            yield

    @property
    def is_locked(self) -> bool:
        """Says whether a writer would have to wait just now."""
        try:
            with closing(geopackage.connect(self.path)) as connection:
                connection.execute("BEGIN IMMEDIATE")
        except sqlite3.Error as error:
            return geopackage.is_locked(error)
        return False

    def is_sound(self) -> bool:
        """Says whether SQLite finds the file undamaged."""
        with self._connection() as connection:
            try:
                return connection.execute("PRAGMA quick_check(1)").fetchone() == ("ok",)
            except sqlite3.DatabaseError:
                return False

    def lacks(self, table: Stored) -> list[str] | None:
        """Returns the table's missing columns, or None if the table is missing."""
        with self._connection() as connection:
            present = {name.lower() for name in geopackage.columns_of(connection, table.name)}
        if not present:
            return None
        return [field.name for field in table.fields if field.name.lower() not in present]

    def columns(self, table: Stored) -> Columns:
        """Returns the whole table by column."""
        with self._connection() as connection:
            columns = geopackage.read_columns(connection, table.name)
        if "geom" in columns:
            columns["geom"] = list(map(geopackage.to_wkb, columns["geom"]))
        return columns

    def rows(self, table: Stored, **among: Iterable[object]) -> list[Row]:
        """Returns the rows, oldest first. Each keyword limits a column to some values."""
        limits = {column: list(values) for column, values in among.items()}
        tests = []
        parameters: list[object] = []
        for column, values in limits.items():
            if len(values) > _MOST_VALUES:
                return self._rows_in_batches(table, limits, column)
            tests.append(sql(quoted(column), "IN", placeholders(len(values))))
            parameters += values
        statement = sql("SELECT * FROM", quoted(table.name), _where(tests), "ORDER BY fid")
        with self._connection() as connection:
            cursor = connection.execute(statement, parameters)
            header = [description[0] for description in cursor.description]
            rows = [dict(zip(header, cells)) for cells in cursor]
        if "geom" in header:
            for row in rows:
                row["geom"] = geopackage.to_wkb(row["geom"])
        return rows

    def _rows_in_batches(self, table: Stored, limits: dict[str, list[object]], column: str) -> list[Row]:
        """Does the work of `rows` where one column has more values than a statement takes."""
        rows = []
        with self.reading():
            for first in range(0, len(limits[column]), _MOST_VALUES):
                batch = limits[column][first : first + _MOST_VALUES]
                rows += self.rows(table, **{**limits, column: batch})
        return sorted(rows, key=lambda row: row["fid"])

    def values(self, table: Stored, columns: Sequence[str], **equal: object) -> list[tuple[Any, ...]]:
        """Returns some columns just as they are stored, oldest row first. It is far quicker than `rows`."""
        tests = [quoted(column) + " = ?" for column in equal]
        statement = sql("SELECT", names(columns), "FROM", quoted(table.name), _where(tests), "ORDER BY fid")
        with self._connection() as connection:
            return connection.execute(statement, list(equal.values())).fetchall()

    def set_column(self, table: Stored, column: str, values: dict[int, Any]) -> None:
        """Sets a column by fid. The witness is not told, so this is for tables that no journal follows."""
        statement = sql("UPDATE", quoted(table.name), "SET", quoted(column), "= ? WHERE fid = ?")
        self._write(table, statement, [(value, fid) for fid, value in values.items()])

    def ids(self, table: Stored) -> list[int]:
        with self._connection() as connection:
            return [fid for (fid,) in connection.execute(sql("SELECT fid FROM", quoted(table.name), "ORDER BY fid"))]

    def first_shape(self, layer: Stored) -> bytes | None:
        statement = sql("SELECT geom FROM", quoted(layer.name), "WHERE NOT ST_IsEmpty(geom) LIMIT 1")
        with self._connection() as connection:
            row = connection.execute(statement).fetchone()
        return geopackage.to_wkb(row[0]) if row else None

    def extent(self, layers: Iterable[Stored]) -> tuple[float, float, float, float] | None:
        """Returns the west, south, east and north of all their shapes."""
        with self._connection() as connection:
            boxes = [_bounds(connection, layer.name) for layer in layers]
        boxes = [box for box in boxes if None not in box]
        if not boxes:
            return None
        wests, souths, easts, norths = zip(*boxes)
        return min(wests), min(souths), max(easts), max(norths)

    def insert(self, table: Stored, rows: Sequence[Row], keep_ids: bool = False) -> None:
        """Adds the rows. They get new fids, unless `keep_ids` is set."""
        if not rows:
            return
        is_many = len(rows) > _MANY_ROWS and not keep_ids
        columns = _filled_columns(table, rows)
        shared = _take_shared(columns) if is_many else {}
        if keep_ids:
            columns["fid"] = [row.get("fid") for row in rows]
        if not columns:
            columns["fid"] = [None] * len(rows)  # a statement needs a column
        if _is_layer(table):
            columns["geom"] = [row.get("geom") for row in rows]
        with self.transaction(), self._connection() as connection:
            if is_many:
                geopackage_writing.insert_many(connection, table.name, _with_blobs(columns), shared)
                self._note_change(table)
            else:
                values = sql("(", names(columns), ") VALUES", placeholders(len(columns)))
                self._write(table, sql("INSERT INTO", quoted(table.name), values), zip(*_with_blobs(columns).values()))
            if self.witness:
                self.witness.inserted(table, _inserted_ids(connection, table, columns), columns, shared)

    def update(self, table: Stored, fid: int, changes: Row) -> None:
        settings = ", ".join(quoted(column) + " = ?" for column in changes)
        values = [geopackage.to_blob(value) if column == "geom" else value for column, value in changes.items()]
        if self.witness:
            self.witness.updating(table, fid, changes)
        self._write(table, sql("UPDATE", quoted(table.name), "SET", settings, "WHERE fid = ?"), [[*values, fid]])

    def amend(self, table: Stored, row: Row, values: Row) -> None:
        """Gives the row, here and on disk, those of the values that it does not have yet."""
        changes = {name: value for name, value in values.items() if row.get(name) != value}
        if changes:
            self.update(table, row["fid"], changes)
            row.update(changes)

    def delete(self, table: Stored, rows: Iterable[Row]) -> None:
        ids = [row["fid"] for row in rows]
        if not ids:
            return
        if self.witness:
            self.witness.deleting(table, ids)
        self._write(table, sql("DELETE FROM", quoted(table.name), "WHERE fid = ?"), [[fid] for fid in ids])

    def mirror(self, table: Stored, key: str, rows: Sequence[Row]) -> None:
        """Makes the table hold `rows`, matched by the column `key`. It writes only what differs."""
        old = {row[key]: row for row in self.rows(table)}
        self.insert(table, [row for row in rows if row[key] not in old])
        for row in rows:
            if row[key] in old:
                self.amend(table, old.pop(row[key]), row)
        self.delete(table, old.values())

    def define(self, model: Path, tables: Iterable[str]) -> None:
        """Creates the tables and columns that are missing, as the GeoPackage `model` has them."""
        with self.transaction(), self._connection() as connection, closing(geopackage.connect(model)) as source:
            for table in tables:
                geopackage_writing.copy_definitions(source, connection, table)

    def replace(self, table: Stored, rows: Sequence[Row], **among: Iterable[object]) -> None:
        """Makes a derived table, or the part that the keywords select, hold `rows`. If it does, nothing is written."""
        columns = ["geom", *(field.name for field in table.fields)]
        with self.transaction():
            old = self.rows(table, **among)
            old_cells = [list(map(row.get, columns)) for row in old]
            new_cells = [list(map(row.get, columns)) for row in rows]
            if old_cells != new_cells:
                self.delete(table, old)
                self.insert(table, rows)

    def _write(self, table: Stored, statement: str, values: Iterable[Sequence[object]]) -> None:
        with self.transaction(), self._connection() as connection:
            if connection.executemany(statement, values).rowcount:
                self._note_change(table)

    def _note_change(self, table: Stored) -> None:
        if _is_layer(table):
            self._changed_layers.add(table.name)

    def copy_to(self, target: Path) -> None:
        """Copies the committed state, with the edits that QGIS has saved only to the write-ahead log."""
        geopackage.copy(self.path, target)

    def load_from(self, other: Path, keeping: Collection[str]) -> None:
        """Takes on another database's rows, but for the tables in `keeping`. It is safe while QGIS has this open."""
        with self.transaction(), self._connection() as connection, closing(geopackage.connect(other)) as source:
            for table in geopackage.contents(source):
                if table in keeping:
                    continue
                geopackage_writing.copy_definitions(source, connection, table)
                geopackage_writing.copy_rows(source, connection, table)
                if geopackage.columns_of(connection, spatial_index(table)):
                    self._changed_layers.add(table)


def _is_layer(table: Stored) -> bool:
    return hasattr(table, "geometry")


def _where(tests: list[str]) -> str:
    return "WHERE " + " AND ".join(tests) if tests else ""


def _filled_columns(table: Stored, rows: Sequence[Row]) -> Columns:
    """Turns rows into columns. Those without any value are left out, because binding None is slow."""
    header = [field.name for field in table.fields]
    cells: list[object] = []
    for row in rows:  # visiting each row once is several times quicker than once for each column
        cells.extend(map(row.get, header))
    columns = {name: cells[position :: len(header)] for position, name in enumerate(header)}
    return {name: values for name, values in columns.items() if any(value is not None for value in values)}


def _take_shared(columns: Columns) -> Row:
    """Removes the columns that repeat one value, and returns those values."""
    shared = {}
    for name, values in list(columns.items()):
        if values[0] == values[-1] and values.count(values[0]) == len(values):
            shared[name] = columns.pop(name)[0]
    return shared


def _with_blobs(columns: Columns) -> Columns:
    if "geom" not in columns:
        return columns
    return {**columns, "geom": list(map(geopackage.to_blob, columns["geom"]))}


def _inserted_ids(connection: sqlite3.Connection, table: Stored, columns: Columns) -> Sequence[int]:
    """Returns the fids of the rows that were just inserted."""
    if "fid" in columns and columns["fid"][0] is not None:
        return columns["fid"]
    count = len(next(iter(columns.values())))
    last = last_id(connection, table.name)
    return range(last - count + 1, last + 1)


def _bounds(connection: sqlite3.Connection, layer: str) -> tuple[float | None, ...]:
    """Returns west, south, east and north, which are all None for an empty layer."""
    statement = sql("SELECT min(minx), min(miny), max(maxx), max(maxy) FROM", quoted(spatial_index(layer)))
    return connection.execute(statement).fetchone()


def _record_extent(connection: sqlite3.Connection, layer: str) -> None:
    """Updates the extent that the GeoPackage states, to which QGIS zooms."""
    connection.execute(
        "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?, "
        "last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now') WHERE table_name = ?",
        (*_bounds(connection, layer), layer),
    )

"""Writes many rows, or whole tables, into a GeoPackage inside the caller's open transaction."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping
from itertools import chain

from .geopackage import Columns, columns_of, envelope, names, placeholders, quoted, sql

_ROWS_A_STATEMENT = 400  # SQLite takes 32,766 values in one statement
# The GeoPackage's own tables that have rows about each layer.
_REGISTERS = ("gpkg_contents", "gpkg_ogr_contents", "gpkg_geometry_columns", "gpkg_extensions", "gpkg_data_columns")


def spatial_index(table: str) -> str:
    """Returns the name of a layer's spatial index."""
    return f"rtree_{table}_geom"


def last_id(connection: sqlite3.Connection, table: str) -> int:
    return connection.execute(sql("SELECT max(fid) FROM", quoted(table))).fetchone()[0]


def insert_many(connection: sqlite3.Connection, table: str, columns: Columns, shared: Mapping[str, object]) -> None:
    """Inserts thousands of new rows. `shared` has the values that are the same in all of them.

    The triggers that index and count each row would call back into Python five times a row. So, as GDAL does, this
    drops them, does their work afterwards and puts them back.
    """
    count = len(next(iter(columns.values())))
    indexing = f"{spatial_index(table)}_insert"
    counting = f"trigger_insert_feature_count_{table}"
    triggers = dict(
        connection.execute("SELECT name, sql FROM sqlite_master WHERE name IN (?, ?)", (indexing, counting))
    )
    for name in triggers:
        connection.execute(sql("DROP TRIGGER", quoted(name)))
    _insert_in_batches(connection, table, columns, shared)
    if indexing in triggers:
        _index_last_rows(connection, table, columns["geom"])
    if counting in triggers:
        statement = "UPDATE gpkg_ogr_contents SET feature_count = feature_count + ? WHERE table_name = ?"
        connection.execute(statement, (count, table))
    for definition in triggers.values():
        connection.execute(definition)


def _insert_in_batches(
    connection: sqlite3.Connection, table: str, columns: Columns, shared: Mapping[str, object]
) -> None:
    """Inserts hundreds of rows a statement, and binds the shared values once for all of them."""
    selected = "?, " * len(shared) + "*"
    start = sql("INSERT INTO", quoted(table), "(", names([*shared, *columns]), ") SELECT", selected, "FROM (VALUES")
    count = len(next(iter(columns.values())))
    for first in range(0, count, _ROWS_A_STATEMENT):
        rows = list(zip(*(values[first : first + _ROWS_A_STATEMENT] for values in columns.values())))
        statement = sql(start, ",".join([placeholders(len(columns))] * len(rows)), ")")
        connection.execute(statement, [*shared.values(), *chain.from_iterable(rows)])


def _index_last_rows(connection: sqlite3.Connection, table: str, blobs: list[bytes | None]) -> None:
    """Adds the shapes of the rows that were just inserted to the spatial index."""
    first_id = last_id(connection, table) - len(blobs) + 1
    boxes = ((fid, *envelope(blob)) for fid, blob in enumerate(blobs, first_id) if blob)
    connection.executemany(sql("INSERT INTO", quoted(spatial_index(table)), "VALUES (?, ?, ?, ?, ?)"), boxes)


def copy_definitions(source: sqlite3.Connection, target: sqlite3.Connection, table: str) -> None:
    """Creates a table, or the columns that it lacks. Unlike GDAL, it does so inside the open transaction."""
    present = {name.lower() for name in columns_of(target, table)}
    if not present:
        _create_table(source, target, table)
        _register_table(source, target, table)
        return
    for name, kind in columns_of(source, table).items():
        if name.lower() not in present:
            target.execute(sql("ALTER TABLE", quoted(table), "ADD COLUMN", quoted(name), kind))


def _create_table(source: sqlite3.Connection, target: sqlite3.Connection, table: str) -> None:
    """Creates the table with its spatial index and triggers."""
    index = spatial_index(table)
    target.execute(sql("DROP TABLE IF EXISTS", quoted(index)))
    tables_first = (
        "SELECT type, name, sql FROM sqlite_master WHERE tbl_name IN (?, ?) AND sql NOTNULL ORDER BY type <> 'table'"
    )
    for kind, name, definition in source.execute(tables_first, (table, index)):
        target.execute(sql("DROP", kind, "IF EXISTS", quoted(name)))  # a renamed table takes its triggers with it
        target.execute(definition)


def _register_table(source: sqlite3.Connection, target: sqlite3.Connection, table: str) -> None:
    """Lists the new, empty table in the GeoPackage's own tables."""
    for register in _REGISTERS:
        if not (columns_of(source, register) and columns_of(target, register)):
            continue
        target.execute(sql("DELETE FROM", register, "WHERE table_name = ?"), (table,))
        for values in source.execute(sql("SELECT * FROM", register, "WHERE table_name = ?"), (table,)):
            target.execute(sql("INSERT INTO", register, "VALUES", placeholders(len(values))), values)
    if columns_of(target, "gpkg_ogr_contents"):
        target.execute("UPDATE gpkg_ogr_contents SET feature_count = 0 WHERE table_name = ?", (table,))


def copy_rows(source: sqlite3.Connection, target: sqlite3.Connection, table: str) -> None:
    """Replaces the target's rows with the source's."""
    columns = list(columns_of(source, table))
    target.execute(sql("DELETE FROM", quoted(table)))
    statement = sql("INSERT INTO", quoted(table), "(", names(columns), ") VALUES", placeholders(len(columns)))
    target.executemany(statement, source.execute(sql("SELECT", names(columns), "FROM", quoted(table))))

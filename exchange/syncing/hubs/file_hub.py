"""A hub that is one SQLite file, on a stick or a shared drive."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

from ....common.errors import FirelineError
from ....common.text import tr
from ....toolkit import files, geopackage
from .hub import About, Head, HubRecord

ENDING = ".firehub"
_CREATE_TABLES = """
CREATE TABLE fireline_hub (format INTEGER, id TEXT, edition TEXT);
CREATE TABLE batch (revision INTEGER PRIMARY KEY, id TEXT UNIQUE);
CREATE TABLE entry (key TEXT PRIMARY KEY, revision INTEGER, is_restricted INTEGER, author TEXT, time TEXT, body TEXT);
CREATE INDEX entry_revision ON entry (revision);
"""
_READ_RECORDS = "SELECT key, body, is_restricted, author, time FROM entry WHERE revision > ? ORDER BY revision, rowid"
_WRITE_RECORD = "INSERT OR REPLACE INTO entry (key, body, is_restricted, author, time, revision) VALUES (?,?,?,?,?,?)"


class FileHub:
    """A `Hub` in a SQLite file. Whoever can open the file sees all of it."""

    sees_all = True

    def __init__(self, path: Path, may_start: bool) -> None:
        self._path = path
        self.name = str(path)
        if not (path.is_file() or (may_start and path.parent.is_dir() and not path.exists())):
            raise FirelineError(
                tr("There is no hub at {path}.").format(path=path),
                tr("Put in the stick or connect the drive, and check the file's name."),
            )

    @contextmanager
    def _transaction(self, to_write: bool = False) -> Iterator[sqlite3.Connection]:
        try:
            with closing(geopackage.connect(self._path)) as connection:
                if to_write:
                    geopackage.when_free(connection, "BEGIN IMMEDIATE")
                else:
                    geopackage.begin_reading(connection)
                yield connection
                geopackage.when_free(connection, "COMMIT")
        except sqlite3.Error as error:
            if geopackage.is_locked(error):
                raise geopackage.Busy(self._path) from error
            raise FirelineError(
                tr("Cannot use {path} as a hub: {cause}.").format(path=self._path, cause=error),
                tr(
                    "Check the drive and the file. If the hub is damaged, "
                    "move it away and sync everyone with a new one."
                ),
            ) from error

    def about(self) -> About | None:
        if not self._path.exists():
            return None
        with self._transaction() as connection:
            return About(*connection.execute("SELECT format, id, edition FROM fireline_hub").fetchone())

    def start(self, about: About) -> None:
        """Builds the file aside and then moves it into place. If another workstation is first, its hub stays."""
        with files.scratch(self._path.parent) as scratch:
            draft = scratch / "hub"
            with geopackage.guarded(self._path), closing(sqlite3.connect(draft)) as connection:
                connection.executescript(_CREATE_TABLES)
                connection.execute("INSERT INTO fireline_hub VALUES (?, ?, ?)", about)
                connection.commit()
            files.place(draft, self._path)

    def revision_of(self, batch: str) -> int | None:
        with self._transaction() as connection:
            row = connection.execute("SELECT revision FROM batch WHERE id = ?", [batch]).fetchone()
        return row[0] if row else None

    def body_of(self, key: str) -> str | None:
        with self._transaction() as connection:
            row = connection.execute("SELECT body FROM entry WHERE key = ?", [key]).fetchone()
        return row[0] if row else None

    def pull(self, since: int) -> tuple[Head, list[HubRecord]]:
        with self._transaction() as connection:
            head = _read_head(connection)
            return head, [HubRecord(*row) for row in connection.execute(_READ_RECORDS, [since])]

    def push(self, since: int, batch: str, records: Sequence[HubRecord]) -> bool:
        revision = since + 1
        with self._transaction(to_write=True) as connection:
            if _read_head(connection).revision != since:
                return False
            connection.execute("PRAGMA cache_size=-1048576")  # 1 GiB, since a spill would have to wait for readers
            connection.execute("INSERT INTO batch VALUES (?, ?)", [revision, batch])
            connection.executemany(_WRITE_RECORD, ((*record, revision) for record in records))
        return True

    def close(self) -> None:
        """Does nothing. No connection stays open between calls, so a stick may be pulled at any time."""


def _read_head(connection: sqlite3.Connection) -> Head:
    row = connection.execute("SELECT revision, id FROM batch ORDER BY revision DESC LIMIT 1").fetchone()
    return Head(*row) if row else Head()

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
_TABLES = """
CREATE TABLE fireline_hub (format INTEGER, id TEXT, edition TEXT);
CREATE TABLE batch (revision INTEGER PRIMARY KEY, id TEXT UNIQUE);
CREATE TABLE entry (key TEXT PRIMARY KEY, revision INTEGER, is_restricted INTEGER, author TEXT, time TEXT, body TEXT);
CREATE INDEX entry_revision ON entry (revision);
"""


class FileHub:
    sees_all = True

    def __init__(self, path: Path, may_start: bool) -> None:
        self._path, self.name = path, str(path)
        if not (path.is_file() or (may_start and path.parent.is_dir() and not path.exists())):
            raise FirelineError(
                tr("There is no hub at {path}.").format(path=path),
                tr("Put in the stick or connect the drive, and check the file's name."),
            )

    @contextmanager
    def _connection(self, to_write: bool = False) -> Iterator[sqlite3.Connection]:
        try:
            with closing(geopackage.connect(self._path)) as connection:
                geopackage.when_free(connection, "BEGIN IMMEDIATE") if to_write else geopackage.begin_reading(
                    connection
                )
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
        with self._connection() as connection:
            return About(*connection.execute("SELECT format, id, edition FROM fireline_hub").fetchone())

    def start(self, about: About) -> None:
        """If another workstation is first, its hub stays."""
        with files.scratch(self._path.parent) as work:
            with geopackage.guarded(self._path), closing(sqlite3.connect(work / "hub")) as made:
                made.executescript(_TABLES)
                made.execute("INSERT INTO fireline_hub VALUES (?, ?, ?)", about)
                made.commit()
            files.place(work / "hub", self._path)

    def revision_of(self, batch: str) -> int | None:
        with self._connection() as connection:
            return next(
                (one for (one,) in connection.execute("SELECT revision FROM batch WHERE id = ?", [batch])), None
            )

    def body_of(self, key: str) -> str | None:
        with self._connection() as connection:
            return next((one for (one,) in connection.execute("SELECT body FROM entry WHERE key = ?", [key])), None)

    def pull(self, since: int) -> tuple[Head, list[HubRecord]]:
        with self._connection() as connection:
            statement = (
                "SELECT key, body, is_restricted, author, time FROM entry WHERE revision > ? ORDER BY revision, rowid"
            )
            return _head(connection), list(map(HubRecord._make, connection.execute(statement, [since])))

    def push(self, since: int, batch: str, entries: Sequence[HubRecord]) -> bool:
        with self._connection(to_write=True) as connection:
            if _head(connection).revision != since:
                return False
            connection.execute("PRAGMA cache_size=-1048576")  # a spill would have to wait for readers
            connection.execute("INSERT INTO batch VALUES (?, ?)", [since + 1, batch])
            statement = (
                "INSERT OR REPLACE INTO entry (key, body, is_restricted, author, time, revision) VALUES (?,?,?,?,?,?)"
            )
            connection.executemany(statement, ((*entry, since + 1) for entry in entries))
        return True

    def close(self) -> None:
        """Nothing stays open between calls, so a stick may be pulled at any time."""


def _head(connection: sqlite3.Connection) -> Head:
    return Head(*connection.execute("SELECT revision, id FROM batch ORDER BY revision DESC LIMIT 1").fetchone() or ())

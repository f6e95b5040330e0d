"""A hub in a PostgreSQL database."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri

from ....common.errors import FirelineError
from ....common.text import tr
from .hub import About, Head, HubRecord

_USUAL = {"connect_timeout": "10", "keepalives_idle": "20", "keepalives_interval": "5", "client_encoding": "UTF8"}
_GRANTS = {
    "fireline_team": """GRANT USAGE ON SCHEMA fireline TO fireline_team;
        GRANT SELECT ON fireline.hub, fireline.batch, fireline.entry TO fireline_team;
        GRANT EXECUTE ON FUNCTION fireline.push TO fireline_team""",
    "fireline_reader": "GRANT USAGE ON SCHEMA fireline TO fireline_reader",
}
_VIEWERS = {
    "fireline_team": "GRANT SELECT ON fireline.points, fireline.lines, fireline.polygons TO fireline_team",
    "fireline_reader": "GRANT SELECT ON fireline.points, fireline.lines, fireline.polygons TO fireline_reader",
}


def is_address(text: str) -> bool:
    return bool(re.match(r"(?i)postgres(ql)?://|(service|host|dbname)\s*=", text))


def without_password(address: str) -> str:
    text = re.sub(r"(://[^:/@]*):.*@", r"\1@", address)
    return re.sub(r"(?i)(?<=[?& ])(ssl)?password\s*=\s*('(\\.|[^'])*'|[^&\s]*)&?", "", text).rstrip("?& ")


def _script(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


class PostgresHub:
    def __init__(self, address: str, login: str) -> None:
        """`login` is the id of a configuration in QGIS's authentication manager."""
        self.name, self.sees_all = without_password(address), True
        try:
            import psycopg2
        except ImportError as error:
            raise FirelineError(
                tr("This QGIS came without psycopg2, which a PostgreSQL hub needs."), tr("Use a file as the hub.")
            ) from error
        self._driver: Any = psycopg2
        try:
            settings = {**_USUAL, **psycopg2.extensions.parse_dsn(address), **self._login(login)}
        except psycopg2.Error:  # its words may quote the password
            raise FirelineError(
                tr("'{value}' is not the address of a database.").format(value=self.name),
                tr("Write it as postgresql://server/database or as service=NAME."),
            ) from None
        with self._guarded():
            self._connection = psycopg2.connect(**settings)

    def _login(self, login: str) -> dict[str, str]:
        uri = QgsDataSourceUri()
        uri.setAuthConfigId(login)
        return dict(self._driver.extensions.parse_dsn(uri.connectionInfo(True))) if login else {}

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        try:
            yield
        except self._driver.Error as error:
            cause = " ".join(str(error).strip().splitlines()[:1]).rstrip(".")
            if "password" in cause or "authentication" in cause or error.pgcode == "42501" or "permission" in cause:
                remedy = tr("Check the login, and that the server's administrator has given it its role.")
            else:
                remedy = tr("Check the address and the network. It is safe to sync again.")
            text = tr("Cannot use {path} as a hub: {cause}.").format(path=self.name, cause=cause)
            raise FirelineError(text, remedy) from None

    @contextmanager
    def _cursor(self) -> Iterator[Any]:
        with self._guarded(), self._connection, self._connection.cursor() as cursor:
            yield cursor

    def _one(self, statement: str, *values: object) -> Any:
        with self._cursor() as cursor:
            cursor.execute(statement, values)
            return cursor.fetchone()

    def about(self) -> About | None:
        if not self._one("SELECT 1 FROM pg_namespace WHERE nspname = 'fireline'"):
            return None
        *about, self.sees_all = self._one("SELECT format, id, edition, fireline.sees_all() FROM fireline.hub")
        return About(*about)

    def start(self, about: About) -> None:
        with self._cursor() as cursor:
            cursor.execute("SELECT pg_advisory_xact_lock(hashtext('fireline'))")
            cursor.execute("SELECT 1 FROM pg_namespace WHERE nspname = 'fireline'")
            if cursor.fetchone() is None:
                cursor.execute(_script("hub.sql"))
                cursor.execute("INSERT INTO fireline.hub VALUES (%s, %s, %s)", about)

    def _keep_up(self, cursor: Any) -> None:
        """The owner's syncs take in PostGIS and the team's roles, whenever those were added."""
        cursor.execute("SELECT pg_has_role(nspowner, 'USAGE') FROM pg_namespace WHERE nspname = 'fireline'")
        if not cursor.fetchone()[0]:
            return
        cursor.execute("SELECT pg_advisory_xact_lock(hashtext('fireline'))")
        cursor.execute("SELECT to_regclass('fireline.points') IS NOT NULL, to_regtype('geometry') IS NOT NULL")
        has_views, has_postgis = cursor.fetchone()
        if has_postgis and not has_views:
            cursor.execute(_script("views.sql"))
        cursor.execute("SELECT rolname, has_schema_privilege(oid, 'fireline', 'USAGE') FROM pg_roles")
        for role, is_granted in (one for one in cursor.fetchall() if one[0] in _GRANTS):
            if not is_granted or has_postgis != has_views:
                cursor.execute(";".join([_GRANTS[role], *[_VIEWERS[role]] * has_postgis]))

    def revision_of(self, batch: str) -> int | None:
        return (self._one("SELECT revision FROM fireline.batch WHERE id = %s", batch) or [None])[0]

    def body_of(self, key: str) -> str | None:
        return (self._one("SELECT body FROM fireline.entry WHERE key = %s", key) or [None])[0]

    def pull(self, since: int) -> tuple[Head, list[HubRecord]]:
        with self._cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
            cursor.execute("SELECT revision, id FROM fireline.batch ORDER BY revision DESC LIMIT 1")
            head = Head(*cursor.fetchone() or ())
            columns = "SELECT key, body, is_restricted, author, time FROM fireline.entry"
            cursor.execute(f"{columns} WHERE revision > %s ORDER BY revision, place", [since])
            return head, list(map(HubRecord._make, cursor))

    def push(self, since: int, batch: str, entries: Sequence[HubRecord]) -> bool:
        keys, bodies, restricted, authors, times = map(list, zip(*entries))
        statement = "SELECT fireline.push(%s, %s, %s, %s::text[], %s, %s, %s)"
        return bool(self._one(statement, since, batch, keys, bodies, restricted, authors[0], times[0])[0])

    def open_to_the_team(self) -> None:
        with self._cursor() as cursor:
            self._keep_up(cursor)

    def close(self) -> None:
        self._connection.close()

"""A hub in a PostgreSQL database. `hub.sql` defines it, and `views.sql` adds layers for other tools."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsDataSourceUri

from ....common.errors import FirelineError
from ....common.text import tr
from .hub import About, Head, HubRecord

if TYPE_CHECKING:  # not every QGIS comes with psycopg2
    from psycopg2.extensions import cursor as Cursor

_DEFAULT_SETTINGS = {
    "connect_timeout": "10",
    "keepalives_idle": "20",
    "keepalives_interval": "5",
    "client_encoding": "UTF8",
}
_INSUFFICIENT_PRIVILEGE = "42501"  # PostgreSQL's error code
_FIND_SCHEMA = "SELECT 1 FROM pg_namespace WHERE nspname = 'fireline'"
_LOCK_SCHEMA = "SELECT pg_advisory_xact_lock(hashtext('fireline'))"
_READ_RECORDS = (
    "SELECT key, body, is_restricted, author, time FROM fireline.entry WHERE revision > %s ORDER BY revision, place"
)
_HUB_GRANTS = {
    "fireline_team": """GRANT USAGE ON SCHEMA fireline TO fireline_team;
        GRANT SELECT ON fireline.hub, fireline.batch, fireline.entry TO fireline_team;
        GRANT EXECUTE ON FUNCTION fireline.push TO fireline_team""",
    "fireline_reader": "GRANT USAGE ON SCHEMA fireline TO fireline_reader",
}
_VIEW_GRANTS = {
    "fireline_team": "GRANT SELECT ON fireline.points, fireline.lines, fireline.polygons TO fireline_team",
    "fireline_reader": "GRANT SELECT ON fireline.points, fireline.lines, fireline.polygons TO fireline_reader",
}


def is_address(text: str) -> bool:
    """Says whether the text names a PostgreSQL database, as a URL or as settings."""
    return bool(re.match(r"(?i)postgres(ql)?://|(service|host|dbname)\s*=", text))


def without_password(address: str) -> str:
    """Removes a password that follows the user's name in a URL, and one that is given as a setting."""
    text = re.sub(r"(://[^:/@]*):.*@", r"\1@", address)
    text = re.sub(r"(?i)(?<=[?& ])(ssl)?password\s*=\s*('(\\.|[^'])*'|[^&\s]*)&?", "", text)
    return text.rstrip("?& ")


def not_an_address(address_without_password: str) -> FirelineError:
    return FirelineError(
        tr("'{value}' is not the address of a database.").format(value=address_without_password),
        tr("Write it as postgresql://server/database or as service=NAME."),
    )


def _read_script(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


class PostgresHub:
    """A `Hub` on a PostgreSQL server, which withholds Restricted rows from logins without the role to see them."""

    def __init__(self, address: str, login: str) -> None:
        """Connects. `login` is the id of a configuration in QGIS's authentication manager."""
        self.name = without_password(address)
        self.sees_all = True  # until `about` has asked
        try:
            import psycopg2
        except ImportError as error:
            raise FirelineError(
                tr("This QGIS came without psycopg2, which a PostgreSQL hub needs."), tr("Use a file as the hub.")
            ) from error
        self._psycopg2 = psycopg2
        try:
            settings = {**_DEFAULT_SETTINGS, **psycopg2.extensions.parse_dsn(address), **self._login_settings(login)}
        except psycopg2.Error:
            raise not_an_address(self.name) from None  # the error's own words may quote the password
        with self._explaining_errors():
            self._connection = psycopg2.connect(**settings)

    def _login_settings(self, login: str) -> dict[str, str]:
        if not login:
            return {}
        uri = QgsDataSourceUri()
        uri.setAuthConfigId(login)
        return dict(self._psycopg2.extensions.parse_dsn(uri.connectionInfo(True)))

    @contextmanager
    def _explaining_errors(self) -> Iterator[None]:
        try:
            yield
        except self._psycopg2.Error as error:
            lines = str(error).strip().splitlines()
            cause = lines[0].rstrip(".") if lines else ""
            mentions_login = any(word in cause for word in ("password", "authentication", "permission"))
            if mentions_login or error.pgcode == _INSUFFICIENT_PRIVILEGE:
                remedy = tr("Check the login, and that the server's administrator has given it its role.")
            else:
                remedy = tr("Check the address and the network. It is safe to sync again.")
            text = tr("Cannot use {path} as a hub: {cause}.").format(path=self.name, cause=cause)
            raise FirelineError(text, remedy) from None

    @contextmanager
    def _transaction(self) -> Iterator[Cursor]:
        with self._explaining_errors(), self._connection, self._connection.cursor() as cursor:
            yield cursor

    def _fetch_value(self, statement: str, *parameters: object) -> Any:
        """Returns the first value of the first row, or None if there is no row."""
        with self._transaction() as cursor:
            cursor.execute(statement, parameters)
            row = cursor.fetchone()
        return row[0] if row else None

    def about(self) -> About | None:
        if not self._fetch_value(_FIND_SCHEMA):
            return None
        with self._transaction() as cursor:
            cursor.execute("SELECT format, id, edition, fireline.sees_all() FROM fireline.hub")
            version, hub_id, edition, self.sees_all = cursor.fetchone()
        return About(version, hub_id, edition)

    def start(self, about: About) -> None:
        with self._transaction() as cursor:
            cursor.execute(_LOCK_SCHEMA)
            cursor.execute(_FIND_SCHEMA)
            if cursor.fetchone() is None:
                cursor.execute(_read_script("hub.sql"))
                cursor.execute("INSERT INTO fireline.hub VALUES (%s, %s, %s)", about)

    def revision_of(self, batch: str) -> int | None:
        return self._fetch_value("SELECT revision FROM fireline.batch WHERE id = %s", batch)

    def body_of(self, key: str) -> str | None:
        return self._fetch_value("SELECT body FROM fireline.entry WHERE key = %s", key)

    def pull(self, since: int) -> tuple[Head, list[HubRecord]]:
        with self._transaction() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")  # so that the head fits the records
            cursor.execute("SELECT revision, id FROM fireline.batch ORDER BY revision DESC LIMIT 1")
            last_batch = cursor.fetchone()
            head = Head(*last_batch) if last_batch else Head()
            cursor.execute(_READ_RECORDS, [since])
            return head, [HubRecord(*row) for row in cursor]

    def push(self, since: int, batch: str, records: Sequence[HubRecord]) -> bool:
        keys = [record.key for record in records]
        bodies = [record.body for record in records]
        restricted = [record.is_restricted for record in records]
        first = records[0]  # a batch has one author and one time
        statement = "SELECT fireline.push(%s, %s, %s, %s::text[], %s, %s, %s)"
        return bool(self._fetch_value(statement, since, batch, keys, bodies, restricted, first.author, first.time))

    def open_to_the_team(self) -> None:
        """Adds the views and grants the team's roles their rights, if this login owns the hub.

        PostGIS and the roles may be added to the server at any time, so each of the owner's syncs looks for them.
        """
        with self._transaction() as cursor:
            cursor.execute("SELECT pg_has_role(nspowner, 'USAGE') FROM pg_namespace WHERE nspname = 'fireline'")
            (is_owner,) = cursor.fetchone()
            if not is_owner:
                return
            cursor.execute(_LOCK_SCHEMA)
            cursor.execute("SELECT to_regclass('fireline.points') IS NOT NULL, to_regtype('geometry') IS NOT NULL")
            had_views, has_postgis = cursor.fetchone()
            if has_postgis and not had_views:
                cursor.execute(_read_script("views.sql"))
            cursor.execute("SELECT rolname, has_schema_privilege(oid, 'fireline', 'USAGE') FROM pg_roles")
            for role, is_granted in cursor.fetchall():
                if role in _HUB_GRANTS and (not is_granted or has_postgis != had_views):
                    cursor.execute(_HUB_GRANTS[role])
                    if has_postgis:
                        cursor.execute(_VIEW_GRANTS[role])

    def close(self) -> None:
        self._connection.close()

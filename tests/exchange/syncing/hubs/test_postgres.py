"""A real PostgreSQL cluster with the roles that the manual sets up."""

import psycopg2
import pytest
from pg_cluster import PASSWORDS
from qgis.core import QgsApplication, QgsAuthMethodConfig
from support import acres, every_byte, point, refused, square_at
from teams import join, named, sync


@pytest.fixture
def database(server, square):
    name = server.new_database()
    square.add(
        point(100, 100, "Drop Point", Label="DP-1", FeatureAccess="Incident"),
        point(900, 900, "Value at Risk", Label="Petroglyphs", FeatureAccess="Restricted"),
    )
    sync(square, HUB=server.address(name))
    return name


def ask(server, database, user, statement):
    connection = psycopg2.connect(server.address(database, user))
    try:
        with connection.cursor() as cursor:
            cursor.execute(statement)
            return cursor.fetchall()
    finally:
        connection.close()


def test_restricted_rows_reach_only_the_roles_that_may_have_them(server, database, square, tmp_path):
    giss, trainee = (join(server.address(database, user), tmp_path / user, user) for user in ("giss", "trainee"))
    assert named(giss, "Petroglyphs") and b"petroglyphs" not in every_byte(trainee.database)
    assert trainee.acres == acres(2000) and sync(trainee) == (0, 0, 0)
    with pytest.raises(psycopg2.errors.InsufficientPrivilege):
        ask(server, database, "trainee", "SELECT body FROM fireline.stored")
    trainee.edit("UPDATE Event_Point SET Comments = 'Room for six'")
    trainee.add(square_at(2200, "24T06", FeatureAccess="Incident"))
    square.edit("UPDATE Event_Point SET FeatureAccess = 'Restricted'")
    for fire in (square, trainee, square, trainee, giss):
        sync(fire)
    assert not trainee.rows("Event_Point") and "Room for six" in giss.findings("conflict")[0]
    assert [fire.acres for fire in (square, trainee, giss)] == [acres(2200)] * 3
    square.add(square_at(2400, "25T06", FeatureAccess="Restricted"))
    for fire in (square, trainee, square, giss):
        sync(fire)
    assert (giss.acres, len(giss.table("perimeters"))) == (acres(2400), 3) and trainee.acres != acres(2400)
    assert sync(trainee)[:2] == (0, 0)


def test_a_perimeter_that_becomes_restricted_leaves_the_limited_login(server, database, square, tmp_path):
    square.add(square_at(2200, "24T06", FeatureAccess="Incident"))
    sync(square)
    trainee = join(server.address(database, "trainee"), tmp_path / "trainee", "trainee")
    assert trainee.acres == acres(2200)
    square.edit("UPDATE Event_Polygon SET FeatureAccess = 'Restricted' WHERE FeatureAccess = 'Incident'")
    sync(square)
    assert "current perimeter is Restricted" in trainee.warnings("sync")
    assert len(trainee.rows("Event_Polygon")) == 1 and trainee.acres != acres(2200)
    trainee.edit("UPDATE Event_Point SET Comments = 'Room for six'")
    assert sync(trainee)[0] == 1 and sync(square)[1:] == (1, 0) and square.acres == acres(2200)
    square.edit("UPDATE Event_Polygon SET FeatureAccess = 'Incident' WHERE FeatureAccess = 'Restricted'")
    sync(square)
    assert "Restricted" not in trainee.warnings("sync") and trainee.acres == acres(2200)


def test_postgis_gets_read_only_views_of_what_is_current(server, database, square):
    server.admin("CREATE EXTENSION postgis", database)
    square.add(square_at(2200, "24T06", FeatureAccess="Public", Comments="C:\\u0000 \x00"))
    sync(square)
    assert ask(server, database, "county", "SELECT label FROM fireline.points") == [("DP-1",)]
    assert len(ask(server, database, "giss", "SELECT label FROM fireline.points")) == 2
    ((area,),) = ask(server, database, "county", "SELECT ST_Area(geom::geography) FROM fireline.polygons")
    assert area == pytest.approx(2200**2, rel=0.002)
    with pytest.raises(psycopg2.Error):
        ask(server, database, "county", "DELETE FROM fireline.points")


def test_logins_and_their_faults(server, database, square, tmp_path, monkeypatch):
    monkeypatch.setenv("PGPASSFILE", str(tmp_path / "none"))
    before, plain = square.state(), server.address(database)
    for address, said in {
        plain.replace("lead@", "lead:hunter2@"): "Check the login",
        plain.replace("lead@", "lead:ridge-1@") + "x": "does not exist",
        "service=unknown": "as a hub",
    }.items():
        with refused(said) as error:
            sync(square, HUB=address)
        assert "hunter2" not in str(error.value) and "ridge-1" not in str(error.value)
    assert square.state() == before
    assert "not remembered" in square.warnings("sync", HUB=plain.replace("lead@", "lead:ridge-1@"))
    settings = f"host=127.0.0.1 port={server.port} dbname={database} user=giss password={PASSWORDS['giss']}"
    (tmp_path / "services").write_text("\n".join(["[camp]", *settings.split(), ""]))
    monkeypatch.setenv("PGSERVICEFILE", str(tmp_path / "services"))
    assert named(join("service=camp", tmp_path / "joined"), "DP-1")
    manager, login = QgsApplication.authManager(), QgsAuthMethodConfig("Basic")
    assert manager.setMasterPassword("for this test", True)
    login.setName("Camp")
    login.setConfigMap({"username": "giss", "password": PASSWORDS["giss"]})
    assert manager.storeAuthenticationConfig(login)[0]
    sync(square, HUB=plain.replace("lead@", ""), LOGIN=login.id())
    assert sync(square) == (0, 0, 0)
    assert not [path for path in square.folder.rglob("*.*") if b"ridge-" in every_byte(path)]

"""Six workstations, with seeded edits, deletes, restores, skewed clocks, dropped replies and kills."""

import json
import os
import random
import shutil
from contextlib import suppress
from datetime import timedelta

import pytest
from qgis.core import QgsProcessingException
from support import at, box, long, point
from teams import differences, join, query, sync

from fireline.common.errors import FirelineError
from fireline.exchange.syncing import sync_base
from fireline.exchange.syncing.hubs import file_hub, postgres_hub, session
from fireline.incident.database import Database
from fireline.toolkit import clock

STEPS = int(os.environ.get("FIRELINE_STEPS", "12")) * 12
SEEDS = range(int(os.environ.get("FIRELINE_NIGHTS", "1")))
FIELDS = ("Label", "Comments", "PointName")


class Team:
    """Every value that is typed is unique. It may go only if someone who saw it changed it, deleted it or restored."""

    def __init__(self, fires, chance, monkeypatch, work):
        self.fires, self.chance, self._patch, self._work = fires, chance, monkeypatch, work
        self.typed, self.given_up, self.backups, self.count = set(), set(), {}, 0

    def values(self, fire, where="1"):
        return {
            value for row in query(fire, f"SELECT {', '.join(FIELDS)} FROM Event_Point WHERE {where}") for value in row
        }

    def anywhere(self, fire):
        aside = (json.loads(text) for row in query(fire, "SELECT Kept, Other FROM Sync_Conflict") for text in row)
        return self.values(fire) | {value for value in aside if isinstance(value, str)}

    def _new(self):
        self.count += 1
        self.typed.add(f"v{self.count}")
        return f"v{self.count}"

    def _some_point(self, fire):
        return self.chance.choice(query(fire, "SELECT fid FROM Event_Point ORDER BY Label")[:6] or [(0,)])[0]

    def add(self, fire):
        place = (self.chance.uniform(0, 2000) for _ in "xy")
        fire.add(point(*place, "Gate", Label=self._new(), FeatureAccess="Incident"))

    def edit(self, fire):
        name, fid = self.chance.choice(FIELDS), self._some_point(fire)
        for (old,) in query(fire, f"SELECT {name} FROM Event_Point WHERE fid = {fid}"):
            self.given_up.add(old)
            fire.edit(f"UPDATE Event_Point SET {name} = '{self._new()}' WHERE fid = {fid}")

    def move(self, fire):
        if fid := self._some_point(fire):
            fire.move("Event_Point", fid, point(self.chance.uniform(0, 2000), 50))

    def delete(self, fire):
        fid = self._some_point(fire)
        self.given_up |= self.values(fire, f"fid = {fid}")
        fire.edit(f"DELETE FROM Event_Point WHERE fid = {fid}")

    def mark(self, fire):
        start = self.chance.randrange(0, 1500, 100)
        fire.mark((0, start), (0, start + 400), STATE=self.chance.choice(["controlled", "controlled", "uncontrolled"]))

    def spot(self, fire):
        west = 3000 + 300 * len(self.typed) + 40 * self.fires.index(fire)
        ring = ", ".join("{} {}".format(*at(*place)) for place in [*box(west, 0, west + 30, 90), (west, 0)])
        with suppress(QgsProcessingException):  # it has one there already
            fire.run("editperimeter", SHAPE=f"POLYGON(({ring}))")

    def choose(self, fire):
        for conflict, key, name, *texts in query(fire, "SELECT ConflictID, Key, Field, Kept, Other FROM Sync_Conflict")[
            :1
        ]:
            self.given_up |= self.values(fire, f"GeometryID = '{key}'") & self.values_of(fire, key, name)
            self.given_up |= set(map(json.loads, texts))
            with suppress(QgsProcessingException):  # its feature has been deleted
                fire.run("settleconflicts", CONFLICT=conflict, KEEP=self.chance.choice(["current", "other"]))

    def values_of(self, fire, key, name):
        column = name if name in FIELDS else "NULL"
        return {value for (value,) in query(fire, f"SELECT {column} FROM Event_Point WHERE GeometryID = '{key}'")}

    def back_up(self, fire):
        fire.run("validate")
        self.backups[fire] = shutil.copy(fire.database, self._work / f"backup{self.fires.index(fire)}.gpkg")

    def restore(self, fire):
        if fire in self.backups:
            before = self.anywhere(fire)
            fire.run("restorebackup", BACKUP=self.backups[fire])
            self.given_up |= (before - self.anywhere(fire)) - self.sent

    sent = frozenset()

    def sync(self, fire):
        sync(fire, DELETES="send")
        self.sent |= self.anywhere(fire)

    def broken_sync(self, fire):
        """It stops dead before or after some call of the hub or some write of its own, so nothing is tidied."""
        targets = [
            (hub, name) for hub in (file_hub.FileHub, postgres_hub.PostgresHub) for name in ("push", "push", "pull")
        ]
        targets += [
            (sync_base.SyncBase, "agree"),
            (sync_base.SyncBase, "note"),
            (session.Session, "_catch_up"),
            (Database, "insert"),
        ]
        wanted, is_after, calls = self.chance.choice(targets)[1], self.chance.random() < 0.7, [self.chance.randrange(2)]
        with self._patch.context() as patch:
            for owner, name in {target for target in targets if target[1] == wanted}:
                whole = getattr(owner, name)

                def broken(*arguments, real=whole, **more):
                    calls[0] -= 1 + (wanted == "push")
                    result = real(*arguments, **more) if is_after or calls[0] >= 0 else None
                    if calls[0] < 0:
                        raise FirelineError("Cut off.")
                    return result

                patch.setattr(owner, name, broken)
            with suppress(QgsProcessingException):
                sync(fire, DELETES="send")

    def raced_sync(self, fire):
        """Another workstation gets in between its pull and its push."""
        other, real = self.chance.choice([one for one in self.fires if one is not fire]), session.build_batch
        with self._patch.context() as patch:

            def late(*arguments):
                patch.undo()
                self.edit(other)
                self.sync(other)
                return real(*arguments)

            patch.setattr(session, "build_batch", late)
            self.sync(fire)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", ["file", long("postgres")])
def test_six_workstations_end_alike_and_lose_nothing(square, tmp_path, monkeypatch, request, kind, seed):
    hub = tmp_path / "hub.firehub"
    if kind == "postgres":
        server = request.getfixturevalue("server")
        hub = server.address(server.new_database())
    chance, real_now = random.Random(f"{kind} {seed}"), clock.now
    square.add(*(point(100 * n, 500, "Gate", Label=f"g{n}", FeatureAccess="Incident") for n in range(5)))
    sync(square, HUB=hub)
    team = Team(
        [square, *(join(hub, tmp_path / f"w{n}", f"GISS {n}") for n in range(5))], chance, monkeypatch, tmp_path
    )
    skews = {fire: timedelta(hours=chance.uniform(-30, 30)) for fire in team.fires}
    acts = "add edit edit edit edit move delete mark spot choose back_up restore "
    acts += "sync sync sync broken_sync broken_sync raced_sync"
    for _ in range(STEPS):
        fire = chance.choice(team.fires)
        monkeypatch.setattr(clock, "now", lambda fire=fire: real_now() + skews[fire])
        getattr(team, chance.choice(acts.split()))(fire)
    for fire in team.fires * 2:
        team.sync(fire)
    assert [sync(fire)[:2] for fire in team.fires] == [(0, 0)] * 6
    for fire in team.fires:
        assert differences(fire, square) == []
    assert team.typed - team.given_up - team.anywhere(square) == set()
    edge = sum(float(row["Miles"]) for row in square.table("containment") if row["Edge"] == "Outer edge") * 1609.344
    assert square.metres("Completed Line") + square.metres("Uncontrolled Fire Edge") == pytest.approx(edge, abs=20)

"""After a power cut, a damaged file or a slip of the hand, the next run goes on or gives advice that works."""

import os
import re
import shutil
import sqlite3
import subprocess
import sys
import time
import zipfile
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from qgis.core import QgsProject
from support import ROOT, Feedback, Fire, acres, findings, long, pdf_text, point, read, refused, run, square_at

from fireline.toolkit import files, retry

# Leaves the journal of a half-written commit, as a power cut does.
CUT_OFF = """
import os, sqlite3, sys
db = sqlite3.connect(sys.argv[1], isolation_level=None)
db.executescript("PRAGMA cache_size=1; BEGIN; DELETE FROM Incident; INSERT INTO Setting (Value) VALUES (zeroblob(9e6))")
os.kill(os.getpid(), 9)
"""
# Runs an algorithm, with `toolkit.disk.move` dying after so many calls.
KILLED_WHILE_MOVING = """
import os, sys
sys.path.insert(0, sys.argv[1])
import headless
headless.start()
from fireline.toolkit import disk
left, move = [int(sys.argv[2])], disk.move
def mortal(*paths):
    move(*paths)
    left[0] -= 1
    left[0] or os.kill(os.getpid(), 9)
disk.move = mortal
headless.run("checknames", INPUT=sys.argv[3], RENAME=True)
headless.leave(0)
"""


@pytest.fixture
def backed_up(square):
    square.add(point(9, 9, "Drop Point", Label="DP-1"))
    square.run("updateperimeter", INPUT=square.file(square_at(2500, "24T06")))
    return square, next(square.folder.glob("incident_data/2*/*.gpkg"))


@contextmanager
def locked(fire, mode="IMMEDIATE"):
    code = f"import sqlite3, sys; db = sqlite3.connect(sys.argv[1]); db.execute('BEGIN {mode}'); input('held\\n')"
    with subprocess.Popen(
        [sys.executable, "-c", code, fire.database], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as holder:
        holder.stdout.readline()
        try:
            yield
        finally:
            holder.communicate(b"\n")


def in_a_mount_namespace(script):
    if subprocess.run(["unshare", "-m", "true"], capture_output=True).returncode:
        pytest.skip("mounting needs root")
    return subprocess.run(["unshare", "-m", "bash", "-c", script], capture_output=True, text=True)


def dead_links(fire):
    dead = []
    for path in fire.folder.glob("projects/*.qgz"):
        project = QgsProject()
        assert project.read(str(path))
        dead += [layer.source() for layer in project.mapLayers().values() if not layer.isValid()]
        project.clear()
    return dead


def test_a_power_cut_in_a_commit(square):
    subprocess.run([sys.executable, "-c", CUT_OFF, square.database])
    assert Path(f"{square.database}-journal").exists()
    assert square.acres == acres(2000)


@pytest.mark.parametrize("damage", ["cut short", "missing", "holed", "emptied", "missing beside a copy"])
def test_a_damaged_master_is_restored(backed_up, damage):
    fire, backup = backed_up
    data = fire.database.read_bytes()
    if damage == "emptied":
        fire.edit("DELETE FROM Incident")
    elif damage == "holed":
        with closing(sqlite3.connect(fire.database)) as db:
            (page,) = db.execute("SELECT rootpage FROM sqlite_master WHERE name = 'Event_Polygon'").fetchone()
        fire.database.write_bytes(data[: (page - 1) * 4096] + bytes(4096) + data[page * 4096 :])
    else:
        fire.database.write_bytes(data[:50000]) if damage == "cut short" else fire.database.unlink()
    if damage == "missing beside a copy":
        fire.database.with_name("2022_test_old.gpkg").write_bytes(data)
        assert "2022_test_old.gpkg is taken for the master" in fire.warnings("measure")
    else:
        with refused("Restore backup"):
            fire.run("measure")
    results = fire.run("restorebackup", BACKUP=backup)
    assert (results["DATABASE"], fire.acres, fire.warnings("measure")) == (str(fire.database), acres(2000), "")
    assert ("missing" in damage) == (results["PREVIOUS"] is None)
    assert (len(fire.rows("Event_Point")), dead_links(fire)) == (1, [])


def test_the_error_names_the_latest_backup(backed_up):
    fire, backup = backed_up
    fire.database.write_bytes(b"")
    with refused(re.escape(backup.name)):
        fire.run("closeshift")


@pytest.mark.parametrize("name", ["2022_test_old.gpkg", "2022_t.gpkg", "a.gpkg", "2022_oak_CA-BEU-000001.gpkg"])
def test_a_stray_copy_never_becomes_the_master(backed_up, new_fire, name):
    fire, backup = backed_up
    stray = new_fire(NAME="Oak", LOCAL_ID="1").database if "oak" in name else backup
    shutil.copy(stray, fire.database.with_name(name))
    assert fire.acres == acres(2500)
    fire.database.write_bytes(b"damaged")
    with refused("missing or damaged"):
        fire.run("measure")


@pytest.mark.parametrize("moves", [long(2), 3, long(4), long(5)])
@pytest.mark.parametrize("after", ["measure", "checknames"])
def test_a_renaming_that_was_cut_off_is_finished(square, tmp_path, moves, after):
    square.run("editincident", NAME="Oak", LOCAL_ID="777")
    done = subprocess.run(
        [sys.executable, "-c", KILLED_WHILE_MOVING, ROOT / "scripts", str(moves), square.folder], cwd=tmp_path
    )
    assert done.returncode == -9
    square.run("measure") if after == "measure" else run("checknames", INPUT=square.folder)
    renamed = Fire(square.folder)
    assert (renamed.database.name, dead_links(renamed)) == ("2022_oak_CA-BEU-000777.gpkg", [])
    assert renamed.warnings("measure") == ""
    run("checknames", INPUT=square.folder, UNDO=True)
    assert (square.database.exists(), dead_links(square), square.warnings("measure")) == (True, [], "")


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ("ALTER TABLE Event_Point DROP COLUMN RepairStatus", "RepairStatus"),
        ("ALTER TABLE Event_Line RENAME COLUMN IsVisible TO Shown", "IsVisible"),
        ("ALTER TABLE Incident DROP COLUMN GACC", "GACC"),
        *(
            (f"DELLAYER:{name}", name)
            for name in ("Route_Point", "Event_Polygon", "Unit_Log", "Setting", "Fire_State", "Perimeter_Version")
        ),
    ],
)
def test_a_removed_column_or_layer(square, tmp_path, change, name):
    square.edit(change)
    assert name in findings(square.run("validate"), "schema")[0]["Message"]
    with refused(f"{name}.*Run Repair"):
        square.run("measure")
    square.run("archive", DESTINATION=tmp_path / "drive")
    assert square.run("repair")["CHANGED"] >= 1
    assert square.findings("schema") == []
    if name == "Event_Polygon":
        square.run("setperimeter", TIME="2022-01-22 2200")
    square.add(point(9, 9, "Camp"))
    assert square.acres == acres(2000)


def test_a_removed_column_never_blocks_a_map_and_a_backup_brings_it_back(backed_up):
    fire, backup = backed_up
    fire.edit("ALTER TABLE Event_Point DROP COLUMN Label")
    feedback = Feedback()
    assert "DP-?" in pdf_text(fire.run("closeshift", feedback, PRODUCTS="iap")["FILES"][0])
    assert "Label has been removed" in feedback.warnings[0]
    fire.edit("DELLAYER:Event_Point")
    fire.run("restorebackup", BACKUP=backup)
    assert [row["Label"] for row in fire.rows("Event_Point")] == ["DP-1"]


@pytest.mark.parametrize(("project", "remedy"), [("iap", "RESET"), long("iap", "repair"), ("edit", "repair")])
def test_a_damaged_project(square, project, remedy):
    square.run("makemaps", PRODUCTS="iap")
    (path,) = square.folder.glob(f"projects/*_{project}_*.qgz")
    path.write_bytes(path.read_bytes()[:2000] + bytes(3000) + path.read_bytes()[5000:])
    assert path.name in square.findings("schema")[0]
    if project == "iap":
        with refused("is damaged.*Repair.*RESET"):
            square.run("makemaps", PRODUCTS="iap")
    square.run("repair") if remedy == "repair" else square.run("makemaps", PRODUCTS="iap", RESET=True)
    assert "989 acres" in pdf_text(square.run("makemaps", PRODUCTS="iap")["FILES"][0])
    assert (path.exists(), square.findings("schema"), dead_links(square)) == (True, [], [])


def test_rows_imported_during_a_restore_are_in_the_master_or_the_backup(backed_up):
    fire, backup = backed_up
    many = fire.file(*(point(i % 100, i // 100, "Camp") for i in range(6000)))
    with subprocess.Popen(
        [ROOT / "scripts/fireline", "importdata", f"INCIDENT={fire.folder}", f"INPUT={many}"]
    ) as other:
        while other.poll() is None and not list(fire.folder.glob("incident_data/.fireline-*")):
            time.sleep(0.005)
        time.sleep(0.05)
        results = fire.run("restorebackup", BACKUP=backup)
    assert other.returncode == 0
    assert sorted(len(read(results[name], "Event_Point")) for name in ("DATABASE", "PREVIOUS")) == [1, 6001]


@pytest.mark.parametrize("mode", ["IMMEDIATE", "EXCLUSIVE"])
def test_a_locked_database_is_blamed_on_the_other_program(square, monkeypatch, mode):
    monkeypatch.setattr(retry, "FOR_A_LOCK", 0.3)
    with locked(square, mode), refused("another program is writing"):
        square.run("addlogentry", ENTRY="x")


def test_a_wait_for_a_lock_can_be_cancelled(square):
    feedback = Feedback()
    feedback.setProgressText = lambda text: "Waiting" in text and feedback.cancel()
    with locked(square), refused("Cancelled"):
        square.run("addlogentry", feedback, ENTRY="x")


def test_working_folders_are_cleared_by_their_lock_and_not_by_the_clock(square):
    code = "import headless, os, sys, pathlib; headless.load_package(); from fireline.toolkit import files\n"
    code += "with files.scratch(pathlib.Path(sys.argv[1])): os.kill(os.getpid(), 9)"
    data = square.folder / "incident_data"
    with files.scratch(data) as live:
        subprocess.run([sys.executable, "-c", code, data], cwd=ROOT / "scripts")
        for path in data.glob(".fireline-*"):
            os.utime(path, (0, 0) if path.name.startswith(live.name) else (2**32, 2**32))
        assert len(list(data.glob(".fireline-*/"))) >= 2
        square.add(point(0, 0, "Camp"))
        assert {path.name.removesuffix(".lock") for path in data.glob(".fireline-*")} == {live.name}


@pytest.mark.parametrize("state", ["edited", "format 1"])
def test_a_read_only_incident_is_checked_and_archived(square, tmp_path, state):
    zipfile.ZipFile(ROOT / "tests/format_1/incident.zip").extractall(tmp_path)
    square.move("Event_Polygon", 1, square_at(2500, None))
    square.edit("PRAGMA journal_mode=WAL")
    folder, command = square.folder if state == "edited" else tmp_path / "2022_pena", ROOT / "scripts/fireline"
    done = in_a_mount_namespace(
        f"mount --bind -o ro {folder} {folder} && {command} validate INCIDENT={folder} && "
        f"{command} archive INCIDENT={folder} DESTINATION={tmp_path}/drive && "
        f"! {command} addlogentry INCIDENT={folder} ENTRY=x"
    )
    assert done.returncode == 0, done.stderr
    assert "Copy the incident to a folder that you may write to" in done.stderr
    restored = Fire(
        run("restorearchive", ARCHIVE=next(tmp_path.glob("drive/*.zip")), ROOT=tmp_path / "new")["INCIDENT"]
    )
    assert restored.acres == acres(2500 if state == "edited" else 2000)


@pytest.mark.long
def test_a_disk_that_fills_up_is_named_and_leaves_no_half_file(backed_up, tmp_path):
    fire, backup = backed_up
    fire.edit("UPDATE Event_Polygon SET FeatureAccess = 'Public'")
    fire.run("validate")
    (tmp_path / "disk").mkdir()
    script = Path(__file__).with_name("filling.py")
    done = in_a_mount_namespace(
        f"mount -t tmpfs -o size=30m none {tmp_path}/disk && "
        f"PYTHONPATH={ROOT}/scripts:{ROOT}/tests${{PYTHONPATH:+:$PYTHONPATH}} "
        f"{sys.executable} -B {script} {fire.folder} {tmp_path}/disk {backup}"
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.count("the disk is full") > 15


@pytest.mark.parametrize(
    ("error", "words"), [(MemoryError(), "ran out of memory"), (KeyError("x"), "Please report it")]
)
def test_no_failure_shows_a_traceback(square, monkeypatch, error, words):
    def fail(*_):
        raise error

    monkeypatch.setattr("fireline.exchange.importing.input_files.read", fail)
    with pytest.raises(Exception, match=words) as raised:
        square.add(point(0, 0, "Camp"))
    assert "Traceback" not in str(raised.value)


@pytest.mark.parametrize("form", ["{}", "ogr:dbname='{}' table=\"found\" (geom)"])
@pytest.mark.parametrize("name, output", [("validate", "FINDINGS"), ("progression", "OUTPUT")])
def test_an_output_never_overwrites_the_master(square, name, output, form):
    with refused("would overwrite"):
        square.run(name, **{output: form.format(square.database)})
    assert square.acres == acres(2000)


def a_backup(fire, folder):
    fire.run("updateperimeter")
    return Path(shutil.copy(max(fire.folder.glob("incident_data/2*/*.gpkg")), folder))


@pytest.mark.parametrize("table", ["Unit_Log", "Setting"])
def test_a_backup_is_restored_whichever_table_is_damaged(square, tmp_path, table):
    backup = a_backup(square, tmp_path)
    with closing(sqlite3.connect(square.database)) as database:
        (page,) = database.execute("SELECT rootpage FROM sqlite_master WHERE name = ?", (table,)).fetchone()
    with open(square.database, "rb+") as stream:
        stream.seek((page - 1) * 4096)
        stream.write(bytes(4096))
    square.run("restorebackup", BACKUP=backup)
    assert square.acres == acres(2000)


def test_a_backup_is_restored_after_the_data_folder_was_deleted(square, tmp_path):
    backup = a_backup(square, tmp_path)
    shutil.rmtree(square.folder / "incident_data")
    square.run("restorebackup", BACKUP=backup)
    assert square.acres == acres(2000)


def test_the_backup_that_an_error_names_can_be_restored(square, tmp_path):
    good = a_backup(square, tmp_path).name
    next(square.folder.glob("incident_data/2???????")).joinpath("99991231_cut.gpkg").write_bytes(b"SQLite format 3")
    square.database.unlink()
    with refused(re.escape(good)):
        square.run("measure")


def test_an_unknown_time_zone_is_named_and_can_be_set(square):
    square.edit("UPDATE Incident SET TimeZone = 'Pacific'")
    assert "'Pacific', is unknown" in square.warnings("measure")
    square.run("editincident", TIME_ZONE="America/Los_Angeles")
    assert square.warnings("measure") == ""


def test_a_zip_s_members_may_have_a_colon_or_a_folder_s_name(square, tmp_path):
    with zipfile.ZipFile(tmp_path / "odd.zip", "w") as made:
        for number, name in enumerate(("a:b.geojson", "q.geojson", "q.geojson/r.geojson")):
            made.write(square.file(point(number, 0, "Camp")), name)
    assert square.run("importdata", INPUT=tmp_path / "odd.zip")["ADDED"] == 3

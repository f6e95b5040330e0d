"""The log: what it says, that it stays small, and that it never gets in the way."""

import logging
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT, Feedback, refused, run

from fireline.toolkit import logfile


@pytest.fixture
def log(tmp_path, monkeypatch):
    monkeypatch.setattr(logfile, "path", lambda: tmp_path / "logs/fireline.log")
    return tmp_path / "logs/fireline.log"


def test_the_tests_log_in_pytest_s_own_profile():
    assert Path(os.environ["QGIS_CUSTOM_CONFIG_PATH"]) in logfile.path().parents


def test_it_says_what_ran_and_how_it_ended(square, log, caplog):
    square.run("measure")
    with refused("not an incident"):
        run("measure", INCIDENT="/no/where")
    with refused("Cancelled"):
        square.run("archive", Feedback(cancel_at=0), DESTINATION=log.parent.parent / "archives")
    logging.getLogger("fireline").info("Text from anywhere else")
    entries = [re.fullmatch(r"[-\d]+ [:\d]+Z \[\d+\] (.*)", line)[1] for line in log.read_text().splitlines()]
    assert [re.sub(r"\d+\.\d s", "…", entry) for entry in entries] == [
        "measure: started",
        "measure: done after …",
        "measure: started",
        "measure: stopped with a message after …",
        "archive: started",
        "archive: cancelled after …",
    ]
    assert not [record for record in caplog.records if record.levelno >= logging.ERROR]


def test_it_stays_small_and_keeps_the_newest(log, monkeypatch):
    monkeypatch.setattr(logfile, "MOST_BYTES", 100)
    for number in range(100):
        logfile.append(log, f"{number:09}")
    assert list(map(int, logfile.read().split())) == list(range(80, 100))
    assert sorted(path.name for path in log.parent.iterdir()) == ["fireline.1.log", "fireline.log"]


def test_a_log_that_windows_will_not_rename_goes_on(log, monkeypatch):
    def held_open(*_):
        raise PermissionError(13, "The file is being used by another process")

    monkeypatch.setattr(logfile, "MOST_BYTES", 1)
    monkeypatch.setattr(os, "replace", held_open)
    for word in ("one", "two"):
        logfile.append(log, word)
    assert logfile.read().split() == ["one", "two"]


def test_two_processes_lose_no_entry_as_it_rotates(log):
    code = f"""
import sys, pathlib, headless
headless.load_package()
from fireline.toolkit import logfile
logfile.MOST_BYTES = 2000
print(flush=True)
input()
for number in range(200):
    logfile.append(pathlib.Path({str(log)!r}), f"{{sys.argv[1]}}{{number:07}}")
"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    writers = [subprocess.Popen([sys.executable, "-c", code, name], cwd=ROOT / "scripts", **pipes) for name in "ab"]
    for writer in writers:
        writer.stdout.readline()
    for writer in writers:
        os.write(writer.stdin.fileno(), b"\n")
    for writer in writers:
        writer.communicate()
    assert sorted(logfile.read().split()) == [f"{name}{number:07}" for name in "ab" for number in range(200)]
    assert len(list(log.parent.iterdir())) == 2


def test_a_log_that_cannot_be_written_breaks_nothing(square, log, capfd):
    log.parent.touch()
    assert square.acres == pytest.approx(989, abs=1)
    assert logfile.read() == "" and "Logging error" not in capfd.readouterr().err


def test_from_a_shell_the_message_names_a_log_that_outlasts_the_run(tmp_path):
    code = f"""
import runpy, sys, headless
headless.load_package()
from fireline.exchange.handover import archive
archive.verify = lambda *_: {{}}["Jane Roe"]
sys.argv = ["fireline", "verifyarchive", "ARCHIVE=any.zip"]
runpy.run_path({str(ROOT / "scripts/fireline")!r}, run_name="__main__")
"""
    environment = {**os.environ, "XDG_CACHE_HOME": str(tmp_path)}
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT / "scripts", env=environment, capture_output=True, text=True
    )
    assert done.returncode == 1 and "Traceback" not in done.stderr
    log = Path(re.search(r"Error: Unexpected fault in Fireline \(KeyError.*with the log: (.*)", done.stderr)[1])
    assert log == tmp_path / "fireline/fireline.log"
    assert "processing/handover/verifyarchive.py, line" in log.read_text()
    assert "verifyarchive: unexpected fault after" in log.read_text() and "Jane" not in log.read_text()

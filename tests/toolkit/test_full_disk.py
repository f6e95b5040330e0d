"""A full disk is named, whichever of a run's places it is. The disk is simulated here; test_recovery.py fills one."""

import errno
import os
import re
import shutil
import sqlite3
import tempfile
from pathlib import Path

import pytest
from support import refused

from fireline.exchange.handover import archive
from fireline.exchange.sharing import formats
from fireline.layouts.rendering import export
from fireline.toolkit import disk, failures, files, geopackage

MAPS = {"PRODUCTS": "pio", "PAGE": "letter", "DATE": "2022-01-23"}


def no_room(code=errno.ENOSPC):
    """As a write to an open file raises it: without the file's name."""
    return OSError(code, os.strerror(code))


def full(place):
    return rf"Cannot write to {re.escape(str(place))}(/\S*)?: the disk is full"


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    (tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temporary"))
    return tmp_path / "temporary"


@pytest.fixture
def fills(monkeypatch, temporary):
    """Makes a call fail for lack of room in a place, which has `left` bytes from then on."""
    trial, usage = disk._trial, shutil.disk_usage

    def fills(place, owner, name, left=0):
        def trial_there(folder, size):
            return no_room() if folder.is_relative_to(place) and size > left else trial(folder, size)

        def usage_there(folder):
            return usage(folder)._replace(free=left if Path(folder).is_relative_to(place) else 10**12)

        def fail(*_):
            monkeypatch.setattr(disk, "_trial", trial_there)
            monkeypatch.setattr(shutil, "disk_usage", usage_there)
            raise no_room()

        monkeypatch.setattr(owner, name, fail)

    return fills


@pytest.mark.parametrize("left", [0, 900_000])  # on Windows, a write that does not fit takes none of the room
def test_an_archive_names_its_full_destination(square, fills, tmp_path, left):
    fills(tmp_path / "drive", archive.SealedZip, "finish", left)
    with refused(full(tmp_path / "drive")):
        square.run("archive", DESTINATION=tmp_path / "drive")


@pytest.mark.parametrize("where", ["incident", "temporary"])
def test_maps_name_the_place_that_is_full(square, fills, temporary, where):
    place = square.folder if where == "incident" else temporary
    fills(place, export, "to_pdf")
    with refused(full(place)):
        square.run("makemaps", **MAPS)


def test_a_share_names_the_incident(square, fills):
    fills(square.folder, formats, "write_geojson")
    with refused(full(square.folder)):
        square.shared()


def test_closing_a_shift_names_the_full_destination_and_where_the_maps_are(square, fills, tmp_path):
    fills(tmp_path / "drive", archive.SealedZip, "finish")
    with refused("The maps are in .*" + full(tmp_path / "drive")):
        square.run("closeshift", DESTINATION=tmp_path / "drive", **MAPS)


def test_a_copy_of_a_database_blames_the_copy_s_disk(square, tmp_path, monkeypatch):
    def fail(_):
        raise sqlite3.OperationalError("database or disk is full")

    monkeypatch.setattr(geopackage, "begin_reading", fail)
    with pytest.raises(disk.Full, match=full(tmp_path / "copy.gpkg")):
        geopackage.copy(square.database, tmp_path / "copy.gpkg")


def test_a_failed_copy_of_a_file_blames_its_target():
    error = OSError(errno.EDQUOT, "Disk quota exceeded", "/from/map.pdf", None, "/to/.fireline-1/.fireline-2/map.pdf")
    assert re.match(r"Cannot write to /to: the disk is full", failures.explain(error))


def test_the_temporary_folder_is_not_blamed_for_what_happens_elsewhere(temporary, monkeypatch):
    usage = shutil.disk_usage(temporary)._replace(free=10**12)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: usage)
    for error, words in ((no_room(), "A disk is full"), (PermissionError(13, "Denied", "/drive/a.zip"), "/drive/a")):
        with pytest.raises(Exception, match=words) as raised, files.scratch():
            raise error
        assert str(temporary) not in str(raised.value)

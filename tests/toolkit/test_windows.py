"""Windows cannot be run here, so each of its ways is simulated."""

import os
import random
import re
import sqlite3
import zipfile
from pathlib import Path, PureWindowsPath
from urllib.parse import unquote, urlsplit

import pytest
from qgis.core import QgsVectorLayer
from support import Fire, acres, at, counts, point, refused, run

from fireline.standards import dates
from fireline.toolkit import paths, retry

FORBIDDEN = re.compile(r'[<>:"|?*\x00-\x1f]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)', re.I)


@pytest.mark.parametrize("path", [r"\\camp\gis\2022 #1 50%\a.gpkg", r"Z:\Peña?\a.gpkg", "//tmp/a.gpkg"])
def test_sqlite_gets_a_share_s_path_whole_and_no_authority(path):
    parts = urlsplit(paths.sqlite_uri(path, "mode=rw"))
    assert (parts.netloc, unquote(parts.path), parts.query) == ("", path, "mode=rw")


def test_an_incident_on_a_share(square, monkeypatch):
    monkeypatch.setattr(Path, "as_uri", lambda self: f"file://host{self}")
    with pytest.raises(sqlite3.OperationalError, match="authority"):
        sqlite3.connect(square.database.as_uri(), uri=True)
    assert run("measure", INCIDENT=f"/{square.folder}")["ACRES"] == acres(2000)
    assert (
        counts(square.run("importdata", INPUT=square.run("share", AUDIENCE="public", FORMAT="gpkg")["OUTPUT"]))[0] == 0
    )


@pytest.mark.parametrize(
    ("root", "prefix"), [("C:/fires", "\\\\?\\C:\\fires"), (r"\\camp\gis", "\\\\?\\UNC\\camp\\gis")]
)
def test_a_long_path_gets_the_prefix_that_lifts_the_limit(root, prefix):
    assert paths.extended(f"{root}/a") == f"{root}/a"
    long = paths.extended(f"{root}/{'a' * 150}/../{'b' * 150}/{'c' * 150}")
    assert long == str(PureWindowsPath(prefix, "b" * 150, "c" * 150)) == paths.extended(long)


def test_a_path_that_is_too_long_is_explained(square):
    with refused("too long. Move the incident nearer"):
        square.run("archive", DESTINATION=square.folder.parent / ("x" * 300))


@pytest.mark.long
def test_a_scanner_holds_each_new_file_for_a_moment(square, tmp_path, monkeypatch):
    replace, refusals = os.replace, {}

    def held(source, target):
        refusals[source] = refusals.get(source, 0) + 1
        if refusals[source] < 3:
            raise PermissionError(13, "The process cannot access the file", str(source))
        replace(source, target)

    monkeypatch.setattr(os, "replace", held)
    monkeypatch.setattr(os, "rename", held)
    assert Path(square.run("closeshift", PRODUCTS="iap")["ARCHIVE"]).exists()
    assert Fire(run("createsample", ROOT=tmp_path / "new")["INCIDENT"]).acres > 0
    monkeypatch.setattr(retry, "FOR_A_SCANNER", 0)
    before = square.state()
    with refused("Close any program that has the file open"):
        square.run("share", AUDIENCE="public")
    assert square.state() == before


def test_zip_members_that_windows_forbids(square, tmp_path, monkeypatch):
    names = [
        "DP 12:30.csv",
        "aux.csv",
        "what?/a*b.csv",
        "dot./x.csv",
        "Crew.csv",
        "crew.csv",
        f"{'d' * 200}/{'e' * 200}/{'f' * 240}.csv",
    ]
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as made:
        for number, name in enumerate(names):
            made.writestr(name, "Name,Lon,Lat\nDP-{},{},{}\n".format(number, *at(number, 0)))
    opened, plain_open = [], open

    def watched(path, mode="r", *more, **keywords):
        opened.extend([Path(path)] * (mode == "wb"))
        return plain_open(path, mode, *more, **keywords)

    monkeypatch.setattr("builtins.open", watched)
    assert counts(square.run("importdata", INPUT=tmp_path / "in.zip")) == (len(names), 0, 0)
    unpacked = [path for path in opened if path.suffix == ".csv"]
    assert len({str(path).lower() for path in unpacked}) == len(names)
    assert not [path for path in unpacked if len(str(path)) > 259 or any(map(FORBIDDEN.search, path.parts[1:]))]
    assert {row["File"] for row in square.rows("Source_Record")[1:]} == {f"in.zip/{name}" for name in names}


def test_any_name_becomes_one_that_windows_allows():
    chance = random.Random(1)
    for _ in range(2000):
        stem = "".join(
            chance.choices(["con", "NUL", ".", " ", ":", "?", "é", "a" * 40, "\t", "com1"], k=chance.randint(1, 9))
        )
        names = [paths.allowed(stem + ending, 60) for ending in ("", ".shp", ".dbf")]
        assert not any(FORBIDDEN.search(name) or len(name.encode()) > 60 for name in names), stem
        assert names[1][:-3] == names[2][:-3]


def test_an_archive_with_a_forbidden_name_is_restored(square, tmp_path, monkeypatch):
    (square.folder / "documents/notes 12:30?.txt").write_text("x")
    archive = square.run("archive", DESTINATION=tmp_path / "drive")["ARCHIVE"]
    monkeypatch.setattr(paths, "WINDOWS", True)
    folder = Path(run("restorearchive", ARCHIVE=archive, ROOT=tmp_path / "new")["INCIDENT"])
    assert (folder / "documents/notes 12_30_.txt").read_text() == "x"


def test_one_file_by_two_paths_as_on_a_subst_drive(square, tmp_path, project, monkeypatch):
    (tmp_path / "X").symlink_to(square.folder.parent)
    monkeypatch.setattr(Path, "resolve", lambda self, strict=False: self.absolute())  # it does not see through one
    other = tmp_path / "X" / square.database.relative_to(square.folder.parent)
    layer = project.addMapLayer(QgsVectorLayer(f"{other}|layername=Event_Polygon", "mine"))
    repainted = []
    layer.repaintRequested.connect(lambda: repainted.append(True))
    square.add(point(0, 0, "Camp"))
    assert repainted
    layer.startEditing()
    layer.deleteFeature(1)
    with refused("unsaved edits in mine"):
        square.run("measure")
    layer.rollBack()


@pytest.mark.parametrize(
    ("said", "hours", "word"),
    [
        ("Pacific Daylight Time", -7, "PDT"),
        ("Alaskan Standard Time", -9, "AKST"),
        ("hora de verano del Pacífico", -7, "UTC-7"),
        ("ChST", 10, "ChST"),
        ("CST", 8, "UTC+8"),
        ("IST", 5.5, "UTC+5:30"),
    ],
)
def test_a_printed_time_reads_back_whatever_the_system_calls_the_zone(said, hours, word):
    assert dates.zone_word(said, int(hours * 3600)) == word
    assert dates.parse(f"2024-07-01 0600 {word}").utcoffset().total_seconds() == hours * 3600

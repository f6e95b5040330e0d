"""Nothing of a map stays in the system's temporary folder, however the run ends."""

import gc
import os
import tempfile
import time
import zipfile
from pathlib import Path

import pytest
from qgis.PyQt.QtGui import QImage
from support import Feedback, refused

from fireline.incident.report import Report
from fireline.layouts.rendering import export
from fireline.layouts.rendering.sheet_renderer import SheetRenderer
from fireline.toolkit import disk, files
from fireline.workflows import map_process, opening

SECRET = {"PRODUCTS": "iap", "PAGE": "letter", "SENSITIVITY": "For Official Use Only"}


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    """Python's temporary folder, which workers are told of too."""
    folder = tmp_path / "temporary"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


def test_a_preview_lies_hidden_in_the_incident_for_a_day_and_is_not_archived(square, temporary, tmp_path):
    first, second = (Path(square.run("previewmap", **SECRET)["OUTPUT"]) for _ in range(2))
    assert not list(temporary.iterdir())
    assert first != second and first.is_relative_to(square.folder) and not QImage(str(first)).isNull()
    archive = square.run("archive", DESTINATION=tmp_path / "drive", BASE_DATA=True)["ARCHIVE"]
    assert not any(name.endswith("preview.png") for name in zipfile.ZipFile(archive).namelist())
    of_an_earlier_release = Path(tempfile.mkdtemp(prefix="fireline_")) / "preview.png"
    of_an_earlier_release.write_bytes(first.read_bytes())
    for old in (first, of_an_earlier_release):
        os.utime(old, (time.time() - 25 * 3600,) * 2)
    square.run("makemaps", **SECRET)
    assert second.exists() and not first.parent.exists() and not list(temporary.iterdir())


def test_a_read_only_incident_is_previewed_in_the_user_s_cache(square, temporary, monkeypatch):
    monkeypatch.setattr(disk, "is_read_only", lambda path: True)
    picture = Path(square.run("previewmap", **SECRET)["OUTPUT"])
    assert picture.is_relative_to(os.environ["XDG_CACHE_HOME"]) and not QImage(str(picture)).isNull()
    assert not list(temporary.iterdir())


@pytest.mark.parametrize("name", ["previewmap", "makemaps"])
def test_a_cancelled_or_failed_run_leaves_nothing(square, temporary, monkeypatch, name):
    def fail(*_):
        raise MemoryError

    with refused("Cancelled"):
        square.run(name, Feedback(cancel_at=15), **SECRET)
    monkeypatch.setattr(export, "to_preview", fail)
    with refused("out of memory"):
        square.run(name, **SECRET)
    gc.collect()
    assert not any(type(one) is SheetRenderer for one in gc.get_objects())  # its project and layers keep files open
    assert not list(temporary.iterdir()) and not list(square.folder.rglob("*.png"))


def test_a_worker_that_is_ended_leaves_nothing_of_its_own_workers(square, temporary, monkeypatch):
    monkeypatch.setattr(map_process, "_has_window", lambda: True)
    with refused("Cancelled"):
        square.run("makemaps", Feedback(cancel_at=60), **{**SECRET, "PRODUCTS": "iap,pio"}, SCALE=3000, WORKERS=2)
    assert not list(temporary.iterdir())


def test_a_working_folder_that_could_not_be_removed_goes_at_the_next_run(temporary, monkeypatch):
    with monkeypatch.context() as windows:
        windows.setattr(files.shutil, "rmtree", lambda *_, **__: None)  # a file in it was still open
        with files.scratch() as work:
            (work / "base.bmp").touch()
    with files.scratch():
        assert not work.exists()


def test_a_report_that_cannot_be_filed_takes_no_picture_to_the_temporary_folder(square, temporary):
    incident, report = opening.find(square.folder), Report("Maps", "Test")
    report.text("Made")
    report.thumbnails([(b"picture", "IAP Map", "iap.pdf")])
    report.picture(b"picture", "IAP Map")
    incident.folder = square.database  # nothing can be written below a file
    page = report.file(incident, "maps").read_text("utf-8")
    assert "Made" in page and "data:image" not in page

"""Drawing in workers, keeping unchanged sheets, and previews."""

import json
import os
import re
import signal
import sqlite3
import subprocess
import sys
import time
from contextlib import closing, suppress
from datetime import timedelta
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.PyQt.QtGui import QImage
from support import ROOT, Feedback, box, line, long, master, pdf_footprint, pdf_text, point, refused, report

from fireline.toolkit import clock

SHEETS = {"PRODUCTS": "iap", "PAGE": "letter", "DATE": "2022-01-24"}


@pytest.fixture
def long_fire(fire):
    """Four sheets in a row, and their index."""
    fire.add_perimeter(box(0, 0, 21000, 1500))
    fire.add(point(500, -300, "Drop Point", Label="DP-1"), point(20500, -300, "Helispot", Label="H-2"))
    return fire


def sheets(results):
    """By their part of the name, or a lone sheet by its product."""
    return {
        re.search(r"MP[a-z0-9]+|[a-z]+(?=_\d+x\d+_(land|port)(_v\d)?$)", Path(p).stem)[0]: p for p in results["FILES"]
    }


def picture(path):
    drawn = subprocess.check_output(["pdftoppm", "-gray", "-r", "50", path])
    return np.frombuffer(drawn, np.uint8)


def workers(of=None):
    found = subprocess.run(["pgrep", "-P", str(of or os.getpid()), "-f", "worker_start"], capture_output=True).stdout
    return list(map(int, found.split()))


def is_alive(pid):
    with suppress(OSError):
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    return False


@pytest.fixture
def one_minute(monkeypatch):
    """So that the small print of two runs is the same."""
    moment = clock.now()
    monkeypatch.setattr(clock, "now", lambda: moment)


def test_workers_draw_the_same_picture(long_fire, one_minute, monkeypatch, tmp_path):
    from fireline.layouts.run import scheduler
    from fireline.workflows import map_process

    monkeypatch.setattr(map_process, "_has_window", lambda: False)  # or it would plan in a worker, with the real clock
    both = {**SHEETS, "PRODUCTS": "iap,pio"}
    plain = sheets(long_fire.run("makemaps", **both))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "other"))
    monkeypatch.setattr(scheduler.Scheduler, "do_next_task", lambda *_: time.sleep(0.05))  # leaves all the work to them
    feedback = Feedback()
    parallel = sheets(long_fire.run("makemaps", feedback, **both, WORKERS=3))
    assert len(plain) > 6 and plain.keys() == parallel.keys()
    assert all(np.array_equal(picture(plain[part]), picture(parallel[part])) for part in plain)
    assert "DP-1" in pdf_text(parallel["MP1"]) and pdf_footprint(parallel["MP1"]).Equals(pdf_footprint(plain["MP1"]))
    assert "background" not in " ".join(feedback.warnings) and not workers()


def test_each_page_for_the_copier_is_its_sheet_and_is_georeferenced(long_fire):
    made = sheets(long_fire.run("makemaps", **SHEETS))
    whole = made.pop("MPall")
    assert np.array_equal(picture(whole), np.concatenate([picture(path) for path in made.values()]))
    assert gdal.Open(f"PDF:3:{whole}").GetGeoTransform() == gdal.Open(made["MP2"]).GetGeoTransform()
    assert not subprocess.run(["pdfinfo", whole], capture_output=True).stderr


@pytest.mark.parametrize("has_window", [False, True])
@pytest.mark.parametrize("python", ["/no/such/python", long("/bin/false")])
def test_when_no_worker_starts_qgis_draws_and_says_so(long_fire, monkeypatch, python, has_window):
    from fireline.workflows import map_process

    monkeypatch.setenv("FIRELINE_PYTHON", python)
    monkeypatch.setattr(map_process, "_has_window", lambda: has_window)
    results = long_fire.run("makemaps", **SHEETS, WORKERS=2)
    assert "H-2" in pdf_text(sheets(results)["MPall"])
    assert report(results).count("A background process failed") == 1


@pytest.mark.parametrize("has_window", [False, True])
def test_a_worker_that_dies_costs_no_sheet(long_fire, monkeypatch, has_window):
    from fireline.workflows import map_process

    monkeypatch.setattr(map_process, "_has_window", lambda: has_window)
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: done > 40 and [os.kill(pid, signal.SIGKILL) for pid in workers()])
    results = long_fire.run("makemaps", feedback, **SHEETS, WORKERS=2)
    assert "A background process failed (status -9" in " ".join(feedback.warnings)
    assert all(f"Sheet {number} of" in pdf_text(sheets(results)[f"MP{number}"]) for number in (1, 2, 3, 4))
    assert len(list(long_fire.folder.glob("products/2*/*.pdf"))) == len(results["FILES"])


@pytest.mark.parametrize("has_window", [False, True])
def test_cancelling_leaves_no_worker_and_no_file(long_fire, monkeypatch, has_window):
    from fireline.workflows import map_process

    monkeypatch.setattr(map_process, "_has_window", lambda: has_window)
    before = long_fire.state()
    with refused("ancel"):
        long_fire.run("makemaps", Feedback(cancel_at=45), **SHEETS, WORKERS=2)
    assert long_fire.state() == before and not workers()
    assert not list(long_fire.folder.glob(".*"))


def test_no_worker_outlives_a_killed_run(long_fire):
    words = [f"{name}={value}" for name, value in {**SHEETS, "INCIDENT": long_fire.folder, "WORKERS": 2}.items()]
    with subprocess.Popen([sys.executable, ROOT / "scripts/fireline", "makemaps", *words]) as run:
        while not (started := workers(run.pid)):
            assert run.poll() is None
            time.sleep(0.05)
        time.sleep(2)
        run.kill()
    until = time.monotonic() + 60
    while any(map(is_alive, started)):
        assert time.monotonic() < until
        time.sleep(0.1)


@pytest.mark.long
def test_a_kept_sheet_is_what_drawing_it_again_would_give(long_fire, monkeypatch, tmp_path):
    long_fire.run("makemaps", **SHEETS)
    later = clock.now() + timedelta(hours=2)
    monkeypatch.setattr(clock, "now", lambda: later)
    long_fire.move("Event_Point", 1, point(900, -300))
    again = long_fire.run("makemaps", **SHEETS)
    assert "changed since last time: MPindex MP1 " in report(again)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "other"))
    fresh = sheets(long_fire.run("makemaps", **SHEETS))
    assert all(np.array_equal(picture(path), picture(fresh[part])) for part, path in sheets(again).items())


def test_no_kind_of_change_is_hidden_by_a_kept_sheet(long_fire):
    def again(**more):
        return report(long_fire.run("makemaps", **{**SHEETS, **more}))

    again()
    assert "the same as last time" in again()
    long_fire.add(line([(20000, -500), (20400, -600)], "Completed Hand Line"))
    assert re.search(r"changed since last time: MPindex (MP\d )?MP4 ", again())
    long_fire.edit("UPDATE Event_Line SET FeatureCategory = 'Completed Dozer Line' WHERE FeatureCategory LIKE '%Hand%'")
    assert re.search(r"changed since last time: MPindex (MP\d )?MP4 ", again())
    assert "last time" not in again(DATE="2022-01-25")
    for kept in Path(os.environ["XDG_CACHE_HOME"]).glob("fireline/sheets/*/iap/*"):
        kept.write_bytes(kept.read_bytes()[:-50])
    assert "last time" not in again(DATE="2022-01-25")
    with master(long_fire, "iap"):
        pass
    again()
    assert "last time" not in again()


def test_a_preview_shows_a_sheet_and_changes_nothing(long_fire):
    before = long_fire.state()
    seen = long_fire.run("previewmap", **SHEETS, SHEET=2)
    image, frames = QImage(seen["OUTPUT"]), json.loads(seen["FRAMES"])
    assert (seen["SHEETS"], seen["SCALE"], len(frames)) == (5, 24000, 4)
    assert max(image.width(), image.height()) == pytest.approx(1600, abs=2)
    reds = (image.pixelColor(800, y) for y in range(image.height()))
    assert any(colour.red() < 80 for colour in reds)
    assert frames[0][0] < 600000 < 621000 < frames[3][2]
    assert long_fire.state() == before


def test_a_kept_sheet_does_not_hide_an_edit_of_base_data_that_is_still_open(square):
    tower = square.file(point(500, 500, Name="Old tower", Type="Tower"))
    path = square.run("addbasedata", INPUT=tower, DATASET="aviationhazards")["OUTPUT"]
    with closing(sqlite3.connect(path, isolation_level=None)) as held:
        held.execute("PRAGMA journal_mode=WAL")
        held.execute("SELECT * FROM gpkg_contents").fetchall()
        square.run("makemaps", PRODUCTS="airops")
        assert "the same as last time" in report(square.run("makemaps", PRODUCTS="airops"))
        held.execute("UPDATE gpkg_contents SET description = 'edited'")
        assert "drawn afresh" in report(square.run("makemaps", PRODUCTS="airops"))


@pytest.fixture
def with_roads(square):
    roads = square.file(
        line([(-900, 1300), (1900, 1300)], None, Name="Ridge Road"), line([(-300, -900), (-300, 1900)], None)
    )
    square.run("addbasedata", INPUT=roads, DATASET="roads")
    return square


def test_a_kept_sheet_hides_no_new_perimeter_no_new_base_data_and_no_new_scale(with_roads):
    fire = with_roads
    fire.run("makemaps", PRODUCTS="iap")
    assert "the same as last time" in report(fire.run("makemaps", PRODUCTS="iap"))
    fire.add_perimeter(box(0, 0, 1100, 1050), "2022-01-25T03:00:00Z")
    assert "drawn afresh" in report(fire.run("makemaps", PRODUCTS="iap"))
    fire.run("addbasedata", INPUT=fire.file(line([(1400, -900), (1400, 1200)], None)), DATASET="roads")
    assert "drawn afresh" in report(fire.run("makemaps", PRODUCTS="iap"))
    assert "drawn afresh" in report(fire.run("makemaps", PRODUCTS="iap", SCALE=12000))


def test_nothing_of_a_sensitive_map_is_kept(with_roads, monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "own"))
    with_roads.run("makemaps", PRODUCTS="iap,prog", SENSITIVITY="Internal")
    assert not [path for path in tmp_path.glob("own/fireline/**/*") if path.is_file()]


def test_a_worker_maps_the_rows_as_they_were_when_the_run_began(long_fire, monkeypatch):
    from fireline.layouts.run import scheduler
    from fireline.workflows import map_process

    def edit_and_wait(*_):
        long_fire.edit("UPDATE Event_Point SET Label = 'DP-99' WHERE Label = 'DP-1'")
        time.sleep(0.5)

    monkeypatch.setattr(map_process, "_has_window", lambda: False)
    monkeypatch.setattr(scheduler.Scheduler, "do_next_task", edit_and_wait)
    made = long_fire.run("makemaps", PRODUCTS="brief,trans", WORKERS=2)["FILES"]
    assert [("DP-1" in text, "DP-99" in text) for text in map(pdf_text, made)] == [(True, False)] * 2


def test_a_product_that_a_worker_cannot_plan_gives_its_own_error(long_fire, monkeypatch):
    from fireline.layouts.run import scheduler
    from fireline.workflows import map_process

    work = scheduler.Scheduler.do_next_task
    monkeypatch.setattr(map_process, "_has_window", lambda: False)
    monkeypatch.setattr(
        scheduler.Scheduler, "do_next_task", lambda one, progress: work(one, progress) if one.worker_failure else None
    )
    before = long_fire.state()
    with refused("more than 200 sheets"):
        long_fire.run("makemaps", **{**SHEETS, "PRODUCTS": "iap,brief"}, SCALE=500, WORKERS=2)
    assert long_fire.state() == before and not workers()


def test_a_master_of_unknown_origin_is_drawn_every_time(with_roads):
    with_roads.run("makemaps", PRODUCTS="iap")
    with_roads.edit("DELETE FROM Setting WHERE Key LIKE 'master iap%'")
    reports = [report(with_roads.run("makemaps", PRODUCTS="iap", DRAFT=True)) for _ in range(2)]
    assert all("drawn afresh" in one for one in reports)


def test_a_sheet_that_lacked_a_layer_is_drawn_again(with_roads, monkeypatch, tmp_path):
    from fireline.layouts.project import project_layers
    from fireline.layouts.rendering.sheet_renderer import SheetRenderer

    showing = SheetRenderer.showing

    def show_without_roads(renderer, sheet):
        roads = project_layers.managed_layers(renderer.project)["roads line 0"]
        project_layers.point_at(roads, str(tmp_path / "gone.gpkg"))
        return showing(renderer, sheet)

    with monkeypatch.context() as meanwhile:
        meanwhile.setattr(SheetRenderer, "showing", show_without_roads)
        assert "Ridge Road" not in pdf_text(with_roads.run("makemaps", PRODUCTS="iap")["FILES"][0])
    again = with_roads.run("makemaps", PRODUCTS="iap")
    assert "drawn afresh" in report(again) and "Ridge Road" in pdf_text(again["FILES"][0])

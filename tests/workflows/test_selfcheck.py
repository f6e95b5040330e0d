"""The self-check: on a sound computer, and with real failures put in its way."""

import os
import shutil
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProject, QgsSettings
from support import Feedback, long, pdf_text, reference, refused, report, run

from fireline.exchange.handover import restore
from fireline.incident import locate
from fireline.layouts.rendering import export
from fireline.layouts.rendering.sheet_renderer import SheetRenderer
from fireline.toolkit import logfile, pdf_reading
from fireline.toolkit.pdf import Pdf
from fireline.workflows import share, team
from fireline.workflows.sample import create
from fireline.workflows.selfcheck import run as selfcheck
from fireline.workflows.selfcheck import trial
from fireline.workflows.selfcheck.steps import STEPS


@pytest.fixture
def check(sample, monkeypatch, tmp_path):
    """Runs only the named steps, on a copy of the sample, and returns the count of failures and the report."""

    def copy_the_sample(root, edition, progress):
        return locate.open_incident(shutil.copytree(sample.folder, root / sample.folder.name))

    def check(topics, feedback=None):
        monkeypatch.setattr(selfcheck, "STEPS", [step for step in STEPS if step.topic.name.lower() in topics.split()])
        results = run("selfcheck", feedback, FOLDER=tmp_path / "check")
        assert list((tmp_path / "check").iterdir()) == [Path(results["REPORT"])]
        return results["FAILED"], report(results)

    monkeypatch.setattr(create, "create_sample", copy_the_sample)
    return check


def listing(folder):
    return {path: path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


@pytest.mark.long
def test_a_sound_computer_passes_and_keeps_only_the_report(square, project, tmp_path, monkeypatch):
    square.run("makemaps", PRODUCTS="pio")
    project.read(str(next(square.folder.glob("projects/*edit*.qgz"))))
    layer = project.mapLayersByName("Event_Polygon")[0]
    layer.startEditing()
    layer.deleteFeature(next(layer.getFeatures()).id())
    (tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temporary"))

    def the_user_s():
        settings = {key: QgsSettings().value(key) for key in QgsSettings().allKeys()}
        opened = QgsProject.instance().fileName(), list(project.mapLayers()), layer.isModified(), project.isDirty()
        return listing(square.folder), listing(os.environ["XDG_CACHE_HOME"] + "/fireline"), settings, opened

    before, feedback, reached = the_user_s(), Feedback(), []
    feedback.progressChanged.connect(reached.append)
    results = run("selfcheck", feedback)
    assert (results["FAILED"], feedback.warnings) == (0, []), report(results)
    assert report(results).count(" Works ") == 8 and "Everything that was checked works" in report(results)
    assert the_user_s() == before
    assert list(listing(tmp_path / "temporary")) == [Path(results["REPORT"]).parent, Path(results["REPORT"])]
    assert len(set(reached)) > 30 and reached[-1] == 100
    assert "selfcheck: maps_in_a_worker: works" in logfile.read()
    layer.rollBack()


def test_every_step_works_here(check):
    failed, text = check(" ".join(step.topic.name.lower() for step in STEPS))
    assert (failed, text.count(" Works ")) == (0, 8), text


def test_the_known_acres_are_the_sample_s(sample):
    """On the UTM plane, whose scale is 0.99976 there."""
    perimeters = sample.rows("Event_Polygon", "Wildfire Daily Fire Perimeter")
    shape = max((row["shape"] for row in perimeters), key=ogr.Geometry.Area)
    shape.AssignSpatialReference(reference(4326))
    shape.TransformTo(reference(26911))
    assert shape.Area() / 0.99976**2 / 4046.8564224 == pytest.approx(trial.SAMPLE_ACRES, abs=0.2)


def test_the_text_that_it_reads_is_what_poppler_reads(square):
    pdf = square.run("makemaps", PRODUCTS="iap", DISCLAIMER="Año (ñ) <0041> Tj")["FILES"][0]
    ours = "".join(pdf_reading.first_page(Path(pdf)).texts)
    assert "Año (ñ) <0041> Tj" in ours
    assert sorted(ours.replace(" ", "")) == sorted(pdf_text(pdf).replace(" ", ""))


@pytest.mark.parametrize("python", ["/no/such/python", "/bin/false"])
def test_workers_that_do_not_start_are_not_hidden_by_the_fallback(check, monkeypatch, python):
    monkeypatch.setenv("FIRELINE_PYTHON", python)
    feedback = Feedback()
    failed, text = check("workers sample maps_in_a_worker archive", feedback)
    assert failed == 1
    assert "Background processes Does not work The background process failed" in text
    assert "Maps drawn in the background Could not be checked It needs “Background processes”" in text
    assert "Archiving and restoring Works" in text
    assert len(feedback.warnings) == 1 and "QGIS has to draw the maps itself" in feedback.warnings[0]


@pytest.mark.long
def test_a_worker_without_fonts_fails_though_it_starts(check, monkeypatch, tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig></fontconfig>")
    monkeypatch.setenv("FONTCONFIG_FILE", str(tmp_path / "fonts.conf"))
    failed, text = check("workers sample maps_in_a_worker")
    assert failed == 1 and "Background processes Works" in text
    assert "Maps drawn in the background Does not work This text is missing from the map: Sample Ridge" in text


def draw_text_as_outlines(monkeypatch):
    usual = export._settings

    def settings():
        made = usual()
        made.textRenderFormat = type(made.textRenderFormat).AlwaysOutlines
        return made

    monkeypatch.setattr(export, "_settings", settings)


def lose_the_base_map(monkeypatch):
    usual = SheetRenderer._split_below_the_fire
    monkeypatch.setattr(SheetRenderer, "_split_below_the_fire", lambda *given: (usual(*given)[0], []))


def leave_out_the_georeferencing(monkeypatch):
    usual = export._settings

    def settings():
        made = usual()
        made.appendGeoreference = False
        return made

    monkeypatch.setattr(export, "_settings", settings)


def shift_the_drawing(monkeypatch):
    """By 2 mm under georeferencing that is right for the page, which a run of maps does not notice."""
    usual = Pdf.slimmed

    def slimmed_and_shifted(pdf):
        usual(pdf)._enclose(b"1 0 0 1 5.67 0 cm\n", b"\n")
        return pdf

    monkeypatch.setattr(Pdf, "slimmed", slimmed_and_shifted)


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (shift_the_drawing, "The perimeter is missing from the map, or is not in its true place"),
        long(draw_text_as_outlines, "This text is missing from the map"),
        long(lose_the_base_map, "The base map is missing"),
        long(leave_out_the_georeferencing, "The map's georeferencing is missing"),
    ],
)
def test_a_wrong_map_is_found_by_reading_it_back(check, monkeypatch, spoil, said):
    spoil(monkeypatch)
    failed, text = check("sample maps_here")
    assert failed == 1 and f"Maps drawn by QGIS itself Does not work {said}" in text, text


@pytest.fixture
def without_gpx():
    driver = gdal.GetDriverByName("GPX")
    driver.Deregister()
    yield
    driver.Register()


def test_each_wrong_result_fails_its_own_step_and_no_other(check, monkeypatch, without_gpx):
    usual_restore = restore.restore_archive

    def restore_without_a_point(*arguments):
        incident = usual_restore(*arguments)
        with closing(sqlite3.connect(incident.db.path)) as database, database:
            database.execute("DELETE FROM Event_Point WHERE Label = 'DP-3'")
        return incident

    monkeypatch.setattr(restore, "restore_archive", restore_without_a_point)
    failed, text = check("sample import share sync archive")
    assert "Importing Does not work" in text
    assert "Sharing Works" in text and "Syncing two workstations Works" in text
    assert "Archiving and restoring Does not work Layers that differ in the restored archive: found 1" in text
    assert failed == 2


def test_a_leak_in_a_share_and_a_lost_edit_are_found(check, monkeypatch):
    usual_share = share.share
    monkeypatch.setattr(share, "share", lambda incident, _, *rest: usual_share(incident, "incident", *rest))
    usual_sync = team.sync
    syncs = []

    def send_only_once(incident, address, send, *rest):
        syncs.append(incident)
        return usual_sync(incident, address, len(syncs) == 1, *rest)

    monkeypatch.setattr(team, "sync", send_only_once)
    failed, text = check("sample share sync")
    assert "Sharing Does not work Private features or names in shp" in text
    assert "Syncing two workstations Does not work Edits after the sync" in text
    assert failed == 2


def test_without_a_sample_the_rest_says_that_it_could_not_run(check, monkeypatch, caplog):
    monkeypatch.setattr(create, "create_sample", lambda *_: 1 / 0)
    failed, text = check("sample import maps_here share sync archive")
    assert failed == 1 and text.count("Could not be checked") == 5
    assert "Does not work Unexpected fault in Fireline (ZeroDivisionError" in text
    assert [record.exc_info[0] for record in caplog.records if record.levelname == "ERROR"] == [ZeroDivisionError]


@pytest.mark.parametrize("topics", ["sample sync", long("workers sample maps_in_a_worker")])
def test_cancelling_leaves_nothing(check, tmp_path, topics):
    with refused("Cancelled"):
        check(topics, Feedback(cancel_at=85))
    assert not list((tmp_path / "check").iterdir())
    assert "selfcheck: cancelled after" in logfile.read().splitlines()[-1]


def test_a_folder_that_cannot_be_used_is_refused(tmp_path):
    (tmp_path / "file").touch()
    with refused("Cannot write to .*file"):
        run("selfcheck", FOLDER=tmp_path / "file/check")

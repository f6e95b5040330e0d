"""The panel's menus and links."""

import socket

import pytest
from support import geojson, line

# Entries that open an algorithm's dialog from QGIS's toolbox. Those with a pattern are run, and must write that file.
TOOLBOX = {
    ("incident", "Restore backup…"): "",
    ("incident", "Restore archive…"): "",
    ("more", "Base map", "Add base data…"): "",
    ("more", "Base map", "Check base data…"): "",
    ("more", "Import data…"): "",
    ("more", "Make maps…"): "",
    ("more", "Progression…"): "",
    ("more", "Share…"): "incident_data/exports/*/*",
    ("more", "Archive…"): "",
    ("more", "Check names…"): "",
    ("more", "Export the fire report…"): "",
    ("more", "Unit log", "Add to the unit log…"): "",
    ("more", "Unit log", "Print the unit log (ICS 214)…"): "documents/*.pdf",
    ("more", "Unit log", "General message (ICS 213)…"): "",
    ("more", "Handover", "Prepare transition…"): "",
    ("more", "Handover", "Check transition…"): "",
}


def test_the_dialogs_of_the_toolbox(user, square):
    user.open(square)
    for path, written in TOOLBOX.items():
        user.click(*path)
        assert user.dialog("Run").splitlines()[0].endswith(path[-1].rstrip("…"))
        if written:
            user.click("Run")
            user.wait_until(lambda pattern=written: list(square.folder.glob(pattern)), written)
        user.click("Close")
        if written:
            user.click("Fireline panel")  # the Results Viewer may have opened, as a tab in front
    assert user.state("FirelinePanel")["height"] > 500


def test_measure_repair_and_the_links(user, square):
    square.edit("UPDATE Event_Polygon SET GISAcres = 12")
    user.open(square)
    user.click("more", "Measure")
    report = user.opened()
    assert "989.0" in report.read_text("utf-8")
    user.click("open_report")
    assert user.opened() == report
    user.click("more", "Repair")
    user.message("Values changed: 1.")
    user.click("open_folder")
    assert user.opened() == square.folder
    user.click("step_import")
    user.answer("Cancel", "Import")


def test_the_fire_report_opens_filled_in(user, square):
    user.open(square)
    user.click("more", "Fire report…")
    user.answer("OK")
    assert len(square.rows("Fire_Report")) == 1


@pytest.fixture
def silent_mirror():
    """The address of a port of our own, on which nothing listens."""
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{unused.getsockname()[1]}"


def test_downloading_from_a_mirror_that_does_not_answer(user, square, silent_mirror):
    user.open(square)
    user.click("step_base_map")
    whole = user.answer("Cancel", "to download")
    user.click("more", "Base map", "Download…")
    user.tick_only("DATASETS", "Roads")
    assert [words for words in user.front().splitlines() if "to download" in words][0] not in whole
    user.fill("MIRROR", silent_mirror)
    user.click("OK")
    user.message("Datasets added: 0. Failed: 1.")
    assert user.warnings()
    user.click("more", "Base map", "See which sources answer")
    user.message("Sources that answer: 0.")


def test_adding_base_data_that_has_to_be_asked_about(user, square, tmp_path):
    (folder := tmp_path / "county").mkdir()
    geojson(folder / "streams.geojson", line([(0, -300), (2000, -300)]))
    user.open(square)
    user.click("more", "Base map", "Add a file…")
    user.pick(geojson(tmp_path / "export3.geojson", line([(-300, 0), (-300, 2000)])))
    user.dialog("What are these layers?")
    user.choose("dataset", "Power lines")
    user.click("OK")
    user.message("The base data is on the map")
    user.click("more", "Base map", "Add a folder…")
    user.pick(folder)
    user.message("The base data is on the map")
    assert {"Power lines", "Streams and lakes"} <= set(user.layers())

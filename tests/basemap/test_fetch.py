"""getbasedata, through MIRROR, against our own server on loopback."""

import io
import json
import os
import socket
import zipfile
from contextlib import suppress
from functools import reduce
from pathlib import Path

import pytest
from mirror import Mirror, error, serve_yosemite
from osgeo import gdal
from support import (
    Feedback,
    at,
    box,
    classes,
    drawn,
    geojson,
    grid,
    line,
    pdf_text,
    point,
    polygon,
    real,
    refused,
    report,
    square_at,
)

LOCAL = "transportation/MapServer/32"


@pytest.fixture
def mirror():
    made = Mirror()
    made.layers[LOCAL] = [line([(i * 200, 0), (i * 200, 900)], name=f"Lane {i}", tnmfrc=4) for i in range(25)]
    made.most = 10
    yield made
    made.close()


@pytest.fixture
def get(square, mirror):
    def get(datasets="roads", feedback=None, **more):
        results = square.run("getbasedata", feedback, DATASETS=datasets, MIRROR=mirror.url, **{"MARGIN": 3, **more})
        get.report = report(results)
        return results["ADDED"], results["FAILED"]

    return get


def test_roads_come_page_by_page_with_their_kinds_and_credits(square, mirror, get):
    mirror.layers.update({
        "transportation/MapServer/29": [line([(0, -900), (4000, -900)], name="Coast Hwy", tnmfrc=1, us_route="101")],
        "transportation/MapServer/35": [line([(0, 1500), (900, 1500)], name="Jeep Way", tnmfrc=6)],
        "transportation/MapServer/36": [line([(0, 1800), (900, 1800)], name="Old Grade", tnmfrc=4)],
        "RoadBasic_01/MapServer/1": [line([(600, 0), (600, 900)], id="22N42", name="LANE", oper_maint_level="2 - H")],
    })  # fmt: skip
    assert get() == (1, 0)
    found = classes(square, "roads")
    assert [found[name] for name in ("Coast Hwy", "Jeep Way", "Old Grade", "Lane")] == [
        "highway",
        "rough",
        "closed",
        "closed",
    ]
    assert set(found) >= {f"Lane {i}" for i in range(25) if i != 3}
    assert "Lane 3" not in found  # the Forest Service has the same road, and says that it is closed
    text = pdf_text(square.run("makemaps", PRODUCTS="trans", SCALE=15000)["FILES"][0])
    assert [said for said in ("Base map: USGS; USDA Forest", "101", "22N42", "Closed road") if said not in text] == []
    assert "usgs-roads (carto.nationalmap.gov) USGS 20" in report(square.run("checkbasedata"))
    assert all(
        path.startswith(("/mirror/carto.nationalmap.gov/", "/mirror/apps.fs.usda.gov/")) for path, _ in mirror.asked
    )


PAGE_2 = "'resultOffset': '10'"
PORTAL = 200, "<html>Sign in</html>"


@pytest.mark.parametrize(
    "mishap", [("cut", ""), ("dropped", ""), (429, ""), error(500), error(429, "Retry after 0 sec."), PORTAL, (200, {})]
)
def test_a_passing_fault_costs_nothing(square, mirror, get, mishap):
    mirror.once(PAGE_2, mishap)
    assert get() == (1, 0)
    assert len(drawn(square, "roads")) == 25


@pytest.mark.parametrize("lacks", ["pages", "flags", "counts", "pages flags", "pages counts"])
def test_a_server_that_cuts_its_answers_short_is_never_taken_at_its_word(square, mirror, get, lacks):
    for ability in lacks.split():
        setattr(mirror, ability, False)
    assert get() == (1, 0)
    assert len(drawn(square, "roads")) == 25


def test_a_source_that_stays_cut_is_left_out_whole_and_the_next_run_goes_on(square, mirror, get):
    mirror.layers["nhd/MapServer/6"] = [line([(0, 0), (500, 500)], gnis_name="Bixby Creek", fcode=46006)]
    mirror.trouble = lambda path, query: (
        ("cut", "")
        if query.get("resultOffset") == "10"
        else (404, "")
        if "tiger" in path or "overpass" in path
        else None
    )
    feedback = Feedback()
    assert get("roads,hydrography", feedback) == (1, 1)
    assert "Roads (usgs-roads) could not be fetched" in feedback.warnings[0]
    assert "the connection was cut" in get.report
    assert (drawn(square, "roads"), classes(square, "hydrography")) == ([], {"Bixby Creek": "perennial"})
    mirror.trouble, mirror.asked = lambda path, query: None, []
    assert get("roads,hydrography") == (1, 0)
    assert len(drawn(square, "roads")) == 25
    assert not [path for path, _ in mirror.asked if "nhd" in path or "MapServer/29" in path or "EDW" in path]


def test_the_second_source_stands_in(square, mirror, get, tmp_path):
    mirror.down("carto", "hydro.national", "US_Electric")
    mirror.layers["Transportation/MapServer/6"] = [line([(0, 0), (4000, 0)], NAME="State Hwy 1", MTFCC="S1200")]
    mirror.osm = [line([(0, 0), (0, 3000)], power="line", voltage="115000"), point(9, 9, natural="peak", name="Pico")]
    mirror.once("interpreter", (200, {"elements": [], "remark": "runtime error: Query timed out"}))
    creek = geojson(tmp_path / "creek.geojson", line([(0, 0), (500, 500)], gnis_name="Dry Creek", fcode=46003))
    gdal.VectorTranslate(str(tmp_path / "nhd.gpkg"), str(creek), layerName="NHDFlowline").FlushCache()
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as made:
        made.write(tmp_path / "nhd.gpkg", "NHD_H_18060006_HU8_GPKG.gpkg")
    names = ("NHD_H_National_GPKG.zip", "NHD_H_18060006_HU8_GPKG.zip")
    items = [{"downloadURL": f"https://prd-tnm.s3.amazonaws.com/StagedProducts/{name}"} for name in names]
    mirror.files.update({"/products": {"total": 2, "items": items}, names[1]: packed.getvalue()})
    mirror.once("HU8_GPKG.zip", (200, packed.getvalue()[:900]))
    assert get("roads,hydrography,powerlines,gnis") == (4, 0)
    assert "census-roads stands in" in get.report
    assert [(row["MapClass"], row["MapRoute"]) for row in drawn(square, "roads")] == [("highway", "State 1")]
    assert classes(square, "hydrography") == {"Dry Creek": "intermittent"}
    assert (classes(square, "powerlines"), classes(square, "gnis")) == ({"115 kV": "transmission"}, {"Pico": "summit"})


def test_a_grown_fire_fetches_only_its_new_ground(square, mirror, get):
    mirror.layers[LOCAL].append(line([(0, 5000), (14000, 5000)], name="Far Road", tnmfrc=4))
    get()
    before, mirror.asked = reduce(lambda a, b: a.Union(b), mirror.boxes(LOCAL)), []
    assert (get(), mirror.asked) == ((0, 0), [])
    square.add(square_at(9000, "24T06"))
    assert get() == (1, 0)
    assert mirror.boxes(LOCAL)
    assert all(before.Intersection(new).Area() < 1e-9 for new in mirror.boxes(LOCAL))
    (far,) = [row for row in drawn(square, "roads") if row["MapName"] == "Far Road"]
    assert far["shape"].Length() == pytest.approx(9000 + 3 * 1609.3, abs=5)
    assert len(drawn(square, "roads")) == 26


def test_cancelling_keeps_what_was_finished(square, mirror, get):
    feedback = Feedback()
    mirror.trouble = lambda path, query: feedback.cancel() if "nhd" in path else None
    with refused("Cancelled"):
        get("hydrography,roads", feedback)
    mirror.trouble, mirror.asked = lambda path, query: None, []
    assert get("roads,hydrography") == (0, 0)
    assert len(drawn(square, "roads")) == 25
    assert all("nhd" in path for path, _ in mirror.asked)


def test_a_preview_says_how_much_and_asks_for_nothing(square, mirror):
    before = square.state()
    sizes = [square.run("getbasedata", MIRROR=mirror.url, PREVIEW=True, MARGIN=miles)["MEGABYTES"] for miles in (5, 10)]
    assert 1 < sizes[0] < sizes[1] < 60
    assert (mirror.asked, square.state()) == ([], before)


def test_without_a_network_every_dataset_fails_and_says_why(square):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        results = square.run("getbasedata", MIRROR=f"http://127.0.0.1:{unused.getsockname()[1]}")
    assert (results["ADDED"], results["FAILED"]) == (0, 16)
    assert "Cannot reach" in report(results)


def test_a_user_can_move_a_source(square, mirror, get, tmp_path):
    mirror.layers["county/Streets/MapServer/0"] = [line([(0, 0), (0, 900)], NAME="Own Street", SURFACE="Gravel")]
    (own := tmp_path / "own.ini").write_text(
        "[usgs-roads]\nurl = https://gis.example.org/county/Streets/MapServer\nlayers = 0\ncredit = Condado Ñ\n"
        "[forest-roads]\noff = yes\n[forest-motor-roads]\noff = yes",
        "cp1252",
    )
    assert get(SOURCES=own) == (1, 0)
    assert classes(square, "roads") == {"Own Street": "gravel"}
    assert all(path.startswith("/mirror/gis.example.org/") for path, _ in mirror.asked)
    assert "Base map: Condado Ñ" in pdf_text(square.run("makemaps", PRODUCTS="pio")["FILES"][0])
    for text, said in (
        ("[usgs-roads]\nurl = ftp://x", "usgs-roads.*no.* web address"),
        ("[new]\nurll = 1", "urll"),
        ("url", "own.ini"),
    ):
        own.write_text(text)
        with refused(said):
            get(SOURCES=own)
    with refused("cannot be 'parcels'"):
        get("parcels")


def test_terrain_fuels_and_pictures(square, mirror, get, tmp_path):
    grid(tmp_path / "dem.tif", lambda x, y: 100 + 30 * (x + 0.5))
    grid(tmp_path / "fuel.tif", lambda x, y: 102 if x < 30 else 165, kind=gdal.GDT_Int16)
    grid(tmp_path / "grey.tif", lambda x, y: 200 * (x < 30), kind=gdal.GDT_Byte)
    mirror.pictures.update({
        "3DEPElevation/ImageServer": str(tmp_path / "dem.tif"), "conus_2024/wcs": str(tmp_path / "fuel.tif"),
        "USGSTopo/MapServer": str(tmp_path / "grey.tif"), "NAIPImagery/ImageServer": str(tmp_path / "grey.tif"),
    })  # fmt: skip
    mirror.once("3DEP", ("cut", ""), (200, b"II*\0 and no more"), error(500))
    assert get("dem,fuels,topo,imagery", MARGIN=0.3) == (4, 0)
    contour = next(row for row in drawn(square, "dem") if row.get("Feet") == 3000)
    assert contour["shape"].Centroid().GetX() == pytest.approx(598000 + (3000 * 0.3048 - 100) / 0.3, abs=15)
    rasters = {
        row["Dataset"]: square.folder / row["Path"] for row in square.rows("Base_Data") if row["Geometry"] == "raster"
    }

    def value(dataset, x):
        cell = gdal.Translate("", str(rasters[dataset]), format="MEM", projWin=(x, 4028000, x + 40, 4027960))
        return cell.GetRasterBand(1).ComputeRasterMinMax()[0]

    assert [value("fuels", x) for x in (600850, 601100)] == [102, 165]
    for dataset in ("topo", "orthoimagery"):
        assert [value(dataset, x) for x in (600850, 601100)] == pytest.approx([200, 0], abs=12)


def test_terrain_that_is_all_zero_is_no_terrain(square, mirror, get, tmp_path):
    grid(tmp_path / "zero.tif", lambda x, y: 0)
    grid(tmp_path / "dem.tif", lambda x, y: 100 + 9 * x)
    mirror.pictures.update(
        {"3DEPElevation/ImageServer": str(tmp_path / "zero.tif"), "Elev_CONUS/ImageServer": str(tmp_path / "dem.tif")}
    )
    assert get("dem", MARGIN=0.3) == (1, 0)
    assert {row["Credit"] for row in square.rows("Base_Data")} == {"LANDFIRE"}


def test_the_user_s_own_terrain_is_kept_unless_it_is_named(square, mirror, get, tmp_path):
    grid(tmp_path / "dem.tif", lambda x, y: x)
    square.run("addbasedata", INPUT=tmp_path / "dem.tif")
    get("standard", MARGIN=0.3)
    assert "Your own is kept" in get.report
    assert not [path for path, _ in mirror.asked if "3DEP" in path]


def test_flight_restrictions_and_heat_are_always_fetched_afresh(square, mirror, get):
    restriction = polygon(box(-900, -900, 2900, 2900), None, NOTAM_KEY="6/9169-1-FDC-F", TITLE="Fire")
    mirror.files["TFR/ows"] = {"type": "FeatureCollection", "features": [restriction]}
    x, y = at(500, 500)
    header = "latitude,longitude,bright_ti4,acq_date,acq_time,satellite,confidence,frp"
    mirror.files["_24h.csv"] = f"{header}\n44.1,-110.2,330,2022-01-23,930,N20,nominal,4"
    assert get("tfr,heat") == (1, 0)
    assert "TFR 6/9169" in pdf_text(square.run("makemaps", PRODUCTS="airops")["FILES"][0])
    mirror.files["TFR/ows"] = {"type": "FeatureCollection", "features": []}
    mirror.files["_24h.csv"] += f"\n{y},{x},330,2022-01-23,930,N20,nominal,4"
    assert get("tfr,heat") == (1, 0)
    assert "TFR" not in pdf_text(square.run("makemaps", PRODUCTS="airops")["FILES"][0])
    assert len(square.rows("Satellite_Heat")) == 1


def test_saved_answers_of_the_real_services(new_fire, mirror, tmp_path):
    folder = real("responses/plumas_transcribed", "reference")
    for address, name in (
        ("RoadBasic_01/MapServer/0", "edw_roadbasic_0"), ("nhd/MapServer/6", "nhd_6_flowline"),
        ("CadNSDI/MapServer/2", "plss_2_section"),
    ):  # fmt: skip
        mirror.layers[address] = json.loads((folder / f"{name}.geojson").read_text())["features"]
    origin = {**point(0, 0, "Fire Origin"), "geometry": {"type": "Point", "coordinates": [-120.62, 39.73]}}
    fire = new_fire(NAME="Plumas", INPUT=geojson(tmp_path / "origin.geojson", origin))
    assert fire.run("getbasedata", DATASETS="roads,hydrography,plss", MIRROR=mirror.url, MARGIN=3)["ADDED"] == 3
    (road,) = drawn(fire, "roads")
    assert (road["MapName"], road["MapClass"], road["MapRoute"]) == ("Mohawk Creek", "rough", "Forest 22N42")
    assert (classes(fire, "hydrography"), classes(fire, "plss")) == ({"Frazier Creek": "perennial"}, {"26": "section"})


def test_the_check_lists_which_sources_answer(square, mirror):
    mirror.down("EDW_RoadBasic")
    results = square.run("checksources", DATASETS="roads", MIRROR=mirror.url)
    assert (results["ANSWERED"], results["FAILED"]) == (4, 1)
    assert "forest-roads https://apps.fs.usda.gov" in report(results)
    assert not square.rows("Base_Data")


@pytest.mark.long
def test_pika_from_the_services(pika, mirror):
    serve_yosemite(mirror, real("yosemite", "base-data"))
    mirror.most = 200
    mirror.pictures["FBFM40_CONUS/ImageServer"] = str(real("jim/fbfm40.tif", "base-data"))  # another fire's
    results = pika.run("getbasedata", MIRROR=mirror.url, MARGIN=2.5)
    assert (results["ADDED"], results["FAILED"], "its picture is blank here" in report(results)) == (7, 1, True)
    for path in pika.run("makemaps", PRODUCTS="iap,trans")["FILES"]:
        text = pdf_text(path)
        assert all(said in text for said in ("Tioga Road", "Porcupine Creek Trailhead", "120", "Trail")), Path(
            path
        ).name


def test_a_blank_picture_is_closed_before_it_is_deleted(square, mirror, get, tmp_path, monkeypatch):
    """Windows cannot delete an open file, so the blank would be used again instead of a new download."""
    unlink = os.unlink

    def as_on_windows(path, *, dir_fd=None):
        for number in os.listdir("/proc/self/fd"):
            with suppress(FileNotFoundError):
                if os.path.samestat(os.stat(f"/proc/self/fd/{number}"), os.stat(path, dir_fd=dir_fd)):
                    raise PermissionError(13, "The process cannot access the file", str(path))
        unlink(path, dir_fd=dir_fd)

    monkeypatch.setattr(os, "unlink", as_on_windows)
    grid(tmp_path / "blank.tif", lambda x, y: 0).FlushCache()
    mirror.pictures["3DEPElevation/ImageServer"] = str(tmp_path / "blank.tif")
    assert get("dem", MARGIN=0.5) == (0, 1)
    assert "its picture is blank here" in get.report
    grid(tmp_path / "hill.tif", lambda x, y: 100 + x + y).FlushCache()
    mirror.pictures["3DEPElevation/ImageServer"] = str(tmp_path / "hill.tif")
    assert get("dem", MARGIN=0.5) == (1, 0)

"""What single products and options add: division sheets, changes, tables, grids, and the copies for phones."""

import re
import subprocess
from datetime import date
from pathlib import Path

import pytest
from osgeo import gdal
from support import box, digest, grid, line, pdf_text, point, refused, report, run, square_at

from fireline.common import magnetism, qr
from fireline.standards import coordinates


def test_a_sheet_for_each_division_with_its_own_points(square, tmp_path):
    grid(tmp_path / "dem.tif", lambda x, y: 1000)
    square.run("addbasedata", INPUT=tmp_path / "dem.tif")
    square.add(
        point(0, 0, "Division Break", Label="A"), point(2000, 2000, "Division Break", Label="Z"),
        point(-200, 1000, "Drop Point", Label="1"), point(2200, 1000, "Helispot", Label="7"),
    )  # fmt: skip
    _, a, z, whole = square.run("makemaps", PRODUCTS="iap", DIVISION_SHEETS=True)["FILES"]
    assert (a[-11:], z[-11:], whole[-10:]) == ("_MPdivA.pdf", "_MPdivZ.pdf", "_MPall.pdf")
    tables = [
        re.findall(r"(\S+) (?:Drop Point|Helispot) 36° \S+ N 121° \S+ W (\S+)", pdf_text(path)) for path in (a, z)
    ]
    assert tables == [[("DP-1", "3,280")], [("H-7", "3,280")]]
    assert run("checknames", INPUT=square.folder)["ERRORS"] == 0


def test_the_pilot_s_elevations_are_feet_whatever_the_terrain_is_in(square, tmp_path):
    square.add(point(1000, 1000, "Helispot", Label="H-1"), point(9000, 1000, "Helispot", Label="H-2"))
    grid(tmp_path / "dem.tif", lambda x, y: 5000 + x // 10)
    square.run("addbasedata", INPUT=tmp_path / "dem.tif", DATASET="dem", ELEVATION_UNIT="feet")
    results = square.run("makemaps", PRODUCTS="airops")
    assert re.findall(r"(H-\d) Helispot .*? W (\S+)", pdf_text(results["FILES"][0])) == [("H-1", "5,000"), ("H-2", "?")]
    assert "lacks the elevations" in report(results)


def test_a_briefing_leaves_out_hot_spots_but_not_spot_fires(new_fire):
    fire = new_fire(EDITION="geoops")
    fire.add_perimeter()
    fire.add(
        point(1000, 1000, "Hot Spot - Spot Fire", Label="Stump"),
        point(2300, 900, "Hot Spot - Spot Fire", Label="Slop"),
        point(9, 900, "Culvert"),
    )
    brief, iap = map(pdf_text, fire.run("makemaps", PRODUCTS="brief,iap", PAGE="letter")["FILES"])
    assert [word in text for text in (brief, iap) for word in ("Stump", "Slop", "Culvert")] == [False, True, False] + [
        True
    ] * 3
    assert "Hot spots inside the fire are not shown" in brief


def test_a_sheet_inside_the_fire_is_not_grey(fire):
    fire.add_perimeter(box(0, 0, 16000, 16000))
    fire.add(point(8000, 8000, "Drop Point", Label="DP-1"))
    paths = fire.run("makemaps", PRODUCTS="iap", PAGE="letter", SCALE=30000)["FILES"][1:-1]
    inside = next(path for path in paths if "DP-1" in pdf_text(path))
    page = gdal.Open(inside)
    assert page.ReadRaster(page.RasterXSize // 2 + 40, page.RasterYSize // 2 - 140, 3, 3, band_list=[1]) == b"\xff" * 9


def test_what_changed_since_the_last_shift(square):
    square.add(
        line([(2000, 0), (2000, 2000)], "Completed Dozer Line"),
        line([(-500, 0), (-500, 1609)], "Completed Hand Line", Label="old"),
        point(-300, 300, "Drop Point", Label="DP-1"),
        point(-300, 900, "Drop Point", Label="DP-2"),
        point(-300, 1500, "Lookout", Label="LO"),
    )
    square.run("makemaps", PRODUCTS="owner", DATE="2022-01-23")
    square.add_perimeter(box(0, 0, 3000, 2000), "2022-01-24T06:00:00Z")
    square.add(
        line([(0, 2500), (804.5, 2500)], "Completed Dozer Line"), point(900, 2300, "Aerial Hazard", Label="Cable")
    )
    square.edit("UPDATE Event_Point SET DeleteThis = 'Yes' WHERE Label = 'LO'")
    square.move("Event_Point", square.rows("Event_Point", "Drop Point")[1]["fid"], point(-800, 900))
    for _ in range(2):  # the same shift's own maps are no baseline
        text = pdf_text(square.run("makemaps", PRODUCTS="change", DATE="2022-01-24")["FILES"][0])
    wanted = (
        "Since the 2022-01-23 day shift", "Growth 49[45] acres", "New line 0.5 mi", "Line lost or burned over 1.2 mi",
        "New hazards Cable", "New or changed points DP-2", "Removed points LO", r"DP-2 \(was here\)",
    )  # fmt: skip
    assert [said for said in wanted if not re.search(said, text)] == []
    later = pdf_text(square.run("makemaps", PRODUCTS="change", DATE="2022-01-24", SHIFT="night")["FILES"][0])
    assert "Growth 0 acres New line 0.0 mi Line lost or burned over 0.0 mi Points now in the fire none" in later


def test_changes_name_points_that_were_overrun_renamed_or_put_to_another_use(square):
    square.add(
        point(2500, 500, "Safety Zone", Label="SZ-1"),
        point(-300, 300, "Helispot", Label="H-1"),
        point(-300, 1500, "Helispot", Label="H-5"),
    )
    square.run("makemaps", PRODUCTS="owner", DATE="2022-01-23")
    square.add_perimeter(box(0, 0, 3000, 2000), "2022-01-24T06:00:00Z")
    square.edit("UPDATE Event_Point SET Label = 'H-7' WHERE Label = 'H-1'")
    square.edit("UPDATE Event_Point SET FeatureCategory = 'Aerial Hazard', Label = 'Wire' WHERE Label = 'H-5'")
    change, air = square.run("makemaps", PRODUCTS="change,airops", DATE="2022-01-24")["FILES"]
    wanted = ("Points now in the fire SZ-1", "New hazards Wire", "points H-7 (was H-1)", "Removed points H-5")
    assert [said for said in wanted if said not in pdf_text(change)] == []
    assert "Wire Aerial Hazard 36°" in pdf_text(air)


def test_without_an_earlier_shift_changes_go_by_dates(square):
    square.add(square_at(2400, "24T06"))
    results = square.run("makemaps", PRODUCTS="change")
    assert "Growth 435 acres" in pdf_text(results["FILES"][0])
    assert "changes go by dates" in report(results)


def test_usng_grid_and_declination(square):
    text = pdf_text(
        square.run("makemaps", PRODUCTS="iap", USNG_GRID=True, DECLINATION="auto", DATE="2026-07-01")["FILES"][0]
    )
    assert re.search(r"USNG 10S EF \(NW, SW\), 10S FF \(NE, SE\); 1,000 m grid", text)
    assert re.search(r"\b99 00 01\b", text)
    assert "Magnetic declination: 12.5° E (2026-07)" in text
    assert "may be off" in square.warnings("makemaps", PRODUCTS="iap", DECLINATION="auto", DATE="2022-01-23")


def test_a_grid_square_reads_back_as_its_place():
    for zone, latitude, east, north in (
        (10, 36.4, 600_500, 4_027_500),
        (13, 38.1, 295_500, 4_219_500),
        (6, 64.8, 465_500, 7_188_500),
    ):
        text = (
            f"{coordinates.grid_square(zone, latitude, east, north)} {east // 1000 % 100:02} {north // 1000 % 100:02}"
        )
        assert coordinates.parse_grid(text)[:3] == (zone, east, north)


@pytest.mark.parametrize(
    ("longitude", "latitude", "day", "degrees"),
    [
        (0, 80, date(2025, 1, 1), 1.28),
        (120, 0, date(2025, 1, 1), -0.16),
        (240, -80, date(2025, 1, 1), 68.78),
        (240, -80, date(2027, 7, 2), 68.49),
    ],
)
def test_declination_against_the_model_s_published_values(longitude, latitude, day, degrees):
    assert magnetism.declination(longitude, latitude, day) == pytest.approx(degrees, abs=0.011)


def scanned(picture):
    return sorted(subprocess.run(["zbarimg", "-q", "--raw", picture], capture_output=True, text=True).stdout.split())


@pytest.mark.parametrize("length", [1, 14, 15, 42, 62, 84, 106, 122, 152, 180, qr.LONGEST])
def test_another_program_reads_every_size_of_code(tmp_path, length):
    text = ("https://example.org/Maps_2026/" * 9)[:length]
    rows = [[False] * 4 + row + [False] * 4 for row in qr.encode(text)]
    rows = [[False] * len(rows[0])] * 4 + rows + [[False] * len(rows[0])] * 4
    cells = bytes(255 * (not dark) for row in rows for _ in range(4) for dark in row for _ in range(4))
    (tmp_path / "code.pgm").write_bytes(f"P5 {4 * len(rows)} {4 * len(rows)} 255\n".encode() + cells)
    assert scanned(tmp_path / "code.pgm") == [text]


def test_the_newest_maps_lie_under_fixed_names_with_their_codes(square, tmp_path):
    latest = square.folder / "products/latest"
    square.run(
        "makemaps",
        PRODUCTS="iap,areasc",
        DATE="2022-01-23",
        QR_ADDRESS="https://example.org/fire/",
        PAGE="letter",
        SCALE=6000,
    )
    assert (latest / "test_iap_MP1.pdf").exists()
    iap, _ = square.run("makemaps", PRODUCTS="iap,pio", DATE="2022-01-24")["FILES"]
    square.run("makemaps", PRODUCTS="iap", DATE="2022-01-25", DRAFT=True)
    square.run("makemaps", PRODUCTS="iap", DATE="2022-01-22")
    assert sorted(path.name for path in latest.iterdir()) == ["qr_codes.pdf", "test_iap.pdf", "test_pio.pdf"]
    assert digest(latest / "test_iap.pdf") == digest(Path(iap))
    subprocess.run(
        ["pdftoppm", "-png", "-r", "60", "-singlefile", latest / "qr_codes.pdf", tmp_path / "codes"], check=True
    )
    assert scanned(tmp_path / "codes.png") == [f"https://example.org/fire/test_{code}.pdf" for code in ("iap", "pio")]
    with refused("cannot go into a QR code"):
        square.run("makemaps", QR_ADDRESS="https://example.org/?token=1")

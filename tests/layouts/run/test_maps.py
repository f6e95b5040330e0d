import re
import subprocess
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from support import (
    Feedback,
    at,
    box,
    digest,
    every_byte,
    line,
    pdf_footprint,
    pdf_text,
    point,
    polygon,
    refused,
    report,
)

from fireline.standards.pages import PAGES

# What chapter 6 asks of each product, as it must show in the sample's PDF, and what must not.
OWN_CONTENT = {
    "iap": ("Incident Action Plan|1:24,000|Div A|DP-1|H-1|Contour|Safety Zone|115°3", "IR Intense"),
    "brief": ("Briefing|Div M|DP-3|Example Highway", "Contour"),
    "plans": ("Situation-Plans|1:24,000|Contour|Div Z|Temporary Flight|115°3", "IR Intense"),
    "trans": ("Transportation|Ridge Road|high clearance|Gravel|12 tons|Div A|DP-1", "Contour"),
    "prog": ("Progression|Fire Origin|Acres burned|\\+[0-9]+ 2,051", "DP-1"),
    "owner": ("Ownership|US Forest Service|Percent|Sources:", "DP-1"),
    "airops": (
        "Aerial Operations| NM|TFR to 9,500|Tower 180 ft|H-1 Helispot 44° 19.080' N|Example Airstrip",
        "Contour",
    ),
    "dam": ("Damage Assessment|Destroyed|No damage|Sample Loop", "DP-1"),
    "struct": ("Structural Protection|Sample Loop|MAP 1|Evacuation Route", "DP-1"),
    "pio": (
        "Public Information|Sampleton|Incident Command Post|Evacuation Order|Example Highway",
        "DP-1|Sample GISS|Dozer",
    ),
    "rehab": ("Rehabilitation|Repair Needed|Completed - Inspected|Seeding [0-9.]+ ac", "IR Intense"),
    "facil": ("Facilities|Kitchen|Showers| ft", "DP-1"),
    "ir": ("\\(IR\\)|IR Intense Heat|IR Scattered Heat|IR Isolated Heat Source|IR flight", "Evacuation"),
    "fhist": ("Perimeter History|1980s|2010s|Mock 2003", "DP-1"),
    "veg": ("Vegetation|Conifer|Brush|Grass", "DP-1"),
    "fuels": ("Fuels|SH5 \\(shrub\\)|GR2 \\(grass\\)", "DP-1"),
    "areasc": ("Special Concern|Not for Public Distribution|Value at Risk", "Fictional site|Archaeolog|owl"),
    "wfsa": ("WFSA|Contingency Line|Alternative B|Value at Risk|Sampleton", "Fictional site"),
    "wfip": ("Implementation Plan|Maximum Manageable Area|MAP 1", "Fictional site"),
    "change": ("Shift Changes|Growth [0-9]+ acres|New line|New or changed point", "IR Intense"),
}
GEOOPS_CONTENT = {
    "ops": (
        "Operations Map|Uncontained|Contained|Strategic line: Primary|Proposed \\(not approved\\)|US Forest "
        "Service|Sources:",
        "IR Intense",
    ),
    "repair": ("Suppression Repair|In Use - Fire Management|Repair Needed", "Strategic"),
    "pilot": ("Pilot Map| NM|H-1 Helispot|Tower", "Contour"),
}


def check_elements(fire, path, wanted, unwanted, on_fire=True):
    text = pdf_text(path)
    every_map = (
        "Sample Ridge XX-SMP-000001|Legend|Author: |Date of data: 20|Produced: 20|Datum: NAD83 / UTM zone 11N|"
        "1:[0-9,]+ at |(Day) Shift"
    )
    missing = [word for word in f"{every_map}|{wanted}".split("|") if not re.search(word, text)]
    # A label that follows a line comes out in pieces.
    assert [word for word in missing if len(word) < 5 or word.replace(" ", "") not in text.replace(" ", "")] == [], path
    assert not re.search(unwanted, text), path
    inside = (
        fire.rows("Event_Polygon", "Wildfire Daily Fire Perimeter")[-1] if on_fire else fire.rows("Facility_Point")[0]
    )
    assert pdf_footprint(path).Contains(inside["shape"]), path


@pytest.mark.long
def test_every_product(sample):
    results = sample.run("makemaps", PRODUCTS="all", DATE="2026-08-17", SHIFT="day")
    assert Path(results["FOLDER"]) == sample.folder / "products/20260817"
    assert len(results["FILES"]) == 20
    for path, (code, content) in zip(results["FILES"], OWN_CONTENT.items()):
        assert re.fullmatch(
            rf"\d{{8}}_\d{{4}}_sample_ridge_XX-SMP-000001_20260817Day_{code}_\d+x\d+_(land|port).pdf", Path(path).name
        )
        check_elements(sample, path, *content, on_fire=code != "facil")
    assert len(list(sample.folder.glob("projects/*.qgz"))) == 21
    assert len(list(sample.folder.glob("projects/2*/*.qgz"))) == 20


@pytest.mark.long
def test_geoops_products(made_once, tmp_path):
    sample = made_once(tmp_path, "createsample", EDITION="geoops")
    results = sample.run("makemaps", PRODUCTS="ops,repair,pilot", DATE="2026-09-11")
    for path, content in zip(results["FILES"], GEOOPS_CONTENT.values()):
        check_elements(sample, path, *content)
    assert re.fullmatch(
        r"ops_arch_e_land_\d{8}_\d{4}_SampleRidge_XXSMP000001_0911Day.pdf", Path(results["FILES"][0]).name
    )


def raster(path, dpi=60):
    gdal.SetThreadLocalConfigOption("GDAL_PDF_DPI", str(dpi))
    pdf = gdal.Open(str(path))
    gdal.SetThreadLocalConfigOption("GDAL_PDF_DPI", None)
    pixels = np.frombuffer(pdf.ReadRaster(band_list=[1, 2, 3]), np.uint8).reshape(3, pdf.RasterYSize, -1).astype(int)
    x, dx, _, y, _, dy = pdf.GetGeoTransform()
    return pixels, lambda east, north: (round((4027000 + north - y) / dy), round((600000 + east - x) / dx))


def test_the_real_iap_is_black_and_white_small_and_over_the_fire(colorado):
    (path,) = colorado.run("makemaps", PRODUCTS="iap")["FILES"]
    text, (pixels, _) = pdf_text(path), raster(path)
    assert pdf_footprint(path).Contains(colorado.rows("Event_Polygon")[-1]["shape"])
    assert all(
        word in text for word in ("687 acres at 2022-01-27 1638 PST", "Colorado CA-BEU-000419", "Contour (", "1:24,000")
    )
    assert "Drop Point" not in text
    assert abs(pixels[0] - pixels[2]).max() < 8
    assert Path(path).stat().st_size < 2_000_000


def test_the_standard_five_from_real_data(colorado):
    results = colorado.run("makemaps")
    assert len(results["FILES"]) == 5
    assert "Missing: Roads" in report(results)


@pytest.mark.long
def test_camp_s_progression_map(camp):
    text = pdf_text(camp.run("makemaps", PRODUCTS="prog")["FILES"][0])
    assert len(re.findall(r"Nov \d+ \+[0-9,]+ [0-9,]+", text)) == 15  # 28 perimeters, by day
    assert all(said in text for said in ("153,336 acres", "Nov 25 +0 159,896", "inside any perimeter"))


@pytest.mark.parametrize("drawn", [[(0, 0), (0, 2000)], [(0, 2000), (0, 0)]])
def test_a_symbol_is_where_gdal_says_and_ticks_point_inward(square, drawn):
    square.add(point(1000, 1000, "Drop Point", Label="DP-1"), line(drawn, "Uncontrolled Fire Edge"))
    pixels, where = raster(square.run("makemaps", PRODUCTS="iap")["FILES"][0], 150)
    assert pixels[0][where(1000, 1000)] < 40
    inside, outside = ([pixels[0][where(x, y)] for y in range(200, 1800, 4)] for x in (28, -28))
    assert min(inside) < 80 < min(outside)


def test_a_large_fire_gets_overlapping_sheets_an_index_and_a_copier_file(fire):
    fire.add_perimeter(box(0, 0, 9000, 7000))
    fire.add(point(100, 6900, "Helispot", Label="H-1"))
    index, *sheets, whole = fire.run("makemaps", PRODUCTS="iap", PAGE="letter")["FILES"]
    assert (index[-12:], sheets[0][-8:], whole[-10:]) == ("_MPindex.pdf", "_MP1.pdf", "_MPall.pdf")
    assert f"Pages: {len(sheets) + 1} " in " ".join(subprocess.check_output(["pdfinfo", whole], text=True).split())
    covered = ogr.Geometry(ogr.wkbPolygon)
    for number, path in enumerate(sheets, 1):
        text = pdf_text(path)
        assert f"Sheet {number} of {len(sheets)}" in text
        assert "1:24,000" in text
        assert ("Helispot" in text) == (number == 1)
        assert re.search(r"Joins sheets? \d \([NSEW]+\)", text)
        covered = covered.Union(pdf_footprint(path))
    assert covered.Contains(fire.rows("Event_Polygon")[0]["shape"].Boundary())


@pytest.mark.long
def test_a_crowded_index_leaves_its_points_to_the_sheets(fire):
    fire.add_perimeter(box(0, 0, 7000, 3000))
    fire.add(*(point(20 * n, 9 * n, "Drop Point", Label=f"DP-{n}") for n in range(1, 310)))
    index, first, *_ = map(pdf_text, fire.run("makemaps", PRODUCTS="iap", PAGE="letter")["FILES"])
    assert ("DP-" in index, "are on the sheets" in index, "DP-" in first) == (False, True, True)


def test_alaska_and_the_180th_meridian(new_fire):
    fire = new_fire(NAME="Semisopochnoi", UNIT_ID="AKAMR", TIME_ZONE="America/Adak")
    ring = [[179.98, 51.9], [179.98, 51.93], [-179.97, 51.93], [-179.97, 51.9], [179.98, 51.9]]
    points = [
        {**point(0, 0, "Helispot", Label=f"H-{i}"), "geometry": {"type": "Point", "coordinates": [x, 51.91]}}
        for i, x in enumerate((179.99, -179.99))
    ]
    fire.add({**polygon(box(0, 0, 1, 1)), "geometry": {"type": "Polygon", "coordinates": [ring]}}, *points)
    assert fire.run("updateperimeter")["ACRES"] == pytest.approx(2837, rel=0.002)  # 3.44 km by 3.34 km
    results = fire.run("closeshift", PRODUCTS="iap")
    text = pdf_text(results["FILES"][0])
    assert all(
        word in text for word in ("1:63,360", "H-0", "H-1", "Daily Fire Perimeter", "Uncontrolled Fire Edge", "180°")
    )
    assert not re.search("far from|Invalid|phone", report(results))


def test_a_fire_across_two_utm_zones(new_fire):
    fire = new_fire(NAME="Border")
    ring = [[-120.02, 39.0], [-120.02, 39.02], [-119.98, 39.02], [-119.98, 39.0], [-120.02, 39.0]]
    fire.add({**polygon(box(0, 0, 1, 1)), "geometry": {"type": "Polygon", "coordinates": [ring]}})
    (path,) = fire.run("makemaps", PRODUCTS="iap")["FILES"]
    assert pdf_footprint(path).Contains(fire.rows("Event_Polygon")[0]["shape"])


def test_a_crs_in_feet_keeps_the_scale(new_fire):
    fire = new_fire(CRS="EPSG:2228")
    fire.add_perimeter()
    (path,) = fire.run("makemaps", PRODUCTS="iap", PAGE="letter", ORIENTATION="portrait")["FILES"]
    west, east, south, north = pdf_footprint(path).GetEnvelope()
    assert (north - south) * 111_000 == pytest.approx(11 * 0.0254 * 24000, rel=0.04)


@pytest.mark.parametrize(("page", "way"), [(page, ("portrait", "landscape")[i % 2]) for i, page in enumerate(PAGES)])
def test_every_page_size(square, page, way):
    (path,) = square.run("makemaps", PRODUCTS="plans", PAGE=page, ORIENTATION=way)["FILES"]
    size = re.search(r"Page size: +([\d.]+) x ([\d.]+)", subprocess.check_output(["pdfinfo", path], text=True))
    assert [round(float(side) / 72, 1) for side in size.groups()] == sorted(PAGES[page], reverse=way == "landscape")


def test_the_orientation_fits_the_fire(new_fire):
    for places, way in ((box(0, 0, 9000, 1000), "land"), (box(0, 0, 1000, 9000), "port")):
        fire = new_fire()
        fire.add_perimeter(places)
        assert fire.run("makemaps", PRODUCTS="prog")["FILES"][0].endswith(f"_{way}.pdf")


def test_options_and_awkward_text(new_fire):
    fire = new_fire(NAME="O'Neil [% 1+1 %] <b>& a very long name for a fire")
    fire.add_perimeter()
    gdal.GetDriverByName("PNG").CreateCopy(
        str(fire.folder / "base_data/logos/team.png"), gdal.GetDriverByName("MEM").Create("", 37, 37, 3)
    ).FlushCache()
    texts = {
        "SENSITIVITY": "For Official Use Only",
        "DISCLAIMER": "Estimated [% 2+2 %]",
        "CITATION": "County roads",
        "DECLINATION": "13.2° E",
    }
    pdf, png = fire.run(
        "makemaps",
        PRODUCTS="iap",
        PAGE="letter",
        SHIFT="night",
        DRAFT=True,
        VICINITY=True,
        UTM_GRID=True,
        LOGOS=True,
        ACREAGE=False,
        IMAGE="png",
        **texts,
    )["FILES"]
    text = pdf_text(pdf)
    assert [
        word
        for word in (
            *texts.values(),
            "O'Neil [% 1+1 %] <b>& a very long name for a fire",
            "DRAFT",
            "Night Shift",
            "601000",
        )
        if word not in text
    ] == []
    assert "acres" not in text
    assert b"/subtype /image" in every_byte(pdf)
    assert gdal.Open(png).RasterXSize > 1000
    assert pdf_footprint(pdf).Contains(fire.rows("Event_Polygon")[0]["shape"])


def test_hidden_rows_are_on_no_map(square):
    square.add(
        point(9, 9, "Helispot", Label="H-8", DeleteThis="Yes"), point(99, 9, "Camp", Label="Gone", IsVisible="No")
    )
    assert not re.search(
        "H-8|Gone|Helispot", "".join(map(pdf_text, square.run("makemaps", PRODUCTS="iap,airops")["FILES"]))
    )


def test_the_public_map_withholds_and_says_so(fire):
    fire.add_perimeter(FeatureAccess=None)
    fire.add(point(9, 9, "Incident Command Post", Label="Secret School", FeatureAccess="Incident"))
    results = fire.run("makemaps", PRODUCTS="pio")
    assert not re.search("Secret|acres|Night GISS|Daily Fire", pdf_text(results["FILES"][0]))
    assert "Withheld the perimeter" in report(results)
    assert "Withheld the Incident Command Post" in report(results)


def test_sensitive_data_only_on_request_and_never_in_public(sample):
    wfsa, pio = map(pdf_text, sample.run("makemaps", PRODUCTS="wfsa,pio", SENSITIVE=True)["FILES"])
    assert all(word in wfsa for word in ("Fictional site 1", "Archaeological sites", "Not for Public Distribution"))
    assert not re.search(
        "Fictional site|Archaeolog|owl", pio + pdf_text(sample.run("makemaps", PRODUCTS="wfsa")["FILES"][0])
    )


def test_a_long_coordinate_table_goes_on_a_page_of_its_own(square):
    square.add(*(point(200 * (n % 10), 200 * (n // 10), "Drop Point", Label=f"DP-{n}") for n in range(1, 131)))
    assert "too long for the map" in report(square.run("makemaps", PRODUCTS="airops", PAGE="letter"))
    assert "DP-130 Drop Point" in pdf_text(next(square.folder.glob("documents/*airops_table.pdf")))


def test_no_export_overwrites_and_cancelling_leaves_nothing(square):
    (first,) = square.run("makemaps", PRODUCTS="iap")["FILES"]
    kept = digest(first)
    assert square.run("makemaps", PRODUCTS="iap")["FILES"] != [first]
    assert digest(first) == kept
    before = square.state()
    with refused("Cancelled"):
        square.run("makemaps", Feedback(cancel_at=50), PRODUCTS="trans,prog,owner")
    assert square.state() == before


@pytest.mark.parametrize(
    ("name", "value", "said"),
    [
        ("PRODUCTS", "iap,menu", "menu.*iap, brief"),
        ("PAGE", "A4", "letter"),
        ("DATE", "soon", "not a date"),
        ("SCALE", 200, "200 sheets"),
    ],
)
def test_bad_choices(square, name, value, said):
    with refused(said):
        square.run("makemaps", **{name: value})


def test_an_incident_without_features_has_no_map(fire):
    with refused("no features yet"):
        fire.run("makemaps")
    fire.add(point(0, 0, "Fire Origin", PointDateTime="2022-01-22T03:17:00Z"))
    (path,) = fire.run("makemaps", PRODUCTS="iap")["FILES"]
    assert "2022-01-21 1917 PST" in pdf_text(path)
    assert pdf_footprint(path).Contains(ogr.CreateGeometryFromWkt("POINT({} {})".format(*at(0, 0))))


@pytest.mark.long
def test_a_category_of_the_other_edition_stays_on_its_maps(new_fire):
    fire = new_fire(EDITION="geoops")
    public = {"FeatureAccess": "Public", "FeatureStatus": "Approved"}
    fire.add_perimeter(**public)
    fire.add(
        polygon(box(0, 0, 900, 900), "Evacuation Area", Label="Zone 4", **public),
        line([(0, 1500), (1900, 1500)], "Aerial Hazrd", Label="Cable", **public),
        line([(0, 1200), (1900, 1200)], "Access Route", **public),
        point(500, 1800, "Closure", Label="Gate 9", **public),
        point(1500, 500, "Helispot", Label="7", FeatureStatus="Proposed"),
    )
    pio, trans, pilot = map(pdf_text, fire.run("makemaps", PRODUCTS="pio,trans,pilot")["FILES"])
    assert ("Zone 4" in pio, "Gate 9" in trans, "Access Route" in trans, "Cable" in pilot) == (True,) * 4
    assert "H-7 (proposed) Helispot" in pilot


def test_a_class_of_base_data_stays_text_in_the_legend(square):
    owners = (
        polygon(box(x, -100, x + 900, 1000), None, owner=name) for x, name in ((0, "Ranch [% 3*11 %]"), (1000, "BLM"))
    )
    square.run("addbasedata", DATASET="ownership", CLASS_FIELD="owner", INPUT=square.file(*owners))
    for _ in range(2):
        text = pdf_text(square.run("makemaps", PRODUCTS="owner")["FILES"][0])
        assert (text.count("Ranch [% 3*11 %]"), "Ranch 33" in text) == (2, False)

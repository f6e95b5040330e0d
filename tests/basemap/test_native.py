"""addbasedata without a DATASET: each producer's columns and codes, and the real places."""

import os
import random
import re
import zipfile

import pytest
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
    read,
    real,
    refused,
    report,
)

from fireline.standards import ground

FOREST = "oper_maint_level"
# Columns, then the dataset, class, name and route that they mean.
LINES = [
    ({"tnmfrc": 1, "name": "I- 80"}, "roads highway  I 80"),
    ({"tnmfrc": 2, "name": "Feather River Hwy", "state_route": "70"}, "roads highway Feather River Hwy State 70"),
    ({"TNMFRC": "4", "NAME": "Elm St"}, "roads unknown Elm St"),
    ({"tnmfrc": 4, "mtfcc_code": "S1500"}, "roads rough"),
    ({"tnmfrc": 6, "name": "None"}, "roads rough"),
    ({FOREST: "1 - BASIC CUSTODIAL CARE (CLOSED)", "surface_type": "AC - ASPHALT"}, "roads closed"),
    ({FOREST: "2 - HIGH CLEARANCE VEHICLES", "surface_type": "AGG", "id": "22N42"}, "roads rough  Forest 22N42"),
    ({FOREST: "3 - SUITABLE FOR PASSENGER CARS", "name": "O'NEIL'S GAP"}, "roads gravel O'Neil's Gap"),
    ({"OPER_MAINT": "5 - HIGH DEGREE OF USER COMFORT", "SURFACE_TY": "BST - BITUMINOUS"}, "roads paved"),
    ({FOREST: None}, "roads unknown"),
    ({FOREST: "0 - NOT MAINTAINED", "surface_type": "AGG", "name": "MCDONALD"}, "roads rough McDonald"),
    ({"RDCLASS": "Secondary", "RDSURFACE": "Unknown"}, "roads through"),
    ({"trail_no": "4E12", "trail_name": None, "trail_type": "TERRA"}, "trails trail Trail 4E12"),
    ({"RDCLASS": "Primary", "RDSURFACE": "Native or Dirt", "RDNAME": "Old Road"}, "roads rough Old Road"),
    ({"RDCLASS": "Local", "RDSURFACE": "Asphalt", "RDSTATUS": "Temporarily Closed"}, "roads closed"),
    ({"TRLNAME": "Mist Trail", "TRLSTATUS": "Existing"}, "trails trail Mist Trail"),
    ({"OBSRVE_ROUTE_USE_CLASS": "4wd Low", "OBSRVE_SRFCE_TYPE": "Aggregate"}, "roads rough"),
    ({"OBSRVE_ROUTE_USE_CLASS": "NON-MOTORIZED", "ROUTE_PRMRY_NM": "Rim"}, "trails trail Rim"),
    ({"MTFCC": "S1200", "FULLNAME": "US Hwy 50"}, "roads highway  US 50"),
    ({"MTFCC": "S1400", "FULLNAME": "Co Rd 12"}, "roads unknown  County 12"),
    ({"MTFCC": "S1710"}, "trails trail"),
    ({"highway": "residential"}, "roads unknown"),
    ({"highway": "tertiary", "surface": "gravel"}, "roads gravel"),
    ({"highway": "primary;track", "name": "A;B"}, "roads rough A"),
    ({"highway": "['secondary', 'primary']", "ref": "CA 191;CA 70"}, "roads main  State 191"),
    ({"highway": "service", "access": "no"}, "roads closed"),
    ({"osm_id": "1", "fclass": "track_grade2"}, "roads rough"),
    ({"osm_id": "1", "waterway": "stream", "intermittent": "yes"}, "hydrography intermittent"),
    ({"FCode": 46007, "ReachCode": "1"}, "hydrography intermittent"),
    ({"fcode": 46000, "gnis_name": "Fall Creek"}, "hydrography stream Fall Creek"),
    ({"featuretypelabel": "Channel Line", "gnisidlabel": "Fall Creek"}, "hydrography stream Fall Creek"),
    ({"VOLT_CLASS": "100-161", "VOLTAGE": -999999}, "powerlines transmission"),
]  # fmt: skip


def test_each_producer_s_codes(square, tmp_path):
    (folder := tmp_path / "delivery").mkdir()
    for i, (columns, _) in enumerate(LINES):
        geojson(folder / f"layer{i}.geojson", line([(i * 300, 0), (i * 300, 900)], **columns))
    assert square.run("addbasedata", INPUT=folder)["UNKNOWN"] == ""
    found = {
        round((row["shape"].Centroid().GetX() - 600000) / 300): " ".join(
            [key, *(row[name] or "" for name in ("MapClass", "MapName", "MapRoute"))]
        ).strip()
        for key in ("roads", "trails", "hydrography", "powerlines")
        for row in drawn(square, key)
    }
    assert found == {i: meant for i, (_, meant) in enumerate(LINES)}


def test_a_county_s_roads_never_look_better_than_they_may_be(square):
    kinds = {"1": "unknown", "Non-paved": "rough", "Closed": "closed", "State Highway": "highway", "Paved": "paved"}
    rows = [line([(i * 300, 0), (i * 300, 900)], Street=f"On {k}", Type=k, Highway="12") for i, k in enumerate(kinds)]
    square.run("addbasedata", INPUT=square.file(*rows), DATASET="roads", CLASS_FIELD="Type")
    assert classes(square, "roads") == {f"On {word}": kind for word, kind in kinds.items()}


def test_it_asks_only_about_the_rest_and_a_broken_file_costs_nothing(square, tmp_path):
    (folder := tmp_path / "stick").mkdir()
    geojson(folder / "County_Roads.geojson", line([(0, 0), (900, 0)], Name="Elm"))
    geojson(folder / "export3.geojson", line([(0, 0), (0, 900)], Name="Rim"))
    geojson(folder / "road_closures.geojson", line([(0, 0), (0, 900)], Name="Shut"))
    geojson(folder / "elsewhere.geojson", point(0, 99000))
    (folder / "rivers.gpkg").write_text("no")
    grid(folder / "dem_slope.tif", lambda x, y: x)
    results = square.run("addbasedata", feedback := Feedback(), INPUT=folder)
    assert results["UNKNOWN"].split("\n") == [
        "stick/export3.geojson",
        "stick/road_closures.geojson",
        "stick/dem_slope.tif",
    ]
    assert "stick/County_Roads.geojson Roads (roads) its name 1" in report(results)
    assert "Cannot read stick/rivers.gpkg" in " ".join(feedback.warnings)
    square.run("addbasedata", INPUT=folder, LAYER="stick/export3.geojson", DATASET="roads")
    assert set(classes(square, "roads")) == {"Elm", "Rim"}
    with refused("cannot tell.*export3.*DATASET"):
        square.run("addbasedata", INPUT=folder / "export3.geojson")


@pytest.mark.parametrize(
    ("name", "columns"),
    [
        ("historic_buildings", {}),
        ("Cultural/trails", {}),
        ("structures", {"Trinomial": "CA-MNT-1"}),
        ("arch_roads", {"MTFCC": "S1400"}),
    ],
)
def test_what_may_be_a_protected_site_is_filed_as_sensitive(square, tmp_path, name, columns):
    (path := tmp_path / "stick" / f"{name}.geojson").parent.mkdir(parents=True)
    geojson(path, line([(0, 0), (900, 900)], Name="Old Village", **columns))
    square.run("addbasedata", INPUT=tmp_path / "stick")
    assert {row["Dataset"] for row in square.rows("Base_Data")} <= {"archaeology", "cultural"}


def test_rows_that_their_agency_withholds(square):
    marks = {
        "Open": {},
        "Admin": {"PUBLICDISPLAY": "No Public Map Display"},
        "Vault": {"DATAACCESS": "Secure Access Only"},
        "Midden": {"TYPE": "Archaeological site"},
    }
    trails = [
        line([(-900, 500 * i), (2900, 500 * i)], TRLNAME=f"{name} Trail", **more)
        for i, (name, more) in enumerate(marks.items())
    ]
    assert "filed as sensitive" in square.warnings("addbasedata", INPUT=square.file(*trails))
    team, public = map(pdf_text, square.run("makemaps", PRODUCTS="iap,pio")["FILES"])
    assert [[name for name in marks if f"{name} Trail" in text] for text in (team, public)] == [
        ["Open", "Admin"],
        ["Open"],
    ]


def test_a_track_beside_a_highway_stays_and_one_under_it_is_believed(square, tmp_path):
    square.run("addbasedata", INPUT=square.file(*(line([(0, y), (2000, y)], MTFCC="S1200") for y in (0, 900))))
    square.run("addbasedata", INPUT=square.file(*(line([(0, y), (2000, y)], **{FOREST: "2"}) for y in (24, 900))))
    found = sorted((round(row["shape"].Centroid().GetY() - 4027000), row["MapClass"]) for row in drawn(square, "roads"))
    assert found == [(0, "highway"), (24, "rough"), (900, "rough")]


def test_names_without_a_symbol_are_printed(square):
    names = [
        point(-700, 500 * i, gaz_name=f"Bear {kind}", gaz_featureclass=kind) for i, kind in enumerate(("Gap", "Spring"))
    ]
    square.run("addbasedata", INPUT=square.file(*names))
    square.run("addbasedata", INPUT=square.file(polygon(box(-1500, -1500, 3500, -300), None, wildernessname="Ventana")))
    text = pdf_text(square.run("makemaps", PRODUCTS="iap")["FILES"][0])
    assert [name for name in ("Bear Gap", "Bear Spring", "Ventana") if name not in text] == []


def test_a_road_from_two_sources_is_drawn_once_and_its_spur_joins_it(square, tmp_path):
    census = [
        line(
            [(x, 15 + 8 * (x % 400 == 0)) for x in range(0, 2001, 200)] + [(2000, 900)],
            MTFCC="S1400",
            FULLNAME="Bear Rd",
        ),
        line([(1000, -700), (1000, 700)], MTFCC="S1400", FULLNAME="Cross Rd"),
    ]
    square.run("addbasedata", INPUT=geojson(tmp_path / "a.geojson", *census))
    square.run("addbasedata", INPUT=geojson(tmp_path / "b.geojson", line([(0, 0), (2000, 0)], **{FOREST: "3"})))
    found = {(row["MapName"], row["MapClass"]): row["shape"] for row in drawn(square, "roads")}
    lengths = {key: round(shape.Length(), -2) for key, shape in found.items()}
    assert lengths == {("Bear Rd", "gravel"): 2000, ("Bear Rd", "unknown"): 900, ("Cross Rd", "unknown"): 1400}
    assert found["Bear Rd", "unknown"].Distance(found["Bear Rd", "gravel"]) < 0.1


def test_an_edit_of_a_filed_source_reaches_the_map(square):
    path = square.run("addbasedata", INPUT=square.file(line([(0, 0), (900, 0)], **{FOREST: "3"})))["OUTPUT"]
    source = gdal.OpenEx(path, gdal.OF_UPDATE)
    road = source.GetLayer(0).GetNextFeature()
    road["MapClass"] = "Closed"
    source.GetLayer(0).SetFeature(road)
    del source
    assert "Closed road" in pdf_text(square.run("makemaps", PRODUCTS="trans")["FILES"][0])


def test_an_edit_in_sql_reaches_the_map_and_a_mere_copy_redraws_nothing(square):
    path = square.run("addbasedata", INPUT=square.file(line([(0, 0), (900, 0)], **{FOREST: "3"})))["OUTPUT"]
    (drawn,) = square.folder.glob("base_data/*/*roadsdrawn*.gpkg")
    made = drawn.stat().st_mtime_ns
    os.utime(path)
    assert "Closed road" not in pdf_text(square.run("makemaps", PRODUCTS="trans")["FILES"][0])
    assert drawn.stat().st_mtime_ns == made
    source = gdal.OpenEx(path, gdal.OF_UPDATE)
    source.ExecuteSQL("UPDATE roads SET MapClass = 'closed'")
    del source
    assert "Closed road" in pdf_text(square.run("makemaps", PRODUCTS="trans")["FILES"][0])


def test_only_the_near_part_of_a_large_file_is_read(square, tmp_path):
    """The far rows are damaged, so reading any of them would fail."""
    rows = [line([(0, y), (900, y)], tnmfrc=4, name=f"Road {y}") for y in (0, 90000, 95000)]
    made = gdal.VectorTranslate(
        str(tmp_path / "state.gpkg"), str(geojson(tmp_path / "a.geojson", *rows)), layerName="Trans_RoadSegment"
    )
    for name in [
        row["name"] for row in made.ExecuteSQL("SELECT name FROM sqlite_master WHERE name LIKE 'rtree%update%'")
    ]:
        made.ExecuteSQL(f"DROP TRIGGER {name}")
    made.ExecuteSQL("UPDATE Trans_RoadSegment SET geom = x'4750000100' WHERE fid > 1")
    del made
    with zipfile.ZipFile(tmp_path / "TRAN_State_GPKG.zip", "w") as packed:
        packed.write(tmp_path / "state.gpkg", "state.gpkg")
    square.run("addbasedata", INPUT=tmp_path / "TRAN_State_GPKG.zip")
    assert classes(square, "roads") == {"Road 0": "unknown"}


def test_the_national_list_of_names(square, tmp_path):
    named = [("Pico Blanco", "Summit"), ("Notleys (historical)", "Populated Place"), ("Big Sur", "Populated Place")]
    rows = [f"{name}|{kind}|{at(i * 500, 0)[1]}|{at(i * 500, 0)[0]}" for i, (name, kind) in enumerate(named)]
    text = "\n".join(["feature_name|feature_class|prim_lat_dec|prim_long_dec", *rows, "Lost|Summit|0.0|0.0"])
    with zipfile.ZipFile(tmp_path / "names.zip", "w") as packed:
        packed.writestr("Text/DomesticNames_CA.txt", text.encode("utf-8-sig"))
    square.run("addbasedata", INPUT=tmp_path / "names.zip")
    assert (classes(square, "gnis"), list(classes(square, "communities"))) == ({"Pico Blanco": "summit"}, ["Big Sur"])


def test_owners_have_their_full_names_and_a_cut_edge_is_no_border(square, tmp_path):
    land = [
        polygon(box(x, -900, x + 1000, 2900), None, JurisdictionalCategory=who)
        for x, who in ((0, "USFS"), (1000, None))
    ]
    square.run("addbasedata", INPUT=square.file(*land))
    owners = {row["Owner"]: row["Percent"] for row in square.table("acres_by_owner")}
    assert owners == {"U.S. Forest Service (USFS)": "50.0", "Private": "50.0"}
    counties = [polygon(box(x, -50000, x + 50000, 50000), None, MTFCC="G4020", NAME="A") for x in (-50000, 0)]
    square.run("addbasedata", INPUT=square.file(*counties), MARGIN=1)
    (border,) = [row["shape"] for row in drawn(square, "political") if not row["shape"].Area()]
    assert border.Length() == pytest.approx(2000 + 2 * 1609, abs=60)


def test_contours_stop_on_a_cliff_and_level_ground_is_white(square, tmp_path):
    grid(tmp_path / "dem.tif", lambda x, y: 500 + 12 * max(0, x - 10) + 900 * max(0, min(x - 40, 3)))
    square.run("addbasedata", INPUT=tmp_path / "dem.tif")
    on_the_cliff = [row for row in drawn(square, "dem") if "IsIndex" in row and 4000 < row["Feet"] < 10000]
    assert on_the_cliff
    assert all(row["IsIndex"] for row in on_the_cliff)
    relief = gdal.Open(str(next(square.folder.glob("base_data/dem/*relief*.tif"))))
    assert relief.ReadRaster(3, 30, 1, 1)[0] == 181  # an ordinary hillshade's level ground


def test_names_and_routes_are_stable():
    chance, pieces = random.Random(5), ["NONE", "CA", "70", ";", " ", "O'X", "-", "US", "Hwy", "['a']", "é", "22N", "0"]
    for _ in range(3000):
        text = "".join(chance.choices(pieces, k=chance.randint(0, 5)))
        name, route = ground.plain_name(text), ground.route(text, chance.choice(["", "Forest"]))
        assert name == "" or not ground.is_blank(name)
        assert re.fullmatch(r"|(I|US|State|County|Forest) \S+", route), text


def placed(new_fire, tmp_path, x, y):
    origin = {**point(0, 0, "Fire Origin"), "geometry": {"type": "Point", "coordinates": [x, y]}}
    return new_fire(NAME="Near", INPUT=geojson(tmp_path / "origin.geojson", origin))


@pytest.mark.long
def test_pika_from_one_folder(pika):
    results = pika.run("addbasedata", INPUT=real("yosemite", "base-data"), MARGIN=3)
    assert results["UNKNOWN"] == ""
    assert "It is a fire's own data" in report(results)
    assert classes(pika, "roads")["Tioga Road"] == "highway"
    sources = [
        row
        for row in pika.rows("Base_Data")
        if (row["Dataset"], row["Geometry"], row["Basis"]) == ("trails", "line", None)
    ]
    lengths = [sum(row["shape"].Length() for row in read(pika.folder / source["Path"])) for source in sources]
    assert (
        max(lengths)
        < sum(row["shape"].Length() for row in drawn(pika, "trails") if row["MapClass"] == "trail")
        < max(lengths) + 0.25 * min(lengths)
    )
    assert any(8780 < row["Feet"] < 8850 for row in drawn(pika, "dem") if "IsIndex" not in row)  # Half Dome
    for path in pika.run("makemaps", PRODUCTS="iap,trans,brief")["FILES"]:
        text = pdf_text(path)
        assert all(said in text for said in ("Tioga Road", "Porcupine Creek Trailhead", "© OpenStreetMap contributors"))
        assert "none" not in text.lower()


def test_paradise_s_ways_out_stand_above_its_streets(new_fire, tmp_path):
    fire = placed(new_fire, tmp_path, -121.6, 39.76)
    assert fire.run("addbasedata", INPUT=real("paradise", "base-data"))["UNKNOWN"] == ""
    roads = drawn(fire, "roads")
    far = {row["MapName"] for row in roads if row["MapScale"] >= 200_000}
    assert far >= {"Skyway", "Clark Road", "Pentz Road"}
    assert len(far) < 0.1 * len({row["MapName"] for row in roads})
    assert "State 191" in {row["MapRoute"] for row in roads}
    assert [len(drawn(fire, key)) > 5 for key in ("infrastructure", "aviationhazards")] == [True, True]


def test_roxborough_from_a_raw_openstreetmap_file(new_fire, tmp_path):
    fire = placed(new_fire, tmp_path, -105.04, 39.46)
    fire.run("addbasedata", INPUT=real("roxborough/roxborough.osm.pbf", "base-data"))
    have = {row["Dataset"] for row in fire.rows("Base_Data")}
    assert have >= {"roads", "trails", "hydrography", "powerlines", "structures", "gnis", "communities"}
    assert {row["MapClass"] for row in drawn(fire, "roads")} >= {"highway", "main", "rough", "unknown"}


@pytest.mark.long
@pytest.mark.parametrize(
    ("name", "x", "y", "dataset", "meant"),
    [
        (
            "padus_service_mesa_verde.geojson",
            -108.4,
            37.25,
            "ownership",
            {"National Park Service (NPS)", "Bureau of Land Management (BLM)", "State", "Tribal"},
        ),
        (
            "nhd_service_flowline_mesa_verde.geojson",
            -108.4,
            37.25,
            "hydrography",
            {"perennial", "intermittent", "waterway"},
        ),
        ("nhd_service_waterbody_mesa_verde.geojson", -108.4, 37.25, "hydrography", {"lake", "dry lake"}),
        ("usfs_mvum_roads_carson_nf.geojson", -105.45, 36.33, "roads", {"rough", "gravel"}),
    ],
)
def test_national_samples(new_fire, tmp_path, name, x, y, dataset, meant):
    fire = placed(new_fire, tmp_path, x, y)
    fire.run("addbasedata", INPUT=real(f"samples/{name}", "base-data"), MARGIN=20)
    assert {row["MapClass"] for row in drawn(fire, dataset)} == meant


def test_landfire_s_zip_as_it_is_delivered(new_fire, tmp_path):
    fire = placed(new_fire, tmp_path, -105.32, 40.16)
    assert "Canopy cover" in report(
        fire.run("addbasedata", INPUT=real("samples/landfire_lfps_evc_calwood.zip", "base-data"))
    )


def test_the_sea_is_found_in_the_terrain(colorado):
    (sea,) = [row["shape"] for row in drawn(colorado, "dem") if "Feet" not in row]
    fire = colorado.rows("Event_Polygon")[-1]["shape"]
    fire.TransformTo(sea.GetSpatialReference())
    assert sea.Area() > 20e6
    assert sea.Intersection(fire.Buffer(0)).Area() < 0.02 * fire.Area()

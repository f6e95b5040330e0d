import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer
from support import SQUARE, Fire, box, counts, every_byte, line, point, read, real, refused, report

FORMATS = ["shp", "gpkg", "gdb", "kmz", "geojson", "gpx"]
LONG = "Peña " * 50 + "end"
SECRETS = {
    "Comments": "secretcomment",
    "CreateName": "secretname",
    "PropertyInfo": "secretserial",
    "RepairComments": "secretrepair",
    "Crew": "secretcolumn",
}


@pytest.fixture
def mixed(square):
    levels = ("Public", "Cooperators", "Incident", "Restricted", "Friends", None)
    square.add(
        *(
            point(100 * i, 0, "Drop Point", Label=f"DP-{i} for{level}", FeatureAccess=level, **SECRETS)
            for i, level in enumerate(levels)
        ),
        point(0, 50, "Camp", Label="fordeleted", FeatureAccess="Public", DeleteThis="Yes"),
        point(0, 90, "Camp", Label="forhidden", FeatureAccess="Public", IsVisible="No"),
        line(
            SQUARE, "Completed Dozer Line", FeatureAccess="Public", Comments=LONG, LineDateTime="2022-01-23T14:35:07Z"
        ),
    )
    return square


def all_bytes(path):
    return b"".join(every_byte(other) for other in Path(path).parent.iterdir())


@pytest.mark.parametrize("format_", FORMATS)
def test_a_public_export_holds_nothing_private_in_any_byte(mixed, format_):
    data = all_bytes(mixed.run("share", AUDIENCE="public", FORMAT=format_)["OUTPUT"])
    for encoding in ("utf-8", "utf-16-le"):
        for word in (
            "secret",
            "night giss",
            "example.org",
            "555-0100",
            "forcoop",
            "forincident",
            "forrestr",
            "forfriends",
            "fornone",
            "fordel",
            "forhid",
            str(mixed.folder).lower(),
        ):
            assert word.encode(encoding) not in data, word
    assert b"forpublic" in data


@pytest.mark.parametrize(("audience", "count"), [("public", 1), ("cooperators", 2), ("incident", 3)])
def test_each_audience_gets_its_own_rows_and_the_current_perimeter(mixed, audience, count):
    mixed.add_perimeter(box(0, 0, 9, 9), "2022-01-01T00:00:00Z")
    rows = read(mixed.run("share", AUDIENCE=audience, FORMAT="geojson")["OUTPUT"])
    assert [row["shape"].GetDimension() for row in rows] == [0] * count + [1, 1, 2]


@pytest.mark.parametrize("format_", ["shp", "gpkg", "gdb", "geojson", "kmz"])
def test_our_own_import_reads_an_export_back_whole(mixed, new_fire, format_):
    path = mixed.run("share", AUDIENCE="incident", FORMAT=format_)["OUTPUT"]
    other = new_fire()
    assert counts(other.run("importdata", INPUT=path)) == (6, 0, 0)
    for layer in ("Event_Point", "Event_Line", "Event_Polygon"):
        originals = {row["GeometryID"]: row for row in mixed.rows(layer)}
        for row in other.rows(layer):
            original = originals[row["GeometryID"]]
            assert {**row, "fid": 0, "shape": 0} == {**original, "fid": 0, "shape": 0}
            numbers = [[float(n) for n in re.findall(r"-?[\d.]+", r["shape"].ExportToWkt())] for r in (row, original)]
            assert numbers[0] == pytest.approx(numbers[1], abs=1e-9 if format_ == "shp" else 1e-12, rel=0)
    assert counts(mixed.run("importdata", INPUT=path)) == (0, 0, 6)
    assert "onflict" not in report(mixed.run("importdata", INPUT=path))


def test_the_shapefile_s_name_fields_and_metadata(mixed, tmp_path):
    path = Path(mixed.run("share", AUDIENCE="cooperators")["OUTPUT"])
    assert path.name == "20220122_2200_test_CA-BEU-000419_per_u10n83.zip"
    zipfile.ZipFile(path).extractall(tmp_path / "out")
    (lines,) = (tmp_path / "out").glob("*_ln_*.shp")
    assert read(lines)[0]["LineDatTim"] == "2022-01-23T14:35:07Z"
    for text in (
        QgsVectorLayer(str(lines)).metadata().abstract(),
        ElementTree.parse(f"{lines}.xml").findtext("idinfo/descript/abstract"),
    ):
        assert all(
            item in text
            for item in (
                "Test CA-BEU-000419",
                "20220123",
                "0635 PST",
                "Source:",
                "Feature type: line",
                "UTM zone 10N",
                "Datum: NAD83",
            )
        )


def test_the_kmz_has_styles_icons_and_labels(mixed):
    with zipfile.ZipFile(mixed.run("share", AUDIENCE="public", FORMAT="kmz")["OUTPUT"]) as kmz:
        root = ElementTree.fromstring(kmz.read("doc.kml"))
        assert all(kmz.read(href.text).startswith(b"\x89PNG") for href in root.findall(".//{*}href"))
    styles = {f"#{style.get('id')}": style.findtext("{*}LineStyle/{*}color") for style in root.findall(".//{*}Style")}
    colours = {
        mark.findtext("{*}name"): styles[mark.findtext("{*}styleUrl")] for mark in root.findall(".//{*}Placemark")
    }
    assert colours == {
        "DP-0 forPublic": "ff000000",
        "Completed Dozer Line": "ff000000",
        "Uncontrolled Fire Edge": "ff0000e6",
        "Wildfire Daily Fire Perimeter": "ff0000e6",
    }


def test_the_gpx_has_waypoints_and_tracks(mixed):
    path = mixed.run("share", AUDIENCE="public", FORMAT="gpx")["OUTPUT"]
    assert [row["name"] for row in read(path, "waypoints")] == ["DP-0 forPublic"]
    assert [row["name"] for row in read(path, "tracks")] == [
        "Completed Dozer Line",
        "Uncontrolled Fire Edge",
        "Wildfire Daily Fire Perimeter",
    ]


def test_nothing_to_share_is_said_plainly(fire):
    fire.add_perimeter(FeatureAccess=None)
    with refused("Withheld: Wildfire Daily Fire Perimeter.*FeatureAccess"):
        fire.run("share", AUDIENCE="public")


def test_in_geoops_only_approved_features_are_public(new_fire):
    fire = new_fire(EDITION="geoops")
    fire.add(
        *(
            point(i, 0, "Camp", Label=status, FeatureAccess="Public", FeatureStatus=status)
            for i, status in enumerate(("Approved", "Proposed", "In Review", "Archive"))
        )
    )
    shared = {
        audience: [row["Label"] for row in read(fire.run("share", AUDIENCE=audience, FORMAT="gpkg")["OUTPUT"])]
        for audience in ("public", "incident")
    }
    assert shared == {"public": ["Approved"], "incident": ["Approved", "Proposed", "In Review"]}


def test_a_geodatabase_for_an_arcgis_team(new_fire):
    details = {"NAME": "Palisades", "UNIT_ID": "CALFD", "LOCAL_ID": "738", "YEAR": 2025, "EDITION": "geoops"}
    fire, other = new_fire(**details, INPUT=real("palisades-2025")), new_fire(**details)
    fire.run("updateperimeter")
    path = fire.run("share", AUDIENCE="incident", FORMAT="gdb")["OUTPUT"]
    source = gdal.OpenEx(path)
    assert source.GetLayerByName("Perimeter_Line").GetFeatureCount() > 0
    assert set(source.GetFieldDomain("FeatureStatus").GetEnumeration()) == {
        "Proposed",
        "In Review",
        "Approved",
        "Archive",
    }
    other.run("importdata", INPUT=path)
    assert (other.run("measure")["ACRES"], other.run("measure")["PERIMETERS"]) == (23448.9, 6)
    for layer in ("Event_Point", "Event_Line", "Event_Polygon", "Perimeter_Line"):
        mine, theirs = (
            {
                row["GeometryID"]: {**row, "fid": 0, "shape": row["shape"].ExportToWkt().count(",")}
                for row in f.rows(layer)
                if row["DeleteThis"] == "No"
            }
            for f in (fire, other)
        )
        assert mine == theirs


def test_a_gdal_that_cannot_write_one_offers_geopackage(mixed, monkeypatch):
    monkeypatch.setattr("fireline.exchange.sharing.formats.writes_geodatabases", lambda: False)
    with refused("older than 3.6.*gpkg"):
        mixed.run("share", AUDIENCE="incident", FORMAT="gdb")


@pytest.mark.long
def test_converting_to_the_other_edition(sample, tmp_path):
    results = sample.run("convertincident", ROOT=tmp_path / "new", EDITION="geoops")
    copy = Fire(results["INCIDENT"])
    assert copy.folder.name == f"{sample.folder.name[:4]}_SampleRidge"
    for figure in ("ACRES", "PERIMETERS", "CONTAINED_PERCENT"):
        assert copy.run("measure")[figure] == sample.run("measure")[figure]
    assert (
        len(copy.rows("IR_Point")),
        len(copy.rows("Perimeter_Line", "Uncontained")),
        len(copy.rows("Facility_Point")),
    ) == (14, len(sample.rows("Event_Line", "Uncontrolled Fire Edge")), 15)
    assert len(copy.rows("Event_Line", "Temporary Flight Restriction")) == 1
    assert "'Completed Line' has no clear counterpart" in report(results)
    assert copy.run("checkbasedata")["MISSING"] == 0
    back = Fire(copy.run("convertincident", ROOT=tmp_path / "back", EDITION="gstop")["INCIDENT"])
    assert len(back.rows("Event_Point")) == len(sample.rows("Event_Point"))
    assert back.run("measure")["CONTAINED_PERCENT"] == sample.run("measure")["CONTAINED_PERCENT"]


def test_a_proposal_says_so_on_a_handheld_and_in_the_other_edition(new_fire, tmp_path):
    fire = new_fire(EDITION="geoops")
    stated = {"FeatureAccess": "Incident", "FeatureStatus": "Proposed"}
    fire.add(point(0, 0, "Safety Zone", Label="SZ-7", **stated), point(9, 9, "Division Break", Angle=135, **stated))
    assert b"<name>sz-7 (proposed)<" in every_byte(fire.run("share", AUDIENCE="incident", FORMAT="gpx")["OUTPUT"])
    kml = every_byte(fire.run("share", AUDIENCE="incident", FORMAT="kmz")["OUTPUT"])
    assert (b"<name>sz-7 (proposed)<" in kml, b"<heading>135" in kml) == (True, True)
    copy = Fire(fire.run("convertincident", ROOT=tmp_path / "old", EDITION="gstop")["INCIDENT"])
    assert copy.rows("Event_Point", "Safety Zone")[0]["Label"] == "SZ-7 (proposed)"


def test_kmz_text_is_escaped_once_and_its_balloon_shows_no_html(square):
    text = "Smith & <b>Jones</b>"
    square.add(point(0, 0, "Wind Speed & Direction", Label=text, Comments=text, FeatureAccess="Public"))
    path = square.run("share", AUDIENCE="incident", FORMAT="kmz")["OUTPUT"]
    root = ElementTree.fromstring(zipfile.ZipFile(path).read("doc.kml"))
    mark = root.find(".//{*}Placemark")
    assert mark.findtext("{*}name") == mark.findtext(".//{*}Data[@name='Comments']/{*}value") == text
    assert root.findtext(".//{*}Folder/{*}name") == "Wind Speed & Direction"
    assert "Smith &amp; &lt;b&gt;Jones" in mark.findtext("{*}description")


def test_a_receiver_gets_short_names_no_two_alike(square):
    heat = (point(10 * n, 0, "IR Isolated Heat Source") for n in range(152))
    labels = ("DP-1", "DP-1", "dp-1", "A very long name of a place 1", "A very long name of a place 2")
    lines = (line([(n, 0), (n, 99)], "Escape Route") for n in range(3))
    square.add(
        *heat, *(point(0, 9 * n, "Drop Point", Label=label) for n, label in enumerate(labels)), *lines, ACCESS="Public"
    )
    path = square.run("share", AUDIENCE="public", FORMAT="gpx")["OUTPUT"]
    for layer, count, longest in (("waypoints", 157, 15), ("tracks", 5, 30)):
        names = [row["name"] for row in read(path, layer)]
        assert (len({name.lower() for name in names}), max(map(len, names)) <= longest) == (count, True)
    assert {"DP-1", "Heat #152"} <= {row["name"] for row in read(path, "waypoints")}
    assert read(path, "waypoints")[-1]["cmt"] == labels[-1]


# What FGDC-STD-001-1998 requires of these elements, in its order.
REQUIRED = {
    "geograph": "latres longres geogunit",
    "geodetic": "horizdn ellips semiaxis denflat",
    "transmer": "sfctrmer longcm latprjo feast fnorth",
    "localp": "localpd localpgi",
    "planci": "plance coordrep plandu",
    "cntinfo": "cntorgp cntaddr cntvoice",
    "cntaddr": "addrtype city state postal",
}


@pytest.mark.parametrize(("crs", "system"), [("", "geograph"), ("EPSG:26910", "transmer"), ("EPSG:2228", "localp")])
def test_fgdc_metadata_has_what_its_schema_requires(square, tmp_path, crs, system):
    square.run("editincident", CRS=crs)
    path = Path(square.run("share", AUDIENCE="public", FORMAT="shp" if crs else "geojson")["OUTPUT"])
    if crs:
        zipfile.ZipFile(path).extractall(path.parent)
    root = ElementTree.parse(next(path.parent.glob("*.xml"))).getroot()
    found = {node.tag: " ".join(child.tag for child in node) for node in root.iter() if node.tag in REQUIRED}
    assert found == {tag: REQUIRED[tag] for tag in (system, "geodetic", "cntinfo", "cntaddr", *["planci"] * bool(crs))}
    assert root.findtext(".//sngdate/time") == "22000000-0800"


def test_a_long_comment_of_single_letters_fits_a_shapefile(square):
    square.add(point(0, 0, "Drop Point", Label="DP-1", Comments="é " * 200, FeatureAccess="Public"))
    exported = square.run("share", AUDIENCE="cooperators", FORMAT="shp")["OUTPUT"]
    (row,) = [row for row in read(f"/vsizip/{exported}") if row["Label"] == "DP-1"]
    assert "".join(row[name] or "" for name in row if name.startswith("Comments")).count("é") == 200

"""Which perimeter is current, whatever arrives and in whatever order."""

import json
from itertools import permutations

import pytest
from support import (
    CASES,
    PERIMETER,
    Feedback,
    acres,
    at,
    box,
    counts,
    geojson,
    pdf_text,
    point,
    polygon,
    real,
    refused,
    report,
    square_at,
)


def versions(fire):
    return [(row["Time"], float(row["Acres"]), row["Time is"], row["Current"]) for row in fire.table("perimeters")]


def test_cloud_and_missing_imagery_are_no_fire(juniper):
    fire = juniper("20240803_Juniper_IR.kmz")
    assert versions(fire) == [("2024-08-02 2325 PDT", 2138.3, "stated", "Yes")]
    assert len(fire.rows("Event_Polygon", "Cloud Cover")) == 3


def test_evacuation_zones_are_no_fire(juniper):
    assert juniper("evacuation_zones.geojson").acres == 0
    with refused("holds no perimeter"):
        juniper().run("updateperimeter", INPUT=CASES / "evacuation_zones.geojson")


def test_an_area_called_something_else_beside_a_named_perimeter(square):
    named = (("Fire Perimeter", 0, 2500), ("Spot 1", 3000, 300), ("Ranch", 4000, 900), ("Closure", -9000, 20000))
    path = square.file(*(square_at(side, "24T06", None, west, Name=name) for name, west, side in named))
    assert square.run("updateperimeter", INPUT=path)["ACRES"] == acres(2500, 300)


def test_a_fire_may_be_called_cloud(new_fire):
    fire = new_fire(NAME="Cloud Peak")
    fire.add(square_at(2000, "24T06", None, Name="CloudPeak_Perimeter"))
    assert fire.acres == acres(2000)


def test_another_fire_in_a_statewide_file(juniper):
    fire = juniper()
    results = fire.run("updateperimeter", INPUT=CASES / "statewide_flights.geojson")
    assert versions(fire)[-1] == ("2024-08-02 1900 PDT", 2138.3, "stated", "Yes")
    assert "Skipped: 1" in report(results)
    assert juniper("statewide_flights.geojson").acres == 2138.3


@pytest.mark.parametrize("name", [None, "Oak", "Test"])
def test_a_neighbour_is_not_ours_named_or_not(square, name):
    neighbour = square_at(5000, "24T07", south=300_000 if name == "Test" else 20_000, IncidentName=name)
    assert counts(square.add(square_at(2500, "24T06"), neighbour)) == (1, 0, 1)
    assert counts(square.add(neighbour)) == (0, 0, 1)
    assert counts(square.add(neighbour, ALL_FIRES=True)) == (1, 0, 0)
    assert square.acres == acres(2500)
    assert square.run("updateperimeter", INPUT=square.file(neighbour), MODE="add")["ACRES"] == acres(2500, 5000)


def test_nameless_fires_need_a_place_to_tell_them_apart(fire):
    both = fire.file(square_at(2000, "24T06"), square_at(5000, "24T06", south=90_000))
    assert "taken for another's: 2" in fire.warnings("importdata", INPUT=both)
    fire.add(point(500, 500, "Fire Origin"))
    fire.run("importdata", INPUT=both)
    assert fire.acres == acres(2000)


def test_times_in_placemark_names(juniper):
    fire = juniper()
    fire.run("updateperimeter", INPUT=CASES / "growth_by_name.kml")
    assert versions(fire)[1:] == [
        ("2024-08-03 0000 PDT", 1047.8, "read from a name", ""),
        ("2024-08-04 0730 PDT", 1485.0, "read from a name", ""),
        ("2024-08-05 0000 PDT", 2138.3, "read from a name", "Yes"),
    ]
    assert {row["Source"] for row in fire.table("perimeters")} == {"base.geojson", "growth_by_name.kml"}


def test_times_in_flight_columns(juniper):
    fire = juniper()
    fire.run("importdata", INPUT=CASES / "undated_in_series.geojson")
    assert versions(fire)[1:] == [
        ("2024-08-02 1230 PDT", 1485.0, "stated", ""),
        ("2024-08-03 2140 PDT", 2138.3, "stated", "Yes"),
    ]


@pytest.mark.parametrize(
    ("name", "columns"),
    [
        ("a", {"FlightDate": "1/24/2022", "FlightTime": 2230, "TimeZone": "MST"}),
        ("a", {"DateFlown": "2022-01-24", "TimeFlown": "22:30", "TZ": "Mountain"}),
        ("a", {"Date": "20220125", "Time_UTC": "530"}),
        ("a", {"PolygonDateTime": "2022-01-24 22:30", "TimeZone": "America/Denver"}),
        ("a", {"PolygonDateTime": "2022-01-24", "Time": "2130", "TimeZone": "local"}),
        ("a", {"DateFlown": "1/24/2022", "TimeFlown": "2130-2215"}),
        ("a", {"DateFlown": 1642982400000, "TimeFlown": "2130"}),
        ("test_2022-01-24T21-30", {}),
        ("a", {"Name": "Test 1-24-2022 2130"}),
        ("Test_2022_01_24_2130", {}),
        ("202201250530Z_perimeter", {}),
        ("20220124_2230_MST_test", {}),
    ],
)
def test_one_time_in_many_places(square, tmp_path, name, columns):
    square.run("importdata", INPUT=geojson(tmp_path / f"{name}.geojson", polygon(box(0, 0, 2500, 2500), **columns)))
    assert versions(square)[-1][::3] == ("2022-01-24 2130 PST", "Yes")


def test_a_stale_time_is_named_with_the_way_to_make_it_current(juniper):
    fire = juniper()
    said = fire.warnings("importdata", INPUT=CASES / "stale_time.geojson")
    assert "5,939.7 acres" in said
    assert (fire.acres, len(fire.findings("newer-perimeter"))) == (950.4, 1)
    assert fire.run("setperimeter", TIME=said.partition("TIME=")[2].rstrip("."))["ACRES"] == fire.acres == 5939.7


def test_a_lone_undated_perimeter_is_current_until_a_dated_one_comes(square):
    assert "assumed time" in square.warnings("importdata", INPUT=square.file(square_at(2200, None)))
    assert versions(square)[-1][1:] == (acres(2200), "assumed", "Yes")
    assert len(square.findings("assumed-time")) == 1
    assert "(assumed)" in pdf_text(square.run("makemaps", PRODUCTS="iap")["FILES"][0])
    square.add(square_at(1500, "20T06"))
    assert square.acres == acres(2200)
    square.add(square_at(2500, "25T06"))
    assert [row[1] for row in versions(square)] == [acres(1500), acres(2000), acres(2200), acres(2500)]
    assert (square.acres, square.findings("assumed-time"), square.findings("newer-perimeter")) == (acres(2500), [], [])


@pytest.mark.parametrize(("side", "doubts"), [(1000, 0), (4000, 1)])
def test_an_undated_one_among_dated_ones_is_never_current(square, side, doubts):
    said = square.warnings("importdata", INPUT=square.file(square_at(2500, "24T06"), square_at(side, None)))
    assert "assumed time" in said
    assert (square.acres, len(versions(square)), len(square.findings("newer-perimeter"))) == (acres(2500), 3, doubts)


@pytest.mark.parametrize("time", ["at dusk", "2099-01-01T00:00:00Z"])
def test_an_unusable_time_reorders_nothing(square, time):
    assert "assumed time" in square.warnings("updateperimeter", INPUT=square.file(square_at(1900, time)))
    assert square.acres == acres(2000)
    assert square.run("updateperimeter", INPUT=square.file(square_at(2500, "25T06")))["ACRES"] == acres(2500)


def test_the_user_s_time(square):
    square.run("updateperimeter", INPUT=square.file(square_at(2500, None)), TIME="2022-01-24 2130")
    square.add(square_at(2600, None))
    square.run("updateperimeter", TIME="2022-01-25 0400")
    assert [row[::2] for row in versions(square)[1:]] == [
        ("2022-01-24 2130 PST", "stated"),
        ("2022-01-25 0400 PST", "stated"),
    ]
    assert square.rows("Event_Polygon")[-1]["PolygonDateTime"] == "2022/01/25 12:00:00+00"
    with refused("has not come yet"):
        square.run("updateperimeter", TIME="2099-01-01")


@pytest.mark.parametrize("order", list(permutations(range(3))))
def test_a_collection_time_that_never_changes(fire, order):
    for day in order:
        fire.add(square_at(2000 + 100 * day, "23T06", DateCurrent=f"2022-01-2{4 + day}T00:00:00Z"))
    assert [row[1] for row in versions(fire)] == [acres(2000), acres(2100), acres(2200)]
    assert fire.acres == acres(2200)


def test_real_perimeters_one_by_one_and_backwards(new_fire, tmp_path):
    fire = new_fire(NAME="Palisades", UNIT_ID="CALFD", LOCAL_ID="738", YEAR=2025)
    features = json.loads(real("palisades-2025/perimeters.geojson").read_text())["features"]
    for number in (2, 5, 0, 4, 1, 3):
        fire.run("importdata", INPUT=geojson(tmp_path / f"{number}.geojson", features[number]))
    assert (fire.acres, len(versions(fire))) == (23448.9, 6)


@pytest.mark.parametrize(("main", "spot"), [("21:20", "21:00"), ("21:00", "21:20")])
def test_a_spot_with_its_own_time(square, tmp_path, main, spot):
    def track(places, time):
        fixes = "".join(
            '<trkpt lon="{}" lat="{}"><time>2022-01-24T{}:00Z</time></trkpt>'.format(*at(*p), time)
            for p in (*places, places[0])
        )
        return f"<trk><trkseg>{fixes}</trkseg></trk>"

    tracks = track(box(0, 0, 2500, 2500), main) + track(box(3000, 0, 3300, 300), spot)
    (tmp_path / "flight.gpx").write_text(f'<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">{tracks}</gpx>')
    assert square.run("updateperimeter", INPUT=tmp_path / "flight.gpx")["ACRES"] == 1567.5
    assert len(versions(square)) == 2


@pytest.mark.parametrize("time", ["23T05", "23T06", "25T06", None])
def test_a_piece_is_added_unless_the_user_says_replace(square, time):
    spot = square.file(square_at(300, time, west=3000))
    assert "as a spot or slop-over" in square.warnings("updateperimeter", INPUT=spot)
    assert square.acres == acres(2000, 300)
    assert square.run("updateperimeter", INPUT=spot)["ACRES"] == acres(2000, 300)
    assert "went from 1,011.2 to 22.3 acres" in square.warnings("updateperimeter", INPUT=spot, MODE="replace")
    assert square.acres == acres(300)


def test_a_slop_over_is_outlined_and_counted_once(square):
    square.add(square_at(1000, "24T06", west=1500, FeatureAccess="Public"))
    (row,) = (row for row in square.shared() if row["FeatureCategory"] == PERIMETER)
    assert row["GISAcres"] == square.acres == pytest.approx(4.5e6 / 4046.856, rel=0.001)


def test_a_spot_outlives_a_flight_that_is_older_and_not_one_that_is_newer(square):
    square.add(square_at(300, "24T09", west=3000))
    square.add(square_at(2500, "24T06"))
    assert square.acres == acres(2500, 300)
    assert "leaves out separate pieces" in square.warnings("importdata", INPUT=square.file(square_at(2600, "25T06")))
    assert (square.acres, square.findings("newer-perimeter")) == (acres(2600), [])


def test_a_sharp_jump_is_in_the_log_and_the_report(square):
    feedback = Feedback()
    results = square.run("importdata", feedback, INPUT=square.file(square_at(4000, "24T06")), ACCESS="Public")
    assert "from 989.0 to 3,955.8 acres" in feedback.warnings[0]
    assert feedback.warnings[0] in report(results)
    assert feedback.warnings[0] in [row["Entry"] for row in square.rows("Unit_Log")]


def test_the_choice_is_stored_and_every_version_has_a_time_of_its_own(square):
    square.add(square_at(300, "23T06", west=3000))
    square.add(square_at(2500, "24T06"))
    for time, size, *_ in versions(square)[::-1]:
        assert square.run("setperimeter", TIME=time)["ACRES"] == size
    square.add(point(0, 0, "Camp"))
    assert (square.acres, len(square.findings("newer-perimeter"))) == (acres(2000), 2)
    assert square.run("setperimeter", TIME="2022-01-23")["ACRES"] == acres(2500)
    with refused("No one perimeter.*2022-01-23 2200 PST"):
        square.run("setperimeter", TIME="2022-01-01 1200")


def test_a_proposal_waits_for_its_approval(new_fire):
    fire = new_fire(EDITION="geoops")
    fire.add_perimeter()
    fire.add(square_at(2500, "24T06", FeatureStatus="Proposed"))
    assert (fire.acres, len(fire.findings("newer-perimeter"))) == (acres(2000), 1)
    fire.edit("UPDATE Event_Polygon SET FeatureStatus = 'Approved'")
    assert versions(fire)[-1] == ("2022-01-23 2200 PST", acres(2500), "stated", "Yes")


def test_a_wildfire_outranks_its_burn_unit_which_stays_on_the_map(fire):
    fire.add(square_at(3000, "24T06", "Prescribed Fire", FeatureAccess="Public"))
    assert fire.acres == acres(3000)
    fire.add(square_at(500, "23T06", west=3000, FeatureAccess="Public"))
    assert fire.acres == acres(500)
    assert "Prescribed Fire" in [row["FeatureCategory"] for row in fire.shared()]


def test_a_placemark_that_names_another_fire(square):
    rows = (
        square_at(2100, "24T06", None, Name="Test Fire Perimeter"),
        square_at(1500, "24T06", None, 4000, Name="Oak Fire Perimeter"),
    )
    assert counts(square.add(*rows)) == (1, 0, 1)
    assert "36 miles from the rest" in square.warnings(
        "importdata", INPUT=square.file(square_at(900, "25T06", west=60000, IncidentName="Test"))
    )


@pytest.mark.parametrize("name", ["Test_Projected_Perimeter", "FARSITE_Test_perimeters", "Test_Perimeter_1mi_buffer"])
def test_a_projection_is_no_fire(square, tmp_path, name):
    square.run("importdata", INPUT=geojson(tmp_path / f"20220125_{name}.geojson", square_at(3000, None, None)))
    assert square.acres == acres(2000)


def test_an_old_burn_at_the_same_place_is_no_fire(square):
    old = square.file(square_at(3000, None, FIRE_NAME="Basin Complex"))
    assert "perimeter of 'Basin Complex'" in square.warnings("importdata", INPUT=old)
    assert square.acres == acres(2000)
    assert square.run("updateperimeter", INPUT=old)["ACRES"] == acres(3000)


@pytest.mark.parametrize("edition", ["gstop", "geoops"])
def test_choosing_a_proposal_approves_it_and_a_reshape_does_not_silence_its_finding(new_fire, edition):
    fire = new_fire(EDITION=edition)
    fire.add_perimeter()
    said = fire.warnings("importdata", INPUT=fire.file(square_at(2500, "24T06", FeatureStatus="In Review")))
    fire.move("Event_Polygon", 1, square_at(2010, None))
    assert len(fire.findings("newer-perimeter")) == 1
    assert fire.run("setperimeter", TIME=said.partition("TIME=")[2].rstrip("."))["ACRES"] == acres(2500)
    assert fire.findings("newer-perimeter") == []

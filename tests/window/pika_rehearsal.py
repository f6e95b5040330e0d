"""Ten nights of the Pika fire of 2023, in the real window. Only `make rehearsal` runs this.

The perimeters and the ground are real. The line and the points are invented.
"""

import json
from datetime import date, datetime, timedelta
from pathlib import Path

import pytest
from rehearsal.checks import check_the_night
from rehearsal.deliveries import gps_file, infrared_delivery
from rehearsal.shift import IAP, PUBLIC_MAP, Specialist, shape_of
from rehearsal.truth import Truth
from support import geojson, real

# When each was mapped, in Pacific time. The seventh still has the sixth's PolygonDateTime, so its edit time counts.
MAPPED = [
    datetime(2023, 7, 3, 17, 2),
    datetime(2023, 7, 7, 11, 0),
    datetime(2023, 7, 8, 19, 4),
    datetime(2023, 7, 9, 18, 32),
    datetime(2023, 7, 10, 12, 27),
    datetime(2023, 7, 11, 5, 16),
    datetime(2023, 7, 16, 18, 40),
    datetime(2023, 7, 16, 23, 45),
    datetime(2023, 7, 17, 18, 45),
    datetime(2023, 7, 19, 19, 45),
]
DAYS_OF_USE = [date(2023, 7, day) for day in (4, 8, 9, 10, 11, 12, 17, 18, 19, 20)]
FLOWN = 7  # the night, counted from 0, whose perimeter comes as an infrared delivery
LOADED = 8  # the night on which the full load of line and points comes
NIGHTLY = {
    "iap": IAP,
    "pio": PUBLIC_MAP,
    "brief": "Incident Briefing",
    "trans": "Transportation",
    "prog": "Progression",
}
HOLDING = {"gstop": ("Completed Line", "Completed Dozer Line", "Completed Hand Line"), "geoops": ("Contained",)}


def take_the_load(giss, edition):
    path = Path(__file__).parent / f"rehearsal/pika_loaded_{edition}.geojson"
    giss.review(path)
    giss.accept_review()
    for feature in json.loads(path.read_text())["features"]:
        values = feature["properties"]
        if values["FeatureCategory"] in HOLDING[edition]:
            giss.truth.new_control_line(shape_of(feature), values["FeatureAccess"])
        elif values["FeatureCategory"] in ("Drop Point", "Helispot", "Lookout"):
            giss.truth.points[values["Label"]] = values["FeatureAccess"]


def work_the_line(giss, night, files):
    """Each night a crew reports a helispot, and the desk draws a drop point. Later nights change earlier ones."""
    truth = giss.truth

    def place(number, north):
        return truth.in_degrees(-450 + 100 * number, north)

    waypoints = {f"H {night + 41}": place(night, 420 - 110 * (night % 2))}
    report = gps_file(files / f"crew_{night}.gpx", MAPPED[night] - timedelta(hours=1), waypoints)
    giss.take_crews_files(report, access="Cooperators")
    truth.points[f"H-{night + 41}"] = "Cooperators"
    if night < 3:
        giss.draw_point("Drop Point", place(3 * night + 1, -300), f"DP-{night + 1}")
    elif night == 3:
        giss.rename_point(place(1, -300), "DP-1", "DP-7")
    elif night == 4:
        giss.delete_point(place(4, -300), "DP-2")
    elif night in (5, 7):
        giss.mark_controlled(truth.along_the_edge(0.1), truth.along_the_edge(0.25))
    elif night == 6:
        giss.make_one_map("Aerial Operations", DAYS_OF_USE[night])
    elif night == 9:
        giss.draw_point("Drop Point", truth.along_the_edge(0.6), "DP-31")


@pytest.mark.parametrize("edition", ["gstop", "geoops"])
def test_ten_nights(user, tmp_path, edition):
    series = real("yosemite/perimeters_pika_2023.geojson", "base-data")
    perimeters = json.loads(series.read_text())["features"]
    origin = shape_of(perimeters[0]).Centroid().GetPoint_2D()
    giss = Specialist(user, Truth(near=origin), tmp_path / "incidents")
    for night, (perimeter, mapped, day) in enumerate(zip(perimeters, MAPPED, DAYS_OF_USE)):
        shape, path = shape_of(perimeter), geojson(tmp_path / f"wfigs_{night + 1}.geojson", perimeter)
        if night == 0:
            giss.start_incident(path, edition)
            giss.truth.new_perimeter(shape, mapped)
            giss.make_the_perimeter_public()
            giss.add_base_data(*(one for one in series.parent.iterdir() if one != series))
        elif night == FLOWN:
            giss.take_flight(infrared_delivery(tmp_path, "Pika", mapped, HeatPerimeter=shape), shape, mapped)
        else:
            giss.take_perimeter(path, shape, mapped)
        if night == LOADED:
            take_the_load(giss, edition)
        work_the_line(giss, night, tmp_path)
        giss.close_shift(day, nightly=NIGHTLY.values() if night == 0 else ())
        check_the_night(giss, day, NIGHTLY)
        if night % 3 == 2:
            giss.go_home_and_come_back()
    assert "840.2 acres" in user.text()

"""Three nights of an invented fire, in the real window. `make rehearsal` adds ten nights of a real one."""

from datetime import date, datetime

import pytest
from rehearsal.checks import check_the_night
from rehearsal.deliveries import gps_file, infrared_delivery, utc
from rehearsal.shift import IAP, PUBLIC_MAP, Specialist, shape_of
from rehearsal.truth import Truth, line_through
from support import at, box, geojson, long, point, polygon

NIGHTLY = ("iap", "pio")


def first_night(giss, files, edition):
    mapped = datetime(2024, 8, 1, 21, 0)
    fire = {"IncidentName": "Laurel", "UnitID": "CABEU", "LocalIncidentID": "000077"}
    perimeter = polygon(box(0, 0, 1500, 1500), PolygonDateTime=utc(mapped), **fire)
    giss.start_incident(geojson(files / "perimeter.geojson", perimeter), edition)
    giss.truth.new_perimeter(shape_of(perimeter), mapped)
    giss.make_the_perimeter_public()

    (files / "points.csv").write_text("Name,Lon,Lat\nDP 1,{},{}\nH 1,{},{}\n".format(*at(-300, 200), *at(-300, 1200)))
    giss.take_crews_files(files / "points.csv", access="Incident")
    giss.truth.points.update({"DP-1": "Incident", "H-1": "Incident"})
    giss.draw_point("Drop Point", at(700, -300), "DP-2")
    giss.mark_controlled(at(0, 100), at(0, 1400))
    giss.close_shift(date(2024, 8, 2), nightly=(IAP, PUBLIC_MAP))
    check_the_night(giss, date(2024, 8, 2), NIGHTLY)


def second_night(giss, files, edition):
    flown = datetime(2024, 8, 2, 22, 40)
    heat, hot = shape_of(polygon(box(0, 0, 2100, 1700))), shape_of(point(1900, 900))
    giss.take_flight(infrared_delivery(files, "Laurel", flown, HeatPerimeter=heat, IsolatedHeat=hot), heat, flown)

    dozer = [at(200, -5), at(900, -5), at(1600, -5)]
    track = gps_file(files / "div_a.gpx", datetime(2024, 8, 2, 17, 5), {"H 2": at(2400, 300)}, {"Dozer line": dozer})
    giss.take_crews_files(track, access="Cooperators", unknown_is="Completed Dozer Line")
    giss.truth.points["H-2"] = "Cooperators"
    if edition == "gstop":  # in the other edition only line that is marked Contained holds the edge
        giss.truth.new_control_line(line_through(dozer), "Cooperators")
    giss.rename_point(at(-300, 200), "DP-1", "DP-10")
    giss.make_one_map("Transportation", date(2024, 8, 3))
    giss.close_shift(date(2024, 8, 3))
    check_the_night(giss, date(2024, 8, 3), NIGHTLY)


def third_night(giss, files, edition):
    mapped = datetime(2024, 8, 3, 19, 30)
    perimeter = polygon([(0, 0), (0, 1700), (1200, 2300), (2100, 1700), (2100, 0)], PolygonDateTime=utc(mapped))
    giss.take_perimeter(geojson(files / "perimeter_0803.geojson", perimeter), shape_of(perimeter), mapped)
    giss.add_spot([at(*corner) for corner in box(2250, 1900, 2450, 2100)], datetime(2024, 8, 3, 23, 15))

    safety = gps_file(files / "div_z.gpx", datetime(2024, 8, 3, 16, 0), {"DP 30": at(600, 2400)})
    giss.take_crews_files(safety, access="Cooperators")
    giss.truth.points["DP-30"] = "Cooperators"
    holding = {"gstop": "Completed Hand Line", "geoops": "Contained"}[edition]
    giss.truth.new_control_line(giss.draw_line(holding, [at(2105, 200), at(2105, 1200)]), "Cooperators")
    giss.delete_point(at(-300, 1200), "H-1")
    giss.close_shift(date(2024, 8, 4))
    check_the_night(giss, date(2024, 8, 4), NIGHTLY)


@pytest.mark.parametrize("edition", ["geoops", long("gstop")])
def test_three_nights(user, tmp_path, edition):
    giss = Specialist(user, Truth(near=at(0, 0)), tmp_path / "incidents")
    first_night(giss, tmp_path, edition)
    second_night(giss, tmp_path, edition)
    giss.go_home_and_come_back()
    third_night(giss, tmp_path, edition)
    assert len(list(tmp_path.glob("incidents/archives/*.zip"))) == 3
